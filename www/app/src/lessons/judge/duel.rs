//! The reader plays against a flawed machine, and moves for chance too.
//!
//! A duel ends when the vertex, the machine's state and the open window all repeat: that loop can
//! go on for ever.

use std::rc::Rc;

use casement::internal::game::{
    Game, Objective, Owner, Phrase, Player, Question, Sentence, VertexId, sentence,
};
use casement::internal::play::{Cast, Controller, Play, PlayStep};
use casement::internal::strategy::{Decision, MachineFile, Strategy};

use super::Verdict;
use super::exhibit::Exhibit;
use super::overrun::last_overrun;
use super::scenario::path;

/// A reader who has not come round by then starts again.
const MOST_STEPS: usize = 200;

pub struct Duel {
    play: Play,
    opponent: Player,
    pub verdict: Option<Verdict>,
}

impl Duel {
    /// Plays the reader's `choices`, by name, and all that follows without one. The error is a
    /// cause.
    pub fn new(
        game: &Game,
        question: &Question,
        machine: &MachineFile,
        start: VertexId,
        choices: &[String],
    ) -> Result<Self, String> {
        if !matches!(question.objective, Objective::Fixed | Objective::Direct)
            || question.is_expected()
        {
            return Err(
                "this task needs the fixed or the direct objective, with a threshold".into()
            );
        }
        let machine =
            machine.to_machine(game).map_err(|_| "the lesson’s machine does not fit this game")?;
        let (opponent, mut cast) = (machine.player, Cast::default());
        *if opponent == Player::One { &mut cast.player1 } else { &mut cast.player2 } =
            Controller::Strategy(Rc::new(Strategy::Machine(machine)));
        let play = Play::new(Rc::new(game.clone()), question.clone(), cast, start);
        let (mut duel, mut choices) = (Self { play, opponent, verdict: None }, choices.iter());
        while duel.verdict.is_none() {
            let moved = if duel.play.is_your_choice() {
                choices.next().and_then(|name| duel.play.move_to(game.find(name)?).ok())
            } else {
                duel.play.advance().ok()
            };
            if moved.is_none() {
                break;
            }
            duel.verdict = duel.judge();
        }
        Ok(duel)
    }

    pub fn vertex(&self) -> VertexId {
        self.play.current().vertex
    }

    pub fn mover(&self) -> Owner {
        self.play.mover()
    }

    /// What the machine does at the token's vertex.
    pub fn reading(&self) -> Option<&Decision> {
        self.play.current().reading(self.opponent)
    }

    /// Where the reader may move now.
    pub fn options(&self) -> Vec<VertexId> {
        let edges =
            if self.verdict.is_none() { self.play.game().edges_from(self.vertex()) } else { &[] };
        edges.iter().map(|edge| edge.to).collect()
    }

    /// The play so far, and the window that is open.
    pub fn story(&self) -> Sentence {
        let window = self.play.current().open_window();
        let open = (window.age > 0 && self.verdict.is_none()).then(|| {
            format!(
                " (open window: sum {}, step {} of {})",
                self.play.numerals().signed(&window.sum),
                window.age,
                self.play.question().window
            )
        });
        let overruns = self.play.current().tally.overruns;
        let so_far = (overruns > 0 && self.verdict.is_none())
            .then(|| format!(". Overruns so far: {overruns}"));
        sentence![
            self.path(self.play.steps()),
            open.unwrap_or_default(),
            so_far.unwrap_or_default()
        ]
    }

    fn path(&self, steps: &[PlayStep]) -> Sentence {
        path(self.play.game(), PlayStep::vertices(steps))
    }

    fn judge(&self) -> Option<Verdict> {
        let (steps, now) = (self.play.steps(), self.play.current());
        if now.tally.decided.is_some() {
            return self.overrun("");
        }
        let position = |step: &PlayStep| {
            (
                step.vertex,
                step.reading(self.opponent).map(|reading| reading.state),
                step.open_window(),
            )
        };
        let Some(first) =
            steps[..steps.len() - 1].iter().position(|step| position(step) == position(now))
        else {
            return (steps.len() > MOST_STEPS)
                .then(|| Verdict::wrong("The play has gone on for long without coming round."));
        };
        let (cycle, game) = (&steps[first..], self.play.game());
        let winner =
            if cycle[0].tally.overruns == now.tally.overruns { Player::One } else { Player::Two };
        let looped = sentence!["The loop ", self.path(cycle)];
        let is_lucky = |step: &&PlayStep| {
            game.owner(step.vertex) == Owner::Chance && game.edges_from(step.vertex).len() > 1
        };
        let verdict = match (cycle.iter().find(is_lucky), winner) {
            (Some(lucky), _) if winner != self.opponent => Verdict::wrong(sentence![
                looped,
                " would win, but it needs chance to go your way at ",
                Phrase::name(game.name(lucky.vertex)),
                " on every lap. That has probability 0.",
            ]),
            (_, Player::One) => self.won_by(
                winner,
                sentence![looped, " can go on for ever, and every window in it closes in time."],
            ),
            (_, Player::Two) => {
                return self.overrun(" The play has come round, so that can happen on every lap.");
            }
        };
        Some(verdict.showing([Exhibit::path(&PlayStep::vertices(cycle))]))
    }

    fn won_by(&self, winner: Player, why: Sentence) -> Verdict {
        if winner == self.opponent { Verdict::wrong(why) } else { Verdict::right(why) }
    }

    /// His win by the latest overrun.
    fn overrun(&self, more: &str) -> Option<Verdict> {
        let (account, drawn) = last_overrun(&self.play)?;
        Some(self.won_by(Player::Two, sentence![account, more]).showing(drawn))
    }
}
