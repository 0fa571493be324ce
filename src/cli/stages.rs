//! What several commands do on their way: read the game or a machine, solve, build.

use std::io::{self, IsTerminal};
use std::path::Path;

use super::arguments::GameArguments;
use super::failure::Failure;
use super::progress::Spinner;
use super::terminal;
use crate::api::input::{Input, Loaded, read_file, read_text};
use crate::api::solved::Solved;
use crate::api::{Error, IntoError};
use crate::format::mailed::is_link;
use crate::game::{Game, Limit, Player};
use crate::solve::Depth;
use crate::strategy::{self, Machine, MachineFile, Smallest};

const STANDARD_INPUT: &str = "-";

pub fn load(arguments: &GameArguments) -> Result<(Input, Loaded), Error> {
    load_part(arguments, false)
}

/// With `start_only`, a model is built only as far as the start's answer needs.
pub fn load_part(arguments: &GameArguments, start_only: bool) -> Result<(Input, Loaded), Error> {
    let mut overrides = arguments.overrides();
    overrides.import.start_only = start_only;
    let path = arguments.file.as_path();
    let piped = (path == Path::new(STANDARD_INPUT)).then(read_standard_input).transpose()?;
    let reading = Spinner::start("Reading the game");
    let input = match (piped, path.to_str()) {
        (Some(file), _) => Input::of_files(vec![file]),
        (_, Some(word)) if is_link(word) && !path.exists() => Input::of_link(word),
        _ => Input::open(path),
    }?;
    let loaded = input.read_with(&overrides, &mut |progress| reading.show(progress))?;
    drop(reading);
    terminal::tell_notes(&loaded.notes);
    Ok((input, loaded))
}

fn read_standard_input() -> Result<(String, String), Error> {
    const NAME: &str = "standard input";
    if io::stdin().is_terminal() {
        terminal::tell("note", "Reading from the keyboard. End with Ctrl-D.");
    }
    Ok((NAME.into(), read_text(NAME, io::stdin().lock())?))
}

pub fn refuse_double_input(game: &GameArguments, machine: &Path) -> Result<(), Failure> {
    if game.file == machine && machine == Path::new(STANDARD_INPUT) {
        return Err(Failure::Usage(
            "the game and the machine cannot both come from standard input",
        ));
    }
    Ok(())
}

pub fn read_machine(path: &Path, game: &Game) -> Result<Machine, Error> {
    let (name, text) =
        if path == Path::new(STANDARD_INPUT) { read_standard_input() } else { read_file(path) }?;
    MachineFile::parse(&text)
        .and_then(|file| file.to_machine(game))
        .map_err(|error| Error::in_file(&name, error))
}

/// Reads a machine's file, and checks that it fits the game.
pub fn read_machine_file(path: &Path, game: &Game) -> Result<MachineFile, Error> {
    let (name, text) =
        if path == Path::new(STANDARD_INPUT) { read_standard_input() } else { read_file(path) }?;
    let in_file = |error| Error::in_file(&name, error);
    let file = MachineFile::parse(&text).map_err(in_file)?;
    file.to_machine(game).map_err(in_file)?;
    Ok(file)
}

pub fn optimal_machine(loaded: &Loaded, player: Player) -> Result<Machine, Error> {
    let _building = Spinner::start("Building the machine");
    strategy::optimal_machine(&loaded.game, &loaded.sketch.question, player)
        .map_err(IntoError::into_error)
}

pub fn smallest_machine(loaded: &Loaded, player: Player) -> Result<Smallest, Error> {
    let _searching = Spinner::start("Searching for the smallest machine");
    strategy::smallest(&loaded.game, &loaded.sketch.question, player).map_err(IntoError::into_error)
}

pub fn answer(loaded: &Loaded, depth: Depth, start_only: bool) -> Result<Solved, Error> {
    let spinner = Spinner::start("Solving");
    let solved = loaded
        .solve(depth, start_only, &mut |progress| spinner.show(progress))
        .map_err(IntoError::into_error)?;
    drop(spinner);
    terminal::tell_notes(solved.note.as_slice());
    Ok(solved)
}

/// What is known has been printed by now, and the exit status must tell of the rest.
pub fn require_whole(limit: Option<Limit>) -> Result<(), Error> {
    limit.map_or(Ok(()), |limit| {
        Err(Error::input(format!("part of the answer is left open: it is {limit}")))
    })
}
