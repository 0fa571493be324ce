//! Judges a `regions` task, where the reader chooses a region for every vertex.

use casement::internal::game::sentence;
use casement::internal::solve::Region;

use super::answer::TaskAnswer;
use super::claim::VertexClaim;
use super::feedback::Feedback;
use super::membership::{VertexExplanation, explain_winning};
use super::verdict::{Verdict, others_wrong};
use crate::lessons::evaluate::{Cause, Scenario};

/// The regions that a reader may choose, from the strongest down.
pub const REGION_CHOICES: [Region; 4] =
    [Region::Sure, Region::AlmostSure, Region::Positive, Region::Lost];

/// What a region is called on its button and in a verdict.
pub fn region_label(region: Region) -> &'static str {
    match region {
        Region::Sure => "Sure",
        Region::AlmostSure => "Almost sure",
        Region::Positive => "Positive",
        Region::Lost => "Lost",
        _ => "Unknown",
    }
}

/// The choice that follows `chosen` when a vertex is picked once more.
pub fn next_region(chosen: Option<Region>) -> Region {
    match REGION_CHOICES.iter().position(|&region| Some(region) == chosen) {
        Some(index) => REGION_CHOICES[(index + 1) % REGION_CHOICES.len()],
        None => REGION_CHOICES[0],
    }
}

pub(super) fn judge_regions(
    scenario: &Scenario,
    answer: &TaskAnswer,
    feedback: Feedback,
) -> Result<Verdict, Cause> {
    scenario.require_winning_question()?;
    let solution = scenario.solve()?;

    let mut mistakes = Vec::new();
    for vertex in scenario.game.vertices() {
        let Some(chosen) = answer.region(vertex) else {
            return Ok(Verdict::wrong(sentence![scenario.name(vertex), " has no region yet."]));
        };
        if !VertexClaim::InRegion(chosen).is_confirmed_by(&solution.vertices()[vertex.index()]) {
            mistakes.push((vertex, chosen));
        }
    }
    let Some(&(vertex, chosen)) = mistakes.first() else { return Ok(Verdict::right("")) };

    let why = match feedback {
        Feedback::Full => explain_winning(scenario, &solution, vertex)?,
        Feedback::WithoutValues => {
            let rank = |region| REGION_CHOICES.iter().position(|&choice| choice == region);
            let does_better = rank(solution.vertices()[vertex.index()].region()) < rank(chosen);
            let comparison = if does_better { "better" } else { "worse" };
            VertexExplanation {
                words: format!("From there Player 1 does {comparison} than that.").into(),
                exhibit: feedback.exhibit(scenario, vertex, does_better)?,
            }
        }
    };
    let words = sentence![
        format!("“{}” is wrong for ", region_label(chosen)),
        scenario.name(vertex),
        ". ",
        why.words,
        others_wrong(mistakes.len() - 1),
    ];
    Ok(Verdict::wrong(words).showing([why.exhibit]))
}
