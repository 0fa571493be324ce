//! Exact solutions of Markov chains by Dixon's p-adic lifting (Numerische Mathematik 40, 1982).
//!
//! The system is factored once modulo a prime p. Each step then gives one more base-p digit of
//! every unknown, until fractions with one common denominator can be read off that satisfy the
//! equations exactly.
//!
//! Finding a denominator takes twice as many digits as finding a numerator for it does. So only one
//! number, the *probe*, is read off at full length. It is a weighted sum of all the unknowns, and
//! its denominator is nearly always most of theirs.

use dashu_base::{BitTest, DivRem};
use dashu_int::{IBig, UBig};

use super::elimination::Factors;
use super::equation::Equation;
use super::integers::{CommonFractions, IntegerRow, IntegerSystem};
use super::modulus::{DIGIT_BITS, Modulus};
use crate::game::number::digits_at_least;
use crate::game::{Limit, Number};
use crate::solve::observer::{COSTLY_DIGITS, Observer, WorkOnly, fraction_work};

/// A fraction that is read off with so many bits to spare is unlikely to be an accident.
const CONVINCING_BITS: usize = 16;
/// In a system with at least so many unknowns, a digit costs more than a look at the probe.
const MANY_UNKNOWNS: usize = 200;

/// Factoring is costly once it has looked at so many entries, which takes about half a second.
const COSTLY_WORK: usize = 100_000_000;

/// `Scalar::solve` for fractions.
pub fn solve(
    equations: &[Equation<Number>],
    rewards: &[Number],
    observer: &mut WorkOnly,
) -> Result<Vec<Number>, Limit> {
    let system = IntegerSystem::new(equations, rewards, observer)?;
    let mut lifting = Lifting::new(&system, observer)?;

    // The solution's length is not known in advance, so the precision grows until it is enough.
    let growth_divisor = if equations.len() < MANY_UNKNOWNS { 2 } else { 8 };
    let mut spare_bits = DIGIT_BITS - 1;
    loop {
        lifting.extend_to(system.lead_bits + spare_bits, observer)?;
        if let Some(solution) = lifting.solution(observer)? {
            return solution.divided_by(&system.scale, observer);
        }

        let digits = digits_at_least(&lifting.power);
        if digits / 2 >= COSTLY_DIGITS {
            observer.met_costly_fractions();
        }
        Limit::ValueDigits.check(digits / 2)?;
        Limit::TotalDigits.check(digits.saturating_mul(equations.len()))?;
        spare_bits += (spare_bits / growth_divisor).max(DIGIT_BITS);
    }
}

/// A system's solution modulo a growing power of p.
struct Lifting<'a> {
    system: &'a IntegerSystem,
    modulus: Modulus,
    factors: Factors<Modulus>,
    /// The right-hand side that the digits so far leave to solve, divided by `power`.
    residues: Vec<IBig>,
    /// For each place from the lowest, the digit of every unknown.
    digits: Vec<Vec<u64>>,
    /// A number that is congruent to the probe modulo `power`.
    probe: UBig,
    /// p to the number of digits found.
    power: UBig,
    /// The work that is counted for each digit.
    digit_work: usize,
}

impl<'a> Lifting<'a> {
    /// Factors the system, with the first modulus in which every pivot has an inverse.
    fn new(system: &'a IntegerSystem, observer: &mut WorkOnly) -> Result<Self, Limit> {
        let mut modulus = Modulus::FIRST;
        let factors = loop {
            let rows = system.rows.iter().map(|row| row.modulo(modulus)).collect();
            let mut factors = Factors::new(modulus, rows);
            let mut has_inverses =
                factors.eliminate_while(&|next| next.work_so_far < COSTLY_WORK, observer)?;
            if has_inverses && !factors.is_complete() {
                observer.met_costly_fractions();
                has_inverses = factors.eliminate_while(&|_| true, observer)?;
            }
            if has_inverses {
                break factors;
            }
            modulus = modulus.next();
        };

        let size = system.rows.len();
        let weight_words: usize = system.rows.iter().map(IntegerRow::extra_words).sum();
        let digit_work = factors.size() + weight_words + size * (10 + system.lead_bits / 64);
        Ok(Self {
            system,
            modulus,
            factors,
            residues: system.rows.iter().map(|row| row.constant.clone()).collect(),
            digits: Vec::new(),
            probe: UBig::ZERO,
            power: UBig::ONE,
            digit_work,
        })
    }

    /// Finds digits until `power` has at least so many bits.
    fn extend_to(&mut self, bits: usize, observer: &mut WorkOnly) -> Result<(), Limit> {
        while self.power.bit_len() < bits {
            let digits = self.next_digits();
            let weighted =
                digits.iter().zip(1..).map(|(&digit, weight)| u128::from(digit) * weight);
            self.probe += &self.power * weighted.sum::<u128>();
            self.power *= self.modulus.get();
            self.digits.push(digits);
            observer.worked(self.digit_work)?;
        }
        Ok(())
    }

    /// Finds the next digit of every unknown, and takes it out of the residues.
    fn next_digits(&mut self) -> Vec<u64> {
        let modulus = self.modulus;
        let mut digits: Vec<u64> =
            self.residues.iter().map(|residue| modulus.reduce(residue)).collect();
        self.factors.solve(&mut digits);
        for (index, row) in self.system.rows.iter().enumerate() {
            self.residues[index] -= row.left_side(index, |column| digits[column].into());
            self.residues[index] /= modulus.get();
        }
        digits
    }

    /// The solution, if the digits so far determine it.
    fn solution(&self, observer: &mut WorkOnly) -> Result<Option<CommonFractions>, Limit> {
        observer.worked(8 * fraction_work(digits_at_least(&self.power)))?;
        let bits = self.power.bit_len();
        let numerator_bits = (bits + self.system.lead_bits) / 2;
        let (numerator, denominator) =
            small_fraction(&self.probe % &self.power, &self.power, numerator_bits);
        if numerator.bit_len() + denominator.bit_len() + CONVINCING_BITS > bits {
            return Ok(None);
        }

        // One spare digit allows for small factors that the probe lacks, and one confirms them.
        let short_bits = numerator.bit_len().max(denominator.bit_len()) + DIGIT_BITS;
        let places = short_bits.div_ceil(DIGIT_BITS) + 1;
        if places < self.digits.len()
            && let Some(found) = self.read_off(places, short_bits, denominator, observer)?
        {
            return Ok(Some(found));
        }
        self.read_off(self.digits.len(), numerator_bits, UBig::ONE, observer)
    }

    /// The solution, if its first `places` digits show numerators of at most so many bits over a
    /// multiple of `denominator`.
    fn read_off(
        &self,
        places: usize,
        numerator_bits: usize,
        mut denominator: UBig,
        observer: &mut WorkOnly,
    ) -> Result<Option<CommonFractions>, Limit> {
        let base = self.modulus.get();
        let power = UBig::from(base).pow(places);
        let most_denominator_bits = denominator.bit_len() + power.bit_len() - numerator_bits;

        // Each unknown is multiplied by the denominator so far, and adds only the factor that is
        // still missing.
        let mut numerators: Vec<IBig> = Vec::with_capacity(self.residues.len());
        for unknown in 0..self.residues.len() {
            observer.worked(2 * fraction_work(digits_at_least(&power)))?;
            let highest_first = self.digits[..places].iter().rev().map(|digits| digits[unknown]);
            let expansion = highest_first.fold(UBig::ZERO, |high, digit| high * base + digit);
            let residue = expansion * &denominator % &power;
            let (numerator, factor) = small_fraction(residue, &power, numerator_bits);
            if !factor.is_one() {
                denominator *= &factor;
                if denominator.bit_len() > most_denominator_bits {
                    return Ok(None);
                }
                for earlier in &mut numerators {
                    *earlier *= &factor;
                }
            }
            numerators.push(numerator);
        }

        let fractions = CommonFractions { numerators, denominator };
        Ok(self.system.is_solved_by(&fractions).then_some(fractions))
    }
}

/// The numerator and denominator of a fraction that equals `residue` modulo `power`, and whose
/// numerator has at most so many bits. This is Euclid's algorithm, stopped half way.
fn small_fraction(residue: UBig, power: &UBig, numerator_bits: usize) -> (IBig, UBig) {
    let mut previous_numerator = power.clone();
    let mut numerator = residue;
    let mut previous_denominator = UBig::ZERO;
    let mut denominator = UBig::ONE;
    let mut is_negative = false;

    while numerator.bit_len() > numerator_bits {
        let (quotient, remainder) = previous_numerator.div_rem(&numerator);
        previous_numerator = std::mem::replace(&mut numerator, remainder);
        previous_denominator += quotient * &denominator;
        std::mem::swap(&mut previous_denominator, &mut denominator);
        is_negative = !is_negative;
    }

    let numerator = IBig::from(numerator);
    (if is_negative { -numerator } else { numerator }, denominator)
}
