//! What a plan of Player 1's is worth: Player 2's best reply, by policy iteration.

use super::improvement::{Part, Plan};
use super::step::Stepper;
use crate::game::{Limit, Owner, Player, VertexId};
use crate::solve::linear::equation::{Destination, Equation};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::payoffs::Label;
use crate::solve::{Arena, Neighbour};

impl<V: Scalar> Part<'_, V> {
    pub fn against_best_reply(
        &self,
        plan: &mut Plan,
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let process = self.decision_process(plan);
        let (zero, won) = (V::ZERO, Vec::from_iter(plan.sets.iter().map(|set| V::of(&set.prize))));
        let end_value = |vertex: VertexId| match vertex.index().checked_sub(self.arena.size()) {
            Some(added) => won.get(added / 2).filter(|_| added % 2 == 1),
            None => self.exit_value(vertex),
        };
        // Once the vertices where he can avoid all gain are put at 0, every reply ends the play
        // almost surely.
        let prizes = process.set_of(|vertex| end_value(vertex).is_some_and(|value| *value != zero));
        let live = process.whole().positive_attractor(Player::One, &prizes).vertices;
        let known: Vec<Option<&V>> = process
            .vertices()
            .map(|vertex| if live.contains(vertex) { end_value(vertex) } else { Some(&zero) })
            .collect();

        let reply = &mut plan.reply;
        reply.resize(process.size(), VertexId::new(process.size()));
        for vertex in process.vertices() {
            if process.successors(vertex).all(|to| to != reply[vertex.index()]) {
                reply[vertex.index()] = process.outgoing(vertex)[0].vertex;
            }
        }
        let open = process.set_of(|vertex| known[vertex.index()].is_none());
        let choices = open.filter(|vertex| process.owner(vertex) == Owner::Player2);
        let mut rounds = 0;
        loop {
            let mut values = self.chain_values(&process, &known, reply, observer)?;
            let gains = Stepper { game: self.game, arena: &process }.gains(
                &mut values,
                Player::Two,
                &choices,
                &open,
                observer,
            )?;
            gains.iter().for_each(|&(vertex, successor)| reply[vertex.index()] = successor);
            observer.worked(6 * process.extent())?;
            if gains.is_empty() || V::gives_up(&mut rounds) {
                values.truncate(self.arena.size());
                return Ok(values);
            }
        }
    }

    /// The arena with her choices made, then for each committed set a vertex of his and one for its
    /// prize.
    fn decision_process(&self, plan: &Plan) -> Arena {
        let arena = self.arena;
        let added = |set: usize, place: usize| VertexId::new(arena.size() + 2 * set + place);
        let to = |vertex: VertexId| Neighbour { vertex, label: Label::WON };
        let mut builder = arena.builder(arena.size() + 2 * plan.sets.len());
        for vertex in arena.vertices() {
            match (plan.commitments[vertex.index()], arena.owner(vertex)) {
                (Some(set), _) => builder.add(Owner::Player1, [to(added(set, 0))]),
                (None, Owner::Player1) => {
                    builder.add(Owner::Player1, [to(plan.moves[vertex.index()])])
                }
                (None, owner) => builder.add(owner, arena.outgoing(vertex).iter().copied()),
            }
        }
        for (index, set) in plan.sets.iter().enumerate() {
            builder
                .add(Owner::Player2, [added(index, 1)].iter().chain(&set.escapes).copied().map(to));
            builder.add_absorbing(Owner::Player1, Player::One);
        }
        builder.finish()
    }

    /// The values once his choices are made too. Only chance vertices are unknowns.
    fn chain_values(
        &self,
        process: &Arena,
        known: &[Option<&V>],
        reply: &[VertexId],
        observer: &mut WorkOnly,
    ) -> Result<Vec<V>, Limit> {
        let mut destinations: Vec<Option<Destination<V>>> =
            known.iter().map(|value| value.map(Destination::Known)).collect();
        let is_unknown = |vertex: &VertexId| {
            process.owner(*vertex) == Owner::Chance && known[vertex.index()].is_none()
        };
        let unknowns: Vec<VertexId> = process.vertices().filter(is_unknown).collect();
        for (index, vertex) in unknowns.iter().enumerate() {
            destinations[vertex.index()] = Some(Destination::Unknown(index));
        }
        // A player's vertex shares the destination of the first other vertex on its path.
        let mut path = Vec::new();
        let destinations: Vec<Destination<V>> =
            Vec::from_iter(process.vertices().map(|mut vertex| {
                loop {
                    if let Some(destination) = destinations[vertex.index()] {
                        path.drain(..).for_each(|passed: VertexId| {
                            destinations[passed.index()] = Some(destination)
                        });
                        return destination;
                    }
                    path.push(vertex);
                    vertex = reply[vertex.index()];
                }
            }));
        let equation = |&vertex: &VertexId| -> Equation<V> {
            let term = |neighbour: &Neighbour| {
                (neighbour.label.probability(self.game), destinations[neighbour.vertex.index()])
            };
            process.outgoing(vertex).iter().map(term).collect()
        };
        let solved = V::solve(&unknowns.iter().map(equation).collect::<Vec<_>>(), &[], observer)?;
        let values = destinations.iter().map(|destination| match *destination {
            Destination::Known(value) => value,
            Destination::Unknown(index) => &solved[index],
        });
        Limit::TotalDigits.check(
            values.clone().fold(0, |total, value| total.saturating_add(2 * value.digits())),
        )?;
        Ok(values.cloned().collect())
    }
}
