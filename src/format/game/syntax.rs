//! Parses one line of a .game file into statements.
//!
//! A statement keeps the position of each of its words, so that the editor can change one word and
//! leave the rest as typed. Nothing is looked up or evaluated here: names and numbers stay text. A
//! statement with an error is read as far as possible, and returned along with the error.

use super::cursor::{Cursor, is_name_character};
pub use super::cursor::{Span, Word};
use super::edges::ChainStart;
pub use super::edges::{Attribute, Edges, WrittenEdge};
use super::keywords;
pub use super::keywords::{List, Setting};
use crate::format::diagnostic::{SpannedError, excerpt};
use crate::format::lines::is_blank;
use crate::game::Limit;

/// What one statement says.
#[derive(Debug)]
pub enum Statement<'a> {
    /// Blanks, a comment, or text that cannot be read.
    Nothing,
    /// A setting and its value, as in `window: 3`.
    Setting(Setting, Word<'a>),
    /// The text after `note:`.
    Note(Word<'a>),
    /// A list of vertices, as in `player1: a b`.
    List(List, Names<'a>),
    /// What some vertices stand for in a model, as in `state x=0: a b` or `action south: a b`.
    Description(VertexDescription<'a>, Names<'a>),
    /// One or more edges, as in `a -> b 1`.
    Edges(Edges<'a>),
    /// Where a vertex is drawn, as in `at a 120 40`.
    Position {
        /// The vertex's name.
        vertex: Word<'a>,
        /// The horizontal coordinate.
        x: Word<'a>,
        /// The vertical coordinate.
        y: Word<'a>,
    },
}

/// What a vertex stands for in the model from which the game was built.
#[derive(Debug)]
pub enum VertexDescription<'a> {
    /// A state, given by each variable with its value.
    State(Vec<(Word<'a>, Word<'a>)>),
    /// A choice of the action with this name.
    Action(Word<'a>),
}

/// The names in a list. They are read lazily, since a line may hold millions.
#[derive(Clone, Debug)]
pub struct Names<'a>(Cursor<'a>);

impl<'a> Names<'a> {
    /// The names in a text, which may have brackets round them.
    pub fn of(text: &'a str) -> Self {
        Self::after(Cursor::new(text))
    }

    fn after(cursor: Cursor<'a>) -> Self {
        Self(cursor.unbracketed())
    }

    /// How many bytes of the line have been read.
    pub fn offset(&self) -> usize {
        self.0.offset
    }
}

impl<'a> Iterator for Names<'a> {
    type Item = Result<Word<'a>, SpannedError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.take_while(|c| is_blank(c) || c == ',' || c == '∅');
        if self.0.at_end() { None } else { Some(self.0.name()) }
    }
}

/// One of a line's statements, with its position.
#[derive(Debug)]
pub struct Part<'a> {
    /// As much of the statement as could be read.
    pub statement: Statement<'a>,
    /// The first syntax error in the statement.
    pub error: Option<SpannedError>,
    /// The bytes from the statement's first word up to its semicolon or comment.
    pub span: Span,
}

/// The statements of a line, which are separated by semicolons. There is always at least one.
pub fn statements(line: &str) -> impl Iterator<Item = Part<'_>> {
    let mut next = Some(Cursor::new(line));
    std::iter::from_fn(move || {
        let mut cursor = next.take()?;
        cursor.skip_blanks();
        let start = cursor.offset;
        let mut end = cursor.statement_end();
        let ParsedStatement { mut statement, error } = parse_statement(cursor.until(end));

        // Free text continues past semicolons and has its own rule for comments, so it is read
        // again with the whole line in view.
        if free_text(&statement).is_some() {
            statement = parse_statement(cursor).statement;
        }

        if let Some(text) = free_text(&statement) {
            end = text.span.end;
        } else if line[end..].starts_with(';') {
            cursor.offset = end + 1;
            if !cursor.at_end() {
                next = Some(cursor);
            }
        }

        let length = line[start..end].trim_end_matches(is_blank).len();
        Some(Part { statement, error, span: start..start + length })
    })
}

/// A line's first statement, and the first syntax error in that statement.
pub fn statement(line: &str) -> (Statement<'_>, Option<SpannedError>) {
    match statements(line).next() {
        Some(part) => (part.statement, part.error),
        None => (Statement::Nothing, None),
    }
}

/// The text of a title or a note.
fn free_text<'s, 'a>(statement: &'s Statement<'a>) -> Option<&'s Word<'a>> {
    match statement {
        Statement::Setting(Setting::Title, text) | Statement::Note(text) => Some(text),
        _ => None,
    }
}

/// As much of a statement as could be read, and the first error in it.
struct ParsedStatement<'a> {
    statement: Statement<'a>,
    error: Option<SpannedError>,
}

impl<'a> ParsedStatement<'a> {
    fn valid(statement: Statement<'a>) -> Self {
        Self { statement, error: None }
    }

    fn invalid(error: SpannedError) -> Self {
        Self { statement: Statement::Nothing, error: Some(error) }
    }

    /// For a kind of statement of which nothing is kept if it has an error.
    fn all_or_nothing(result: Result<Statement<'a>, SpannedError>) -> Self {
        result.map_or_else(Self::invalid, Self::valid)
    }
}

/// Reads the statement at the cursor. Edges are tried first, so a keyword can name a vertex.
fn parse_statement(mut cursor: Cursor<'_>) -> ParsedStatement<'_> {
    if cursor.at_end() {
        return ParsedStatement::valid(Statement::Nothing);
    }
    let start = cursor;

    if let Some(chain) = ChainStart::after_set(start) {
        return parse_edges(chain);
    }
    let Ok(first) = cursor.name() else { return ParsedStatement::invalid(unreadable(start)) };
    if let Some(arrow) = cursor.arrow() {
        return parse_edges(ChainStart::after_name(first, arrow, cursor));
    }

    let starts_with = |keyword: &str| first.text.eq_ignore_ascii_case(keyword);
    if starts_with("state") && cursor.rest().starts_with(is_blank) {
        return ParsedStatement::all_or_nothing(parse_state(cursor));
    }
    if starts_with("action") && cursor.rest().starts_with(is_blank) {
        return ParsedStatement::all_or_nothing(parse_action(cursor));
    }

    // A keyword may be several words, as in `Player 1:`.
    let mut after_keyword = start;
    let keyword = after_keyword.take_while(|c| is_name_character(c) || is_blank(c) || c == '-');
    if after_keyword.eat(':') {
        return parse_after_colon(&start.word(keyword), after_keyword);
    }

    if starts_with("at") {
        return ParsedStatement::all_or_nothing(parse_position(cursor));
    }

    let is_keyword = keyword_statement(&first.text.to_lowercase(), cursor).is_some();
    if is_keyword {
        cursor.eat('=');
        let error = first.error("the colon is missing", format!("write `{}:`", first.text));
        return ParsedStatement { error: Some(error), ..parse_after_colon(&first, cursor) };
    }
    ParsedStatement::invalid(unreadable(start))
}

fn parse_edges(chain: ChainStart<'_>) -> ParsedStatement<'_> {
    let mut edges = Edges::default();
    let error = edges.read(chain).err();
    ParsedStatement { statement: Statement::Edges(edges), error }
}

/// The error for a statement that is of no known kind.
fn unreadable(mut cursor: Cursor<'_>) -> SpannedError {
    let whole = cursor.remainder();
    let text = &whole.text;
    let fix = if text.starts_with("//") || text.starts_with('%') {
        "start a comment with #"
    } else if text.contains("--") || text.contains(['>', '"']) {
        "write an edge as `a -> b 1`, with \"quotes\" around a name that has blanks or signs"
    } else {
        "write a setting (`window: 2`), vertices (`player1: a b`), an edge (`a -> b 1`) or a \
         position (`at a 0 0`)"
    };
    whole.error(format!("`{}` cannot be read", excerpt(text)), fix)
}

/// Reads what follows `keyword:`, where the keyword may be loosely spelled or unknown.
fn parse_after_colon<'a>(keyword: &Word<'a>, cursor: Cursor<'a>) -> ParsedStatement<'a> {
    // The usual spelling is tried first, since normalising allocates.
    if let Some(statement) = keyword_statement(&keyword.text, cursor) {
        return ParsedStatement::valid(statement);
    }
    let normalised = keywords::normalise(&keyword.text);
    if let Some(statement) = keyword_statement(&normalised, cursor) {
        return ParsedStatement::valid(statement);
    }

    let meant = keywords::probably_meant(&normalised);
    let cause = format!("`{}` is not a keyword", excerpt(&keyword.text));
    let error = keyword.error(cause, keywords::fix_for_unknown(&normalised, meant));

    // Reading the list that was meant saves an error at every use of its vertices.
    let statement = match meant.and_then(|meant| keyword_statement(meant, cursor)) {
        Some(list @ Statement::List(..)) => list,
        _ => Statement::Nothing,
    };
    ParsedStatement { statement, error: Some(error) }
}

/// Reads the value or the names at the cursor, if `keyword` is exactly one of the keywords.
fn keyword_statement<'a>(keyword: &str, mut cursor: Cursor<'a>) -> Option<Statement<'a>> {
    if let Some(list) = List::ALL.into_iter().find(|list| list.keyword() == keyword) {
        return Some(Statement::List(list, Names::after(cursor)));
    }
    if keyword == "note" {
        return Some(Statement::Note(cursor.free_text()));
    }

    let setting = Setting::ALL.into_iter().find(|setting| setting.keyword() == keyword)?;
    let value = match setting {
        Setting::Title => cursor.free_text(),
        Setting::Start => only_name(cursor).unwrap_or_else(|| cursor.remainder()),
        _ => cursor.remainder(),
    };
    Some(Statement::Setting(setting, value))
}

/// The name, if the rest of the statement is one name, with or without brackets.
fn only_name(cursor: Cursor<'_>) -> Option<Word<'_>> {
    let mut inside = cursor.unbracketed();
    let name = inside.name().ok()?;
    inside.at_end().then_some(name)
}

/// Reads `x=0, y=1: a b`, which follows `state`.
fn parse_state(mut cursor: Cursor<'_>) -> Result<Statement<'_>, SpannedError> {
    let mut values = Vec::new();
    loop {
        let variable = cursor.name()?;
        expect_in_description(&mut cursor, '=')?;
        if let Err(limit) = Limit::StateVariables.check(values.len() + 1) {
            return Err(variable.error(format!("this is {limit}"), "keep fewer"));
        }
        values.push((variable, cursor.variable_value()?));
        if !cursor.eat(',') {
            break;
        }
    }
    expect_in_description(&mut cursor, ':')?;
    Ok(Statement::Description(VertexDescription::State(values), Names::after(cursor)))
}

/// Reads `south: a b`, which follows `action`.
fn parse_action(mut cursor: Cursor<'_>) -> Result<Statement<'_>, SpannedError> {
    let action = cursor.name()?;
    expect_in_description(&mut cursor, ':')?;
    Ok(Statement::Description(VertexDescription::Action(action), Names::after(cursor)))
}

/// Advances past `sign`, which a `state` or `action` statement requires here.
fn expect_in_description(cursor: &mut Cursor<'_>, sign: char) -> Result<(), SpannedError> {
    if cursor.eat(sign) {
        Ok(())
    } else {
        Err(cursor.unexpected("write `state x=0, y=1: a b` or `action south: a b`"))
    }
}

/// Reads `a 120 40`, which follows `at`.
fn parse_position(mut cursor: Cursor<'_>) -> Result<Statement<'_>, SpannedError> {
    const FIX: &str = "write a position as `at a 120 40`";
    let vertex = cursor.name()?;
    let mut x = cursor.value();

    // A comma may be a decimal comma. It separates the coordinates if it ends the first value, or
    // if there is no second value.
    if let Some(comma) = x.text.rfind(',')
        && (comma + 1 == x.text.len() || cursor.at_end())
    {
        cursor.offset = x.span.start + comma;
        x = cursor.word(x.span.start..cursor.offset);
    }
    cursor.eat(',');

    let y = cursor.value();
    if y.text.is_empty() {
        return Err(x.error("a position needs two numbers", FIX));
    }
    if !cursor.at_end() {
        return Err(cursor.unexpected(FIX));
    }
    Ok(Statement::Position { vertex, x, y })
}
