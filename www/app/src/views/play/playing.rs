//! The slice of the model that these views draw.

use yew::prelude::*;

use crate::model::play::Playing;
use crate::views::store::{Lent, use_lent};

#[hook]
pub fn use_playing() -> Lent<Playing> {
    use_lent(|model| &model.playing, |model| model.playing.revision)
}
