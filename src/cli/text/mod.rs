//! The output for people.

use std::borrow::Cow;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::terminal::safe;
use crate::api::Reason;
use crate::api::input::Loaded;
use crate::api::report::reaches;
use crate::game::{Game, Number, Sentence, TypedNumber, VertexId, number, paper_name};
use crate::solve::{Depth, Solution};
use crate::strategy::{Check, MachineFile};

type Row<'a> = Vec<Cow<'a, str>>;

const OPEN: &str = "unknown";

/// The solution's answers begin at `first`.
pub fn answers(
    out: &mut impl Write,
    loaded: &Loaded,
    (first, solution): (VertexId, &Solution),
    shown: Depth,
    bound: Option<&TypedNumber>,
) -> io::Result<()> {
    let is_expected = loaded.sketch.question.is_expected();
    let mut head: Row<'_> = vec![
        "vertex".into(),
        "owner".into(),
        if is_expected { "worst case" } else { "region" }.into(),
    ];
    head.extend(
        bound.map(|bound| format!("at least {}", bound.notation.write(&bound.value)).into()),
    );
    head.extend(
        ["decimal", if is_expected { "expected" } else { "value" }]
            .map(Cow::from)
            .into_iter()
            .filter(|_| shown == Depth::Values),
    );
    head.extend(words_head(&loaded.game));
    let row = |index: usize| {
        let (vertex, answer) = (VertexId::new(first.index() + index), &solution.vertices()[index]);
        let mut row = vec![
            safe(loaded.game.name(vertex)),
            loaded.game.owner(vertex).label().into(),
            answer
                .worst_case
                .as_ref()
                .map_or(answer.region().keyword().into(), |worst| worst.to_string().into()),
        ];
        row.extend(bound.map(|bound| {
            reaches(answer, &bound.value).map_or(OPEN, |yes| if yes { "yes" } else { "no" }).into()
        }));
        if shown == Depth::Values {
            let forms = [
                if is_expected { number::approximate_payoff } else { number::approximate },
                Number::to_string,
            ];
            row.extend(
                forms.map(|form| {
                    answer.value.as_ref().map_or(OPEN.into(), |value| form(value).into())
                }),
            );
        }
        row.extend(words(&loaded.game, vertex));
        row
    };
    heading(out, loaded)?;
    table(out, head, solution.vertices().len(), row)?;
    if let Some(gap) = solution.coverage().gap() {
        writeln!(out, "\n{}", safe(&gap))?;
    }
    let start = loaded.sketch.start.unwrap_or_default();
    let answer = &solution.vertices()[start.index() - first.index()];
    let described =
        loaded.game.describe(start).map_or(String::new(), |words| format!(" ({})", safe(&words)));
    write!(out, "\nFrom the start, {}{described}: ", safe(loaded.game.name(start)))?;
    if let Some(worst) = &answer.worst_case {
        let plain = |payoff| number::brief_payoff(payoff).replace('−', "-");
        let expected = answer.value.as_ref().map_or(OPEN.into(), plain);
        return writeln!(
            out,
            "expected payoff {expected}, and {} in the worst case.",
            plain(worst)
        );
    }
    write!(out, "{}", answer.region().keyword())?;
    match answer.value.as_ref().filter(|_| shown == Depth::Values) {
        Some(value) => writeln!(out, ", with value {}.", number::brief(value).replace('−', "-")),
        None => writeln!(out, "."),
    }
}

pub fn reason(out: &mut impl Write, loaded: &Loaded, reason: &Reason) -> io::Result<()> {
    heading(out, loaded)?;
    reason.to_string().lines().try_for_each(|line| writeln!(out, "{}", safe(line)))
}

/// `size` compares the machine's states with others'.
pub fn machine(
    out: &mut impl Write,
    loaded: &Loaded,
    machine: &MachineFile,
    size: Option<String>,
) -> io::Result<()> {
    heading(out, loaded)?;
    let count = || number::counted(machine.states.len(), "state", "states") + ", and";
    let size = size.map_or_else(count, |size| size + ". It");
    writeln!(
        out,
        "Player {}'s optimal machine has {size} starts in state {}.\n",
        machine.player,
        safe(&machine.initial)
    )?;
    table(out, vec!["state".into(), "remembers".into()], machine.states.len(), |index| {
        let state = &machine.states[index];
        vec![safe(state), safe(machine.descriptions.get(state).map_or("", String::as_str))]
    })?;
    writeln!(out)?;
    let has_words = words_head(&loaded.game).next().is_some();
    let head =
        ["state", "vertex", "next", "move"].into_iter().chain(has_words.then_some("in the model"));
    table(out, head.map(Cow::from).collect(), machine.transitions.len(), |index| {
        let transition = &machine.transitions[index];
        let next = if transition.reset {
            format!("{} (reset)", safe(&transition.next)).into()
        } else {
            safe(&transition.next)
        };
        let mut row = vec![
            safe(&transition.state),
            safe(&transition.vertex),
            next,
            safe(transition.output.as_deref().unwrap_or("-")),
        ];
        let in_words = || match (&transition.vertex_state, &transition.action) {
            (Some(state), Some(action)) => format!("in {state} play {action}"),
            (Some(state), None) => format!("in {state}"),
            (None, Some(action)) => format!("play {action}"),
            (None, None) => "-".into(),
        };
        row.extend(has_words.then(|| safe(&in_words()).into_owned().into()));
        row
    })
}

pub fn check(out: &mut impl Write, loaded: &Loaded, check: &Check) -> io::Result<()> {
    heading(out, loaded)?;
    let head = ["vertex", "value", "guaranteed"]
        .map(Cow::from)
        .into_iter()
        .chain(words_head(&loaded.game));
    table(out, head.collect(), check.vertices.len(), |index| {
        let checked = &check.vertices[index];
        let mark = if checked.value == checked.guaranteed { "" } else { "  (falls short)" };
        let mut row = vec![
            safe(loaded.game.name(VertexId::new(index))),
            checked.value.to_string().into(),
            format!("{}{mark}", checked.guaranteed).into(),
        ];
        row.extend(words(&loaded.game, VertexId::new(index)));
        row
    })?;
    let player = check.player.label();
    match check.weakest() {
        None => writeln!(out, "\n{player}'s machine is optimal from every vertex."),
        Some(vertex) => writeln!(
            out,
            "\n{player}'s machine is not optimal. It gives most away from {}.",
            safe(loaded.game.name(vertex))
        ),
    }
}

/// The columns for a model's own words. They come last, since a state can be long.
fn words_head<'a>(game: &Game) -> impl Iterator<Item = Cow<'a, str>> {
    let columns = [("action", game.words().has_actions()), ("state", game.words().has_states())];
    columns.into_iter().filter(|(_, is_there)| *is_there).map(|(name, _)| name.into())
}

fn words(game: &Game, vertex: VertexId) -> impl Iterator<Item = Cow<'_, str>> {
    let words = game.words();
    let action = words.has_actions().then(|| safe(words.action(vertex).unwrap_or("-")));
    let state = || {
        words.state(vertex).map_or("-".into(), |state| safe(&state.to_string()).into_owned().into())
    };
    action.into_iter().chain(words.has_states().then(state))
}

fn heading(out: &mut impl Write, loaded: &Loaded) -> io::Result<()> {
    let question = &loaded.sketch.question;
    let objective = question.objective;
    let mut parts = vec![format!(
        "Objective {}, {}",
        objective.keyword(),
        paper_name(objective, question.window)
    )];
    if objective.uses_target() {
        let names = Sentence::names(question.target.iter().map(|&vertex| loaded.game.name(vertex)));
        parts.push(if question.target.is_empty() {
            "empty target".into()
        } else {
            format!("target {}", names.in_full())
        });
    }
    parts.extend(question.is_expected().then(|| "expected payoff".into()));
    if question.has_threshold() {
        parts.push(format!("threshold {}", question.written_threshold()));
    }
    parts.extend(loaded.adversarial.then(|| "Player 2 plays chance".into()));
    if let Some(title) = &loaded.sketch.title {
        writeln!(out, "{}", safe(title))?;
    }
    writeln!(out, "{}.\n", safe(&parts.join("; ")))
}

/// Makes each row twice, to measure and to print, since there may be millions.
fn table<'a>(
    out: &mut impl Write,
    head: Row<'a>,
    count: usize,
    row: impl Fn(usize) -> Row<'a>,
) -> io::Result<()> {
    /// A longer cell pushes the rest of its own row along.
    const WIDEST: usize = 40;
    const GAP: [u8; WIDEST + 2] = [b' '; WIDEST + 2];
    let rows = || std::iter::once(head.clone()).chain((0..count).map(&row));
    let mut widths = vec![0; head.len() - 1];
    for cells in rows() {
        widths
            .iter_mut()
            .zip(&cells)
            .for_each(|(width, cell)| *width = cell.width().clamp(*width, WIDEST));
    }
    for cells in rows() {
        for (cell, width) in cells.iter().zip(&widths) {
            out.write_all(cell.as_bytes())?;
            out.write_all(&GAP[..width.saturating_sub(cell.width()) + 2])?;
        }
        writeln!(out, "{}", cells[widths.len()])?;
    }
    Ok(())
}
