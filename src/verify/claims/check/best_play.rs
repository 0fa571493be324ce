//! Claims about who wins in best play, and with what probability.

use rustc_hash::FxHashSet;

use super::endings::ending;
use crate::game::{Number, Owner, Player, VertexId};
use crate::verify::claims::context::{Context, ensure_edges};
use crate::verify::claims::graph::Graph;
use crate::verify::claims::refusal::{Refusal, ensure};
use crate::verify::claims::{Branch, EdgeEnds, Ending, Spot, SpotWindow};

pub fn gamble(
    context: &Context,
    at: &Spot,
    branches: &[Branch],
    worth: &Number,
) -> Result<(), Refusal> {
    let solved = context.solved();
    solved.answer(at.vertex)?;
    ensure(solved.game.owner(at.vertex) == Owner::Chance, "chance does not move there")?;
    let probability = |to| Ok(solved.edge(at.vertex, to)?.probability.clone().unwrap_or_default());
    let mut true_branches = Vec::new();
    let true_worth = if solved.question.objective.is_unfolded() {
        let (nodes, worths) = (&context.best_play()?.graph.nodes, &context.chances()?.worths);
        let node = nodes.iter().position(|node| node.position.spot == *at);
        let node = node.ok_or(Refusal::Failed("best play does not come to the position"))?;
        for step in &nodes[node].steps {
            let to = nodes[step.to].position.spot.clone();
            true_branches.push(Branch {
                probability: probability(to.vertex)?,
                to,
                worth: worths[step.to].clone(),
            });
        }
        &worths[node]
    } else {
        ensure(at.window == SpotWindow::None, "the window does not count")?;
        for edge in solved.game.edges_from(at.vertex) {
            let to = Spot { vertex: edge.to, window: SpotWindow::None };
            true_branches.push(Branch {
                to,
                probability: probability(edge.to)?,
                worth: solved.value(edge.to)?.clone(),
            });
        }
        solved.value(at.vertex)?
    };
    ensure(branches == true_branches, "the branches are others")?;
    let average =
        branches.iter().fold(Number::ZERO, |sum, branch| sum + &branch.probability * &branch.worth);
    ensure(worth == true_worth && *worth == average, "the worth is another")
}

pub fn outcome(
    context: &Context,
    winner: Player,
    probability: &Number,
    claimed: &Ending,
    is_only_way: bool,
) -> Result<(), Refusal> {
    let (chain, chances) = (context.best_play()?, context.chances()?);
    let hers = &chances.worths[0];
    let true_probability = if winner == Player::One { hers.clone() } else { Number::ONE - hers };
    ensure(*probability == true_probability, "the probability is another")?;

    ensure(ending(context, &chain.graph, claimed)? == winner, "the other player wins in that way")?;
    let nodes = chain.graph.follow(0, claimed.lead())?;
    let bottom = chain.bottom_of[nodes[nodes.len() - 1]]
        .ok_or(Refusal::Failed("the play does not settle there"))?;
    ensure(chances.winners[bottom] == winner, "the other player wins there")?;
    if !is_only_way {
        return Ok(());
    }
    let is_only = match claimed {
        Ending::Decided { .. } | Ending::FirstWindowCloses { .. } | Ending::Overrun { .. } => {
            probability_of_walk(&chain.graph, &nodes).as_ref() == Some(probability)
        }
        Ending::Keeps { .. } | Ending::Loop { .. } | Ending::Pays(_) => {
            chances.winners.iter().filter(|&&each| each == winner).count() == 1
        }
    };
    ensure(is_only, "there are other ways")
}

/// None if Player 2 draws a move on the way.
fn probability_of_walk(graph: &Graph, nodes: &[usize]) -> Option<Number> {
    let mut probability = Number::ONE;
    for ends in nodes.windows(2) {
        let node = &graph.nodes[ends[0]];
        if !node.is_roll && node.steps.len() > 1 {
            return None;
        }
        probability *= node.probability(node.steps.iter().find(|step| step.to == ends[1])?);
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
    let entry = chain.graph.end_of(0, lead)?;
    let bottom =
        chain.bottom_of[entry].ok_or(Refusal::Failed("the play can leave the lap for good"))?;
    ensure(context.chances()?.winners[bottom] == Player::Two, "she wins there")?;
    ensure_rolls(&chain.graph, &chain.graph.follow_lap(entry, lap)?, rolls)
}

pub fn every_way_loses(
    context: &Context,
    play: &[VertexId],
    rolls: &[EdgeEnds],
) -> Result<(), Refusal> {
    let graph = &context.best_play()?.graph;
    ensure(context.chances()?.worths[0].is_zero(), "she has a chance")?;
    ensure_rolls(graph, &graph.follow(0, play)?, rolls)
}

fn ensure_rolls(graph: &Graph, walk: &[usize], rolls: &[EdgeEnds]) -> Result<(), Refusal> {
    let steps = walk.windows(2).map(|ends| (&graph.nodes[ends[0]], &graph.nodes[ends[1]]));
    let found = steps
        .filter(|(from, _)| from.is_roll)
        .map(|(from, to)| (from.vertex(), to.vertex()))
        .collect();
    ensure(!rolls.is_empty(), "chance has no say")?;
    ensure_edges(rolls, &found)
}

pub fn other_ends(context: &Context, edges: &[EdgeEnds]) -> Result<(), Refusal> {
    let listed: FxHashSet<_> = edges.iter().copied().collect();
    let mut found = FxHashSet::default();
    for (bottom, &winner) in context.best_play()?.bottoms.iter().zip(&context.chances()?.winners) {
        let own = bottom.edges();
        if winner == Player::Two && own.is_subset(&listed) {
            found.extend(own);
        }
    }
    ensure(!edges.is_empty(), "there are no other ends")?;
    ensure_edges(edges, &found)
}
