//! A reason with its vertices by name, as JSON and as text. `docs/reasons.md` specifies the JSON.

use std::fmt;

use serde::Serialize;

use crate::game::{Game, Number, VertexId, number};
use crate::reason::{self, Caption, ClaimKind, EdgeEnds, ExamplePlay, Stretch, StretchKind};

/// Serialises as `casement explain --json` prints it, and displays as `casement explain` does.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ReasonReport {
    vertex: String,
    /// The end of the move that is explained, if the reason is for a move.
    #[serde(rename = "move", skip_serializing_if = "Option::is_none")]
    successor: Option<String>,
    headline: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    summary: Option<String>,
    edges: Vec<[String; 2]>,
    claims: Vec<ClaimReport>,
    plays: Vec<PlayReport>,
    #[serde(skip)]
    time_unit: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
struct ClaimReport {
    kind: ClaimKind,
    caption: String,
    edges: Vec<[String; 2]>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    worths: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
struct PlayReport {
    #[serde(skip)]
    title: String,
    won: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    payoff: Option<String>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    worst_case: bool,
    vertices: Vec<String>,
    repeats_from: Option<usize>,
    sums: Vec<String>,
    stretches: Vec<Stretch>,
}

impl ReasonReport {
    pub(super) fn new(
        game: &Game,
        vertex: VertexId,
        successor: Option<VertexId>,
        reason: &reason::Reason,
    ) -> Self {
        Self {
            vertex: game.name(vertex).into(),
            successor: successor.map(|successor| game.name(successor).into()),
            headline: reason.headline.in_full(),
            summary: reason.summary.as_ref().map(ToString::to_string),
            edges: named_edges(game, &reason.edges),
            claims: reason.captions.iter().map(|caption| ClaimReport::new(game, caption)).collect(),
            plays: reason.examples.iter().map(|play| PlayReport::new(game, play)).collect(),
            time_unit: game.time_unit(),
        }
    }

    pub(super) fn headline(&self) -> &str {
        &self.headline
    }

    pub(super) fn captions(&self) -> impl ExactSizeIterator<Item = &str> {
        self.claims.iter().map(|claim| claim.caption.as_str())
    }
}

impl fmt::Display for ReasonReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n", self.headline)?;
        for (index, caption) in self.captions().enumerate() {
            writeln!(f, "{}. {caption}", index + 1)?;
        }
        if let Some(summary) = &self.summary {
            writeln!(f, "\n{summary}")?;
        }
        for play in &self.plays {
            play.write(f, self.time_unit)?;
        }
        Ok(())
    }
}

impl ClaimReport {
    fn new(game: &Game, caption: &Caption) -> Self {
        Self {
            kind: caption.kind,
            caption: caption.text.in_full(),
            edges: named_edges(game, &caption.edges),
            worths: exact_texts(&caption.worths),
        }
    }
}

impl PlayReport {
    fn new(game: &Game, play: &ExamplePlay) -> Self {
        Self {
            title: reason::example_title(play),
            won: play.won,
            payoff: play.payoff.as_ref().map(Number::to_string),
            worst_case: play.is_worst_case,
            vertices: play.vertices.iter().map(|&vertex| game.name(vertex).into()).collect(),
            repeats_from: play.repeats_from,
            sums: exact_texts(&play.sums),
            stretches: play.stretches.clone(),
        }
    }

    /// Writes the play as a paragraph. `unit` is what its time is counted in.
    fn write(&self, f: &mut fmt::Formatter<'_>, unit: &str) -> fmt::Result {
        writeln!(f, "\n{}: {}", self.title, self.vertices.join(" → "))?;
        if self.payoff.is_some() {
            writeln!(f, "  That payoff is subtracted from the running sum at each {unit}.")?;
        }
        if !self.sums.is_empty() {
            writeln!(f, "  Running sum: {}", self.sums.join(", "))?;
        }

        for Stretch { kind, from, to } in &self.stretches {
            let length = number::counted(to - from, unit, &format!("{unit}s"));
            let label = reason::stretch_label(*kind);
            writeln!(f, "  From {unit} {from}, for {length}: {label}")?;
        }

        if let Some(step) = self.repeats_from {
            let has_wait = self.stretches.iter().any(|stretch| stretch.kind == StretchKind::Waits);
            let growing = if has_wait { ", with a longer wait each time" } else { "" };
            writeln!(f, "  It repeats from {unit} {step} for ever{growing}.")?;
        }
        Ok(())
    }
}

fn named_edges(game: &Game, edges: &[EdgeEnds]) -> Vec<[String; 2]> {
    edges.iter().map(|&(from, to)| [game.name(from).into(), game.name(to).into()]).collect()
}

fn exact_texts(numbers: &[Number]) -> Vec<String> {
    numbers.iter().map(Number::to_string).collect()
}
