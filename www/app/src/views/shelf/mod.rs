//! The dialog My games (`my_games.rs`), with a row (`rows.rs`) for each entry, and the banners for
//! work that could not be saved (`unsaved.rs`).

mod my_games;
mod rows;
mod unsaved;

pub use my_games::MyGames;
pub use unsaved::UnsavedBanners;
