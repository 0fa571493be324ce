//! The expected mean payoff from each vertex, with optimal moves.
//!
//! The components are solved from the bottom up, so the gains at a component's exits are known.
//! Strategy iteration runs on each twice: in floats to find good choices quickly, and then exactly.

use std::cmp::Reverse;

use super::iteration::{Evaluation, Iteration};
use crate::game::{Game, Limit, Number, Owner, Player, VertexId};
use crate::solve::components::{ComponentWithExits, Components};
use crate::solve::end_components::end_components;
use crate::solve::linear::scalar::Scalar;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::{Arena, VertexSet};

/// How chance moves.
#[derive(Clone, Copy)]
pub enum Chance<'a> {
    /// By this game's probabilities. A chance vertex must have all its edges, or only one.
    Fair(&'a Game),
    /// As Player 2 wishes.
    Hostile,
}

impl Chance<'_> {
    /// The player who picks the edge at a vertex of this owner, or `None` if it is random.
    fn chooser(self, owner: Owner) -> Option<Player> {
        match self {
            Self::Fair(_) => owner.player(),
            Self::Hostile => Some(owner.player().unwrap_or(Player::Two)),
        }
    }
}

/// The result of optimal play from each vertex, in the arena's units.
pub struct Gains {
    /// The expected mean payoffs.
    pub gains: Vec<Number>,
    /// The biases, which can be compared only within an end component.
    pub biases: Vec<Number>,
    /// An optimal successor for whoever moves. It means nothing where chance is fair and moves.
    pub moves: Vec<VertexId>,
}

/// Solves the arena for the expected mean payoff.
pub fn gains(arena: &Arena, chance: Chance, observer: &mut dyn Observer) -> Result<Gains, Limit> {
    let game = match chance {
        Chance::Fair(game) => game,
        // No probability is ever looked up.
        Chance::Hostile => &Game::from_valid_parts(Vec::new(), Vec::new(), Vec::new()),
    };
    let zeros = vec![Number::ZERO; arena.size()];
    let found = Gains { gains: zeros.clone(), biases: zeros, moves: arena.vertices().collect() };
    let mut solver = GainSolver { game, arena, chance, found, places: vec![None; arena.size()] };

    let mut members: Vec<_> = arena.vertices().collect();
    let mut components = Components::new(arena);
    components.split(&members);
    let mut done = 0;
    let mut all_digits = 0;
    while components.pop_into(&mut members) {
        match members[..] {
            [vertex] if !arena.has_loop(vertex) => solver.solve_transient_vertex(vertex),
            _ => solver.solve_component(&mut members, &mut WorkOnly(observer))?,
        }

        for &vertex in &members {
            let gain = &solver.found.gains[vertex.index()];
            all_digits += 2 * gain.digits();
            Limit::ValueDigits.check(gain.digits())?;
            Limit::TotalDigits.check(all_digits)?;
            observer.worked(gain.work().saturating_mul(arena.outgoing(vertex).len()))?;
        }
        done += members.len();
        observer.settled(done);
    }
    Ok(solver.found)
}

/// The gains under fair chance by strategy iteration alone: on the whole arena, from each vertex's
/// first edge, and exactly. Traces show this, and tests compare [`gains`] with it.
pub fn plain_gains(
    game: &Game,
    arena: &Arena,
    observer: &mut impl Observer,
) -> Result<Vec<Number>, Limit> {
    let choosers: Vec<_> = arena.vertices().map(|vertex| arena.owner(vertex).player()).collect();
    let nothing = VertexSet::empty(arena.size());
    let iteration = Iteration::<Number>::new(game, arena, &choosers, &nothing, &[]);
    let mut first_edges = vec![0; arena.size()];
    Ok(iteration.optimise(&mut first_edges, observer)?.long_run.gains)
}

/// An arena, with the results for the components solved so far.
struct GainSolver<'a> {
    /// The game that supplies the probabilities.
    game: &'a Game,
    arena: &'a Arena,
    chance: Chance<'a>,
    found: Gains,
    /// Scratch space for [`ComponentWithExits::new`].
    places: Vec<Option<VertexId>>,
}

impl GainSolver<'_> {
    /// Solves a vertex that no play comes back to, from its successors' gains alone.
    fn solve_transient_vertex(&mut self, vertex: VertexId) {
        let gain = |to: VertexId| &self.found.gains[to.index()];
        let mut successors = self.arena.successors(vertex);
        let best = match self.chance.chooser(self.arena.owner(vertex)) {
            Some(Player::One) => successors.min_by_key(|&to| Reverse(gain(to))),
            Some(Player::Two) => successors.min_by_key(|&to| gain(to)),
            // If all the gains are equal, their average needs no arithmetic.
            None => successors.next().filter(|&first| successors.all(|to| gain(to) == gain(first))),
        };

        self.found.gains[vertex.index()] = match best {
            Some(best) => gain(best).clone(),
            None => self.arena.outgoing(vertex).iter().fold(Number::ZERO, |sum, edge| {
                sum + edge.label.probability(self.game) * gain(edge.vertex)
            }),
        };
        self.found.moves[vertex.index()] = best.unwrap_or(vertex);
    }

    fn solve_component(
        &mut self,
        members: &mut [VertexId],
        observer: &mut WorkOnly,
    ) -> Result<(), Limit> {
        let Self { game, arena, chance, .. } = *self;
        let component = ComponentWithExits::new(arena, members, &mut self.places);
        let members = component.members;
        let exit_gains: Vec<_> =
            component.exits.iter().map(|exit| &self.found.gains[exit.index()]).collect();
        let choosers: Vec<_> =
            members.iter().map(|&member| chance.chooser(arena.owner(member))).collect();

        let fleeting = fleeting_vertices(&component, &choosers, observer)?;

        // Floating point only proposes the choices that the exact rounds start from.
        let rough =
            Iteration::<f64>::new(game, &component.arena, &choosers, &fleeting, &exit_gains);
        let mut choices = rough.greedy();
        rough.optimise(&mut choices, observer)?;
        let exact =
            Iteration::<Number>::new(game, &component.arena, &choosers, &fleeting, &exit_gains);
        let Evaluation { long_run, biases } = exact.optimise(&mut choices, observer)?;

        for (vertex, gain) in members.iter().zip(long_run.gains) {
            self.found.gains[vertex.index()] = gain;
        }
        for (vertex, bias) in members.iter().zip(biases) {
            self.found.biases[vertex.index()] = bias;
        }
        for (&vertex, edge) in members.iter().zip(choices) {
            self.found.moves[vertex.index()] = arena.outgoing(vertex)[edge].vertex;
        }
        Ok(())
    }
}

/// The members at which fair chance moves, and which lie in no end component.
fn fleeting_vertices(
    ComponentWithExits { arena, exits, .. }: &ComponentWithExits,
    choosers: &[Option<Player>],
    observer: &mut WorkOnly,
) -> Result<VertexSet, Limit> {
    let inner = arena.vertices().take(choosers.len());
    let mut fleeting = arena.set_of(|vertex| choosers.get(vertex.index()) == Some(&None));
    // A component without exits is an end component itself.
    if exits.is_empty() || fleeting.is_empty() {
        return Ok(VertexSet::empty(arena.size()));
    }
    for member in end_components(arena, inner.collect(), observer)?.into_iter().flatten() {
        fleeting.remove(member);
    }
    Ok(fleeting)
}
