//! Reads the values of the command's options, by the same rules as in a .game file.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::format::LabelReading;
use crate::format::game::syntax::{Statement, statement};
use crate::format::number::{self, NumberError};
use crate::game::{
    MEASURES, Measure, Notation, OBJECTIVES, Objective, Player, Precision, TypedNumber,
    measure_for_keyword, objective_for_keyword,
};

/// Why an option's value is not a number, with the fix.
#[derive(Debug, thiserror::Error)]
pub enum WithFix {
    #[error("{0}; {fix}", fix = .0.fix())]
    Number(#[from] NumberError),
    #[error("only a sweep takes a range; give one number, or use `casement sweep`")]
    Range,
}

/// A window length, in edges or in a model's steps.
pub fn window(text: &str) -> Result<u32, WithFix> {
    refuse_range(text)?;
    Ok(number::parse_window(text)?)
}

pub fn threshold(text: &str) -> Result<TypedNumber, WithFix> {
    refuse_range(text)?;
    Ok(number::parse_typed(text)?)
}

fn refuse_range(text: &str) -> Result<(), WithFix> {
    if text.contains(':') { Err(WithFix::Range) } else { Ok(()) }
}

/// A number to compare values with, which may be a percentage.
pub fn bound(text: &str) -> Result<TypedNumber, WithFix> {
    let value = number::parse_probability(text)?;
    Ok(TypedNumber { value, notation: Notation::of(text) })
}

/// A probability, which may be a percentage.
pub fn probability(text: &str) -> Result<TypedNumber, WithFix> {
    Ok(TypedNumber { value: number::parse_bound(text)?, notation: Notation::of(text) })
}

pub fn precision(text: &str) -> Result<Precision, WithFix> {
    Ok(number::parse_precision(text)?)
}

/// The name and the value in `N=3`.
pub fn constant(pair: &str) -> Result<(String, String), &'static str> {
    let (name, value) = pair
        .split_once('=')
        .ok_or("write each as NAME=VALUE, with a point in decimals, as in N=3,p=0.25")?;
    Ok((name.trim().into(), value.trim().into()))
}

/// Names separated by commas. A name that has a comma goes in quotes, as in a .game file.
pub fn names(list: &str) -> Vec<String> {
    if list.contains('"')
        && let Some(names) = names_as_in_a_file(list)
    {
        return names;
    }
    list.split(',').map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect()
}

/// The names as a .game file's `target:` line would give them, if it could be read.
fn names_as_in_a_file(list: &str) -> Option<Vec<String>> {
    let line = format!("target: {list}");
    let (Statement::List(_, names), _) = statement(&line) else { return None };
    names.map(|name| Some(name.ok()?.text.into_owned())).collect()
}

pub fn label_reading() -> impl TypedValueParser<Value = LabelReading> {
    let keywords = [LabelReading::Payoffs.keyword(), LabelReading::Probabilities.keyword()];
    PossibleValuesParser::new(keywords).map(|word| {
        if word.eq_ignore_ascii_case(LabelReading::Payoffs.keyword()) {
            LabelReading::Payoffs
        } else {
            LabelReading::Probabilities
        }
    })
}

pub fn player() -> impl TypedValueParser<Value = Player> {
    PossibleValuesParser::new(["1", "2"])
        .map(|number| if number == "1" { Player::One } else { Player::Two })
}

pub fn objective() -> impl TypedValueParser<Value = Objective> {
    let spellings = OBJECTIVES
        .map(|objective| PossibleValue::new(objective.keyword()).aliases(objective.aliases()));
    PossibleValuesParser::new(spellings)
        .try_map(|word| objective_for_keyword(&word).ok_or("no objective"))
}

pub fn measure() -> impl TypedValueParser<Value = Measure> {
    let spellings =
        MEASURES.map(|measure| PossibleValue::new(measure.keyword()).aliases(measure.aliases()));
    PossibleValuesParser::new(spellings)
        .try_map(|word| measure_for_keyword(&word).ok_or("no measure"))
}
