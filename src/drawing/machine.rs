//! The diagram of a Mealy machine.

use serde::{Deserialize, Serialize};

use super::arrow::{Route, with_head};
use super::curve::Curve;
use super::geometry::Rect;
use super::layout;
use super::obstacles::{Obstacles, in_order};
use super::route::{Connection, Router};
use super::shape::Body;
use super::placement::{self, Anchor, Tag};
use super::text::{sans_width, shortened};
use crate::game::{Limit, Owner, Point};

/// Up to this many states with unlabelled arrows stand in a row, which fits the page's panel.
const MOST_IN_A_ROW: usize = 4;
/// Up to this many stand in a ring, where no arrow has to dodge a state.
const MOST_IN_A_RING: usize = 8;
const LONGEST_NAME: usize = 12;

/// The shape in which a few states with labelled arrows stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ring {
    Round,
    Narrow,
    Flat,
}

/// States and arrows have the indices that they were given with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MachineScene {
    pub states: Vec<StateFigure>,
    pub arrows: Vec<ArrowFigure>,
    /// Tail and tip, at the initial state.
    pub start_arrow: Option<(Point, Point)>,
    /// Holds everything, with no margin.
    pub bounds: Rect,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StateFigure {
    pub centre: Point,
    pub radius: f64,
    /// Shortened if it is long.
    pub name: String,
    /// The font size, for a bold sans-serif.
    pub size: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ArrowFigure {
    /// Ends at the base of the arrowhead.
    pub curve: Curve,
    pub arrowhead: [Point; 3],
    pub route: Route,
    pub label: Option<ArrowLabel>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ArrowLabel {
    pub rect: Rect,
    pub lines: Vec<String>,
}

impl ArrowLabel {
    pub const SIZE: f64 = 13.0;
    pub const LINE_HEIGHT: f64 = 16.0;

    /// Each line with its centre.
    pub fn placed_lines(&self) -> impl Iterator<Item = (&str, Point)> {
        let centre = |row: usize| {
            Point::new(
                self.rect.centre().x,
                self.rect.min.y + (row as f64 + 0.5) * Self::LINE_HEIGHT,
            )
        };
        self.lines.iter().enumerate().map(move |(row, line)| (line.as_str(), centre(row)))
    }

    fn extent(text: &str) -> Point {
        let widest = text.lines().map(sans_width).fold(0.0, f64::max);
        Point::new(widest * Self::SIZE * 0.9, text.lines().count() as f64 * Self::LINE_HEIGHT)
    }
}

impl MachineScene {
    /// An arrow is its source, its target and its label, which may be empty or have several lines.
    pub fn new(
        states: &[String],
        initial: usize,
        arrows: &[(usize, usize, String)],
        ring: Ring,
    ) -> Self {
        let mut figures: Vec<_> = states.iter().map(|name| StateFigure::new(name)).collect();
        let radius = figures.iter().map(|state| state.radius).fold(0.0, f64::max);
        let extents: Vec<_> = arrows.iter().map(|(.., label)| ArrowLabel::extent(label)).collect();
        let between = arrows.iter().zip(&extents).filter(|((from, to, _), _)| from != to);
        let largest = Rect::around(between.map(|(_, &extent)| extent)).max;
        for (state, centre) in
            figures.iter_mut().zip(centres(states.len(), initial, arrows, radius, largest, ring))
        {
            (state.centre, state.radius) = (centre, radius);
        }

        let body = |state: &StateFigure| Body {
            centre: state.centre,
            owner: Owner::Player1,
            half: radius,
        };
        let bodies: Vec<_> = figures.iter().map(body).collect();
        let connections: Vec<_> =
            arrows.iter().map(|&(from, to, _)| Connection { from, to, route: None }).collect();
        let mut obstacles = Obstacles::new(&bodies, Obstacles::FULL_EFFORT);
        let mut router = Router::new(&mut obstacles, &bodies);
        let routes = router.route_all(&connections);
        let start_arrow = (initial < states.len()).then(|| router.start_arrow(initial, None));

        let labelled = (0..arrows.len()).filter(|&index| !arrows[index].2.is_empty());
        let tag = |index: usize| Tag {
            size: extents[index],
            anchor: Anchor::Along(index, routes[index].1),
        };
        let mut places =
            placement::place_all(&mut obstacles, &labelled.map(tag).collect::<Vec<_>>()).into_iter();
        let figure = |index: usize| {
            let ((route, whole), text) = (routes[index], &arrows[index].2);
            let (curve, arrowhead) = with_head(whole);
            let centre = if text.is_empty() { None } else { places.next() };
            let lines = text.lines().map(String::from).collect();
            let label = centre
                .map(|centre| ArrowLabel { rect: Rect::centred(centre, extents[index]), lines });
            ArrowFigure { curve, arrowhead, route, label }
        };
        let arrows: Vec<_> = (0..arrows.len()).map(figure).collect();

        let corners = bodies.iter().flat_map(|body| body.bounds().corners());
        let lines = arrows.iter().flat_map(|arrow| arrow.curve.pieces(12)).map(|piece| piece.1);
        let labels =
            arrows.iter().flat_map(|arrow| &arrow.label).flat_map(|label| label.rect.corners());
        let bounds = Rect::around(
            corners.chain(lines).chain(labels).chain(start_arrow.map(|(tail, _)| tail)),
        );
        Self { states: figures, arrows, start_arrow, bounds }
    }
}

impl StateFigure {
    fn new(name: &str) -> Self {
        let name = shortened(name, LONGEST_NAME);
        let size = (28.0 / sans_width(&name)).floor().clamp(11.0, 14.0);
        let radius = (sans_width(&name) * size / 2.0 + 3.0).ceil().max(18.0);
        Self { centre: Point::ORIGIN, radius, name, size }
    }
}

/// `label` is the size of the largest label between two states.
fn centres(
    count: usize,
    initial: usize,
    arrows: &[(usize, usize, String)],
    radius: f64,
    label: Point,
    ring: Ring,
) -> Vec<Point> {
    let is_labelled = label.x > 0.0;
    let apart = 2.0 * radius
        + if is_labelled {
            label.x.max(label.y) * if count > 3 { 1.3 } else { 1.0 } + 70.0
        } else {
            42.0
        };
    if count > MOST_IN_A_RING && Limit::DrawnVertices.check(count).is_ok() {
        let places = layout::states_on_lattice(
            count,
            initial,
            arrows.iter().map(|&(from, to, _)| (from, to)),
        );
        return places.into_iter().map(|place| place * (apart * 0.6)).collect();
    }
    let place = |rank: usize| {
        if count <= if is_labelled { 2 } else { MOST_IN_A_ROW } {
            return Point::new(rank as f64 * apart, 0.0);
        }
        let turn = 360.0 / count as f64;
        let around = Point::heading(180.0 - turn * rank as f64)
            * (apart / 2.0 / (turn / 2.0).to_radians().sin());
        let (across, down) = match ring {
            Ring::Round => (1.15, if is_labelled { 1.0 } else { 0.9 }),
            Ring::Narrow => (0.95, 1.2),
            Ring::Flat => (1.5, if count == 3 { 0.7 } else { 0.5 }),
        };
        Point::new(around.x * across, around.y * down)
    };
    ranks(count, initial, arrows).into_iter().map(place).collect()
}

/// Each state's place in a depth-first walk, so that most arrows join neighbours.
fn ranks(count: usize, initial: usize, arrows: &[(usize, usize, String)]) -> Vec<usize> {
    let mut successors = vec![Vec::new(); count];
    arrows.iter().for_each(|&(from, to, _)| successors[from].push(to));
    let mut stack: Vec<_> = (0..count).rev().chain((initial..count).take(1)).collect();
    let (mut ranks, mut next) = (vec![None; count], 0..);
    while let Some(state) = stack.pop() {
        if ranks[state].is_none() {
            ranks[state] = next.next();
            // The state that comes next by number is tried first.
            stack.extend(in_order(&successors[state], |to| (count - to.abs_diff(state)) as f64));
        }
    }
    ranks.into_iter().flatten().collect()
}
