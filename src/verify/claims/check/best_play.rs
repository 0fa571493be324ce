//! Claims about who wins in best play, and with what probability.

use rustc_hash::FxHashSet;

use super::endings::check_ending;
use crate::game::{Number, Owner, Player, VertexId};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::{PositionGraph, START};
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{Branch, EdgeEnds, Ending, Spot, SpotWindow};

/// A gamble as the checker finds it, to compare with the claimed one.
struct FoundGamble<'a> {
    branches: Vec<Branch>,
    worth: &'a Number,
}

pub fn gamble(
    context: &Context,
    at: &Spot,
    branches: &[Branch],
    worth: &Number,
) -> Result<(), Refusal> {
    let solved = context.solved();
    solved.ensure_vertex(at.vertex)?;
    ensure(solved.game.owner(at.vertex) == Owner::Chance, "chance does not move there")?;

    let found = if context.rules().open_window_matters() {
        gamble_in_best_play(context, at)?
    } else {
        ensure(at.window == SpotWindow::None, "the window does not count")?;
        gamble_in_game(context, at.vertex)?
    };
    ensure(branches == found.branches, "the branches are others")?;

    let mut average = Number::ZERO;
    for branch in branches {
        average += &branch.probability * &branch.worth;
    }
    ensure(worth == found.worth && *worth == average, "the worth is another")
}

/// The gamble at a position of best play, whose worths take the open window into account.
fn gamble_in_best_play<'a>(context: &'a Context, at: &Spot) -> Result<FoundGamble<'a>, Refusal> {
    let nodes = &context.best_play()?.graph.nodes;
    let worths = &context.chances()?.worths;
    let Some(node) = nodes.iter().position(|node| node.position.spot == *at) else {
        return Err(Refusal::Failed("best play does not come to the position"));
    };

    let branches = nodes[node].steps.iter().map(|step| Branch {
        to: nodes[step.to].position.spot.clone(),
        probability: step.edge.probability.clone().unwrap_or_default(),
        worth: worths[step.to].clone(),
    });
    Ok(FoundGamble { branches: branches.collect(), worth: &worths[node] })
}

/// The gamble at a vertex, where worths are just the vertices' values.
fn gamble_in_game<'a>(context: &'a Context, at: VertexId) -> Result<FoundGamble<'a>, Refusal> {
    let solved = context.solved();
    let mut branches = Vec::new();
    for edge in solved.game.edges_from(at) {
        branches.push(Branch {
            to: Spot { vertex: edge.to, window: SpotWindow::None },
            probability: edge.probability.clone().unwrap_or_default(),
            worth: solved.value(edge.to)?.clone(),
        });
    }
    Ok(FoundGamble { branches, worth: solved.value(at)? })
}

pub fn outcome(
    context: &Context,
    winner: Player,
    probability: &Number,
    ending: &Ending,
    is_only_way: bool,
) -> Result<(), Refusal> {
    let chain = context.best_play()?;
    let chances = context.chances()?;
    let true_probability = match winner {
        Player::One => chances.worths[START].clone(),
        Player::Two => Number::ONE - &chances.worths[START],
    };
    ensure(*probability == true_probability, "the probability is another")?;

    let winner_of_ending = check_ending(context, &chain.graph, ending)?;
    ensure(winner_of_ending == winner, "the other player wins in that way")?;

    let lead = chain.graph.follow(START, ending.lead())?;
    let Some(bottom) = chain.bottom_of[lead[lead.len() - 1]] else {
        return Err(Refusal::Failed("the play does not settle there"));
    };
    ensure(chances.winners[bottom] == winner, "the other player wins there")?;

    if !is_only_way {
        return Ok(());
    }
    let has_no_other_way = match ending {
        Ending::Decided { .. } | Ending::FirstWindowCloses { .. } | Ending::Overrun { .. } => {
            probability_of_walk(&chain.graph, &lead).as_ref() == Some(probability)
        }
        Ending::Keeps { .. } | Ending::Loop { .. } | Ending::Pays(_) => {
            let bottoms_won = chances.winners.iter().filter(|&&player| player == winner);
            bottoms_won.count() == 1
        }
    };
    ensure(has_no_other_way, "there are other ways")
}

/// The probability that a play passes through these nodes in turn. `None` if Player 2 draws a move
/// on the way.
fn probability_of_walk(graph: &PositionGraph, nodes: &[usize]) -> Option<Number> {
    let mut probability = Number::ONE;
    for ends in nodes.windows(2) {
        let node = &graph.nodes[ends[0]];
        if node.has_choice() {
            return None;
        }
        let step = node.steps.iter().find(|step| step.to == ends[1])?;
        probability *= node.probability(step);
    }
    Some(probability)
}

pub fn bad_luck(
    context: &Context,
    lead: &[VertexId],
    lap: &[VertexId],
    rolls: &[EdgeEnds],
) -> Result<(), Refusal> {
    let chain = context.best_play()?;
    let entry = chain.graph.end_of_lead(lead)?;
    let Some(bottom) = chain.bottom_of[entry] else {
        return Err(Refusal::Failed("the play can leave the lap for good"));
    };
    ensure(context.chances()?.winners[bottom] == Player::Two, "she wins there")?;

    let nodes = chain.graph.follow_lap(entry, lap)?;
    ensure_rolls(&chain.graph, &nodes, rolls)
}

pub fn every_way_loses(
    context: &Context,
    play: &[VertexId],
    rolls: &[EdgeEnds],
) -> Result<(), Refusal> {
    let graph = &context.best_play()?.graph;
    ensure(context.chances()?.worths[START].is_zero(), "she has a chance")?;

    let nodes = graph.follow(START, play)?;
    ensure_rolls(graph, &nodes, rolls)
}

/// Fails unless `rolls` lists exactly the rolls along these nodes, and there is at least one.
fn ensure_rolls(graph: &PositionGraph, nodes: &[usize], rolls: &[EdgeEnds]) -> Result<(), Refusal> {
    ensure(!rolls.is_empty(), "chance has no say")?;

    let mut found = FxHashSet::default();
    for ends in nodes.windows(2) {
        let from = &graph.nodes[ends[0]];
        if from.is_roll {
            found.insert((from.vertex(), graph.nodes[ends[1]].vertex()));
        }
    }
    ensure_edges(rolls, &found)
}

pub fn other_ends(context: &Context, edges: &[EdgeEnds]) -> Result<(), Refusal> {
    let bottoms = &context.best_play()?.bottoms;
    let winners = &context.chances()?.winners;
    ensure(!edges.is_empty(), "there are no other ends")?;

    // The listed edges must be made up of whole bottoms in which Player 1 loses.
    let listed: FxHashSet<_> = edges.iter().copied().collect();
    let mut found = FxHashSet::default();
    for (bottom, &winner) in bottoms.iter().zip(winners) {
        let bottom_edges = bottom.edges();
        if winner == Player::Two && bottom_edges.is_subset(&listed) {
            found.extend(bottom_edges);
        }
    }
    ensure_edges(edges, &found)
}
