//! Telling a changed game from another game, and a paste from typing.

use casement::internal::editor::CommonEnds;
use casement::internal::game::Sketch;
use rustc_hash::FxHashSet;

#[derive(PartialEq, Eq, Hash)]
enum NamedPart<'a> {
    Vertex(&'a str),
    Edge(&'a str, &'a str),
}

/// Whether at least half of the vertices and edges of `old` are still there, by name.
pub fn keeps_most_of(old: &Sketch, new: &Sketch) -> bool {
    let old = named_parts(old);
    2 * old.intersection(&named_parts(new)).count() >= old.len()
}

fn named_parts(sketch: &Sketch) -> FxHashSet<NamedPart<'_>> {
    let vertices = sketch.vertices.iter().map(|vertex| NamedPart::Vertex(&vertex.name));
    let edges = sketch.edges.iter();
    let edges = edges.map(|edge| NamedPart::Edge(sketch.name(edge.from), sketch.name(edge.to)));
    vertices.chain(edges).collect()
}

/// Whether at least half of the lines of `old` are still there.
pub fn keeps_most_lines(old: &str, new: &str) -> bool {
    let old = distinct_lines(old);
    2 * old.intersection(&distinct_lines(new)).count() >= old.len()
}

fn distinct_lines(text: &str) -> FxHashSet<&str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty()).collect()
}

/// Whether `new` comes from `old` by taking out several lines at once.
pub fn takes_lines(old: &str, new: &str) -> bool {
    brings_lines(new, old)
}

/// Whether `new` comes from `old` by putting in several lines at once, which no key does.
pub fn brings_lines(old: &str, new: &str) -> bool {
    let common = CommonEnds::of(old, new);
    let inserted = &new[common.start..new.len() - common.end];
    inserted.trim_ascii().contains('\n')
}
