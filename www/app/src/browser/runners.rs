//! Carries out the model's effects, and sends back what comes of them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use rustc_hash::FxHashMap;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HtmlElement;
use yew::Callback;

use super::crash::Rescue;
use super::local_storage::{self, LocalStorage};
use super::pool::Pool;
use crate::model::command::Command;
use crate::model::effect::{FocusTarget, Timer};
use crate::model::{Effect, Msg, storage};
use crate::views::dom;
use crate::views::store::EffectRunner;

/// A tab that is out of sight paints no frames.
const LONGEST_WAIT_FOR_PAINT_MS: u32 = 200;
/// The delay of a timer that is set for after a paint, counted from the start of that frame.
const AFTER_FRAME_MS: u32 = 10;

pub struct BrowserRunner {
    send: Callback<Msg>,
    pool: Pool,
    timers: Timers,
    /// The animation frame that was requested last. Dropping it cancels the request.
    frame: Cell<Option<AnimationFrame>>,
    /// Where to move the focus after the next render, since the element may not exist until then.
    pending_focus: Cell<Option<FocusTarget>>,
    rescue: Rescue,
}

impl EffectRunner for BrowserRunner {
    fn run(&self, effect: Effect) {
        match effect {
            Effect::Storage(request) => {
                if let Some(reply) = storage::perform(request, &mut LocalStorage::open()) {
                    self.send.emit(reply.into());
                }
            }
            Effect::AskToPersist => local_storage::ask_to_persist(),
            Effect::SetAddress { fragment, key, is_new_entry } => {
                set_address(&fragment, key, is_new_entry);
            }
            Effect::GoBack => go_back(),
            Effect::SetTitle(title) => document().set_title(&title),
            Effect::SetTheme(theme) => {
                let _ = document_element().set_attribute("data-theme", theme.keyword());
            }
            Effect::KeepForCrash(document) => self.rescue.keep(document.text()),
            Effect::StartJob(id, request) => self.pool.start(id, &request),
            Effect::CancelJob(id) => self.pool.cancel(id),
            Effect::SetTimer(timer, delay_ms) => self.timers.set(timer, delay_ms),
            Effect::SetTimerAfterPaint(timer) => self.set_timer_after_paint(timer),
            Effect::Download { name, text } => dom::download_text(&name, &text),
            Effect::CopyLink(url) => self.copy_link(&url),
            Effect::ChooseFiles => choose_files(),
            Effect::Focus(target) => self.pending_focus.set(Some(target)),
        }
    }

    fn after_render(&self) {
        match self.pending_focus.take() {
            Some(FocusTarget::Canvas) => dom::focus(dom::CANVAS),
            Some(FocusTarget::Choices) => dom::focus(".choices button"),
            None => {}
        }
    }
}

impl BrowserRunner {
    pub fn new(send: Callback<Msg>) -> Self {
        Self {
            rescue: Rescue::install(),
            pool: Pool::new(send.clone()),
            timers: Timers { timeouts: Rc::default(), send: send.clone() },
            send,
            frame: Cell::new(None),
            pending_focus: Cell::new(None),
        }
    }

    /// Sets a long timer in case no frame comes, and replaces it by a short one when a frame does.
    fn set_timer_after_paint(&self, timer: Timer) {
        self.timers.set(timer, LONGEST_WAIT_FOR_PAINT_MS);
        let timers = self.timers.clone();
        let frame = request_animation_frame(move |_| timers.set(timer, AFTER_FRAME_MS));
        self.frame.set(Some(frame));
    }

    fn copy_link(&self, url: &str) {
        let copying = dom::copy_text(url);
        let send = self.send.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let notice = if copying.await {
                Command::ConfirmCopiedLink
            } else {
                Command::error(
                    "The browser would not let Casement copy. The address bar holds the same link.",
                )
            };
            send.emit(notice.into());
        });
    }
}

/// The timers that have been set. Clones share them.
#[derive(Clone)]
struct Timers {
    timeouts: Rc<RefCell<FxHashMap<Timer, Timeout>>>,
    send: Callback<Msg>,
}

impl Timers {
    /// Drops any earlier timeout of the same timer, which cancels it.
    fn set(&self, timer: Timer, delay_ms: u32) {
        let send = self.send.clone();
        let timeout = Timeout::new(delay_ms, move || send.emit(Msg::Timer(timer)));
        self.timeouts.borrow_mut().insert(timer, timeout);
    }
}

fn choose_files() {
    if let Some(input) = document().get_element_by_id(dom::FILE_INPUT_ID) {
        input.unchecked_into::<HtmlElement>().click();
    }
}

fn go_back() {
    if let Ok(history) = window().history() {
        let _ = history.back();
    }
}

fn set_address(fragment: &str, key: Option<String>, is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let state = JsValue::from(key.unwrap_or_default());
    let address = format!("#{fragment}");
    // If the browser refuses, the address is out of date, but the game is still in storage.
    let _ = if is_new_entry {
        history.push_state_with_url(&state, "", Some(&address))
    } else {
        history.replace_state_with_url(&state, "", Some(&address))
    };
}
