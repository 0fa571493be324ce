//! `casement convert`.

use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use super::arguments::{Convert, Target};
use super::failure::Failure;
use super::stages::{
    answer, load, optimal_machine, read_machine, refuse_double_input, require_whole,
    smallest_machine,
};
use super::terminal;
use crate::api::input::Loaded;
use crate::api::report::{SolveReport, to_json};
use crate::api::{Error, IntoError};
use crate::format::{Exported, csv, dot, prism, svg, tikz};
use crate::reason::BestPlay;
use crate::solve::{Depth, Solution};

pub fn run(arguments: &Convert, out: &mut impl Write) -> Result<(), Failure> {
    let Convert { to, answers, moves, player, machine, output, game, .. } = arguments;
    if !matches!(to, Target::Tikz | Target::Svg)
        && (*answers || *moves || player.is_some() || machine.is_some())
    {
        return Err(Failure::Usage(
            "--answers, --moves, --player and --machine are for figures: use --to tikz or --to svg",
        ));
    }
    machine.as_ref().map_or(Ok(()), |machine| refuse_double_input(game, machine))?;
    let (input, loaded) = load(game)?;
    // A .game text can say `adversarial: yes`, so only the flag or a link's key rewrites its owners.
    let keeps_owners = matches!(to, Target::Game) && !game.adversarial && !input.link.adversarial;
    let loaded = if keeps_owners { loaded } else { loaded.hand_chance_over() };
    let (game, sketch, start) =
        (&loaded.game, &loaded.sketch, loaded.sketch.start.unwrap_or_default());
    let wants_answers = *answers || *moves || matches!(to, Target::Csv | Target::Json);
    let solution = wants_answers
        .then(|| answer(&loaded, Depth::Values, false).map(|solved| solved.solution))
        .transpose()?;
    let is_tra = |path: &&Path| path.extension().is_some_and(|extension| extension == "tra");
    let exported = match (to, &solution) {
        (Target::Game, _) => input.game_text(sketch),
        (Target::Dot, _) => dot::write(sketch),
        (Target::Prism, _) => match output.as_deref().filter(is_tra) {
            Some(path) => return Ok(write_prism_files(&loaded, path)?),
            None => prism::write(game, &sketch.question, start),
        },
        (Target::Csv, Some(solution)) => csv::write(game, solution),
        (Target::Json, Some(solution)) => {
            let text = to_json(&SolveReport::new(
                game,
                &sketch.question,
                start,
                solution,
                Depth::Values,
                None,
            ));
            Exported { text, notes: solution.coverage().gap().into_iter().collect() }
        }
        _ => figure(arguments, &loaded, solution.as_ref())?,
    };
    match output {
        Some(path) => write_file(path, &exported.text)?,
        None if io::stdout().is_terminal() => {
            exported.text.lines().try_for_each(|line| writeln!(out, "{}", terminal::safe(line)))?
        }
        None => out.write_all(exported.text.as_bytes())?,
    }
    out.flush()?;
    terminal::tell_notes(&exported.notes);
    Ok(solution.as_ref().map_or(Ok(()), require_whole)?)
}

fn figure(
    arguments: &Convert,
    loaded: &Loaded,
    solution: Option<&Solution>,
) -> Result<Exported, Error> {
    let machine = match (arguments.player, &arguments.machine) {
        (Some(player), _) if arguments.smallest => Some(smallest_machine(loaded, player)?.machine),
        (Some(player), _) => Some(optimal_machine(loaded, player)?),
        (_, Some(path)) => Some(read_machine(path, &loaded.game)?),
        _ => None,
    };
    let (game, question) = (&loaded.game, &loaded.sketch.question);
    let best = arguments
        .moves
        .then(|| BestPlay::new(game, question))
        .transpose()
        .map_err(IntoError::into_error)?;
    let moves = best.map(|best| best.moves(game, question)).unwrap_or_default();
    let figure = match (arguments.to, machine) {
        (Target::Svg, Some(machine)) => svg::machine(&machine, &loaded.game),
        (Target::Svg, None) => svg::game_with_moves(&loaded.sketch, solution, &moves),
        (_, Some(machine)) => tikz::machine(&machine, &loaded.game),
        (_, None) => tikz::game_with_moves(&loaded.sketch, solution, &moves),
    };
    figure.map_err(IntoError::into_error)
}

fn write_prism_files(loaded: &Loaded, path: &Path) -> Result<(), Error> {
    let (files, mut notes) = prism::write_files(
        &loaded.game,
        &loaded.sketch.question,
        loaded.sketch.start.unwrap_or_default(),
    );
    files
        .iter()
        .try_for_each(|(extension, text)| write_file(&path.with_extension(extension), text))?;
    let unwritten = ["srew", "trew"]
        .into_iter()
        .filter(|extension| files.iter().all(|(written, _)| written != extension));
    for older in
        unwritten.map(|extension| path.with_extension(extension)).filter(|older| older.exists())
    {
        notes
            .push(format!("{} is not from this game, and would be read with it.", older.display()));
    }
    terminal::tell_notes(&notes);
    Ok(())
}

fn write_file(path: &Path, text: &str) -> Result<(), Error> {
    fs::write(path, text).map_err(|error| Error::in_file(&path.display().to_string(), error))
}
