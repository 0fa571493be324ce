//! A win with probability 1 only: a loop on which she loses, the luck that must end it, and what
//! follows.

use super::best_play::BestPlay;
use super::endings::in_bottom;
use super::findings::Findings;
use super::graph::{GainGraph, Node};
use super::losing_loops::{FoundLoop, losing_loop};
use super::node_play::Course;
use super::paths::{Paths, TooLarge, steps_of};
use super::play_objective::Goal;
use crate::game::Player;
use crate::verify::claims::{Claim, WayBack};

/// In `paths`, she alone is bound.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<Findings, TooLarge> {
    let graph = &paths.graph;
    let is_away = |node| !(paths.goal.needs_visits() && paths.is_target(node));
    let loops = graph.only(&|from, to| is_away(from) && is_away(to)).loops();
    let FoundLoop { losing, lap, course } = losing_loop(paths, &loops)?;
    let way_out = if paths.goal == Goal::Mean {
        first_detour(paths, &lap)
    } else {
        way_out(paths, &loops, &lap)
    };
    let way_out = way_out.ok_or(TooLarge)?;
    let (exit, beyond) = (way_out[way_out.len() - 2], way_out[way_out.len() - 1]);

    let mut findings = Findings::default();
    let lost = course.reached(paths);
    let escape = lost.clone().then(Course::finite(way_out.clone()));
    let won = in_bottom(
        paths,
        &escape,
        &nearest_bottom(graph, beyond)?,
        Player::One,
        &mut findings.hints,
    )?;
    won.add_example(paths, &mut findings);
    findings.add_example(lost.example(paths, false, None));

    let taken = steps_of(&won.course.as_ref().unwrap_or(&escape).nodes);
    findings.claims.extend(paths.moves(best, Player::One, taken));
    let lead = paths.walk(&paths.stem(lap[0]));
    findings.claims.push(Claim::Danger { lead: lead.clone(), losing });
    findings.claims.push(Claim::Escape {
        lead,
        lap: paths.walk(&lap),
        way_out: paths.walk(&way_out),
        probability: paths.probability(exit, beyond),
        way_back: way_back(paths, beyond, lap[0]),
    });
    findings.claims.push(Claim::Rescue { escape: paths.walk(&escape.nodes), ending: won.ending });
    Ok(findings)
}

/// From the lap's first node up to a chance edge that leaves the lap's component, and over that
/// edge. Without one, he could keep the play in the component for ever.
fn way_out(paths: &Paths, loops: &GainGraph, lap: &[Node]) -> Option<Vec<Node>> {
    let beyond = |node: Node| {
        let leaves = |&to: &Node| loops.successors(node).all(|within| within != to);
        if paths.is_roll(node) { paths.graph.successors(node).find(leaves) } else { None }
    };
    let mut walk = match lap.iter().position(|&node| beyond(node).is_some()) {
        Some(step) => lap[..=step].to_vec(),
        None => loops.path(lap[0], &|node| beyond(node).is_some())?,
    };
    walk.push(beyond(walk[walk.len() - 1])?);
    Some(walk)
}

/// Along the lap to its first roll, and over another of that roll's edges. A mean needs no way out
/// for good.
fn first_detour(paths: &Paths, lap: &[Node]) -> Option<Vec<Node>> {
    let step = lap.iter().position(|&node| paths.is_roll(node))?;
    let mut walk = lap[..=step].to_vec();
    walk.push(paths.graph.successors(lap[step]).find(|&to| to != lap[step + 1])?);
    Some(walk)
}

fn way_back(paths: &Paths, from: Node, entry: Node) -> WayBack {
    let comes_back =
        paths.graph.path(from, &|node| paths.vertex(node) == paths.vertex(entry)).is_some();
    match paths.goal {
        Goal::Mean => WayBack::Open,
        _ if !comes_back => WayBack::Closed,
        Goal::Revisit => WayBack::ThroughTarget,
        _ => WayBack::InAnotherState,
    }
}

fn nearest_bottom(graph: &GainGraph, from: Node) -> Result<Vec<Node>, TooLarge> {
    let mut bottoms = graph.bottoms();
    let mut bottom_at = vec![None; graph.steps.len()];
    for (index, bottom) in bottoms.iter().enumerate() {
        for &node in bottom {
            bottom_at[node] = Some(index);
        }
    }
    let onward = graph.path(from, &|node| bottom_at[node].is_some()).ok_or(TooLarge)?;
    Ok(bottoms.swap_remove(bottom_at[onward[onward.len() - 1]].ok_or(TooLarge)?))
}
