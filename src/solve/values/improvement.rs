//! Strategy improvement for Player 1.
//!
//! Each round finds what her plan is worth, and switches wherever one ordinary step is better. If
//! there is no such place, it looks within the value classes for sets to commit to. If there are
//! none either, the plan is optimal.

use rustc_hash::FxHashMap;

use super::plan::{CommittedSet, ComponentGame, SecuredPrize, ValuePlan};
use super::step::Stepper;
use crate::game::{Limit, Number, Owner, Player, VertexId};
use crate::solve::VertexSet;
use crate::solve::linear::scalar::{RoundCounter, Scalar};
use crate::solve::observer::{Event, Observer, PlanChange, WorkOnly};

impl<V: Scalar> ComponentGame<'_, V> {
    /// Improves the plan until it is optimal, and returns its values. In floats it gives up after
    /// many rounds that gain nothing.
    pub fn improve(
        &self,
        plan: &mut ValuePlan,
        observer: &mut impl Observer,
    ) -> Result<Vec<V>, Limit> {
        let mut idle_rounds = RoundCounter::default();
        let mut best_values = Vec::new();
        loop {
            let mut values = self.against_best_reply(plan, &mut WorkOnly(observer))?;
            V::report(&values, observer)?;
            let is_idle = V::IS_APPROXIMATE && !raise_to(&mut best_values, &values);
            if is_idle && idle_rounds.gives_up::<V>() {
                return Ok(values);
            }

            let switched = self.switch(plan, &mut values, &mut WorkOnly(observer))?;
            if !switched.is_empty() {
                observer.see(Event::Switched(&switched))?;
                continue;
            }

            let committed = self.commit(plan, &values, &mut WorkOnly(observer))?;
            if committed.is_empty() {
                return Ok(values);
            }
            observer.see(Event::Committed(&committed))?;
        }
    }

    /// Wherever one ordinary step is strictly better than the plan, takes that step.
    fn switch(
        &self,
        plan: &mut ValuePlan,
        values: &mut [V],
        observer: &mut WorkOnly,
    ) -> Result<Vec<PlanChange>, Limit> {
        let Self { game, arena, .. } = *self;
        let is_hers = |vertex| arena.owner(vertex) == Owner::Player1;
        let inner = arena.set_of(|vertex| self.exit_value(vertex).is_none());
        // Elsewhere the plan's value is the ordinary step already.
        let choices =
            inner.filter(|vertex| is_hers(vertex) || plan.commitments[vertex.index()].is_some());

        let stepper = Stepper { game, arena };
        let better = stepper.better_moves(values, Player::One, &choices, &inner, observer)?;
        for &(vertex, successor) in &better {
            plan.commitments[vertex.index()] = None;
            plan.moves[vertex.index()] = successor;
        }

        let change = |(vertex, successor)| PlanChange {
            vertex,
            successor: is_hers(vertex).then_some(successor),
        };
        Ok(better.into_iter().map(change).collect())
    }

    /// Commits the vertices from which Player 1 secures more than their value, unless Player 2
    /// moves to a higher value. Returns those vertices.
    fn commit(
        &self,
        plan: &mut ValuePlan,
        values: &[V],
        observer: &mut WorkOnly,
    ) -> Result<VertexSet, Limit> {
        let arena = self.arena;
        let classes = V::classes(values);
        let useless = arena.set_of(|vertex| self.is_useless(vertex, values, &classes));
        let within_classes = arena.with_sinks_and_edges(
            |vertex| useless.contains(vertex).then_some(Player::Two),
            |from, to| classes[from.index()] == classes[to.index()],
        );

        let mut secured = (self.prizes)(&within_classes, &useless, observer)?;
        secured
            .retain(|secured| self.worth(&secured.prize).exceeds(&values[secured.vertex.index()]));

        self.add_commitments(plan, &secured, &classes);
        Ok(VertexSet::of(arena.size(), secured.into_iter().map(|secured| secured.vertex)))
    }

    /// Whether a commitment cannot include the vertex, or could not raise its value.
    fn is_useless(&self, vertex: VertexId, values: &[V], classes: &[usize]) -> bool {
        let value = &values[vertex.index()];
        let successors = || self.arena.successors(vertex);
        let is_in_other_class = |to: VertexId| classes[to.index()] != classes[vertex.index()];
        let is_lower = |to: VertexId| value.exceeds(&values[to.index()]);

        let leaves_class = match self.arena.owner(vertex) {
            Owner::Chance => successors().any(is_in_other_class),
            Owner::Player1 => successors().all(is_in_other_class),
            Owner::Player2 => successors().any(is_lower) || successors().all(is_in_other_class),
        };
        let is_won = !self.worth(&Number::ONE).exceeds(value);
        leaves_class || self.exit_value(vertex).is_some() || is_won
    }

    /// Adds a committed set to the plan for each class and prize among the secured vertices.
    fn add_commitments(&self, plan: &mut ValuePlan, secured: &[SecuredPrize], classes: &[usize]) {
        let mut sets = FxHashMap::default();
        for SecuredPrize { vertex, prize } in secured {
            let set = *sets.entry((classes[vertex.index()], prize)).or_insert_with(|| {
                plan.sets.push(CommittedSet { prize: prize.clone(), escapes: Vec::new() });
                plan.sets.len() - 1
            });
            plan.commitments[vertex.index()] = Some(set);
        }

        for &SecuredPrize { vertex, .. } in secured {
            if self.arena.owner(vertex) != Owner::Player1
                && let Some(set) = plan.commitments[vertex.index()]
            {
                let is_outside = |to: &VertexId| plan.commitments[to.index()] != Some(set);
                plan.sets[set].escapes.extend(self.arena.successors(vertex).filter(is_outside));
            }
        }
    }
}

/// Raises each of the best values so far that the new one exceeds. Returns whether any rose.
fn raise_to<V: Scalar>(best_values: &mut Vec<f64>, values: &[V]) -> bool {
    best_values.resize(values.len(), f64::MIN);
    let mut has_risen = false;
    for (best, value) in best_values.iter_mut().zip(values) {
        if value.rough().exceeds(best) {
            *best = value.rough();
            has_risen = true;
        }
    }
    has_risen
}
