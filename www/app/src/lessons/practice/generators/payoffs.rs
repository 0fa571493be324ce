//! The exercises on the plain mean payoff, and on expected payoffs.

use casement::internal::game::{Measure, Objective, Question};

use super::per_vertex::{Asked, PerVertexDrill, REGIONS_REQUEST};
use crate::lessons::practice::drill::Drill;
use crate::lessons::practice::mistake::Mistake::{
    BoundedDebts, EvenOdds, Greed, HelpfulOpponent, IgnoredWindow, StrictMean,
};
use crate::lessons::practice::motif;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::shape::{ChanceCount, GridShape};
use crate::lessons::practice::solving::window_question;
use crate::lessons::practice::topic::{DrillId, Level};
use crate::lessons::syntax::WinningSet;

pub(super) fn mean(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    const HINT_WITH_CHANCE: &str = "Where the play keeps coming back to a diamond, weigh each lap \
        by its probability. A run of bad luck does no lasting harm.";
    let question = Question { objective: Objective::Mean, ..Question::default() };
    let shape =
        |vertices, chance, motifs| GridShape { vertices, chance, largest_payoff: 3, motifs };

    let drill = match id.level {
        Level::One => PerVertexDrill {
            shape: shape(6, ChanceCount::NONE, motif::NONE),
            question,
            asked: Asked::winning(WinningSet::Sure),
            mistakes: &[StrictMean, Greed, HelpfulOpponent],
            request: "Mark the vertices from which she can force that.".into(),
            hint: "Neither player needs memory, so the play ends in a loop. Add up the payoffs of \
                   each loop that they can choose.",
        },
        Level::Two => PerVertexDrill {
            shape: shape(6, ChanceCount::between(1, 2), motif::NONE),
            question,
            asked: Asked::winning(WinningSet::AlmostSure),
            mistakes: &[BoundedDebts, HelpfulOpponent],
            request: "Mark the vertices from which she wins [almost surely], the sure ones \
                      included."
                .into(),
            hint: HINT_WITH_CHANCE,
        },
        Level::Three => PerVertexDrill {
            shape: shape(8, ChanceCount::between(2, 3), motif::FORK),
            question,
            asked: Asked::Region,
            mistakes: &[BoundedDebts, HelpfulOpponent],
            request: REGIONS_REQUEST.into(),
            hint: HINT_WITH_CHANCE,
        },
    };
    drill.generate(id, rng)
}

pub(super) fn expected(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let objective = level.select([Objective::Mean, Objective::Fixed, Objective::Fixed]);
    let drill = PerVertexDrill {
        shape: GridShape {
            vertices: level.select([6, 7, 8]),
            chance: ChanceCount::exactly(level.select([1, 1, 2])),
            largest_payoff: 3,
            motifs: level.select([motif::FORK, motif::GAMBLE, motif::GAMBLE]),
        },
        question: Question { measure: Measure::Expected, ..window_question(objective, 2) },
        asked: Asked::Value,
        mistakes: level.select([
            &[EvenOdds, HelpfulOpponent],
            &[IgnoredWindow, EvenOdds],
            &[IgnoredWindow, EvenOdds, HelpfulOpponent],
        ]),
        request: "Give her [expected payoff] from each vertex, when both play their best.".into(),
        hint: "First find what each loop pays if the play stays in it. Then a circle is worth its \
               best successor, a box its worst, and a diamond their weighted average.",
    };

    drill.generate_requiring(id, rng, |game, _, score| {
        let has_chance_on_cycle = game.ids().any(|vertex| game.is_chance_on_cycle(vertex));
        score.require(has_chance_on_cycle == (level == Level::Three))
    })
}
