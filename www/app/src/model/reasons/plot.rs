//! An example play as a small plot: its running sum, or whether it is in the target.

use casement::internal::drawing::{sans_width, short_number, shortened};
use casement::internal::game::number::brief_payoff;
use casement::internal::game::{Game, Number, Numerals, Point, Question};
use casement::internal::reason::{ExamplePlay, Stretch, StretchKind, example_title, stretch_label};

const TEXT_SIZE: f64 = 11.5;
const NAME_SIZE: f64 = 14.0;
const ELLIPSIS_WIDTH: f64 = 16.0;
const LONGEST_NAME: usize = 8;
const HIGHEST: f64 = 42.0;
const LOWEST: f64 = 106.0;
const WIDEST_STEP: f64 = 72.0;

/// In a box of [`Self::SIZE`].
#[derive(Debug, PartialEq)]
pub struct Plot {
    pub title: String,
    /// One for each vertex of the play.
    pub points: Vec<Point>,
    /// The vertices for which there is room, and `…` for the others, each with its `x`.
    pub names: Vec<(f64, String)>,
    /// Each with its `y`.
    pub levels: Vec<(f64, String)>,
    pub bands: Vec<Band>,
    /// From one `x` to another, the part that goes round for ever.
    pub repeats: Option<(f64, f64)>,
    /// All of it, for a screen reader.
    pub description: String,
}

/// A shaded stretch.
#[derive(Debug, PartialEq)]
pub struct Band {
    pub is_good: bool,
    pub start: Point,
    pub end: Point,
    /// With the `x` of its centre. Left out where it would cover another.
    pub label: Option<(f64, &'static str)>,
    /// Whether the start's level is what the sum must get back to.
    pub is_window: bool,
    /// How far below that level it ends.
    pub shortfall: Option<String>,
}

impl Plot {
    pub const SIZE: Point = Point::new(344.0, 158.0);
    /// Where the bands begin and end.
    pub const TOP: f64 = 20.0;
    pub const BOTTOM: f64 = 118.0;

    pub fn new(play: &ExamplePlay, game: &Game, question: &Question) -> Self {
        let numerals = Numerals::new(game, question);
        let has_sums = !play.sums.is_empty();
        let in_target = || {
            play.vertices
                .iter()
                .map(|&vertex| u8::from(question.is_target(vertex)).into())
                .collect()
        };
        let heights: Vec<Number> = if has_sums { play.sums.clone() } else { in_target() };
        let mut marked = if has_sums { heights.clone() } else { vec![Number::ZERO, Number::ONE] };
        marked.sort();
        marked.dedup();
        let (low, range) = (&marked[0], &marked[marked.len() - 1] - &marked[0]);
        // The share is exact, so sums of any size fit.
        let share = |height: &Number| {
            if range.is_zero() { 0.5 } else { ((height - low) / &range).to_f64_fast() }
        };
        let y = |height: &Number| LOWEST + (HIGHEST - LOWEST) * share(height);

        let mut levels: Vec<(f64, String)> = Vec::new();
        for height in [&heights[0], low, &marked[marked.len() - 1]].into_iter().chain(&marked) {
            if levels.iter().all(|(taken, _)| (taken - y(height)).abs() > TEXT_SIZE + 1.0) {
                let side = if height.is_one() { "target" } else { "outside" };
                levels.push((
                    y(height),
                    if has_sums {
                        short_number(height, numerals.notation_of_sums())
                    } else {
                        side.into()
                    },
                ));
            }
        }
        let left =
            18.0 + levels.iter().map(|(_, text)| sans_width(text) * TEXT_SIZE).fold(0.0, f64::max);
        let step =
            ((Self::SIZE.x - 20.0 - left) / (heights.len() - 1).max(1) as f64).min(WIDEST_STEP);
        let points: Vec<_> = heights
            .iter()
            .enumerate()
            .map(|(at, height)| Point::new(left + at as f64 * step, y(height)))
            .collect();

        let names: Vec<_> = play
            .vertices
            .iter()
            .map(|&vertex| shortened(game.name(vertex), LONGEST_NAME))
            .collect();
        Self {
            title: match play.payoff.as_ref().unwrap_or(&question.threshold) {
                _ if !has_sums => "An example play, and the target".into(),
                due if due.is_zero() => "Running sum of an example play".into(),
                due => {
                    let due = if play.payoff.is_some() {
                        brief_payoff(due)
                    } else {
                        numerals.threshold()
                    };
                    format!(
                        "Running sum of an example play, measured against {due} {}",
                        game.per_edge()
                    )
                }
            },
            names: axis_names(names, left, step),
            levels,
            bands: bands(play, &points, numerals),
            repeats: play.repeats_from.map(|from| (points[from].x, points[points.len() - 1].x)),
            description: description(play, game, question),
            points,
        }
    }
}

/// The names along the axis, which start at `left` and are `step` apart. Where they do not all fit,
/// `…` stands for those that are left out, so that the rest are not read as a play.
fn axis_names(names: Vec<String>, left: f64, step: f64) -> Vec<(f64, String)> {
    let x = |index: usize| left + index as f64 * step;
    let widest =
        names.iter().map(|name| sans_width(name) * NAME_SIZE * 0.8 + 4.0).fold(0.0, f64::max);
    if widest <= step {
        return names.into_iter().enumerate().map(|(index, name)| (x(index), name)).collect();
    }
    let mut stride = ((widest + ELLIPSIS_WIDTH) / step).ceil() as usize;
    // In step with a loop, the axis would name one vertex again and again.
    if names.iter().step_by(stride).all(|name| *name == names[0]) {
        stride += 1;
    }
    let mut shown = Vec::new();
    for index in (0..names.len()).step_by(stride) {
        shown.push((x(index), names[index].clone()));
        let halfway = x(index) + stride as f64 * step / 2.0;
        if index + 1 < names.len() && halfway + ELLIPSIS_WIDTH / 2.0 <= Plot::SIZE.x {
            shown.push((halfway, "…".into()));
        }
    }
    shown
}

fn bands(play: &ExamplePlay, points: &[Point], numerals: Numerals) -> Vec<Band> {
    let mut free_from = 0.0;
    let band = |&Stretch { kind, from, to }: &Stretch| {
        let (start, end, half) =
            (points[from], points[to], sans_width(stretch_label(kind)) * TEXT_SIZE / 2.0);
        let centre = ((start.x + end.x) / 2.0).max(free_from + half).min(Plot::SIZE.x - half);
        let label = (centre - half >= free_from - 0.01).then_some((centre, stretch_label(kind)));
        free_from = centre + half + 6.0;
        let is_open = matches!(kind, StretchKind::Overruns | StretchKind::StaysOpen);
        let drop = &play.sums[from] - &play.sums[to];
        let shortfall =
            is_open.then(|| format!("{} short", short_number(&drop, numerals.notation_of_sums())));
        Band {
            is_good: matches!(kind, StretchKind::Late | StretchKind::Closes | StretchKind::Settled),
            start,
            end,
            label,
            is_window: is_open || kind == StretchKind::Closes,
            shortfall,
        }
    };
    play.stretches.iter().map(band).collect()
}

fn description(play: &ExamplePlay, game: &Game, question: &Question) -> String {
    let numerals = Numerals::new(game, question);
    let visit = |(step, &vertex)| match play.sums.get::<usize>(step) {
        Some(sum) => format!("{} at {}", game.name(vertex), numerals.signed(sum)),
        None if question.is_target(vertex) => format!("{} in the target", game.name(vertex)),
        None => game.name(vertex).into(),
    };
    let visits: Vec<_> = play.vertices.iter().enumerate().map(visit).collect();
    let mut said = format!("{}: {}.", example_title(play), visits.join(", "));
    for Stretch { kind, from, to } in &play.stretches {
        let gain = numerals.amount(&(&play.sums[*to] - &play.sums[*from]));
        said += &format!(" Steps {from} to {to} add up to {gain}: {}.", stretch_label(*kind));
    }
    let growing = if play.wait().is_some() { ", with a longer wait each time" } else { "" };
    said.extend(
        play.repeats_from.map(|step| format!(" It repeats from step {step} for ever{growing}.")),
    );
    said
}
