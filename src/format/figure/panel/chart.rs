//! A bar chart of one vertex's values, with each value written at its bar.

use super::shapes::{Axes, Graphic, Pen, SMALL_TEXT, VerticalUnit};
use crate::drawing::sans_width;
use crate::format::figure::colour::Colour;
use crate::game::{Number, Point};

/// The height of the axis.
const HEIGHT: f64 = 120.0;
/// The room for a line of text above or below the bars.
const LINE: f64 = 18.0;
const NARROWEST_COLUMN: f64 = 30.0;
/// The share of its column that a bar fills.
const BAR_WIDTH: f64 = 0.7;

/// A chart with a bar for each question.
#[derive(Clone, Debug, PartialEq)]
pub struct BarChart {
    /// The bars, from left to right.
    pub bars: Vec<ChartBar>,
    /// The bottom of the axis, which is at most 0.
    pub least: ChartValue,
    /// The top of the axis, which is at least 0 and above the bottom.
    pub most: ChartValue,
}

/// A bar of a [`BarChart`].
#[derive(Clone, Debug, PartialEq)]
pub struct ChartBar {
    /// The text under the bar.
    pub label: String,
    /// `None` if the value is not known.
    pub value: Option<ChartValue>,
    /// Whether the bar stands for the question that is asked.
    pub is_current: bool,
}

/// A number, and how it is written.
#[derive(Clone, Debug, PartialEq)]
pub struct ChartValue {
    /// The exact number.
    pub number: Number,
    /// The number, which may be rounded.
    pub text: String,
}

impl BarChart {
    pub(super) fn graphic(&self) -> Graphic {
        let left = text_width(&self.least.text).max(text_width(&self.most.text)) + 6.0;
        let column = self.column_width();
        let right = left + column * self.bars.len() as f64;
        let has_negative_bars = self.least.number < Number::ZERO;
        let labels_y = LINE + HEIGHT + if has_negative_bars { 1.5 * LINE } else { 0.6 * LINE };

        let unit = VerticalUnit::new("the value", &self.range(), HEIGHT);
        let axes = Axes {
            origin: Point::new(left - column / 2.0, self.y(&Number::ZERO)),
            unit: Point::new(column, -unit.height),
            meaning: format!("x counts the bars, and y is {}.", unit.meaning),
        };
        let mut graphic = Graphic::new(Point::new(right, labels_y + LINE / 2.0), axes);

        for end in [&self.least, &self.most] {
            let y = self.y(&end.number);
            graphic.add_line(&Pen::grid_line(), Point::new(left, y), Point::new(right, y));
            graphic.add_label(&Pen::tick(), Point::new(left - 4.0, y), end.text.as_str());
        }
        for (index, bar) in self.bars.iter().enumerate() {
            let x = left + (index as f64 + 0.5) * column;
            self.add_bar(&mut graphic, bar, x, column * BAR_WIDTH);
            let pen = if bar.is_current { Pen::number() } else { Pen::remark() };
            graphic.add_label(&pen, Point::new(x, labels_y), bar.label.as_str());
        }

        let zero = self.y(&Number::ZERO);
        graphic.add_line(&Pen::base_line(), Point::new(left, zero), Point::new(right, zero));
        graphic
    }

    fn range(&self) -> Number {
        &self.most.number - &self.least.number
    }

    fn y(&self, value: &Number) -> f64 {
        let depth = (&self.most.number - value) / self.range();
        LINE + depth.to_f64_fast() * HEIGHT
    }

    /// A width at which no two values, and no two labels, run into each other.
    fn column_width(&self) -> f64 {
        let mut width = NARROWEST_COLUMN;
        for value in self.bars.iter().filter_map(|bar| bar.value.as_ref()) {
            width = width.max(text_width(&value.text) + 4.0);
        }
        for pair in self.bars.windows(2) {
            width =
                width.max((text_width(&pair[0].label) + text_width(&pair[1].label)) / 2.0 + 6.0);
        }
        width.ceil()
    }

    fn add_bar(&self, graphic: &mut Graphic, bar: &ChartBar, x: f64, width: f64) {
        let zero = self.y(&Number::ZERO);
        let Some(value) = &bar.value else {
            graphic.add_label(&Pen::remark(), Point::new(x, zero - LINE / 2.0), "?");
            return;
        };
        let pen = if bar.is_current {
            Pen::new("current bar").fill(Colour::Sure, 100)
        } else {
            Pen::new("other bar").fill(Colour::Level, 100)
        };
        let tip = self.y(&value.number);
        graphic.add_box(&pen, Point::new(x - width / 2.0, zero), Point::new(x + width / 2.0, tip));

        let beyond = if value.number < Number::ZERO { LINE / 2.0 } else { -LINE / 2.0 };
        let pen = if bar.is_current { Pen::number() } else { Pen::remark() };
        graphic.add_label(&pen, Point::new(x, tip + beyond), value.text.as_str());
    }
}

fn text_width(text: &str) -> f64 {
    sans_width(text) * SMALL_TEXT
}
