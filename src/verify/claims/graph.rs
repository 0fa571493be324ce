//! A graph of positions: its walks, its loops, and where plays settle in it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::refusal::{Budget, Refusal, ensure};
use super::{EdgeEnds, Position, SolvedGame};
use crate::game::{Edge, Number, Player, VertexId};

/// Nodes are numbered from 0.
#[derive(Clone, Default)]
pub struct Graph<'a> {
    pub nodes: Vec<Node<'a>>,
}

#[derive(Clone)]
pub struct Node<'a> {
    pub position: Position,
    /// Who has won a play that comes here. Such a node has no steps.
    pub winner: Option<Player>,
    /// Whether chance moves here, and has more than one edge in the game.
    pub is_roll: bool,
    pub steps: Vec<Step<'a>>,
}

#[derive(Clone, Copy)]
pub struct Step<'a> {
    pub to: usize,
    pub edge: &'a Edge,
}

impl Node<'_> {
    pub fn vertex(&self) -> VertexId {
        self.position.spot.vertex
    }

    /// That of one of its steps, where no player has a choice.
    pub fn probability(&self, step: &Step) -> Number {
        match &step.edge.probability {
            Some(probability) if self.is_roll => probability.clone(),
            _ => Number::ONE,
        }
    }
}

impl<'a> Graph<'a> {
    /// A single play, with a node for each step. If it repeats, its last step leads back to that
    /// earlier one.
    pub fn of_play(
        solved: SolvedGame<'a>,
        play: &[VertexId],
        repeats_from: Option<usize>,
    ) -> Result<Self, Refusal> {
        let node = |&vertex: &VertexId| Node {
            position: Position::at(vertex),
            winner: None,
            is_roll: false,
            steps: Vec::new(),
        };
        let mut nodes: Vec<_> = play.iter().map(node).collect();
        for (from, ends) in play.windows(2).enumerate() {
            nodes[from].steps.push(Step { to: from + 1, edge: solved.edge(ends[0], ends[1])? });
        }
        if let Some(first) = repeats_from {
            ensure(
                first + 1 < play.len() && play.last() == Some(&play[first]),
                "the lap does not end where it began",
            )?;
            nodes.pop();
            nodes[play.len() - 2].steps[0].to = first;
        }
        Ok(Self { nodes })
    }

    pub fn ids(&self) -> std::ops::Range<usize> {
        0..self.nodes.len()
    }

    /// Every step, with the node that it leaves.
    pub fn steps(&self) -> impl Iterator<Item = (usize, Step<'a>)> {
        self.nodes
            .iter()
            .enumerate()
            .flat_map(|(from, node)| node.steps.iter().map(move |&step| (from, step)))
    }

    pub fn size(&self) -> usize {
        self.nodes.iter().map(|node| 1 + node.steps.len()).sum()
    }

    /// The game's edges that its steps follow.
    pub fn edges(&self) -> FxHashSet<EdgeEnds> {
        self.steps().map(|(_, step)| (step.edge.from, step.edge.to)).collect()
    }

    /// The nodes along a walk of the game that starts at node `from`.
    pub fn follow(&self, from: usize, walk: &[VertexId]) -> Result<Vec<usize>, Refusal> {
        ensure(walk.first() == Some(&self.nodes[from].vertex()), "the walk starts elsewhere")?;
        let mut nodes = vec![from];
        for &vertex in &walk[1..] {
            let steps = &self.nodes[nodes[nodes.len() - 1]].steps;
            let step = steps.iter().find(|step| step.edge.to == vertex);
            nodes.push(step.ok_or(Refusal::Failed("no play takes the walk"))?.to);
        }
        Ok(nodes)
    }

    /// The node at the end of such a walk.
    pub fn end_of(&self, from: usize, walk: &[VertexId]) -> Result<usize, Refusal> {
        Ok(self.follow(from, walk)?[walk.len() - 1])
    }

    /// The nodes along a walk that leads from node `from` back to it.
    pub fn follow_lap(&self, from: usize, lap: &[VertexId]) -> Result<Vec<usize>, Refusal> {
        let nodes = self.follow(from, lap)?;
        ensure(
            nodes.len() > 1 && nodes.last() == Some(&from),
            "the lap does not end where it began",
        )?;
        Ok(nodes)
    }

    /// Whether the walk can be taken from some node.
    pub fn has_walk(&self, walk: &[VertexId]) -> bool {
        self.ids().any(|from| self.follow(from, walk).is_ok())
    }

    /// Whether the lap can be taken again and again from some node.
    pub fn has_lap(&self, lap: &[VertexId]) -> bool {
        self.ids().any(|from| self.follow_lap(from, lap).is_ok())
    }

    /// The same nodes, with only the steps that pass the test.
    pub fn keeping(&self, keep: impl Fn(usize, &Step<'a>) -> bool) -> Self {
        let mut graph = self.clone();
        for (from, node) in graph.nodes.iter_mut().enumerate() {
            node.steps.retain(|step| keep(from, step));
        }
        graph
    }

    /// What can be reached from a node, numbered afresh with that node as 0.
    pub fn reachable_from(&self, from: usize) -> Self {
        let mut new_ids = FxHashMap::from_iter([(from, 0)]);
        let mut nodes = vec![self.nodes[from].clone()];
        let mut done = 0;
        while done < nodes.len() {
            for index in 0..nodes[done].steps.len() {
                let old = nodes[done].steps[index].to;
                let new = *new_ids.entry(old).or_insert(nodes.len());
                if new == nodes.len() {
                    nodes.push(self.nodes[old].clone());
                }
                nodes[done].steps[index].to = new;
            }
            done += 1;
        }
        Self { nodes }
    }

    /// The steps that lie on a loop. Every play keeps to them from some point on.
    pub fn loops(&self) -> Self {
        let component = self.components();
        self.keeping(|from, step| component[from] == component[step.to])
    }

    pub fn has_loop(&self) -> bool {
        let component = self.components();
        self.steps().any(|(from, step)| component[from] == component[step.to])
    }

    /// Whether every node can reach every other.
    pub fn is_strongly_connected(&self) -> bool {
        let component = self.components();
        component.iter().all(|&each| each == component[0])
    }

    /// For each node that lies in a component which no step leaves, a node that stands for that
    /// component.
    pub fn bottoms(&self) -> Vec<Option<usize>> {
        let component = self.components();
        let mut is_left = vec![false; self.nodes.len()];
        for (from, step) in self.steps() {
            is_left[component[from]] |= component[from] != component[step.to];
        }
        component.into_iter().map(|each| (!is_left[each]).then_some(each)).collect()
    }

    /// The steps that the players can bring round again and again, with a probability above 0,
    /// while chance is fair. A roll that has lost any of the game's edges counts as one at which
    /// chance can leave.
    pub fn end_components(&self, solved: SolvedGame, budget: &Budget) -> Result<Self, Refusal> {
        let mut graph = self.loops();
        loop {
            budget.spend(graph.size())?;
            let mut has_changed = false;
            for node in graph.nodes.iter_mut().filter(|node| node.is_roll && !node.steps.is_empty())
            {
                if node.steps.len() < solved.game.edges_from(node.vertex()).len() {
                    node.steps.clear();
                    has_changed = true;
                }
            }
            if !has_changed {
                return Ok(graph);
            }
            graph = graph.loops();
        }
    }

    /// For each node, a node that stands for its strongly connected component. This is Gabow's
    /// path-based algorithm.
    fn components(&self) -> Vec<usize> {
        const UNKNOWN: usize = usize::MAX;
        let mut component = vec![UNKNOWN; self.nodes.len()];
        // The nodes whose components are not yet known, each node's place among them, and the
        // places at which a component may begin.
        let mut unassigned = Vec::new();
        let mut place = vec![UNKNOWN; self.nodes.len()];
        let mut beginnings = Vec::new();
        for root in self.ids() {
            // Each node on the path, with the number of its steps that have been followed.
            let mut path = if place[root] == UNKNOWN { vec![(root, 0)] } else { Vec::new() };
            while let Some((node, followed)) = path.pop() {
                if followed == 0 {
                    place[node] = unassigned.len();
                    beginnings.push(unassigned.len());
                    unassigned.push(node);
                }
                if let Some(step) = self.nodes[node].steps.get(followed) {
                    path.push((node, followed + 1));
                    if place[step.to] == UNKNOWN {
                        path.push((step.to, 0));
                    } else if component[step.to] == UNKNOWN {
                        while beginnings.pop_if(|beginning| *beginning > place[step.to]).is_some() {
                        }
                    }
                } else if beginnings.pop_if(|beginning| *beginning == place[node]).is_some() {
                    for member in unassigned.drain(place[node]..) {
                        component[member] = node;
                    }
                }
            }
        }
        component
    }
}
