//! A game's answers and both players' optimal machines, from which reasons are read.
//!
//! Finding the machines is the slow part of a reason, so one [`BestPlay`] serves every reason about
//! the same game and question.

use serde::{Deserialize, Serialize};

use super::optimal_move::OptimalMove;
use super::play_objective::{PlayObjective, winner_at};
use crate::game::number::grouped;
use crate::game::{Game, Limit, Player, Question, VertexId};
use crate::solve::{SolveError, VertexAnswer, solve_as_gains};
use crate::strategy::{
    Effort, Machine, Smallest, StateId, StrategyError, Values, after_every_history_for_values,
    smallest_for_values,
};
use crate::verify::claims::{EdgeEnds, MealyMachine, PlayedMove, Reading, When};

/// The answers and the optimal machines for one game and question.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BestPlay {
    answers: Vec<VertexAnswer>,
    /// Player 1's and Player 2's. He may have none under `bounded`, and either may have none past a
    /// limit.
    machines: [Option<Smallest>; 2],
    /// Why an answer or a machine is missing.
    pub limit: Option<Limit>,
    /// Whether the machines are the ones that users are shown, so that a caption may name their
    /// states.
    is_on_show: bool,
}

impl BestPlay {
    /// Finds the machines that the page plays and draws, which are optimal after every history.
    pub fn new(game: &Game, question: &Question) -> Result<Self, SolveError> {
        let effort = Effort::suited_to(game);
        let search = |values: &Values, player| {
            after_every_history_for_values(game, question, values, player, effort)
        };
        let best = Self::from_search(game, question, &search)?;
        Ok(Self { is_on_show: true, ..best })
    }

    /// Finds small machines that are optimal from the start of a play, for a reason that does not
    /// show them.
    pub fn quick(game: &Game, question: &Question) -> Result<Self, SolveError> {
        let search = |values: &Values, player| {
            smallest_for_values(game, question, values, player, Effort::QUICK)
        };
        Self::from_search(game, question, &search)
    }

    fn from_search(
        game: &Game,
        question: &Question,
        search: &dyn Fn(&Values, Player) -> Result<Smallest, StrategyError>,
    ) -> Result<Self, SolveError> {
        let solution = solve_as_gains(game, question)?;
        let values = Values::of_solution(&solution);
        let mut best = Self {
            limit: solution.limit,
            answers: solution.into_vertices(),
            machines: [None, None],
            is_on_show: false,
        };
        let Ok(values) = values else { return Ok(best) };

        for player in [Player::One, Player::Two] {
            match search(&values, player) {
                Ok(found) => best.machines[player as usize] = Some(found),
                Err(StrategyError::NeedsInfiniteMemory) => {}
                Err(StrategyError::Solve(SolveError::Limit(limit))) => best.limit = Some(limit),
                Err(StrategyError::Solve(internal)) => return Err(internal),
            }
        }
        Ok(best)
    }

    pub(super) fn is_on_show(&self) -> bool {
        self.is_on_show
    }

    /// Gives a player the machine that is best for another question.
    pub(super) fn take_machine(&mut self, player: Player, mut other: Self) {
        self.machines[player as usize] = other.machines[player as usize].take();
    }

    pub(super) fn answers(&self) -> &[VertexAnswer] {
        &self.answers
    }

    /// The solver's answer at a vertex.
    pub fn answer(&self, vertex: VertexId) -> &VertexAnswer {
        &self.answers[vertex.index()]
    }

    /// The player's machine, with what is known about its size. `None` if none was found.
    pub fn smallest(&self, player: Player) -> Option<&Smallest> {
        self.machines[player as usize].as_ref()
    }

    pub(super) fn machine(&self, player: Player) -> Option<&Machine> {
        self.smallest(player).map(|found| &found.machine)
    }

    /// How much memory the player needs in this game, in whole sentences.
    pub fn memory_in_words(&self, player: Player) -> String {
        let who = player.label();
        let Some(found) = self.smallest(player) else {
            return match self.limit {
                Some(limit) => format!("Finding {who}’s machine would go {limit}."),
                None => format!(
                    "No machine was found for {who}. He plays in ever longer phases, or flips \
                     coins."
                ),
            };
        };
        if found.machine.states.len() != 1 || found.difficulty.is_some() {
            return format!("{who}’s machine has {}.", found.size_in_words());
        }

        let their = if player == Player::One { "her" } else { "his" };
        let comparison = match found.constructed {
            Some(states) if states > 1 => {
                format!(" The construction uses {} states.", grouped(states))
            }
            _ => String::new(),
        };
        format!("{who} needs none: {their} move depends only on where the play is.{comparison}")
    }

    /// The moves to mark on the game. None is marked where its player has nothing left to play for.
    pub fn moves(&self, game: &Game, question: &Question) -> Vec<OptimalMove> {
        let mut moves = Vec::new();
        for vertex in game.vertices() {
            if let Some(player) = game.owner(vertex).player()
                && self.has_something_to_play_for(question, player, vertex)
            {
                moves.extend(self.moves_at(game, vertex));
            }
        }
        moves
    }

    fn has_something_to_play_for(
        &self,
        question: &Question,
        player: Player,
        vertex: VertexId,
    ) -> bool {
        // An open window can change the value at any vertex, and an expectation has no winner.
        if PlayObjective::of(question).one_window_decides() || question.is_expected() {
            return true;
        }
        if winner_at(question, vertex).is_some() {
            return false;
        }
        let answer = self.answer(vertex);
        match player {
            Player::One => answer.positive == Some(true),
            Player::Two => !answer.sure,
        }
    }

    /// When the edge's player takes it, if ever. States are named only if their machine is on show.
    pub(super) fn played(&self, game: &Game, edge: EdgeEnds) -> Option<PlayedMove> {
        let (from, to) = edge;
        let optimal = self.moves_at(game, from).into_iter().find(|optimal| optimal.to == to)?;
        let when = match optimal.when {
            When::In(_) if !self.is_on_show => When::Sometimes,
            when => when,
        };
        Some(PlayedMove { edge, when })
    }

    /// The moves of best play at a vertex. A player who has no machine may take any edge that keeps
    /// the value, unless the machine is missing because of a limit.
    pub fn moves_at(&self, game: &Game, from: VertexId) -> Vec<OptimalMove> {
        let Some(player) = game.owner(from).player() else { return Vec::new() };
        if let Some(machine) = self.machine(player) {
            return OptimalMove::of_machine(machine, from);
        }
        if self.limit.is_some() {
            return Vec::new();
        }

        let successors = game.edges_from(from).iter().map(|edge| edge.to);
        let keeping_value: Vec<_> = successors.filter(|&to| self.keeps_value(from, to)).collect();
        let when = if keeping_value.len() == 1 { When::Always } else { When::Sometimes };
        keeping_value
            .into_iter()
            .map(|to| OptimalMove { player, from, to, when: when.clone() })
            .collect()
    }

    /// Whether the two ends of an edge have the same value.
    pub(super) fn keeps_value(&self, from: VertexId, to: VertexId) -> bool {
        self.answer(to).value == self.answer(from).value
    }
}

/// Lets the checker, which knows nothing of `strategy/`, run a machine.
impl MealyMachine for Machine {
    fn initial_state(&self) -> usize {
        self.initial.index()
    }

    fn read(&self, state: usize, vertex: VertexId) -> Reading {
        let transition = self.transition_or_initial(StateId::new(state), vertex);
        Reading { next_state: transition.next.index(), output: transition.output }
    }

    fn moves_by_state(&self, vertex: VertexId) -> Vec<(&str, VertexId)> {
        let moves = Machine::moves_by_state(self, vertex).into_iter();
        moves.map(|(state, to)| (self.state(state).name.as_str(), to)).collect()
    }
}
