//! Ways to place a machine's states so that they fill a room of a given size.
//!
//! The states stand around the rim of the room. In a *wheel*, the state with the most neighbours
//! stands in the middle instead. The caller draws each arrangement and keeps the most legible.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use crate::game::Point;

/// How far the centres on the rim keep from the sides of the room, in order of preference.
const INSETS: [Point; 4] = [
    Point::new(48.0, 48.0),
    Point::new(60.0, 60.0),
    Point::new(80.0, 52.0),
    Point::new(96.0, 76.0),
];
/// How far the rim is turned, in places.
const TURNS: [f64; 4] = [0.0, 0.5, 1.0, 1.5];
/// The fewest states for which a wheel is tried.
const FEWEST_IN_A_WHEEL: usize = 4;

/// Each arrangement as the centre of every state, with the middle of the room at the origin.
/// `arrows` holds the source and the target of each arrow.
pub fn arrangements(state_count: usize, arrows: &[(usize, usize)], room: Point) -> Vec<Vec<Point>> {
    let links: BTreeSet<_> = arrows
        .iter()
        .filter(|(from, to)| from != to)
        .map(|&(from, to)| (from.min(to), from.max(to)))
        .collect();
    let neighbour_count = |state| links.iter().filter(|&&(a, b)| a == state || b == state).count();

    let mut rims = vec![Vec::from_iter(0..state_count)];
    if state_count >= FEWEST_IN_A_WHEEL {
        let hub = (0..state_count).min_by_key(|&state| Reverse(neighbour_count(state)));
        rims.insert(0, (0..state_count).filter(|&state| Some(state) != hub).collect());
    }
    for rim in &mut rims {
        shorten_links(rim, &links);
    }

    let mut arrangements = Vec::new();
    for inset in INSETS {
        for rim in &rims {
            for turn in TURNS {
                let mut centres = vec![Point::ORIGIN; state_count];
                for (place, &state) in rim.iter().enumerate() {
                    let degrees = 180.0 - 360.0 * (place as f64 + turn) / rim.len() as f64;
                    centres[state] = on_rim(degrees, room * 0.5 - inset);
                }
                arrangements.push(centres);
            }
        }
    }
    arrangements
}

/// The point in this direction on a rectangle with slightly rounded corners.
fn on_rim(degrees: f64, half_size: Point) -> Point {
    let direction = Point::heading(degrees);
    let on_square = direction * direction.x.abs().max(direction.y.abs()).recip();
    let point = direction.towards(on_square, 0.9);
    Point::new((point.x * half_size.x).round(), (point.y * half_size.y).round())
}

/// Swaps states on the rim for as long as that brings linked states nearer to each other.
fn shorten_links(rim: &mut [usize], links: &BTreeSet<(usize, usize)>) {
    let mut least = total_span(rim, links);
    let mut has_improved = true;
    while has_improved {
        has_improved = false;
        for second in 1..rim.len() {
            for first in 0..second {
                rim.swap(first, second);
                let span = total_span(rim, links);
                if span < least {
                    least = span;
                    has_improved = true;
                } else {
                    rim.swap(first, second);
                }
            }
        }
    }
}

/// The places that the links between states on the rim span, each going the shorter way round.
fn total_span(rim: &[usize], links: &BTreeSet<(usize, usize)>) -> usize {
    let place = |state| rim.iter().position(|&other| other == state);
    let span = |&(a, b): &(usize, usize)| {
        let apart = place(a)?.abs_diff(place(b)?);
        Some(apart.min(rim.len() - apart))
    };
    links.iter().filter_map(span).sum()
}
