//! The reason for a win that is almost sure, but not sure: a loop on which she loses, the move of
//! chance that must end it, and how she then wins.

use super::best_play::BestPlay;
use super::endings::ending_in_bottom;
use super::findings::ReasonFindings;
use super::graph::{GainGraph, PathNode};
use super::losing_loops::{FoundLoop, losing_loop};
use super::node_play::NodePlay;
use super::paths::{Paths, TooLarge};
use super::play_objective::PlayObjective;
use super::walks::{end_of, last_step, steps_of};
use crate::game::Player;
use crate::verify::claims::{Claim, WayBack};

/// `paths` are those of her machine against any play of his.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<ReasonFindings, TooLarge> {
    let mut findings = ReasonFindings::default();

    // The play that she loses.
    let loops = loops_that_may_lose(paths);
    let FoundLoop { losing, lap, play } = losing_loop(paths, &loops)?;
    let lost_play = play.with_lead(paths);

    // How chance leaves it.
    let way_out = if paths.objective.depends_on_frequencies() {
        first_detour(paths, &lap)
    } else {
        way_out_of_component(paths, &loops, &lap)
    };
    let way_out = way_out.ok_or(TooLarge)?;
    let (exit, outside) = last_step(&way_out);
    let escape = lost_play.clone().followed_by(NodePlay::finite(way_out.clone()));

    // How she then wins.
    let bottom = nearest_bottom(&paths.graph, outside).ok_or(TooLarge)?;
    let won = ending_in_bottom(paths, &escape, &bottom, Player::One, &mut findings.hints)?;

    won.add_example(paths, &mut findings);
    findings.add_example(lost_play.into_example(paths, false));

    let won_play = won.play.as_ref().unwrap_or(&escape);
    findings.claims.extend(paths.moves_claim(best, Player::One, steps_of(&won_play.nodes)));

    let lead = paths.vertices(&paths.lead_to(lap[0]));
    findings.claims.push(Claim::Danger { lead: lead.clone(), losing });
    findings.claims.push(Claim::Escape {
        lead,
        lap: paths.vertices(&lap),
        way_out: paths.vertices(&way_out),
        probability: paths.probability(exit, outside),
        way_back: way_back(paths, outside, lap[0]),
    });
    let escape = paths.vertices(&escape.nodes);
    findings.claims.push(Claim::Rescue { escape, ending: won.ending });
    Ok(findings)
}

/// The steps that lie on a loop. If she needs visits to the target, only loops that avoid it count.
fn loops_that_may_lose(paths: &Paths) -> GainGraph {
    let is_visit = |node| paths.objective.needs_visits() && paths.is_target(node);
    paths.graph.filtered(&|from, to| !is_visit(from) && !is_visit(to)).loops()
}

/// The walk from the lap's first node up to a chance edge that leaves the lap's component, and over
/// that edge. Without such an edge, he could keep the play in the component for ever.
fn way_out_of_component(
    paths: &Paths,
    loops: &GainGraph,
    lap: &[PathNode],
) -> Option<Vec<PathNode>> {
    let successor_outside = |node: PathNode| {
        if !paths.chance_has_choice(node) {
            return None;
        }
        paths.graph.successors(node).find(|&to| loops.successors(node).all(|inside| inside != to))
    };
    let is_exit = |node| successor_outside(node).is_some();

    let mut walk = match lap.iter().position(|&node| is_exit(node)) {
        Some(step) => lap[..=step].to_vec(),
        None => loops.path(lap[0], &is_exit)?,
    };
    walk.push(successor_outside(end_of(&walk))?);
    Some(walk)
}

/// The walk along the lap to the first node where chance has a choice, and over another of its
/// edges. For a mean payoff that is enough: the play need not leave the lap for good.
fn first_detour(paths: &Paths, lap: &[PathNode]) -> Option<Vec<PathNode>> {
    let step = lap.iter().position(|&node| paths.chance_has_choice(node))?;
    let off_lap = paths.graph.successors(lap[step]).find(|&to| to != lap[step + 1])?;

    let mut walk = lap[..=step].to_vec();
    walk.push(off_lap);
    Some(walk)
}

/// How a play that has left the lap for `outside` can come back to the lap's first vertex.
fn way_back(paths: &Paths, outside: PathNode, lap_start: PathNode) -> WayBack {
    let if_reachable = match paths.objective {
        PlayObjective::Mean => return WayBack::Open,
        PlayObjective::Buchi => WayBack::ThroughTarget,
        PlayObjective::EventualWindows(_)
        | PlayObjective::AllWindows(_)
        | PlayObjective::FirstWindow(_)
        | PlayObjective::Reach
        | PlayObjective::Safety
        | PlayObjective::Cobuchi => WayBack::InAnotherState,
    };
    let is_back = |node| paths.vertex(node) == paths.vertex(lap_start);
    if paths.graph.path(outside, &is_back).is_some() { if_reachable } else { WayBack::Closed }
}

/// The nodes of the bottom component that is nearest to `from`.
fn nearest_bottom(graph: &GainGraph, from: PathNode) -> Option<Vec<PathNode>> {
    let mut bottoms = graph.bottoms();
    let mut bottom_at = vec![None; graph.node_count()];
    for (index, bottom) in bottoms.iter().enumerate() {
        for &node in bottom {
            bottom_at[node] = Some(index);
        }
    }

    let path = graph.path(from, &|node| bottom_at[node].is_some())?;
    let nearest = bottom_at[end_of(&path)]?;
    Some(bottoms.swap_remove(nearest))
}
