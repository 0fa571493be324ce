//! Where vertices go: a rough picture from graph distances, moved onto a lattice, improved there,
//! and then spread until the labels fit.
//!
//! Two crates were tried first, on random games of 30 to 400 vertices. `rust-sugiyama` drew about
//! twice the crossings of a force layout, since games are all cycles, took 2 s at 400 vertices, and
//! brings `petgraph` into the page. `fjadra` took 50 ms at 100 vertices, lines nothing up, and left
//! as many edges through vertices as there were vertices. Both would still have needed the lattice,
//! which is most of this code.

mod graph;
mod lattice;
mod stress;

use self::graph::Graph;
use self::lattice::Lattice;
use super::Scene;
use super::legibility::Fault;
use crate::game::{Limit, Owner, Point, Sketch};

/// Comparisons that the search may make. [`positions`] runs after every edit, and Tidy only on
/// request.
const QUICK: usize = 600_000;
const THOROUGH: usize = 5_000_000;
/// Larger games are not measured for faults, which takes quadratic time.
const MOST_MEASURED_EDGES: usize = 120;
/// A position beyond this counts as none. Browsers draw in single precision.
const FARTHEST: f64 = 1e7;
const SPREADS: [f64; 6] = [0.0, 10.0, 20.0, 30.0, 50.0, 80.0];

/// The positions that the sketch gives, and free places for the other vertices.
pub fn positions(sketch: &Sketch) -> Vec<Point> {
    let is_drawable = |point: &Point| point.x.abs() <= FARTHEST && point.y.abs() <= FARTHEST;
    let given: Vec<_> =
        sketch.vertices.iter().map(|vertex| vertex.position.filter(is_drawable)).collect();
    if given.iter().all(Option::is_none) {
        return lay_out(sketch, QUICK);
    }
    if given.iter().all(Option::is_some) || Limit::DrawnVertices.check(given.len()).is_err() {
        let below = Point::new(
            0.0,
            given.iter().flatten().map(|point| point.y).fold(0.0, f64::max) + 160.0,
        );
        return given
            .iter()
            .zip(rows(given.len()))
            .map(|(given, row)| given.unwrap_or(row + below))
            .collect();
    }
    let (graph, step) = (Graph::of(sketch), least_step(sketch));
    let fixed: Vec<_> = given
        .iter()
        .map(|point| point.map(|at| Point::new(at.x / step.x, at.y / step.y)))
        .collect();
    let places = Lattice::among(&graph, &fixed).improved(QUICK);
    given.iter().zip(scaled(&places, step)).map(|(given, free)| given.unwrap_or(free)).collect()
}

/// A fresh layout, which takes no notice of positions, bends or angles. The same game always gets
/// the same one.
pub fn tidy(sketch: &Sketch) -> Vec<Point> {
    lay_out(sketch, THOROUGH)
}

fn lay_out(sketch: &Sketch, effort: usize) -> Vec<Point> {
    if Limit::DrawnVertices.check(sketch.vertices.len()).is_err() {
        return rows(sketch.vertices.len()).collect();
    }
    let (places, step) = (on_lattice(&Graph::of(sketch), effort), least_step(sketch));
    if sketch.edges.len().max(sketch.vertices.len()) > MOST_MEASURED_EDGES {
        return scaled(&places, step + Point::new(10.0, 10.0));
    }
    let mut unbent = sketch.clone();
    unbent.edges.iter_mut().for_each(|edge| (edge.bend, edge.angle) = (None, None));
    let mut best = (f64::MAX, Vec::new());
    for spread in SPREADS {
        // Ten units of spread are worth it if they take two labels off other edges.
        let price = spread * 0.15;
        if price >= best.0 {
            break;
        }
        let centres = scaled(&places, step + Point::new(spread, spread));
        let weigh = |fault: &Fault| if fault.is_grave() { 100.0 } else { 1.0 };
        let cost =
            price + Scene::new(&unbent, &centres).faults(&unbent).iter().map(weigh).sum::<f64>();
        if cost < best.0 {
            best = (cost, centres);
        }
    }
    best.1
}

/// Places for a machine's states, in steps of a lattice on which neighbours are two steps apart.
pub(super) fn states_on_lattice(
    count: usize,
    initial: usize,
    arrows: impl Iterator<Item = (usize, usize)>,
) -> Vec<Point> {
    on_lattice(&Graph::new(count, initial, arrows), QUICK)
}

fn on_lattice(graph: &Graph, effort: usize) -> Vec<Point> {
    let places = Lattice::near(graph, &stress::rough_places(graph)).improved(effort);
    let corner = super::Rect::around(places.iter().copied()).min;
    places.into_iter().map(|place| place - corner).collect()
}

/// Half the least distance between vertices, across and down. Probabilities make labels wide.
fn least_step(sketch: &Sketch) -> Point {
    let has_chance = sketch.vertices.iter().any(|vertex| vertex.owner == Owner::Chance);
    if has_chance { Point::new(80.0, 70.0) } else { Point::new(60.0, 60.0) }
}

fn scaled(places: &[Point], step: Point) -> Vec<Point> {
    places.iter().map(|place| Point::new(place.x * step.x, place.y * step.y)).collect()
}

/// Plain rows, for games too large to draw.
fn rows(count: usize) -> impl Iterator<Item = Point> {
    let columns = count.isqrt() + 1;
    (0..count).map(move |index| {
        Point::new((index % columns) as f64 * 160.0, (index / columns) as f64 * 140.0)
    })
}
