//! Prints a table with aligned columns.

use std::borrow::Cow;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

pub type TableRow<'a> = Vec<Cow<'a, str>>;

/// No column is wider than this. A longer cell pushes the rest of its own row along.
const WIDEST_COLUMN: usize = 40;
const COLUMN_GAP: usize = 2;
const SPACES: [u8; WIDEST_COLUMN + COLUMN_GAP] = [b' '; WIDEST_COLUMN + COLUMN_GAP];

/// Prints `header` and then `row_count` rows. There may be millions, so none is kept: `row_at`
/// makes each one twice, once to measure it and once to print it.
pub fn write_table<'a>(
    out: &mut impl Write,
    header: TableRow<'a>,
    row_count: usize,
    row_at: impl Fn(usize) -> TableRow<'a>,
) -> io::Result<()> {
    let rows = || std::iter::once(header.clone()).chain((0..row_count).map(&row_at));

    // The last column is not padded, and needs no width.
    let last_column = header.len() - 1;
    let mut widths = vec![0; last_column];
    for row in rows() {
        for (width, cell) in widths.iter_mut().zip(&row) {
            *width = cell.width().clamp(*width, WIDEST_COLUMN);
        }
    }

    for row in rows() {
        for (cell, width) in row.iter().zip(&widths) {
            let padding = width.saturating_sub(cell.width()) + COLUMN_GAP;
            out.write_all(cell.as_bytes())?;
            out.write_all(&SPACES[..padding])?;
        }
        writeln!(out, "{}", row[last_column])?;
    }
    Ok(())
}
