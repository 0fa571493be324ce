//! Reads one edge's label as an action, a probability, a payoff, and numbers with no name.
//!
//! One rule covers every spelling. Markup is stripped, the text is split into words and numbers,
//! and each name such as `p` or `reward` goes to the number beside it. The first words are the
//! action. What a number with no name means depends on the other labels, and is decided later.

use super::label_tokens::{LabelToken, NumberName, Numeral, tokenise};
use super::markup::strip_markup;
use crate::format::lines::single_line;
use crate::game::Number;

/// A label with more bytes than this is taken for prose, unless it is one number.
const MAX_WRITTEN_BYTES: usize = 1_000;
/// A label that has more bytes than this without its markup is taken for prose too.
const MAX_SHOWN_BYTES: usize = 200;

/// What a label says. One that cannot be read gives the default, which has no numbers.
#[derive(Default)]
pub struct ParsedLabel {
    /// The action's name, which is empty if there is none.
    pub action: String,
    pub probability: Option<Numeral>,
    pub payoff: Option<Numeral>,
    /// The numbers that have no name, in order.
    pub unnamed: Vec<Numeral>,
    /// Whether the label is one number and nothing else.
    pub is_bare: bool,
    /// Whether the payoff is called a cost.
    pub is_cost: bool,
    /// Whether the action comes first. Words after a number may be only a remark or a unit.
    pub action_leads: bool,
    /// Whether an unnamed number may belong to a word beside it, as in `roll 6`.
    has_number_beside_word: bool,
}

impl ParsedLabel {
    pub fn parse(written: &str) -> Self {
        // Most labels are bare numbers, which have no markup to strip.
        if !written.starts_with(char::is_alphabetic)
            && let Some(label) = Self::parse_bare(written)
        {
            return label;
        }
        if written.len() > MAX_WRITTEN_BYTES || !written.contains(char::is_numeric) {
            return Self::default();
        }

        let text = strip_markup(written);
        if text.len() > MAX_SHOWN_BYTES {
            return Self::default();
        }
        Self::parse_bare(&text)
            .or_else(|| Self::parse_with_heading(&text))
            .or_else(|| Self::from_tokens(&tokenise(&text)))
            .unwrap_or_default()
    }

    /// Reads AALpy's `input/output:probability`, in which any text can be an input or an output.
    pub fn parse_aalpy(written: &str) -> Option<Self> {
        let (heading, number) = written.rsplit_once(':')?;
        let probability = Some(Numeral::parse(number).ok()?);
        let action = action_in(heading);
        Some(Self { action, action_leads: true, probability, ..Self::default() })
    }

    /// The number that could be the probability: the one that is named so, or else the last with no
    /// name. Unless the label is bare, an unnamed number must be in range.
    pub fn candidate(&self) -> Option<&Numeral> {
        if self.probability.is_some() {
            return self.probability.as_ref();
        }
        let last = self.unnamed.last()?;
        if self.is_bare {
            return Some(last);
        }

        // Nobody means the 0 of `(1, 0)` or `x=0` as a probability.
        let may_be_zero = self.action_leads && self.unnamed.len() == 1;
        let is_in_range = if last.value.is_zero() {
            may_be_zero
        } else {
            last.value > Number::ZERO && last.value <= Number::ONE
        };
        is_in_range.then_some(last)
    }

    /// Gives the unnamed numbers their meaning. If the node's labels have probabilities, the
    /// candidate becomes this one's. A single number that is left becomes the payoff.
    pub fn assign_unnamed(&mut self, has_probabilities: bool) {
        if has_probabilities && self.probability.is_none() && self.candidate().is_some() {
            self.probability = self.unnamed.pop();
        }
        let is_pair =
            self.probability.is_some() && self.unnamed.len() == 1 && !self.has_number_beside_word;
        if self.payoff.is_none() && (self.is_bare || is_pair) {
            self.payoff = self.unnamed.pop();
        }
    }

    /// Reads a label that is one number. A percentage does not count, since it is a probability.
    fn parse_bare(text: &str) -> Option<Self> {
        let number = Numeral::parse(text).ok()?;
        if number.is_percentage() {
            return None;
        }
        Some(Self { unnamed: vec![number], is_bare: true, ..Self::default() })
    }

    /// Reads a label with a colon: `move 2: 0.3`, in which all before the colon is the action
    /// unless it holds a name, or PRISM's `0.3:go`.
    fn parse_with_heading(text: &str) -> Option<Self> {
        let (heading, rest) = text.split_once(':')?;
        let rest = rest.trim_start_matches([' ', ';']);
        let heading_tokens = tokenise(heading);
        let rest_tokens = tokenise(rest);
        let body = Self::from_tokens(&rest_tokens);

        let heading_is_number = matches!(heading_tokens[..], [LabelToken::Number(_), _]);
        let body_names_number =
            body.as_ref().is_some_and(|body| body.probability.is_some() || body.payoff.is_some());
        if heading_is_number && !rest_tokens[0].is_number() && !body_names_number {
            return Some(Self { action: rest.into(), ..Self::from_tokens(&heading_tokens)? });
        }

        // Whether `p` or `r` is a name depends on the whole label, so the action's tokens are taken
        // from those of the whole. Their count leaves out the separator at the end.
        let action = action_in(heading);
        let action_length = tokenise(&action).len() - 1;
        let is_name = |token: &LabelToken| matches!(token, LabelToken::Name(_));
        let action_has_name = tokenise(text).iter().take(action_length).any(is_name);
        if action_has_name || action.eq_ignore_ascii_case("action") {
            return None;
        }
        Some(Self { action, action_leads: true, ..body? })
    }

    /// Returns `None` for a formula, for a reward or a cost with no number, and for two payoffs or
    /// two probabilities.
    fn from_tokens(tokens: &[LabelToken]) -> Option<Self> {
        let names = names_of_numbers(tokens)?;
        let is_cost = names.contains(&Some(NumberName::Cost));
        let mut label = Self { is_cost, ..Self::default() };

        let is_word = |index: usize| matches!(tokens.get(index), Some(LabelToken::Word(_)));
        for (index, token) in tokens.iter().enumerate() {
            let follows_word = index > 0 && is_word(index - 1);
            match token {
                LabelToken::Unreadable => return None,
                LabelToken::Word(word) if label.action.is_empty() => {
                    label.action = word.clone();
                    label.action_leads =
                        tokens[..index].iter().all(|token| *token == LabelToken::Separator);
                }
                LabelToken::Word(word) if follows_word && word != "-" => {
                    label.action.extend([" ", word]);
                }
                LabelToken::Number(number) => {
                    let is_beside_word = follows_word || is_word(index + 1);
                    label.add_number(number.clone(), names[index], is_beside_word)?;
                }
                LabelToken::Word(_) | LabelToken::Name(_) | LabelToken::Separator => {}
            }
        }
        Some(label)
    }

    /// Stores a number under its name. Returns `None` if there is such a number already.
    fn add_number(
        &mut self,
        number: Numeral,
        name: Option<NumberName>,
        is_beside_word: bool,
    ) -> Option<()> {
        let slot = match name {
            Some(NumberName::Probability) => &mut self.probability,
            Some(NumberName::Reward | NumberName::Cost) => &mut self.payoff,
            // A percentage needs no name to be a probability, except in a phrase like `10% off`.
            None if number.is_percentage() && !is_beside_word => &mut self.probability,
            None => {
                self.unnamed.push(number);
                self.has_number_beside_word |= is_beside_word;
                return Some(());
            }
        };
        if slot.is_some() {
            return None;
        }
        *slot = Some(number);
        Some(())
    }
}

/// The action in `go` or `go/output`.
fn action_in(heading: &str) -> String {
    single_line(heading.split('/').next().unwrap_or_default().trim())
}

/// For each token that is a number, its name. A name takes the next number, or else the one before,
/// or else one that follows a separator. Returns `None` if a reward or a cost gets no number.
fn names_of_numbers(tokens: &[LabelToken]) -> Option<Vec<Option<NumberName>>> {
    let mut names = vec![None; tokens.len()];
    // The names are taken from the right, so that in `0.6 prob 4 reward` the 4 has its name before
    // `prob` looks for a number.
    for (index, token) in tokens.iter().enumerate().rev() {
        let LabelToken::Name(name) = *token else { continue };
        let next = index + 1;
        let previous = index.saturating_sub(1);
        let past_separator = if tokens[next] == LabelToken::Separator { next + 1 } else { next };

        let is_unnamed_number = |&other: &usize| {
            tokens.get(other).is_some_and(LabelToken::is_number) && names[other].is_none()
        };
        match [next, previous, past_separator].into_iter().find(is_unnamed_number) {
            Some(number) => names[number] = Some(name),
            None if name == NumberName::Probability => {}
            None => return None,
        }
    }
    Some(names)
}
