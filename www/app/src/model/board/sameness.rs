//! Telling a changed game from another game.

use casement::internal::game::Sketch;
use rustc_hash::FxHashSet;

/// Whether at least half of the vertices and edges of `old` are still there, by name.
pub fn keeps_most_of(old: &Sketch, new: &Sketch) -> bool {
    fn parts(sketch: &Sketch) -> FxHashSet<(&str, Option<&str>)> {
        let vertices = sketch.vertices.iter().map(|vertex| (vertex.name.as_str(), None));
        vertices
            .chain(
                sketch
                    .edges
                    .iter()
                    .map(|edge| (sketch.name(edge.from), Some(sketch.name(edge.to)))),
            )
            .collect()
    }
    let old = parts(old);
    2 * old.intersection(&parts(new)).count() >= old.len()
}

/// The same for the lines of a model's source.
pub fn keeps_most_lines(old: &str, new: &str) -> bool {
    fn lines(text: &str) -> FxHashSet<&str> {
        text.lines().map(str::trim).filter(|line| !line.is_empty()).collect()
    }
    let old = lines(old);
    2 * old.intersection(&lines(new)).count() >= old.len()
}

/// Whether `new` comes from `old` by taking out several lines at a stroke.
pub fn takes_lines(old: &str, new: &str) -> bool {
    brings_lines(new, old)
}

/// Whether `new` comes from `old` by putting in several lines at a stroke, which no key does.
pub fn brings_lines(old: &str, new: &str) -> bool {
    let (old, new) = (old.as_bytes(), new.as_bytes());
    let same_start = old.iter().zip(new).take_while(|(a, b)| a == b).count();
    let (old, new) = (&old[same_start..], &new[same_start..]);
    let same_end = old.iter().rev().zip(new.iter().rev()).take_while(|(a, b)| a == b).count();
    new[..new.len() - same_end].trim_ascii().contains(&b'\n')
}
