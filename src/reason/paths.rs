//! All that can happen from a vertex while one player, or both, play their best.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::best_play::BestPlay;
use super::graph::{GainGraph, GainStep, Node};
use super::play_objective::Goal;
use crate::game::{Edge, Game, Number, Owner, Player, Question, VertexId};
use crate::strategy::{OpenWindow, StateId, WindowStep};
use crate::verify::claims::{self, Claim, EdgeEnds, Spot, SpotWindow};

const MOST_POSITIONS: usize = 50_000;
const MOST_STEPS: usize = 400_000;

/// The reason is too large to work out.
#[derive(Debug)]
pub struct TooLarge;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Position {
    pub vertex: VertexId,
    /// Hers and his.
    memory: [StateId; 2],
    /// Followed only where the start of a play counts, and both players are bound.
    pub window: OpenWindow,
    /// A decided position has no steps.
    pub winner: Option<Player>,
}

pub struct Paths<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub goal: Goal,
    /// Node 0 is the start.
    pub graph: GainGraph,
    pub positions: Vec<Position>,
    pub he_follows_machine: bool,
}

impl<'a> Paths<'a> {
    /// She follows her machine, and he does as he likes.
    pub fn of_her(
        game: &'a Game,
        question: &'a Question,
        best: &BestPlay,
        start: VertexId,
    ) -> Result<Self, TooLarge> {
        Self::new(game, question, best, false, start)
    }

    /// Both follow their machines. Without one, he may take any move that keeps the value.
    pub fn of_both(
        game: &'a Game,
        question: &'a Question,
        best: &BestPlay,
        start: VertexId,
    ) -> Result<Self, TooLarge> {
        Self::new(game, question, best, true, start)
    }

    fn new(
        game: &'a Game,
        question: &'a Question,
        best: &BestPlay,
        he_is_bound: bool,
        start: VertexId,
    ) -> Result<Self, TooLarge> {
        let his = if he_is_bound { best.machine(Player::Two) } else { None };
        let machines = [Some(best.machine(Player::One).ok_or(TooLarge)?), his];
        let he_draws = he_is_bound && his.is_none();
        if he_draws && best.limit.is_some() {
            return Err(TooLarge);
        }
        let follows_windows = he_is_bound && question.objective.is_unfolded();
        let winner_at = |vertex| question.objective.winner_at(question.is_target(vertex));
        let memory =
            machines.map(|machine| machine.map(|machine| machine.initial).unwrap_or_default());
        let first =
            Position { vertex: start, memory, winner: winner_at(start), ..Position::default() };
        let mut nodes = FxHashMap::from_iter([(first.clone(), 0)]);
        let mut paths = Self {
            game,
            question,
            goal: Goal::of(question),
            graph: GainGraph::default(),
            positions: vec![first],
            he_follows_machine: his.is_some(),
        };
        let mut step_count = 0;
        while let Some(from) = paths.positions.get(paths.graph.steps.len()).cloned() {
            let read = [0, 1].map(|side| {
                Some(machines[side]?.transition_or_afresh(from.memory[side], from.vertex))
            });
            let output = read.iter().flatten().find_map(|transition| transition.output);
            let is_open = |edge: &&Edge| match output {
                _ if from.winner.is_some() => false,
                Some(output) => edge.to == output,
                None if he_draws && game.owner(edge.from) == Owner::Player2 => {
                    best.answer(edge.to).value == best.answer(edge.from).value
                }
                None => true,
            };
            let mut steps = Vec::new();
            for edge in game.edges_from(from.vertex).iter().filter(is_open) {
                let gain = &edge.payoff - question.threshold_in_force();
                let (window, winner) =
                    match follows_windows.then(|| from.window.step(&gain, Some(question.window))) {
                        None => (OpenWindow::default(), winner_at(edge.to)),
                        Some(WindowStep::Open(window)) => (window, None),
                        Some(WindowStep::Overrun(window)) => (window, Some(Player::Two)),
                        Some(WindowStep::Closed(_)) => (
                            OpenWindow::default(),
                            matches!(paths.goal, Goal::FirstWindow(_)).then_some(Player::One),
                        ),
                    };
                let memory = read.map(|transition| {
                    transition.map(|transition| transition.next).unwrap_or_default()
                });
                let to = *nodes
                    .entry(Position { vertex: edge.to, memory, window, winner })
                    .or_insert_with_key(|new| {
                        paths.positions.push(new.clone());
                        paths.positions.len() - 1
                    });
                steps.push(GainStep { to, gain });
            }
            step_count += steps.len();
            paths.graph.steps.push(steps);
            if paths.positions.len() > MOST_POSITIONS || step_count > MOST_STEPS {
                return Err(TooLarge);
            }
        }
        Ok(paths)
    }

    pub fn vertex(&self, node: Node) -> VertexId {
        self.positions[node].vertex
    }

    pub fn owner(&self, node: Node) -> Owner {
        self.game.owner(self.vertex(node))
    }

    pub fn is_target(&self, node: Node) -> bool {
        self.question.is_target(self.vertex(node))
    }

    /// Whether chance has more than one way to go.
    pub fn is_roll(&self, node: Node) -> bool {
        self.owner(node) == Owner::Chance && self.graph.steps[node].len() > 1
    }

    pub fn edge(&self, from: Node, to: Node) -> &'a Edge {
        self.game.edge(self.vertex(from), self.vertex(to)).expect("every step follows an edge")
    }

    /// A shortest walk from the start.
    pub fn stem(&self, node: Node) -> Vec<Node> {
        self.graph.path_to(0, node).expect("every node is reached from the start")
    }

    /// The vertices along some nodes.
    pub fn walk(&self, nodes: &[Node]) -> Vec<VertexId> {
        nodes.iter().map(|&node| self.vertex(node)).collect()
    }

    /// The game's edges, each once, in the order given.
    pub fn links(&self, pairs: impl IntoIterator<Item = (Node, Node)>) -> Vec<EdgeEnds> {
        distinct(pairs.into_iter().map(|(from, to)| (self.vertex(from), self.vertex(to))))
    }

    /// The same for all the steps out of some nodes.
    pub fn links_from(&self, nodes: impl Iterator<Item = Node>) -> Vec<EdgeEnds> {
        self.links(nodes.flat_map(|from| self.graph.successors(from).map(move |to| (from, to))))
    }

    /// The sum of the payoffs along a walk.
    pub fn total(&self, walk: &[Node]) -> Number {
        steps_of(walk).fold(Number::ZERO, |sum, (from, to)| sum + &self.edge(from, to).payoff)
    }

    pub fn mean(&self, walk: &[Node]) -> Number {
        self.total(walk) / Number::from(walk.len() - 1)
    }

    /// A player's step counts as certain.
    pub fn probability(&self, from: Node, to: Node) -> Number {
        self.edge(from, to).probability.clone().unwrap_or(Number::ONE)
    }

    pub fn probability_along(&self, walk: &[Node]) -> Number {
        steps_of(walk).fold(Number::ONE, |product, (from, to)| product * self.probability(from, to))
    }

    /// A node's vertex and window, as a claim gives them.
    pub fn spot(&self, node: Node) -> Spot {
        let Position { vertex, window, winner, .. } = &self.positions[node];
        let window = match winner {
            _ if !self.question.objective.is_unfolded() => SpotWindow::None,
            Some(Player::One) => SpotWindow::Closed,
            Some(Player::Two) => SpotWindow::Overrun,
            None if window.age == 0 => SpotWindow::None,
            None => SpotWindow::Open { age: window.age, shortfall: -&window.sum },
        };
        Spot { vertex: *vertex, window }
    }

    /// A node as the checker's hints name it.
    pub fn checked_position(&self, node: Node) -> claims::Position {
        claims::Position {
            spot: self.spot(node),
            memory: self.positions[node].memory.map(StateId::index),
        }
    }

    /// The choices that a player makes on these steps, if there are any.
    pub fn moves(
        &self,
        best: &BestPlay,
        player: Player,
        taken: impl Iterator<Item = (Node, Node)>,
    ) -> Option<Claim> {
        let is_choice = |&(from, _): &(Node, Node)| {
            self.owner(from) == player.into() && self.game.edges_from(self.vertex(from)).len() > 1
        };
        let edges = self.links(taken.filter(is_choice));
        let moves: Vec<_> =
            edges.into_iter().filter_map(|edge| best.played(self.game, edge)).collect();
        (!moves.is_empty()).then_some(Claim::Moves { player, moves })
    }
}

pub fn steps_of(walk: &[Node]) -> impl Iterator<Item = (Node, Node)> {
    walk.windows(2).map(|ends| (ends[0], ends[1]))
}

pub fn edges_along(walk: &[VertexId]) -> impl Iterator<Item = EdgeEnds> {
    walk.windows(2).map(|ends| (ends[0], ends[1]))
}

/// The first of each, in order.
pub fn distinct<T: Copy + Eq + Hash>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = FxHashSet::default();
    items.filter(|&item| seen.insert(item)).collect()
}
