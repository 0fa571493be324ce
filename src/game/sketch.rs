//! A game as written or drawn, with its layout and question. It may be unfinished.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::notation::EdgeNotation;
use super::{Edge, Game, Limit, ModelWords, Notation, Number, Owner, Question, VertexId, number};

/// A place on the canvas. `y` grows downward.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SketchVertex {
    pub name: String,
    pub owner: Owner,
    pub position: Option<Point>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SketchEdge {
    pub from: VertexId,
    pub to: VertexId,
    pub payoff: Number,
    /// As written. A chance vertex's edges without one share what is left equally.
    pub probability: Option<Number>,
    pub payoff_notation: Notation,
    pub probability_notation: Notation,
    /// Degrees, positive to the left of travel.
    pub bend: Option<f64>,
    /// Degrees, for a loop: 0 is right and 90 is up.
    pub angle: Option<f64>,
}

impl SketchEdge {
    pub fn new(from: VertexId, to: VertexId, payoff: Number) -> Self {
        let (payoff_notation, probability_notation) = Default::default();
        Self {
            from,
            to,
            payoff,
            probability: None,
            payoff_notation,
            probability_notation,
            bend: None,
            angle: None,
        }
    }

    /// As its author wrote it.
    pub fn written_payoff(&self) -> String {
        self.payoff_notation.write(&self.payoff)
    }

    /// As its author wrote it, if the edge has one of its own.
    pub fn written_probability(&self) -> Option<String> {
        self.probability.as_ref().map(|probability| self.probability_notation.write(probability))
    }
}

/// Two notations count as one where they write the number alike.
impl PartialEq for SketchEdge {
    fn eq(&self, other: &Self) -> bool {
        let Self {
            from,
            to,
            payoff,
            probability,
            payoff_notation,
            probability_notation,
            bend,
            angle,
        } = self;
        (from, to, bend, angle) == (&other.from, &other.to, &other.bend, &other.angle)
            && (payoff, probability) == (&other.payoff, &other.probability)
            && (*payoff_notation == other.payoff_notation
                || self.written_payoff() == other.written_payoff())
            && (*probability_notation == other.probability_notation
                || self.written_probability() == other.written_probability())
    }
}

/// Names are distinct and every id is in range. Nothing else is promised: see [`Self::problems`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    pub title: Option<String>,
    pub question: Question,
    /// Whether Player 2 plays chance. The chance vertices keep their owner here: see
    /// [`Self::as_played`].
    pub adversarial: bool,
    /// As written: see [`Self::start_vertex`].
    pub start: Option<VertexId>,
    pub vertices: Vec<SketchVertex>,
    /// In the order written.
    pub edges: Vec<SketchEdge>,
    pub words: ModelWords,
    /// What to bear in mind beside any answer, such as what an import assumed. Each is one line of
    /// whole sentences.
    pub notes: Vec<String>,
}

impl Sketch {
    pub fn ids(
        &self,
    ) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        (0..self.vertices.len()).map(VertexId::new)
    }

    pub fn name(&self, vertex: VertexId) -> &str {
        &self.vertices[vertex.index()].name
    }

    pub fn owner(&self, vertex: VertexId) -> Owner {
        self.vertices[vertex.index()].owner
    }

    /// The vertex in the words of the model that it came from: `x=0, y=0` for a state, and `south`
    /// for a choice.
    pub fn describe(&self, vertex: VertexId) -> Option<String> {
        self.words.describe(vertex)
    }

    /// Takes time linear in the game: build a map for many look-ups.
    pub fn find(&self, name: &str) -> Option<VertexId> {
        self.vertices.iter().position(|vertex| vertex.name == name).map(VertexId::new)
    }

    /// The index of an edge in [`Self::edges`].
    pub fn find_edge(&self, from: VertexId, to: VertexId) -> Option<usize> {
        self.edges.iter().position(|edge| edge.from == from && edge.to == to)
    }

    /// The start, which is the first vertex unless another is named.
    pub fn start_vertex(&self) -> Option<VertexId> {
        self.start.or_else(|| self.ids().next())
    }

    /// The sketch with its chance vertices given to Player 2, if he plays chance.
    pub fn as_played(&self) -> Cow<'_, Self> {
        if !self.adversarial {
            return Cow::Borrowed(self);
        }
        let mut played = self.clone();
        played.give_chance_to_player2();
        Cow::Owned(played)
    }

    /// Rewrites the sketch as its adversarial game, which has no chance vertices.
    pub fn give_chance_to_player2(&mut self) {
        self.adversarial = false;
        for vertex in &mut self.vertices {
            if vertex.owner == Owner::Chance {
                vertex.owner = Owner::Player2;
            }
        }
        for edge in &mut self.edges {
            edge.probability = None;
        }
    }

    /// Each edge's probability, with what is left shared out. Players' edges have none.
    pub fn probabilities(&self) -> Vec<Option<Number>> {
        let shares = self.shares();
        self.edges.iter().map(|edge| self.probability(edge, &shares)).collect()
    }

    fn probability(&self, edge: &SketchEdge, shares: &[Option<Number>]) -> Option<Number> {
        let given = || edge.probability.as_ref().or_else(|| shares[edge.from.index()].as_ref());
        (self.owner(edge.from) == Owner::Chance).then(given)?.cloned()
    }

    /// The edges' places, grouped by source. An edge is large, so it pays to copy each straight to
    /// where it belongs.
    pub(super) fn edges_by_source(&self) -> Vec<u32> {
        let mut next = vec![0; self.vertices.len() + 1];
        self.edges.iter().for_each(|edge| next[edge.from.index() + 1] += 1);
        (0..self.vertices.len()).for_each(|vertex| next[vertex + 1] += next[vertex]);
        let mut order = vec![0; self.edges.len()];
        for (edge, place) in self.edges.iter().zip(0..) {
            order[next[edge.from.index()]] = place;
            next[edge.from.index()] += 1;
        }
        order
    }

    /// For a sketch that is known to have no problems.
    pub fn to_valid_game(&self) -> Game {
        let shares = self.shares();
        let order = self.edges_by_source();
        let edges = order.iter().map(|&place| &self.edges[place as usize]);
        Game::from_valid_parts(
            self.vertices.iter().map(|vertex| vertex.name.clone()).collect(),
            self.vertices.iter().map(|vertex| vertex.owner).collect(),
            edges
                .map(|edge| Edge {
                    from: edge.from,
                    to: edge.to,
                    payoff: edge.payoff.clone(),
                    probability: self.probability(edge, &shares),
                })
                .collect(),
        )
        .with_words(self.words.clone())
        .with_notations(self.edge_notations(&order))
    }

    /// Those of the edges at these places, or none if no edge has a notation.
    fn edge_notations(&self, order: &[u32]) -> Vec<EdgeNotation> {
        let is_plain = |edge: &SketchEdge| {
            (edge.payoff_notation, edge.probability_notation) == Default::default()
        };
        if self.edges.iter().all(is_plain) {
            return Vec::new();
        }
        let of_shares = self.share_notations();
        let notation = |edge: &SketchEdge| EdgeNotation {
            payoff: edge.payoff_notation,
            probability: if edge.probability.is_some() {
                edge.probability_notation
            } else {
                of_shares[edge.from.index()]
            },
        };
        order.iter().map(|&place| notation(&self.edges[place as usize])).collect()
    }

    /// [`Self::probabilities`], each with its notation.
    pub fn notated_probabilities(&self) -> Vec<Option<(Number, Notation)>> {
        let of_shares = self.share_notations();
        let notated = |(edge, probability): (&SketchEdge, Option<Number>)| {
            let probability = probability?;
            let notation = match of_shares[edge.from.index()] {
                _ if edge.probability.is_some() => edge.probability_notation,
                fraction @ Notation::Fraction(_) if probability.is_int() => fraction.followed(),
                notation => notation,
            };
            Some((probability, notation))
        };
        self.edges.iter().zip(self.probabilities()).map(notated).collect()
    }

    /// For each vertex, the notation of a probability that is left unwritten. It follows the first
    /// one written there.
    fn share_notations(&self) -> Vec<Notation> {
        let mut first_written = vec![None; self.vertices.len()];
        for edge in self.edges.iter().filter(|edge| edge.probability.is_some()) {
            first_written[edge.from.index()].get_or_insert(edge);
        }
        let mut notations = vec![Notation::Unstated; self.vertices.len()];
        for edge in self.edges.iter().filter(|edge| edge.probability.is_none()) {
            if let Some(written) =
                first_written[edge.from.index()].take().and_then(SketchEdge::written_probability)
            {
                notations[edge.from.index()] = match Notation::of(&written) {
                    fraction @ Notation::Fraction(_) => fraction,
                    notation => notation.followed(),
                };
            }
        }
        notations
    }

    /// For each vertex, the probability of each of its edges that has none written.
    fn shares(&self) -> Vec<Option<Number>> {
        let mut unwritten = vec![0u32; self.vertices.len()];
        for edge in self.edges.iter().filter(|edge| edge.probability.is_none()) {
            unwritten[edge.from.index()] += u32::from(self.owner(edge.from) == Owner::Chance);
        }
        let mut left: Vec<_> =
            unwritten.iter().map(|&count| (count > 0).then_some(Number::ONE)).collect();
        for edge in &self.edges {
            if let (Some(left), Some(written)) = (&mut left[edge.from.index()], &edge.probability) {
                add_within_limit(left, &-written);
            }
        }
        left.into_iter()
            .zip(unwritten)
            .map(|(left, count)| Some(left?.max(Number::ZERO) / Number::from(count)))
            .collect()
    }
}

/// Adds `term` unless the sum's denominator is past its limit, which keeps long sums from taking
/// for ever.
pub(super) fn add_within_limit(sum: &mut Number, term: &Number) -> bool {
    let within = number::digits_at_least(sum.denominator()) <= Limit::CommonDenominatorDigits.max();
    if within {
        *sum += term;
    }
    within
}
