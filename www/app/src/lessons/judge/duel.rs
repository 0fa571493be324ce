//! A `beat` task: the reader plays against a flawed machine, and moves for chance too.
//!
//! A duel ends when the vertex, the machine's state and the open window all repeat, since that loop
//! can go on for ever. Under the direct objective it also ends at the first overrun.

use std::rc::Rc;

use casement::internal::game::{
    Game, Method, Objective, Owner, Phrase, Player, Question, Sentence, VertexId, sentence,
};
use casement::internal::play::{Cast, Controller, Play, PlayStep};
use casement::internal::strategy::{Decision, Machine, MachineFile, Strategy};

use super::plays::{earlier_visit, last_overrun};
use super::verdict::Verdict;
use crate::lessons::evaluate::{Cause, Exhibit, path_sentence};

/// A reader whose play has not repeated after so many steps must start again.
pub(super) const MOST_STEPS: usize = 200;

/// A play between the reader and a machine.
pub struct Duel {
    play: Play,
    /// The machine's player.
    opponent: Player,
    /// `None` while the play goes on.
    pub verdict: Option<Verdict>,
}

impl Duel {
    /// Plays the reader's `choices`, by name, and every later move that needs no choice.
    pub fn new(
        game: &Game,
        question: &Question,
        machine: &MachineFile,
        start: VertexId,
        choices: &[String],
    ) -> Result<Self, Cause> {
        Self::up_to_step(game, question, machine, start, choices, MOST_STEPS)
    }

    /// Like [`Self::new`], but the token makes no more than `last_step` moves.
    pub fn up_to_step(
        game: &Game,
        question: &Question,
        machine: &MachineFile,
        start: VertexId,
        choices: &[String],
        last_step: usize,
    ) -> Result<Self, Cause> {
        let machine = fitting_machine(game, question, machine)?;
        let opponent = machine.player;
        let controller = Controller::Strategy(Rc::new(Strategy::Machine(machine)));
        let cast = match opponent {
            Player::One => Cast { player1: controller, ..Cast::default() },
            Player::Two => Cast { player2: controller, ..Cast::default() },
        };
        let play = Play::new(Rc::new(game.clone()), question.clone(), cast, start);

        let mut duel = Self { play, opponent, verdict: None };
        duel.play_out(choices, last_step);
        Ok(duel)
    }

    /// Whether a duel can be judged under this objective, which must be fixed or direct.
    pub fn supports(objective: Objective) -> bool {
        match Method::of(objective) {
            Method::Windows => true,
            Method::Unfolding { first_window_only } => !first_window_only,
            Method::Peaks | Method::Mean | Method::Target(_) => false,
        }
    }

    /// Tells the reader which player they are, and what wins.
    pub fn rules(&self) -> String {
        let game = self.play.game();
        let is_direct = self.play.question().objective != Objective::Fixed;
        let role = match self.opponent {
            Player::One => "You are Player 2, and move at the boxes.",
            Player::Two => "You are Player 1, and move at the circles.",
        };
        let goal = match (self.opponent, is_direct) {
            (Player::One, true) => "make a window overrun",
            (Player::One, false) => "reach a loop in which a window overruns on every lap",
            (Player::Two, true) => "go round a loop, and let no window overrun from the start",
            (Player::Two, false) => "reach a loop in which no window overruns",
        };
        let mut rules = format!("{role} To win, {goal}.");
        if game.vertices().any(|vertex| is_random(game, vertex)) {
            rules += " You also move for chance, but a loop that needs luck does not count.";
        }
        rules
    }

    /// Where the token is.
    pub fn vertex(&self) -> VertexId {
        self.play.current().vertex
    }

    /// The vertices that the token has been at, from the start.
    pub fn path(&self) -> Vec<VertexId> {
        PlayStep::vertices(self.play.steps())
    }

    pub fn mover(&self) -> Owner {
        self.play.mover()
    }

    /// What the machine does at the token's vertex.
    pub fn reading(&self) -> Option<&Decision> {
        self.play.current().reading(self.opponent)
    }

    /// Where the reader may move next.
    pub fn options(&self) -> Vec<VertexId> {
        if self.verdict.is_some() {
            return Vec::new();
        }
        self.play.game().edges_from(self.vertex()).iter().map(|edge| edge.to).collect()
    }

    /// The play so far in words. While it goes on, they include the open window and the overruns.
    pub fn story(&self) -> Sentence {
        let mut story = path_sentence(self.play.game(), &self.path());
        if self.verdict.is_some() {
            return story;
        }

        let window = self.play.current().open_window();
        if window.age > 0 {
            let sum = self.play.numerals().signed(&window.sum);
            let length = self.play.question().window;
            story.push(format!(" (open window: sum {sum}, step {} of {length})", window.age));
        }

        let overruns = self.play.current().tally.overruns;
        if overruns > 0 {
            story.push(format!(". Overruns so far: {overruns}"));
        }
        story
    }

    /// Moves until there is a verdict, or the reader's next choice is missing or not allowed.
    fn play_out(&mut self, choices: &[String], last_step: usize) {
        let mut choices = choices.iter();
        while self.verdict.is_none() && self.play.cursor() < last_step {
            let has_moved = if self.play.is_your_choice() {
                let chosen = choices.next().and_then(|name| self.play.game().find(name));
                chosen.is_some_and(|to| self.play.move_to(to).is_ok())
            } else {
                self.play.advance().is_ok()
            };
            if !has_moved {
                return;
            }
            self.verdict = self.judge();
        }
    }

    fn judge(&self) -> Option<Verdict> {
        if self.play.current().tally.decided.is_some() {
            return self.won_by_overrun("");
        }

        let steps = self.play.steps();
        match earlier_visit(&self.play, &[self.opponent]) {
            Some(cycle_start) => self.judge_cycle(&steps[cycle_start..]),
            None if steps.len() > MOST_STEPS => {
                Some(Verdict::wrong("The play has gone on for long without coming round."))
            }
            None => None,
        }
    }

    /// Judges the play that repeats `cycle` for ever. The cycle ends at the current step.
    fn judge_cycle(&self, cycle: &[PlayStep]) -> Option<Verdict> {
        let game = self.play.game();
        let has_overrun = cycle[0].tally.overruns != self.play.current().tally.overruns;
        let winner = if has_overrun { Player::Two } else { Player::One };

        let vertices = PlayStep::vertices(cycle);
        let the_loop = sentence!["The loop ", path_sentence(game, &vertices)];
        let drawn = Exhibit::path(&vertices);

        if winner != self.opponent
            && let Some(&random) = vertices.iter().find(|&&vertex| is_random(game, vertex))
        {
            let why = sentence![
                the_loop,
                " would win, but it needs chance to go your way at ",
                Phrase::name(game.name(random)),
                " on every lap. That has probability 0.",
            ];
            return Some(Verdict::wrong(why).showing([drawn]));
        }

        if has_overrun {
            return self
                .won_by_overrun(" The play has come round, so that can happen on every lap.");
        }
        let why =
            sentence![the_loop, " can go on for ever, and every window in it closes in time."];
        Some(self.won_by(Player::One, why).showing([drawn]))
    }

    fn won_by(&self, winner: Player, why: Sentence) -> Verdict {
        if winner == self.opponent { Verdict::wrong(why) } else { Verdict::right(why) }
    }

    /// Player 2's win by the latest overrun. `conclusion` follows the account of that window.
    fn won_by_overrun(&self, conclusion: &str) -> Option<Verdict> {
        let overrun = last_overrun(&self.play)?;
        let why = sentence![overrun.words, conclusion];
        Some(self.won_by(Player::Two, why).showing(overrun.exhibit))
    }
}

/// The machine of a duel, or why there can be no duel in this game.
pub(super) fn fitting_machine(
    game: &Game,
    question: &Question,
    file: &MachineFile,
) -> Result<Machine, Cause> {
    if !Duel::supports(question.objective) || question.is_expected() {
        return Err("this task needs the fixed or the direct objective, with a threshold".into());
    }
    file.to_machine(game).map_err(|_| "the lesson’s machine does not fit this game".into())
}

/// Whether chance has more than one edge to draw from at the vertex.
pub(super) fn is_random(game: &Game, vertex: VertexId) -> bool {
    game.owner(vertex) == Owner::Chance && game.edges_from(vertex).len() > 1
}
