//! A graph of positions: its walks, its loops, and where plays settle in it.
//!
//! A *node* stands for a position of a play, and a *step* follows an edge of the game. One vertex
//! can have many nodes, which differ in the machines' states or in the open window.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::components::component_leaders;
use super::refusal::{Refusal, WorkBudget, ensure};
use super::{EdgeEnds, ProductPosition, SolvedGame};
use crate::game::{Edge, Number, Player, VertexId};

/// The node at which a graph's plays start.
pub const START: usize = 0;

/// The graph of some set of plays. A node is known by its index in `nodes`.
#[derive(Clone, Default)]
pub struct PositionGraph<'a> {
    pub nodes: Vec<PositionNode<'a>>,
}

#[derive(Clone)]
pub struct PositionNode<'a> {
    pub position: ProductPosition,
    /// Who has won a play that comes here. Such a node has no steps.
    pub winner: Option<Player>,
    /// Whether chance moves here, and has more than one edge in the game.
    pub is_roll: bool,
    pub steps: Vec<PositionStep<'a>>,
}

#[derive(Clone, Copy)]
pub struct PositionStep<'a> {
    pub to: usize,
    pub edge: &'a Edge,
}

impl PositionNode<'_> {
    pub fn vertex(&self) -> VertexId {
        self.position.spot.vertex
    }

    /// Whether a player has more than one step to choose from.
    pub fn has_choice(&self) -> bool {
        !self.is_roll && self.steps.len() > 1
    }

    /// Whether the play goes on from here without any player's choice.
    pub fn moves_without_choice(&self) -> bool {
        self.is_roll || self.steps.len() == 1
    }

    /// The probability of one of the node's steps, provided that no player has a choice here.
    pub fn probability(&self, step: &PositionStep) -> Number {
        match &step.edge.probability {
            Some(probability) if self.is_roll => probability.clone(),
            _ => Number::ONE,
        }
    }
}

impl PositionStep<'_> {
    pub fn edge_ends(&self) -> EdgeEnds {
        (self.edge.from, self.edge.to)
    }
}

impl<'a> PositionGraph<'a> {
    /// A single play, with a node for each vertex along it. If the play repeats, its last step
    /// leads back to the node `repeats_from`.
    pub fn of_play(
        solved: SolvedGame<'a>,
        play: &[VertexId],
        repeats_from: Option<usize>,
    ) -> Result<Self, Refusal> {
        let node_at = |&vertex: &VertexId| PositionNode {
            position: ProductPosition::at(vertex),
            winner: None,
            is_roll: false,
            steps: Vec::new(),
        };
        let mut nodes: Vec<_> = play.iter().map(node_at).collect();
        for (from, ends) in play.windows(2).enumerate() {
            let edge = solved.edge(ends[0], ends[1])?;
            nodes[from].steps.push(PositionStep { to: from + 1, edge });
        }

        if let Some(lap_start) = repeats_from {
            let is_lap = lap_start + 1 < play.len() && play.last() == Some(&play[lap_start]);
            ensure(is_lap, "the lap does not end where it began")?;
            nodes.pop();
            nodes[play.len() - 2].steps[0].to = lap_start;
        }
        Ok(Self { nodes })
    }

    /// The play that goes round a lap for ever.
    pub fn of_lap(solved: SolvedGame<'a>, lap: &[VertexId]) -> Result<Self, Refusal> {
        Self::of_play(solved, lap, Some(START))
    }

    pub fn ids(&self) -> Range<usize> {
        0..self.nodes.len()
    }

    /// Every step, with the node that it leaves.
    pub fn steps(&self) -> impl Iterator<Item = (usize, PositionStep<'a>)> {
        let nodes = self.nodes.iter().enumerate();
        nodes.flat_map(|(from, node)| node.steps.iter().map(move |&step| (from, step)))
    }

    pub fn has_steps(&self) -> bool {
        self.steps().next().is_some()
    }

    /// The number of nodes and steps together.
    pub fn size(&self) -> usize {
        self.nodes.iter().map(|node| 1 + node.steps.len()).sum()
    }

    /// The game's edges that the steps follow.
    pub fn edges(&self) -> FxHashSet<EdgeEnds> {
        self.steps().map(|(_, step)| step.edge_ends()).collect()
    }

    /// The nodes along a walk of the game that starts at node `from`.
    pub fn follow(&self, from: usize, walk: &[VertexId]) -> Result<Vec<usize>, Refusal> {
        ensure(walk.first() == Some(&self.nodes[from].vertex()), "the walk starts elsewhere")?;
        let mut nodes = vec![from];
        let mut current = from;
        for &vertex in &walk[1..] {
            let step = self.nodes[current].steps.iter().find(|step| step.edge.to == vertex);
            current = step.ok_or(Refusal::Failed("no play takes the walk"))?.to;
            nodes.push(current);
        }
        Ok(nodes)
    }

    /// The node at the end of a walk from the start.
    pub fn end_of_lead(&self, lead: &[VertexId]) -> Result<usize, Refusal> {
        let nodes = self.follow(START, lead)?;
        Ok(nodes[nodes.len() - 1])
    }

    /// The nodes along a walk that leads from node `from` back to that node.
    pub fn follow_lap(&self, from: usize, lap: &[VertexId]) -> Result<Vec<usize>, Refusal> {
        let nodes = self.follow(from, lap)?;
        let is_lap = nodes.len() > 1 && nodes.last() == Some(&from);
        ensure(is_lap, "the lap does not end where it began")?;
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

    /// A copy with only the steps that pass the test, which is also given the node that a step
    /// leaves.
    pub fn filter_steps(&self, keep: impl Fn(usize, &PositionStep<'a>) -> bool) -> Self {
        let mut graph = self.clone();
        for (from, node) in graph.nodes.iter_mut().enumerate() {
            node.steps.retain(|step| keep(from, step));
        }
        graph
    }

    /// The part that can be reached from a node, renumbered so that this node is the start.
    pub fn reachable_from(&self, from: usize) -> Self {
        let mut new_ids = FxHashMap::from_iter([(from, START)]);
        let mut nodes = vec![self.nodes[from].clone()];
        let mut current = 0;
        while current < nodes.len() {
            for index in 0..nodes[current].steps.len() {
                let old_id = nodes[current].steps[index].to;
                let new_id = *new_ids.entry(old_id).or_insert_with(|| {
                    nodes.push(self.nodes[old_id].clone());
                    nodes.len() - 1
                });
                nodes[current].steps[index].to = new_id;
            }
            current += 1;
        }
        Self { nodes }
    }

    /// A copy with only the steps that lie on a loop. Every infinite play keeps to them from some
    /// point on.
    pub fn loops(&self) -> Self {
        let leaders = self.component_leaders();
        self.filter_steps(|from, step| leaders[from] == leaders[step.to])
    }

    pub fn has_loop(&self) -> bool {
        let leaders = self.component_leaders();
        self.steps().any(|(from, step)| leaders[from] == leaders[step.to])
    }

    /// Whether every node can reach every other.
    pub fn is_strongly_connected(&self) -> bool {
        let leaders = self.component_leaders();
        leaders.iter().all(|&leader| leader == leaders[0])
    }

    /// For each node that lies in a *bottom*, a strongly connected component that no step leaves,
    /// the node that leads that component.
    pub fn bottom_leaders(&self) -> Vec<Option<usize>> {
        let leaders = self.component_leaders();
        let mut is_bottom = vec![true; self.nodes.len()];
        for (from, step) in self.steps() {
            if leaders[from] != leaders[step.to] {
                is_bottom[leaders[from]] = false;
            }
        }
        leaders.into_iter().map(|leader| is_bottom[leader].then_some(leader)).collect()
    }

    /// A copy with only the steps that the players can repeat for ever, with a probability above 0,
    /// while chance is fair. A roll that lacks any of the game's edges counts as one at which
    /// chance can leave.
    pub fn end_components(&self, solved: SolvedGame, budget: &WorkBudget) -> Result<Self, Refusal> {
        let mut graph = self.loops();
        loop {
            budget.spend(graph.size())?;
            let mut has_changed = false;
            for node in &mut graph.nodes {
                let chance_can_leave = node.is_roll
                    && !node.steps.is_empty()
                    && node.steps.len() < solved.game.edges_from(node.vertex()).len();
                if chance_can_leave {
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

    /// For each node, the node that leads its strongly connected component.
    fn component_leaders(&self) -> Vec<usize> {
        let successor = |node: usize, index: usize| Some(self.nodes[node].steps.get(index)?.to);
        component_leaders(self.nodes.len(), successor)
    }
}
