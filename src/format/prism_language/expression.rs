//! The syntax tree of an expression, and its parser, which works by precedence climbing.
//!
//! A chain of operators, such as `a + b - c`, is one node with a list of operands. So a long chain
//! needs no deep stack, here or in any later stage, and only true nesting is limited.

use super::error::{ModelResult, SourceSpan, SourceText};
use super::lexer::{PrismToken, TokenCursor, TokenKind};
use crate::format::number;
use crate::game::{Limit, Number};

/// The fix for an expression that is too deep or too large.
pub const FLATTEN_FIX: &str = "write it with fewer brackets, and fewer formulas within formulas";

/// The fix for a path formula that Casement does not read.
pub const SUPPORTED_PATHS_FIX: &str =
    "ask for F a, G a, F G a, G F a or a U b, where a and b speak of one state";

#[derive(Clone, Debug)]
pub struct Expression<'a> {
    pub kind: ExpressionKind<'a>,
    /// The span leaves out any brackets around the whole expression.
    pub span: SourceSpan,
}

#[derive(Clone, Debug)]
pub enum ExpressionKind<'a> {
    Bool(bool),
    Integer(i64),
    Decimal(Box<Number>),
    /// A variable, a constant or a formula.
    Name(&'a str),
    Label(&'a str),
    Not(Box<Expression<'a>>),
    Minus(Box<Expression<'a>>),
    /// Operators of one precedence, which apply from the left.
    Chain {
        precedence: Precedence,
        first: Box<Expression<'a>>,
        rest: Vec<ChainLink<'a>>,
    },
    /// `a ? b : c ? d : e`.
    Conditional {
        cases: Vec<CaseSyntax<'a>>,
        otherwise: Box<Expression<'a>>,
    },
    /// A call, which has at least one argument.
    Call {
        function: &'a str,
        arguments: Vec<Expression<'a>>,
    },
}

/// An operator in a chain, with the operand on its right.
#[derive(Clone, Debug)]
pub struct ChainLink<'a> {
    pub symbol: &'a str,
    pub operand: Expression<'a>,
}

/// `condition ? value`.
#[derive(Clone, Debug)]
pub struct CaseSyntax<'a> {
    pub condition: Expression<'a>,
    pub value: Expression<'a>,
}

/// How tightly a binary operator binds, from the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Implies,
    Iff,
    Or,
    And,
    Equality,
    Order,
    Sum,
    Product,
    Power,
}

impl Precedence {
    /// Returns `None` if the token is not a binary operator.
    fn of(token: PrismToken<'_>) -> Option<Self> {
        if token.kind != TokenKind::Symbol {
            return None;
        }
        Some(match token.text {
            "=>" => Self::Implies,
            "<=>" => Self::Iff,
            "|" => Self::Or,
            "&" => Self::And,
            "=" | "!=" => Self::Equality,
            "<" | "<=" | ">" | ">=" => Self::Order,
            "+" | "-" => Self::Sum,
            "*" | "/" => Self::Product,
            "^" => Self::Power,
            _ => return None,
        })
    }
}

pub fn parse<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<Expression<'a>> {
    ExpressionParser { tokens, depth: 0 }.expression()
}

struct ExpressionParser<'t, 'a> {
    tokens: &'t mut TokenCursor<'a>,
    /// How many expressions enclose the one being read.
    depth: usize,
}

impl<'a> ExpressionParser<'_, 'a> {
    /// Runs `parse` one level deeper. Every recursion goes through here, which bounds the stack.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> ModelResult<T>) -> ModelResult<T> {
        self.depth += 1;
        if let Err(limit) = Limit::ExpressionNesting.check(self.depth) {
            return Err(self.tokens.peek().span.over_limit(limit, FLATTEN_FIX));
        }
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// Reads a whole expression, which may be a conditional.
    fn expression(&mut self) -> ModelResult<Expression<'a>> {
        let start = self.tokens.peek().span;
        let mut cases = Vec::new();
        let mut last = self.binary(None)?;
        while self.tokens.eat("?") {
            let value = self.nested(Self::expression)?;
            cases.push(CaseSyntax { condition: last, value });
            self.tokens.expect(":")?;
            last = self.binary(None)?;
        }

        if cases.is_empty() {
            return Ok(last);
        }
        let kind = ExpressionKind::Conditional { cases, otherwise: Box::new(last) };
        Ok(Expression { kind, span: self.tokens.span_since(start) })
    }

    /// Reads operands joined by binary operators that bind more tightly than `floor`. With no
    /// floor, any binary operator will do.
    fn binary(&mut self, floor: Option<Precedence>) -> ModelResult<Expression<'a>> {
        let first_token = self.tokens.peek();
        let mut left = self.operand()?;
        while let Some(precedence) = Precedence::of(self.tokens.peek())
            && floor.is_none_or(|floor| precedence > floor)
        {
            let mut rest = Vec::new();
            while Precedence::of(self.tokens.peek()) == Some(precedence) {
                let symbol = self.tokens.take().text;
                let operand = self.nested(|parser| parser.binary(Some(precedence)))?;
                rest.push(ChainLink { symbol, operand });
            }

            let span = self.tokens.span_since(first_token.span);
            refuse_ambiguous_chain(first_token, precedence, rest.len(), span)?;
            let kind = ExpressionKind::Chain { precedence, first: Box::new(left), rest };
            left = Expression { kind, span };
        }
        Ok(left)
    }

    fn operand(&mut self) -> ModelResult<Expression<'a>> {
        let token = self.tokens.peek();
        if self.tokens.eat("(") {
            let inner = self.nested(Self::expression)?;
            refuse_property_operator(self.tokens.peek())?;
            self.tokens.expect(")")?;
            return Ok(inner);
        }

        let kind = if self.tokens.eat("!") {
            // `!` binds more loosely than a comparison, so `!x=1` means `!(x=1)`.
            let inner = self.nested(|parser| parser.binary(Some(Precedence::And)))?;
            ExpressionKind::Not(Box::new(inner))
        } else if self.tokens.eat("-") {
            ExpressionKind::Minus(Box::new(self.nested(Self::operand)?))
        } else if self.is_at_call() {
            self.call()?
        } else {
            self.atom()?
        };
        Ok(Expression { kind, span: self.tokens.span_since(token.span) })
    }

    fn is_at_call(&self) -> bool {
        let name = self.tokens.peek();
        name.kind == TokenKind::Word && self.tokens.ahead(1).is("(") && !is_property_operator(name)
    }

    /// Reads `name(a, b)`, or its older form `func(name, a, b)`.
    fn call(&mut self) -> ModelResult<ExpressionKind<'a>> {
        let mut function = self.tokens.take().text;
        self.tokens.expect("(")?;
        if function == "func" {
            function = self.tokens.expect_kind(TokenKind::Word, "a function's name")?.text;
            self.tokens.expect(",")?;
        }

        let mut arguments = vec![self.nested(Self::expression)?];
        while self.tokens.eat(",") {
            arguments.push(self.nested(Self::expression)?);
        }
        self.tokens.expect(")")?;
        Ok(ExpressionKind::Call { function, arguments })
    }

    /// Reads an expression that is a single token.
    fn atom(&mut self) -> ModelResult<ExpressionKind<'a>> {
        let token = self.tokens.peek();
        refuse_property_operator(token)?;
        let kind = match token.kind {
            TokenKind::Word if token.is("true") => ExpressionKind::Bool(true),
            TokenKind::Word if token.is("false") => ExpressionKind::Bool(false),
            TokenKind::Word => ExpressionKind::Name(token.text),
            TokenKind::Quoted => ExpressionKind::Label(token.text),
            TokenKind::Number => number_literal(token)?,
            TokenKind::Symbol | TokenKind::End => {
                return Err(self.tokens.unexpected("an expression"));
            }
        };
        self.tokens.take();
        Ok(kind)
    }
}

/// An integer that does not fit in 64 bits is read as a decimal.
fn number_literal(token: PrismToken<'_>) -> ModelResult<ExpressionKind<'_>> {
    if let Ok(integer) = token.text.parse() {
        return Ok(ExpressionKind::Integer(integer));
    }
    match number::parse(token.text) {
        Ok(decimal) => Ok(ExpressionKind::Decimal(Box::new(decimal))),
        Err(error) => Err(token.span.error(&error, error.fix())),
    }
}

/// Refuses `-a^b`, `a^b^c` and `a => b => c`, on whose meaning tools disagree.
fn refuse_ambiguous_chain(
    first_token: PrismToken<'_>,
    precedence: Precedence,
    operator_count: usize,
    span: SourceSpan,
) -> ModelResult<()> {
    let cause = match precedence {
        Precedence::Power if first_token.is("-") || operator_count > 1 => {
            "tools group this power in different ways"
        }
        Precedence::Implies if operator_count > 1 => {
            "PRISM's releases group a => b => c in different ways"
        }
        _ => return Ok(()),
    };
    Err(span.error(cause, "add brackets"))
}

/// Whether the token is an operator such as `F` or `Pmax`. PRISM reserves these words everywhere,
/// but Storm's models may use some as names, so here they are reserved only in a property.
fn is_property_operator(token: PrismToken<'_>) -> bool {
    const OPERATORS: [&str; 11] =
        ["F", "G", "X", "U", "W", "P", "Pmax", "Pmin", "R", "Rmax", "Rmin"];
    token.span.text == SourceText::Property && token.is_any(&OPERATORS)
}

fn refuse_property_operator(token: PrismToken<'_>) -> ModelResult<()> {
    if is_property_operator(token) {
        let what = format!("properties with the operator {} in this place", token.text);
        return Err(token.span.unsupported(&what, SUPPORTED_PATHS_FIX));
    }
    Ok(())
}
