//! The search for the view that shows a game largest on a canvas.
//!
//! There are a few hundred views, and drawing each would be slow. So each gets an estimated zoom,
//! and they are drawn from the most promising down, until none is left that could beat the best.

use super::measure::{ViewMeasurement, leaves_gaps};
use super::view::Upright;
use crate::drawing::geometry::Rect;
use crate::drawing::label::LABEL_SIZE;
use crate::game::{Point, Sketch};

/// The zoom at which a label is 11 pixels high, with a little to spare for rounding.
pub const LEGIBLE_ZOOM: f64 = 11.05 / LABEL_SIZE;
/// No layout is changed for the sake of more zoom than this.
const AMPLE_ZOOM: f64 = 0.9;
/// A layout is changed only if its zoom grows by this factor, or becomes legible.
const LEAST_GAIN: f64 = 1.15;
/// The factor by which a view's zoom may turn out better than its estimate.
const ESTIMATE_SLACK: f64 = 1.1;

/// The scales that are tried along each axis. Some exceed 1, since stretching one axis can make the
/// room that lets the other shrink.
const SCALES: [f64; 14] =
    [0.4, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1.0, 1.2, 1.4];

/// A game with more vertices and edges than this is too small to read on a phone in any view.
const MOST_FIGURES: usize = 100;
/// The most vertices and edges in all the scenes that are tried, taken together.
const FIGURE_BUDGET: usize = 2000;
/// After a view that adds this many faults, no tighter one is tried.
const TOO_MANY_NEW_FAULTS: usize = 3;

/// The view that shows the game largest in `room` pixels with no more faults than it has, if that
/// is clearly larger. This draws a few dozen scenes, so it is for when a game is opened or the
/// canvas resized, and not for each edit.
pub fn upright(sketch: &Sketch, positions: &[Point], room: Point) -> Option<Upright> {
    let figure_count = positions.len() + sketch.edges.len();
    let has_room = room.x > 0.0 && room.y > 0.0;
    if !has_room || !(2..=MOST_FIGURES).contains(&figure_count) {
        return None;
    }

    let original = ViewMeasurement::of(Upright::IDENTITY, sketch, positions);
    let original_zoom = zoom_to_fit(original.size, room);
    if original_zoom >= LEGIBLE_ZOOM {
        return None;
    }

    let needed_zoom = (original_zoom * LEAST_GAIN).min(LEGIBLE_ZOOM);
    let search = ViewSearch { sketch, positions, room, original, needed_zoom };
    search.best_view(FIGURE_BUDGET / figure_count)
}

/// The zoom at which a scene of this size fills the room, up to [`AMPLE_ZOOM`].
fn zoom_to_fit(size: Point, room: Point) -> f64 {
    (room.x / size.x).min(room.y / size.y).min(AMPLE_ZOOM)
}

/// How good a view is at this zoom, on a scale up to 2. Being legible counts most, then the zoom,
/// and then leaving the layout alone.
fn score(view: Upright, zoom: f64) -> f64 {
    zoom + f64::from(zoom >= LEGIBLE_ZOOM) - view.distortion() / 100.0
}

struct EstimatedView {
    view: Upright,
    estimated_score: f64,
}

struct ViewSearch<'a> {
    sketch: &'a Sketch,
    positions: &'a [Point],
    room: Point,
    /// The game as it is, which a view must be as legible as.
    original: ViewMeasurement,
    /// The least zoom for which a view is worth having.
    needed_zoom: f64,
}

impl ViewSearch<'_> {
    /// The best view that is found by drawing at most `scenes_left` scenes.
    fn best_view(&self, mut scenes_left: usize) -> Option<Upright> {
        let mut best = None;
        let mut best_score = 0.0;
        let mut too_tight = Vec::new();

        for EstimatedView { view, estimated_score } in self.promising_views() {
            if estimated_score <= best_score || scenes_left == 0 {
                break;
            }
            if too_tight.iter().any(|&rejected| view.is_as_tight_as(rejected)) {
                continue;
            }
            if !leaves_gaps(view, self.sketch, self.positions) {
                too_tight.push(view);
                continue;
            }

            scenes_left -= 1;
            let measured = ViewMeasurement::of(view, self.sketch, self.positions);
            if measured.all_faults >= self.original.all_faults + TOO_MANY_NEW_FAULTS {
                too_tight.push(view);
                continue;
            }

            let zoom = zoom_to_fit(measured.size, self.room);
            let is_usable = measured.is_as_legible_as(self.original) && zoom >= self.needed_zoom;
            if is_usable && score(view, zoom) > best_score {
                best = Some(view);
                best_score = score(view, zoom);
            }
        }
        best
    }

    /// The views that might reach the needed zoom, the most promising first.
    ///
    /// The estimate scales the rectangle around the vertices' centres. What sticks out beyond that
    /// rectangle is taken to keep its size.
    fn promising_views(&self) -> Vec<EstimatedView> {
        let centres_size = Rect::around(self.positions.iter().copied()).size();
        let mut views = Vec::new();
        for swaps_axes in [false, true] {
            let unscaled = Upright { swaps_axes, ..Upright::IDENTITY };
            let unscaled_size = if swaps_axes {
                ViewMeasurement::of(unscaled, self.sketch, self.positions).size
            } else {
                self.original.size
            };
            let overhang = unscaled_size - unscaled.to_view(centres_size);

            for scale in all_scales() {
                let view = Upright { swaps_axes, scale };
                let zoom = zoom_to_fit(view.to_view(centres_size) + overhang, self.room);
                if zoom * ESTIMATE_SLACK >= self.needed_zoom {
                    views.push(EstimatedView { view, estimated_score: score(view, zoom) });
                }
            }
        }

        // The subtraction rounds, so some scores that differ in their last bit tie. Sorting by the
        // score itself could pick another view.
        let shortfall = |view: &EstimatedView| 2.0 - view.estimated_score;
        tiny_sort::stable::sort_by(&mut views, |a, b| shortfall(a).total_cmp(&shortfall(b)));
        views
    }
}

fn all_scales() -> impl Iterator<Item = Point> {
    SCALES.into_iter().flat_map(|x| SCALES.map(|y| Point::new(x, y)))
}
