//! What claims are about: a solved game, a start, and the players' machines.

use rustc_hash::FxHashMap;

use super::refusal::{Refusal, ensure};
use super::{Spot, SpotWindow};
use crate::game::{Edge, Game, Number, Player, Question, VertexId};
use crate::verify::VertexAnswer;

/// A game and a question, with the solver's answer for each vertex.
#[derive(Clone, Copy)]
pub struct SolvedGame<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub answers: &'a [VertexAnswer],
}

pub struct Setting<'a> {
    pub solved: SolvedGame<'a>,
    pub start: VertexId,
    /// Her machine and his.
    pub plans: [Option<&'a dyn Plan>; 2],
    /// Other games that claims compare this one with. The checker picks the one that a claim needs
    /// by its content.
    pub related: Vec<SolvedGame<'a>>,
    pub hints: &'a Hints,
}

/// A Mealy machine, as far as the checker needs to know it. States are numbered from 0.
pub trait Plan {
    fn initial_state(&self) -> usize;

    fn read(&self, state: usize, vertex: VertexId) -> Reading;

    /// The name of each state in which the machine can meet the vertex, with the move that it then
    /// makes.
    fn moves_by_state(&self, vertex: VertexId) -> Vec<(&str, VertexId)>;
}

/// What a machine does on reading a vertex.
#[derive(Clone, Copy)]
pub struct Reading {
    pub next_state: usize,
    /// Present at its player's own vertices.
    pub output: Option<VertexId>,
}

/// All that the rest of a play depends on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Position {
    pub spot: Spot,
    /// The states of her machine and his. It is 0 for a player who is not bound to one.
    pub memory: [usize; 2],
}

/// Solutions of linear systems, which are slow to find and quick to check. The checker does not
/// trust them.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    /// Her probability of winning from each position at which a window is open.
    pub worths: FxHashMap<Spot, Number>,
    /// How often a play comes to each position: on average, if it leaves it for good in the end,
    /// and otherwise in proportion to the other positions where it settles.
    pub visits: FxHashMap<Position, Number>,
}

impl Position {
    pub(super) fn at(vertex: VertexId) -> Self {
        Self { spot: Spot { vertex, window: SpotWindow::None }, memory: [0, 0] }
    }
}

impl<'a> SolvedGame<'a> {
    pub(super) fn answer(&self, vertex: VertexId) -> Result<&'a VertexAnswer, Refusal> {
        self.answers.get(vertex.index()).ok_or(Refusal::Failed("there is no such vertex"))
    }

    pub(super) fn value(&self, vertex: VertexId) -> Result<&'a Number, Refusal> {
        self.answer(vertex)?.value.as_ref().ok_or(Refusal::Failed("the value is not known"))
    }

    pub(super) fn edge(&self, from: VertexId, to: VertexId) -> Result<&'a Edge, Refusal> {
        self.answer(from)?;
        self.game.edge(from, to).ok_or(Refusal::Failed("there is no such edge"))
    }

    /// At each vertex of a walk, the sum so far of the payoffs less `bar` a step.
    pub(super) fn sums(&self, walk: &[VertexId], bar: &Number) -> Result<Vec<Number>, Refusal> {
        ensure(!walk.is_empty(), "the walk is empty")?;
        let mut sum = Number::ZERO;
        let mut sums = vec![Number::ZERO];
        for ends in walk.windows(2) {
            sum += &self.edge(ends[0], ends[1])?.payoff - bar;
            sums.push(sum.clone());
        }
        Ok(sums)
    }
}

impl<'a> Setting<'a> {
    pub(super) fn plan(&self, player: Player) -> Option<&'a dyn Plan> {
        self.plans[player as usize]
    }

    /// The answers to a question about a game, if they are among the related ones.
    pub(super) fn answers_to(
        &self,
        game: &Game,
        question: &Question,
    ) -> Result<SolvedGame<'a>, Refusal> {
        let found = self
            .related
            .iter()
            .find(|related| related.question == question && related.game == game);
        found
            .copied()
            .ok_or(Refusal::Failed("the game that the claim compares with was not solved"))
    }
}
