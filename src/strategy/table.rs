//! Moves read off the table C of a subgame.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::{MoveReason, Outlook};
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::good_window::WindowTable;
use crate::solve::layers::Core;
use crate::solve::{Neighbour, VertexSet};

/// It speaks of the game's vertices, and is asked only of those in its core.
pub(super) struct Table<'a> {
    core: &'a Core,
    places: FxHashMap<VertexId, VertexId>,
    entries: WindowTable<'a>,
    player: Player,
    /// Whether the real game, too, is bound to go as the table expects.
    firm: bool,
    aims: Option<&'a [Number]>,
}

impl<'a> Table<'a> {
    /// Refuses tables that could grow too large, before any is filled.
    pub fn check_size(
        vertex_counts: impl Iterator<Item = usize>,
        length: u32,
    ) -> Result<(), Limit> {
        Limit::StrategyEntries
            .check(vertex_counts.fold(0, usize::saturating_add).saturating_mul(length as usize))
    }

    pub fn new(
        game: &Game,
        core: &'a Core,
        boundary: &VertexSet,
        length: u32,
        player: Player,
    ) -> Self {
        let places: FxHashMap<_, _> =
            core.members.iter().copied().zip(core.arena.vertices()).collect();
        let can_upset = |(&vertex, &place)| match game.owner(vertex) {
            owner if owner == player.into() => false,
            Owner::Chance if player == Player::Two || boundary.contains(vertex) => true,
            _ => core.arena.outgoing(place).len() < game.edges_from(vertex).len(),
        };
        let firm = !places.iter().any(can_upset);
        Self {
            core,
            places,
            entries: WindowTable::new(core.arena.whole(), length),
            player,
            firm,
            aims: None,
        }
    }

    /// For an expectation, whose table is in units of its own: the mean that the player aims at
    /// from each vertex.
    pub fn aiming(self, aims: Option<&'a [Number]>) -> Self {
        Self { aims, ..self }
    }

    /// Whether `C_steps(vertex)` is at least 0.
    pub fn closes_within(&self, steps: u32, vertex: VertexId) -> bool {
        self.entries.entry(steps, self.places[&vertex]) >= IBig::ZERO
    }

    /// The paper's `D_steps(vertex)`, if the vertex is the player's. Player 2 plans chance's moves
    /// too.
    pub fn choice(&self, steps: u32, vertex: VertexId) -> Option<(VertexId, Option<MoveReason>)> {
        let (Core { arena, members }, place) = (self.core, self.places[&vertex]);
        if (arena.owner(place) == Owner::Player1) != (self.player == Player::One) {
            return None;
        }
        let (to, best) = (self.entries.best_move(steps, place)?, self.entries.entry(steps, place));
        if let Some(aims) = self.aims {
            return Some((
                members[to.index()],
                Some(MoveReason::Aim(aims[vertex.index()].clone())),
            ));
        }
        let payoffs = arena.payoffs();
        let offer = |neighbour: &Neighbour| {
            payoffs.get(neighbour.label)
                + self.entries.entry(steps - 1, neighbour.vertex).max(IBig::ZERO)
        };
        let worse = arena
            .outgoing(place)
            .iter()
            .map(|neighbour| (offer(neighbour), neighbour.vertex))
            .filter(|(sum, _)| *sum != best);
        let rival = if self.player == Player::One { worse.max() } else { worse.min() };
        let rival = rival.map(|(sum, to)| (members[to.index()], payoffs.unscaled(sum)));
        let outlook = Outlook { steps, peak: payoffs.unscaled(best), rival, firm: self.firm };
        Some((members[to.index()], Some(MoveReason::Table(outlook))))
    }
}
