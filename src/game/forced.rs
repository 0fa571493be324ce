//! The games in which a player must make one move: once, or every time.

use super::{Edge, Game, Question, VertexId};

impl Game {
    /// With a new last vertex, a copy of `from` whose only edge leads to `to`. A play from it makes
    /// that move first, and is free afterwards.
    pub fn with_first_move(
        &self,
        question: &Question,
        from: VertexId,
        to: VertexId,
    ) -> (Self, Question) {
        let copy = VertexId::new(self.vertex_count());
        let mut edges = self.edges().to_vec();
        edges.extend(self.edge(from, to).map(|edge| Edge { from: copy, ..edge.clone() }));
        let mut question = question.clone();
        if question.is_target(from) {
            question.target.push(copy);
        }
        (self.rebuilt(self.vertices().chain([from]), edges), question)
    }

    /// With no edge out of `from` but the one to `to`.
    pub fn with_only_move(&self, from: VertexId, to: VertexId) -> Self {
        let edges = self.edges().iter().filter(|edge| edge.from != from || edge.to == to);
        self.rebuilt(self.vertices(), edges.cloned().collect())
    }

    fn rebuilt(&self, vertices: impl Iterator<Item = VertexId> + Clone, edges: Vec<Edge>) -> Self {
        let names = vertices.clone().map(|vertex| self.name(vertex).to_owned()).collect();
        Self::from_valid_parts(names, vertices.map(|vertex| self.owner(vertex)).collect(), edges)
    }
}
