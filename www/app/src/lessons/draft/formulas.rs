//! Finds the formulas of a step that cannot be typeset, and TeX that is not marked as a formula.
//!
//! Readers see the source of such a formula, so the deck still opens. This calls the converter, and
//! must run in the module `extras`.

use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::{Diagnostic, game};

use crate::lessons::formula;
use crate::lessons::reader::outline::{Outline, Section, SettingLine};
use crate::lessons::reader::{StepKey, StepReader};
use crate::lessons::syntax::ReadError;
use crate::lessons::text::{Piece, WrittenPiece, written_pieces};

/// What stands for a piece of markup in the plain words of a line.
const MARKUP: &str = "…";

/// The errors of the formulas in the step in `section`.
pub(super) fn formula_faults(section: &Section, outline: &Outline) -> Vec<Diagnostic> {
    let step = StepReader::read(section, outline).step;
    let sketch = game::parse(&step.game_text()).sketch;
    let settings_end = section.settings_end();

    let mut faults = Vec::new();
    faults.extend(unread_tex(&section.name, "a title").map(|fault| fault.on_line(section.line)));
    for (index, line) in section.lines.iter().enumerate() {
        if index < settings_end && !holds_paragraph(line) {
            continue;
        }
        let number = section.line + 1 + index;
        let mut plain_words = line.clone();
        for WrittenPiece { piece, written } in written_pieces(line) {
            plain_words = plain_words.replacen(written, MARKUP, 1);
            match piece {
                Piece::Formula { tex, .. } if sketch.find(&tex).is_none() => {
                    let error = formula::to_mathml(&tex).err();
                    faults.extend(error.map(|error| error.on_line(number, &tex)));
                }
                Piece::Strong(words) => {
                    faults
                        .extend(unread_tex(&words, "bold text").map(|fault| fault.on_line(number)));
                }
                _ => {}
            }
        }
        faults.extend(wrong_marks(&plain_words).map(|fault| fault.on_line(number)));
    }
    faults
}

/// Whether a line among a step's settings has a paragraph as its value.
fn holds_paragraph(line: &str) -> bool {
    let key = SettingLine::parse(line).and_then(|setting| StepKey::of_setting(&setting.key));
    matches!(key, Some(StepKey::Hint | StepKey::Question | StepKey::Moral))
}

/// Reports a formula in a `place` whose text is shown as typed.
fn unread_tex(text: &str, place: &str) -> Option<ReadError> {
    let is_formula = |found: &WrittenPiece| matches!(found.piece, Piece::Formula { .. });
    let written = written_pieces(text).into_iter().find(is_formula)?.written;
    let cause = format!("`{}` is shown as typed, because it is in {place}", excerpt(written));
    Some(ReadError::new(cause, "move it to the plain text of the step"))
}

/// Reports TeX among a line's plain words. `words` is the line with `MARKUP` in place of each piece
/// of markup.
fn wrong_marks(words: &str) -> Option<ReadError> {
    let words = words.replace(r"\\", "").replace(r"\$", "");
    let looks_like_tex = |text: &&str| text.contains(['\\', '^', '_']);
    let not_a_mark = |mark: &str| {
        let fix = "write one `$` on each side, and give the formula its own line to display it";
        Some(ReadError::new(format!("`{mark}` does not mark a formula"), fix))
    };

    if words.contains(&format!("${MARKUP}$")) {
        return not_a_mark("$$");
    }
    if words.contains(r"\(") && words.contains(r"\)") {
        return not_a_mark(r"\(");
    }
    // `\[` is also how a plain bracket is written.
    let mut bracketed = words.split(r"\[").skip(1).filter_map(|rest| rest.split_once(r"\]"));
    if bracketed.any(|(inside, _)| looks_like_tex(&inside)) {
        return not_a_mark(r"\[");
    }

    let mut after_signs = words.split('$').skip(1).step_by(2);
    if let Some(tex) = after_signs.find(looks_like_tex) {
        let cause = format!("`${}` is not read as a formula", excerpt(tex));
        let fix =
            "put a `$` on each side, with no space just inside either and no digit after them";
        return Some(ReadError::new(cause, fix));
    }

    let command = first_command(&words)?;
    let cause =
        format!(r"`\{}` is shown as typed, because it is outside a formula", excerpt(command));
    Some(ReadError::new(cause, r"put it between `$` signs, or write `**bold**` for emphasis"))
}

/// The letters of the first TeX command in `words`.
fn first_command(words: &str) -> Option<&str> {
    let after_backslashes = words.split('\\').skip(1);
    let mut names =
        after_backslashes.filter_map(|rest| rest.split(|c: char| !c.is_ascii_alphabetic()).next());
    names.find(|name| name.len() > 1)
}
