//! From a model's text to a game with its question.

use super::block::STATEMENT_KEYWORDS;
use super::condition::Condition;
use super::constants::example;
use super::error::Checked;
use super::explore::{Space, explore};
use super::findings::{Findings, Texts};
use super::lexer::skip_blanks;
use super::parser::{self, ModelType, Source};
use super::program::{self, Program};
use super::query::{Asked, Cast};
use super::states::describe;
use super::term::Whole;
use crate::format::lines::lines;
use crate::format::model_game::{DRAWS_REWARD, ModelGame, WindowUnit, window_note};
use crate::format::rounding::{RESCALED, note_at};
use crate::format::{Choices, Diagnostic, ImportOptions, Imported, OpenConstant};
use crate::game::{Limit, ModelWordsBuilder, Owner, VertexId, number};
use crate::solve::Progress;

/// Whether a text that has no telling name is a model in this language.
pub fn is_model(text: &str) -> bool {
    let first = skip_blanks(text)
        .split(|c: char| !c.is_alphanumeric() && c != '_')
        .next()
        .unwrap_or_default();
    (STATEMENT_KEYWORDS.contains(&first) || parser::other_kind(first).is_some())
        && text.contains("module")
}

/// What there is to pick from, without building anything.
pub fn outline(text: &str) -> Result<Choices, Diagnostic> {
    parser::parse(text)
        .map(|source| choices(&source))
        .map_err(|fault| fault.into_diagnostic(text, ""))
}

pub fn read(
    text: &str,
    options: &ImportOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Imported, Diagnostic> {
    let mut imported = read_within(text, options, Limit::Edges, progress)?;
    if let Some(note) = window_note(options, WindowUnit::Edges) {
        imported.notes.insert(0, note.into());
    }
    Ok(imported)
}

/// `size` is the limit on the game's edges. The notes leave out the [`window_note`], which depends
/// on where the game is shown.
pub fn read_within(
    text: &str,
    options: &ImportOptions,
    size: Limit,
    progress: &mut dyn FnMut(Progress),
) -> Result<Imported, Diagnostic> {
    let property = options.property.as_deref().unwrap_or_default();
    build(text, options, size, progress).map_err(|fault| fault.into_diagnostic(text, property))
}

fn choices(source: &Source<'_>) -> Choices {
    let open = source.constants.iter().filter(|constant| constant.value.is_none());
    Choices {
        other_reading: None,
        players: source.players.len().max(1),
        player_names: source.players.iter().map(|player| player.name.text.into()).collect(),
        labels: source.label_names().map(String::from).collect(),
        rewards: source.structure_names(),
        constants: open
            .map(|open| OpenConstant {
                name: open.name.text.into(),
                example: example(open.of_type).into(),
            })
            .collect(),
    }
}

fn build(
    text: &str,
    options: &ImportOptions,
    size: Limit,
    progress: &mut dyn FnMut(Progress),
) -> Checked<Imported> {
    let source = parser::parse(text)?;
    let (choices, asked) = (choices(&source), Asked::new(options)?);
    let findings = Findings::default();
    let (program, mut scope) = program::compile(&source, &options.constants, &findings)?;
    let mut notes = Vec::new();
    if source.model_type.is_none() {
        let taken = if program.model_type == ModelType::Smg { "smg" } else { "mdp" };
        notes.push(format!("The model does not give its type, so it is read as an {taken}."));
    }
    let cast = Cast {
        players: choices.players,
        names: &program.players,
        is_chain: program.model_type == ModelType::Dtmc,
    };
    let sides = asked.sides(&cast, &mut notes)?;
    if program.model_type == ModelType::Mdp && options.property.is_none() {
        notes.push("Player 1 makes all the model’s choices.".into());
    }
    let structure =
        asked.rewards(&choices.rewards, "add rewards … endrewards to the model", &mut notes)?;
    let goal = asked.compile(&mut scope)?;

    let rewards = structure.map_or(&[][..], |place| &program.structures[place]);
    let decisive = goal.decisive().filter(|_| options.start_only);
    let space = match decisive.as_ref().map(|term| Condition::new(&program, term)) {
        // A model small enough to draw is built whole all the same, so that none of its faults goes
        // untold.
        Some(ends) if !ends.asks_for_deadlocks() => {
            match explore(&program, rewards, None, Limit::DrawnEdges, progress) {
                Err(fault) if fault.is_of_whole_model() => {
                    explore(&program, rewards, Some(ends), size, progress)
                }
                whole => whole,
            }
        }
        _ => explore(&program, rewards, None, size, progress),
    }?;
    let mut game = assemble(&program, &space, &sides, progress)?;
    notes.extend(program.notes.iter().cloned().chain(remarks(text, &space, &game)));
    goal.pose(&mut game, &scope.labels, &|term| mark(&program, &space, term), &mut notes)?;
    let property = options.property.as_deref().unwrap_or_default();
    notes.extend(scope.arithmetic_notes(Texts { model: text, property }));
    let initial = (0..space.initial).map(VertexId::new).collect();
    Ok(Imported { sketch: game.sketch, notes, choices, initial, ..Imported::default() })
}

fn assemble(
    program: &Program<'_>,
    space: &Space,
    sides: &[Owner],
    progress: &mut dyn FnMut(Progress),
) -> Checked<ModelGame> {
    let mut game = ModelGame::new(space.players.iter().map(|&player| sides[player as usize]));
    let (choices, branches) = space.size();
    game.sketch.vertices.reserve_exact(choices);
    game.sketch.edges.reserve_exact(choices + branches);
    let (mut words, mut values) = (ModelWordsBuilder::default(), vec![0; program.variables.len()]);
    let variables = Vec::from_iter(
        program.variables.iter().map(|variable| (words.variable(variable.name), variable)),
    );
    let number = |id| space.numbers.get(id);
    for state in 0..game.states {
        if state % 16_384 == 0 {
            progress(Progress { stage: "Building the game", done: state, total: game.states });
        }
        space.states.unpack(state, &mut values);
        let shown = variables
            .iter()
            .zip(&values)
            .map(|((id, variable), &value)| (*id, variable.shown(value)));
        words.set_state(VertexId::new(state), shown);
        for (choice, place) in space.choices(state).iter().zip(0..) {
            let branches = space
                .branches(choice)
                .iter()
                .map(|&(to, probability)| (to, number(probability).clone()));
            let drawn = choice.drawn.map(number).cloned();
            let vertex =
                game.add_choice((state as u32, place), number(choice.reward), drawn, branches)?;
            words.share_state(vertex, VertexId::new(state));
            words.set_action(vertex, program.actions[choice.action as usize].name);
        }
    }
    game.sketch.words = words.finish();
    game.sketch.start = Some(VertexId::new(0));
    Ok(game)
}

fn mark(program: &Program<'_>, space: &Space, term: &Whole) -> Checked<Vec<bool>> {
    let (mut condition, mut values) =
        (Condition::new(program, term), vec![0; program.variables.len()]);
    let each = |state| {
        space.states.unpack(state, &mut values);
        let holds = condition.holds(&values, state < space.initial, || {
            space.deadlocks.binary_search(&state).is_ok()
        });
        holds.map_err(|fault| fault.in_state(&describe(&program.variables, &values)))
    };
    (0..space.states.count()).map(each).collect()
}

/// What was assumed on the way.
fn remarks(text: &str, space: &Space, game: &ModelGame) -> Vec<String> {
    let drawing =
        space.overlaps.iter().copied().filter(|&state| space.choices(state).len() > 1).collect();
    let changes = [
        ("Each state in which no command can run got a loop", &space.deadlocks),
        ("Where several commands can run, each is as likely as any other", &space.overlaps),
        (DRAWS_REWARD, &drawing),
        (
            "A choice that no player owns went to the player who moves in its state",
            &space.adoptions,
        ),
    ];
    let note = |(what, states): &(&str, &Vec<usize>)| {
        note_at(what, states.iter().map(|&state| game.sketch.name(VertexId::new(state))))
    };
    let mut notes: Vec<_> = changes.iter().filter_map(note).collect();
    if let Some(first) = space.rescaled.iter().map(|span| span.start as usize).min() {
        let line = lines(text).take_while(|line| line.start <= first).count();
        notes.push(format!(
            "{RESCALED}: in {}, from line {line} on.",
            number::counted(space.rescaled.len(), "command", "commands")
        ));
    }
    if space.is_cut_short {
        notes.push(
            "The model was built only as far as the states that decide a play, and its states are numbered so.".into(),
        );
    }
    if space.initial > 1 {
        notes.push(format!(
            "Of {} initial states, s0 is the start.",
            number::grouped(space.initial)
        ));
    }
    notes
}
