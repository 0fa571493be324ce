//! The commands and their options. The comments here are the text of `--help`.

use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

use crate::api::input::Overrides;
use crate::format::game::syntax::{Statement, statement};
use crate::format::number::{self, NumberError};
use crate::format::{ImportOptions, LabelReading};
use crate::game::{
    MEASURES, Measure, Notation, OBJECTIVES, Objective, Player, TypedNumber, measure_for_keyword,
    objective_for_keyword,
};

/// Solves stochastic window mean-payoff games exactly
#[derive(Parser)]
#[command(
    name = "casement",
    version,
    after_help = "\
Examples:
  casement solve '#example=fig1'
  casement solve my.game --window 3 --threshold -1/2 --json
  casement solve my.game --objective mean --measure expected
  casement solve model.tra --objective reach --target goal --coalition 0,2
  casement solve model.prism --const N=3 --property 'Pmax=? [ F x=N ]' --start-only
  casement explain my.game --vertex a
  casement strategy my.game --player 1 --smallest --json > machine.json
  casement check my.game machine.json
  casement convert my.game --to tikz --answers > figure.tex

Exit status: 0 done, 1 bad input or past a limit, 2 bad usage."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Find each vertex's winning regions and exact value, or its expected payoff
    #[command(after_help = "\
Examples:
  casement solve '#example=fig1' --at-least 1/2
  casement solve my.game --objective bounded --regions-only --json")]
    Solve(Solve),
    /// Say why a vertex has its verdict, or what a move costs
    #[command(after_help = "\
Examples:
  casement explain '#example=fig1' --vertex v3
  casement explain '#example=fig1' --vertex v8 --move v9 --json")]
    Explain {
        /// The vertex to explain [default: the start]
        #[arg(long, value_name = "NAME")]
        vertex: Option<String>,
        /// Explain the move from the vertex to this one
        #[arg(long = "move", value_name = "NAME")]
        successor: Option<String>,
        /// Print JSON, not text
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        game: GameArguments,
    },
    /// Build a player's optimal strategy, as a Mealy machine
    #[command(
        after_help = "Example:\n  casement strategy '#example=fig3' --player 1 --json > machine.json"
    )]
    Strategy {
        /// Whose strategy
        #[arg(long, value_parser = player())]
        player: Player,
        /// Search for the machine with the fewest states, in place of the paper's construction
        #[arg(long)]
        smallest: bool,
        /// Print the JSON that `check` reads, not a table
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        game: GameArguments,
    },
    /// Find what a machine guarantees against the best reply
    #[command(
        after_help = "Example:\n  casement strategy my.game --player 2 --json | casement check my.game -"
    )]
    Check {
        /// Print JSON, not a table
        #[arg(long)]
        json: bool,
        #[command(flatten)]
        game: GameArguments,
        /// A machine as `strategy --json` prints it, or - for standard input
        #[arg(value_name = "MACHINE.json", value_hint = ValueHint::FilePath, help_heading = None)]
        machine: PathBuf,
    },
    /// Write the game, its answers or a machine in another format
    #[command(after_help = "\
Examples:
  casement convert graph.dot --to game > my.game
  casement convert my.game --to svg --answers --output figure.svg
  casement convert my.game --to tikz --player 1
  casement convert my.game --to prism --output model.tra")]
    Convert(Convert),
    /// Make a link that opens the game on the page
    #[command(
        after_help = "Example:\n  casement link my.game --hide --base https://example.org/casement/"
    )]
    Link {
        /// Where the page is served
        #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/", value_hint = ValueHint::Url)]
        base: String,
        /// Hide the answers until they are revealed
        #[arg(long)]
        hide: bool,
        /// Open the compact page, for an iframe
        #[arg(long)]
        embed: bool,
        #[command(flatten)]
        game: GameArguments,
    },
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(casement completions bash)")]
    Completions {
        /// Which shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Solve {
    /// Leave out the values, which can be much quicker
    #[arg(long)]
    pub regions_only: bool,
    /// Answer for the start alone, which can be much quicker
    #[arg(long)]
    pub start_only: bool,
    /// Also say whether each value is at least P, a probability or an expected payoff
    #[arg(long, value_name = "P", allow_hyphen_values = true, value_parser = |text: &str| with_fix(number::parse_probability(text)).map(|value| TypedNumber { value, notation: Notation::of(text) }))]
    pub at_least: Option<TypedNumber>,
    /// Print JSON, not a table
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Args)]
pub struct Convert {
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub to: Target,
    /// In a figure, show the regions and values
    #[arg(long, group = "figure")]
    pub answers: bool,
    /// In a figure, show those and both players' optimal moves
    #[arg(long, conflicts_with_all = ["player", "machine"])]
    pub moves: bool,
    /// With --player, the machine with the fewest states
    #[arg(long, requires = "player", conflicts_with_all = ["answers", "moves", "machine"])]
    pub smallest: bool,
    /// In a figure, show this player's optimal machine and not the game
    #[arg(long, value_parser = player(), group = "figure")]
    pub player: Option<Player>,
    /// In a figure, show this machine and not the game
    #[arg(long, value_name = "MACHINE.json", group = "figure", value_hint = ValueHint::FilePath)]
    pub machine: Option<PathBuf>,
    /// Write to a file. With --to prism, NAME.tra gets NAME.lab and NAME.trew beside it
    #[arg(long, short, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Target {
    /// Casement's own format
    Game,
    /// The game for Graphviz and Game Graph Gym
    Dot,
    /// A figure for LaTeX
    Tikz,
    /// A figure that needs no other file
    Svg,
    /// PRISM's explicit format
    Prism,
    /// The answers, for a spreadsheet
    Csv,
    /// The answers, as `solve --json` prints them
    Json,
}

#[derive(Args)]
#[command(next_help_heading = "The question, in place of the file's")]
pub struct GameArguments {
    /// A .game or DOT file, a PRISM model or its .tra file, a link, or - for standard input
    #[arg(value_hint = ValueHint::FilePath, help_heading = None)]
    pub file: PathBuf,
    /// What Player 1 wants
    #[arg(long, value_parser = objective(), ignore_case = true)]
    objective: Option<Objective>,
    /// Whether she maximises her probability of winning, or her expected payoff
    #[arg(long, value_parser = measure(), ignore_case = true)]
    measure: Option<Measure>,
    /// The steps within which a window must close
    #[arg(long, value_name = "STEPS", allow_negative_numbers = true, value_parser = |text: &str| with_fix(number::parse_window(text)))]
    window: Option<u32>,
    /// The mean payoff that a window or the play must reach, such as -1/2
    #[arg(long, value_name = "NUMBER", allow_hyphen_values = true, value_parser = |text: &str| with_fix(number::parse_typed(text)))]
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
    #[arg(long = "const", value_name = "NAME=VALUE", value_delimiter = ',', value_parser = constant, help_heading = "PRISM models")]
    constants: Vec<(String, String)>,
    /// The question as a property, such as 'Pmin=? [ F "done" ]'
    #[arg(long, value_name = "TEXT", conflicts_with_all = ["objective", "measure", "target"], help_heading = "PRISM models")]
    property: Option<String>,
    /// The window in the model's steps, which is --window 2N
    #[arg(long, value_name = "N", conflicts_with = "window", allow_negative_numbers = true, value_parser = |text: &str| with_fix(number::parse_window(text)), help_heading = "PRISM models")]
    steps: Option<u32>,
    /// What the numbers in the edges' labels are [default: the likelier]
    #[arg(long, value_name = "READING", value_parser = label_reading(), ignore_case = true, help_heading = "DOT files")]
    labels: Option<LabelReading>,
}

impl GameArguments {
    pub fn overrides(&self) -> Overrides {
        let target =
            self.target.as_ref().map(|lists| lists.iter().flat_map(|list| names(list)).collect());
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
                target,
                constants: self.constants.clone(),
                property: self.property.clone(),
                label_reading: self.labels,
                start_only: false,
            },
        }
    }
}

fn constant(pair: &str) -> Result<(String, String), &'static str> {
    let (name, value) = pair
        .split_once('=')
        .ok_or("write each as NAME=VALUE, with a point in decimals, as in N=3,p=0.25")?;
    Ok((name.trim().into(), value.trim().into()))
}

/// Commas part the names. One that has a comma goes in quotes, as in a .game file.
fn names(list: &str) -> Vec<String> {
    if let (Statement::List(_, names), _) = statement(&format!("target: {list}"))
        && list.contains('"')
        && let Ok(names) = names.map(|name| name.map(|name| name.text.into_owned())).collect()
    {
        return names;
    }
    list.split(',').map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect()
}

#[derive(Debug, thiserror::Error)]
#[error("{0}; {fix}", fix = .0.fix())]
struct WithFix(#[source] NumberError);

fn with_fix<T>(outcome: Result<T, NumberError>) -> Result<T, WithFix> {
    outcome.map_err(WithFix)
}

fn label_reading() -> impl TypedValueParser<Value = LabelReading> {
    let [payoffs, probabilities] = [LabelReading::Payoffs, LabelReading::Probabilities];
    PossibleValuesParser::new([payoffs.keyword(), probabilities.keyword()]).map(move |word| {
        if word.eq_ignore_ascii_case(payoffs.keyword()) { payoffs } else { probabilities }
    })
}

fn player() -> impl TypedValueParser<Value = Player> {
    PossibleValuesParser::new(["1", "2"])
        .map(|number| if number == "1" { Player::One } else { Player::Two })
}

fn objective() -> impl TypedValueParser<Value = Objective> {
    let value =
        |objective: Objective| PossibleValue::new(objective.keyword()).aliases(objective.aliases());
    PossibleValuesParser::new(OBJECTIVES.map(value))
        .try_map(|word| objective_for_keyword(&word).ok_or("no objective"))
}

fn measure() -> impl TypedValueParser<Value = Measure> {
    let value = |measure: Measure| PossibleValue::new(measure.keyword()).aliases(measure.aliases());
    PossibleValuesParser::new(MEASURES.map(value))
        .try_map(|word| measure_for_keyword(&word).ok_or("no measure"))
}
