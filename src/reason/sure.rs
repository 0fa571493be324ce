//! A sure win: her moves, and the worst that he and chance can then do.

use super::best_play::BestPlay;
use super::endings::decided;
use super::findings::{Findings, Omission};
use super::graph::{GainGraph, Node};
use super::guarantees::{FoundGuarantee, guarantee};
use super::node_play::Course;
use super::paths::{Paths, TooLarge};
use super::play_objective::Goal;
use super::windows::{Slowest, slowest};
use crate::game::{Owner, Player};
use crate::verify::claims::{Claim, Rivals, Span};

/// In `paths`, she alone is bound.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<Findings, TooLarge> {
    let graph = &paths.graph;
    match paths.goal {
        Goal::Visit => Ok(won_within(paths, best, graph, graph.longest_path(0..1))),
        Goal::FirstWindow(length) => {
            let Slowest::Closes(window) = slowest(graph, &[0], Some(length)) else {
                return Err(TooLarge);
            };
            // Nothing matters that lies further off than the slowest window is long.
            let mut horizon = 0;
            for _ in 2..window.len() {
                horizon =
                    (0..=horizon).flat_map(|node| graph.successors(node)).fold(horizon, usize::max);
            }
            Ok(won_within(paths, best, &graph.only(&|from, _| from <= horizon), window))
        }
        Goal::AllWindows(_) | Goal::Stay | Goal::Revisit => every_play(paths, best, graph),
        Goal::LateWindows(_) | Goal::Mean | Goal::Settle => every_play(paths, best, &graph.loops()),
    }
}

/// Her moves, and the edges that a play can take while she makes them.
fn her_moves(paths: &Paths, best: &BestPlay, possible: &GainGraph) -> Findings {
    let claims = Vec::from_iter(paths.moves(best, Player::One, possible.pairs()));
    Findings { claims, edges: paths.links(possible.pairs()), ..Findings::default() }
}

fn rivals(paths: &Paths, possible: &GainGraph) -> Rivals {
    let has_choice = |owner| {
        possible.nodes().any(|node| paths.owner(node) == owner && possible.steps[node].len() > 1)
    };
    Rivals { player2: has_choice(Owner::Player2), chance: has_choice(Owner::Chance) }
}

fn won_within(
    paths: &Paths,
    best: &BestPlay,
    possible: &GainGraph,
    slowest: Vec<Node>,
) -> Findings {
    let mut findings = her_moves(paths, best, possible);
    let found = decided(paths, Course::finite(slowest), Player::One);
    found.add_example(paths, &mut findings);
    findings
        .claims
        .push(Claim::WonWithin { rivals: rivals(paths, possible), slowest: found.ending });
    findings
}

/// `part` is the whole graph, or its loops where only the long run counts.
fn every_play(paths: &Paths, best: &BestPlay, part: &GainGraph) -> Result<Findings, TooLarge> {
    let mut findings = her_moves(paths, best, &paths.graph);
    let is_whole = part.pairs().count() == paths.graph.pairs().count();
    let span = if is_whole { Span::FromTheStart } else { Span::FromSomePointOn };
    if !is_whole {
        findings.claims.extend(forgiven(paths));
    }
    let FoundGuarantee { guarantee, course } = guarantee(paths, part)?;
    let rivals = rivals(paths, &paths.graph);
    findings.claims.push(Claim::EveryPlay {
        rivals,
        span,
        edges: paths.links(part.pairs()),
        guarantee,
    });
    match course {
        Some(course) => findings.add_example(course.reached(paths).example(paths, true, None)),
        None => findings.omissions.push(Omission::SlowestWindow),
    }
    Ok(findings)
}

/// What would lose if it went on, but lies on no loop.
fn forgiven(paths: &Paths) -> Option<Claim> {
    let graph = &paths.graph;
    match paths.goal {
        Goal::LateWindows(Some(length)) => {
            match slowest(graph, &Vec::from_iter(graph.nodes()), Some(length)) {
                Slowest::Overruns(window) => {
                    Some(Claim::ForgivenOverrun { window: paths.walk(&window) })
                }
                Slowest::Closes(_) | Slowest::Never(_) | Slowest::Beyond(..) => None,
            }
        }
        Goal::Settle => {
            let edges = paths.links(graph.pairs().filter(|&(from, _)| !paths.is_target(from)));
            (!edges.is_empty()).then_some(Claim::ForgivenExit { edges })
        }
        _ => None,
    }
}
