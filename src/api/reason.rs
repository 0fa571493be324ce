//! Why a verdict holds, with vertices by name. `docs/reasons.md` specifies the JSON.

use std::fmt;

use serde::Serialize;

use super::report::to_json;
use super::{Error, IntoError};
use crate::format::find_vertex;
use crate::game::{Game, Number, Question, VertexId, number};
use crate::reason::{
    self, BestPlay, Caption, ClaimKind, EdgeEnds, ExamplePlay, Stretch, StretchKind,
};

/// Why a vertex has its verdict: a few checked claims about a small piece of the game, and example
/// plays.
///
/// It displays as `casement explain` prints it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason(pub(crate) ReasonReport);

impl Reason {
    /// The verdict, in a sentence.
    pub fn headline(&self) -> &str {
        &self.0.headline
    }

    /// The steps of the argument, each in a sentence or two.
    pub fn captions(&self) -> impl ExactSizeIterator<Item = &str> {
        self.0.claims.iter().map(|claim| claim.caption.as_str())
    }

    /// What `casement explain --json` prints.
    pub fn to_json(&self) -> String {
        to_json(&self.0)
    }

    /// Of the vertex's verdict, or else of the move from it to `to`.
    pub(crate) fn find(
        game: &Game,
        question: &Question,
        vertex: &str,
        to: Option<&str>,
    ) -> Result<Self, Error> {
        let find = |name| find_vertex(game, name).map_err(Error::input);
        let (from, successor) = (find(vertex)?, to.map(find).transpose()?);
        if let Some(to) = successor {
            if game.edge(from, to).is_none() {
                return Err(Error::input(format!(
                    "no edge leads from {vertex} to {}",
                    game.name(to)
                )));
            } else if game.owner(from).player().is_none() {
                return Err(Error::input(format!(
                    "{vertex} is a chance vertex, where no player chooses a move"
                )));
            }
        }
        let best = BestPlay::new(game, question).map_err(IntoError::into_error)?;
        let of_move =
            successor.map(|to| reason::why_not(game, question, &best, (from, to))).transpose();
        let of_move = of_move.map_err(IntoError::into_error)?.flatten();
        let reason = of_move.unwrap_or_else(|| reason::explain(game, question, &best, from));
        Ok(Self(ReasonReport::new(game, from, successor, &reason)))
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n", self.headline())?;
        self.captions()
            .zip(1..)
            .try_for_each(|(caption, number)| writeln!(f, "{number}. {caption}"))?;
        self.0.summary.iter().try_for_each(|summary| writeln!(f, "\n{summary}"))?;
        let unit = self.0.time_unit;
        for play in &self.0.plays {
            writeln!(f, "\n{}: {}", play.title, play.vertices.join(" → "))?;
            if play.payoff.is_some() {
                writeln!(f, "  That payoff is subtracted from the running sum at each {unit}.")?;
            }
            if !play.sums.is_empty() {
                writeln!(f, "  Running sum: {}", play.sums.join(", "))?;
            }
            for Stretch { kind, from, to } in &play.stretches {
                let length = number::counted(to - from, unit, &format!("{unit}s"));
                writeln!(
                    f,
                    "  From {unit} {from}, for {length}: {}",
                    reason::stretch_label(*kind)
                )?;
            }
            if let Some(step) = play.repeats_from {
                let has_wait =
                    play.stretches.iter().any(|stretch| stretch.kind == StretchKind::Waits);
                let growing = if has_wait { ", with a longer wait each time" } else { "" };
                writeln!(f, "  It repeats from {unit} {step} for ever{growing}.")?;
            }
        }
        Ok(())
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ReasonReport {
    vertex: String,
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
    fn new(
        game: &Game,
        vertex: VertexId,
        successor: Option<VertexId>,
        reason: &reason::Reason,
    ) -> Self {
        let name = |vertex| game.name(vertex).to_owned();
        let edges =
            |edges: &[EdgeEnds]| edges.iter().map(|&(from, to)| [name(from), name(to)]).collect();
        let exact = |numbers: &[Number]| numbers.iter().map(Number::to_string).collect();
        let claim = |claim: &Caption| ClaimReport {
            kind: claim.kind,
            caption: claim.text.in_full(),
            edges: edges(&claim.edges),
            worths: exact(&claim.worths),
        };
        let play = |play: &ExamplePlay| PlayReport {
            title: reason::example_title(play),
            won: play.won,
            worst_case: play.is_worst_case,
            payoff: play.payoff.as_ref().map(Number::to_string),
            vertices: play.vertices.iter().copied().map(name).collect(),
            repeats_from: play.repeats_from,
            sums: exact(&play.sums),
            stretches: play.stretches.clone(),
        };
        Self {
            vertex: name(vertex),
            successor: successor.map(name),
            headline: reason.headline.in_full(),
            summary: reason.summary.as_ref().map(ToString::to_string),
            edges: edges(&reason.edges),
            claims: reason.captions.iter().map(claim).collect(),
            plays: reason.examples.iter().map(play).collect(),
            time_unit: game.time_unit(),
        }
    }
}
