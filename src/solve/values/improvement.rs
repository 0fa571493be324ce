//! Strategy improvement for Player 1.
//!
//! Her plan gives each of her vertices an edge. It may also commit a vertex to a set in which she
//! secures a prize for as long as the play stays. A committed vertex is his choice between that
//! prize and any exit from the set.

use rustc_hash::FxHashMap;

use super::step::Stepper;
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Event, Observer, WorkOnly};
use crate::solve::{Arena, VertexSet};

/// The vertices from which she secures a prize, each with the highest. It is given an arena with
/// only the edges within classes, and the vertices that are of no use to her, which are absorbing
/// and lost.
pub type Prizes<'a> =
    dyn Fn(&Arena, &VertexSet, &mut WorkOnly) -> Result<Vec<(VertexId, Number)>, Limit> + 'a;

/// An arena whose last vertices are exits, with values that are already known.
pub struct Part<'a, V> {
    pub game: &'a Game,
    pub arena: &'a Arena,
    pub prizes: &'a Prizes<'a>,
    pub exit_values: Vec<V>,
}

pub struct Plan {
    /// Her edge at each of her vertices.
    pub moves: Vec<VertexId>,
    /// For each vertex, the set that it is committed to, as an index into `sets`.
    pub commitments: Vec<Option<usize>>,
    pub sets: Vec<CommittedSet>,
    /// His latest best reply, from which the search for the next one starts.
    pub reply: Vec<VertexId>,
}

pub struct CommittedSet {
    pub prize: Number,
    /// The vertices that he, or chance, can leave it for.
    pub escapes: Vec<VertexId>,
}

impl Plan {
    /// Heads for the exits that are worth something.
    pub fn new<V: Scalar>(part: &Part<V>) -> Self {
        let arena = part.arena;
        let mut moves: Vec<_> =
            arena.vertices().map(|vertex| arena.outgoing(vertex)[0].vertex).collect();
        let worthwhile =
            arena.set_of(|vertex| part.exit_value(vertex).is_some_and(|value| *value != V::ZERO));
        for joined in arena.whole().positive_attractor(Player::One, &worthwhile).joined {
            moves[joined.vertex.index()] = joined.towards;
        }
        Self { moves, commitments: vec![None; arena.size()], sets: Vec::new(), reply: Vec::new() }
    }
}

impl<V: Scalar> Part<'_, V> {
    pub fn exit_value(&self, vertex: VertexId) -> Option<&V> {
        self.exit_values
            .get(vertex.index().checked_sub(self.arena.size() - self.exit_values.len())?)
    }

    /// Improves the plan until it is optimal, and gives its values.
    pub fn improve(&self, plan: &mut Plan, observer: &mut impl Observer) -> Result<Vec<V>, Limit> {
        let mut rounds = 0;
        loop {
            let mut values = self.against_best_reply(plan, &mut WorkOnly(observer))?;
            V::show(&values, observer)?;
            if V::gives_up(&mut rounds) {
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
        plan: &mut Plan,
        values: &mut [V],
        observer: &mut WorkOnly,
    ) -> Result<Vec<(VertexId, Option<VertexId>)>, Limit> {
        let Self { game, arena, .. } = *self;
        let hers = |vertex| arena.owner(vertex) == Owner::Player1;
        let inner = arena.set_of(|vertex| self.exit_value(vertex).is_none());
        // Elsewhere the plan's value is the ordinary step already.
        let choices =
            inner.filter(|vertex| hers(vertex) || plan.commitments[vertex.index()].is_some());
        let gains =
            Stepper { game, arena }.gains(values, Player::One, &choices, &inner, observer)?;
        for &(vertex, successor) in &gains {
            (plan.commitments[vertex.index()], plan.moves[vertex.index()]) = (None, successor);
        }
        Ok(gains
            .into_iter()
            .map(|(vertex, successor)| (vertex, hers(vertex).then_some(successor)))
            .collect())
    }

    /// Commits the vertices from which she secures more than their value, unless he moves to a
    /// higher value.
    fn commit(
        &self,
        plan: &mut Plan,
        values: &[V],
        observer: &mut WorkOnly,
    ) -> Result<VertexSet, Limit> {
        let (arena, classes) = (self.arena, V::classes(values));
        let same_class =
            |from: VertexId, to: VertexId| classes[from.index()] == classes[to.index()];
        let is_useless = |vertex: VertexId| {
            let value = &values[vertex.index()];
            let leaks = match arena.owner(vertex) {
                Owner::Chance => arena.successors(vertex).any(|to| !same_class(vertex, to)),
                Owner::Player2
                    if arena.successors(vertex).any(|to| value.exceeds(&values[to.index()])) =>
                {
                    true
                }
                _ => arena.successors(vertex).all(|to| !same_class(vertex, to)),
            };
            leaks || self.exit_value(vertex).is_some() || !V::ONE.exceeds(value)
        };
        let useless = arena.set_of(is_useless);
        let within_classes =
            arena.rewired(|vertex| useless.contains(vertex).then_some(Player::Two), same_class);
        let mut prizes = (self.prizes)(&within_classes, &useless, observer)?;
        prizes.retain(|(vertex, prize)| V::of(prize).exceeds(&values[vertex.index()]));

        let mut sets = FxHashMap::default();
        for (vertex, prize) in &prizes {
            let set = *sets.entry((classes[vertex.index()], prize)).or_insert_with(|| {
                plan.sets.push(CommittedSet { prize: prize.clone(), escapes: Vec::new() });
                plan.sets.len() - 1
            });
            plan.commitments[vertex.index()] = Some(set);
        }
        for &(vertex, _) in
            prizes.iter().filter(|(vertex, _)| arena.owner(*vertex) != Owner::Player1)
        {
            let own = plan.commitments[vertex.index()];
            let escapes = arena.successors(vertex).filter(|to| plan.commitments[to.index()] != own);
            own.into_iter().for_each(|set| plan.sets[set].escapes.extend(escapes.clone()));
        }
        Ok(VertexSet::of(arena.size(), prizes.into_iter().map(|(vertex, _)| vertex)))
    }
}
