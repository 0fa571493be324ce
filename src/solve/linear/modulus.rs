//! Arithmetic modulo a number just below 2⁶¹, in machine words and without division.

use dashu_base::RemEuclid;
use dashu_int::IBig;

use super::elimination::Arithmetic;

/// The length of a modulus, and so of a digit in its base.
pub const DIGIT_BITS: usize = 61;

/// The modulus 2⁶¹ − `gap`. The first one is prime. Later ones need not be: any will do in which
/// the pivots have inverses.
#[derive(Clone, Copy)]
pub struct Modulus {
    gap: u64,
}

impl Modulus {
    pub const FIRST: Self = Self { gap: 1 };

    /// The next odd number down.
    pub fn next(self) -> Self {
        Self { gap: self.gap + 2 }
    }

    #[inline]
    pub fn get(self) -> u64 {
        (1 << DIGIT_BITS) - self.gap
    }

    /// The least residue that is not negative.
    pub fn reduce(self, integer: &IBig) -> u64 {
        integer.rem_euclid(IBig::from(self.get())) % self.get()
    }
}

impl Arithmetic for Modulus {
    type Element = u64;

    #[inline]
    fn add(self, a: u64, b: u64) -> u64 {
        // If the sum is below the modulus, the difference wraps round and is the greater.
        let sum = a + b;
        sum.min(sum.wrapping_sub(self.get()))
    }

    #[inline]
    fn multiply(self, a: u64, b: u64) -> u64 {
        // 2⁶¹ is congruent to `gap`, so `high × 2⁶¹ + low` shortens to `high × gap + low`. Doing
        // that twice is enough.
        let high = |number: u128| (number >> DIGIT_BITS) as u64;
        let low = |number: u128| number as u64 & ((1 << DIGIT_BITS) - 1);
        let product = u128::from(a) * u128::from(b);
        let folded = u128::from(high(product)) * u128::from(self.gap) + u128::from(low(product));
        self.add(high(folded) * self.gap, low(folded))
    }

    /// The extended Euclidean algorithm. Each remainder is congruent to its factor times `a`.
    fn invert(self, a: u64) -> Option<u64> {
        let modulus = self.get() as i64;
        let mut previous_remainder = modulus;
        let mut remainder = a as i64;
        let mut previous_factor = 0i64;
        let mut factor = 1i64;
        while remainder > 1 {
            let quotient = previous_remainder / remainder;
            previous_remainder -= quotient * remainder;
            previous_factor -= quotient * factor;
            std::mem::swap(&mut previous_remainder, &mut remainder);
            std::mem::swap(&mut previous_factor, &mut factor);
        }
        (remainder == 1).then(|| factor.rem_euclid(modulus) as u64)
    }
}
