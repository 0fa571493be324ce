//! Seeded random games for property tests.

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use super::number::fraction;
use super::{Number, Owner, Sketch, SketchEdge, SketchVertex, VertexId};

pub fn rng(seed: u64) -> Pcg32 {
    Pcg32::seed_from_u64(seed)
}

/// A valid game of 2 to `most` vertices, with a random window and target. Most have a won and a
/// lost sink that chance may fall into, since values between 0 and 1 are rare otherwise.
pub fn random_sketch(seed: u64, most: usize) -> Sketch {
    let rng = &mut rng(seed);
    let size = rng.random_range(2..=most);
    let sinks = if size > 3 && rng.random_bool(0.7) { 2 } else { 0 };
    let mut sketch = Sketch::default();
    sketch.question.window = rng.random_range(1..=4);

    for index in 0..size {
        let vertex = VertexId::new(index);
        let owner = *Owner::ALL.choose(rng).unwrap();
        sketch.vertices.push(SketchVertex { name: format!("v{index}"), owner, position: None });

        let is_sink = index < sinks;
        let is_target = if is_sink { index == 0 } else { rng.random_bool(0.5) };
        if is_target {
            sketch.question.target.push(vertex);
        }
        if is_sink {
            sketch.edges.push(SketchEdge::new(vertex, vertex, -Number::from(index)));
            continue;
        }

        let mut successors: Vec<usize> = (sinks..size).collect();
        successors.shuffle(rng);
        successors.truncate(rng.random_range(1..=3));
        if owner == Owner::Chance && rng.random_bool(0.5) {
            successors.extend(0..sinks);
        }
        add_random_edges(&mut sketch, vertex, &successors, rng);
    }
    sketch
}

fn add_random_edges(sketch: &mut Sketch, from: VertexId, successors: &[usize], rng: &mut Pcg32) {
    let weights: Vec<u64> = successors.iter().map(|_| rng.random_range(1..=4)).collect();
    for (&to, &weight) in successors.iter().zip(&weights) {
        let mut edge = SketchEdge::new(from, VertexId::new(to), rng.random_range(-4..=3).into());
        if sketch.owner(from) == Owner::Chance {
            edge.probability = Some(fraction(weight as i64, weights.iter().sum()));
        }
        sketch.edges.push(edge);
    }
}
