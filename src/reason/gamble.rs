//! The reason for a value between 0 and 1: both players' moves, the gambles that the value rests
//! on, and an ending of each kind.
//!
//! A *gamble* is a position at which chance picks between positions of different values.

use rustc_hash::FxHashSet;

use super::best_play::BestPlay;
use super::endings::ending_in_bottom;
use super::findings::{Omission, ReasonFindings};
use super::graph::{PathNode, START};
use super::node_play::NodePlay;
use super::paths::{Paths, TooLarge};
use crate::game::{Game, Number, Player, VertexId};
use crate::strategy::PlayValues;
use crate::verify::claims::{Branch, Claim, Spot, SpotWindow};

/// So many of the nearest gambles get a claim.
const MOST_GAMBLES: usize = 3;

/// `paths` are those of best play.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<ReasonFindings, TooLarge> {
    let values = node_values(paths, best).ok_or(TooLarge)?;
    let mut findings = ReasonFindings::default();
    for node in paths.nodes_with_open_window() {
        findings.hints.worths.insert(paths.spot(node), values[node].clone());
    }

    // The moves matter only until the value is 0 or 1.
    let undecided = paths.graph.filtered(&|from, _| !values[from].is_int());
    for player in [Player::One, Player::Two] {
        findings.claims.extend(paths.moves_claim(best, player, undecided.all_steps()));
    }
    findings.edges = paths.edges_in(&undecided);

    add_gambles(paths, &values, &mut findings);
    add_outcomes(paths, &values, &mut findings)?;
    Ok(findings)
}

/// The value of each node's position. `None` if one of them is unknown.
fn node_values(paths: &Paths, best: &BestPlay) -> Option<Vec<Number>> {
    let play_values = if paths.objective.one_window_decides() {
        Some(PlayValues::solve(paths.game, paths.question).ok()?)
    } else {
        None
    };

    let value = |node: PathNode| {
        let position = &paths.positions[node];
        match position.winner {
            Some(Player::One) => Some(Number::ONE),
            Some(Player::Two) => Some(Number::ZERO),
            None => match &play_values {
                Some(values) => values.value(position.vertex, &position.window).cloned(),
                None => best.answer(position.vertex).value.clone(),
            },
        }
    };
    paths.graph.nodes().map(value).collect()
}

/// Adds the nearest gambles. Nodes that differ only in the machines' states count as one.
fn add_gambles(paths: &Paths, values: &[Number], findings: &mut ReasonFindings) {
    let graph = &paths.graph;
    let mut seen = FxHashSet::default();
    let mut gambles = Vec::new();
    for node in graph.nodes() {
        let is_gamble = graph.successors(node).any(|to| values[to] != values[node]);
        if is_gamble && seen.insert(paths.spot(node)) {
            gambles.push(node);
        }
    }

    for &node in gambles.iter().take(MOST_GAMBLES) {
        let branch = |to| Branch {
            to: paths.spot(to),
            probability: paths.probability(node, to),
            worth: values[to].clone(),
        };
        findings.claims.push(Claim::Gamble {
            at: paths.spot(node),
            branches: graph.successors(node).map(branch).collect(),
            worth: values[node].clone(),
        });
    }
    if gambles.len() > MOST_GAMBLES {
        findings.omissions.push(Omission::Gambles(gambles.len() - MOST_GAMBLES));
    }
}

/// Adds, for each player, the probability of winning and the nearest way to win.
fn add_outcomes(
    paths: &Paths,
    values: &[Number],
    findings: &mut ReasonFindings,
) -> Result<(), TooLarge> {
    let bottoms = paths.graph.bottoms();
    let winner_in =
        |bottom: &[PathNode]| if values[bottom[0]].is_one() { Player::One } else { Player::Two };
    let at_start = NodePlay::finite(vec![START]);

    for winner in [Player::One, Player::Two] {
        let won: Vec<_> = bottoms.iter().filter(|bottom| winner_in(bottom) == winner).collect();
        let nearest = won.first().ok_or(TooLarge)?;
        let found = ending_in_bottom(paths, &at_start, nearest, winner, &mut findings.hints)?;
        found.add_example(paths, findings);

        let probability = match winner {
            Player::One => values[START].clone(),
            Player::Two => Number::ONE - &values[START],
        };
        let is_only_way = found.is_only_way(paths, &probability, won.len());
        let ending = found.ending;
        findings.claims.push(Claim::Outcome { winner, probability, ending, is_only_way });
    }
    Ok(())
}

/// The gamble at a chance vertex, under an objective for which the open window does not count.
/// `None` if one of its values is unknown.
pub fn at_vertex(game: &Game, best: &BestPlay, vertex: VertexId) -> Option<Claim> {
    let spot = |vertex| Spot { vertex, window: SpotWindow::None };
    let mut branches = Vec::new();
    for edge in game.edges_from(vertex) {
        branches.push(Branch {
            to: spot(edge.to),
            probability: edge.probability.clone()?,
            worth: best.answer(edge.to).value.clone()?,
        });
    }
    let worth = best.answer(vertex).value.clone()?;
    Some(Claim::Gamble { at: spot(vertex), branches, worth })
}
