//! Where the mean payoff reaches the threshold, which is 0 in the arena's units.
//!
//! The sure region is read off the gains with chance as Player 2. The other two are peeled as for
//! the window objectives. But the mean payoff lacks the sure-almost-sure property, so its layers
//! are won almost surely, and not surely.

use super::gains::{Chance, Gains, gains};
use super::memo::GainMemo;
use crate::game::{Game, Limit, Number, Owner, Player};
use crate::solve::algorithms::{Good, direct};
use crate::solve::layers::CopiedSubgame;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::regions::{Regions, peel_almost_sure};
use crate::solve::{Arena, Subgame, VertexSet};

/// All three regions. `game` supplies the probabilities.
pub fn regions(
    game: &Game,
    arena: &Arena,
    memo: &GainMemo,
    observer: &mut dyn Observer,
) -> Result<Regions, Limit> {
    observer.begin("Finding the sure region", arena.size());
    let worst = gains(arena, Chance::Hostile, observer)?.gains;
    let sure = arena.set_of(|vertex| worst[vertex.index()] >= Number::ZERO);

    let find_core = &core_finder(game, Good::Mean, memo);
    Regions::from_sure(arena, sure, find_core, observer)
}

/// The almost-sure region alone.
pub fn almost_sure(
    game: &Game,
    arena: &Arena,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    let memo = GainMemo::default();
    let find_core = &core_finder(game, Good::Mean, &memo);
    let nothing = VertexSet::empty(arena.size());
    Ok(peel_almost_sure(arena, find_core, &nothing, &nothing, observer)?.won_by(Player::One))
}

/// The way to find a core for any kind of good vertex, the mean payoff included.
pub fn core_finder(
    game: &Game,
    good: Good,
    memo: &GainMemo,
) -> impl Fn(Subgame, &mut WorkOnly) -> Result<VertexSet, Limit> {
    move |subgame, observer| match good {
        Good::Mean => core(game, &subgame, memo, observer),
        Good::Window(_) | Good::Peak | Good::Target => direct(subgame, good, observer),
    }
}

/// Where Player 1's optimal moves for the expectation keep the play from every gain below 0. There
/// she wins almost surely.
///
/// The set holds the vertices of the highest gain unless that is below 0, and then Player 2 wins
/// almost surely everywhere.
fn core(
    game: &Game,
    subgame: &Subgame,
    memo: &GainMemo,
    observer: &mut WorkOnly,
) -> Result<VertexSet, Limit> {
    let CopiedSubgame { arena, members } = CopiedSubgame::of(subgame);
    let Gains { gains, moves, .. } = memo.gains(game, &arena, observer)?;

    let with_her_moves = arena.with_sinks_and_edges(
        |_| None,
        |from, to| arena.owner(from) != Owner::Player1 || moves[from.index()] == to,
    );
    let negative = arena.set_of(|vertex| gains[vertex.index()] < Number::ZERO);
    let at_risk = with_her_moves.whole().positive_attractor(Player::Two, &negative);
    let safe = at_risk.vertices.complement();
    Ok(VertexSet::of(subgame.arena.size(), safe.iter().map(|place| members[place.index()])))
}
