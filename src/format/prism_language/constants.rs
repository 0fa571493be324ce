//! A model's constants, with the values that the user gives for the open ones.

use rustc_hash::FxHashMap;

use super::error::{Checked, Fault};
use super::parser::{Constant, Type};
use super::scope::{Meaning, Scope};
use super::term::{Double, Whole};
use super::typed::Term;
use crate::format::diagnostic::excerpt;
use crate::format::number;
use crate::game::plain_list;

pub fn declare<'a>(
    scope: &mut Scope<'a>,
    constants: &'a [Constant<'a>],
    given: &[(String, String)],
) -> Checked<()> {
    let open = || constants.iter().filter(|constant| constant.value.is_none());
    let mut values = FxHashMap::default();
    for (name, value) in given {
        let shown = excerpt(name);
        match constants.iter().find(|constant| constant.name.text == name) {
            Some(Constant { name, value: Some(_), .. }) => {
                let fix = "leave it out of --const, or take its value out of the model";
                return Err(name.span.fault(format!("the model gives {shown} its value"), fix));
            }
            Some(_) if values.insert(name.as_str(), value.as_str()).is_some() => {
                return Err(Fault::of_model(
                    format!("the constant {shown} is given twice"),
                    "give it once",
                ));
            }
            Some(_) => {}
            None => {
                let names = plain_list(open().map(|constant| constant.name.text));
                let fix = if names.is_empty() {
                    "it leaves none open".into()
                } else {
                    format!("it leaves {names} open")
                };
                return Err(Fault::of_model(format!("the model has no constant {shown}"), fix));
            }
        }
    }
    let missing: Vec<_> =
        open().filter(|constant| !values.contains_key(constant.name.text)).collect();
    if let Some(first) = missing.first() {
        let names = plain_list(missing.iter().map(|constant| constant.name.text));
        let cause = match missing.len() {
            1 => format!("the constant {names} has no value"),
            _ => format!("the constants {names} have no values"),
        };
        let pairs = missing
            .iter()
            .take(20)
            .map(|each| format!("{}={}", excerpt(each.name.text), example(each.of_type)));
        return Err(first.name.span.fault(
            cause,
            format!("add a flag such as --const {}", Vec::from_iter(pairs).join(",")),
        ));
    }
    for Constant { name, of_type, value } in constants {
        let meaning = match value {
            Some(expression) => Meaning::Definition(expression, *of_type),
            None => Meaning::Constant(read(values[name.text], *of_type).ok_or_else(|| {
                let (name_shown, value) = (excerpt(name.text), excerpt(values[name.text]));
                let cause =
                    format!("{name_shown} is {}, and `{value}` is not one", of_type.described());
                name.span.fault(
                    cause,
                    format!("give one value, such as {name_shown}={}", example(*of_type)),
                )
            })?),
        };
        scope.declare(name.text, name.span, meaning)?;
    }
    Ok(())
}

fn read(text: &str, of_type: Type) -> Option<Term> {
    let number = || number::parse(text).ok();
    Some(match of_type {
        Type::Bool => Term::Bool(Whole::Constant(
            text.trim().to_ascii_lowercase().parse::<bool>().ok()?.into(),
        )),
        Type::Int => Term::Int(Whole::Constant(
            number().filter(|number| number.is_int())?.numerator().try_into().ok()?,
        )),
        Type::Double => Term::Double(Double::Constant(Box::new(number()?.into()))),
    })
}

pub fn example(of_type: Type) -> &'static str {
    match of_type {
        Type::Bool => "true",
        Type::Int => "3",
        Type::Double => "0.25",
    }
}
