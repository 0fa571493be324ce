//! The columns that a table of answers has after the region: the comparison with a number, and the
//! value or its bounds.

use super::table::TableRow;
use crate::game::{TypedNumber, number};
use crate::solve::{Depth, VertexAnswer};

/// Stands for whatever a limit or a pair of bounds left open.
pub const UNKNOWN: &str = "unknown";

/// Which of those columns a table has.
pub struct ValueColumns<'a> {
    pub shown: Depth,
    pub is_expected: bool,
    /// The number that each value is compared with.
    pub bound: Option<&'a TypedNumber>,
}

impl ValueColumns<'_> {
    pub fn push_headers(&self, header: &mut TableRow) {
        header.extend(self.bound.map(|bound| format!("at least {}", bound.written()).into()));
        let exact = if self.is_expected { "expected" } else { "value" };
        match self.shown {
            Depth::Regions => {}
            Depth::Values => header.extend(["decimal".into(), exact.into()]),
            Depth::Bounds(_) => header.extend(["lower".into(), "upper".into()]),
        }
    }

    /// `reaches` is whether the answer's value is at least the bound, if that is known.
    pub fn push_cells(&self, row: &mut TableRow, answer: &VertexAnswer, reaches: Option<bool>) {
        if self.bound.is_some() {
            let comparison = match reaches {
                Some(true) => "yes",
                Some(false) => "no",
                None => UNKNOWN,
            };
            row.push(comparison.into());
        }

        let approximate =
            if answer.is_expected() { number::approximate_payoff } else { number::approximate };
        let cells = match self.shown {
            Depth::Regions => return,
            Depth::Values => answer.value.as_ref().map(|it| [approximate(it), it.to_string()]),
            Depth::Bounds(_) => answer.bounds.as_ref().map(|it| [it.lower_text(), it.upper_text()]),
        };
        match cells {
            Some(cells) => row.extend(cells.map(Into::into)),
            None => row.extend([UNKNOWN.into(), UNKNOWN.into()]),
        }
    }
}
