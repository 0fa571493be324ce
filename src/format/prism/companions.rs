//! Decides, by their names, which of the files beside a `.tra` file belong to the same model.
//!
//! The names can be ambiguous: `m2.srew` may be the second reward structure of `m.tra`, or the only
//! one of `m2.tra`. A file that could belong to another model in the folder is left out.

use rustc_hash::FxHashSet;

use super::section::SectionKind;
use crate::format::imported::{extension, stem};

/// A higher number names a reward structure only if the number before it does too. Otherwise it is
/// taken for part of another name, as in `m2024.srew`.
const HIGHEST_ISOLATED_NUMBER: usize = 9;

/// What the name of a side file adds to the name of the model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suffix<'a> {
    None,
    /// PRISM numbers several reward structures from 1: `m2.srew`.
    Number(usize),
    /// Storm's examples name their reward structures: `m.cost.trans.rew`.
    Name(&'a str),
}

impl<'a> Suffix<'a> {
    /// Returns `None` if `file` is not named after `model_file`.
    pub fn of(model_file: &str, file: &'a str) -> Option<Self> {
        let mut suffix = stem(file).strip_prefix(stem(model_file))?;

        if extension(file) == "rew" {
            suffix = strip_reward_kind(suffix);
            if let Some(name) = suffix.strip_prefix('.')
                && !name.is_empty()
                && !name.contains('.')
            {
                return Some(Self::Name(name));
            }
        }

        if suffix.is_empty() {
            return Some(Self::None);
        }
        if suffix.starts_with('0') || !suffix.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        suffix.parse().ok().map(Self::Number)
    }
}

/// Removes the word that Storm's examples put before `.rew` to say what is rewarded.
fn strip_reward_kind(stem: &str) -> &str {
    let kinds = [".state", ".trans", ".tra"];
    kinds.iter().find_map(|kind| stem.strip_suffix(kind)).unwrap_or(stem)
}

/// The side files that are named after a model.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Companions<'a> {
    /// The files to read with the model.
    pub taken: Vec<&'a str>,
    /// The files whose names fit, but which seem to belong to another model.
    pub left_out: Vec<&'a str>,
}

/// Picks the side files of `model_file` from the `names` of all the files in its folder.
pub fn companions<'a>(model_file: &str, names: &[&'a str]) -> Companions<'a> {
    let other_models: Vec<&str> =
        names.iter().copied().filter(|name| is_model_with_longer_name(model_file, name)).collect();
    let mut candidates: Vec<_> =
        names.iter().filter_map(|name| SideFile::of(model_file, name)).collect();
    candidates.sort();

    let mut found = Companions::default();
    let mut taken_numbers = FxHashSet::default();
    for SideFile { number, name } in candidates {
        let fits_other_model = other_models.iter().any(|other| Suffix::of(other, name).is_some());
        let is_plausible_number =
            number <= HIGHEST_ISOLATED_NUMBER || taken_numbers.contains(&(number - 1));
        if is_plausible_number && !fits_other_model {
            taken_numbers.insert(number);
            found.taken.push(name);
        } else {
            found.left_out.push(name);
        }
    }
    found
}

/// Whether `name` is a model whose name extends that of `model_file`, as `m2.tra` extends `m.tra`.
fn is_model_with_longer_name(model_file: &str, name: &str) -> bool {
    let model = stem(model_file);
    extension(name) == "tra" && stem(name).len() > model.len() && name.starts_with(model)
}

/// A file whose name fits a model. These sort by number, and then by name.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct SideFile<'a> {
    /// The number of its reward structure, or 0 if its name has none.
    number: usize,
    name: &'a str,
}

impl<'a> SideFile<'a> {
    fn of(model_file: &str, name: &'a str) -> Option<Self> {
        let kind = SectionKind::of_file(name)?;
        let suffix = Suffix::of(model_file, name)?;
        let number = match kind {
            SectionKind::StateRewards | SectionKind::TransitionRewards => match suffix {
                Suffix::Number(number) => number,
                Suffix::None | Suffix::Name(_) => 0,
            },
            SectionKind::Labels | SectionKind::States if suffix == Suffix::None => 0,
            SectionKind::Labels | SectionKind::States | SectionKind::Transitions => return None,
        };
        Some(Self { number, name })
    }
}
