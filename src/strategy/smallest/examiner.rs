//! Says whether a machine, whole or in part, can still be optimal, and counts the checks.

use rustc_hash::FxHashMap;

use crate::game::{Edge, Game, Limit, Owner, Player, Question, VertexId};
use crate::solve::{Depth, Progress, VertexAnswer, solve_with};
use crate::strategy::machine::{Machine, Response, State, StateId, Transition};
use crate::strategy::values::Values;

/// A check counts once more for so many edges of its product.
const EDGES_PER_CHECK: usize = 200;
/// And so many times more for each stretch of long work that the solver reports.
const CHECKS_PER_REPORT: usize = 20;

pub type Pair = (StateId, VertexId);
type PartialRows<'a> = &'a dyn Fn(Pair) -> Option<Reaction>;

/// What a machine does at a pair.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reaction {
    pub next: StateId,
    pub output: Option<VertexId>,
}

impl From<&Transition> for Reaction {
    fn from(transition: &Transition) -> Self {
        Self { next: transition.next, output: transition.output }
    }
}

/// The budget is spent, or a check passed a limit. Nothing follows about the machine.
#[derive(Debug)]
pub struct GaveUp;

pub struct Examiner<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub player: Player,
    pub values: &'a Values,
    pub checks_left: usize,
    /// Where every value is 0 or 1, the regions tell all.
    depth: Depth,
}

impl<'a> Examiner<'a> {
    pub fn new(game: &'a Game, question: &'a Question, player: Player, values: &'a Values, checks: usize) -> Self {
        let is_extreme = values.all().iter().all(|value| value.is_zero() || value.is_one());
        let depth = if is_extreme && !question.is_expected() { Depth::Regions } else { Depth::Values };
        Self { game, question, player, values, checks_left: checks, depth }
    }

    pub fn is_own(&self, vertex: VertexId) -> bool {
        self.game.owner(vertex) == self.player.into()
    }

    /// Whether the machine knows where the token goes next.
    pub fn foresees(&self, vertex: VertexId) -> bool {
        self.is_own(vertex) || self.game.edges_from(vertex).len() == 1
    }

    /// The machine that the rows describe, if it passes.
    pub fn admit(&mut self, initial: StateId, row: &dyn Fn(Pair) -> Reaction) -> Result<Option<Machine>, GaveUp> {
        self.passes(initial, 1, &|pair| Some(row(pair)))?
            .then(|| machine_of(self.game, self.player, initial, row))
            .transpose()
    }

    /// Whether the player gets the value from every vertex while bound by the rows, and she her sure wins too.
    ///
    /// At a pair with no row the player is free: to take any edge, and any of the `states`. Where the state would have
    /// to be chosen before another's move, the player is set free for good, in a spare state.
    pub fn passes(&mut self, initial: StateId, states: usize, row: PartialRows) -> Result<bool, GaveUp> {
        if self.checks_left == 0 {
            return Err(GaveUp);
        }
        let (product, question) = self.product(initial, states, row).map_err(|_| GaveUp)?;
        let (mut cost, mut stage) = (1 + product.edges().len() / EDGES_PER_CHECK, "");
        let mut count = |progress: Progress| {
            cost += if std::mem::replace(&mut stage, progress.stage) == progress.stage { CHECKS_PER_REPORT } else { 0 };
        };
        let solution = solve_with(&product, &question, self.depth, &mut count).map_err(|_| GaveUp)?;
        self.checks_left = self.checks_left.saturating_sub(cost);
        if solution.limit.is_some() {
            return Err(GaveUp);
        }
        Ok(self.game.vertices().zip(solution.vertices()).all(|(vertex, answer)| self.is_as_good(vertex, answer)))
    }

    fn is_as_good(&self, vertex: VertexId, answer: &VertexAnswer) -> bool {
        let value = self.values.of(vertex);
        let keeps_value = match &answer.value {
            Some(guaranteed) => guaranteed == value,
            None if value.is_one() => answer.almost_sure,
            None => answer.positive == Some(false),
        };
        keeps_value && (self.player == Player::Two || answer.sure == self.values.is_sure(vertex))
    }

    /// Its first vertices are the game's own, in the initial state.
    fn product(&self, initial: StateId, states: usize, row: PartialRows) -> Result<(Game, Question), Limit> {
        let mut pairs: Vec<Pair> = self.game.vertices().map(|vertex| (initial, vertex)).collect();
        let mut later = FxHashMap::default();
        let (mut edges, mut owners, mut target) = (Vec::new(), Vec::new(), Vec::new());
        while let Some(&(state, vertex)) = pairs.get(owners.len()) {
            Limit::ProductVertices.check(pairs.len())?;
            Limit::ProductEdges.check(edges.len())?;
            let (from, row) = (VertexId::new(owners.len()), row((state, vertex)));
            let nexts = match row {
                Some(Reaction { next, .. }) => next.index()..next.index() + 1,
                None if states == 1 || (state.index() < states && self.foresees(vertex)) => 0..states,
                None => states..states + 1,
            };
            let owner = if nexts.len() > 1 { self.player.into() } else { self.game.owner(vertex) };
            let is_open = |edge: &&Edge| row.and_then(|row| row.output).is_none_or(|to| to == edge.to);
            for edge in self.game.edges_from(vertex).iter().filter(is_open) {
                for next in nexts.clone().map(StateId::new) {
                    let add = || {
                        pairs.push((next, edge.to));
                        VertexId::new(pairs.len() - 1)
                    };
                    let to = if next == initial { edge.to } else { *later.entry((next, edge.to)).or_insert_with(add) };
                    let probability = edge.probability.clone().filter(|_| owner == Owner::Chance);
                    edges.push(Edge { from, to, payoff: edge.payoff.clone(), probability });
                }
            }
            owners.push(owner);
            target.extend(self.question.is_target(vertex).then_some(from));
        }
        let game = Game::from_valid_parts(vec![String::new(); owners.len()], owners, edges);
        Ok((game, Question { target, ..self.question.clone() }))
    }
}

/// The machine that the rows describe, cut down to what plays reach. Its states keep their order, and have no names.
pub fn machine_of(
    game: &Game,
    player: Player,
    initial: StateId,
    row: &dyn Fn(Pair) -> Reaction,
) -> Result<Machine, GaveUp> {
    let respond = |&state: &StateId, vertex| {
        let Reaction { next, output } = row((state, vertex));
        Response { next, choice: output.map(|to| (to, None)), reset: false }
    };
    Machine::explore(game, player, initial, respond, |_| State { name: String::new(), description: None })
        .map_err(|_| GaveUp)
}
