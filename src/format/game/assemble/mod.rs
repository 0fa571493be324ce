//! Builds a sketch from the statements of a .game text.
//!
//! Lines may come in any order, so the text is read twice. The first pass declares the vertices,
//! and the second reads everything that refers to them. An error in one statement does not stop the
//! others from being read.
//!
//! `state` defines the [`Assembly`] that collects the results. `vertices`, `edges` and `settings`
//! each give it methods for those kinds of statement, and this file drives them.

mod edges;
mod settings;
mod state;
mod vertices;

use super::likely_mistakes;
use super::parsed::Parsed;
use super::problems;
use super::syntax::{List, Part, Setting, Statement, statements};
use crate::format::Diagnostic;
use crate::format::lines::{Line, lines};
use crate::game::{Limit, Owner};
use state::Assembly;

pub fn assemble(text: &str) -> Parsed {
    let mut assembly = Assembly::new(text);
    if let Err(limit) = assembly.read() {
        let error = Diagnostic::of_file(format!("the game is {limit}"), "use a smaller game");
        return Parsed { errors: vec![error], ..Parsed::default() };
    }
    assembly.apply_objective_window();
    assembly.check_measure();
    assembly.find_likely_mistakes();
    assembly.finish()
}

impl<'a> Assembly<'a> {
    /// Reads every statement. Fails only if the game as a whole is too large.
    fn read(&mut self) -> Result<(), Limit> {
        Limit::FileBytes.check(self.text.len())?;
        self.read_declarations()?;
        self.read_other_statements()
    }

    fn read_declarations(&mut self) -> Result<(), Limit> {
        for line in lines(self.text) {
            // Most lines of a large file are edges, and this test is cheaper than parsing them.
            let is_edge = line.text.contains('>') && !line.text.contains(':');
            if is_edge {
                continue;
            }
            for Part { statement, span, .. } in statements(line.text) {
                if let Statement::List(List::Owned(owner), names) = statement {
                    if owner == Owner::Player1 {
                        self.record_player_keyword(line, span);
                    }
                    self.declare(line, owner, names)?;
                }
            }
        }
        Ok(())
    }

    fn read_other_statements(&mut self) -> Result<(), Limit> {
        for line in lines(self.text) {
            for part in statements(line.text) {
                let first_new_edge = self.sketch.edges.len();
                self.read_statement(line, part);

                for edge in &self.sketch.edges[first_new_edge..] {
                    self.digits.add(edge)?;
                }
                Limit::Edges.check(self.sketch.edges.len())?;
                if self.errors.overflowed() {
                    return Ok(());
                }
            }
        }
        Ok(())
    }

    fn read_statement(&mut self, line: Line<'a>, part: Part<'a>) {
        let Part { statement, error, span } = part;
        let is_well_formed = error.is_none();
        if let Some(error) = error {
            self.report(line, error);
        }

        match statement {
            Statement::Nothing | Statement::List(List::Owned(_), _) => {}
            Statement::List(List::Target, names) => self.add_targets(line, names),
            Statement::Setting(setting, value) => self.read_setting(line, setting, &value),
            Statement::Note(note) if note.text.is_empty() => {}
            Statement::Note(note) => self.sketch.notes.push(note.text.into_owned()),
            Statement::Description(description, names) => self.describe(line, &description, names),
            Statement::Edges(edges) => self.add_edges(line, span, &edges, is_well_formed),
            Statement::Position { vertex, x, y } => self.place(line, &vertex, &x, &y),
        }
    }

    /// Adds the remarks that depend on the text as a whole, and puts all remarks in reading order.
    fn find_likely_mistakes(&mut self) {
        let Self { text, sketch, source, .. } = &*self;
        let mut remarks = Vec::new();

        if let Some(line) = self.first_target_line
            && self.line_of(Setting::Objective).is_none()
        {
            remarks.push(likely_mistakes::target_without_objective(text, line));
        }
        remarks.extend(likely_mistakes::forgotten_probabilities(text, sketch, source));
        let vertex_named = |name: &str| self.ids.get(name).copied();
        remarks.extend(likely_mistakes::numbered_successors(text, sketch, source, vertex_named));
        if sketch.vertices.iter().all(|vertex| vertex.owner != Owner::Player2) {
            remarks.extend(likely_mistakes::players_from_zero(text, &self.player_keywords));
        }

        self.remarks.extend(remarks);
        tiny_sort::stable::sort_by_key(&mut self.remarks, |remark| remark.line);
    }

    fn finish(self) -> Parsed {
        let Self { text, mut sketch, source, errors, incomplete, words, remarks, .. } = self;
        sketch.words = words.finish();
        sketch.question.target.sort();
        sketch.question.target.dedup();

        // Reading stops after too many errors, and the problems of half a game would mislead.
        let problems = if errors.overflowed() {
            Vec::new()
        } else {
            problems::locate(text, &sketch, &source, &incomplete)
        };
        Parsed { sketch, errors: errors.into_sorted(), problems, remarks, source }
    }
}
