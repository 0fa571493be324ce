//! Putting vertices on the integer lattice, at least two steps apart.
//!
//! Each vertex in turn takes the free lattice point nearest to where it should be. The result is
//! the starting point for `annealing`.

use rustc_hash::FxHashSet;

use super::graph::LayoutGraph;
use crate::drawing::geometry::Rect;
use crate::game::Point;

/// The least distance between two vertices, across or down. It is two steps, less a little for
/// fixed vertices that are off the lattice.
const LEAST_DISTANCE: f64 = 1.7;
/// The number of rings that are searched for a free point. The search must be bounded because, far
/// enough from the origin, a step does not change a float.
const MOST_RINGS: i32 = 64;

/// A place for every vertex, in steps of the lattice.
pub struct LatticeLayout {
    pub places: Vec<Point>,
    /// The vertices whose places may be changed.
    pub movable: Vec<usize>,
    /// Where the vertices should stay, so that the picture keeps the shape of a screen.
    pub frame: Rect,
}

impl LatticeLayout {
    /// Puts each vertex at the free point nearest to its rough place.
    pub fn near(rough: &[Point]) -> Self {
        let mut occupied = OccupiedPoints::default();
        let places: Vec<_> = rough.iter().map(|&place| occupied.take_nearest(place)).collect();
        let frame = screen_shaped_frame(&places);
        Self { places, movable: (0..rough.len()).collect(), frame }
    }

    /// Keeps the fixed vertices, of which there must be at least one, and puts each other vertex
    /// beside a neighbour.
    pub fn around(graph: &LayoutGraph, fixed: &[Option<Point>]) -> Self {
        let mut occupied = OccupiedPoints::default();
        let mut placed = Vec::new();
        for (vertex, &place) in fixed.iter().enumerate() {
            if let Some(place) = place {
                occupied.take(place);
                placed.push(vertex);
            }
        }
        let fixed_count = placed.len();

        // A breadth-first search from all the fixed vertices, with `placed` as its queue.
        let mut places = fixed.to_vec();
        let mut visited = 0;
        while let Some(&vertex) = placed.get(visited) {
            visited += 1;
            for &neighbour in &graph.neighbours[vertex] {
                if places[neighbour].is_none() {
                    places[neighbour] = places[vertex].map(|place| occupied.take_nearest(place));
                    placed.push(neighbour);
                }
            }
        }

        let places: Vec<_> = places.into_iter().flatten().collect();
        let frame = Rect::around(places.iter().copied()).grown(3.0);
        Self { places, movable: placed.split_off(fixed_count), frame }
    }
}

/// A frame that is centred on the places, and is at least twice as wide as it is high.
fn screen_shaped_frame(places: &[Point]) -> Rect {
    let filled = Rect::around(places.iter().copied());
    let height_needed = (places.len() as f64 * 3.6).sqrt() - 2.0;
    let height = filled.height().min(height_needed).max(2.0);
    let width = filled.width().max(height * 2.0 + 2.0) + 1.0;
    Rect::centred(filled.centre(), Point::new(width, height)).grown(0.5)
}

/// Whether two vertices at these places would be too close together.
pub fn is_too_near(a: Point, b: Point) -> bool {
    (a.x - b.x).abs() < LEAST_DISTANCE && (a.y - b.y).abs() < LEAST_DISTANCE
}

/// The lattice points that are too near to a vertex for another one to stand there.
#[derive(Default)]
struct OccupiedPoints(FxHashSet<(i64, i64)>);

impl OccupiedPoints {
    /// Records that a vertex stands at `place`.
    fn take(&mut self, place: Point) {
        for radius in 0..=2 {
            for point in square_ring(place, radius) {
                if is_too_near(point, place) {
                    self.0.insert(coordinates(point));
                }
            }
        }
    }

    /// Takes a free point near `wanted`, and returns it.
    fn take_nearest(&mut self, wanted: Point) -> Point {
        let place = self.nearest_free(wanted).unwrap_or(wanted);
        self.take(place);
        place
    }

    /// The nearest free point of the smallest ring that has one.
    fn nearest_free(&self, wanted: Point) -> Option<Point> {
        let is_free = |point: &Point| !self.0.contains(&coordinates(*point));
        let by_distance = |a: &Point, b: &Point| a.distance(wanted).total_cmp(&b.distance(wanted));
        (0..MOST_RINGS)
            .find_map(|radius| square_ring(wanted, radius).filter(is_free).min_by(by_distance))
    }
}

fn coordinates(point: Point) -> (i64, i64) {
    (point.x as i64, point.y as i64)
}

/// The lattice points on a square around `centre`. The right and bottom sides come first, so they
/// win ties.
fn square_ring(centre: Point, radius: i32) -> impl Iterator<Item = Point> {
    let on_each_side = move |at| [(radius, at), (at, radius), (at, -radius), (-radius, at)];
    let offsets = (-radius..=radius).flat_map(on_each_side);
    offsets.map(move |(x, y)| {
        Point::new(centre.x.round() + f64::from(x), centre.y.round() + f64::from(y))
    })
}
