//! A guess at hidden answers. Checking it tells of what was guessed, and of nothing else.

use casement::internal::format::number;
use casement::internal::game::number::counted;
use casement::internal::game::{Phrase, Question, Sentence, sentence};
use casement::internal::solve::{Solution, VertexAnswer};

use super::command::Requests;
use super::context::Context;
use super::documents::Opening;
use super::marks::{Mark, Marks, Pick};
use super::part::Part;
use super::shown::SolverInput;
use super::view::Tab;

/// What the marked vertices are said to have in common.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Claim {
    #[default]
    Sure,
    AlmostSure,
    Positive,
    Lost,
    /// The value that is typed.
    Value,
}

impl Claim {
    const ALL: [Self; 5] = [Self::Sure, Self::AlmostSure, Self::Positive, Self::Lost, Self::Value];

    /// An expectation has no regions.
    pub fn offered(question: &Question) -> &'static [Self] {
        if question.is_expected() { &[Self::Value] } else { &Self::ALL }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Sure => "Player 1 wins surely",
            Self::AlmostSure => "Player 1 wins almost surely, or surely",
            Self::Positive => "Player 1 wins with a probability above 0",
            Self::Lost => "Player 1 wins with probability 0",
            Self::Value => "The value is…",
        }
    }
}

#[derive(Clone, Debug)]
pub enum GuessMsg {
    /// While a guess is being made, a click on a vertex marks it.
    Begin,
    End,
    Claim(Claim),
    Value(String),
    Toggle(String),
    Check,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Guess {
    pub claim: Claim,
    pub value: String,
    pub marked: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GuessVerdict {
    pub right: bool,
    pub words: Sentence,
    /// For each marked vertex, whether the claim holds there. It is empty if nothing could be
    /// checked.
    holds: Vec<bool>,
}

#[derive(Default)]
pub struct GuessState {
    pub guess: Option<Guess>,
    /// It lasts as long as the guess and the game that it is for.
    pub verdict: Option<GuessVerdict>,
    /// The game for which a check was asked.
    pub submitted: Option<SolverInput>,
}

impl Part for GuessState {
    type Msg = GuessMsg;

    fn update(&mut self, msg: GuessMsg, context: &Context, _: &mut Requests) {
        (self.verdict, self.submitted) = (None, None);
        let guess = self.guess.get_or_insert_default();
        match msg {
            GuessMsg::Begin => {}
            GuessMsg::End => self.guess = None,
            GuessMsg::Claim(claim) => guess.claim = claim,
            GuessMsg::Value(value) => guess.value = value,
            GuessMsg::Toggle(name) => {
                match guess.marked.iter().position(|marked| *marked == name) {
                    Some(at) => drop(guess.marked.remove(at)),
                    None => guess.marked.push(name),
                }
            }
            GuessMsg::Check => self.submitted = context.game.input.clone(),
        }
    }

    fn game_opened(&mut self, _: &Opening) {
        *self = Self::default();
    }

    fn refresh(&mut self, context: &Context, _: &mut Requests) {
        if !context.view.hidden {
            *self = Self::default();
        }
        if self.submitted != context.game.input {
            (self.verdict, self.submitted) = (None, None);
        }
        let (Some(guess), Some(input)) = (&mut self.guess, &context.game.input) else { return };
        if !Claim::offered(input.question()).contains(&guess.claim) {
            guess.claim = Claim::Value;
        }
        guess.marked.retain(|name| input.game().find(name).is_some());
        if self.submitted.is_some() && self.verdict.is_none() {
            self.verdict = context.analysis.consult(|solution| {
                guess.judge(input, solution).unwrap_or_else(GuessVerdict::none)
            });
        }
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        Vec::from_iter(self.guess_marks(context))
    }

    fn pick(&self, pick: Pick, context: &Context) -> Option<GuessMsg> {
        let Pick::Vertex(vertex) = pick else { return None };
        self.shown(context)?;
        let game = context.game.input.as_ref()?.game();
        Some(GuessMsg::Toggle(game.name(vertex).into()))
    }
}

impl GuessState {
    fn guess_marks(&self, context: &Context) -> Option<Marks> {
        let (guess, game) = (self.shown(context)?, context.game.input.as_ref()?.game());
        let mark = |(index, name): (usize, &String)| {
            let (class, badge) =
                match self.verdict.as_ref().and_then(|verdict| verdict.holds.get(index)) {
                    Some(true) => ("lesson-marked guess-right", Some("right")),
                    Some(false) => ("lesson-marked guess-wrong", Some("wrong")),
                    None => ("lesson-marked", None),
                };
            let description =
                Some(badge.map_or("Marked".into(), |badge| format!("Marked, and that is {badge}")));
            Some((
                game.find(name)?,
                Mark {
                    class: class.into(),
                    badge: badge.map(String::from),
                    description,
                    ..Mark::default()
                },
            ))
        };
        Some(guess.marked.iter().enumerate().filter_map(mark).collect())
    }

    fn shown(&self, context: &Context) -> Option<&Guess> {
        self.guess.as_ref().filter(|_| context.view.tab == Tab::Answer)
    }
}

impl GuessVerdict {
    fn none(why: &str) -> Self {
        Self { right: false, words: why.into(), holds: Vec::new() }
    }
}

impl Guess {
    /// The error says why it cannot be checked.
    fn judge(
        &self,
        input: &SolverInput,
        solution: &Solution,
    ) -> Result<GuessVerdict, &'static str> {
        let is_expected = input.question().is_expected();
        let value =
            if is_expected { number::parse } else { number::parse_bound }(self.value.trim()).ok();
        if self.claim == Claim::Value && (value.is_none() || self.marked.is_empty()) {
            return Err(match is_expected {
                true => "Mark a vertex, and give it a number, such as −1/2.",
                false => "Mark a vertex, and give it a number from 0 to 1, such as 1/2.",
            });
        }
        let holds = |answer: &VertexAnswer| match self.claim {
            Claim::Sure => Some(answer.sure),
            Claim::AlmostSure => Some(answer.almost_sure),
            Claim::Positive => answer.positive,
            Claim::Lost => answer.positive.map(|positive| !positive),
            Claim::Value => Some(answer.value.as_ref()? == value.as_ref()?),
        };
        let everywhere: Option<Vec<_>> = solution.vertices().iter().map(holds).collect();
        let everywhere = everywhere
            .ok_or("This cannot be checked, since the game is past a limit of the solver.")?;
        let marked = self.marked.iter().filter_map(|name| input.game().find(name));
        let holds: Vec<_> = marked.map(|vertex| everywhere[vertex.index()]).collect();
        let count = |list: &[bool]| list.iter().filter(|&&holds| holds).count();
        // A value is claimed of the marked vertices alone.
        let is_complete = self.claim == Claim::Value || count(&everywhere) == count(&holds);
        let wrong: Vec<_> = self
            .marked
            .iter()
            .zip(&holds)
            .filter(|(_, holds)| !**holds)
            .map(|(name, _)| name)
            .collect();
        let of_marks: Sentence = match (&wrong[..], holds.len()) {
            ([], 0) => Sentence::default(),
            ([], _) => "It holds wherever you marked. ".into(),
            ([only], _) => sentence!["It does not hold at ", Phrase::name(only), ". "],
            (_, all) => format!(
                "It fails at {} of the {} that you marked. ",
                wrong.len(),
                counted(all, "vertex", "vertices")
            )
            .into(),
        };
        let of_rest = match (self.claim, is_complete) {
            (Claim::Value, _) => "",
            (_, true) if holds.is_empty() => "It holds nowhere.",
            (_, true) => "No vertex is missing.",
            (_, false) => "At least one vertex is missing.",
        };
        Ok(GuessVerdict {
            right: wrong.is_empty() && is_complete,
            words: sentence![of_marks, of_rest],
            holds,
        })
    }
}
