//! `casement sweep` and `casement least-window`, which ask a question at many settings.

use std::io::Write;
use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashSet;

use super::arguments::{LeastWindowArguments, SweepArguments};
use super::failure::Failure;
use super::progress::Spinner;
use super::{stages, terminal, text};
use crate::api::json::write_json;
use crate::api::solved::undecided_note;
use crate::api::sweep::{SweepFile, SweepPlan};
use crate::api::{Error, LeastWindow, SweepTable};
use crate::game::number::{counted, grouped};
use crate::solve::Depth;

/// Of the rows' errors, only so many different ones are repeated on standard error.
const MOST_ERRORS_PRINTED: usize = 5;

pub fn sweep(arguments: &SweepArguments, out: &mut impl Write) -> Result<(), Failure> {
    if arguments.plot.as_ref().is_some_and(|path| !stages::has_extension(path, "svg")) {
        return Err(Failure::Usage("--plot writes an SVG file; give a name such as plot.svg"));
    }
    stages::refuse_repeated_input(&arguments.files)?;
    let plan = plan_of(arguments);
    let open = |path: &std::path::PathBuf| SweepFile {
        name: path.display().to_string(),
        input: stages::open_input(path),
    };
    let files: Vec<_> = arguments.files.iter().map(open).collect();

    let spinner = Mutex::new(Spinner::start("Solving the rows"));
    let show = |progress| spinner.lock().unwrap_or_else(PoisonError::into_inner).show(progress);
    let table = plan.run(&files, &show)?;
    drop(spinner);

    let mut notes = table.notes().to_vec();
    notes.retain(|note| {
        arguments.verbose || stages::is_worth_printing(note, plan.windows.is_some())
    });
    if let Some(bound) = &plan.bound {
        let answers = table.rows().iter().filter_map(|row| Some(row.answer().ok()?.answer));
        notes.extend(undecided_note(answers, bound));
    }
    terminal::print_notes(&notes);

    if arguments.json {
        out.write_all(table.to_json().as_bytes())?;
    } else if arguments.csv {
        stages::write_text(&table.to_csv(), out)?;
    } else {
        text::write_sweep(out, &table, plan.shown, arguments.values.at_least.as_ref())?;
    }
    if let Some(path) = &arguments.plot {
        stages::write_file(path, &table.to_svg())?;
    }
    Ok(require_all_rows(&table)?)
}

fn plan_of(arguments: &SweepArguments) -> SweepPlan {
    let mut overrides = arguments.question.overrides();
    // A model that is built in part numbers its states differently.
    overrides.import.start_only = arguments.start_only && arguments.vertex.is_none();
    SweepPlan {
        overrides,
        windows: arguments.window.clone(),
        steps: arguments.steps.clone(),
        thresholds: arguments.threshold.clone(),
        vertex: arguments.vertex.clone(),
        shown: Depth::asked(arguments.regions_only, arguments.values.precision),
        bound: arguments.values.at_least.as_ref().map(|bound| bound.value.clone()),
    }
}

/// Fails if any row has no answer. The first few different errors are given in full.
fn require_all_rows(table: &SweepTable) -> Result<(), Error> {
    let errors: Vec<_> = table.rows().iter().filter_map(|row| row.answer().err()).collect();
    if errors.is_empty() {
        return Ok(());
    }

    let rows = counted(table.rows().len(), "row", "rows");
    let mut message = format!("there is no answer in {} of {rows}", grouped(errors.len()));
    let mut seen = FxHashSet::default();
    let different = errors.iter().map(Error::to_string).filter(|error| seen.insert(error.clone()));
    for error in different.take(MOST_ERRORS_PRINTED) {
        message += &format!("\n{error}");
    }
    Err(Error::input(message))
}

pub fn least_window(arguments: &LeastWindowArguments, out: &mut impl Write) -> Result<(), Failure> {
    let overrides = arguments.game.overrides();
    if overrides.window.is_some() || overrides.steps.is_some() {
        return Err(Failure::Usage(
            "least-window finds the window itself; leave out --window and --steps",
        ));
    }
    let loaded = stages::load_played(&arguments.game)?;
    let vertex = arguments.vertex.as_deref().unwrap_or(loaded.game.name(loaded.start()));
    let bound = &arguments.at_least.value;

    let spinner = Spinner::start("Searching for the least window");
    let mut show = |progress| spinner.show(progress);
    let found = LeastWindow::find(&loaded.game, loaded.question(), vertex, bound, &mut show)?;
    drop(spinner);

    if arguments.json {
        write_json(out, &found.0)?;
    } else {
        text::write_least_window(out, &loaded, &found)?;
    }
    Ok(())
}
