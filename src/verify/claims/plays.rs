//! Builds the graph of all plays from the start in which one player, or both, follow their
//! machines.

use rustc_hash::FxHashMap;

use super::graph::{Graph, Node, Step};
use super::refusal::{Refusal, ensure};
use super::{Position, Setting, Spot, SpotWindow};
use crate::game::{Edge, Number, Objective, Owner, Player, Question};

const MOST_POSITIONS: usize = 100_000;
const MOST_STEPS: usize = 800_000;

/// Who follows a machine.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bound {
    /// Windows are not part of these positions, since he could open very many.
    Player1,
    Player2,
    Both,
}

/// The start is node 0.
pub fn all_plays<'a>(setting: &Setting<'a>, bound: Bound) -> Result<Graph<'a>, Refusal> {
    let (game, question) = (setting.solved.game, setting.solved.question);
    let hers = if bound == Bound::Player2 { None } else { setting.plan(Player::One) };
    let his = if bound == Bound::Player1 { None } else { setting.plan(Player::Two) };
    ensure(hers.is_some() || bound == Bound::Player2, "she has no machine")?;
    let he_draws = his.is_none() && bound != Bound::Player1;
    let counts_windows = question.objective.is_unfolded() && bound != Bound::Player1;

    let new_node = |position: Position| Node {
        winner: winner_at(question, &position.spot),
        is_roll: game.owner(position.spot.vertex) == Owner::Chance
            && game.edges_from(position.spot.vertex).len() > 1,
        position,
        steps: Vec::new(),
    };
    let memory = [hers, his].map(|plan| plan.map_or(0, |plan| plan.initial_state()));
    let start = Position { memory, ..Position::at(setting.start) };
    let mut ids = FxHashMap::from_iter([(start.clone(), 0)]);
    let mut nodes = vec![new_node(start)];
    let mut step_count = 0;
    for from in 0.. {
        let Some(node) = nodes.get(from) else { break };
        if node.winner.is_some() {
            continue;
        }
        let Position { spot, memory } = node.position.clone();
        let readings = [
            hers.map(|plan| plan.read(memory[0], spot.vertex)),
            his.map(|plan| plan.read(memory[1], spot.vertex)),
        ];
        let memory = readings.map(|reading| reading.map_or(0, |reading| reading.next_state));
        let mover = game.owner(spot.vertex).player();
        let reading = mover.and_then(|player| readings[player as usize]);
        for edge in game.edges_from(spot.vertex) {
            let is_taken = match reading {
                Some(reading) => reading.output == Some(edge.to),
                None if mover == Some(Player::Two) && he_draws => {
                    setting.solved.value(edge.to)? == setting.solved.value(edge.from)?
                }
                None => true,
            };
            if !is_taken {
                continue;
            }
            let window = if counts_windows {
                window_after(question, &spot.window, edge)
            } else {
                SpotWindow::None
            };
            let position = Position { spot: Spot { vertex: edge.to, window }, memory };
            let to = *ids.entry(position.clone()).or_insert(nodes.len());
            if to == nodes.len() {
                nodes.push(new_node(position));
            }
            nodes[from].steps.push(Step { to, edge });
            step_count += 1;
        }
        ensure(!nodes[from].steps.is_empty(), "a machine makes no legal move")?;
        if nodes.len() > MOST_POSITIONS || step_count > MOST_STEPS {
            return Err(Refusal::TooLarge);
        }
    }
    Ok(Graph { nodes })
}

/// Who has won a play that is at this position, whatever follows.
fn winner_at(question: &Question, spot: &Spot) -> Option<Player> {
    match spot.window {
        SpotWindow::Overrun => Some(Player::Two),
        SpotWindow::Closed => Some(Player::One),
        SpotWindow::None | SpotWindow::Open { .. } => {
            question.objective.winner_at(question.is_target(spot.vertex))
        }
    }
}

/// It is enough to follow the oldest open window, since every younger one closes no later.
fn window_after(question: &Question, before: &SpotWindow, edge: &Edge) -> SpotWindow {
    let (age, shortfall) = match before {
        SpotWindow::Open { age, shortfall } => {
            (age + 1, shortfall + &question.threshold - &edge.payoff)
        }
        _ => (1, &question.threshold - &edge.payoff),
    };
    if shortfall > Number::ZERO {
        if age < question.window {
            SpotWindow::Open { age, shortfall }
        } else {
            SpotWindow::Overrun
        }
    } else if question.objective == Objective::GoodWindow {
        SpotWindow::Closed
    } else {
        SpotWindow::None
    }
}
