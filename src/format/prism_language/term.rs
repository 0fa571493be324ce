//! Expressions once they are compiled: typed, with no names left, and ready to be evaluated on a
//! state's values.

use std::cmp::Ordering;

use super::arithmetic::{Operator, Rounding};
use super::error::{Checked, Fault, Span};
use super::findings::{Binding, Difference, Findings};
use super::real::Real;
use crate::game::Number;

/// An integer, or a truth value as 0 or 1.
#[derive(Clone, Debug)]
pub enum Whole {
    Constant(i64),
    Variable(usize),
    /// Whether a variable lies between two bounds, which is what most guards ask.
    Within(usize, i64, i64),
    Not(Box<Whole>),
    All(Vec<Whole>),
    Any(Vec<Whole>),
    Compare(Comparison, Box<[Whole; 2]>),
    CompareDoubles(Box<DoubleComparison>),
    Run(Box<Run<Whole>>),
    Cases(Box<Cases<Whole>>),
    Rounded(Box<RoundedDouble>),
    /// A constant that has no value. That is an error only where it is needed.
    Fails(Fault),
}

/// What PRISM holds in a double, held exactly.
#[derive(Clone, Debug)]
pub enum Double {
    Constant(Box<Real>),
    Of(Whole),
    Run(Box<Run<Double>>),
    Cases(Box<Cases<Double>>),
}

#[derive(Clone, Debug)]
pub struct DoubleComparison {
    pub comparison: Comparison,
    pub sides: [Double; 2],
    pub span: Span,
}

/// A call of `floor`, `ceil` or `round`.
#[derive(Clone, Debug)]
pub struct RoundedDouble {
    pub rounding: Rounding,
    pub inner: Double,
    pub span: Span,
}

/// Operators taken from the left.
#[derive(Clone, Debug)]
pub struct Run<T> {
    pub first: T,
    pub rest: Vec<(Operator, T)>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Cases<T> {
    pub cases: Vec<(Whole, T)>,
    pub otherwise: T,
}

/// Whether it holds where the left side is less, equal and greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Comparison(pub [bool; 3]);

impl Comparison {
    pub fn of(symbol: &str) -> Self {
        let differ = symbol == "!=";
        Self([
            differ || symbol.contains('<'),
            !differ && symbol.contains('='),
            differ || symbol.contains('>'),
        ])
    }

    fn holds(self, order: Ordering) -> bool {
        self.0[(order as i8 + 1) as usize]
    }

    /// Of a float that is not a number, only `!=` holds.
    fn holds_of_floats(self, left: f64, right: f64) -> bool {
        left.partial_cmp(&right).map_or(self == Self::of("!="), |order| self.holds(order))
    }
}

impl<T> Cases<T> {
    fn pick(&self, values: &[i64], findings: &Findings) -> Checked<&T> {
        for (condition, term) in &self.cases {
            if condition.holds(values, findings)? {
                return Ok(term);
            }
        }
        Ok(&self.otherwise)
    }
}

impl Whole {
    /// Its value, if that is the same in every state.
    pub fn known(&self) -> Option<i64> {
        if let Self::Constant(value) = self { Some(*value) } else { None }
    }

    #[inline]
    pub fn holds(&self, values: &[i64], findings: &Findings) -> Checked<bool> {
        Ok(self.value(values, findings)? != 0)
    }

    /// The leaves are told apart in place, which saves most calls.
    #[inline]
    pub fn value(&self, values: &[i64], findings: &Findings) -> Checked<i64> {
        match *self {
            Self::Constant(value) => Ok(value),
            Self::Variable(variable) => Ok(values[variable]),
            Self::Within(variable, low, high) => {
                Ok((low..=high).contains(&values[variable]).into())
            }
            _ => self.composite_value(values, findings),
        }
    }

    fn composite_value(&self, values: &[i64], findings: &Findings) -> Checked<i64> {
        Ok(match self {
            Self::Constant(_) | Self::Variable(_) | Self::Within(..) => {
                self.value(values, findings)?
            }
            Self::Not(inner) => 1 - inner.value(values, findings)?,
            Self::All(parts) | Self::Any(parts) => {
                let decisive = i64::from(matches!(self, Self::Any(_)));
                for part in parts {
                    if part.value(values, findings)? == decisive {
                        return Ok(decisive);
                    }
                }
                1 - decisive
            }
            Self::Compare(comparison, sides) => comparison
                .holds(sides[0].value(values, findings)?.cmp(&sides[1].value(values, findings)?))
                .into(),
            Self::CompareDoubles(comparison) => comparison.holds(values, findings)?.into(),
            Self::Run(run) => {
                let mut left = run.first.value(values, findings)?;
                for (operator, right) in &run.rest {
                    left = operator.on_integers(left, right.value(values, findings)?, run.span)?;
                }
                left
            }
            Self::Cases(cases) => cases.pick(values, findings)?.value(values, findings)?,
            Self::Rounded(rounded) => rounded.value(values, findings)?,
            Self::Fails(fault) => return Err(fault.clone()),
        })
    }

    /// The parts that must all hold.
    pub fn into_conjuncts(self) -> Vec<Self> {
        match self {
            Self::All(parts) => parts,
            other => vec![other],
        }
    }

    /// The variables that it reads, in increasing order.
    pub fn variables(&self) -> Vec<usize> {
        distinct(|found| self.add_variables(found))
    }

    fn add_variables(&self, found: &mut Vec<usize>) {
        match self {
            Self::Constant(_) | Self::Fails(_) => {}
            Self::Variable(variable) | Self::Within(variable, ..) => found.push(*variable),
            Self::Not(inner) => inner.add_variables(found),
            Self::All(parts) | Self::Any(parts) => {
                parts.iter().for_each(|part| part.add_variables(found))
            }
            Self::Compare(_, sides) => sides.iter().for_each(|side| side.add_variables(found)),
            Self::CompareDoubles(comparison) => {
                comparison.sides.iter().for_each(|side| side.add_variables(found))
            }
            Self::Run(run) => run.add_variables(found, Self::add_variables),
            Self::Cases(cases) => cases.add_variables(found, Self::add_variables),
            Self::Rounded(rounded) => rounded.inner.add_variables(found),
        }
    }
}

impl DoubleComparison {
    fn holds(&self, values: &[i64], findings: &Findings) -> Checked<bool> {
        let left = self.sides[0].real(values, findings)?;
        let right = self.sides[1].real(values, findings)?;
        findings.rely_on(&left);
        findings.rely_on(&right);
        let exact = self.comparison.holds(left.exact.cmp(&right.exact));
        let float = self.comparison.holds_of_floats(left.float, right.float);
        if exact != float {
            findings.add_difference(self.span, || Difference {
                exact: exact.to_string(),
                float: float.to_string(),
                state: bindings(&self.sides, values),
                span: self.span,
            });
        }
        Ok(exact)
    }
}

impl RoundedDouble {
    fn value(&self, values: &[i64], findings: &Findings) -> Checked<i64> {
        let inner = self.inner.real(values, findings)?;
        // The floor and the ceiling of an irrational number need not depend on how it was rounded.
        let stand_in =
            if self.rounding == Rounding::Nearest { None } else { inner.between_same_integers() };
        if stand_in.is_none() {
            findings.rely_on(&inner);
        }
        let exact = self.rounding.apply(stand_in.as_ref().unwrap_or(&inner.exact), self.span)?;
        let float = self.rounding.apply_to_float(inner.float);
        if exact as f64 != float {
            findings.add_difference(self.span, || Difference {
                exact: exact.to_string(),
                // Adding 0 turns -0 into 0.
                float: (float + 0.0).to_string(),
                state: bindings([&self.inner], values),
                span: self.span,
            });
        }
        Ok(exact)
    }
}

/// The variables that the terms read, with their values.
fn bindings<'t>(terms: impl IntoIterator<Item = &'t Double>, values: &[i64]) -> Vec<Binding> {
    Double::variables(terms)
        .into_iter()
        .map(|variable| Binding { variable, value: values[variable] })
        .collect()
}

impl Double {
    /// Its value as a probability or a reward.
    pub fn value(&self, values: &[i64], findings: &Findings) -> Checked<Number> {
        let real = self.real(values, findings)?;
        findings.rely_on(&real);
        Ok(real.exact)
    }

    /// Its value as part of a larger expression.
    pub fn real(&self, values: &[i64], findings: &Findings) -> Checked<Real> {
        match self {
            Self::Constant(value) => Ok(Real::clone(value)),
            Self::Of(whole) => Ok(whole.value(values, findings)?.into()),
            Self::Run(run) => {
                let mut left = run.first.real(values, findings)?;
                for (operator, right) in &run.rest {
                    left = left.apply(*operator, &right.real(values, findings)?, run.span)?;
                }
                Ok(left)
            }
            Self::Cases(cases) => cases.pick(values, findings)?.real(values, findings),
        }
    }

    /// The variables that any of the terms reads, in increasing order.
    pub fn variables<'t>(terms: impl IntoIterator<Item = &'t Self>) -> Vec<usize> {
        distinct(|found| terms.into_iter().for_each(|term| term.add_variables(found)))
    }

    fn add_variables(&self, found: &mut Vec<usize>) {
        match self {
            Self::Constant(_) => {}
            Self::Of(whole) => whole.add_variables(found),
            Self::Run(run) => run.add_variables(found, Self::add_variables),
            Self::Cases(cases) => cases.add_variables(found, Self::add_variables),
        }
    }
}

impl<T> Run<T> {
    pub fn operands(&self) -> impl Iterator<Item = &T> {
        [&self.first].into_iter().chain(self.rest.iter().map(|(_, operand)| operand))
    }

    fn add_variables(&self, found: &mut Vec<usize>, add: fn(&T, &mut Vec<usize>)) {
        self.operands().for_each(|operand| add(operand, found));
    }
}

impl<T> Cases<T> {
    fn add_variables(&self, found: &mut Vec<usize>, add: fn(&T, &mut Vec<usize>)) {
        for (condition, term) in &self.cases {
            condition.add_variables(found);
            add(term, found);
        }
        add(&self.otherwise, found);
    }
}

fn distinct(fill: impl FnOnce(&mut Vec<usize>)) -> Vec<usize> {
    let mut found = Vec::new();
    fill(&mut found);
    found.sort();
    found.dedup();
    found
}
