//! The reason for a loss with probability 1: his moves, how best play then ends, and why neither
//! chance nor another move of hers helps her.

use super::best_play::BestPlay;
use super::endings::ending_in_bottom;
use super::findings::ReasonFindings;
use super::graph::{PathNode, START};
use super::node_play::NodePlay;
use super::paths::{Paths, TooLarge};
use super::walks::{distinct, steps_of};
use crate::game::{Game, Number, Owner, Player, VertexId};
use crate::verify::claims::{Claim, EdgeEnds, Ending};

/// `paths` are those of best play.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<ReasonFindings, TooLarge> {
    let mut findings = ReasonFindings::default();
    for node in paths.nodes_with_open_window() {
        findings.hints.worths.insert(paths.spot(node), Number::ZERO);
    }

    // She loses in every bottom component. The example goes to the nearest.
    let bottoms = paths.graph.bottoms();
    let at_start = NodePlay::finite(vec![START]);
    let found = ending_in_bottom(paths, &at_start, &bottoms[0], Player::Two, &mut findings.hints)?;
    found.add_example(paths, &mut findings);
    let play = found.play.as_ref().ok_or(TooLarge)?;

    findings.claims.extend(paths.moves_claim(best, Player::Two, steps_of(&play.nodes)));
    findings.claims.push(Claim::Outcome {
        winner: Player::Two,
        probability: Number::ONE,
        ending: found.ending.clone(),
        is_only_way: found.is_only_way(paths, &Number::ONE, bottoms.len()),
    });
    findings.claims.extend(bad_luck(paths.game, &found.ending));
    findings.claims.extend(other_ends(paths, play, &bottoms[1..]));
    findings.claims.extend(her_other_moves(paths, play));
    Ok(findings)
}

/// Why it is no help to her that chance can leave the example. `None` if chance cannot.
fn bad_luck(game: &Game, ending: &Ending) -> Option<Claim> {
    match ending {
        Ending::Loop { lead, losing } => {
            let lap = losing.lap();
            let rolls = rolls_along(game, &lap)?;
            Some(Claim::BadLuck { rolls, lead: lead.clone(), lap })
        }
        Ending::Decided { play } | Ending::Overrun { play, .. } => {
            let rolls = rolls_along(game, play)?;
            Some(Claim::EveryWayLoses { rolls, play: play.clone() })
        }
        // A mean payoff is lost on average, and needs no bad luck. The other two endings are wins.
        Ending::Pays(_) | Ending::FirstWindowCloses { .. } | Ending::Keeps { .. } => None,
    }
}

/// The edges of a walk at which chance could go elsewhere. `None` if there are none.
fn rolls_along(game: &Game, walk: &[VertexId]) -> Option<Vec<EdgeEnds>> {
    let is_roll = |&(from, _): &EdgeEnds| game.has_choice_at(Owner::Chance, from);
    let rolls = distinct(steps_of(walk).filter(is_roll));
    if rolls.is_empty() { None } else { Some(rolls) }
}

/// The bottom components in which a play can settle away from the example's lap.
fn other_ends(paths: &Paths, play: &NodePlay, bottoms: &[Vec<PathNode>]) -> Option<Claim> {
    let lap = paths.vertices(&play.nodes[play.repeats_from?..]);
    let is_off_lap = |&node: &PathNode| !lap.contains(&paths.vertex(node));
    let elsewhere = bottoms.iter().filter(|bottom| bottom.iter().any(is_off_lap));

    let edges = paths.edges_from(elsewhere.flatten().copied());
    if edges.is_empty() { None } else { Some(Claim::OtherEnds { edges }) }
}

/// The moves that she passes up along the example.
fn her_other_moves(paths: &Paths, play: &NodePlay) -> Option<Claim> {
    let game = paths.game;
    let taken = paths.edges(steps_of(&play.nodes));

    let sources = taken.iter().map(|&(from, _)| from);
    let her_vertices = sources.filter(|&vertex| game.owner(vertex) == Owner::Player1);
    let her_edges = her_vertices.flat_map(|vertex| game.edges_from(vertex));
    let available = her_edges.map(|edge| (edge.from, edge.to));

    let edges = distinct(available.filter(|edge| !taken.contains(edge)));
    if edges.is_empty() { None } else { Some(Claim::UselessMoves { edges }) }
}
