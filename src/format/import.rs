//! The one entry point for reading a game in any format.
//!
//! [`import()`] detects the format of each file, calls the right reader, and rejects options that
//! do not apply to that format.

use super::detect::{Format, detect};
use super::imported::{ImportError, ImportOptions, Imported, extension, find_vertices};
use super::lines::{is_blank, single_line};
use super::{Diagnostic, dot, edge_list, game, prism, prism_language};
use crate::solve::Progress;

/// Reads one game from the names and texts of its files. Only a model that PRISM exported has more
/// than one file. A name may be empty.
pub fn import(files: &[(&str, &str)], options: &ImportOptions) -> Result<Imported, ImportError> {
    import_with(files, options, &mut |_| {})
}

/// Like [`import`], and reports the progress of building a model in the PRISM language, which can
/// take a while.
pub fn import_with(
    files: &[(&str, &str)],
    options: &ImportOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Imported, ImportError> {
    let mut imported = read_files(files, options, progress)
        .map_err(|error| edge_list_error(files).unwrap_or(error))?;

    for note in &mut imported.notes {
        *note = single_line(note);
    }
    imported.sketch.notes.clone_from(&imported.notes);

    // This note is about the options, so it is not kept in the sketch.
    if options.label_reading.is_some() && !files.iter().any(|(_, text)| dot::is_dot(text)) {
        let note = "Only DOT has labels to read in two ways, so that option has no effect.";
        imported.notes.push(note.into());
    }
    Ok(imported)
}

/// A better error than the reader's own, if the only file is a table of edges.
fn edge_list_error(files: &[(&str, &str)]) -> Option<ImportError> {
    let [(name, text)] = files else { return None };
    if prism::is_side_file(name) {
        return None;
    }
    Some(ImportError::new(name, edge_list::recognise(text)?))
}

fn read_files(
    files: &[(&str, &str)],
    options: &ImportOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Imported, ImportError> {
    let formats = detect_all(files)?;
    if !options.constants.is_empty() && !formats.contains(&Format::PrismLanguage) {
        let name = files.first().map_or("", |(name, _)| name);
        let cause = "only a model in the PRISM language has constants";
        return Err(file_error(name, cause, "leave them out"));
    }

    let Some(&(name, text)) = files.first() else {
        return Err(file_error("", "there is no file", "give one"));
    };
    if files.len() > 1
        && let Some(other) = formats.iter().position(|&format| format != Format::Prism)
    {
        let (other_name, _) = files[other];
        let cause = "only a PRISM model that was exported comes in several files";
        return Err(file_error(other_name, cause, "open it alone"));
    }

    match formats[0] {
        Format::Game => read_non_prism(name, text, options, read_game),
        Format::Dot => read_non_prism(name, text, options, dot::read),
        Format::Prism => prism::read(files, options),
        Format::PrismLanguage => prism_language::read(text, options, progress)
            .map_err(|error| ImportError::new(name, error)),
    }
}

/// The format of each file. No file may be empty, except a list of states.
fn detect_all(files: &[(&str, &str)]) -> Result<Vec<Format>, ImportError> {
    for &(name, text) in files {
        if text.chars().all(is_blank) && extension(name) != "sta" {
            let fix = "check that it was saved, or that the command before wrote it";
            return Err(file_error(name, "the file is empty", fix));
        }
    }
    files
        .iter()
        .map(|&(name, text)| detect(name, text).map_err(|error| ImportError::new(name, error)))
        .collect()
}

/// Reads a .game or DOT file with `read`, and rejects the options that only PRISM models take.
fn read_non_prism(
    name: &str,
    text: &str,
    options: &ImportOptions,
    read: fn(&str, &ImportOptions) -> Result<Imported, Vec<Diagnostic>>,
) -> Result<Imported, ImportError> {
    if options.property.is_some() {
        let cause = "only a PRISM model takes a property";
        return Err(file_error(name, cause, "give an objective in its place"));
    }

    let imported = read(text, options)
        .map_err(|diagnostics| ImportError { file: name.into(), diagnostics })?;

    // A DOT file that PRISM drew does have players to form a coalition from.
    let has_unused_coalition = options.has_coalition() && imported.choices.players == 0;
    if has_unused_coalition || options.rewards.is_some() {
        let cause = "only a PRISM model has a coalition and reward structures";
        return Err(file_error(name, cause, "leave these options out"));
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
        let all = sketch.vertices.iter().map(|vertex| vertex.name.as_str());
        sketch.question.target = find_vertices(all, names).map_err(|error| vec![error])?;
    }
    Ok(Imported { notes: sketch.notes.clone(), sketch, problems, remarks, ..Imported::default() })
}

fn file_error(name: &str, cause: &str, fix: &str) -> ImportError {
    ImportError::new(name, Diagnostic::of_file(cause, fix))
}
