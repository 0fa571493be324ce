//! The first row of a `.tra` file, which gives the model's type or its sizes.
//!
//! PRISM writes `states transitions` for a chain, `states choices transitions` for an MDP, and
//! `states:players choices transitions` for a game. Storm writes only the type, such as `mdp`, so
//! its sizes are found by a pass over the rows.

use super::row::{EXPORT_AGAIN, FileRow, ImportResult};
use super::section::{ModelSection, is_storm_model_type};
use crate::format::ImportError;
use crate::format::diagnostic::excerpt;
use crate::game::Limit;

pub struct ModelHeader<'a> {
    /// The type of the model, such as `MDP`, if the file names it.
    pub model_type: Option<&'a str>,
    pub is_from_storm: bool,
    pub sizes: ModelSizes,
}

pub struct ModelSizes {
    pub states: usize,
    /// `None` unless the model is a game.
    pub players: Option<usize>,
    /// `None` for a chain. For Storm's files this is only an upper bound.
    pub choices: Option<usize>,
    pub transitions: usize,
}

/// Reads the first `row` of `section`, and refuses a model that is too large or of the wrong type.
pub fn read<'a>(section: ModelSection<'a>, row: FileRow<'a>) -> ImportResult<ModelHeader<'a>> {
    let is_from_storm = is_storm_model_type(row.text);
    let model_type = if is_from_storm { Some(row.text) } else { section.title };
    if let Some(model_type) = model_type
        && !is_supported(model_type)
    {
        return Err(unsupported_model(section, model_type));
    }

    let sizes = if is_from_storm { count_sizes(section, row)? } else { parse_sizes(section, row)? };
    Ok(ModelHeader { model_type, is_from_storm, sizes })
}

fn is_supported(model_type: &str) -> bool {
    ["DTMC", "MDP", "SMG", "STPG"].iter().any(|known| known.eq_ignore_ascii_case(model_type))
}

/// The error for a model of a type that Casement cannot read.
pub fn unsupported_model(section: ModelSection<'_>, model_type: &str) -> ImportError {
    let (description, fix) = match model_type.to_ascii_uppercase().as_str() {
        "CTMC" | "CTMDP" | "MA" => {
            ("a continuous-time model", "write its embedded discrete-time model, and export that")
        }
        "CSG" => ("a concurrent game", "let the players take turns, as an smg, and export that"),
        "POMDP" | "POPTA" => {
            ("a partially observable model", "drop its observables to get an mdp, and export that")
        }
        "IDTMC" | "IMDP" | "IPOMDP" => {
            ("an interval model", "fix its probabilities, and export that")
        }
        _ => ("a kind of model", "export a dtmc, an mdp or an smg"),
    };
    let model_type = excerpt(model_type);
    section.error(format!("this is {description} ({model_type}) that Casement cannot read"), fix)
}

/// Reads PRISM's line of sizes.
fn parse_sizes(section: ModelSection<'_>, row: FileRow<'_>) -> ImportResult<ModelSizes> {
    let words: Vec<_> = row.words().take(5).collect();
    if words[0] == "STATES" {
        return Err(row.error("this is MRMC's format, which Casement cannot read", EXPORT_AGAIN));
    }
    if let [_, _, _, observations] = words[..]
        && parse_count(observations).is_some()
    {
        return Err(unsupported_model(section, "POMDP"));
    }

    let sizes = sizes_in(&words).ok_or_else(|| row.malformed("states [choices] transitions"))?;
    check_sizes(row, &sizes)?;
    Ok(sizes)
}

fn sizes_in(words: &[&str]) -> Option<ModelSizes> {
    let choices = match words {
        [_, _] => None,
        [_, choices, _] => Some(parse_count(choices)?),
        _ => return None,
    };
    let transitions = parse_count(words.last()?)?;
    let (states, players) = match words[0].split_once(':') {
        Some((states, players)) => (states, Some(parse_count(players)?)),
        None => (words[0], None),
    };
    Some(ModelSizes { states: parse_count(states)?, players, choices, transitions })
}

/// A count that is too long to parse becomes `usize::MAX`, which exceeds every limit.
fn parse_count(word: &str) -> Option<usize> {
    if word.is_empty() || !word.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(word.parse().unwrap_or(usize::MAX))
}

/// Finds the sizes of one of Storm's models, whose states go up to the highest that a row names.
fn count_sizes(section: ModelSection<'_>, header: FileRow<'_>) -> ImportResult<ModelSizes> {
    let is_chain = header.text.eq_ignore_ascii_case("dtmc");
    let successor_column = if is_chain { 1 } else { 2 };

    // The choices are not counted, so they do not count towards the limits here.
    let mut sizes = ModelSizes { states: 0, players: None, choices: Some(0), transitions: 0 };
    for row in section.rows().skip(1) {
        for column in [0, successor_column] {
            if let Some(word) = row.words().nth(column)
                && let Ok(state) = word.parse::<usize>()
            {
                sizes.states = sizes.states.max(state.saturating_add(1));
            }
        }
        sizes.transitions += 1;
    }
    check_sizes(header, &sizes)?;

    sizes.choices = if is_chain { None } else { Some(sizes.transitions) };
    Ok(sizes)
}

fn check_sizes(header: FileRow<'_>, sizes: &ModelSizes) -> ImportResult<()> {
    if let Err(limit) = check_limits(sizes) {
        let cause = format!("with a vertex for each choice, the model is {limit}");
        return Err(header.error(cause, "use a smaller model"));
    }
    if sizes.states == 0 || sizes.players == Some(0) {
        return Err(header.error("the model is empty", EXPORT_AGAIN));
    }
    Ok(())
}

/// Each choice adds a vertex and an edge to the game.
fn check_limits(sizes: &ModelSizes) -> Result<(), Limit> {
    let choices = sizes.choices.unwrap_or(sizes.states);
    Limit::Vertices.check(sizes.states.saturating_add(choices))?;
    Limit::Edges.check(sizes.transitions.saturating_add(choices))?;
    Limit::Players.check(sizes.players.unwrap_or(1))
}
