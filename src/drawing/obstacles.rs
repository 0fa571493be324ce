//! What has been drawn so far, filed by place, and the search for the cheapest way to add to it.

use std::cell::Cell;

use super::curve::Curve;
use super::geometry::{Rect, Segment};
use super::shape::Body;
use crate::game::Point;

const LEAST_CELL: f64 = 80.0;
const MOST_CELLS_ACROSS: f64 = 64.0;

#[derive(Clone, Copy)]
pub(super) enum Element {
    Body(usize, Body),
    /// A piece of the arrow with this index.
    Line(usize, Segment),
    Tag(usize, Rect),
}

pub(super) struct Obstacles {
    origin: Point,
    cell: f64,
    columns: usize,
    rows: usize,
    /// Each element is in every cell that its bounds meet. The outer cells take all that lies
    /// beyond them.
    cells: Vec<Vec<(Rect, Element)>>,
    /// How many more elements may be filed or looked at. After that, everything takes its first
    /// choice, so that a dense graph, which no search would make legible, is drawn at once.
    effort: Cell<usize>,
}

impl Obstacles {
    pub const FULL_EFFORT: usize = 1_200_000;

    /// For one frame of a drag. In a large drawing, filing what stays put would take the frame.
    pub fn frame_effort(edge_count: usize) -> usize {
        if edge_count <= 200 { 200_000 } else { 0 }
    }

    pub fn new(bodies: &[Body], effort: usize) -> Self {
        let area = Rect::around(bodies.iter().map(|body| body.centre)).grown(LEAST_CELL);
        let cell = (area.width().max(area.height()) / MOST_CELLS_ACROSS).max(LEAST_CELL);
        let [columns, rows] =
            [area.width(), area.height()].map(|length| (length / cell) as usize + 1);
        let cells = vec![Vec::new(); columns * rows];
        let mut obstacles =
            Self { origin: area.min, cell, columns, rows, cells, effort: Cell::new(effort) };
        for (index, &body) in bodies.iter().enumerate().filter(|_| effort > 0) {
            obstacles.add(body.bounds(), Element::Body(index, body));
        }
        obstacles
    }

    pub fn add_line(&mut self, index: usize, curve: Curve) {
        if !self.is_exhausted() {
            self.pieces(curve)
                .for_each(|piece| self.add(piece.bounds(), Element::Line(index, piece)));
        }
    }

    pub fn add_tag(&mut self, index: usize, rect: Rect) {
        if !self.is_exhausted() {
            self.add(rect, Element::Tag(index, rect));
        }
    }

    pub fn remove_tag(&mut self, index: usize, rect: Rect) {
        for cell in self.cells_of(rect) {
            self.cells[cell].retain(
                |(_, element)| !matches!(element, Element::Tag(other, _) if *other == index),
            );
        }
    }

    /// A curve as segments that follow it closely and span few cells.
    pub fn pieces(&self, curve: Curve) -> impl Iterator<Item = Segment> + use<> {
        let least = if curve.is_straight() { 1 } else { 10 };
        curve.pieces(((curve.rough_length() / self.cell).ceil() as usize).clamp(least, 200))
    }

    /// The sum of `cost` over the elements whose bounds overlap `area`.
    pub fn total(&self, area: Rect, cost: impl Fn(Element) -> f64) -> f64 {
        self.total_up_to(f64::INFINITY, area, cost)
    }

    /// Like [`Self::total`], but it stops counting once it has `enough`.
    pub fn total_up_to(&self, enough: f64, area: Rect, cost: impl Fn(Element) -> f64) -> f64 {
        let mut total = 0.0;
        for cell in self.cells_of(area) {
            self.spend(self.cells[cell].len() + 4);
            for (bounds, element) in
                self.cells[cell].iter().filter(|(bounds, _)| bounds.overlaps(area))
            {
                // An element counts in one cell only: that of the overlap's first corner.
                let (column, row) = self.place(area.nearest(bounds.min));
                if row * self.columns + column == cell {
                    total += cost(*element);
                    if total >= enough {
                        return total;
                    }
                }
            }
        }
        total
    }

    /// Whether something that `counts` lies on `area`.
    pub fn is_covered(&self, area: Rect, counts: impl Fn(Element) -> bool) -> bool {
        let covers = |element| match element {
            Element::Body(_, body) => body.clearance(area.nearest(body.centre)) < 0.0,
            Element::Line(_, line) => line.meets(area),
            Element::Tag(..) => true,
        };
        self.total_up_to(1.0, area, |element| f64::from(counts(element) && covers(element))) > 0.0
    }

    /// The choice for which its own price plus `trouble` is least, and that trouble. Prices must
    /// not decrease. `trouble` is also told how much is enough to rule the choice out.
    pub fn cheapest<T: Copy>(
        &self,
        choices: impl IntoIterator<Item = (T, f64)>,
        trouble: impl Fn(T, f64) -> f64,
    ) -> Option<(T, f64)> {
        let mut choices = choices.into_iter();
        let (first, price) = choices.next()?;
        let mut best =
            (first, if self.is_exhausted() { 0.0 } else { trouble(first, f64::INFINITY) });
        let mut least = price + best.1;
        for (choice, price) in choices {
            if price >= least || self.is_exhausted() {
                break;
            }
            let trouble = trouble(choice, least - price);
            if trouble < least - price {
                (best, least) = ((choice, trouble), price + trouble);
            }
        }
        Some(best)
    }

    pub fn is_exhausted(&self) -> bool {
        self.effort.get() == 0
    }

    fn spend(&self, effort: usize) {
        self.effort.set(self.effort.get().saturating_sub(effort));
    }

    fn add(&mut self, bounds: Rect, element: Element) {
        for cell in self.cells_of(bounds) {
            self.spend(8);
            self.cells[cell].push((bounds, element));
        }
    }

    fn place(&self, point: Point) -> (usize, usize) {
        let scaled = (point - self.origin) * self.cell.recip();
        ((scaled.x as usize).min(self.columns - 1), (scaled.y as usize).min(self.rows - 1))
    }

    fn cells_of(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let ((left, top), (right, bottom), columns) =
            (self.place(area.min), self.place(area.max), self.columns);
        (top..=bottom).flat_map(move |row| row * columns + left..=row * columns + right)
    }
}

/// The items by increasing key, and as given among equals.
pub(super) fn in_order<T: Copy>(items: &[T], key: impl Fn(T) -> f64) -> Vec<T> {
    // The bits of floats that are not negative are in the order of the floats.
    let mut keyed: Vec<_> =
        items.iter().enumerate().map(|(at, &item)| (key(item).to_bits(), at)).collect();
    keyed.sort();
    keyed.into_iter().map(|(_, at)| items[at]).collect()
}
