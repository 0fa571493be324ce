//! The steps that several commands share: reading the game or a machine, solving, and writing
//! files. The slow ones show their progress and print their notes.

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use super::failure::Failure;
use super::game_arguments::GameArguments;
use super::progress::Spinner;
use super::terminal;
use crate::api::files::{NamedText, companions, read_file, read_stream};
use crate::api::input::Input;
use crate::api::loaded::Loaded;
use crate::api::overrides::Overrides;
use crate::api::solved::Solved;
use crate::api::{Error, IntoError};
use crate::format::deck::is_deck;
use crate::format::mailed::is_link;
use crate::format::model_game::WINDOW_IN_EDGES_NOTE;
use crate::format::routine_notes::is_routine_note;
use crate::game::{Limit, Objective, Question, VertexId};
use crate::solve::Depth;
use crate::strategy::{Machine, MachineFile};

/// A game with its owners as written, and the texts that it was read from.
pub struct OpenedGame {
    pub input: Input,
    pub loaded: Loaded,
}

/// A machine that fits the game, and the file that it was read from.
pub struct OpenedMachine {
    pub file: MachineFile,
    pub machine: Machine,
}

/// Reads the game as it is played: if Player 2 plays chance, he owns its vertices.
pub fn load_played(arguments: &GameArguments) -> Result<Loaded, Error> {
    Ok(open_game(&arguments.file, &arguments.overrides(), arguments.verbose)?.loaded.into_played())
}

/// Reads the game at `path`, which may also be a link or `-`.
pub fn open_game(
    path: &Path,
    overrides: &Overrides,
    is_verbose: bool,
) -> Result<OpenedGame, Error> {
    let input = open_input(path)?;
    match read_game(&input, overrides, is_verbose) {
        Ok(loaded) => Ok(OpenedGame { input, loaded }),
        Err(error) => {
            let Some(deck) = deck_in(&input) else { return Err(error) };
            let cause = "this is a deck, not a game; `casement link` makes a link that opens it";
            Err(Error::in_file(&deck.name, cause))
        }
    }
}

/// Gathers the texts at `path`, which may also be a link or `-`.
pub fn open_input(path: &Path) -> Result<Input, Error> {
    // The spinner must not turn while the user types.
    if is_standard_input(path) {
        return Input::of_files(vec![read_standard_input()?]);
    }

    let _spinner = Spinner::start("Reading the file");
    match path.to_str() {
        Some(address) if is_link(address) && !path.exists() => Input::of_link(address),
        _ => Input::open(path),
    }
}

/// The input's .lesson text, if that is what it is.
pub fn deck_in(input: &Input) -> Option<&NamedText> {
    let [file] = input.files.as_slice() else { return None };
    is_deck(&file.name, &file.text).then_some(file)
}

pub fn read_game(input: &Input, overrides: &Overrides, is_verbose: bool) -> Result<Loaded, Error> {
    let spinner = Spinner::start("Reading the game");
    let loaded = input.read_with(overrides, &mut |progress| spinner.show(progress))?;
    drop(spinner);

    let counts_edges = !loaded.game.is_model() || overrides.window.is_some();
    let mut notes = loaded.notes.clone();
    notes.retain(|note| is_verbose || is_worth_printing(note, counts_edges));
    terminal::print_notes(&notes);
    Ok(loaded)
}

/// Whether a note on how the game was read could change how its answer is understood. The note on a
/// model's edges does so only if the user `counts_edges`, as `--window` does.
pub fn is_worth_printing(note: &str, counts_edges: bool) -> bool {
    if note == WINDOW_IN_EDGES_NOTE { counts_edges } else { !is_routine_note(note) }
}

/// Reads the machine at `path`, which may be `-`, and checks that it covers the plays from `start`,
/// or else from every vertex.
pub fn open_machine(
    path: &Path,
    loaded: &Loaded,
    start: Option<VertexId>,
) -> Result<OpenedMachine, Error> {
    let json = if is_standard_input(path) { read_standard_input()? } else { read_file(path)? };
    let file = MachineFile::parse(&json.text).map_err(|error| Error::in_file(&json.name, error))?;
    match file.to_machine_from(&loaded.game, start) {
        Ok(machine) => Ok(OpenedMachine { file, machine }),
        Err(_) if file.to_machine_from(&loaded.game, Some(loaded.start())).is_ok() => {
            let cause = "the machine covers the plays from the start, but not those from every \
                vertex; check it with --start-only";
            Err(Error::in_file(&json.name, cause))
        }
        Err(error) => Err(Error::in_file(&json.name, error)),
    }
}

/// Refuses to read several games from standard input.
pub fn refuse_repeated_input(paths: &[PathBuf]) -> Result<(), Failure> {
    if paths.iter().filter(|path| is_standard_input(path)).count() > 1 {
        return Err(Failure::Usage("only one game can come from standard input"));
    }
    Ok(())
}

/// Refuses to read both the game and the machine from standard input.
pub fn refuse_double_input(game: &GameArguments, machine: &Path) -> Result<(), Failure> {
    if is_standard_input(&game.file) && is_standard_input(machine) {
        return Err(Failure::Usage(
            "the game and the machine cannot both come from standard input",
        ));
    }
    Ok(())
}

pub fn solve(loaded: &Loaded, depth: Depth, start_only: bool) -> Result<Solved, Error> {
    let spinner = Spinner::start("Solving");
    let mut note = note_on_costly_fractions(loaded.question(), depth);
    let outcome = loaded.solve(depth, start_only, &mut |progress| {
        if progress.has_costly_fractions
            && let Some(note) = note.take()
        {
            spinner.print_note(note);
        }
        spinner.show(progress);
    });
    drop(spinner);

    let solved = outcome.map_err(IntoError::into_error)?;
    terminal::print_notes(solved.note.as_slice());
    Ok(solved)
}

/// What to tell the user once the exact values turn out to be costly, if anything can help.
fn note_on_costly_fractions(question: &Question, depth: Depth) -> Option<&'static str> {
    // Expectations, and the regions of the mean payoff, need exact numbers whatever is asked.
    if question.is_expected() || question.objective == Objective::Mean {
        return None;
    }
    match depth {
        Depth::Regions => None,
        Depth::Values => Some(
            "The exact fractions are getting long, or slow to find. With --precision 1e-6 you get \
             proved bounds in their place, which can be much quicker.",
        ),
        Depth::Bounds(_) => Some(
            "Floating point gave no bounds this close, so the exact values are being found, which \
             can take long.",
        ),
    }
}

/// Fails if a limit left part of the answer open. It is called after the known part is printed, so
/// that the exit status reports the rest.
pub fn require_whole(limit: Option<Limit>) -> Result<(), Error> {
    match limit {
        Some(limit) => Err(Error::input(format!("part of the answer is left open: it is {limit}"))),
        None => Ok(()),
    }
}

/// Prints a file's text. A terminal gets it without any character that could command it.
pub fn write_text(text: &str, out: &mut impl Write) -> io::Result<()> {
    if io::stdout().is_terminal() {
        for line in text.lines() {
            writeln!(out, "{}", terminal::sanitized(line))?;
        }
    } else {
        out.write_all(text.as_bytes())?;
    }
    out.flush()
}

pub fn write_file(path: &Path, text: &str) -> Result<(), Error> {
    fs::write(path, text).map_err(|error| Error::in_file(&path.display().to_string(), error))
}

/// Writes a model's files, given what follows the stem of each name, beside its `.tra` file.
/// Returns a note on each file that was there before, and would be read with them.
pub fn write_explicit_files(
    files: &[(String, String)],
    transitions_path: &Path,
) -> Result<Vec<String>, Error> {
    let mut written = Vec::new();
    for (ending, text) in files {
        let mut name = transitions_path.file_stem().unwrap_or_default().to_owned();
        name.push(ending);
        let path = transitions_path.with_file_name(name);
        write_file(&path, text)?;
        written.push(path);
    }

    let mut stale = companions(transitions_path, &mut Vec::new())?;
    stale.retain(|path| !written.contains(path));
    let note = |path: &PathBuf| {
        format!("{} is not from this game, and would be read with it.", path.display())
    };
    Ok(stale.iter().map(note).collect())
}

/// Whether the file's name ends in a dot and `extension`.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own == extension)
}

fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

fn read_standard_input() -> Result<NamedText, Error> {
    if io::stdin().is_terminal() {
        terminal::print_message("note", "Reading from the keyboard. End with Ctrl-D.");
    }
    read_stream("standard input", io::stdin().lock())
}
