//! Reads a formula, and refuses whatever is not mathematics or would stop LaTeX.
//!
//! The result keeps the author's spelling and spaces, except that an argument gets braces unless it
//! is one letter or digit. LaTeX needs them where math-core does not, as in `x_\max`.

use casement::internal::format::diagnostic::{closest, excerpt};
use casement::internal::game::Limit;

use super::commands::{self, CommandKind, DELIMITERS, ENVIRONMENTS, LARGE_OPERATORS, is_listed};
use super::error::FormulaError;

/// A stretch of a formula that has been read.
#[derive(Debug, PartialEq, Eq)]
pub enum Segment {
    /// Checked TeX, all of it ASCII.
    Tex(String),
    /// The plain text inside a command such as `\text`, without its escapes.
    Text(String),
    /// A character outside ASCII that stands for a symbol, such as `≥`.
    Symbol(char),
}

/// What a list of symbols is inside, which says what ends it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Container {
    Formula,
    Braces,
    /// An optional argument.
    Brackets,
    /// `\left` and `\right`.
    Delimiters,
    /// A cell of an environment.
    Cell,
}

impl Container {
    fn is_ended_by(self, token: &str) -> bool {
        match self {
            Self::Formula => false,
            Self::Braces => token == "}",
            Self::Brackets => token == "]",
            Self::Delimiters => matches!(token, r"\middle" | r"\right"),
            Self::Cell => matches!(token, "&" | r"\\" | r"\end"),
        }
    }

    /// The error for a formula that ends inside the container, if it must not.
    fn unclosed_error(self) -> Option<FormulaError> {
        let (opening, closing) = match self {
            Self::Formula => return None,
            Self::Braces => ("{", "}"),
            Self::Brackets => ("[", "]"),
            Self::Delimiters => (r"\left", r"\right"),
            Self::Cell => (r"\begin", r"\end"),
        };
        Some(FormulaError::new(format!("`{opening}` is not closed"), format!("add `{closing}`")))
    }
}

pub fn read(tex: &str) -> Result<Vec<Segment>, FormulaError> {
    Limit::FormulaBytes.check(tex.len()).map_err(past_limit)?;
    let mut reader = Reader { rest: tex, depth: 0, segments: Vec::new() };
    reader.read_list(Container::Formula)?;
    Ok(reader.segments)
}

struct Reader<'a> {
    rest: &'a str,
    /// The number of containers and arguments that are open.
    depth: usize,
    segments: Vec<Segment>,
}

impl<'a> Reader<'a> {
    /// The next token: one character, or a command with its backslash.
    fn peek(&self) -> Option<&'a str> {
        let mut characters = self.rest.chars();
        let first = characters.next()?;
        let mut length = first.len_utf8();
        if first == '\\' {
            let letters = characters.clone().take_while(char::is_ascii_alphabetic).count();
            length += letters.max(characters.next().map_or(0, char::len_utf8));
        }
        Some(&self.rest[..length])
    }

    fn take(&mut self) -> Option<&'a str> {
        let token = self.peek()?;
        self.rest = &self.rest[token.len()..];
        Some(token)
    }

    /// Takes `token` if it is next, after any blanks.
    fn take_if(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }

    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start();
    }

    fn write(&mut self, tex: &str) {
        match self.segments.last_mut() {
            Some(Segment::Tex(written)) => written.push_str(tex),
            _ => self.segments.push(Segment::Tex(tex.into())),
        }
    }

    /// Runs `read` one level deeper.
    fn nested(
        &mut self,
        read: impl FnOnce(&mut Self) -> Result<(), FormulaError>,
    ) -> Result<(), FormulaError> {
        self.depth += 1;
        Limit::FormulaDepth.check(self.depth).map_err(past_limit)?;
        read(self)?;
        self.depth -= 1;
        Ok(())
    }

    /// Reads up to the token that ends the container, and leaves that token to the caller.
    fn read_list(&mut self, container: Container) -> Result<(), FormulaError> {
        // The `^` and `_` that the last symbol has been given.
        let mut scripts = Vec::new();
        while let Some(token) = self.peek() {
            if container.is_ended_by(token) {
                return Ok(());
            }
            match token {
                "^" | "_" if scripts.contains(&token) => return Err(repeated_script(token)),
                "^" | "_" => scripts.push(token),
                " " | "'" => {}
                _ => scripts.clear(),
            }
            self.read_item()?;
        }
        container.unclosed_error().map_or(Ok(()), Err)
    }

    /// Reads one character, one group, or one command with its arguments.
    fn read_item(&mut self) -> Result<(), FormulaError> {
        let Some(token) = self.take() else { return Ok(()) };
        let character = token.chars().next().unwrap_or_default();
        match character {
            '\\' => self.read_command(token)?,
            '{' => self.read_rest_of_group()?,
            '^' | '_' => {
                self.write(token);
                self.read_argument(token)?;
            }
            '}' => return Err(FormulaError::new("`}` closes nothing", r"write `\}` for a brace")),
            '&' | '%' | '#' | '$' => return Err(special_character(character)),
            '−' => self.write("-"),
            '’' | '′' => self.write("'"),
            _ if character.is_whitespace() => self.write(" "),
            _ if character.is_control() => return Err(control_character(character)),
            _ if character.is_ascii() => self.write(token),
            _ => self.segments.push(Segment::Symbol(character)),
        }
        Ok(())
    }

    /// Reads from after a `{` to after its `}`.
    fn read_rest_of_group(&mut self) -> Result<(), FormulaError> {
        self.write("{");
        self.nested(|reader| reader.read_list(Container::Braces))?;
        self.take();
        self.write("}");
        Ok(())
    }

    /// Reads an argument of `owner`, which is a command, `^` or `_`.
    fn read_argument(&mut self, owner: &str) -> Result<(), FormulaError> {
        if self.take_if("{") {
            return self.read_rest_of_group();
        }

        self.skip_blanks();
        let next = self.peek().filter(|&token| can_be_argument(token));
        let Some(token) = next else { return Err(missing_argument(owner)) };
        let is_short_script =
            matches!(owner, "^" | "_") && token.chars().all(|c| c.is_ascii_alphanumeric());
        if is_short_script {
            return self.read_item();
        }

        self.write("{");
        self.nested(Self::read_item)?;
        self.write("}");
        Ok(())
    }

    /// Reads what belongs to `command`, which has just been taken.
    fn read_command(&mut self, command: &str) -> Result<(), FormulaError> {
        let kind = kind_of(command).ok_or_else(|| unknown_command(command))?;
        self.write(command);
        match kind {
            CommandKind::Symbol => self.read_limits(command),
            CommandKind::Style | CommandKind::Negation => {}
            CommandKind::OneArgument => self.read_argument(command)?,
            CommandKind::TwoArguments => {
                self.read_argument(command)?;
                self.read_argument(command)?;
            }
            CommandKind::OptionalAndOneArgument => {
                self.read_optional_argument()?;
                self.read_argument(command)?;
            }
            CommandKind::OperatorName => self.read_operator_name(command)?,
            CommandKind::Capitals => self.read_capitals(command)?,
            CommandKind::Text => self.read_text(command)?,
            CommandKind::Sized => self.read_delimiter(command)?,
            CommandKind::Left => self.read_delimited()?,
            CommandKind::Begin => self.read_environment()?,
            CommandKind::Limits => {
                return Err(misplaced(command, r"after an operator like `\sum`"));
            }
            CommandKind::Middle | CommandKind::Right => {
                return Err(misplaced(command, r"after a `\left` within the same braces"));
            }
            CommandKind::End | CommandKind::NewRow => {
                return Err(misplaced(command, r"in an environment, such as `\begin{aligned}`"));
            }
        }
        Ok(())
    }

    /// Reads a `\limits` or `\nolimits`, if there is one and `symbol` can have it.
    fn read_limits(&mut self, symbol: &str) {
        let before_blanks = self.rest;
        self.skip_blanks();
        match self.take() {
            Some(token)
                if kind_of(token) == Some(CommandKind::Limits)
                    && is_listed(symbol, LARGE_OPERATORS) =>
            {
                self.write(token);
            }
            _ => self.rest = before_blanks,
        }
    }

    /// The braces inside the brackets keep LaTeX from ending the argument at an inner `]`.
    fn read_optional_argument(&mut self) -> Result<(), FormulaError> {
        if self.take_if("[") {
            self.write("[{");
            self.nested(|reader| reader.read_list(Container::Brackets))?;
            self.take();
            self.write("}]");
        }
        Ok(())
    }

    /// math-core does not escape an operator's name, so it must hold no sign of markup.
    fn read_operator_name(&mut self, command: &str) -> Result<(), FormulaError> {
        let star = if self.take_if("*") { "*" } else { "" };
        let name = self.take_word().ok_or_else(|| missing_argument(command))?;
        let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | ' ');
        if !name.replace(r"\,", "").chars().all(is_allowed) {
            let cause = format!("`{}` is not a name for an operator", excerpt(name));
            return Err(FormulaError::new(cause, "use only Latin letters, digits and hyphens"));
        }
        self.write(&format!("{star}{{{name}}}"));
        Ok(())
    }

    fn read_capitals(&mut self, command: &str) -> Result<(), FormulaError> {
        let letters = self.take_word().ok_or_else(|| missing_argument(command))?;
        if letters.is_empty() || !letters.chars().all(|c| c.is_ascii_uppercase()) {
            let cause = format!("`{command}` has only the capital letters A to Z");
            return Err(FormulaError::new(cause, r"use `\mathbf` or `\mathrm` for the others"));
        }
        self.write(&format!("{{{letters}}}"));
        Ok(())
    }

    /// Takes an argument that has no braces inside it.
    fn take_word(&mut self) -> Option<&'a str> {
        if !self.take_if("{") {
            self.skip_blanks();
            return self.take();
        }
        let (word, rest) = self.rest.split_once('}')?;
        self.rest = rest;
        Some(word.trim())
    }

    fn read_text(&mut self, command: &str) -> Result<(), FormulaError> {
        if !self.take_if("{") {
            return Err(missing_argument(command));
        }
        let mut text = String::new();
        loop {
            let token = self.take().ok_or_else(|| missing_argument(command))?;
            let character = token.chars().last().unwrap_or_default();
            match token {
                "}" => break,
                r"\{" | r"\}" | r"\_" | r"\%" | r"\#" | r"\&" => text.push(character),
                "~" | r"\ " | r"\," | "\t" => text.push(' '),
                "&" | "%" | "#" | "$" => return Err(special_character(character)),
                _ if token.starts_with(['\\', '{', '^', '_']) => {
                    let cause = format!("`{command}` holds `{}`", excerpt(token));
                    return Err(FormulaError::new(cause, "keep only plain text in its braces"));
                }
                _ if character.is_control() => return Err(control_character(character)),
                _ => text.push(character),
            }
        }
        self.write("{");
        self.segments.push(Segment::Text(text));
        self.write("}");
        Ok(())
    }

    fn read_delimiter(&mut self, command: &str) -> Result<(), FormulaError> {
        self.skip_blanks();
        let may_be_empty = matches!(command, r"\left" | r"\right");
        let is_delimiter =
            |token: &&str| is_listed(token, DELIMITERS) || (may_be_empty && *token == ".");
        let Some(delimiter) = self.take().filter(is_delimiter) else {
            let cause = format!("`{command}` has no bracket after it");
            return Err(FormulaError::new(cause, r"add one, such as `(`, `|` or `\{`"));
        };
        self.write(delimiter);
        Ok(())
    }

    /// Reads from after a `\left` to after the delimiter of its `\right`.
    fn read_delimited(&mut self) -> Result<(), FormulaError> {
        let mut command = r"\left";
        loop {
            self.read_delimiter(command)?;
            if command == r"\right" {
                return Ok(());
            }
            self.nested(|reader| reader.read_list(Container::Delimiters))?;
            command = self.take().unwrap_or_default();
            self.write(command);
        }
    }

    /// Reads from after a `\begin` to after the name of its `\end`.
    fn read_environment(&mut self) -> Result<(), FormulaError> {
        let name = self.take_word().ok_or_else(|| missing_argument(r"\begin"))?;
        let known = ENVIRONMENTS.iter().find(|environment| environment.name == name);
        let environment = known.ok_or_else(|| unknown_environment(name))?;
        self.write(&format!("{{{name}}}"));

        let mut columns = 1;
        loop {
            // LaTeX would take these signs for an option of `\begin` or `\\`.
            if self.rest.trim_start().starts_with(['[', '*', '<']) {
                self.write("{}");
            }
            self.nested(|reader| reader.read_list(Container::Cell))?;
            let separator = self.take().unwrap_or_default();
            self.write(separator);
            match separator {
                "&" => columns += 1,
                r"\\" => columns = 1,
                _ => break,
            }
            if columns > environment.most_columns {
                let cause = format!("a row of `{name}` has too many `&` signs");
                return Err(FormulaError::new(cause, r"end each row with `\\`"));
            }
        }

        if self.take_word() != Some(name) {
            let cause = format!(r"`\begin{{{name}}}` is not closed");
            return Err(FormulaError::new(cause, format!(r"end it with `\end{{{name}}}`")));
        }
        self.write(&format!("{{{name}}}"));
        Ok(())
    }
}

fn kind_of(token: &str) -> Option<CommandKind> {
    commands::all().get(token.strip_prefix('\\')?).copied()
}

/// Whether the token can start an argument that has no braces.
fn can_be_argument(token: &str) -> bool {
    let is_structure = matches!(token, "}" | "&" | "^" | "_" | "'" | r"\\" | r"\end" | r"\right");
    let needs_more = matches!(kind_of(token), Some(CommandKind::Style | CommandKind::Negation));
    !is_structure && !needs_more
}

fn past_limit(limit: Limit) -> FormulaError {
    FormulaError::new(format!("the TeX is {limit}"), "split it in two")
}

fn unknown_command(command: &str) -> FormulaError {
    let name = &command[1..];
    let fix = match closest(name, commands::all().keys().copied()) {
        Some(meant) => format!(r"write `\{meant}`"),
        None => "use one from LaTeX, amsmath or amssymb that sets mathematics".into(),
    };
    FormulaError::new(format!("`{}` is not a command that formulas allow", excerpt(command)), fix)
}

fn unknown_environment(name: &str) -> FormulaError {
    let names = ENVIRONMENTS.map(|environment| environment.name).join(", ");
    let cause = format!("`{}` is not an environment that formulas allow", excerpt(name));
    FormulaError::new(cause, format!("use one of {names}"))
}

fn missing_argument(owner: &str) -> FormulaError {
    FormulaError::new(format!("`{owner}` lacks an argument"), "add one, between `{` and `}`")
}

fn repeated_script(sign: &str) -> FormulaError {
    let fix = format!("group them, as in `a{sign}{{b{sign}c}}`");
    FormulaError::new(format!("one symbol has `{sign}` twice"), fix)
}

fn misplaced(command: &str, place: &str) -> FormulaError {
    FormulaError::new(format!("`{command}` cannot stand here"), format!("use it only {place}"))
}

fn special_character(character: char) -> FormulaError {
    let cause = format!("`{character}` has a special meaning in TeX");
    FormulaError::new(cause, format!(r"write `\{character}` for the sign itself"))
}

fn control_character(character: char) -> FormulaError {
    let cause = format!("there is an invisible character, U+{:04X}", u32::from(character));
    FormulaError::new(cause, "remove it")
}
