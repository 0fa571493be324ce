//! The probabilities that a sketch leaves unwritten or rounded.
//!
//! A chance vertex's edges without a probability share equally what its other edges leave. Such a
//! share is shown in the notation of the first probability that is written at the vertex.

use dashu_base::Abs;

use super::{Limit, Notation, Number, Owner, Sketch, SketchEdge, number};

impl Sketch {
    /// Each edge's probability, with what is left shared out. Players' edges have none.
    pub fn probabilities(&self) -> Vec<Option<Number>> {
        let shares = self.shares();
        self.edges.iter().map(|edge| self.probability(edge, &shares)).collect()
    }

    /// [`Self::probabilities`], each with its notation.
    pub fn notated_probabilities(&self) -> Vec<Option<(Number, Notation)>> {
        let share_notations = self.share_notations();
        let with_notation = |(edge, probability): (&SketchEdge, Option<Number>)| {
            let probability = probability?;
            let share_notation = share_notations[edge.from.index()];
            let notation = if edge.probability.is_some() {
                edge.probability_notation
            } else if matches!(share_notation, Notation::Fraction(_)) && probability.is_int() {
                // A whole share is shown as `1`, and not as `4/4`.
                Notation::Fraction(None)
            } else {
                share_notation
            };
            Some((probability, notation))
        };
        self.edges.iter().zip(self.probabilities()).map(with_notation).collect()
    }

    /// One edge's probability, given the result of [`Self::shares`].
    pub(super) fn probability(
        &self,
        edge: &SketchEdge,
        shares: &[Option<Number>],
    ) -> Option<Number> {
        if self.owner(edge.from) != Owner::Chance {
            return None;
        }
        edge.probability.clone().or_else(|| shares[edge.from.index()].clone())
    }

    /// For each vertex, the probability of each of its edges that has none written.
    pub(super) fn shares(&self) -> Vec<Option<Number>> {
        let mut unwritten_counts = vec![0u32; self.vertices.len()];
        for edge in &self.edges {
            if edge.probability.is_none() && self.owner(edge.from) == Owner::Chance {
                unwritten_counts[edge.from.index()] += 1;
            }
        }

        let mut remainders: Vec<Option<Number>> =
            unwritten_counts.iter().map(|&count| (count > 0).then_some(Number::ONE)).collect();
        for edge in &self.edges {
            if let Some(remainder) = &mut remainders[edge.from.index()]
                && let Some(written) = &edge.probability
            {
                add_within_limit(remainder, &-written);
            }
        }

        let share = |(remainder, count): (Option<Number>, u32)| {
            Some(remainder?.max(Number::ZERO) / Number::from(count))
        };
        remainders.into_iter().zip(unwritten_counts).map(share).collect()
    }

    /// For each vertex, the notation of a probability that is left unwritten. It follows the first
    /// one written there.
    pub(super) fn share_notations(&self) -> Vec<Notation> {
        let mut first_written: Vec<Option<&SketchEdge>> = vec![None; self.vertices.len()];
        for edge in self.edges.iter().filter(|edge| edge.probability.is_some()) {
            first_written[edge.from.index()].get_or_insert(edge);
        }

        let mut notations = vec![Notation::Unstated; self.vertices.len()];
        for edge in self.edges.iter().filter(|edge| edge.probability.is_none()) {
            // Taking the edge means that each vertex is handled once.
            let example = first_written[edge.from.index()].take();
            if let Some(text) = example.and_then(SketchEdge::written_probability) {
                notations[edge.from.index()] = match Notation::of(&text) {
                    fraction @ Notation::Fraction(_) => fraction,
                    notation => notation.for_derived_number(),
                };
            }
        }
        notations
    }
}

/// Adds `term` and returns true, unless the sum's denominator is past its limit. The limit keeps
/// long sums from taking for ever.
pub(super) fn add_within_limit(sum: &mut Number, term: &Number) -> bool {
    let digits = number::digits_at_least(sum.denominator());
    if digits > Limit::CommonDenominatorDigits.max() {
        return false;
    }
    *sum += term;
    true
}

/// The simple fraction that a rounded decimal probably stands for: 1/3 for 0.33.
pub fn meant_fraction(decimal: &Number) -> Option<Number> {
    const LARGEST_DENOMINATOR: u8 = 12;
    let places = number::decimal_places(decimal)?;
    if !(2..=20).contains(&places) {
        return None;
    }

    let last_place = Number::from_parts(1.into(), number::power_of_ten(places));
    let meant = Number::simplest_in(decimal - &last_place, decimal + &last_place);
    let is_simple = *meant.denominator() <= LARGEST_DENOMINATOR.into();
    let needs_rounding = number::decimal_places(&meant).is_none();
    let is_near = (&meant - decimal).abs() < last_place;
    (is_simple && needs_rounding && is_near).then_some(meant)
}
