//! The ordinary step: the highest, lowest or average value of a vertex's successors.
//!
//! True values equal their own ordinary step, so a vertex at which the step is better than the
//! present value is one at which a player should switch.

use std::collections::VecDeque;

use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, Neighbour, VertexSet};

/// An arena, with the game that supplies its probabilities.
#[derive(Clone, Copy)]
pub struct Stepper<'a> {
    pub game: &'a Game,
    pub arena: &'a Arena,
}

/// The ordinary step at one vertex.
struct OrdinaryStep<V> {
    value: V,
    /// The successor that has the value. At a chance vertex it is the vertex itself.
    successor: VertexId,
}

impl Stepper<'_> {
    fn step<V: Scalar>(
        self,
        values: &[V],
        vertex: VertexId,
        observer: &mut WorkOnly,
    ) -> Result<OrdinaryStep<V>, Limit> {
        let player = match self.arena.owner(vertex) {
            Owner::Player1 => Player::One,
            Owner::Player2 => Player::Two,
            Owner::Chance => {
                let value = self.average(values, vertex, observer)?;
                return Ok(OrdinaryStep { value, successor: vertex });
            }
        };

        let value = |vertex: VertexId| &values[vertex.index()];
        let work = self.arena.successors(vertex).map(|to| 1 + value(to).work() / 8).sum();
        observer.worked(work)?;

        let better =
            |best, other| if prefers(player, value(other), value(best)) { other } else { best };
        let successor = self.arena.successors(vertex).reduce(better).unwrap_or(vertex);
        Ok(OrdinaryStep { value: value(successor).clone(), successor })
    }

    /// The expected value of a chance vertex's successor.
    #[inline]
    fn average<V: Scalar>(
        self,
        values: &[V],
        vertex: VertexId,
        observer: &mut WorkOnly,
    ) -> Result<V, Limit> {
        let mut sum = V::ZERO;
        for edge in self.arena.outgoing(vertex) {
            sum = sum.plus_share(edge.label.probability(self.game), &values[edge.vertex.index()]);
            Limit::ValueDigits.check(sum.digits())?;
            observer.worked(sum.work())?;
        }
        Ok(sum)
    }

    /// The value of a vertex that is a component by itself and at which no best play stays. Its own
    /// entry in `values` is overwritten.
    pub fn lone_value<V: Scalar>(
        self,
        values: &mut [V],
        vertex: VertexId,
        observer: &mut WorkOnly,
    ) -> Result<V, Limit> {
        if self.arena.owner(vertex) != Owner::Chance {
            // A loop is of no use to the player, so it is made to equal one of the other edges.
            if self.arena.has_loop(vertex)
                && let Some(other) = self.arena.successors(vertex).find(|&to| to != vertex)
            {
                values[vertex.index()] = values[other.index()].clone();
            }
            return Ok(self.step(values, vertex, observer)?.value);
        }

        // Chance's loop only delays the play, so the value is that given that the play leaves.
        values[vertex.index()] = V::ZERO;
        let value = self.average(values, vertex, observer)?;
        let mut leaving = Number::ONE;
        for edge in self.arena.outgoing(vertex).iter().filter(|edge| edge.vertex == vertex) {
            leaving -= edge.label.probability(self.game);
        }
        Ok(if leaving.is_one() { value } else { value.given(&leaving) })
    }

    /// The vertices among `choices` at which the step is strictly better for the player, each with
    /// its successor.
    ///
    /// In floats, an improvement is also passed back through the `open` vertices, so that a chain
    /// of switches need not take a round each. That changes `values`.
    pub fn better_moves<V: Scalar>(
        self,
        values: &mut [V],
        player: Player,
        choices: &VertexSet,
        open: &VertexSet,
        observer: &mut WorkOnly,
    ) -> Result<Vec<(VertexId, VertexId)>, Limit> {
        let mut queue: VecDeque<_> = choices.iter().collect();
        let mut queued = choices.clone();
        // Improvements can go round a cycle many times, so passing them back has a budget.
        let mut edges_left = 16 * self.arena.size();
        let mut moves = Vec::new();

        while let Some(vertex) = queue.pop_front() {
            queued.remove(vertex);
            let OrdinaryStep { value, successor } = self.step(values, vertex, observer)?;
            edges_left = edges_left.saturating_sub(self.arena.outgoing(vertex).len());
            if !prefers(player, &value, &values[vertex.index()]) {
                continue;
            }
            if choices.contains(vertex) {
                moves.push((vertex, successor));
            }

            if V::IS_APPROXIMATE && edges_left > 0 {
                values[vertex.index()] = value;
                let incoming = self.arena.incoming(vertex);
                for &Neighbour { vertex: from, .. } in incoming {
                    if open.contains(from) && queued.insert(from) {
                        queue.push_back(from);
                    }
                }
                edges_left = edges_left.saturating_sub(incoming.len());
            }
        }
        Ok(moves)
    }
}

/// Whether the player strictly prefers `this` value to `that`.
fn prefers<V: Scalar>(player: Player, this: &V, that: &V) -> bool {
    match player {
        Player::One => this.exceeds(that),
        Player::Two => that.exceeds(this),
    }
}
