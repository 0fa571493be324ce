//! The arguments that every command takes: the game, and options that change its question.
//!
//! The doc comments on the fields are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ValueHint};

use super::value_parsers;
use crate::api::overrides::Overrides;
use crate::format::{ImportOptions, LabelReading};
use crate::game::{Measure, Objective, TypedNumber};

#[derive(Args)]
#[command(next_help_heading = "The question, in place of the file's")]
pub struct GameArguments {
    /// A .game or DOT file, a PRISM model or its .tra file, a link, or - for standard input
    #[arg(value_hint = ValueHint::FilePath, help_heading = None)]
    pub file: PathBuf,
    /// What Player 1 wants
    #[arg(long, value_parser = value_parsers::objective(), ignore_case = true)]
    objective: Option<Objective>,
    /// Whether she maximises her probability of winning, or her expected payoff
    #[arg(long, value_parser = value_parsers::measure(), ignore_case = true)]
    measure: Option<Measure>,
    /// The steps within which a window must close
    #[arg(
        long,
        value_name = "STEPS",
        allow_negative_numbers = true,
        value_parser = value_parsers::window
    )]
    window: Option<u32>,
    /// The mean payoff that a window or the play must reach, such as -1/2
    #[arg(
        long,
        value_name = "NUMBER",
        allow_hyphen_values = true,
        value_parser = value_parsers::threshold
    )]
    threshold: Option<TypedNumber>,
    /// The target's vertices, or a PRISM model's labels, such as a,b
    #[arg(long, value_name = "NAMES")]
    target: Option<Vec<String>>,
    /// Let Player 2 play chance
    #[arg(long)]
    pub adversarial: bool,
    /// The players who make up Player 1, by name or numbered from 0 [default: 0, or all under a
    /// property]
    #[arg(long, value_name = "PLAYERS", value_delimiter = ',', help_heading = "PRISM models")]
    coalition: Vec<String>,
    /// The reward structure that gives the payoffs [default: the first]
    #[arg(long, value_name = "NAME", help_heading = "PRISM models")]
    rewards: Option<String>,
    /// The constants that the model leaves open, such as N=3,p=0.25
    #[arg(
        long = "const",
        value_name = "NAME=VALUE",
        value_delimiter = ',',
        value_parser = value_parsers::constant,
        help_heading = "PRISM models"
    )]
    constants: Vec<(String, String)>,
    /// The question as a property, such as 'Pmin=? [ F "done" ]'
    #[arg(
        long,
        value_name = "TEXT",
        conflicts_with_all = ["objective", "measure", "target"],
        help_heading = "PRISM models"
    )]
    property: Option<String>,
    /// The window in the model's steps, which is --window 2N
    #[arg(
        long,
        value_name = "N",
        conflicts_with = "window",
        allow_negative_numbers = true,
        value_parser = value_parsers::window,
        help_heading = "PRISM models"
    )]
    steps: Option<u32>,
    /// What the numbers in the edges' labels are [default: the likelier]
    #[arg(
        long,
        value_name = "READING",
        value_parser = value_parsers::label_reading(),
        ignore_case = true,
        help_heading = "DOT files"
    )]
    labels: Option<LabelReading>,
}

impl GameArguments {
    /// The options in the form that the reader takes.
    pub fn overrides(&self) -> Overrides {
        // `--target` may be repeated, and each one is a list.
        let all_names =
            |lists: &[String]| lists.iter().flat_map(|list| value_parsers::names(list)).collect();
        Overrides {
            objective: self.objective,
            measure: self.measure,
            window: self.window,
            steps: self.steps,
            threshold: self.threshold.clone(),
            adversarial: self.adversarial,
            import: ImportOptions {
                coalition: None,
                coalition_names: self.coalition.iter().map(|player| player.trim().into()).collect(),
                rewards: self.rewards.clone(),
                target: self.target.as_deref().map(all_names),
                constants: self.constants.clone(),
                property: self.property.clone(),
                label_reading: self.labels,
                start_only: false,
            },
        }
    }
}
