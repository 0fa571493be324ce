//! The exercises that ask how long a window Player 1 needs.

use casement::internal::game::{Objective, plain_list};

use super::dice::Dice;
use super::drill::{Drill, Prose, game_text};
use super::grid::Shape;
use super::mistake::Mistake::{self, FromTheFirstStep, Greed, HelpfulOpponent, HostileChance};
use super::motif;
use super::search::search;
use super::solving::{she_wins, windowed};
use super::topic::DrillId;

pub(super) fn least_window(id: DrillId, dice: &mut Dice) -> Result<Drill, String> {
    let (vertices, chance, payoffs) = id.level.of([(4, (0, 0), 4), (6, (0, 0), 4), (6, (1, 2), 5)]);
    let mistakes: &[Mistake] = id.level.of([
        &[HelpfulOpponent],
        &[HelpfulOpponent, Greed, FromTheFirstStep],
        &[HostileChance, HelpfulOpponent],
    ]);
    // The answer is drawn before the game, so that no number is a good guess.
    let least = dice.pick(id.level.of([&[2, 3, 4], &[3, 4, 5], &[3, 4, 5]]));
    let shape = Shape { vertices, chance, payoffs, motifs: motif::late_loop(least) };
    let fixed = |window| windowed(Objective::Fixed, window);
    let (game, ()) = search(shape, dice, |game, demands| {
        demands.need(she_wins(game, &fixed(least))?)?;
        demands.need(!she_wins(game, &fixed(least - 1))?)?;
        for mistake in mistakes {
            let seems_enough = |window| {
                let (game, question) = mistake.distort(game, &fixed(window));
                she_wins(&game, &question)
            };
            demands.need(!seems_enough(least)? || seems_enough(least - 1)?)?;
        }
        Ok(())
    })?;
    let how = if chance.1 == 0 { "" } else { " [almost surely]" };
    let mut slips = plain_list(mistakes.iter().take(2).map(|mistake| mistake.words().to_owned()));
    slips[..1].make_ascii_uppercase();
    let prose = Prose {
        setting: vec!["From some point on, Player 1 wants every [window] to close within ℓ steps.".into()],
        question: format!("What is the least ℓ with which she wins{how} from $a$?"),
        hint: "Only the loops that a play ends up in count. Find the debt that he can make her carry longest there."
            .into(),
        answer: format!("The least is ℓ = {least}."),
        pitfalls: format!("{slips} {} another answer.", if mistakes.len() > 1 { "each give" } else { "gives" }),
    };
    Ok(Drill {
        id,
        game: game_text(id, shape, &game, &fixed(1)),
        task: "least-window a".into(),
        machine: None,
        prose,
    })
}
