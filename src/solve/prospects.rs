//! What the paths from each vertex can do for an open window, whoever picks the moves.
//!
//! A window that closes in time on every path no longer matters, since younger windows close no
//! later. One that closes on no path is lost. Both let an unfolding leave states out.

use super::Arena;
use super::observer::Observer;
use super::payoffs::Integers;
use crate::game::{Limit, VertexId};
use crate::verify::PeakRange;

/// Longer paths are bounded by the last row and the best payoff.
const MOST_ROWS: usize = 64;
/// The most ranges in all the rows together.
const MOST_RANGES: usize = 8_000_000;

/// For each length from 1, the range of the highest running sums of the paths from each vertex.
/// There are no rows if the sums need big integers.
pub fn peak_rows(
    arena: &Arena,
    window: u32,
    observer: &mut dyn Observer,
) -> Result<Vec<Vec<PeakRange>>, Limit> {
    let Integers::Small(payoffs) = &arena.payoffs().table else { return Ok(Vec::new()) };
    // An open window has taken a step already.
    let row_count = (window as usize - 1).min(MOST_ROWS).min(MOST_RANGES / arena.size());

    let of_empty_paths = vec![PeakRange::default(); arena.size()];
    let mut rows: Vec<Vec<PeakRange>> = Vec::with_capacity(row_count);
    for _ in 0..row_count {
        observer.worked(arena.extent())?;
        let before = rows.last().unwrap_or(&of_empty_paths);
        let range_at = |vertex: VertexId| {
            let mut range = PeakRange { least: i64::MAX, most: 0 };
            for edge in arena.outgoing(vertex) {
                let payoff = payoffs[edge.label.index()];
                let rest = before[edge.vertex.index()];
                range.least = range.least.min((payoff + rest.least).max(0));
                range.most = range.most.max(payoff + rest.most);
            }
            range
        };
        rows.push(arena.vertices().map(range_at).collect());
    }
    Ok(rows)
}
