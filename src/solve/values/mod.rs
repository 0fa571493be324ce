//! Exact values, found one strongly connected component at a time from the bottom up.
//!
//! Each component is solved by strategy improvement. Player 1 can commit to a set of vertices in
//! which she secures a *prize*. Probabilities and expectations differ only in their prizes: a win
//! is a prize of 1.
//!
//! `plan` defines a component and Player 1's plan for it. `reply` finds what a plan is worth
//! against Player 2's best reply, and `improvement` improves it until it is optimal. Both look for
//! better moves by the one-step comparison in `step`. In a large component, `value_iteration`
//! suggests the first plan. `estimate` stops at the values in floats, for `bounds`.

mod estimate;
mod improvement;
mod plan;
mod reply;
mod step;
mod value_iteration;

pub use estimate::{Estimate, estimate};
use plan::{ComponentGame, ValuePlan};
pub use plan::{Prizes, SecuredPrize};
use step::Stepper;

use super::algorithms::Good;
use super::components::{ComponentWithExits, Components};
use super::linear::scalar::Scalar;
use super::observer::{COSTLY_DIGITS, Observer, WorkOnly};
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
    let prizes = prizes_for_winning(game, good);
    let unsolved = Unsolved::between_regions(arena, regions, Number::ZERO, Number::ONE);
    by_components(Stepper { game, arena }, unsolved, observer, &mut |component, exits, observer| {
        let exact = ComponentGame::exact(game, &component.arena, &prizes, exits);
        let mut plan = ValuePlan::new(&exact);
        plan.commit_player2_end_components(component, observer)?;
        solve_component(&exact, plan, observer)
    })
}

/// The expected prize at each of the arena's vertices. Prizes lie between 0 and 1.
pub fn expectations(
    game: &Game,
    arena: &Arena,
    prizes: &Prizes,
    observer: &mut dyn Observer,
) -> Result<Vec<Number>, Limit> {
    let unsolved = Unsolved {
        values: vec![Number::ZERO; arena.size()],
        open: arena.vertices().collect(),
        may_stay_at_loop: true,
    };
    by_components(Stepper { game, arena }, unsolved, observer, &mut |component, exits, observer| {
        let exact = ComponentGame::exact(game, &component.arena, prizes, exits);
        solve_component(&exact, ValuePlan::new(&exact), observer)
    })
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
    let whole = ComponentGame::exact(game, arena, &prizes, Vec::new());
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

/// An arena's values, of which some are still to be found.
struct Unsolved<V> {
    values: Vec<V>,
    /// The vertices whose entries in `values` mean nothing yet.
    open: Vec<VertexId>,
    /// Whether it can be best to stay at one vertex for ever.
    may_stay_at_loop: bool,
}

impl<V: Scalar> Unsolved<V> {
    /// The probabilities that the regions leave open. Staying at one vertex for ever is a `loss` or
    /// a `win`, so it is never best at an open vertex.
    fn between_regions(arena: &Arena, regions: &Regions, loss: V, win: V) -> Self {
        let known = |vertex| if regions.almost_sure.contains(vertex) { &win } else { &loss };
        Self {
            values: arena.vertices().map(known).cloned().collect(),
            open: (&regions.positive - &regions.almost_sure).iter().collect(),
            may_stay_at_loop: false,
        }
    }
}

/// Finds the values in a component's own arena, given those of its exits.
type SolveComponent<'a, V> =
    dyn FnMut(&ComponentWithExits, Vec<V>, &mut WorkOnly) -> Result<Vec<V>, Limit> + 'a;

/// Finds the open values, from the bottom component up.
fn by_components<V: Scalar>(
    stepper: Stepper,
    unsolved: Unsolved<V>,
    observer: &mut dyn Observer,
    solve_component: &mut SolveComponent<V>,
) -> Result<Vec<V>, Limit> {
    let arena = stepper.arena;
    let Unsolved { mut values, open, may_stay_at_loop } = unsolved;
    let mut done = arena.size() - open.len();
    let mut total_digits = 0;
    let mut places = vec![None; arena.size()];
    let mut components = Components::new(arena);
    components.split(&open);

    let mut members = open;
    while components.pop_into(&mut members) {
        let work_only = &mut WorkOnly(observer);
        match members[..] {
            [vertex] if !(may_stay_at_loop && arena.has_loop(vertex)) => {
                values[vertex.index()] = stepper.lone_value(&mut values, vertex, work_only)?;
            }
            _ => {
                let component = ComponentWithExits::new(arena, &mut members, &mut places);
                let exit_values = component.exits.iter().map(|exit| values[exit.index()].clone());
                let solved = solve_component(&component, exit_values.collect(), work_only)?;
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
            if digits >= COSTLY_DIGITS {
                observer.met_costly_fractions();
            }
        }
        done += members.len();
        observer.settled(done);
    }
    Ok(values)
}

/// The exact values in a component's own arena.
fn solve_component(
    exact: &ComponentGame<Number>,
    mut plan: ValuePlan,
    observer: &mut WorkOnly,
) -> Result<Vec<Number>, Limit> {
    let ComponentGame { game, arena, prizes, .. } = *exact;
    let exit_values = exact.exit_values.iter().map(f64::of).collect();
    let rough = ComponentGame { game, arena, prizes, exit_values, loss: 0.0 };

    // Floating point only proposes the plan that the exact rounds start from. Any plan will do for
    // that.
    rough.suggest(&mut plan, observer)?;
    rough.improve(&mut plan, observer)?;
    exact.improve(&mut plan, observer)
}
