//! A plain graph with a gain on each step: its shortest paths, its loops and its components.

use crate::game::Number;

pub type Node = usize;

#[derive(Clone)]
pub struct GainStep {
    pub to: Node,
    /// The payoff less the threshold.
    pub gain: Number,
}

/// Nodes are numbered by their distance from node 0, so the least of a kind is the nearest.
#[derive(Clone, Default)]
pub struct GainGraph {
    pub steps: Vec<Vec<GainStep>>,
}

impl GainGraph {
    pub fn nodes(&self) -> std::ops::Range<Node> {
        0..self.steps.len()
    }

    /// The nodes that have a step.
    pub fn live_nodes(&self) -> impl Iterator<Item = Node> {
        self.nodes().filter(|&node| !self.steps[node].is_empty())
    }

    pub fn successors(&self, node: Node) -> impl Iterator<Item = Node> {
        self.steps[node].iter().map(|step| step.to)
    }

    pub fn pairs(&self) -> impl Iterator<Item = (Node, Node)> {
        self.nodes().flat_map(|from| self.successors(from).map(move |to| (from, to)))
    }

    /// The same nodes, with some of the steps.
    pub fn only(&self, keep: &dyn Fn(Node, Node) -> bool) -> Self {
        let kept = |from: Node| {
            self.steps[from].iter().filter(|step| keep(from, step.to)).cloned().collect()
        };
        Self { steps: self.nodes().map(kept).collect() }
    }

    /// The steps that lie on a loop.
    pub fn loops(&self) -> Self {
        let components = self.components();
        self.only(&|from, to| components[from] == components[to])
    }

    /// The total gain along a walk.
    pub fn gain(&self, walk: &[Node]) -> Number {
        let step = |ends: &[Node]| self.steps[ends[0]].iter().find(|step| step.to == ends[1]);
        walk.windows(2).filter_map(step).fold(Number::ZERO, |sum, step| sum + &step.gain)
    }

    /// A shortest walk to a node that is wanted, which may be `from` itself.
    pub fn path(&self, from: Node, is_wanted: &dyn Fn(Node) -> bool) -> Option<Vec<Node>> {
        let mut parents = vec![None; self.steps.len()];
        let (mut found, mut done) = (vec![from], 0);
        parents[from] = Some(from);
        while let Some(&node) = found.get(done) {
            if is_wanted(node) {
                let back = std::iter::successors(Some(node), |&node| {
                    parents[node].filter(|_| node != from)
                });
                let mut path: Vec<_> = back.collect();
                path.reverse();
                return Some(path);
            }
            for to in self.successors(node) {
                if parents[to].is_none() {
                    parents[to] = Some(node);
                    found.push(to);
                }
            }
            done += 1;
        }
        None
    }

    pub fn path_to(&self, from: Node, to: Node) -> Option<Vec<Node>> {
        self.path(from, &|node| node == to)
    }

    /// The walk, and then a shortest way back to its start, if there is one.
    pub fn closed(&self, walk: &[Node]) -> Option<Vec<Node>> {
        Some(joined(walk.to_vec(), &self.path_to(walk[walk.len() - 1], walk[0])?))
    }

    /// A shortest walk of at least one step from a node back to it.
    pub fn loop_through(&self, node: Node) -> Option<Vec<Node>> {
        let mut walk = self.path(node, &|last| self.successors(last).any(|to| to == node))?;
        walk.push(node);
        Some(walk)
    }

    /// The nodes of each component that no step leaves, the nearest first. A node with no steps is
    /// one.
    pub fn bottoms(&self) -> Vec<Vec<Node>> {
        let components = self.components();
        let mut members = vec![Vec::new(); self.steps.len()];
        self.nodes().for_each(|node| members[components[node]].push(node));
        for (from, _) in self.pairs().filter(|&(from, to)| components[from] != components[to]) {
            members[components[from]].clear();
        }
        let taken = self.nodes().map(|node| std::mem::take(&mut members[components[node]]));
        taken.filter(|members| !members.is_empty()).collect()
    }

    /// The steps from some nodes, which are sorted.
    pub fn among(&self, members: &[Node]) -> Self {
        self.only(&|from, _| members.binary_search(&from).is_ok())
    }

    /// For each node, one that stands for its strongly connected component. Kosaraju's algorithm,
    /// without recursion.
    pub fn components(&self) -> Vec<Node> {
        let (mut finished, mut tried) = (Vec::new(), vec![None; self.steps.len()]);
        for root in self.nodes() {
            let mut path = Vec::from_iter(tried[root].is_none().then_some(root));
            while let Some(&node) = path.last() {
                let count: &mut usize = tried[node].get_or_insert(0);
                *count += 1;
                match self.steps[node].get(*count - 1) {
                    Some(step) => path.extend(tried[step.to].is_none().then_some(step.to)),
                    None => finished.extend(path.pop()),
                }
            }
        }
        let mut predecessors = vec![Vec::new(); self.steps.len()];
        self.pairs().for_each(|(from, to)| predecessors[to].push(from));
        let mut components = vec![None; self.steps.len()];
        for &root in finished.iter().rev() {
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

    /// In a graph with no loop, a longest walk from one of the `starts`.
    pub fn longest_path(&self, starts: impl Iterator<Item = Node>) -> Vec<Node> {
        let mut waiting = vec![0; self.steps.len()];
        self.pairs().for_each(|(_, to)| waiting[to] += 1);
        let mut order: Vec<_> = self.nodes().filter(|&node| waiting[node] == 0).collect();
        let mut done = 0;
        while let Some(&node) = order.get(done) {
            for to in self.successors(node) {
                waiting[to] -= 1;
                order.extend((waiting[to] == 0).then_some(to));
            }
            done += 1;
        }
        let mut lengths = vec![0; self.steps.len()];
        for &node in order.iter().rev() {
            lengths[node] = self.successors(node).map(|to| lengths[to] + 1).max().unwrap_or(0);
        }
        let first = starts.min_by_key(|&node| std::cmp::Reverse(lengths[node]));
        std::iter::successors(first, |&node| {
            self.successors(node).find(|&to| lengths[to] + 1 == lengths[node])
        })
        .collect()
    }
}

/// Adds to a walk one that starts where it ends.
pub fn joined(mut walk: Vec<Node>, more: &[Node]) -> Vec<Node> {
    walk.pop();
    walk.extend(more);
    walk
}
