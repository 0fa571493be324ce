//! Which part of the drawing is in view.

use casement::internal::drawing::{LEGIBLE_ZOOM, Rect, Scene};
use casement::internal::game::Point;

pub const GRID: f64 = 20.0;
const LEAST_ZOOM: f64 = 0.02;
const MOST_ZOOM: f64 = 4.0;
const MOST_FITTED_ZOOM: f64 = 1.4;
/// A canvas up to this wide is a phone's, held upright.
pub const NARROW: f64 = 480.0;
/// On a phone, more zoom than this is not worth the height that it takes from the panel.
const AMPLE_ZOOM: f64 = 0.85;

/// What floats over the canvas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bars {
    Tools,
    Legend,
    /// As in exchange.css: the zoom buttons at the side, and the legend if there is room.
    Embedded,
}

/// A point of the game is at `point * zoom + offset` on a canvas of `size` pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub zoom: f64,
    offset: Point,
    pub size: Point,
}

impl Bars {
    /// The part of a canvas that they leave clear.
    pub fn room(self, size: Point) -> Rect {
        let is_small = size.x < 600.0 || size.y < 420.0;
        let (top, bottom, side) = match self {
            Self::Tools if is_small => (64.0, 44.0, 10.0),
            Self::Tools if size.y < 600.0 => (70.0, 60.0, 28.0),
            Self::Tools => (86.0, 104.0, 28.0),
            Self::Legend if size.x <= NARROW => (4.0, 34.0, 10.0),
            Self::Legend => (16.0, 56.0, 20.0),
            Self::Embedded => (6.0, if size.y <= 200.0 { 6.0 } else { 36.0 }, 8.0),
        };
        let right = if self == Self::Embedded { 54.0 } else { side };
        Rect { min: Point::new(side, top), max: size - Point::new(right, bottom) }
    }

    /// The height at which a narrow canvas shows all of `bounds` legibly.
    pub fn height_for(self, bounds: Rect, size: Point) -> f64 {
        let room = self.room(size);
        let zoom = (room.width() / bounds.width()).clamp(LEGIBLE_ZOOM, AMPLE_ZOOM);
        (bounds.height() * zoom).ceil() + (size.y - room.height())
    }
}

impl Camera {
    /// Shows all of `bounds`, clear of the bars that float over the canvas.
    pub fn fitting(bounds: Option<Rect>, size: Point, bars: Bars) -> Self {
        let room = bars.room(size);
        let fit =
            |bounds: Rect| (room.width() / bounds.width()).min(room.height() / bounds.height());
        let zoom = bounds.map_or(1.0, |bounds| fit(bounds).clamp(LEAST_ZOOM, MOST_FITTED_ZOOM));
        Self {
            zoom,
            offset: room.centre() - bounds.map_or(Point::ORIGIN, Rect::centre) * zoom,
            size,
        }
    }

    /// Shows as much of the scene as stays legible, and within that as many `subjects` as fit, the
    /// first for certain.
    pub fn following(
        scene: &Scene,
        subjects: impl Iterator<Item = Rect>,
        size: Point,
        bars: Bars,
    ) -> Self {
        let room = bars.room(size);
        let extent = (room.max - room.min) * (1.0 / LEGIBLE_ZOOM);
        let fits = |rect: &Rect| rect.width() <= extent.x && rect.height() <= extent.y;
        let subject =
            subjects.reduce(|held, next| Some(held.union(next)).filter(fits).unwrap_or(held));
        let (whole, bare) = (scene.bounds, scene.bounds_without_badges());
        let middle = |axis: fn(Point) -> f64| {
            // The room kept for values is given up only in a direction that lacks it.
            let bounds = if axis(whole.max - whole.min) <= axis(extent) { whole } else { bare };
            let slack = ((axis(bounds.max - bounds.min) - axis(extent)) / 2.0).max(0.0);
            let wanted = axis(subject.unwrap_or(bounds).centre() - bounds.centre());
            axis(bounds.centre()) + wanted.min(slack).max(-slack)
        };
        let middle = Point::new(middle(|point| point.x), middle(|point| point.y));
        Self { zoom: LEGIBLE_ZOOM, offset: room.centre() - middle * LEGIBLE_ZOOM, size }
    }

    pub fn shows(self, rect: Rect) -> bool {
        let canvas = Rect { min: Point::ORIGIN, max: self.size };
        canvas.contains(self.to_pixel(rect.min)) && canvas.contains(self.to_pixel(rect.max))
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
        let zoom = (self.zoom * factor).clamp(LEAST_ZOOM, MOST_ZOOM);
        Self { zoom, offset: pixel - self.to_game(pixel) * zoom, ..self }
    }

    /// Keeps the middle of the view in the middle.
    pub fn resized(self, size: Point) -> Self {
        Self { size, ..self.panned((size - self.size) * 0.5) }
    }

    /// A camera that shows `point`, if this one does not.
    pub fn revealing(self, point: Point) -> Option<Self> {
        let pixel = self.to_pixel(point);
        let within = |at: f64, extent: f64| at.min(extent * 0.8).max(extent * 0.2);
        let shown = Point::new(within(pixel.x, self.size.x), within(pixel.y, self.size.y));
        (!Rect { min: Point::ORIGIN, max: self.size }.contains(pixel))
            .then(|| self.panned(shown - pixel))
    }

    pub fn transform(self) -> String {
        format!("translate({:.2} {:.2}) scale({:.5})", self.offset.x, self.offset.y, self.zoom)
    }

    /// The dots thin out when zoomed out, so that they never turn into a grey wash.
    pub fn grid_style(self) -> String {
        let step = GRID * self.zoom;
        let step = step * (12.0 / step).log2().ceil().max(0.0).exp2();
        let corner = self.offset - Point::new(step, step) * 0.5;
        format!(
            "background-size: {step:.3}px {step:.3}px; background-position: {:.2}px {:.2}px",
            corner.x, corner.y
        )
    }
}
