//! The slice of the model that these views draw.

use yew::prelude::*;

use crate::model::play::PlayState;
use crate::views::store::{Lent, use_lent};

#[hook]
pub fn use_playing() -> Lent<PlayState> {
    use_lent(|model| &model.parts.play, |model| model.parts.play.revision)
}
