//! Subgames, and attractors in them.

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
    /// The target included.
    pub vertices: VertexSet,
    /// Those outside the target, by round.
    pub joined: Vec<Joined>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Joined {
    pub vertex: VertexId,
    /// From 1.
    pub round: u32,
    /// A successor from the round before: the attracting player's move, where the vertex is theirs.
    pub towards: VertexId,
}

impl Arena {
    pub fn whole(&self) -> Subgame<'_> {
        self.restrict(VertexSet::full(self.size()))
    }

    /// Each of the vertices must have a successor among them.
    pub fn restrict(&self, vertices: VertexSet) -> Subgame<'_> {
        Subgame { arena: self, vertices }
    }
}

impl Subgame<'_> {
    #[inline]
    pub fn outgoing(&self, vertex: VertexId) -> impl Iterator<Item = Neighbour> + '_ {
        self.arena
            .outgoing(vertex)
            .iter()
            .copied()
            .filter(|neighbour| self.vertices.contains(neighbour.vertex))
    }

    #[inline]
    pub fn incoming(&self, vertex: VertexId) -> impl Iterator<Item = Neighbour> + '_ {
        self.arena
            .incoming(vertex)
            .iter()
            .copied()
            .filter(|neighbour| self.vertices.contains(neighbour.vertex))
    }

    pub fn without(&self, removed: &VertexSet) -> Self {
        self.arena.restrict(&self.vertices - removed)
    }

    /// Attr: the player reaches the target whatever the opponent and chance do.
    pub fn attractor(&self, player: Player, target: &VertexSet) -> Attractor {
        self.attract(target, |owner| owner == player.into())
    }

    /// PosAttr: the player reaches the target with positive probability. It is also Attr where
    /// chance is theirs.
    pub fn positive_attractor(&self, player: Player, target: &VertexSet) -> Attractor {
        self.attract(target, |owner| owner != player.opponent().into())
    }

    fn attract(&self, target: &VertexSet, one_edge_is_enough: impl Fn(Owner) -> bool) -> Attractor {
        let mut attractor = Attractor { vertices: target.clone(), joined: Vec::new() };
        // Counted when the vertex is first met, so 0 stands for "not yet".
        let mut escapes = vec![0u32; self.arena.size()];
        let mut pull = |attractor: &mut Attractor, towards: VertexId, round: u32| {
            for Neighbour { vertex, .. } in self.incoming(towards) {
                if attractor.vertices.contains(vertex) {
                    continue;
                }
                if !one_edge_is_enough(self.arena.owner(vertex)) {
                    let escapes = &mut escapes[vertex.index()];
                    *escapes =
                        if *escapes == 0 { self.outgoing(vertex).count() as u32 } else { *escapes }
                            - 1;
                    if *escapes > 0 {
                        continue;
                    }
                }
                attractor.vertices.insert(vertex);
                attractor.joined.push(Joined { vertex, round, towards });
            }
        };
        target.iter().for_each(|vertex| pull(&mut attractor, vertex, 1));
        let mut next = 0;
        while let Some(&Joined { vertex, round, .. }) = attractor.joined.get(next) {
            pull(&mut attractor, vertex, round + 1);
            next += 1;
        }
        attractor
    }
}
