//! The syntax tree of a property, such as `<<p>> Pmax=? [ F "goal" ]`, and its parser.
//!
//! Only a property that is one of Casement's objectives is read. The parser recognises most of
//! PRISM's other properties too, so that it can refuse them by name.

use super::error::{ModelResult, SourceSpan, SourceText};
use super::expression::{self, Expression, SUPPORTED_PATHS_FIX};
use super::lexer::{PrismToken, TokenCursor, TokenKind};
use crate::game::Objective;

const SUPPORTED_OPERATORS_FIX: &str =
    "ask P=?, Pmax=? or Pmin=? of a path, or R=?, Rmax=? or Rmin=? of S or LRA";

pub struct Property<'a> {
    /// The players between `<<` and `>>`: names, numbers from 1, or a `*` for everyone.
    pub coalition: Option<Vec<PrismToken<'a>>>,
    /// `None` for `P=?` and `R=?`.
    pub extremum: Option<Extremum>,
    pub quantity: Quantity<'a>,
    /// The span of all that comes before the `[`.
    pub span: SourceSpan,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Extremum {
    Min,
    Max,
}

/// What a property asks the value of.
pub enum Quantity<'a> {
    Probability(PathFormula<'a>),
    /// The long-run average reward. A `structure` is given by its name, or its number from 1.
    AverageReward {
        structure: Option<PrismToken<'a>>,
    },
}

/// A formula such as `G F target`, as an objective with a target.
pub struct PathFormula<'a> {
    pub objective: Objective,
    /// In `a U b`, the condition `a`, which must hold until the target does.
    pub constraint: Option<Expression<'a>>,
    pub target: Expression<'a>,
}

/// The operator with which a property begins, such as `Pmax`.
struct PropertyOperator {
    /// Whether it is `R` and not `P`.
    is_reward: bool,
    extremum: Option<Extremum>,
}

pub fn parse(text: &str) -> ModelResult<Property<'_>> {
    let tokens = &mut TokenCursor::new(text, SourceText::Property)?;
    skip_name(tokens);

    let start = tokens.peek().span;
    let coalition = if tokens.eat("<") { Some(coalition(tokens)?) } else { None };
    let PropertyOperator { is_reward, extremum } = operator(tokens)?;
    let structure =
        if is_reward && tokens.eat("{") { Some(reward_structure(tokens)?) } else { None };
    let extremum = extremum.or_else(|| separate_extremum(tokens));
    question_mark(tokens)?;
    let span = tokens.span_since(start);

    tokens.expect("[")?;
    let quantity = if is_reward {
        long_run_operator(tokens)?;
        Quantity::AverageReward { structure }
    } else {
        Quantity::Probability(path(tokens)?)
    };
    end_of_property(tokens)?;
    Ok(Property { coalition, extremum, quantity, span })
}

/// Skips the `"name":` that a property may have in a file of properties.
fn skip_name(tokens: &mut TokenCursor<'_>) {
    if tokens.peek().kind == TokenKind::Quoted && tokens.ahead(1).is(":") {
        tokens.take();
        tokens.take();
    }
}

/// Reads `<<a, b>>`, from after its first `<`.
fn coalition<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<Vec<PrismToken<'a>>> {
    tokens.expect("<")?;
    let mut members = Vec::new();
    if !tokens.peek().is(">") {
        members.push(coalition_member(tokens)?);
        while tokens.eat(",") {
            members.push(coalition_member(tokens)?);
        }
    }

    let next = tokens.peek();
    if next.is(":") {
        return Err(next.span.unsupported("properties about equilibria", "name one coalition"));
    }
    tokens.expect(">")?;
    tokens.expect(">")?;
    Ok(members)
}

fn coalition_member<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<PrismToken<'a>> {
    let next = tokens.peek();
    if matches!(next.kind, TokenKind::Word | TokenKind::Number) || next.is("*") {
        Ok(tokens.take())
    } else {
        Err(tokens.unexpected("a player's name or number"))
    }
}

fn operator(tokens: &mut TokenCursor<'_>) -> ModelResult<PropertyOperator> {
    let token = tokens.take();
    let extremum = match keyword(token) {
        "P" | "R" => None,
        "Pmin" | "Rmin" => Some(Extremum::Min),
        "Pmax" | "Rmax" => Some(Extremum::Max),
        other => {
            return Err(token.span.unsupported(describe_operator(other), SUPPORTED_OPERATORS_FIX));
        }
    };
    Ok(PropertyOperator { is_reward: token.text.starts_with('R'), extremum })
}

/// Names the properties that begin with an operator other than `P` and `R`.
fn describe_operator(operator: &str) -> &'static str {
    match operator {
        "S" | "Smax" | "Smin" | "LRA" | "LRAmax" | "LRAmin" => "steady-state probabilities (S=?)",
        "T" | "Tmax" | "Tmin" => "expected times (T=?)",
        "A" | "E" => "the path quantifiers A and E",
        "filter" => "filters",
        "multi" => "multi-objective properties",
        _ => "properties that do not begin with P or R",
    }
}

/// The text of a word, or the empty string for any other token.
fn keyword(token: PrismToken<'_>) -> &str {
    if token.kind == TokenKind::Word { token.text } else { "" }
}

/// Reads `{"name"}` or `{number}`, from after its `{`.
fn reward_structure<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<PrismToken<'a>> {
    if !matches!(tokens.peek().kind, TokenKind::Quoted | TokenKind::Number) {
        return Err(tokens.unexpected("a reward structure's name in double quotes"));
    }
    let name = tokens.take();
    tokens.expect("}")?;

    let next = tokens.peek();
    if next.is("/") {
        return Err(next.span.unsupported("ratios of rewards", "name one reward structure"));
    }
    Ok(name)
}

/// Reads a `min` or `max` that is a word of its own, as in `R{"time"}min`.
fn separate_extremum(tokens: &mut TokenCursor<'_>) -> Option<Extremum> {
    if tokens.eat("min") {
        Some(Extremum::Min)
    } else if tokens.eat("max") {
        Some(Extremum::Max)
    } else {
        None
    }
}

/// Reads `=?`, and refuses a bound such as `>=0.5` in its place.
fn question_mark(tokens: &mut TokenCursor<'_>) -> ModelResult<()> {
    let next = tokens.peek();
    if next.is_any(&["<", "<=", ">", ">="]) {
        let fix = "ask for the value with =?, and then whether it is at least the bound \
                   (--at-least on the command line)";
        return Err(next.span.unsupported("properties with a bound", fix));
    }
    tokens.expect("=")?;
    tokens.expect("?")
}

/// Reads the closing `]`, which only a `;` may follow.
fn end_of_property(tokens: &mut TokenCursor<'_>) -> ModelResult<()> {
    let next = tokens.peek();
    if next.is("{") {
        return Err(next.span.unsupported("filters", "leave it out, and read that state's row"));
    }
    if next.is("||") {
        return Err(next.span.unsupported("conditional probabilities", SUPPORTED_PATHS_FIX));
    }
    tokens.expect("]")?;
    tokens.eat(";");

    let extra = tokens.peek();
    if extra.kind != TokenKind::End {
        let what = "several properties, or sums and other combinations of them";
        return Err(extra.span.unsupported(what, SUPPORTED_OPERATORS_FIX));
    }
    Ok(())
}

/// Reads the `S` or `LRA` of a reward property, and refuses any other kind of reward.
fn long_run_operator(tokens: &mut TokenCursor<'_>) -> ModelResult<()> {
    let token = tokens.take();
    let what = match keyword(token) {
        "S" | "LRA" => return Ok(()),
        "F" | "F0" | "Fc" => "reachability rewards (R=? [ F … ])",
        "C" => "cumulative and total rewards (R=? [ C ])",
        "I" => "instantaneous rewards (R=? [ I=t ])",
        _ => "this kind of reward property",
    };
    Err(token.span.unsupported(what, "ask for the long-run average, with [ S ] or [ LRA ]"))
}

/// What comes before the first expression of a path, such as `(G (F` in `(G (F x=1))`.
struct PathPrefix<'a> {
    /// Each is `F` or `G`.
    operators: Vec<PrismToken<'a>>,
    open_brackets: usize,
}

fn path<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<PathFormula<'a>> {
    let prefix = path_prefix(tokens)?;
    let first = expression::parse(tokens)?;

    let formula = if prefix.operators.is_empty() {
        until(tokens, first)?
    } else {
        let objective = objective_of(&prefix.operators, first.span)?;
        PathFormula { objective, constraint: None, target: first }
    };
    close_brackets(tokens, prefix.open_brackets)?;
    Ok(formula)
}

fn path_prefix<'a>(tokens: &mut TokenCursor<'a>) -> ModelResult<PathPrefix<'a>> {
    let mut prefix = PathPrefix { operators: Vec::new(), open_brackets: 0 };
    loop {
        for _ in 0..brackets_around_path(tokens.remaining()) {
            tokens.expect("(")?;
            prefix.open_brackets += 1;
        }
        if !is_prefix_operator(tokens.peek()) {
            return Ok(prefix);
        }
        prefix.operators.push(tokens.take());
        refuse_bound(tokens.peek())?;
    }
}

/// The objective that some `operators` stand for. `operand` is the span of what follows them.
fn objective_of(operators: &[PrismToken<'_>], operand: SourceSpan) -> ModelResult<Objective> {
    let letters: Vec<_> = operators.iter().map(|operator| operator.text).collect();
    match letters[..] {
        ["F"] => Ok(Objective::Reach),
        ["G"] => Ok(Objective::Safety),
        ["F", "G"] => Ok(Objective::Cobuchi),
        ["G", "F"] => Ok(Objective::Buchi),
        _ => {
            let span = operators[0].span.to(operand);
            Err(span.unsupported("this nesting of temporal operators", SUPPORTED_PATHS_FIX))
        }
    }
}

/// Reads the rest of `constraint U target`.
fn until<'a>(
    tokens: &mut TokenCursor<'a>,
    constraint: Expression<'a>,
) -> ModelResult<PathFormula<'a>> {
    if !tokens.eat("U") {
        refuse_binary_operator(tokens.peek())?;
        let what = "paths with no temporal operator";
        return Err(constraint.span.unsupported(what, SUPPORTED_PATHS_FIX));
    }
    refuse_bound(tokens.peek())?;
    let target = expression::parse(tokens)?;
    Ok(PathFormula { objective: Objective::Reach, constraint: Some(constraint), target })
}

fn is_prefix_operator(token: PrismToken<'_>) -> bool {
    token.is_any(&["F", "G"])
}

/// How many of the brackets at the start of the `tokens` enclose a path. The others belong to its
/// first expression.
fn brackets_around_path(tokens: &[PrismToken<'_>]) -> usize {
    let leading = tokens.iter().take_while(|token| token.is("(")).count();
    if leading == 0 || is_prefix_operator(tokens[leading]) {
        return leading;
    }

    // The leading brackets that are still open at a binary temporal operator enclose the path.
    let mut depth = leading;
    let mut still_open = leading;
    for token in &tokens[leading..] {
        if token.is_any(&["U", "W", "R"]) {
            return still_open;
        } else if token.is("(") {
            depth += 1;
        } else if token.is(")") {
            depth = depth.saturating_sub(1);
            still_open = still_open.min(depth);
        }
    }
    0
}

/// Closes the brackets around a path. Nothing may be joined to the path, inside them or after them.
fn close_brackets(tokens: &mut TokenCursor<'_>, count: usize) -> ModelResult<()> {
    for _ in 0..count {
        refuse_combination(tokens.peek())?;
        tokens.expect(")")?;
    }
    refuse_combination(tokens.peek())
}

/// Refuses a `next` token that would join something to a complete path.
fn refuse_combination(next: PrismToken<'_>) -> ModelResult<()> {
    if next.is_any(&["&", "|", "=>", "<=>"]) {
        return Err(next.span.unsupported("combinations of paths, as in LTL", SUPPORTED_PATHS_FIX));
    }
    refuse_binary_operator(next)
}

/// Refuses a `next` token that would start a bound after a temporal operator, as in `F<=3`.
fn refuse_bound(next: PrismToken<'_>) -> ModelResult<()> {
    if next.is_any(&["<", "<=", ">", ">=", "=", "[", "{", "^"]) {
        let what = "paths with a bound on their steps or rewards";
        return Err(next.span.unsupported(what, SUPPORTED_PATHS_FIX));
    }
    Ok(())
}

/// Refuses a `next` token that is a binary temporal operator.
fn refuse_binary_operator(next: PrismToken<'_>) -> ModelResult<()> {
    let what = match keyword(next) {
        "W" => "weak until (W)",
        "R" => "release (R)",
        "U" => "until (U) inside another temporal operator",
        _ => return Ok(()),
    };
    Err(next.span.unsupported(what, SUPPORTED_PATHS_FIX))
}
