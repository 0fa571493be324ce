//! A task's answer as a paragraph, for a step that has no words of its own for it.
//!
//! The paragraphs hold facts, so the solver fills in the answer for the game as the reader has it.

use super::syntax::{Fact, PayoffGoal, Task};
use super::text::{Paragraph, Piece};

impl Task {
    /// What the task's author is told of its answer, where the solver can put that in words.
    pub fn solution(&self) -> Option<Paragraph> {
        match self {
            Self::Beat
            | Self::Play(_)
            | Self::Regions
            | Self::Payoff { goal: PayoffGoal::Any(_), .. } => None,
            Self::Build { player, .. } => Some(with_full_stop(vec![
                words("States that are known to suffice: "),
                fact(Fact::fewest_states(*player)),
            ])),
            Self::Mark(_)
            | Self::LeastWindow(_)
            | Self::Values(_)
            | Self::Payoff { goal: PayoffGoal::Least, .. } => Some(self.default_moral()),
        }
    }

    /// What is said once the task is answered, unless the step has a `!` paragraph.
    pub fn default_moral(&self) -> Paragraph {
        with_full_stop(match self {
            Self::Mark(set) => vec![words("The answer is "), fact(set.to_fact())],
            Self::LeastWindow(start) => {
                vec![words("The least window is "), fact(Fact::least_window(start))]
            }
            Self::Payoff { from, to, start, goal: PayoffGoal::Least } => {
                vec![words("The least payoff is "), fact(Fact::least_payoff(from, to, start))]
            }
            Self::Payoff { start, goal: PayoffGoal::Any(_), .. } => vec![
                words("From "),
                Piece::Vertex(start.clone()),
                words(" Player 1 now wins "),
                fact(Fact::wins(start)),
            ],
            Self::Values(names) => list_of_values(names),
            Self::Beat => {
                vec![words("If even one play beats a machine, that machine does not win surely")]
            }
            Self::Play(_) => vec![words("You have done what the task asked")],
            Self::Regions => vec![words("The canvas now shows each vertex’s region")],
            Self::Build { .. } => {
                vec![words("The solver’s machine is drawn, with its moves on the game")]
            }
        })
    }
}

/// `a is worth …, b is worth …`
fn list_of_values(names: &[String]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for name in names {
        if !pieces.is_empty() {
            pieces.push(words(", "));
        }
        pieces.extend([Piece::Vertex(name.clone()), words(" is worth "), fact(Fact::value(name))]);
    }
    pieces
}

fn with_full_stop(mut pieces: Vec<Piece>) -> Paragraph {
    pieces.push(words("."));
    Paragraph { is_list_item: false, pieces }
}

fn words(text: &str) -> Piece {
    Piece::Words(text.into())
}

fn fact(query: Fact) -> Piece {
    Piece::Fact { query, claim: None }
}
