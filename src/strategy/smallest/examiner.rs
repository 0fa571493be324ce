//! Decides whether a machine, whole or in part, can be optimal, and counts the checks.
//!
//! A check solves the product of the game and the machine, and compares its answers with the game's
//! own. Checks are counted against a budget, and a large or slow one counts as several.
//!
//! In a large game, candidates tend to fail where the last one did. So the plays from there are
//! checked first, which may take only a small part of the game.

use super::partial_product::{PartialMachine, PartialProduct, knows_successor};
use super::rows::{CompleteRows, PartialRows, machine_from_rows, row_of};
use crate::game::{Game, Limit, PayoffKind, Player, Question, VertexId};
use crate::solve::{Depth, Progress, Solution, VertexAnswer, solve_with};
use crate::strategy::machine::{Machine, StateId};
use crate::strategy::positions::{PositionGame, ValuedPosition};
use crate::strategy::values::Values;

/// A check counts once more for every so many edges of its product.
const EDGES_PER_CHECK: usize = 200;
/// A check counts so many times more whenever the solver reports progress again in the same stage,
/// which is a sign of long work.
const CHECKS_PER_REPORT: usize = 20;

/// With more edges than this in a product, a budget pays for only a few checks.
const MOST_EDGES_OF_SMALL_PRODUCT: usize = 10_000;

/// The budget is spent, or a check passed a limit. Nothing follows about the machine.
#[derive(Debug)]
pub struct GaveUp;

impl From<Limit> for GaveUp {
    fn from(_: Limit) -> Self {
        Self
    }
}

/// When a machine must be optimal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Optimality {
    /// At the start of a play, from any vertex. The machine may then let a mistake of the
    /// opponent's go unpunished.
    FromTheStart,
    /// Likewise, but not from a model's choices, since none of its plays starts within a step.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command asks for it"))]
    FromEveryState,
    /// At every position that a play can come to, whatever the opponent and chance have done.
    AfterEveryHistory,
    /// At the start of a play from this one vertex. Only the value counts, and not a sure win.
    From(VertexId),
}

/// Checks one player's candidate machines for one game and question.
pub struct Examiner<'a> {
    pub game: &'a Game,
    pub question: &'a Question,
    pub player: Player,
    pub values: &'a Values,
    /// The budget. Each step of the search sets its own.
    pub checks_left: usize,
    optimality: Optimality,
    positions: PositionGame<'a>,
    /// How far each product is solved. Where every value is 0 or 1, the regions are enough.
    depth: Depth,
    /// A vertex from which the last candidate that was not optimal fell short.
    last_failure: Option<VertexId>,
}

impl<'a> Examiner<'a> {
    /// An examiner with a budget of 0.
    pub fn new(
        game: &'a Game,
        question: &'a Question,
        player: Player,
        values: &'a Values,
        optimality: Optimality,
    ) -> Result<Self, Limit> {
        let positions = match optimality {
            Optimality::FromTheStart | Optimality::FromEveryState | Optimality::From(_) => {
                PositionGame::of_vertices(game, question, values)
            }
            Optimality::AfterEveryHistory => PositionGame::all(game, question, values)?,
        };

        let is_zero_or_one =
            |position: &ValuedPosition| position.value.is_zero() || position.value.is_one();
        let regions_suffice =
            !question.is_expected() && positions.positions.iter().all(is_zero_or_one);
        let depth = if regions_suffice { Depth::Regions } else { Depth::Values };
        Ok(Self {
            game,
            question,
            player,
            values,
            checks_left: 0,
            optimality,
            positions,
            depth,
            last_failure: None,
        })
    }

    /// The vertices from which the machine must be optimal.
    pub fn starts(&self) -> Vec<VertexId> {
        match self.optimality {
            Optimality::FromTheStart | Optimality::AfterEveryHistory => {
                self.game.vertices().collect()
            }
            Optimality::FromEveryState => self.game.states().collect(),
            Optimality::From(start) => vec![start],
        }
    }

    /// The vertex at which every play starts, if there is just one such.
    pub fn only_start(&self) -> Option<VertexId> {
        if let Optimality::From(start) = self.optimality { Some(start) } else { None }
    }

    /// Whether checks are so large that a budget pays for only a few. They are of machines like
    /// `machine`, or else of machines with few states. A game that can be drawn always gets the
    /// whole search.
    pub fn is_large(&self, machine: Option<&Machine>) -> bool {
        Limit::DrawnVertices.check(self.game.vertex_count()).is_err()
            && self.product_size(machine) > MOST_EDGES_OF_SMALL_PRODUCT
    }

    /// Whether checks are [large](Self::is_large), and the budget does not pay for so many.
    pub fn cannot_afford(&self, checks: usize, machine: Option<&Machine>) -> bool {
        let affordable = self.checks_left.div_ceil(cost_of_check(self.product_size(machine)));
        self.is_large(machine) && checks > affordable
    }

    /// About how many edges a product has, at the least.
    fn product_size(&self, machine: Option<&Machine>) -> usize {
        let transitions = machine.map_or(0, |machine| machine.transitions.len());
        self.game.edges().len().max(transitions)
    }

    /// Whether the machine's player moves at the vertex.
    pub fn is_own(&self, vertex: VertexId) -> bool {
        self.game.owner(vertex) == self.player.into()
    }

    /// Whether the machine knows, on reading the vertex, where the token goes next.
    pub fn knows_successor(&self, vertex: VertexId) -> bool {
        knows_successor(self.game, self.player, vertex)
    }

    /// The machine that the rows describe, if it is optimal.
    pub fn machine_if_optimal(
        &mut self,
        initial: StateId,
        rows: CompleteRows,
    ) -> Result<Option<Machine>, GaveUp> {
        if !self.can_be_optimal(initial, 1, &|pair| Some(rows(pair)))? {
            return Ok(None);
        }
        Ok(Some(machine_from_rows(self.game, self.player, initial, rows)?))
    }

    /// Whether a whole machine is optimal. This check is not counted against the budget.
    pub fn is_optimal(&mut self, machine: &Machine) -> Result<bool, GaveUp> {
        let budget = std::mem::replace(&mut self.checks_left, 1);
        let verdict = self.can_be_optimal(machine.initial, 1, &|pair| Some(row_of(machine, pair)));
        self.checks_left = budget;
        verdict
    }

    /// Whether the player, while bound by the rows, gets the value wherever the machine must be
    /// optimal. Player 1 must keep her sure wins too. At a pair with no row the player is free to
    /// take any edge, and any of `state_count` states.
    pub fn can_be_optimal(
        &mut self,
        initial: StateId,
        state_count: usize,
        rows: PartialRows,
    ) -> Result<bool, GaveUp> {
        if self.checks_left == 0 {
            return Err(GaveUp);
        }
        let machine = PartialMachine { player: self.player, initial, state_count, rows };
        if self.is_large(None) && self.fails_as_before(machine)? {
            return Ok(false);
        }
        let product = PartialProduct::new(self.game, &self.positions, machine, None)?;
        let solution = self.solve_and_charge(&product)?;

        let examined = match self.optimality {
            Optimality::FromTheStart | Optimality::FromEveryState | Optimality::From(_) => {
                self.starts()
            }
            Optimality::AfterEveryHistory => product.always_reached(self.starts()),
        };
        let falls_short = |id: &VertexId| {
            let position = self.positions.at(product.positions[id.index()]);
            !self.is_optimal_answer(position, &solution.vertices()[id.index()])
        };
        let Some(failure) = examined.into_iter().find(falls_short) else { return Ok(true) };
        if failure.index() < self.game.vertex_count() {
            self.last_failure = Some(failure);
        }
        Ok(false)
    }

    /// Whether the machine falls short from the vertex at which an earlier one did. If so, that
    /// counts as a check of the whole game.
    fn fails_as_before(&mut self, machine: PartialMachine) -> Result<bool, GaveUp> {
        let Some(start) = self.last_failure else { return Ok(false) };
        let product = PartialProduct::new(self.game, &self.positions, machine, Some(start))?;
        let budget = self.checks_left;
        let solution = self.solve_and_charge(&product)?;

        let fails = !self.is_optimal_answer(self.positions.at(start), &solution.vertices()[0]);
        let cost = if fails {
            cost_of_check(self.game.edges().len()).max(budget - self.checks_left)
        } else {
            0
        };
        self.checks_left = budget.saturating_sub(cost);
        Ok(fails)
    }

    /// Solves a product, and takes the cost of that off the budget.
    fn solve_and_charge(&mut self, product: &PartialProduct) -> Result<Solution, GaveUp> {
        let mut cost = cost_of_check(product.game.edges().len());
        let mut last_stage = "";
        let mut on_progress = |progress: Progress| {
            if progress.stage == last_stage {
                cost += CHECKS_PER_REPORT;
            }
            last_stage = progress.stage;
        };
        let solution = solve_with(&product.game, &product.question, self.depth, &mut on_progress)
            .map_err(|_| GaveUp)?;

        self.checks_left = self.checks_left.saturating_sub(cost);
        if solution.limit.is_some() {
            return Err(GaveUp);
        }
        Ok(solution.shown_as(PayoffKind::Gains))
    }

    /// Whether the product's answer at a position is as good for the player as the game's own.
    fn is_optimal_answer(&self, position: &ValuedPosition, answer: &VertexAnswer) -> bool {
        let keeps_value = match &answer.value {
            Some(guaranteed) => *guaranteed == position.value,
            // Only the regions were solved, so the position's value is 0 or 1.
            None if position.value.is_one() => answer.almost_sure,
            None => answer.positive == Some(false),
        };
        let must_keep_sure_win = self.player == Player::One && self.only_start().is_none();
        keeps_value && (!must_keep_sure_win || answer.sure == position.is_sure)
    }
}

/// What solving a product with so many edges takes off the budget, unless it is slow.
fn cost_of_check(edges: usize) -> usize {
    1 + edges / EDGES_PER_CHECK
}
