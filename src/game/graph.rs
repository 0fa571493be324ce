//! A valid game graph.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::notation::EdgeNotation;
use super::number::counted;
use super::{ModelWords, Notation, Number, Phrase, Sentence, VertexId};

/// One of the two players. Player 1 wants the objective, and Player 2 wants her to miss it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Player {
    /// Player 1, who moves at circles.
    One,
    /// Player 2, who moves at boxes.
    Two,
}

impl Player {
    /// The other player.
    pub fn opponent(self) -> Self {
        match self {
            Self::One => Self::Two,
            Self::Two => Self::One,
        }
    }

    pub(crate) fn label(self) -> &'static str {
        Owner::from(self).label()
    }
}

/// "Player 1" or "Player 2".
pub fn player_label(player: Player) -> &'static str {
    player.label()
}

/// Who moves at a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Owner {
    Player1,
    Player2,
    Chance,
}

impl Owner {
    pub const ALL: [Self; 3] = [Self::Player1, Self::Player2, Self::Chance];

    /// None for chance.
    pub fn player(self) -> Option<Player> {
        [Player::One, Player::Two].into_iter().find(|&player| self == player.into())
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Player1 => "Player 1",
            Self::Player2 => "Player 2",
            Self::Chance => "Chance",
        }
    }
}

impl From<Player> for Owner {
    fn from(player: Player) -> Self {
        match player {
            Player::One => Self::Player1,
            Player::Two => Self::Player2,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    pub from: VertexId,
    pub to: VertexId,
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
    first_edge: Vec<u32>,
    words: ModelWords,
    /// One for each edge, or none if no number was typed in a form of its own.
    notations: Vec<EdgeNotation>,
    has_payoff_typed_as_fraction: bool,
}

/// Two games are equal however their numbers were typed. See [`Game::is_written_like`].
impl PartialEq for Game {
    fn eq(&self, other: &Self) -> bool {
        (&self.names, &self.owners, &self.edges, &self.words)
            == (&other.names, &other.owners, &other.edges, &other.words)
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
        let words = ModelWords::default();
        Self {
            names,
            owners,
            edges,
            first_edge,
            words,
            notations: Vec::new(),
            has_payoff_typed_as_fraction: false,
        }
    }

    pub fn with_words(self, words: ModelWords) -> Self {
        Self { words, ..self }
    }

    /// With the form in which each edge's numbers were typed, in the order of [`Self::edges`].
    pub(super) fn with_notations(self, notations: Vec<EdgeNotation>) -> Self {
        let has_payoff_typed_as_fraction =
            notations.iter().any(|notation| matches!(notation.payoff, Notation::Fraction(_)));
        Self { notations, has_payoff_typed_as_fraction, ..self }
    }

    /// Whether the games are equal, and sentences about them would show their numbers alike too.
    pub fn is_written_like(&self, other: &Self) -> bool {
        self == other && self.notations == other.notations
    }

    pub(super) fn notated_edge(
        &self,
        from: VertexId,
        to: VertexId,
    ) -> Option<(&Edge, EdgeNotation)> {
        let index = self.edge_range(from).find(|&index| self.edges[index].to == to)?;
        Some((&self.edges[index], self.notations.get(index).copied().unwrap_or_default()))
    }

    pub(super) fn has_payoff_typed_as_fraction(&self) -> bool {
        self.has_payoff_typed_as_fraction
    }

    pub fn words(&self) -> &ModelWords {
        &self.words
    }

    /// The vertex in the words of the model that it came from: `x=0, y=0` for a state, and `south`
    /// for a choice.
    pub fn describe(&self, vertex: VertexId) -> Option<String> {
        self.words.describe(vertex)
    }

    /// `s0_1 (south)`, or the name alone.
    pub fn name_and_words(&self, vertex: VertexId) -> Sentence {
        self.name_with(vertex, self.describe(vertex))
    }

    /// The same within a play, where a state shows only the variables that changed.
    pub fn name_and_news(&self, from: VertexId, to: VertexId) -> Sentence {
        self.name_with(to, self.describe_move(from, to))
    }

    /// What is new at `to` for a play that comes from `from`.
    pub fn describe_move(&self, from: VertexId, to: VertexId) -> Option<String> {
        self.words.describe_move(from, to).or_else(|| self.effect_of_choice(from, to))
    }

    /// What tells a choice with no action from the others of its state: `to x=1 or x=2`.
    fn effect_of_choice(&self, state: VertexId, choice: VertexId) -> Option<String> {
        const MOST_OUTCOMES: usize = 2;
        let is_choice = self.owner(state) != Owner::Chance && self.owner(choice) == Owner::Chance;
        if !is_choice || self.words.state(choice).is_none() || self.edges_from(state).len() < 2 {
            return None;
        }
        let edges = self.edges_from(choice);
        let news = |edge: &Edge| {
            self.words.describe_move(state, edge.to).unwrap_or_else(|| "the same state".into())
        };
        let more = (edges.len() > MOST_OUTCOMES).then(|| "…".into());
        let outcomes: Vec<_> = edges.iter().take(MOST_OUTCOMES).map(news).chain(more).collect();
        Some(format!("to {}", outcomes.join(" or ")))
    }

    /// What windows are counted in. A model has steps of its own, so there it is `edge`.
    pub fn time_unit(&self) -> &'static str {
        if self.words.has_states() { "edge" } else { "step" }
    }

    /// `3 steps`, or else `3 edges`.
    pub fn duration(&self, edges: usize) -> String {
        counted(edges, self.time_unit(), &format!("{}s", self.time_unit()))
    }

    /// `a step`, as in `−1 a step`, or else `an edge`.
    pub fn per_edge(&self) -> &'static str {
        if self.words.has_states() { "an edge" } else { "a step" }
    }

    fn name_with(&self, vertex: VertexId, words: Option<String>) -> Sentence {
        let words = words.map(|words| Phrase::Text(format!(" ({words})")));
        Sentence([Phrase::name(self.name(vertex))].into_iter().chain(words).collect())
    }

    pub fn vertex_count(&self) -> usize {
        self.names.len()
    }

    pub fn vertices(
        &self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        (0..self.names.len()).map(VertexId::new)
    }

    pub fn name(&self, vertex: VertexId) -> &str {
        &self.names[vertex.index()]
    }

    /// Takes time linear in the game: build a map for many look-ups.
    pub fn find(&self, name: &str) -> Option<VertexId> {
        self.names.iter().position(|known| known == name).map(VertexId::new)
    }

    pub fn owner(&self, vertex: VertexId) -> Owner {
        self.owners[vertex.index()]
    }

    pub fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Where a vertex's edges lie in [`Self::edges`].
    pub fn edge_range(&self, vertex: VertexId) -> Range<usize> {
        self.first_edge[vertex.index()] as usize..self.first_edge[vertex.index() + 1] as usize
    }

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

    pub fn edge(&self, from: VertexId, to: VertexId) -> Option<&Edge> {
        self.edges_from(from).iter().find(|edge| edge.to == to)
    }

    /// The paper's adversarial game: the same graph, with chance played by Player 2.
    pub fn adversarial(&self) -> Self {
        let mut game = self.clone();
        game.owners
            .iter_mut()
            .filter(|owner| **owner == Owner::Chance)
            .for_each(|owner| *owner = Owner::Player2);
        game.edges.iter_mut().for_each(|edge| edge.probability = None);
        game
    }
}
