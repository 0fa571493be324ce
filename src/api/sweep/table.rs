//! The rows of a sweep, and their columns as CSV and as a table for people.

use serde::Serialize;

use super::row::{RowReport, SweepRow};
use crate::api::json::to_json_list;
use crate::format::csv;
use crate::game::{Bounds, Number};
use crate::solve::VertexAnswer;
use crate::verify::Verification;

/// The result of a [`Sweep`](crate::Sweep).
#[derive(Clone, Debug)]
pub struct SweepTable {
    pub(super) rows: Vec<SweepRow>,
    pub(super) notes: Vec<String>,
}

/// One of the settings that can differ from row to row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SweptSetting<'a> {
    File,
    Constant(&'a str),
    Window,
    Steps,
    Threshold,
}

impl<'a> SweptSetting<'a> {
    /// The heading of the setting's column.
    pub fn name(self) -> &'a str {
        match self {
            Self::File => "file",
            Self::Constant(name) => name,
            Self::Window => "window",
            Self::Steps => "steps",
            Self::Threshold => "threshold",
        }
    }

    /// The setting's value in a row, as the user wrote it.
    pub fn of(self, row: &SweepRow) -> Option<String> {
        match self {
            Self::File => Some(row.file.clone()),
            Self::Constant(name) => row.constant(name).map(String::from),
            Self::Window => row.window.map(|window| window.to_string()),
            Self::Steps => row.steps.map(|steps| steps.to_string()),
            Self::Threshold => row.threshold.as_ref().map(|threshold| threshold.written()),
        }
    }
}

/// How the field of a column is got from a row, if the row has one.
type Field = fn(&SweepRow) -> Option<String>;

/// The columns of the CSV that follow the settings.
const ANSWER_COLUMNS: [(&str, Field); 16] = [
    ("payoffs", |row| row.payoffs().map(String::from)),
    ("vertex", |row| row.vertex.as_deref().map(csv::text_field)),
    ("region", |row| Some(of_probability(row)?.region().keyword().into())),
    ("sure", |row| Some(of_probability(row)?.sure.to_string())),
    ("almost_sure", |row| Some(of_probability(row)?.almost_sure.to_string())),
    ("positive", |row| Some(of_probability(row)?.positive?.to_string())),
    ("value", |row| Some(of_probability(row)?.value.as_ref()?.to_string())),
    ("expected", |row| worst_case(row).and(row.value()).map(Number::to_string)),
    ("decimal", |row| csv::value_decimal(row.value()?, worst_case(row).is_some())),
    ("lower", |row| row.bounds().map(Bounds::lower_text)),
    ("upper", |row| row.bounds().map(Bounds::upper_text)),
    ("worst_case", |row| worst_case(row).map(Number::to_string)),
    ("worst_case_decimal", |row| csv::payoff_decimal(worst_case(row)?)),
    ("at_least", |row| Some(row.at_least()?.to_string())),
    ("verified", verification_unless_whole),
    ("error", |row| Some(csv::text_field(row.outcome.as_ref().err()?.in_one_line()))),
];

impl SweepTable {
    /// The rows, by file, then by constants, then by window and then by threshold.
    pub fn rows(&self) -> &[SweepRow] {
        &self.rows
    }

    /// What was changed or assumed while the files were read, with each note once.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// What `casement sweep --json` prints.
    pub fn to_json(&self) -> String {
        to_json_list(&self.report())
    }

    /// What `casement sweep --csv` prints. A column that no row fills is left out.
    pub fn to_csv(&self) -> String {
        let settings = self.settings();
        let has_bounds = self.rows.iter().any(|row| row.bounds().is_some());
        let mut header: Vec<_> = settings.iter().map(|&it| csv_heading(it, has_bounds)).collect();
        header.extend(ANSWER_COLUMNS.map(|(name, _)| name.to_owned()));

        let mut lines = Vec::new();
        for row in &self.rows {
            let mut fields: Vec<_> = settings.iter().map(|&it| setting_field(it, row)).collect();
            fields.extend(ANSWER_COLUMNS.map(|(_, field)| field(row).unwrap_or_default()));
            lines.push(fields);
        }

        let is_filled = |column: usize| lines.iter().any(|fields| !fields[column].is_empty());
        let columns: Vec<_> = (0..header.len()).filter(|&column| is_filled(column)).collect();
        let line = |fields: &Vec<String>| csv::line(columns.iter().map(|&column| &fields[column]));
        std::iter::once(&header).chain(&lines).map(line).collect()
    }

    pub(crate) fn report(&self) -> impl Serialize {
        self.rows.iter().map(RowReport::new).collect::<Vec<_>>()
    }

    /// The settings that any row has.
    pub(crate) fn settings(&self) -> Vec<SweptSetting<'_>> {
        let mut settings = vec![SweptSetting::File];
        for (name, _) in self.rows.iter().flat_map(|row| &row.constants) {
            if !settings.contains(&SweptSetting::Constant(name)) {
                settings.push(SweptSetting::Constant(name));
            }
        }
        settings.extend([SweptSetting::Window, SweptSetting::Steps, SweptSetting::Threshold]);
        settings.retain(|setting| self.rows.iter().any(|row| setting.of(row).is_some()));
        settings
    }

    /// The settings for people, who get the window only in steps if every row has it so.
    pub(crate) fn shown_settings(&self) -> Vec<SweptSetting<'_>> {
        let mut settings = self.settings();
        if self.rows.iter().all(|row| row.window.is_some() == row.steps.is_some()) {
            settings.retain(|&setting| setting != SweptSetting::Window);
        }
        settings
    }
}

/// A constant whose name is that of another column is marked as a constant. The columns of the
/// bounds count only if the table `has_bounds`.
fn csv_heading(setting: SweptSetting, has_bounds: bool) -> String {
    let others =
        [SweptSetting::File, SweptSetting::Window, SweptSetting::Steps, SweptSetting::Threshold]
            .map(SweptSetting::name);
    match setting {
        SweptSetting::Constant(name @ ("lower" | "upper")) if !has_bounds => name.into(),
        SweptSetting::Constant(name)
            if others.contains(&name) || ANSWER_COLUMNS.iter().any(|(known, _)| *known == name) =>
        {
            format!("const {name}")
        }
        _ => csv::text_field(setting.name()),
    }
}

fn setting_field(setting: SweptSetting, row: &SweepRow) -> String {
    let text = setting.of(row).unwrap_or_default();
    let is_number = setting != SweptSetting::File && crate::format::number::parse(&text).is_ok();
    // A number may start with a minus, and only a decimal comma needs quotes.
    if is_number && !text.contains(',') { text } else { csv::text_field(&text) }
}

/// The row's answer, unless it has none or it is an expectation.
fn of_probability(row: &SweepRow) -> Option<&VertexAnswer> {
    let answer = &row.outcome.as_ref().ok()?.of_vertex;
    (!answer.is_expected()).then_some(answer)
}

/// Only an expectation has a worst case.
fn worst_case(row: &SweepRow) -> Option<&Number> {
    row.outcome.as_ref().ok()?.of_vertex.worst_case.as_ref()
}

fn verification_unless_whole(row: &SweepRow) -> Option<String> {
    let verified = row.outcome.as_ref().ok()?.verified;
    (verified != Verification::All).then(|| verified.keyword().into())
}
