//! The dialog that prints a sheet of exercises, or a lesson's handout and slides. `sheet_form` has
//! the choices for a sheet.

mod dialog;
mod sheet_form;

pub use dialog::PrintDialog;
