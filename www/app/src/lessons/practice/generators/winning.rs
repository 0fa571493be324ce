//! The exercises on attractors, good windows, regions and values.

use casement::internal::game::{Objective, Owner, Question, VertexId};
use casement::internal::solve::Region;

use super::dice::Dice;
use super::drill::{Drill, vertex};
use super::grid::{GridGame, Shape, name};
use super::mistake::Mistake::*;
use super::motif;
use super::recipe::{Asked, REGIONS_REQUEST, Recipe, values_task};
use super::search::{Demands, Rejection};
use super::solving::{self, windowed};
use super::topic::{DrillId, Level};

fn reaching(shape: Shape, dice: &mut Dice) -> Question {
    let target = vec![VertexId::new(1 + dice.below(shape.vertices - 1))];
    Question { objective: Objective::Reach, target, ..Question::default() }
}

pub(super) fn attractors(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let (vertices, chance, rounds) = id.level.of([(6, (0, 0), 2), (6, (1, 2), 3), (9, (2, 2), 4)]);
    let shape = Shape { vertices, chance, payoffs: 0, motifs: motif::NONE };
    let question = reaching(shape, dice);
    let target = question.target[0].index();
    let kind = dice.pick(id.level.of([
        &["attractor"][..],
        &["attractor", "positive-attractor"],
        &["attractor", "positive-attractor", "trap"],
    ]));
    let goal = vertex(target);
    let (regions, mistakes, request, hint): (&[_], &[_], _, _) = match kind {
        "attractor" => (
            &[Region::Sure],
            if id.level == Level::One {
                &[HelpfulOpponent, NoChoice]
            } else {
                &[FriendlyChance, HelpfulOpponent, NoChoice]
            },
            format!("Mark her [attractor] of {goal}, with {goal} itself."),
            "Work back from the target. A circle joins if one of its edges leads into the set, and any other vertex if all do.",
        ),
        "positive-attractor" => (
            &[Region::Sure, Region::AlmostSure, Region::Positive],
            &[HostileChance, HelpfulOpponent, NoChoice],
            format!("Mark her [positive attractor] of {goal}, with {goal} itself."),
            "Work back from the target. A circle or a diamond joins if one of its edges leads into the set, and a box if all do.",
        ),
        _ => (
            &[Region::Lost],
            &[HostileChance, HelpfulOpponent, NoChoice],
            format!("Mark the largest [trap] for her that leaves out {goal}."),
            "Find her positive attractor of the target. The trap is all the rest.",
        ),
    };
    let task = format!("mark {kind} 1 {}", name(target));
    let recipe =
        Recipe { shape, question, asked: Asked::Set(regions), mistakes, task, request, hint };
    recipe.drill(id, dice, &|game, _, demands| {
        let (inside, taken) = attractor(game, target, kind != "attractor");
        demands.need_at_least(rounds, taken)?;
        // Some think that a box never joins.
        demands.need(
            game.choices(Owner::Player2).iter().any(|at| *at != target && inside.contains(at)),
        )
    })
}

/// Player 1's attractor, and how many rounds add to it.
fn attractor(game: &GridGame, target: usize, with_luck: bool) -> (Vec<usize>, usize) {
    let (mut inside, mut rounds) = (vec![target], 0);
    loop {
        let joins = |at: &usize| {
            let cell = &game.cells[*at];
            let mut leads_in = cell.exits.iter().map(|exit| inside.contains(&exit.to));
            let needs_one =
                cell.owner == Owner::Player1 || (with_luck && cell.owner == Owner::Chance);
            !inside.contains(at)
                && if needs_one { leads_in.any(|is| is) } else { leads_in.all(|is| is) }
        };
        let joining: Vec<_> = game.vertices().filter(joins).collect();
        if joining.is_empty() {
            return (inside, rounds);
        }
        inside.extend(joining);
        rounds += 1;
    }
}

pub(super) fn good_windows(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let (vertices, payoffs, window) = id.level.of([(5, 3, 2), (6, 3, 3), (8, 4, 4)]);
    let recipe = Recipe {
        shape: Shape::without_chance(vertices, payoffs),
        question: windowed(Objective::GoodWindow, window),
        asked: Asked::Set(&[Region::Sure]),
        mistakes: id.level.of([
            &[IgnoredWindow, StepTooFew, HelpfulOpponent],
            &[IgnoredWindow, StepTooFew, HelpfulOpponent, StrictClosing],
            &[IgnoredWindow, StepTooFew, HelpfulOpponent, Greed, StepTooMany],
        ]),
        task: "mark sure".into(),
        request: "Mark the vertices from which she can force that, whatever Player 2 does.".into(),
        hint: "Find the highest sum that she can force within one step, then within two, and so on. A window closes as soon as its sum is 0 or more.",
    };
    recipe.drill(id, dice, &|_, _, _| Ok(()))
}

pub(super) fn regions(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let shape = Shape {
        vertices: id.level.of([6, 7, 8]),
        chance: (2, 3),
        payoffs: id.level.of([0, 2, 3]),
        motifs: id.level.of([motif::DEAD_END, motif::late_loop(3), motif::late_loop(3)]),
    };
    let recipe = Recipe {
        shape,
        question: match id.level {
            Level::One => reaching(shape, dice),
            _ => windowed(Objective::Fixed, 2),
        },
        asked: Asked::Regions,
        mistakes: id.level.of([
            &[HelpfulOpponent],
            &[IgnoredWindow],
            &[IgnoredWindow, HelpfulOpponent],
        ]),
        task: "regions".into(),
        request: REGIONS_REQUEST.into(),
        hint: "First let Player 2 move for chance: where she still wins, she wins surely. Then ask where bad luck would have to last for ever.",
    };
    recipe.drill(id, dice, &need_deadline)
}

/// Where there is a window, its length must matter.
fn need_deadline(
    game: &GridGame,
    question: &Question,
    demands: &mut Demands,
) -> Result<(), Rejection> {
    let regions = |question| solving::regions(game, question);
    demands.need(
        !question.kind().has_window_length()
            || regions(question)? != regions(&IgnoredWindow.distort(game, question).1)?,
    )
}

pub(super) fn values(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let shape = Shape {
        vertices: id.level.of([7, 8, 8]),
        chance: (2, 2),
        payoffs: id.level.of([0, 2, 3]),
        motifs: id.level.of([motif::DEAD_END, motif::GAMBLE, motif::GAMBLE]),
    };
    let recipe = Recipe {
        shape,
        question: match id.level {
            Level::One => reaching(shape, dice),
            _ => windowed(Objective::Fixed, 2),
        },
        asked: Asked::Values,
        mistakes: id.level.of([
            &[EvenOdds],
            &[IgnoredWindow, EvenOdds],
            &[IgnoredWindow, EvenOdds, HelpfulOpponent],
        ]),
        task: values_task(shape),
        request:
            "Give the [value] of each vertex: her probability of winning when both play their best."
                .into(),
        hint: "Find the vertices worth 0 and 1 first. Then a circle is worth its best successor, a box its worst, and a diamond their weighted average.",
    };
    recipe.drill(id, dice, &|game, question, demands| {
        // Only at the last level must an equation be solved.
        let passed_once =
            |at: &usize| game.cells[*at].owner == Owner::Chance && !game.returns_to_chance(*at);
        demands
            .need_at_least(id.level.of([2, 2, 0]), game.vertices().filter(passed_once).count())?;
        need_deadline(game, question, demands)?;
        let regions = solving::regions(game, question)?;
        let open: Vec<_> = game.vertices().filter(|&at| regions[at] == Region::Positive).collect();
        demands.need_at_least(3, open.len())?;
        demands
            .need(open.iter().any(|&at| {
                game.cells[at].owner != Owner::Chance && game.cells[at].exits.len() > 1
            }))?;
        demands.need(id.level < Level::Three || open.iter().any(|&at| game.returns_to_chance(at)))
    })
}
