//! The strongly connected components of a graph, by Gabow's path-based algorithm.
//!
//! The depth-first search keeps its own stack, since a graph of plays can be deep.

const UNKNOWN: usize = usize::MAX;

/// For each node, the node that leads its component. `successor(node, index)` is the target of the
/// node's step with that index, or `None` past its last step.
pub fn component_leaders(
    node_count: usize,
    successor: impl Fn(usize, usize) -> Option<usize>,
) -> Vec<usize> {
    let mut search = ComponentSearch {
        leaders: vec![UNKNOWN; node_count],
        unassigned: Vec::new(),
        positions: vec![UNKNOWN; node_count],
        component_starts: Vec::new(),
    };
    let mut path = Vec::new();
    for root in 0..node_count {
        if !search.has_entered(root) {
            path.push(search.enter(root));
        }
        while let Some(visit) = path.last_mut() {
            let Some(next) = successor(visit.node, visit.steps_followed) else {
                search.leave(visit.node);
                path.pop();
                continue;
            };
            visit.steps_followed += 1;
            if search.has_entered(next) {
                search.step_back_to(next);
            } else {
                path.push(search.enter(next));
            }
        }
    }
    search.leaders
}

/// A node on the path of the depth-first search.
struct NodeOnPath {
    node: usize,
    steps_followed: usize,
}

struct ComponentSearch {
    leaders: Vec<usize>,
    /// The nodes that have been entered and whose components are not yet known, in order of entry.
    unassigned: Vec<usize>,
    /// The index in `unassigned` that each node was given when it was entered.
    positions: Vec<usize>,
    /// The indices in `unassigned` at which a component may start.
    component_starts: Vec<usize>,
}

impl ComponentSearch {
    fn has_entered(&self, node: usize) -> bool {
        self.positions[node] != UNKNOWN
    }

    fn enter(&mut self, node: usize) -> NodeOnPath {
        let position = self.unassigned.len();
        self.positions[node] = position;
        self.component_starts.push(position);
        self.unassigned.push(node);
        NodeOnPath { node, steps_followed: 0 }
    }

    /// Follows a step to a node that was entered before. If that node is unassigned, the step
    /// closes a loop, so no component starts after it.
    fn step_back_to(&mut self, node: usize) {
        if self.leaders[node] != UNKNOWN {
            return;
        }
        let position = self.positions[node];
        while self.component_starts.last().is_some_and(|&start| start > position) {
            self.component_starts.pop();
        }
    }

    /// Leaves a node whose steps have all been followed. If a component still starts at the node,
    /// that component is complete.
    fn leave(&mut self, node: usize) {
        let position = self.positions[node];
        if self.component_starts.last() == Some(&position) {
            self.component_starts.pop();
            for member in self.unassigned.drain(position..) {
                self.leaders[member] = node;
            }
        }
    }
}
