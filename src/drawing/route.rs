//! Choosing bends and loop angles: pairs curve apart, curves avoid vertices, and loops take free
//! room.
//!
//! Arrows are routed one at a time, and each becomes an obstacle for the rest. An arrow that cannot
//! be straight tries a fixed list of routes, and pays a penalty for each shape that it comes near,
//! each arrow that it crosses, and each port that it crowds. A *port* is a point at which an arrow
//! leaves or reaches a shape.

use rustc_hash::FxHashMap;

use super::arrow::Route;
use super::curve::Curve;
use super::geometry::Segment;
use super::obstacles::{Candidate, Obstacle, Obstacles};
use super::shape::Shape;
use crate::game::Point;

/// The preferred gap between an arrow and a shape that it passes.
pub(super) const PASSING_GAP: f64 = 12.0;
/// The preferred gap between two ports of the same shape.
pub(super) const PORT_GAP: f64 = 11.0;

// Penalties, on a scale where a degree of bend costs 1.
const THROUGH_SHAPE_PENALTY: f64 = 1000.0;
const CROSSING_PENALTY: f64 = 14.0;
const SHARED_PORT_PENALTY: f64 = 60.0;
const CROWDED_SPOKE_PENALTY: f64 = 40.0;

/// The bends that are tried, to either side.
const BENDS: [f64; 13] =
    [0.0, 10.0, 16.0, 22.0, 28.0, 34.0, 40.0, 46.0, 53.0, 60.0, 70.0, 80.0, 90.0];
/// The preferred bend of an arrow that joins the same two shapes as another.
const PAIR_BEND: f64 = 22.0;
/// The angles of a loop, in order of preference. Below comes first, since the value goes above.
const LOOP_ANGLES: [f64; 16] = [
    270.0, 0.0, 180.0, 90.0, 315.0, 225.0, 45.0, 135.0, 292.0, 248.0, 338.0, 202.0, 22.0, 158.0,
    68.0, 112.0,
];

/// The angles from which the start arrow may come, in order of preference.
const START_ANGLES: [f64; 12] =
    [180.0, 225.0, 270.0, 135.0, 90.0, 315.0, 45.0, 0.0, 158.0, 202.0, 112.0, 248.0];
// How far the ends of the start arrow are from the outline. The tip leaves room for the token.
const START_TAIL_GAP: f64 = 28.0;
const START_TIP_GAP: f64 = 8.0;
/// Stands for the start arrow among the indices of arrows.
pub(super) const START_ARROW: usize = usize::MAX;

/// An arrow to draw between two shapes, which are given by index.
#[derive(Clone, Copy)]
pub(super) struct Connection {
    pub from: usize,
    pub to: usize,
    /// `None` leaves the choice to the router.
    pub route: Option<Route>,
}

impl Connection {
    fn is_loop(&self) -> bool {
        self.from == self.to
    }

    fn has_end(&self, shape: usize) -> bool {
        shape == self.from || shape == self.to
    }
}

/// A connection whose route is decided.
#[derive(Clone, Copy)]
pub(super) struct RoutedArrow {
    pub route: Route,
    /// The whole curve, up to the arrow's tip.
    pub curve: Curve,
}

/// Routes arrows between shapes, and adds each one to the obstacles.
pub(super) struct Router<'a> {
    obstacles: &'a mut Obstacles,
    shapes: &'a [Shape],
    /// For each shape, the ports of the arrows routed so far.
    ports: Vec<Vec<Point>>,
}

impl<'a> Router<'a> {
    pub fn new(obstacles: &'a mut Obstacles, shapes: &'a [Shape]) -> Self {
        Self { obstacles, shapes, ports: vec![Vec::new(); shapes.len()] }
    }

    pub fn obstacles(&self) -> &Obstacles {
        self.obstacles
    }

    /// Routes every connection. Those with the least choice go first: the given routes and the
    /// straight arrows, then the bends from the shortest up, then the loops.
    pub fn route_all(&mut self, connections: &[Connection]) -> Vec<RoutedArrow> {
        let is_paired = paired(connections);
        let mut routes = vec![Route::STRAIGHT; connections.len()];

        let mut undecided = Vec::new();
        for (index, connection) in connections.iter().enumerate() {
            if let Some(given) = connection.route {
                routes[index] = given;
                self.record(index, connection, given);
            } else if !connection.is_loop() && !is_paired[index] && self.is_clear(connection) {
                self.record(index, connection, Route::STRAIGHT);
            } else {
                undecided.push(index);
            }
        }
        let span = |index: usize| self.span(&connections[index]);
        tiny_sort::stable::sort_by(&mut undecided, |&a, &b| span(a).total_cmp(&span(b)));

        let single_bends = bend_candidates(0.0);
        let pair_bends = bend_candidates(PAIR_BEND);
        let loops: Vec<_> = priced_by_rank(LOOP_ANGLES.map(Route::Loop)).collect();
        for index in undecided {
            let connection = &connections[index];
            let candidates = if connection.is_loop() {
                &loops
            } else if is_paired[index] {
                &pair_bends
            } else {
                &single_bends
            };
            routes[index] = self.cheapest_route(connection, candidates);
            self.record(index, connection, routes[index]);
        }

        let routed = connections.iter().zip(routes);
        routed
            .map(|(connection, route)| RoutedArrow { route, curve: self.curve(connection, route) })
            .collect()
    }

    /// The tail and tip of a short arrow into the shape with this index, from its least crowded
    /// side.
    pub fn choose_start_arrow(&self, index: usize) -> (Point, Point) {
        let shape = self.shapes[index];
        let arrow_from = |angle| {
            let direction = Point::heading(angle);
            let tail = shape.beyond_outline(direction, START_TAIL_GAP);
            let tip = shape.beyond_outline(direction, START_TIP_GAP);
            Segment::new(tail, tip)
        };

        let penalty = |angle, _cutoff| self.spoke_penalty(arrow_from(angle), index, 16.0);
        let angle = self.obstacles.cheapest(priced_by_rank(START_ANGLES), penalty);
        let arrow = arrow_from(angle.unwrap_or(START_ANGLES[0]));
        (arrow.start, arrow.end)
    }

    /// Makes the start arrow an obstacle.
    pub fn record_start_arrow(&mut self, tail: Point, tip: Point) {
        self.obstacles.add_arrow(START_ARROW, Curve::straight(tail, tip));
    }

    /// Makes an arrow an obstacle, and notes its ports.
    fn record(&mut self, index: usize, connection: &Connection, route: Route) {
        if self.obstacles.is_exhausted() {
            return;
        }
        let curve = self.curve(connection, route);
        self.obstacles.add_arrow(index, curve);
        self.ports[connection.from].push(curve.start);
        self.ports[connection.to].push(curve.end);
    }

    fn curve(&self, connection: &Connection, route: Route) -> Curve {
        route.curve(self.shapes[connection.from], self.shapes[connection.to])
    }

    /// The key that orders the searches: the distance between the ends, or infinity for a loop.
    fn span(&self, connection: &Connection) -> f64 {
        if connection.is_loop() {
            return f64::INFINITY;
        }
        self.shapes[connection.from].centre.distance(self.shapes[connection.to].centre).floor()
    }

    /// Whether a straight arrow keeps half the preferred gap from every shape that it passes.
    fn is_clear(&self, connection: &Connection) -> bool {
        if self.obstacles.is_exhausted() {
            return true;
        }
        for segment in self.obstacles.segments_of(self.curve(connection, Route::STRAIGHT)) {
            let area = segment.bounds().grown(PASSING_GAP);
            let shapes_too_close = self.obstacles.sum(area, |obstacle| match obstacle {
                Obstacle::Shape { index, shape } if !connection.has_end(index) => {
                    f64::from(shape.gap_to_segment(segment) < PASSING_GAP / 2.0)
                }
                _ => 0.0,
            });
            if shapes_too_close > 0.0 {
                return false;
            }
        }
        true
    }

    fn cheapest_route(&self, connection: &Connection, candidates: &[Candidate<Route>]) -> Route {
        let penalty = |route, cutoff| self.route_penalty(connection, route, cutoff);
        self.obstacles.cheapest(candidates.iter().copied(), penalty).unwrap_or(candidates[0].value)
    }

    /// The penalty for all that is in a route's way. Counting stops once it reaches `cutoff`.
    fn route_penalty(&self, connection: &Connection, route: Route, cutoff: f64) -> f64 {
        let curve = self.curve(connection, route);
        let mut penalty = self.port_penalty(connection.from, curve.start)
            + self.port_penalty(connection.to, curve.end);
        if let Route::Loop(angle) = route {
            penalty += self.loop_penalty(connection.from, angle);
        }

        for segment in self.obstacles.segments_of(curve) {
            if penalty >= cutoff {
                break;
            }
            penalty += self.segment_penalty(connection, segment);
        }
        penalty
    }

    /// The penalty for a new port that is close to those that the shape already has.
    fn port_penalty(&self, shape: usize, new_port: Point) -> f64 {
        let closeness = |port: &Point| (1.0 - port.distance(new_port) / PORT_GAP).max(0.0);
        self.ports[shape].iter().map(|port| closeness(port) * SHARED_PORT_PENALTY).sum()
    }

    /// The penalty for what lies inside a loop, or beyond it where its label goes.
    fn loop_penalty(&self, index: usize, angle: f64) -> f64 {
        let direction = Point::heading(angle);
        let inside = self.shapes[index].beyond_outline(direction, 8.0);
        let beyond = self.shapes[index].beyond_outline(direction, 56.0);
        self.spoke_penalty(Segment::new(inside, beyond), index, 30.0)
    }

    /// The penalty for the shapes that one segment of an arrow passes and the lines it crosses.
    fn segment_penalty(&self, connection: &Connection, segment: Segment) -> f64 {
        self.obstacles.sum(segment.bounds().grown(PASSING_GAP), |obstacle| match obstacle {
            Obstacle::Shape { index, shape } if !connection.has_end(index) => {
                passing_penalty(shape, segment)
            }
            Obstacle::Line { segment: other, .. } if segment.crosses(other) => CROSSING_PENALTY,
            _ => 0.0,
        })
    }

    /// The penalty for what lies within `margin` of a spoke, which is a segment that sticks out of
    /// the shape `own_shape`.
    fn spoke_penalty(&self, spoke: Segment, own_shape: usize, margin: f64) -> f64 {
        self.obstacles.sum(spoke.bounds().grown(margin), |obstacle| match obstacle {
            Obstacle::Shape { index, shape } if index != own_shape => {
                passing_penalty(shape, spoke) / 10.0
            }
            Obstacle::Line { segment, .. } if segment.crosses(spoke) => CROWDED_SPOKE_PENALTY,
            Obstacle::Line { segment, .. } => {
                let gap_at_ends = segment.distance(spoke.start).min(segment.distance(spoke.end));
                let gap_at_middle = segment.distance(spoke.start.towards(spoke.end, 0.5));
                let closeness = (1.0 - gap_at_ends.min(gap_at_middle) / margin).max(0.0);
                closeness * CROWDED_SPOKE_PENALTY
            }
            _ => 0.0,
        })
    }
}

/// The penalty for a segment that passes close to a shape, or through it.
fn passing_penalty(shape: Shape, segment: Segment) -> f64 {
    let gap = shape.gap_to_segment(segment);
    if gap < 2.0 { THROUGH_SHAPE_PENALTY - gap } else { (PASSING_GAP - gap).max(0.0) * 4.0 }
}

/// For each connection, whether another one joins the same two shapes, in either direction.
fn paired(connections: &[Connection]) -> Vec<bool> {
    let mut counts = FxHashMap::<_, usize>::default();
    for connection in connections {
        *counts.entry(unordered(connection.from, connection.to)).or_default() += 1;
    }
    let is_paired = |it: &Connection| counts[&unordered(it.from, it.to)] > 1;
    connections.iter().map(is_paired).collect()
}

/// The two ends of an arrow, as a key that ignores its direction.
pub(super) fn unordered(from: usize, to: usize) -> (usize, usize) {
    (from.min(to), from.max(to))
}

/// Every bend, cheapest first. A bend's price is its distance from the preferred one.
fn bend_candidates(preferred: f64) -> Vec<Candidate<Route>> {
    let to_the_right = BENDS[1..].iter().map(|bend| -bend);
    let candidate = |bend| Candidate { value: Route::Bend(bend), price: (bend - preferred).abs() };
    let mut candidates: Vec<_> = BENDS.into_iter().chain(to_the_right).map(candidate).collect();
    tiny_sort::stable::sort_by(&mut candidates, |a, b| a.price.total_cmp(&b.price));
    candidates
}

/// The values as candidates with the prices 0, 1, 2 and so on.
fn priced_by_rank<T>(values: impl IntoIterator<Item = T>) -> impl Iterator<Item = Candidate<T>> {
    values.into_iter().enumerate().map(|(rank, value)| Candidate { value, price: rank as f64 })
}
