//! The mean of a play's payoffs so far, for questions that follow no window against a threshold.

use super::Play;
use crate::game::number::brief_payoff;
use crate::game::{Number, Phrase, PlayPayoff, Sentence, sentence};

impl Play {
    /// None at the start, and beyond the end.
    pub fn mean_at(&self, step: usize) -> Option<Number> {
        self.steps()
            .get(step)
            .filter(|_| step > 0)
            .map(|reached| &reached.total / Number::from(step))
    }

    /// Where the play stands at the cursor.
    pub(super) fn mean_so_far(&self) -> Sentence {
        let (step, question) = (self.cursor(), self.question());
        let name = |step: usize| Phrase::name(self.game().name(self.steps()[step].vertex));
        let Some(mean) = self.mean_at(step) else {
            return sentence!["The play starts at ", name(0), "."];
        };
        let side = match &question.threshold {
            _ if !question.has_threshold() => String::new(),
            threshold if mean >= *threshold => {
                format!(", which reaches the threshold of {}", brief_payoff(threshold))
            }
            threshold => format!(", below the threshold of {}", brief_payoff(threshold)),
        };
        let total = format!(
            "After {} the payoffs add up to {}",
            self.game().duration(step),
            self.numerals().signed(&self.current().total)
        );
        let mut said =
            sentence![total, ": a mean of ", Phrase::strong(brief_payoff(&mean)), side, "."];
        let has_length = question.expected_payoff() == Some(PlayPayoff::FixedWindows);
        if let Some(opening) = step.checked_sub(question.window as usize).filter(|_| has_length) {
            let window = &self.steps()[opening..=step];
            let means = (1..window.len())
                .map(|count| (&window[count].total - &window[0].total) / Number::from(count));
            let best = Phrase::strong(brief_payoff(&means.max().unwrap_or_default()));
            said.push(sentence![
                " The window that opened at ",
                name(opening),
                " reached a mean of ",
                best,
                " at best."
            ]);
        }
        said
    }
}
