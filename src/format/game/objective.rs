//! An objective by its keyword, or as the paper writes it: `FWMP(3)`, `Reach({a, b})`.

use crate::format::diagnostic::{closest, excerpt};
use crate::format::lines::is_blank;
use crate::format::number;
use crate::game::{Measure, OBJECTIVES, Objective, measure_for_keyword, objective_for_keyword};

/// An objective with what its brackets hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WrittenObjective<'a> {
    pub objective: Objective,
    pub window: Option<u32>,
    /// A list of names, or the paper's `T`.
    pub target: Option<&'a str>,
}

/// The objective, or a cause and a fix.
pub fn objective_named(word: &str) -> Result<Objective, (String, String)> {
    objective_for_keyword(word).or_else(|| objective_for_keyword(&undressed(word))).ok_or_else(
        || {
            let keywords = OBJECTIVES.map(Objective::keyword);
            let fix = match closest(word, keywords) {
                Some(meant) => format!("write `{meant}`"),
                None => format!("use one of {}", keywords.join(", ")),
            };
            (format!("`{}` is not an objective", excerpt(word)), fix)
        },
    )
}

/// Without the TeX of `\mathsf{FWMP}`, or the last words of "fixed window mean-payoff".
fn undressed(name: &str) -> String {
    let name =
        name.split_once('{').filter(|_| name.starts_with('\\')).map_or(name, |(_, inside)| inside);
    let plain = name.to_lowercase().replace(['\\', '}', '-', ' '], "");
    let windows = plain.strip_suffix("meanpayoff").filter(|rest| !rest.is_empty());
    windows.unwrap_or(&plain).replace("meanpayoff", "mean").replace("directfixedwindow", "direct")
}

/// The measure, or a cause and a fix.
pub fn measure_named(word: &str) -> Result<Measure, (String, String)> {
    measure_for_keyword(word).ok_or_else(|| {
        (
            format!("`{}` is not a measure", excerpt(word)),
            "write `probability` or `expected`".into(),
        )
    })
}

fn is_ell(name: &str) -> bool {
    matches!(name.trim_matches(is_blank), "ℓ" | "l" | "L" | "\\ell")
}

/// Like [`objective_named`], with a window or a target after the name.
pub fn written_objective(text: &str) -> Result<WrittenObjective<'_>, (String, String)> {
    let text = text.trim_matches('$');
    let (name, argument) = match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
        Some(parts) => parts,
        None => text.split_at(text.trim_end_matches(|c: char| c.is_ascii_digit()).len()),
    };
    let objective =
        objective_named(name.trim_matches(is_blank)).or_else(|_| objective_named(text))?;
    let plain = WrittenObjective { objective, window: None, target: None };
    match argument.trim_matches(is_blank) {
        "" => Ok(plain),
        name if is_ell(name) && objective.uses_window() => Ok(plain),
        steps if objective.uses_window() => {
            let steps = steps
                .split_once('=')
                .filter(|(name, _)| is_ell(name))
                .map_or(steps, |(_, steps)| steps);
            let window =
                number::parse_window(steps).map_err(|error| (error.to_string(), error.fix()))?;
            Ok(WrittenObjective { window: Some(window), ..plain })
        }
        names if objective.uses_target() && text.ends_with(')') => {
            Ok(WrittenObjective { target: Some(names), ..plain })
        }
        other => Err((
            format!("the objective {} takes no `{}`", objective.keyword(), excerpt(other)),
            format!("write `{}` by itself", objective.keyword()),
        )),
    }
}
