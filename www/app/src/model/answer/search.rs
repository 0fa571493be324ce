//! Finding vertices by name, or by a model's variables and actions.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use casement::internal::game::{Sketch, VariableValue, VertexId};

/// A longer sign comes before one that it holds.
const RELATIONS: [(&str, &[Ordering]); 6] = [
    ("!=", &[Less, Greater]),
    ("<=", &[Less, Equal]),
    (">=", &[Equal, Greater]),
    ("=", &[Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
];

/// Such as `x >= 2`.
struct Comparison<'a> {
    variable: &'a str,
    allowed: &'static [Ordering],
    value: VariableValue,
}

impl<'a> Comparison<'a> {
    fn read(term: &'a str) -> Option<Self> {
        RELATIONS.iter().find_map(|&(sign, allowed)| {
            let (variable, value) = term.split_once(sign)?;
            Some(Self {
                variable: variable.trim(),
                allowed,
                value: VariableValue::of(value.trim()),
            })
        })
    }

    fn holds(&self, (variable, given): (&str, &VariableValue)) -> bool {
        let allows = |order| self.allowed.contains(&order);
        variable == self.variable
            && match (given, &self.value) {
                (VariableValue::Whole(given), VariableValue::Whole(value)) => {
                    allows(given.cmp(value))
                }
                (given, value) if given == value => allows(Equal),
                _ => allows(Less) && allows(Greater),
            }
    }
}

/// Those with the text in their name or action, or whose state has all of its `x=1, y>2`.
pub fn search(sketch: &Sketch, text: &str) -> Vec<VertexId> {
    let sought = text.trim().to_lowercase();
    let terms = text.split([',', '&']).map(str::trim).filter(|term| !term.is_empty());
    let comparisons =
        terms.map(Comparison::read).collect::<Option<Vec<_>>>().filter(|all| !all.is_empty());
    let is_in_state = |vertex| {
        let Some((comparisons, state)) = comparisons.as_ref().zip(sketch.words.state(vertex))
        else {
            return false;
        };
        comparisons.iter().all(|comparison| state.iter().any(|given| comparison.holds(given)))
    };
    let has_it = |words: &str| words.to_lowercase().contains(&sought);
    let is_found = |&vertex: &VertexId| {
        sought.is_empty()
            || has_it(sketch.name(vertex))
            || sketch.words.action(vertex).is_some_and(has_it)
            || is_in_state(vertex)
    };
    sketch.ids().filter(is_found).collect()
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
