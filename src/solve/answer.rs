//! From a question to its answer: reduce, find the regions, find the values, check them.

use super::algorithms::{self, Good};
use super::certify::{certify, unfolded_board};
use super::observer::{Budget, Observer, Progress, Reporter, WorkOnly};
use super::payoffs::Payoffs;
use super::reduction::Reduction;
use super::regions::{self, Regions};
use super::unfold::{Unfolded, unfold};
use super::{Depth, Solution, SolveError, VertexAnswer, VertexSet, expected, mean, values};
use crate::game::{Game, Limit, Method, Number, Player, Question, VertexId};
use crate::verify::{Board, Unchecked, Verified};

/// The regions and the exact values, with the certificate checked.
pub fn solve(game: &Game, question: &Question) -> Result<Solution, SolveError> {
    solve_with(game, question, Depth::Values, &mut |_| {})
}

pub fn solve_with(
    game: &Game,
    question: &Question,
    depth: Depth,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution, SolveError> {
    solve_observed(game, question, depth, &mut Reporter::new(progress))
}

/// None if it would take more than `steps`, each about one look at an edge or one word of long
/// arithmetic. The count is the same on every run. [`Limit::InlineSteps`] is a budget that fits
/// between two frames.
pub fn solve_within(
    game: &Game,
    question: &Question,
    depth: Depth,
    steps: usize,
) -> Option<Result<Solution, SolveError>> {
    let mut budget = Budget { steps_left: Some(steps) };
    budget.worked(4 * (game.vertex_count() + game.edges().len())).ok()?;
    if question.objective.has_payoffs() {
        budget.worked(Payoffs::scaling_work(game, question.threshold_in_force())).ok()?;
    }
    let solution = solve_observed(game, question, depth, &mut budget);
    budget.steps_left.map(|_| solution)
}

fn solve_observed(
    game: &Game,
    question: &Question,
    depth: Depth,
    observer: &mut dyn Observer,
) -> Result<Solution, SolveError> {
    if let Some(payoff) = question.expected_payoff() {
        return expected::answer::solve(game, question, payoff, observer);
    }
    let mut solver = Solver { game, question, depth, observer };
    let reduction = Reduction::new(game, question)?;
    match question.objective.method() {
        Method::Unfolding { first_window_only } => {
            solver.by_unfolding(&reduction, first_window_only)
        }
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
            solver.on_arena(&reduction, &mut |_| Ok(Board::new(game, question)))
        }
    }
}

/// Gives the board that the verifier checks an answer on.
type MakeBoard<'a, 'b> = dyn FnMut(&mut dyn Observer) -> Result<Board<'a>, SolveError> + 'b;

struct Solver<'a> {
    game: &'a Game,
    question: &'a Question,
    depth: Depth,
    observer: &'a mut dyn Observer,
}

impl<'a> Solver<'a> {
    fn on_arena(
        &mut self,
        reduction: &Reduction,
        board: &mut MakeBoard<'a, '_>,
    ) -> Result<Solution, SolveError> {
        let (Reduction { arena, good, swapped }, game) = (reduction, self.game);
        let in_arena = match good {
            Good::Mean => mean::regions::regions(game, arena, self.observer)?,
            Good::Window(_) | Good::Peak | Good::Target => {
                Regions::new(arena, *good, self.observer)?
            }
        };
        let regions = if *swapped {
            Regions {
                sure: regions::sure(
                    &reduction.swapped_with_hostile_chance(),
                    *good,
                    self.observer,
                )?
                .complement(),
                almost_sure: in_arena.positive.clone().complement(),
                positive: in_arena.almost_sure.clone().complement(),
            }
        } else {
            in_arena.clone()
        };
        let answer = |vertex: VertexId| VertexAnswer {
            sure: regions.sure.contains(vertex),
            almost_sure: regions.almost_sure.contains(vertex),
            positive: Some(regions.positive.contains(vertex)),
            value: None,
            worst_case: None,
        };
        let regions_alone = || game.vertices().map(answer).collect();
        if self.depth == Depth::Regions {
            return Ok(Solution::whole(Verified::unchecked(
                regions_alone(),
                Unchecked::RegionsOnly,
            )));
        }

        self.observer.begin("Computing the values", arena.size());
        let mut values = match values::values(game, arena, *good, &in_arena, self.observer) {
            Ok(values) => values,
            Err(limit) => return Ok(self.cut_short(regions_alone(), limit)),
        };
        if *swapped {
            values.iter_mut().for_each(|value| *value = Number::ONE - &*value);
        }
        self.observer.begin("Checking the certificate", arena.size());
        let board = board(self.observer)?;
        let verified =
            certify((game, self.question), &board, reduction, (&regions, values), self.observer)?;
        Ok(Solution::whole(verified))
    }

    fn by_unfolding(
        &mut self,
        reduction: &Reduction,
        first_window_only: bool,
    ) -> Result<Solution, SolveError> {
        let (Reduction { arena, good, .. }, game, question) = (reduction, self.game, self.question);
        self.observer.begin("Finding the sure region", arena.size());
        let (sure, lost) = if first_window_only {
            (
                good.vertices(&arena.whole(), &mut WorkOnly(self.observer))?,
                VertexSet::empty(arena.size()),
            )
        } else {
            let sure = algorithms::direct(arena.whole(), *good, &mut WorkOnly(self.observer))?;
            // A play that meets the direct objective meets the fixed one.
            let lost = regions::positive(arena, *good, &sure, self.observer)?.complement();
            (sure, lost)
        };
        let known = |vertex| {
            sure.contains(vertex)
                .then_some(Player::One)
                .or(lost.contains(vertex).then_some(Player::Two))
        };

        self.observer.begin("Unfolding the windows", Limit::UnfoldedStates.max());
        match unfold(game, arena, question, &known, self.observer) {
            Ok(Unfolded { arena, states }) => {
                let unfolded = Reduction { arena, good: Good::Target, swapped: false };
                self.on_arena(&unfolded, &mut |observer| {
                    unfolded_board(
                        (game, question),
                        reduction,
                        (&sure, &lost),
                        (&unfolded.arena, &states),
                        observer,
                    )
                })
            }
            Err(limit) => {
                let answer = |vertex| {
                    let (sure, positive) =
                        (sure.contains(vertex), known(vertex).map(|winner| winner == Player::One));
                    VertexAnswer {
                        sure,
                        almost_sure: sure,
                        positive,
                        value: None,
                        worst_case: None,
                    }
                };
                Ok(self.cut_short(game.vertices().map(answer).collect(), limit))
            }
        }
    }

    /// Keeps what the regions say of the values.
    fn cut_short(&self, mut vertices: Vec<VertexAnswer>, limit: Limit) -> Solution {
        for answer in vertices.iter_mut().filter(|_| self.depth == Depth::Values) {
            let lost = answer.positive == Some(false);
            answer.value =
                answer.almost_sure.then_some(Number::ONE).or(lost.then_some(Number::ZERO));
        }
        Solution::cut_short(vertices, limit)
    }
}
