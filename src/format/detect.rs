//! Works out which format a file is in.
//!
//! The content counts before the name, since pasted text has no name and files are often misnamed.
//! A file of a well-known kind that Casement cannot read gets an error that names the kind.

use super::imported::extension;
use super::lines::{is_blank, lines};
use super::{Diagnostic, dot, edge_list, game, model_file, prism, prism_language};

const GIVE_A_GAME: &str = "give a game as .game, DOT or PRISM explicit";

/// A format that Casement reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Casement's own .game format.
    Game,
    /// Graphviz's DOT.
    Dot,
    /// PRISM's explicit files, such as .tra and .lab.
    Prism,
    /// A model in the PRISM language.
    PrismLanguage,
}

/// The format of the file with this name and text. A file that is not recognised at all counts as
/// a .game, so that its errors are reported as such.
pub fn detect(name: &str, text: &str) -> Result<Format, Diagnostic> {
    if model_file::has_directives(text) {
        return Ok(Format::PrismLanguage);
    }
    if dot::is_dot(text) {
        return Ok(Format::Dot);
    }
    let first_line = first_line_of_content(text);
    if is_game_statement(first_line) {
        return Ok(Format::Game);
    }
    if prism::is_explicit(name, text, first_line) {
        return Ok(Format::Prism);
    }

    let extension = extension(name);
    if matches!(extension.as_str(), "gv" | "dot") {
        return Ok(Format::Dot);
    }
    let is_named_as_model = matches!(extension.as_str(), "prism" | "pm" | "nm" | "sm" | "smg");
    if is_named_as_model || prism_language::is_model(text) {
        return Ok(Format::PrismLanguage);
    }

    match unsupported_format(&extension, first_line, text) {
        Some(error) => Err(error),
        None => Ok(Format::Game),
    }
}

/// The first line that is neither blank nor a comment, or else an empty text.
fn first_line_of_content(text: &str) -> &str {
    let is_content =
        |line: &&str| !line.is_empty() && !line.starts_with('#') && !line.starts_with("//");
    lines(text).map(|line| line.text.trim_matches(is_blank)).find(is_content).unwrap_or_default()
}

fn is_game_statement(line: &str) -> bool {
    let (_, error) = game::syntax::statement(line);
    !line.is_empty() && error.is_none()
}

/// The error for a file of a known kind that Casement cannot read, if this is one.
fn unsupported_format(extension: &str, first_line: &str, text: &str) -> Option<Diagnostic> {
    let error = |kind: &str, fix: &str| {
        Some(Diagnostic::of_file(format!("this is {kind}, which Casement cannot read"), fix))
    };
    let first_word = first_line.split(is_blank).next().unwrap_or_default();

    if matches!(extension, "props" | "pctl" | "csl") {
        error("a PRISM property file", "open the model, and give it one of the properties")
    } else if first_line.starts_with("@type") {
        let fix = "have PRISM build it, with `prism model.prism -exportmodel model.all`, and open \
                   model.tra";
        error("Storm's DRN format", fix)
    } else if first_line.starts_with('{') {
        error("JSON, such as a JANI model or a machine", GIVE_A_GAME)
    } else if first_line.starts_with('<') {
        error("XML or HTML", GIVE_A_GAME)
    } else if first_word == "parity" && first_line.ends_with(';') {
        error("a parity game", "give a game with payoffs or a target")
    } else if extension == "tex" || is_latex(first_line) {
        error("a LaTeX file", GIVE_A_GAME)
    } else if let Some(explanation) = edge_list::recognise(text) {
        Some(explanation)
    } else if matches!(extension, "csv" | "tsv") {
        error("a table in CSV", GIVE_A_GAME)
    } else {
        None
    }
}

fn is_latex(first_line: &str) -> bool {
    let openings = ["\\documentclass", "\\begin{", "\\usepackage"];
    openings.iter().any(|opening| first_line.starts_with(opening))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn content_tells_the_format_before_the_name_does() {
        assert_eq!(detect("a.game", "/* c */ Strict\ndigraph G {}"), Ok(Format::Dot));
        assert_eq!(detect("a.dot", "digraph -> graph"), Ok(Format::Game));
        assert_eq!(detect("", "# Transitions\n1 -> 2"), Ok(Format::Game));
        assert_eq!(detect("", "2:2 2 2\n"), Ok(Format::Prism));
        assert_eq!(detect("", "// dice\nmdp\nmodule m\nendmodule"), Ok(Format::PrismLanguage));
        assert_eq!(detect("", "playr1: a"), Ok(Format::Game));
    }

    #[test]
    fn other_kinds_are_named() {
        let cause = |text| detect("", text).unwrap_err().cause;
        assert!(cause("{\"jani-version\": 1}").contains("JANI"));
        assert!(cause("parity 4;").contains("parity game"));
    }
}
