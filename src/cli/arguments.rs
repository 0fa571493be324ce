//! The commands and their options, declared for clap.
//!
//! The doc comments in this file are the text of `--help`. One on a struct would replace its
//! command's description, so the structs have none.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};

use super::game_arguments::GameArguments;
use super::question_arguments::{PRISM_HEADING, QUESTION_HEADING, QuestionArguments};
use super::value_parsers;
use crate::game::{Player, Precision, TypedNumber};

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
  casement least-window model.prism --const N=3 --costs --threshold 3
  casement sweep model.prism --const N=1:5 --steps 1:8 --costs --threshold 3 --plot plot.svg
  casement explain my.game --vertex a
  casement strategy my.game --player 1 --smallest --json > machine.json
  casement check my.game machine.json
  casement convert my.game --to tikz --answers > figure.tex

Exit status: 0 done, 1 bad input or past a limit, 2 bad usage."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: CliCommand,
}

#[derive(Subcommand)]
pub enum CliCommand {
    /// Find each vertex's winning regions and exact value, or its expected payoff
    #[command(after_help = "\
Examples:
  casement solve '#example=fig1' --at-least 1/2
  casement solve my.game --objective bounded --regions-only --json
  casement solve model.prism --const N=200 --target goal --precision 1e-6")]
    Solve(SolveArguments),
    /// Solve for ranges of windows, thresholds and constants, and for several files
    #[command(after_help = "\
--window, --steps, --threshold and each constant take a range: 1:8, or 0:1/2:3 with the step in the middle.

Examples:
  casement sweep '#example=fig1' --window 1:8
  casement sweep model.prism --const N=2:5 --steps 4 --threshold 0:1/2:3 --csv --plot plot.svg")]
    Sweep(SweepArguments),
    /// Find the least window at which the value reaches a bound
    #[command(after_help = "\
Examples:
  casement least-window '#example=press'
  casement least-window my.game --objective direct --at-least 0.9 --json")]
    LeastWindow(LeastWindowArguments),
    /// Say why a vertex has its verdict, or what a move costs
    #[command(after_help = "\
Examples:
  casement explain '#example=fig1' --vertex v3
  casement explain '#example=fig1' --vertex v8 --move v9 --json")]
    Explain(ExplainArguments),
    /// Build a player's optimal strategy, as rules or as a Mealy machine
    #[command(after_help = "\
Examples:
  casement strategy '#example=press' --player 1 --induced controlled.tra
  casement strategy '#example=fig3' --player 1 --json > machine.json")]
    Strategy(StrategyArguments),
    /// Find what a machine guarantees against the best reply
    #[command(after_help = "\
Example:
  casement strategy my.game --player 2 --json | casement check my.game -")]
    Check(CheckArguments),
    /// Write the game, its answers or a machine in another format
    #[command(after_help = "\
Examples:
  casement convert graph.dot --to game > my.game
  casement convert my.game --to svg --answers --output figure.svg
  casement convert my.game --to tikz --player 1
  casement convert my.game --to prism --output model.tra")]
    Convert(ConvertArguments),
    /// Make a link that opens a game or a deck on the page
    #[command(after_help = "\
FILE may also be a .lesson file. Its text is packed unread, and the page reports any errors in it.

Examples:
  casement link my.game --hide --base https://example.org/casement/
  casement link week1.lesson --base https://example.org/casement/")]
    Link(LinkArguments),
    /// Print a shell's completion script
    #[command(after_help = "\
Example:
  source <(casement completions bash)")]
    Completions {
        /// Which shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct ValueArguments {
    /// Give proved bounds that differ by at most this share of the value, such as 1e-6. On a large
    /// game that can be much quicker than exact fractions
    #[arg(
        long,
        value_name = "P",
        conflicts_with = "regions_only",
        allow_hyphen_values = true,
        value_parser = value_parsers::precision
    )]
    pub precision: Option<Precision>,
    /// Also say whether each value is at least P, a probability or an expected payoff
    #[arg(long, value_name = "P", allow_hyphen_values = true, value_parser = value_parsers::bound)]
    pub at_least: Option<TypedNumber>,
}

#[derive(Args)]
pub struct SolveArguments {
    /// Leave out the values, which can be much quicker
    #[arg(long)]
    pub regions_only: bool,
    /// Answer for the start alone, which can be much quicker
    #[arg(long)]
    pub start_only: bool,
    #[command(flatten)]
    pub values: ValueArguments,
    /// Print JSON, not a table
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Args)]
pub struct SweepArguments {
    /// The games: .game or DOT files, PRISM models or their .tra files, or links
    #[arg(value_name = "FILE", required = true, value_hint = ValueHint::FilePath)]
    pub files: Vec<PathBuf>,
    /// The vertex to answer for, or a model's state such as x=1,y=2 [default: the start]
    #[arg(long, value_name = "NAME")]
    pub vertex: Option<String>,
    /// Leave out the values, which can be much quicker
    #[arg(long, conflicts_with = "plot")]
    pub regions_only: bool,
    /// Build no more of a model than the start's answer needs
    #[arg(long)]
    pub start_only: bool,
    #[command(flatten)]
    pub values: ValueArguments,
    /// Print CSV, not a table
    #[arg(long, conflicts_with = "json")]
    pub csv: bool,
    /// Print JSON, not a table
    #[arg(long)]
    pub json: bool,
    /// Also draw the values in this file
    #[arg(long, value_name = "FILE.svg", value_hint = ValueHint::FilePath)]
    pub plot: Option<PathBuf>,
    /// Also print the routine notes on how the files were read
    #[arg(long, short)]
    pub verbose: bool,
    #[command(flatten)]
    pub question: QuestionArguments,
    /// The steps within which a window must close. For a PRISM model, give --steps
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, help_heading = QUESTION_HEADING)]
    pub window: Option<String>,
    /// The mean payoff that a window or the play must reach
    #[arg(long, value_name = "RANGE", allow_hyphen_values = true, help_heading = QUESTION_HEADING)]
    pub threshold: Option<String>,
    /// The model's steps within which a window must close
    #[arg(
        long,
        value_name = "RANGE",
        conflicts_with = "window",
        allow_hyphen_values = true,
        help_heading = PRISM_HEADING
    )]
    pub steps: Option<String>,
}

#[derive(Args)]
pub struct LeastWindowArguments {
    /// The vertex to answer for, or a model's state such as x=1,y=2 [default: the start]
    #[arg(long, value_name = "NAME")]
    pub vertex: Option<String>,
    /// The probability to reach
    #[arg(
        long,
        value_name = "P",
        default_value = "1",
        allow_hyphen_values = true,
        value_parser = value_parsers::probability
    )]
    pub at_least: TypedNumber,
    /// Print JSON, not text
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Args)]
pub struct ExplainArguments {
    /// The vertex to explain, or a model's state such as x=1,y=2 [default: the start]
    #[arg(long, value_name = "NAME")]
    pub vertex: Option<String>,
    /// Explain the move from the vertex to this one, or a model's action
    #[arg(long = "move", value_name = "NAME")]
    pub successor: Option<String>,
    /// Print JSON, not text
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Args)]
pub struct StrategyArguments {
    /// Whose strategy
    #[arg(long, value_parser = value_parsers::player())]
    pub player: Player,
    /// Search thoroughly for the machine with the fewest states
    #[arg(long)]
    pub smallest: bool,
    /// Cover only the plays from the start
    #[arg(long)]
    pub start_only: bool,
    /// Also write the model that remains under the machine: NAME.tra for PRISM, NAME.drn for Storm
    #[arg(long, value_name = "NAME.tra", value_hint = ValueHint::FilePath)]
    pub induced: Option<PathBuf>,
    /// Print the JSON that `check` reads. Without --smallest, it has the paper's construction
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Args)]
pub struct CheckArguments {
    /// Check only the plays from the start, which is all that the machine need cover
    #[arg(long)]
    pub start_only: bool,
    /// Print JSON, not a table
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub game: GameArguments,
    /// A machine as `strategy --json` prints it, or - for standard input
    #[arg(value_name = "MACHINE.json", value_hint = ValueHint::FilePath, help_heading = None)]
    pub machine: PathBuf,
}

#[derive(Args)]
pub struct ConvertArguments {
    /// The format to write
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub to: OutputFormat,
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
    #[arg(long, value_parser = value_parsers::player(), group = "figure")]
    pub player: Option<Player>,
    /// In a figure, show this machine and not the game
    #[arg(long, value_name = "MACHINE.json", group = "figure", value_hint = ValueHint::FilePath)]
    pub machine: Option<PathBuf>,
    /// Draw a figure in black, white and greys
    #[arg(long)]
    pub black_and_white: bool,
    /// Write to a file. With --to prism, NAME.tra gets NAME.lab and NAME.trew beside it
    #[arg(long, short, value_name = "PATH", value_hint = ValueHint::FilePath)]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Args)]
pub struct LinkArguments {
    /// Where the page is served
    #[arg(
        long,
        value_name = "URL",
        default_value = "http://127.0.0.1:8080/",
        value_hint = ValueHint::Url
    )]
    pub base: String,
    /// Hide the answers until they are revealed
    #[arg(long)]
    pub hide: bool,
    /// Open the compact page, for an iframe
    #[arg(long)]
    pub embed: bool,
    #[command(flatten)]
    pub game: GameArguments,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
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
