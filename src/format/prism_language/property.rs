//! A property as it is written. Only those that are one of Casement's objectives are read.

use super::error::{Checked, Fault, Origin, Span};
use super::expression::{self, Expression, PATHS};
use super::lexer::{Kind, Token, Tokens};
use crate::game::Objective;

pub struct Property<'a> {
    /// Names, numbers from 1, or a `*` for everyone.
    pub coalition: Option<Vec<Token<'a>>>,
    /// None for `P=?` and `R=?`.
    pub minimises: Option<bool>,
    pub aim: Aim<'a>,
    /// Of all that comes before the `[`.
    pub span: Span,
}

pub enum Aim<'a> {
    /// With `a U b`, a holds `until` the `goal` b does.
    Path { objective: Objective, until: Option<Expression<'a>>, goal: Expression<'a> },
    /// The long-run average of a reward structure, which has a name, or a number from 1.
    Average(Option<Token<'a>>),
}

const OPERATORS: &str = "ask P=?, Pmax=? or Pmin=? of a path, or R=?, Rmax=? or Rmin=? of S or LRA";

pub fn parse(text: &str) -> Checked<Property<'_>> {
    let tokens = &mut Tokens::new(text, Origin::Property)?;
    if tokens.peek().kind == Kind::Quoted && tokens.ahead(1).is(":") {
        // Its name in a file of properties.
        tokens.take();
        tokens.take();
    }
    let first = tokens.peek().span;
    let coalition = tokens.eat("<").then(|| coalition(tokens)).transpose()?;
    let (is_reward, mut minimises) = operator(tokens)?;
    let structure = (is_reward && tokens.eat("{")).then(|| structure(tokens)).transpose()?;
    if minimises.is_none() && (tokens.peek().is("min") || tokens.peek().is("max")) {
        minimises = Some(tokens.take().is("min"));
    }
    if ["<", "<=", ">", ">="].iter().any(|bound| tokens.peek().is(bound)) {
        return Err(tokens.peek().span.left_out(
            "properties with a bound",
            "ask for the value with =?, and then whether it is at least the bound (--at-least on the command line)",
        ));
    }
    tokens.expect("=")?;
    tokens.expect("?")?;
    let span = tokens.since(first);
    tokens.expect("[")?;
    let aim = if is_reward { average(tokens, structure)? } else { path(tokens)? };
    match tokens.peek() {
        token if token.is("{") => {
            return Err(token.span.left_out("filters", "leave it out, and read that state's row"));
        }
        token if token.is("||") => {
            return Err(token.span.left_out("conditional probabilities", PATHS));
        }
        _ => tokens.expect("]")?,
    }
    tokens.eat(";");
    if tokens.peek().kind != Kind::End {
        return Err(tokens
            .peek()
            .span
            .left_out("several properties, or sums and other combinations of them", OPERATORS));
    }
    Ok(Property { coalition, minimises, aim, span })
}

fn coalition<'a>(tokens: &mut Tokens<'a>) -> Checked<Vec<Token<'a>>> {
    let mut members = Vec::new();
    tokens.expect("<")?;
    while !tokens.peek().is(">") && (members.is_empty() || tokens.eat(",")) {
        if !matches!(tokens.peek().kind, Kind::Word | Kind::Number) && !tokens.peek().is("*") {
            return Err(tokens.unexpected("a player's name or number"));
        }
        members.push(tokens.take());
    }
    if tokens.peek().is(":") {
        return Err(tokens
            .peek()
            .span
            .left_out("properties about equilibria", "name one coalition"));
    }
    tokens.expect(">")?;
    tokens.expect(">").map(|()| members)
}

/// Whether it asks for a reward, and whether for the least.
fn operator(tokens: &mut Tokens<'_>) -> Checked<(bool, Option<bool>)> {
    let Token { kind, text, span } = tokens.take();
    let other = match if kind == Kind::Quoted { "" } else { text } {
        "P" | "R" => return Ok((text == "R", None)),
        "Pmax" | "Pmin" | "Rmax" | "Rmin" => {
            return Ok((text.starts_with('R'), Some(text.ends_with("min"))));
        }
        "S" | "Smax" | "Smin" | "LRA" | "LRAmax" | "LRAmin" => "steady-state probabilities (S=?)",
        "T" | "Tmax" | "Tmin" => "expected times (T=?)",
        "A" | "E" => "the path quantifiers A and E",
        "filter" => "filters",
        "multi" => "multi-objective properties",
        _ => "properties that do not begin with P or R",
    };
    Err(span.left_out(other, OPERATORS))
}

fn structure<'a>(tokens: &mut Tokens<'a>) -> Checked<Token<'a>> {
    if !matches!(tokens.peek().kind, Kind::Quoted | Kind::Number) {
        return Err(tokens.unexpected("a reward structure's name in double quotes"));
    }
    let name = tokens.take();
    tokens.expect("}")?;
    if tokens.peek().is("/") {
        return Err(tokens.peek().span.left_out("ratios of rewards", "name one reward structure"));
    }
    Ok(name)
}

fn average<'a>(tokens: &mut Tokens<'a>, structure: Option<Token<'a>>) -> Checked<Aim<'a>> {
    let Token { kind, text, span } = tokens.take();
    let other = match if kind == Kind::Word { text } else { "" } {
        "S" | "LRA" => return Ok(Aim::Average(structure)),
        "F" | "F0" | "Fc" => "reachability rewards (R=? [ F … ])",
        "C" => "cumulative and total rewards (R=? [ C ])",
        "I" => "instantaneous rewards (R=? [ I=t ])",
        _ => "this kind of reward property",
    };
    Err(span.left_out(other, "ask for the long-run average, with [ S ] or [ LRA ]"))
}

fn path<'a>(tokens: &mut Tokens<'a>) -> Checked<Aim<'a>> {
    let mut prefix = Vec::new();
    let mut brackets = 0;
    loop {
        let opened = brackets_around_path(tokens.remaining());
        for _ in 0..opened {
            tokens.expect("(")?;
        }
        brackets += opened;
        if !is_prefix_operator(tokens.peek()) {
            break;
        }
        prefix.push(tokens.take());
        refuse_bound(tokens)?;
    }
    let first = expression::parse(tokens)?;
    let without_until = |objective, goal| Aim::Path { objective, until: None, goal };
    let aim = match Vec::from_iter(prefix.iter().map(|operator| operator.text))[..] {
        [] if tokens.eat("U") => {
            refuse_bound(tokens)?;
            Aim::Path {
                objective: Objective::Reach,
                until: Some(first),
                goal: expression::parse(tokens)?,
            }
        }
        [] => {
            let bare = || first.span.left_out("paths with no temporal operator", PATHS);
            return Err(misplaced(tokens.peek()).unwrap_or_else(bare));
        }
        ["F"] => without_until(Objective::Reach, first),
        ["G"] => without_until(Objective::Safety, first),
        ["F", "G"] => without_until(Objective::Cobuchi, first),
        ["G", "F"] => without_until(Objective::Buchi, first),
        _ => {
            return Err(prefix[0]
                .span
                .to(first.span)
                .left_out("this nesting of temporal operators", PATHS));
        }
    };
    close_brackets(tokens, brackets)?;
    Ok(aim)
}

fn is_prefix_operator(token: Token<'_>) -> bool {
    token.is("F") || token.is("G")
}

/// How many of the brackets at the start of the `tokens` enclose a path. The others belong to its
/// first expression.
fn brackets_around_path(tokens: &[Token<'_>]) -> usize {
    let leading = tokens.iter().take_while(|token| token.is("(")).count();
    if leading == 0 || is_prefix_operator(tokens[leading]) {
        return leading;
    }
    let mut depth = leading;
    let mut never_closed = leading;
    for token in &tokens[leading..] {
        if token.is("U") || token.is("W") || token.is("R") {
            return never_closed;
        } else if token.is("(") {
            depth += 1;
        } else if token.is(")") {
            depth = depth.saturating_sub(1);
            never_closed = never_closed.min(depth);
        }
    }
    0
}

/// Closes the brackets around a path. Nothing may be joined to the path, inside them or after them.
fn close_brackets(tokens: &mut Tokens<'_>, count: usize) -> Checked<()> {
    for _ in 0..count {
        refuse_combination(tokens.peek())?;
        tokens.expect(")")?;
    }
    refuse_combination(tokens.peek())
}

fn refuse_combination(next: Token<'_>) -> Checked<()> {
    if ["&", "|", "=>", "<=>"].iter().any(|connective| next.is(connective)) {
        return Err(next.span.left_out("combinations of paths, as in LTL", PATHS));
    }
    misplaced(next).map_or(Ok(()), Err)
}

fn refuse_bound(tokens: &Tokens<'_>) -> Checked<()> {
    if ["<", "<=", ">", ">=", "=", "[", "{", "^"].iter().any(|bound| tokens.peek().is(bound)) {
        return Err(tokens
            .peek()
            .span
            .left_out("paths with a bound on their steps or rewards", PATHS));
    }
    Ok(())
}

fn misplaced(token: Token<'_>) -> Option<Fault> {
    let what = match token.text {
        "W" => "weak until (W)",
        "R" => "release (R)",
        "U" => "until (U) inside another temporal operator",
        _ => return None,
    };
    Some(token.span.left_out(what, PATHS))
}
