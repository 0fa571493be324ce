//! What a reason says of the parts that it leaves out.

use super::phrases::ReasonWriter;
use crate::game::Sentence;
use crate::game::number::{brief_payoff, counted};
use crate::reason::data::Reason;
use crate::reason::findings::Omission;

impl ReasonWriter<'_> {
    /// The sentences that list the omissions. `None` if nothing is left out.
    pub fn summary(&self, omissions: &[Omission]) -> Option<Sentence> {
        if omissions.is_empty() {
            return None;
        }
        let sentences: Vec<_> = omissions.iter().map(|omission| self.omission(omission)).collect();
        Some(format!("This is a summary. {}", sentences.join(" ")).into())
    }

    fn omission(&self, omission: &Omission) -> String {
        let statements = |count| counted(count, "statement or example", "statements or examples");
        match omission {
            Omission::LongExample(steps) => {
                format!("An example play of {} is too long to plot.", self.game.duration(*steps))
            }
            Omission::SlowestWindow => "The slowest window is too long to plot.".into(),
            Omission::TypicalLap(payoff) => format!(
                "It has no example play that pays {}: a lap with each edge in its long-run share \
                 would take more than {}.",
                brief_payoff(payoff),
                self.game.duration(Reason::MOST_STEPS)
            ),
            Omission::Gambles(count) => {
                format!("The value rests on {}.", counted(*count, "more gamble", "more gambles"))
            }
            Omission::Payoffs(count) => format!(
                "It says where plays settle only for the highest and the lowest payoffs. The \
                 sum has the {} too.",
                counted(*count, "other payoff", "other payoffs")
            ),
            Omission::TooLarge => {
                "The rest has too many positions, or windows too long, to follow.".into()
            }
            Omission::Limit(limit) => format!("Working out the rest would go {limit}."),
            Omission::TooLargeToCheck(count) => {
                format!("It leaves out {}, too large to check.", statements(*count))
            }
            Omission::FailedCheck(count) => {
                format!(
                    "It leaves out {} that failed the check. That is a fault in Casement.",
                    statements(*count)
                )
            }
        }
    }
}
