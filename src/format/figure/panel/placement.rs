//! Places panels beside or below a game, whichever lets the figure be printed larger.

use super::content::{Block, Panel};
use super::prose::Spelling;
use crate::drawing::Rect;
use crate::format::figure::MARGIN;
use crate::game::Point;

/// How much larger than on the page a panel is drawn, so that its text can be read in print.
pub const PANEL_SCALE: f64 = 1.15;
/// The width of the space that a figure is printed in, over its height. It is about that of a slide
/// below its title.
const ASPECT_RATIO: f64 = 1.4;
const PANEL_GAP: f64 = 24.0;
const BLOCK_GAP: f64 = 8.0;

/// The panels of a figure, in the coordinates of its game.
pub struct PlacedPanels {
    /// Each block, with its top left corner. A block is drawn at [`PANEL_SCALE`].
    pub blocks: Vec<(Point, Block)>,
    /// The side of the game on which the panels stand. `None` if there is no game.
    pub side: Option<Side>,
    /// The middle of that side of the game.
    pub anchor: Point,
    /// The rectangle that holds the game and the panels, with a margin.
    pub bounds: Rect,
}

#[derive(Clone, Copy)]
pub enum Side {
    Below,
    Right,
}

impl PlacedPanels {
    /// `game` is the rectangle that the game takes, with its margin, if the figure has a game.
    pub fn new(game: Option<Rect>, panels: &[Panel], spell: Spelling) -> Self {
        let panels: Vec<_> = panels.iter().map(|panel| panel.blocks(spell)).collect();
        let sizes: Vec<_> = panels.iter().map(|blocks| stacked_size(blocks)).collect();

        let has_game = game.is_some();
        let game = game.unwrap_or(Rect::centred(Point::ORIGIN, Point::ORIGIN));
        let bounds_of = |rects: &[Rect]| {
            let margins = rects.iter().map(|rect| rect.grown(MARGIN));
            margins.chain(has_game.then_some(game)).reduce(Rect::union).unwrap_or(game)
        };
        let room_needed = |rects: &[Rect]| {
            let bounds = bounds_of(rects);
            bounds.width().max(bounds.height() * ASPECT_RATIO)
        };

        let mut side = Side::Below;
        let mut rects = centred_below(game, row(&sizes));
        for (other_side, other) in [
            (Side::Below, centred_below(game, column(&sizes))),
            (Side::Right, centred_beside(game, column(&sizes))),
        ] {
            if room_needed(&other) < room_needed(&rects) {
                (side, rects) = (other_side, other);
            }
        }
        let anchor = match side {
            Side::Below => Point::new(game.centre().x, game.max.y),
            Side::Right => Point::new(game.max.x, game.centre().y),
        };

        let mut blocks = Vec::new();
        for (panel, rect) in panels.into_iter().zip(&rects) {
            let mut top = rect.min.y;
            for block in panel {
                let corner = Point::new(rect.min.x.round(), top.round());
                top += block.size().y * PANEL_SCALE + BLOCK_GAP;
                blocks.push((corner, block));
            }
        }
        Self { blocks, side: has_game.then_some(side), anchor, bounds: bounds_of(&rects) }
    }
}

fn stacked_size(blocks: &[Block]) -> Point {
    let mut size = Point::new(0.0, -BLOCK_GAP);
    for block in blocks {
        let scaled = block.size() * PANEL_SCALE;
        size = Point::new(size.x.max(scaled.x), size.y + BLOCK_GAP + scaled.y);
    }
    size
}

/// Rectangles of these sizes from left to right, with their tops in line.
fn row(sizes: &[Point]) -> Vec<Rect> {
    let mut corner = Point::ORIGIN;
    let mut rects = Vec::new();
    for &size in sizes {
        rects.push(Rect::between(corner, corner + size));
        corner.x += size.x + PANEL_GAP;
    }
    rects
}

/// Rectangles of these sizes from top to bottom, with their left sides in line.
fn column(sizes: &[Point]) -> Vec<Rect> {
    let mut corner = Point::ORIGIN;
    let mut rects = Vec::new();
    for &size in sizes {
        rects.push(Rect::between(corner, corner + size));
        corner.y += size.y + PANEL_GAP / 2.0;
    }
    rects
}

fn centred_below(game: Rect, rects: Vec<Rect>) -> Vec<Rect> {
    let corner = Point::new(game.centre().x - extent(&rects).x / 2.0, game.max.y + PANEL_GAP);
    moved(rects, corner)
}

fn centred_beside(game: Rect, rects: Vec<Rect>) -> Vec<Rect> {
    let corner = Point::new(game.max.x + PANEL_GAP, game.centre().y - extent(&rects).y / 2.0);
    moved(rects, corner)
}

/// The size of a row or a column.
fn extent(rects: &[Rect]) -> Point {
    let whole = rects.iter().copied().reduce(Rect::union);
    whole.map_or(Point::ORIGIN, |whole| whole.max)
}

fn moved(rects: Vec<Rect>, by: Point) -> Vec<Rect> {
    rects.into_iter().map(|rect| Rect::between(rect.min + by, rect.max + by)).collect()
}
