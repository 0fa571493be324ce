//! Maximal end components: the largest sets in which the two players together can keep a play for
//! ever, while it visits every member.
//!
//! A strongly connected component is one if chance cannot leave it. Otherwise the vertices from
//! which leaving cannot be avoided are removed, and the rest is split again.

use super::components::Components;
use super::observer::Observer;
use super::{Arena, Neighbour, VertexSet};
use crate::game::{Limit, Owner, VertexId};

/// The members of each maximal end component among these vertices.
pub fn end_components(
    arena: &Arena,
    mut members: Vec<VertexId>,
    observer: &mut dyn Observer,
) -> Result<Vec<Vec<VertexId>>, Limit> {
    let mut found = Vec::new();
    let mut inside = VertexSet::empty(arena.size());
    let mut edges_inside = vec![0; arena.size()];
    let mut components = Components::new(arena);

    // Most vertices are usually removed from the start, which is quicker than splitting them.
    keep_staying(arena, &mut members, &mut inside, &mut edges_inside, observer)?;
    components.split(&members);
    while components.pop_into(&mut members) {
        let size_before = members.len();
        keep_staying(arena, &mut members, &mut inside, &mut edges_inside, observer)?;
        if members.len() == size_before {
            found.push(members.clone());
        } else {
            components.split(&members);
        }
    }
    Ok(found)
}

/// Keeps only the members from which the players together can stay among the members. `inside` and
/// `edges_inside` are scratch space, of which `inside` is empty before and after.
fn keep_staying(
    arena: &Arena,
    members: &mut Vec<VertexId>,
    inside: &mut VertexSet,
    edges_inside: &mut [u32],
    observer: &mut dyn Observer,
) -> Result<(), Limit> {
    observer.worked(members.iter().map(|&member| 3 * arena.outgoing(member).len()).sum())?;
    for &member in members.iter() {
        inside.insert(member);
    }
    let may_leave = |vertex: VertexId, edges_inside: u32| match arena.owner(vertex) {
        Owner::Chance => (edges_inside as usize) < arena.outgoing(vertex).len(),
        Owner::Player1 | Owner::Player2 => edges_inside == 0,
    };

    let mut removed = Vec::new();
    for &member in members.iter() {
        let count = arena.successors(member).filter(|&to| inside.contains(to)).count() as u32;
        edges_inside[member.index()] = count;
        if may_leave(member, count) {
            removed.push(member);
        }
    }
    for &vertex in &removed {
        inside.remove(vertex);
    }

    while let Some(gone) = removed.pop() {
        for &Neighbour { vertex, .. } in arena.incoming(gone) {
            if !inside.contains(vertex) {
                continue;
            }
            edges_inside[vertex.index()] -= 1;
            if may_leave(vertex, edges_inside[vertex.index()]) {
                inside.remove(vertex);
                removed.push(vertex);
            }
        }
    }

    members.retain(|&member| inside.contains(member));
    for &member in members.iter() {
        inside.remove(member);
    }
    Ok(())
}
