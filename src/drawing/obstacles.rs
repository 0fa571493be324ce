//! A spatial index of what has been drawn so far, and the search for the cheapest way to add to it.
//!
//! The index is a uniform grid. Routing and placement both offer a list of candidates, each with a
//! price, and add a penalty for the obstacles near each one. [`Obstacles::cheapest`] picks the
//! candidate with the least sum.
//!
//! All the work counts against a budget. Once that is spent, every search takes its first
//! candidate, so that a dense graph, which no search would make legible, is drawn at once.

use std::cell::Cell;

use super::curve::Curve;
use super::geometry::{Rect, Segment};
use super::shape::Shape;
use crate::game::Point;

const SMALLEST_CELL_SIZE: f64 = 80.0;
const MOST_CELLS_ACROSS: f64 = 64.0;

// What is charged to the budget for each cell. Looking at an entry costs 1 more.
const WORK_TO_VISIT: usize = 4;
const WORK_TO_INSERT: usize = 8;

/// Something that has been drawn.
#[derive(Clone, Copy)]
pub(super) enum Obstacle {
    /// The vertex or state with this index.
    Shape { index: usize, shape: Shape },
    /// One of the segments that approximate the arrow with the index `arrow`.
    Line { arrow: usize, segment: Segment },
    /// The text box with this index.
    Text { index: usize, rect: Rect },
}

impl Obstacle {
    /// Whether the obstacle lies on `area`, given that its bounds do.
    fn covers(self, area: Rect) -> bool {
        match self {
            Self::Shape { shape, .. } => shape.gap_to_rect(area) < 0.0,
            Self::Line { segment, .. } => segment.meets(area),
            Self::Text { .. } => true,
        }
    }
}

/// One way to draw something.
#[derive(Clone, Copy)]
pub(super) struct Candidate<T> {
    pub value: T,
    /// What the candidate costs when nothing is in its way.
    pub price: f64,
}

#[derive(Clone, Copy)]
struct GridEntry {
    bounds: Rect,
    obstacle: Obstacle,
}

/// What has been drawn so far, indexed by place.
pub(super) struct Obstacles {
    /// The top left corner of the grid.
    origin: Point,
    cell_size: f64,
    columns: usize,
    rows: usize,
    /// The cells, row by row. Each obstacle is in every cell that its bounds meet. The outer cells
    /// take all that lies beyond them.
    cells: Vec<Vec<GridEntry>>,
    /// The work that may still be done.
    budget: Cell<usize>,
}

impl Obstacles {
    /// The budget for a drawing that is made once.
    pub const FULL_BUDGET: usize = 1_200_000;

    /// The budget for one frame of a drag. A large drawing gets none, since just indexing what
    /// stays put would take the whole frame.
    pub fn drag_budget(edge_count: usize) -> usize {
        if edge_count <= 200 { 200_000 } else { 0 }
    }

    /// An index that holds the shapes.
    pub fn new(shapes: &[Shape], budget: usize) -> Self {
        let area = Rect::around(shapes.iter().map(|shape| shape.centre)).grown(SMALLEST_CELL_SIZE);
        let longer_side = area.width().max(area.height());
        let cell_size = (longer_side / MOST_CELLS_ACROSS).max(SMALLEST_CELL_SIZE);
        let columns = (area.width() / cell_size) as usize + 1;
        let rows = (area.height() / cell_size) as usize + 1;

        let mut obstacles = Self {
            origin: area.min,
            cell_size,
            columns,
            rows,
            cells: vec![Vec::new(); columns * rows],
            budget: Cell::new(budget),
        };
        if budget > 0 {
            for (index, &shape) in shapes.iter().enumerate() {
                obstacles.insert(shape.bounds(), Obstacle::Shape { index, shape });
            }
        }
        obstacles
    }

    pub fn add_arrow(&mut self, arrow: usize, curve: Curve) {
        if self.is_exhausted() {
            return;
        }
        for segment in self.segments_of(curve) {
            self.insert(segment.bounds(), Obstacle::Line { arrow, segment });
        }
    }

    pub fn add_text(&mut self, index: usize, rect: Rect) {
        if !self.is_exhausted() {
            self.insert(rect, Obstacle::Text { index, rect });
        }
    }

    /// Removes the text box that was added with this index and rectangle.
    pub fn remove_text(&mut self, removed: usize, rect: Rect) {
        for cell in self.cells_meeting(rect) {
            self.cells[cell].retain(|entry| match entry.obstacle {
                Obstacle::Text { index, .. } => index != removed,
                Obstacle::Shape { .. } | Obstacle::Line { .. } => true,
            });
        }
    }

    /// A curve as segments that follow it closely and span few cells each.
    pub fn segments_of(&self, curve: Curve) -> impl Iterator<Item = Segment> + use<> {
        let fewest = if curve.is_straight() { 1 } else { 10 };
        let length_in_cells = (curve.length_bound() / self.cell_size).ceil() as usize;
        curve.segments(length_in_cells.clamp(fewest, 200))
    }

    /// The sum of `cost` over the obstacles whose bounds overlap `area`.
    pub fn sum(&self, area: Rect, cost: impl Fn(Obstacle) -> f64) -> f64 {
        self.sum_up_to(f64::INFINITY, area, cost)
    }

    /// Like [`Self::sum`], but stops as soon as the sum reaches `cutoff`.
    pub fn sum_up_to(&self, cutoff: f64, area: Rect, cost: impl Fn(Obstacle) -> f64) -> f64 {
        let mut sum = 0.0;
        for cell in self.cells_meeting(area) {
            self.spend(self.cells[cell].len() + WORK_TO_VISIT);
            for entry in &self.cells[cell] {
                if !entry.bounds.overlaps(area) {
                    continue;
                }
                // An obstacle counts in one cell only: that of the overlap's top left corner.
                let (column, row) = self.column_and_row(area.nearest(entry.bounds.min));
                if row * self.columns + column != cell {
                    continue;
                }

                sum += cost(entry.obstacle);
                if sum >= cutoff {
                    return sum;
                }
            }
        }
        sum
    }

    /// Whether an obstacle for which `counts` holds lies on `area`.
    pub fn is_covered(&self, area: Rect, counts: impl Fn(Obstacle) -> bool) -> bool {
        let one_if_covering = |obstacle| f64::from(counts(obstacle) && obstacle.covers(area));
        self.sum_up_to(1.0, area, one_if_covering) > 0.0
    }

    /// The candidate whose price plus `penalty` is least. Prices must not decrease along the list.
    ///
    /// `penalty` also gets a cutoff. A penalty that large rules the candidate out, so `penalty` may
    /// stop counting there.
    pub fn cheapest<T: Copy>(
        &self,
        candidates: impl IntoIterator<Item = Candidate<T>>,
        penalty: impl Fn(T, f64) -> f64,
    ) -> Option<T> {
        let mut candidates = candidates.into_iter();
        let first = candidates.next()?;
        if self.is_exhausted() {
            return Some(first.value);
        }

        let mut best = first.value;
        let mut least_cost = first.price + penalty(first.value, f64::INFINITY);
        for Candidate { value, price } in candidates {
            if price >= least_cost || self.is_exhausted() {
                break;
            }
            let cutoff = least_cost - price;
            let its_penalty = penalty(value, cutoff);
            if its_penalty < cutoff {
                best = value;
                least_cost = price + its_penalty;
            }
        }
        Some(best)
    }

    /// Whether the budget is spent.
    pub fn is_exhausted(&self) -> bool {
        self.budget.get() == 0
    }

    fn spend(&self, work: usize) {
        self.budget.set(self.budget.get().saturating_sub(work));
    }

    fn insert(&mut self, bounds: Rect, obstacle: Obstacle) {
        for cell in self.cells_meeting(bounds) {
            self.spend(WORK_TO_INSERT);
            self.cells[cell].push(GridEntry { bounds, obstacle });
        }
    }

    fn column_and_row(&self, point: Point) -> (usize, usize) {
        let in_cells = (point - self.origin) * self.cell_size.recip();
        // The casts turn a negative coordinate into 0.
        let column = (in_cells.x as usize).min(self.columns - 1);
        let row = (in_cells.y as usize).min(self.rows - 1);
        (column, row)
    }

    /// The indices of the cells that `area` meets.
    fn cells_meeting(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let (left, top) = self.column_and_row(area.min);
        let (right, bottom) = self.column_and_row(area.max);
        let columns = self.columns;
        (top..=bottom).flat_map(move |row| row * columns + left..=row * columns + right)
    }
}
