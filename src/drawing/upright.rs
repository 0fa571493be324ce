//! Showing a game larger on a small canvas, by swapping its axes and drawing its vertices closer
//! together.

use super::geometry::Rect;
use super::legibility::Fault;
use super::obstacles::in_order;
use super::scene::{EdgeFigure, Scene};
use super::shape::Body;
use super::text::LABEL_SIZE;
use crate::game::{Point, Sketch, SketchEdge};

/// The zoom at which a label is 11 pixels high, with a little to spare for rounding.
pub const LEGIBLE_ZOOM: f64 = 11.05 / LABEL_SIZE;
/// No layout is changed for the sake of more zoom than this.
const AMPLE_ZOOM: f64 = 0.9;
/// A layout is changed only to gain this much, or to become legible.
const CLEAR_GAIN: f64 = 1.15;
/// Stretching one axis can make the room that lets the other shrink.
const SCALES: [f64; 14] =
    [0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.2, 1.4];
/// Between the outlines of two vertices that an edge joins, and of any two.
const SHORTEST_EDGE: f64 = 28.0;
const LEAST_GAP: f64 = 16.0;
/// An edge that passes closer than this seems to touch the vertex.
const GRAZING: f64 = 3.0;
/// A game with more vertices and edges than this is too small to read on a phone however it lies.
const MOST_FIGURES: usize = 100;
/// After a view that adds so many faults, no tighter one is tried.
const HOPELESS: usize = 3;
/// The vertices and edges of all the scenes that are tried.
const EFFORT: usize = 2000;

/// A way to view a game. The game's own positions stay as they are, and text stays horizontal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Upright {
    /// Whether what ran left to right runs top to bottom, and the other way round.
    swaps: bool,
    /// Along the view's axes.
    scale: Point,
}

impl Upright {
    const AS_IT_IS: Self = Self { swaps: false, scale: Point::new(1.0, 1.0) };

    pub fn to_view(self, point: Point) -> Point {
        let Point { x, y } = self.swapped(point);
        Point::new(x * self.scale.x, y * self.scale.y)
    }

    pub fn to_game(self, point: Point) -> Point {
        self.swapped(Point::new(point.x / self.scale.x, point.y / self.scale.y))
    }

    /// A bend of the game in the view, or one of the view in the game.
    pub fn bend(self, degrees: f64) -> f64 {
        if self.swaps { 0.0 - degrees } else { degrees }
    }

    /// Likewise for a loop's angle.
    pub fn angle(self, degrees: f64) -> f64 {
        if self.swaps { (270.0 - degrees).rem_euclid(360.0) } else { degrees }
    }

    /// The sketch and the centres to make the scene of.
    pub fn view(self, sketch: &Sketch, positions: &[Point]) -> (Sketch, Vec<Point>) {
        let mut view = sketch.clone();
        view.vertices
            .iter_mut()
            .for_each(|vertex| vertex.position = vertex.position.map(|at| self.to_view(at)));
        for edge in &mut view.edges {
            edge.bend = edge.bend.map(|bend| self.bend(bend));
            edge.angle = edge.angle.map(|angle| self.angle(angle));
        }
        (view, positions.iter().map(|&at| self.to_view(at)).collect())
    }

    fn swapped(self, point: Point) -> Point {
        if self.swaps { Point::new(point.y, point.x) } else { point }
    }

    /// Zero for the game as it is.
    fn distortion(self) -> f64 {
        f64::from(self.swaps) * 0.3 + (self.scale.x - 1.0).abs() + (self.scale.y - 1.0).abs()
    }

    fn is_within(self, other: Self) -> bool {
        self.swaps == other.swaps && self.scale.x <= other.scale.x && self.scale.y <= other.scale.y
    }

    /// Whether no two vertices come too close, unless they were as close before.
    fn leaves_gaps(self, sketch: &Sketch, positions: &[Point]) -> bool {
        let are_apart = |one: usize, other: usize, least: f64| {
            let gap = |view: Self| {
                let body = |index: usize| {
                    Body::vertex(view.to_view(positions[index]), sketch.vertices[index].owner)
                };
                let (one, other) = (body(one), body(other));
                other.clearance(one.border((other.centre - one.centre).unit(), 0.0))
            };
            one == other || gap(self) >= least || gap(self) >= gap(Self::AS_IT_IS)
        };
        sketch.edges.iter().all(|edge| are_apart(edge.from.index(), edge.to.index(), SHORTEST_EDGE))
            && (0..positions.len())
                .all(|one| (0..one).all(|other| are_apart(one, other, LEAST_GAP)))
    }

    /// The scene's size, and its counts of grave faults and of all faults. Those include what tight
    /// views bring: a label on its own edge, and an edge that grazes a vertex.
    fn tried(self, sketch: &Sketch, positions: &[Point]) -> (Point, [usize; 2]) {
        let (view, centres) = self.view(sketch, positions);
        let scene = Scene::new(&view, &centres);
        let faults = scene.faults(&view);
        let is_struck_out = |edge: &&EdgeFigure| {
            edge.label
                .as_ref()
                .is_some_and(|label| edge.curve.pieces(10).any(|piece| piece.meets(label.rect())))
        };
        let grazes = |(edge, figure): &(&SketchEdge, &EdgeFigure)| {
            let pieces: Vec<_> =
                figure.curve.pieces(if figure.curve.is_straight() { 1 } else { 16 }).collect();
            let others = view.ids().filter(|id| ![edge.from, edge.to].contains(id));
            others.map(|id| Body::vertex(centres[id.index()], view.owner(id))).any(|body| {
                pieces.iter().any(|piece| body.clearance(piece.nearest(body.centre)) < GRAZING)
            })
        };
        let grazing = view.edges.iter().zip(&scene.edges).filter(grazes).count();
        let all = faults.len() + grazing + scene.edges.iter().filter(is_struck_out).count();
        (
            scene.bounds.max - scene.bounds.min,
            [faults.into_iter().filter(Fault::is_grave).count(), all],
        )
    }
}

/// The view that shows the game largest in `room` pixels with no more faults than it has, if that
/// is clearly larger. It tries a few dozen scenes, so it is for when a game is opened or the canvas
/// resized, and not for each edit.
pub fn upright(sketch: &Sketch, positions: &[Point], room: Point) -> Option<Upright> {
    let figures = positions.len() + sketch.edges.len();
    let has_room = room.x > 0.0 && room.y > 0.0;
    if !has_room || !(2..=MOST_FIGURES).contains(&figures) {
        return None;
    }
    let zoom = |size: Point| (room.x / size.x).min(room.y / size.y).min(AMPLE_ZOOM);
    let (size, allowed) = Upright::AS_IT_IS.tried(sketch, positions);
    let needed = match zoom(size) {
        present if present < LEGIBLE_ZOOM => (present * CLEAR_GAIN).min(LEGIBLE_ZOOM),
        _ => return None,
    };

    // What sticks out beyond the centres is taken to keep its size, which gives each view a likely
    // zoom.
    let spread = Rect::around(positions.iter().copied());
    let spread = spread.max - spread.min;
    let mut views = Vec::new();
    for swaps in [false, true] {
        let unscaled = Upright { swaps, ..Upright::AS_IT_IS };
        let fringe = if swaps { unscaled.tried(sketch, positions).0 } else { size }
            - unscaled.to_view(spread);
        for scale in SCALES.into_iter().flat_map(|x| SCALES.map(|y| Point::new(x, y))) {
            let view = Upright { swaps, scale };
            views.push((view, zoom(view.to_view(spread) + fringe)));
        }
    }
    let worth = |view: Upright, zoom: f64| {
        zoom + f64::from(zoom >= LEGIBLE_ZOOM) - view.distortion() / 100.0
    };
    views.retain(|&(_, likely)| likely * 1.1 >= needed);

    let (mut best, mut most, mut tries) = (None, 0.0, EFFORT / figures);
    let mut too_tight = Vec::new();
    for (view, likely) in in_order(&views, |(view, likely)| 2.0 - worth(view, likely)) {
        if worth(view, likely) <= most || tries == 0 {
            break;
        }
        if too_tight.iter().any(|&other| view.is_within(other)) {
            continue;
        }
        if !view.leaves_gaps(sketch, positions) {
            too_tight.push(view);
            continue;
        }
        tries -= 1;
        let (size, [grave, all]) = view.tried(sketch, positions);
        if all >= allowed[1] + HOPELESS {
            too_tight.push(view);
        } else if grave <= allowed[0]
            && all <= allowed[1]
            && zoom(size) >= needed
            && worth(view, zoom(size)) > most
        {
            (best, most) = (Some(view), worth(view, zoom(size)));
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::drawing::positions;
    use crate::format::{examples, game};

    const PHONE: Point = Point::new(370.0, 600.0);

    #[test]
    fn a_swapped_view_is_the_mirror_image_and_can_be_undone() {
        let sketch =
            game::parse("player1: a b\na -> b bend=30\nb -> b angle=20\nat a 0 10\nat b 200 50")
                .sketch;
        let (centres, swap) = (positions(&sketch), Upright { swaps: true, ..Upright::AS_IT_IS });
        let (view, swapped) = swap.view(&sketch, &centres);
        for (old, new) in
            Scene::new(&sketch, &centres).edges.iter().zip(Scene::new(&view, &swapped).edges)
        {
            assert!(swap.to_view(old.curve.at(0.5)).distance(new.curve.at(0.5)) < 12.0);
        }
        let closer = Upright { scale: Point::new(0.7, 1.2), ..swap };
        assert!(closer.to_game(closer.to_view(centres[1])).distance(centres[1]) < 1e-9);
        assert_eq!(
            (closer.bend(closer.bend(30.0)), closer.angle(closer.angle(300.0))),
            (30.0, 300.0)
        );
    }

    #[test]
    fn bundled_games_grow_on_a_phone_and_stay_as_they_are_on_a_desk() {
        for (name, text) in examples::ALL {
            let sketch = game::parse(text).sketch;
            let centres = positions(&sketch);
            let (size, faults) = upright(&sketch, &centres, PHONE)
                .unwrap_or(Upright::AS_IT_IS)
                .tried(&sketch, &centres);
            assert_eq!(faults, [0, 0], "{name}");
            assert!((PHONE.x / size.x).min(PHONE.y / size.y) >= LEGIBLE_ZOOM, "{name}: {size}");
            assert_eq!(upright(&sketch, &centres, Point::new(1000.0, 700.0)), None, "{name}");
        }
    }

    #[test]
    fn a_canvas_with_no_size_gets_no_view() {
        let sketch = game::parse(examples::ALL[0].1).sketch;
        for room in [Point::ORIGIN, Point::new(-5.0, 300.0), Point::new(f64::NAN, 300.0)] {
            assert_eq!(upright(&sketch, &positions(&sketch), room), None);
        }
    }
}
