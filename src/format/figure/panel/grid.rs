//! A [`Table`] with its cells written out and its columns measured.

use super::prose::{Spelling, text_width};
use super::shapes::{Anchor, Axes, Graphic, MEDIUM_TEXT, Pen};
use super::table::{Table, entry_text};
use crate::drawing::shortened;
use crate::format::figure::colour::Colour;
use crate::game::{Phrase, Point, Sentence};

/// A name with more characters than this is shortened.
const LONGEST_NAME: usize = 12;
const ROW_HEIGHT: f64 = 20.0;

/// Rows of cells. The first row has the columns' names, and each row starts with its heading.
pub struct Grid {
    pub rows: Vec<Vec<Sentence>>,
    /// The width of each column, with its padding.
    widths: Vec<f64>,
}

impl Grid {
    /// The blank space on each side of a cell's text.
    pub const PADDING: f64 = 7.0;

    pub fn new(table: &Table, spell: Spelling) -> Self {
        let name = |name: &String| Phrase::Name(shortened(&spell(name), LONGEST_NAME)).into();
        let mut head = vec![Sentence::default()];
        head.extend(table.columns.iter().map(name));

        let mut rows = vec![head];
        for (index, row) in table.rows.iter().enumerate() {
            let is_last = index + 1 == table.rows.len();
            let phrase = if is_last { Phrase::Strong } else { Phrase::Text };
            let mut cells = vec![row.heading.clone()];
            cells.extend(row.entries.iter().map(|entry| phrase(entry_text(entry)).into()));
            rows.push(cells);
        }

        let mut widths = vec![0.0; table.columns.len() + 1];
        for row in &rows {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = f64::max(*width, cell_width(cell));
            }
        }
        Self { rows, widths }
    }

    pub fn size(&self) -> Point {
        Point::new(self.widths.iter().sum(), self.rows.len() as f64 * ROW_HEIGHT)
    }

    /// The pen of the whole table.
    pub fn pen() -> Pen {
        Pen::new("table").text(Colour::Ink, MEDIUM_TEXT).anchored(Anchor::End)
    }

    /// The table as lines and labels, for a format that has no tables.
    pub fn graphic(&self) -> Graphic {
        let size = self.size();
        let axes = Axes { origin: Point::ORIGIN, unit: Point::new(1.0, 1.0), meaning: "".into() };
        let mut graphic = Graphic::new(size, axes);

        let rule = Pen::new("rule").stroke(Colour::Ink, 0.8);
        graphic.add_line(&rule, Point::new(0.0, ROW_HEIGHT), Point::new(size.x, ROW_HEIGHT));
        graphic.add_line(
            &rule,
            Point::new(self.widths[0], 0.0),
            Point::new(self.widths[0], size.y),
        );

        for (index, row) in self.rows.iter().enumerate() {
            let y = (index as f64 + 0.5) * ROW_HEIGHT;
            let mut right = 0.0;
            for (cell, width) in row.iter().zip(&self.widths) {
                right += width;
                if !cell.0.is_empty() {
                    let end = Point::new(right - Self::PADDING, y);
                    graphic.add_label(&Self::pen(), end, cell.clone());
                }
            }
        }
        graphic
    }
}

fn cell_width(cell: &Sentence) -> f64 {
    let text = cell.to_string();
    // TeX's minus sign is wider than a digit.
    let extra = 0.3 * text.matches(['−', '∞', '≈']).count() as f64;
    ((text_width(cell) + extra) * MEDIUM_TEXT).ceil() + 2.0 * Grid::PADDING
}
