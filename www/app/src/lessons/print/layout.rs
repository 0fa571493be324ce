//! Arranges the game, the pictures and the text of a slide, so that they come out as large as they
//! can together.
//!
//! Sizes here are estimates, in points. LaTeX measures each part and shrinks it to fit its area, so
//! a poor estimate costs legibility and nothing else.

use casement::internal::game::Point;

use super::text::{Block, Form, Role};

/// The room below a frame's title.
const ROOM: Point = Point::new(415.0, 194.0);
/// The gap between two areas side by side, and between two above each other, in percent.
const COLUMN_GAP: u8 = 3;
const ROW_GAP: u8 = 3;
/// The mean width of a character, allowing for the ragged ends of lines, and the height of a line.
const CHARACTER: Point = Point::new(4.7, 12.0);
/// The height that a paragraph, a panel around paragraphs, and a displayed formula each add.
const PARAGRAPH_GAP: f64 = 4.0;
const PANEL_PADDING: f64 = 6.0;
const FORMULA_HEIGHT: f64 = 14.0;
/// Text in a narrower area, in percent, has too few words on a line.
const NARROWEST_TEXT: u8 = 32;
/// The gap between two pictures.
const PICTURE_GAP: f64 = 10.0;
/// The most that `\figurearea` enlarges a figure.
const LARGEST_SCALE: f64 = 1.2;

/// How much the size of each part counts. The pictures have few labels, and bear shrinking best.
const GAME: Priority = Priority { weight: 1.6, least_scale: 0.0, ample_scale: 0.8 };
const PICTURES: Priority = Priority { weight: 0.6, least_scale: 0.54, ample_scale: 0.9 };
const TEXT: Priority = Priority { weight: 1.7, least_scale: 0.68, ample_scale: 1.0 };

struct Priority {
    weight: f64,
    /// Below this scale the part is hard to read, and shrinking it costs much more.
    least_scale: f64,
    /// Above this scale the part gains little.
    ample_scale: f64,
}

impl Priority {
    fn score(&self, scale: f64) -> f64 {
        const ILLEGIBLE_WEIGHT: f64 = 4.0;
        const SURPLUS_WEIGHT: f64 = 0.3;
        let shortfall = (scale / self.least_scale).min(1.0);
        let surplus = (scale.min(LARGEST_SCALE) / self.ample_scale).max(1.0);
        self.weight * scale.min(self.ample_scale).ln()
            + ILLEGIBLE_WEIGHT * shortfall.ln()
            + SURPLUS_WEIGHT * surplus.ln()
    }
}

/// A rectangle in the room below a frame's title, in percent of that room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Area {
    pub left: u8,
    pub top: u8,
    pub width: u8,
    pub height: u8,
}

impl Area {
    const WHOLE: Self = Self { left: 0, top: 0, width: 100, height: 100 };

    /// The left and the right part. The left one gets `share` percent.
    fn columns(self, share: u8) -> [Self; 2] {
        let width = percent_of(self.width, share);
        let taken = width + COLUMN_GAP;
        let right = Self { left: self.left + taken, width: self.width - taken, ..self };
        [Self { width, ..self }, right]
    }

    /// The upper and the lower part. The upper one gets `share` percent.
    fn rows(self, share: u8) -> [Self; 2] {
        let height = percent_of(self.height, share);
        let taken = height + ROW_GAP;
        let lower = Self { top: self.top + taken, height: self.height - taken, ..self };
        [Self { height, ..self }, lower]
    }

    fn size(self) -> Point {
        Point::new(ROOM.x * f64::from(self.width) / 100.0, ROOM.y * f64::from(self.height) / 100.0)
    }

    /// The scale at which something of this size fills the area.
    fn scale_for(self, size: Point) -> f64 {
        let room = self.size();
        (room.x / size.x).min(room.y / size.y)
    }

    /// The number of pictures in a row with which these come out largest, and their scale then.
    pub fn arrange(self, pictures: &[Point]) -> (usize, f64) {
        let scale = |per_row| (per_row, self.scale_for(grid_size(pictures, per_row)));
        let best = (1..=pictures.len()).map(scale).max_by(|one, other| one.1.total_cmp(&other.1));
        best.unwrap_or((1, f64::INFINITY))
    }
}

fn percent_of(whole: u8, share: u8) -> u8 {
    (u16::from(whole) * u16::from(share) / 100) as u8
}

fn grid_size(pictures: &[Point], per_row: usize) -> Point {
    let mut size = Point::new(0.0, -PICTURE_GAP);
    for row in pictures.chunks(per_row) {
        let width: f64 = row.iter().map(|picture| picture.x + PICTURE_GAP).sum();
        size.x = size.x.max(width - PICTURE_GAP);
        size.y += row.iter().map(|picture| picture.y).fold(0.0, f64::max) + PICTURE_GAP;
    }
    size
}

/// What a slide holds.
pub(super) struct Contents<'a> {
    pub game: Point,
    /// The sizes of the pictures on each overlay.
    pub pictures: [Vec<Point>; 2],
    pub text: &'a [Block],
}

/// Where the parts of a slide go. A part that the slide lacks has an empty area.
#[derive(Clone, Copy, Default)]
pub(super) struct Layout {
    pub game: Area,
    pub pictures: Area,
    pub text: Area,
}

impl Layout {
    pub fn best(contents: &Contents) -> Self {
        let text = TextSize::of(contents.text);
        let mut best = Self::default();
        let mut best_score = f64::NEG_INFINITY;
        for layout in Self::candidates(contents) {
            let score = layout.score(contents, &text);
            if score > best_score {
                best = layout;
                best_score = score;
            }
        }
        best
    }

    fn candidates(contents: &Contents) -> Vec<Self> {
        let shares = || (24..=76).step_by(4);
        let splits =
            |area: Area| shares().flat_map(move |share| [area.columns(share), area.rows(share)]);
        let none = Self::default();
        let has_pictures = contents.pictures.iter().any(|pictures| !pictures.is_empty());

        let mut layouts = Vec::new();
        for [first, second] in splits(Area::WHOLE) {
            match (has_pictures, !contents.text.is_empty()) {
                (false, false) => return vec![Self { game: Area::WHOLE, ..none }],
                (false, true) => layouts.push(Self { game: first, text: second, ..none }),
                (true, false) => layouts.push(Self { game: first, pictures: second, ..none }),
                (true, true) => {
                    for [game, other] in splits(first) {
                        layouts.push(Self { game, pictures: other, text: second });
                        layouts.push(Self { game, pictures: second, text: other });
                    }
                    for [text, pictures] in splits(second) {
                        layouts.push(Self { game: first, pictures, text });
                    }
                }
            }
        }
        layouts.retain(|layout| contents.text.is_empty() || layout.text.width >= NARROWEST_TEXT);
        layouts
    }

    fn score(&self, contents: &Contents, text: &TextSize) -> f64 {
        let picture_scales = contents.pictures.iter().map(|sizes| self.pictures.arrange(sizes).1);
        let pictures = picture_scales.fold(f64::INFINITY, f64::min);
        GAME.score(self.game.scale_for(contents.game))
            + PICTURES.score(pictures)
            + TEXT.score(text.scale_in(self.text.size()))
    }
}

/// What decides how high a text is.
struct TextSize {
    /// The width of each paragraph if it were one line.
    paragraphs: Vec<f64>,
    /// The height of all but the lines.
    gaps: f64,
}

impl TextSize {
    fn of(blocks: &[Block]) -> Self {
        let groups = blocks.chunk_by(|one, next| one.role == next.role);
        let panels = groups.filter(|group| group[0].role != Role::Text).count();
        let formulas = blocks.iter().filter(|block| block.form == Form::Displayed).count();
        Self {
            paragraphs: blocks.iter().map(|block| block.length() as f64 * CHARACTER.x).collect(),
            gaps: blocks.len() as f64 * PARAGRAPH_GAP
                + panels as f64 * PANEL_PADDING
                + formulas as f64 * FORMULA_HEIGHT,
        }
    }

    /// The scale, at most 1, at which the text fits. It shrinks in the steps that `\fittext` takes.
    fn scale_in(&self, room: Point) -> f64 {
        const STEP: f64 = 1.04;
        const LEAST_SCALE: f64 = 0.2;
        let height = |width: f64| {
            let lines: f64 = self.paragraphs.iter().map(|length| (length / width).ceil()).sum();
            lines * CHARACTER.y + self.gaps
        };

        let mut scale = 1.0;
        while scale > LEAST_SCALE && height(room.x / scale) * scale > room.y {
            scale /= STEP;
        }
        scale
    }
}
