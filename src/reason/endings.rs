//! Finds how a play is won or lost: by a step that decides it, or by where it settles.

use super::findings::{Findings, Omission};
use super::graph::Node;
use super::guarantees::{FoundGuarantee, guarantee};
use super::long_run::{best_loop, under_his_best};
use super::losing_loops::{FoundLoop, losing_loop};
use super::node_play::Course;
use super::paths::{Paths, TooLarge};
use super::payoffs::{FoundPayoff, mean_payoff};
use super::play_objective::Goal;
use crate::game::{Number, Player};
use crate::verify::claims::{Ending, Hints, Settlement, StretchKind};

/// A lap with the long-run mean is preferred to a simple loop only up to this many steps.
const MOST_TYPICAL_STEPS: usize = 20;

pub struct FoundEnding {
    pub ending: Ending,
    pub winner: Player,
    /// A play from the start that ends so. None if it takes too many steps to work out.
    pub course: Option<Course>,
}

impl FoundEnding {
    pub fn add_example(&self, paths: &Paths, findings: &mut Findings) {
        match self.course.clone() {
            Some(course) => {
                findings.add_example(course.example(paths, self.winner == Player::One, None))
            }
            None => findings.omissions.push(Omission::SlowestWindow),
        }
    }
}

/// The ending of a course from the start whose last step decides the play.
pub fn decided(paths: &Paths, course: Course, winner: Player) -> FoundEnding {
    let (play, steps) = (paths.walk(&course.nodes), course.steps());
    let (ending, course) = match paths.goal {
        Goal::FirstWindow(_) if winner == Player::One => {
            (Ending::FirstWindowCloses { play }, course.all(StretchKind::Closes))
        }
        Goal::AllWindows(length) | Goal::FirstWindow(length) => {
            let opening = steps - length as usize;
            let shortfall = -paths.graph.gain(&course.nodes[opening..]);
            (
                Ending::Overrun { play, shortfall },
                course.with(StretchKind::Overruns, opening, steps),
            )
        }
        Goal::LateWindows(_)
        | Goal::Mean
        | Goal::Visit
        | Goal::Stay
        | Goal::Revisit
        | Goal::Settle => (Ending::Decided { play }, course),
    };
    FoundEnding { ending, winner, course: Some(course) }
}

/// The ending in a component that no step leaves. The play begins with `before`, and goes on by a
/// shortest walk.
pub fn in_bottom(
    paths: &Paths,
    before: &Course,
    bottom: &[Node],
    winner: Player,
    hints: &mut Hints,
) -> Result<FoundEnding, TooLarge> {
    let course_into = |nodes: &[Node]| {
        let onward = paths.graph.path(before.last(), &|node| nodes.binary_search(&node).is_ok());
        Ok(before.clone().then(Course::finite(onward.ok_or(TooLarge)?)))
    };
    let ending_with = |course: Course| Ok(course_into(&course.nodes[..1])?.then(course));
    if paths.positions[bottom[0]].winner.is_some() {
        return Ok(decided(paths, course_into(bottom)?, winner));
    }
    let part = paths.graph.among(bottom);
    let (ending, course) = if paths.goal == Goal::Mean {
        let chain = under_his_best(paths, &part)?;
        let FoundPayoff { payoff, cause, course } =
            mean_payoff(paths, &chain, MOST_TYPICAL_STEPS, hints)?;
        let course = match course {
            Some(course) => course,
            None => Course::looping(&best_loop(paths, &chain, winner)?),
        };
        let lead = paths.walk(&course_into(&Vec::from_iter(chain.live_nodes()))?.nodes);
        (
            Ending::Pays(Settlement { lead, edges: paths.links(chain.pairs()), payoff, cause }),
            Some(course),
        )
    } else if winner == Player::One {
        let FoundGuarantee { guarantee, course } = guarantee(paths, &part)?;
        let lead = paths.walk(&course_into(bottom)?.nodes);
        (Ending::Keeps { lead, edges: paths.links(part.pairs()), guarantee }, course)
    } else {
        let FoundLoop { losing, lap, course } = losing_loop(paths, &part)?;
        (Ending::Loop { lead: paths.walk(&course_into(&lap[..1])?.nodes), losing }, Some(course))
    };
    Ok(FoundEnding { ending, winner, course: course.map(ending_with).transpose()? })
}

/// Whether all the plays that its winner wins end so. `ends` counts the components in which that
/// player wins.
pub fn is_only_way(paths: &Paths, found: &FoundEnding, probability: &Number, ends: usize) -> bool {
    match (&found.ending, &found.course) {
        (
            Ending::Decided { .. } | Ending::FirstWindowCloses { .. } | Ending::Overrun { .. },
            Some(course),
        ) => paths.probability_along(&course.nodes) == *probability,
        _ => ends == 1,
    }
}
