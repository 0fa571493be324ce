//! Says whether a machine, whole or in part, can still be optimal, and counts the checks.

use rustc_hash::FxHashMap;

use crate::game::{Edge, Game, Limit, Owner, Player, Question, VertexId};
use crate::solve::{Depth, Progress, VertexAnswer, VertexSet, solve_with};
use crate::strategy::machine::{Machine, Response, State, StateId, Transition};
use crate::strategy::positions::{Position, Positions};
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

/// When a machine must be optimal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    /// At the start of a play, from any vertex. It may then let a mistake of the opponent's go
    /// unpunished.
    FromTheStart,
    /// At every position that a play can come to, whatever the opponent and chance have done.
    AfterEveryHistory,
}

pub struct Examiner<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub player: Player,
    pub values: &'a Values,
    pub checks_left: usize,
    standard: Standard,
    positions: Positions<'a>,
    /// Where every value is 0 or 1, the regions tell all.
    depth: Depth,
}

/// The game that is left when a player is bound by some rows.
struct Product {
    game: Game,
    question: Question,
    /// The position at each of its vertices. The first are the game's own vertices, in the initial
    /// state.
    positions: Vec<VertexId>,
    /// Whether each vertex has a row, so that every machine with these rows goes on from it as the
    /// product does.
    has_row: Vec<bool>,
}

impl<'a> Examiner<'a> {
    /// It has no checks until it is given some.
    pub fn new(
        game: &'a Game,
        question: &'a Question,
        player: Player,
        values: &'a Values,
        standard: Standard,
    ) -> Result<Self, Limit> {
        let positions = match standard {
            Standard::FromTheStart => Positions::of_vertices(game, question, values),
            Standard::AfterEveryHistory => Positions::all(game, question, values)?,
        };
        let is_extreme = positions
            .details
            .iter()
            .all(|position| position.value.is_zero() || position.value.is_one());
        let depth =
            if is_extreme && !question.is_expected() { Depth::Regions } else { Depth::Values };
        Ok(Self { game, question, player, values, checks_left: 0, standard, positions, depth })
    }

    pub fn is_own(&self, vertex: VertexId) -> bool {
        self.game.owner(vertex) == self.player.into()
    }

    /// Whether the machine knows where the token goes next.
    pub fn foresees(&self, vertex: VertexId) -> bool {
        self.is_own(vertex) || self.game.edges_from(vertex).len() == 1
    }

    /// The machine that the rows describe, if it passes.
    pub fn admit(
        &mut self,
        initial: StateId,
        row: &dyn Fn(Pair) -> Reaction,
    ) -> Result<Option<Machine>, GaveUp> {
        self.passes(initial, 1, &|pair| Some(row(pair)))?
            .then(|| machine_of(self.game, self.player, initial, row))
            .transpose()
    }

    /// Whether a whole machine passes. This check is not counted.
    pub fn accepts(&mut self, machine: &Machine) -> Result<bool, GaveUp> {
        let checks_left = std::mem::replace(&mut self.checks_left, 1);
        let row = |(state, vertex): Pair| Some(machine.transition_or_afresh(state, vertex).into());
        let passes = self.passes(machine.initial, 1, &row);
        self.checks_left = checks_left;
        passes
    }

    /// Whether the player, while bound by the rows, gets the value wherever the standard asks, and
    /// she her sure wins too.
    ///
    /// At a pair with no row the player is free: to take any edge, and any of the `states`. Where
    /// the state would have to be chosen before another's move, the player is set free for good, in
    /// a spare state.
    pub fn passes(
        &mut self,
        initial: StateId,
        states: usize,
        row: PartialRows,
    ) -> Result<bool, GaveUp> {
        if self.checks_left == 0 {
            return Err(GaveUp);
        }
        let product = self.product(initial, states, row).map_err(|_| GaveUp)?;
        let (mut cost, mut stage) = (1 + product.game.edges().len() / EDGES_PER_CHECK, "");
        let mut count = |progress: Progress| {
            cost += if std::mem::replace(&mut stage, progress.stage) == progress.stage {
                CHECKS_PER_REPORT
            } else {
                0
            };
        };
        let solution = solve_with(&product.game, &product.question, self.depth, &mut count)
            .map_err(|_| GaveUp)?;
        self.checks_left = self.checks_left.saturating_sub(cost);
        if solution.limit.is_some() {
            return Err(GaveUp);
        }
        let is_as_good = |id: VertexId| {
            self.is_as_good(
                self.positions.at(product.positions[id.index()]),
                &solution.vertices()[id.index()],
            )
        };
        Ok(self.examined(&product).into_iter().all(is_as_good))
    }

    /// The product's vertices at which the machine must be optimal, however its missing rows are
    /// filled in.
    fn examined(&self, product: &Product) -> Vec<VertexId> {
        let mut examined: Vec<_> = self.game.vertices().collect();
        if self.standard == Standard::FromTheStart {
            return examined;
        }
        let mut seen = VertexSet::of(product.game.vertex_count(), self.game.vertices());
        let mut done = 0;
        while let Some(&from) = examined.get(done) {
            if product.has_row[from.index()] {
                examined.extend(
                    product
                        .game
                        .edges_from(from)
                        .iter()
                        .map(|edge| edge.to)
                        .filter(|&to| seen.insert(to)),
                );
            }
            done += 1;
        }
        examined
    }

    fn is_as_good(&self, position: &Position, answer: &VertexAnswer) -> bool {
        let keeps_value = match &answer.value {
            Some(guaranteed) => *guaranteed == position.value,
            None if position.value.is_one() => answer.almost_sure,
            None => answer.positive == Some(false),
        };
        keeps_value && (self.player == Player::Two || answer.sure == position.is_sure)
    }

    fn product(&self, initial: StateId, states: usize, row: PartialRows) -> Result<Product, Limit> {
        let Positions { game: board, question, .. } = &self.positions;
        let mut pairs: Vec<Pair> = self.game.vertices().map(|vertex| (initial, vertex)).collect();
        let mut later = FxHashMap::default();
        let (mut edges, mut owners, mut target, mut has_row) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        while let Some(&(state, position)) = pairs.get(owners.len()) {
            Limit::ProductVertices.check(pairs.len())?;
            Limit::ProductEdges.check(edges.len())?;
            let from = VertexId::new(owners.len());
            let Position { vertex, window, .. } = self.positions.at(position);
            // Once the play is decided, the machine no longer matters.
            let row = if window.is_some() {
                row((state, *vertex))
            } else {
                Some(Reaction { next: state, output: None })
            };
            let nexts = match row {
                Some(Reaction { next, .. }) => next.index()..next.index() + 1,
                None if states == 1 || (state.index() < states && self.foresees(*vertex)) => {
                    0..states
                }
                None => states..states + 1,
            };
            let owner = if nexts.len() > 1 { self.player.into() } else { board.owner(position) };
            let output = row.and_then(|row| row.output);
            let is_open =
                |edge: &&Edge| output.is_none_or(|to| to == self.positions.at(edge.to).vertex);
            for edge in board.edges_from(position).iter().filter(is_open) {
                for next in nexts.clone().map(StateId::new) {
                    let add = || {
                        pairs.push((next, edge.to));
                        VertexId::new(pairs.len() - 1)
                    };
                    let is_start = next == initial && edge.to.index() < self.game.vertex_count();
                    let to = if is_start {
                        edge.to
                    } else {
                        *later.entry((next, edge.to)).or_insert_with(add)
                    };
                    let probability = edge.probability.clone().filter(|_| owner == Owner::Chance);
                    edges.push(Edge { from, to, payoff: edge.payoff.clone(), probability });
                }
            }
            owners.push(owner);
            has_row.push(row.is_some());
            target.extend(question.is_target(position).then_some(from));
        }
        Ok(Product {
            game: Game::from_valid_parts(vec![String::new(); owners.len()], owners, edges),
            question: Question { target, ..Question::clone(question) },
            positions: pairs.into_iter().map(|(_, position)| position).collect(),
            has_row,
        })
    }
}

/// The machine that the rows describe, cut down to what plays reach. Its states keep their order,
/// and have no names.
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
    Machine::explore(game, player, initial, respond, |_| State {
        name: String::new(),
        description: None,
    })
    .map_err(|_| GaveUp)
}
