//! Puts terms together: checks their types, and works out at once whatever depends on no variable.

use super::arithmetic::{Operator, Rounding};
use super::error::{Checked, Span};
use super::findings::Findings;
use super::parser::Type;
use super::term::{Cases, Comparison, Double, DoubleComparison, RoundedDouble, Run, Whole};

#[derive(Clone, Debug)]
pub enum Term {
    Bool(Whole),
    Int(Whole),
    Double(Double),
}

/// A term, with the place of its expression.
pub struct Typed {
    pub term: Term,
    pub span: Span,
}

impl Type {
    pub fn described(self) -> &'static str {
        match self {
            Self::Bool => "a truth value",
            Self::Int => "an integer",
            Self::Double => "a double",
        }
    }
}

impl Term {
    pub fn variables(&self) -> Vec<usize> {
        match self {
            Self::Bool(term) | Self::Int(term) => term.variables(),
            Self::Double(term) => Double::variables([term]),
        }
    }

    /// For a term with no variables: its value, or else why it has none.
    pub fn settled(self, findings: &Findings) -> Self {
        let whole =
            |term: Whole| term.value(&[], findings).map_or_else(Whole::Fails, Whole::Constant);
        match self {
            Self::Bool(term) => Self::Bool(whole(term)),
            Self::Int(term) => Self::Int(whole(term)),
            Self::Double(term) => Self::Double(match term.real(&[], findings) {
                Ok(value) => Double::Constant(Box::new(value)),
                Err(fault) => Double::Of(Whole::Fails(fault)),
            }),
        }
    }
}

impl Typed {
    fn of_type(&self) -> Type {
        match self.term {
            Term::Bool(_) => Type::Bool,
            Term::Int(_) => Type::Int,
            Term::Double(_) => Type::Double,
        }
    }

    fn mismatch<T>(&self, wanted: &str, fix: &str) -> Checked<T> {
        Err(self.span.fault(
            format!("this is {}, where {wanted} is needed", self.of_type().described()),
            fix,
        ))
    }

    pub fn into_bool(self) -> Checked<Whole> {
        match self.term {
            Term::Bool(term) => Ok(term),
            _ => self.mismatch("a truth value", "compare it with something, as in x>0"),
        }
    }

    pub fn into_int(self) -> Checked<Whole> {
        match self.term {
            Term::Int(term) => Ok(term),
            Term::Double(_) => self.mismatch(
                "an integer",
                "round it with floor, ceil or round (/ always gives a double)",
            ),
            Term::Bool(_) => self.mismatch("an integer", COUNT),
        }
    }

    pub fn into_double(self) -> Checked<Double> {
        match self.term {
            Term::Double(term) => Ok(term),
            Term::Int(Whole::Constant(value)) => Ok(Double::Constant(Box::new(value.into()))),
            Term::Int(term) => Ok(Double::Of(term)),
            Term::Bool(_) => self.mismatch("a number", COUNT),
        }
    }

    pub fn into_type(self, wanted: Type) -> Checked<Term> {
        match wanted {
            Type::Bool => self.into_bool().map(Term::Bool),
            Type::Int => self.into_int().map(Term::Int),
            Type::Double => self.into_double().map(Term::Double),
        }
    }
}

const COUNT: &str = "turn it into a number, as in (b ? 1 : 0)";

fn is_known(term: &Whole) -> bool {
    matches!(term, Whole::Constant(_))
}

fn is_known_double(term: &Double) -> bool {
    matches!(term, Double::Constant(_))
}

/// A term that fails is left as it is, since no state may come to need it.
fn folded(term: Whole, is_constant: bool, findings: &Findings) -> Whole {
    is_constant.then(|| term.value(&[], findings).ok()).flatten().map_or(term, Whole::Constant)
}

pub fn not(term: Whole) -> Whole {
    match term {
        Whole::Constant(value) => Whole::Constant(1 - value),
        Whole::Not(inner) => *inner,
        other => Whole::Not(Box::new(other)),
    }
}

pub fn all(parts: Vec<Whole>) -> Whole {
    let parts = parts.into_iter().flat_map(Whole::into_conjuncts);
    junction(parts.collect(), 0, Whole::All)
}

pub fn any(parts: Vec<Whole>) -> Whole {
    junction(parts, 1, Whole::Any)
}

fn junction(mut parts: Vec<Whole>, decisive: i64, join: fn(Vec<Whole>) -> Whole) -> Whole {
    if parts.iter().any(|part| matches!(part, Whole::Constant(value) if *value == decisive)) {
        return Whole::Constant(decisive);
    }
    parts.retain(|part| !is_known(part));
    if parts.len() > 1 { join(parts) } else { parts.pop().unwrap_or(Whole::Constant(1 - decisive)) }
}

pub fn compare(
    left: Typed,
    symbol: &str,
    right: Typed,
    span: Span,
    findings: &Findings,
) -> Checked<Whole> {
    let comparison = Comparison::of(if symbol == "<=>" { "=" } else { symbol });
    let sides = match (left.of_type(), right.of_type()) {
        (of_type, _)
            if symbol == "<=>" || of_type == Type::Bool && matches!(symbol, "=" | "!=") =>
        {
            [left.into_bool()?, right.into_bool()?]
        }
        (Type::Int, Type::Int) => [left.into_int()?, right.into_int()?],
        _ => {
            let sides = [left.into_double()?, right.into_double()?];
            let is_constant = sides.iter().all(is_known_double);
            let term =
                Whole::CompareDoubles(Box::new(DoubleComparison { comparison, sides, span }));
            return Ok(folded(term, is_constant, findings));
        }
    };
    if let [Whole::Variable(variable), Whole::Constant(bound)] = sides {
        // A variable has 32 bits, so a bound that saturates is beyond its values either way.
        let within = |low, high| Whole::Within(variable, low, high);
        return Ok(match comparison.0 {
            [true, false, true] => not(within(bound, bound)),
            [true, or_equal, _] => within(i64::MIN, bound.saturating_sub((!or_equal).into())),
            [_, or_equal, true] => within(bound.saturating_add((!or_equal).into()), i64::MAX),
            [false, _, false] => within(bound, bound),
        });
    }
    let is_constant = sides.iter().all(is_known);
    Ok(folded(Whole::Compare(comparison, Box::new(sides)), is_constant, findings))
}

pub fn run(
    first: Typed,
    rest: Vec<(Operator, Typed)>,
    span: Span,
    findings: &Findings,
) -> Checked<Term> {
    fn convert<T>(
        first: Typed,
        rest: Vec<(Operator, Typed)>,
        span: Span,
        into: fn(Typed) -> Checked<T>,
    ) -> Checked<Box<Run<T>>> {
        let first = into(first)?;
        let rest = rest
            .into_iter()
            .map(|(operator, operand)| Ok((operator, into(operand)?)))
            .collect::<Checked<_>>()?;
        Ok(Box::new(Run { first, rest, span }))
    }
    let has = |wanted| rest.iter().any(|(operator, _)| *operator == wanted);
    let has_double = first.of_type() == Type::Double
        || rest.iter().any(|(_, operand)| operand.of_type() == Type::Double);
    if has(Operator::Divide) || has(Operator::Logarithm) || has_double && !has(Operator::Modulo) {
        let run = convert(first, rest, span, Typed::into_double)?;
        let is_constant = run.operands().all(is_known_double);
        let term = Double::Run(run);
        let value = is_constant.then(|| term.real(&[], findings).ok()).flatten();
        return Ok(Term::Double(value.map_or(term, |value| Double::Constant(Box::new(value)))));
    }
    let run = convert(first, rest, span, Typed::into_int)?;
    let is_constant = run.operands().all(is_known);
    Ok(Term::Int(folded(Whole::Run(run), is_constant, findings)))
}

pub fn rounded(
    rounding: Rounding,
    inner: Typed,
    span: Span,
    findings: &Findings,
) -> Checked<Whole> {
    if let Term::Int(term) = inner.term {
        return Ok(term);
    }
    let inner = inner.into_double()?;
    let is_constant = is_known_double(&inner);
    Ok(folded(
        Whole::Rounded(Box::new(RoundedDouble { rounding, inner, span })),
        is_constant,
        findings,
    ))
}

pub fn cases(cases: Vec<(Whole, Typed)>, otherwise: Typed) -> Checked<Term> {
    fn convert<T>(
        written: Vec<(Whole, Typed)>,
        otherwise: Typed,
        into: fn(Typed) -> Checked<T>,
        join: fn(Box<Cases<T>>) -> T,
    ) -> Checked<T> {
        let (mut cases, mut otherwise) = (Vec::new(), into(otherwise)?);
        for (condition, term) in written.into_iter().rev() {
            match (condition, into(term)?) {
                (Whole::Constant(0), _) => {}
                (Whole::Constant(_), term) => (cases, otherwise) = (Vec::new(), term),
                case => cases.push(case),
            }
        }
        cases.reverse();
        Ok(if cases.is_empty() { otherwise } else { join(Box::new(Cases { cases, otherwise })) })
    }
    let has_double = cases.iter().any(|(_, term)| term.of_type() == Type::Double);
    match otherwise.of_type() {
        Type::Bool => convert(cases, otherwise, Typed::into_bool, Whole::Cases).map(Term::Bool),
        Type::Int if !has_double => {
            convert(cases, otherwise, Typed::into_int, Whole::Cases).map(Term::Int)
        }
        Type::Int | Type::Double => {
            convert(cases, otherwise, Typed::into_double, Double::Cases).map(Term::Double)
        }
    }
}
