//! The notes on a finished conversion: what was guessed, and what the author may have meant
//! differently.

use super::state::Conversion;
use crate::format::diagnostic::excerpt;
use crate::format::game::Remark;
use crate::game::{Owner, SketchEdge, VertexId};

impl Conversion<'_> {
    pub fn note_guesses(&mut self) {
        self.note_shared_probabilities();
        self.note_labels();
        self.note_missing_player1();
        self.note_double_circles();
        self.notes.extend(self.graph.ignored.notes());
    }

    fn note_shared_probabilities(&mut self) {
        let lacks_probability = |edge: &&SketchEdge| {
            self.sketch.owner(edge.from) == Owner::Chance && edge.probability.is_none()
        };
        let mut sources: Vec<_> =
            self.sketch.edges.iter().filter(lacks_probability).map(|edge| edge.from).collect();
        sources.sort();

        // A single such edge can only take all that is left, which is no guess.
        let sharing = sources.chunk_by(PartialEq::eq).filter(|run| run.len() > 1).map(|run| run[0]);
        self.note_vertices(
            "Chance edges without a probability share what is left equally",
            sharing,
        );
    }

    fn note_labels(&mut self) {
        for (note, label) in &self.graph.label_notes {
            let example = excerpt(&label.text);
            let line = self.graph.line_of(label);
            self.notes.push(format!("In labels such as `{example}` on line {line}, {note}"));
        }
    }

    /// Notes that `player=1` may have been meant as Player 1: she has no vertex, and some vertex of
    /// Player 2 is drawn round, as hers are.
    fn note_missing_player1(&mut self) {
        let is_round_player2 = |vertex: VertexId| {
            self.sketch.owner(vertex) == Owner::Player2
                && self.graph.has_shape(self.node_of(vertex), &["", "circle", "ellipse", "oval"])
        };
        let has_player1 = self.sketch.vertices.iter().any(|vertex| vertex.owner == Owner::Player1);
        if !has_player1 && self.graph.has_players() && self.sketch.ids().any(is_round_player2) {
            let note = "player=1 is Player 2, so Player 1, who is player=0, has no vertex.";
            self.notes.push(note.into());
        }
    }

    /// Notes the double circles if there is no target, since they often mark accepting states.
    fn note_double_circles(&mut self) {
        if !self.sketch.question.target.is_empty() {
            return;
        }
        let is_double_circle =
            |&vertex: &VertexId| self.graph.has_shape(self.node_of(vertex), &["doublecircle"]);
        let vertices: Vec<_> = self.sketch.ids().filter(is_double_circle).collect();
        let what = "A target needs target=true, so these double circles are not in the target";
        self.note_vertices(what, vertices);
    }

    /// Notes a model that has no payoffs, and asks no question that could do without them.
    pub fn note_missing_payoffs(&mut self) {
        let has_question =
            self.graph.setting("objective").is_some() || !self.sketch.question.target.is_empty();
        if self.graph.is_model
            && !has_question
            && self.sketch.edges.iter().all(|edge| edge.payoff.is_zero())
        {
            self.notes.push("The drawing gives no payoffs, so every edge pays 0.".into());
        }
    }

    /// The remark on a graph that has a target but no objective.
    pub fn target_without_objective(&self) -> Option<Remark> {
        if self.graph.setting("objective").is_some() {
            return None;
        }
        let first = *self.sketch.question.target.first()?;
        let mention = self.graph.setting("target").unwrap_or(&self.node_of(first).name);
        let line = self.graph.line_of(mention);
        let text = "There is no `objective`, so the default holds: `fixed`, which takes no notice \
                    of the target. To reach the target, add `objective=reach`.";
        Some(Remark { line, text: text.into(), fix: None, wants_objective: true })
    }
}
