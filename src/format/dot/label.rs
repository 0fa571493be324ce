//! What one edge's label says: an action, a probability, a payoff, and numbers with no name.
//!
//! One rule reads every spelling. Markup is stripped, the text is split into words and numbers, and
//! each name goes to the number beside it. The first words are the action. What a number with no
//! name is depends on the other labels.

use super::label_tokens::{Name, Numeral, Token, split};
use super::markup::strip_markup;
use crate::format::lines::single_line;
use crate::game::Number;

/// In bytes, with markup and without. A longer label is prose, unless it is one number.
const LONGEST_WRITTEN: usize = 1_000;
const LONGEST_SHOWN: usize = 200;

/// A label that cannot be read has no numbers.
#[derive(Default)]
pub struct Label {
    /// Empty if there is none.
    pub action: String,
    pub probability: Option<Numeral>,
    pub payoff: Option<Numeral>,
    pub unnamed: Vec<Numeral>,
    /// Whether the label is one number and no more.
    pub is_bare: bool,
    pub is_cost: bool,
    /// Whether the action comes first. Words after a number may be only a remark or a unit.
    pub action_leads: bool,
    /// Whether an unnamed number may belong to a word beside it, as in `roll 6`.
    pub has_caption: bool,
}

impl Label {
    pub fn parse(written: &str) -> Self {
        if !written.starts_with(char::is_alphabetic)
            && let Some(label) = Self::bare(written)
        {
            return label;
        }
        if written.len() > LONGEST_WRITTEN || !written.contains(char::is_numeric) {
            return Self::default();
        }
        let text = strip_markup(written);
        if text.len() > LONGEST_SHOWN {
            return Self::default();
        }
        Self::bare(&text)
            .or_else(|| Self::with_heading(&text))
            .or_else(|| Self::of(&split(&text)))
            .unwrap_or_default()
    }

    /// Reads AALpy's `input/output:probability`, where any text can be an input or an output.
    pub fn parse_aalpys(written: &str) -> Option<Self> {
        let (heading, number) = written.rsplit_once(':')?;
        let probability = Some(Numeral::parse(number).ok()?);
        Some(Self {
            action: action_in(heading),
            action_leads: true,
            probability,
            ..Self::default()
        })
    }

    /// The number that could be the probability: the one so named, or else the last with no name.
    pub fn candidate(&self) -> Option<&Numeral> {
        // Nobody means the 0 of `(1, 0)` or `x=0` as a probability.
        let may_be_zero = self.action_leads && self.unnamed.len() == 1;
        let fits = |value: &Number| {
            *value > Number::ZERO && *value <= Number::ONE || value.is_zero() && may_be_zero
        };
        self.probability
            .as_ref()
            .or(self.unnamed.last().filter(|number| self.is_bare || fits(&number.value)))
    }

    /// Makes the candidate the probability, if the node has probabilities. A number that is left
    /// alone is the payoff.
    pub fn assign_unnamed(&mut self, has_probabilities: bool) {
        if has_probabilities && self.probability.is_none() && self.candidate().is_some() {
            self.probability = self.unnamed.pop();
        }
        let is_pair = self.probability.is_some() && self.unnamed.len() == 1 && !self.has_caption;
        if self.payoff.is_none() && (self.is_bare || is_pair) {
            self.payoff = self.unnamed.pop();
        }
    }

    fn bare(text: &str) -> Option<Self> {
        let number = Numeral::parse(text).ok().filter(|number| !number.text.ends_with('%'))?;
        Some(Self { unnamed: vec![number], is_bare: true, ..Self::default() })
    }

    /// Reads `move 2: 0.3`, where all before the colon is the action unless it holds a name, and
    /// PRISM's `0.3:go`.
    fn with_heading(text: &str) -> Option<Self> {
        let (heading, rest) = text.split_once(':')?;
        let rest = rest.trim_start_matches([' ', ';']);
        let tokens = split(rest);
        let body = Self::of(&tokens);
        let names_number =
            body.as_ref().is_some_and(|body| body.probability.is_some() || body.payoff.is_some());
        if matches!(split(heading)[..], [Token::Number(_), _])
            && !tokens[0].is_number()
            && !names_number
        {
            return Some(Self { action: rest.into(), ..Self::of(&split(heading))? });
        }
        let action = action_in(heading);
        // Whether `p` or `r` is a name depends on the whole label.
        let has_name = split(text)
            .iter()
            .take(split(&action).len() - 1)
            .any(|token| matches!(token, Token::Name(_)));
        if has_name || action.eq_ignore_ascii_case("action") {
            return None;
        }
        Some(Self { action, action_leads: true, ..body? })
    }

    /// `None` for a formula, for a reward or a cost with no number, and for two payoffs or two
    /// probabilities.
    fn of(tokens: &[Token]) -> Option<Self> {
        let names = names_of_numbers(tokens)?;
        let is_word = |index: usize| matches!(tokens.get(index), Some(Token::Word(_)));
        let mut label = Self { is_cost: names.contains(&Some(Name::Cost)), ..Self::default() };
        for (index, token) in tokens.iter().enumerate() {
            match token {
                Token::Unreadable => return None,
                Token::Word(word) if label.action.is_empty() => {
                    label.action = word.clone();
                    label.action_leads =
                        tokens[..index].iter().all(|token| *token == Token::Separator);
                }
                Token::Word(word) if is_word(index - 1) && word != "-" => {
                    label.action += &format!(" {word}")
                }
                Token::Number(number) => {
                    let number = number.clone();
                    let is_beside_word = index > 0 && is_word(index - 1) || is_word(index + 1);
                    let is_percentage = number.text.ends_with('%') && !is_beside_word;
                    match names[index].or(is_percentage.then_some(Name::Probability)) {
                        Some(Name::Probability) if label.probability.is_none() => {
                            label.probability = Some(number)
                        }
                        Some(Name::Reward | Name::Cost) if label.payoff.is_none() => {
                            label.payoff = Some(number)
                        }
                        Some(_) => return None,
                        None => label.unnamed.push(number),
                    }
                    label.has_caption |= is_beside_word && names[index].is_none();
                }
                _ => {}
            }
        }
        Some(label)
    }
}

/// The action in `go` or `go/output`.
fn action_in(heading: &str) -> String {
    single_line(heading.split('/').next().unwrap_or_default().trim())
}

/// For each token that is a number, its name. A name takes the next number, or else the one before,
/// or else one that follows a separator. Gives `None` if a reward or a cost is left with no number.
fn names_of_numbers(tokens: &[Token]) -> Option<Vec<Option<Name>>> {
    let mut names = vec![None; tokens.len()];
    // From the right, so that in `0.6 prob 4 reward` the 4 has its name before `prob` looks for a
    // number.
    for (index, token) in tokens.iter().enumerate().rev() {
        let Token::Name(name) = *token else { continue };
        let past_separator =
            if tokens[index + 1] == Token::Separator { index + 2 } else { index + 1 };
        let is_free = |&place: &usize| {
            tokens.get(place).is_some_and(Token::is_number) && names[place].is_none()
        };
        match [index + 1, index.saturating_sub(1), past_separator].into_iter().find(is_free) {
            Some(place) => names[place] = Some(name),
            None if name == Name::Probability => {}
            None => return None,
        }
    }
    Some(names)
}
