//! Bounds on what any path can do for an open window, by which an unfolding is pruned.
//!
//! The *peak* of a path is its highest running sum, the empty one included. An open window closes
//! on a path exactly if the peak makes up for its sum. The solver supplies bounds on the peaks of
//! the paths of each length, and they are checked here by induction on that length.

use dashu_int::IBig;

use crate::game::{Game, VertexId};

/// Bounds on the peaks of all the paths of one length from one vertex, in scaled units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PeakRange {
    pub least: i64,
    pub most: i64,
}

/// For each length from 1 up to some limit, a [`PeakRange`] for each vertex. There may be no rows.
pub type PeakRows = [Vec<PeakRange>];

/// Rows that have been checked, with what is needed to bound the peaks of longer paths.
pub(super) struct Prospects<'a> {
    rows: &'a PeakRows,
    /// The highest gain of an edge, or 0 if all are negative.
    best_gain: IBig,
}

impl<'a> Prospects<'a> {
    /// `gains` has what each edge adds to a sum. Returns `None` if some bound does not follow from
    /// those of the row before.
    pub fn checked(game: &Game, gains: &[IBig], rows: &'a PeakRows) -> Option<Self> {
        let best_gain = gains.iter().fold(&IBig::ZERO, Ord::max).clone();
        if rows.is_empty() {
            return Some(Self { rows, best_gain });
        }

        let small_gain = |gain: &IBig| i64::try_from(gain).ok();
        let gains: Vec<i64> = gains.iter().map(small_gain).collect::<Option<_>>()?;
        let of_empty_paths = vec![PeakRange::default(); game.vertex_count()];
        let mut before = &of_empty_paths;
        for row in rows {
            if row.len() != before.len() {
                return None;
            }
            for (edge, &gain) in game.edges().iter().zip(&gains) {
                let range = row[edge.from.index()];
                let rest = before[edge.to.index()];
                let least = gain.checked_add(rest.least)?.max(0);
                let most = gain.checked_add(rest.most)?.max(0);
                if range.least > least || range.most < most {
                    return None;
                }
            }
            before = row;
        }
        Some(Self { rows, best_gain })
    }

    /// Whether a window with this sum closes within `steps` on every path from the vertex.
    pub fn must_close(&self, vertex: VertexId, sum: &IBig, steps: u32) -> bool {
        sum + self.range(vertex, steps).least >= IBig::ZERO
    }

    /// Whether a window with this sum closes within `steps` on no path from the vertex.
    pub fn must_overrun(&self, vertex: VertexId, sum: &IBig, steps: u32) -> bool {
        let steps_beyond_rows = (steps as usize).saturating_sub(self.rows.len());
        sum + self.range(vertex, steps).most + &self.best_gain * steps_beyond_rows < IBig::ZERO
    }

    /// The range for paths of this length, or of the greatest length that has a row.
    fn range(&self, vertex: VertexId, steps: u32) -> PeakRange {
        let covered = &self.rows[..self.rows.len().min(steps as usize)];
        covered.last().map_or(PeakRange::default(), |row| row[vertex.index()])
    }
}
