//! Algorithms 1, 2, 4 and 5 of Doyen, Gaba and Guha, *Stochastic Window Mean-Payoff Games* (LMCS
//! 2025).
//!
//! They differ from the paper in two ways. Each tail call is a turn of a loop. And `GoodWin` is a
//! parameter, [`Good`], so that they solve other objectives too. Algorithms 1 to 3 count chance as
//! Player 2.

use super::good_window::good_window;
use super::mean::gains::{Chance, gains};
use super::observer::{Event, Observer, Routine, WorkOnly, returning};
use super::peaks::good_by_peaks;
use super::{Subgame, VertexSet};
use crate::game::{Limit, Number, Player};

/// Which vertices of a subgame are good.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Good {
    /// Player 1 can close the first window within so many steps: Algorithm 3.
    Window(u32),
    /// Player 1 can close the first window within some number of steps.
    Peak,
    /// Player 1 can hold the mean payoff at 0 or above. This lacks the sure-almost-sure property,
    /// so it does not serve for Algorithms 4 and 5.
    Mean,
    /// The vertex is in the target. The payoffs mark the target, so `Window(1)` gives the same set.
    Target,
}

impl Good {
    /// The good vertices of the subgame.
    pub fn vertices(
        self,
        game: &Subgame,
        observer: &mut impl Observer,
    ) -> Result<VertexSet, Limit> {
        match self {
            Self::Window(length) => good_window(game, length, observer),
            Self::Peak => good_by_peaks(game, observer),
            Self::Mean => good_by_mean(game, observer),
            Self::Target => {
                observer.see(Event::Call(Routine::Target, game))?;
                returning(game.vertices.filter(|vertex| game.arena.is_target(vertex)), observer)
            }
        }
    }
}

/// Where Player 1 can surely hold the mean payoff at 0 or above.
fn good_by_mean(game: &Subgame, observer: &mut impl Observer) -> Result<VertexSet, Limit> {
    // Gains are found on a whole arena, so the vertices outside the subgame are cut off.
    let is_inside = |vertex| game.vertices.contains(vertex);
    let arena = game.arena.with_sinks_and_edges(
        |vertex| (!is_inside(vertex)).then_some(Player::Two),
        |_, to| is_inside(to),
    );
    let worst = gains(&arena, Chance::Hostile, &mut WorkOnly(observer))?.gains;
    Ok(game.vertices.filter(|vertex| worst[vertex.index()] >= Number::ZERO))
}

/// Algorithm 1: where Player 1 can surely make all vertices good from some point on.
pub fn sure(
    mut game: Subgame,
    good: Good,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::Sure, &game))?;
    let mut won = VertexSet::empty(game.arena.size());
    loop {
        let core = direct(game.clone(), good, observer)?;
        if core.is_empty() {
            return returning(won, observer);
        }
        let attractor = game.attractor(Player::One, &core);
        observer.see(Event::Attracted(&attractor))?;
        won |= &attractor.vertices;
        game = game.without(&attractor.vertices);
        observer.see(Event::Recur(&game))?;
    }
}

/// Algorithm 2: where Player 1 can surely make all vertices good from the first step.
pub fn direct(
    mut game: Subgame,
    good: Good,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::Direct, &game))?;
    loop {
        observer.worked(game.arena.extent())?;
        let good_vertices = good.vertices(&game, observer)?;
        if good_vertices == game.vertices || good_vertices.is_empty() {
            return returning(good_vertices, observer);
        }
        // Chance counts as Player 2 here, so his attractor is the positive one.
        let attractor = game.positive_attractor(Player::Two, &(&game.vertices - &good_vertices));
        observer.see(Event::Attracted(&attractor))?;
        game = game.without(&attractor.vertices);
        observer.see(Event::Recur(&game))?;
    }
}

/// Algorithm 4: where Player 1 wins with positive probability.
pub fn positive(
    mut game: Subgame,
    good: Good,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::Positive, &game))?;
    let mut won = VertexSet::empty(game.arena.size());
    loop {
        let surely_won = sure(game.clone(), good, observer)?;
        if surely_won.is_empty() {
            return returning(won, observer);
        }
        let attractor = game.positive_attractor(Player::One, &surely_won);
        observer.see(Event::Attracted(&attractor))?;
        won |= &attractor.vertices;
        game = game.without(&attractor.vertices);
        observer.see(Event::Recur(&game))?;
    }
}

/// Algorithm 5: where Player 1 wins with probability 1.
pub fn almost_sure(
    mut game: Subgame,
    good: Good,
    observer: &mut impl Observer,
) -> Result<VertexSet, Limit> {
    observer.see(Event::Call(Routine::AlmostSure, &game))?;
    loop {
        let lost = &game.vertices - &positive(game.clone(), good, observer)?;
        if lost.is_empty() {
            return returning(game.vertices, observer);
        }
        let attractor = game.positive_attractor(Player::Two, &lost);
        observer.see(Event::Attracted(&attractor))?;
        game = game.without(&attractor.vertices);
        observer.see(Event::Recur(&game))?;
    }
}
