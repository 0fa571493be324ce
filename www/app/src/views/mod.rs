//! The page's Yew components, and the store through which they read the model and send it messages.
//!
//! `shell/` is the page's frame, and holds the table of tabs. Each other folder draws the part of
//! the model that has its name, from the components in `widgets/`. `store.rs` owns the model, and
//! `dom.rs` has the few things that views ask of the browser directly.

mod algorithm;
mod answer;
mod canvas;
mod deck;
pub mod dom;
mod exchange;
pub mod files;
mod gallery;
mod guess;
mod lessons;
mod modelling;
mod play;
mod practice;
mod presenting;
mod printing;
mod reasons;
mod shelf;
pub mod shell;
mod source_editor;
pub mod store;
mod text_tab;
mod welcome;
mod widgets;
