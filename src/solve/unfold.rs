//! The game unfolded with its oldest open window, for `direct` and `good-window`.
//!
//! Under these objectives a position's value depends on that window as well as on the vertex. A
//! breadth-first search lists the reachable states (vertex, sum, age). Every overrun leads to a
//! lost sink, so the objective becomes one of staying out of that sink.

use std::ops::RangeInclusive;
use std::rc::Rc;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::arena::ArenaBuilder;
use super::observer::Observer;
use super::payoffs::{Payoffs, Sum, with_payoffs};
use super::{Arena, Neighbour, VertexSet};
use crate::game::{Game, Limit, Method, Owner, Player, Question, VertexId};
use crate::verify::{PeakRange, PeakRows};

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
    fn closed(vertex: VertexId) -> Self {
        Self { vertex, sum: S::ZERO, age: 0 }
    }

    fn widened(self) -> WindowState {
        WindowState { vertex: self.vertex, sum: self.sum.into(), age: self.age }
    }
}

/// An arena to be solved with `Good::Target`.
///
/// The vertices that it starts from come first, no window being open. Then come a won and a lost
/// sink, and then the other states. A window that is too far behind to close in time leads to the
/// lost sink at once.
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

/// How much of a game to unfold.
#[derive(Clone, Copy)]
pub struct UnfoldingScope<'a> {
    /// How many of the game's first vertices to start from.
    pub root_count: usize,
    /// The unfolding ends at any vertex with a known winner. If that is Player 1, it ends there
    /// only while no window is open. If it is Player 2, it ends there whatever is open.
    pub known: &'a dyn Fn(VertexId) -> Option<Player>,
    /// A window that these rows show to be certain to close counts as closed, and one that is
    /// certain to overrun as lost.
    pub peak_rows: &'a PeakRows,
    /// The limit on the states.
    pub limit: Limit,
}

impl<'a> UnfoldingScope<'a> {
    /// From every vertex, and with every window kept until it really closes, as machines need it.
    pub fn whole(game: &Game, known: &'a dyn Fn(VertexId) -> Option<Player>) -> Self {
        Self {
            root_count: game.vertex_count(),
            known,
            peak_rows: &[],
            limit: Limit::UnfoldedStates,
        }
    }
}

/// Unfolds `scaled`, which is the game under [`Payoffs::scaled`].
pub fn unfold(
    game: &Game,
    scaled: &Arena,
    question: &Question,
    scope: UnfoldingScope,
    observer: &mut dyn Observer,
) -> Result<Unfolded, Limit> {
    with_payoffs!(scaled, |payoffs| {
        Unfolder::new(scaled, payoffs, question, scope).explore(game, observer)
    })
}

/// The search, with the states that it has found.
struct Unfolder<'a, S> {
    scaled: &'a Arena,
    payoffs: &'a [S],
    best_payoff: S,
    window: u32,
    first_window_only: bool,
    scope: UnfoldingScope<'a>,
    won_sink: VertexId,
    lost_sink: VertexId,
    /// As in [`Unfolded::states`]. The list is also the search's queue.
    states: Vec<Option<WindowState<S>>>,
    /// For each vertex, the place in `states` of its state with no open window, if that is there.
    places_when_closed: Vec<Option<VertexId>>,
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
        scope: UnfoldingScope<'a>,
    ) -> Self {
        let roots = scaled.vertices().take(scope.root_count);
        let mut places_when_closed: Vec<_> = roots.clone().map(Some).collect();
        places_when_closed.resize(scaled.size(), None);
        let sinks = [None, None];
        Self {
            scaled,
            payoffs,
            best_payoff: payoffs.iter().max().cloned().unwrap_or(S::ZERO),
            window: question.window,
            first_window_only: only_first_window_counts(question),
            scope,
            won_sink: VertexId::new(scope.root_count),
            lost_sink: VertexId::new(scope.root_count + 1),
            states: roots.map(|root| Some(WindowState::closed(root))).chain(sinks).collect(),
            places_when_closed,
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

            // The limit is there to bound memory, so the edges and the words of long sums must not
            // pass the number of edges that a game may have either.
            let limit = self.scope.limit;
            limit.check(self.places.len())?;
            Limit::Edges.check(self.words.max(builder.edge_count())).map_err(|_| limit)?;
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
            && let Some(winner) = (self.scope.known)(state.vertex)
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
        let age = state.age + 1;
        let peaks = self.peaks_ahead(edge.vertex, self.window - age);
        if sum.plus(peaks.start()) >= S::ZERO {
            return self.place_when_closed(edge.vertex);
        }
        if sum.plus(peaks.end()) < S::ZERO || (self.scope.known)(edge.vertex) == Some(Player::Two) {
            return self.lost_sink;
        }

        let after = WindowState { vertex: edge.vertex, sum, age };
        *self.places.entry(after).or_insert_with_key(|after| {
            self.words += after.sum.words();
            self.states.push(Some(after.clone()));
            VertexId::new(self.states.len() - 1)
        })
    }

    /// Bounds on the highest running sum of any path of so many steps from the vertex.
    fn peaks_ahead(&self, vertex: VertexId, steps: u32) -> RangeInclusive<S> {
        let rows = self.scope.peak_rows;
        let covered = rows.len().min(steps as usize);
        let range = rows[..covered].last().map_or(PeakRange::default(), |row| row[vertex.index()]);
        let beyond_rows = self.best_payoff.times(steps - covered as u32);
        S::from(range.least)..=S::from(range.most).plus(&beyond_rows)
    }

    /// Where the play is once its window closes at this vertex. A new state joins the queue.
    fn place_when_closed(&mut self, vertex: VertexId) -> VertexId {
        if self.first_window_only {
            return self.won_sink;
        }
        *self.places_when_closed[vertex.index()].get_or_insert_with(|| {
            self.states.push(Some(WindowState::closed(vertex)));
            VertexId::new(self.states.len() - 1)
        })
    }
}
