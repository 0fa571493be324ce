//! Carries out the model's effects, and sends back what comes of them.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element, window};
use rustc_hash::FxHashMap;
use wasm_bindgen::JsCast;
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

type Timers = Rc<RefCell<FxHashMap<Timer, Timeout>>>;

pub struct Runners {
    send: Callback<Msg>,
    pool: Pool,
    timers: Timers,
    frame: Cell<Option<AnimationFrame>>,
    /// It waits for the views, which may have yet to draw it.
    focus: Cell<Option<FocusTarget>>,
    rescue: Rescue,
}

impl Runners {
    pub fn new(send: Callback<Msg>) -> Self {
        let (timers, frame, focus) = Default::default();
        Self {
            rescue: Rescue::install(),
            pool: Pool::new(send.clone()),
            send,
            timers,
            frame,
            focus,
        }
    }

    fn copy_link(&self, url: &str) {
        let (copying, send) = (dom::copy_text(url), self.send.clone());
        wasm_bindgen_futures::spawn_local(async move {
            let refused =
                "The browser would not let Casement copy. The address bar holds the same link.";
            send.emit(
                if copying.await { Command::info("Link copied.") } else { Command::error(refused) }
                    .into(),
            );
        });
    }
}

impl EffectRunner for Runners {
    fn run(&self, effect: Effect) {
        match effect {
            Effect::Storage(request) => {
                storage::perform(request, &mut LocalStorage::open())
                    .into_iter()
                    .for_each(|reply| self.send.emit(reply.into()));
            }
            Effect::AskToPersist => local_storage::ask_to_persist(),
            Effect::SetAddress { fragment, key, is_new_entry } => {
                set_address(&fragment, key, is_new_entry)
            }
            Effect::GoBack => _ = window().history().and_then(|history| history.back()),
            Effect::SetTitle(title) => document().set_title(&title),
            Effect::SetTheme(theme) => {
                _ = document_element().set_attribute("data-theme", theme.keyword())
            }
            Effect::KeepForCrash(document) => self.rescue.keep(document.text()),
            Effect::StartJob(id, request) => self.pool.start(id, &request),
            Effect::CancelJob(id) => self.pool.cancel(id),
            Effect::SetTimer(timer, delay) => set_timer(&self.timers, &self.send, timer, delay),
            Effect::SetTimerAfterPaint(timer) => {
                set_timer(&self.timers, &self.send, timer, LONGEST_WAIT_FOR_PAINT_MS);
                let (timers, send) = (self.timers.clone(), self.send.clone());
                self.frame.set(Some(request_animation_frame(move |_| {
                    set_timer(&timers, &send, timer, 10)
                })));
            }
            Effect::Download { name, text } => dom::download_text(&name, &text),
            Effect::CopyLink(url) => self.copy_link(&url),
            Effect::ChooseFiles => {
                if let Some(input) = document().get_element_by_id(dom::FILE_INPUT_ID) {
                    input.unchecked_into::<HtmlElement>().click();
                }
            }
            Effect::Focus(target) => self.focus.set(Some(target)),
        }
    }

    fn after_render(&self) {
        match self.focus.take() {
            Some(FocusTarget::Canvas) => dom::focus(dom::CANVAS),
            Some(FocusTarget::Choices) => dom::focus(".choices button"),
            None => {}
        }
    }
}

fn set_timer(timers: &Timers, send: &Callback<Msg>, timer: Timer, delay: u32) {
    let send = send.clone();
    timers.borrow_mut().insert(timer, Timeout::new(delay, move || send.emit(Msg::Timer(timer))));
}

fn set_address(fragment: &str, key: Option<String>, is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let (key, address) = (key.unwrap_or_default().into(), format!("#{fragment}"));
    // A browser that refuses leaves the address behind, and the game is still in storage.
    let _ = if is_new_entry {
        history.push_state_with_url(&key, "", Some(&address))
    } else {
        history.replace_state_with_url(&key, "", Some(&address))
    };
}
