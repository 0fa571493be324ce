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

/// Everything against which the claims of one reason are checked.
pub struct ClaimSetting<'a> {
    pub solved: SolvedGame<'a>,
    pub start: VertexId,
    /// Player 1's machine and Player 2's, where they have one.
    pub machines: [Option<&'a dyn MealyMachine>; 2],
    /// Other solved games, with which claims compare this one. The checker builds the game and
    /// question that a claim needs, and looks for their equal here.
    pub related: Vec<SolvedGame<'a>>,
    pub hints: &'a Hints,
}

/// A Mealy machine, as far as the checker needs to know it. States are numbered from 0.
pub trait MealyMachine {
    fn initial_state(&self) -> usize;

    /// What the machine does when it meets `vertex` in `state`.
    fn read(&self, state: usize, vertex: VertexId) -> Reading;

    /// The name of each state in which the machine can meet the vertex, with the move that it then
    /// makes.
    fn moves_by_state(&self, vertex: VertexId) -> Vec<(&str, VertexId)>;
}

/// What a machine does on reading a vertex.
#[derive(Clone, Copy)]
pub struct Reading {
    pub next_state: usize,
    /// The machine's move, which is present at its player's own vertices.
    pub output: Option<VertexId>,
}

/// All that the rest of a play depends on.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ProductPosition {
    pub spot: Spot,
    /// The state of each player's machine, or 0 for a player who follows none.
    pub memory: [usize; 2],
}

/// Solutions of linear systems, which are slow to find and quick to check. The checker does not
/// trust them.
#[derive(Clone, Debug, Default)]
pub struct Hints {
    /// Player 1's probability of winning from each position at which a window is open.
    pub worths: FxHashMap<Spot, Number>,
    /// How often a play comes to each position. For a position that the play leaves for good in the
    /// end, this is the expected number of visits. For one where the play settles, it is in
    /// proportion to the other positions there.
    pub visits: FxHashMap<ProductPosition, Number>,
}

impl Hints {
    pub(super) fn worth_of(&self, spot: &Spot) -> Result<&Number, Refusal> {
        self.worths.get(spot).ok_or(Refusal::Failed("a position has no worth"))
    }

    pub(super) fn visits_to(&self, position: &ProductPosition) -> Result<&Number, Refusal> {
        self.visits.get(position).ok_or(Refusal::Failed("a position has no count of visits"))
    }
}

impl ProductPosition {
    /// The position at a vertex with no window open and both machines in state 0.
    pub(super) fn at(vertex: VertexId) -> Self {
        Self { spot: Spot { vertex, window: SpotWindow::None }, memory: [0, 0] }
    }
}

impl<'a> SolvedGame<'a> {
    /// Fails unless the game has this vertex. A claim may name any number as a vertex.
    pub(super) fn ensure_vertex(&self, vertex: VertexId) -> Result<(), Refusal> {
        self.answer(vertex)?;
        Ok(())
    }

    /// Fails unless the walk has a vertex, and the game has all its edges.
    pub(super) fn ensure_walk(&self, walk: &[VertexId]) -> Result<(), Refusal> {
        ensure(!walk.is_empty(), "the walk is empty")?;
        for ends in walk.windows(2) {
            self.edge(ends[0], ends[1])?;
        }
        Ok(())
    }

    pub(super) fn answer(&self, vertex: VertexId) -> Result<&'a VertexAnswer, Refusal> {
        self.answers.get(vertex.index()).ok_or(Refusal::Failed("there is no such vertex"))
    }

    pub(super) fn value(&self, vertex: VertexId) -> Result<&'a Number, Refusal> {
        let answer = self.answer(vertex)?;
        answer.value.as_ref().ok_or(Refusal::Failed("the value is not known"))
    }

    pub(super) fn edge(&self, from: VertexId, to: VertexId) -> Result<&'a Edge, Refusal> {
        self.ensure_vertex(from)?;
        self.game.edge(from, to).ok_or(Refusal::Failed("there is no such edge"))
    }

    /// At each vertex of a walk, the sum so far of the payoffs less `threshold` for each step.
    pub(super) fn sums(
        &self,
        walk: &[VertexId],
        threshold: &Number,
    ) -> Result<Vec<Number>, Refusal> {
        ensure(!walk.is_empty(), "the walk is empty")?;
        let mut sum = Number::ZERO;
        let mut sums = vec![Number::ZERO];
        for ends in walk.windows(2) {
            sum += &self.edge(ends[0], ends[1])?.payoff - threshold;
            sums.push(sum.clone());
        }
        Ok(sums)
    }
}

impl<'a> ClaimSetting<'a> {
    pub(super) fn machine(&self, player: Player) -> Option<&'a dyn MealyMachine> {
        self.machines[player as usize]
    }

    /// The answers to a question about a game, if they are among the related ones.
    pub(super) fn answers_to(
        &self,
        game: &Game,
        question: &Question,
    ) -> Result<SolvedGame<'a>, Refusal> {
        for related in &self.related {
            if related.question == question && related.game == game {
                return Ok(*related);
            }
        }
        Err(Refusal::Failed("the game that the claim compares with was not solved"))
    }
}
