//! A game to ask questions of.

use std::path::Path;
use std::sync::Arc;

use super::input::{Input, Overrides};
use super::report::MachineReport;
use super::solved::refuse_regions_of;
use super::{Answer, Check, Error, IntoError, Machine, Question, Reason};
use crate::format::ImportOptions;
use crate::game::{self, Player, TypedNumber, VertexId};
use crate::solve::{Depth, solve_with};
use crate::strategy;

/// A valid game, with the question that its file asks.
#[derive(Clone, Debug)]
pub struct Game {
    graph: Arc<game::Game>,
    question: Question,
    /// How the file writes its threshold.
    threshold: TypedNumber,
    start: VertexId,
    notes: Vec<String>,
}

/// How a PRISM model becomes a game.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct PrismOptions(ImportOptions);

impl PrismOptions {
    /// The players, numbered from 0, who make up Player 1. The default is player 0, or all the
    /// players under a [property](Self::property) that names no coalition.
    pub fn coalition(self, players: impl IntoIterator<Item = usize>) -> Self {
        Self(ImportOptions {
            coalition: Some(players.into_iter().collect()),
            coalition_names: Vec::new(),
            ..self.0
        })
    }

    /// Like [`Self::coalition`], by the names that a game in the PRISM language gives its players.
    pub fn coalition_named(self, players: impl IntoIterator<Item = impl Into<String>>) -> Self {
        let coalition_names = players.into_iter().map(Into::into).collect();
        Self(ImportOptions { coalition: Some(Vec::new()), coalition_names, ..self.0 })
    }

    /// The value of a constant that the model leaves open, such as `3`, `"1/3"` or `true`. It is
    /// read exactly.
    pub fn constant(mut self, name: impl Into<String>, value: impl ToString) -> Self {
        self.0.constants.push((name.into(), value.to_string()));
        self
    }

    /// A property such as `Pmin=? [ F "done" ]`, which sets the game's question and who Player 1
    /// is.
    pub fn property(self, property: impl Into<String>) -> Self {
        Self(ImportOptions { property: Some(property.into()), ..self.0 })
    }

    /// The reward structure that gives the payoffs. The default is the first.
    pub fn rewards(self, name: impl Into<String>) -> Self {
        Self(ImportOptions { rewards: Some(name.into()), ..self.0 })
    }

    /// The labels whose states are the target. The game's question is then to reach them.
    pub fn target(self, labels: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self(ImportOptions { target: Some(labels.into_iter().map(Into::into).collect()), ..self.0 })
    }
}

impl Game {
    /// Reads .game text, DOT, a PRISM model in one text, or a link. The error lists all that is
    /// wrong.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_prism(text, &PrismOptions::default())
    }

    /// Like [`Self::parse`], with the choices that a PRISM model leaves.
    pub fn parse_prism(text: &str, options: &PrismOptions) -> Result<Self, Error> {
        Self::load(&Input::of_files(vec![(String::new(), text.into())])?, options)
    }

    /// Reads a file in any of those formats. A PRISM `.tra` file is read with the labels and
    /// rewards beside it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_prism(path, &PrismOptions::default())
    }

    /// Like [`Self::open`], with the choices that a PRISM model leaves.
    pub fn open_prism(path: impl AsRef<Path>, options: &PrismOptions) -> Result<Self, Error> {
        Self::load(&Input::open(path.as_ref())?, options)
    }

    fn load(input: &Input, options: &PrismOptions) -> Result<Self, Error> {
        let loaded =
            input.read(&Overrides { import: options.0.clone(), ..Overrides::default() })?;
        Ok(Self {
            question: Question::of(&loaded.sketch.question, &loaded.game)
                .adversarial(loaded.adversarial),
            threshold: loaded.sketch.question.typed_threshold(),
            start: loaded.sketch.start.unwrap_or_default(),
            graph: Arc::new(loaded.game),
            notes: loaded.notes,
        })
    }

    /// What was changed on the way in from another tool's format, in sentences for the user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The vertices' names, in the order declared.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = &str> {
        self.graph.vertices().map(|vertex| self.graph.name(vertex))
    }

    /// The vertex at which plays start.
    pub fn start(&self) -> &str {
        self.graph.name(self.start)
    }

    /// The question in the game's file.
    pub fn question(&self) -> Question {
        self.question.clone()
    }

    /// Finds each vertex's regions and exact value, or its expectation and worst case, and checks
    /// their certificate.
    pub fn solve(&self, question: &Question) -> Result<Answer, Error> {
        self.answer(question, Depth::Values)
    }

    /// Finds the regions alone, which can be much quicker. The verifier does not check them.
    pub fn regions(&self, question: &Question) -> Result<Answer, Error> {
        self.answer(question, Depth::Regions)
    }

    /// Builds a machine that is optimal for the player from every vertex.
    pub fn strategy(&self, question: &Question, player: Player) -> Result<Machine, Error> {
        let (graph, question) = self.pose(question)?;
        let machine =
            strategy::optimal_machine(&graph, &question, player).map_err(IntoError::into_error)?;
        Ok(Machine(MachineReport::new(&graph, &machine, false)))
    }

    /// Searches for the smallest such machine, within a budget. See [`Machine::is_fewest`].
    pub fn smallest_strategy(&self, question: &Question, player: Player) -> Result<Machine, Error> {
        let (graph, question) = self.pose(question)?;
        let found = strategy::smallest(&graph, &question, player).map_err(IntoError::into_error)?;
        Ok(Machine(MachineReport::new(&graph, &found.machine, found.fewest)))
    }

    /// Says why the named vertex has its verdict.
    pub fn explain(&self, question: &Question, vertex: &str) -> Result<Reason, Error> {
        let (graph, question) = self.pose(question)?;
        Reason::find(&graph, &question, vertex, None)
    }

    /// Says what a player's move costs, taken once or every time.
    pub fn explain_move(&self, question: &Question, from: &str, to: &str) -> Result<Reason, Error> {
        let (graph, question) = self.pose(question)?;
        Reason::find(&graph, &question, from, Some(to))
    }

    /// Finds what a machine guarantees against the best reply.
    pub fn check(&self, question: &Question, machine: &Machine) -> Result<Check, Error> {
        let (graph, question) = self.pose(question)?;
        let machine = machine.0.file.to_machine(&graph).map_err(IntoError::into_error)?;
        let check = strategy::check(&graph, &question, &machine).map_err(IntoError::into_error)?;
        Ok(Check { graph, check })
    }

    fn answer(&self, question: &Question, depth: Depth) -> Result<Answer, Error> {
        let (graph, question) = self.pose(question)?;
        refuse_regions_of(&question, depth)?;
        let solution =
            solve_with(&graph, &question, depth, &mut |_| {}).map_err(IntoError::into_error)?;
        Ok(Answer { graph, question, start: self.start, depth, solution })
    }

    fn pose(&self, question: &Question) -> Result<(Arc<game::Game>, game::Question), Error> {
        let graph = if question.adversarial {
            Arc::new(self.graph.adversarial())
        } else {
            self.graph.clone()
        };
        let mut question = question.fit(&self.graph)?;
        if question.threshold == self.threshold.value {
            question.set_threshold(self.threshold.clone());
        }
        Ok((graph, question))
    }
}
