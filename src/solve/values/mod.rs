//! Exact values, found one strongly connected component at a time from the bottom up.
//!
//! Each component is solved by strategy improvement. Player 1 can commit to a set of vertices in
//! which she secures a *prize*. Probabilities and expectations differ only in their prizes: a win
//! is a prize of 1.
//!
//! `plan` defines a component and Player 1's plan for it. `reply` finds what a plan is worth
//! against Player 2's best reply, and `improvement` improves it until it is optimal. Both look for
//! better moves by the one-step comparison in `step`.

mod improvement;
mod plan;
mod reply;
mod step;

use plan::{ComponentGame, ValuePlan};
pub use plan::{Prizes, SecuredPrize};
use step::Stepper;

use super::algorithms::Good;
use super::components::{ComponentWithExits, Components};
use super::linear::scalar::Scalar;
use super::observer::{Observer, WorkOnly};
use super::regions::{self, Regions};
use super::{Arena, VertexSet, mean};
use crate::game::{Game, Limit, Number, VertexId};

/// The winning probability at each of the arena's vertices. The regions settle 0 and 1. `game`
/// supplies the probabilities.
pub fn values(
    game: &Game,
    arena: &Arena,
    good: Good,
    regions: &Regions,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let zero_or_one =
        |vertex| if regions.almost_sure.contains(vertex) { Number::ONE } else { Number::ZERO };
    let open = (&regions.positive - &regions.almost_sure).iter().collect();
    let values = arena.vertices().map(zero_or_one).collect();

    // Staying at one vertex for ever is worth 0 or 1, so it is never best at an open vertex.
    let never_stays = |_| true;
    let prizes = prizes_for_winning(game, good);
    by_components(Stepper { game, arena }, &prizes, values, open, &never_stays, observer)
}

/// The expected prize at each of the arena's vertices. Prizes lie between 0 and 1.
pub fn expectations(
    game: &Game,
    arena: &Arena,
    prizes: &Prizes,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let values = vec![Number::ZERO; arena.size()];
    let open = arena.vertices().collect();
    let never_stays = |vertex| !arena.has_loop(vertex);
    by_components(Stepper { game, arena }, prizes, values, open, &never_stays, observer)
}

/// The result of [`values`] by strategy improvement alone: on the whole arena, without the regions,
/// and exactly throughout. Traces show this, and tests compare the two.
pub fn plain_values(
    game: &Game,
    arena: &Arena,
    good: Good,
    observer: &mut impl Observer,
) -> Result<Vec<Number>, Limit> {
    let prizes = prizes_for_winning(game, good);
    let whole = ComponentGame { game, arena, prizes: &prizes, exit_values: Vec::new() };
    whole.improve(&mut ValuePlan::new(&whole), observer)
}

/// A prize of 1 wherever Player 1 wins: surely, or for the mean payoff almost surely.
fn prizes_for_winning(
    game: &Game,
    good: Good,
) -> impl Fn(&Arena, &VertexSet, &mut WorkOnly) -> Result<Vec<SecuredPrize>, Limit> {
    move |arena, _, observer| {
        let won = match good {
            Good::Mean => mean::regions::almost_sure(game, arena, observer)?,
            Good::Window(_) | Good::Peak | Good::Target => regions::sure(arena, good, observer)?,
        };
        Ok(won.iter().map(|vertex| SecuredPrize { vertex, prize: Number::ONE }).collect())
    }
}

/// Fills in the `values` of the `open` vertices. A vertex at which best play `never_stays` needs no
/// plan if it is a component by itself.
fn by_components(
    stepper: Stepper,
    prizes: &Prizes,
    mut values: Vec<Number>,
    open: Vec<VertexId>,
    never_stays: &dyn Fn(VertexId) -> bool,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let Stepper { game, arena } = stepper;
    let mut done = arena.size() - open.len();
    let mut total_digits = 0;
    let mut places = vec![None; arena.size()];
    let mut components = Components::new(arena);
    components.split(&open);

    let mut members = open;
    while components.pop_into(&mut members) {
        let work_only = &mut WorkOnly(observer);
        match members[..] {
            [vertex] if never_stays(vertex) => {
                values[vertex.index()] = stepper.lone_value(&mut values, vertex, work_only)?;
            }
            _ => {
                let component = ComponentWithExits::new(arena, &members, &mut places);
                let solved = solve_component(game, &component, prizes, &values, work_only)?;
                for (vertex, value) in members.iter().zip(solved) {
                    values[vertex.index()] = value;
                }
            }
        }

        for vertex in &members {
            let digits = values[vertex.index()].digits();
            total_digits += 2 * digits;
            Limit::ValueDigits.check(digits)?;
            Limit::TotalDigits.check(total_digits)?;
            observer.worked(50 + digits)?;
        }
        done += members.len();
        observer.settled(done);
    }
    Ok(values)
}

/// The values in a component's own arena. Those of its exits are read from `known`.
fn solve_component(
    game: &Game,
    ComponentWithExits { arena, exits }: &ComponentWithExits,
    prizes: &Prizes,
    known: &[Number],
    observer: &mut WorkOnly,
) -> Result<Vec<Number>, Limit> {
    let exit_values: Vec<Number> = exits.iter().map(|exit| known[exit.index()].clone()).collect();
    let rough_exit_values = exit_values.iter().map(f64::of).collect();
    let rough = ComponentGame { game, arena, prizes, exit_values: rough_exit_values };
    let exact = ComponentGame { game, arena, prizes, exit_values };

    // Floating point only proposes the plan that the exact rounds start from. Any plan will do for
    // that.
    let mut plan = ValuePlan::new(&exact);
    rough.improve(&mut plan, observer)?;
    exact.improve(&mut plan, observer)
}
