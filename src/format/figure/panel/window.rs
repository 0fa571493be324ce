//! Lays out one window as a plot: its running sum, the level at which it closes, and its deadline.

use super::prose::Spelling;
use super::shapes::{Axes, Graphic, Pen, Shape, Tone, VerticalUnit};
use crate::drawing::{sans_width, shortened};
use crate::game::{Number, Phrase, Point, Sentence, sentence};
use crate::play::{WindowEnd, WindowPath};

/// The room above and below the line, for its numbers.
const MARGIN: f64 = 20.0;
/// A sum with more characters than this is shortened.
const LONGEST_SUM: usize = 6;
/// In a figure, a name with more characters than this is shortened.
const LONGEST_NAME: usize = 8;
/// A figure leaves out the steps after this one.
const LAST_STEP: usize = 30;

/// The plot of a window, with a column for each step.
pub struct WindowPlot {
    /// The width of all the columns.
    pub width: f64,
    /// One dot for each step.
    pub dots: Vec<WindowDot>,
    /// The `x` up to which the window is shaded, from the first dot.
    pub band_end: f64,
    /// The step by which the window must close, if that is within the plot.
    pub deadline: Option<usize>,
    /// The distance from the least sum to the greatest.
    range: Number,
}

/// The sum at one step.
pub struct WindowDot {
    /// Where the dot is.
    pub centre: Point,
    /// The sum, as it is written.
    pub label: String,
    /// The baseline of the label, which is below the dot if the sum is negative.
    pub baseline: f64,
}

impl WindowPlot {
    /// The height of the plot, without the names below it.
    pub const HEIGHT: f64 = 88.0;

    /// Lays out the window in columns of this width.
    pub fn new(window: &WindowPath, step_width: f64) -> Self {
        let zero = Number::ZERO;
        let highest = window.sums.iter().fold(&zero, Ord::max);
        let range = highest - window.sums.iter().fold(&zero, Ord::min);

        let mut dots = Vec::new();
        for (step, (sum, written)) in window.sums.iter().zip(&window.written_sums).enumerate() {
            // The division is exact, so sums beyond the range of floats fit too.
            let depth =
                if range.is_zero() { 0.0 } else { ((highest - sum) / &range).to_f64_fast() };
            let y = MARGIN + depth * (Self::HEIGHT - 2.0 * MARGIN);
            dots.push(WindowDot {
                centre: Point::new((step as f64 + 0.5) * step_width, y),
                label: shortened(written, LONGEST_SUM),
                baseline: if *sum < zero { y + 16.0 } else { y - 7.0 },
            });
        }

        let (WindowEnd::Closes(last) | WindowEnd::Overruns(last) | WindowEnd::StaysOpen(last)) =
            window.end();
        Self {
            width: dots.len() as f64 * step_width,
            band_end: dots[last].centre.x,
            deadline: window.length.filter(|&length| length < dots.len()),
            dots,
            range,
        }
    }

    /// The first dot, which is at the level where the window closes.
    pub fn start(&self) -> Point {
        self.dots[0].centre
    }
}

/// What stands above the plot, such as "From a: closes in 3 steps".
pub fn caption(window: &WindowPath) -> Sentence {
    sentence!["From ", Phrase::name(&window.names[0]), ": ", window.caption()]
}

/// What a figure says of a path that it cuts short.
pub fn note_on_cut(window: &WindowPath) -> Option<String> {
    let steps = window.sums.len() - 1;
    (steps > LAST_STEP).then(|| format!("The plot shows the first {LAST_STEP} of {steps} steps."))
}

/// Draws the window for a figure, as the page draws it.
pub fn graphic(whole: &WindowPath, spell: Spelling) -> Graphic {
    let mut shown = whole.clone();
    shown.names.truncate(LAST_STEP + 1);
    shown.sums.truncate(LAST_STEP + 1);
    let window = &shown;

    let short_name = |name: &String| shortened(&spell(name), LONGEST_NAME);
    let names: Vec<_> = window.names.iter().map(short_name).collect();
    let step_width = names.iter().map(|name| 15.0 * sans_width(name) + 6.0).fold(44.0, f64::max);
    let plot = WindowPlot::new(window, step_width);
    let start = plot.start();
    let bottom = WindowPlot::HEIGHT;
    let tone = match whole.end() {
        WindowEnd::Closes(_) => Tone::CLOSED,
        WindowEnd::Overruns(_) => Tone::OVERRUN,
        WindowEnd::StaysOpen(_) => Tone::OPEN,
    };

    let unit = VerticalUnit::new("the running sum", &plot.range, bottom - 2.0 * MARGIN);
    let meaning = format!("x is the step, and y is {}.", unit.meaning);
    let axes = Axes { origin: start, unit: Point::new(step_width, -unit.height), meaning };
    let height = bottom + if plot.deadline.is_some() { 36.0 } else { 22.0 };
    let mut graphic = Graphic::new(Point::new(plot.width, height), axes);

    graphic.add_box(&tone.shading(), Point::new(start.x, 0.0), Point::new(plot.band_end, bottom));
    let [left, right] = [0.0, plot.width].map(|x| Point::new(x, start.y));
    graphic.add_line(&Pen::reference_line(), left, right);
    if let Some(step) = plot.deadline {
        let x = plot.dots[step].centre.x;
        graphic.add_line(&tone.line(), Point::new(x, 0.0), Point::new(x, bottom));
        graphic.add_label(&tone.words(), Point::new(x, bottom + 28.0), format!("ℓ = {step}"));
    }

    let points: Vec<_> = plot.dots.iter().map(|dot| dot.centre).collect();
    graphic.add(&Pen::curve(), Shape::Curve(points.clone()));
    graphic.add(&Pen::dots(), Shape::Dots(points));
    for (step, (dot, name)) in plot.dots.iter().zip(names).enumerate() {
        // The deadline would strike a centred number through.
        let aside =
            if plot.deadline == Some(step) { 7.0 * sans_width(&dot.label) + 2.0 } else { 0.0 };
        let at = Point::new(dot.centre.x + aside, dot.baseline - 4.0);
        graphic.size.x = graphic.size.x.max(at.x + aside);
        graphic.add_label(&Pen::number(), at, dot.label.as_str());
        let below = Point::new(dot.centre.x, bottom + 11.0);
        graphic.add_label(&Pen::visit(), below, Phrase::Name(name));
    }
    graphic
}
