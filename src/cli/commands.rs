//! Carries out each command: reads the game, does the work, and prints the result as JSON or as
//! text. `solve` and `explain` are here, and the other commands have files of their own.

use std::io::Write;
use std::mem::ManuallyDrop;

use clap::CommandFactory;
use clap_complete::Shell;

use super::arguments::{Arguments, CliCommand, ExplainArguments, SolveArguments};
use super::failure::Failure;
use super::progress::Spinner;
use super::{convert, experiments, link, stages, strategy, terminal, text};
use crate::api::json::write_json;
use crate::api::report::{ReportOptions, SolveReport};
use crate::api::solved::{trust_note, undecided_note};
use crate::api::{Reason, check_depth};
use crate::game::{Number, Question};
use crate::solve::Depth;

pub fn run(command: CliCommand, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        CliCommand::Solve(arguments) => solve(&arguments, out),
        CliCommand::Explain(arguments) => explain(&arguments, out),
        CliCommand::Strategy(arguments) => strategy::build(&arguments, out),
        CliCommand::Check(arguments) => strategy::check(&arguments, out),
        CliCommand::Sweep(arguments) => experiments::sweep(&arguments, out),
        CliCommand::LeastWindow(arguments) => experiments::least_window(&arguments, out),
        CliCommand::Convert(arguments) => convert::run(&arguments, out),
        CliCommand::Link(arguments) => link::run(&arguments, out),
        CliCommand::Completions { shell } => print_completions(shell, out),
    }
}

fn solve(arguments: &SolveArguments, out: &mut impl Write) -> Result<(), Failure> {
    let mut overrides = arguments.game.overrides();
    overrides.import.start_only = arguments.start_only;
    let loaded = stages::open_game(&arguments.game.file, &overrides, arguments.game.verbose)?
        .loaded
        .into_played();
    // The process is about to end, and freeing a large game piece by piece takes a while.
    let mut loaded = ManuallyDrop::new(loaded);
    // The solver has more use for the memory of the sketch's edges.
    loaded.sketch.edges = Vec::new();

    let shown = Depth::asked(arguments.regions_only, arguments.values.precision);
    let bound = arguments.values.at_least.as_ref().map(|bound| &bound.value);
    check_depth(loaded.question(), shown)?;
    if let Some(bound) = bound {
        check_bound(loaded.question(), bound)?;
    }

    let depth = shown.for_comparing(bound.is_some());
    let solved = ManuallyDrop::new(stages::solve(&loaded, depth, arguments.start_only)?);
    let solution = &solved.solution;
    terminal::print_notes(trust_note(solution).as_slice());
    if let Some(bound) = bound {
        terminal::print_notes(undecided_note(solution.vertices().iter(), bound).as_slice());
    }

    if arguments.json {
        let options = ReportOptions { first: solved.first, shown, bound };
        let report =
            SolveReport::new(&loaded.game, loaded.question(), loaded.start(), solution, options);
        write_json(out, &report)?;
    } else {
        text::write_answers(out, &loaded, &solved, shown, arguments.values.at_least.as_ref())?;
    }
    Ok(stages::require_whole(solution.limit)?)
}

fn check_bound(question: &Question, bound: &Number) -> Result<(), Failure> {
    let is_probability = (Number::ZERO..=Number::ONE).contains(bound);
    if !is_probability && !question.is_expected() {
        return Err(Failure::Usage(
            "--at-least takes a probability, between 0 and 1, unless the measure is expected",
        ));
    }
    Ok(())
}

fn explain(arguments: &ExplainArguments, out: &mut impl Write) -> Result<(), Failure> {
    let loaded = stages::load_played(&arguments.game)?;
    let vertex = arguments.vertex.as_deref().unwrap_or(loaded.game.name(loaded.start()));
    let successor = arguments.successor.as_deref();

    let spinner = Spinner::start("Finding the reason");
    let reason = Reason::find(&loaded.game, loaded.question(), vertex, successor)?;
    drop(spinner);

    if arguments.json {
        write_json(out, &reason.0)?;
    } else {
        text::write_reason(out, &loaded, &reason)?;
    }
    Ok(())
}

fn print_completions(shell: Shell, out: &mut impl Write) -> Result<(), Failure> {
    // If it wrote straight to the output, clap_complete would panic on a closed pipe.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "casement", &mut script);
    Ok(out.write_all(&script)?)
}
