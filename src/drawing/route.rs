//! Choosing bends and loop angles: pairs curve apart, curves dodge vertices, and loops take free
//! room.

use rustc_hash::FxHashMap;

use super::arrow::Route;
use super::curve::Curve;
use super::geometry::Segment;
use super::obstacles::{Element, Obstacles, in_order};
use super::shape::Body;
use crate::game::Point;

/// The gap that an arrow likes between itself and a vertex that it passes.
pub(super) const BERTH: f64 = 12.0;
/// The gap that the ends of two arrows like, at the same vertex.
pub(super) const PORT_GAP: f64 = 11.0;
const PAIR_BEND: f64 = 22.0;
const THROUGH_BODY: f64 = 1000.0;
const CROSSING: f64 = 14.0;
const SHARED_PORT: f64 = 60.0;
const BENDS: [f64; 13] =
    [0.0, 10.0, 16.0, 22.0, 28.0, 34.0, 40.0, 46.0, 53.0, 60.0, 70.0, 80.0, 90.0];
/// Below by preference, since the value goes above.
const LOOP_ANGLES: [f64; 16] = [
    270.0, 0.0, 180.0, 90.0, 315.0, 225.0, 45.0, 135.0, 292.0, 248.0, 338.0, 202.0, 22.0, 158.0,
    68.0, 112.0,
];
const START_ANGLES: [f64; 12] =
    [180.0, 225.0, 270.0, 135.0, 90.0, 315.0, 45.0, 0.0, 158.0, 202.0, 112.0, 248.0];
const START_LENGTH: f64 = 28.0;
/// Stands for the start arrow among the indices of arrows.
pub(super) const START_ARROW: usize = usize::MAX;

/// An arrow to draw between two bodies, by index.
#[derive(Clone, Copy)]
pub(super) struct Connection {
    pub from: usize,
    pub to: usize,
    /// Chosen here if it is not given.
    pub route: Option<Route>,
}

pub(super) struct Router<'a> {
    obstacles: &'a mut Obstacles,
    bodies: &'a [Body],
    /// For each body, where arrows leave it or reach it.
    ports: Vec<Vec<Point>>,
}

impl<'a> Router<'a> {
    pub fn new(obstacles: &'a mut Obstacles, bodies: &'a [Body]) -> Self {
        Self { obstacles, bodies, ports: vec![Vec::new(); bodies.len()] }
    }

    pub fn obstacles(&self) -> &Obstacles {
        self.obstacles
    }

    /// Routes every connection and adds it to the obstacles. Those with the least choice go first.
    pub fn route_all(&mut self, connections: &[Connection]) -> Vec<(Route, Curve)> {
        let ends = |connection: &Connection| {
            (connection.from.min(connection.to), connection.from.max(connection.to))
        };
        let mut between = FxHashMap::<_, usize>::default();
        connections
            .iter()
            .for_each(|connection| *between.entry(ends(connection)).or_default() += 1);
        let is_paired = |connection: &Connection| between[&ends(connection)] > 1;

        let mut routes = vec![Route::Bend(0.0); connections.len()];
        let mut waiting = Vec::new();
        for (index, connection) in connections.iter().enumerate() {
            let straight = || {
                (connection.from != connection.to
                    && !is_paired(connection)
                    && self.is_clear(connection))
                .then_some(Route::Bend(0.0))
            };
            match connection.route.or_else(straight) {
                Some(route) => routes[index] = self.take(index, connection, route),
                None => waiting.push(index),
            }
        }
        let waiting = in_order(&waiting, |index| match connections[index] {
            Connection { from, to, .. } if from == to => f64::INFINITY,
            Connection { from, to, .. } => {
                self.bodies[from].centre.distance(self.bodies[to].centre).floor()
            }
        });
        let (lone, paired) = (bends(0.0), bends(PAIR_BEND));
        let loops = LOOP_ANGLES
            .iter()
            .zip(0..)
            .map(|(&angle, rank)| (Route::Loop(angle), f64::from(rank)))
            .collect();
        for index in waiting {
            let connection = &connections[index];
            let choices = match (connection.from == connection.to, is_paired(connection)) {
                (true, _) => &loops,
                (_, true) => &paired,
                _ => &lone,
            };
            let best = self.obstacles.cheapest(choices.iter().copied(), |route, enough| {
                self.trouble(connection, route, enough)
            });
            routes[index] =
                self.take(index, connection, best.map_or(choices[0].0, |(route, _)| route));
        }
        connections
            .iter()
            .zip(routes)
            .map(|(connection, route)| (route, self.curve(connection, route)))
            .collect()
    }

    /// The tail and tip of a short arrow into a body from free room, unless they are `known`. It
    /// becomes an obstacle.
    pub fn start_arrow(&mut self, index: usize, known: Option<(Point, Point)>) -> (Point, Point) {
        let body = self.bodies[index];
        let arrow =
            |angle| [START_LENGTH, 2.0].map(|gap| body.border(Point::heading(angle), gap)).into();
        let (tail, tip) = known.unwrap_or_else(|| {
            let choices =
                START_ANGLES.iter().zip(0..).map(|(&angle, rank)| (arrow(angle), f64::from(rank)));
            let trouble = |(tail, tip), _| self.crowding(Segment(tail, tip), index, 16.0);
            self.obstacles.cheapest(choices, trouble).map_or(arrow(180.0), |(arrow, _)| arrow)
        });
        self.obstacles
            .add_line(START_ARROW, Curve { start: tail, controls: [tail, tip], end: tip });
        (tail, tip)
    }

    fn curve(&self, connection: &Connection, route: Route) -> Curve {
        route.curve(self.bodies[connection.from], self.bodies[connection.to])
    }

    fn take(&mut self, index: usize, connection: &Connection, route: Route) -> Route {
        if !self.obstacles.is_exhausted() {
            let curve = self.curve(connection, route);
            self.obstacles.add_line(index, curve);
            self.ports[connection.from].push(curve.start);
            self.ports[connection.to].push(curve.end);
        }
        route
    }

    /// Whether a straight arrow keeps half the berth from every other body.
    fn is_clear(&self, connection: &Connection) -> bool {
        let grazes = |piece: Segment| {
            self.obstacles.total(piece.bounds().grown(BERTH), |element| match element {
                Element::Body(index, body)
                    if index != connection.from && index != connection.to =>
                {
                    f64::from(body.clearance(piece.nearest(body.centre)) < BERTH / 2.0)
                }
                _ => 0.0,
            }) > 0.0
        };
        self.obstacles.is_exhausted()
            || !self.obstacles.pieces(self.curve(connection, Route::Bend(0.0))).any(grazes)
    }

    fn trouble(&self, connection: &Connection, route: Route, enough: f64) -> f64 {
        let curve = self.curve(connection, route);
        let shared = |body: usize, end: Point| -> f64 {
            self.ports[body]
                .iter()
                .map(|port| (1.0 - port.distance(end) / PORT_GAP).max(0.0) * SHARED_PORT)
                .sum()
        };
        let along = |piece: Segment| {
            self.obstacles.total(piece.bounds().grown(BERTH), |element| match element {
                Element::Body(index, body)
                    if index != connection.from && index != connection.to =>
                {
                    passing(body, piece)
                }
                Element::Line(_, other) if piece.crosses(other) => CROSSING,
                _ => 0.0,
            })
        };
        let around = match route {
            // A loop wants room inside it, and beyond it for its label.
            Route::Loop(angle) => {
                let [foot, beyond] = [8.0, 56.0]
                    .map(|gap| self.bodies[connection.from].border(Point::heading(angle), gap));
                self.crowding(Segment(foot, beyond), connection.from, 30.0)
            }
            Route::Bend(_) => 0.0,
        };
        let at_ends =
            shared(connection.from, curve.start) + shared(connection.to, curve.end) + around;
        self.obstacles
            .pieces(curve)
            .fold(at_ends, |total, piece| if total < enough { total + along(piece) } else { total })
    }

    /// How much lies within `margin` of a spoke that sticks out of a body.
    fn crowding(&self, spoke: Segment, own: usize, margin: f64) -> f64 {
        self.obstacles.total(spoke.bounds().grown(margin), |element| match element {
            Element::Body(index, body) if index != own => passing(body, spoke) / 10.0,
            Element::Line(_, line) if line.crosses(spoke) => 40.0,
            Element::Line(_, line) => {
                let gap = line.distance(spoke.0).min(line.distance(spoke.1));
                (1.0 - gap.min(line.distance(spoke.0.towards(spoke.1, 0.5))) / margin).max(0.0)
                    * 40.0
            }
            _ => 0.0,
        })
    }
}

/// The cost of a line's passing a body.
fn passing(body: Body, line: Segment) -> f64 {
    match body.clearance(line.nearest(body.centre)) {
        gap if gap < 2.0 => THROUGH_BODY - gap,
        gap => (BERTH - gap).max(0.0) * 4.0,
    }
}

/// Every bend with its price, which grows with its distance from the favourite.
fn bends(favourite: f64) -> Vec<(Route, f64)> {
    let both_sides = BENDS.into_iter().chain(BENDS[1..].iter().map(|bend| -bend));
    let bends: Vec<_> =
        both_sides.map(|bend| (Route::Bend(bend), (bend - favourite).abs())).collect();
    in_order(&bends, |(_, price)| price)
}
