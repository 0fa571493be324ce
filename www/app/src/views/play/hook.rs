//! The hook through which the Play tab's views read the model.

use yew::prelude::*;

use crate::model::play::PlayState;
use crate::views::store::{Lent, use_lent};

/// Borrows the Play tab's state, which is too large to copy into a slice. The view is drawn again
/// whenever that state's revision changes.
#[hook]
pub fn use_play_state() -> Lent<PlayState> {
    use_lent(|model| &model.parts.play, |model| model.parts.play.revision)
}
