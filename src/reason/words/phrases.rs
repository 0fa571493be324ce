//! The writer, and its smallest pieces: names, routes and places, as the user's own game has them.
//!
//! A claim may be about a game in which a move is forced once. That game has an extra vertex, a
//! copy of the move's source, which is written as the source itself.

use rustc_hash::FxHashSet;

use crate::game::{
    Game, Number, Numerals, Owner, Phrase, Player, Question, Sentence, VertexId, sentence,
};
use crate::reason::data::{Caption, ClaimKind};
use crate::reason::play_objective::PlayObjective;
use crate::reason::walks::{distinct, one_lap, steps_of};
use crate::verify::claims::{EdgeEnds, When};

/// A list of more items than this is folded.
const MOST_IN_LIST: usize = 4;
/// A route of more vertices than this is folded.
const MOST_ON_ROUTE: usize = 8;
/// A window of more payoffs than this is folded. A reader needs all of them to add them up.
const MOST_PAYOFFS: usize = 24;

/// Writes the sentences of one reason.
pub struct ReasonWriter<'a> {
    pub(super) game: &'a Game,
    pub(super) question: &'a Question,
    pub(super) objective: PlayObjective,
    pub(super) numerals: Numerals<'a>,
    /// The vertex that is being explained. A game in which a move is forced once has a copy of it,
    /// as its last vertex.
    start: VertexId,
}

/// Gives a sentence a capital, unless it starts with a name.
pub(super) fn capitalised(mut sentence: Sentence) -> Sentence {
    sentence.0.retain(|phrase| *phrase != Phrase::Text(String::new()));
    if let Some(Phrase::Text(text)) = sentence.0.first_mut()
        && let Some(first_letter) = text.get_mut(..1)
    {
        first_letter.make_ascii_uppercase();
    }
    sentence
}

pub(super) fn her_or_his(player: Player) -> &'static str {
    match player {
        Player::One => "her",
        Player::Two => "his",
    }
}

/// What follows a move: ` in state A`, ` at times`, or nothing.
pub(super) fn when_played(when: &When) -> Sentence {
    match when {
        When::Always => Sentence::default(),
        When::In(states) => {
            let names = states.iter().map(|state| state.as_str().into());
            sentence![" in state ", Sentence::list(names, MOST_IN_LIST, " or ")]
        }
        When::Sometimes => " at times".into(),
    }
}

/// `a, b and c`.
pub(super) fn and_list(items: impl Iterator<Item = Sentence>) -> Sentence {
    Sentence::list(items, MOST_IN_LIST, " and ")
}

pub(super) fn edges_along(walk: &[VertexId]) -> Vec<EdgeEnds> {
    steps_of(walk).collect()
}

impl<'a> ReasonWriter<'a> {
    pub fn new(game: &'a Game, question: &'a Question, start: VertexId) -> Self {
        let objective = PlayObjective::of(question);
        Self { game, question, objective, numerals: Numerals::new(game, question), start }
    }

    /// The vertex of the user's game that a claim's vertex stands for.
    pub fn user_vertex(&self, vertex: VertexId) -> VertexId {
        if vertex.index() < self.game.vertex_count() { vertex } else { self.start }
    }

    /// The edges of the user's game that a claim's edges stand for, each once.
    pub fn user_edges(&self, edges: &[EdgeEnds]) -> Vec<EdgeEnds> {
        distinct(edges.iter().map(|&(from, to)| (self.user_vertex(from), to)))
    }

    /// A caption about some edges. The text gets its capital here.
    pub(super) fn caption(&self, kind: ClaimKind, text: Sentence, edges: &[EdgeEnds]) -> Caption {
        Caption { kind, text: capitalised(text), edges: self.user_edges(edges), worths: Vec::new() }
    }

    pub(super) fn name(&self, vertex: VertexId) -> Sentence {
        self.game.name_and_words(self.user_vertex(vertex))
    }

    /// The names of the sources of some edges, each once.
    pub(super) fn sources(&self, edges: &[EdgeEnds]) -> Sentence {
        let sources = distinct(edges.iter().map(|&(from, _)| self.user_vertex(from)));
        match sources[..] {
            [only] => self.name(only),
            _ => Sentence::names(sources.iter().map(|&vertex| self.game.name(vertex))),
        }
    }

    /// `a → b → c`.
    pub(super) fn route(&self, walk: &[VertexId]) -> Sentence {
        let name_at = |index: usize| {
            if index == 0 {
                return self.name(walk[0]);
            }
            self.game.name_and_changes(self.user_vertex(walk[index - 1]), walk[index])
        };
        Sentence::series(walk.len(), MOST_ON_ROUTE, " → ", &name_at)
    }

    /// The route of a closed walk, once round.
    pub(super) fn lap(&self, lap: &[VertexId]) -> Sentence {
        self.route(one_lap(lap))
    }

    /// `a → b`.
    pub(super) fn edge(&self, (from, to): EdgeEnds) -> Sentence {
        self.route(&[from, to])
    }

    /// `a → b, c → d and e → f`.
    pub(super) fn edge_list(&self, edges: &[EdgeEnds]) -> Sentence {
        and_list(edges.iter().map(|&edge| self.edge(edge)))
    }

    /// `at a or b` or `among a and b`, if the edges are all that the game has between those
    /// vertices, and otherwise `on the edges a → a and b → b`. So whatever is said of the place is
    /// true of every edge that a reader finds there.
    pub(super) fn place(&self, edges: &[EdgeEnds]) -> Sentence {
        let edges = self.user_edges(edges);
        if self.count_edges_among_sources(&edges) > edges.len() {
            let opening = if edges.len() == 1 { "on the edge " } else { "on the edges " };
            return sentence![opening, self.edge_list(&edges)];
        }

        if edges.iter().all(|(from, to)| from == to) {
            let names = edges.iter().map(|&(from, _)| self.name(from));
            return sentence!["at ", Sentence::list(names, MOST_IN_LIST, " or ")];
        }
        sentence!["among ", self.sources(&edges)]
    }

    /// How many edges the game has between the sources of these edges.
    fn count_edges_among_sources(&self, edges: &[EdgeEnds]) -> usize {
        let sources: FxHashSet<_> = edges.iter().map(|&(from, _)| from).collect();
        let outgoing = sources.iter().flat_map(|&vertex| self.game.edges_from(vertex));
        outgoing.filter(|edge| sources.contains(&edge.to)).count()
    }

    /// The edges of a walk at which chance could have gone elsewhere.
    pub(super) fn rolls(&self, walk: &[VertexId]) -> Vec<EdgeEnds> {
        let is_roll =
            |&(from, _): &EdgeEnds| self.game.has_choice_at(Owner::Chance, self.user_vertex(from));
        distinct(steps_of(walk).filter(is_roll))
    }

    /// The length of a walk, such as `3 steps`.
    pub(super) fn duration(&self, walk: &[VertexId]) -> String {
        self.game.duration(walk.len() - 1)
    }

    /// An edge's payoff, with its sign.
    pub(super) fn payoff(&self, from: VertexId, to: VertexId) -> String {
        self.numerals.payoff(self.user_vertex(from), to)
    }

    /// `the payoffs −1, 0, +2`, with the threshold if there is one.
    pub(super) fn payoffs(&self, walk: &[VertexId]) -> Sentence {
        let steps = walk.len() - 1;
        let noun = if steps == 1 { "the payoff " } else { "the payoffs " };
        let payoff_at = |step: usize| self.payoff(walk[step], walk[step + 1]).into();
        let mut text = sentence![noun, Sentence::series(steps, MOST_PAYOFFS, ", ", &payoff_at)];

        if !self.question.threshold_in_force().is_zero() {
            let threshold = self.numerals.threshold();
            text.push(format!(", against {threshold} {},", self.game.per_edge()));
        }
        text
    }

    /// `the payoffs −1, 0 leave it 1 short after 2 steps`.
    pub(super) fn shortfall(&self, window: &[VertexId], shortfall: &Number) -> Sentence {
        let verb = if window.len() == 2 { "leaves" } else { "leave" };
        let amount = self.numerals.amount(shortfall);
        let duration = self.duration(window);
        sentence![self.payoffs(window), format!(" {verb} it {amount} short after {duration}")]
    }
}
