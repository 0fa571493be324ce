//! The level game, by which a player is shown to keep up a number that each node is given.
//!
//! The numbers are *levels*, and the player wants them high. A step from a node must not lose
//! level: some move of the player's does not fall, no move of the opponent's does, and chance does
//! not fall on average. With finitely many levels, the play then settles on one.
//!
//! The *level game* keeps the moves between equal levels. It ends, as a win for the player, where
//! the level is sure to change: at a node of the player's with a rising move, at one of the
//! opponent's with only such moves, and at a chance node with a move to another level. A player who
//! wins that game almost surely wins the plays that settle, wherever they do.

use std::cmp::Ordering;

use super::{Flaw, ProofGraph};
use crate::game::{Owner, Player, VertexId};

/// How one player ranks the nodes.
pub(super) struct Levels<'a> {
    pub player: Player,
    /// How the level changes along a move, which is given by its end and then its start.
    pub compare: &'a dyn Fn(VertexId, VertexId) -> Ordering,
    /// Whether a chance node that can move to another level does not fall on average.
    pub chance_keeps_up: &'a dyn Fn(VertexId) -> bool,
    /// What is reported at a node whose step loses level.
    pub failure: &'static str,
}

pub(super) struct LevelGame {
    /// For each move, whether it keeps the level.
    pub neutral: Vec<bool>,
    /// For each node, whether the game ends there.
    ends: Vec<bool>,
}

impl LevelGame {
    pub fn ends_at(&self, id: VertexId) -> bool {
        self.ends[id.index()]
    }
}

impl Levels<'_> {
    /// Checks the step from each node at which the play is not decided, and returns the level game.
    pub fn game(&self, graph: &ProofGraph) -> Result<LevelGame, Flaw> {
        let mut neutral = vec![false; graph.moves.len()];
        let mut ends = vec![false; graph.nodes.len()];
        for id in graph.ids().filter(|&id| graph.node(id).winner.is_none()) {
            let mut can_fall = false;
            let mut can_stay = false;
            let mut can_rise = false;
            for step in graph.moves_from(id) {
                let change = (self.compare)(step.to, id);
                neutral[step.index] = change.is_eq();
                can_fall |= change.is_lt();
                can_stay |= change.is_eq();
                can_rise |= change.is_gt();
            }

            let owner = graph.node(id).owner;
            let is_opponents = owner == self.player.opponent().into();
            let keeps_up = if owner == Owner::Chance {
                !can_fall || (can_rise && (self.chance_keeps_up)(id))
            } else if is_opponents {
                !can_fall
            } else {
                can_stay || can_rise
            };
            if !keeps_up {
                return Err(graph.flaw(id, self.failure));
            }
            ends[id.index()] = if is_opponents { !can_stay } else { can_rise };
        }
        Ok(LevelGame { neutral, ends })
    }
}
