//! Records what each name means, and compiles expressions into terms by resolving their names.
//!
//! A name may be used before its declaration. So all names are declared first, and the definition
//! of a constant or a formula is compiled when the name is used.

use rustc_hash::FxHashMap;

use super::arithmetic::Operator;
use super::error::{ModelError, ModelResult, SourceSpan, SourceText, SourceTexts};
use super::expression::{
    CaseSyntax, ChainLink, Expression, ExpressionKind, FLATTEN_FIX, Precedence,
};
use super::findings::{Binding, FloatFindings};
use super::lexer::PrismToken;
use super::syntax::ValueType;
use super::term::{Conditional, ConditionalCase, DoubleTerm, IntTerm, Operation, OperatorChain};
use super::typed::{self, Operand, TypedTerm};
use crate::format::diagnostic::{closest, excerpt};
use crate::game::{Limit, Number};

/// What a name stands for.
pub enum NameMeaning<'a> {
    Variable(VariableRef),
    Formula(&'a Expression<'a>),
    /// A constant whose definition has not been evaluated yet.
    PendingConstant(&'a Expression<'a>, ValueType),
    Constant(TypedTerm),
}

#[derive(Clone, Copy)]
pub struct VariableRef {
    /// The variable's index among a state's values.
    pub index: usize,
    pub value_type: ValueType,
}

impl VariableRef {
    fn term(self) -> TypedTerm {
        let term = IntTerm::Variable(self.index);
        if self.value_type == ValueType::Bool {
            TypedTerm::Bool(term)
        } else {
            TypedTerm::Int(term)
        }
    }
}

/// Maps the names that are written in a module to their names in a renamed copy.
pub type Renaming<'a> = FxHashMap<&'a str, &'a str>;

pub struct NameScope<'a> {
    /// Compiling evaluates whatever depends on no variable, and so may add to the findings.
    findings: &'a FloatFindings,
    meanings: FxHashMap<&'a str, NameMeaning<'a>>,
    /// The labels that a property may use. A property reads them as further variables, whose
    /// indices start at `first_label`.
    labels: Vec<&'a str>,
    first_label: usize,
    /// The model's own labels. Within the model, a label is replaced by its definition.
    pub label_definitions: FxHashMap<&'a str, &'a Expression<'a>>,
    /// The renaming of the module that is being compiled.
    pub renaming: Renaming<'a>,
    /// The spans of the definitions that are being expanded, to detect a circular one.
    expanding: Vec<SourceSpan>,
    /// How deeply the current expression is nested, counting the definitions that it expands.
    depth: usize,
    /// How many terms have been compiled in all.
    term_count: usize,
}

impl<'a> NameScope<'a> {
    pub fn new(findings: &'a FloatFindings) -> Self {
        Self {
            findings,
            meanings: FxHashMap::default(),
            labels: Vec::new(),
            first_label: 0,
            label_definitions: FxHashMap::default(),
            renaming: Renaming::default(),
            expanding: Vec::new(),
            depth: 0,
            term_count: 0,
        }
    }

    pub fn declare(
        &mut self,
        name: &'a str,
        span: SourceSpan,
        meaning: NameMeaning<'a>,
    ) -> ModelResult<()> {
        if self.meanings.insert(name, meaning).is_some() {
            let cause = format!("the name {} is declared twice", excerpt(name));
            return Err(span.error(cause, "rename one of them"));
        }
        Ok(())
    }

    /// Declares the labels that a property may use, in a model with `variable_count` variables.
    pub fn declare_labels(&mut self, labels: Vec<&'a str>, variable_count: usize) {
        self.labels = labels;
        self.first_label = variable_count;
    }

    /// The labels that a property may use.
    pub fn labels(&self) -> &[&'a str] {
        &self.labels
    }

    /// The term by which a property reads a label, if there is such a label.
    pub fn label_term(&self, label: &str) -> Option<IntTerm> {
        let index = self.labels.iter().position(|known| *known == label)?;
        Some(IntTerm::Variable(self.first_label + index))
    }

    pub fn is_formula(&self, name: &str) -> bool {
        matches!(self.meanings.get(name), Some(NameMeaning::Formula(_)))
    }

    /// What `name` is called in the module that is being compiled.
    pub fn renamed(&self, name: &'a str) -> &'a str {
        self.renaming.get(name).copied().unwrap_or(name)
    }

    /// The variable that an assignment to `name` sets.
    pub fn assigned_variable(&self, name: PrismToken<'a>) -> ModelResult<VariableRef> {
        let renamed = self.renamed(name.text);
        match self.meanings.get(renamed) {
            Some(&NameMeaning::Variable(variable)) => Ok(variable),
            Some(_) => {
                let cause = format!("{} is not a variable", excerpt(renamed));
                Err(name.span.error(cause, "update only variables"))
            }
            None => Err(self.unknown_name(renamed, name.span)),
        }
    }

    pub fn compile_condition(&mut self, expression: &Expression<'a>) -> ModelResult<IntTerm> {
        self.compile(expression)?.into_bool()
    }

    pub fn compile_double(&mut self, expression: &Expression<'a>) -> ModelResult<DoubleTerm> {
        self.compile(expression)?.into_double()
    }

    /// Compiles a value for a variable of this type.
    pub fn compile_value(
        &mut self,
        expression: &Expression<'a>,
        value_type: ValueType,
    ) -> ModelResult<IntTerm> {
        let operand = self.compile(expression)?;
        if value_type == ValueType::Bool { operand.into_bool() } else { operand.into_int() }
    }

    /// Evaluates a variable's bound or initial value, which must be constant.
    pub fn evaluate(
        &mut self,
        expression: &Expression<'a>,
        value_type: ValueType,
    ) -> ModelResult<i64> {
        let term = self.compile_value(expression, value_type)?;
        require_no_variables(&term.variables(), expression.span)?;
        term.value(&[], self.findings)
    }

    fn compile(&mut self, expression: &Expression<'a>) -> ModelResult<Operand> {
        let span = expression.span;
        self.depth += 1;
        self.term_count += 1;
        self.check_limits().map_err(|limit| span.over_limit(limit, FLATTEN_FIX))?;

        let term = self.compile_kind(&expression.kind, span)?;
        self.depth -= 1;
        Ok(Operand { term, span })
    }

    fn check_limits(&self) -> Result<(), Limit> {
        Limit::ExpressionNesting.check(self.depth)?;
        Limit::ModelTerms.check(self.term_count)
    }

    /// Each compound kind has a method of its own, which keeps this recursion's frames small.
    fn compile_kind(
        &mut self,
        kind: &ExpressionKind<'a>,
        span: SourceSpan,
    ) -> ModelResult<TypedTerm> {
        match kind {
            ExpressionKind::Bool(value) => Ok(TypedTerm::Bool(IntTerm::from_bool(*value))),
            ExpressionKind::Integer(value) => Ok(TypedTerm::Int(IntTerm::Constant(*value))),
            ExpressionKind::Decimal(value) => {
                Ok(TypedTerm::Double(DoubleTerm::constant(Number::clone(value))))
            }
            ExpressionKind::Name(name) => self.compile_name(name, span),
            ExpressionKind::Label(label) if span.text == SourceText::Property => {
                self.label_in_property(label)
            }
            ExpressionKind::Label(label) => self.label_in_model(label, span),
            ExpressionKind::Not(inner) => self.not(inner),
            ExpressionKind::Minus(inner) => self.minus(inner, span),
            ExpressionKind::Chain { precedence, first, rest } => match precedence {
                Precedence::Sum | Precedence::Product | Precedence::Power => {
                    self.arithmetic(first, rest, span)
                }
                Precedence::And => self.junction(first, rest, typed::all),
                Precedence::Or => self.junction(first, rest, typed::any),
                Precedence::Implies
                | Precedence::Iff
                | Precedence::Equality
                | Precedence::Order => self.relations(first, rest, span),
            },
            ExpressionKind::Conditional { cases, otherwise } => self.conditional(cases, otherwise),
            ExpressionKind::Call { function, arguments } => self.call(function, arguments, span),
        }
    }

    /// Compiles a use of the name `written`. PRISM expands formulas before it renames a module, so
    /// the renaming applies to the names inside a formula too.
    pub fn compile_name(&mut self, written: &'a str, span: SourceSpan) -> ModelResult<TypedTerm> {
        let name = self.renamed(written);
        match self.meanings.get(name) {
            None => Err(self.unknown_name(name, span)),
            Some(NameMeaning::Variable(variable)) => Ok(variable.term()),
            Some(NameMeaning::Constant(term)) => Ok(term.clone()),
            Some(&NameMeaning::Formula(definition)) => {
                Ok(self.expand(name, definition, span)?.term)
            }
            Some(&NameMeaning::PendingConstant(definition, value_type)) => {
                let operand = self.expand(name, definition, span)?;
                self.define_constant(name, operand, value_type)
            }
        }
    }

    /// Evaluates a constant's compiled `definition`, and keeps the value for later uses.
    fn define_constant(
        &mut self,
        name: &'a str,
        definition: Operand,
        value_type: ValueType,
    ) -> ModelResult<TypedTerm> {
        require_no_variables(&definition.term.variables(), definition.span)?;
        let value = definition.into_type(value_type)?.evaluated(self.findings);
        self.meanings.insert(name, NameMeaning::Constant(value.clone()));
        Ok(value)
    }

    /// Compiles the `definition` of a name that is used at `span`.
    fn expand(
        &mut self,
        name: &str,
        definition: &Expression<'a>,
        span: SourceSpan,
    ) -> ModelResult<Operand> {
        if self.expanding.contains(&definition.span) {
            let cause = format!("{} is defined in terms of itself", excerpt(name));
            return Err(span.error(cause, "break the circle"));
        }
        self.expanding.push(definition.span);
        let operand = self.compile(definition)?;
        self.expanding.pop();
        Ok(operand)
    }

    fn unknown_name(&self, name: &str, span: SourceSpan) -> ModelError {
        let cause = format!("{} is not a variable, a constant or a formula", excerpt(name));
        if span.text == SourceText::Property && self.labels.contains(&name) {
            let fix = format!(
                "write the label in double quotes, \"{name}\", which a shell needs single quotes \
                 around"
            );
            return span.error(cause, fix);
        }

        let mut known: Vec<_> = self.meanings.keys().copied().collect();
        known.sort();
        match closest(name, known) {
            Some(meant) => span.error(cause, format!("write {meant}")),
            None => span.error(cause, "declare it, or correct its spelling"),
        }
    }

    fn label_in_model(&mut self, label: &str, span: SourceSpan) -> ModelResult<TypedTerm> {
        let Some(&definition) = self.label_definitions.get(label) else {
            let cause = format!("the model defines no label \"{}\"", excerpt(label));
            let fix = "define it, or use a formula here: only a property has the built-in labels";
            return Err(span.error(cause, fix));
        };

        // Unlike a formula, a label means the same in a renamed module.
        let renaming = std::mem::take(&mut self.renaming);
        let operand = self.expand(label, definition, span);
        self.renaming = renaming;
        operand?.into_type(ValueType::Bool)
    }

    fn label_in_property(&self, label: &str) -> ModelResult<TypedTerm> {
        match self.label_term(label) {
            Some(term) => Ok(TypedTerm::Bool(term)),
            None => Err(ModelError::unknown_label(label, &self.labels)),
        }
    }

    fn not(&mut self, inner: &Expression<'a>) -> ModelResult<TypedTerm> {
        let condition = self.compile_condition(inner)?;
        Ok(TypedTerm::Bool(typed::not(condition)))
    }

    /// Compiles `-x` as `0 - x`.
    fn minus(&mut self, inner: &Expression<'a>, span: SourceSpan) -> ModelResult<TypedTerm> {
        let zero = Operand { term: TypedTerm::Int(IntTerm::Constant(0)), span };
        let subtraction = Operation { operator: Operator::Subtract, operand: self.compile(inner)? };
        let chain = OperatorChain { first: zero, rest: vec![subtraction], span };
        typed::arithmetic(chain, self.findings)
    }

    fn arithmetic(
        &mut self,
        first: &Expression<'a>,
        rest: &[ChainLink<'a>],
        span: SourceSpan,
    ) -> ModelResult<TypedTerm> {
        let mut chain = OperatorChain { first: self.compile(first)?, rest: Vec::new(), span };
        for link in rest {
            let operator = match link.symbol {
                "+" => Operator::Add,
                "-" => Operator::Subtract,
                "*" => Operator::Multiply,
                "/" => Operator::Divide,
                "^" => Operator::Power,
                _ => unreachable!("the parser gives no other symbol this precedence"),
            };
            chain.rest.push(Operation { operator, operand: self.compile(&link.operand)? });
        }
        typed::arithmetic(chain, self.findings)
    }

    /// Compiles a chain of `&` or of `|`, whose parts `join` combines.
    fn junction(
        &mut self,
        first: &Expression<'a>,
        rest: &[ChainLink<'a>],
        join: fn(Vec<IntTerm>) -> IntTerm,
    ) -> ModelResult<TypedTerm> {
        let mut parts = vec![self.compile_condition(first)?];
        for link in rest {
            parts.push(self.compile_condition(&link.operand)?);
        }
        Ok(TypedTerm::Bool(join(parts)))
    }

    /// Compiles a chain of comparisons, of `=>` or of `<=>`.
    fn relations(
        &mut self,
        first: &Expression<'a>,
        rest: &[ChainLink<'a>],
        span: SourceSpan,
    ) -> ModelResult<TypedTerm> {
        // Each further operator nests the term so far one level deeper.
        let extra_depth = rest.len() - 1;
        self.depth += extra_depth;

        let mut left = self.compile(first)?;
        for (index, link) in rest.iter().enumerate() {
            let right = self.compile(&link.operand)?;
            // An operand's span leaves out its brackets, which the span of the whole chain has.
            let is_last = index + 1 == rest.len();
            let span_so_far = if is_last { span } else { span.to(right.span) };
            let term = typed::relation(left, link.symbol, right, span_so_far, self.findings)?;
            left = Operand { term: TypedTerm::Bool(term), span: span_so_far };
        }

        self.depth -= extra_depth;
        Ok(left.term)
    }

    fn conditional(
        &mut self,
        written_cases: &[CaseSyntax<'a>],
        otherwise: &Expression<'a>,
    ) -> ModelResult<TypedTerm> {
        let mut cases = Vec::new();
        for case in written_cases {
            let condition = self.compile_condition(&case.condition)?;
            let value = self.compile(&case.value)?;
            cases.push(ConditionalCase { condition, value });
        }
        let otherwise = self.compile(otherwise)?;
        typed::conditional(Conditional { cases, otherwise })
    }

    fn call(
        &mut self,
        function: &'a str,
        arguments: &[Expression<'a>],
        span: SourceSpan,
    ) -> ModelResult<TypedTerm> {
        let first = self.compile(&arguments[0])?;
        let mut rest = Vec::new();
        for argument in &arguments[1..] {
            rest.push(self.compile(argument)?);
        }
        typed::call(self.renamed(function), first, rest, span, self.findings)
    }

    /// The notes on rounding and floating point, for all that has been evaluated so far.
    pub fn arithmetic_notes(&self, texts: SourceTexts<'_>) -> Vec<String> {
        self.findings.notes(texts, |bindings| self.describe(bindings))
    }

    /// Writes `bindings` as in `x=0, done=false`. Labels, which a property reads as variables, are
    /// left out.
    fn describe(&self, bindings: &[Binding]) -> String {
        let mut by_index = FxHashMap::default();
        for (name, meaning) in &self.meanings {
            if let NameMeaning::Variable(variable) = meaning {
                by_index.insert(variable.index, (name, variable.value_type));
            }
        }

        let mut described = Vec::new();
        for Binding { variable, value } in bindings {
            match by_index.get(variable) {
                Some((name, ValueType::Bool)) => described.push(format!("{name}={}", *value != 0)),
                Some((name, _)) => described.push(format!("{name}={value}")),
                None => {}
            }
        }
        described.join(", ")
    }
}

fn require_no_variables(variables: &[usize], span: SourceSpan) -> ModelResult<()> {
    if variables.is_empty() {
        return Ok(());
    }
    let cause = "this depends on a variable, and must be constant";
    Err(span.error(cause, "use only numbers and constants here"))
}
