//! Finds what a change of its game has left stale in a step: names of vertices that are gone, and
//! machines that do not fit.
//!
//! The format lets such a deck open, and links to it must keep working. So these errors are shown
//! in the editor only, and `Lesson::read` knows nothing of them.

use casement::internal::drawing::TypesetName;
use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::{Diagnostic, game};
use casement::internal::game::{Limit, Sketch};

use super::mentions::{Mention, MentionKind, ScannedLine};
use crate::lessons::reader::outline::{Outline, Section};
use crate::lessons::reader::{StepKey, StepReader};
use crate::lessons::step::{LessonStep, StepGame};

/// The errors of the step in `section`. There are none while its game cannot be read.
pub(super) fn stale_references(section: &Section, outline: &Outline) -> Vec<Diagnostic> {
    let reader = StepReader::read(section, outline);
    let parsed = game::parse(&reader.step.game_text());
    if !parsed.errors.is_empty() || parsed.sketch.vertices.is_empty() {
        return Vec::new();
    }

    let mut faults = missing_vertices(section, &reader.step, &parsed.sketch);
    faults.extend(unfitting_machines(&reader, &parsed.sketch));
    faults
}

/// An error for each line and each vertex that it names in vain.
fn missing_vertices(section: &Section, step: &LessonStep, sketch: &Sketch) -> Vec<Diagnostic> {
    let settings_end = section.settings_end();
    let mut faults = Vec::new();
    for (index, line) in section.lines.iter().enumerate() {
        let scanned = if index < settings_end {
            ScannedLine::of_setting(line)
        } else {
            ScannedLine::of_paragraph(line)
        };

        for mention in scanned.mentions.iter().filter(|mention| is_stale(mention, step, sketch)) {
            let cause = format!("the game has no vertex `{}`", excerpt(&mention.name));
            let fault =
                Diagnostic::on_line(section.line + 1 + index, cause, fix_for(mention, sketch));
            if !faults.contains(&fault) {
                faults.push(fault);
            }
            if faults.len() == Limit::ReportedErrors.max() {
                return faults;
            }
        }
    }
    faults
}

fn is_stale(mention: &Mention, step: &LessonStep, sketch: &Sketch) -> bool {
    let has_vertex = |name: &str| sketch.find(name).is_some();
    let name = &mention.name;
    match mention.kind {
        MentionKind::Argument => !has_vertex(name),
        MentionKind::Markup => {
            // In a family of games, `$u$` stands for the whole row u1, u2, ….
            let is_family = matches!(step.game, StepGame::Family(_));
            let names_a_row = is_family && has_vertex(&format!("{name}1"));
            !has_vertex(name) && !names_a_row
        }
        MentionKind::NameOrFormula => false,
        // No reader of the deck sees a claimed result.
        MentionKind::ClaimedResult => false,
    }
}

fn fix_for(mention: &Mention, sketch: &Sketch) -> String {
    if mention.kind != MentionKind::Markup {
        return "name one that it has".into();
    }

    let name = excerpt(&mention.name);
    // The canvas draws `v1` and `v_1` alike.
    let drawn = TypesetName::new(&mention.name);
    match sketch.vertices.iter().find(|vertex| TypesetName::new(&vertex.name) == drawn) {
        Some(vertex) => format!("write `${}$`, as the game spells it", excerpt(&vertex.name)),
        None => format!(
            "change `${name}$` to one that it has, or write `${{{name}}}$` if it is a formula"
        ),
    }
}

/// Checks the machines of the game's `#machine` lines. The reader checks the one that the step's
/// `machine:` line gives.
fn unfitting_machines(reader: &StepReader<'_>, sketch: &Sketch) -> Vec<Diagnostic> {
    let step = &reader.step;
    let Ok(game) = sketch.to_game() else { return Vec::new() };
    let game = if step.adversarial { game.adversarial() } else { game };
    let own = step.machine_file();

    let mut faults = Vec::new();
    for file in step.machine_files().iter().filter(|&file| Some(file) != own.as_ref()) {
        let Err(error) = file.to_machine(&game) else { continue };
        let why = error.faults.first().map_or("", |why| why.trim_end_matches('.'));
        let cause = format!("Player {}’s machine does not fit the game ({why})", file.player);
        let fix = "change it in the Play tab, or remove it";
        faults.push(Diagnostic::on_line(reader.line_of(StepKey::Game), cause, fix));
    }
    faults
}
