//! Moves read off the paper's table C for a subgame.
//!
//! `C_i(v)` is the highest running sum of payoffs, less the threshold, that Player 1 can force
//! within `i` steps from `v`. She picks the moves that maximise it, and he those that minimise it.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::explore::ChosenMove;
use super::move_reason::RunnerUp;
use super::{MoveReason, Outlook};
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::good_window::WindowTable;
use crate::solve::layers::CopiedSubgame;
use crate::solve::{Neighbour, VertexSet};

/// The table C of one core. Its methods take and return vertices of the whole game, and may be
/// asked only about members of the core.
pub(super) struct MoveTable<'a> {
    core: &'a CopiedSubgame,
    /// For each member of the core, its vertex in the core's own arena.
    local_ids: FxHashMap<VertexId, VertexId>,
    entries: WindowTable<'a>,
    player: Player,
    /// Whether the real game, too, is bound to go as the table expects.
    firm: bool,
    /// See [`Self::with_aims`].
    aims: Option<&'a [Number]>,
}

impl<'a> MoveTable<'a> {
    /// Refuses tables that could grow too large, before any is filled. There is one vertex count
    /// for each table.
    pub fn check_size(
        vertex_counts: impl IntoIterator<Item = usize>,
        length: u32,
    ) -> Result<(), Limit> {
        let vertex_count = vertex_counts.into_iter().fold(0, usize::saturating_add);
        Limit::StrategyEntries.check(vertex_count.saturating_mul(length as usize))
    }

    pub fn new(
        game: &Game,
        core: &'a CopiedSubgame,
        boundary: &VertexSet,
        length: u32,
        player: Player,
    ) -> Self {
        let local_ids: FxHashMap<_, _> =
            core.members.iter().copied().zip(core.arena.vertices()).collect();

        let can_deviate = |vertex: VertexId, local: VertexId| match game.owner(vertex) {
            owner if owner == player.into() => false,
            Owner::Chance if player == Player::Two || boundary.contains(vertex) => true,
            _ => core.arena.outgoing(local).len() < game.edges_from(vertex).len(),
        };
        let firm = !local_ids.iter().any(|(&vertex, &local)| can_deviate(vertex, local));

        let entries = WindowTable::new(core.arena.whole(), length);
        Self { core, local_ids, entries, player, firm, aims: None }
    }

    /// For an expectation, `aims` has the mean that the player aims at from each vertex. The table
    /// is then in units of its own, so a move is explained by the aim and not by an entry.
    pub fn with_aims(self, aims: Option<&'a [Number]>) -> Self {
        Self { aims, ..self }
    }

    /// Whether `C_steps(vertex)` is at least 0.
    pub fn closes_within(&self, steps: u32, vertex: VertexId) -> bool {
        self.entries.entry(steps, self.local_ids[&vertex]) >= IBig::ZERO
    }

    /// The paper's `D_steps(vertex)`, if the vertex is the player's. Player 2 plans chance's moves
    /// too.
    pub fn choice(&self, steps: u32, vertex: VertexId) -> Option<ChosenMove> {
        let local = self.local_ids[&vertex];
        let mover = match self.core.arena.owner(local) {
            Owner::Player1 => Player::One,
            Owner::Player2 | Owner::Chance => Player::Two,
        };
        if mover != self.player {
            return None;
        }

        let to = self.entries.best_move(steps, local)?;
        let reason = match self.aims {
            Some(aims) => MoveReason::Aim(aims[vertex.index()].clone()),
            None => MoveReason::Table(self.outlook(steps, local)),
        };
        Some(ChosenMove::new(self.core.members[to.index()], reason))
    }

    /// The entry at a vertex of the core's arena, and the best that another move would give.
    fn outlook(&self, steps: u32, local: VertexId) -> Outlook {
        let CopiedSubgame { arena, members } = self.core;
        let payoffs = arena.payoffs();
        let best_peak = self.entries.entry(steps, local);

        let peak_by = |neighbour: &Neighbour| {
            let later = self.entries.entry(steps - 1, neighbour.vertex);
            payoffs.get(neighbour.label) + later.max(IBig::ZERO)
        };
        let worse_moves = arena
            .outgoing(local)
            .iter()
            .map(|neighbour| (peak_by(neighbour), neighbour.vertex))
            .filter(|(peak, _)| *peak != best_peak);
        let next_best = match self.player {
            Player::One => worse_moves.max(),
            Player::Two => worse_moves.min(),
        };
        let runner_up = next_best.map(|(peak, to)| RunnerUp {
            successor: members[to.index()],
            peak: payoffs.unscaled(peak),
        });

        Outlook { steps, peak: payoffs.unscaled(best_peak), runner_up, firm: self.firm }
    }
}
