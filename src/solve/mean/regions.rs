//! Where the mean payoff reaches the threshold, which is 0 in the arena's units.

use super::gains::{Chance, Gains, gains};
use crate::game::{Game, Limit, Number, Owner, Player};
use crate::solve::layers::Core;
use crate::solve::observer::{Observer, WorkOnly};
use crate::solve::regions::{Regions, almost_sure_by, positive_by};
use crate::solve::{Arena, Subgame, VertexSet};

/// The mean payoff lacks the sure-almost-sure property, so its layers are won almost surely, and
/// not surely.
pub fn regions(game: &Game, arena: &Arena, observer: &mut dyn Observer) -> Result<Regions, Limit> {
    observer.begin("Finding the sure region", arena.size());
    let worst = gains(arena, Chance::Hostile, observer)?.gains;
    let sure = arena.set_of(|vertex| worst[vertex.index()] >= Number::ZERO);
    if arena.vertices().all(|vertex| arena.owner(vertex) != Owner::Chance) {
        return Ok(Regions { almost_sure: sure.clone(), positive: sure.clone(), sure });
    }
    let core = &|subgame: Subgame, observer: &mut WorkOnly| core(game, &subgame, observer);
    observer.begin("Finding the positive region", arena.size());
    let positive = positive_by(arena, core, &sure, observer)?;
    observer.begin("Finding the almost-sure region", arena.size());
    let almost_sure = almost_sure_by(arena, core, &sure, &positive.clone().complement(), observer)?;
    Ok(Regions { sure, almost_sure, positive })
}

/// The almost-sure region alone.
pub fn almost_sure(
    game: &Game,
    arena: &Arena,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    let nothing = VertexSet::empty(arena.size());
    almost_sure_by(
        arena,
        &|subgame, observer| core(game, &subgame, observer),
        &nothing,
        &nothing,
        observer,
    )
}

/// Where her optimal moves for the expectation keep the play from every gain below 0. There she
/// wins almost surely. It holds the highest gain unless that is below 0, and then he wins almost
/// surely everywhere.
fn core(game: &Game, subgame: &Subgame, observer: &mut WorkOnly) -> Result<VertexSet, Limit> {
    let Core { arena, members } = Core::of(subgame);
    let Gains { gains, moves, .. } = gains(&arena, Chance::Fair(game), observer)?;
    let bound = arena.rewired(
        |_| None,
        |from, to| arena.owner(from) != Owner::Player1 || moves[from.index()] == to,
    );
    let poor = arena.set_of(|vertex| gains[vertex.index()] < Number::ZERO);
    let safe = bound.whole().positive_attractor(Player::Two, &poor).vertices.complement();
    Ok(VertexSet::of(subgame.arena.size(), safe.iter().map(|place| members[place.index()])))
}
