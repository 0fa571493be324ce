//! Finds the window that can be kept open longest in a graph, where any step may be taken.
//!
//! The search fills a table, one row for each step. The *peak* of a walk is the highest of its
//! running sums, and row `t` has, for each node, the lowest peak of any walk of `t` steps from it.
//! A window that opens at a node can stay open for `t` steps exactly if that entry is negative.

use rustc_hash::FxHashMap;

use super::graph::{GainGraph, GainStep, PathNode};
use super::walks::{end_of, steps_of};
use crate::game::Number;

/// The search gives up after so many rows.
const MOST_ROWS: usize = 5_000;
/// The search gives up after looking at so many nodes and steps, over all rows.
const MOST_WORK: usize = 1_000_000;

/// What happens to the window that stays open longest.
pub enum SlowestWindow {
    /// Every window closes in time. None takes longer than the one along this walk, which closes at
    /// its end.
    Closes(Vec<PathNode>),
    /// The window along this walk has the full length, and is still open.
    Overruns(Vec<PathNode>),
    /// No length was given. A window is open along the lasso's lead, and stays open on its lap for
    /// ever.
    NeverCloses(Lasso),
    /// The search gave up. A window can stay open for more than `steps`, and seems to follow the
    /// lasso.
    GaveUp { steps: usize, lasso: Lasso },
}

/// Finds the slowest of the windows that open at `starts`, and takes the first among equals. Every
/// step must lead to a live node, and the starts must be live.
pub fn slowest_window(
    graph: &GainGraph,
    starts: &[PathNode],
    length: Option<u32>,
) -> SlowestWindow {
    let length = length.map(|length| length as usize);
    let live_nodes: Vec<_> = graph.live_nodes().collect();
    let work_per_row = graph.node_count() + graph.all_steps().count();
    let most_rows = (MOST_WORK / work_per_row).clamp(2, MOST_ROWS);

    let mut rows = vec![vec![Number::ZERO; graph.node_count()]];
    let mut slowest_start = starts[0];
    loop {
        let steps = rows.len();
        let row = next_row(graph, &live_nodes, &rows[steps - 1]);

        let Some(&open_start) = starts.iter().find(|&&node| row[node] < Number::ZERO) else {
            // The window that was still open in the last row closes with one more step.
            let mut window = lowest_walk(graph, &rows, slowest_start, steps - 1);
            window.push(lowest_step(graph, &rows[0], end_of(&window)).to);
            return SlowestWindow::Closes(window);
        };
        slowest_start = open_start;
        if length == Some(steps) {
            return SlowestWindow::Overruns(lowest_walk(graph, &rows, slowest_start, steps));
        }

        // If this row's best steps keep the window open for ever, no more rows are needed.
        let lasso = Lasso::following(slowest_start, &|node| lowest_step(graph, &row, node).to);
        if lasso.never_closes(graph) {
            return match length {
                Some(length) => SlowestWindow::Overruns(lasso.nodes().take(length + 1).collect()),
                None => SlowestWindow::NeverCloses(lasso),
            };
        }
        if steps >= most_rows {
            return SlowestWindow::GaveUp { steps, lasso };
        }
        rows.push(row);
    }
}

fn next_row(graph: &GainGraph, live_nodes: &[PathNode], last_row: &[Number]) -> Vec<Number> {
    let mut row = last_row.to_vec();
    for &node in live_nodes {
        row[node] = peak(last_row, lowest_step(graph, last_row, node));
    }
    row
}

/// The peak of the walk that takes `step`, and then goes on as `row` says.
fn peak(row: &[Number], step: &GainStep) -> Number {
    if row[step.to] > Number::ZERO { &step.gain + &row[step.to] } else { step.gain.clone() }
}

/// The step from a node with the lowest peak. Among equals, it is the one after which the sum does
/// worst.
fn lowest_step<'a>(graph: &'a GainGraph, row: &[Number], node: PathNode) -> &'a GainStep {
    let steps = graph.steps[node].iter();
    steps.min_by_key(|step| (peak(row, step), &row[step.to])).expect("a live node has a step")
}

/// The walk of so many steps that has the lowest peak.
fn lowest_walk(
    graph: &GainGraph,
    rows: &[Vec<Number>],
    start: PathNode,
    steps: usize,
) -> Vec<PathNode> {
    let mut walk = vec![start];
    for row in rows[..steps].iter().rev() {
        walk.push(lowest_step(graph, row, end_of(&walk)).to);
    }
    walk
}

/// An infinite walk that takes `lead`, and then goes round `lap` for ever.
pub struct Lasso {
    pub lead: Vec<PathNode>,
    /// Starts and ends where `lead` ends.
    pub lap: Vec<PathNode>,
}

impl Lasso {
    /// The walk that goes from each node to `next(node)`.
    pub fn following(start: PathNode, next: &dyn Fn(PathNode) -> PathNode) -> Self {
        let mut walk = vec![start];
        let mut index_in_walk = FxHashMap::default();
        loop {
            let last = end_of(&walk);
            if let Some(first_visit) = index_in_walk.insert(last, walk.len() - 1) {
                let lead = walk[..=first_visit].to_vec();
                let lap = walk[first_visit..].to_vec();
                return Self { lead, lap };
            }
            walk.push(next(last));
        }
    }

    fn nodes(&self) -> impl Iterator<Item = PathNode> {
        self.lead.iter().chain(self.lap[1..].iter().cycle()).copied()
    }

    /// Whether the window that opens at the first node stays open for ever.
    fn never_closes(&self, graph: &GainGraph) -> bool {
        let mut sum = Number::ZERO;
        for (from, to) in steps_of(&self.lead).chain(steps_of(&self.lap)) {
            sum += graph.gain(&[from, to]);
            if sum >= Number::ZERO {
                return false;
            }
        }
        graph.gain(&self.lap) <= Number::ZERO
    }
}
