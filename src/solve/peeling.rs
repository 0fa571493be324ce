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
pub struct Bottom {
    pub arena: Arena,
    /// For each of its vertices, the one that it stands for.
    pub members: Vec<VertexId>,
    /// The chance vertices that can leave it.
    pub leaks: VertexSet,
}

pub struct Peeling<'a> {
    arena: &'a Arena,
    /// The player for whom one successor of a chance vertex is enough.
    chance_favours: Player,
    winners: Vec<Option<Player>>,
    decided: usize,
    /// For each vertex, its edges not yet known to be bad for its owner.
    hopes: Vec<u32>,
    /// Decided vertices whose predecessors have not been told.
    news: Vec<VertexId>,
    components: Components<'a>,
    /// The vertices that must be split again, unless all must.
    unsplit: Option<Vec<VertexId>>,
    places: Vec<VertexId>,
    noted: Option<Player>,
    /// Each vertex that the noted player attracted, in order, with the successor that drew it in.
    pub approaches: Vec<(VertexId, VertexId)>,
}

impl<'a> Peeling<'a> {
    pub fn new(arena: &'a Arena, chance_favours: Player) -> Self {
        Self {
            arena,
            chance_favours,
            winners: vec![None; arena.size()],
            decided: 0,
            hopes: arena.vertices().map(|vertex| arena.outgoing(vertex).len() as u32).collect(),
            news: Vec::new(),
            components: Components::new(arena),
            unsplit: None,
            places: vec![VertexId::default(); arena.size()],
            noted: None,
            approaches: Vec::new(),
        }
    }

    pub fn noting(self, player: Player) -> Self {
        Self { noted: Some(player), ..self }
    }

    pub fn award(&mut self, winner: Player, vertices: impl Iterator<Item = VertexId>) {
        for vertex in vertices {
            self.winners[vertex.index()] = Some(winner);
            self.news.push(vertex);
        }
    }

    pub fn won_by(&self, player: Player) -> VertexSet {
        self.arena.set_of(|vertex| self.winners[vertex.index()] == Some(player))
    }

    /// None once all is decided. Some of its vertices must be awarded before the next is asked for.
    pub fn next_bottom(&mut self, observer: &mut dyn Observer) -> Result<Option<Bottom>, Limit> {
        self.spread();
        observer.settled(self.decided);
        let mut members = self.unsplit.take().unwrap_or_else(|| self.arena.vertices().collect());
        loop {
            observer
                .worked(members.iter().map(|&vertex| self.arena.outgoing(vertex).len()).sum())?;
            members.retain(|&vertex| self.is_open(vertex));
            self.components.split(&members);
            if !self.components.pop_into(&mut members) {
                return Ok(None);
            }
            if members.iter().all(|&vertex| self.is_open(vertex)) {
                let bottom = self.extract(members.clone());
                observer.worked(50 + 2 * bottom.arena.extent())?;
                self.unsplit = Some(members);
                return Ok(Some(bottom));
            }
        }
    }

    fn is_open(&self, vertex: VertexId) -> bool {
        self.winners[vertex.index()].is_none()
    }

    /// Extends what each player has won to their attractor of it.
    fn spread(&mut self) {
        while let Some(decided) = self.news.pop() {
            self.decided += 1;
            let winner = self.winners[decided.index()];
            for &Neighbour { vertex, .. } in self.arena.incoming(decided) {
                if !self.is_open(vertex) {
                    continue;
                }
                let chooser = self.arena.owner(vertex).player().unwrap_or(self.chance_favours);
                self.hopes[vertex.index()] -= 1;
                if winner == Some(chooser) || self.hopes[vertex.index()] == 0 {
                    self.winners[vertex.index()] = winner;
                    self.news.push(vertex);
                    self.approaches.extend((winner == self.noted).then_some((vertex, decided)));
                }
            }
        }
    }

    fn extract(&mut self, members: Vec<VertexId>) -> Bottom {
        members
            .iter()
            .enumerate()
            .for_each(|(place, vertex)| self.places[vertex.index()] = VertexId::new(place));
        let place = |vertex: VertexId| self.places[vertex.index()];
        let mut builder = self.arena.builder(members.len());
        let mut leaks = VertexSet::empty(members.len());
        for &vertex in &members {
            let (owner, outgoing) = (self.arena.owner(vertex), self.arena.outgoing(vertex));
            let inside = outgoing.iter().filter(|neighbour| self.is_open(neighbour.vertex));
            builder.add(
                owner,
                inside
                    .map(|&Neighbour { vertex, label }| Neighbour { vertex: place(vertex), label }),
            );
            if owner == Owner::Chance && (self.hopes[vertex.index()] as usize) < outgoing.len() {
                leaks.insert(place(vertex));
            }
        }
        Bottom { arena: builder.finish(), members, leaks }
    }
}
