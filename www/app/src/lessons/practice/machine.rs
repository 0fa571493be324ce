//! The machines of practice: memoryless, or with a second state that changes one move.
//!
//! They are few enough to try them all, so no exercise depends on which machine the solver would
//! build.

use casement::internal::game::{Player, Question, plain_list};
use casement::internal::solve::SolveError;

use super::drill::vertex_markup;
use super::grid::{GridEdge, GridGame, GridVertex, vertex_name};
use super::solving::wins;
use crate::lessons::syntax::{MachineRule, MachineRules};

/// A machine with one or two states. They count from 0 here, and from 1 for the reader.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct SimpleMachine {
    pub player: Player,
    /// For each vertex, the index of the edge taken in the first state.
    moves: Vec<usize>,
    second_state: Option<SecondState>,
}

/// When a machine enters its second state, and what it does differently there.
#[derive(Clone, Copy, PartialEq, Eq)]
struct SecondState {
    /// Reading this vertex enters the state.
    trigger: usize,
    /// At this vertex the machine takes its other edge, and returns to the first state.
    deviation: usize,
}

/// What a machine does on reading a vertex.
struct Reaction {
    next_state: usize,
    /// The edge taken, if the vertex is the player's.
    edge: Option<GridEdge>,
}

impl SimpleMachine {
    /// The memoryless machine that always takes the player's best payoff.
    pub fn greedy(game: &GridGame, player: Player) -> Self {
        let moves = game.vertices.iter().map(GridVertex::greedy_edge).collect();
        Self { player, moves, second_state: None }
    }

    /// Every memoryless machine, from the one that takes every first edge to the one that takes
    /// every last.
    pub fn all_memoryless(game: &GridGame, player: Player) -> Vec<Self> {
        let choices = game.choices(player.into());
        let machine = |bits: usize| {
            let mut moves = vec![0; game.vertices.len()];
            for (index, &vertex) in choices.iter().enumerate() {
                moves[vertex] = (bits >> index) & 1;
            }
            Self { player, moves, second_state: None }
        };
        (0..1 << choices.len()).map(machine).collect()
    }

    /// This machine with each second state that it could be given.
    pub fn with_each_second_state(&self, game: &GridGame) -> Vec<Self> {
        let mut machines = Vec::new();
        for deviation in game.choices(self.player.into()) {
            for trigger in game.ids() {
                let second_state = Some(SecondState { trigger, deviation });
                machines.push(Self { second_state, ..self.clone() });
            }
        }
        machines
    }

    pub fn state_count(&self) -> usize {
        if self.second_state.is_some() { 2 } else { 1 }
    }

    fn react(&self, game: &GridGame, state: usize, vertex: usize) -> Reaction {
        let mut next_state = state;
        let mut edge = self.moves[vertex];
        if let Some(SecondState { trigger, deviation }) = self.second_state {
            if state == 1 && vertex == deviation {
                next_state = 0;
                edge = 1 - edge;
            } else if vertex == trigger {
                next_state = 1;
            }
        }

        let vertex = &game.vertices[vertex];
        let is_own = vertex.owner == self.player.into();
        Reaction { next_state, edge: is_own.then(|| vertex.edges[edge]) }
    }

    /// The game in which the player follows the machine. It has a copy of all the vertices for each
    /// state, one after the other.
    pub fn product(&self, game: &GridGame) -> GridGame {
        let size = game.vertices.len();
        let mut vertices = Vec::with_capacity(self.state_count() * size);
        for state in 0..self.state_count() {
            for (id, vertex) in game.vertices.iter().enumerate() {
                let reaction = self.react(game, state, id);
                let mut edges = match reaction.edge {
                    Some(edge) => vec![edge],
                    None => vertex.edges.clone(),
                };
                for edge in &mut edges {
                    edge.to += reaction.next_state * size;
                }
                vertices.push(GridVertex { edges, ..*vertex });
            }
        }
        GridGame { vertices }
    }

    /// Whether the machine wins from the start, against the best reply.
    pub fn wins(&self, game: &GridGame, question: &Question) -> Result<bool, SolveError> {
        wins(self.player, &self.product(game), question)
    }

    /// The machine as the rules of a lesson's `machine:` line.
    pub fn rules(&self, game: &GridGame) -> MachineRules {
        let state_name = |state: usize| (state + 1).to_string();
        let mut rules = Vec::new();
        for state in 0..self.state_count() {
            for vertex in game.ids() {
                let reaction = self.react(game, state, vertex);
                rules.push(MachineRule {
                    state: Some(state_name(state)),
                    vertex: vertex_name(vertex),
                    next: state_name(reaction.next_state),
                    output: reaction.edge.map(|edge| vertex_name(edge.to)),
                });
            }
        }

        // The first rule must lead to the initial state.
        let initial = state_name(0);
        rules.sort_by_key(|rule| rule.next != initial);
        MachineRules { player: self.player, rules }
    }

    /// Describes the machine in whole sentences, which call it "it".
    pub fn in_words(&self, game: &GridGame) -> String {
        let destination = |state, vertex| {
            let edge = self.react(game, state, vertex).edge;
            edge.map(|edge| vertex_markup(edge.to)).unwrap_or_default()
        };
        let mut sentences = Vec::new();
        let mut fixed_choices = game.choices(self.player.into());

        if let Some(SecondState { trigger, deviation }) = self.second_state {
            fixed_choices.retain(|&vertex| vertex != deviation);
            sentences.push(format!(
                "It starts in state 1, and goes to state 2 on reading {trigger}. \
                 At {deviation} it moves to {first} in state 1. \
                 In state 2 it moves to {second}, and returns to state 1.",
                trigger = vertex_markup(trigger),
                deviation = vertex_markup(deviation),
                first = destination(0, deviation),
                second = destination(1, deviation),
            ));
        }

        if !fixed_choices.is_empty() {
            let described =
                |from| format!("from {} to {}", vertex_markup(from), destination(0, from));
            let moves = plain_list(fixed_choices.into_iter().map(described));
            sentences.push(format!("It always moves {moves}."));
        }
        sentences.join(" ")
    }
}
