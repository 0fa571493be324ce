//! The state of a guess at hidden answers. `lessons::Guess::judge` checks it.

use super::command::Requests;
use super::context::Context;
use super::documents::Opening;
use super::marks::{Mark, Marks, Pick};
use super::part::Part;
use super::shown::SolverInput;
use super::view::Tab;
use crate::lessons::{Claim, Guess, GuessVerdict};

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
            self.verdict = context
                .analysis
                .consult(|solution| guess.judge(input.game(), input.question(), solution));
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
