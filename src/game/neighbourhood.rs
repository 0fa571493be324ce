//! The part of a large game that lies around one vertex.

use super::{Question, Sketch, SketchEdge, SketchVertex, VertexId};

const MOST_SUCCESSORS: usize = 10;
const MOST_PREDECESSORS: usize = 6;

impl Sketch {
    /// `centre` with its first few edges out and in, and the vertex of `self` that each of its
    /// vertices stands for. Its `start` is set only if the game's start is in it.
    pub fn neighbourhood(&self, centre: VertexId) -> (Self, Vec<VertexId>) {
        let edges = || self.edges.iter().zip(0..);
        let out = edges().filter(|(edge, _)| edge.from == centre).take(MOST_SUCCESSORS);
        let onward = self.edges_of_choices(centre, out.clone().map(|(edge, _)| edge.to));
        let into = edges()
            .filter(|(edge, _)| edge.to == centre && edge.from != centre)
            .take(MOST_PREDECESSORS);
        let probabilities = self.notated_probabilities();
        let mut members = vec![centre];
        let mut member = |vertex| {
            VertexId::new(members.iter().position(|&known| known == vertex).unwrap_or_else(|| {
                members.push(vertex);
                members.len() - 1
            }))
        };
        let edges = out
            .chain(onward)
            .chain(into)
            .map(|(edge, index): (_, usize)| SketchEdge {
                probability: probabilities[index]
                    .as_ref()
                    .map(|(probability, _)| probability.clone()),
                probability_notation: probabilities[index]
                    .as_ref()
                    .map(|&(_, notation)| notation)
                    .unwrap_or_default(),
                payoff_notation: edge.payoff_notation,
                ..SketchEdge::new(member(edge.from), member(edge.to), edge.payoff.clone())
            })
            .collect();
        let target = (0..members.len())
            .filter(|&index| self.question.is_target(members[index]))
            .map(VertexId::new);
        let sketch = Self {
            adversarial: self.adversarial,
            title: self.title.clone(),
            question: Question { target: target.collect(), ..self.question.clone() },
            start: members
                .iter()
                .position(|&member| Some(member) == self.start_vertex())
                .map(VertexId::new),
            vertices: members
                .iter()
                .map(|vertex| SketchVertex {
                    position: None,
                    ..self.vertices[vertex.index()].clone()
                })
                .collect(),
            edges,
            words: self.words.of_part(&members),
            notes: Vec::new(),
        };
        (sketch, members)
    }

    /// A model's step goes on through its choices, which would otherwise look like dead ends. Too
    /// many give none.
    fn edges_of_choices(
        &self,
        state: VertexId,
        successors: impl Iterator<Item = VertexId>,
    ) -> Vec<(&SketchEdge, usize)> {
        if !self.words.has_states() {
            return Vec::new();
        }
        let is_choice =
            |&to: &VertexId| to != state && self.words.state(to) == self.words.state(state);
        let choices: Vec<_> = successors.filter(is_choice).collect();
        let onward = self
            .edges
            .iter()
            .zip(0..)
            .filter(|(edge, _)| choices.contains(&edge.from) && edge.to != state);
        let onward: Vec<_> = onward.take(MOST_SUCCESSORS + 1).collect();
        if onward.len() > MOST_SUCCESSORS { Vec::new() } else { onward }
    }
}

#[cfg(test)]
mod tests {
    use crate::game::testing::random_sketch;

    #[test]
    fn a_neighbourhood_keeps_the_centres_edges_as_they_are() {
        for seed in 0..50 {
            let whole = random_sketch(seed, 12);
            let (game, centre) = (whole.to_game().unwrap(), whole.ids().next_back().unwrap());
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
