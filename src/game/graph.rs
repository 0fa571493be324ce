//! A valid game graph, as the solver and the verifier read it.
//!
//! The edges are stored in one list, grouped by source, with an index of where each vertex's edges
//! begin.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::notation::EdgeNotation;
use super::{ModelWords, Notation, Number, Owner, VertexId};

/// How many edges of the game make one step of a model: a choice, and then chance.
pub const EDGES_PER_STEP: u32 = 2;

/// A move of a valid game.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    /// The vertex that the edge leaves.
    pub from: VertexId,
    /// The vertex that the edge enters.
    pub to: VertexId,
    /// What Player 1 gains when the edge is taken. It may be negative, and a cost is negated.
    pub payoff: Number,
    /// Present exactly on the edges of chance vertices.
    pub probability: Option<Number>,
}

/// A game in which every vertex has a way out, no edge is doubled, and probabilities add up to 1.
#[derive(Clone, Debug, Eq, Serialize, Deserialize)]
pub struct Game {
    names: Vec<String>,
    owners: Vec<Owner>,
    /// Grouped by source, and in the order written within a group.
    edges: Vec<Edge>,
    /// For each vertex, the index in `edges` of its first edge. A last entry holds the count of
    /// edges.
    first_edge: Vec<u32>,
    words: ModelWords,
    /// Present if the game was built from a model.
    model: Option<ModelShape>,
    /// One for each edge, or none if no number was typed in a form of its own.
    notations: Vec<EdgeNotation>,
    has_payoff_typed_as_fraction: bool,
}

/// Which vertices of a model's game are states, and which are choices.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct ModelShape {
    /// The states are the first vertices.
    state_count: usize,
    /// The choices follow them. This has the state of each.
    choice_states: Vec<VertexId>,
}

/// Two games are equal however their numbers were typed. See [`Game::is_written_like`].
impl PartialEq for Game {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names
            && self.owners == other.owners
            && self.edges == other.edges
            && self.words == other.words
            && self.model == other.model
    }
}

impl Game {
    /// Assembles a game from parts that are known to be valid. Users' games go through
    /// [`super::Sketch`].
    pub fn from_valid_parts(names: Vec<String>, owners: Vec<Owner>, mut edges: Vec<Edge>) -> Self {
        if !edges.is_sorted_by_key(|edge| edge.from) {
            edges.sort_by_key(|edge| edge.from);
        }

        let mut first_edge = vec![0; names.len() + 1];
        for edge in &edges {
            first_edge[edge.from.index() + 1] += 1;
        }
        for vertex in 0..names.len() {
            first_edge[vertex + 1] += first_edge[vertex];
        }

        Self {
            names,
            owners,
            edges,
            first_edge,
            words: ModelWords::default(),
            model: None,
            notations: Vec::new(),
            has_payoff_typed_as_fraction: false,
        }
    }

    /// Adds the states and actions of the model that the game was built from.
    pub fn with_words(self, words: ModelWords) -> Self {
        Self { words, ..self }
    }

    /// Marks the game as a model, if it has a `state_count`. The vertices after its states are
    /// their choices.
    pub(super) fn with_model_states(self, state_count: Option<usize>) -> Self {
        let Some(state_count) = state_count else { return self };
        let mut choice_states = vec![VertexId::default(); self.vertex_count() - state_count];
        for edge in &self.edges {
            if let Some(choice) = edge.to.index().checked_sub(state_count) {
                choice_states[choice] = edge.from;
            }
        }
        Self { model: Some(ModelShape { state_count, choice_states }), ..self }
    }

    /// Gives a game that was derived from `original`, with the same ids, its model's words and
    /// steps.
    pub(super) fn with_model_of(self, original: &Self) -> Self {
        Self { words: original.words.clone(), model: original.model.clone(), ..self }
    }

    /// Adds the form in which each edge's numbers were typed, in the order of [`Self::edges`].
    pub(super) fn with_notations(self, notations: Vec<EdgeNotation>) -> Self {
        let has_payoff_typed_as_fraction =
            notations.iter().any(|notation| matches!(notation.payoff, Notation::Fraction(_)));
        Self { notations, has_payoff_typed_as_fraction, ..self }
    }

    /// Whether the games are equal, and sentences about them would show their numbers alike too.
    pub fn is_written_like(&self, other: &Self) -> bool {
        self == other && self.notations == other.notations
    }

    /// The edge between two vertices, with the form in which its numbers were typed.
    pub(super) fn notated_edge(
        &self,
        from: VertexId,
        to: VertexId,
    ) -> Option<(&Edge, EdgeNotation)> {
        let index = self.edge_range(from).find(|&index| self.edges[index].to == to)?;
        let notation = self.notations.get(index).copied().unwrap_or_default();
        Some((&self.edges[index], notation))
    }

    pub(super) fn has_payoff_typed_as_fraction(&self) -> bool {
        self.has_payoff_typed_as_fraction
    }

    /// The states and actions of the model that the game was built from. A drawn game has none.
    pub fn words(&self) -> &ModelWords {
        &self.words
    }

    /// Whether the game was built from a model, whose every step is two edges.
    pub fn is_model(&self) -> bool {
        self.model.is_some()
    }

    /// How many edges make one step: two in a model, and one in any other game.
    pub fn edges_per_step(&self) -> u32 {
        if self.is_model() { EDGES_PER_STEP } else { 1 }
    }

    /// The number of a model's states, which are its first vertices. In any other game, every
    /// vertex counts.
    pub fn state_count(&self) -> usize {
        self.model.as_ref().map_or(self.vertex_count(), |model| model.state_count)
    }

    /// The vertices at which a play can start: a model's states, or every vertex of another game.
    pub fn states(&self) -> impl Iterator<Item = VertexId> + use<> {
        self.vertices().take(self.state_count())
    }

    /// Whether the vertex is a choice of a model, and so the middle of a step.
    pub fn is_choice(&self, vertex: VertexId) -> bool {
        self.state_of_choice(vertex).is_some()
    }

    /// The state in which a model's choice is made. `None` for any other vertex.
    pub fn state_of_choice(&self, vertex: VertexId) -> Option<VertexId> {
        let model = self.model.as_ref()?;
        let choice = vertex.index().checked_sub(model.state_count)?;
        model.choice_states.get(choice).copied()
    }

    /// The vertex at which the step through this one begins: a choice's state, or else itself.
    pub fn start_of_step(&self, vertex: VertexId) -> VertexId {
        self.state_of_choice(vertex).unwrap_or(vertex)
    }

    /// The number of vertices, whose ids count up from 0.
    pub fn vertex_count(&self) -> usize {
        self.names.len()
    }

    /// Every vertex, in the order declared.
    pub fn vertices(
        &self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        (0..self.names.len()).map(VertexId::new)
    }

    /// The name that the vertex was declared with.
    pub fn name(&self, vertex: VertexId) -> &str {
        &self.names[vertex.index()]
    }

    /// The vertex with this name. It takes time linear in the game, so build a map for many
    /// look-ups.
    pub fn find(&self, name: &str) -> Option<VertexId> {
        self.names.iter().position(|known| known == name).map(VertexId::new)
    }

    /// Who moves at the vertex.
    pub fn owner(&self, vertex: VertexId) -> Owner {
        self.owners[vertex.index()]
    }

    /// Every edge, grouped by source, and in the order written within a group.
    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Where a vertex's edges lie in [`Self::edges`].
    pub fn edge_range(&self, vertex: VertexId) -> Range<usize> {
        let start = self.first_edge[vertex.index()] as usize;
        let end = self.first_edge[vertex.index() + 1] as usize;
        start..end
    }

    /// The edges that leave a vertex, in the order written. There is at least one.
    pub fn edges_from(&self, vertex: VertexId) -> &[Edge] {
        &self.edges[self.edge_range(vertex)]
    }

    /// Whether the vertex belongs to `owner`, and has more than one edge to choose from.
    pub fn has_choice_at(&self, owner: Owner, vertex: VertexId) -> bool {
        self.owner(vertex) == owner && self.edges_from(vertex).len() > 1
    }

    /// Whether `owner` has a choice at any vertex.
    pub fn has_choice(&self, owner: Owner) -> bool {
        self.vertices().any(|vertex| self.has_choice_at(owner, vertex))
    }

    /// The edge between two vertices, if there is one.
    pub fn edge(&self, from: VertexId, to: VertexId) -> Option<&Edge> {
        self.edges_from(from).iter().find(|edge| edge.to == to)
    }

    /// Negates every payoff, which turns a game of gains into the one that reads them as costs.
    pub fn negate_payoffs(&mut self) {
        for edge in &mut self.edges {
            edge.payoff = -std::mem::take(&mut edge.payoff);
        }
    }

    /// The paper's adversarial game: the same graph, with chance played by Player 2.
    pub fn adversarial(&self) -> Self {
        self.clone().into_adversarial()
    }

    /// [`Self::adversarial`], without a copy.
    pub fn into_adversarial(mut self) -> Self {
        for owner in &mut self.owners {
            if *owner == Owner::Chance {
                *owner = Owner::Player2;
            }
        }
        for edge in &mut self.edges {
            edge.probability = None;
        }
        self
    }
}
