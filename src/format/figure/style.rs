//! How a vertex shows its answer and its mark.
//!
//! A region is shown by the vertex's fill, and a winning probability between 0 and 1 by filling the
//! vertex up to a level. An expected payoff is shown by the depth of a shade. The number itself is
//! written in a pill beside the vertex.

use super::colour::{Colour, Palette};
use super::marks::{SetLook, VertexMark};
use super::stroke::Stroke;
use crate::drawing::{BADGE_SIZE, Rect, sans_width};
use crate::game::{Number, Player, Point, number};
use crate::solve::{Region, Scale, VertexAnswer};

/// The gap between a target's two outlines.
pub const TARGET_GAP: f64 = 4.0;
/// The distance from a vertex's outline to the middle of the token's ring.
pub const TOKEN_GAP: f64 = 5.0;
/// The token's ring.
pub const TOKEN_RING: Stroke = Stroke::solid(Colour::Ink, 3.4);

/// How a vertex, or a sample in the legend, is painted. The default shows no answer.
#[derive(Clone, Default)]
pub struct VertexStyle {
    pub region: Option<Region>,
    /// How high a vertex of the positive region is filled, in percent.
    pub level: u8,
    /// How deeply a vertex with an expected payoff is shaded, in percent. It then has no region.
    pub shade: Option<u8>,
    /// The set that the vertex is painted as. It then has no region and no shade.
    pub set: Option<SetLook>,
    pub pill: Option<Pill>,
    /// Whether the vertex has the second outline that marks a target.
    pub is_target: bool,
    pub is_highlighted: bool,
    pub is_dimmed: bool,
    pub has_token: bool,
}

/// What a vertex is filled with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fill {
    Plain(Colour),
    /// [`Colour::Level`] up to this percentage of the height.
    Level(u8),
    /// [`Colour::Level`] at this percentage of its depth.
    Shade(u8),
    /// Lines of [`Colour::Hatch`] across [`Colour::Lost`].
    Hatched,
}

/// A vertex's value or word, written on a rectangle with round ends.
#[derive(Clone)]
pub struct Pill {
    pub rect: Rect,
    pub text: String,
    /// Whether the text is a mark's word, and not the vertex's value.
    pub is_word: bool,
}

impl VertexStyle {
    /// The level of the positive region in the legend, and wherever the value is not known.
    const DEFAULT_LEVEL: u8 = 50;

    /// The style of a region, with no value.
    pub(super) fn of_region(region: Region) -> Self {
        Self { region: Some(region), level: Self::DEFAULT_LEVEL, ..Self::default() }
    }

    /// The shade of an expected payoff, with no pill.
    pub(super) fn of_expected_payoff(payoff: &Number, scale: &Scale) -> Self {
        Self { shade: Some(scale.percent(payoff)), ..Self::default() }
    }

    /// `scale` is present if the values are expected payoffs. `badge` is where a pill may stand.
    pub(super) fn of_answer(answer: &VertexAnswer, scale: Option<&Scale>, badge: Point) -> Self {
        if let Some(scale) = scale
            && let Some(expected) = &answer.value
        {
            let pill = Pill::of_value(number::brief_payoff(expected), badge);
            return Self { pill: Some(pill), ..Self::of_expected_payoff(expected, scale) };
        }

        let region = answer.region();
        let mut style = Self::of_region(region);
        match region {
            Region::Positive => {
                if let Some(probability) = &answer.value {
                    style.level = level_of(probability);
                    style.pill = Some(Pill::of_value(number::brief(probability), badge));
                }
            }
            Region::Unknown => style.pill = Some(Pill::of_value("?".into(), badge)),
            Region::Sure | Region::AlmostSure | Region::Lost => {}
        }
        style
    }

    /// Adds all of a mark but its word.
    pub(super) fn add_mark(&mut self, mark: &VertexMark) {
        if mark.set.is_some() {
            self.set = mark.set;
            self.region = None;
            self.shade = None;
        }
        self.is_highlighted = mark.is_highlighted;
        self.is_dimmed = mark.is_dimmed;
        self.has_token = mark.has_token;
    }

    pub fn fill(&self, palette: Palette) -> Fill {
        if let Some(set) = self.set {
            return set_fill(set, palette);
        }
        if let Some(percent) = self.shade {
            return Fill::Shade(percent);
        }
        match self.region {
            Some(Region::Sure) => Fill::Plain(Colour::Sure),
            Some(Region::AlmostSure) => Fill::Plain(Colour::AlmostSure),
            Some(Region::Positive) => Fill::Level(self.level),
            Some(Region::Lost) => Fill::Hatched,
            Some(Region::Unknown) => Fill::Plain(Colour::Rule),
            None if self.is_highlighted => Fill::Plain(Colour::Rule),
            None => Fill::Plain(Colour::Paper),
        }
    }

    pub fn outline(&self) -> Stroke {
        let of_width = |width| Stroke { width, ..Stroke::OUTLINE };
        match self.set {
            _ if self.is_highlighted => of_width(5.0),
            Some(SetLook::Core(_)) => of_width(4.0),
            Some(SetLook::Drawn(_)) => of_width(2.6).dashed(6.0, 3.0),
            _ if self.region == Some(Region::Unknown) => Stroke::OUTLINE.dashed(5.0, 3.0),
            _ => Stroke::OUTLINE,
        }
    }

    /// The colour for what is drawn on top of the fill.
    pub fn ink(&self) -> Colour {
        let is_dark =
            self.region == Some(Region::Sure) || matches!(self.set, Some(SetLook::Won(_)));
        if is_dark { Colour::Paper } else { Colour::Ink }
    }
}

fn set_fill(set: SetLook, palette: Palette) -> Fill {
    match set {
        SetLook::Won(player) => Fill::Plain(Colour::of_move(player)),
        SetLook::Core(Player::One) => Fill::Plain(Colour::Level),
        // The players' medium colours are nearly the same grey.
        SetLook::Core(Player::Two) if palette == Palette::BlackAndWhite => Fill::Hatched,
        SetLook::Core(Player::Two) => Fill::Plain(Colour::Hatch),
        SetLook::Drawn(Player::One) | SetLook::Lost(Player::One) => Fill::Plain(Colour::AlmostSure),
        SetLook::Drawn(Player::Two) => Fill::Plain(Colour::Lost),
        SetLook::Lost(Player::Two) => Fill::Hatched,
    }
}

/// A probability in percent, but never so low or so high that the vertex looks empty or full.
fn level_of(probability: &Number) -> u8 {
    (probability.to_f64().value() * 100.0).round().clamp(10.0, 90.0) as u8
}

impl Pill {
    pub const TEXT_SIZE: f64 = 12.0;

    fn of_value(text: String, centre: Point) -> Self {
        let size = Point::new(Self::width_for(&text).min(BADGE_SIZE.x), BADGE_SIZE.y);
        Self { rect: Rect::centred(centre, size), text, is_word: false }
    }

    /// A word's pill, which may be wider than the room that is kept for a value.
    pub(super) fn of_word(text: String, centre: Point) -> Self {
        let size = Point::new(Self::width_for(&text), BADGE_SIZE.y);
        Self { rect: Rect::centred(centre, size), text, is_word: true }
    }

    fn width_for(text: &str) -> f64 {
        sans_width(text) * Self::TEXT_SIZE + 14.0
    }

    pub fn background(&self) -> Colour {
        if self.is_word { Colour::Rule } else { Colour::Pill }
    }

    pub fn ink(&self) -> Colour {
        if self.is_word { Colour::Ink } else { Colour::Sure }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::figure::testing::set_looks;

    /// Whether two vertices can be told apart in black and white, even when poorly printed.
    fn differ(a: &VertexStyle, b: &VertexStyle) -> bool {
        let fills_differ = match [a, b].map(|style| style.fill(Palette::BlackAndWhite)) {
            [Fill::Plain(a), Fill::Plain(b)] => a.grey().abs_diff(b.grey()) >= 20,
            [a, b] => a != b,
        };
        fills_differ || a.outline() != b.outline()
    }

    #[test]
    fn in_black_and_white_all_regions_differ_and_so_do_all_sets() {
        let regions =
            [Region::Sure, Region::AlmostSure, Region::Positive, Region::Lost, Region::Unknown];
        let of_set = |set| VertexStyle { set: Some(set), ..VertexStyle::default() };
        let sets = set_looks().into_iter().map(of_set).collect();
        for mut styles in [regions.map(VertexStyle::of_region).to_vec(), sets] {
            styles.push(VertexStyle::default());
            for (index, style) in styles.iter().enumerate() {
                let is_distinct = styles[..index].iter().all(|other| differ(style, other));
                assert!(is_distinct, "{:?} {:?}", style.region, style.set);
            }
        }
    }
}
