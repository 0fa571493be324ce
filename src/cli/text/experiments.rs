//! What `casement sweep` and `casement least-window` print.

use std::io::{self, Write};

use super::heading::write_heading_without_window;
use super::table::{TableRow, write_table};
use super::value_columns::ValueColumns;
use crate::api::loaded::Loaded;
use crate::api::sweep::SweptSetting;
use crate::api::{LeastWindow, SweepRow, SweepTable};
use crate::cli::terminal::sanitized;
use crate::game::TypedNumber;
use crate::solve::Depth;

pub fn write_least_window(
    out: &mut impl Write,
    loaded: &Loaded,
    found: &LeastWindow,
) -> io::Result<()> {
    write_heading_without_window(out, loaded)?;
    writeln!(out, "{}", sanitized(&found.to_string()))
}

/// `shown` says whether the values appear, and a `bound` adds a column that compares them with it.
pub fn write_sweep(
    out: &mut impl Write,
    table: &SweepTable,
    shown: Depth,
    bound: Option<&TypedNumber>,
) -> io::Result<()> {
    let rows = table.rows();
    let mut settings = table.shown_settings();
    if settings.len() > 1 && rows.iter().all(|row| row.file() == rows[0].file()) {
        settings.retain(|&setting| setting != SweptSetting::File);
    }
    let mut answers = rows.iter().filter_map(|row| row.answer().ok());
    let is_expected = answers.any(|answer| answer.worst_case().is_some());
    let columns = SweepColumns { settings, values: ValueColumns { shown, is_expected, bound } };
    write_table(out, columns.header(), rows.len(), |index| columns.row(&rows[index]))
}

/// Which columns the table has.
struct SweepColumns<'a> {
    settings: Vec<SweptSetting<'a>>,
    values: ValueColumns<'a>,
}

impl<'a> SweepColumns<'a> {
    fn header(&self) -> TableRow<'a> {
        let mut header: TableRow = self.settings.iter().map(|it| sanitized(it.name())).collect();
        header.push(if self.values.is_expected { "worst case" } else { "region" }.into());
        self.values.push_headers(&mut header);
        header
    }

    fn row(&self, row: &SweepRow) -> TableRow<'a> {
        let setting_cell = |setting: &SweptSetting| match setting.of(row) {
            Some(text) => sanitized(&text).into_owned().into(),
            None => "-".into(),
        };
        let mut cells: TableRow = self.settings.iter().map(setting_cell).collect();
        match row.answer() {
            Ok(vertex) => {
                let answer = vertex.answer;
                cells.push(match &answer.worst_case {
                    Some(worst_case) => worst_case.to_string().into(),
                    None => answer.region().keyword().into(),
                });
                self.values.push_cells(&mut cells, answer, row.at_least());
            }
            Err(_) => cells.push("error".into()),
        }
        cells.resize(self.header().len(), "-".into());
        cells
    }
}
