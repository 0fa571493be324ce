//! Strongly connected components, handed out from the bottom up. Tarjan's algorithm, without
//! recursion.

use super::{Arena, Neighbour};
use crate::game::{Owner, Player, VertexId};

/// Marks a vertex that takes no part in the search, or whose component is complete.
const DONE: u32 = u32::MAX;
const UNSEEN: u32 = 0;

/// A stack of components, in which none has an edge to one beneath it.
pub struct Components<'a> {
    arena: &'a Arena,
    vertices: Vec<VertexId>,
    sizes: Vec<u32>,
    /// For each vertex in the search, the earliest open vertex that it is known to reach.
    low: Vec<u32>,
}

struct Visit {
    vertex: VertexId,
    number: u32,
    next_edge: u32,
}

impl<'a> Components<'a> {
    pub fn new(arena: &'a Arena) -> Self {
        Self { arena, vertices: Vec::new(), sizes: Vec::new(), low: vec![DONE; arena.size()] }
    }

    /// Moves the top component into `component`, if there is one.
    pub fn pop_into(&mut self, component: &mut Vec<VertexId>) -> bool {
        let Some(size) = self.sizes.pop() else { return false };
        component.clear();
        component.extend(self.vertices.drain(self.vertices.len() - size as usize..));
        true
    }

    /// Splits the graph on these vertices, and pushes its components.
    pub fn split(&mut self, vertices: &[VertexId]) {
        let (vertices_before, sizes_before) = (self.vertices.len(), self.sizes.len());
        vertices.iter().for_each(|vertex| self.low[vertex.index()] = UNSEEN);
        let (mut path, mut open) = (Vec::new(), Vec::new());
        for &root in vertices {
            if self.low[root.index()] == UNSEEN {
                self.search(root, &mut path, &mut open);
            }
        }
        self.vertices[vertices_before..].reverse();
        self.sizes[sizes_before..].reverse();
    }

    fn search(&mut self, root: VertexId, path: &mut Vec<Visit>, open: &mut Vec<VertexId>) {
        let mut entering = Some(root);
        loop {
            if let Some(vertex) = entering.take() {
                open.push(vertex);
                self.low[vertex.index()] = open.len() as u32;
                path.push(Visit { vertex, number: open.len() as u32, next_edge: 0 });
            }
            let Some(visit) = path.last_mut() else { return };
            let mut low = self.low[visit.vertex.index()];
            // An edge that leads down is read again on the way back.
            for neighbour in &self.arena.outgoing(visit.vertex)[visit.next_edge as usize..] {
                if self.low[neighbour.vertex.index()] == UNSEEN {
                    entering = Some(neighbour.vertex);
                    break;
                }
                low = low.min(self.low[neighbour.vertex.index()]);
                visit.next_edge += 1;
            }
            self.low[visit.vertex.index()] = low;
            if entering.is_none() {
                if low == visit.number {
                    let members = open.drain(low as usize - 1..);
                    self.sizes.push(members.len() as u32);
                    self.vertices.extend(members.inspect(|member| self.low[member.index()] = DONE));
                }
                path.pop();
            }
        }
    }
}

/// A component as an arena of its own, followed by the vertices that it can be left for. Those are
/// listed too.
pub fn with_exits(
    arena: &Arena,
    members: &[VertexId],
    places: &mut [Option<VertexId>],
) -> (Arena, Vec<VertexId>) {
    members
        .iter()
        .enumerate()
        .for_each(|(place, vertex)| places[vertex.index()] = Some(VertexId::new(place)));
    let (mut builder, mut exits) = (arena.builder(members.len()), Vec::new());
    for &member in members {
        let renumbered = arena.outgoing(member).iter().map(|&Neighbour { vertex, label }| {
            let place = places[vertex.index()].get_or_insert_with(|| {
                exits.push(vertex);
                VertexId::new(members.len() + exits.len() - 1)
            });
            Neighbour { vertex: *place, label }
        });
        builder.add(arena.owner(member), renumbered);
    }
    exits.iter().for_each(|_| builder.add_absorbing(Owner::Player1, Player::Two));
    members.iter().chain(&exits).for_each(|vertex| places[vertex.index()] = None);
    (builder.finish(), exits)
}
