//! A formula in a lesson's text.

use yew::prelude::*;

use crate::model::lesson::{FormulaState, Formulas};

/// The formula as MathML, or its source if it cannot be typeset.
pub fn formula(formulas: &Formulas, tex: &str) -> Html {
    match formulas.get(tex) {
        FormulaState::Mathml(mathml) => typeset(mathml),
        FormulaState::Pending => html! { <span class="fact pending">{"…"}</span> },
        FormulaState::Source => html! { <code class="formula-source">{format!("${tex}$")}</code> },
    }
}

/// `mathml` goes into the page as it is, so it must come from `formula::to_mathml`.
pub fn typeset(mathml: &str) -> Html {
    html! { <span class="formula">{Html::from_html_unchecked(mathml.to_owned().into())}</span> }
}
