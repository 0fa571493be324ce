//! Splits a label's plain text into numbers, their names and other words.

use crate::format::number::{self, NumberError};
use crate::game::Number;

/// A word with more commas and slashes is not split, since each split reads the rest of the word
/// again.
const MOST_PARTS: usize = 5;

/// What a word beside a number says that the number is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Name {
    Probability,
    Reward,
    Cost,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Numeral {
    /// As written.
    pub text: String,
    pub value: Number,
}

impl Numeral {
    pub fn parse(text: &str) -> Result<Self, NumberError> {
        Ok(Self { value: number::parse_probability(text)?, text: text.trim().into() })
    }
}

#[derive(PartialEq, Eq)]
pub enum Token {
    Number(Numeral),
    Name(Name),
    Word(String),
    /// Punctuation, a line break, or an unknown name such as `w=`.
    Separator,
    /// Such as `x<1`, `1-p` or `1,000`.
    Unreadable,
}

impl Token {
    pub fn is_number(&self) -> bool {
        matches!(self, Self::Number(_))
    }
}

/// The last token is always a separator.
pub fn split(text: &str) -> Vec<Token> {
    let mut text = text.to_owned();
    for (loose, tight) in
        [(", ", ";"), (" /", "/"), ("/ ", "/"), (" =", "="), ("percent", "%"), (" %", "%")]
    {
        text = text.replace(loose, tight);
    }
    let mut tokens = Vec::new();
    for phrase in text.split([';', '|', '(', ')', '[', ']']) {
        for word in phrase.split([' ', ':']).flat_map(|word| word.split_inclusive('=')) {
            push_word(word, &mut tokens);
        }
        tokens.push(Token::Separator);
    }
    tokens.dedup_by(|one, other| *one == Token::Separator && *other == Token::Separator);
    let has_two_numbers = tokens.iter().filter(|token| token.is_number()).count() > 1;
    for (index, token) in tokens.iter_mut().enumerate() {
        let Token::Word(word) = token else { continue };
        // A single letter is as often an action, as in `r: 0.5`.
        let is_name = word.ends_with('=') || has_two_numbers;
        *token = match word.to_lowercase().trim_end_matches(['=', '.']) {
            "p" if is_name || index > 0 => Token::Name(Name::Probability),
            "r" if is_name => Token::Name(Name::Reward),
            "pr" | "prob" | "proba" | "probability" | "chance" | "w.p" => {
                Token::Name(Name::Probability)
            }
            "rew" | "reward" | "rewards" | "payoff" | "pays" | "utility" => {
                Token::Name(Name::Reward)
            }
            "cost" | "costs" => Token::Name(Name::Cost),
            "with" | "of" | "is" | "and" | "action" => Token::Separator,
            _ if word.ends_with('=') => Token::Separator,
            _ => continue,
        };
    }
    tokens
}

/// A comma or a slash separates, unless it is part of a number, as in `0,3` and `1/3`.
fn push_word(word: &str, tokens: &mut Vec<Token>) {
    let is_numeric = word.trim_start_matches(number::is_minus).starts_with(char::is_numeric);
    // `p0.3` and `0.3p` are a name and a number, while `p1` is a word.
    let digits = if word.contains(['.', ',', '/', '%']) { word.trim_matches('p') } else { word };
    match Numeral::parse(digits) {
        Ok(number) if digits == word => tokens.push(Token::Number(number)),
        Ok(number) => tokens.extend([Token::Name(Name::Probability), Token::Number(number)]),
        Err(NumberError::Missing) => {}
        Err(NumberError::Malformed(_)) => {
            if let Some((first, rest)) = word.split_once(|c| c == ',' || c == '/' && !is_numeric)
                && rest.matches([',', '/']).count() < MOST_PARTS
            {
                push_word(first, tokens);
                tokens.push(Token::Separator);
                push_word(rest, tokens);
            } else if is_numeric || word.contains(|c| "<>≤≥≠!+*×^&\\".contains(c)) {
                tokens.push(Token::Unreadable);
            } else {
                tokens.push(Token::Word(word.into()));
            }
        }
        Err(_) => tokens.push(Token::Unreadable),
    }
}
