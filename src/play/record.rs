//! A finite play, with a cursor that moves back and forth along it. Every step costs the same,
//! however long it grows.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::dice::Roll;
use super::{Cast, Controller, Tally};
use crate::game::number::grouped;
use crate::game::{
    Game, Limit, Number, Numerals, Owner, Phrase, Player, Question, Sentence, VertexId, sentence,
};
use crate::strategy::{Decision, Follower, OpenWindow, WindowStep, reset_word};

/// The token at a vertex. Step 0 is the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlayStep {
    pub vertex: VertexId,
    /// The payoff of the edge that led here.
    pub payoff: Option<Number>,
    /// The sum of the payoffs so far.
    pub total: Number,
    /// What that edge did to the oldest open window. Absent too for objectives without windows.
    pub window: Option<WindowStep>,
    pub tally: Tally,
    readings: [Option<Decision>; 2],
}

impl PlayStep {
    pub fn vertices(steps: &[Self]) -> Vec<VertexId> {
        steps.iter().map(|step| step.vertex).collect()
    }

    /// What the player's strategy, if the player has one, makes of this vertex.
    pub fn reading(&self, player: Player) -> Option<&Decision> {
        self.readings[player as usize].as_ref()
    }

    pub fn open_window(&self) -> OpenWindow {
        self.window.as_ref().map(WindowStep::still_open).unwrap_or_default()
    }
}

/// A strategy's memory at one step, to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Memory {
    pub name: String,
    /// The state's number, or the phase's, from 0. It picks the colour.
    pub index: usize,
    /// What the machine's fresh start is called, if it makes one.
    pub reset: Option<&'static str>,
}

/// Why the token did not move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    YourMove,
    NoSuchEdge,
    Limit(Limit),
}

/// Where a list of names stopped being a play of the game.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cut {
    pub why: Sentence,
}

#[derive(Clone, Debug)]
pub struct Play {
    game: Rc<Game>,
    question: Question,
    cast: Cast,
    followers: [Option<Follower>; 2],
    /// Never empty.
    steps: Vec<PlayStep>,
    cursor: usize,
}

impl Play {
    /// The cast's strategies must be for this game.
    pub fn new(game: Rc<Game>, question: Question, cast: Cast, start: VertexId) -> Self {
        let mut followers = [Player::One, Player::Two]
            .map(|player| cast.strategy(player).cloned().map(Follower::new));
        // A strategy too large to make its first move leaves the moves to you.
        let readings =
            followers.each_mut().map(|follower| follower.as_mut()?.read(None, start).ok());
        let first = PlayStep {
            vertex: start,
            payoff: None,
            total: Number::ZERO,
            window: None,
            tally: Tally::start(&question, start),
            readings,
        };
        Self { game, question, cast, followers, steps: vec![first], cursor: 0 }
    }

    /// Plays the named vertices as far as the game allows, whoever would have chosen otherwise. The
    /// cursor is at the end. If there is no first name to start from, the play starts at `start`.
    pub fn replay<'a>(
        game: Rc<Game>,
        question: Question,
        cast: Cast,
        start: VertexId,
        names: impl IntoIterator<Item = &'a str>,
    ) -> (Self, Option<Cut>) {
        let ids: FxHashMap<_, _> =
            game.vertices().map(|vertex| (game.name(vertex), vertex)).collect();
        let mut names = names.into_iter().map(|name| (name, ids.get(name).copied()));
        let first = names.next();
        let mut play =
            Self::new(game.clone(), question, cast, first.and_then(|(_, id)| id).unwrap_or(start));
        if let Some((name, None)) = first {
            let why = sentence![
                "The play starts over, because the game has no vertex ",
                Phrase::name(name),
                "."
            ];
            return (play, Some(Cut { why }));
        }
        for (name, vertex) in names {
            let (from, to) = (game.name(play.current().vertex), || Phrase::name(name));
            let cause = match vertex.map(|vertex| play.move_to(vertex)) {
                Some(Ok(())) => continue,
                None => sentence!["the game has no vertex ", to()],
                Some(Err(Halt::Limit(limit))) => format!("it goes {limit}").into(),
                Some(Err(_)) => sentence!["no edge leads from ", Phrase::name(from), " to ", to()],
            };
            let why = sentence![
                format!("The play was cut at step {}, because ", grouped(play.cursor)),
                cause,
                "."
            ];
            return (play, Some(Cut { why }));
        }
        (play, None)
    }

    pub fn game(&self) -> &Rc<Game> {
        &self.game
    }

    pub fn question(&self) -> &Question {
        &self.question
    }

    pub fn numerals(&self) -> Numerals<'_> {
        Numerals::new(&self.game, &self.question)
    }

    pub fn cast(&self) -> &Cast {
        &self.cast
    }

    /// The whole play, including what lies beyond the cursor.
    pub fn steps(&self) -> &[PlayStep] {
        &self.steps
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.steps.iter().map(|step| self.game.name(step.vertex))
    }

    pub fn cursor(&self) -> usize {
        self.cursor
    }

    pub fn current(&self) -> &PlayStep {
        &self.steps[self.cursor]
    }

    pub fn mover(&self) -> Owner {
        self.game.owner(self.current().vertex)
    }

    /// Whether you decide the move from the cursor. A vertex with one way out leaves nothing to
    /// decide.
    pub fn is_your_choice(&self) -> bool {
        self.proposal().is_none()
    }

    /// Moves the cursor, at most to the end. Nothing is forgotten until another move is made.
    pub fn go_to(&mut self, step: usize) {
        self.cursor = step.min(self.steps.len() - 1);
    }

    pub fn restart(&mut self, start: VertexId) {
        *self = Self::new(self.game.clone(), self.question.clone(), self.cast.clone(), start);
    }

    pub fn forget_what_follows(&mut self) {
        self.steps.truncate(self.cursor + 1);
    }

    /// Goes on along the play, and at its end lets whoever is in control move.
    pub fn advance(&mut self) -> Result<(), Halt> {
        let recorded = self.steps.get(self.cursor + 1).map(|step| step.vertex);
        self.move_to(recorded.or_else(|| self.proposal()).ok_or(Halt::YourMove)?)
    }

    /// Moves from the cursor. If the play went elsewhere from there, it branches, and what followed
    /// is dropped.
    pub fn move_to(&mut self, vertex: VertexId) -> Result<(), Halt> {
        if self.steps.get(self.cursor + 1).is_none_or(|recorded| recorded.vertex != vertex) {
            let step = self.step_to(vertex)?;
            self.forget_what_follows();
            self.steps.push(step);
        }
        self.cursor += 1;
        Ok(())
    }

    /// The player's memory at a step, if the player follows a strategy that has any.
    pub fn memory(&self, player: Player, step: usize) -> Option<Memory> {
        let reading = self.steps.get(step)?.reading(player)?;
        let (name, index) = match (self.cast.strategy(player)?.machine(), &reading.phase) {
            (Some(machine), _) => {
                (machine.state(reading.state).name.clone(), reading.state.index())
            }
            (_, Some(phase)) => (phase.length.to_string(), phase.length as usize - 1),
            _ => return None,
        };
        Some(Memory {
            name,
            index,
            reset: (reading.reset || reading.strayed).then(|| reset_word(player)),
        })
    }

    /// The move that the controller makes from the cursor, unless it is yours to choose.
    fn proposal(&self) -> Option<VertexId> {
        let (step, roll) = (self.current(), Roll::new(self.cast.seed, self.cursor));
        let edges = self.game.edges_from(step.vertex);
        match self.cast.controller(self.mover()) {
            _ if edges.len() == 1 => Some(edges[0].to),
            Controller::You => None,
            Controller::Random => Some(roll.successor(edges)),
            Controller::Strategy(_) => {
                let moves = &step
                    .readings
                    .iter()
                    .flatten()
                    .find(|reading| !reading.moves.is_empty())?
                    .moves;
                Some(moves[roll.below(moves.len())])
            }
        }
    }

    fn step_to(&mut self, vertex: VertexId) -> Result<PlayStep, Halt> {
        let (question, before) = (&self.question, &self.steps[self.cursor]);
        let payoff = self.game.edge(before.vertex, vertex).ok_or(Halt::NoSuchEdge)?.payoff.clone();
        Limit::PlaySteps.check(self.cursor + 1).map_err(Halt::Limit)?;
        let gain = &payoff - &question.threshold;
        let length = question.objective.uses_window().then_some(question.window);
        let window = question.follows_windows().then(|| before.open_window().step(&gain, length));

        let mut readings = [None, None];
        for ((follower, before), reading) in
            self.followers.iter_mut().zip(&before.readings).zip(&mut readings)
        {
            if let (Some(follower), Some(before)) = (follower, before) {
                *reading = Some(follower.read(Some((before, &gain)), vertex).map_err(Halt::Limit)?);
            }
        }
        let tally = before.tally.after(question, vertex, window.as_ref());
        Ok(PlayStep {
            vertex,
            total: &before.total + &payoff,
            payoff: Some(payoff),
            window,
            tally,
            readings,
        })
    }
}
