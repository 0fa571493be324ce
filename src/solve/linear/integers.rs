//! A Markov chain's equations with their denominators cleared, as `lifting` needs them.

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use super::elimination::{SparseEntry, SparseRow};
use super::equation::{Destination, Equation, WeightedDestination};
use super::modulus::Modulus;
use crate::game::number::digits_at_least;
use crate::game::{Limit, Number};
use crate::solve::observer::{Observer, WorkOnly, fraction_work};

/// The equations in integers, for the unknowns times `scale`.
pub struct IntegerSystem {
    pub rows: Vec<IntegerRow>,
    /// The common denominator of the known values and the rewards.
    pub scale: UBig,
    /// How many more bits a numerator is taken to have than its denominator. If that is too few,
    /// more steps make it up.
    pub lead_bits: usize,
}

impl IntegerSystem {
    pub fn new(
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

    /// Whether the fractions satisfy every equation.
    pub fn is_solved_by(
        &self,
        CommonFractions { numerators, denominator }: &CommonFractions,
    ) -> bool {
        self.rows.iter().enumerate().all(|(index, row)| {
            row.left_side(index, |column| numerators[column].clone()) == &row.constant * denominator
        })
    }
}

/// The equation `total × x = Σ weight × x_column + constant`.
pub struct IntegerRow {
    total: UBig,
    entries: Vec<SparseEntry<UBig>>,
    pub constant: IBig,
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

    pub fn modulo(&self, modulus: Modulus) -> SparseRow<u64> {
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
    pub fn left_side(&self, index: usize, unknown: impl Fn(usize) -> IBig) -> IBig {
        let terms = self.entries.iter().map(|entry| &entry.weight * unknown(entry.column as usize));
        let others: IBig = terms.sum();
        &self.total * unknown(index) - others
    }

    /// About how many machine words the weights take, beyond one each.
    pub fn extra_words(&self) -> usize {
        (1 + self.entries.len()) * (self.total.bit_len() / 64)
    }
}

/// Fractions over one denominator.
pub struct CommonFractions {
    pub numerators: Vec<IBig>,
    pub denominator: UBig,
}

impl CommonFractions {
    /// Each fraction divided by `scale`, in lowest terms.
    pub fn divided_by(self, scale: &UBig, observer: &mut WorkOnly) -> Result<Vec<Number>, Limit> {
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
