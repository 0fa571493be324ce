//! Exact values, by components from the bottom up. Probabilities and expectations differ only in
//! their prizes.

mod improvement;
mod reply;
mod step;

pub use improvement::Prizes;
use improvement::{Part, Plan};
use step::Stepper;

use super::algorithms::Good;
use super::components::{Components, with_exits};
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
    let settled =
        |vertex| if regions.almost_sure.contains(vertex) { Number::ONE } else { Number::ZERO };
    let open = (&regions.positive - &regions.almost_sure).iter().collect();
    let known = arena.vertices().map(settled).collect();
    by_components(Stepper { game, arena }, &wins(game, good), (known, open), &|_| true, observer)
}

/// The expected prize at each of the arena's vertices. Prizes lie between 0 and 1.
pub fn expectations(
    game: &Game,
    arena: &Arena,
    prizes: &Prizes,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let has_no_loop = |vertex| arena.successors(vertex).all(|to| to != vertex);
    let start = (vec![Number::ZERO; arena.size()], arena.vertices().collect());
    by_components(Stepper { game, arena }, prizes, start, &has_no_loop, observer)
}

/// A prize of 1 wherever she wins: surely, or for the mean payoff almost surely.
fn wins(
    game: &Game,
    good: Good,
) -> impl Fn(&Arena, &VertexSet, &mut WorkOnly) -> Result<Vec<(VertexId, Number)>, Limit> {
    move |arena, _, observer| {
        let won = match good {
            Good::Mean => mean::regions::almost_sure(game, arena, observer),
            Good::Window(_) | Good::Peak | Good::Target => regions::sure(arena, good, observer),
        };
        Ok(won?.iter().map(|vertex| (vertex, Number::ONE)).collect())
    }
}

/// Fills in the `values` of the `members`. One that `never_stays` needs no plan if it is a
/// component by itself.
fn by_components(
    stepper: Stepper,
    prizes: &Prizes,
    (mut values, mut members): (Vec<Number>, Vec<VertexId>),
    never_stays: &dyn Fn(VertexId) -> bool,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let Stepper { game, arena } = stepper;
    let (mut done, mut total_digits) = (arena.size() - members.len(), 0);
    let mut places = vec![None; arena.size()];
    let mut components = Components::new(arena);
    components.split(&members);
    while components.pop_into(&mut members) {
        match members[..] {
            [vertex] if never_stays(vertex) => {
                values[vertex.index()] =
                    stepper.lone_value(&mut values, vertex, &mut WorkOnly(observer))?
            }
            _ => {
                let (component, exits) = with_exits(arena, &members, &mut places);
                let exit_values: Vec<Number> =
                    exits.iter().map(|exit| values[exit.index()].clone()).collect();
                let solved = solve_component(
                    game,
                    &component,
                    prizes,
                    exit_values,
                    &mut WorkOnly(observer),
                )?;
                members
                    .iter()
                    .zip(solved)
                    .for_each(|(vertex, value)| values[vertex.index()] = value);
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

/// The same values by strategy improvement alone: on the whole arena, from nothing, and exactly
/// throughout.
pub fn plain_values(
    game: &Game,
    arena: &Arena,
    good: Good,
    observer: &mut impl Observer,
) -> Result<Vec<Number>, Limit> {
    let part = Part { game, arena, prizes: &wins(game, good), exit_values: Vec::new() };
    part.improve(&mut Plan::new(&part), observer)
}

fn solve_component(
    game: &Game,
    arena: &Arena,
    prizes: &Prizes,
    exit_values: Vec<Number>,
    observer: &mut WorkOnly,
) -> Result<Vec<Number>, Limit> {
    let rough =
        Part { game, arena, prizes, exit_values: exit_values.iter().map(f64::of).collect() };
    let exact = Part { game, arena, prizes, exit_values };
    let mut plan = Plan::new(&exact);
    // Floating point only proposes the plan that the exact rounds start from. Any plan will do for
    // that.
    rough.improve(&mut plan, observer)?;
    exact.improve(&mut plan, observer)
}
