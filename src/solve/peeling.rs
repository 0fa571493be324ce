//! Deciding a game one strongly connected component at a time.
//!
//! The objectives ignore any finite start of a play, so a bottom component of the undecided
//! vertices can be solved alone. Each turn takes one layer off such a component, spreads the result
//! by both players' attractors, and splits what is left again.

use super::components::Components;
use super::observer::Observer;
use super::{Arena, Neighbour, VertexSet};
use crate::game::{Limit, Owner, Player, VertexId};

/// A bottom component as an arena of its own, so that solving it costs nothing for the rest of the
/// game.
pub struct BottomComponent {
    pub arena: Arena,
    /// For each of its vertices, the one that it stands for.
    pub members: Vec<VertexId>,
    /// The chance vertices that can leave it.
    pub leaks: VertexSet,
}

/// An arena that is being decided. The caller asks for [`Self::next_bottom`], finds a winner for
/// some of its vertices, tells [`Self::award`], and repeats.
pub struct Peeling<'a> {
    arena: &'a Arena,
    /// The player for whom one successor of a chance vertex is enough.
    chance_favours: Player,
    winners: Vec<Option<Player>>,
    /// For each decided vertex, the turn in which it was decided. Each award is a turn, and so is
    /// each vertex that is attracted.
    turns: Vec<u32>,
    last_turn: u32,
    decided_count: usize,
    /// For each undecided vertex, how many of its edges are not yet known to be bad for its owner.
    edges_left: Vec<u32>,
    /// Decided vertices whose predecessors have not been updated.
    newly_decided: Vec<VertexId>,
    components: Components<'a>,
    /// The members of the component last handed out, which must be split again. It is `None` at
    /// first, when the whole arena must be split.
    last_bottom: Option<Vec<VertexId>>,
    /// Scratch space: each vertex's number in the component being extracted.
    places: Vec<VertexId>,
    /// The player whose attractor moves are recorded in `approaches`.
    recorded_player: Option<Player>,
    /// Each vertex that the recorded player attracted, in order, with the successor that drew it
    /// in.
    pub approaches: Vec<(VertexId, VertexId)>,
}

impl<'a> Peeling<'a> {
    /// Starts with every vertex undecided.
    pub fn new(arena: &'a Arena, chance_favours: Player) -> Self {
        let edge_count = |vertex| arena.outgoing(vertex).len() as u32;
        Self {
            arena,
            chance_favours,
            winners: vec![None; arena.size()],
            turns: vec![0; arena.size()],
            last_turn: 0,
            decided_count: 0,
            edges_left: arena.vertices().map(edge_count).collect(),
            newly_decided: Vec::new(),
            components: Components::new(arena),
            last_bottom: None,
            places: vec![VertexId::default(); arena.size()],
            recorded_player: None,
            approaches: Vec::new(),
        }
    }

    /// Records the player's attractor moves in `approaches`.
    pub fn recording_approaches_of(self, player: Player) -> Self {
        Self { recorded_player: Some(player), ..self }
    }

    /// Decides these vertices for the winner.
    pub fn award(&mut self, winner: Player, vertices: impl Iterator<Item = VertexId>) {
        self.last_turn += 1;
        for vertex in vertices {
            self.winners[vertex.index()] = Some(winner);
            self.turns[vertex.index()] = self.last_turn;
            self.newly_decided.push(vertex);
        }
    }

    /// The turn in which the vertex was decided, counted from 1.
    pub fn turn(&self, vertex: VertexId) -> u32 {
        self.turns[vertex.index()]
    }

    pub fn won_by(&self, player: Player) -> VertexSet {
        self.arena.set_of(|vertex| self.winners[vertex.index()] == Some(player))
    }

    /// A bottom component of the undecided vertices, or `None` once all are decided. Some of its
    /// vertices must be awarded before the next component is asked for.
    pub fn next_bottom(
        &mut self,
        observer: &mut dyn Observer,
    ) -> Result<Option<BottomComponent>, Limit> {
        self.spread();
        observer.settled(self.decided_count);

        let arena = self.arena;
        let mut members = self.last_bottom.take().unwrap_or_else(|| arena.vertices().collect());
        loop {
            let edges = members.iter().map(|&vertex| arena.outgoing(vertex).len()).sum();
            observer.worked(edges)?;
            members.retain(|&vertex| self.is_undecided(vertex));
            self.components.split(&members);
            if !self.components.pop_into(&mut members) {
                return Ok(None);
            }

            // A component that lost vertices while it was on the stack must be split again.
            if members.iter().all(|&vertex| self.is_undecided(vertex)) {
                let bottom = self.extract(members.clone());
                observer.worked(50 + 2 * bottom.arena.extent())?;
                self.last_bottom = Some(members);
                return Ok(Some(bottom));
            }
        }
    }

    fn is_undecided(&self, vertex: VertexId) -> bool {
        self.winners[vertex.index()].is_none()
    }

    /// Extends what each player has won to their attractor of it.
    fn spread(&mut self) {
        while let Some(decided) = self.newly_decided.pop() {
            self.decided_count += 1;
            let winner = self.winners[decided.index()];
            for &Neighbour { vertex, .. } in self.arena.incoming(decided) {
                if !self.is_undecided(vertex) {
                    continue;
                }
                let chooser = self.arena.owner(vertex).player().unwrap_or(self.chance_favours);
                self.edges_left[vertex.index()] -= 1;
                if winner == Some(chooser) || self.edges_left[vertex.index()] == 0 {
                    self.winners[vertex.index()] = winner;
                    self.last_turn += 1;
                    self.turns[vertex.index()] = self.last_turn;
                    self.newly_decided.push(vertex);
                    if winner == self.recorded_player {
                        self.approaches.push((vertex, decided));
                    }
                }
            }
        }
    }

    /// Copies a bottom component, without its edges to decided vertices.
    fn extract(&mut self, members: Vec<VertexId>) -> BottomComponent {
        for (place, vertex) in members.iter().enumerate() {
            self.places[vertex.index()] = VertexId::new(place);
        }
        let place = |vertex: VertexId| self.places[vertex.index()];
        let renumbered = |edge: &Neighbour| Neighbour { vertex: place(edge.vertex), ..*edge };

        let mut builder = self.arena.builder(members.len());
        let mut leaks = VertexSet::empty(members.len());
        for &vertex in &members {
            let owner = self.arena.owner(vertex);
            let edges = self.arena.outgoing(vertex);
            let inside = edges.iter().filter(|edge| self.is_undecided(edge.vertex));
            builder.add(owner, inside.map(renumbered));

            if owner == Owner::Chance && (self.edges_left[vertex.index()] as usize) < edges.len() {
                leaks.insert(place(vertex));
            }
        }
        BottomComponent { arena: builder.finish(), members, leaks }
    }
}
