//! What the Answer tab shows above the answer when the open text is a PRISM model.
//!
//! `form.rs` is the form, with a line below it on the state of the model. `rows.rs` holds the
//! form's controls, and `initial_states.rs` sums up the values of a model that starts in several
//! states.

mod form;
mod initial_states;
mod rows;

pub use form::ModelForm;
