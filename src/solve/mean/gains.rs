//! The expected mean payoff from each vertex, with optimal moves. It is solved by components from
//! the bottom up.

use super::iteration::{Evaluation, Iteration};
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::Arena;
use crate::solve::components::{Components, with_exits};
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};

/// How chance moves.
#[derive(Clone, Copy)]
pub enum Chance<'a> {
    /// By this game's probabilities. A chance vertex must have all its edges, or only one.
    Fair(&'a Game),
    /// As Player 2 wishes.
    Hostile,
}

/// Gains and biases are in the arena's units.
pub struct Gains {
    pub gains: Vec<Number>,
    /// They can be compared within a strongly connected component.
    pub biases: Vec<Number>,
    /// Optimal for both players. They mean nothing where chance is fair and moves.
    pub moves: Vec<VertexId>,
}

impl Chance<'_> {
    fn chooser(self, owner: Owner) -> Option<Player> {
        owner.player().or(matches!(self, Self::Hostile).then_some(Player::Two))
    }
}

pub fn gains(arena: &Arena, chance: Chance, observer: &mut dyn Observer) -> Result<Gains, Limit> {
    let no_game = Game::from_valid_parts(Vec::new(), Vec::new(), Vec::new());
    let game = if let Chance::Fair(game) = chance { game } else { &no_game };
    let zeros = vec![Number::ZERO; arena.size()];
    let mut found =
        Gains { gains: zeros.clone(), biases: zeros, moves: arena.vertices().collect() };
    let (mut members, mut places) = (found.moves.clone(), vec![None; arena.size()]);
    let (mut components, mut done, mut all_digits) = (Components::new(arena), 0, 0);
    components.split(&members);
    while components.pop_into(&mut members) {
        match members[..] {
            [vertex] if arena.successors(vertex).all(|to| to != vertex) => {
                found.pass_through(game, arena, vertex, chance.chooser(arena.owner(vertex)));
            }
            _ => {
                let (component, exits) = with_exits(arena, &members, &mut places);
                let exit_gains: Vec<_> =
                    exits.iter().map(|exit| &found.gains[exit.index()]).collect();
                let choosers: Vec<_> =
                    members.iter().map(|&member| chance.chooser(arena.owner(member))).collect();
                // Floating point only proposes the choices that the exact rounds start from.
                let rough = Iteration::<f64>::new(game, &component, &choosers, &exit_gains);
                let mut choices = rough.greedy();
                rough.optimise(&mut choices, &mut WorkOnly(observer))?;
                let exact = Iteration::<Number>::new(game, &component, &choosers, &exit_gains);
                let Evaluation { run, biases } =
                    exact.optimise(&mut choices, &mut WorkOnly(observer))?;
                for (((&vertex, gain), bias), edge) in
                    members.iter().zip(run.gains).zip(biases).zip(choices)
                {
                    let at = vertex.index();
                    (found.gains[at], found.biases[at], found.moves[at]) =
                        (gain, bias, arena.outgoing(vertex)[edge].vertex);
                }
            }
        }
        for &vertex in &members {
            let gain = &found.gains[vertex.index()];
            all_digits += 2 * gain.digits();
            Limit::ValueDigits.check(gain.digits())?;
            Limit::TotalDigits.check(all_digits)?;
            observer.worked(gain.work().saturating_mul(arena.outgoing(vertex).len()))?;
        }
        done += members.len();
        observer.settled(done);
    }
    Ok(found)
}

/// The same gains by strategy iteration alone: on the whole arena, from each vertex's first edge,
/// and exactly.
pub fn plain_gains(
    game: &Game,
    arena: &Arena,
    observer: &mut impl Observer,
) -> Result<Vec<Number>, Limit> {
    let choosers: Vec<_> = arena.vertices().map(|vertex| arena.owner(vertex).player()).collect();
    let iteration = Iteration::<Number>::new(game, arena, &choosers, &[]);
    Ok(iteration.optimise(&mut vec![0; arena.size()], observer)?.run.gains)
}

impl Gains {
    /// Settles a vertex that no play comes back to.
    fn pass_through(
        &mut self,
        game: &Game,
        arena: &Arena,
        vertex: VertexId,
        chooser: Option<Player>,
    ) {
        let (gain, successors) =
            (|to: &VertexId| &self.gains[to.index()], arena.successors(vertex));
        let best = match chooser {
            Some(Player::One) => successors.min_by_key(|to| std::cmp::Reverse(gain(to))),
            Some(Player::Two) => successors.min_by_key(gain),
            None => successors
                .clone()
                .next()
                .filter(|first| successors.clone().all(|to| gain(&to) == gain(first))),
        };
        let average = || {
            let edges = arena.outgoing(vertex).iter();
            edges.fold(Number::ZERO, |sum, to| sum + to.label.probability(game) * gain(&to.vertex))
        };
        self.gains[vertex.index()] = best.map_or_else(average, |best| gain(&best).clone());
        self.moves[vertex.index()] = best.unwrap_or(vertex);
    }
}
