//! Exact solutions of Markov chains by Dixon's p-adic lifting (Numerische Mathematik 40, 1982).
//!
//! The system is factored once modulo a prime. Each step then gives one more base-p digit of every
//! unknown, until fractions with one common denominator can be read off that satisfy the equations
//! exactly.

use dashu_base::{BitTest, DivRem, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::elimination::{Factors, Field, Row};
use super::equation::{Destination, Equation};
use crate::game::{Limit, Number, number};
use crate::solve::observer::{Observer, WorkOnly, fraction_work};

const DIGIT_BITS: usize = 61;

pub fn solve(
    equations: &[Equation<Number>],
    rewards: &[Number],
    observer: &mut WorkOnly,
) -> Result<Vec<Number>, Limit> {
    let system = System::new(equations, rewards, observer)?;
    let mut modulus = Modulus::FIRST;
    let factors = loop {
        match Factors::new(
            modulus,
            system.rows.iter().map(|row| row.modulo(modulus)).collect(),
            observer,
        )? {
            Some(factors) => break factors,
            None => modulus = modulus.next(),
        }
    };

    let mut residues: Vec<IBig> = system.rows.iter().map(|row| row.constant.clone()).collect();
    let mut expansions = vec![UBig::ZERO; residues.len()];
    let (mut power, mut spare_bits) = (UBig::ONE, DIGIT_BITS - 1);
    let weight_words: usize =
        system.rows.iter().map(|row| (1 + row.entries.len()) * (row.total.bit_len() / 64)).sum();
    let step_work = factors.size() + weight_words + residues.len() * (10 + system.lead_bits / 64);
    loop {
        let (mut steps, lowest_place) = (Vec::new(), power.clone());
        while power.bit_len() < system.lead_bits + spare_bits {
            let mut digits: Vec<u64> =
                residues.iter().map(|residue| modulus.reduce(residue)).collect();
            factors.solve(&mut digits);
            for (index, row) in system.rows.iter().enumerate() {
                residues[index] -= row.left_side(index, |column| digits[column].into());
                residues[index] /= modulus.get();
            }
            steps.push(digits);
            power *= modulus.get();
            observer.worked(step_work)?;
        }
        for (index, expansion) in expansions.iter_mut().enumerate() {
            let new_digits = steps
                .iter()
                .rev()
                .fold(UBig::ZERO, |high, digits| high * modulus.get() + digits[index]);
            *expansion += new_digits * &lowest_place;
            observer.worked(steps.len() * (1 + power.bit_len() / 1000))?;
        }
        if let Some((numerators, denominator)) = system.read_off(&expansions, &power, observer)? {
            let denominator = denominator * &system.scale;
            let reduced = numerators.into_iter().map(|numerator| {
                observer.worked(
                    denominator.bit_len() / 2
                        + fraction_work(number::digits_at_least(&denominator)),
                )?;
                Ok(Number::from_parts(numerator, denominator.clone()))
            });
            return reduced.collect();
        }
        Limit::ValueDigits.check(number::digits_at_least(&power) / 2)?;
        Limit::TotalDigits.check(number::digits_at_least(&power).saturating_mul(residues.len()))?;
        spare_bits += (spare_bits / 2).max(DIGIT_BITS);
    }
}

/// The equations in whole numbers, for the unknowns times `scale`.
struct System {
    rows: Vec<WholeRow>,
    /// The common denominator of the known values.
    scale: UBig,
    /// How many more bits a numerator is taken to have than its denominator. If that is too few,
    /// more steps make it up.
    lead_bits: usize,
}

/// `total × x = Σ weight × x_column + constant`
struct WholeRow {
    total: UBig,
    entries: Vec<(usize, UBig)>,
    constant: IBig,
}

impl WholeRow {
    fn modulo(&self, modulus: Modulus) -> Row<u64> {
        // The leak is negative where the weights are those of the steps into a state, which may add
        // up to more than 1.
        let leak = self
            .entries
            .iter()
            .fold(IBig::from(self.total.clone()), |rest, (_, weight)| rest - weight);
        let entries =
            self.entries.iter().map(|(column, weight)| (*column as u32, weight % modulus.get()));
        Row { entries: entries.collect(), leak: modulus.reduce(&leak) }
    }

    fn left_side(&self, index: usize, unknown: impl Fn(usize) -> IBig) -> IBig {
        let others: IBig =
            self.entries.iter().map(|(column, weight)| weight * unknown(*column)).sum();
        &self.total * unknown(index) - others
    }
}

impl System {
    fn new(
        equations: &[Equation<Number>],
        rewards: &[Number],
        observer: &mut WorkOnly,
    ) -> Result<Self, Limit> {
        let mut scale = UBig::ONE;
        for (probability, destination) in equations.iter().flatten() {
            observer.worked(fraction_work(number::digits_at_least(probability.denominator())))?;
            if let Destination::Known(value) = destination {
                include(&mut scale, value.denominator());
                Limit::ValueDigits.check(number::digits_at_least(&scale))?;
                observer.worked(fraction_work(number::digits_at_least(&scale)))?;
            }
        }
        for reward in rewards {
            include(&mut scale, reward.denominator());
            Limit::ValueDigits.check(number::digits_at_least(&scale))?;
            observer.worked(fraction_work(number::digits_at_least(&scale)))?;
        }
        Limit::TotalDigits
            .check(number::digits_at_least(&scale).saturating_mul(equations.len()))?;
        let times = |number: &Number, multiple: &UBig| {
            number.numerator() * (multiple / number.denominator())
        };
        let row = |(index, equation): (usize, &Equation<Number>)| {
            let mut row = WholeRow { total: UBig::ONE, entries: Vec::new(), constant: IBig::ZERO };
            equation
                .iter()
                .for_each(|(probability, _)| include(&mut row.total, probability.denominator()));
            for &(probability, destination) in equation {
                let weight = times(probability, &row.total);
                match destination {
                    Destination::Known(value) => row.constant += weight * times(value, &scale),
                    Destination::Unknown(column) => {
                        row.entries.push((column, weight.unsigned_abs()))
                    }
                }
            }
            if let Some(reward) = rewards.get(index) {
                row.constant += times(reward, &scale) * &row.total;
            }
            row
        };
        let rows: Vec<_> = equations.iter().enumerate().map(row).collect();
        let leads =
            rows.iter().map(|row| row.constant.bit_len().saturating_sub(row.total.bit_len()));
        Ok(Self { lead_bits: leads.fold(scale.bit_len(), usize::max), rows, scale })
    }

    /// The solution as numerators over one denominator, if its expansions modulo `power` are long
    /// enough to tell.
    fn read_off(
        &self,
        expansions: &[UBig],
        power: &UBig,
        observer: &mut WorkOnly,
    ) -> Result<Option<(Vec<IBig>, UBig)>, Limit> {
        let denominator_bits = (power.bit_len() - self.lead_bits) / 2 - 1;
        let numerator_bits = self.lead_bits + denominator_bits;
        let mut denominator = UBig::ONE;
        let mut numerators: Vec<IBig> = Vec::with_capacity(expansions.len());
        for expansion in expansions {
            observer.worked(fraction_work(number::digits_at_least(power)))?;
            let (numerator, factor) =
                small_fraction(expansion * &denominator % power, power, numerator_bits);
            if !factor.is_one() {
                denominator *= &factor;
                if denominator.bit_len() > denominator_bits {
                    return Ok(None);
                }
                numerators.iter_mut().for_each(|earlier| *earlier *= &factor);
            }
            numerators.push(numerator);
        }
        let holds = |(index, row): (usize, &WholeRow)| {
            row.left_side(index, |column| numerators[column].clone())
                == &row.constant * &denominator
        };
        Ok(self.rows.iter().enumerate().all(holds).then_some((numerators, denominator)))
    }
}

/// Makes `multiple` a multiple of `divisor` too.
fn include(multiple: &mut UBig, divisor: &UBig) {
    if !(&*multiple % divisor).is_zero() {
        *multiple *= divisor / (&*multiple).gcd(divisor);
    }
}

/// Euclid's algorithm, stopped half way: a fraction that equals `residue` modulo `power` and has a
/// short numerator.
fn small_fraction(residue: UBig, power: &UBig, numerator_bits: usize) -> (IBig, UBig) {
    let (mut before, mut numerator) = (power.clone(), residue);
    let (mut denominator_before, mut denominator, mut negative) = (UBig::ZERO, UBig::ONE, false);
    while numerator.bit_len() > numerator_bits {
        let (quotient, remainder) = before.div_rem(&numerator);
        (before, numerator) = (numerator, remainder);
        denominator_before += quotient * &denominator;
        std::mem::swap(&mut denominator_before, &mut denominator);
        negative = !negative;
    }
    (if negative { -IBig::from(numerator) } else { numerator.into() }, denominator)
}

/// Arithmetic modulo 2⁶¹ − `gap`. The first modulus is prime. Later ones need not be: any will do
/// in which the pivots have inverses.
#[derive(Clone, Copy)]
struct Modulus {
    gap: u64,
}

impl Modulus {
    const FIRST: Self = Self { gap: 1 };

    fn next(self) -> Self {
        Self { gap: self.gap + 2 }
    }

    #[inline]
    fn get(self) -> u64 {
        (1 << DIGIT_BITS) - self.gap
    }

    fn reduce(self, whole: &IBig) -> u64 {
        whole.rem_euclid(IBig::from(self.get())) % self.get()
    }
}

impl Field for Modulus {
    type Element = u64;

    #[inline]
    fn add(self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.get()))
    }

    #[inline]
    fn multiply(self, a: u64, b: u64) -> u64 {
        const LOW: u64 = (1 << DIGIT_BITS) - 1;
        let product = u128::from(a) * u128::from(b);
        let folded = u128::from((product >> DIGIT_BITS) as u64) * u128::from(self.gap)
            + u128::from(product as u64 & LOW);
        self.add((folded >> DIGIT_BITS) as u64 * self.gap, folded as u64 & LOW)
    }

    fn invert(self, a: u64) -> Option<u64> {
        let (mut before, mut remainder) = (self.get() as i64, a as i64);
        let (mut factor_before, mut factor) = (0i64, 1i64);
        while remainder > 1 {
            let quotient = before / remainder;
            (before, remainder) = (remainder, before - quotient * remainder);
            (factor_before, factor) = (factor, factor_before - quotient * factor);
        }
        (remainder == 1).then(|| factor.rem_euclid(self.get() as i64) as u64)
    }
}
