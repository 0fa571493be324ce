//! Other tools and other pages: importing, exporting, embedding, and taking a new release.

mod embed;
mod embed_bar;
mod export_dialog;
mod export_menu;
mod file_input;
mod import_dialog;
mod parts;
mod picture;
mod update;

pub use embed::EmbedDialog;
pub use embed_bar::EmbedBar;
pub use export_dialog::ExportDialog;
pub use export_menu::ExportMenu;
pub use file_input::FileInput;
pub use import_dialog::ImportDialog;
pub use update::UpdateBanner;
