//! The product of a game and a machine: the game that is left once one player's choices are fixed.

use serde::{Deserialize, Serialize};

use super::{Machine, StateId, Transition};
use crate::game::{Edge, Game, Limit, Question, VertexId};

pub(super) struct Product {
    pub game: Game,
    pub question: Question,
    pub pairs: Pairs,
}

/// The product's vertices, which are the transitions that plays reach.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Pairs(Machine);

impl Product {
    pub fn new(game: &Game, question: &Question, machine: &Machine) -> Result<Self, Limit> {
        let reached = machine.reachable_pairs(game);
        Limit::ProductVertices.check(reached.len())?;
        let listed =
            reached.into_iter().filter_map(|(state, vertex)| machine.transition(state, vertex));
        let transitions =
            listed.map(|transition| Transition { reason: None, ..*transition }).collect();
        let pairs = Pairs(Machine { transitions, states: machine.states.clone(), ..*machine });

        let open_edges =
            |at: &Transition| at.output.map_or(game.edges_from(at.vertex).len(), |_| 1);
        let edge_count = pairs.0.transitions.iter().map(open_edges).fold(0, usize::saturating_add);
        Limit::ProductEdges.check(edge_count)?;

        let (mut edges, mut target) = (Vec::with_capacity(edge_count), Vec::new());
        for (index, transition) in pairs.0.transitions.iter().enumerate() {
            let from = VertexId::new(index);
            let open = |edge: &&Edge| transition.output.is_none_or(|output| output == edge.to);
            for edge in game.edges_from(transition.vertex).iter().filter(open) {
                edges.push(Edge { from, to: pairs.find(transition.next, edge.to), ..edge.clone() });
            }
            target.extend(question.is_target(transition.vertex).then_some(from));
        }
        let owners: Vec<_> =
            pairs.0.transitions.iter().map(|transition| game.owner(transition.vertex)).collect();
        let game = Game::from_valid_parts(vec![String::new(); owners.len()], owners, edges);
        Ok(Self { game, question: Question { target, ..question.clone() }, pairs })
    }
}

impl Pairs {
    pub fn machine(&self) -> &Machine {
        &self.0
    }

    /// The product's vertex for a pair. If the machine was disobeyed the pair may be unknown, and
    /// it starts afresh.
    pub fn find(&self, state: StateId, vertex: VertexId) -> VertexId {
        let position =
            self.0.position(state, vertex).or_else(|| self.0.position(self.0.initial, vertex));
        VertexId::new(position.expect("a machine reads every vertex in its initial state"))
    }

    pub fn transition(&self, pair: VertexId) -> &Transition {
        &self.0.transitions[pair.index()]
    }
}
