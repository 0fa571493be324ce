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
/// The same if it takes two, as it may on a screen narrower than [`ONE_LINE_WIDTH`].
const WRAPPED_BARS_HEIGHT: f64 = 142.0;
const ONE_LINE_WIDTH: f64 = 1400.0;
/// A game at this zoom is read from the back of a room, so any more room goes to the text first.
const AMPLE_ZOOM: f64 = 1.6;
/// The greatest share of the screen's width for text beside the game.
const MAX_WIDTH_SHARE: f64 = 0.44;
/// The least share of the screen's height for text below the game.
const MIN_HEIGHT_SHARE: f64 = 0.44;
/// The text moves below the game only if the game grows by this factor.
const WORTHWHILE_GAIN: f64 = 1.08;
/// Pictures go under a game on a narrow canvas only if the game leaves this much height unused.
const MIN_PICTURES_HEIGHT: f64 = 230.0;

/// Where the panel with the text is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TextPlace {
    Beside {
        width: f64,
    },
    Below {
        height: f64,
        /// What a long text may add to the height, before the game is smaller than it would be with
        /// the text beside it.
        reserve: f64,
    },
}

/// The layout of a presentation. Lengths are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ProjectorLayout {
    /// The factor by which the bars and the text grow with the screen.
    pub scale: f64,
    pub text: TextPlace,
    /// The height that is left under the game, at the largest zoom of the ordinary page.
    pub spare_height: f64,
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
            return Some(Self { scale, text, spare_height: 0.0 });
        };

        let room = Room { window, scale, game };
        let width = room.text_width(usual_width, has_pictures(context));
        let below = if can_go_below(context) { room.text_below(width) } else { None };
        let text = below.unwrap_or(TextPlace::Beside { width });
        let usual_zoom = room.zoom_beside(usual_width).min(MAX_FITTED_ZOOM);
        Some(Self { scale, text, spare_height: room.height_left_at(usual_zoom) })
    }

    /// Whether a wide game leaves room for pictures, even on a narrow canvas.
    pub fn has_height_for_pictures(&self) -> bool {
        self.spare_height >= MIN_PICTURES_HEIGHT * self.scale
    }
}

/// A window, and the bounds of the game that it is to show.
struct Room {
    window: Point,
    scale: f64,
    game: Rect,
}

impl Room {
    /// The width for text beside the game.
    fn text_width(&self, usual_width: f64, has_pictures: bool) -> f64 {
        let best_zoom = self.zoom_beside(usual_width);
        let unused = self.width_left_at(best_zoom.min(AMPLE_ZOOM * self.scale));
        let mut width = unused.min(self.window.x * MAX_WIDTH_SHARE);
        if has_pictures {
            width = width.min(self.window.x - MIN_WIDTH_FOR_PICTURES * self.scale);
        }

        // Text that has grown with the screen needs more width. It may have that as long as the
        // game stays at the largest zoom that the ordinary page would give it.
        let affordable = self.width_left_at(best_zoom.min(MAX_FITTED_ZOOM));
        let needed = affordable.min(usual_width * self.scale);
        width.max(needed).max(usual_width).floor()
    }

    /// The text's place below the game, if that is better than one of `width` beside it.
    fn text_below(&self, width: f64) -> Option<TextPlace> {
        let least_height = self.window.y * MIN_HEIGHT_SHARE;
        let zoom = self.zoom_in(Point::new(self.window.x, self.free_height() - least_height));
        let zoom_beside = self.zoom_beside(width);
        if zoom < zoom_beside * WORTHWHILE_GAIN {
            return None;
        }
        let height = self.height_left_at(zoom).max(least_height).floor();
        let reserve = (self.height_left_at(zoom_beside) - height).max(0.0);
        Some(TextPlace::Below { height, reserve })
    }

    /// The game's zoom beside text of this width, if nothing else takes room from it.
    fn zoom_beside(&self, text_width: f64) -> f64 {
        self.zoom_in(self.window - Point::new(text_width, BARS_HEIGHT * self.scale))
    }

    fn zoom_in(&self, canvas: Point) -> f64 {
        Camera::fitting(Some(self.game), canvas, MAX_ZOOM).zoom
    }

    /// The height that the question and the legend are sure to leave.
    fn free_height(&self) -> f64 {
        let may_wrap = self.window.x < ONE_LINE_WIDTH * self.scale;
        let bars = if may_wrap { WRAPPED_BARS_HEIGHT } else { BARS_HEIGHT };
        self.window.y - bars * self.scale
    }

    fn height_left_at(&self, zoom: f64) -> f64 {
        (self.free_height() - canvas_size_for(self.game, zoom).y).floor()
    }

    fn width_left_at(&self, zoom: f64) -> f64 {
        self.window.x - canvas_size_for(self.game, zoom).x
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
