//! The steps that several commands share: reading the game or a machine, and solving. Each shows
//! its progress and prints its notes.

use std::io::{self, IsTerminal};
use std::path::Path;

use super::failure::Failure;
use super::game_arguments::GameArguments;
use super::progress::Spinner;
use super::terminal;
use crate::api::files::{NamedText, read_file, read_stream};
use crate::api::input::Input;
use crate::api::loaded::Loaded;
use crate::api::overrides::Overrides;
use crate::api::solved::Solved;
use crate::api::{Error, IntoError};
use crate::format::deck::is_deck;
use crate::format::mailed::is_link;
use crate::game::{Game, Limit};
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
    Ok(open_game(&arguments.file, &arguments.overrides())?.loaded.into_played())
}

/// Reads the game at `path`, which may also be a link or `-`.
pub fn open_game(path: &Path, overrides: &Overrides) -> Result<OpenedGame, Error> {
    let input = open_input(path)?;
    match read_game(&input, overrides) {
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

pub fn read_game(input: &Input, overrides: &Overrides) -> Result<Loaded, Error> {
    let spinner = Spinner::start("Reading the game");
    let loaded = input.read_with(overrides, &mut |progress| spinner.show(progress))?;
    drop(spinner);

    terminal::print_notes(&loaded.notes);
    Ok(loaded)
}

/// Reads the machine at `path`, which may be `-`, and checks that it fits the game.
pub fn open_machine(path: &Path, game: &Game) -> Result<OpenedMachine, Error> {
    let json = if is_standard_input(path) { read_standard_input()? } else { read_file(path)? };
    let in_file = |error| Error::in_file(&json.name, error);
    let file = MachineFile::parse(&json.text).map_err(in_file)?;
    let machine = file.to_machine(game).map_err(in_file)?;
    Ok(OpenedMachine { file, machine })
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
    let outcome = loaded.solve(depth, start_only, &mut |progress| spinner.show(progress));
    drop(spinner);

    let solved = outcome.map_err(IntoError::into_error)?;
    terminal::print_notes(solved.note.as_slice());
    Ok(solved)
}

/// Fails if a limit left part of the answer open. It is called after the known part is printed, so
/// that the exit status reports the rest.
pub fn require_whole(limit: Option<Limit>) -> Result<(), Error> {
    match limit {
        Some(limit) => Err(Error::input(format!("part of the answer is left open: it is {limit}"))),
        None => Ok(()),
    }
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
