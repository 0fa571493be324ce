//! The values in floats alone, with the moves that gave them. Nothing here is proved.

use super::plan::{ComponentGame, ValuePlan};
use super::step::Stepper;
use super::{Unsolved, by_components, prizes_for_winning};
use crate::game::{Game, Limit, Owner, VertexId};
use crate::solve::components::ComponentWithExits;
use crate::solve::observer::Observer;
use crate::solve::reduction::Reduction;
use crate::solve::regions::Regions;

/// What floating point makes of a game.
pub struct Estimate {
    /// For each of the arena's vertices, the probability that the game's own Player 1 wins.
    pub values: Vec<f64>,
    /// For the arena's Player 1, the move of her last plan. For its Player 2, his best reply to
    /// that plan. It is `None` at a committed vertex, and at one that needed no plan.
    pub moves: Vec<Option<VertexId>>,
}

/// Estimates the values that the arena's `regions` leave open.
pub fn estimate(
    game: &Game,
    reduction: &Reduction,
    regions: &Regions,
    observer: &mut dyn Observer,
) -> Result<Estimate, Limit> {
    let Reduction { arena, good, swapped, .. } = reduction;
    // In a swapped arena, the values are then the game's with their signs changed.
    let loss = if *swapped { -1.0 } else { 0.0 };
    let prizes = &prizes_for_winning(game, *good);
    let unsolved = Unsolved::between_regions(arena, regions, loss, loss + 1.0);

    let mut moves = vec![None; arena.size()];
    let stepper = Stepper { game, arena };
    let values = by_components(stepper, unsolved, observer, &mut |component, exits, observer| {
        let rough =
            ComponentGame { game, arena: &component.arena, prizes, exit_values: exits, loss };
        let mut plan = ValuePlan::new(&rough);
        plan.commit_player2_end_components(component, observer)?;
        rough.suggest(&mut plan, observer)?;
        let values = rough.improve(&mut plan, observer)?;
        record_moves(component, &plan, &mut moves);
        Ok(values)
    })?;
    Ok(Estimate { values: values.into_iter().map(f64::abs).collect(), moves })
}

/// Copies the moves of a component's plan to `moves`, which is for the whole arena.
fn record_moves(component: &ComponentWithExits, plan: &ValuePlan, moves: &mut [Option<VertexId>]) {
    let ComponentWithExits { arena, members, exits } = component;
    for (place, member) in arena.vertices().zip(*members) {
        if plan.commitments[place.index()].is_some() {
            continue;
        }
        let to = match arena.owner(place) {
            Owner::Player1 => plan.moves[place.index()].index(),
            Owner::Player2 => plan.reply[place.index()].index(),
            Owner::Chance => continue,
        };
        let successor = if to < members.len() { members[to] } else { exits[to - members.len()] };
        moves[member.index()] = Some(successor);
    }
}
