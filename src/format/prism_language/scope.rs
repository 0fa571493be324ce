//! What the names mean, and the compiling of expressions under them.

use rustc_hash::FxHashMap;

use super::arithmetic::{Operator, Rounding};
use super::error::{Checked, Fault, Origin, Span};
use super::expression::{Expression, FLATTEN, Form, Level};
use super::findings::{Binding, Findings, Texts};
use super::lexer::Token;
use super::parser::Type;
use super::term::{Double, Whole};
use super::typed::{self, Term, Typed};
use crate::format::diagnostic::{closest, excerpt};
use crate::format::model_game::unknown_label;
use crate::game::{Limit, Number};

#[derive(Clone)]
pub enum Meaning<'a> {
    /// With its place among a state's values.
    Variable(usize, Type),
    Formula(&'a Expression<'a>),
    /// A constant that has not been worked out yet.
    Definition(&'a Expression<'a>, Type),
    Constant(Term),
}

pub type Renaming<'a> = FxHashMap<&'a str, &'a str>;

pub struct Scope<'a> {
    /// Compiling evaluates whatever depends on no variable, and so adds to them.
    pub findings: &'a Findings,
    meanings: FxHashMap<&'a str, Meaning<'a>>,
    /// A property reads them as further variables, from `first_label` on.
    pub labels: Vec<&'a str>,
    pub first_label: usize,
    /// The model itself reads a label as its definition.
    pub definitions_of_labels: FxHashMap<&'a str, &'a Expression<'a>>,
    /// That of the module being compiled.
    pub renaming: Renaming<'a>,
    /// The definitions being compiled, by where they stand.
    open: Vec<Span>,
    depth: usize,
    terms: usize,
}

impl<'a> Scope<'a> {
    pub fn new(findings: &'a Findings) -> Self {
        Self {
            findings,
            meanings: FxHashMap::default(),
            labels: Vec::new(),
            first_label: 0,
            definitions_of_labels: FxHashMap::default(),
            renaming: Renaming::default(),
            open: Vec::new(),
            depth: 0,
            terms: 0,
        }
    }

    /// The notes on all that has been found so far.
    pub fn arithmetic_notes(&self, texts: Texts<'_>) -> Vec<String> {
        self.findings.notes(texts, |bindings| self.describe(bindings))
    }

    /// As in `x=0, done=false`. Labels, which a property reads as variables, are left out.
    fn describe(&self, bindings: &[Binding]) -> String {
        let mut variables = FxHashMap::default();
        for (name, meaning) in &self.meanings {
            if let Meaning::Variable(variable, of_type) = meaning {
                variables.insert(*variable, (name, of_type));
            }
        }
        let mut described = Vec::new();
        for Binding { variable, value } in bindings {
            match variables.get(variable) {
                Some((name, Type::Bool)) => described.push(format!("{name}={}", *value != 0)),
                Some((name, _)) => described.push(format!("{name}={value}")),
                None => {}
            }
        }
        described.join(", ")
    }

    pub fn declare(&mut self, name: &'a str, span: Span, meaning: Meaning<'a>) -> Checked<()> {
        match self.meanings.insert(name, meaning) {
            None => Ok(()),
            Some(_) => Err(span.fault(
                format!("the name {} is declared twice", excerpt(name)),
                "rename one of them",
            )),
        }
    }

    pub fn is_formula(&self, name: &str) -> bool {
        matches!(self.meanings.get(name), Some(Meaning::Formula(_)))
    }

    pub fn renamed(&self, name: &'a str) -> &'a str {
        self.renaming.get(name).copied().unwrap_or(name)
    }

    pub fn condition(&mut self, expression: &Expression<'a>) -> Checked<Whole> {
        self.compile(expression)?.into_bool()
    }

    pub fn double(&mut self, expression: &Expression<'a>) -> Checked<Double> {
        self.compile(expression)?.into_double()
    }

    /// For a variable of this type.
    pub fn whole(&mut self, expression: &Expression<'a>, of_type: Type) -> Checked<Whole> {
        let typed = self.compile(expression)?;
        if of_type == Type::Bool { typed.into_bool() } else { typed.into_int() }
    }

    /// A bound or an initial value.
    pub fn fixed(&mut self, expression: &Expression<'a>, of_type: Type) -> Checked<i64> {
        let term = self.whole(expression, of_type)?;
        require_no_variables(&term.variables(), expression.span)?;
        term.value(&[], self.findings)
    }

    /// The variable that an update sets.
    pub fn variable(&self, name: Token<'a>) -> Checked<(usize, Type)> {
        let renamed = self.renamed(name.text);
        match self.meanings.get(renamed) {
            Some(&Meaning::Variable(variable, of_type)) => Ok((variable, of_type)),
            Some(_) => Err(name
                .span
                .fault(format!("{} is not a variable", excerpt(renamed)), "update only variables")),
            None => Err(self.unknown(renamed, name.span)),
        }
    }

    pub fn compile(&mut self, expression: &Expression<'a>) -> Checked<Typed> {
        let span = expression.span;
        (self.depth, self.terms) = (self.depth + 1, self.terms + 1);
        let within =
            Limit::ExpressionNesting.check(self.depth).and(Limit::ModelTerms.check(self.terms));
        within.map_err(|limit| span.past(limit, FLATTEN))?;
        let term = self.term(&expression.form, span)?;
        self.depth -= 1;
        Ok(Typed { term, span })
    }

    fn term(&mut self, form: &Form<'a>, span: Span) -> Checked<Term> {
        match form {
            Form::Truth(truth) => Ok(Term::Bool(Whole::Constant((*truth).into()))),
            Form::Integer(integer) => Ok(Term::Int(Whole::Constant(*integer))),
            Form::Decimal(number) => {
                Ok(Term::Double(Double::Constant(Box::new(Number::clone(number).into()))))
            }
            Form::Name(name) => self.name(name, span),
            Form::Label(label) if span.origin == Origin::Property => self.label(label),
            Form::Label(label) => self.label_in_model(label, span),
            Form::Not(inner) => self.condition(inner).map(typed::not).map(Term::Bool),
            Form::Minus(inner) => self.minus(inner, span),
            Form::Run(Level::Sum | Level::Product | Level::Power, first, rest) => {
                self.arithmetic(first, rest, span)
            }
            Form::Run(level @ (Level::And | Level::Or), first, rest) => {
                self.junction(*level, first, rest)
            }
            Form::Run(
                Level::Implies | Level::Iff | Level::Equality | Level::Order,
                first,
                rest,
            ) => self.relations(first, rest, span),
            Form::Cases(cases, otherwise) => self.cases(cases, otherwise),
            Form::Call(function, arguments) => self.call(function, arguments, span),
        }
    }

    /// Formulas are expanded before a module is renamed, so it is their contents that change.
    pub fn name(&mut self, written: &'a str, span: Span) -> Checked<Term> {
        let name = self.renamed(written);
        let (expression, of_type) = match self.meanings.get(name) {
            None => return Err(self.unknown(name, span)),
            Some(&Meaning::Variable(variable, Type::Bool)) => {
                return Ok(Term::Bool(Whole::Variable(variable)));
            }
            Some(&Meaning::Variable(variable, _)) => {
                return Ok(Term::Int(Whole::Variable(variable)));
            }
            Some(Meaning::Constant(term)) => return Ok(term.clone()),
            Some(&Meaning::Formula(expression)) => (expression, None),
            Some(&Meaning::Definition(expression, of_type)) => (expression, Some(of_type)),
        };
        let typed = self.expand(name, expression, span)?;
        of_type.map_or(Ok(()), |_| require_no_variables(&typed.term.variables(), typed.span))?;
        let Some(of_type) = of_type else { return Ok(typed.term) };
        let term = typed.into_type(of_type)?.settled(self.findings);
        self.meanings.insert(name, Meaning::Constant(term.clone()));
        Ok(term)
    }

    fn expand(&mut self, name: &str, definition: &Expression<'a>, span: Span) -> Checked<Typed> {
        if self.open.contains(&definition.span) {
            return Err(span.fault(
                format!("{} is defined in terms of itself", excerpt(name)),
                "break the circle",
            ));
        }
        self.open.push(definition.span);
        let typed = self.compile(definition)?;
        self.open.pop();
        Ok(typed)
    }

    fn unknown(&self, name: &str, span: Span) -> Fault {
        let mut known: Vec<_> = self.meanings.keys().copied().collect();
        known.sort();
        let fix = match closest(name, known) {
            _ if span.origin == Origin::Property && self.labels.contains(&name) => {
                format!(
                    "write the label in double quotes, \"{name}\", which a shell needs single quotes around"
                )
            }
            Some(meant) => format!("write {meant}"),
            None => "declare it, or correct its spelling".into(),
        };
        span.fault(format!("{} is not a variable, a constant or a formula", excerpt(name)), fix)
    }

    /// Unlike a formula, a label means the same in a renamed module.
    fn label_in_model(&mut self, label: &str, span: Span) -> Checked<Term> {
        let Some(&definition) = self.definitions_of_labels.get(label) else {
            let cause = format!("the model defines no label \"{}\"", excerpt(label));
            return Err(span.fault(
                cause,
                "define it, or use a formula here: only a property has the built-in labels",
            ));
        };
        let renaming = std::mem::take(&mut self.renaming);
        let typed = self.expand(label, definition, span);
        self.renaming = renaming;
        typed?.into_type(Type::Bool)
    }

    fn label(&self, label: &str) -> Checked<Term> {
        let place = self.labels.iter().position(|known| *known == label);
        let place = place.ok_or_else(|| unknown_label(label, self.labels.iter().copied()))?;
        Ok(Term::Bool(Whole::Variable(self.first_label + place)))
    }

    fn minus(&mut self, inner: &Expression<'a>, span: Span) -> Checked<Term> {
        let zero = Typed { term: Term::Int(Whole::Constant(0)), span };
        typed::run(zero, vec![(Operator::Subtract, self.compile(inner)?)], span, self.findings)
    }

    fn arithmetic(
        &mut self,
        first: &Expression<'a>,
        rest: &[(&str, Expression<'a>)],
        span: Span,
    ) -> Checked<Term> {
        let (first, mut operands) = (self.compile(first)?, Vec::new());
        for (symbol, operand) in rest {
            let operator = match *symbol {
                "+" => Operator::Add,
                "-" => Operator::Subtract,
                "*" => Operator::Multiply,
                "/" => Operator::Divide,
                _ => Operator::Power,
            };
            operands.push((operator, self.compile(operand)?));
        }
        typed::run(first, operands, span, self.findings)
    }

    fn junction(
        &mut self,
        level: Level,
        first: &Expression<'a>,
        rest: &[(&str, Expression<'a>)],
    ) -> Checked<Term> {
        let mut parts = vec![self.condition(first)?];
        for (_, part) in rest {
            parts.push(self.condition(part)?);
        }
        Ok(Term::Bool(if level == Level::And { typed::all(parts) } else { typed::any(parts) }))
    }

    /// Each operator nests the term so far one level deeper.
    fn relations(
        &mut self,
        first: &Expression<'a>,
        rest: &[(&str, Expression<'a>)],
        span: Span,
    ) -> Checked<Term> {
        self.depth += rest.len() - 1;
        let mut left = self.compile(first)?;
        for (place, (symbol, right)) in rest.iter().enumerate() {
            let right = self.compile(right)?;
            // An operand's span leaves out its brackets.
            let so_far = if place + 1 == rest.len() { span } else { span.to(right.span) };
            let term = match *symbol {
                "=>" => typed::any(vec![typed::not(left.into_bool()?), right.into_bool()?]),
                _ => typed::compare(left, symbol, right, so_far, self.findings)?,
            };
            left = Typed { term: Term::Bool(term), span: so_far };
        }
        self.depth -= rest.len() - 1;
        Ok(left.term)
    }

    fn cases(
        &mut self,
        written: &[(Expression<'a>, Expression<'a>)],
        otherwise: &Expression<'a>,
    ) -> Checked<Term> {
        let mut cases = Vec::new();
        for (condition, term) in written {
            cases.push((self.condition(condition)?, self.compile(term)?));
        }
        typed::cases(cases, self.compile(otherwise)?)
    }

    fn call(
        &mut self,
        function: &'a str,
        arguments: &[Expression<'a>],
        span: Span,
    ) -> Checked<Term> {
        let (first, mut rest) = (self.compile(&arguments[0])?, Vec::new());
        for argument in &arguments[1..] {
            rest.push(self.compile(argument)?);
        }
        apply(self.renamed(function), first, rest, span, self.findings)
    }
}

fn apply(
    function: &str,
    first: Typed,
    rest: Vec<Typed>,
    span: Span,
    findings: &Findings,
) -> Checked<Term> {
    let miscounted =
        |wanted| Err(span.fault(format!("{function} takes {wanted}"), "count its arguments"));
    let operator = match function {
        "floor" | "ceil" | "round" if !rest.is_empty() => return miscounted("one number"),
        "floor" => return typed::rounded(Rounding::Down, first, span, findings).map(Term::Int),
        "ceil" => return typed::rounded(Rounding::Up, first, span, findings).map(Term::Int),
        "round" => return typed::rounded(Rounding::Nearest, first, span, findings).map(Term::Int),
        "pow" | "mod" | "log" if rest.len() != 1 => return miscounted("two numbers"),
        "min" => Operator::Min,
        "max" => Operator::Max,
        "pow" => Operator::Power,
        "mod" => Operator::Modulo,
        "log" => Operator::Logarithm,
        _ => {
            let fix = "the functions are min, max, floor, ceil, round, pow, mod and log";
            return Err(span.fault(format!("there is no function {}", excerpt(function)), fix));
        }
    };
    typed::run(
        first,
        rest.into_iter().map(|argument| (operator, argument)).collect(),
        span,
        findings,
    )
}

fn require_no_variables(variables: &[usize], span: Span) -> Checked<()> {
    if variables.is_empty() {
        return Ok(());
    }
    Err(span.fault(
        "this depends on a variable, and must be constant",
        "use only numbers and constants here",
    ))
}
