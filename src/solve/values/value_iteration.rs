//! A first plan for a large component, from value iteration in floats.
//!
//! Value iteration replaces each value by its ordinary step, again and again. It cannot be trusted
//! to come near the true values, but on a well-connected graph it soon finds nearly all the best
//! moves. A sweep costs far less than a round of strategy improvement, and few rounds remain.

use super::plan::{CommittedSet, ComponentGame, LARGE_COMPONENT, ValuePlan};
use crate::game::{Limit, Owner, VertexId};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, Neighbour};

const MOST_SWEEPS: usize = 300;

/// The state of the iteration. Values start at a loss, and only rise.
struct ValueIteration<'a> {
    arena: &'a Arena,
    /// The vertices that are not exits.
    inner_count: usize,
    /// The probability of each edge, in the order of their sources.
    probabilities: Vec<f64>,
    values: Vec<f64>,
    /// The move of whoever owns each vertex.
    moves: Vec<VertexId>,
}

impl ComponentGame<'_, f64> {
    /// Gives the plan better moves to start from, if the component is large.
    pub fn suggest(&self, plan: &mut ValuePlan, observer: &mut WorkOnly) -> Result<(), Limit> {
        let arena = self.arena;
        if arena.size() < LARGE_COMPONENT || !arena.vertices().any(|it| arena.has_choice(it)) {
            return Ok(());
        }

        let edges = arena.vertices().flat_map(|vertex| arena.outgoing(vertex));
        let first_value = |vertex| *self.exit_value(vertex).unwrap_or(&self.loss);
        let mut iteration = ValueIteration {
            arena,
            inner_count: arena.size() - self.exit_values.len(),
            probabilities: edges.map(|edge| f64::of(edge.label.probability(self.game))).collect(),
            values: arena.vertices().map(first_value).collect(),
            moves: plan.moves.clone(),
        };
        for _ in 0..MOST_SWEEPS {
            observer.worked(arena.extent() / 2)?;
            let has_risen = iteration.sweep();
            if !self.update_committed(plan, &mut iteration.values) && !has_risen {
                break;
            }
        }

        plan.reply.clone_from(&iteration.moves);
        plan.moves = iteration.moves;
        plan.estimates = iteration.values;
        Ok(())
    }

    /// Gives each committed vertex the worth of Player 2's best way out of its set. Returns whether
    /// some value rose.
    fn update_committed(&self, plan: &ValuePlan, values: &mut [f64]) -> bool {
        if plan.sets.is_empty() {
            return false;
        }
        let worth = |set: &CommittedSet| {
            let escapes = set.escapes.iter().map(|escape| values[escape.index()]);
            escapes.fold(self.worth(&set.prize), f64::min)
        };
        let worths: Vec<f64> = plan.sets.iter().map(worth).collect();

        let mut has_risen = false;
        for (value, commitment) in values.iter_mut().zip(&plan.commitments) {
            if let Some(set) = *commitment {
                has_risen |= worths[set].exceeds(value);
                *value = worths[set];
            }
        }
        has_risen
    }
}

impl ValueIteration<'_> {
    /// Updates every inner vertex, and returns whether some value rose. The last vertex goes first,
    /// since models and unfoldings mostly lead from earlier vertices to later ones.
    fn sweep(&mut self) -> bool {
        let exit_count = self.arena.size() - self.inner_count;
        // Each exit has one edge.
        let mut end = self.probabilities.len() - exit_count;
        let mut has_risen = false;
        for vertex in self.arena.vertices().take(self.inner_count).rev() {
            let edges = self.arena.outgoing(vertex);
            let start = end - edges.len();
            let value = match self.arena.owner(vertex) {
                Owner::Chance => self.average(edges, &self.probabilities[start..end]),
                Owner::Player1 => self.choose(vertex, |this, that| this.exceeds(&that)),
                Owner::Player2 => self.choose(vertex, |this, that| that.exceeds(&this)),
            };
            end = start;

            let old_value = std::mem::replace(&mut self.values[vertex.index()], value);
            has_risen |= value.exceeds(&old_value);
        }
        has_risen
    }

    fn average(&self, edges: &[Neighbour], probabilities: &[f64]) -> f64 {
        let values = edges.iter().map(|edge| self.values[edge.vertex.index()]);
        values.zip(probabilities).map(|(value, probability)| value * probability).sum()
    }

    /// Changes the vertex's move to any that `is_better`, and returns its value. Keeping the old
    /// move in a tie keeps Player 1 from closing a cycle that gets her nowhere.
    #[inline]
    fn choose(&mut self, vertex: VertexId, is_better: impl Fn(f64, f64) -> bool) -> f64 {
        let mut best = self.moves[vertex.index()];
        for to in self.arena.successors(vertex) {
            if is_better(self.values[to.index()], self.values[best.index()]) {
                best = to;
            }
        }
        self.moves[vertex.index()] = best;
        self.values[best.index()]
    }
}
