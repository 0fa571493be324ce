//! What is being explained: a verdict, a longer window, or the cost of a move.

use super::phrases::{Writer, her_or_his, when};
use crate::game::number::{brief, brief_payoff};
use crate::game::{Game, Number, Phrase, Player, Sentence, VertexId, sentence};
use crate::solve::{Region, VertexAnswer};
use crate::verify::claims::{MoveCost, MoveEffect, When};

/// A vertex's verdict.
pub fn headline(game: &Game, vertex: VertexId, answer: &VertexAnswer) -> Sentence {
    let strong = |text: &str| Phrase::strong(text);
    let payoff = |payoff: &Number| Phrase::strong(brief_payoff(payoff));
    let verdict = match (&answer.worst_case, &answer.value, answer.region()) {
        (Some(worst), Some(expected), _) if expected == worst => {
            sentence![
                "can expect a payoff of ",
                payoff(expected),
                ", and can secure that whatever chance does."
            ]
        }
        (Some(worst), Some(expected), _) => sentence![
            sentence!["can expect a payoff of ", payoff(expected)],
            format!(
                ". With chance against her, the most that she can secure is {}.",
                brief_payoff(worst)
            )
        ],
        (Some(worst), None, _) => {
            sentence!["secures a payoff of ", payoff(worst), ", and her expectation is unknown."]
        }
        (None, _, Region::Sure) => sentence!["wins ", strong("surely"), ": on every play."],
        (None, _, Region::AlmostSure) => {
            sentence!["wins ", strong("almost surely"), ", but not surely."]
        }
        (None, _, Region::Lost) => sentence!["wins with probability ", strong("0"), "."],
        (None, Some(value), _) => {
            sentence!["wins with probability ", Phrase::strong(brief(value)), "."]
        }
        (None, None, Region::Positive) => {
            sentence!["wins with ", strong("some probability"), " below 1."]
        }
        (None, None, _) => {
            sentence!["does ", strong("not win almost surely"), ", and her chances are unknown."]
        }
    };
    sentence!["From ", game.name_and_words(vertex), ", Player 1 ", verdict]
}

impl Writer<'_> {
    fn value(&self, value: &Number) -> Phrase {
        Phrase::strong(self.question.brief(value))
    }

    /// What the value is a value of.
    fn measure(&self) -> &'static str {
        if self.question.is_expected() { "expected payoff" } else { "chance" }
    }

    pub(super) fn longer_window(
        &self,
        vertex: VertexId,
        value: &Number,
        longer: &Number,
    ) -> Sentence {
        let length = self.question.window as usize;
        sentence![
            sentence![
                "From ",
                self.name(vertex),
                format!(", her {} is ", self.measure()),
                self.value(value)
            ],
            sentence![
                format!(" with {} to a window, and ", self.game.duration(length)),
                self.value(longer)
            ],
            format!(" with {}.", length + 1)
        ]
    }

    /// It starts in lower case, unless it starts with the move.
    pub(super) fn move_cost(&self, cost: &MoveCost) -> Sentence {
        let (from, to) = cost.edge;
        let mover = self.game.owner(from).player().unwrap_or(Player::One);
        let (the_move, their) = (self.route(&[from, to]), her_or_his(mover));
        // He wants a low probability, so to let her win surely where she wins almost surely costs
        // him nothing.
        let keeps_value = |before: &VertexAnswer, after: &VertexAnswer| {
            mover == Player::Two && before.almost_sure && after.sure
        };
        match (&cost.effect, &cost.played) {
            (MoveEffect::AtOnce { before, after }, _) if keeps_value(before, after) => {
                sentence![the_move, " leaves her chance at 1, but ", self.change(before, after)]
            }
            (MoveEffect::AtOnce { before, after }, Some(played)) => sentence![
                sentence![the_move, format!(" is {their} move only"), when(played), ". "],
                if self.question.objective.is_unfolded() {
                    "With no window open, "
                } else {
                    "Taken first, "
                },
                sentence![format!("it would be to {their} cost: "), self.change(before, after)]
            ],
            (MoveEffect::AtOnce { before, after }, None) => {
                // A move that lowers the expectation may be the one that secures the best worst
                // case, so the words name the measure.
                let verdict = if self.question.is_expected() {
                    " is a mistake in expectation: "
                } else {
                    " is a mistake: "
                };
                sentence![self.with_no_window(), the_move, verdict, self.change(before, after)]
            }
            (MoveEffect::EveryTime { vertex, before, after }, played) => {
                let there = if *vertex == from {
                    Sentence::default()
                } else {
                    sentence!["from ", self.name(*vertex), " "]
                };
                let verdict = match played {
                    _ if keeps_value(before, after) => {
                        " changes nothing if taken once. If he takes it every time, ".into()
                    }
                    Some(When::In(_) | When::Sometimes) => {
                        format!(" is {their} move at times, but it will not do every time: ")
                    }
                    _ if mover == Player::One => {
                        " costs nothing if taken once, but taking it every time does: ".into()
                    }
                    _ => " costs him nothing if taken once, but taking it every time does: ".into(),
                };
                let condition = if played.is_none() { self.with_no_window() } else { "" };
                sentence![condition, the_move, verdict, there, self.change(before, after)]
            }
            (MoveEffect::Harmless { .. } | MoveEffect::Unknown, _)
                if self.game.edges_from(from).len() == 1 =>
            {
                sentence![the_move, format!(" is {their} only move here.")]
            }
            (MoveEffect::Harmless { answer }, _) => self.harmless(cost, mover, answer),
            (MoveEffect::Unknown, _) => {
                sentence![the_move, " has a cost that is left open by a limit."]
            }
        }
    }

    /// What the claims under a move's headline take for granted, since they are about a game in
    /// which it is forced.
    pub(super) fn supposition(&self, cost: &MoveCost) -> Sentence {
        let from = cost.edge.0;
        match &cost.effect {
            _ if self.game.edges_from(from).len() == 1 => Sentence::default(),
            MoveEffect::AtOnce { .. } => " Suppose that the play starts with it.".into(),
            MoveEffect::EveryTime { vertex, .. } if *vertex != from => {
                sentence![
                    " Suppose that it is taken every time, and that the play starts at ",
                    self.name(*vertex),
                    "."
                ]
            }
            MoveEffect::EveryTime { .. } | MoveEffect::Harmless { .. } | MoveEffect::Unknown => {
                " Suppose that it is taken every time.".into()
            }
        }
    }

    fn harmless(&self, cost: &MoveCost, mover: Player, answer: &VertexAnswer) -> Sentence {
        let (from, to) = cost.edge;
        let (the_move, their) = (self.route(&[from, to]), her_or_his(mover));
        let counts_windows = self.question.objective.is_unfolded();
        if self.question.objective.winner_at(self.question.is_target(from)).is_some() {
            return sentence![the_move, " changes nothing, since the play is decided by then."];
        }
        let hopeless = match mover {
            Player::One if answer.positive == Some(false) => {
                Some("her chance from here is 0 whatever she does.")
            }
            Player::Two if answer.sure => Some("she wins surely from here whatever he does."),
            Player::One | Player::Two => None,
        };
        match (&cost.played, hopeless) {
            (Some(played), _) if hopeless.is_none() || counts_windows => {
                sentence![
                    the_move,
                    format!(" is {their} "),
                    Phrase::strong("optimal move"),
                    when(played),
                    "."
                ]
            }
            (_, Some(why)) => {
                sentence![
                    self.with_no_window(),
                    the_move,
                    format!(" is no worse than {their} other moves: {why}")
                ]
            }
            (_, None) => {
                let repeated = if counts_windows {
                    ". Taking it every time changes no vertex’s value."
                } else {
                    ", even if taken every time."
                };
                sentence![
                    self.with_no_window(),
                    the_move,
                    " is ",
                    Phrase::strong("just as good"),
                    repeated
                ]
            }
        }
    }

    /// A move's cost is found with no window open, which matters only where the start of a play
    /// counts.
    fn with_no_window(&self) -> &'static str {
        if self.question.objective.is_unfolded() { "with no window open, " } else { "" }
    }

    /// How two answers differ. It ends in a full stop.
    fn change(&self, before: &VertexAnswer, after: &VertexAnswer) -> Sentence {
        match (&before.value, &after.value) {
            (Some(before), Some(after)) if before != after => {
                let verb = if after < before { "falls" } else { "rises" };
                sentence![
                    format!("her {} {verb} from ", self.measure()),
                    self.value(before),
                    " to ",
                    self.value(after),
                    "."
                ]
            }
            _ if after.sure && before.almost_sure => {
                sentence![
                    "she then wins ",
                    Phrase::strong("surely"),
                    ", and not just almost surely."
                ]
            }
            _ if after.sure => sentence!["she then wins ", Phrase::strong("surely"), "."],
            _ if after.almost_sure && before.sure => {
                sentence!["she then wins only ", Phrase::strong("almost surely"), "."]
            }
            _ if after.almost_sure => {
                sentence!["she then wins ", Phrase::strong("almost surely"), "."]
            }
            _ => "she no longer wins almost surely.".into(),
        }
    }
}
