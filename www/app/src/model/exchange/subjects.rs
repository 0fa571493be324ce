//! What the export dialog offers to put in a file of each format: what the tab shows, the game, its
//! answers, or a machine.

use casement::internal::game::Player;

use super::export::{ExportFormat, Subject};
use super::figures::{OfferedFigure, ScreenFigure};
use crate::model::context::Context;

/// Something that can be exported.
#[derive(Clone, PartialEq)]
pub struct ExportChoice {
    pub(super) subject: Subject,
    /// What is drawn on and beside the game.
    pub(super) figure: Option<ScreenFigure>,
    /// What follows the game's name in the file's name. No two choices have the same.
    pub(super) suffix: String,
    /// What the dialog calls it.
    pub words: String,
    /// The file's name, less its extension.
    pub stem: String,
}

impl ExportChoice {
    fn new(subject: Subject, words: &str, suffix: &str, context: &Context) -> Self {
        let stem = context.documents.content().file_stem() + suffix;
        Self { subject, figure: None, suffix: suffix.into(), words: words.into(), stem }
    }

    /// The game has its answers if the canvas has them, or would once the figure is in view.
    fn of_figure(figure: ScreenFigure, context: &Context) -> Self {
        let has_answers = !context.view.hidden && !matches!(figure, ScreenFigure::Step(_));
        let subject = if has_answers { Subject::Answers } else { Subject::Game };
        let kind = figure.kind();
        Self { figure: Some(figure), ..Self::new(subject, kind.words(), kind.suffix(), context) }
    }

    /// Whether something stands beside the game, and could be exported without it.
    pub fn has_panels(&self) -> bool {
        self.figure.is_some()
    }

    fn reveals_answers(&self) -> bool {
        !matches!(self.subject, Subject::Game | Subject::OwnMachine(_))
    }
}

/// What can be exported in `format`, the likeliest first. `offered` is what the tab shows.
pub fn subjects(
    format: ExportFormat,
    offered: Vec<OfferedFigure>,
    context: &Context,
) -> Vec<ExportChoice> {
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
            let mut figures = if context.game.input.is_none() {
                vec![game(), with_answers, with_moves]
            } else {
                vec![with_answers, with_moves, game()]
            };
            let mut in_view = Vec::new();
            for OfferedFigure { figure, is_in_view } in offered {
                let list = if is_in_view { &mut in_view } else { &mut figures };
                list.push(ExportChoice::of_figure(figure, context));
            }
            [in_view, figures, machines(context)].concat()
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
