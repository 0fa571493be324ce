//! The usual mistakes. Each is the right answer to another question, so the solver can tell where
//! it goes wrong.

use casement::internal::game::number::fraction;
use casement::internal::game::{Objective, Owner, Question};

use super::grid::GridGame;

/// In the games here, a window that she can close at all she can close within this many steps.
const AMPLE_WINDOW: u32 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mistake {
    HelpfulOpponent,
    NoChoice,
    FriendlyChance,
    HostileChance,
    EvenOdds,
    Greed,
    IgnoredWindow,
    StepTooMany,
    StepTooFew,
    StrictClosing,
    FromTheFirstStep,
    StrictMean,
    BoundedDebts,
}

impl Mistake {
    /// The game and question that whoever makes the mistake is really solving.
    pub fn distort(self, game: &GridGame, question: &Question) -> (GridGame, Question) {
        let handed = |from, to| {
            game.with_cells(|cell| cell.owner = if cell.owner == from { to } else { cell.owner })
        };
        let (mut game, mut question) = (game.clone(), question.clone());
        match self {
            Self::HelpfulOpponent => game = handed(Owner::Player2, Owner::Player1),
            Self::NoChoice => game = handed(Owner::Player1, Owner::Player2),
            Self::FriendlyChance => game = handed(Owner::Chance, Owner::Player1),
            Self::HostileChance => game = handed(Owner::Chance, Owner::Player2),
            Self::EvenOdds => game = game.with_cells(|cell| cell.odds = (1, 2)),
            Self::Greed => {
                for cell in game.cells.iter_mut().filter(|cell| cell.owner == Owner::Player1) {
                    cell.exits = vec![cell.exits[cell.greedy_exit()]];
                }
            }
            Self::IgnoredWindow if question.is_expected() => question.objective = Objective::Mean,
            Self::IgnoredWindow if question.objective == Objective::Fixed => {
                question.objective = Objective::Bounded
            }
            Self::IgnoredWindow => question.window = AMPLE_WINDOW,
            Self::StepTooMany => question.window += 1,
            Self::StepTooFew => question.window -= 1,
            // Payoffs are whole, so a short window or loop reaches this threshold exactly when its
            // sum is above 0.
            Self::StrictClosing | Self::StrictMean => {
                question.threshold = fraction(1, AMPLE_WINDOW.into())
            }
            Self::FromTheFirstStep => question.objective = Objective::Direct,
            Self::BoundedDebts => question.objective = Objective::Bounded,
        }
        (game, question)
    }

    /// As the subject of a sentence.
    pub fn words(self) -> &'static str {
        match self {
            Self::HelpfulOpponent => "counting on Player 2 to help",
            Self::NoChoice => "forgetting that Player 1 may choose",
            Self::FriendlyChance => "counting on chance to help",
            Self::HostileChance => "treating chance as an opponent",
            Self::EvenOdds => "taking every toss to be fair",
            Self::Greed => "always taking her highest payoff",
            Self::IgnoredWindow => "ignoring the window length",
            Self::StepTooMany => "allowing one step too many",
            Self::StepTooFew => "allowing one step too few",
            Self::StrictClosing => "forgetting that a sum of 0 closes a window",
            Self::FromTheFirstStep => "counting overruns that happen only early on",
            Self::StrictMean => "forgetting that a mean of exactly 0 is enough",
            Self::BoundedDebts => "asking her to keep windows short as well",
        }
    }
}
