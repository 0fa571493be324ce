//! A formula in a lesson's text.

use yew::prelude::*;

use crate::model::lesson::{FormulaState, Formulas};

/// The formula as MathML, or its source if it cannot be typeset.
pub fn formula(formulas: &Formulas, tex: &str) -> Html {
    match formulas.get(tex) {
        FormulaState::Mathml(mathml) => {
            let math = Html::from_html_unchecked(mathml.to_owned().into());
            html! { <span class="formula">{math}</span> }
        }
        FormulaState::Pending => html! { <span class="fact pending">{"…"}</span> },
        FormulaState::Source => html! { <code class="formula-source">{format!("${tex}$")}</code> },
    }
}
