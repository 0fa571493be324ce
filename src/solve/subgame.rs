//! Subgames, and attractors in them.
//!
//! A subgame is an arena with a set of its vertices, so making one copies no edges. Attractors are
//! found by a breadth-first search backwards from the target, in time linear in the edges.

use serde::{Deserialize, Serialize};

use super::{Arena, Neighbour, VertexSet};
use crate::game::{Owner, Player, VertexId};

/// The paper's G ↾ S. Its vertices keep their numbers.
#[derive(Clone, Debug)]
pub struct Subgame<'a> {
    pub arena: &'a Arena,
    pub vertices: VertexSet,
}

/// The vertices from which a player can bring the token to a target.
#[derive(Clone, Debug)]
pub struct Attractor {
    /// All its vertices, the target included.
    pub vertices: VertexSet,
    /// Its vertices outside the target, in the order of their rounds.
    pub joined: Vec<Joined>,
}

impl Attractor {
    /// The set that the other vertices were attracted to.
    pub(super) fn target(&self) -> VertexSet {
        let mut target = self.vertices.clone();
        for joined in &self.joined {
            target.remove(joined.vertex);
        }
        target
    }
}

/// How a vertex came to join an attractor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Joined {
    pub vertex: VertexId,
    /// The round in which it joined, from 1.
    pub round: u32,
    /// A successor from the round before: the attracting player's move, where the vertex is theirs.
    pub towards: VertexId,
}

impl Arena {
    /// The subgame of all the vertices.
    pub fn whole(&self) -> Subgame<'_> {
        self.restrict(VertexSet::full(self.size()))
    }

    /// The subgame of these vertices. Each must have a successor among them.
    pub fn restrict(&self, vertices: VertexSet) -> Subgame<'_> {
        Subgame { arena: self, vertices }
    }
}

impl Subgame<'_> {
    /// The vertex's edges to vertices of the subgame.
    #[inline]
    pub fn outgoing(&self, vertex: VertexId) -> impl Iterator<Item = Neighbour> + '_ {
        let edges = self.arena.outgoing(vertex).iter().copied();
        edges.filter(|neighbour| self.vertices.contains(neighbour.vertex))
    }

    /// The edges to the vertex from vertices of the subgame.
    #[inline]
    pub fn incoming(&self, vertex: VertexId) -> impl Iterator<Item = Neighbour> + '_ {
        let edges = self.arena.incoming(vertex).iter().copied();
        edges.filter(|neighbour| self.vertices.contains(neighbour.vertex))
    }

    pub fn without(&self, removed: &VertexSet) -> Self {
        self.arena.restrict(&self.vertices - removed)
    }

    /// The paper's Attr: the player reaches the target whatever the opponent and chance do.
    pub fn attractor(&self, player: Player, target: &VertexSet) -> Attractor {
        self.attract(target, |owner| owner == player.into())
    }

    /// The paper's PosAttr: the player reaches the target with positive probability. It equals Attr
    /// in the game where that player moves for chance.
    pub fn positive_attractor(&self, player: Player, target: &VertexSet) -> Attractor {
        self.attract(target, |owner| owner != player.opponent().into())
    }

    fn attract(&self, target: &VertexSet, one_edge_is_enough: impl Fn(Owner) -> bool) -> Attractor {
        let mut attractor = Attractor { vertices: target.clone(), joined: Vec::new() };

        // For each vertex, its edges that are not yet known to lead into the attractor. They are
        // counted when the vertex is first met, so 0 stands for "not yet counted".
        let mut escapes = vec![0u32; self.arena.size()];
        let mut attract_predecessors =
            |attractor: &mut Attractor, towards: VertexId, round: u32| {
                for Neighbour { vertex, .. } in self.incoming(towards) {
                    if attractor.vertices.contains(vertex) {
                        continue;
                    }
                    if !one_edge_is_enough(self.arena.owner(vertex)) {
                        let escapes = &mut escapes[vertex.index()];
                        if *escapes == 0 {
                            *escapes = self.outgoing(vertex).count() as u32;
                        }
                        *escapes -= 1;
                        if *escapes > 0 {
                            continue;
                        }
                    }
                    attractor.vertices.insert(vertex);
                    attractor.joined.push(Joined { vertex, round, towards });
                }
            };

        for vertex in target.iter() {
            attract_predecessors(&mut attractor, vertex, 1);
        }
        let mut next = 0;
        while let Some(&Joined { vertex, round, .. }) = attractor.joined.get(next) {
            attract_predecessors(&mut attractor, vertex, round + 1);
            next += 1;
        }
        attractor
    }
}
