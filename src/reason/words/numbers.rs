//! The sums that give a value: of a gamble, and of an expectation.

use super::phrases::Writer;
use crate::game::number::{brief, brief_payoff};
use crate::game::{Number, Phrase, Sentence, sentence};
use crate::verify::claims::{Branch, Spot, SpotWindow, Term};

/// A gamble with more branches than this has the rest folded.
const MOST_BRANCHES: usize = 4;
/// Likewise for the terms of a sum.
const MOST_TERMS: usize = 12;

/// A factor that has a sign, or is rounded, goes in brackets.
fn factor(number: String) -> String {
    if number.starts_with(['−', '≈', '<', '>']) { format!("({number})") } else { number }
}

/// `1/2 × 1 + 1/2 × 0 = 1/2`. A rounded total brings its own sign.
fn sum(products: &[String], total: String) -> Sentence {
    let equals = if total.contains(' ') { " " } else { " = " };
    let terms = Sentence::series(products.len(), MOST_TERMS, " + ", &|index| {
        products[index].as_str().into()
    });
    sentence![terms, equals, Phrase::strong(total)]
}

impl Writer<'_> {
    /// What follows a vertex's name where the window is part of the position.
    fn window_at(&self, spot: &Spot) -> String {
        match &spot.window {
            SpotWindow::None => String::new(),
            SpotWindow::Open { age, shortfall } => {
                let age = self.game.duration(*age as usize);
                format!(" with a window {} short after {age}", self.numerals.amount(shortfall))
            }
            SpotWindow::Overrun => " with the window overrun".into(),
            SpotWindow::Closed => " with the window closed".into(),
        }
    }

    pub(super) fn gamble(&self, at: &Spot, branches: &[Branch], worth: &Number) -> Sentence {
        let from = self.own_vertex(at.vertex);
        let way = |branch: &Branch| {
            let worth = format!(" (worth {})", self.question.brief(&branch.worth));
            sentence![
                self.game.name_and_news(from, branch.to.vertex),
                self.window_at(&branch.to),
                worth
            ]
        };
        let product = |branch: &Branch| {
            let probability = self.numerals.probability(from, branch.to.vertex);
            format!("{probability} × {}", factor(self.question.brief(&branch.worth)))
        };
        let position = match &at.window {
            SpotWindow::None if self.question.objective.is_unfolded() => {
                " with no window open,".into()
            }
            SpotWindow::None => String::new(),
            _ => self.window_at(at) + ",",
        };
        sentence![
            sentence!["At ", self.name(from), position, " chance goes to "],
            Sentence::list(branches.iter().map(way), MOST_BRANCHES, " or "),
            ": ",
            sum(&Vec::from_iter(branches.iter().map(product)), self.question.brief(worth)),
            "."
        ]
    }

    /// Each probability times its payoff.
    pub(super) fn expectation(&self, terms: &[Term], total: &Number) -> Sentence {
        let product = |term: &Term| {
            format!("{} × {}", factor(brief(&term.probability)), factor(brief_payoff(&term.payoff)))
        };
        sum(&Vec::from_iter(terms.iter().map(product)), brief_payoff(total))
    }
}
