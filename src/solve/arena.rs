//! The graph that the algorithms run on: flat arrays, forwards and backwards.

use std::rc::Rc;

use dashu_int::IBig;

use super::VertexSet;
use super::payoffs::{Label, Payoffs};
use crate::game::{Game, Owner, Player, VertexId};

/// An edge, seen from one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Neighbour {
    /// The other end.
    pub vertex: VertexId,
    pub label: Label,
}

/// A game, or one derived from it. Unlike a game, it may have two edges between the same vertices.
#[derive(Clone, Debug)]
pub struct Arena {
    owners: Vec<Owner>,
    first_outgoing: Vec<u32>,
    outgoing: Vec<Neighbour>,
    first_incoming: Vec<u32>,
    incoming: Vec<Neighbour>,
    payoffs: Rc<Payoffs>,
}

impl Arena {
    pub fn new(game: &Game, payoffs: Payoffs) -> Self {
        let mut builder =
            ArenaBuilder::new(Rc::new(payoffs), game.vertex_count(), game.edges().len());
        for vertex in game.vertices() {
            let neighbour = |edge: usize| Neighbour {
                vertex: game.edges()[edge].to,
                label: Label::of_game_edge(edge),
            };
            builder.add(game.owner(vertex), game.edge_range(vertex).map(neighbour));
        }
        builder.finish()
    }

    /// Starts an arena with the same payoffs, and room for `size` vertices.
    pub fn builder(&self, size: usize) -> ArenaBuilder {
        ArenaBuilder::new(self.payoffs.clone(), size, (3 * size).min(self.outgoing.len()))
    }

    pub fn size(&self) -> usize {
        self.owners.len()
    }

    /// Its vertices and edges together: the steps of one pass over it.
    pub fn extent(&self) -> usize {
        self.size() + self.outgoing.len()
    }

    pub fn vertices(
        &self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        (0..self.size()).map(VertexId::new)
    }

    pub fn set_of(&self, mut is_member: impl FnMut(VertexId) -> bool) -> VertexSet {
        VertexSet::of(self.size(), self.vertices().filter(|&vertex| is_member(vertex)))
    }

    #[inline]
    pub fn owner(&self, vertex: VertexId) -> Owner {
        self.owners[vertex.index()]
    }

    #[inline]
    pub fn outgoing(&self, vertex: VertexId) -> &[Neighbour] {
        &self.outgoing[self.first_outgoing[vertex.index()] as usize
            ..self.first_outgoing[vertex.index() + 1] as usize]
    }

    #[inline]
    pub fn incoming(&self, vertex: VertexId) -> &[Neighbour] {
        &self.incoming[self.first_incoming[vertex.index()] as usize
            ..self.first_incoming[vertex.index() + 1] as usize]
    }

    #[inline]
    pub fn successors(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + Clone + '_ {
        self.outgoing(vertex).iter().map(|neighbour| neighbour.vertex)
    }

    pub fn payoffs(&self) -> &Payoffs {
        &self.payoffs
    }

    /// Under [`Payoffs::marking`], whether the vertex is in the target.
    pub fn is_target(&self, vertex: VertexId) -> bool {
        self.payoffs.get(self.outgoing(vertex)[0].label) >= IBig::ZERO
    }

    /// The same vertices, with only the edges to `keep`. A vertex that has a `winner` becomes
    /// absorbing instead.
    pub fn rewired(
        &self,
        winner: impl Fn(VertexId) -> Option<Player>,
        keep: impl Fn(VertexId, VertexId) -> bool,
    ) -> Self {
        let mut builder = self.builder(self.size());
        for vertex in self.vertices() {
            let kept = self
                .outgoing(vertex)
                .iter()
                .filter(|neighbour| keep(vertex, neighbour.vertex))
                .copied();
            match winner(vertex) {
                Some(winner) => builder.add_absorbing(self.owner(vertex), winner),
                None => builder.add(self.owner(vertex), kept),
            }
        }
        builder.finish()
    }

    /// The same graph with other payoffs, fit for the window. Its edges no longer stand for the
    /// game's.
    pub fn repriced(&self, window: u32, new_payoff: impl Fn(IBig) -> IBig + Clone) -> Self {
        let payoffs = self.outgoing.iter().map(|to| self.payoffs.get(to.label)).map(new_payoff);
        let payoffs = Rc::new(Payoffs::whole(payoffs, self.size(), window));
        let mut builder = ArenaBuilder::new(payoffs, self.size(), self.outgoing.len());
        for vertex in self.vertices() {
            let labels = (builder.edge_count()..).map(Label::of_game_edge);
            builder.add(
                self.owner(vertex),
                self.successors(vertex)
                    .zip(labels)
                    .map(|(vertex, label)| Neighbour { vertex, label }),
            );
        }
        builder.finish()
    }

    pub fn with_owners(mut self, new_owner: impl Fn(Owner) -> Owner) -> Self {
        self.owners.iter_mut().for_each(|owner| *owner = new_owner(*owner));
        self
    }
}

/// Takes an arena's vertices in order.
pub struct ArenaBuilder(Arena);

impl ArenaBuilder {
    pub fn new(payoffs: Rc<Payoffs>, vertices: usize, edges: usize) -> Self {
        let mut first_outgoing = Vec::with_capacity(vertices + 1);
        first_outgoing.push(0);
        Self(Arena {
            owners: Vec::with_capacity(vertices),
            first_outgoing,
            outgoing: Vec::with_capacity(edges),
            first_incoming: Vec::new(),
            incoming: Vec::new(),
            payoffs,
        })
    }

    pub fn edge_count(&self) -> usize {
        self.0.outgoing.len()
    }

    #[inline]
    pub fn add(&mut self, owner: Owner, outgoing: impl IntoIterator<Item = Neighbour>) {
        self.0.owners.push(owner);
        self.0.outgoing.extend(outgoing);
        self.0.first_outgoing.push(self.0.outgoing.len() as u32);
    }

    pub fn add_absorbing(&mut self, owner: Owner, winner: Player) {
        let label = if winner == Player::One { Label::WON } else { Label::LOST };
        self.add(owner, [Neighbour { vertex: VertexId::new(self.0.size()), label }]);
    }

    pub fn finish(self) -> Arena {
        let mut arena = self.0;
        // Each vertex's entry starts at the end of its range, and moves to the start as the range
        // is filled.
        let mut first = vec![0u32; arena.size() + 1];
        arena.outgoing.iter().for_each(|neighbour| first[neighbour.vertex.index()] += 1);
        (0..arena.size()).for_each(|index| first[index + 1] += first[index]);
        let mut incoming = arena.outgoing.clone();
        for vertex in arena.vertices().rev() {
            for neighbour in arena.outgoing(vertex) {
                first[neighbour.vertex.index()] -= 1;
                incoming[first[neighbour.vertex.index()] as usize] =
                    Neighbour { vertex, label: neighbour.label };
            }
        }
        (arena.first_incoming, arena.incoming) = (first, incoming);
        arena
    }
}
