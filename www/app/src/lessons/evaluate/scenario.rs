//! The game and question that a query is about, with the lookups and solving that all queries need.

use casement::internal::game::{Game, Limit, Number, Phrase, Question, Sentence, VertexId};
use casement::internal::reason::{BestPlay, Reason, explain};
use casement::internal::solve::{Solution, VertexAnswer, solve};

use crate::lessons::syntax::VertexName;

/// Why something cannot be worked out for this game, without a capital or a full stop.
pub type Cause = String;

/// The reader's game and question, or a variant of them.
#[derive(Clone)]
pub struct Scenario {
    pub game: Game,
    pub question: Question,
}

impl Scenario {
    pub fn new(game: &Game, question: &Question) -> Self {
        Self { game: game.clone(), question: question.clone() }
    }

    pub fn vertex(&self, name: &VertexName) -> Result<VertexId, Cause> {
        name.find_in(&self.game).ok_or_else(|| format!("the game has no vertex {name}"))
    }

    pub fn vertices(&self, names: &[VertexName]) -> Result<Vec<VertexId>, Cause> {
        names.iter().map(|name| self.vertex(name)).collect()
    }

    /// The vertex's name, for use in a sentence.
    pub fn name(&self, vertex: VertexId) -> Phrase {
        Phrase::name(self.game.name(vertex))
    }

    pub fn successors(&self, vertex: VertexId) -> impl Iterator<Item = VertexId> {
        self.game.edges_from(vertex).iter().map(|edge| edge.to)
    }

    /// Solves the game. It is an error if a limit leaves any value open.
    pub fn solve(&self) -> Result<Solution, Cause> {
        let solution = solve(&self.game, &self.question).map_err(|error| error.to_string())?;
        match solution.limit {
            Some(limit) => Err(too_large(limit)),
            None => Ok(solution),
        }
    }

    /// Solves the game, and returns the answer at one vertex.
    pub fn answer_at(&self, name: &VertexName) -> Result<VertexAnswer, Cause> {
        let vertex = self.vertex(name)?;
        let mut answers = self.solve()?.into_vertices();
        Ok(answers.swap_remove(vertex.index()))
    }

    /// The reason for the answer at one vertex.
    pub fn reason(&self, vertex: VertexId) -> Result<Reason, Cause> {
        let Self { game, question } = self;
        let best_play = BestPlay::quick(game, question).map_err(|error| error.to_string())?;
        Ok(explain(game, question, &best_play, vertex))
    }

    /// Fails if the question is for an expected payoff, where nobody wins or loses.
    pub fn require_winning_question(&self) -> Result<(), Cause> {
        if self.question.is_expected() {
            let cause = "this is about winning, and the question is now for an expected payoff";
            return Err(cause.into());
        }
        Ok(())
    }
}

/// The value in an answer from [`Scenario::solve`], which leaves none open.
pub fn known_value(answer: &VertexAnswer) -> Number {
    answer.value.clone().unwrap_or_default()
}

/// Writes `a → b → c`.
pub fn path_sentence(game: &Game, path: &[VertexId]) -> Sentence {
    let mut sentence = Sentence::default();
    for (index, &vertex) in path.iter().enumerate() {
        if index > 0 {
            sentence.push(" → ");
        }
        sentence.push(Phrase::name(game.name(vertex)));
    }
    sentence
}

pub(super) fn too_large(limit: Limit) -> Cause {
    format!("the game is {limit}")
}

/// The cause for a fact, a set or a modifier that could not be parsed.
pub(super) fn not_known(written: &str) -> Cause {
    format!("the lesson asks for “{written}”, which is not known")
}
