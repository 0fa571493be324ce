//! A table of numbers with a column for each vertex, such as table C of Algorithm 3.

use crate::game::{Game, Number, Phrase, Sentence, number, player_label};
use crate::solve::trace::{Routine, View};

/// An entry with more characters than this is rounded.
const LONGEST_EXACT_ENTRY: usize = 9;

/// A table, or the part of it that is shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// What the numbers are.
    pub caption: String,
    /// The name of each column's vertex.
    pub columns: Vec<String>,
    /// The rows, from the top. The last one is emphasised.
    pub rows: Vec<TableRow>,
}

/// A row of a [`Table`].
#[derive(Clone, Debug, PartialEq)]
pub struct TableRow {
    /// What stands before the entries.
    pub heading: Sentence,
    /// An entry for each column. `None` stands for infinity.
    pub entries: Vec<Option<Number>>,
}

impl Table {
    /// The caption of Algorithm 3's table.
    pub const C: &str = "Table C: the best sum within i steps";

    /// The first columns and the last rows of the table that the innermost call of a trace is
    /// filling in. `None` if it has no table.
    pub fn of_step(
        view: &View<'_>,
        game: &Game,
        most_columns: usize,
        most_rows: usize,
    ) -> Option<Self> {
        let routine = view.stack.last()?.routine;
        if view.rows.is_empty() {
            return None;
        }
        let caption = match routine {
            Routine::GoodWindow => Self::C.into(),
            Routine::Values => format!("x: {}’s chances, round by round", player_label(view.hero)),
            Routine::Gains => "g: the gains, round by round".into(),
            _ => "The peaks, round by round".into(),
        };

        let mut rows = Vec::new();
        for row in &view.rows[view.rows.len().saturating_sub(most_rows)..] {
            let heading = if routine == Routine::GoodWindow {
                Phrase::Name(format!("C{}", row.number))
            } else {
                Phrase::Text(row.number.to_string())
            };
            let entries = row.cells.iter().take(most_columns).cloned().collect();
            rows.push(TableRow { heading: heading.into(), entries });
        }

        let vertices = view.subgame.iter().take(most_columns);
        let columns = vertices.map(|&vertex| game.name(vertex).to_owned()).collect();
        Some(Self { caption, columns, rows })
    }
}

/// A table entry, short enough for a cell or a badge. `None` stands for infinity.
pub fn entry_text(entry: &Option<Number>) -> String {
    let Some(entry) = entry else { return "∞".into() };
    if (Number::ZERO..=Number::ONE).contains(entry) {
        return number::brief(entry);
    }
    let exact = number::typeset(entry);
    if exact.chars().count() <= LONGEST_EXACT_ENTRY {
        return exact;
    }
    format!("≈ {:.2e}", entry.to_f64().value()).replace('-', "−")
}
