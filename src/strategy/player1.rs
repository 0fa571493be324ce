//! Player 1's strategies: attractors lead to cores, and within a core she keeps every window
//! closing.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::machine::Response;
use super::neutral::{Moves, Neutral, any_move};
use super::table::Table;
use super::{Machine, MoveReason, State, Values};
use crate::game::{Game, Limit, Player, Question, VertexId};
use crate::solve::algorithms::Good;
use crate::solve::layers::Core;
use crate::solve::observer::Unobserved;
use crate::solve::peaks::peak_moves;
use crate::solve::regions::winning_layers;

/// The layers of Algorithm 4, each split into those of Algorithm 1: the attractors' moves, and the
/// cores.
fn layers(neutral: &Neutral) -> Result<(Moves, Vec<Core>), Limit> {
    let layers = winning_layers(&neutral.arena, neutral.good, &mut Unobserved)?;
    Ok((
        layers
            .approaches
            .into_iter()
            .map(|(from, to)| (from, (to, MoveReason::Approach)))
            .collect(),
        layers.cores,
    ))
}

/// For the bounded objective, and for staying in a target.
pub(super) fn memoryless_moves(neutral: &Neutral) -> Result<Moves, Limit> {
    let (mut moves, cores) = layers(neutral)?;
    for Core { arena, members } in cores {
        let (within, reason) = if neutral.good == Good::Peak {
            (peak_moves(&arena.whole(), &mut Unobserved)?, MoveReason::Peak)
        } else {
            (
                arena.vertices().map(|from| (from, arena.outgoing(from)[0].vertex)).collect(),
                MoveReason::Stay,
            )
        };
        moves.extend(
            within
                .into_iter()
                .map(|(from, to)| (members[from.index()], (members[to.index()], reason.clone()))),
        );
    }
    Ok(moves)
}

/// Theorem 4.4: at most one state for each step of the window.
pub(super) fn for_windows(
    game: &Game,
    question: &Question,
    values: &Values,
) -> Result<Machine, Limit> {
    let neutral = Neutral::of_windows(game, question, values.all(), Player::One)?;
    let (moves, cores) = layers(&neutral)?;
    let counter = Counter { length: question.window };
    let (mut tables, mut table_of) = (Vec::new(), FxHashMap::default());
    Table::check_size(cores.iter().map(|core| core.members.len()), question.window)?;
    for core in &cores {
        // Past the boundary another value class begins, and a new count.
        let inside = core.members.iter().filter(|&&vertex| !neutral.boundary.contains(vertex));
        table_of.extend(inside.map(|&vertex| (vertex, tables.len())));
        tables.push(
            Table::new(game, core, &neutral.boundary, question.window, Player::One)
                .aiming(neutral.aims.as_deref()),
        );
    }
    let respond = |&count: &Count, vertex| match table_of.get(&vertex) {
        Some(&table) => counter.respond(&tables[table], count, vertex),
        None => {
            let approach = moves.get(&vertex).map(|(to, reason)| (*to, Some(reason.clone())));
            Response {
                next: counter.full(),
                choice: approach.or_else(|| Some(any_move(game, vertex))),
                reset: false,
            }
        }
    };
    Machine::explore(game, Player::One, counter.full(), respond, |&count| {
        counter.describe(game, count)
    })
}

/// The steps left to close the window. Fuller counts come first.
pub(super) type Count = Reverse<u32>;

/// Construction 4.3.
pub(super) struct Counter {
    pub length: u32,
}

impl Counter {
    pub fn full(&self) -> Count {
        Reverse(self.length)
    }

    pub fn respond(
        &self,
        table: &Table,
        Reverse(left): Count,
        vertex: VertexId,
    ) -> Response<Count> {
        let reset = !table.closes_within(left, vertex);
        let left = if reset { self.length } else { left };
        let next = if left == 1 { self.full() } else { Reverse(left - 1) };
        Response { next, choice: table.choice(left, vertex), reset }
    }

    pub fn describe(&self, game: &Game, Reverse(left): Count) -> State {
        let steps = game.duration(left as usize);
        if left == self.length {
            State::new(
                left,
                format!("Starts a fresh count: a window that opens now has {steps} to close."),
            )
        } else {
            State::new(left, format!("Plays to close any open window within {steps}."))
        }
    }
}
