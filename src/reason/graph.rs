//! A plain graph with a gain on each step: its shortest paths, its loops and its components.
//!
//! A subgraph keeps all the nodes and drops only steps, so a node means the same in every subgraph.
//! The nodes that still have a step are called *live*.

use std::cmp::Reverse;
use std::collections::VecDeque;
use std::ops::Range;

use super::walks::{end_of, joined, steps_of};
use crate::game::Number;

/// A node of a [`GainGraph`], as an index.
pub type PathNode = usize;

/// The node at which all plays start.
pub const START: PathNode = 0;

#[derive(Clone)]
pub struct GainStep {
    pub to: PathNode,
    /// The payoff less the threshold.
    pub gain: Number,
}

/// Nodes are numbered by their distance from [`START`], so the lowest of any set is the nearest.
#[derive(Clone, Default)]
pub struct GainGraph {
    /// The steps out of each node.
    pub steps: Vec<Vec<GainStep>>,
}

impl GainGraph {
    pub fn node_count(&self) -> usize {
        self.steps.len()
    }

    pub fn nodes(&self) -> Range<PathNode> {
        0..self.node_count()
    }

    /// The nodes that have a step.
    pub fn live_nodes(&self) -> impl Iterator<Item = PathNode> {
        self.nodes().filter(|&node| !self.steps[node].is_empty())
    }

    pub fn successors(&self, node: PathNode) -> impl Iterator<Item = PathNode> {
        self.steps[node].iter().map(|step| step.to)
    }

    /// The two ends of every step.
    pub fn all_steps(&self) -> impl Iterator<Item = (PathNode, PathNode)> {
        self.nodes().flat_map(|from| self.successors(from).map(move |to| (from, to)))
    }

    /// The subgraph of the steps for which `keep(from, to)` holds.
    pub fn filtered(&self, keep: &dyn Fn(PathNode, PathNode) -> bool) -> Self {
        let kept_steps = |from: PathNode| {
            self.steps[from].iter().filter(|step| keep(from, step.to)).cloned().collect()
        };
        Self { steps: self.nodes().map(kept_steps).collect() }
    }

    /// The subgraph of the steps out of `members`, which must be sorted.
    pub fn restricted_to(&self, members: &[PathNode]) -> Self {
        self.filtered(&|from, _| members.binary_search(&from).is_ok())
    }

    /// The subgraph of the steps that lie on a loop.
    pub fn loops(&self) -> Self {
        let components = self.components();
        self.filtered(&|from, to| components[from] == components[to])
    }

    /// The total gain along a walk.
    pub fn gain(&self, walk: &[PathNode]) -> Number {
        let mut total = Number::ZERO;
        for (from, to) in steps_of(walk) {
            if let Some(step) = self.steps[from].iter().find(|step| step.to == to) {
                total += &step.gain;
            }
        }
        total
    }

    /// A shortest walk to a node that is wanted, which may be `from` itself.
    pub fn path(
        &self,
        from: PathNode,
        is_wanted: &dyn Fn(PathNode) -> bool,
    ) -> Option<Vec<PathNode>> {
        let mut parents = vec![None; self.node_count()];
        parents[from] = Some(from);

        let mut queue = VecDeque::from([from]);
        while let Some(node) = queue.pop_front() {
            if is_wanted(node) {
                return Some(path_from_root(&parents, node));
            }
            for to in self.successors(node) {
                if parents[to].is_none() {
                    parents[to] = Some(node);
                    queue.push_back(to);
                }
            }
        }
        None
    }

    /// A shortest walk between two nodes.
    pub fn path_to(&self, from: PathNode, to: PathNode) -> Option<Vec<PathNode>> {
        self.path(from, &|node| node == to)
    }

    /// The lap that takes the walk, and then a shortest way back to its start, if there is one.
    pub fn lap_along(&self, walk: &[PathNode]) -> Option<Vec<PathNode>> {
        let way_back = self.path_to(end_of(walk), walk[0])?;
        Some(joined(walk.to_vec(), &way_back))
    }

    /// A shortest walk of at least one step from a node back to it.
    pub fn lap_through(&self, node: PathNode) -> Option<Vec<PathNode>> {
        let mut walk = self.path(node, &|last| self.successors(last).any(|to| to == node))?;
        walk.push(node);
        Some(walk)
    }

    /// The sorted nodes of each bottom component, which is one that no step leaves. The nearest
    /// comes first. A node with no steps is a bottom component by itself.
    pub fn bottoms(&self) -> Vec<Vec<PathNode>> {
        let components = self.components();
        let mut members = vec![Vec::new(); self.node_count()];
        for node in self.nodes() {
            members[components[node]].push(node);
        }
        for (from, to) in self.all_steps() {
            if components[from] != components[to] {
                members[components[from]].clear();
            }
        }

        let mut bottoms = Vec::new();
        for node in self.nodes() {
            let bottom = std::mem::take(&mut members[components[node]]);
            if !bottom.is_empty() {
                bottoms.push(bottom);
            }
        }
        bottoms
    }

    /// For each node, one that stands for its strongly connected component. This is Kosaraju's
    /// algorithm, without recursion.
    fn components(&self) -> Vec<PathNode> {
        let mut predecessors = vec![Vec::new(); self.node_count()];
        for (from, to) in self.all_steps() {
            predecessors[to].push(from);
        }

        let mut components = vec![None; self.node_count()];
        for root in self.postorder().into_iter().rev() {
            let mut pending = vec![root];
            while let Some(node) = pending.pop() {
                if components[node].is_none() {
                    components[node] = Some(root);
                    pending.extend(&predecessors[node]);
                }
            }
        }
        components.into_iter().flatten().collect()
    }

    /// The nodes in the order in which a depth-first search finishes them.
    fn postorder(&self) -> Vec<PathNode> {
        let mut finished = Vec::new();
        let mut is_seen = vec![false; self.node_count()];
        let mut steps_tried = vec![0; self.node_count()];
        let mut stack = Vec::new();

        for root in self.nodes() {
            if is_seen[root] {
                continue;
            }
            is_seen[root] = true;
            stack.push(root);

            while let Some(&node) = stack.last() {
                let Some(step) = self.steps[node].get(steps_tried[node]) else {
                    stack.pop();
                    finished.push(node);
                    continue;
                };
                steps_tried[node] += 1;
                if !is_seen[step.to] {
                    is_seen[step.to] = true;
                    stack.push(step.to);
                }
            }
        }
        finished
    }

    /// In a graph with no loop, a longest walk from one of the `starts`.
    pub fn longest_path(&self, starts: &[PathNode]) -> Vec<PathNode> {
        let mut lengths = vec![0; self.node_count()];
        for node in self.topological_order().into_iter().rev() {
            lengths[node] = self.successors(node).map(|to| lengths[to] + 1).max().unwrap_or(0);
        }

        // Unlike `max_by_key`, this takes the first among equals.
        let mut next = starts.iter().copied().min_by_key(|&node| Reverse(lengths[node]));
        let mut path = Vec::new();
        while let Some(node) = next {
            path.push(node);
            next = self.successors(node).find(|&to| lengths[to] + 1 == lengths[node]);
        }
        path
    }

    /// In a graph with no loop, the nodes in an order in which every step goes forward.
    fn topological_order(&self) -> Vec<PathNode> {
        let mut steps_in = vec![0; self.node_count()];
        for (_, to) in self.all_steps() {
            steps_in[to] += 1;
        }

        let mut order: Vec<_> = self.nodes().filter(|&node| steps_in[node] == 0).collect();
        let mut done = 0;
        while let Some(&node) = order.get(done) {
            for to in self.successors(node) {
                steps_in[to] -= 1;
                if steps_in[to] == 0 {
                    order.push(to);
                }
            }
            done += 1;
        }
        order
    }
}

/// The path to `end` in a search tree, whose root is its own parent.
fn path_from_root(parents: &[Option<PathNode>], end: PathNode) -> Vec<PathNode> {
    let mut path = vec![end];
    let mut node = end;
    while let Some(parent) = parents[node]
        && parent != node
    {
        path.push(parent);
        node = parent;
    }
    path.reverse();
    path
}
