//! The game and question that a fact is about: the reader's, changed as the fact's modifiers say.

use casement::internal::game::{
    Edge, Game, Number, Objective, Owner, Phrase, Player, Question, Sentence, Sketch, VertexId,
};
use casement::internal::solve::{Solution, VertexAnswer, solve};

use super::query;

/// Why something cannot be worked out for this game, without a capital or a full stop.
pub type Trouble = String;

#[derive(Clone)]
pub(super) struct Scenario {
    pub game: Game,
    pub question: Question,
}

impl Scenario {
    /// Player 2 draws uniformly among all his edges.
    pub fn with_coins(&self) -> Game {
        let game = &self.game;
        let is_his = |vertex| game.owner(vertex) == Owner::Player2;
        let tossed = |edge: &Edge| {
            let share = is_his(edge.from)
                .then(|| Number::ONE / Number::from(game.edges_from(edge.from).len()));
            Edge { probability: share.or(edge.probability.clone()), ..edge.clone() }
        };
        Game::from_valid_parts(
            game.vertices().map(|vertex| game.name(vertex).into()).collect(),
            game.vertices()
                .map(|vertex| if is_his(vertex) { Owner::Chance } else { game.owner(vertex) })
                .collect(),
            game.edges().iter().map(tossed).collect(),
        )
    }

    pub fn without(&self, removed: &[VertexId]) -> Result<Self, Trouble> {
        let game = &self.game;
        let kept: Vec<_> = game.vertices().filter(|vertex| !removed.contains(vertex)).collect();
        let place = |vertex: VertexId| kept.binary_search(&vertex).ok().map(VertexId::new);
        let can_stay = |&vertex: &VertexId| {
            let mut inside = game.edges_from(vertex).iter().map(|edge| place(edge.to).is_some());
            if game.owner(vertex) == Owner::Chance {
                inside.all(|is| is)
            } else {
                inside.any(|is| is)
            }
        };
        if kept.is_empty() || !kept.iter().all(can_stay) {
            return Err("what the text removes no longer leaves a subgame".into());
        }
        let moved = |edge: &Edge| {
            Some(Edge { from: place(edge.from)?, to: place(edge.to)?, ..edge.clone() })
        };
        let game = Game::from_valid_parts(
            kept.iter().map(|&vertex| game.name(vertex).into()).collect(),
            kept.iter().map(|&vertex| game.owner(vertex)).collect(),
            game.edges().iter().filter_map(moved).collect(),
        );
        let target = self.question.target.iter().filter_map(|&vertex| place(vertex)).collect();
        Ok(Self { game, question: Question { target, ..self.question.clone() } })
    }

    /// The fixed objective with this window.
    pub fn with_window(&self, window: u32) -> Self {
        Self {
            game: self.game.clone(),
            question: Question { objective: Objective::Fixed, window, ..self.question.clone() },
        }
    }

    pub fn with_payoff(&self, [from, to]: [&str; 2], payoff: Number) -> Result<Self, Trouble> {
        let (game, ends) = (&self.game, (self.vertex(from)?, self.vertex(to)?));
        let mut edges = game.edges().to_vec();
        let edge = edges.iter_mut().find(|edge| (edge.from, edge.to) == ends);
        edge.ok_or_else(|| format!("the game has no edge {from} → {to}"))?.payoff = payoff;
        let names = game.vertices().map(|vertex| game.name(vertex).into()).collect();
        let game = Game::from_valid_parts(
            names,
            game.vertices().map(|vertex| game.owner(vertex)).collect(),
            edges,
        );
        Ok(Self { game, question: self.question.clone() })
    }

    pub fn vertex(&self, name: &str) -> Result<VertexId, Trouble> {
        self.game
            .find(name)
            .or_else(|| self.game.find(&query::name(name)))
            .ok_or_else(|| format!("the game has no vertex {name}"))
    }

    pub fn vertices(&self, names: &[&str]) -> Result<Vec<VertexId>, Trouble> {
        names.iter().map(|name| self.vertex(name)).collect()
    }

    pub fn name(&self, vertex: VertexId) -> Phrase {
        Phrase::name(self.game.name(vertex))
    }

    /// `a → b → c`
    pub fn path(&self, vertices: impl IntoIterator<Item = VertexId>) -> Sentence {
        path(&self.game, vertices)
    }

    /// With every value known.
    pub fn solve(&self) -> Result<Solution, Trouble> {
        let solution = solve(&self.game, &self.question).map_err(|error| error.to_string())?;
        solution.limit.map_or(Ok(solution), |limit| Err(format!("the game is {limit}")))
    }

    /// For whatever speaks of winning, which an expectation does not.
    pub fn needs_winners(&self) -> Result<(), Trouble> {
        if self.question.is_expected() {
            return Err(
                "this is about winning, and the question is now for an expected payoff".into()
            );
        }
        Ok(())
    }

    pub fn answer(&self, name: &str) -> Result<VertexAnswer, Trouble> {
        let vertex = self.vertex(name)?;
        Ok(self.solve()?.into_vertices().swap_remove(vertex.index()))
    }
}

pub(super) fn path(game: &Game, vertices: impl IntoIterator<Item = VertexId>) -> Sentence {
    let phrases = vertices
        .into_iter()
        .flat_map(|vertex| [Phrase::Text(" → ".into()), Phrase::name(game.name(vertex))]);
    Sentence(phrases.skip(1).collect())
}

/// The value in an answer that [`Scenario::solve`] gave.
pub(super) fn value(answer: &VertexAnswer) -> Number {
    answer.value.clone().unwrap_or_default()
}

pub(super) fn player(word: &str) -> Option<Player> {
    [("1", Player::One), ("2", Player::Two)]
        .into_iter()
        .find(|known| known.0 == word)
        .map(|known| known.1)
}

pub(super) fn unknown(words: &[&str]) -> Trouble {
    format!("the lesson asks for “{}”, which is not known", words.join(" "))
}

/// Whether two sketches ask the same of the same game, whatever the payoff of `free_edge`.
pub(super) fn same_but_for(one: &Sketch, other: &Sketch, free_edge: Option<(&str, &str)>) -> bool {
    let essence = |sketch: &Sketch| {
        let mut game = sketch.clone();
        let free =
            free_edge.and_then(|(from, to)| sketch.find_edge(sketch.find(from)?, sketch.find(to)?));
        if let Some(edge) = free {
            game.edges[edge].payoff = Number::ZERO;
        }
        (game.to_game().ok(), game.question)
    };
    essence(one) == essence(other)
}
