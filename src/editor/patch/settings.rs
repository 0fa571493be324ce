//! Patches the settings, such as `window: 3` and `objective: FWMP(3)`.

use super::patcher::{Patcher, WindowInBrackets};
use super::rows::StatementRow;
use crate::format::game::syntax::{Names, Setting, Span};
use crate::format::game::{WrittenObjective, writer, written_objective};
use crate::game::paper_name;

impl Patcher<'_> {
    /// Patches a setting whose value is at `span`. Only a setting's first statement counts.
    pub fn patch_setting(&mut self, row: &mut StatementRow<'_>, setting: Setting, span: Span) {
        if self.settings_seen.contains(&setting) {
            return;
        }
        self.settings_seen.push(setting);

        if setting == Setting::Objective
            && let Ok(WrittenObjective { window, target, .. }) =
                written_objective(&row.line.text[span.clone()])
        {
            if let Some(names) = target {
                return self.patch_objective_with_target(row, span, names);
            }
            if window.is_some() {
                return self.patch_objective_with_window(row, span);
            }
        }

        // A value that could not be read is replaced even if the edit sets the default.
        let replaces_error = self.draft.settings.contains(&setting)
            && self.old.errors.iter().any(|error| error.line == row.line.number);
        if self.setting_changed(setting) || replaces_error {
            self.rewrite_value(row, setting, span);
        }
    }

    /// The lines for the settings that the text lacks and must now have.
    pub fn new_setting_lines(&self) -> Vec<String> {
        Setting::ALL
            .into_iter()
            .filter(|setting| !self.settings_seen.contains(setting) && self.needs_line(*setting))
            .filter_map(|setting| writer::setting_line(&self.draft.sketch, setting))
            .collect()
    }

    fn rewrite_value(&self, row: &mut StatementRow<'_>, setting: Setting, span: Span) {
        let Some(value) = writer::setting_value(&self.draft.sketch, setting) else {
            row.is_removed = true;
            return;
        };
        let text = if span.is_empty() {
            format!(" {value}")
        } else if setting == Setting::Title && row.line.text[span.end..].contains('#') {
            // An unquoted title would swallow a comment such as `#1` that followed a quoted one.
            writer::quoted(self.draft.sketch.title.as_ref().unwrap_or(&value))
        } else {
            value
        };
        row.replace(span, text);
    }

    /// `Reach({a, b})` keeps its form while it is still right. Otherwise the target moves to a line
    /// of its own.
    fn patch_objective_with_target(&mut self, row: &mut StatementRow<'_>, span: Span, names: &str) {
        let old = &self.old.sketch;
        let new = &self.draft.sketch;
        // In the brackets, `T` stands for the target unless a vertex has that name.
        let has_same_names = old.ids().all(|vertex| old.name(vertex) == new.name(vertex))
            && self.draft.deleted_vertices.is_empty()
            && new.find("T") == old.find("T");
        let keeps_target = old.question.target.iter().all(|&vertex| new.question.is_target(vertex));
        if !self.setting_changed(Setting::Objective) && has_same_names && keeps_target {
            return;
        }

        for name in Names::of(names).flatten() {
            if let Some(vertex) = self.vertex_named(&name) {
                self.targets_unwritten.insert(vertex);
            }
        }
        row.replace(span, new.question.objective.keyword());
    }

    /// `FWMP(3)` keeps its form while the objective takes a window. Otherwise the window moves to a
    /// line of its own.
    fn patch_objective_with_window(&mut self, row: &mut StatementRow<'_>, span: Span) {
        let question = &self.draft.sketch.question;
        if !question.kind().has_window_length() {
            self.window_in_brackets = WindowInBrackets::Removed;
            row.replace(span, question.objective.keyword());
            return;
        }

        self.window_in_brackets = WindowInBrackets::Kept;
        if self.setting_changed(Setting::Objective) || self.setting_changed(Setting::Window) {
            row.replace(span, paper_name(question.objective, question.window));
        }
    }

    /// Whether a setting that has no line must get one.
    fn needs_line(&self, setting: Setting) -> bool {
        if setting != Setting::Window {
            return self.setting_changed(setting);
        }
        match self.window_in_brackets {
            WindowInBrackets::Absent => self.setting_changed(setting),
            WindowInBrackets::Kept => false,
            WindowInBrackets::Removed => true,
        }
    }

    fn setting_changed(&self, setting: Setting) -> bool {
        writer::setting_value(&self.old.sketch, setting)
            != writer::setting_value(&self.draft.sketch, setting)
    }
}
