//! Strategies for `direct` and `good-window`: memoryless in the game unfolded with its open window.
//!
//! Where Player 1 wins `direct` surely with no window open, counting steps is enough, and takes far
//! fewer states.

use rustc_hash::FxHashMap;

use super::machine::Response;
use super::neutral::{Neutral, any_move};
use super::player1::{Count, Counter};
use super::table::Table;
use super::{Machine, MoveReason, OpenWindow, State, Values};
use crate::game::{Game, Limit, Method, Number, Numerals, Player, Question, VertexId};
use crate::solve::algorithms::Good;
use crate::solve::layers::Core;
use crate::solve::observer::Unobserved;
use crate::solve::reduction::Reduction;
use crate::solve::regions::Regions;
use crate::solve::unfold::{WindowState, unfold};
use crate::solve::{Arena, VertexSet, values};

/// The unfolded game with its values. We call its vertices nodes.
pub(super) struct SolvedUnfolding {
    scaled: Arena,
    unfolded: Reduction,
    states: Vec<Option<WindowState>>,
    pub values: Vec<Number>,
}

impl SolvedUnfolding {
    /// The unfolding ends wherever `is_won` holds and no window is open.
    pub fn new(
        game: &Game,
        question: &Question,
        is_won: &dyn Fn(VertexId) -> bool,
    ) -> Result<Self, Limit> {
        Self::solve(game, question, is_won, Limit::UnfoldedStates)
    }

    /// The whole unfolding, unless it has more nodes with an open window than a limit allows.
    pub fn within(game: &Game, question: &Question, limit: Limit) -> Result<Self, Limit> {
        Self::solve(game, question, &|_| false, limit)
    }

    fn solve(
        game: &Game,
        question: &Question,
        is_won: &dyn Fn(VertexId) -> bool,
        limit: Limit,
    ) -> Result<Self, Limit> {
        let (scaled, good) = (Reduction::new(game, question)?.arena, Good::Target);
        let unfolded = unfold(
            game,
            &scaled,
            question,
            &|vertex| is_won(vertex).then_some(Player::One),
            &mut Unobserved,
        )?;
        limit.check(unfolded.states.len() - game.vertex_count() - 2)?;
        let regions = Regions::new(&unfolded.arena, good, &mut Unobserved)?;
        let values = values::values(game, &unfolded.arena, good, &regions, &mut Unobserved)?;
        let (states, unfolded) =
            (unfolded.states, Reduction { arena: unfolded.arena, good, swapped: false });
        Ok(Self { scaled, unfolded, states, values })
    }

    /// In the order of the edges of the node's vertex.
    pub fn successors(&self, node: VertexId) -> impl Iterator<Item = VertexId> {
        self.unfolded.arena.successors(node)
    }

    /// None at the two sinks.
    pub fn position(&self, node: VertexId) -> Option<(VertexId, OpenWindow)> {
        let WindowState { vertex, sum, age } = self.states[node.index()].clone()?;
        Some((vertex, OpenWindow { age, sum: self.scaled.payoffs().unscaled(sum) }))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Tracked {
    /// The full count is also the initial state.
    Counting(Count),
    /// The node of the vertex read last.
    At(VertexId),
    /// Nothing that the machine's player does matters any more.
    Over { won_by_her: bool },
}

pub(super) fn machine(
    game: &Game,
    question: &Question,
    player: Player,
    values: &Values,
) -> Result<Machine, Limit> {
    let sure = VertexSet::of(
        game.vertex_count(),
        game.vertices().filter(|&vertex| values.is_sure(vertex)),
    );
    let direct = question.objective.method() == Method::Unfolding { first_window_only: false };
    let counts = direct && player == Player::One && !sure.is_empty();
    // He plays on where she wins surely, in case she errs, unless that takes too many states.
    let whole = (!counts).then(|| SolvedUnfolding::new(game, question, &|_| false));
    let (unfolding, ends) = match whole {
        Some(Ok(whole)) => (whole, VertexSet::empty(game.vertex_count())),
        Some(Err(limit)) if player == Player::One => return Err(limit),
        _ => (SolvedUnfolding::new(game, question, &|vertex| sure.contains(vertex))?, sure),
    };
    let moves = Neutral::of(&unfolding.unfolded, &unfolding.values, player).memoryless_moves()?;
    let (arena, counter) = (&unfolding.unfolded.arena, Counter { length: question.window });
    let nowhere = VertexSet::empty(game.vertex_count());
    let counting =
        Core::of(&unfolding.scaled.restrict(if counts { ends.clone() } else { nowhere.clone() }));
    Table::check_size([counting.members.len()].into_iter(), question.window)?;
    let table = Table::new(game, &counting, &nowhere, question.window, Player::One);

    // A node has its vertex's edges, in the same order.
    let edge_places = |vertex| {
        game.edges_from(vertex).iter().enumerate().map(|(at, edge)| ((edge.from, edge.to), at))
    };
    let places: FxHashMap<_, _> = game.vertices().flat_map(edge_places).collect();
    let vertex_of =
        |node: VertexId| unfolding.states[node.index()].as_ref().map(|state| state.vertex);
    let count = |count, vertex| {
        let Response { next, choice, reset } = counter.respond(&table, count, vertex);
        Response { next: Tracked::Counting(next), choice, reset }
    };
    let over = |won_by_her, vertex| Response {
        next: Tracked::Over { won_by_her },
        choice: Some((any_move(game, vertex).0, None)),
        reset: false,
    };
    let respond = |&memory: &Tracked, vertex: VertexId| {
        let node = match memory {
            Tracked::Over { won_by_her } => return over(won_by_her, vertex),
            Tracked::Counting(left) if left != counter.full() => return count(left, vertex),
            Tracked::Counting(_) => vertex,
            Tracked::At(last) => {
                arena.outgoing(last)[vertex_of(last).map_or(0, |last| places[&(last, vertex)])]
                    .vertex
            }
        };
        match (vertex_of(node), node == vertex && ends.contains(vertex)) {
            (None, _) => over(arena.is_target(node), vertex),
            (_, true) if counts => count(counter.full(), vertex),
            (_, true) => over(true, vertex),
            (_, false) => {
                let place = moves
                    .get(&node)
                    .and_then(|(to, _)| arena.successors(node).position(|next| next == *to));
                let choice = place
                    .map(|place| (game.edges_from(vertex)[place].to, Some(MoveReason::Unfolded)));
                Response {
                    next: Tracked::At(node),
                    choice: choice.or_else(|| Some(any_move(game, vertex))),
                    reset: false,
                }
            }
        }
    };

    let mut named = 0;
    let describe = |&memory: &Tracked| match memory {
        Tracked::Counting(left) if counts => counter.describe(game, left),
        Tracked::Counting(_) => State::new("start", "Nothing has been read yet."),
        Tracked::Over { won_by_her: false } => {
            State::new("lost", "A window has overrun, or is bound to.")
        }
        Tracked::Over { won_by_her: true } => {
            State::new("won", "Player 1 has won, or Player 2 cannot stop her.")
        }
        Tracked::At(node) => {
            named += 1;
            let words = unfolding
                .position(node)
                .map(|(last, window)| describe_position(game, last, &window, question));
            State { name: format!("w{named}"), description: words }
        }
    };
    Machine::explore(game, player, Tracked::Counting(counter.full()), respond, describe)
}

fn describe_position(
    game: &Game,
    last: VertexId,
    window: &OpenWindow,
    question: &Question,
) -> String {
    let last = game.name(last);
    if window.age == 0 {
        return format!("The last vertex was {last}, with no window open.");
    }
    let (age, sum) =
        (game.duration(window.age as usize), Numerals::new(game, question).signed(&window.sum));
    let unit = if question.threshold.is_zero() { "" } else { " against the threshold" };
    format!("The last vertex was {last}, where a window stood at {sum}{unit} after {age}.")
}
