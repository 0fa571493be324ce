//! My games: what is saved in this browser, with earlier versions, the bin, and the backup.

mod card;
mod state;

pub use card::{Card, Shelved};
pub use state::{ShelfMsg, ShelfState};
