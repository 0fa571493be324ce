//! The diagram of a Mealy machine, ready to draw.
//!
//! The states are circles of one size. They are laid out, the arrows are routed, and the labels are
//! placed, by the same code as for a game. What the labels say is up to the caller.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::arrow::{DrawnArrow, Route};
use super::curve::Curve;
use super::geometry::Rect;
use super::layout::{Ring, StateLayout};
use super::obstacles::Obstacles;
use super::placement::{self, TextBox};
use super::route::{Connection, RoutedArrow, Router};
use super::shape::Shape;
use super::text::{sans_width, shortened};
use crate::game::Point;

/// The most characters of a state's name that are shown.
const LONGEST_NAME: usize = 12;
const SMALLEST_RADIUS: f64 = 18.0;

/// An arrow to draw between two states, which are given by index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MachineArrow {
    pub from: usize,
    pub to: usize,
    /// The label, which may be empty or have several lines.
    pub label: String,
}

/// The geometry of a machine's diagram.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MachineScene {
    /// The states, in the order in which they were given.
    pub states: Vec<StateFigure>,
    /// The arrows, in the order in which they were given.
    pub arrows: Vec<ArrowFigure>,
    /// The tail and tip of the arrow that marks the initial state.
    pub start_arrow: Option<(Point, Point)>,
    /// The rectangle that holds everything, with no margin.
    pub bounds: Rect,
}

/// A state as it is drawn: a circle with its name inside.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StateFigure {
    /// The centre of the circle and of the name.
    pub centre: Point,
    /// The circle's radius, which is the same for all the states of a scene.
    pub radius: f64,
    /// The name, shortened if it is long.
    pub name: String,
    /// The font size, for a bold sans-serif.
    pub size: f64,
}

/// An arrow between states as it is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ArrowFigure {
    /// The line, which ends at the base of the arrowhead.
    pub curve: Curve,
    /// The tip, then the corners of the base.
    pub arrowhead: [Point; 3],
    /// The bend or the loop angle that gave the curve.
    pub route: Route,
    /// The label, unless its text is empty.
    pub label: Option<ArrowLabel>,
}

/// The block of text beside an arrow.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ArrowLabel {
    /// The room that the block takes.
    pub rect: Rect,
    /// The lines of text, from the top.
    pub lines: Vec<String>,
}

impl ArrowLabel {
    /// The font size for which the room is estimated.
    pub const SIZE: f64 = 13.0;
    /// The distance from one line to the next.
    pub const LINE_HEIGHT: f64 = 16.0;

    /// Each line with its centre.
    pub fn placed_lines(&self) -> impl Iterator<Item = (&str, Point)> {
        self.lines.iter().enumerate().map(|(row, line)| {
            let y = self.rect.min.y + (row as f64 + 0.5) * Self::LINE_HEIGHT;
            (line.as_str(), Point::new(self.rect.centre().x, y))
        })
    }

    /// The estimated width and height of a label with this text.
    pub(super) fn extent(text: &str) -> Point {
        let widest = text.lines().map(sans_width).fold(0.0, f64::max);
        Point::new(widest * Self::SIZE * 0.9, text.lines().count() as f64 * Self::LINE_HEIGHT)
    }
}

impl MachineScene {
    /// Draws a machine whose states have these names. `ring` matters only if they stand in a ring.
    pub fn new(names: &[String], initial: usize, arrows: &[MachineArrow], ring: Ring) -> Self {
        let states = state_figures(names, initial, arrows, ring);
        Self::with_states(states, initial, arrows, &vec![None; arrows.len()])
    }

    /// Draws the arrows between states that have their places. `loop_angles` has an entry for each
    /// arrow, and `None` there leaves the route to be chosen.
    pub(super) fn with_states(
        states: Vec<StateFigure>,
        initial: usize,
        arrows: &[MachineArrow],
        loop_angles: &[Option<f64>],
    ) -> Self {
        let shapes: Vec<_> = states.iter().map(StateFigure::shape).collect();
        let mut obstacles = Obstacles::new(&shapes, Obstacles::FULL_BUDGET);

        let connection = |(arrow, angle): (&MachineArrow, &Option<f64>)| Connection {
            from: arrow.from,
            to: arrow.to,
            route: angle.map(Route::Loop),
        };
        let connections: Vec<_> = arrows.iter().zip(loop_angles).map(connection).collect();
        let mut router = Router::new(&mut obstacles, &shapes);
        let routed = router.route_all(&connections);

        let mut start_arrow = None;
        if initial < states.len() {
            let (tail, tip) = router.choose_start_arrow(initial);
            router.record_start_arrow(tail, tip);
            start_arrow = Some((tail, tip));
        }

        let labels = place_labels(&mut obstacles, arrows, &routed);
        let arrows: Vec<_> = routed
            .iter()
            .zip(labels)
            .map(|(arrow, label)| ArrowFigure::new(arrow, label))
            .collect();

        let bounds = bounds(&shapes, &arrows, start_arrow);
        Self { states, arrows, start_arrow, bounds }
    }
}

impl StateFigure {
    /// States at these centres, all as large as the largest needs to be.
    pub(super) fn all_at(names: &[String], centres: &[Point]) -> Vec<Self> {
        let radius = common_radius(names);
        let placed = |(name, &centre): (&String, _)| Self { centre, radius, ..Self::new(name) };
        names.iter().zip(centres).map(placed).collect()
    }

    /// A state at the origin, just large enough for its name.
    fn new(name: &str) -> Self {
        let name = shortened(name, LONGEST_NAME);
        let unit_width = sans_width(&name);
        let size = (28.0 / unit_width).floor().clamp(12.0, 14.0);
        let radius = (unit_width * size / 2.0 + 3.0).ceil().max(SMALLEST_RADIUS);
        Self { centre: Point::ORIGIN, radius, name, size }
    }

    /// The circle, at its place.
    pub fn shape(&self) -> Shape {
        Shape::circle(self.centre, self.radius)
    }
}

impl ArrowFigure {
    fn new(routed: &RoutedArrow, label: Option<ArrowLabel>) -> Self {
        let DrawnArrow { line, head } = DrawnArrow::along(routed.curve);
        Self { curve: line, arrowhead: head, route: routed.route, label }
    }
}

fn common_radius(names: &[String]) -> f64 {
    names.iter().map(|name| StateFigure::new(name).radius).fold(0.0, f64::max)
}

/// The states in their places.
fn state_figures(
    names: &[String],
    initial: usize,
    arrows: &[MachineArrow],
    ring: Ring,
) -> Vec<StateFigure> {
    let between_states = arrows.iter().filter(|arrow| arrow.from != arrow.to);
    let label_sizes = between_states.map(|arrow| ArrowLabel::extent(&arrow.label));
    let layout = StateLayout {
        state_count: names.len(),
        initial,
        arrows: arrows.iter().map(|arrow| (arrow.from, arrow.to)).collect(),
        radius: common_radius(names),
        largest_label: Rect::around(label_sizes).max,
        ring,
    };
    StateFigure::all_at(names, &layout.centres())
}

/// The label of each arrow that has text.
fn place_labels(
    obstacles: &mut Obstacles,
    arrows: &[MachineArrow],
    routed: &[RoutedArrow],
) -> Vec<Option<ArrowLabel>> {
    let mut labelled: Vec<_> =
        (0..arrows.len()).filter(|&index| !arrows[index].label.is_empty()).collect();
    // A long label has the least choice, so it goes first.
    tiny_sort::stable::sort_by_key(&mut labelled, |&index| Reverse(arrows[index].label.len()));
    let text_box = |&index: &usize| {
        TextBox::along(index, routed[index].curve, ArrowLabel::extent(&arrows[index].label))
    };
    let boxes: Vec<_> = labelled.iter().map(text_box).collect();
    let centres = placement::place(obstacles, &boxes);

    let mut labels = vec![None; arrows.len()];
    for (box_index, &index) in labelled.iter().enumerate() {
        let rect = Rect::centred(centres[box_index], boxes[box_index].size);
        let lines = arrows[index].label.lines().map(String::from).collect();
        labels[index] = Some(ArrowLabel { rect, lines });
    }
    labels
}

fn bounds(states: &[Shape], arrows: &[ArrowFigure], start_arrow: Option<(Point, Point)>) -> Rect {
    let mut points = Vec::new();
    for state in states {
        points.extend(state.bounds().corners());
    }
    for arrow in arrows {
        points.extend(arrow.curve.sample_points());
        if let Some(label) = &arrow.label {
            points.extend(label.rect.corners());
        }
    }
    if let Some((tail, _)) = start_arrow {
        points.push(tail);
    }
    Rect::around(points)
}
