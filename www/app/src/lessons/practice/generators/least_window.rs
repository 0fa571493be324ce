//! The exercises that ask how long a window Player 1 needs.

use casement::internal::game::{Objective, Question, plain_list};

use crate::lessons::practice::drill::{Drill, DrillProse, game_text};
use crate::lessons::practice::grid::{GridGame, vertex_name};
use crate::lessons::practice::mistake::Mistake::{
    self, FromTheFirstStep, Greed, HelpfulOpponent, HostileChance,
};
use crate::lessons::practice::motif;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::search::{Rejection, Score, search};
use crate::lessons::practice::shape::{ChanceCount, GridShape};
use crate::lessons::practice::solving::{she_wins, window_question};
use crate::lessons::practice::topic::DrillId;
use crate::lessons::syntax::Task;

const SETTING: &str = "From some point on, Player 1 wants every [window] to close within ℓ steps.";
const HINT: &str = "Only the loops that a play ends up in count. Find the debt that Player 2 can \
    make Player 1 carry longest there.";

pub(super) fn least_window(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let mistakes: &[Mistake] = level.select([
        &[HelpfulOpponent],
        &[HelpfulOpponent, Greed, FromTheFirstStep],
        &[HostileChance, HelpfulOpponent],
    ]);

    // The answer is drawn before the game, so that no number is a good guess.
    let least = rng.pick(level.select([&[2, 3, 4], &[3, 4, 5], &[3, 4, 5]]));
    let shape = GridShape {
        vertices: level.select([4, 6, 6]),
        chance: level.select([ChanceCount::NONE, ChanceCount::NONE, ChanceCount::between(1, 2)]),
        largest_payoff: level.select([4, 4, 5]),
        motifs: motif::slow_loop(least),
    };
    let game = search(shape, rng, |game, score| examine(game, least, mistakes, score))?.game;

    let how = if shape.chance == ChanceCount::NONE { "" } else { " [almost surely]" };
    let prose = DrillProse {
        setting: vec![SETTING.into()],
        question: format!("What is the least ℓ with which she wins{how} from $a$?"),
        hint: HINT.into(),
        answer: format!("The least is ℓ = {least}."),
        pitfalls: pitfalls(mistakes),
    };
    let game = game_text(id, shape, &game, &fixed(1));
    Ok(Drill { id, game, task: Task::LeastWindow(vertex_name(0)), machine: None, prose })
}

fn fixed(window: u32) -> Question {
    window_question(Objective::Fixed, window)
}

/// Requires that the least winning window is `least`, and that no mistake gives that answer.
fn examine(
    game: &GridGame,
    least: u32,
    mistakes: &[Mistake],
    score: &mut Score,
) -> Result<(), Rejection> {
    score.require(she_wins(game, &fixed(least))?)?;
    score.require(!she_wins(game, &fixed(least - 1))?)?;

    for mistake in mistakes {
        let seems_enough = |window| {
            let misread = mistake.misread(game, &fixed(window));
            she_wins(&misread.game, &misread.question)
        };
        let seems_least = seems_enough(least)? && !seems_enough(least - 1)?;
        score.require(!seems_least)?;
    }
    Ok(())
}

/// Names the first two mistakes.
fn pitfalls(mistakes: &[Mistake]) -> String {
    let mut subject = plain_list(mistakes.iter().take(2).map(|mistake| mistake.words()));
    subject[..1].make_ascii_uppercase();
    let verb = if mistakes.len() > 1 { "each give" } else { "gives" };
    format!("{subject} {verb} another answer.")
}
