//! Writes a game as a model in which state N is the game's vertex N, counted from 0.

use crate::format::rounding::unrounded;
use crate::format::{Exported, number};
use crate::game::{Edge, Game, Number, Owner, Question, VertexId};

/// All parts in one text, under their headings, which PRISM calls .pexp.
pub fn write(game: &Game, question: &Question, start: VertexId) -> Exported {
    let (files, mut notes) =
        parts(Writer { game, keeps_fractions: true, inexact: false }, question, start);
    let headed = |(extension, text): (&str, String)| match extension {
        "tra" => {
            format!("# Transitions ({})\n{text}", if has_two_players(game) { "SMG" } else { "MDP" })
        }
        "lab" => format!("# Labels\n{text}"),
        _ => text,
    };
    notes.push(
        "PRISM-games 3.2.4 does not read a model in one text. For it, write the separate files, to NAME.tra.".into(),
    );
    Exported { text: files.into_iter().map(headed).collect::<Vec<_>>().join("\n"), notes }
}

fn has_two_players(game: &Game) -> bool {
    game.vertices().any(|vertex| game.owner(vertex) == Owner::Player2)
}

/// Each part with its file's extension, and notes on what could not be carried over.
/// Only the rewards have a heading, since PRISM-games 3.2.4 refuses any other.
pub fn write_files(
    game: &Game,
    question: &Question,
    start: VertexId,
) -> (Vec<(&'static str, String)>, Vec<String>) {
    parts(Writer { game, keeps_fractions: false, inexact: false }, question, start)
}

fn parts(
    mut writer: Writer<'_>,
    question: &Question,
    start: VertexId,
) -> (Vec<(&'static str, String)>, Vec<String>) {
    let game = writer.game;
    let mut files = vec![("tra", writer.transitions()), ("lab", labels(game, question, start))];
    let mut notes = vec![
        "Names and layout are left out: state N is the game's vertex N, counted from 0.".to_owned(),
        "The objective, measure, window and threshold are left out. The target is the label \"target\".".to_owned(),
    ];
    let is_uneven = |&vertex: &VertexId| {
        let edges = game.edges_from(vertex);
        game.owner(vertex) == Owner::Chance
            && edges.iter().any(|edge| edge.payoff != edges[0].payoff)
    };
    if let Some(vertex) = game.vertices().find(is_uneven) {
        let name = game.name(vertex);
        notes.push(format!("Payoffs are left out: a PRISM choice has one reward, and the edges out of {name} differ."));
    } else if game.edges().iter().any(|edge| !edge.payoff.is_zero()) {
        files.push(("trew", writer.rewards()));
        if game.edges().iter().any(|edge| edge.payoff < Number::ZERO) {
            notes.push(
                "Payoffs are the rewards \"payoff\". Some are negative, which PRISM may refuse."
                    .into(),
            );
        }
    }
    if writer.inexact {
        let note = match writer.keeps_fractions {
            true => {
                "Numbers that no float gives back are written as fractions, which other tools may refuse."
            }
            false => {
                "PRISM reads no fractions, so numbers that no float gives back are rounded to the nearest one."
            }
        };
        notes.push(note.into());
    }
    (files, notes)
}

struct Writer<'a> {
    game: &'a Game,
    keeps_fractions: bool,
    /// Whether there is a number that no float gives back.
    inexact: bool,
}

impl<'a> Writer<'a> {
    /// Each edge with its choice. Chance has one choice, and a player has one for each edge.
    fn rows(&self) -> impl Iterator<Item = (usize, &'a Edge)> + use<'a> {
        let game = self.game;
        let rows = game.vertices().flat_map(|vertex| game.edges_from(vertex).iter().enumerate());
        rows.map(|(index, edge)| (if edge.probability.is_some() { 0 } else { index }, edge))
    }

    fn choices(&self) -> usize {
        let of = |vertex| {
            if self.game.owner(vertex) == Owner::Chance {
                1
            } else {
                self.game.edges_from(vertex).len()
            }
        };
        self.game.vertices().map(of).sum()
    }

    fn transitions(&mut self) -> String {
        let game = self.game;
        let is_game = has_two_players(game);
        let players = if is_game { ":2" } else { "" };
        let mut text =
            format!("{}{players} {} {}\n", game.vertex_count(), self.choices(), game.edges().len());
        for (choice, edge) in self.rows() {
            let player = match game.owner(edge.from) {
                Owner::Player2 => ":1",
                _ if is_game => ":0",
                _ => "",
            };
            let probability = self.float(edge.probability.as_ref().unwrap_or(&Number::ONE));
            text += &format!(
                "{}{player} {choice} {} {probability}\n",
                edge.from.index(),
                edge.to.index()
            );
        }
        text
    }

    fn rewards(&mut self) -> String {
        let paying: Vec<_> = self.rows().filter(|(_, edge)| !edge.payoff.is_zero()).collect();
        let sizes = format!("{} {} {}", self.game.vertex_count(), self.choices(), paying.len());
        let mut text = format!("# Reward structure \"payoff\"\n# Transition rewards\n{sizes}\n");
        for (choice, edge) in paying {
            text += &format!(
                "{} {choice} {} {}\n",
                edge.from.index(),
                edge.to.index(),
                self.float(&edge.payoff)
            );
        }
        text
    }

    /// A float, unless it must be exact and reading it does not give the number back.
    fn float(&mut self, value: &Number) -> String {
        if value.is_int() {
            return value.to_string();
        }
        let float = value.to_f64().value().to_string();
        let faithful = number::parse(&float).is_ok_and(|read| unrounded(read) == *value);
        self.inexact |= !faithful;
        if faithful || !self.keeps_fractions { float } else { value.to_string() }
    }
}

fn labels(game: &Game, question: &Question, start: VertexId) -> String {
    let mut text = String::from("0=\"init\" 1=\"deadlock\" 2=\"target\"\n");
    for vertex in game.vertices().filter(|&vertex| vertex == start || question.is_target(vertex)) {
        let (init, target) = (
            if vertex == start { " 0" } else { "" },
            if question.is_target(vertex) { " 2" } else { "" },
        );
        text += &format!("{}:{init}{target}\n", vertex.index());
    }
    text
}
