//! An answer together with how much of it the verifier checked.
//!
//! The fields of [`Verified`] are private, so code outside the verifier can make one only by
//! passing the check, or by saying why there was none. The page's status line, the JSON, the
//! exports and the library all read its [`Coverage`].

use std::cell::LazyCell;

use dashu_base::Abs;
use serde::{Deserialize, Serialize};

use super::{Certificate, VertexAnswer};
use crate::game::{Game, Limit, PayoffKind, Precision, VertexId, plain_list};

/// Answers that cannot be changed, or separated from the record of their check. The type can be
/// deserialized only so that a worker can hand it to the page.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Verified {
    pub(super) vertices: Vec<VertexAnswer>,
    /// Whether the expectations in `vertices` are gains or costs.
    value_kind: PayoffKind,
    coverage: Coverage,
    pub(super) certificate: Option<Certificate>,
}

/// How much of an answer the verifier checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Coverage {
    /// Every region and every value.
    All,
    /// All but one step at each of some vertices, whose table of sums was too large to hand over.
    Partly {
        /// The names of those vertices, in the game's order.
        trusted: Vec<String>,
    },
    /// Nothing, for this reason.
    Nothing(Unchecked),
}

/// Why the verifier did not run. Its proofs need the value of every vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unchecked {
    /// Only the regions were asked for.
    RegionsOnly,
    /// This limit stopped the solver before it had every value.
    CutShort(Limit),
}

/// How much of an answer was checked by the verifier, which shares no algorithm with the solver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verification {
    /// Every region and every value.
    All,
    /// All but some steps of the proof, for which the verifier took the solver's word.
    Partly,
    /// Nothing.
    No,
}

impl Verified {
    /// Answers that the verifier has not seen.
    pub fn unchecked(vertices: Vec<VertexAnswer>, why: Unchecked) -> Self {
        let coverage = Coverage::Nothing(why);
        Self { vertices, value_kind: PayoffKind::Gains, coverage, certificate: None }
    }

    /// `trusted` lists the vertices at which evidence was omitted, in any order and with repeats.
    pub(super) fn accepted(
        game: &Game,
        vertices: Vec<VertexAnswer>,
        certificate: Option<Certificate>,
        mut trusted: Vec<VertexId>,
    ) -> Self {
        tiny_sort::stable::sort(&mut trusted);
        trusted.dedup();

        let coverage = if trusted.is_empty() {
            Coverage::All
        } else {
            let names = trusted.into_iter().map(|vertex| game.name(vertex).to_owned());
            Coverage::Partly { trusted: names.collect() }
        };
        Self { vertices, value_kind: PayoffKind::Gains, coverage, certificate }
    }

    /// The answers of some vertices alone. The certificate is dropped, since it numbers the
    /// vertices differently.
    pub(super) fn only(self, vertices: impl Iterator<Item = VertexId>) -> Self {
        let vertices = vertices.map(|vertex| self.vertices[vertex.index()].clone()).collect();
        Self { vertices, certificate: None, ..self }
    }

    /// The same answers, with their expectations as gains or as costs.
    pub fn shown_as(mut self, kind: PayoffKind) -> Self {
        if kind != self.value_kind {
            self.vertices = self.vertices.iter().map(VertexAnswer::negated).collect();
            self.certificate = self.certificate.map(|certificate| certificate.negated_as(kind));
            self.value_kind = kind;
        }
        self
    }

    /// The same answers, with each exact value also rounded to bounds. For a probability their gap
    /// is a share of the value, and for an expectation a share of the game's largest payoff.
    pub fn with_bounds(mut self, game: &Game, precision: Precision) -> Self {
        let payoff_sizes = game.edges().iter().map(|edge| edge.payoff.clone().abs());
        let largest_payoff = LazyCell::new(|| payoff_sizes.max().unwrap_or_default());
        for answer in &mut self.vertices {
            let Some(value) = &answer.value else { continue };
            let scale = if answer.is_expected() { &*largest_payoff } else { value };
            answer.bounds = Some(Box::new(precision.round_outwards(value, value, scale)));
        }
        self
    }

    /// Whether Player 1 wants the values high or low. Probabilities count as gains.
    pub fn value_kind(&self) -> PayoffKind {
        self.value_kind
    }

    /// The answer of the first vertex alone.
    pub fn first_only(self) -> Self {
        self.only(std::iter::once(VertexId::default()))
    }

    /// An answer for each vertex in the game's order, or for those alone that were asked about.
    pub fn vertices(&self) -> &[VertexAnswer] {
        &self.vertices
    }

    /// The answers, without the record of their check.
    pub fn into_vertices(self) -> Vec<VertexAnswer> {
        self.vertices
    }

    /// How much of these answers was checked.
    pub fn coverage(&self) -> &Coverage {
        &self.coverage
    }

    /// Present when the verifier ran on exact values, and every answer that it checked is here.
    pub fn certificate(&self) -> Option<&Certificate> {
        self.certificate.as_ref()
    }
}

impl Coverage {
    /// The summary that the public API gives, without the vertices or the reason.
    pub fn verification(&self) -> Verification {
        match self {
            Self::All => Verification::All,
            Self::Partly { .. } => Verification::Partly,
            Self::Nothing(_) => Verification::No,
        }
    }

    /// What was not checked and why, in whole sentences. `None` if everything was checked.
    pub fn gap(&self) -> Option<String> {
        match self {
            Self::All => None,
            Self::Partly { trusted } => Some(format!(
                "At {}, the table of sums within the window was too large to hand to the \
                 verifier, which took the solver’s word for whether the window closes. Everything \
                 else was checked.",
                plain_list(trusted)
            )),
            Self::Nothing(Unchecked::RegionsOnly) => {
                Some("The verifier needs the values, so it did not check these regions.".into())
            }
            Self::Nothing(Unchecked::CutShort(limit)) => Some(format!(
                "The verifier needs every value, and finding them goes {limit}, so it checked \
                 none of this answer."
            )),
        }
    }
}

impl Verification {
    /// The value of `verified` in JSON and CSV.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::All => "all",
            Self::Partly => "partly",
            Self::No => "no",
        }
    }
}
