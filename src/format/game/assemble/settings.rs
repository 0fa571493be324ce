//! The statements that give a setting, such as `window: 3`, and the checks that the settings agree
//! with each other.

use super::state::{Assembly, read_number};
use crate::format::Diagnostic;
use crate::format::diagnostic::SpannedError;
use crate::format::game::likely_mistakes;
use crate::format::game::objective::{parse_measure, parse_payoffs, written_objective};
use crate::format::game::syntax::{Names, Setting, Word};
use crate::format::lines::Line;
use crate::format::number;
use crate::game::MeasureMismatch;

impl Assembly<'_> {
    pub fn read_setting(&mut self, line: Line<'_>, setting: Setting, value: &Word<'_>) {
        if setting == Setting::Title && self.sketch.title.is_none() {
            let remark = likely_mistakes::statements_in_title(self.text, line, value.span.clone());
            self.remarks.extend(remark);
        }

        if let Some(first) = self.line_of(setting) {
            let cause = format!("`{}:` is given twice, first on line {first}", setting.keyword());
            self.report(line, value.error(cause, "remove one of the two lines"));
            return;
        }
        self.source.settings[setting as usize] = Some(line.number);

        // Whichever part of the value is wrong, the error points at all of it.
        if let Err(error) = self.set(line, setting, value) {
            self.report(line, SpannedError { span: value.span.clone(), ..error });
        }
    }

    fn set(
        &mut self,
        line: Line<'_>,
        setting: Setting,
        value: &Word<'_>,
    ) -> Result<(), SpannedError> {
        let question = &mut self.sketch.question;
        match setting {
            Setting::Title if value.text.is_empty() => {}
            Setting::Title => self.sketch.title = Some(value.text.to_string()),
            Setting::Objective => self.set_objective(line, value)?,
            Setting::Measure => question.measure = parse_measure(&value.text)?,
            Setting::Payoffs => question.set_payoffs(parse_payoffs(&value.text)?),
            Setting::Window => question.window = read_number(value, number::parse_window)?,
            Setting::Threshold => question.set_threshold(read_number(value, number::parse_typed)?),
            Setting::Adversarial => self.sketch.adversarial = read_yes_or_no(value)?,
            Setting::Start if value.text.is_empty() => {
                return Err(value.error("the start is missing", "name one vertex"));
            }
            Setting::Start => self.sketch.start = self.vertex(line, value),
        }
        Ok(())
    }

    fn set_objective(&mut self, line: Line<'_>, value: &Word<'_>) -> Result<(), SpannedError> {
        let written = written_objective(&value.text)?;
        self.sketch.question.objective = written.objective;
        self.objective_window = written.window;

        let Some(names) = written.target else { return Ok(()) };
        // The paper calls every target T, so that is only a name if some vertex has it.
        if names == "T" && !self.ids.contains_key(names) {
            return Ok(());
        }
        for name in Names::of(names) {
            let name = Word { span: value.span.clone(), ..name? };
            if let Some(vertex) = self.vertex(line, &name) {
                self.sketch.question.target.push(vertex);
            }
        }
        Ok(())
    }

    /// Takes the window length from an objective such as `FWMP(3)`, unless `window:` disagrees.
    pub fn apply_objective_window(&mut self) {
        let Some(window) = self.objective_window else { return };
        let Some(objective_line) = self.line_of(Setting::Objective) else { return };

        if let Some(window_line) = self.line_of(Setting::Window)
            && self.sketch.question.window != window
        {
            let cause = format!(
                "the objective has the window {window}, and line {window_line} gives another"
            );
            self.errors.add(|| Diagnostic::on_line(objective_line, cause, "keep one of the two"));
        } else {
            self.sketch.question.window = window;
        }
    }

    /// Reports a measure that does not go with the objective.
    pub fn check_measure(&mut self) {
        let question = &self.sketch.question;
        if let Some(line) = self.line_of(Setting::Measure)
            && let Some(MeasureMismatch { cause, fix }) =
                question.measure.mismatch(question.objective)
        {
            self.errors.add(|| Diagnostic::on_line(line, cause, fix));
        }
    }
}

fn read_yes_or_no(value: &Word<'_>) -> Result<bool, SpannedError> {
    match value.text.to_lowercase().as_str() {
        "yes" | "true" | "on" | "1" => Ok(true),
        "no" | "false" | "off" | "0" => Ok(false),
        _ => Err(value.error("this setting is either on or off", "write `yes` or `no`")),
    }
}
