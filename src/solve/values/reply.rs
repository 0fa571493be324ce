//! What a plan of Player 1's is worth against Player 2's best reply.
//!
//! With her choices made, the game is a Markov decision process for him. Policy iteration solves
//! it: each round finds the values of his present reply from a linear system, and then switches
//! wherever one step is better for him.

use super::plan::{ComponentGame, ValuePlan};
use super::step::Stepper;
use crate::game::{Limit, Owner, Player, VertexId};
use crate::solve::linear::equation::{Destination, Equation, WeightedDestination};
use crate::solve::linear::scalar::{RoundCounter, Scalar};
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::payoffs::ArenaLabel;
use crate::solve::{Arena, Neighbour};

impl<V: Scalar> ComponentGame<'_, V> {
    /// The plan's value at each vertex. The best reply is left in the plan.
    pub fn against_best_reply(
        &self,
        plan: &mut ValuePlan,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let process = self.decision_process(plan);
        let prizes: Vec<V> = plan.sets.iter().map(|set| self.worth(&set.prize)).collect();
        let known = self.known_values(&process, &prizes);

        let ValuePlan { reply, estimates, .. } = plan;
        fit_reply(reply, &process);
        let open = process.set_of(|vertex| known[vertex.index()].is_none());
        let his = open.filter(|vertex| process.owner(vertex) == Owner::Player2);

        let stepper = Stepper { game: self.game, arena: &process };
        let mut rounds = RoundCounter::default();
        loop {
            let mut values = self.chain_values(&process, &known, reply, estimates, observer)?;
            let better = stepper.better_moves(&mut values, Player::Two, &his, &open, observer)?;
            for &(vertex, successor) in &better {
                reply[vertex.index()] = successor;
            }
            if V::IS_APPROXIMATE {
                *estimates = values.iter().map(V::rough).collect();
            }
            observer.worked(6 * process.extent())?;

            if better.is_empty() || rounds.gives_up::<V>() {
                values.truncate(self.arena.size());
                return Ok(values);
            }
        }
    }

    /// The arena with Player 1's choices made. Two vertices are added for each committed set: one
    /// at which Player 2 picks the prize or an escape, and then one that stands for the prize.
    fn decision_process(&self, plan: &ValuePlan) -> Arena {
        let arena = self.arena;
        let choice_vertex = |set: usize| VertexId::new(arena.size() + 2 * set);
        let prize_vertex = |set: usize| VertexId::new(arena.size() + 2 * set + 1);
        // Only chance's labels are ever read, so any label serves.
        let edge_to = |vertex: VertexId| Neighbour { vertex, label: ArenaLabel::WON };

        let mut builder = arena.builder(arena.size() + 2 * plan.sets.len());
        for vertex in arena.vertices() {
            let owner = arena.owner(vertex);
            if let Some(set) = plan.commitments[vertex.index()] {
                builder.add(Owner::Player1, [edge_to(choice_vertex(set))]);
            } else if owner == Owner::Player1 {
                builder.add(owner, [edge_to(plan.moves[vertex.index()])]);
            } else {
                builder.add(owner, arena.outgoing(vertex).iter().copied());
            }
        }
        for (index, set) in plan.sets.iter().enumerate() {
            let options = std::iter::once(prize_vertex(index)).chain(set.escapes.iter().copied());
            builder.add(Owner::Player2, options.map(edge_to));
            builder.add_absorbing(Owner::Player1, Player::One);
        }
        builder.finish()
    }

    /// The values in the process that do not depend on the reply: those of the exits and prizes,
    /// and a loss where Player 2 can avoid all that are better. With these fixed, every reply ends
    /// the play almost surely.
    fn known_values<'v>(&'v self, process: &Arena, prizes: &'v [V]) -> Vec<Option<&'v V>> {
        let final_value = |vertex: VertexId| match vertex.index().checked_sub(self.arena.size()) {
            None => self.exit_value(vertex),
            // The added vertices alternate between a set's choice and its prize.
            Some(added) if added % 2 == 1 => prizes.get(added / 2),
            Some(_) => None,
        };
        let paying =
            process.set_of(|vertex| final_value(vertex).is_some_and(|value| *value != self.loss));
        let positive = process.whole().positive_attractor(Player::One, &paying).vertices;

        let known =
            |vertex| if positive.contains(vertex) { final_value(vertex) } else { Some(&self.loss) };
        process.vertices().map(known).collect()
    }

    /// The values once Player 2's choices are made too. Only chance vertices are unknowns.
    fn chain_values(
        &self,
        process: &Arena,
        known: &[Option<&V>],
        reply: &[VertexId],
        estimates: &[f64],
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let is_unknown = |vertex: &VertexId| {
            process.owner(*vertex) == Owner::Chance && known[vertex.index()].is_none()
        };
        let unknowns: Vec<VertexId> = process.vertices().filter(is_unknown).collect();
        let destinations = destinations(known, &unknowns, reply);

        let term = |edge: &Neighbour| WeightedDestination {
            probability: edge.label.probability(self.game),
            destination: destinations[edge.vertex.index()],
        };
        let equation = |&vertex: &VertexId| process.outgoing(vertex).iter().map(term).collect();
        let equations: Vec<Equation<V>> = unknowns.iter().map(equation).collect();
        let guess = |index: usize| estimates.get(unknowns[index].index()).copied().unwrap_or(0.0);
        let solved = V::solve(&equations, &[], &guess, observer)?;
        // Free the equations before the values are copied, to keep the peak of memory down.
        drop(equations);

        let values = destinations.iter().map(|destination| match *destination {
            Destination::Known(value) => value,
            Destination::Unknown(index) => &solved[index],
        });
        let digits = values.clone().map(|value| 2 * value.digits()).fold(0, usize::saturating_add);
        Limit::TotalDigits.check(digits)?;
        Ok(values.cloned().collect())
    }
}

/// Makes a reply from an earlier round fit the process. Where its move is missing or is not an edge
/// of the process, it takes the first edge.
fn fit_reply(reply: &mut Vec<VertexId>, process: &Arena) {
    let no_vertex = VertexId::new(process.size());
    reply.resize(process.size(), no_vertex);
    for vertex in process.vertices() {
        if process.successors(vertex).all(|to| to != reply[vertex.index()]) {
            reply[vertex.index()] = process.outgoing(vertex)[0].vertex;
        }
    }
}

/// For each vertex, the known value or the unknown that it equals. A player's vertex takes that of
/// the first known or unknown vertex that the moves of `reply` lead to.
fn destinations<'v, V>(
    known: &[Option<&'v V>],
    unknowns: &[VertexId],
    reply: &[VertexId],
) -> Vec<Destination<'v, V>> {
    let mut found: Vec<_> = known.iter().map(|value| value.map(Destination::Known)).collect();
    for (index, vertex) in unknowns.iter().enumerate() {
        found[vertex.index()] = Some(Destination::Unknown(index));
    }

    let mut destinations = Vec::with_capacity(known.len());
    let mut path = Vec::new();
    for start in 0..known.len() {
        let mut vertex = VertexId::new(start);
        let destination = loop {
            if let Some(destination) = found[vertex.index()] {
                break destination;
            }
            path.push(vertex);
            vertex = reply[vertex.index()];
        };
        for passed in path.drain(..) {
            found[passed.index()] = Some(destination);
        }
        destinations.push(destination);
    }
    destinations
}
