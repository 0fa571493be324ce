//! A loss with probability 1: his moves, and where they lead her best try.

use super::best_play::BestPlay;
use super::endings::{in_bottom, is_only_way};
use super::findings::Findings;
use super::graph::Node;
use super::node_play::Course;
use super::paths::{Paths, TooLarge, distinct, edges_along, steps_of};
use crate::game::{Number, Owner, Player, VertexId};
use crate::verify::claims::{Claim, EdgeEnds, Ending};

/// In `paths`, both players are bound.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<Findings, TooLarge> {
    let mut findings = Findings::default();
    for node in paths.graph.nodes().filter(|&node| paths.positions[node].window.age > 0) {
        findings.hints.worths.insert(paths.spot(node), Number::ZERO);
    }
    let bottoms = paths.graph.bottoms();
    let found =
        in_bottom(paths, &Course::finite(vec![0]), &bottoms[0], Player::Two, &mut findings.hints)?;
    found.add_example(paths, &mut findings);
    let course = found.course.as_ref().ok_or(TooLarge)?;

    findings.claims.extend(paths.moves(best, Player::Two, steps_of(&course.nodes)));
    findings.claims.push(Claim::Outcome {
        winner: Player::Two,
        probability: Number::ONE,
        ending: found.ending.clone(),
        is_only_way: is_only_way(paths, &found, &Number::ONE, bottoms.len()),
    });
    findings.claims.extend(bad_luck(paths, &found.ending));
    findings.claims.extend(other_ends(paths, course, &bottoms[1..]));
    findings.claims.extend(her_other_moves(paths, course));
    Ok(findings)
}

/// Why it is no help to her that chance can leave the course.
fn bad_luck(paths: &Paths, ending: &Ending) -> Option<Claim> {
    let rolls_along = |walk: &[VertexId]| {
        let is_roll = |&(from, _): &EdgeEnds| paths.game.has_choice_at(Owner::Chance, from);
        let rolls = distinct(edges_along(walk).filter(is_roll));
        (!rolls.is_empty()).then_some(rolls)
    };
    match ending {
        Ending::Loop { lead, losing } => {
            let lap = losing.lap();
            Some(Claim::BadLuck { rolls: rolls_along(&lap)?, lead: lead.clone(), lap })
        }
        Ending::Decided { play } | Ending::Overrun { play, .. } => {
            Some(Claim::EveryWayLoses { rolls: rolls_along(play)?, play: play.clone() })
        }
        // A mean payoff is lost on average, and needs no bad luck.
        Ending::Pays(_) | Ending::FirstWindowCloses { .. } | Ending::Keeps { .. } => None,
    }
}

/// The components in which the play can settle away from the course's lap.
fn other_ends(paths: &Paths, course: &Course, bottoms: &[Vec<Node>]) -> Option<Claim> {
    let on_lap = paths.walk(&course.nodes[course.repeats_from?..]);
    let is_elsewhere =
        |bottom: &&Vec<Node>| bottom.iter().any(|&node| !on_lap.contains(&paths.vertex(node)));
    let edges = paths.links_from(bottoms.iter().filter(is_elsewhere).flatten().copied());
    (!edges.is_empty()).then_some(Claim::OtherEnds { edges })
}

fn her_other_moves(paths: &Paths, course: &Course) -> Option<Claim> {
    let taken = paths.links(steps_of(&course.nodes));
    let hers = taken
        .iter()
        .map(|&(from, _)| from)
        .filter(|&from| paths.game.owner(from) == Owner::Player1);
    let offered =
        hers.flat_map(|from| paths.game.edges_from(from)).map(|edge| (edge.from, edge.to));
    let edges = distinct(offered.filter(|edge| !taken.contains(edge)));
    (!edges.is_empty()).then_some(Claim::UselessMoves { edges })
}
