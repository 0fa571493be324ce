//! What a first visit is told of windows, beside the landing game.

use casement::internal::format::examples;
use casement::internal::game::{Number, Objective};
use casement::internal::play::WindowPath;

use super::context::Context;

const SLOW_ORDER: [&str; 4] = ["mill", "make", "ship", "mill"];

/// The window of the mill's order, for as long as the story fits the open game.
pub fn supplier_window(context: &Context) -> Option<WindowPath> {
    let input = context.input_unless_hidden().filter(|_| context.mode.lesson_step().is_none())?;
    let (game, question) = (input.game(), input.question());
    let title = ["title: ", context.game.sketch().title.as_deref()?].concat();
    let is_landing = examples::find(examples::LANDING)?.lines().any(|line| line == title);
    if !is_landing || question.objective != Objective::Fixed || question.threshold != Number::ZERO {
        return None;
    }
    let path: Vec<_> = SLOW_ORDER.into_iter().map(|name| game.find(name)).collect::<Option<_>>()?;
    // Given another way to deliver, she may never meet this window.
    let is_forced =
        path[1..path.len() - 1].iter().all(|&vertex| game.edges_from(vertex).len() == 1);
    WindowPath::new(game, question, &path).ok().filter(|_| is_forced)
}
