//! What can be wrong with a sketch, and how to say it.

use dashu_base::Abs;

use super::sketch::add_within_limit;
use super::{Game, Limit, Number, Owner, Sketch, VertexId, number};

/// `edge` is an index into [`Sketch::edges`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    NoVertices,
    NoWayOut {
        vertex: VertexId,
    },
    RepeatedEdge {
        edge: usize,
    },
    ProbabilityOnPlayerEdge {
        edge: usize,
    },
    ProbabilityNotPositive {
        edge: usize,
    },
    /// `sum` adds the written probabilities, and `sharing` counts the edges without one.
    ProbabilitiesMissOne {
        vertex: VertexId,
        sum: Number,
        sharing: usize,
    },
    ProbabilitiesTooFine {
        vertex: VertexId,
    },
}

impl Sketch {
    /// Everything that keeps this from being a game.
    pub fn problems(&self) -> Vec<Problem> {
        find_all(self)
    }

    pub fn to_game(&self) -> Result<Game, Vec<Problem>> {
        let problems = self.problems();
        if problems.is_empty() { Ok(self.to_valid_game()) } else { Err(problems) }
    }
}

fn find_all(sketch: &Sketch) -> Vec<Problem> {
    if sketch.vertices.is_empty() {
        return vec![Problem::NoVertices];
    }
    let by_source = sketch.edges_by_source();
    let mut rest = by_source.as_slice();
    let mut last_source = vec![None; sketch.vertices.len()];
    let mut problems = Vec::new();
    for vertex in sketch.ids() {
        let count =
            rest.iter().take_while(|&&edge| sketch.edges[edge as usize].from == vertex).count();
        let out;
        (out, rest) = rest.split_at(count);
        if out.is_empty() {
            problems.push(Problem::NoWayOut { vertex });
            continue;
        }
        for edge in out.iter().map(|&edge| edge as usize) {
            if last_source[sketch.edges[edge].to.index()].replace(vertex) == Some(vertex) {
                problems.push(Problem::RepeatedEdge { edge });
            }
        }
        check_probabilities(sketch, vertex, out, &mut problems);
    }
    problems
}

fn check_probabilities(
    sketch: &Sketch,
    vertex: VertexId,
    out: &[u32],
    problems: &mut Vec<Problem>,
) {
    let written = out.iter().filter_map(|&edge| {
        Some((edge as usize, sketch.edges[edge as usize].probability.as_ref()?))
    });
    if sketch.owner(vertex) != Owner::Chance {
        problems.extend(written.map(|(edge, _)| Problem::ProbabilityOnPlayerEdge { edge }));
        return;
    }
    let (mut sum, mut sharing) = (Number::ZERO, out.len());
    for (edge, probability) in written {
        if *probability <= Number::ZERO {
            problems.push(Problem::ProbabilityNotPositive { edge });
        }
        if !add_within_limit(&mut sum, probability) {
            problems.push(Problem::ProbabilitiesTooFine { vertex });
            return;
        }
        sharing -= 1;
    }
    if if sharing == 0 { !sum.is_one() } else { sum >= Number::ONE } {
        problems.push(Problem::ProbabilitiesMissOne { vertex, sum, sharing });
    }
}

impl Problem {
    /// The vertex at which to mark the problem.
    pub fn vertex(&self, sketch: &Sketch) -> Option<VertexId> {
        match self {
            Self::NoWayOut { vertex }
            | Self::ProbabilitiesMissOne { vertex, .. }
            | Self::ProbabilitiesTooFine { vertex } => Some(*vertex),
            _ => self.edge().map(|edge| sketch.edges[edge].from),
        }
    }

    pub fn edge(&self) -> Option<usize> {
        match self {
            Self::RepeatedEdge { edge }
            | Self::ProbabilityOnPlayerEdge { edge }
            | Self::ProbabilityNotPositive { edge } => Some(*edge),
            _ => None,
        }
    }

    /// What is wrong, as a sentence without its full stop.
    pub fn cause(&self, sketch: &Sketch) -> String {
        let name = self.vertex(sketch).map_or("", |vertex| sketch.name(vertex));
        let edge = || {
            self.edge()
                .map(|edge| format!("{name} → {}", sketch.name(sketch.edges[edge].to)))
                .unwrap_or_default()
        };
        match self {
            Self::NoVertices => "the game has no vertices".into(),
            Self::NoWayOut { .. } => format!("{name} has no way out"),
            Self::RepeatedEdge { .. } => format!("the edge {} is given twice", edge()),
            Self::ProbabilityOnPlayerEdge { .. } => {
                format!("{} has a probability, but {name} belongs to a player", edge())
            }
            Self::ProbabilityNotPositive { .. } => {
                format!("the probability of {} is not positive", edge())
            }
            Self::ProbabilitiesMissOne { sum, sharing: 0, .. } => {
                format!("the probabilities out of {name} add up to {}, not 1", number::write(sum))
            }
            Self::ProbabilitiesMissOne { sum, .. } => format!(
                "the probabilities out of {name} add up to {}, which leaves nothing for its edges without one",
                number::write(sum)
            ),
            Self::ProbabilitiesTooFine { .. } => {
                format!("at {name}, {}", Limit::CommonDenominatorDigits)
            }
        }
    }
}

/// The simple fraction that a rounded decimal probably stands for: 1/3 for 0.33.
pub fn meant_fraction(decimal: &Number) -> Option<Number> {
    let places = number::decimal_places(decimal).filter(|places| (2..=20).contains(places))?;
    let unit = Number::from_parts(1.into(), dashu_int::UBig::from(10u8).pow(places));
    let meant = Number::simplest_in(decimal - &unit, decimal + &unit);
    let simple = *meant.denominator() <= 12u8.into() && number::decimal_places(&meant).is_none();
    (simple && (&meant - decimal).abs() < unit).then_some(meant)
}
