//! What the export dialog offers to put in a file of each format: the game, its answers, or a
//! machine.

use casement::internal::game::Player;

use super::export::{ExportFormat, Subject};
use crate::model::context::Context;

/// Something that can be exported.
#[derive(Clone, PartialEq)]
pub struct ExportChoice {
    pub(super) subject: Subject,
    /// What the dialog calls it.
    pub words: String,
    /// The file's name, less its extension.
    pub stem: String,
}

impl ExportChoice {
    /// `suffix` follows the game's name in the file's name.
    fn new(subject: Subject, words: &str, suffix: &str, context: &Context) -> Self {
        let stem = context.documents.content().file_stem() + suffix;
        Self { subject, words: words.into(), stem }
    }

    fn reveals_answers(&self) -> bool {
        !matches!(self.subject, Subject::Game | Subject::OwnMachine(_))
    }
}

/// What can be exported in `format`, the likeliest first.
pub fn subjects(format: ExportFormat, context: &Context) -> Vec<ExportChoice> {
    let game = || ExportChoice::new(Subject::Game, "The game alone", "", context);
    let answers = |words| ExportChoice::new(Subject::Answers, words, "-answers", context);

    let mut choices = match format {
        ExportFormat::Dot | ExportFormat::Prism => vec![game()],
        ExportFormat::Csv => vec![answers("The answers")],
        ExportFormat::Json => [vec![answers("The answers")], machines(context)].concat(),
        ExportFormat::Tikz | ExportFormat::Svg | ExportFormat::Png => {
            let with_answers = answers("The game with its answers");
            let words = "The game with its answers and optimal moves";
            let with_moves = ExportChoice::new(Subject::AnswersAndMoves, words, "-moves", context);
            // The first choice matches the canvas, where an unfinished game has no answers.
            let figures = if context.game.input.is_none() {
                vec![game(), with_answers, with_moves]
            } else {
                vec![with_answers, with_moves, game()]
            };
            [figures, machines(context)].concat()
        }
    };

    // The dialog shows what it would write, so hidden answers are not on offer.
    if context.view.hidden {
        choices.retain(|choice| !choice.reveals_answers());
    }
    choices
}

/// Each player's optimal machines, and then the user's own.
fn machines(context: &Context) -> Vec<ExportChoice> {
    let mut choices = Vec::new();
    for (player, number) in [(Player::One, 1), (Player::Two, 2)] {
        let words = format!("Player {number}’s optimal machine");
        let suffix = format!("-player-{number}");
        choices.push(ExportChoice::new(Subject::SmallestMachine(player), &words, &suffix, context));

        let words = format!("{words}, as constructed");
        let suffix = format!("{suffix}-construction");
        choices.push(ExportChoice::new(Subject::Construction(player), &words, &suffix, context));
    }
    for file in context.documents.content().machines.iter() {
        let subject = Subject::OwnMachine(file.clone());
        let words = format!("Your machine for Player {}", file.player);
        let suffix = format!("-own-{}", file.player);
        choices.push(ExportChoice::new(subject, &words, &suffix, context));
    }
    choices
}
