//! What an author should know about a printout, such as a formula that could not be typeset.

use std::collections::BTreeSet;

use casement::internal::format::diagnostic::excerpt;
use casement::internal::format::tikz;
use casement::internal::game::plain_list;

use crate::lessons::formula::FormulaError;

/// Notes in whole sentences. One that applies to several steps is listed once.
#[derive(Default)]
pub struct Notes {
    /// The number of the step that is being worked on, if any.
    step: Option<usize>,
    entries: Vec<Note>,
    /// The characters that pdfLaTeX lacks.
    missing: BTreeSet<char>,
}

struct Note {
    text: String,
    steps: Vec<usize>,
}

impl Notes {
    /// Says which step the following notes are about.
    pub(super) fn turn_to(&mut self, step: Option<usize>) {
        self.step = step;
    }

    pub(super) fn add(&mut self, text: String) {
        let known = self.entries.iter().position(|note| note.text == text);
        let index = known.unwrap_or(self.entries.len());
        if known.is_none() {
            self.entries.push(Note { text, steps: Vec::new() });
        }

        let steps = &mut self.entries[index].steps;
        if let Some(step) = self.step
            && !steps.contains(&step)
        {
            steps.push(step);
            steps.sort_unstable();
        }
    }

    pub(super) fn add_formula_error(&mut self, tex: &str, error: &FormulaError) {
        self.add(format!(
            "The formula `${}$` is shown as its source, since {error}.",
            excerpt(tex)
        ));
    }

    pub(super) fn add_missing_character(&mut self, character: char) {
        self.missing.insert(character);
    }

    /// Notes the characters of a name or a label that a TikZ figure cannot set.
    pub(super) fn check_figure_text(&mut self, text: &str) {
        self.missing.extend(text.chars().filter(|&c| !is_in_figures(c)));
    }

    /// Each note, after the steps that it is about.
    pub fn sentences(&self) -> Vec<String> {
        let sentence = |Note { text, steps }: &Note| match steps[..] {
            [] => text.clone(),
            [step] => format!("Step {step}: {text}"),
            _ => format!("Steps {}: {text}", plain_list(steps.iter().map(usize::to_string))),
        };
        let mut sentences: Vec<_> = self.entries.iter().map(sentence).collect();

        if !self.missing.is_empty() {
            let quoted = |c: &char| format!("“{}” (U+{:04X})", c.escape_debug(), u32::from(*c));
            let characters = plain_list(self.missing.iter().map(quoted));
            sentences.push(format!(
                "pdfLaTeX lacks {characters}. The LaTeX files show such a character by its code."
            ));
        }
        sentences
    }
}

/// Whether the writer of TikZ figures can set a character.
pub(super) fn is_in_figures(c: char) -> bool {
    let text = c.to_string();
    tikz::printable(&text) == text
}
