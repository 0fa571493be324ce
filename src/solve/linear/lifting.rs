//! Exact solutions of Markov chains by Dixon's p-adic lifting (Numerische Mathematik 40, 1982).
//!
//! The system is factored once modulo a prime p. Each step then gives one more base-p digit of
//! every unknown, until fractions with one common denominator can be read off that satisfy the
//! equations exactly.

use dashu_base::{BitTest, DivRem, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::elimination::{Factors, SparseEntry, SparseRow};
use super::equation::{Destination, Equation, WeightedDestination};
use super::modulus::{DIGIT_BITS, Modulus};
use crate::game::number::digits_at_least;
use crate::game::{Limit, Number};
use crate::solve::observer::{Observer, WorkOnly, fraction_work};

/// `Scalar::solve` for fractions.
pub fn solve(
    equations: &[Equation<Number>],
    rewards: &[Number],
    observer: &mut WorkOnly,
) -> Result<Vec<Number>, Limit> {
    let system = IntegerSystem::new(equations, rewards, observer)?;
    let mut lifting = Lifting::new(&system, observer)?;

    // The solution's length is not known in advance, so the precision grows until it is enough.
    let mut spare_bits = DIGIT_BITS - 1;
    loop {
        lifting.extend_to(system.lead_bits + spare_bits, observer)?;
        if let Some(solution) = system.read_off(&lifting.expansions, &lifting.power, observer)? {
            return solution.divided_by(&system.scale, observer);
        }

        let digits = digits_at_least(&lifting.power);
        Limit::ValueDigits.check(digits / 2)?;
        Limit::TotalDigits.check(digits.saturating_mul(equations.len()))?;
        spare_bits += (spare_bits / 2).max(DIGIT_BITS);
    }
}

/// A system's solution modulo a growing power of p.
struct Lifting<'a> {
    system: &'a IntegerSystem,
    modulus: Modulus,
    factors: Factors<Modulus>,
    /// The right-hand side that the digits so far leave to solve, divided by `power`.
    residues: Vec<IBig>,
    /// Each unknown modulo `power`.
    expansions: Vec<UBig>,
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
            match Factors::new(modulus, rows, observer)? {
                Some(factors) => break factors,
                None => modulus = modulus.next(),
            }
        };

        let size = system.rows.len();
        let weight_words: usize = system.rows.iter().map(IntegerRow::extra_words).sum();
        let digit_work = factors.size() + weight_words + size * (10 + system.lead_bits / 64);
        Ok(Self {
            system,
            modulus,
            factors,
            residues: system.rows.iter().map(|row| row.constant.clone()).collect(),
            expansions: vec![UBig::ZERO; size],
            power: UBig::ONE,
            digit_work,
        })
    }

    /// Adds digits to the expansions until `power` has at least so many bits.
    fn extend_to(&mut self, bits: usize, observer: &mut WorkOnly) -> Result<(), Limit> {
        let base = self.modulus.get();
        let lowest_new_place = self.power.clone();
        let mut new_digits = Vec::new();
        while self.power.bit_len() < bits {
            new_digits.push(self.next_digits());
            self.power *= base;
            observer.worked(self.digit_work)?;
        }

        for (index, expansion) in self.expansions.iter_mut().enumerate() {
            let highest_first = new_digits.iter().rev().map(|digits| digits[index]);
            let added = highest_first.fold(UBig::ZERO, |high, digit| high * base + digit);
            *expansion += added * &lowest_new_place;
            observer.worked(new_digits.len() * (1 + self.power.bit_len() / 1000))?;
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
}

/// The equations in integers, for the unknowns times `scale`.
struct IntegerSystem {
    rows: Vec<IntegerRow>,
    /// The common denominator of the known values and the rewards.
    scale: UBig,
    /// How many more bits a numerator is taken to have than its denominator. If that is too few,
    /// more steps make it up.
    lead_bits: usize,
}

impl IntegerSystem {
    fn new(
        equations: &[Equation<Number>],
        rewards: &[Number],
        observer: &mut WorkOnly,
    ) -> Result<Self, Limit> {
        let scale = common_denominator(equations, rewards, observer)?;
        Limit::TotalDigits.check(digits_at_least(&scale).saturating_mul(equations.len()))?;

        let mut rows = Vec::with_capacity(equations.len());
        let mut lead_bits = scale.bit_len();
        for (index, equation) in equations.iter().enumerate() {
            let row = IntegerRow::new(equation, rewards.get(index), &scale);
            lead_bits = lead_bits.max(row.constant.bit_len().saturating_sub(row.total.bit_len()));
            rows.push(row);
        }
        Ok(Self { rows, scale, lead_bits })
    }

    /// The solution, if its expansions modulo `power` are long enough to determine it.
    fn read_off(
        &self,
        expansions: &[UBig],
        power: &UBig,
        observer: &mut WorkOnly,
    ) -> Result<Option<CommonFractions>, Limit> {
        let denominator_bits = (power.bit_len() - self.lead_bits) / 2 - 1;
        let numerator_bits = self.lead_bits + denominator_bits;

        // Each unknown is multiplied by the denominator so far, and adds only the factor that is
        // still missing.
        let mut denominator = UBig::ONE;
        let mut numerators: Vec<IBig> = Vec::with_capacity(expansions.len());
        for expansion in expansions {
            observer.worked(fraction_work(digits_at_least(power)))?;
            let residue = expansion * &denominator % power;
            let (numerator, factor) = small_fraction(residue, power, numerator_bits);
            if !factor.is_one() {
                denominator *= &factor;
                if denominator.bit_len() > denominator_bits {
                    return Ok(None);
                }
                for earlier in &mut numerators {
                    *earlier *= &factor;
                }
            }
            numerators.push(numerator);
        }

        for (index, row) in self.rows.iter().enumerate() {
            let left_side = row.left_side(index, |column| numerators[column].clone());
            if left_side != &row.constant * &denominator {
                return Ok(None);
            }
        }
        Ok(Some(CommonFractions { numerators, denominator }))
    }
}

/// The equation `total × x = Σ weight × x_column + constant`.
struct IntegerRow {
    total: UBig,
    entries: Vec<SparseEntry<UBig>>,
    constant: IBig,
}

impl IntegerRow {
    /// Multiplies an equation by `scale`, and by the common denominator of its probabilities.
    fn new(equation: &Equation<Number>, reward: Option<&Number>, scale: &UBig) -> Self {
        let mut total = UBig::ONE;
        for term in equation {
            make_multiple_of(&mut total, term.probability.denominator());
        }

        let mut entries = Vec::new();
        let mut constant = IBig::ZERO;
        for &WeightedDestination { probability, destination } in equation {
            let weight = to_integer(probability, &total);
            match destination {
                Destination::Known(value) => constant += weight * to_integer(value, scale),
                Destination::Unknown(column) => {
                    let weight = weight.unsigned_abs();
                    entries.push(SparseEntry { column: column as u32, weight });
                }
            }
        }
        if let Some(reward) = reward {
            constant += to_integer(reward, scale) * &total;
        }
        Self { total, entries, constant }
    }

    fn modulo(&self, modulus: Modulus) -> SparseRow<u64> {
        // The leak is negative where the weights are those of the steps into a state, which may add
        // up to more than 1.
        let mut leak = IBig::from(self.total.clone());
        for entry in &self.entries {
            leak -= &entry.weight;
        }
        let reduced = |entry: &SparseEntry<UBig>| SparseEntry {
            column: entry.column,
            weight: &entry.weight % modulus.get(),
        };
        let entries = self.entries.iter().map(reduced).collect();
        SparseRow { entries, leak: modulus.reduce(&leak) }
    }

    /// `total × x − Σ weight × x_column`, where `x` is the unknown with this index.
    fn left_side(&self, index: usize, unknown: impl Fn(usize) -> IBig) -> IBig {
        let terms = self.entries.iter().map(|entry| &entry.weight * unknown(entry.column as usize));
        let others: IBig = terms.sum();
        &self.total * unknown(index) - others
    }

    /// About how many machine words the weights take, beyond one each.
    fn extra_words(&self) -> usize {
        (1 + self.entries.len()) * (self.total.bit_len() / 64)
    }
}

/// Fractions over one denominator.
struct CommonFractions {
    numerators: Vec<IBig>,
    denominator: UBig,
}

impl CommonFractions {
    /// Each fraction divided by `scale`, in lowest terms.
    fn divided_by(self, scale: &UBig, observer: &mut WorkOnly) -> Result<Vec<Number>, Limit> {
        let denominator = self.denominator * scale;
        let work = denominator.bit_len() / 2 + fraction_work(digits_at_least(&denominator));
        let mut fractions = Vec::with_capacity(self.numerators.len());
        for numerator in self.numerators {
            observer.worked(work)?;
            fractions.push(Number::from_parts(numerator, denominator.clone()));
        }
        Ok(fractions)
    }
}

/// The least common denominator of the known values and the rewards.
fn common_denominator(
    equations: &[Equation<Number>],
    rewards: &[Number],
    observer: &mut WorkOnly,
) -> Result<UBig, Limit> {
    let mut common = UBig::ONE;
    let mut include = |number: &Number, observer: &mut WorkOnly| {
        make_multiple_of(&mut common, number.denominator());
        let digits = digits_at_least(&common);
        Limit::ValueDigits.check(digits)?;
        observer.worked(fraction_work(digits))
    };
    for term in equations.iter().flatten() {
        observer.worked(fraction_work(digits_at_least(term.probability.denominator())))?;
        if let Destination::Known(value) = term.destination {
            include(value, observer)?;
        }
    }
    for reward in rewards {
        include(reward, observer)?;
    }
    Ok(common)
}

/// Replaces `multiple` by its least common multiple with `divisor`.
fn make_multiple_of(multiple: &mut UBig, divisor: &UBig) {
    if !(&*multiple % divisor).is_zero() {
        *multiple *= divisor / (&*multiple).gcd(divisor);
    }
}

/// `number × multiple`, where `multiple` is a multiple of the number's denominator.
fn to_integer(number: &Number, multiple: &UBig) -> IBig {
    number.numerator() * (multiple / number.denominator())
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
