//! Divides the screen between the game and the text while presenting.
//!
//! The text goes beside the game, or below it if that makes a wide game larger. It gets the room
//! that the game cannot use, and the game is never narrower than it is on the ordinary page.

use casement::internal::drawing::Rect;
use casement::internal::game::Point;

use super::camera::{Camera, MAX_FITTED_ZOOM, MAX_ZOOM, canvas_size_for};
use crate::lessons::Task;
use crate::model::context::Context;
use crate::model::view::{Screen, Tab};

/// A lesson's pictures fit under a game on a canvas that is this many pixels wide.
pub(super) const MIN_WIDTH_FOR_PICTURES: f64 = 700.0;

/// The screen on which the bars and the text have their own size. On a larger one they grow.
const BASE_SCREEN: Point = Point::new(1280.0, 800.0);
const MAX_SCALE: f64 = 1.9;
/// The height of the question and the legend together, if the question takes one line.
const BARS_HEIGHT: f64 = 97.0;
/// The same if it takes two.
const WRAPPED_BARS_HEIGHT: f64 = 136.0;
/// A game at this zoom is read from the back of a room, so any more room goes to the text first.
const AMPLE_ZOOM: f64 = 1.6;
/// The greatest share of the screen's width for text beside the game.
const MAX_WIDTH_SHARE: f64 = 0.44;
/// The least and the greatest share of the screen's height for text below the game.
const HEIGHT_SHARES: (f64, f64) = (0.44, 0.55);
/// The text moves below the game only if the game grows by this factor.
const WORTHWHILE_GAIN: f64 = 1.1;
/// Pictures go under a game on a narrow canvas only if the game leaves this much height unused.
const MIN_PICTURES_HEIGHT: f64 = 230.0;

/// Where the panel with the text is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextPlace {
    Beside { width: f64 },
    Below { height: f64 },
}

/// The layout of a presentation. Lengths are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProjectorLayout {
    /// The factor by which the bars and the text grow with the screen.
    pub scale: f64,
    pub text: TextPlace,
    /// The height that a wide game leaves unused, if pictures fit in it.
    pub spare_height: Option<f64>,
}

impl ProjectorLayout {
    /// The layout for a game with these bounds. `None` unless presenting, and on a phone.
    pub(super) fn of(context: &Context, game: Option<Rect>) -> Option<Self> {
        let view = context.view;
        if !view.presenting || view.screen() != Screen::Large {
            return None;
        }
        let window = view.window;
        let fit = (window.x / BASE_SCREEN.x).min(window.y / BASE_SCREEN.y);
        let scale = fit.clamp(1.0, MAX_SCALE);
        let usual_width = usual_panel_width(context);
        let Some(game) = game else {
            let text = TextPlace::Beside { width: usual_width };
            return Some(Self { scale, text, spare_height: None });
        };

        let zoom_in = |width: f64, height: f64| {
            Camera::fitting(Some(game), Point::new(width, height), MAX_ZOOM).zoom
        };
        let zoom_beside = zoom_in(window.x - usual_width, window.y - BARS_HEIGHT * scale);
        let free_height = window.y - WRAPPED_BARS_HEIGHT * scale;
        let height_left_at = |zoom: f64| free_height - canvas_size_for(game, zoom).y;
        let width_left_at = |zoom: f64| window.x - canvas_size_for(game, zoom).x;

        let (least_height, most_height) = (window.y * HEIGHT_SHARES.0, window.y * HEIGHT_SHARES.1);
        let zoom_below = zoom_in(window.x, free_height - least_height);
        if can_go_below(context) && zoom_below >= zoom_beside * WORTHWHILE_GAIN {
            let height = height_left_at(zoom_below).min(most_height).max(least_height);
            let text = TextPlace::Below { height: height.floor() };
            return Some(Self { scale, text, spare_height: None });
        }

        // Text that has grown with the screen needs more width. It may have that as long as the
        // game stays at the largest zoom that the ordinary page would give it.
        let unused = width_left_at(zoom_beside.min(AMPLE_ZOOM * scale));
        let needed = width_left_at(zoom_beside.min(MAX_FITTED_ZOOM)).min(usual_width * scale);
        let mut width = unused.max(needed).min(window.x * MAX_WIDTH_SHARE);
        if has_pictures(context) {
            width = width.min(window.x - MIN_WIDTH_FOR_PICTURES * scale).max(needed);
        }
        let text = TextPlace::Beside { width: width.max(usual_width).floor() };

        let spare_height = height_left_at(zoom_beside).floor();
        let spare_height = (spare_height >= MIN_PICTURES_HEIGHT * scale).then_some(spare_height);
        Some(Self { scale, text, spare_height })
    }
}

/// The panel's width on the ordinary page, as the stylesheets set it.
fn usual_panel_width(context: &Context) -> f64 {
    if context.view.embed {
        310.0
    } else if context.view.window.x <= 1000.0 {
        330.0
    } else if context.mode.study().is_some() {
        420.0
    } else {
        380.0
    }
}

fn has_pictures(context: &Context) -> bool {
    context.mode.lesson_step().is_some_and(|step| step.has_pictures())
}

/// Whether the panel's content suits a low strip. Pictures, tables and listings do not.
fn can_go_below(context: &Context) -> bool {
    let task = context.mode.study().and_then(|study| study.task());
    let has_table = matches!(task, Some(Task::Regions | Task::Build { .. }));
    match context.view.tab {
        Tab::Lesson => !has_pictures(context) && !has_table,
        Tab::Answer => context.documents.prism_model().is_none(),
        _ => false,
    }
}
