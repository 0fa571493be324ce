//! The game unfolded with its oldest open window, for `direct` and `good-window`.

use std::rc::Rc;

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::arena::ArenaBuilder;
use super::observer::Observer;
use super::payoffs::{Payoffs, Sum, with_payoffs};
use super::{Arena, Neighbour};
use crate::game::{Game, Limit, Method, Owner, Player, Question, VertexId};

/// A vertex, with the oldest open window. Sum and age are 0 if none is open.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WindowState<S = IBig> {
    pub vertex: VertexId,
    /// In scaled units.
    pub sum: S,
    pub age: u32,
}

/// An arena to be solved with `Good::Target`. It starts with the game's own vertices, no window
/// being open. Then come a won and a lost sink, and then the states with an open window. A window
/// that is too far behind to close in time leads to the lost sink at once.
pub struct Unfolded {
    /// Unless it is absorbing, a state has its vertex's edges, in the same order.
    pub arena: Arena,
    /// None at the two sinks.
    pub states: Vec<Option<WindowState>>,
}

/// `scaled` is the game under [`Payoffs::scaled`]. The unfolding ends at any vertex with a `known`
/// winner: for Player 1, that is known while no window is open, and for Player 2 whatever is open.
pub fn unfold(
    game: &Game,
    scaled: &Arena,
    question: &Question,
    known: &dyn Fn(VertexId) -> Option<Player>,
    observer: &mut dyn Observer,
) -> Result<Unfolded, Limit> {
    with_payoffs!(scaled, |payoffs| explore(game, scaled, payoffs, question, known, observer))
}

fn explore<S: Sum>(
    game: &Game,
    scaled: &Arena,
    payoffs: &[S],
    question: &Question,
    known: &dyn Fn(VertexId) -> Option<Player>,
    observer: &mut dyn Observer,
) -> Result<Unfolded, Limit> {
    let (won, lost) = (VertexId::new(scaled.size()), VertexId::new(scaled.size() + 1));
    let first_window_only =
        question.objective.method() == Method::Unfolding { first_window_only: true };
    let best_payoff = payoffs.iter().max().cloned().unwrap_or(S::ZERO);
    let fresh = scaled.vertices().map(|vertex| Some(WindowState { vertex, sum: S::ZERO, age: 0 }));
    let mut states: Vec<_> = fresh.chain([None, None]).collect();
    let mut numbers = FxHashMap::<WindowState<S>, VertexId>::default();
    // The lost sink is the only vertex outside the target.
    let mut builder = ArenaBuilder::new(
        Rc::new(Payoffs::marking(game, |_| true)),
        states.len(),
        game.edges().len(),
    );
    let (mut next, mut words) = (0, 0);
    while let Some(state) = states.get(next).cloned() {
        match state {
            None => builder.add_absorbing(
                Owner::Chance,
                if next == won.index() { Player::One } else { Player::Two },
            ),
            Some(WindowState { vertex, sum, age }) => match known(vertex).filter(|_| age == 0) {
                Some(winner) => builder.add_absorbing(scaled.owner(vertex), winner),
                None => {
                    let mut follow = |&Neighbour { vertex, label }: &Neighbour| {
                        let after = WindowState {
                            vertex,
                            sum: sum.plus(&payoffs[label.index()]),
                            age: age + 1,
                        };
                        let best_end =
                            after.sum.plus(&best_payoff.times(question.window - after.age));
                        let vertex = if after.sum >= S::ZERO {
                            if first_window_only { won } else { vertex }
                        } else if best_end < S::ZERO || known(vertex) == Some(Player::Two) {
                            lost
                        } else {
                            *numbers.entry(after).or_insert_with_key(|after| {
                                words += after.sum.words();
                                states.push(Some(after.clone()));
                                VertexId::new(states.len() - 1)
                            })
                        };
                        Neighbour { vertex, label }
                    };
                    builder
                        .add(scaled.owner(vertex), scaled.outgoing(vertex).iter().map(&mut follow));
                    observer
                        .worked((8 + scaled.payoffs().words()) * scaled.outgoing(vertex).len())?;
                }
            },
        }
        // Long sums and many edges count as further states, since the limit is there to bound
        // memory.
        Limit::UnfoldedStates
            .check(numbers.len().max(words / 32).max(builder.edge_count() / 32))?;
        observer.settled(numbers.len());
        next += 1;
    }
    let widen = |WindowState { vertex, sum, age }: WindowState<S>| WindowState {
        vertex,
        sum: sum.into(),
        age,
    };
    Ok(Unfolded {
        arena: builder.finish(),
        states: states.into_iter().map(|state| state.map(widen)).collect(),
    })
}
