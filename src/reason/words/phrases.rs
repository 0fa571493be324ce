//! Names, routes and places, as the user's own game has them.

use rustc_hash::FxHashSet;

use crate::game::{
    Game, Number, Numerals, Owner, Phrase, Player, Question, Sentence, VertexId, sentence,
};
use crate::reason::paths::{distinct, edges_along};
use crate::verify::claims::{EdgeEnds, When};

/// A list of more edges than this is folded.
const MOST_EDGES: usize = 4;
/// Likewise for the vertices of a route.
const MOST_ON_ROUTE: usize = 8;
/// Likewise for the payoffs of a window, which a reader needs all of in order to add them up.
const MOST_PAYOFFS: usize = 24;

pub struct Writer<'a> {
    pub(super) game: &'a Game,
    pub(super) question: &'a Question,
    pub(super) numerals: Numerals<'a>,
    /// The vertex that is being explained. A game in which a move is forced once has a copy of it,
    /// as its last vertex.
    start: VertexId,
}

/// One lap of a closed walk that may go round several times.
pub fn one_lap(walk: &[VertexId]) -> &[VertexId] {
    let steps = walk.len() - 1;
    let repeats = |&period: &usize| {
        steps.is_multiple_of(period) && walk[period..] == walk[..walk.len() - period]
    };
    &walk[..=(1..steps).find(repeats).unwrap_or(steps)]
}

/// Gives a sentence a capital, unless it starts with a name.
pub(super) fn capitalised(mut sentence: Sentence) -> Sentence {
    sentence.0.retain(|phrase| *phrase != Phrase::Text(String::new()));
    if let Some(Phrase::Text(text)) = sentence.0.first_mut()
        && let Some(first) = text.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    sentence
}

pub(super) fn her_or_his(player: Player) -> &'static str {
    if player == Player::One { "her" } else { "his" }
}

/// What follows a move: ` in state A`, ` at times`, or nothing.
pub(super) fn when(when: &When) -> Sentence {
    match when {
        When::Always => Sentence::default(),
        When::In(states) => {
            sentence![
                " in state ",
                Sentence::list(
                    states.iter().map(|state| state.as_str().into()),
                    MOST_EDGES,
                    " or "
                )
            ]
        }
        When::Sometimes => " at times".into(),
    }
}

impl<'a> Writer<'a> {
    pub fn new(game: &'a Game, question: &'a Question, start: VertexId) -> Self {
        Self { game, question, numerals: Numerals::new(game, question), start }
    }

    /// The vertex of the user's game that a claim's vertex stands for.
    pub fn own_vertex(&self, vertex: VertexId) -> VertexId {
        if vertex.index() < self.game.vertex_count() { vertex } else { self.start }
    }

    /// The same for edges, each once.
    pub fn own_edges(&self, edges: &[EdgeEnds]) -> Vec<EdgeEnds> {
        distinct(edges.iter().map(|&(from, to)| (self.own_vertex(from), to)))
    }

    pub(super) fn name(&self, vertex: VertexId) -> Sentence {
        self.game.name_and_words(self.own_vertex(vertex))
    }

    /// The sources of some edges, each once.
    pub(super) fn sources(&self, edges: &[EdgeEnds]) -> Sentence {
        match distinct(edges.iter().map(|&(from, _)| self.own_vertex(from)))[..] {
            [only] => self.name(only),
            ref several => Sentence::names(several.iter().map(|&vertex| self.game.name(vertex))),
        }
    }

    /// `a → b → c`.
    pub(super) fn route(&self, walk: &[VertexId]) -> Sentence {
        Sentence::series(walk.len(), MOST_ON_ROUTE, " → ", &|step| match step.checked_sub(1) {
            Some(before) => self.game.name_and_news(self.own_vertex(walk[before]), walk[step]),
            None => self.name(walk[step]),
        })
    }

    pub(super) fn lap(&self, lap: &[VertexId]) -> Sentence {
        self.route(one_lap(lap))
    }

    /// `a → b, c → d and e → f`.
    pub(super) fn edge_list(&self, edges: &[EdgeEnds]) -> Sentence {
        self.list(edges.iter().map(|&(from, to)| self.route(&[from, to])))
    }

    pub(super) fn list(&self, parts: impl Iterator<Item = Sentence>) -> Sentence {
        Sentence::list(parts, MOST_EDGES, " and ")
    }

    /// `at a or b` or `among a and b`, if the edges are all that the game has between those
    /// vertices, and otherwise `on the edges a → a and b → b`. So whatever is said of the place is
    /// true of every edge that a reader finds there.
    pub(super) fn place(&self, edges: &[EdgeEnds]) -> Sentence {
        let edges = self.own_edges(edges);
        let vertices: FxHashSet<_> = edges.iter().map(|&(from, _)| from).collect();
        let from_them = vertices.iter().flat_map(|&vertex| self.game.edges_from(vertex));
        let between_them = from_them.filter(|edge| vertices.contains(&edge.to)).count();
        if between_them > edges.len() {
            return sentence![
                if edges.len() == 1 { "on the edge " } else { "on the edges " },
                self.edge_list(&edges)
            ];
        }
        if edges.iter().all(|(from, to)| from == to) {
            let names = edges.iter().map(|&(from, _)| self.name(from));
            return sentence!["at ", Sentence::list(names, MOST_EDGES, " or ")];
        }
        sentence!["among ", self.sources(&edges)]
    }

    /// The edges of a walk at which chance could have gone elsewhere.
    pub(super) fn rolls(&self, walk: &[VertexId]) -> Vec<EdgeEnds> {
        let is_roll =
            |&(from, _): &EdgeEnds| self.game.has_choice_at(Owner::Chance, self.own_vertex(from));
        distinct(edges_along(walk).filter(is_roll))
    }

    /// `3 steps`, for a walk of so many.
    pub(super) fn duration(&self, walk: &[VertexId]) -> String {
        self.game.duration(walk.len() - 1)
    }

    pub(super) fn payoff(&self, from: VertexId, to: VertexId) -> String {
        self.numerals.payoff(self.own_vertex(from), to)
    }

    /// `the payoffs −1, 0, +2`, with the threshold if there is one.
    pub(super) fn payoffs(&self, walk: &[VertexId]) -> Sentence {
        let noun = if walk.len() == 2 { "the payoff " } else { "the payoffs " };
        let payoffs = Sentence::series(walk.len() - 1, MOST_PAYOFFS, ", ", &|step| {
            self.payoff(walk[step], walk[step + 1]).into()
        });
        if self.question.threshold_in_force().is_zero() {
            return sentence![noun, payoffs];
        }
        sentence![
            noun,
            payoffs,
            format!(", against {} {},", self.numerals.threshold(), self.game.per_edge())
        ]
    }

    /// `the payoffs −1, 0 leave it 1 short after 2 steps`.
    pub(super) fn shortfall(&self, window: &[VertexId], shortfall: &Number) -> Sentence {
        let verb = if window.len() == 2 { "leaves" } else { "leave" };
        let result = format!(
            " {verb} it {} short after {}",
            self.numerals.amount(shortfall),
            self.duration(window)
        );
        sentence![self.payoffs(window), result]
    }
}
