//! My games, and the banner for work that could not be saved.

mod my_games;
mod rows;
mod thumbnail;
mod unsaved;

pub use my_games::MyGames;
pub use unsaved::UnsavedBanners;
