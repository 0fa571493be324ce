//! The exercises on the plain mean payoff, and on expected payoffs.

use casement::internal::game::{Measure, Objective, Question};
use casement::internal::solve::Region;

use super::dice::Dice;
use super::drill::Drill;
use super::grid::Shape;
use super::mistake::Mistake::*;
use super::motif;
use super::recipe::{Asked, REGIONS_REQUEST, Recipe, values_task};
use super::solving::windowed;
use super::topic::{DrillId, Level};

pub(super) fn mean(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let (chance, motifs) =
        id.level.of([((0, 0), motif::NONE), ((1, 2), motif::NONE), ((2, 3), motif::FORK)]);
    let (asked, task, request) = id.level.of([
        (
            Asked::Set(&[Region::Sure]),
            "mark sure",
            "Mark the vertices from which she can force that.",
        ),
        (
            Asked::Set(&[Region::Sure, Region::AlmostSure]),
            "mark almost-sure",
            "Mark the vertices from which she wins [almost surely], the sure ones included.",
        ),
        (Asked::Regions, "regions", REGIONS_REQUEST),
    ]);
    let recipe = Recipe {
        shape: Shape { vertices: id.level.of([6, 6, 8]), chance, payoffs: 3, motifs },
        question: Question { objective: Objective::Mean, ..Question::default() },
        asked,
        mistakes: if id.level == Level::One {
            &[StrictMean, Greed, HelpfulOpponent]
        } else {
            &[BoundedDebts, HelpfulOpponent]
        },
        task: task.into(),
        request: request.into(),
        hint: if id.level == Level::One {
            "Neither player needs memory, so the play ends in a loop. Add up the payoffs of each loop that they can choose."
        } else {
            "Where the play keeps coming back to a diamond, weigh each lap by its probability. A run of bad luck does no lasting harm."
        },
    };
    recipe.drill(id, dice, &|_, _, _| Ok(()))
}

pub(super) fn expected(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let (vertices, chance, motifs) = id.level.of([
        (6, (1, 1), motif::FORK),
        (7, (1, 1), motif::GAMBLE),
        (8, (2, 2), motif::GAMBLE),
    ]);
    let shape = Shape { vertices, chance, payoffs: 3, motifs };
    let objective = id.level.of([Objective::Mean, Objective::Fixed, Objective::Fixed]);
    let recipe = Recipe {
        shape,
        question: Question { measure: Measure::Expected, ..windowed(objective, 2) },
        asked: Asked::Values,
        mistakes: id.level.of([
            &[EvenOdds, HelpfulOpponent],
            &[IgnoredWindow, EvenOdds],
            &[IgnoredWindow, EvenOdds, HelpfulOpponent],
        ]),
        task: values_task(shape),
        request: "Give her [expected payoff] from each vertex, when both play their best.".into(),
        hint: "First find what each loop pays if the play stays in it. Then a circle is worth its best successor, a box its worst, and a diamond their weighted average.",
    };
    recipe.drill(id, dice, &|game, _, demands| {
        let returns = game.vertices().any(|at| game.returns_to_chance(at));
        demands.need(returns == (id.level == Level::Three))
    })
}
