//! The formulas of a lesson: the TeX that stands between `$` signs.
//!
//! A formula may come from a stranger's link, and it ends up in the page and in a file that TeX
//! runs. So it is never passed on as typed. `reader` accepts only the commands that `commands`
//! lists, and gives the formula back with every argument in braces and its text set apart. `mathml`
//! and `latex` both start from that, so the page and the slides show the same formula.
//!
//! The converter is large. Only the jobs of the module `extras` may call into this folder.

mod commands;
mod error;
mod latex;
mod mathml;
mod reader;
#[cfg(test)]
mod tests;

pub use error::FormulaError;
pub use latex::to_latex;
pub use mathml::to_mathml;
