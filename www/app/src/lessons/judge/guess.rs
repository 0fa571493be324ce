//! Judges a guess at hidden answers.
//!
//! The verdict says which of the marked vertices are right, and whether any is missing. It never
//! names or counts the missing ones, and never gives a true value or region.

use casement::internal::game::number::counted;
use casement::internal::game::{Game, Phrase, Question, Sentence, VertexId, sentence};
use casement::internal::solve::Solution;

use super::claim::{MarkErrors, VertexClaim, parse_value, value_description};
use crate::lessons::syntax::WinningSet;

/// What the marked vertices are said to have in common.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Claim {
    #[default]
    Sure,
    AlmostSure,
    Positive,
    Lost,
    /// The value that is typed.
    Value,
}

impl Claim {
    const ALL: [Self; 5] = [Self::Sure, Self::AlmostSure, Self::Positive, Self::Lost, Self::Value];

    /// The claims that make sense for the question. An expectation has no regions.
    pub fn offered(question: &Question) -> &'static [Self] {
        if question.is_expected() { &[Self::Value] } else { &Self::ALL }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Sure => "Player 1 wins surely",
            Self::AlmostSure => "Player 1 wins almost surely, or surely",
            Self::Positive => "Player 1 wins with a probability above 0",
            Self::Lost => "Player 1 wins with probability 0",
            Self::Value => "The value is…",
        }
    }
}

/// A guess as the reader has entered it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Guess {
    pub claim: Claim,
    /// The text of the field that goes with [`Claim::Value`].
    pub value: String,
    /// The names of the marked vertices.
    pub marked: Vec<String>,
}

/// Whether a guess is right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GuessVerdict {
    pub right: bool,
    pub words: Sentence,
    /// For each marked vertex, whether the claim holds there. Empty if nothing could be checked.
    pub holds: Vec<bool>,
}

impl GuessVerdict {
    fn unchecked(why: impl Into<Sentence>) -> Self {
        Self { right: false, words: why.into(), holds: Vec::new() }
    }
}

impl Guess {
    /// Judges the guess against `solution`, which must be that of `game` and `question`.
    pub fn judge(&self, game: &Game, question: &Question, solution: &Solution) -> GuessVerdict {
        let Some(claim) = self.vertex_claim(question) else {
            let wanted = value_description(question);
            return GuessVerdict::unchecked(format!("Mark a vertex, and give it {wanted}."));
        };

        let answers = solution.vertices();
        if answers.iter().any(|answer| claim.holds(answer).is_none()) {
            let why = "This cannot be checked, since the game is past a limit of the solver.";
            return GuessVerdict::unchecked(why);
        }

        let holds_at = |vertex: VertexId| claim.is_confirmed_by(&answers[vertex.index()]);
        let errors = MarkErrors::find(game, &self.marked, holds_at);
        let marked = self.marked.iter().filter_map(|name| game.find(name));
        let holds: Vec<_> = marked.map(holds_at).collect();

        // A value is claimed of the marked vertices alone, so none can be missing.
        let asks_for_all = self.claim != Claim::Value;
        let is_complete = !asks_for_all || errors.missing.is_empty();

        let mut words = about_marked(game, &errors.extra, holds.len());
        if asks_for_all {
            words.push(about_unmarked(is_complete, holds.len()));
        }
        GuessVerdict { right: errors.extra.is_empty() && is_complete, words, holds }
    }

    /// What is said of each marked vertex. `None` if a guess at a value lacks a number or a mark.
    fn vertex_claim(&self, question: &Question) -> Option<VertexClaim> {
        match self.claim {
            Claim::Sure => Some(VertexClaim::InSet(WinningSet::Sure)),
            Claim::AlmostSure => Some(VertexClaim::InSet(WinningSet::AlmostSure)),
            Claim::Positive => Some(VertexClaim::InSet(WinningSet::Positive)),
            Claim::Lost => Some(VertexClaim::InSet(WinningSet::Lost)),
            Claim::Value if self.marked.is_empty() => None,
            Claim::Value => parse_value(question, &self.value).map(VertexClaim::HasValue),
        }
    }
}

fn about_marked(game: &Game, wrong: &[VertexId], marked_count: usize) -> Sentence {
    match *wrong {
        [] if marked_count == 0 => Sentence::default(),
        [] => "It holds wherever you marked. ".into(),
        [only] => sentence!["It does not hold at ", Phrase::name(game.name(only)), ". "],
        _ => {
            let marked = counted(marked_count, "vertex", "vertices");
            format!("It fails at {} of the {marked} that you marked. ", wrong.len()).into()
        }
    }
}

fn about_unmarked(is_complete: bool, marked_count: usize) -> &'static str {
    if !is_complete {
        "At least one vertex is missing."
    } else if marked_count == 0 {
        "It holds nowhere."
    } else {
        "No vertex is missing."
    }
}
