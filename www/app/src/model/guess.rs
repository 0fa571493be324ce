//! A guess at hidden answers, in the Answer tab: what the user has marked and claimed, and the
//! verdict on it. `lessons::Guess::judge` checks it against the solution that the page has.

use super::answer::Fractions;
use super::command::{Command, Requests};
use super::context::Context;
use super::documents::Opening;
use super::marks::{Mark, Marks, Pick};
use super::part::Part;
use super::shown::SolverInput;
use super::view::Tab;
use crate::lessons::{Claim, Guess, GuessVerdict};

#[derive(Clone, Debug)]
pub enum GuessMsg {
    /// Starts a guess. Until it ends, a click on a vertex marks that vertex.
    Begin,
    End,
    Claim(Claim),
    /// The field for the guessed value now holds this text.
    Value(String),
    /// Marks the vertex with this name, or unmarks it.
    Toggle(String),
    Check,
}

#[derive(Default)]
pub struct GuessState {
    /// Present while a guess is being made.
    pub guess: Option<Guess>,
    /// Dropped when the guess or the game changes.
    pub verdict: Option<GuessVerdict>,
    /// The game for which a check was asked.
    pub submitted: Option<SolverInput>,
}

impl Part for GuessState {
    type Msg = GuessMsg;

    fn update(&mut self, msg: GuessMsg, context: &Context, _: &mut Requests) {
        self.drop_verdict();
        let guess = self.guess.get_or_insert_default();
        match msg {
            GuessMsg::Begin => {}
            GuessMsg::End => self.guess = None,
            GuessMsg::Claim(claim) => guess.claim = claim,
            GuessMsg::Value(value) => guess.value = value,
            GuessMsg::Toggle(name) if guess.marked.contains(&name) => {
                guess.marked.retain(|marked| *marked != name);
            }
            GuessMsg::Toggle(name) => guess.marked.push(name),
            GuessMsg::Check => self.submitted = context.game.input.clone(),
        }
    }

    fn refresh(&mut self, context: &Context, out: &mut Requests) {
        if !context.view.hidden {
            *self = Self::default();
        }
        if self.submitted != context.game.input {
            self.drop_verdict();
        }

        let Some(guess) = &mut self.guess else { return };
        let Some(input) = &context.game.input else { return };
        fit_to_game(guess, input);
        if self.submitted.is_none() || self.verdict.is_some() {
            return;
        }

        // Bounds cannot confirm a value.
        let claims_a_value = guess.claim == Claim::Value && !guess.marked.is_empty();
        let awaited = if claims_a_value { context.analysis.fractions() } else { None };
        match awaited {
            Some(Fractions::NotAsked) => out.command(Command::FindFractions),
            Some(Fractions::Asked(_)) => {}
            None => {
                let judge = |solution: &_| guess.judge(input.game(), input.question(), solution);
                self.verdict = context.analysis.consult(judge);
            }
        }
    }

    fn game_opened(&mut self, _: &Opening) {
        *self = Self::default();
    }

    fn marks(&self, context: &Context) -> Vec<Marks> {
        let Some(guess) = self.shown_guess(context) else { return Vec::new() };
        let Some(input) = &context.game.input else { return Vec::new() };

        let mut marks = Marks::default();
        for (index, name) in guess.marked.iter().enumerate() {
            let holds = self.verdict.as_ref().and_then(|verdict| verdict.holds.get(index));
            if let Some(vertex) = input.game().find(name) {
                marks.vertices.insert(vertex, guess_mark(holds.copied()));
            }
        }
        vec![marks]
    }

    fn pick(&self, pick: Pick, context: &Context) -> Option<GuessMsg> {
        let Pick::Vertex(vertex) = pick else { return None };
        self.shown_guess(context)?;
        let game = context.game.input.as_ref()?.game();
        Some(GuessMsg::Toggle(game.name(vertex).into()))
    }
}

impl GuessState {
    /// Drops the verdict, and any check that is still waiting for one.
    fn drop_verdict(&mut self) {
        self.verdict = None;
        self.submitted = None;
    }

    /// The guess, while its tab is showing.
    fn shown_guess(&self, context: &Context) -> Option<&Guess> {
        if context.view.tab == Tab::Answer { self.guess.as_ref() } else { None }
    }
}

/// Removes from a guess what an edit of the game has made meaningless.
fn fit_to_game(guess: &mut Guess, input: &SolverInput) {
    if !Claim::offered(input.question()).contains(&guess.claim) {
        guess.claim = Claim::Value;
    }
    guess.marked.retain(|name| input.game().find(name).is_some());
}

/// The mark of a guessed vertex. Once the guess is checked, `holds` says whether it is right there.
fn guess_mark(holds: Option<bool>) -> Mark {
    let Some(holds) = holds else {
        let description = Some("Marked".into());
        return Mark { class: "lesson-marked".into(), description, ..Mark::default() };
    };

    let class = if holds { "lesson-marked guess-right" } else { "lesson-marked guess-wrong" };
    let outcome = if holds { "right" } else { "wrong" };
    Mark {
        class: class.into(),
        badge: Some(outcome.into()),
        description: Some(format!("Marked, and that is {outcome}")),
        ..Mark::default()
    }
}
