//! Why a constructed strategy makes a move. `play/` turns these reasons into sentences.

use serde::{Deserialize, Serialize};

use crate::game::{Number, VertexId};

/// The rule by which a strategy chose a move.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MoveReason {
    /// The move is the best by the table C.
    Table(Outlook),
    /// The move follows the peaks of the bounded objective.
    Peak,
    /// The move is the best by gain, and then by bias.
    Gain,
    /// The move is the best by the table C for this mean, which Player 1 aims to reach and Player 2
    /// aims to hold her to.
    Aim(Number),
    /// The move follows an attractor.
    Approach,
    /// The move stays where the player is winning.
    Stay,
    /// The move is optimal in the game unfolded with the open window.
    Unfolded,
    /// The move keeps the value while a machine that was disobeyed waits to start afresh.
    Recovery,
    /// The player cannot win from here.
    Hopeless,
    /// The move is that of a machine found by search, whose check shows it optimal.
    Searched,
    /// The move is one of several that keep the value, drawn at random.
    Coin,
    /// The move is the best reply to a known machine.
    Exploit,
}

/// How high the sum of the next steps' payoffs, less the threshold, will climb.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outlook {
    /// How many steps the table looks ahead.
    pub steps: u32,
    /// The highest that the sum gets within those steps, under best play.
    pub peak: Number,
    /// The best of the moves that do worse.
    pub runner_up: Option<RunnerUp>,
    /// False if the opponent or chance can leave the part of the game that the table covers.
    pub firm: bool,
}

/// The next best move, with which an [`Outlook`] compares the move that was made.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RunnerUp {
    /// The vertex to which the move leads.
    pub successor: VertexId,
    /// The highest that the sum gets after that move, under best play.
    pub peak: Number,
}
