//! Progress on a terminal. Work that ends quickly shows none.

use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::terminal;
use crate::game::number::grouped;
use crate::solve::Progress;

const DELAY: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

/// Turns until it is dropped, and leaves no trace.
pub struct Spinner {
    turning: Option<(ProgressBar, Sender<()>, JoinHandle<()>)>,
    /// The stage and its start, if the user has asked for timings.
    timed: Cell<Option<(&'static str, Instant)>>,
}

impl Spinner {
    pub fn start(stage: &'static str) -> Self {
        let is_timed = std::env::var_os("CASEMENT_TIMINGS").is_some_and(|value| value == "1");
        Self {
            turning: (!is_timed && io::stderr().is_terminal())
                .then(|| Self::spawn(stage))
                .flatten(),
            timed: Cell::new(is_timed.then(|| (stage, Instant::now()))),
        }
    }

    fn spawn(stage: &'static str) -> Option<(ProgressBar, Sender<()>, JoinHandle<()>)> {
        let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}").ok()?;
        let bar = ProgressBar::hidden().with_style(style).with_message(stage);
        let (running, stopped) = mpsc::channel();
        let drawn = bar.clone();
        let turn = move || {
            let goes_on = |wait| stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if goes_on(DELAY) {
                drawn.set_draw_target(ProgressDrawTarget::stderr());
                while goes_on(TICK) {
                    drawn.tick();
                }
                drawn.finish_and_clear();
            }
        };
        Some((bar, running, thread::Builder::new().spawn(turn).ok()?))
    }

    pub fn show(&self, Progress { stage, done, total }: Progress) {
        if self.timed.get().is_some_and(|(timed, _)| timed != stage) {
            self.tell_time();
            self.timed.set(Some((stage, Instant::now())));
        }
        if let Some((bar, ..)) = &self.turning {
            bar.set_message(format!("{stage}: {} of {}", grouped(done), grouped(total)));
        }
    }

    fn tell_time(&self) {
        if let Some((stage, start)) = self.timed.get() {
            terminal::tell("time", &format!("{stage}: {:.6} s", start.elapsed().as_secs_f64()));
        }
    }
}

impl Drop for Spinner {
    fn drop(&mut self) {
        self.tell_time();
        if let Some((_, running, thread)) = self.turning.take() {
            drop(running);
            let _ = thread.join();
        }
    }
}
