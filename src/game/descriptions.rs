//! Describes a game's vertices and moves in the words of the model that it was imported from.
//!
//! A game that was drawn has no such words, and its vertices go by their names alone.

use super::number::counted;
use super::{Game, Owner, Phrase, Sentence, VertexId};

/// The description of a choice lists no more outcomes than this.
const MOST_OUTCOMES: usize = 2;

impl Game {
    /// The vertex in the words of the model that it came from: `x=0, y=0` for a state, and `south`
    /// for a choice.
    pub fn describe(&self, vertex: VertexId) -> Option<String> {
        self.words().describe(vertex)
    }

    /// What is new at `to` for a play that comes from `from`.
    pub fn describe_move(&self, from: VertexId, to: VertexId) -> Option<String> {
        self.words().describe_move(from, to).or_else(|| self.describe_outcomes(from, to))
    }

    /// The vertex's name with its description, as in `s0_1 (south)`, or the name alone.
    pub fn name_and_words(&self, vertex: VertexId) -> Sentence {
        self.name_with(vertex, self.describe(vertex))
    }

    /// The name of `to` with the description of the move to it, in which a state shows only the
    /// variables that changed.
    pub fn name_and_changes(&self, from: VertexId, to: VertexId) -> Sentence {
        self.name_with(to, self.describe_move(from, to))
    }

    /// What windows are counted in: `step`, or `edge` in a model, which has steps of its own.
    pub fn time_unit(&self) -> &'static str {
        if self.words().has_states() { "edge" } else { "step" }
    }

    /// A length of time: `3 steps`, or `3 edges` in a model.
    pub fn duration(&self, edges: usize) -> String {
        let unit = self.time_unit();
        counted(edges, unit, &format!("{unit}s"))
    }

    /// The words after a rate: `a step`, as in `−1 a step`, or `an edge` in a model.
    pub fn per_edge(&self) -> &'static str {
        if self.words().has_states() { "an edge" } else { "a step" }
    }

    /// Tells a choice with no action from the others of its state by where it leads, as in
    /// `to x=1 or x=2`.
    fn describe_outcomes(&self, state: VertexId, choice: VertexId) -> Option<String> {
        let is_choice = self.owner(state) != Owner::Chance
            && self.owner(choice) == Owner::Chance
            && self.words().state(choice).is_some();
        let has_alternatives = self.edges_from(state).len() > 1;
        if !is_choice || !has_alternatives {
            return None;
        }

        let edges = self.edges_from(choice);
        let mut outcomes = Vec::new();
        for edge in edges.iter().take(MOST_OUTCOMES) {
            let change = self.words().describe_move(state, edge.to);
            outcomes.push(change.unwrap_or_else(|| "the same state".into()));
        }
        if edges.len() > MOST_OUTCOMES {
            outcomes.push("…".into());
        }
        Some(format!("to {}", outcomes.join(" or ")))
    }

    fn name_with(&self, vertex: VertexId, description: Option<String>) -> Sentence {
        let mut sentence = Sentence::from(Phrase::name(self.name(vertex)));
        if let Some(description) = description {
            sentence.push(format!(" ({description})"));
        }
        sentence
    }
}
