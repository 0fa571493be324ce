//! The camera, which maps the game's coordinates to the canvas's pixels, and so decides which part
//! of the drawing is in view.

use casement::internal::drawing::{LEGIBLE_ZOOM, Rect, Scene};
use casement::internal::game::Point;

/// The distance between the dots of the grid, in the game's coordinates.
pub const GRID: f64 = 20.0;

const MIN_ZOOM: f64 = 0.02;
pub(super) const MAX_ZOOM: f64 = 4.0;
/// The greatest zoom at which a game is fitted, except for an audience.
pub(super) const MAX_FITTED_ZOOM: f64 = 1.4;
/// The pixels around a fitted game in which the notes on its outermost edges can stand.
const NOTE_MARGIN: f64 = 12.0;
const LARGE_MARGIN: Point = Point::new(16.0, 10.0);
/// The dots of the grid are at least this many pixels apart.
const MIN_DOT_SPACING: f64 = 12.0;

/// The part of a canvas of `size` pixels in which the game is fitted. A large canvas keeps a wider
/// margin, which leaves room to draw in.
pub fn room_in(size: Point) -> Rect {
    let is_small = size.x < 600.0 || size.y < 360.0;
    let margin = if is_small { Point::new(6.0, 4.0) } else { LARGE_MARGIN };
    Rect { min: margin, max: size - margin }
}

/// The size of a large canvas on which `bounds` are fitted at `zoom`.
pub(super) fn canvas_size_for(bounds: Rect, zoom: f64) -> Point {
    let margin = LARGE_MARGIN + Point::new(NOTE_MARGIN, NOTE_MARGIN);
    (bounds.max - bounds.min) * zoom + margin * 2.0
}

/// A point of the game is at `point * zoom + offset` on a canvas of `size` pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    offset: Point,
    size: Point,
}

impl Camera {
    /// Shows all of `bounds`, or without bounds, the origin.
    pub fn fitting(bounds: Option<Rect>, size: Point, max_zoom: f64) -> Self {
        let room = room_in(size);
        let Some(bounds) = bounds else { return Self::centred(Point::ORIGIN, 1.0, room, size) };
        let zoom_within =
            |room: Rect| (room.width() / bounds.width()).min(room.height() / bounds.height());
        // The room for notes is given up before the game becomes too small to read.
        let with_notes = zoom_within(room.grown(-NOTE_MARGIN));
        let zoom = with_notes.max(zoom_within(room).min(LEGIBLE_ZOOM));
        Self::centred(bounds.centre(), zoom.clamp(MIN_ZOOM, max_zoom), room, size)
    }

    /// Shows as much of the scene as stays legible, and within that as many `subjects` as fit, the
    /// first for certain.
    pub fn following(scene: &Scene, subjects: impl Iterator<Item = Rect>, size: Point) -> Self {
        let room = room_in(size);
        let visible = (room.max - room.min) * (1.0 / LEGIBLE_ZOOM);
        let subject = subjects.reduce(|so_far, next| {
            let both = so_far.union(next);
            let fits = both.width() <= visible.x && both.height() <= visible.y;
            if fits { both } else { so_far }
        });

        let without_badges = scene.bounds_without_badges();
        let centre_along = |axis: fn(Point) -> f64| {
            let length = |rect: Rect| axis(rect.max - rect.min);
            // The room kept for values is given up only in a direction that lacks it.
            let has_room = length(scene.bounds) <= axis(visible);
            let bounds = if has_room { scene.bounds } else { without_badges };

            // Move towards the subject, but not so far as to show what lies outside the bounds.
            let max_shift = ((length(bounds) - axis(visible)) / 2.0).max(0.0);
            let wanted_shift = axis(subject.unwrap_or(bounds).centre() - bounds.centre());
            axis(bounds.centre()) + wanted_shift.min(max_shift).max(-max_shift)
        };
        let centre = Point::new(centre_along(|point| point.x), centre_along(|point| point.y));
        Self::centred(centre, LEGIBLE_ZOOM, room, size)
    }

    /// Puts `point` of the game at the centre of `room`.
    fn centred(point: Point, zoom: f64, room: Rect, size: Point) -> Self {
        Self { zoom, offset: room.centre() - point * zoom, size }
    }

    /// The pixel in the middle of the canvas.
    pub fn middle(self) -> Point {
        self.size * 0.5
    }

    /// Whether all of `rect`, in the game's coordinates, is in view.
    pub fn shows(self, rect: Rect) -> bool {
        self.shows_point(rect.min) && self.shows_point(rect.max)
    }

    fn shows_point(self, point: Point) -> bool {
        Rect { min: Point::ORIGIN, max: self.size }.contains(self.to_pixel(point))
    }

    pub fn to_game(self, pixel: Point) -> Point {
        (pixel - self.offset) * (1.0 / self.zoom)
    }

    pub fn to_pixel(self, point: Point) -> Point {
        point * self.zoom + self.offset
    }

    pub fn panned(self, pixels: Point) -> Self {
        Self { offset: self.offset + pixels, ..self }
    }

    /// Keeps what is under `pixel` in its place.
    pub fn zoomed(self, factor: f64, pixel: Point) -> Self {
        let zoom = (self.zoom * factor).clamp(MIN_ZOOM, MAX_ZOOM);
        Self { zoom, offset: pixel - self.to_game(pixel) * zoom, ..self }
    }

    /// Keeps the drawing in its place when only the height changes, as when a row appears under
    /// the canvas. Otherwise it keeps the middle of the view in the middle.
    pub fn resized(self, size: Point) -> Self {
        let is_as_wide = size.x == self.size.x;
        let shift = if is_as_wide { Point::ORIGIN } else { (size - self.size) * 0.5 };
        Self { size, ..self.panned(shift) }
    }

    /// A camera that shows `point` well inside the canvas, if this one does not show it at all.
    pub fn revealing(self, point: Point) -> Option<Self> {
        if self.shows_point(point) {
            return None;
        }
        let pixel = self.to_pixel(point);
        let inside = |at: f64, length: f64| at.min(length * 0.8).max(length * 0.2);
        let wanted = Point::new(inside(pixel.x, self.size.x), inside(pixel.y, self.size.y));
        Some(self.panned(wanted - pixel))
    }

    /// The SVG `transform` that maps the game's coordinates to pixels.
    pub fn transform(self) -> String {
        format!("translate({:.2} {:.2}) scale({:.5})", self.offset.x, self.offset.y, self.zoom)
    }

    /// The CSS that places the dots of the grid. They thin out when zoomed out, so that they never
    /// turn into a grey wash.
    pub fn grid_style(self) -> String {
        let finest_step = GRID * self.zoom;
        let doublings = (MIN_DOT_SPACING / finest_step).log2().ceil().max(0.0);
        let step = finest_step * doublings.exp2();
        let corner = self.offset - Point::new(step, step) * 0.5;
        format!(
            "background-size: {step:.3}px {step:.3}px; background-position: {:.2}px {:.2}px",
            corner.x, corner.y
        )
    }
}
