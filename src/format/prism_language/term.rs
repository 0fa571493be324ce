//! Terms, which are compiled expressions: they are typed, and have no names left in them.
//!
//! A term is evaluated on a state's `values`, which hold one integer for each variable. Doing so
//! may add to the `findings` on floating point. This is the innermost loop of the exploration.

use std::cmp::Ordering;

use super::arithmetic::{Operator, Rounding};
use super::error::{ModelError, ModelResult, SourceSpan};
use super::findings::{Binding, FloatDifference, FloatFindings};
use super::real::Real;
use crate::game::Number;

/// A term whose value is an integer, or a truth value as 0 or 1.
#[derive(Clone, Debug)]
pub enum IntTerm {
    Constant(i64),
    /// The variable with this index.
    Variable(usize),
    /// Whether `low <= variable <= high`, which is what most guards ask.
    InRange {
        variable: usize,
        low: i64,
        high: i64,
    },
    Not(Box<IntTerm>),
    All(Vec<IntTerm>),
    Any(Vec<IntTerm>),
    Compare(Relation, Box<[IntTerm; 2]>),
    CompareDoubles(Box<DoubleComparison>),
    Chain(Box<OperatorChain<IntTerm>>),
    Conditional(Box<Conditional<IntTerm>>),
    Rounded(Box<RoundedDouble>),
    /// A constant that has no value. That is an error only where the value is needed.
    Undefined(ModelError),
}

/// A term whose value PRISM holds in a double. Here the value is exact.
#[derive(Clone, Debug)]
pub enum DoubleTerm {
    Constant(Box<Real>),
    FromInt(IntTerm),
    Chain(Box<OperatorChain<DoubleTerm>>),
    Conditional(Box<Conditional<DoubleTerm>>),
}

#[derive(Clone, Debug)]
pub struct DoubleComparison {
    pub relation: Relation,
    pub sides: [DoubleTerm; 2],
    pub span: SourceSpan,
}

/// A call of `floor`, `ceil` or `round`.
#[derive(Clone, Debug)]
pub struct RoundedDouble {
    pub rounding: Rounding,
    pub inner: DoubleTerm,
    pub span: SourceSpan,
}

/// Arithmetic operators, which apply from the left.
#[derive(Clone, Debug)]
pub struct OperatorChain<T> {
    pub first: T,
    pub rest: Vec<Operation<T>>,
    pub span: SourceSpan,
}

/// An operator, with the operand on its right.
#[derive(Clone, Debug)]
pub struct Operation<T> {
    pub operator: Operator,
    pub operand: T,
}

/// The value of the first case whose condition holds, or else `otherwise`.
#[derive(Clone, Debug)]
pub struct Conditional<T> {
    pub cases: Vec<ConditionalCase<T>>,
    pub otherwise: T,
}

#[derive(Clone, Debug)]
pub struct ConditionalCase<T> {
    pub condition: IntTerm,
    pub value: T,
}

/// A comparison operator. From the lowest, the bits of its discriminant say whether it holds when
/// the left side is less, equal and greater. So [`Relation::holds`] needs no branch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less = 0b001,
    Equal = 0b010,
    LessOrEqual = 0b011,
    Greater = 0b100,
    NotEqual = 0b101,
    GreaterOrEqual = 0b110,
}

impl Relation {
    fn holds(self, order: Ordering) -> bool {
        let bit = order as i8 + 1;
        (self as u8 >> bit) & 1 == 1
    }

    /// If either float is not a number, only `!=` holds.
    fn holds_of_floats(self, left: f64, right: f64) -> bool {
        match left.partial_cmp(&right) {
            Some(order) => self.holds(order),
            None => self == Self::NotEqual,
        }
    }
}

impl IntTerm {
    pub fn from_bool(value: bool) -> Self {
        Self::Constant(value.into())
    }

    /// The value of a term that is a constant.
    pub fn as_constant(&self) -> Option<i64> {
        if let Self::Constant(value) = self { Some(*value) } else { None }
    }

    pub fn is_constant(&self) -> bool {
        matches!(self, Self::Constant(_))
    }

    #[inline]
    pub fn holds(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<bool> {
        Ok(self.value(values, findings)? != 0)
    }

    /// The leaves are evaluated inline, which saves most calls.
    #[inline]
    pub fn value(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<i64> {
        match *self {
            Self::Constant(value) => Ok(value),
            Self::Variable(variable) => Ok(values[variable]),
            Self::InRange { variable, low, high } => {
                Ok((low..=high).contains(&values[variable]).into())
            }
            _ => self.composite_value(values, findings),
        }
    }

    fn composite_value(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<i64> {
        Ok(match self {
            Self::Constant(_) | Self::Variable(_) | Self::InRange { .. } => {
                self.value(values, findings)?
            }
            Self::Not(inner) => 1 - inner.value(values, findings)?,
            Self::All(parts) | Self::Any(parts) => {
                // One false part decides a conjunction, and one true part a disjunction.
                let decisive = i64::from(matches!(self, Self::Any(_)));
                for part in parts {
                    if part.value(values, findings)? == decisive {
                        return Ok(decisive);
                    }
                }
                1 - decisive
            }
            Self::Compare(relation, sides) => {
                let left = sides[0].value(values, findings)?;
                let right = sides[1].value(values, findings)?;
                relation.holds(left.cmp(&right)).into()
            }
            Self::CompareDoubles(comparison) => comparison.holds(values, findings)?.into(),
            Self::Chain(chain) => {
                let mut left = chain.first.value(values, findings)?;
                for Operation { operator, operand } in &chain.rest {
                    let right = operand.value(values, findings)?;
                    left = operator.on_integers(left, right, chain.span)?;
                }
                left
            }
            Self::Conditional(conditional) => {
                conditional.select(values, findings)?.value(values, findings)?
            }
            Self::Rounded(rounded) => rounded.value(values, findings)?,
            Self::Undefined(error) => return Err(error.clone()),
        })
    }

    /// The parts that must all hold for the term to hold.
    pub fn into_conjuncts(self) -> Vec<Self> {
        match self {
            Self::All(parts) => parts,
            other => vec![other],
        }
    }

    /// The variables that the term reads, in increasing order.
    pub fn variables(&self) -> Vec<usize> {
        let mut found = Vec::new();
        self.add_variables(&mut found);
        sorted_and_distinct(found)
    }

    fn add_variables(&self, found: &mut Vec<usize>) {
        match self {
            Self::Constant(_) | Self::Undefined(_) => {}
            Self::Variable(variable) | Self::InRange { variable, .. } => found.push(*variable),
            Self::Not(inner) => inner.add_variables(found),
            Self::All(parts) | Self::Any(parts) => {
                for part in parts {
                    part.add_variables(found);
                }
            }
            Self::Compare(_, sides) => {
                sides[0].add_variables(found);
                sides[1].add_variables(found);
            }
            Self::CompareDoubles(comparison) => {
                comparison.sides[0].add_variables(found);
                comparison.sides[1].add_variables(found);
            }
            Self::Chain(chain) => chain.add_variables(found, Self::add_variables),
            Self::Conditional(conditional) => conditional.add_variables(found, Self::add_variables),
            Self::Rounded(rounded) => rounded.inner.add_variables(found),
        }
    }
}

impl DoubleTerm {
    pub fn constant(value: impl Into<Real>) -> Self {
        Self::Constant(Box::new(value.into()))
    }

    pub fn is_constant(&self) -> bool {
        matches!(self, Self::Constant(_))
    }

    /// The term's value as a probability or a reward, which the model then relies on.
    pub fn value(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<Number> {
        let real = self.real(values, findings)?;
        findings.rely_on(&real);
        Ok(real.exact)
    }

    /// The term's value as part of a larger expression.
    pub fn real(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<Real> {
        match self {
            Self::Constant(value) => Ok(Real::clone(value)),
            Self::FromInt(integer) => Ok(integer.value(values, findings)?.into()),
            Self::Chain(chain) => {
                let mut left = chain.first.real(values, findings)?;
                for Operation { operator, operand } in &chain.rest {
                    let right = operand.real(values, findings)?;
                    left = left.apply(*operator, &right, chain.span)?;
                }
                Ok(left)
            }
            Self::Conditional(conditional) => {
                conditional.select(values, findings)?.real(values, findings)
            }
        }
    }

    /// The variables that any of the `terms` reads, in increasing order.
    pub fn variables<'t>(terms: impl IntoIterator<Item = &'t Self>) -> Vec<usize> {
        let mut found = Vec::new();
        for term in terms {
            term.add_variables(&mut found);
        }
        sorted_and_distinct(found)
    }

    fn add_variables(&self, found: &mut Vec<usize>) {
        match self {
            Self::Constant(_) => {}
            Self::FromInt(integer) => integer.add_variables(found),
            Self::Chain(chain) => chain.add_variables(found, Self::add_variables),
            Self::Conditional(conditional) => conditional.add_variables(found, Self::add_variables),
        }
    }
}

impl DoubleComparison {
    fn holds(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<bool> {
        let left = self.sides[0].real(values, findings)?;
        let right = self.sides[1].real(values, findings)?;
        findings.rely_on(&left);
        findings.rely_on(&right);

        let exact = self.relation.holds(left.exact.cmp(&right.exact));
        let float = self.relation.holds_of_floats(left.float, right.float);
        if exact != float {
            findings.add_difference(self.span, || FloatDifference {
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
    fn value(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<i64> {
        let inner = self.inner.real(values, findings)?;

        // The floor and the ceiling of an irrational number need not depend on how it was rounded.
        let substitute = match self.rounding {
            Rounding::Down | Rounding::Up => inner.with_true_floor_and_ceiling(),
            Rounding::Nearest => None,
        };
        if substitute.is_none() {
            findings.rely_on(&inner);
        }

        let exact = self.rounding.apply(substitute.as_ref().unwrap_or(&inner.exact), self.span)?;
        let float = self.rounding.apply_to_float(inner.float);
        if exact as f64 != float {
            findings.add_difference(self.span, || FloatDifference {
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

impl<T> OperatorChain<T> {
    pub fn operands(&self) -> impl Iterator<Item = &T> {
        std::iter::once(&self.first).chain(self.rest.iter().map(|operation| &operation.operand))
    }

    fn add_variables(&self, found: &mut Vec<usize>, add: fn(&T, &mut Vec<usize>)) {
        for operand in self.operands() {
            add(operand, found);
        }
    }
}

impl<T> Conditional<T> {
    /// The term that gives the conditional's value in this state.
    fn select(&self, values: &[i64], findings: &FloatFindings) -> ModelResult<&T> {
        for case in &self.cases {
            if case.condition.holds(values, findings)? {
                return Ok(&case.value);
            }
        }
        Ok(&self.otherwise)
    }

    fn add_variables(&self, found: &mut Vec<usize>, add: fn(&T, &mut Vec<usize>)) {
        for case in &self.cases {
            case.condition.add_variables(found);
            add(&case.value, found);
        }
        add(&self.otherwise, found);
    }
}

/// The variables that the `terms` read, with their `values`.
fn bindings<'t>(terms: impl IntoIterator<Item = &'t DoubleTerm>, values: &[i64]) -> Vec<Binding> {
    let variables = DoubleTerm::variables(terms);
    variables.into_iter().map(|variable| Binding { variable, value: values[variable] }).collect()
}

fn sorted_and_distinct(mut variables: Vec<usize>) -> Vec<usize> {
    variables.sort();
    variables.dedup();
    variables
}
