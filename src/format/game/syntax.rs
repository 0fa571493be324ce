//! What the statements of a line say, with the place of each part, so that the editor can change
//! one and keep the rest.

use super::cursor::{Cursor, is_name_character};
pub use super::cursor::{Fault, Span, Word};
use super::edges;
pub use super::edges::{Attribute, Edges, WrittenEdge};
use crate::format::diagnostic::{closest, excerpt};
use crate::format::lines::is_blank;
use crate::game::{Limit, Owner};

/// A keyword that takes one value, once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Title,
    Objective,
    Measure,
    Window,
    Threshold,
    Adversarial,
    Start,
}

impl Setting {
    pub const ALL: [Self; 7] = [
        Self::Title,
        Self::Objective,
        Self::Measure,
        Self::Window,
        Self::Threshold,
        Self::Adversarial,
        Self::Start,
    ];

    pub fn keyword(self) -> &'static str {
        ["title", "objective", "measure", "window", "threshold", "adversarial", "start"]
            [self as usize]
    }
}

/// A keyword that takes names, and may repeat.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum List {
    Owned(Owner),
    Target,
}

impl List {
    pub const ALL: [Self; 4] = [
        Self::Owned(Owner::Player1),
        Self::Owned(Owner::Player2),
        Self::Owned(Owner::Chance),
        Self::Target,
    ];

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Owned(Owner::Player1) => "player1",
            Self::Owned(Owner::Player2) => "player2",
            Self::Owned(Owner::Chance) => "random",
            Self::Target => "target",
        }
    }
}

/// What a model calls some vertices.
#[derive(Debug)]
pub enum Called<'a> {
    /// Each variable with its value.
    State(Vec<(Word<'a>, Word<'a>)>),
    Action(Word<'a>),
}

#[derive(Debug)]
pub enum Statement<'a> {
    /// Blanks, a comment, or what cannot be read.
    Nothing,
    Setting(Setting, Word<'a>),
    Note(Word<'a>),
    List(List, Names<'a>),
    Words(Called<'a>, Names<'a>),
    Edges(Edges<'a>),
    Position {
        vertex: Word<'a>,
        x: Word<'a>,
        y: Word<'a>,
    },
}

/// The names of a list, read as they are asked for, since a line may hold millions.
#[derive(Clone, Debug)]
pub struct Names<'a>(Cursor<'a>);

impl<'a> Names<'a> {
    /// The names in a text, which may have brackets round them.
    pub fn of(text: &'a str) -> Self {
        Self(Cursor::new(text).unbracketed())
    }

    /// How far the line has been read.
    pub fn offset(&self) -> usize {
        self.0.at
    }
}

impl<'a> Iterator for Names<'a> {
    type Item = Result<Word<'a>, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.take_while(|c| is_blank(c) || c == ',' || c == '∅');
        (!self.0.at_end()).then(|| self.0.name())
    }
}

/// One of a line's statements, as much of it as can be read.
#[derive(Debug)]
pub struct Part<'a> {
    pub statement: Statement<'a>,
    /// The first thing wrong with its shape.
    pub fault: Option<Fault>,
    /// From its first word up to its semicolon or comment.
    pub span: Span,
}

/// The statements of a line, which semicolons part. There is at least one.
pub fn statements(line: &str) -> impl Iterator<Item = Part<'_>> {
    let mut next = Some(Cursor::new(line));
    std::iter::from_fn(move || {
        let mut cursor = next.take()?;
        cursor.skip_blanks();
        let (start, mut end) = (cursor.at, cursor.statement_end());
        let (mut statement, fault) = statement_at(cursor.until(end));
        // Free text runs on over semicolons, and has a rule of its own for comments.
        if matches!(statement, Statement::Setting(Setting::Title, _) | Statement::Note(_)) {
            statement = statement_at(cursor).0;
        }
        if let Statement::Setting(Setting::Title, text) | Statement::Note(text) = &statement {
            end = text.span.end;
        } else if line[end..].starts_with(';') {
            cursor.at = end + 1;
            next = Some(cursor).filter(|&(mut rest)| !rest.at_end());
        }
        Some(Part {
            statement,
            fault,
            span: start..start + line[start..end].trim_end_matches(is_blank).len(),
        })
    })
}

/// A line's first statement.
pub fn statement(line: &str) -> (Statement<'_>, Option<Fault>) {
    statements(line).next().map_or((Statement::Nothing, None), |part| (part.statement, part.fault))
}

fn statement_at(mut cursor: Cursor<'_>) -> (Statement<'_>, Option<Fault>) {
    if cursor.at_end() {
        return (Statement::Nothing, None);
    }
    let start = cursor;
    if let Some((edges, fault)) = edges::read_from_set(start) {
        return (Statement::Edges(edges), fault);
    }
    let Ok(first) = cursor.name() else { return (Statement::Nothing, Some(unreadable(start))) };
    if let Some(arrow) = cursor.arrow() {
        let (edges, fault) = edges::read(first, arrow, cursor);
        return (Statement::Edges(edges), fault);
    }
    let is_state = first.text.eq_ignore_ascii_case("state");
    if (is_state || first.text.eq_ignore_ascii_case("action"))
        && cursor.rest().starts_with(is_blank)
    {
        return words(is_state, cursor)
            .map_or_else(|fault| (Statement::Nothing, Some(fault)), |words| (words, None));
    }
    let mut after_keyword = start;
    let keyword = after_keyword.take_while(|c| is_name_character(c) || is_blank(c) || c == '-');
    if after_keyword.eat(|c| c == ':') {
        return keyed(&start.word(keyword), after_keyword);
    }
    if first.text.eq_ignore_ascii_case("at") {
        return position(cursor)
            .map_or_else(|fault| (Statement::Nothing, Some(fault)), |position| (position, None));
    }
    if known(&first.text.to_lowercase(), cursor).is_some() {
        cursor.eat(|c| c == '=');
        let fault = Fault::new(
            first.span.clone(),
            "the colon is missing",
            format!("write `{}:`", first.text),
        );
        return (keyed(&first, cursor).0, Some(fault));
    }
    (Statement::Nothing, Some(unreadable(start)))
}

fn unreadable(mut cursor: Cursor<'_>) -> Fault {
    let line = cursor.remainder();
    let fix = if line.text.starts_with("//") || line.text.starts_with('%') {
        "start a comment with #"
    } else if line.text.contains("--") || line.text.contains('>') || line.text.contains('"') {
        "write an edge as `a -> b 1`, with \"quotes\" around a name that has blanks or signs"
    } else {
        "write a setting (`window: 2`), vertices (`player1: a b`), an edge (`a -> b 1`) or a position (`at a 0 0`)"
    };
    Fault::new(line.span, format!("`{}` cannot be read", excerpt(&line.text)), fix)
}

fn keyed<'a>(keyword: &Word<'a>, cursor: Cursor<'a>) -> (Statement<'a>, Option<Fault>) {
    let plain = || keyword.text.to_lowercase().replace(|c| is_blank(c) || c == '_' || c == '-', "");
    if let Some(statement) = known(&keyword.text, cursor).or_else(|| known(&plain(), cursor)) {
        return (statement, None);
    }
    let plain = plain();
    let keywords =
        List::ALL.map(List::keyword).into_iter().chain(Setting::ALL.map(Setting::keyword));
    let meant = match plain.as_str() {
        "chance" | "nature" | "stochastic" | "probabilistic" => Some("random"),
        "player0" | "p0" | "p1" | "max" | "eve" => Some("player1"),
        "p2" | "min" | "adam" => Some("player2"),
        "init" | "initial" => Some("start"),
        "goal" | "goals" | "final" | "accepting" => Some("target"),
        "ℓ" | "l" | "length" | "windowlength" | "windowsize" => Some("window"),
        "λ" | "lambda" => Some("threshold"),
        _ => closest(&plain, keywords.clone()),
    };
    let fix = match meant {
        _ if matches!(&*plain, "player0" | "p0") => {
            "the players are 1 and 2 here, so write `player1:` for Player 0, and `player2:` for Player 1".into()
        }
        Some(meant) => format!("write `{meant}:`"),
        None => format!("use one of {}", keywords.collect::<Vec<_>>().join(", ")),
    };
    let fault = Fault::new(
        keyword.span.clone(),
        format!("`{}` is not a keyword", excerpt(&keyword.text)),
        fix,
    );
    // Reading the list that was meant saves an error at every use of its vertices.
    let list = meant
        .and_then(|meant| known(meant, cursor))
        .filter(|meant| matches!(meant, Statement::List(..)));
    (list.unwrap_or(Statement::Nothing), Some(fault))
}

fn known<'a>(keyword: &str, mut cursor: Cursor<'a>) -> Option<Statement<'a>> {
    if let Some(list) = List::ALL.into_iter().find(|list| list.keyword() == keyword) {
        return Some(Statement::List(list, Names(cursor.unbracketed())));
    }
    if keyword == "note" {
        return Some(Statement::Note(cursor.title()));
    }
    let setting = Setting::ALL.into_iter().find(|setting| setting.keyword() == keyword)?;
    let mut ahead = cursor.unbracketed();
    let value = match setting {
        Setting::Title => cursor.title(),
        Setting::Start => {
            ahead.name().ok().filter(|_| ahead.at_end()).unwrap_or_else(|| cursor.remainder())
        }
        _ => cursor.remainder(),
    };
    Some(Statement::Setting(setting, value))
}

fn words(is_state: bool, mut cursor: Cursor<'_>) -> Result<Statement<'_>, Fault> {
    const FIX: &str = "write `state x=0, y=1: a b` or `action south: a b`";
    let expect = |cursor: &mut Cursor<'_>, sign| {
        if cursor.eat(|c| c == sign) { Ok(()) } else { Err(cursor.unexpected(FIX)) }
    };
    let called = if is_state {
        let mut values = Vec::new();
        while values.is_empty() || cursor.eat(|c| c == ',') {
            let variable = cursor.name()?;
            expect(&mut cursor, '=')?;
            let past =
                |limit| Fault::new(variable.span.clone(), format!("this is {limit}"), "keep fewer");
            Limit::StateVariables.check(values.len() + 1).map_err(past)?;
            values.push((variable, cursor.variable_value()?));
        }
        Called::State(values)
    } else {
        Called::Action(cursor.name()?)
    };
    expect(&mut cursor, ':')?;
    Ok(Statement::Words(called, Names(cursor.unbracketed())))
}

fn position(mut cursor: Cursor<'_>) -> Result<Statement<'_>, Fault> {
    const FIX: &str = "write a position as `at a 120 40`";
    let vertex = cursor.name()?;
    let mut x = cursor.value();
    // Two numbers are due, so a comma parts them unless a blank does.
    if let Some(comma) =
        x.text.rfind(',').filter(|comma| comma + 1 == x.text.len() || cursor.at_end())
    {
        cursor.at = x.span.start + comma;
        x = cursor.word(x.span.start..cursor.at);
    }
    cursor.eat(|c| c == ',');
    let y = cursor.value();
    if y.text.is_empty() {
        return Err(Fault::new(x.span, "a position needs two numbers", FIX));
    }
    if cursor.at_end() {
        Ok(Statement::Position { vertex, x, y })
    } else {
        Err(cursor.unexpected(FIX))
    }
}
