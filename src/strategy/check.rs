//! What a machine guarantees, and how best to play against it. Neither depends on how the machine
//! was made.

use serde::{Deserialize, Serialize};

use super::machine::Response;
use super::product::{Pairs, Product};
use super::{Machine, MoveReason, State, StateId, Strategy, StrategyError, Values, optimal};
use crate::game::{Game, Limit, Number, Player, Question, VertexId};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Check {
    pub player: Player,
    /// In the order of the game's vertices.
    pub vertices: Vec<VertexCheck>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct VertexCheck {
    pub value: Number,
    /// Player 1's winning probability, or her expected payoff, when the machine meets the best
    /// reply.
    pub guaranteed: Number,
    /// Whether Player 1 can win surely in the game.
    pub sure: bool,
    /// Whether she wins surely with her machine, or can against his.
    pub sure_with_machine: bool,
}

impl VertexCheck {
    /// How much the machine gives away.
    pub fn shortfall(&self) -> Number {
        (&self.value - &self.guaranteed).max(&self.guaranteed - &self.value)
    }
}

impl Check {
    pub fn is_optimal(&self) -> bool {
        self.vertices.iter().all(|vertex| vertex.value == vertex.guaranteed)
    }

    /// The first of the vertices at which the machine gives most away.
    pub fn weakest(&self) -> Option<VertexId> {
        let shortfalls = self.vertices.iter().map(VertexCheck::shortfall).enumerate().rev();
        let (index, shortfall) = shortfalls.max_by(|(_, one), (_, other)| one.cmp(other))?;
        (shortfall > Number::ZERO).then(|| VertexId::new(index))
    }
}

/// Solves the product of the game and the machine, in which the machine's player has no choice
/// left.
pub fn check(game: &Game, question: &Question, machine: &Machine) -> Result<Check, StrategyError> {
    check_against(game, question, machine, &|| Values::solve(game, question))
}

/// For a caller that may have the game's own values already.
pub(super) fn check_against(
    game: &Game,
    question: &Question,
    machine: &Machine,
    values: &dyn Fn() -> Result<Values, StrategyError>,
) -> Result<Check, StrategyError> {
    let product = Product::new(game, question, machine)?;
    let (free, bound) = (values()?, Values::solve(&product.game, &product.question)?);
    let compare = |vertex: VertexId| {
        let start = product.pairs.find(machine.initial, vertex);
        VertexCheck {
            value: free.of(vertex).clone(),
            guaranteed: bound.of(start).clone(),
            sure: free.is_sure(vertex),
            sure_with_machine: bound.is_sure(start),
        }
    };
    Ok(Check { player: machine.player, vertices: game.vertices().map(compare).collect() })
}

/// The opponent's best reply to a machine: the optimal strategy of the product, played in the game.
pub fn exploit(
    game: &Game,
    question: &Question,
    machine: &Machine,
) -> Result<Strategy, StrategyError> {
    let product = Product::new(game, question, machine)?;
    Ok(match optimal(&product.game, &product.question, machine.player.opponent())? {
        Strategy::Machine(reply) => Strategy::Machine(watching(game, &product.pairs, &reply)?),
        Strategy::Phases(phases) => Strategy::Phases(phases.watching(product.pairs)),
        Strategy::Coins(_) | Strategy::Recovering(_) => {
            unreachable!("a construction is a machine, or has phases")
        }
    })
}

/// A machine of the game that runs the watched machine alongside `reply`, a machine of the product.
fn watching(game: &Game, pairs: &Pairs, reply: &Machine) -> Result<Machine, Limit> {
    let watched = pairs.machine();
    let respond = |&(theirs, own): &(StateId, StateId), vertex| {
        let pair = pairs.find(theirs, vertex);
        let transition = reply.transition_or_afresh(own, pair);
        let choice =
            transition.output.map(|to| (pairs.transition(to).vertex, Some(MoveReason::Exploit)));
        Response { next: (pairs.transition(pair).next, transition.next), choice, reset: false }
    };
    let mut count = 0;
    let describe = |&(theirs, _): &(StateId, StateId)| {
        count += 1;
        let (opponent, theirs) = (watched.player.label(), &watched.state(theirs).name);
        State::new(
            count,
            format!(
                "Knows that {opponent}'s machine is in state {theirs}, and how far its own plan has got."
            ),
        )
    };
    Machine::explore(game, reply.player, (watched.initial, reply.initial), respond, describe)
}
