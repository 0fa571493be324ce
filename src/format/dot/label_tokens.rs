//! Splits the plain text of an edge's label into numbers, the names of numbers, and other words.
//!
//! For example, `go p=0.3` becomes the word `go`, the name of a probability, and the number 0.3.

use crate::format::number::{self, NumberError};
use crate::game::Number;

/// A word with more commas and slashes than this is not split, since each split reads the rest of
/// the word again.
const MAX_SPLITS: usize = 5;

/// Loose spellings and their regular forms, in the order in which they are replaced.
const SPELLINGS: [(&str, &str); 6] =
    [(", ", ";"), (" /", "/"), ("/ ", "/"), (" =", "="), ("percent", "%"), (" %", "%")];

/// What a word beside a number says that the number is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NumberName {
    Probability,
    Reward,
    Cost,
}

/// A number in a label.
#[derive(Clone, PartialEq, Eq)]
pub struct Numeral {
    /// The number as it is written.
    pub text: String,
    pub value: Number,
}

impl Numeral {
    pub fn parse(text: &str) -> Result<Self, NumberError> {
        Ok(Self { value: number::parse_probability(text)?, text: text.trim().into() })
    }

    pub fn is_percentage(&self) -> bool {
        self.text.ends_with('%')
    }
}

#[derive(PartialEq, Eq)]
pub enum LabelToken {
    Number(Numeral),
    Name(NumberName),
    Word(String),
    /// Punctuation, a line break, a filler such as `with`, or an unknown name such as `w=`.
    Separator,
    /// A formula or a faulty number, such as `x<1`, `1-p` or `1,000`.
    Unreadable,
}

impl LabelToken {
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }
}

/// The tokens of a text that has no markup. The last token is always a separator.
pub fn tokenise(text: &str) -> Vec<LabelToken> {
    let mut text = text.to_owned();
    for (loose, regular) in SPELLINGS {
        text = text.replace(loose, regular);
    }

    let mut tokens = Vec::new();
    for phrase in text.split([';', '|', '(', ')', '[', ']']) {
        for word in phrase.split([' ', ':']).flat_map(|word| word.split_inclusive('=')) {
            push_word(word, &mut tokens);
        }
        tokens.push(LabelToken::Separator);
    }
    tokens.dedup_by(|one, other| *one == LabelToken::Separator && *other == LabelToken::Separator);

    recognise_names(&mut tokens);
    tokens
}

/// Adds the tokens of one word. A comma or a slash separates, unless it is part of a number, as in
/// `0,3` and `1/3`.
fn push_word(word: &str, tokens: &mut Vec<LabelToken>) {
    // `p0.3` and `0.3p` are a name and a number, while `p1` is a word.
    let digits = if word.contains(['.', ',', '/', '%']) { word.trim_matches('p') } else { word };
    match Numeral::parse(digits) {
        Ok(number) => {
            if digits != word {
                tokens.push(LabelToken::Name(NumberName::Probability));
            }
            tokens.push(LabelToken::Number(number));
        }
        Err(NumberError::Missing) => {}
        Err(NumberError::Malformed(_)) => push_non_number(word, tokens),
        Err(_) => tokens.push(LabelToken::Unreadable),
    }
}

/// Adds the tokens of a word that is not a number as a whole, though its parts may be.
fn push_non_number(word: &str, tokens: &mut Vec<LabelToken>) {
    const OPERATORS: &str = "<>≤≥≠!+*×^&\\";
    let starts_as_number = word.trim_start_matches(number::is_minus).starts_with(char::is_numeric);
    let is_separator = |c| c == ',' || (c == '/' && !starts_as_number);

    if let Some((first, rest)) = word.split_once(is_separator)
        && rest.matches([',', '/']).count() < MAX_SPLITS
    {
        push_word(first, tokens);
        tokens.push(LabelToken::Separator);
        push_word(rest, tokens);
    } else if starts_as_number || word.contains(|c| OPERATORS.contains(c)) {
        tokens.push(LabelToken::Unreadable);
    } else {
        tokens.push(LabelToken::Word(word.into()));
    }
}

/// Turns the words that name a number into names, and filler words into separators.
fn recognise_names(tokens: &mut [LabelToken]) {
    use LabelToken::{Name, Separator};
    let has_several_numbers = tokens.iter().filter(|token| token.is_number()).count() > 1;
    for (index, token) in tokens.iter_mut().enumerate() {
        let LabelToken::Word(word) = token else { continue };
        // A single letter is just as often an action, as in `r: 0.5`.
        let letter_is_name = word.ends_with('=') || has_several_numbers;
        *token = match word.to_lowercase().trim_end_matches(['=', '.']) {
            "p" if letter_is_name || index > 0 => Name(NumberName::Probability),
            "r" if letter_is_name => Name(NumberName::Reward),
            "pr" | "prob" | "proba" | "probability" | "chance" | "w.p" => {
                Name(NumberName::Probability)
            }
            "rew" | "reward" | "rewards" | "payoff" | "pays" | "utility" => {
                Name(NumberName::Reward)
            }
            "cost" | "costs" => Name(NumberName::Cost),
            "with" | "of" | "is" | "and" | "action" => Separator,
            _ if word.ends_with('=') => Separator,
            _ => continue,
        };
    }
}
