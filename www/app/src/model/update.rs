//! The one function that changes the model.
//!
//! It has three stages. The message goes to whoever it is for. Then the model settles: commands are
//! carried out, and every part says what it now wants, until no command is left. Last, the browser
//! is told of the result.

use super::command::Requests;
use super::effect::{Effect, Timer};
use super::jobs::JobMsg;
use super::jobs::wire::JobId;
use super::msg::Msg;
use super::parts::PartMsg;
use super::state::Model;
use super::storage::StorageRequest;

/// A model settles in two or three rounds. The limit keeps a faulty part from hanging the page.
const MOST_ROUNDS: usize = 12;

pub fn update(model: &mut Model, msg: Msg) -> Vec<Effect> {
    // The frames of a drag or a zoom must be quick, and they change nothing but the canvas.
    let is_canvas_only =
        matches!(&msg, Msg::Part(PartMsg::Canvas(msg)) if msg.changes_only_canvas());
    let mut out = Requests::default();

    model.receive(msg, &mut out);
    model.carry_out_all(&mut out);
    if !is_canvas_only && !model.mode.is_starting() {
        model.settle(&mut out);
        model.publish(&mut out);
    }
    out.effects
}

impl Model {
    fn receive(&mut self, msg: Msg, out: &mut Requests) {
        match msg {
            Msg::Navigated { page, fragment, key } => {
                out.effect(Effect::Storage(StorageRequest::ReadSettings));
                self.navigate(page, fragment, key, out);
            }
            Msg::AboutToUnload => {
                self.save_now(out);
                self.address.pause_while_unloading();
            }
            Msg::Leaving => {
                self.save_now(out);
                self.address.write(&mut out.effects);
            }
            Msg::Resized(size) => self.view.window = size,
            Msg::StorageChanged => self.on_storage_changed(out),
            Msg::Storage(reply) => self.on_storage_reply(*reply, out),
            Msg::Timer(timer) => self.on_timer(timer, out),
            Msg::Job(id, msg) => self.on_job(id, &msg, out),
            Msg::Incoming(incoming) => self.take_in(incoming, out),
            Msg::SwitchTheme { is_system_dark } => self.settings.switch_theme(is_system_dark, out),
            Msg::Command(command) => out.command(*command),
            Msg::Lesson(msg) => {
                let (mode, context) = self.mode_and_context();
                mode.update(msg, &context, out);
            }
            Msg::Part(msg) => self.update_part(msg, out),
        }
    }

    fn on_timer(&mut self, timer: Timer, out: &mut Requests) {
        match timer {
            Timer::Save => self.save_now(out),
            Timer::Address => self.address.on_beat(&mut out.effects),
            Timer::TypingPause => self.documents.end_step(),
            Timer::Notice => {
                self.view.notice.take_if(|notice| notice.duration_ms().is_some());
            }
            Timer::TaskBeat => {
                if let Some(study) = self.mode.study_mut() {
                    study.on_beat();
                }
            }
            _ => self.parts.on_timer(timer, out),
        }
    }

    fn on_job(&mut self, id: JobId, msg: &JobMsg, out: &mut Requests) {
        let mut slots = self.analysis.job_slots();
        slots.extend(self.mode.job_slots());
        slots.extend(self.parts.job_slots());
        for slot in slots {
            slot.update(id, msg, &mut out.effects);
        }
    }

    /// Lets the parts catch up with the shared state, which their commands may change again.
    fn settle(&mut self, out: &mut Requests) {
        for _ in 0..MOST_ROUNDS {
            self.show_linked_view(out);
            self.analysis.refresh(&self.game, &self.view, out);
            let (mode, context) = self.mode_and_context();
            if let Some(study) = mode.study_mut() {
                study.refresh(&context, out);
            }
            let (parts, context) = self.parts_and_context();
            parts.refresh(&context, out);

            if out.commands.is_empty() {
                return;
            }
            self.carry_out_all(out);
        }
        debug_assert!(false, "some part asks for a command in every round");
    }

    /// Passes on what follows from the settled model: to the canvas, the export dialog, storage and
    /// the browser.
    fn publish(&mut self, out: &mut Requests) {
        let mut marks = self.parts.marks(&self.context());
        if let Some(study) = self.mode.study() {
            marks.extend(study.marks(&self.lesson_context()));
        }
        let mut subjects = self.parts.subjects();
        subjects.extend(self.game.sketch().start_vertex());
        self.parts.canvas.set_marks_and_subjects(marks, subjects);

        let figures =
            if self.parts.exchange.is_for_figure() { self.screen_figures() } else { vec![] };
        let (parts, context) = self.parts_and_context();
        parts.exchange.refresh_export(figures, &context, out);

        if !self.view.embed {
            self.documents.plan_saving(out);
        }
        let entry = self.history_entry();
        self.address.show(entry, &mut out.effects);
        self.announcements.announce_document(&self.documents.content().document, out);
        self.announcements.time_notice(&self.view.notice, out);
    }
}
