//! Small helpers for walks. A walk is a slice of vertices or nodes, each joined to the next by an
//! edge, so a walk of `n` steps has `n + 1` items.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use crate::game::VertexId;

/// The two ends of each step.
pub fn steps_of<T: Copy>(walk: &[T]) -> impl Iterator<Item = (T, T)> {
    walk.windows(2).map(|ends| (ends[0], ends[1]))
}

/// Where a walk ends.
pub fn end_of<T: Copy>(walk: &[T]) -> T {
    walk[walk.len() - 1]
}

/// The two ends of the last step.
pub fn last_step<T: Copy>(walk: &[T]) -> (T, T) {
    (walk[walk.len() - 2], end_of(walk))
}

/// Extends a walk by one that starts where it ends.
pub fn joined<T: Copy>(mut walk: Vec<T>, more: &[T]) -> Vec<T> {
    walk.pop();
    walk.extend(more);
    walk
}

/// One lap of a closed walk that may go round several times.
pub fn one_lap(walk: &[VertexId]) -> &[VertexId] {
    let steps = walk.len() - 1;
    let is_period = |&period: &usize| {
        steps.is_multiple_of(period) && walk[period..] == walk[..walk.len() - period]
    };
    let shortest_period = (1..steps).find(is_period).unwrap_or(steps);
    &walk[..=shortest_period]
}

/// The items in order, without repeats.
pub fn distinct<T: Copy + Eq + Hash>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = FxHashSet::default();
    items.filter(|&item| seen.insert(item)).collect()
}
