//! The machines of practice: memoryless, or with a second state that turns one move.
//!
//! They are few enough to try them all, so no exercise depends on which machine the solver would
//! build.

use casement::internal::game::{Player, Question, plain_list};
use casement::internal::solve::SolveError;

use super::drill::vertex;
use super::grid::{Cell, Exit, GridGame, name};
use super::solving::she_wins;

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Latch {
    pub player: Player,
    /// For each vertex, the exit taken in the first state.
    exits: Vec<usize>,
    memory: Option<Memory>,
}

/// Reading `trigger` sets the second state. In that state, the machine takes its other exit at
/// `turn`, and forgets.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Memory {
    trigger: usize,
    turn: usize,
}

impl Latch {
    pub fn greedy(game: &GridGame, player: Player) -> Self {
        Self { player, exits: game.cells.iter().map(Cell::greedy_exit).collect(), memory: None }
    }

    /// From the one that takes every first exit to the one that takes every last.
    pub fn all_memoryless(game: &GridGame, player: Player) -> Vec<Self> {
        let choices = game.choices(player.into());
        let machine = |bits: usize| {
            let exit = |at| {
                choices
                    .iter()
                    .position(|&choice| choice == at)
                    .map_or(0, |index| (bits >> index) & 1)
            };
            Self { player, exits: game.vertices().map(exit).collect(), memory: None }
        };
        (0..1 << choices.len()).map(machine).collect()
    }

    /// This machine with each memory that it could be given.
    pub fn with_each_memory(&self, game: &GridGame) -> Vec<Self> {
        let turns = game.choices(self.player.into()).into_iter();
        let memories =
            turns.flat_map(|turn| game.vertices().map(move |trigger| Memory { trigger, turn }));
        memories.map(|memory| Self { memory: Some(memory), ..self.clone() }).collect()
    }

    pub fn states(&self) -> usize {
        1 + usize::from(self.memory.is_some())
    }

    /// The next state, and the exit if the vertex is the player's. States count from 0.
    fn react(&self, game: &GridGame, state: usize, at: usize) -> (usize, Option<Exit>) {
        let (next, is_turned) = match self.memory {
            Some(memory) if at == memory.turn && state == 1 => (0, true),
            Some(memory) if at == memory.trigger => (1, false),
            _ => (state, false),
        };
        let cell = &game.cells[at];
        (
            next,
            (cell.owner == self.player.into())
                .then(|| cell.exits[self.exits[at] ^ usize::from(is_turned)]),
        )
    }

    /// The game in which the player obeys the machine. It has a copy of each vertex for each state.
    pub fn obeyed(&self, game: &GridGame) -> GridGame {
        let copy = |(state, at): (usize, usize)| {
            let (next, chosen) = self.react(game, state, at);
            let exits = chosen.map_or_else(|| game.cells[at].exits.clone(), |exit| vec![exit]);
            let onward = |exit: Exit| Exit { to: exit.to + next * game.cells.len(), ..exit };
            Cell { exits: exits.into_iter().map(onward).collect(), ..game.cells[at] }
        };
        GridGame { cells: self.pairs(game).map(copy).collect() }
    }

    fn pairs(&self, game: &GridGame) -> impl Iterator<Item = (usize, usize)> {
        (0..self.states()).flat_map(|state| game.vertices().map(move |at| (state, at)))
    }

    /// From the start, against the best reply.
    pub fn wins(&self, game: &GridGame, question: &Question) -> Result<bool, SolveError> {
        wins(self.player, &self.obeyed(game), question)
    }

    /// As after `machine:` in a lesson, where the first rule must lead to the initial state.
    pub fn rules(&self, game: &GridGame) -> String {
        let rule = |(state, at)| {
            let (next, exit) = self.react(game, state, at);
            let output = exit.map(|exit| format!(" {}", name(exit.to))).unwrap_or_default();
            (next, format!("; {} {} {}{output}", state + 1, name(at), next + 1))
        };
        let (initial, others): (Vec<_>, Vec<_>) =
            self.pairs(game).map(rule).partition(|(next, _)| *next == 0);
        let rules: String = initial.into_iter().chain(others).map(|(_, rule)| rule).collect();
        format!("{}{rules}", self.player as usize + 1)
    }

    /// Whole sentences about "it".
    pub fn in_words(&self, game: &GridGame) -> String {
        let end = |state, at| {
            self.react(game, state, at).1.map(|exit| vertex(exit.to)).unwrap_or_default()
        };
        let mut steady = game.choices(self.player.into());
        steady.retain(|&at| self.memory.is_none_or(|memory| memory.turn != at));
        let moves =
            plain_list(steady.iter().map(|&at| format!("from {} to {}", vertex(at), end(0, at))));
        let always = (!steady.is_empty()).then(|| format!("It always moves {moves}."));
        let remembering = self.memory.map(|Memory { trigger, turn }| {
            let (at, first, second) = (vertex(turn), end(0, turn), end(1, turn));
            format!(
                "It starts in state 1, and goes to state 2 on reading {}. At {at} it moves to {first} in state 1. \
                 In state 2 it moves to {second}, and returns to state 1.",
                vertex(trigger)
            )
        });
        remembering.into_iter().chain(always).collect::<Vec<_>>().join(" ")
    }
}

/// Whether the player wins from the start of a game without chance.
pub(super) fn wins(
    player: Player,
    game: &GridGame,
    question: &Question,
) -> Result<bool, SolveError> {
    Ok(she_wins(game, question)? == (player == Player::One))
}
