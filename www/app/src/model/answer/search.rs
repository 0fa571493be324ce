//! The search box above the table of vertices. It finds vertices by name, by a model's action, or
//! by comparisons on a model's variables, such as `x=1, y>2`.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use casement::internal::game::{Sketch, VariableValue, VertexId};

/// Each operator, with the orderings that satisfy it. An operator is listed before any that it
/// contains, so that `<=` is not read as `<`.
const OPERATORS: [(&str, &[Ordering]); 6] = [
    ("!=", &[Less, Greater]),
    ("<=", &[Less, Equal]),
    (">=", &[Equal, Greater]),
    ("=", &[Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
];

/// A condition on a variable, such as `x >= 2`.
struct Comparison<'a> {
    variable: &'a str,
    allowed: &'static [Ordering],
    value: VariableValue,
}

impl<'a> Comparison<'a> {
    fn parse(term: &'a str) -> Option<Self> {
        OPERATORS.iter().find_map(|&(operator, allowed)| {
            let (variable, value) = term.split_once(operator)?;
            let value = VariableValue::of(value.trim());
            Some(Self { variable: variable.trim(), allowed, value })
        })
    }

    /// Whether this condition is about `variable`, and holds when that has the value `actual`.
    fn holds(&self, variable: &str, actual: &VariableValue) -> bool {
        if variable != self.variable {
            return false;
        }
        let allows = |order| self.allowed.contains(&order);
        match (actual, &self.value) {
            (VariableValue::Whole(actual), VariableValue::Whole(value)) => {
                allows(actual.cmp(value))
            }
            (actual, value) if actual == value => allows(Equal),
            // Other values have no order, so only `!=` holds between two different ones.
            _ => allows(Less) && allows(Greater),
        }
    }
}

/// The vertices that have `text` in their name or action, or whose state satisfies all the
/// comparisons in `text`. An empty text finds every vertex.
pub fn search(sketch: &Sketch, text: &str) -> Vec<VertexId> {
    let needle = text.trim().to_lowercase();
    let comparisons = parse_comparisons(text);

    let contains_needle = |words: &str| words.to_lowercase().contains(&needle);
    let is_found = |&vertex: &VertexId| {
        needle.is_empty()
            || contains_needle(sketch.name(vertex))
            || sketch.words.action(vertex).is_some_and(contains_needle)
            || comparisons.as_ref().is_some_and(|all| state_satisfies(sketch, vertex, all))
    };
    sketch.ids().filter(is_found).collect()
}

/// `None` unless `text` is one or more comparisons, separated by `,` or `&`.
fn parse_comparisons(text: &str) -> Option<Vec<Comparison<'_>>> {
    let terms = text.split([',', '&']).map(str::trim).filter(|term| !term.is_empty());
    let comparisons: Vec<_> = terms.map(Comparison::parse).collect::<Option<_>>()?;
    if comparisons.is_empty() { None } else { Some(comparisons) }
}

fn state_satisfies(sketch: &Sketch, vertex: VertexId, comparisons: &[Comparison]) -> bool {
    let Some(state) = sketch.words.state(vertex) else { return false };
    comparisons
        .iter()
        .all(|comparison| state.iter().any(|(variable, value)| comparison.holds(variable, value)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_vertex_is_found_by_its_name_action_or_variables() {
        let text =
            "player1: a b c\nstate x=1, up=true: a b\nstate x=10, up=true: c\naction South: b";
        let sketch = casement::internal::format::game::parse(text).sketch;
        let found = |text| {
            super::search(&sketch, text)
                .iter()
                .map(|&vertex| sketch.name(vertex))
                .collect::<String>()
        };
        let sought = ["", " C ", "sou", "x=1", "up = true & x=10", "x=1, up=false", "y=1", ","];
        assert_eq!(sought.map(found), ["abc", "c", "b", "ab", "c", "", "", ""]);
        let compared = ["x>1", "x >= 1", "x<10, up!=false", "x<=0", "x != 1", "up>false"];
        assert_eq!(compared.map(found), ["c", "abc", "ab", "", "c", ""]);
    }
}
