//! One way in for every format.

use super::imported::{ImportError, ImportOptions, Imported, extension, find_vertices};
use super::lines::{is_blank, lines, single_line};
use super::{Diagnostic, dot, edge_list, game, model_file, prism, prism_language};
use crate::solve::Progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Game,
    Dot,
    /// Its explicit files.
    Prism,
    PrismLanguage,
}

/// Reads one game from the names and texts of its files. Only PRISM has more than one. A name may
/// be empty.
pub fn import(files: &[(&str, &str)], options: &ImportOptions) -> Result<Imported, ImportError> {
    import_with(files, options, &mut |_| {})
}

/// Building a model from the PRISM language can take a while, and reports its progress.
pub fn import_with(
    files: &[(&str, &str)],
    options: &ImportOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Imported, ImportError> {
    let mut imported = read_any(files, options, progress).map_err(|error| match files {
        [(name, text)] if !prism::is_side_file(name) => {
            edge_list::recognise(text).map_or(error, |why| ImportError::new(name, why))
        }
        _ => error,
    })?;
    imported.notes.iter_mut().for_each(|note| *note = single_line(note));
    imported.sketch.notes.clone_from(&imported.notes);
    if options.label_reading.is_some() && !files.iter().any(|(_, text)| dot::is_dot(text)) {
        imported
            .notes
            .push("Only DOT has labels to read in two ways, so that option has no effect.".into());
    }
    Ok(imported)
}

fn read_any(
    files: &[(&str, &str)],
    options: &ImportOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Imported, ImportError> {
    let refuse =
        |name, cause: &str, fix| Err(ImportError::new(name, Diagnostic::of_file(cause, fix)));
    if let Some((name, _)) =
        files.iter().find(|(name, text)| text.chars().all(is_blank) && extension(name) != "sta")
    {
        return refuse(
            name,
            "the file is empty",
            "check that it was saved, or that the command before wrote it",
        );
    }
    let formats = files
        .iter()
        .map(|&(name, text)| detect(name, text).map_err(|why| ImportError::new(name, why)));
    let formats = formats.collect::<Result<Vec<_>, _>>()?;
    if !options.constants.is_empty() && !formats.contains(&Format::PrismLanguage) {
        let name = files.first().map_or("", |(name, _)| name);
        return refuse(name, "only a model in the PRISM language has constants", "leave them out");
    }
    let (&(name, text), format) =
        match (files, formats.iter().position(|&format| format != Format::Prism)) {
            ([], _) => return refuse("", "there is no file", "give one"),
            (_, None) => return prism::read(files, options),
            ([file], _) => (file, formats[0]),
            (_, Some(odd)) => {
                return refuse(
                    files[odd].0,
                    "only a PRISM model that was exported comes in several files",
                    "open it alone",
                );
            }
        };
    if format == Format::PrismLanguage {
        return prism_language::read(text, options, progress)
            .map_err(|why| ImportError::new(name, why));
    }
    if options.property.is_some() {
        return refuse(
            name,
            "only a PRISM model takes a property",
            "give an objective in its place",
        );
    }
    let in_file = |diagnostics| ImportError { file: name.into(), diagnostics };
    let imported =
        if format == Format::Dot { dot::read(text, options) } else { read_game(text, options) }
            .map_err(in_file)?;
    if options.has_coalition() && imported.choices.players == 0 || options.rewards.is_some() {
        return refuse(
            name,
            "only a PRISM model has a coalition and reward structures",
            "leave these options out",
        );
    }
    Ok(imported)
}

fn read_game(text: &str, options: &ImportOptions) -> Result<Imported, Vec<Diagnostic>> {
    let parsed = game::parse(text);
    if !parsed.errors.is_empty() {
        return Err(parsed.diagnostics());
    }
    let game::Parsed { mut sketch, problems, remarks, .. } = parsed;
    if let Some(names) = &options.target {
        let all = sketch.vertices.iter().map(|vertex| &*vertex.name);
        sketch.question.target = find_vertices(all, names).map_err(|why| vec![why])?;
    }
    Ok(Imported { notes: sketch.notes.clone(), sketch, problems, remarks, ..Imported::default() })
}

/// Tells a file's format by its content, or else by its name. One that is known and cannot be read
/// is named.
pub fn detect(name: &str, text: &str) -> Result<Format, Diagnostic> {
    const EXPORT: &str =
        "have PRISM build it, with `prism model.prism -exportmodel model.all`, and open model.tra";
    let is_comment =
        |line: &&str| line.is_empty() || line.starts_with('#') || line.starts_with("//");
    let mut statements =
        lines(text).map(|line| line.text.trim_matches(is_blank)).filter(|line| !is_comment(line));
    let first = statements.next().unwrap_or_default();
    let extension = extension(name);
    let refuse = |kind: &str, fix: &str| {
        Err(Diagnostic::of_file(format!("this is {kind}, which Casement cannot read"), fix))
    };
    let is_in_game_syntax = !first.is_empty() && game::syntax::statement(first).1.is_none();
    if model_file::is_marked(text) {
        return Ok(Format::PrismLanguage);
    }
    if dot::is_dot(text) {
        return Ok(Format::Dot);
    }
    if prism::is_explicit(name, text, first) && !is_in_game_syntax {
        return Ok(Format::Prism);
    }
    let word = first.split(is_blank).next().unwrap_or_default();
    match extension.as_str() {
        _ if is_in_game_syntax => Ok(Format::Game),
        "gv" | "dot" => Ok(Format::Dot),
        "prism" | "pm" | "nm" | "sm" | "smg" => Ok(Format::PrismLanguage),
        _ if prism_language::is_model(text) => Ok(Format::PrismLanguage),
        "props" | "pctl" | "csl" => {
            refuse("a PRISM property file", "open the model, and give it one of the properties")
        }
        _ if first.starts_with("@type") => refuse("Storm's DRN format", EXPORT),
        _ if first.starts_with('{') => refuse(
            "JSON, such as a JANI model or a machine",
            "give a game as .game, DOT or PRISM explicit",
        ),
        _ if first.starts_with('<') => {
            refuse("XML or HTML", "give a game as .game, DOT or PRISM explicit")
        }
        _ if word == "parity" && first.ends_with(';') => {
            refuse("a parity game", "give a game with payoffs or a target")
        }
        _ if extension == "tex" || is_latex(first) => {
            refuse("a LaTeX file", "give a game as .game, DOT or PRISM explicit")
        }
        _ => match edge_list::recognise(text) {
            Some(diagnostic) => Err(diagnostic),
            None if matches!(extension.as_str(), "csv" | "tsv") => {
                refuse("a table in CSV", "give a game as .game, DOT or PRISM explicit")
            }
            None => Ok(Format::Game),
        },
    }
}

fn is_latex(first_line: &str) -> bool {
    ["\\documentclass", "\\begin{", "\\usepackage"]
        .iter()
        .any(|start| first_line.starts_with(start))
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
