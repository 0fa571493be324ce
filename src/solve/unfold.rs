//! The game unfolded with its oldest open window, for `direct` and `good-window`.
//!
//! Under these objectives a position's value depends on that window as well as on the vertex. A
//! breadth-first search lists the reachable states (vertex, sum, age). Every overrun leads to a
//! lost sink, so the objective becomes one of staying out of that sink.

use std::rc::Rc;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::arena::ArenaBuilder;
use super::observer::Observer;
use super::payoffs::{Payoffs, Sum, with_payoffs};
use super::{Arena, Neighbour, VertexSet};
use crate::game::{Game, Limit, Method, Owner, Player, Question, VertexId};

/// A vertex, with the oldest open window. Sum and age are 0 if none is open.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WindowState<S = IBig> {
    pub vertex: VertexId,
    /// The window's sum, in scaled units.
    pub sum: S,
    /// The steps since the window opened.
    pub age: u32,
}

impl<S: Sum> WindowState<S> {
    fn widened(self) -> WindowState {
        WindowState { vertex: self.vertex, sum: self.sum.into(), age: self.age }
    }
}

/// An arena to be solved with `Good::Target`.
///
/// The game's own vertices come first, no window being open. Then come a won and a lost sink, and
/// then the states with an open window. A window that is too far behind to close in time leads to
/// the lost sink at once.
pub struct Unfolded {
    /// Unless it is absorbing, a state has its vertex's edges, in the same order.
    pub arena: Arena,
    /// The state of each of the arena's vertices, or `None` at the two sinks.
    pub states: Vec<Option<WindowState>>,
}

/// The vertices whose winner is known without unfolding.
pub struct KnownWinners {
    /// Where Player 1 wins surely, if no window is open.
    pub won: VertexSet,
    /// Where Player 2 wins almost surely, whatever window is open.
    pub lost: VertexSet,
}

impl KnownWinners {
    pub fn winner(&self, vertex: VertexId) -> Option<Player> {
        if self.won.contains(vertex) {
            Some(Player::One)
        } else if self.lost.contains(vertex) {
            Some(Player::Two)
        } else {
            None
        }
    }
}

/// Whether Player 1 has won once the first window closes.
pub(super) fn only_first_window_counts(question: &Question) -> bool {
    match question.objective.method() {
        Method::Unfolding { first_window_only } => first_window_only,
        Method::Windows | Method::Peaks | Method::Mean | Method::Target(_) => false,
    }
}

/// Unfolds `scaled`, which is the game under [`Payoffs::scaled`].
///
/// The unfolding ends at any vertex with a `known` winner. If that is Player 1, it ends there only
/// while no window is open. If it is Player 2, it ends there whatever is open.
pub fn unfold(
    game: &Game,
    scaled: &Arena,
    question: &Question,
    known: &dyn Fn(VertexId) -> Option<Player>,
    observer: &mut dyn Observer,
) -> Result<Unfolded, Limit> {
    with_payoffs!(scaled, |payoffs| {
        Unfolder::new(scaled, payoffs, question, known).explore(game, observer)
    })
}

/// The search, with the states that it has found.
struct Unfolder<'a, S> {
    scaled: &'a Arena,
    payoffs: &'a [S],
    best_payoff: S,
    window: u32,
    first_window_only: bool,
    known: &'a dyn Fn(VertexId) -> Option<Player>,
    won_sink: VertexId,
    lost_sink: VertexId,
    /// As in [`Unfolded::states`]. The list is also the search's queue.
    states: Vec<Option<WindowState<S>>>,
    /// The place in `states` of each state with an open window.
    places: FxHashMap<WindowState<S>, VertexId>,
    /// The size of the open windows' sums, in machine words.
    words: usize,
}

impl<'a, S: Sum> Unfolder<'a, S> {
    fn new(
        scaled: &'a Arena,
        payoffs: &'a [S],
        question: &Question,
        known: &'a dyn Fn(VertexId) -> Option<Player>,
    ) -> Self {
        let without_window = |vertex| Some(WindowState { vertex, sum: S::ZERO, age: 0 });
        let sinks = [None, None];
        Self {
            scaled,
            payoffs,
            best_payoff: payoffs.iter().max().cloned().unwrap_or(S::ZERO),
            window: question.window,
            first_window_only: only_first_window_counts(question),
            known,
            won_sink: VertexId::new(scaled.size()),
            lost_sink: VertexId::new(scaled.size() + 1),
            states: scaled.vertices().map(without_window).chain(sinks).collect(),
            places: FxHashMap::default(),
            words: 0,
        }
    }

    fn explore(mut self, game: &Game, observer: &mut dyn Observer) -> Result<Unfolded, Limit> {
        // All the game's vertices count as the target, so Player 1 loses only at a vertex that is
        // made absorbing and lost.
        let payoffs = Rc::new(Payoffs::marking(game, |_| true));
        let mut builder = ArenaBuilder::new(payoffs, self.states.len(), game.edges().len());

        let mut next = 0;
        while let Some(state) = self.states.get(next).cloned() {
            match state {
                Some(state) => self.add_state(&state, &mut builder, observer)?,
                None if next == self.won_sink.index() => {
                    builder.add_absorbing(Owner::Chance, Player::One);
                }
                None => builder.add_absorbing(Owner::Chance, Player::Two),
            }

            // Long sums and many edges count as further states, since the limit is there to bound
            // memory.
            let size = self.places.len().max(self.words / 32).max(builder.edge_count() / 32);
            Limit::UnfoldedStates.check(size)?;
            observer.settled(self.places.len());
            next += 1;
        }

        let arena = builder.finish();
        let states = self.states.into_iter().map(|state| state.map(WindowState::widened));
        Ok(Unfolded { arena, states: states.collect() })
    }

    /// Adds a state and its edges to the arena.
    fn add_state(
        &mut self,
        state: &WindowState<S>,
        builder: &mut ArenaBuilder,
        observer: &mut dyn Observer,
    ) -> Result<(), Limit> {
        let scaled = self.scaled;
        let owner = scaled.owner(state.vertex);
        if state.age == 0
            && let Some(winner) = (self.known)(state.vertex)
        {
            builder.add_absorbing(owner, winner);
            return Ok(());
        }

        let edges = scaled.outgoing(state.vertex);
        let unfolded_edge =
            |&edge: &Neighbour| Neighbour { vertex: self.follow(state, edge), label: edge.label };
        builder.add(owner, edges.iter().map(unfolded_edge));
        observer.worked((8 + scaled.payoffs().words()) * edges.len())
    }

    /// The place of the state that an edge leads to. A new state joins the queue.
    #[inline]
    fn follow(&mut self, state: &WindowState<S>, edge: Neighbour) -> VertexId {
        let sum = state.sum.plus(&self.payoffs[edge.label.index()]);
        if sum >= S::ZERO {
            return if self.first_window_only { self.won_sink } else { edge.vertex };
        }

        let age = state.age + 1;
        let best_final_sum = sum.plus(&self.best_payoff.times(self.window - age));
        if best_final_sum < S::ZERO || (self.known)(edge.vertex) == Some(Player::Two) {
            return self.lost_sink;
        }

        let after = WindowState { vertex: edge.vertex, sum, age };
        *self.places.entry(after).or_insert_with_key(|after| {
            self.words += after.sum.words();
            self.states.push(Some(after.clone()));
            VertexId::new(self.states.len() - 1)
        })
    }
}
