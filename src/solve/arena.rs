//! The graph that the algorithms run on.
//!
//! The edges lie in two flat arrays, one grouped by source and one by target. An edge holds only
//! its other end and a label, which indexes a table of payoffs. Arenas derived from one another
//! share that table, so they are cheap to build.

use std::rc::Rc;

use dashu_int::IBig;

use super::VertexSet;
use super::payoffs::{ArenaLabel, Payoffs};
use crate::game::{Game, Owner, Player, VertexId};

/// An edge, seen from one of its ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Neighbour {
    /// The other end.
    pub vertex: VertexId,
    /// The key to the edge's payoff and probability.
    pub label: ArenaLabel,
}

/// A game, or one derived from it. Unlike a game, it may have two edges between the same vertices.
#[derive(Clone, Debug)]
pub struct Arena {
    owners: Vec<Owner>,
    /// For each vertex, where its edges start in `outgoing`. A last entry marks the end.
    first_outgoing: Vec<u32>,
    outgoing: Vec<Neighbour>,
    /// For each vertex, where its edges start in `incoming`. A last entry marks the end.
    first_incoming: Vec<u32>,
    incoming: Vec<Neighbour>,
    payoffs: Rc<Payoffs>,
}

impl Arena {
    /// The game's graph, with the given payoffs.
    pub fn new(game: &Game, payoffs: Payoffs) -> Self {
        let mut builder =
            ArenaBuilder::new(Rc::new(payoffs), game.vertex_count(), game.edges().len());
        for vertex in game.vertices() {
            let neighbour = |edge: usize| Neighbour {
                vertex: game.edges()[edge].to,
                label: ArenaLabel::of_game_edge(edge),
            };
            builder.add(game.owner(vertex), game.edge_range(vertex).map(neighbour));
        }
        builder.finish()
    }

    /// Starts an arena with the same payoffs, and room for `size` vertices.
    pub fn builder(&self, size: usize) -> ArenaBuilder {
        ArenaBuilder::new(self.payoffs.clone(), size, (3 * size).min(self.outgoing.len()))
    }

    /// The number of vertices.
    pub fn size(&self) -> usize {
        self.owners.len()
    }

    /// The number of vertices and edges together: the steps of one pass over the arena.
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
        let start = self.first_outgoing[vertex.index()] as usize;
        let end = self.first_outgoing[vertex.index() + 1] as usize;
        &self.outgoing[start..end]
    }

    #[inline]
    pub fn incoming(&self, vertex: VertexId) -> &[Neighbour] {
        let start = self.first_incoming[vertex.index()] as usize;
        let end = self.first_incoming[vertex.index() + 1] as usize;
        &self.incoming[start..end]
    }

    #[inline]
    pub fn successors(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> + Clone + '_ {
        self.outgoing(vertex).iter().map(|neighbour| neighbour.vertex)
    }

    /// Whether the vertex has an edge to itself.
    pub fn has_loop(&self, vertex: VertexId) -> bool {
        self.successors(vertex).any(|to| to == vertex)
    }

    /// Whether the vertex is a player's, and has more than one edge.
    pub fn has_choice(&self, vertex: VertexId) -> bool {
        self.owner(vertex) != Owner::Chance && self.outgoing(vertex).len() > 1
    }

    pub fn payoffs(&self) -> &Payoffs {
        &self.payoffs
    }

    /// The payoff of every edge, in the order of their sources.
    pub fn edge_payoffs(&self) -> impl Iterator<Item = IBig> + Clone + '_ {
        self.outgoing.iter().map(|edge| self.payoffs.get(edge.label))
    }

    /// Whether some vertex belongs to chance.
    pub fn has_chance(&self) -> bool {
        self.owners.contains(&Owner::Chance)
    }

    /// Under [`Payoffs::marking`], whether the vertex is in the target.
    pub fn is_target(&self, vertex: VertexId) -> bool {
        self.payoffs.get(self.outgoing(vertex)[0].label) >= IBig::ZERO
    }

    /// A copy with only the edges to `keep`. A vertex that has a `winner` becomes absorbing
    /// instead.
    pub fn with_sinks_and_edges(
        &self,
        winner: impl Fn(VertexId) -> Option<Player>,
        keep: impl Fn(VertexId, VertexId) -> bool,
    ) -> Self {
        let mut builder = self.builder(self.size());
        for vertex in self.vertices() {
            let owner = self.owner(vertex);
            match winner(vertex) {
                Some(winner) => builder.add_absorbing(owner, winner),
                None => {
                    let kept = self.outgoing(vertex).iter().filter(|to| keep(vertex, to.vertex));
                    builder.add(owner, kept.copied());
                }
            }
        }
        builder.finish()
    }

    /// A copy with other payoffs, whose sums over `window` steps cannot overflow. Its labels do
    /// not stand for the game's edges, so they give no probabilities.
    pub fn repriced(&self, window: u32, new_payoff: impl Fn(IBig) -> IBig + Clone) -> Self {
        let new_payoffs = self.edge_payoffs().map(new_payoff);
        let payoffs = Rc::new(Payoffs::from_integers(new_payoffs, self.size(), window));
        let mut builder = ArenaBuilder::new(payoffs, self.size(), self.outgoing.len());
        for vertex in self.vertices() {
            let labels = (builder.edge_count()..).map(ArenaLabel::of_game_edge);
            let edges = self.successors(vertex).zip(labels);
            builder
                .add(self.owner(vertex), edges.map(|(vertex, label)| Neighbour { vertex, label }));
        }
        builder.finish()
    }

    /// Gives each vertex the owner that it has in another arena with the same vertices.
    pub fn with_owners_of(self, other: &Self) -> Self {
        Self { owners: other.owners.clone(), ..self }
    }

    /// A copy in which the player moves at every chance vertex.
    pub fn with_chance_played_by(&self, player: Player) -> Self {
        self.clone().with_owners(|owner| if owner == Owner::Chance { player.into() } else { owner })
    }

    /// Replaces the owner of each vertex.
    pub fn with_owners(mut self, new_owner: impl Fn(Owner) -> Owner) -> Self {
        for owner in &mut self.owners {
            *owner = new_owner(*owner);
        }
        self
    }
}

/// Builds an arena from its vertices, which are numbered in the order added.
pub struct ArenaBuilder(Arena);

impl ArenaBuilder {
    /// Starts an empty arena, with room for so many vertices and edges.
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

    /// Adds the next vertex. Its edges may lead to vertices that are added later.
    #[inline]
    pub fn add(&mut self, owner: Owner, outgoing: impl IntoIterator<Item = Neighbour>) {
        self.0.owners.push(owner);
        self.0.outgoing.extend(outgoing);
        self.0.first_outgoing.push(self.0.outgoing.len() as u32);
    }

    /// Adds a vertex whose only edge is a loop, on which `winner` wins.
    pub fn add_absorbing(&mut self, owner: Owner, winner: Player) {
        let label = match winner {
            Player::One => ArenaLabel::WON,
            Player::Two => ArenaLabel::LOST,
        };
        self.add(owner, [Neighbour { vertex: VertexId::new(self.0.size()), label }]);
    }

    /// Completes the arena with its incoming edges, by a counting sort.
    pub fn finish(self) -> Arena {
        let mut arena = self.0;

        // Each vertex's entry starts at the end of its range, and moves to the start as the range
        // is filled.
        let mut first = vec![0u32; arena.size() + 1];
        for edge in &arena.outgoing {
            first[edge.vertex.index()] += 1;
        }
        for index in 0..arena.size() {
            first[index + 1] += first[index];
        }

        // Every entry of this copy is overwritten.
        let mut incoming = arena.outgoing.clone();
        for vertex in arena.vertices().rev() {
            for edge in arena.outgoing(vertex) {
                let slot = &mut first[edge.vertex.index()];
                *slot -= 1;
                incoming[*slot as usize] = Neighbour { vertex, label: edge.label };
            }
        }

        arena.first_incoming = first;
        arena.incoming = incoming;
        arena
    }
}
