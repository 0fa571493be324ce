//! What an imported model calls its vertices: the values of its variables, and the names of its
//! actions.
//!
//! A model may have millions of states, so each name and each assignment such as `x=0` is stored
//! once, and a state is a list of assignments' indices. `tables` defines that storage, `builder`
//! fills it, and `words` reads it. `value` is the value of one variable, and `valuation` is the
//! values of all the variables in one state.

mod builder;
mod tables;
mod valuation;
mod value;
mod words;

pub use builder::ModelWordsBuilder;
pub use valuation::Valuation;
pub use value::VariableValue;
pub use words::{ModelState, ModelWords};

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::VertexId;

    #[test]
    fn a_choice_has_its_action_and_shares_its_state() {
        let [bare, state, choice, beyond] = [0, 1, 2, 3].map(VertexId::new);
        let mut builder = ModelWordsBuilder::default();
        let variables = ["x", "done", "r", "id"].map(|name| builder.variable(name));
        builder.set_state(
            state,
            variables.into_iter().zip(["-3", "true", "0.5", "007"].map(VariableValue::of)),
        );
        builder.share_state(choice, state);
        builder.set_action(choice, "south");
        let words = builder.finish();
        let described =
            [bare, state, choice, beyond].map(|vertex| words.describe(vertex).unwrap_or_default());
        assert_eq!(described, ["", "x=-3, done=true, r=0.5, id=007", "south", ""]);
        let json = serde_json::to_string(&words.state(choice)).unwrap();
        assert_eq!(json, r#"{"x":-3,"done":true,"r":"0.5","id":"007"}"#);
        assert_eq!(words.of_part(&[bare, state, choice]), words);
        assert_ne!(words.of_part(&[bare, choice, state]), words);
    }
}
