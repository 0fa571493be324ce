//! Whether a step fits its game. Nothing is solved here, so it is quick.

use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::{Diagnostic, game, machine_lines};
use casement::internal::game::{Limit, Objective, Sketch};

use super::cue::Subject;
use super::lesson::{StepGame, Task};
use super::machine_table::MOST_TABLE_ROWS;
use super::query;
use super::step_reader::{Reader, past};

const NAME_ANOTHER: &str = "name one that it has";

pub(super) fn check_step(read: &Reader<'_>) -> Vec<Diagnostic> {
    let parsed = game::parse(&read.step.game_text());
    let mut faults: Vec<_> =
        parsed.diagnostics().into_iter().map(|fault| in_deck(read, fault)).collect();
    if let StepGame::Text(text) = &read.step.game {
        let line = read.game_section.map_or(0, |section| section.line);
        let unread = |why: &String| {
            let cause =
                format!("a machine of this game cannot be read ({})", why.trim_end_matches('.'));
            Diagnostic::on_line(line, cause, "fix its `#machine` line, or remove it")
        };
        faults.extend(machine_lines::detach(text).troubles.first().map(unread));
    }
    if faults.is_empty() {
        let misfit = size(&parsed.sketch)
            .or_else(|| machine(read, &parsed.sketch))
            .or_else(|| task(read, &parsed.sketch));
        faults.extend(
            misfit.map(|(key, cause, fix)| Diagnostic::on_line(read.line_of(key), cause, fix)),
        );
        let cues = read.step.cues.iter().zip(&read.cue_lines);
        faults.extend(cues.filter_map(|(asked, &line)| {
            let (cause, fix) = cue(read, &parsed.sketch, &asked.query)?;
            Some(Diagnostic::on_line(line, cause, fix))
        }));
    }
    faults
}

/// A step's game is its settings, one a line, and then the game's own lines.
fn in_deck(read: &Reader<'_>, fault: Diagnostic) -> Diagnostic {
    let settings = &read.step.settings;
    let line = match (
        fault.line.checked_sub(1).and_then(|index| settings.get(index)),
        read.game_section,
    ) {
        (Some((key, _)), _) => read.line_of(key),
        (None, Some(section)) => section.line + fault.line.saturating_sub(settings.len()),
        (None, None) => read.line_of("game"),
    };
    Diagnostic::on_line(line, fault.cause, fault.fix)
}

/// The key at fault, the cause and the fix.
type Misfit = Option<(&'static str, String, &'static str)>;

fn size(sketch: &Sketch) -> Misfit {
    let fits = Limit::DrawnVertices
        .check(sketch.vertices.len())
        .and(Limit::DrawnEdges.check(sketch.edges.len()));
    fits.err().map(|limit| ("game", past("this game", limit), "use a smaller one"))
}

fn machine(read: &Reader<'_>, sketch: &Sketch) -> Misfit {
    const FIX: &str = "write `player 1` or `player 2` for a machine of the game's own, or rules such as `2; * b same c`";
    let (recipe, game) = (read.step.machine.as_ref()?, sketch.to_game().ok()?);
    let game = if read.step.adversarial { game.adversarial() } else { game };
    let cause = match read.step.machine_file().map(|file| file.to_machine(&game)) {
        Some(Ok(_)) => return None,
        Some(Err(why)) => {
            format!("the machine does not fit the game ({})", why.to_string().trim_end_matches('.'))
        }
        None => format!("`{}` gives no machine for this game", excerpt(recipe)),
    };
    Some(("machine", cause, FIX))
}

fn no_vertex(name: &str) -> String {
    format!("the game has no vertex `{}`", excerpt(name))
}

fn no_edge(sketch: &Sketch, from: &str, to: &str) -> Option<String> {
    let is_missing = sketch.find_edge(sketch.find(from)?, sketch.find(to)?).is_none();
    is_missing.then(|| format!("the game has no edge `{} -> {}`", excerpt(from), excerpt(to)))
}

/// The cause and the fix.
fn cue(read: &Reader<'_>, sketch: &Sketch, query: &str) -> Option<(String, &'static str)> {
    let words = query::leading_words(query);
    let subject = Subject::of(&words)?;
    let names: Vec<_> = subject.vertices().into_iter().map(query::name).collect();
    let missing = names.iter().find(|name| sketch.find(name).is_none()).map(|name| no_vertex(name));
    let missing = missing.or_else(|| match subject {
        Subject::Window(_) | Subject::Path(_) => {
            names.windows(2).find_map(|ends| no_edge(sketch, &ends[0], &ends[1]))
        }
        _ => None,
    });
    match subject {
        Subject::OwnMachine if read.step.machine.is_none() => Some((
            "the step has no machine of its own".into(),
            "write `machine 1` or `machine 2` for the solver's",
        )),
        _ => missing.map(|cause| (cause, NAME_ANOTHER)),
    }
}

fn task(read: &Reader<'_>, sketch: &Sketch) -> Misfit {
    let task = &read.step.exercise.as_ref()?.task;
    if let Some(name) = task.vertices().into_iter().find(|name| sketch.find(name).is_none()) {
        return Some(("task", no_vertex(&name), NAME_ANOTHER));
    }
    let (cause, fix) = match task {
        Task::Beat if read.step.machine.is_none() => {
            ("there is no machine to beat".into(), "add a `machine:`")
        }
        Task::Beat
            if !matches!(sketch.question.objective, Objective::Fixed | Objective::Direct) =>
        {
            ("a machine cannot be beaten under this objective".into(), "use `fixed` or `direct`")
        }
        Task::Regions | Task::Build { .. } if sketch.vertices.len() > MOST_TABLE_ROWS => (
            format!("this task takes a game of at most {MOST_TABLE_ROWS} vertices"),
            "use a smaller one",
        ),
        Task::Beat | Task::Regions | Task::Payoff { .. } | Task::LeastWindow(_)
            if sketch.question.is_expected() =>
        {
            (
                "this task is about winning, and the game asks for an expectation".into(),
                "add `measure: probability`",
            )
        }
        Task::Payoff { from, to, .. } => (no_edge(sketch, from, to)?, NAME_ANOTHER),
        _ => return None,
    };
    Some(("task", cause, fix))
}
