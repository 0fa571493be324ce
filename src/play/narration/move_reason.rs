//! Why a strategy makes its move. A strategy records a [`MoveReason`] with each move, and this puts
//! the reason into a clause that follows "Player 1 moves to v".

use super::narrator::StepNarrator;
use crate::game::number::{brief, brief_payoff};
use crate::game::{Number, Phrase, Player, Sentence, sentence};
use crate::strategy::{Decision, MoveReason, Outlook};

impl StepNarrator<'_> {
    /// `None` if the strategy gives no reason, or the value is unknown or not to be revealed.
    pub fn reason_for_move(&self, player: Player, decision: &Decision) -> Option<Sentence> {
        let reason = decision.reason.as_ref()?;
        let value = self.play.value_at(self.play.cursor(), self.play_values?)?;

        let clause = if self.step.tally.decided.is_some() {
            ", though the play is already decided".into()
        } else if self.play.question().is_expected() {
            reason_for_expectation(player, reason, &value)
        } else {
            self.reason_for_probability(player, reason, &value)
        };
        Some(clause)
    }

    /// The clause where `value` is Player 1's winning probability.
    fn reason_for_probability(
        &self,
        player: Player,
        reason: &MoveReason,
        value: &Number,
    ) -> Sentence {
        let words = self.play.question().objective.words();
        let is_gamble = !value.is_int();
        let is_winning = match player {
            Player::One => value.is_one(),
            Player::Two => value.is_zero(),
        };

        let purpose: Sentence = match reason {
            MoveReason::Coin => return ONLY_MOVE.into(),
            MoveReason::Exploit => return best_reply(player),
            MoveReason::Table(outlook) => self.outlook(player, outlook),
            MoveReason::Gain | MoveReason::Aim(_) => match player {
                Player::One => ": it does most for the mean in the long run".into(),
                Player::Two => ": it does least for the mean in the long run".into(),
            },
            MoveReason::Peak => ": this way every sum climbs back, however Player 2 stalls".into(),
            MoveReason::Approach => {
                let or_gamble = if is_gamble { ", or to a gamble worth as much" } else { "" };
                format!(": it is a step closer to {}{or_gamble}", words.goal.of(player)).into()
            }
            MoveReason::Stay => format!(": it stays {}", words.stays_in.of(player)).into(),
            MoveReason::Unfolded if is_winning => match player {
                Player::One => ": from there she can still close in time, whatever happens".into(),
                Player::Two => ": it is a step on the way to an overrun".into(),
            },
            MoveReason::Unfolded | MoveReason::Recovery => {
                let value = Phrase::strong(brief(value));
                return sentence![
                    ": with the window as it stands, that keeps the value at ",
                    value
                ];
            }
            MoveReason::Searched if is_winning => ": with the moves that follow, that wins".into(),
            MoveReason::Searched if is_gamble => Sentence::default(),
            MoveReason::Searched | MoveReason::Hopeless => match player {
                Player::One => ": no move gives her a chance, unless Player 2 errs".into(),
                Player::Two => ": no move gives him a chance, unless Player 1 errs".into(),
            },
        };

        let keeps_value = if is_gamble {
            format!(", which keeps the value at {}", brief(value))
        } else {
            String::new()
        };
        sentence![keeps_value, purpose]
    }

    /// How high the sum will climb after the move, compared with the next best move.
    fn outlook(&self, player: Player, outlook: &Outlook) -> Sentence {
        let words = OutlookWords::of(player);
        let mut clause = sentence![
            ": that way ",
            words.before_peak,
            self.sum(&outlook.peak),
            format!(" within {}", self.duration(outlook.steps)),
        ];
        if let Some(runner_up) = &outlook.runner_up {
            let other_move = self.successor(runner_up.successor);
            let other_peak = self.play.numerals().signed(&runner_up.peak);
            clause.push(sentence![", but by ", other_move, words.before_other_peak, other_peak]);
        }
        let proviso = if outlook.firm { "" } else { words.proviso };
        sentence![clause, proviso]
    }
}

/// The parts of an outlook's clause that differ between the players.
struct OutlookWords {
    before_peak: &'static str,
    before_other_peak: &'static str,
    /// Added if the play can leave the part of the game that the outlook covers.
    proviso: &'static str,
}

impl OutlookWords {
    fn of(player: Player) -> Self {
        match player {
            Player::One => Self {
                before_peak: "she can count on ",
                before_other_peak: " on only ",
                proviso: ", as long as the play stays in this part of the game",
            },
            Player::Two => Self {
                before_peak: "Player 1 gains at most ",
                before_other_peak: " up to ",
                proviso: ", if the play keeps to his plan",
            },
        }
    }
}

/// The clause where `value` is an expected payoff.
fn reason_for_expectation(player: Player, reason: &MoveReason, value: &Number) -> Sentence {
    let purpose = match reason {
        MoveReason::Coin => return ONLY_MOVE.into(),
        MoveReason::Exploit => return best_reply(player),
        MoveReason::Aim(mean) => {
            let mean = brief_payoff(mean);
            match player {
                Player::One => format!(": that way the window reaches a mean of {mean}"),
                Player::Two => format!(": it is his way to hold a window to a mean of {mean}"),
            }
        }
        MoveReason::Approach => {
            ": it is a step closer to where plays pay that, or to a gamble worth as much".into()
        }
        _ => String::new(),
    };
    let value = Phrase::strong(brief_payoff(value));
    sentence![", which keeps the expected payoff at ", value, purpose]
}

/// The clause for a strategy that flips coins, where it has only one move to draw from.
const ONLY_MOVE: &str = ", the only move that keeps the value";

fn best_reply(player: Player) -> Sentence {
    format!(", a best reply to {}'s machine", player.opponent().label()).into()
}
