//! A game to ask questions of, which is where every use of the public API begins.
//!
//! Each method resolves the [`Question`]'s names against the game, and calls the inner module that
//! does the work.

use std::path::Path;
use std::sync::Arc;

use super::files::NamedText;
use super::input::Input;
use super::overrides::Overrides;
use super::report::MachineReport;
use super::{
    Answer, Check, Error, Fraction, IntoError, LeastWindow, Machine, PrismOptions, Question,
    Reason, check_depth,
};
use crate::game::{self, Player, TypedNumber, VertexId};
use crate::solve::{Depth, SolveOptions, solve_with};
use crate::strategy;

/// A question in the solver's terms, with the graph that it is about.
struct ResolvedQuestion {
    graph: Arc<game::Game>,
    question: game::Question,
}

/// A valid game, with the question that its file asks.
#[derive(Clone, Debug)]
pub struct Game {
    /// Its payoffs are gains under the file's question.
    graph: Arc<game::Game>,
    question: Question,
    /// How the file writes its threshold.
    threshold: TypedNumber,
    start: VertexId,
    notes: Vec<String>,
}

impl Game {
    /// Reads .game text, DOT, a PRISM model in one text, or a link. The error lists all that is
    /// wrong.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::parse_prism(text, &PrismOptions::default())
    }

    /// Like [`Self::parse`], with the choices that a PRISM model leaves.
    pub fn parse_prism(text: &str, options: &PrismOptions) -> Result<Self, Error> {
        let input = Input::of_files(vec![NamedText::unnamed(text)])?;
        Self::load(&input, options)
    }

    /// Reads a file in any format that [`Self::parse`] takes. A PRISM `.tra` file is read with the
    /// labels and rewards beside it.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_prism(path, &PrismOptions::default())
    }

    /// Like [`Self::open`], with the choices that a PRISM model leaves.
    pub fn open_prism(path: impl AsRef<Path>, options: &PrismOptions) -> Result<Self, Error> {
        let input = Input::open(path.as_ref())?;
        Self::load(&input, options)
    }

    fn load(input: &Input, options: &PrismOptions) -> Result<Self, Error> {
        let overrides = Overrides { import: options.0.clone(), ..Overrides::default() };
        let loaded = input.read(&overrides)?;
        Ok(Self {
            question: Question::of(loaded.question(), &loaded.game).adversarial(loaded.adversarial),
            threshold: loaded.question().typed_threshold(),
            start: loaded.start(),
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

    /// Like [`Self::solve`], with proved [bounds](crate::VertexAnswer::bounds) in place of exact
    /// values. On a large game that can be much quicker. The bounds on a probability differ by at
    /// most `precision` times the lower one, and those on an expectation by at most `precision`
    /// times the largest absolute payoff.
    ///
    /// ```
    /// use casement::Game;
    ///
    /// let text = "random: a \n player1: b c \n a -> b p=1/3 \n a -> c \n b -> b \n c -> c -1";
    /// let game = Game::parse(text)?;
    /// let answer = game.bounds(&game.question(), &"1e-6".parse()?)?;
    /// let bounds = answer.vertex("a").and_then(|vertex| vertex.bounds());
    /// assert_eq!(bounds, Some("0.33333333".parse()?..="0.33333334".parse()?));
    /// # Ok::<(), casement::Error>(())
    /// ```
    pub fn bounds(&self, question: &Question, precision: &Fraction) -> Result<Answer, Error> {
        self.answer(question, Depth::Bounds(precision.to_precision()?))
    }

    /// Finds the regions alone, which can be much quicker. The verifier does not check them.
    pub fn regions(&self, question: &Question) -> Result<Answer, Error> {
        self.answer(question, Depth::Regions)
    }

    /// Finds the least window at which the named vertex's value is at least `bound`, under `fixed`,
    /// `direct` or `good-window`. A model is searched in whole steps. If a limit ends the search,
    /// the error says how far it got.
    pub fn least_window(
        &self,
        question: &Question,
        vertex: &str,
        bound: &Fraction,
    ) -> Result<LeastWindow, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        LeastWindow::find(&graph, &question, vertex, &bound.0, &mut |_| {})
    }

    /// Builds a machine that is optimal for the player from every vertex.
    pub fn strategy(&self, question: &Question, player: Player) -> Result<Machine, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        let machine =
            strategy::optimal_machine(&graph, &question, player).map_err(IntoError::into_error)?;
        Ok(Machine(MachineReport::new(&graph, &machine, false)))
    }

    /// Searches for the smallest optimal machine, within a budget. See [`Machine::is_fewest`].
    pub fn smallest_strategy(&self, question: &Question, player: Player) -> Result<Machine, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        let found = strategy::smallest(&graph, &question, player).map_err(IntoError::into_error)?;
        Ok(Machine(MachineReport::new(&graph, &found.machine, found.fewest)))
    }

    /// Says why the named vertex has its verdict. A model's state can also be given by its
    /// variables, as in `x=1, y=2`.
    pub fn explain(&self, question: &Question, vertex: &str) -> Result<Reason, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        Reason::find(&graph, &question, vertex, None)
    }

    /// Says what a player's move costs, taken once or every time. In a model, `to` can be an
    /// action.
    pub fn explain_move(&self, question: &Question, from: &str, to: &str) -> Result<Reason, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        Reason::find(&graph, &question, from, Some(to))
    }

    /// Finds what a machine guarantees against the best reply.
    pub fn check(&self, question: &Question, machine: &Machine) -> Result<Check, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        let machine = machine.0.file.to_machine(&graph).map_err(IntoError::into_error)?;
        let check = strategy::check(&graph, &question, &machine).map_err(IntoError::into_error)?;
        Ok(Check { graph, check })
    }

    fn answer(&self, question: &Question, depth: Depth) -> Result<Answer, Error> {
        let ResolvedQuestion { graph, question } = self.resolve(question)?;
        check_depth(&question, depth)?;
        let solution = solve_with(&graph, &question, SolveOptions::large(depth), &mut |_| {})
            .map_err(IntoError::into_error)?;
        Ok(Answer { graph, question, start: self.start, depth, solution })
    }

    fn resolve(&self, question: &Question) -> Result<ResolvedQuestion, Error> {
        let mut graph = self.graph.clone();
        if question.adversarial {
            graph = Arc::new(graph.adversarial());
        }
        if question.payoffs != self.question.payoffs {
            Arc::make_mut(&mut graph).negate_payoffs();
        }

        let mut question = question.resolve(&self.graph)?;
        // The file's own threshold is shown as the file writes it.
        if question.typed_threshold().value == self.threshold.value {
            question.set_threshold(self.threshold.clone());
        }
        Ok(ResolvedQuestion { graph, question })
    }
}
