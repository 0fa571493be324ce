//! The graph on which one player's bounds are found.
//!
//! A player's edge is *tied* if the estimates at its ends agree. With tied edges and chance's
//! edges, the players could keep a play in an end component for ever, so its vertices need one
//! bound between them. Each maximal end component becomes one *node*, and every other open vertex
//! is a node by itself, unless it has only one edge and can join the node that this leads to. No
//! play of tied edges stays among the nodes for ever.
//!
//! Where the player alone decides how a node is left, its bound need allow only for the step that
//! they pick. Any other node's bound must allow for each of its steps.

use crate::game::{Game, Limit, Owner, Player, VertexId};
use crate::solve::VertexSet;
use crate::solve::end_components::end_components;
use crate::solve::observer::WorkOnly;
use crate::solve::reduction::Reduction;
use crate::solve::values::Estimate;

/// The bounds that one player is to guarantee: Player 1 the lower, and Player 2 the upper.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub game: &'a Game,
    pub reduction: &'a Reduction,
    pub estimate: &'a Estimate,
    /// Estimates agree if they differ by at most this share of their size.
    pub tie: f64,
    /// The player as the game has them, even if the reduction swaps the players.
    pub player: Player,
    /// The vertices whose bounds are to be found. The others' are 0 or 1.
    pub open: &'a VertexSet,
}

/// One way in which a play may go on from a node.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    /// A player moves to this vertex.
    MoveTo(VertexId),
    /// Chance moves from this vertex.
    ChanceAt(VertexId),
}

pub struct Nodes {
    /// For each of the arena's vertices, its node, if it is open.
    node_of: Vec<Option<u32>>,
    /// For each node, the estimate at one of its vertices.
    pub estimates: Vec<f64>,
    /// For each node, whether the player picks its step.
    pub player_picks: Vec<bool>,
    /// For each node, the step that the estimate's plan takes from it, if it has one.
    pub planned: Vec<Option<Step>>,
    /// For each node, where its steps start in `steps`. A last entry marks the end.
    first_step: Vec<usize>,
    steps: Vec<Step>,
}

impl Nodes {
    pub fn new(side: Side, observer: &mut WorkOnly) -> Result<Self, Limit> {
        let arena = &side.reduction.arena;
        let tied = arena.with_sinks_and_edges(
            |vertex| (!side.open.contains(vertex)).then_some(Player::Two),
            |from, to| arena.owner(from) == Owner::Chance || side.is_tied(from, to),
        );

        let mut nodes = Self {
            node_of: vec![None; arena.size()],
            estimates: Vec::new(),
            player_picks: Vec::new(),
            planned: Vec::new(),
            first_step: vec![0],
            steps: Vec::new(),
        };
        for members in end_components(&tied, side.open.iter().collect(), observer)? {
            nodes.add(side, &members, true);
        }
        let passes_on = |vertex| match arena.outgoing(vertex) {
            [only] => side.open.contains(only.vertex),
            _ => false,
        };
        for vertex in side.open.iter() {
            if nodes.node_of(vertex).is_none() && !passes_on(vertex) {
                nodes.add(side, &[vertex], false);
            }
        }
        nodes.join_successors(side);
        Ok(nodes)
    }

    /// Gives each open vertex that has no node yet the node that its only edge leads to. A cycle of
    /// such edges would be an end component, so each walk along them ends.
    fn join_successors(&mut self, side: Side) {
        let mut path = Vec::new();
        for mut vertex in side.open.iter() {
            while self.node_of(vertex).is_none() {
                path.push(vertex);
                vertex = side.reduction.arena.outgoing(vertex)[0].vertex;
            }
            for passed in path.drain(..) {
                self.node_of[passed.index()] = self.node_of[vertex.index()];
            }
        }
    }

    pub fn count(&self) -> usize {
        self.estimates.len()
    }

    pub fn node_of(&self, vertex: VertexId) -> Option<usize> {
        self.node_of[vertex.index()].map(|node| node as usize)
    }

    pub fn steps_from(&self, node: usize) -> &[Step] {
        &self.steps[self.first_step[node]..self.first_step[node + 1]]
    }

    /// Adds a node, with the steps that leave it: all of the opponent's, and the player's tied
    /// ones.
    fn add(&mut self, side: Side, members: &[VertexId], is_end_component: bool) {
        let arena = &side.reduction.arena;
        let node = Some(self.count() as u32);
        for member in members {
            self.node_of[member.index()] = node;
        }
        self.estimates.push(side.estimate.values[members[0].index()]);

        let player = if side.reduction.swapped { side.player.opponent() } else { side.player };
        let opponent_chooses = |&vertex: &VertexId| {
            arena.owner(vertex) == player.opponent().into() && arena.has_choice(vertex)
        };
        self.player_picks.push(!members.iter().any(opponent_chooses));

        let mut planned = None;
        for &member in members {
            let Some(owner) = arena.owner(member).player() else {
                if !is_end_component {
                    self.steps.push(Step::ChanceAt(member));
                }
                continue;
            };
            for to in arena.successors(member) {
                let stays = self.node_of[to.index()] == node;
                if stays || (owner == player && !side.is_tied(member, to)) {
                    continue;
                }
                self.steps.push(Step::MoveTo(to));
                if side.estimate.moves[member.index()] == Some(to) {
                    planned = Some(Step::MoveTo(to));
                }
            }
        }
        self.planned.push(planned);
        self.first_step.push(self.steps.len());
    }
}

impl Side<'_> {
    fn is_tied(self, from: VertexId, to: VertexId) -> bool {
        let values = &self.estimate.values;
        (values[from.index()] - values[to.index()]).abs() <= self.tie * values[from.index()]
    }
}
