//! Builds terms from their operands: checks the operands' types, and folds constants, which means
//! evaluating at once whatever depends on no variable.

use super::arithmetic::{Operator, Rounding};
use super::error::{ModelError, ModelResult, SourceSpan};
use super::findings::FloatFindings;
use super::syntax::ValueType;
use super::term::{
    Conditional, ConditionalCase, DoubleComparison, DoubleTerm, IntTerm, Operation, OperatorChain,
    Relation, RoundedDouble,
};
use crate::format::diagnostic::excerpt;

const BOOL_TO_NUMBER_FIX: &str = "turn it into a number, as in (b ? 1 : 0)";

/// A term of any type.
#[derive(Clone, Debug)]
pub enum TypedTerm {
    Bool(IntTerm),
    Int(IntTerm),
    Double(DoubleTerm),
}

impl TypedTerm {
    /// The variables that the term reads, in increasing order.
    pub fn variables(&self) -> Vec<usize> {
        match self {
            Self::Bool(term) | Self::Int(term) => term.variables(),
            Self::Double(term) => DoubleTerm::variables([term]),
        }
    }

    /// Replaces a term that reads no variable by its value, or by the error that evaluating gives.
    pub fn evaluated(self, findings: &FloatFindings) -> Self {
        let evaluate = |term: IntTerm| match term.value(&[], findings) {
            Ok(value) => IntTerm::Constant(value),
            Err(error) => IntTerm::Undefined(error),
        };
        match self {
            Self::Bool(term) => Self::Bool(evaluate(term)),
            Self::Int(term) => Self::Int(evaluate(term)),
            Self::Double(term) => Self::Double(match term.real(&[], findings) {
                Ok(value) => DoubleTerm::constant(value),
                Err(error) => DoubleTerm::FromInt(IntTerm::Undefined(error)),
            }),
        }
    }
}

/// A term with the span of its expression, at which a wrong type is reported.
pub struct Operand {
    pub term: TypedTerm,
    pub span: SourceSpan,
}

impl Operand {
    fn value_type(&self) -> ValueType {
        match self.term {
            TypedTerm::Bool(_) => ValueType::Bool,
            TypedTerm::Int(_) => ValueType::Int,
            TypedTerm::Double(_) => ValueType::Double,
        }
    }

    fn is_double(&self) -> bool {
        self.value_type() == ValueType::Double
    }

    fn wrong_type(&self, wanted: &str, fix: &str) -> ModelError {
        let found = self.value_type().description();
        self.span.error(format!("this is {found}, where {wanted} is needed"), fix)
    }

    pub fn into_bool(self) -> ModelResult<IntTerm> {
        match self.term {
            TypedTerm::Bool(term) => Ok(term),
            TypedTerm::Int(_) | TypedTerm::Double(_) => {
                Err(self.wrong_type("a truth value", "compare it with something, as in x>0"))
            }
        }
    }

    pub fn into_int(self) -> ModelResult<IntTerm> {
        let fix = match self.term {
            TypedTerm::Int(term) => return Ok(term),
            TypedTerm::Double(_) => "round it with floor, ceil or round (/ always gives a double)",
            TypedTerm::Bool(_) => BOOL_TO_NUMBER_FIX,
        };
        Err(self.wrong_type("an integer", fix))
    }

    /// An integer is converted to a double.
    pub fn into_double(self) -> ModelResult<DoubleTerm> {
        match self.term {
            TypedTerm::Double(term) => Ok(term),
            TypedTerm::Int(IntTerm::Constant(value)) => Ok(DoubleTerm::constant(value)),
            TypedTerm::Int(term) => Ok(DoubleTerm::FromInt(term)),
            TypedTerm::Bool(_) => Err(self.wrong_type("a number", BOOL_TO_NUMBER_FIX)),
        }
    }

    pub fn into_type(self, wanted: ValueType) -> ModelResult<TypedTerm> {
        match wanted {
            ValueType::Bool => self.into_bool().map(TypedTerm::Bool),
            ValueType::Int => self.into_int().map(TypedTerm::Int),
            ValueType::Double => self.into_double().map(TypedTerm::Double),
        }
    }
}

/// Replaces a term by its value if its operands are constants. If evaluating fails, the term stays
/// as it is, since no state may ever need its value.
fn fold(term: IntTerm, has_constant_operands: bool, findings: &FloatFindings) -> IntTerm {
    if has_constant_operands && let Ok(value) = term.value(&[], findings) {
        return IntTerm::Constant(value);
    }
    term
}

pub fn not(term: IntTerm) -> IntTerm {
    match term {
        IntTerm::Constant(value) => IntTerm::Constant(1 - value),
        IntTerm::Not(inner) => *inner,
        other => IntTerm::Not(Box::new(other)),
    }
}

/// The conjunction of `parts`. Conjunctions among them are flattened.
pub fn all(parts: Vec<IntTerm>) -> IntTerm {
    let conjuncts = parts.into_iter().flat_map(IntTerm::into_conjuncts).collect();
    junction(conjuncts, false, IntTerm::All)
}

/// The disjunction of `parts`.
pub fn any(parts: Vec<IntTerm>) -> IntTerm {
    junction(parts, true, IntTerm::Any)
}

/// Builds a conjunction or a disjunction with `join`, without its constant parts. One part with the
/// value `decisive` gives that value to the whole.
fn junction(mut parts: Vec<IntTerm>, decisive: bool, join: fn(Vec<IntTerm>) -> IntTerm) -> IntTerm {
    if parts.iter().any(|part| part.as_constant() == Some(decisive.into())) {
        return IntTerm::from_bool(decisive);
    }
    parts.retain(|part| !part.is_constant());
    match parts.len() {
        0 => IntTerm::from_bool(!decisive),
        1 => parts.remove(0),
        _ => join(parts),
    }
}

/// Builds `left symbol right`, where `symbol` is `=>`, `<=>` or a comparison.
pub fn relation(
    left: Operand,
    symbol: &str,
    right: Operand,
    span: SourceSpan,
    findings: &FloatFindings,
) -> ModelResult<IntTerm> {
    let relation = match symbol {
        "=>" => return Ok(any(vec![not(left.into_bool()?), right.into_bool()?])),
        "=" | "<=>" => Relation::Equal,
        "!=" => Relation::NotEqual,
        "<" => Relation::Less,
        "<=" => Relation::LessOrEqual,
        ">" => Relation::Greater,
        ">=" => Relation::GreaterOrEqual,
        _ => unreachable!("the parser gives no other symbol this precedence"),
    };

    let is_equality = matches!(relation, Relation::Equal | Relation::NotEqual);
    if symbol == "<=>" || (is_equality && left.value_type() == ValueType::Bool) {
        return Ok(compare_ints(relation, [left.into_bool()?, right.into_bool()?], findings));
    }
    if left.value_type() == ValueType::Int && right.value_type() == ValueType::Int {
        return Ok(compare_ints(relation, [left.into_int()?, right.into_int()?], findings));
    }

    let sides = [left.into_double()?, right.into_double()?];
    let is_constant = sides.iter().all(DoubleTerm::is_constant);
    let term = IntTerm::CompareDoubles(Box::new(DoubleComparison { relation, sides, span }));
    Ok(fold(term, is_constant, findings))
}

fn compare_ints(relation: Relation, sides: [IntTerm; 2], findings: &FloatFindings) -> IntTerm {
    if let [IntTerm::Variable(variable), IntTerm::Constant(bound)] = sides {
        return compare_with_bound(variable, relation, bound);
    }
    let is_constant = sides.iter().all(IntTerm::is_constant);
    fold(IntTerm::Compare(relation, Box::new(sides)), is_constant, findings)
}

/// Writes the comparison of a variable with a constant as a range, which is faster to test.
fn compare_with_bound(variable: usize, relation: Relation, bound: i64) -> IntTerm {
    let in_range = |low, high| IntTerm::InRange { variable, low, high };
    // A variable has 32 bits, so a bound that saturates is beyond its values either way.
    match relation {
        Relation::Equal => in_range(bound, bound),
        Relation::NotEqual => not(in_range(bound, bound)),
        Relation::Less => in_range(i64::MIN, bound.saturating_sub(1)),
        Relation::LessOrEqual => in_range(i64::MIN, bound),
        Relation::Greater => in_range(bound.saturating_add(1), i64::MAX),
        Relation::GreaterOrEqual => in_range(bound, i64::MAX),
    }
}

/// Builds a chain of arithmetic, on doubles if its operators or operands need them, and otherwise
/// on integers.
pub fn arithmetic(
    chain: OperatorChain<Operand>,
    findings: &FloatFindings,
) -> ModelResult<TypedTerm> {
    let uses = |operator| chain.rest.iter().any(|operation| operation.operator == operator);
    // `mod` takes only integers, so there a double is an error.
    let needs_doubles = uses(Operator::Divide)
        || uses(Operator::Logarithm)
        || (chain.operands().any(Operand::is_double) && !uses(Operator::Modulo));

    if !needs_doubles {
        let chain = convert_chain(chain, Operand::into_int)?;
        let is_constant = chain.operands().all(IntTerm::is_constant);
        return Ok(TypedTerm::Int(fold(IntTerm::Chain(chain), is_constant, findings)));
    }

    let chain = convert_chain(chain, Operand::into_double)?;
    let is_constant = chain.operands().all(DoubleTerm::is_constant);
    let term = DoubleTerm::Chain(chain);
    if is_constant && let Ok(value) = term.real(&[], findings) {
        return Ok(TypedTerm::Double(DoubleTerm::constant(value)));
    }
    Ok(TypedTerm::Double(term))
}

/// Gives every operand of a chain one type, with `convert`.
fn convert_chain<T>(
    chain: OperatorChain<Operand>,
    convert: fn(Operand) -> ModelResult<T>,
) -> ModelResult<Box<OperatorChain<T>>> {
    let first = convert(chain.first)?;
    let mut rest = Vec::with_capacity(chain.rest.len());
    for Operation { operator, operand } in chain.rest {
        rest.push(Operation { operator, operand: convert(operand)? });
    }
    Ok(Box::new(OperatorChain { first, rest, span: chain.span }))
}

/// Builds a call of a built-in function, whose arguments are `first` and then the `rest`.
pub fn call(
    function: &str,
    first: Operand,
    rest: Vec<Operand>,
    span: SourceSpan,
    findings: &FloatFindings,
) -> ModelResult<TypedTerm> {
    let wrong_count =
        |wanted| span.error(format!("{function} takes {wanted}"), "count its arguments");
    let operator = match function {
        "floor" | "ceil" | "round" if !rest.is_empty() => return Err(wrong_count("one number")),
        "floor" => return rounded(Rounding::Down, first, span, findings),
        "ceil" => return rounded(Rounding::Up, first, span, findings),
        "round" => return rounded(Rounding::Nearest, first, span, findings),
        "pow" | "mod" | "log" if rest.len() != 1 => return Err(wrong_count("two numbers")),
        "pow" => Operator::Power,
        "mod" => Operator::Modulo,
        "log" => Operator::Logarithm,
        "min" => Operator::Min,
        "max" => Operator::Max,
        _ => {
            let fix = "the functions are min, max, floor, ceil, round, pow, mod and log";
            return Err(span.error(format!("there is no function {}", excerpt(function)), fix));
        }
    };
    let rest = rest.into_iter().map(|operand| Operation { operator, operand }).collect();
    arithmetic(OperatorChain { first, rest, span }, findings)
}

fn rounded(
    rounding: Rounding,
    inner: Operand,
    span: SourceSpan,
    findings: &FloatFindings,
) -> ModelResult<TypedTerm> {
    if inner.value_type() == ValueType::Int {
        return Ok(inner.term);
    }
    let inner = inner.into_double()?;
    let is_constant = inner.is_constant();
    let term = IntTerm::Rounded(Box::new(RoundedDouble { rounding, inner, span }));
    Ok(TypedTerm::Int(fold(term, is_constant, findings)))
}

/// Builds a conditional, which is a double if any of its values is one.
pub fn conditional(untyped: Conditional<Operand>) -> ModelResult<TypedTerm> {
    let has_double = untyped.cases.iter().any(|case| case.value.is_double());
    Ok(match untyped.otherwise.value_type() {
        ValueType::Bool => {
            TypedTerm::Bool(convert_conditional(untyped, Operand::into_bool, IntTerm::Conditional)?)
        }
        ValueType::Int if !has_double => {
            TypedTerm::Int(convert_conditional(untyped, Operand::into_int, IntTerm::Conditional)?)
        }
        ValueType::Int | ValueType::Double => {
            let term = convert_conditional(untyped, Operand::into_double, DoubleTerm::Conditional)?;
            TypedTerm::Double(term)
        }
    })
}

/// Gives every value of a conditional one type, with `convert`, and removes the cases whose
/// conditions are constant. If any cases are left, `wrap` makes a term of them.
fn convert_conditional<T>(
    untyped: Conditional<Operand>,
    convert: fn(Operand) -> ModelResult<T>,
    wrap: fn(Box<Conditional<T>>) -> T,
) -> ModelResult<T> {
    let mut otherwise = convert(untyped.otherwise)?;
    let mut cases = Vec::new();
    for ConditionalCase { condition, value } in untyped.cases.into_iter().rev() {
        let value = convert(value)?;
        match condition.as_constant() {
            None => cases.push(ConditionalCase { condition, value }),
            Some(0) => {}
            // This case always applies, so those after it never do.
            Some(_) => {
                cases.clear();
                otherwise = value;
            }
        }
    }

    if cases.is_empty() {
        return Ok(otherwise);
    }
    cases.reverse();
    Ok(wrap(Box::new(Conditional { cases, otherwise })))
}
