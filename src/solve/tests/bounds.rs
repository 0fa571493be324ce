//! Bounds enclose the exact values, and the verifier accepts no others.

use rand::RngExt;

use super::*;
use crate::game::number::fraction;
use crate::game::testing::rng;
use crate::game::{Measure, OBJECTIVES, PayoffKind, Precision};
use crate::solve::bounds::{EstimatedGame, TIES, propose};
use crate::solve::certify::certify_bounds;
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;
use crate::solve::regions::Regions;
use crate::solve::values::estimate;
use crate::verify::{Coverage, Enclosure, ProofGraph};

pub const SIX_DIGITS: Precision = Precision::of_digits(6);

/// Asserts that the bounds are checked, close, and around the exact values, with the same regions.
/// Returns whether they were found without exact fractions.
pub fn assert_enclosed(game: &Game, question: &Question, precision: Precision, case: &str) -> bool {
    let exact = solve(game, question).unwrap();
    let bounded = solve_with(game, question, Depth::Bounds(precision), &mut |_| {}).unwrap();
    assert_eq!(*bounded.coverage(), Coverage::All, "{case}");
    for (exact, bounded) in exact.vertices().iter().zip(bounded.vertices()) {
        let value = exact.value.as_ref().unwrap();
        let bounds = bounded.bounds.as_deref().unwrap();
        assert!(bounds.lower <= *value && *value <= bounds.upper, "{case}: {bounds:?}, {value}");
        assert!(precision.is_met_by(bounds), "{case}: {bounds:?}");
        assert_eq!(bounded.region(), exact.region(), "{case}");
        assert!(bounded.value.is_none() || bounded.value == exact.value, "{case}");
    }
    let has_open_value = exact.vertices().iter().any(|it| it.region() == Region::Positive);
    bounded.has_only_bounds() || !has_open_value
}

/// A random game in which chance falls into one of the two sinks a billion times less often.
fn with_rare_sink(seed: u64, sink: usize) -> Sketch {
    let mut sketch = random_sketch(seed, 12);
    for index in 0..sketch.edges.len() {
        let edge = sketch.edges[index].clone();
        let is_other =
            |other: &&mut crate::game::SketchEdge| other.from == edge.from && other.to != edge.to;
        if edge.to.index() == sink
            && let Some(probability) = edge.probability
            && let Some(other) = sketch.edges.iter_mut().find(is_other)
        {
            let rare = &probability * fraction(1, 1_000_000_000);
            other.probability = other.probability.take().map(|own| own + probability - &rare);
            sketch.edges[index].probability = Some(rare);
        }
    }
    sketch
}

#[test]
fn bounds_from_floats_enclose_the_values_of_seeded_games() {
    for (seed, game, question) in random_games(250, 14) {
        for objective in OBJECTIVES {
            let question = with_objective(&question, objective);
            let case = format!("seed {seed}, {objective:?}");
            assert!(assert_enclosed(&game, &question, SIX_DIGITS, &case), "{case} went exact");
        }
    }
}

#[test]
fn rare_wins_and_rare_losses_keep_their_regions_and_their_digits() {
    let mut counts = [0, 0];
    for seed in 0..200 {
        let sketch = with_rare_sink(seed, seed as usize % 2);
        let game = sketch.to_game().unwrap();
        for objective in OBJECTIVES {
            let question = with_objective(&sketch.question, objective);
            let case = format!("seed {seed}, {objective:?}");
            counts[usize::from(assert_enclosed(&game, &question, SIX_DIGITS, &case))] += 1;
        }
    }
    let [exact, from_floats] = counts;
    assert!(exact * 100 < from_floats, "{counts:?}");
}

#[test]
fn bounds_enclose_the_values_of_the_traps_at_any_precision() {
    let folder = format!("{}/tests/data/traps", env!("CARGO_MANIFEST_DIR"));
    let mut count = 0;
    for entry in std::fs::read_dir(folder).unwrap() {
        let file = format!("traps/{}", entry.unwrap().file_name().display());
        let sketch = read_file(&file);
        for digits in [0, 3, 6, 12, 40] {
            let precision = Precision::of_digits(digits);
            assert_enclosed(&sketch.to_game().unwrap(), &sketch.question, precision, &file);
        }
        count += 1;
    }
    assert!(count >= 8, "{count}");
}

#[test]
fn a_value_too_small_for_a_float_is_rounded_from_the_exact_one() {
    let sketch = read("random: a\nplayer1: b c\na -> b p=1e-400\na -> c\nb -> b\nc -> c -1");
    assert!(!assert_enclosed(&sketch.to_game().unwrap(), &sketch.question, SIX_DIGITS, ""));
}

#[test]
fn bounds_on_an_expectation_are_within_a_share_of_the_largest_payoff() {
    for seed in 0..40 {
        let mut sketch = random_sketch(seed, 9);
        sketch.question.measure = Measure::Expected;
        sketch.question.payoffs = PayoffKind::costs_if(seed % 2 == 1);
        let game = sketch.to_game().unwrap();
        let depth = Depth::Bounds(Precision::of_digits(3));
        let bounded = solve_with(&game, &sketch.question, depth, &mut |_| {}).unwrap();
        for (answer, value) in bounded.vertices().iter().zip(values_of(&game, &sketch.question)) {
            let bounds = answer.bounds.as_deref().unwrap();
            assert!(bounds.lower <= value && value <= bounds.upper, "seed {seed}");
            assert!(&bounds.upper - &bounds.lower <= fraction(1, 1000), "seed {seed}");
        }
    }
}

/// A game and a question, with the right answer and the bounds that floats propose.
struct Proposal {
    game: Game,
    question: Question,
    values: Vec<Number>,
    regions: Regions,
    enclosure: Enclosure,
}

impl Proposal {
    fn new(game: Game, question: Question) -> Option<Self> {
        let reduction = Reduction::new(&game, &question).unwrap();
        let arena_regions =
            Regions::new(&reduction.arena, reduction.good, &mut Unobserved).unwrap();
        let estimate = &estimate(&game, &reduction, &arena_regions, &mut Unobserved).unwrap();
        let estimated =
            EstimatedGame { game: &game, reduction: &reduction, regions: &arena_regions, estimate };
        let proposed = propose(estimated, SIX_DIGITS, TIES[0], &mut Unobserved);
        let values = values_of(&game, &question);
        let regions = regions_of(&game, &question);
        Some(Self { enclosure: proposed.unwrap()?, game, question, values, regions })
    }

    /// The precision is the loosest, so that only false bounds are refused.
    fn accepts(&self, regions: &Regions, enclosure: &Enclosure) -> bool {
        let graph = ProofGraph::new(&self.game, &self.question);
        let reduction = Reduction::new(&self.game, &self.question).unwrap();
        let precision = Precision::of_digits(0);
        certify_bounds(&graph, &reduction, regions, enclosure, precision, &mut Unobserved).is_ok()
    }
}

/// Seeded games under each objective that is solved on the game itself by Algorithms 1 to 5. Every
/// second game has rare losses.
fn proposals(count: u64) -> impl Iterator<Item = (u64, Proposal)> {
    (0..count).flat_map(|seed| {
        let sketch = if seed % 2 == 0 { random_sketch(seed, 10) } else { with_rare_sink(seed, 1) };
        let objectives = OBJECTIVES.into_iter();
        let objectives = objectives.filter(|it| !it.is_unfolded() && *it != Objective::Mean);
        objectives.filter_map(move |objective| {
            let question = with_objective(&sketch.question, objective);
            Some((seed, Proposal::new(sketch.to_game().unwrap(), question)?))
        })
    })
}

#[test]
fn a_bound_that_is_moved_past_the_value_is_rejected() {
    let nudge = fraction(1, u64::MAX) * fraction(1, u64::MAX);
    let mut rejected = 0;
    for (seed, proposal) in proposals(120) {
        let Proposal { regions, enclosure, values, .. } = &proposal;
        if !proposal.accepts(regions, enclosure) {
            continue;
        }
        for value in values.iter().filter(|value| !value.is_int()) {
            // Moving a whole class, from the exact values, keeps most steps right.
            let moved = |by: Number| {
                let moved = |own: &Number| if own == value { own + &by } else { own.clone() };
                values.iter().map(moved).collect()
            };
            let too_high = Enclosure { lower: moved(nudge.clone()), ..enclosure.clone() };
            let mut too_low = Enclosure { upper: moved(-nudge.clone()), ..enclosure.clone() };
            too_low.ranks = top_ranks(&too_low.upper);
            assert!(!proposal.accepts(regions, &too_high), "seed {seed}");
            assert!(!proposal.accepts(regions, &too_low), "seed {seed}");
            rejected += 2;
        }
        for (index, value) in values.iter().enumerate() {
            let mut too_high = enclosure.clone();
            too_high.lower[index] = value + &nudge;
            let mut too_low = enclosure.clone();
            too_low.upper[index] = value - &nudge;
            assert!(!proposal.accepts(regions, &too_high), "seed {seed}");
            assert!(!proposal.accepts(regions, &too_low), "seed {seed}");
        }
    }
    assert!(rejected > 500, "{rejected}");
}

/// The ranks that go with upper bounds which are 1 only in the almost-sure region.
fn top_ranks(upper: &[Number]) -> Vec<u32> {
    upper.iter().map(|bound| if bound.is_one() { 0 } else { Enclosure::TOP_RANK }).collect()
}

/// Such values equal their own step, so only the level games can tell them from bounds.
#[test]
fn the_values_of_another_objective_pass_as_bounds_only_if_they_are_the_same() {
    let mut rejected = 0;
    for (seed, proposal) in proposals(120) {
        for objective in
            [Objective::Fixed, Objective::Bounded, Objective::Buchi, Objective::Cobuchi]
        {
            let other = with_objective(&proposal.question, objective);
            let values = values_of(&proposal.game, &other);
            let regions = regions_of(&proposal.game, &other);
            let is_right = values == proposal.values && regions == proposal.regions;
            let ranks = top_ranks(&values);
            let enclosure = Enclosure { lower: values.clone(), upper: values, ranks };
            assert_eq!(proposal.accepts(&regions, &enclosure), is_right, "seed {seed}");
            rejected += usize::from(!is_right);
        }
    }
    assert!(rejected > 1000, "{rejected}");
}

#[test]
fn no_ranks_take_a_vertex_out_of_the_almost_sure_region() {
    let mut tried = 0;
    for (seed, proposal) in proposals(80) {
        let rng = &mut rng(seed);
        let won = &proposal.regions.almost_sure;
        if won.is_empty() {
            continue;
        }
        // All of the region is said to be only nearly won, which keeps the lower bounds right.
        let nothing = VertexSet::empty(proposal.values.len());
        let regions =
            Regions { sure: nothing.clone(), almost_sure: nothing, ..proposal.regions.clone() };
        let mut enclosure = proposal.enclosure.clone();
        for lower in &mut enclosure.lower {
            *lower *= fraction(999, 1000);
        }
        for _ in 0..10 {
            for vertex in won.iter() {
                enclosure.ranks[vertex.index()] = rng.random_range(1..=3);
            }
            assert!(!proposal.accepts(&regions, &enclosure), "seed {seed}");
            tried += 1;
        }
    }
    assert!(tried > 1000, "{tried}");
}
