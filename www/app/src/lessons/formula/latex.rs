//! A formula as LaTeX, for slides.

use casement::internal::format::tikz;

use super::error::FormulaError;
use super::mathml::{command_for, to_mathml};
use super::reader::{self, Segment};

/// The formula without its `$` signs, as pdfLaTeX compiles it with amsmath and amssymb.
pub fn to_latex(tex: &str) -> Result<String, FormulaError> {
    // The converter finds the errors that the reader does not, such as `x^2'`.
    to_mathml(tex)?;

    let mut latex = String::new();
    for segment in reader::read(tex)? {
        match segment {
            Segment::Tex(tex) => latex += &tex,
            Segment::Text(text) => latex += &escaped(&text)?,
            Segment::Symbol(symbol) => match command_for(symbol) {
                Some(name) => latex += &format!(r"\{name} "),
                None => latex += &format!(r"\text{{{}}}", escaped(&symbol.to_string())?),
            },
        }
    }
    Ok(latex)
}

fn escaped(text: &str) -> Result<String, FormulaError> {
    if tikz::printable(text) != text {
        let cause = format!("pdfLaTeX lacks a character of “{text}”");
        return Err(FormulaError::new(cause, "use Latin letters, or a command for the symbol"));
    }
    Ok(tikz::escaped(text))
}
