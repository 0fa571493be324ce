//! Payoffs as integers, with the threshold moved to 0.

use std::hash::Hash;

use dashu_base::{BitTest, Gcd};
use dashu_int::{IBig, UBig};
use rustc_hash::FxHashSet;

use crate::game::{Game, Limit, Number, VertexId, number};

/// Says which edge of the game an arena's edge stands for, and so what it pays and how likely it
/// is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(u32);

impl Label {
    /// The loop of a vertex that was made absorbing and won. It pays 0.
    pub const WON: Self = Self(0);
    /// The loop of a vertex that was made absorbing and lost. It pays −1.
    pub const LOST: Self = Self(1);

    pub fn of_game_edge(edge: usize) -> Self {
        Self(edge as u32 + 2)
    }

    /// The place in a table of payoffs.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// For an edge of a chance vertex.
    pub fn probability(self, game: &Game) -> &Number {
        static CERTAIN: Number = Number::ONE;
        self.index()
            .checked_sub(2)
            .and_then(|edge| game.edges()[edge].probability.as_ref())
            .unwrap_or(&CERTAIN)
    }
}

/// A sum of payoffs: a machine integer where all sums provably fit, and a big one otherwise.
pub trait Sum: Clone + Ord + Hash + Into<IBig> {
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

/// For each [`Label`], `(payoff − threshold) × scale`.
#[derive(Debug)]
pub struct Payoffs {
    pub(super) table: Integers,
    scale: UBig,
    words: usize,
}

impl Payoffs {
    /// Fit for windows of up to `window` steps, and for paths through the whole game.
    pub fn scaled(game: &Game, threshold: &Number, window: u32) -> Result<Self, Limit> {
        let mut scale = threshold.denominator().clone();
        for denominator in game.edges().iter().map(|edge| edge.payoff.denominator()) {
            if !denominator.is_one() && !(&scale % denominator).is_zero() {
                scale *= denominator / (&scale).gcd(denominator);
                Limit::CommonDenominatorDigits.check(number::digits_at_least(&scale))?;
            }
        }
        Limit::TotalDigits
            .check(number::digits_at_least(&scale).saturating_mul(game.edges().len()))?;
        let whole = |number: &Number| number.numerator() * (&scale / number.denominator());
        let shift = whole(threshold);
        let of_edges = game.edges().iter().map(|edge| whole(&edge.payoff) - &shift);
        Ok(Self { scale: scale.clone(), ..Self::whole(of_edges, game.vertex_count(), window) })
    }

    /// These payoffs as they are, one for each edge. They are fit for the window, and for paths of
    /// so many vertices.
    pub fn whole(
        of_edges: impl Iterator<Item = IBig> + Clone,
        vertices: usize,
        window: u32,
    ) -> Self {
        let payoffs = || [IBig::ZERO, IBig::NEG_ONE].into_iter().chain(of_edges.clone());
        let longest_sum = i64::from(window).max(vertices as i64) + 1;
        let most = (i64::MAX / 8 / longest_sum).unsigned_abs();
        let small = |payoff: IBig| {
            i64::try_from(payoff).ok().filter(|payoff| payoff.unsigned_abs() <= most)
        };
        let table = match payoffs().map(small).collect() {
            Some(payoffs) => Integers::Small(payoffs),
            None => Integers::Big(payoffs().collect()),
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
        let denominators: FxHashSet<_> =
            numbers().map(Number::denominator).filter(|of| !of.is_one()).collect();
        let scale_words = 1 + denominators.iter().map(|of| of.bit_len()).sum::<usize>() / 64;
        let words = |number: &Number| {
            2 + (number.numerator().bit_len() + number.denominator().bit_len()) / 64
        };
        numbers().map(words).sum::<usize>().saturating_mul(scale_words)
    }

    /// A target as payoffs: its vertices' edges pay 0, and all others −1.
    pub fn marking(game: &Game, is_target: impl Fn(VertexId) -> bool) -> Self {
        let of_edges = game.edges().iter().map(|edge| if is_target(edge.from) { 0 } else { -1 });
        Self {
            table: Integers::Small([0, -1].into_iter().chain(of_edges).collect()),
            scale: UBig::ONE,
            words: 1,
        }
    }

    /// What the payoffs were multiplied by.
    pub fn scale(&self) -> &UBig {
        &self.scale
    }

    /// About how many machine words a sum takes.
    pub fn words(&self) -> usize {
        self.words
    }

    pub fn get(&self, label: Label) -> IBig {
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
