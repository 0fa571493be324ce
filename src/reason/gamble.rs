//! A value between 0 and 1: both players' moves, the gambles that the value rests on, and an ending
//! of each kind.

use rustc_hash::FxHashSet;

use super::best_play::BestPlay;
use super::endings::{in_bottom, is_only_way};
use super::findings::{Findings, Omission};
use super::graph::Node;
use super::node_play::Course;
use super::paths::{Paths, TooLarge};
use crate::game::{Game, Number, Player, VertexId};
use crate::strategy::PlayValues;
use crate::verify::claims::{Branch, Claim, Spot, SpotWindow};

const MOST_GAMBLES: usize = 3;

/// In `paths`, both players are bound.
pub fn find(paths: &Paths, best: &BestPlay) -> Result<Findings, TooLarge> {
    let graph = &paths.graph;
    let worths = worths(paths, best).ok_or(TooLarge)?;
    let mut findings = Findings::default();
    for node in graph.nodes().filter(|&node| paths.positions[node].window.age > 0) {
        findings.hints.worths.insert(paths.spot(node), worths[node].clone());
    }
    let undecided = graph.only(&|from, _| !worths[from].is_int());
    for player in [Player::One, Player::Two] {
        findings.claims.extend(paths.moves(best, player, undecided.pairs()));
    }
    findings.edges = paths.links(undecided.pairs());

    let mut seen = FxHashSet::default();
    let is_gamble = |&node: &Node| graph.successors(node).any(|to| worths[to] != worths[node]);
    let gambles: Vec<_> =
        graph.nodes().filter(is_gamble).filter(|&node| seen.insert(paths.spot(node))).collect();
    for &node in gambles.iter().take(MOST_GAMBLES) {
        let branch = |to| Branch {
            to: paths.spot(to),
            probability: paths.probability(node, to),
            worth: worths[to].clone(),
        };
        let branches = graph.successors(node).map(branch).collect();
        findings.claims.push(Claim::Gamble {
            at: paths.spot(node),
            branches,
            worth: worths[node].clone(),
        });
    }
    if gambles.len() > MOST_GAMBLES {
        findings.omissions.push(Omission::Gambles(gambles.len() - MOST_GAMBLES));
    }

    let bottoms = graph.bottoms();
    for (winner, probability) in
        [(Player::One, worths[0].clone()), (Player::Two, Number::ONE - &worths[0])]
    {
        let ends: Vec<_> = bottoms
            .iter()
            .filter(|bottom| worths[bottom[0]].is_one() == (winner == Player::One))
            .collect();
        let nearest = ends.first().ok_or(TooLarge)?;
        let found =
            in_bottom(paths, &Course::finite(vec![0]), nearest, winner, &mut findings.hints)?;
        found.add_example(paths, &mut findings);
        let is_only_way = is_only_way(paths, &found, &probability, ends.len());
        findings.claims.push(Claim::Outcome {
            winner,
            probability,
            ending: found.ending,
            is_only_way,
        });
    }
    Ok(findings)
}

/// The value of each position.
fn worths(paths: &Paths, best: &BestPlay) -> Option<Vec<Number>> {
    let is_unfolded = paths.question.objective.is_unfolded();
    let in_play =
        if is_unfolded { Some(PlayValues::solve(paths.game, paths.question).ok()?) } else { None };
    let worth = |node: Node| {
        let position = &paths.positions[node];
        match (position.winner, &in_play) {
            (Some(winner), _) => Some(u8::from(winner == Player::One).into()),
            (None, Some(in_play)) => in_play.value(position.vertex, &position.window).cloned(),
            (None, None) => best.answer(position.vertex).value.clone(),
        }
    };
    paths.graph.nodes().map(worth).collect()
}

/// The gamble at a chance vertex, under an objective for which the open window does not count.
pub fn at_vertex(game: &Game, best: &BestPlay, vertex: VertexId) -> Option<Claim> {
    let spot = |vertex| Spot { vertex, window: SpotWindow::None };
    let mut branches = Vec::new();
    for edge in game.edges_from(vertex) {
        let worth = best.answer(edge.to).value.clone()?;
        branches.push(Branch { to: spot(edge.to), probability: edge.probability.clone()?, worth });
    }
    Some(Claim::Gamble { at: spot(vertex), branches, worth: best.answer(vertex).value.clone()? })
}
