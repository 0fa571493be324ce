//! The views for importing, exporting and embedding, and the banner that offers a new release.
//!
//! Each file is one dialog, menu, bar or button, except that `dialog_pieces` holds the controls
//! that the dialogs share, and `picture.rs` makes the export dialog's image.

mod dialog_pieces;
mod embed;
mod embed_bar;
mod export_dialog;
mod export_menu;
mod figure_button;
mod file_input;
mod import_dialog;
mod new_release;
mod picture;

pub use dialog_pieces::{CopyButton, notes};
pub use embed::EmbedDialog;
pub use embed_bar::EmbedBar;
pub use export_dialog::ExportDialog;
pub use export_menu::ExportMenu;
pub use figure_button::figure_button;
pub use file_input::FileInput;
pub use import_dialog::ImportDialog;
pub use new_release::UpdateBanner;
