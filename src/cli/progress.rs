//! Shows progress on a terminal. Work that ends quickly shows none.
//!
//! With `CASEMENT_TIMINGS=1`, the time that each stage took is printed in its place.

use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::terminal;
use crate::game::number::grouped;
use crate::solve::Progress;

/// How long the work runs before the spinner appears.
const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Turns until it is dropped, and then clears its line.
pub struct Spinner {
    /// Present if standard error is a terminal, and the stages are not timed.
    animation: Option<Animation>,
    /// Present if the user has asked for timings.
    timer: Cell<Option<StageTimer>>,
}

impl Spinner {
    pub fn start(stage: &'static str) -> Self {
        let is_timed = std::env::var_os("CASEMENT_TIMINGS").is_some_and(|value| value == "1");
        if is_timed {
            return Self { animation: None, timer: Cell::new(Some(StageTimer::start(stage))) };
        }
        let animation = if io::stderr().is_terminal() { Animation::start(stage) } else { None };
        Self { animation, timer: Cell::new(None) }
    }

    /// Prints a note above the spinner's line.
    pub fn print_note(&self, note: &str) {
        let print = || terminal::print_message("note", note);
        match &self.animation {
            Some(animation) => animation.bar.suspend(print),
            None => print(),
        }
    }

    pub fn show(&self, progress: Progress) {
        let Progress { stage, done, total, .. } = progress;
        if let Some(timer) = self.timer.get()
            && timer.stage != stage
        {
            timer.print();
            self.timer.set(Some(StageTimer::start(stage)));
        }
        if let Some(animation) = &self.animation {
            animation.bar.set_message(format!("{stage}: {} of {}", grouped(done), grouped(total)));
        }
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        if let Some(timer) = self.timer.get() {
            timer.print();
        }
        if let Some(animation) = self.animation.take() {
            animation.stop();
        }
    }
}

#[derive(Clone, Copy)]
struct StageTimer {
    stage: &'static str,
    started: Instant,
}

impl StageTimer {
    fn start(stage: &'static str) -> Self {
        Self { stage, started: Instant::now() }
    }

    fn print(self) {
        let seconds = self.started.elapsed().as_secs_f64();
        terminal::print_message("time", &format!("{}: {seconds:.6} s", self.stage));
    }
}

/// A progress bar, and the thread that redraws it.
struct Animation {
    bar: ProgressBar,
    /// Nothing is ever sent. Dropping the sender wakes the thread and ends it.
    keep_running: Sender<()>,
    thread: JoinHandle<()>,
}

impl Animation {
    /// `None` if the thread cannot be started, in which case the work goes on without a spinner.
    fn start(stage: &'static str) -> Option<Self> {
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").ok()?;
        let bar = ProgressBar::hidden().with_style(style).with_message(stage);
        let (keep_running, receiver) = mpsc::channel();
        let drawn_bar = bar.clone();
        let thread = thread::Builder::new().spawn(move || animate(&drawn_bar, &receiver)).ok()?;
        Some(Self { bar, keep_running, thread })
    }

    fn stop(self) {
        drop(self.keep_running);
        let _ = self.thread.join();
    }
}

/// Draws the bar after a delay, until the channel's sender is dropped.
fn animate(bar: &ProgressBar, receiver: &Receiver<()>) {
    let is_running_after = |wait| receiver.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
    if !is_running_after(DELAY) {
        return;
    }
    bar.set_draw_target(ProgressDrawTarget::stderr());
    while is_running_after(TICK) {
        bar.tick();
    }
    bar.finish_and_clear();
}
