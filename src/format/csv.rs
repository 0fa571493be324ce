//! The answers as CSV, after RFC 4180.

use super::Exported;
use super::rounding::note_at;
use crate::game::{Game, Number};
use crate::solve::{Solution, VertexAnswer};

/// What a limit left open is an empty field. Unless the verifier checked everything, a last column
/// says how much it did.
pub fn write(game: &Game, solution: &Solution) -> Exported {
    let mut text = String::from(match solution.is_expected() {
        true => "vertex,owner,expected,decimal,worst_case,worst_case_decimal",
        false => "vertex,owner,region,sure,almost_sure,positive,value,decimal",
    });
    let words = game.words();
    let has_words = !words.is_empty();
    if has_words {
        text += ",state,action";
    }
    let gap = solution.coverage().gap();
    if gap.is_some() {
        text += ",verified";
    }
    text += "\r\n";
    for (vertex, answer) in game.vertices().zip(solution.vertices()) {
        let mut fields = vec![field(game.name(vertex)), game.owner(vertex).label().into()];
        fields.extend(if answer.is_expected() {
            of_payoffs(answer)
        } else {
            of_probability(answer)
        });
        text += &fields.join(",");
        if has_words {
            let state = words.state(vertex).map(|state| state.to_string()).unwrap_or_default();
            text.extend([
                ",",
                &field(&state),
                ",",
                &field(words.action(vertex).unwrap_or_default()),
            ]);
        }
        if gap.is_some() {
            text.extend([",", solution.coverage().verification().keyword()]);
        }
        text += "\r\n";
    }
    let guarded = game
        .vertices()
        .flat_map(|vertex| [Some(game.name(vertex)), words.action(vertex)])
        .flatten();
    let guarded = guarded.filter(|name| could_be_formula(name));
    let note = note_at(
        "So that no spreadsheet runs them as formulas, these names got an apostrophe",
        guarded,
    );
    Exported { text, notes: note.into_iter().chain(gap).collect() }
}

fn of_probability(answer: &VertexAnswer) -> Vec<String> {
    vec![
        answer.region().keyword().into(),
        answer.sure.to_string(),
        answer.almost_sure.to_string(),
        answer.positive.map(|positive| positive.to_string()).unwrap_or_default(),
        answer.value.as_ref().map(ToString::to_string).unwrap_or_default(),
        answer
            .value
            .as_ref()
            .map(|value| decimal(value.to_f64().value(), value.is_int()))
            .unwrap_or_default(),
    ]
}

/// A decimal that no spreadsheet could hold is left empty.
fn of_payoffs(answer: &VertexAnswer) -> Vec<String> {
    let forms = |payoff: &Number| {
        let rough = payoff.to_f64().value();
        let fits = rough.is_normal() || payoff.is_zero();
        [
            payoff.to_string(),
            if fits { format!("{rough:?}").trim_end_matches(".0").into() } else { String::new() },
        ]
    };
    [&answer.value, &answer.worst_case]
        .into_iter()
        .flat_map(|payoff| payoff.as_ref().map(forms).unwrap_or_default())
        .collect()
}

/// A value between 0 and 1 stays between them, in the fifteen digits that a spreadsheet keeps.
fn decimal(value: f64, is_whole: bool) -> String {
    let value = if is_whole { value } else { value.clamp(1e-300, 0.999_999_999_999_999) };
    if !is_whole && value < 1e-6 { format!("{value:e}") } else { value.to_string() }
}

/// Where the separator is a semicolon or a tab, a cell may start in the middle of a name.
fn cell_starts(name: &str) -> impl Iterator<Item = &str> {
    name.split_inclusive([';', '\t'])
}

fn starts_formula(cell: &str) -> bool {
    cell.trim_start_matches([' ', '"'])
        .starts_with(['=', '+', '-', '@', '\t', '＝', '＋', '－', '＠'])
}

fn could_be_formula(name: &str) -> bool {
    cell_starts(name).any(starts_formula)
}

fn field(name: &str) -> String {
    let text: String = cell_starts(name)
        .flat_map(|cell| [if starts_formula(cell) { "'" } else { "" }, cell])
        .collect();
    if text.contains([',', '"', ';', '\t']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_never_become_formulas() {
        let fields = ["a", "=1+1", " @x", "a,\"b\"", "a;=b", "-1"].map(field);
        assert_eq!(fields, ["a", "'=1+1", "' @x", "\"a,\"\"b\"\"\"", "\"a;'=b\"", "'-1"]);
    }

    #[test]
    fn a_value_near_an_end_never_shows_as_that_end() {
        assert_eq!(
            [decimal(1.0, false), decimal(0.0, false), decimal(1.0, true)],
            ["0.999999999999999", "1e-300", "1"]
        );
    }
}
