//! An example play as the Play tab runs it, where what repeats for ever has to be written out.

use crate::game::VertexId;
use crate::verify::claims::ExamplePlay;

/// A wait that grows is shown so many times, since it takes three lengths to see a trend.
const WAITS_SHOWN: usize = 3;

/// The example's vertices, and then once more those that repeat. Where it has a wait, each repeat
/// waits longer.
pub fn replayed_vertices(example: &ExamplePlay) -> Vec<VertexId> {
    let shown = &example.vertices;
    let mut vertices = shown.clone();
    let Some(repeat_start) = example.repeats_from else { return vertices };
    let Some(wait) = example.wait() else {
        vertices.extend(&shown[repeat_start + 1..]);
        return vertices;
    };

    for waits in 2..=WAITS_SHOWN {
        vertices.extend(&shown[repeat_start + 1..=wait.from]);
        for _ in 0..waits {
            vertices.extend(&shown[wait.from + 1..=wait.to]);
        }
        vertices.extend(&shown[wait.to + 1..]);
    }
    vertices
}
