//! Finding room for all that is written outside the vertices: labels, values and long names.

use super::curve::Curve;
use super::geometry::Rect;
use super::obstacles::{Element, Obstacles, in_order};
use super::shape::Body;
use crate::game::Point;

const COVERING: f64 = 1000.0;
const ON_A_LINE: f64 = 60.0;
/// Beside another arrow, a label could be taken for that arrow's.
const NEAR_A_LINE: f64 = 7.0;
const NEAR: f64 = 14.0;
const ROUNDS: usize = 3;
const STOPS: [f64; 13] =
    [0.5, 0.43, 0.57, 0.36, 0.64, 0.29, 0.71, 0.22, 0.78, 0.16, 0.84, 0.1, 0.9];
/// In steps to the right and down, for a tag that likes to be above.
const SIDES: [(f64, f64); 12] = [
    (0.0, -1.0),
    (0.0, 1.0),
    (0.5, -1.0),
    (-0.5, -1.0),
    (1.0, -1.0),
    (-1.0, -1.0),
    (1.0, 0.0),
    (-1.0, 0.0),
    (0.5, 1.0),
    (-0.5, 1.0),
    (1.0, 1.0),
    (-1.0, 1.0),
];

#[derive(Clone, Copy)]
pub(super) enum Anchor {
    /// Beside the arrow with this index.
    Along(usize, Curve),
    Above(Body),
    Below(Body),
}

#[derive(Clone, Copy)]
pub(super) struct Tag {
    pub size: Point,
    pub anchor: Anchor,
}

/// The centre of each tag. Each takes its best spot in turn, and then those in trouble choose
/// again.
pub(super) fn place_all(obstacles: &mut Obstacles, tags: &[Tag]) -> Vec<Point> {
    place_rest(obstacles, tags, &vec![None; tags.len()], None)
}

/// Like [`place_all`], where some tags have `places` already. With `yields_to`, such a tag chooses
/// again once it is covered by one of those elements or by a tag that was placed here. Without it,
/// they all stay.
pub(super) fn place_rest(
    obstacles: &mut Obstacles,
    tags: &[Tag],
    places: &[Option<Point>],
    yields_to: Option<&dyn Fn(Element) -> bool>,
) -> Vec<Point> {
    let mut centres = vec![Point::ORIGIN; tags.len()];
    let mut loose = Vec::new();
    for (index, tag) in tags.iter().enumerate() {
        if let Some(centre) = places[index] {
            centres[index] = centre;
            obstacles.add_tag(index, tag.rect(centre));
        } else {
            loose.push(index);
        }
    }
    // A loop's label has the least choice, so it goes first.
    let mut loose = in_order(&loose, |index| {
        f64::from(!matches!(tags[index].anchor, Anchor::Along(_, curve) if curve.is_loop()))
    });
    let mut choose = |obstacles: &mut Obstacles, index: usize, again: bool| {
        let (tag, centre) = (&tags[index], &mut centres[index]);
        if again {
            if obstacles.is_exhausted()
                || tag.trouble(obstacles, index, *centre, ON_A_LINE) < ON_A_LINE
            {
                return false;
            }
            obstacles.remove_tag(index, tag.rect(*centre));
        }
        let best = obstacles.cheapest((0..).map_while(|rank| tag.spot(rank)), |spot, enough| {
            tag.trouble(obstacles, index, spot, enough)
        });
        let before = std::mem::replace(centre, best.map_or(*centre, |(spot, _)| spot));
        obstacles.add_tag(index, tag.rect(*centre));
        before != *centre
    };
    let mut settled = places.to_vec();
    for round in 0..=ROUNDS {
        let moved = loose.iter().filter(|&&index| choose(obstacles, index, round > 0)).count();
        if moved == 0 && round > 0 {
            break;
        }
        let Some(yields_to) = yields_to else { continue };
        for (index, tag) in tags.iter().enumerate() {
            let is_new = |element| match element {
                Element::Tag(other, _) => settled[other].is_none(),
                _ => yields_to(element),
            };
            if settled[index]
                .is_some_and(|centre| obstacles.is_covered(tag.rect(centre).grown(1.0), is_new))
            {
                settled[index] = None;
                loose.push(index);
            }
        }
    }
    centres
}

impl Tag {
    fn rect(&self, centre: Point) -> Rect {
        Rect::centred(centre, self.size)
    }

    /// The spots that the tag may take, from the best, each with its price.
    fn spot(&self, rank: usize) -> Option<(Point, f64)> {
        match self.anchor {
            Anchor::Along(_, curve) => self.spot_along(curve, rank),
            Anchor::Above(body) => self.spot_around(body, rank, 1.0),
            Anchor::Below(body) => self.spot_around(body, rank, -1.0),
        }
    }

    fn spot_along(&self, curve: Curve, rank: usize) -> Option<(Point, f64)> {
        let Some(&t) = STOPS.get(rank / 2) else {
            // The last resort is on the arrow itself.
            return STOPS
                .get(rank - 2 * STOPS.len())
                .map(|&t| (curve.at(t), ON_A_LINE / 2.0 + rank as f64));
        };
        let left = curve.direction(t).left();
        // Outside a bend, and otherwise above, or to the right.
        let liked = if curve.is_straight() {
            Point::new(0.01, -1.0)
        } else {
            curve.at(0.5) - curve.start.towards(curve.end, 0.5)
        };
        let takes_liked = rank.is_multiple_of(2) || curve.is_loop();
        let aside = if (left.dot(liked) >= 0.0) == takes_liked { left } else { -left };
        Some((curve.at(t) + aside * (self.rect(Point::ORIGIN).reach(aside) + 5.0), rank as f64))
    }

    fn spot_around(&self, body: Body, rank: usize, up: f64) -> Option<(Point, f64)> {
        let gap = *[7.0, 17.0].get(rank / SIDES.len())?;
        let (right, down) = SIDES[rank % SIDES.len()];
        let direction = Point::new(right, down * up).unit();
        let to_corner = Point::new(right * self.size.x, down * up * self.size.y) * 0.5;
        let border = body.border(direction, gap);
        // One that is only half to the side must clear the whole height.
        let y = if right.abs() < 1.0 {
            body.centre.y + down * up * (body.half + gap)
        } else {
            border.y
        };
        Some((Point::new(border.x, y) + to_corner, rank as f64 * 2.0))
    }

    fn trouble(&self, obstacles: &Obstacles, index: usize, centre: Point, enough: f64) -> f64 {
        let rect = self.rect(centre);
        let is_own = |arrow| matches!(self.anchor, Anchor::Along(own, _) if own == arrow);
        obstacles.total_up_to(enough, rect.grown(NEAR), |element| match element {
            Element::Body(_, body) => match body.clearance(rect.nearest(body.centre)) {
                gap if gap < 1.0 => COVERING - gap,
                _ => 0.0,
            },
            Element::Tag(other, _) if other == index => 0.0,
            Element::Tag(_, other) if other.overlaps(rect.grown(1.0)) => COVERING,
            Element::Tag(_, other) => f64::from(other.overlaps(rect.grown(NEAR / 3.0))) / 2.0,
            Element::Line(arrow, line) if line.meets(rect.grown(1.0)) => {
                ON_A_LINE / if is_own(arrow) { 4.0 } else { 1.0 }
            }
            Element::Line(arrow, line)
                if !is_own(arrow) && matches!(self.anchor, Anchor::Along(..)) =>
            {
                [NEAR, NEAR / 2.0]
                    .map(|margin| f64::from(line.meets(rect.grown(margin))))
                    .iter()
                    .sum::<f64>()
                    * NEAR_A_LINE
            }
            Element::Line(..) => 0.0,
        })
    }
}
