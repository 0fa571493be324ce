//! The regions of Algorithms 1, 4 and 5, found one strongly connected component at a time.

use super::algorithms::{Good, direct};
use super::layers::WinningLayers;
use super::observer::{Observer, WorkOnly};
use super::peeling::{Bottom, Peeling};
use super::{Arena, Subgame, VertexSet};
use crate::game::{Limit, Owner, Player};

/// Where Player 1 wins, in each of the three senses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Regions {
    pub sure: VertexSet,
    pub almost_sure: VertexSet,
    pub positive: VertexSet,
}

impl Regions {
    pub fn new(arena: &Arena, good: Good, observer: &mut dyn Observer) -> Result<Self, Limit> {
        observer.begin("Finding the sure region", arena.size());
        let sure = sure(arena, good, observer)?;
        if arena.vertices().all(|vertex| arena.owner(vertex) != Owner::Chance) {
            return Ok(Self { almost_sure: sure.clone(), positive: sure.clone(), sure });
        }
        observer.begin("Finding the positive region", arena.size());
        let positive = positive(arena, good, &sure, observer)?;
        observer.begin("Finding the almost-sure region", arena.size());
        let almost_sure =
            almost_sure(arena, good, &sure, &positive.clone().complement(), observer)?;
        Ok(Self { sure, almost_sure, positive })
    }
}

/// Finds some vertices of a subgame from which she wins. There must be some if she has any chance
/// in it.
pub type FindCore<'a> = dyn Fn(Subgame, &mut WorkOnly) -> Result<VertexSet, Limit> + 'a;

/// The result of Algorithm 1.
pub fn sure(arena: &Arena, good: Good, observer: &mut dyn Observer) -> Result<VertexSet, Limit> {
    peel_sure(Peeling::new(arena, Player::Two), good, None, observer)
}

/// The result of Algorithm 4, with the vertices of `won` taken as won.
pub fn positive(
    arena: &Arena,
    good: Good,
    won: &VertexSet,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    positive_by(arena, &|game, observer| direct(game, good, observer), won, observer)
}

pub fn positive_by(
    arena: &Arena,
    core: &FindCore,
    won: &VertexSet,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    peel_positive(Peeling::new(arena, Player::One), core, won, None, observer)
}

/// How Player 1 wins the positive region. The sure region is peeled first, and there she needs no
/// luck.
pub fn winning_layers(
    arena: &Arena,
    good: Good,
    observer: &mut dyn Observer,
) -> Result<WinningLayers, Limit> {
    let mut layers = WinningLayers::default();
    let sure = peel_sure(
        Peeling::new(arena, Player::Two).noting(Player::One),
        good,
        Some(&mut layers),
        observer,
    )?;
    let core: &FindCore = &|game, observer| direct(game, good, observer);
    peel_positive(
        Peeling::new(arena, Player::One).noting(Player::One),
        core,
        &sure,
        Some(&mut layers),
        observer,
    )?;
    Ok(layers)
}

/// The result of Algorithm 5, with the vertices of `won` and `lost` taken as such.
pub fn almost_sure(
    arena: &Arena,
    good: Good,
    won: &VertexSet,
    lost: &VertexSet,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    almost_sure_by(arena, &|game, observer| direct(game, good, observer), won, lost, observer)
}

pub fn almost_sure_by(
    arena: &Arena,
    core: &FindCore,
    won: &VertexSet,
    lost: &VertexSet,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    let mut peeling = Peeling::new(arena, Player::Two);
    peeling.award(Player::One, won.iter());
    peeling.award(Player::Two, lost.iter());
    peel(peeling, None, observer, &|Bottom { arena, leaks, .. }, observer| {
        // Chance can leave only for vertices of value 1.
        Ok((Player::Two, positive_by(arena, core, leaks, observer)?.complement()))
    })
}

fn peel_sure(
    peeling: Peeling,
    good: Good,
    layers: Option<&mut WinningLayers>,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    peel(peeling, layers, observer, &|bottom, observer| {
        Ok((Player::One, direct(bottom.arena.whole(), good, observer)?))
    })
}

fn peel_positive(
    mut peeling: Peeling,
    core: &FindCore,
    won: &VertexSet,
    layers: Option<&mut WinningLayers>,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    peeling.award(Player::One, won.iter());
    peel(peeling, layers, observer, &|Bottom { arena, leaks, .. }, observer| {
        // Chance can leave only for vertices of value 0.
        let game = arena.whole();
        let safe = game.without(&game.positive_attractor(Player::Two, leaks).vertices);
        Ok((Player::One, core(safe, observer)?))
    })
}

/// Names a player, and some vertices of a component that they win. If there are none, the opponent
/// wins all of it.
type FindLayer<'a> = dyn Fn(&Bottom, &mut WorkOnly) -> Result<(Player, VertexSet), Limit> + 'a;

fn peel(
    mut peeling: Peeling,
    mut layers: Option<&mut WinningLayers>,
    observer: &mut dyn Observer,
    find_layer: &FindLayer,
) -> Result<VertexSet, Limit> {
    while let Some(bottom) = peeling.next_bottom(observer)? {
        match find_layer(&bottom, &mut WorkOnly(observer))? {
            (player, won) if won.is_empty() => {
                peeling.award(player.opponent(), bottom.members.iter().copied())
            }
            (player, won) => {
                layers
                    .iter_mut()
                    .for_each(|layers| layers.add_core(&bottom.arena, &bottom.members, &won));
                peeling.award(player, won.iter().map(|place| bottom.members[place.index()]));
            }
        }
    }
    layers.into_iter().for_each(|layers| layers.approaches.append(&mut peeling.approaches));
    Ok(peeling.won_by(Player::One))
}
