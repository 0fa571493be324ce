//! Draws a sweep. The numeric setting with the most values runs along the bottom, and each
//! combination of the other settings gets a line. If only the file varies, each row gets a bar.

use rustc_hash::{FxHashMap, FxHashSet};

use super::row::SweepRow;
use super::table::{SweepTable, SweptSetting};
use crate::format::figure::Palette;
use crate::format::figure::panel::{
    BarChart, ChartBar, ChartLine, ChartValue, LineChart, Panel, PanelPicture, Paragraph,
};
use crate::format::{number, svg};
use crate::game::number::{brief, brief_payoff, grouped};
use crate::game::{Number, plain_list};
use crate::solve::Scale;

/// More lines or bars than this could not be told apart.
const MOST_SERIES: usize = 12;

impl SweepTable {
    /// The plot that `casement sweep --plot` writes. Rows with no value are left out.
    pub fn to_svg(&self) -> String {
        let (mut varied, fixed): (Vec<_>, Vec<_>) =
            self.shown_settings().into_iter().partition(|&setting| self.count_values(setting) > 1);
        let is_axis = |&setting: &SweptSetting| self.is_numeric(setting) && self.is_swept(setting);
        let numeric = varied.iter().copied().filter(is_axis);
        let across = numeric.rev().max_by_key(|&setting| self.count_values(setting));
        varied.retain(|&setting| Some(setting) != across);

        if across.is_none() {
            varied = vec![SweptSetting::File];
        }

        let mut series = self.series(&varied);
        let series_count = series.len();
        series.truncate(MOST_SERIES);
        let picture = match across {
            Some(across) => PanelPicture::Lines(self.line_chart(across, series)),
            None => PanelPicture::Chart(self.bar_chart(series)),
        };

        let title = format!("Player 1’s {}", self.value_name());
        let mut panel = Panel::of(picture);
        panel.above.push(Paragraph::heading(title.as_str()));
        if let Some(row) = self.rows.first()
            && !fixed.is_empty()
        {
            panel.above.push(Paragraph::note(plain_list(described(&fixed, row))));
        }
        if series_count > MOST_SERIES {
            let all = grouped(series_count);
            panel
                .below
                .push(Paragraph::note(format!("Only the first {MOST_SERIES} of {all} are drawn.")));
        }
        svg::panels(&title, &[panel], Palette::Colour)
    }

    /// What the rows' values are called, if they all agree on that.
    fn value_name(&self) -> &'static str {
        let mut names =
            self.rows.iter().filter(|row| row.outcome.is_ok()).map(|row| row.value_name);
        match names.next() {
            Some(first) if names.all(|name| name == first) => first,
            _ => "value",
        }
    }

    fn count_values(&self, setting: SweptSetting) -> usize {
        self.rows.iter().filter_map(|row| setting.of(row)).collect::<FxHashSet<_>>().len()
    }

    /// Whether the setting varies within a file, and not only because each file has its own.
    fn is_swept(&self, setting: SweptSetting) -> bool {
        let differs = |pair: &[SweepRow]| {
            pair[0].file == pair[1].file && setting.of(&pair[0]) != setting.of(&pair[1])
        };
        self.rows.windows(2).any(differs)
    }

    fn is_numeric(&self, setting: SweptSetting) -> bool {
        let mut with_values = self.rows.iter().filter(|row| row.plotted_value().is_some());
        setting != SweptSetting::File && with_values.all(|row| number_of(setting, row).is_some())
    }

    /// The rows, grouped by their values for these settings, with each group's label.
    fn series(&self, settings: &[SweptSetting]) -> Vec<(String, Vec<&SweepRow>)> {
        let mut series: Vec<(String, Vec<_>)> = Vec::new();
        let mut indices = FxHashMap::default();
        for row in &self.rows {
            let label = described(settings, row).join(", ");
            let index = *indices.entry(label.clone()).or_insert(series.len());
            if index == series.len() {
                series.push((label, Vec::new()));
            }
            series[index].1.push(row);
        }
        series
    }

    fn line_chart(&self, across: SweptSetting, series: Vec<(String, Vec<&SweepRow>)>) -> LineChart {
        let point = |row: &&SweepRow| Some((number_of(across, row)?, row.plotted_value()?));
        let line = |(label, rows): (String, Vec<&SweepRow>)| ChartLine {
            label,
            points: rows.iter().map(point).collect(),
        };

        let tick = |row| {
            let text = across.of(row)?.replace('-', "−");
            Some(ChartValue { number: number_of(across, row)?, text })
        };
        let mut ticks: Vec<_> = self.rows.iter().filter_map(tick).collect();
        ticks.sort_by(|one, other| one.number.cmp(&other.number));
        ticks.dedup_by(|one, other| one.number == other.number);

        let [least, most] = self.axis();
        let across = if across == SweptSetting::Steps { "window, in steps" } else { across.name() };
        LineChart {
            lines: series.into_iter().map(line).collect(),
            across: across.into(),
            ticks,
            least,
            most,
        }
    }

    fn bar_chart(&self, series: Vec<(String, Vec<&SweepRow>)>) -> BarChart {
        let bar = |(label, rows): (String, Vec<&SweepRow>)| {
            let value = match (rows[0].value(), rows[0].bounds()) {
                (Some(value), _) => Some(self.chart_value(value)),
                (None, Some(bounds)) => {
                    Some(ChartValue { number: bounds.middle(), text: bounds.brief() })
                }
                (None, None) => None,
            };
            ChartBar { label, value, is_current: false }
        };
        let [least, most] = self.axis();
        BarChart { bars: series.into_iter().map(bar).collect(), least, most }
    }

    /// The two ends of the axis of the values.
    fn axis(&self) -> [ChartValue; 2] {
        let values: Vec<_> = self.rows.iter().filter_map(SweepRow::plotted_value).collect();
        let scale = Scale::of_axis(&Vec::from_iter(&values), self.is_expected());
        [&scale.bottom, &scale.top].map(|end| self.chart_value(end))
    }

    fn is_expected(&self) -> bool {
        let mut answers = self.rows.iter().filter_map(|row| row.outcome.as_ref().ok());
        answers.any(|answer| answer.of_vertex.is_expected())
    }

    fn chart_value(&self, number: &Number) -> ChartValue {
        let text = if self.is_expected() { brief_payoff(number) } else { brief(number) };
        ChartValue { number: number.clone(), text }
    }
}

fn number_of(setting: SweptSetting, row: &SweepRow) -> Option<Number> {
    number::parse(&setting.of(row)?).ok()
}

/// A row's settings in words, such as `K=3` and `threshold 5/2`.
fn described(settings: &[SweptSetting], row: &SweepRow) -> Vec<String> {
    let in_words = |&setting: &SweptSetting| {
        let value = setting.of(row)?;
        Some(match setting {
            SweptSetting::File => value,
            SweptSetting::Constant(name) => format!("{name}={value}"),
            SweptSetting::Steps if value == "1" => "a window of 1 step".into(),
            SweptSetting::Steps => format!("a window of {value} steps"),
            SweptSetting::Window | SweptSetting::Threshold => format!("{} {value}", setting.name()),
        })
    };
    settings.iter().filter_map(in_words).filter(|words| !words.is_empty()).collect()
}
