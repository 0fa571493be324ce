//! What each command does.

use std::io::Write;
use std::mem::ManuallyDrop;

use clap::CommandFactory;

use super::arguments::{Arguments, Command, Solve};
use super::failure::Failure;
use super::progress::Spinner;
use super::stages::{
    answer, load, load_part, optimal_machine, read_machine, refuse_double_input, require_whole,
    smallest_machine,
};
use super::{convert, terminal, text};
use crate::api::report::{CheckReport, MachineReport, SolveReport, write_json};
use crate::api::solved::{refuse_regions_of, trust_note};
use crate::api::{Error, IntoError, Reason};
use crate::format::Exported;
use crate::format::link::{self, Link, Source};
use crate::game::Number;
use crate::solve::Depth;
use crate::strategy;

pub fn run(command: Command, out: &mut impl Write) -> Result<(), Failure> {
    match command {
        Command::Solve(arguments) => solve(&arguments, out)?,
        Command::Explain { vertex, successor, json, game } => {
            let loaded = load(&game)?.1.hand_chance_over();
            let vertex = vertex
                .as_deref()
                .unwrap_or(loaded.game.name(loaded.sketch.start.unwrap_or_default()));
            let finding = Spinner::start("Finding the reason");
            let reason =
                Reason::find(&loaded.game, &loaded.sketch.question, vertex, successor.as_deref())?;
            drop(finding);
            if json { write_json(out, &reason.0) } else { text::reason(out, &loaded, &reason) }?;
        }
        Command::Strategy { player, smallest, json, game } => {
            let loaded = load(&game)?.1.hand_chance_over();
            let (report, size) = if smallest {
                let found = smallest_machine(&loaded, player)?;
                (
                    MachineReport::new(&loaded.game, &found.machine, found.fewest),
                    Some(found.size_in_words()),
                )
            } else {
                (MachineReport::new(&loaded.game, &optimal_machine(&loaded, player)?, false), None)
            };
            if json {
                write_json(out, &report)
            } else {
                text::machine(out, &loaded, &report.file, size)
            }?;
        }
        Command::Check { json, game, machine } => {
            refuse_double_input(&game, &machine)?;
            let loaded = load(&game)?.1.hand_chance_over();
            let machine = read_machine(&machine, &loaded.game)?;
            let checking = Spinner::start("Checking the machine");
            let check = strategy::check(&loaded.game, &loaded.sketch.question, &machine)
                .map_err(IntoError::into_error)?;
            drop(checking);
            if json {
                write_json(out, &CheckReport::new(&loaded.game, &check))
            } else {
                text::check(out, &loaded, &check)
            }?;
        }
        Command::Convert(arguments) => convert::run(&arguments, out)?,
        Command::Link { base, hide, embed, game } => {
            let (input, loaded) = load(&game)?;
            let model = loaded.model_text().map(|text| Exported { text, notes: Vec::new() });
            let Exported { text, notes } = model.unwrap_or_else(|| input.game_text(&loaded.sketch));
            terminal::tell_notes(&notes);
            link::check_size(&text)
                .map_err(|limit| Error::input(format!("the game is {limit}; share its file")))?;
            let (hide, embed) = (hide || input.link.hide, embed || input.link.embed);
            let link = Link {
                source: Source::Game(text),
                adversarial: loaded.adversarial,
                hide,
                embed,
                ..input.link
            };
            writeln!(out, "{}#{}", base.split('#').next().unwrap_or_default(), link.fragment())?;
        }
        Command::Completions { shell } => {
            // Straight to the output, clap_complete would panic on a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "casement", &mut script);
            out.write_all(&script)?;
        }
    }
    Ok(())
}

fn solve(arguments: &Solve, out: &mut impl Write) -> Result<(), Failure> {
    // The process is about to end, and freeing a large game piece by piece takes a while.
    let mut loaded =
        ManuallyDrop::new(load_part(&arguments.game, arguments.start_only)?.1.hand_chance_over());
    loaded.sketch.edges = Vec::new();
    let shown = if arguments.regions_only { Depth::Regions } else { Depth::Values };
    let bound = arguments.at_least.as_ref().map(|bound| &bound.value);
    let question = &loaded.sketch.question;
    refuse_regions_of(question, shown)?;
    if !question.is_expected()
        && bound.is_some_and(|bound| !(Number::ZERO..=Number::ONE).contains(bound))
    {
        return Err(Failure::Usage(
            "--at-least takes a probability, between 0 and 1, unless the measure is expected",
        ));
    }
    let depth = if bound.is_some() { Depth::Values } else { shown };
    let solved = ManuallyDrop::new(answer(&loaded, depth, arguments.start_only)?);
    let (answers, start) =
        ((solved.first, &solved.solution), loaded.sketch.start.unwrap_or_default());
    terminal::tell_notes(trust_note(&solved.solution).as_slice());
    if arguments.json {
        write_json(
            out,
            &SolveReport::from_vertex(
                &loaded.game,
                &loaded.sketch.question,
                start,
                answers,
                shown,
                bound,
            ),
        )?;
    } else {
        text::answers(out, &loaded, answers, shown, arguments.at_least.as_ref())?;
    }
    Ok(require_whole(solved.solution.limit)?)
}
