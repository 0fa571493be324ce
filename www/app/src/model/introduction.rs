//! The example window with which a first visit is introduced to windows.
//!
//! The landing game is about a supplier. The introduction tells that story, and draws the window
//! that opens when the mill places an order. The story is dropped once edits make it untrue.

use casement::internal::format::examples;
use casement::internal::game::{Number, Objective, Question};
use casement::internal::play::WindowPath;

use super::context::Context;

/// The vertices that a play visits from the mill's order to its delivery.
const MILL_ORDER: [&str; 4] = ["mill", "make", "ship", "mill"];

/// The window of the mill's order, for as long as the story fits the open game.
pub fn supplier_window(context: &Context) -> Option<WindowPath> {
    if context.mode.lesson_step().is_some() {
        return None;
    }
    let input = context.input_unless_hidden()?;
    let title = context.game.sketch().title.as_deref()?;
    if !is_title_of_landing_game(title) || !fits_the_story(input.question()) {
        return None;
    }

    let game = input.game();
    let path: Vec<_> = MILL_ORDER.into_iter().map(|name| game.find(name)).collect::<Option<_>>()?;
    // If the supplier has another way to deliver, she may never meet this window.
    let inner_vertices = &path[1..path.len() - 1];
    if inner_vertices.iter().any(|&vertex| game.edges_from(vertex).len() != 1) {
        return None;
    }
    WindowPath::new(game, input.question(), &path).ok()
}

fn is_title_of_landing_game(title: &str) -> bool {
    let Some(text) = examples::find(examples::LANDING) else { return false };
    text.lines().any(|line| line.strip_prefix("title: ") == Some(title))
}

/// The story describes one question only: fixed windows that close at 0.
fn fits_the_story(question: &Question) -> bool {
    question.objective == Objective::Fixed && question.threshold == Number::ZERO
}
