//! The ordinary step: the highest, lowest or average value of a vertex's successors.

use std::collections::VecDeque;

use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, VertexSet};

/// An arena, with the game that supplies its probabilities.
#[derive(Clone, Copy)]
pub struct Stepper<'a> {
    pub game: &'a Game,
    pub arena: &'a Arena,
}

impl Stepper<'_> {
    /// The step's value and, at a player's vertex, the successor that gives it.
    pub fn step<V: Scalar>(
        self,
        values: &[V],
        vertex: VertexId,
        observer: &mut WorkOnly,
    ) -> Result<(V, VertexId), Limit> {
        let value = |vertex: VertexId| &values[vertex.index()];
        let player = match self.arena.owner(vertex) {
            Owner::Player1 => Player::One,
            Owner::Player2 => Player::Two,
            Owner::Chance => {
                let mut sum = V::ZERO;
                for neighbour in self.arena.outgoing(vertex) {
                    sum = sum.plus_share(
                        neighbour.label.probability(self.game),
                        value(neighbour.vertex),
                    );
                    Limit::ValueDigits.check(sum.digits())?;
                    observer.worked(sum.work())?;
                }
                return Ok((sum, vertex));
            }
        };
        observer.worked(self.arena.successors(vertex).map(|to| 1 + value(to).work() / 8).sum())?;
        let better =
            |best, other| if prefers(player, value(other), value(best)) { other } else { best };
        let best = self.arena.successors(vertex).reduce(better).unwrap_or(vertex);
        Ok((value(best).clone(), best))
    }

    /// The value of a vertex that is a component by itself and at which no best play stays. Its own
    /// entry is ignored.
    pub fn lone_value(
        self,
        values: &mut [Number],
        vertex: VertexId,
        observer: &mut WorkOnly,
    ) -> Result<Number, Limit> {
        // Staying for ever is worth 0 or 1, so a loop is of no use to its owner, and chance takes
        // it in vain.
        let owner = self.arena.owner(vertex);
        values[vertex.index()] = if owner == Owner::Player2 { Number::ONE } else { Number::ZERO };
        let (value, _) = self.step(values, vertex, observer)?;
        let loops = self
            .arena
            .outgoing(vertex)
            .iter()
            .filter(|neighbour| owner == Owner::Chance && neighbour.vertex == vertex);
        let leaving = loops
            .fold(Number::ONE, |rest, neighbour| rest - neighbour.label.probability(self.game));
        Ok(if leaving.is_one() { value } else { value / leaving })
    }

    /// Those of the `choices` at which the step is strictly better for the player, each with its
    /// successor.
    ///
    /// While guessing, a gain is also passed back through the `open` vertices, so that a chain of
    /// switches need not take a round each. That changes `values`.
    pub fn gains<V: Scalar>(
        self,
        values: &mut [V],
        player: Player,
        choices: &VertexSet,
        open: &VertexSet,
        observer: &mut WorkOnly,
    ) -> Result<Vec<(VertexId, VertexId)>, Limit> {
        let (mut queue, mut queued): (VecDeque<_>, _) = (choices.iter().collect(), choices.clone());
        let mut edges_left = 16 * self.arena.size();
        let mut gains = Vec::new();
        while let Some(vertex) = queue.pop_front() {
            queued.remove(vertex);
            let (value, successor) = self.step(values, vertex, observer)?;
            edges_left = edges_left.saturating_sub(self.arena.outgoing(vertex).len());
            if !prefers(player, &value, &values[vertex.index()]) {
                continue;
            }
            gains.extend(choices.contains(vertex).then_some((vertex, successor)));
            if V::IS_GUESS && edges_left > 0 {
                values[vertex.index()] = value;
                let predecessors =
                    self.arena.incoming(vertex).iter().map(|neighbour| neighbour.vertex);
                queue.extend(
                    predecessors.filter(|&from| open.contains(from) && queued.insert(from)),
                );
                edges_left = edges_left.saturating_sub(self.arena.incoming(vertex).len());
            }
        }
        Ok(gains)
    }
}

fn prefers<V: Scalar>(player: Player, this: &V, that: &V) -> bool {
    if player == Player::One { this.exceeds(that) } else { that.exceeds(this) }
}
