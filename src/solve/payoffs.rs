//! Payoffs as integers, with the threshold moved to 0.
//!
//! The threshold is taken off every payoff, and the results are multiplied by their common
//! denominator. They are stored as `i64` if no sum can overflow, and as big integers otherwise. The
//! algorithms are generic in [`Sum`], and `with_payoffs!` runs them on whichever table there is.

use std::hash::Hash;

use dashu_base::{BitTest, Gcd};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashSet;

use crate::game::{Game, Limit, Number, VertexId, number};

/// Says which edge of the game an arena's edge stands for, and so what it pays and how likely it
/// is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArenaLabel(u32);

impl ArenaLabel {
    /// The loop of a vertex that was made absorbing and won. It pays 0.
    pub const WON: Self = Self(0);
    /// The loop of a vertex that was made absorbing and lost. It pays −1.
    pub const LOST: Self = Self(1);

    /// The labels of the game's edges come after `WON` and `LOST`.
    const FIRST_GAME_EDGE: u32 = 2;

    /// The label of the game's edge with this index.
    pub fn of_game_edge(edge: usize) -> Self {
        Self(edge as u32 + Self::FIRST_GAME_EDGE)
    }

    /// The place in a table of payoffs.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The probability of a chance vertex's edge. It is 1 for any other edge.
    pub fn probability(self, game: &Game) -> &Number {
        static CERTAIN: Number = Number::ONE;
        match self.0.checked_sub(Self::FIRST_GAME_EDGE) {
            Some(edge) => game.edges()[edge as usize].probability.as_ref().unwrap_or(&CERTAIN),
            None => &CERTAIN,
        }
    }
}

/// A sum of payoffs: a machine integer where all sums provably fit, and a big one otherwise.
pub trait Sum: Clone + Ord + Hash + From<i64> + Into<IBig> {
    const ZERO: Self;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, count: u32) -> Self;
    /// Its size in machine words, by which work and memory are counted.
    fn words(&self) -> usize;
}

impl Sum for i64 {
    const ZERO: Self = 0;

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    #[inline]
    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn times(&self, count: u32) -> Self {
        self * i64::from(count)
    }

    fn words(&self) -> usize {
        1
    }
}

impl Sum for IBig {
    const ZERO: Self = IBig::ZERO;

    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn minus(&self, other: &Self) -> Self {
        self - other
    }

    fn times(&self, count: u32) -> Self {
        self * count
    }

    fn words(&self) -> usize {
        1 + self.bit_len() / 64
    }
}

/// A table of payoffs, indexed by [`ArenaLabel::index`].
#[derive(Debug)]
pub enum Integers {
    Small(Vec<i64>),
    Big(Vec<IBig>),
}

/// Runs code that is generic in [`Sum`] on whichever table an arena has.
macro_rules! with_payoffs {
    ($arena:expr, |$payoffs:ident| $body:expr) => {
        match &$arena.payoffs().table {
            $crate::solve::payoffs::Integers::Small($payoffs) => $body,
            $crate::solve::payoffs::Integers::Big($payoffs) => $body,
        }
    };
}
pub(super) use with_payoffs;

/// For each [`ArenaLabel`], `(payoff − threshold) × scale`.
#[derive(Debug)]
pub struct Payoffs {
    pub(super) table: Integers,
    scale: UBig,
    words: usize,
}

impl Payoffs {
    /// The game's payoffs, less the threshold and scaled to integers. Sums cannot overflow on
    /// windows of up to `window` steps, or on paths through the whole game.
    pub fn scaled(game: &Game, threshold: &Number, window: u32) -> Result<Self, Limit> {
        let scale = common_denominator(game, threshold)?;
        let total_digits = number::digits_at_least(&scale).saturating_mul(game.edges().len());
        Limit::TotalDigits.check(total_digits)?;

        let to_integer = |number: &Number| number.numerator() * (&scale / number.denominator());
        let shift = to_integer(threshold);
        let of_edges = game.edges().iter().map(|edge| to_integer(&edge.payoff) - &shift);
        let payoffs = Self::from_integers(of_edges, game.vertex_count(), window);
        Ok(Self { scale, ..payoffs })
    }

    /// These payoffs as they are, one for each edge. Sums cannot overflow on windows of up to
    /// `window` steps, or on paths of so many `vertices`.
    pub fn from_integers(
        of_edges: impl Iterator<Item = IBig> + Clone,
        vertices: usize,
        window: u32,
    ) -> Self {
        let won_and_lost = [IBig::ZERO, IBig::NEG_ONE];
        let payoffs = won_and_lost.into_iter().chain(of_edges);

        let longest_sum = i64::from(window).max(vertices as i64) + 1;
        let largest_small = (i64::MAX / 8 / longest_sum).unsigned_abs();
        let as_small = |payoff: IBig| {
            i64::try_from(payoff).ok().filter(|payoff| payoff.unsigned_abs() <= largest_small)
        };
        let table = match payoffs.clone().map(as_small).collect() {
            Some(small) => Integers::Small(small),
            None => Integers::Big(payoffs.collect()),
        };

        let words = match &table {
            Integers::Small(_) => 1,
            Integers::Big(payoffs) => payoffs.iter().map(Sum::words).max().unwrap_or(1),
        };
        Self { table, scale: UBig::ONE, words }
    }

    /// At least the steps that [`Self::scaled`] takes, found without any long arithmetic.
    pub fn scaling_work(game: &Game, threshold: &Number) -> usize {
        let numbers = || game.edges().iter().map(|edge| &edge.payoff).chain([threshold]);

        // The scale is at most the product of the distinct denominators.
        let denominators = numbers().map(Number::denominator);
        let distinct: FxHashSet<_> = denominators.filter(|divisor| !divisor.is_one()).collect();
        let scale_bits: usize = distinct.iter().map(|divisor| divisor.bit_len()).sum();
        let scale_words = 1 + scale_bits / 64;

        let words = |number: &Number| {
            2 + (number.numerator().bit_len() + number.denominator().bit_len()) / 64
        };
        numbers().map(words).sum::<usize>().saturating_mul(scale_words)
    }

    /// A target as payoffs: its vertices' edges pay 0, and all others −1.
    pub fn marking(game: &Game, is_target: impl Fn(VertexId) -> bool) -> Self {
        let of_edges = game.edges().iter().map(|edge| if is_target(edge.from) { 0 } else { -1 });
        let won_and_lost = [0, -1];
        let table = Integers::Small(won_and_lost.into_iter().chain(of_edges).collect());
        Self { table, scale: UBig::ONE, words: 1 }
    }

    /// What the payoffs were multiplied by.
    pub fn scale(&self) -> &UBig {
        &self.scale
    }

    /// About how many machine words a sum takes.
    pub fn words(&self) -> usize {
        self.words
    }

    /// An edge's payoff, in scaled units. Hot loops use `with_payoffs!` instead.
    pub fn get(&self, label: ArenaLabel) -> IBig {
        match &self.table {
            Integers::Small(payoffs) => payoffs[label.index()].into(),
            Integers::Big(payoffs) => payoffs[label.index()].clone(),
        }
    }

    /// A sum in the game's own units. The threshold is still taken off each step.
    pub fn unscaled(&self, sum: IBig) -> Number {
        Number::from_parts(sum, self.scale.clone())
    }
}

/// The least common denominator of the threshold and all the payoffs.
fn common_denominator(game: &Game, threshold: &Number) -> Result<UBig, Limit> {
    let mut common = threshold.denominator().clone();
    for edge in game.edges() {
        let denominator = edge.payoff.denominator();
        if !denominator.is_one() && !(&common % denominator).is_zero() {
            common *= denominator / (&common).gcd(denominator);
            Limit::CommonDenominatorDigits.check(number::digits_at_least(&common))?;
        }
    }
    Ok(common)
}
