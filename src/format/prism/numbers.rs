//! Parses the probabilities and rewards of explicit files.
//!
//! Models repeat a few numbers many times, so each spelling is parsed once, and transitions refer
//! to its value by an index.

use rustc_hash::FxHashMap;

use super::row::{FileRow, ImportResult};
use crate::format::number::{self, DigitCount};
use crate::format::rounding::{MeantNumber, Unrounding};
use crate::game::Number;

#[derive(Default)]
pub struct ParsedNumbers<'a> {
    spellings: FxHashMap<&'a str, KnownSpelling>,
    values: Vec<Number>,
    unrounding: Unrounding,
    digits: DigitCount,
}

#[derive(Clone, Copy)]
struct KnownSpelling {
    index: u32,
    /// Whether the printed float was replaced by the number that it stands for.
    was_unrounded: bool,
}

impl<'a> ParsedNumbers<'a> {
    /// Parses a `word` of `row`, and returns the index to pass to [`Self::get`].
    pub fn parse(&mut self, row: FileRow<'a>, word: &'a str) -> ImportResult<u32> {
        if let Some(&known) = self.spellings.get(word) {
            if known.was_unrounded {
                self.unrounding.count_again();
            }
            return Ok(known.index);
        }

        let printed = number::parse(word).map_err(|error| row.error(&error, error.fix()))?;
        if let Err(limit) = self.digits.add_number(&printed) {
            return Err(row.error(format!("the model is {limit}"), "use shorter numbers"));
        }

        let MeantNumber { value, was_unrounded } = self.unrounding.read(word, printed);
        let index = self.values.len() as u32;
        self.values.push(value);
        self.spellings.insert(word, KnownSpelling { index, was_unrounded });
        Ok(index)
    }

    pub fn get(&self, index: u32) -> &Number {
        &self.values[index as usize]
    }

    /// The note on the floats that were replaced, if any were.
    pub fn unrounding_note(&self) -> Option<String> {
        self.unrounding.note()
    }
}
