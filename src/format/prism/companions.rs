//! Which of the files beside a `.tra` file belong to it.

use rustc_hash::FxHashSet;

use super::section::Kind;
use crate::format::imported::{extension, stem};

/// What a side file's name adds to the model's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Suffix<'a> {
    None,
    /// PRISM numbers several reward structures from 1: `m2.srew`.
    Number(usize),
    /// Storm's examples name them: `m.cost.trans.rew`.
    Name(&'a str),
}

impl<'a> Suffix<'a> {
    pub fn of(model_file: &str, file: &'a str) -> Option<Self> {
        let mut rest = stem(file).strip_prefix(stem(model_file))?;
        if extension(file) == "rew" {
            rest = [".state", ".trans", ".tra"]
                .iter()
                .find_map(|kind| rest.strip_suffix(kind))
                .unwrap_or(rest);
            if let Some(name) =
                rest.strip_prefix('.').filter(|name| !name.is_empty() && !name.contains('.'))
            {
                return Some(Self::Name(name));
            }
        }
        let is_number = !rest.starts_with('0') && rest.bytes().all(|byte| byte.is_ascii_digit());
        if rest.is_empty() {
            Some(Self::None)
        } else {
            rest.parse().ok().filter(|_| is_number).map(Self::Number)
        }
    }
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Companions<'a> {
    pub taken: Vec<&'a str>,
    /// Those whose names fit, but which seem to be another model's.
    pub left: Vec<&'a str>,
}

/// Picks from the names of all the files in the folder of `model_file`.
pub fn companions<'a>(model_file: &str, names: &[&'a str]) -> Companions<'a> {
    /// Past this, a number that follows no other is part of some other name.
    const LONE_NUMBER: usize = 9;
    let is_rival =
        |name: &&&str| extension(name) == "tra" && stem(name).len() > stem(model_file).len();
    let rivals: Vec<_> =
        names.iter().filter(is_rival).filter(|name| name.starts_with(stem(model_file))).collect();
    let fitting = names.iter().filter_map(|&name| {
        match (Kind::of_file(name)?, Suffix::of(model_file, name)?) {
            (Kind::Labels | Kind::States, Suffix::None) => Some((0, name)),
            (Kind::StateRewards | Kind::TransitionRewards, Suffix::Number(number)) => {
                Some((number, name))
            }
            (Kind::StateRewards | Kind::TransitionRewards, _) => Some((0, name)),
            (Kind::Transitions | Kind::Labels | Kind::States, _) => None,
        }
    });
    let mut fitting: Vec<_> = fitting.collect();
    fitting.sort();
    let (mut found, mut numbers) = (Companions::default(), FxHashSet::default());
    for (number, name) in fitting {
        let is_rivals = rivals.iter().any(|rival| Suffix::of(rival, name).is_some());
        if !is_rivals && (number <= LONE_NUMBER || numbers.contains(&(number - 1))) {
            numbers.insert(number);
            found.taken.push(name);
        } else {
            found.left.push(name);
        }
    }
    found
}
