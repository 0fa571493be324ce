//! Both players' optimal machines, from which reasons are read.

use serde::{Deserialize, Serialize};

use crate::game::number::grouped;
use crate::game::{Game, Limit, Player, Question, VertexId};
use crate::solve::{SolveError, VertexAnswer, solve};
use crate::strategy::{
    Effort, Machine, Smallest, StateId, StrategyError, smallest_with, unforgiving,
};
use crate::verify::claims::{EdgeEnds, Plan, PlayedMove, Reading, When};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BestPlay {
    answers: Vec<VertexAnswer>,
    /// Hers and his. He may have none under `bounded`, and either may have none past a limit.
    machines: [Option<Smallest>; 2],
    /// Why an answer or a machine is missing.
    pub limit: Option<Limit>,
    /// Whether the machines are the ones that users are shown, so that a caption may name their
    /// states.
    is_on_show: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct OptimalMove {
    pub player: Player,
    pub from: VertexId,
    pub to: VertexId,
    pub when: When,
}

impl OptimalMove {
    /// What a machine plays at a vertex, and in which of its states.
    pub fn of_machine(machine: &Machine, from: VertexId) -> Vec<Self> {
        let moves = machine.moves_at(from);
        let states = |to| {
            machine
                .states_playing(from, to)
                .map(|state| machine.state(state).name.clone())
                .collect()
        };
        let when = |to| if moves.len() == 1 { When::Always } else { When::In(states(to)) };
        moves.iter().map(|&to| Self { player: machine.player, from, to, when: when(to) }).collect()
    }

    /// What to write beside the edge.
    pub fn label(&self) -> Option<String> {
        const MOST_NAMED: usize = 3;
        const MOST_LETTERS: usize = 5;
        match &self.when {
            When::Always => None,
            When::In(states)
                if states.len() <= MOST_NAMED || states.concat().len() <= MOST_LETTERS =>
            {
                Some(format!("in {}", states.join(" ")))
            }
            When::In(states) => Some(format!("in {} states", states.len())),
            When::Sometimes => Some("at times".into()),
        }
    }
}

impl BestPlay {
    /// With the machines that the page plays and draws, which are optimal after every history.
    pub fn new(game: &Game, question: &Question) -> Result<Self, SolveError> {
        let effort = Effort::suited_to(game);
        let best = Self::from_search(game, question, &|player| {
            unforgiving(game, question, player, effort)
        })?;
        Ok(Self { is_on_show: true, ..best })
    }

    /// With small machines that are optimal from the start of a play, for a reason that does not
    /// show them.
    pub fn quick(game: &Game, question: &Question) -> Result<Self, SolveError> {
        Self::from_search(game, question, &|player| {
            smallest_with(game, question, player, Effort::QUICK)
        })
    }

    fn from_search(
        game: &Game,
        question: &Question,
        search: &dyn Fn(Player) -> Result<Smallest, StrategyError>,
    ) -> Result<Self, SolveError> {
        let solution = solve(game, question)?;
        let limit = solution.limit;
        let mut best = Self {
            answers: solution.into_vertices(),
            machines: [None, None],
            limit,
            is_on_show: false,
        };
        for player in [Player::One, Player::Two].into_iter().filter(|_| limit.is_none()) {
            match search(player) {
                Ok(found) => best.machines[player as usize] = Some(found),
                Err(StrategyError::Unending) => {}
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

    pub fn answer(&self, vertex: VertexId) -> &VertexAnswer {
        &self.answers[vertex.index()]
    }

    pub fn smallest(&self, player: Player) -> Option<&Smallest> {
        self.machines[player as usize].as_ref()
    }

    /// How much memory the player needs in this game, in whole sentences.
    pub fn memory_in_words(&self, player: Player) -> String {
        let (who, their) = (player.label(), if player == Player::One { "her" } else { "his" });
        match (self.smallest(player), self.limit) {
            (Some(found), _) if found.machine.states.len() == 1 && found.difficulty.is_none() => {
                let larger = found.constructed.filter(|&states| states > 1);
                let beside = larger
                    .map(|states| format!(" The construction uses {} states.", grouped(states)));
                format!(
                    "{who} needs none: the vertex alone decides {their} move.{}",
                    beside.unwrap_or_default()
                )
            }
            (Some(found), _) => format!("{who}’s machine has {}.", found.size_in_words()),
            (None, Some(limit)) => format!("Finding {who}’s machine would go {limit}."),
            (None, None) => format!(
                "No machine was found for {who}. He plays in ever longer phases, or flips coins."
            ),
        }
    }

    pub(super) fn machine(&self, player: Player) -> Option<&Machine> {
        self.smallest(player).map(|found| &found.machine)
    }

    /// The moves to mark on the game. None is marked where its player has nothing left to play for.
    pub fn moves(&self, game: &Game, question: &Question) -> Vec<OptimalMove> {
        let has_hope = |player: Player, vertex: VertexId| {
            let answer = self.answer(vertex);
            let is_open = question.objective.winner_at(question.is_target(vertex)).is_none();
            // An open window can give a player hope at any vertex.
            question.objective.is_unfolded()
                || question.is_expected()
                || is_open
                    && if player == Player::One {
                        answer.positive == Some(true)
                    } else {
                        !answer.sure
                    }
        };
        let at = |vertex| {
            game.owner(vertex).player().filter(|&player| has_hope(player, vertex)).map(|_| vertex)
        };
        game.vertices().filter_map(at).flat_map(|vertex| self.moves_at(game, vertex)).collect()
    }

    /// When the edge's player takes it, if ever. States are named only if their machine is on show.
    pub(super) fn played(&self, game: &Game, edge: EdgeEnds) -> Option<PlayedMove> {
        let known = self.moves_at(game, edge.0).into_iter().find(|known| known.to == edge.1)?;
        let when = match known.when {
            When::In(_) if !self.is_on_show => When::Sometimes,
            when => when,
        };
        Some(PlayedMove { edge, when })
    }

    pub fn moves_at(&self, game: &Game, from: VertexId) -> Vec<OptimalMove> {
        let Some(player) = game.owner(from).player() else { return Vec::new() };
        if let Some(machine) = self.machine(player) {
            return OptimalMove::of_machine(machine, from);
        }
        let successors =
            game.edges_from(from).iter().map(|edge| edge.to).filter(|_| self.limit.is_none());
        let moves: Vec<_> =
            successors.filter(|&to| self.answer(to).value == self.answer(from).value).collect();
        let when = if moves.len() == 1 { When::Always } else { When::Sometimes };
        moves.iter().map(|&to| OptimalMove { player, from, to, when: when.clone() }).collect()
    }
}

impl Plan for Machine {
    fn initial_state(&self) -> usize {
        self.initial.index()
    }

    fn read(&self, state: usize, vertex: VertexId) -> Reading {
        let transition = self.transition_or_afresh(StateId::new(state), vertex);
        Reading { next_state: transition.next.index(), output: transition.output }
    }

    fn moves_by_state(&self, vertex: VertexId) -> Vec<(&str, VertexId)> {
        let in_state = |state| {
            Some((self.state(state).name.as_str(), self.transition(state, vertex)?.output?))
        };
        (0..self.states.len()).map(StateId::new).filter_map(in_state).collect()
    }
}
