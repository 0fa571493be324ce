//! Strongly connected components, handed out from the bottom up.
//!
//! They are found by Tarjan's algorithm, without recursion, so that a long path cannot overflow the
//! stack. A caller that decides part of a component can have the rest split again.

use super::payoffs::Payoffs;
use super::{Arena, Neighbour, VertexSet};
use crate::game::{Game, Owner, Player, VertexId};

/// Marks a vertex that takes no part in the search, or whose component is complete.
const DONE: u32 = u32::MAX;
/// Marks a vertex that the search has yet to reach.
const UNSEEN: u32 = 0;

/// A stack of components, in which none has an edge to one beneath it.
pub struct Components<'a> {
    arena: &'a Arena,
    /// The members of all the components, those of the top one last.
    vertices: Vec<VertexId>,
    /// The size of each component, that of the top one last.
    sizes: Vec<u32>,
    /// For each vertex in the search, the number of the earliest open vertex that it is known to
    /// reach. A vertex is open from when it is reached until its component is complete.
    low: Vec<u32>,
}

/// A vertex on the search's path.
struct Visit {
    vertex: VertexId,
    /// Its position among the open vertices, from 1.
    number: u32,
    next_edge: u32,
}

impl<'a> Components<'a> {
    pub fn new(arena: &'a Arena) -> Self {
        Self { arena, vertices: Vec::new(), sizes: Vec::new(), low: vec![DONE; arena.size()] }
    }

    /// Moves the top component into `component`. Returns false if the stack is empty.
    pub fn pop_into(&mut self, component: &mut Vec<VertexId>) -> bool {
        let Some(size) = self.sizes.pop() else { return false };
        component.clear();
        component.extend(self.vertices.drain(self.vertices.len() - size as usize..));
        true
    }

    /// Splits the graph on these vertices, and pushes its components.
    pub fn split(&mut self, vertices: &[VertexId]) {
        let vertices_before = self.vertices.len();
        let sizes_before = self.sizes.len();
        for vertex in vertices {
            self.low[vertex.index()] = UNSEEN;
        }

        let mut path = Vec::new();
        let mut open = Vec::new();
        for &root in vertices {
            if self.low[root.index()] == UNSEEN {
                self.search(root, &mut path, &mut open);
            }
        }

        // The search completes the bottom components first, and they belong on top of the stack.
        self.vertices[vertices_before..].reverse();
        self.sizes[sizes_before..].reverse();
    }

    /// Pushes every component that `root` reaches. `path` and `open` are scratch space.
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
            // An edge to an unseen vertex is read again when the search comes back from it.
            for neighbour in &self.arena.outgoing(visit.vertex)[visit.next_edge as usize..] {
                if self.low[neighbour.vertex.index()] == UNSEEN {
                    entering = Some(neighbour.vertex);
                    break;
                }
                low = low.min(self.low[neighbour.vertex.index()]);
                visit.next_edge += 1;
            }
            self.low[visit.vertex.index()] = low;
            if entering.is_some() {
                continue;
            }

            if low == visit.number {
                let members = open.drain(low as usize - 1..);
                self.sizes.push(members.len() as u32);
                self.vertices.extend(members.inspect(|member| self.low[member.index()] = DONE));
            }
            path.pop();
        }
    }
}

/// The vertices of the components that no edge leaves.
pub fn in_bottom_components(game: &Game) -> VertexSet {
    // Only the graph matters, so any payoffs will do.
    let arena = Arena::new(game, Payoffs::marking(game, |_| true));
    let mut components = Components::new(&arena);
    components.split(&Vec::from_iter(arena.vertices()));

    let mut in_bottom = Vec::new();
    let mut component = Vec::new();
    while components.pop_into(&mut component) {
        component.sort();
        let mut successors = component.iter().flat_map(|&member| arena.successors(member));
        if successors.all(|to| component.binary_search(&to).is_ok()) {
            in_bottom.extend_from_slice(&component);
        }
    }
    VertexSet::of(arena.size(), in_bottom)
}

/// A component as an arena of its own.
pub struct ComponentWithExits<'a> {
    /// The component's members in order, followed by an absorbing vertex for each exit.
    pub arena: Arena,
    pub members: &'a [VertexId],
    /// The vertices outside the component that its edges lead to, numbered as in the whole arena.
    pub exits: Vec<VertexId>,
}

impl<'a> ComponentWithExits<'a> {
    /// A component with more members than this has them sorted. Neighbours in the game then tend to
    /// be neighbours in memory, and iteration follows the direction in which the game was explored.
    const LARGEST_UNSORTED: usize = 1_000;

    /// `places` is scratch space, with an entry for each of the arena's vertices. They must all be
    /// `None`, and are left so.
    pub fn new(
        arena: &Arena,
        members: &'a mut [VertexId],
        places: &mut [Option<VertexId>],
    ) -> Self {
        if members.len() > Self::LARGEST_UNSORTED {
            members.sort();
        }
        let members = &*members;
        for (place, vertex) in members.iter().enumerate() {
            places[vertex.index()] = Some(VertexId::new(place));
        }

        let mut builder = arena.builder(members.len());
        let mut exits = Vec::new();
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
        for _ in &exits {
            builder.add_absorbing(Owner::Player1, Player::Two);
        }

        for vertex in members.iter().chain(&exits) {
            places[vertex.index()] = None;
        }
        Self { arena: builder.finish(), members, exits }
    }
}
