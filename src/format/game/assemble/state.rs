//! What has been collected so far from a .game text, and the operations that every kind of
//! statement needs: looking up a vertex, reading a number, and reporting an error.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::format::diagnostic::{Diagnostics, SpannedError, closest, excerpt};
use crate::format::game::likely_mistakes::PlayerKeyword;
use crate::format::game::parsed::SourceMap;
use crate::format::game::remark::Remark;
use crate::format::game::syntax::{Setting, Word};
use crate::format::game::writer;
use crate::format::lines::Line;
use crate::format::number::{DigitCount, NumberError};
use crate::game::{ModelWordsBuilder, Sketch, VertexId};

/// A sketch that is being built from a text.
#[derive(Default)]
pub struct Assembly<'a> {
    pub text: &'a str,
    pub sketch: Sketch,
    pub source: SourceMap,
    pub errors: Diagnostics,
    pub remarks: Vec<Remark>,
    pub words: ModelWordsBuilder,
    pub digits: DigitCount,
    /// The declared vertices, by name.
    pub ids: FxHashMap<Cow<'a, str>, VertexId>,
    /// The vertices with an outgoing edge that could not be read in full.
    pub incomplete: FxHashSet<VertexId>,
    /// The window length in an objective such as `FWMP(3)`.
    pub objective_window: Option<u32>,
    /// The first line with a `target:` that is not empty.
    pub first_target_line: Option<Line<'a>>,
    /// The keywords of Player 1's lists, in case the players turn out to be numbered from 0.
    pub player_keywords: Vec<PlayerKeyword>,
}

impl<'a> Assembly<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }

    /// The number of the line that gave a setting, if any did.
    pub fn line_of(&self, setting: Setting) -> Option<usize> {
        self.source.settings[setting as usize]
    }

    /// The vertex with this name. Reports an error if none is declared.
    pub fn vertex(&mut self, line: Line<'_>, name: &Word<'_>) -> Option<VertexId> {
        let vertex = self.ids.get(name.text.as_ref()).copied();
        if vertex.is_none() {
            self.errors.add(|| undeclared(name, &self.sketch).on_line(line));
        }
        vertex
    }

    pub fn report(&mut self, line: Line<'_>, error: SpannedError) {
        self.errors.add(|| error.on_line(line));
    }

    /// The value of `result`, or `None` after reporting its error.
    pub fn ok_or_report<T>(
        &mut self,
        line: Line<'_>,
        result: Result<T, SpannedError>,
    ) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(error) => {
                self.report(line, error);
                None
            }
        }
    }
}

fn undeclared(name: &Word<'_>, sketch: &Sketch) -> SpannedError {
    let declare = "add it to `player1:`, `player2:` or `random:`";
    let declared = sketch.vertices.iter().map(|vertex| vertex.name.as_str());
    let fix = match closest(&name.text, declared) {
        Some(meant) => format!("write {}, or {declare}", writer::name(meant)),
        None => declare.into(),
    };
    name.error(format!("{} is not declared", excerpt(&name.text)), fix)
}

/// Reads a word with one of the parsers for numbers. An error points at the word.
pub fn read_number<T>(
    word: &Word<'_>,
    parse: impl Fn(&str) -> Result<T, NumberError>,
) -> Result<T, SpannedError> {
    parse(&word.text).map_err(|error| word.error(&error, error.fix()))
}
