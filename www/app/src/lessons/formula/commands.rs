//! The commands and environments that a formula may use.
//!
//! Each of them only sets mathematics, and is known both to math-core and to LaTeX with amsmath and
//! amssymb. None reads a file, defines a macro, makes a link or sets a colour or a length.

use std::collections::BTreeMap;
use std::sync::LazyLock;

/// What follows a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CommandKind {
    /// Nothing.
    Symbol,
    /// Nothing. The command changes the size of what follows, so it cannot be an argument.
    Style,
    /// Nothing. The command follows an operator such as `\sum`.
    Limits,
    /// A relation, which the command strikes through.
    Negation,
    OneArgument,
    TwoArguments,
    /// An optional argument in brackets, and then one in braces.
    OptionalAndOneArgument,
    /// An optional star, and the name of an operator.
    OperatorName,
    /// Capital letters, which are all that the command's font has in LaTeX.
    Capitals,
    /// Plain text.
    Text,
    /// A delimiter, which the command enlarges.
    Sized,
    Left,
    Middle,
    Right,
    Begin,
    End,
    /// `\\`, which ends a row of an environment.
    NewRow,
}

/// The names of the commands, separated by blanks, with their kind.
const COMMANDS: &[(CommandKind, &str)] = &[
    (CommandKind::Symbol, include_str!("symbols.txt")),
    (CommandKind::Symbol, ", : ; ! | { } _ % # &"),
    (CommandKind::Style, "displaystyle textstyle scriptstyle scriptscriptstyle"),
    (CommandKind::Limits, "limits nolimits"),
    (CommandKind::Negation, "not"),
    (
        CommandKind::OneArgument,
        "acute bar breve check ddot dot grave hat mathring tilde vec widehat \
         overline underline overbrace underbrace overleftarrow overrightarrow \
         boldsymbol mathbf mathfrak mathit mathrm mathsf mathtt \
         mathbin mathrel phantom pmod",
    ),
    (CommandKind::TwoArguments, "frac dfrac tfrac binom dbinom tbinom overset underset stackrel"),
    (CommandKind::OptionalAndOneArgument, "sqrt xleftarrow xrightarrow"),
    (CommandKind::OperatorName, "operatorname"),
    (CommandKind::Capitals, "mathbb mathcal"),
    (CommandKind::Text, "text textbf textit textrm textsf texttt"),
    (
        CommandKind::Sized,
        "big bigl bigm bigr Big Bigl Bigm Bigr bigg biggl biggm biggr Bigg Biggl Biggm Biggr",
    ),
    (CommandKind::Left, "left"),
    (CommandKind::Middle, "middle"),
    (CommandKind::Right, "right"),
    (CommandKind::Begin, "begin"),
    (CommandKind::End, "end"),
    (CommandKind::NewRow, "\\"),
];

/// What may follow `\left`, `\big` and their kin. A full stop may follow `\left` and `\right` too.
pub const DELIMITERS: &str = r"( ) [ ] | / \{ \} \| \langle \rangle \lbrace \rbrace \lbrack
    \rbrack \lceil \rceil \lfloor \rfloor \vert \lvert \rvert \Vert \lVert \rVert";

/// The operators that may have `\limits` or `\nolimits` after them.
pub const LARGE_OPERATORS: &str = r"\sum \prod \coprod \int \iint \oint \bigcap \bigcup \bigodot
    \bigoplus \bigotimes \bigsqcup \biguplus \bigvee \bigwedge \lim \liminf \limsup \inf \sup \min
    \max \Pr";

/// A table of formulas, between `\begin` and `\end`.
#[derive(Clone, Copy)]
pub struct Environment {
    pub name: &'static str,
    /// The most cells in a row. amsmath refuses more.
    pub most_columns: usize,
}

pub const ENVIRONMENTS: [Environment; 7] = [
    Environment { name: "aligned", most_columns: 10 },
    Environment { name: "gathered", most_columns: 1 },
    Environment { name: "cases", most_columns: 2 },
    Environment { name: "matrix", most_columns: 10 },
    Environment { name: "pmatrix", most_columns: 10 },
    Environment { name: "bmatrix", most_columns: 10 },
    Environment { name: "vmatrix", most_columns: 10 },
];

/// Every command, by its name without the backslash.
pub fn all() -> &'static BTreeMap<&'static str, CommandKind> {
    static ALL: LazyLock<BTreeMap<&str, CommandKind>> = LazyLock::new(|| {
        // A backslash and a space give a space.
        let mut all = BTreeMap::from([(" ", CommandKind::Symbol)]);
        for &(kind, names) in COMMANDS {
            all.extend(names.split_whitespace().map(|name| (name, kind)));
        }
        all
    });
    &ALL
}

/// Whether `word` is in a list of words that are separated by blanks.
pub fn is_listed(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|listed| listed == word)
}
