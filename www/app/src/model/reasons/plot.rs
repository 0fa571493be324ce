//! Lays out an example play as a small plot, with one point for each step.
//!
//! A point's height is the running sum. Where payoffs do not matter, it shows instead whether the
//! vertex is in the target. Coordinates are those of SVG, so `y` grows downwards.

use casement::internal::drawing::{sans_width, short_number, shortened};
use casement::internal::game::number::brief_payoff;
use casement::internal::game::{Game, Number, Numerals, Point, Question};
use casement::internal::reason::{ExamplePlay, Stretch, StretchKind, example_title, stretch_label};

use super::marks::stretch_glow;

/// The font size of the labels of levels and bands.
const TEXT_SIZE: f64 = 11.5;
/// The font size of vertex names.
const NAME_SIZE: f64 = 14.0;
const ELLIPSIS_WIDTH: f64 = 16.0;
/// A name with more characters than this is shortened.
const LONGEST_NAME: usize = 8;
/// The `y` of the greatest height.
const HIGHEST_Y: f64 = 42.0;
/// The `y` of the least height.
const LOWEST_Y: f64 = 106.0;
/// The room left of the first point, besides that of the levels' labels.
const LEFT_MARGIN: f64 = 18.0;
const RIGHT_MARGIN: f64 = 20.0;
/// The greatest distance in `x` from one point to the next.
const WIDEST_STEP: f64 = 72.0;
/// The least gap between the labels of two bands.
const LABEL_GAP: f64 = 6.0;

/// A plot that fits in a box of [`Self::SIZE`].
#[derive(Debug, PartialEq)]
pub struct Plot {
    pub title: String,
    /// One point for each vertex of the play.
    pub points: Vec<Point>,
    /// Along the bottom, the names for which there is room, and `…` for the others.
    pub names: Vec<PlotLabel>,
    pub levels: Vec<PlotLevel>,
    pub bands: Vec<Band>,
    /// The first and the last `x` of the part of the play that repeats for ever.
    pub repeats: Option<(f64, f64)>,
    /// The whole plot in words, for a screen reader.
    pub description: String,
}

/// Text that is centred at `x`.
#[derive(Debug, PartialEq)]
pub struct PlotLabel {
    pub x: f64,
    pub text: String,
}

/// A horizontal grid line, with its label.
#[derive(Debug, PartialEq)]
pub struct PlotLevel {
    pub y: f64,
    pub text: String,
}

/// A stretch of the play that is shaded.
#[derive(Debug, PartialEq)]
pub struct Band {
    /// The CSS class that colours the stretch, as on the canvas.
    pub class: &'static str,
    pub start: Point,
    pub end: Point,
    /// The label is left out where it would cover another.
    pub label: Option<PlotLabel>,
    /// Whether the stretch is a window, whose sum must get back to the level of `start`.
    pub is_window: bool,
    /// For a window that stays open, how far below the level of `start` it ends.
    pub shortfall: Option<String>,
}

impl Plot {
    pub const SIZE: Point = Point::new(344.0, 158.0);
    /// The `y` of the bands' upper edge.
    pub const TOP: f64 = 20.0;
    /// The `y` of the bands' lower edge.
    pub const BOTTOM: f64 = 118.0;

    pub fn new(play: &ExamplePlay, game: &Game, question: &Question) -> Self {
        let numerals = Numerals::new(game, question);
        let heights = PlotHeights::new(play, question);
        let levels = heights.levels(numerals);

        let label_widths = levels.iter().map(|level| sans_width(&level.text) * TEXT_SIZE);
        let left = LEFT_MARGIN + label_widths.fold(0.0, f64::max);
        let axis = StepAxis::new(left, heights.by_step.len());
        let point = |(step, height)| Point::new(axis.x(step), heights.y(height));
        let points: Vec<_> = heights.by_step.iter().enumerate().map(point).collect();

        let last_x = points[points.len() - 1].x;
        Self {
            title: title(play, game, question),
            names: axis.names(play, game),
            levels,
            bands: bands(play, &points, numerals),
            repeats: play.repeats_from.map(|step| (points[step].x, last_x)),
            description: description(play, game, question),
            points,
        }
    }
}

/// The quantity that is plotted, and the vertical scale that fits it.
struct PlotHeights {
    by_step: Vec<Number>,
    /// The heights that can have a grid line, in increasing order.
    distinct: Vec<Number>,
    /// Whether the heights are sums. If not, they are 1 inside the target and 0 outside.
    are_sums: bool,
}

impl PlotHeights {
    fn new(play: &ExamplePlay, question: &Question) -> Self {
        if play.sums.is_empty() {
            let height = |&vertex| Number::from(u8::from(question.is_target(vertex)));
            let by_step = play.vertices.iter().map(height).collect();
            return Self { by_step, distinct: vec![Number::ZERO, Number::ONE], are_sums: false };
        }
        let mut distinct = play.sums.clone();
        distinct.sort();
        distinct.dedup();
        Self { by_step: play.sums.clone(), distinct, are_sums: true }
    }

    fn least(&self) -> &Number {
        &self.distinct[0]
    }

    fn greatest(&self) -> &Number {
        &self.distinct[self.distinct.len() - 1]
    }

    fn y(&self, height: &Number) -> f64 {
        let range = self.greatest() - self.least();
        // The division is exact, so sums beyond the range of floats fit too.
        let share =
            if range.is_zero() { 0.5 } else { ((height - self.least()) / &range).to_f64_fast() };
        LOWEST_Y + (HIGHEST_Y - LOWEST_Y) * share
    }

    /// As many grid lines as have room for a label. The start and the extremes get theirs first.
    fn levels(&self, numerals: Numerals) -> Vec<PlotLevel> {
        let most_useful = [&self.by_step[0], self.least(), self.greatest()];
        let mut levels: Vec<PlotLevel> = Vec::new();
        for height in most_useful.into_iter().chain(&self.distinct) {
            let y = self.y(height);
            let has_room = levels.iter().all(|level| (level.y - y).abs() > TEXT_SIZE + 1.0);
            if has_room {
                levels.push(PlotLevel { y, text: self.label(height, numerals) });
            }
        }
        levels
    }

    fn label(&self, height: &Number, numerals: Numerals) -> String {
        if self.are_sums {
            short_number(height, numerals.notation_of_sums())
        } else if height.is_one() {
            "target".into()
        } else {
            "outside".into()
        }
    }
}

/// The horizontal axis, along which the play's steps are evenly spaced.
struct StepAxis {
    left: f64,
    spacing: f64,
}

impl StepAxis {
    fn new(left: f64, point_count: usize) -> Self {
        let width = Plot::SIZE.x - RIGHT_MARGIN - left;
        let gaps = (point_count - 1).max(1);
        Self { left, spacing: (width / gaps as f64).min(WIDEST_STEP) }
    }

    fn x(&self, step: usize) -> f64 {
        self.left + step as f64 * self.spacing
    }

    /// The names of the play's vertices. Where they do not all fit, `…` stands for those that are
    /// left out, so that the rest are not read as a play.
    fn names(&self, play: &ExamplePlay, game: &Game) -> Vec<PlotLabel> {
        let short_name = |&vertex| shortened(game.name(vertex), LONGEST_NAME);
        let names: Vec<String> = play.vertices.iter().map(short_name).collect();
        let label = |step: usize| PlotLabel { x: self.x(step), text: names[step].clone() };

        let widths = names.iter().map(|name| sans_width(name) * NAME_SIZE * 0.8 + 4.0);
        let widest = widths.fold(0.0, f64::max);
        if widest <= self.spacing {
            return (0..names.len()).map(label).collect();
        }

        let mut stride = ((widest + ELLIPSIS_WIDTH) / self.spacing).ceil() as usize;
        // A stride that matches the length of a loop would name one vertex again and again.
        if names.iter().step_by(stride).all(|name| *name == names[0]) {
            stride += 1;
        }

        let mut labels = Vec::new();
        for step in (0..names.len()).step_by(stride) {
            labels.push(label(step));
            let halfway = self.x(step) + stride as f64 * self.spacing / 2.0;
            if step + 1 < names.len() && halfway + ELLIPSIS_WIDTH / 2.0 <= Plot::SIZE.x {
                labels.push(PlotLabel { x: halfway, text: "…".into() });
            }
        }
        labels
    }
}

fn title(play: &ExamplePlay, game: &Game, question: &Question) -> String {
    if play.sums.is_empty() {
        return "An example play, and the target".into();
    }
    // For an expectation, the play's own payoff takes the threshold's place in the sums.
    if play.payoff.as_ref().unwrap_or(&question.threshold).is_zero() {
        return "Running sum of an example play".into();
    }
    let baseline = match &play.payoff {
        Some(payoff) => brief_payoff(payoff),
        None => Numerals::new(game, question).threshold(),
    };
    format!("Running sum of an example play, measured against {baseline} {}", game.per_edge())
}

fn bands(play: &ExamplePlay, points: &[Point], numerals: Numerals) -> Vec<Band> {
    let mut bands = Vec::new();
    // Labels are placed from left to right. This is the least `x` that the next one may cover.
    let mut free_from = 0.0;
    for &Stretch { kind, from, to } in &play.stretches {
        let start = points[from];
        let end = points[to];

        let text = stretch_label(kind);
        let half_width = sans_width(text) * TEXT_SIZE / 2.0;
        let middle = (start.x + end.x) / 2.0;
        let x = middle.max(free_from + half_width).min(Plot::SIZE.x - half_width);
        let has_room = x - half_width >= free_from - 0.01;
        let label = has_room.then(|| PlotLabel { x, text: text.into() });
        free_from = x + half_width + LABEL_GAP;

        let stays_open = matches!(kind, StretchKind::Overruns | StretchKind::StaysOpen);
        let loss = &play.sums[from] - &play.sums[to];
        let shortfall = stays_open
            .then(|| format!("{} short", short_number(&loss, numerals.notation_of_sums())));

        let (class, _) = stretch_glow(kind);
        bands.push(Band {
            class,
            start,
            end,
            label,
            is_window: stays_open || kind == StretchKind::Closes,
            shortfall,
        });
    }
    bands
}

fn description(play: &ExamplePlay, game: &Game, question: &Question) -> String {
    let numerals = Numerals::new(game, question);

    let mut visits = Vec::new();
    for (step, &vertex) in play.vertices.iter().enumerate() {
        let name = game.name(vertex);
        visits.push(match play.sums.get(step) {
            Some(sum) => format!("{name} at {}", numerals.signed(sum)),
            None if question.is_target(vertex) => format!("{name} in the target"),
            None => name.into(),
        });
    }
    let mut text = format!("{}: {}.", example_title(play), visits.join(", "));

    for &Stretch { kind, from, to } in &play.stretches {
        let gain = numerals.amount(&(&play.sums[to] - &play.sums[from]));
        text += &format!(" Steps {from} to {to} add up to {gain}: {}.", stretch_label(kind));
    }
    if let Some(step) = play.repeats_from {
        let growing = if play.wait().is_some() { ", with a longer wait each time" } else { "" };
        text += &format!(" It repeats from step {step} for ever{growing}.");
    }
    text
}
