//! Where the play stands, told by the mean of its payoffs so far. This is for questions that follow
//! no window against a threshold.

use super::narrator::StepNarrator;
use crate::game::number::brief_payoff;
use crate::game::{Number, Phrase, PlayPayoff, Sentence, sentence};

impl StepNarrator<'_> {
    pub fn mean_so_far(&self) -> Sentence {
        let cursor = self.play.cursor();
        let Some(mean) = self.play.mean_at(cursor) else {
            return sentence!["The play starts at ", self.name_at_step(0), "."];
        };

        let duration = self.play.game().duration(cursor);
        let total = self.play.numerals().signed(&self.step.total);
        let mut position = sentence![
            format!("After {duration} the payoffs add up to {total}"),
            ": a mean of ",
            Phrase::strong(brief_payoff(&mean)),
            self.comparison_with_threshold(&mean),
            ".",
        ];
        if let Some(window) = self.latest_full_window() {
            position.push(window);
        }
        position
    }

    /// A clause to follow the mean, which is empty if the question has no threshold.
    fn comparison_with_threshold(&self, mean: &Number) -> String {
        let question = self.play.question();
        if !question.has_threshold() {
            return String::new();
        }
        let threshold = brief_payoff(&question.threshold);
        if *mean >= question.threshold {
            format!(", which reaches the threshold of {threshold}")
        } else {
            format!(", below the threshold of {threshold}")
        }
    }

    /// The best mean within the window of full length that ends at the cursor, if there is one and
    /// plays are paid by such windows.
    fn latest_full_window(&self) -> Option<Sentence> {
        let question = self.play.question();
        let length = match question.expected_payoff()? {
            PlayPayoff::FixedWindows => question.window as usize,
            PlayPayoff::BoundedWindows | PlayPayoff::Mean => return None,
        };
        let opening = self.play.cursor().checked_sub(length)?;

        let window = &self.play.steps()[opening..];
        let mean_after =
            |steps: usize| (&window[steps].total - &window[0].total) / Number::from(steps);
        let best_mean = (1..=length).map(mean_after).max().unwrap_or_default();
        Some(sentence![
            " The window that opened at ",
            self.name_at_step(opening),
            " reached a mean of ",
            Phrase::strong(brief_payoff(&best_mean)),
            " at best.",
        ])
    }

    fn name_at_step(&self, step: usize) -> Phrase {
        let vertex = self.play.steps()[step].vertex;
        Phrase::name(self.play.game().name(vertex))
    }
}
