//! The solver's entry points, which take a question to its answer.
//!
//! A question about probabilities goes through four stages: reduce the game to an arena, find the
//! regions, find the values, and have the verifier check them. `direct` and `good-window` unfold
//! the game before the last three. Bounds take the place of the values if they were asked for and
//! can be proved.
//!
//! A question about expected payoffs is passed to `expected`, and its answer is given in the user's
//! own numbers, which may be costs.

use super::algorithms::{self, Good};
use super::bounds::EstimatedGame;
use super::certify::{PrunedUnfolding, certify, certify_bounds, unfolded_graph};
use super::observer::{Budget, Observer, Progress, Reporter, WorkOnly};
use super::payoffs::Payoffs;
use super::prospects::peak_rows;
use super::reduction::Reduction;
use super::regions::{self, Regions};
use super::unfold::{KnownWinners, Unfolded, UnfoldingScope, unfold};
use super::{
    Depth, Solution, SolveError, SolveOptions, VertexAnswer, VertexSet, bounds, expected, mean,
    values,
};
use crate::game::{Game, Limit, Method, Number, PayoffKind, Player, Precision, Question};
use crate::verify::{ProofGraph, Unchecked, Verified};

/// Finds the regions and the exact values, and checks their certificate.
pub fn solve(game: &Game, question: &Question) -> Result<Solution, SolveError> {
    solve_with(game, question, Depth::Values, &mut |_| {})
}

/// Like [`solve`], but expectations stay gains even if the user gave costs. Strategies and reasons
/// are found from these.
pub fn solve_as_gains(game: &Game, question: &Question) -> Result<Solution, SolveError> {
    Ok(solve(game, question)?.shown_as(PayoffKind::Gains))
}

/// Solves with these options, and calls `progress` at each stage and every few milliseconds.
pub fn solve_with(
    game: &Game,
    question: &Question,
    options: impl Into<SolveOptions>,
    progress: &mut dyn FnMut(Progress),
) -> Result<Solution, SolveError> {
    solve_observed(game, question, options.into(), &mut Reporter::new(progress))
}

/// Solves to the given depth, or returns `None` if that would take more than `steps`.
///
/// A step is about one look at an edge or one word of long arithmetic. The count is the same on
/// every run. [`Limit::InlineSteps`] is a budget that fits between two frames.
pub fn solve_within(
    game: &Game,
    question: &Question,
    depth: Depth,
    steps: usize,
) -> Option<Result<Solution, SolveError>> {
    let mut budget = Budget { steps_left: Some(steps) };

    // Building the arena counts no steps itself, so they are charged in advance.
    budget.worked(4 * (game.vertex_count() + game.edges().len())).ok()?;
    if question.kind().has_payoffs() {
        budget.worked(Payoffs::scaling_work(game, question.threshold_in_force())).ok()?;
    }

    let solution = solve_observed(game, question, depth.into(), &mut budget);
    if budget.is_overspent() { None } else { Some(solution) }
}

fn solve_observed(
    game: &Game,
    question: &Question,
    options: SolveOptions,
    observer: &mut dyn Observer,
) -> Result<Solution, SolveError> {
    let mut solution = match question.expected_payoff() {
        Some(payoff) => {
            expected::answer::solve(game, question, payoff, observer)?.shown_as(question.payoffs)
        }
        None => solve_probabilities(game, question, options, observer)?,
    };
    if let Depth::Bounds(precision) = options.depth {
        solution.answer = solution.answer.with_bounds(game, precision);
    }
    Ok(solution)
}

fn solve_probabilities(
    game: &Game,
    question: &Question,
    options: SolveOptions,
    observer: &mut dyn Observer,
) -> Result<Solution, SolveError> {
    let SolveOptions { depth, unfolding_limit, root_count } = options;
    let root_count = root_count.unwrap_or(game.vertex_count());
    let mut solver = Solver { game, question, depth, root_count, observer };
    let reduction = Reduction::new(game, question)?;
    match question.objective.method() {
        Method::Unfolding { first_window_only } => {
            solver.by_unfolding(&reduction, first_window_only, unfolding_limit)
        }
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => {
            solver.on_arena(&reduction, &mut |_| Ok(ProofGraph::new(game, question)))
        }
    }
}

/// Makes the graph that the verifier checks an answer on. It is called only if there are values to
/// check.
type MakeGraph<'a, 'b> = dyn FnMut(&mut dyn Observer) -> Result<ProofGraph<'a>, SolveError> + 'b;

/// One question about probabilities, while it is being answered.
struct Solver<'a> {
    game: &'a Game,
    question: &'a Question,
    depth: Depth,
    /// How many of the game's first vertices need an answer.
    root_count: usize,
    observer: &'a mut dyn Observer,
}

impl<'a> Solver<'a> {
    /// Solves an arena whose first vertices are the roots.
    fn on_arena(
        &mut self,
        reduction: &Reduction,
        make_graph: &mut MakeGraph<'a, '_>,
    ) -> Result<Solution, SolveError> {
        let Reduction { arena, good, swapped, memo } = reduction;
        let game = self.game;

        let arena_regions = match good {
            Good::Mean => mean::regions::regions(game, arena, memo, self.observer)?,
            Good::Window(_) | Good::Peak | Good::Target => {
                Regions::new(arena, *good, self.observer)?
            }
        };
        let regions = if *swapped {
            self.unswapped_regions(reduction, &arena_regions)?
        } else {
            arena_regions.clone()
        };
        if self.depth == Depth::Regions {
            let answers = self.answers_without_values(&regions);
            return Ok(Solution::whole(Verified::unchecked(answers, Unchecked::RegionsOnly)));
        }

        // If the regions settle every value, those are exact at no further cost.
        if let Depth::Bounds(precision) = self.depth
            && regions.positive != regions.almost_sure
        {
            match self.by_bounds(reduction, &arena_regions, &regions, precision, make_graph) {
                Ok(Some(verified)) => return Ok(Solution::whole(verified)),
                Ok(None) => {}
                Err(SolveError::Limit(limit)) => return Ok(self.without_values(&regions, limit)),
                Err(internal) => return Err(internal),
            }
        }

        self.observer.begin("Computing the values", arena.size());
        let mut values = match values::values(game, arena, *good, &arena_regions, self.observer) {
            Ok(values) => values,
            Err(limit) => return Ok(self.without_values(&regions, limit)),
        };
        if *swapped {
            for value in &mut values {
                *value = Number::ONE - &*value;
            }
        }

        self.observer.begin("Checking the certificate", arena.size());
        let graph = make_graph(self.observer)?;
        let verified = certify(&graph, reduction, &regions, values, self.observer)?;
        Ok(Solution::whole(verified))
    }

    /// The answer with proved bounds, or `None` if floats give none that the verifier accepts.
    fn by_bounds(
        &mut self,
        reduction: &Reduction,
        arena_regions: &Regions,
        regions: &Regions,
        precision: Precision,
        make_graph: &mut MakeGraph<'a, '_>,
    ) -> Result<Option<Verified>, SolveError> {
        let game = self.game;
        let size = reduction.arena.size();
        self.observer.begin("Finding the bounds", size);
        let estimate = &values::estimate(game, reduction, arena_regions, self.observer)?;
        let estimated = EstimatedGame { game, reduction, regions: arena_regions, estimate };

        for tie in bounds::TIES {
            let Some(enclosure) = bounds::propose(estimated, precision, tie, self.observer)? else {
                continue;
            };
            self.observer.begin("Checking the bounds", size);
            let graph = make_graph(self.observer)?;
            match certify_bounds(&graph, reduction, regions, &enclosure, precision, self.observer) {
                Ok(verified) => return Ok(Some(verified)),
                // Floats may well propose false bounds, so this is no fault.
                Err(SolveError::Internal(_)) => {}
                Err(limit) => return Err(limit),
            }
        }
        Ok(None)
    }

    /// The regions of the game's Player 1, from those of an arena in which the players are swapped.
    fn unswapped_regions(
        &mut self,
        reduction: &Reduction,
        swapped: &Regions,
    ) -> Result<Regions, Limit> {
        let hostile = reduction.swapped_with_hostile_chance();
        let not_sure = regions::sure(&hostile, reduction.good, self.observer)?;
        Ok(Regions {
            sure: not_sure.complement(),
            almost_sure: swapped.positive.clone().complement(),
            positive: swapped.almost_sure.clone().complement(),
        })
    }

    fn answers_without_values(&self, regions: &Regions) -> Vec<VertexAnswer> {
        let roots = self.game.vertices().take(self.root_count);
        regions
            .with_tests(|tests| roots.map(|root| VertexAnswer::of_regions(tests, root)).collect())
    }

    /// Solves `direct` or `good-window`, as staying in a target on the unfolded game.
    fn by_unfolding(
        &mut self,
        reduction: &Reduction,
        first_window_only: bool,
        limit: Limit,
    ) -> Result<Solution, SolveError> {
        let Self { game, question, root_count, .. } = *self;
        let known = self.known_winners(reduction, first_window_only)?;

        self.observer.begin("Unfolding the windows", limit.max());
        let peak_rows = &peak_rows(&reduction.arena, question.window, self.observer)?;
        let winner = |vertex| known.winner(vertex);
        let scope = UnfoldingScope { root_count, known: &winner, peak_rows, limit };
        match unfold(game, &reduction.arena, question, scope, self.observer) {
            Ok(Unfolded { arena, states }) => {
                let unfolded = Reduction::unswapped(arena, Good::Target);
                let pruned = PrunedUnfolding {
                    arena: &unfolded.arena,
                    states: &states,
                    scope,
                    known: &known,
                };
                self.on_arena(&unfolded, &mut |observer| {
                    unfolded_graph(game, question, reduction, &pruned, observer)
                })
            }
            Err(limit) => {
                let answer = |vertex| VertexAnswer {
                    sure: known.won.contains(vertex),
                    almost_sure: known.won.contains(vertex),
                    positive: known.winner(vertex).map(|winner| winner == Player::One),
                    value: None,
                    bounds: None,
                    worst_case: None,
                };
                Ok(self.cut_short(game.vertices().map(answer).collect(), limit))
            }
        }
    }

    /// Decides the vertices that need no unfolding.
    fn known_winners(
        &mut self,
        reduction: &Reduction,
        first_window_only: bool,
    ) -> Result<KnownWinners, Limit> {
        let Reduction { arena, good, .. } = reduction;
        self.observer.begin("Finding the sure region", arena.size());
        if first_window_only {
            let won = good.vertices(&arena.whole(), &mut WorkOnly(self.observer))?;
            return Ok(KnownWinners { won, lost: VertexSet::empty(arena.size()) });
        }

        let won = algorithms::direct(arena.whole(), *good, &mut WorkOnly(self.observer))?;
        // A play that meets the direct objective meets the fixed one.
        let lost = regions::positive(arena, *good, &won, self.observer)?.complement();
        Ok(KnownWinners { won, lost })
    }

    /// The solution when a limit stops the search for values, after the regions are found.
    fn without_values(&self, regions: &Regions, limit: Limit) -> Solution {
        self.cut_short(self.answers_without_values(regions), limit)
    }

    /// The solution when a limit stops the work. The regions still give the values 0 and 1.
    fn cut_short(&self, mut answers: Vec<VertexAnswer>, limit: Limit) -> Solution {
        if self.depth != Depth::Regions {
            for answer in &mut answers {
                answer.value = if answer.almost_sure {
                    Some(Number::ONE)
                } else if answer.positive == Some(false) {
                    Some(Number::ZERO)
                } else {
                    None
                };
            }
        }
        Solution::cut_short(answers, limit)
    }
}
