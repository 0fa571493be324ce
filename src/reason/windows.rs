//! The window that can be kept open longest in a graph, where any step may be taken.

use rustc_hash::FxHashMap;

use super::graph::{GainGraph, GainStep, Node};
use crate::game::Number;

/// The search gives up after so many rows, or so many steps looked at.
const MOST_ROWS: usize = 5_000;
const MOST_WORK: usize = 1_000_000;

pub enum Slowest {
    /// Every window closes in time. None takes longer than the one along this walk, which closes at
    /// its end.
    Closes(Vec<Node>),
    /// The window along this walk has the full length, and is still open.
    Overruns(Vec<Node>),
    /// With no length given: a window is open along `lead`, and stays so round and round `lap`.
    Never(Lasso),
    /// A window can stay open for more than so many steps, and seems to go this way.
    Beyond(usize, Lasso),
}

/// The lap starts where the lead ends, and ends there too.
pub struct Lasso {
    pub lead: Vec<Node>,
    pub lap: Vec<Node>,
}

/// Looks at the windows that open at `starts`, and takes the first among equals. Every step must
/// lead to a node that has one, and so must the starts.
pub fn slowest(graph: &GainGraph, starts: &[Node], length: Option<u32>) -> Slowest {
    let live: Vec<_> = graph.live_nodes().collect();
    let most_rows = (MOST_WORK / (graph.steps.len() + graph.pairs().count())).clamp(2, MOST_ROWS);
    // In row t, the least that the highest sum within t steps can be.
    let mut rows = vec![vec![Number::ZERO; graph.steps.len()]];
    let mut start = starts[0];
    loop {
        let (steps, last) = (rows.len(), &rows[rows.len() - 1]);
        let mut row = last.clone();
        for &node in &live {
            row[node] = peak(last, lowest_step(graph, last, node));
        }
        let Some(&open) = starts.iter().find(|&&node| row[node] < Number::ZERO) else {
            let mut window = walk(graph, &rows, start, steps - 1);
            window.push(lowest_step(graph, &rows[0], window[steps - 1]).to);
            return Slowest::Closes(window);
        };
        start = open;
        let lasso = Lasso::following(start, &|node| lowest_step(graph, &row, node).to);
        match length.map(|length| length as usize) {
            Some(length) if steps == length => {
                return Slowest::Overruns(walk(graph, &rows, start, length));
            }
            Some(length) if lasso.never_closes(graph) => {
                return Slowest::Overruns(lasso.nodes().take(length + 1).collect());
            }
            None if lasso.never_closes(graph) => return Slowest::Never(lasso),
            _ if steps >= most_rows => return Slowest::Beyond(steps, lasso),
            _ => rows.push(row),
        }
    }
}

fn peak(row: &[Number], step: &GainStep) -> Number {
    if row[step.to] > Number::ZERO { &step.gain + &row[step.to] } else { step.gain.clone() }
}

/// Among equals, the step after which the sum does worst.
fn lowest_step<'a>(graph: &'a GainGraph, row: &[Number], node: Node) -> &'a GainStep {
    let steps = graph.steps[node].iter();
    steps.min_by_key(|step| (peak(row, step), &row[step.to])).expect("a live node has a step")
}

fn walk(graph: &GainGraph, rows: &[Vec<Number>], start: Node, steps: usize) -> Vec<Node> {
    let mut walk = vec![start];
    for left in (0..steps).rev() {
        walk.push(lowest_step(graph, &rows[left], walk[walk.len() - 1]).to);
    }
    walk
}

impl Lasso {
    fn nodes(&self) -> impl Iterator<Item = Node> {
        self.lead.iter().chain(self.lap[1..].iter().cycle()).copied()
    }

    fn never_closes(&self, graph: &GainGraph) -> bool {
        let mut sum = Number::ZERO;
        let mut steps = self.lead.windows(2).chain(self.lap.windows(2));
        let stays_open = steps.all(|step| {
            sum += graph.gain(step);
            sum < Number::ZERO
        });
        stays_open && graph.gain(&self.lap) <= Number::ZERO
    }

    pub fn following(start: Node, next: &dyn Fn(Node) -> Node) -> Self {
        let (mut walk, mut places) = (vec![start], FxHashMap::default());
        loop {
            let last = walk[walk.len() - 1];
            if let Some(place) = places.insert(last, walk.len() - 1) {
                return Self { lead: walk[..=place].to_vec(), lap: walk[place..].to_vec() };
            }
            walk.push(next(last));
        }
    }
}
