//! Expressions as they are written.

use super::error::{Checked, Origin, Span};
use super::lexer::{Kind, Token, Tokens};
use crate::format::number;
use crate::game::{Limit, Number};

#[derive(Clone, Debug)]
pub struct Expression<'a> {
    pub form: Form<'a>,
    pub span: Span,
}

/// Runs of operators are lists, so that a long one needs no deep stack.
#[derive(Clone, Debug)]
pub enum Form<'a> {
    Truth(bool),
    Integer(i64),
    Decimal(Box<Number>),
    Name(&'a str),
    Label(&'a str),
    Not(Box<Expression<'a>>),
    Minus(Box<Expression<'a>>),
    /// Operators of one level, to be taken from the left.
    Run(Level, Box<Expression<'a>>, Vec<(&'a str, Expression<'a>)>),
    /// `a ? b : c ? d : e`.
    Cases(Vec<(Expression<'a>, Expression<'a>)>, Box<Expression<'a>>),
    Call(&'a str, Vec<Expression<'a>>),
}

/// From the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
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

impl Level {
    fn of(token: Token<'_>) -> Option<Self> {
        Some(match token.text {
            _ if token.kind != Kind::Symbol => return None,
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

pub fn parse<'a>(tokens: &mut Tokens<'a>) -> Checked<Expression<'a>> {
    Parser { tokens, depth: 0 }.cases()
}

pub const FLATTEN: &str = "write it with fewer brackets, and fewer formulas within formulas";

struct Parser<'t, 'a> {
    tokens: &'t mut Tokens<'a>,
    depth: usize,
}

impl<'a> Parser<'_, 'a> {
    fn deeper<T>(&mut self, parse: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        self.depth += 1;
        Limit::ExpressionNesting
            .check(self.depth)
            .map_err(|limit| self.tokens.peek().span.past(limit, FLATTEN))?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn cases(&mut self) -> Checked<Expression<'a>> {
        let first = self.tokens.peek().span;
        let (mut cases, mut last) = (Vec::new(), self.above(None)?);
        while self.tokens.eat("?") {
            cases.push((last, self.deeper(Self::cases)?));
            self.tokens.expect(":")?;
            last = self.above(None)?;
        }
        if cases.is_empty() {
            return Ok(last);
        }
        Ok(Expression { form: Form::Cases(cases, Box::new(last)), span: self.tokens.since(first) })
    }

    /// An expression whose operators all bind more tightly than `floor`.
    fn above(&mut self, floor: Option<Level>) -> Checked<Expression<'a>> {
        let (first, is_negated) = (self.tokens.peek().span, self.tokens.peek().is("-"));
        let mut left = self.operand()?;
        while let Some(level) = Level::of(self.tokens.peek()).filter(|&level| Some(level) > floor) {
            let mut rest = Vec::new();
            while Level::of(self.tokens.peek()) == Some(level) {
                rest.push((
                    self.tokens.take().text,
                    self.deeper(|parser| parser.above(Some(level)))?,
                ));
            }
            if level == Level::Power && (is_negated || rest.len() > 1) {
                return Err(self
                    .tokens
                    .since(first)
                    .fault("tools group this power in different ways", "add brackets"));
            }
            if level == Level::Implies && rest.len() > 1 {
                let cause = "PRISM's releases group a => b => c in different ways";
                return Err(self.tokens.since(first).fault(cause, "add brackets"));
            }
            left = Expression {
                form: Form::Run(level, Box::new(left), rest),
                span: self.tokens.since(first),
            };
        }
        Ok(left)
    }

    fn operand(&mut self) -> Checked<Expression<'a>> {
        let token = self.tokens.peek();
        let form = if self.tokens.eat("(") {
            let inner = self.deeper(Self::cases)?;
            refuse_operator_of_properties(self.tokens.peek())?;
            return self.tokens.expect(")").map(|()| inner);
        } else if self.tokens.eat("!") {
            // `!x=1` denies `x=1`.
            Form::Not(Box::new(self.deeper(|parser| parser.above(Some(Level::And)))?))
        } else if self.tokens.eat("-") {
            Form::Minus(Box::new(self.deeper(Self::operand)?))
        } else if token.kind == Kind::Word
            && self.tokens.ahead(1).is("(")
            && !is_operator_of_properties(token)
        {
            self.call()?
        } else {
            self.atom()?
        };
        Ok(Expression { form, span: self.tokens.since(token.span) })
    }

    fn call(&mut self) -> Checked<Form<'a>> {
        let mut name = self.tokens.take().text;
        self.tokens.expect("(")?;
        if name == "func" {
            name = self.tokens.expect_kind(Kind::Word, "a function's name")?.text;
            self.tokens.expect(",")?;
        }
        let mut arguments = vec![self.deeper(Self::cases)?];
        while self.tokens.eat(",") {
            arguments.push(self.deeper(Self::cases)?);
        }
        self.tokens.expect(")")?;
        Ok(Form::Call(name, arguments))
    }

    fn atom(&mut self) -> Checked<Form<'a>> {
        let token @ Token { kind, text, span } = self.tokens.peek();
        refuse_operator_of_properties(token)?;
        let form = match kind {
            Kind::Word if matches!(text, "true" | "false") => Form::Truth(text == "true"),
            Kind::Word => Form::Name(text),
            Kind::Quoted => Form::Label(text),
            Kind::Number => match text.parse() {
                Ok(integer) => Form::Integer(integer),
                Err(_) => Form::Decimal(Box::new(
                    number::parse(text).map_err(|why| span.fault(&why, why.fix()))?,
                )),
            },
            Kind::Symbol | Kind::End => return Err(self.tokens.unexpected("an expression")),
        };
        self.tokens.take();
        Ok(form)
    }
}

pub const PATHS: &str = "ask for F a, G a, F G a, G F a or a U b, where a and b speak of one state";

/// PRISM reserves these everywhere. Storm's models may use some as names, so here only a property
/// does.
fn is_operator_of_properties(token: Token<'_>) -> bool {
    token.span.origin == Origin::Property
        && token.kind == Kind::Word
        && matches!(
            token.text,
            "F" | "G" | "X" | "U" | "W" | "P" | "Pmax" | "Pmin" | "R" | "Rmax" | "Rmin"
        )
}

fn refuse_operator_of_properties(token: Token<'_>) -> Checked<()> {
    if is_operator_of_properties(token) {
        return Err(token.span.left_out(
            &format!("properties with the operator {} in this place", token.text),
            PATHS,
        ));
    }
    Ok(())
}
