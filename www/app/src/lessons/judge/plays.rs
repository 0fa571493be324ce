//! The window that beats a machine.

use casement::internal::game::{Sentence, sentence};
use casement::internal::play::{Play, PlayStep, WindowPath};
use casement::internal::strategy::WindowStep;

use super::exhibit::Exhibit;
use super::scenario::path;

/// The latest window to overrun, in words and drawn.
pub(super) fn last_overrun(play: &Play) -> Option<(Sentence, Option<Exhibit>)> {
    let (steps, end) = (play.steps(), play.current().tally.last_overrun?);
    let Some(WindowStep::Overrun(window)) = &steps[end].window else { return None };
    let vertices = PlayStep::vertices(&steps[end - window.age as usize..=end]);
    let drawn = WindowPath::new(play.game(), play.question(), &vertices).ok().map(Exhibit::Window);
    let ending = format!(" overruns, with sum {}.", play.numerals().signed(&window.sum));
    Some((sentence!["The window along ", path(play.game(), vertices), ending], drawn))
}
