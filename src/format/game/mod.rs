//! The .game format, which `docs/format.md` specifies.

mod assemble;
mod cursor;
mod edges;
mod likely_mistakes;
mod objective;
mod parsed;
mod problems;
mod remark;
pub mod syntax;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod typed_tests;
pub mod writer;

#[cfg(feature = "module")]
pub use objective::objective_named;
pub use objective::{WrittenObjective, measure_named, written_objective};
pub use parsed::{Origin, Parsed, SourceMap};
pub use problems::fix;
pub use remark::{Remark, TextFix};
pub use writer::write;

use crate::{format::Diagnostic, game::Sketch};

pub fn parse(text: &str) -> Parsed {
    assemble::assemble(text)
}

/// A finished game, or all that is wrong with it.
pub fn read(text: &str) -> Result<Sketch, Vec<Diagnostic>> {
    let parsed = parse(text);
    let diagnostics = parsed.diagnostics();
    if diagnostics.is_empty() { Ok(parsed.sketch) } else { Err(diagnostics) }
}
