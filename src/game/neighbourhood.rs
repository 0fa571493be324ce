//! The part of a large game that lies around one vertex, which the page draws in place of a game
//! that is too large.

use rustc_hash::FxHashMap;

use super::{Notation, Number, Question, Sketch, SketchEdge, SketchVertex, VertexId};

const MOST_SUCCESSORS: usize = 10;
const MOST_PREDECESSORS: usize = 6;

impl Sketch {
    /// A sketch of `centre` with its first few edges out and in, and the vertex of `self` that each
    /// of its vertices stands for. Its `start` is set only if the game's start is in it.
    pub fn neighbourhood(&self, centre: VertexId) -> (Self, Vec<VertexId>) {
        let centre = self.state_of(centre);
        let shown_edges = if self.model_states.is_some() {
            self.steps_around(centre)
        } else {
            self.edges_around(centre)
        };

        // As in the whole of a model, the states come before the choices.
        let mut members = vec![centre];
        let ends =
            shown_edges.iter().flat_map(|&index| [self.edges[index].from, self.edges[index].to]);
        for vertex in ends.filter(|&vertex| !self.is_choice(vertex)) {
            find_or_add(&mut members, vertex);
        }
        let model_states = self.model_states.map(|_| members.len());

        let probabilities = self.probabilities_beside(&shown_edges);
        let mut edges = Vec::new();
        for index in shown_edges {
            let original = &self.edges[index];
            let from = find_or_add(&mut members, original.from);
            let to = find_or_add(&mut members, original.to);
            let mut edge = SketchEdge::new(from, to, original.payoff.clone());
            edge.payoff_notation = original.payoff_notation;
            if let Some((probability, notation)) = &probabilities[&index] {
                edge.probability = Some(probability.clone());
                edge.probability_notation = *notation;
            }
            edges.push(edge);
        }

        let mut vertices = Vec::new();
        let mut target = Vec::new();
        let mut start = None;
        for (index, &member) in members.iter().enumerate() {
            vertices.push(SketchVertex { position: None, ..self.vertices[member.index()].clone() });
            if self.question.is_target(member) {
                target.push(VertexId::new(index));
            }
            if Some(member) == self.start_vertex() {
                start = Some(VertexId::new(index));
            }
        }

        let sketch = Self {
            title: self.title.clone(),
            question: Question { target, ..self.question.clone() },
            adversarial: self.adversarial,
            start,
            vertices,
            edges,
            words: self.words.of_part(&members),
            model_states,
            notes: Vec::new(),
        };
        (sketch, members)
    }

    /// The [notated probabilities](Self::notated_probabilities) of these edges and of the others
    /// from their sources, by index. Those of the rest of the game are not worked out.
    fn probabilities_beside(
        &self,
        edges: &[usize],
    ) -> FxHashMap<usize, Option<(Number, Notation)>> {
        let mut part = Self::default();
        let mut places = vec![None; self.vertices.len()];
        for &index in edges {
            let source = self.edges[index].from.index();
            places[source].get_or_insert_with(|| {
                part.vertices.push(self.vertices[source].clone());
                VertexId::new(part.vertices.len() - 1)
            });
        }

        let mut indices = Vec::new();
        for (index, edge) in self.edges.iter().enumerate() {
            if let Some(from) = places[edge.from.index()] {
                indices.push(index);
                part.edges.push(SketchEdge { from, to: from, ..edge.clone() });
            }
        }
        indices.into_iter().zip(part.notated_probabilities()).collect()
    }

    /// The state in which a model's choice is made. Any other vertex is its own.
    fn state_of(&self, vertex: VertexId) -> VertexId {
        match self.first_edges(1, |edge| edge.to == vertex)[..] {
            [entry] if self.is_choice(vertex) => self.edges[entry].from,
            _ => vertex,
        }
    }

    /// The indices of the edges to show of a model: the first steps from a state, and into it.
    fn steps_around(&self, state: VertexId) -> Vec<usize> {
        let mut shown = self.first_edges(MOST_SUCCESSORS, |edge| edge.from == state);
        let choices: Vec<_> =
            shown.iter().map(|&edge| self.edges[edge].to).filter(|&to| to != state).collect();
        shown.extend(self.first_edges(2 * MOST_SUCCESSORS, |edge| choices.contains(&edge.from)));

        let is_from_elsewhere =
            |edge: &SketchEdge| edge.from != state && !choices.contains(&edge.from);
        let incoming =
            self.first_edges(MOST_PREDECESSORS, |edge| edge.to == state && is_from_elsewhere(edge));
        let their_choices: Vec<_> = incoming.iter().map(|&edge| self.edges[edge].from).collect();
        shown
            .extend(self.first_edges(their_choices.len(), |edge| their_choices.contains(&edge.to)));
        shown.extend(incoming);
        shown
    }

    /// The indices of the edges to show: out of `centre`, out of its choices, and into it.
    fn edges_around(&self, centre: VertexId) -> Vec<usize> {
        let outgoing = self.first_edges(MOST_SUCCESSORS, |edge| edge.from == centre);
        let onward = self.edges_of_choices(centre, &outgoing);
        let incoming =
            self.first_edges(MOST_PREDECESSORS, |edge| edge.to == centre && edge.from != centre);
        [outgoing, onward, incoming].concat()
    }

    /// The edges out of the choices that a state of a model's copy leads to by its `outgoing`
    /// edges. Without them the choices would look like dead ends. If there are too many, none is
    /// given.
    fn edges_of_choices(&self, state: VertexId, outgoing: &[usize]) -> Vec<usize> {
        if !self.words.has_states() {
            return Vec::new();
        }
        let successors = outgoing.iter().map(|&edge| self.edges[edge].to);
        let choices: Vec<VertexId> = successors
            .filter(|&to| to != state && self.words.state(to) == self.words.state(state))
            .collect();

        let leaves_a_choice = |edge: &SketchEdge| choices.contains(&edge.from) && edge.to != state;
        let onward = self.first_edges(MOST_SUCCESSORS + 1, leaves_a_choice);
        if onward.len() > MOST_SUCCESSORS { Vec::new() } else { onward }
    }

    /// The indices of the first `most` edges that are wanted.
    fn first_edges(&self, most: usize, is_wanted: impl Fn(&SketchEdge) -> bool) -> Vec<usize> {
        (0..self.edges.len()).filter(|&index| is_wanted(&self.edges[index])).take(most).collect()
    }
}

/// The id that `vertex` has in the neighbourhood, which it joins if it is new.
fn find_or_add(members: &mut Vec<VertexId>, vertex: VertexId) -> VertexId {
    if let Some(index) = members.iter().position(|&member| member == vertex) {
        return VertexId::new(index);
    }
    members.push(vertex);
    VertexId::new(members.len() - 1)
}

#[cfg(test)]
mod tests {
    use crate::game::testing::random_sketch;

    #[test]
    fn a_neighbourhood_keeps_the_centres_edges_as_they_are() {
        for seed in 0..50 {
            let whole = random_sketch(seed, 12);
            let game = whole.to_game().unwrap();
            let centre = whole.ids().next_back().unwrap();
            let (part, members) = whole.neighbourhood(centre);
            for edge in &part.edges {
                let original =
                    game.edge(members[edge.from.index()], members[edge.to.index()]).unwrap();
                assert_eq!(
                    (&edge.payoff, &edge.probability),
                    (&original.payoff, &original.probability)
                );
            }
            assert_eq!(
                part.edges.iter().filter(|edge| edge.from.index() == 0).count(),
                game.edges_from(centre).len()
            );
        }
    }
}
