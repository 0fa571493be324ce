//! Judges a `regions` task, where the reader chooses a region for every vertex.
//!
//! The answer has a field for each vertex, which holds the label of the chosen region or is empty.

use casement::internal::game::{VertexId, sentence};
use casement::internal::solve::Region;

use super::claim::VertexClaim;
use super::membership::explain_winning;
use super::verdict::{Verdict, others_wrong};
use crate::lessons::evaluate::{Cause, Scenario};

/// The regions that a reader may choose, each with its label, from the strongest down.
pub const REGION_WORDS: [(Region, &str); 4] = [
    (Region::Sure, "Sure"),
    (Region::AlmostSure, "Almost sure"),
    (Region::Positive, "Positive"),
    (Region::Lost, "Lost"),
];

/// The label that follows `chosen` when a vertex is picked once more.
pub fn next_region_words(chosen: Option<&String>) -> &'static str {
    let next = match chosen.and_then(|label| index_of(label)) {
        Some(index) => (index + 1) % REGION_WORDS.len(),
        None => 0,
    };
    let (_, label) = REGION_WORDS[next];
    label
}

fn index_of(label: &str) -> Option<usize> {
    REGION_WORDS.iter().position(|&(_, known)| known == label)
}

/// What a field with this label says of its vertex.
fn claim_of(label: &str) -> Option<VertexClaim> {
    let (region, _) = REGION_WORDS[index_of(label)?];
    Some(VertexClaim::InRegion(region))
}

pub(super) fn judge_regions(scenario: &Scenario, fields: &[String]) -> Result<Verdict, Cause> {
    scenario.require_winning_question()?;
    let game = &scenario.game;
    let solution = scenario.solve()?;

    let label = |vertex: VertexId| fields.get(vertex.index()).map_or("", String::as_str);
    if let Some(blank) = game.vertices().find(|&vertex| label(vertex).is_empty()) {
        return Ok(Verdict::wrong(sentence![scenario.name(blank), " has no region yet."]));
    }

    let is_right = |vertex: VertexId| {
        let answer = &solution.vertices()[vertex.index()];
        claim_of(label(vertex)).is_some_and(|claim| claim.is_confirmed_by(answer))
    };
    let wrong: Vec<_> = game.vertices().filter(|&vertex| !is_right(vertex)).collect();
    let Some((&vertex, others)) = wrong.split_first() else { return Ok(Verdict::right("")) };

    let why = explain_winning(scenario, &solution, vertex)?;
    let words = sentence![
        format!("“{}” is wrong for ", label(vertex)),
        scenario.name(vertex),
        ". ",
        why.words,
        others_wrong(others.len()),
    ];
    Ok(Verdict::wrong(words).showing([why.exhibit]))
}
