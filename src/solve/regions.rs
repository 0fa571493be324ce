//! The regions of Algorithms 1, 4 and 5, found one strongly connected component at a time.
//!
//! The results equal those of `algorithms`, but take less time on a game with many components. Each
//! region is found by a [`Peeling`]. They differ in whom chance favours, and in how a layer is
//! found in a bottom component.

use super::algorithms::{Good, direct};
use super::layers::WinningLayers;
use super::observer::{Observer, WorkOnly};
use super::peeling::{BottomComponent, Peeling};
use super::{Arena, Subgame, VertexSet};
use crate::game::{Limit, Player};
use crate::verify::RegionTests;

/// Where Player 1 wins, in each of the three senses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Regions {
    pub sure: VertexSet,
    pub almost_sure: VertexSet,
    pub positive: VertexSet,
}

impl Regions {
    /// Calls `use_tests` with the regions as the verifier takes them.
    pub fn with_tests<T>(&self, use_tests: impl FnOnce(RegionTests) -> T) -> T {
        use_tests(RegionTests {
            sure: &|vertex| self.sure.contains(vertex),
            almost_sure: &|vertex| self.almost_sure.contains(vertex),
            positive: &|vertex| self.positive.contains(vertex),
        })
    }

    /// Finds all three regions. For `Good::Mean`, use `mean::regions` instead.
    pub fn new(arena: &Arena, good: Good, observer: &mut dyn Observer) -> Result<Self, Limit> {
        observer.begin("Finding the sure region", arena.size());
        let sure = sure(arena, good, observer)?;
        Self::from_sure(arena, sure, &core_by_algorithm_2(good), observer)
    }

    /// Finds the other two regions, given the sure one.
    pub(super) fn from_sure(
        arena: &Arena,
        sure: VertexSet,
        find_core: &FindCore,
        observer: &mut dyn Observer,
    ) -> Result<Self, Limit> {
        if !arena.has_chance() {
            return Ok(Self { almost_sure: sure.clone(), positive: sure.clone(), sure });
        }

        observer.begin("Finding the positive region", arena.size());
        let positive = peel_positive_from(arena, find_core, &sure, observer)?.won_by(Player::One);

        observer.begin("Finding the almost-sure region", arena.size());
        let lost = positive.clone().complement();
        let almost_sure =
            peel_almost_sure(arena, find_core, &sure, &lost, observer)?.won_by(Player::One);
        Ok(Self { sure, almost_sure, positive })
    }
}

/// Finds a *core*: some vertices of a subgame from which Player 1 wins. It must find some if she
/// has any chance in the subgame.
pub type FindCore<'a> = dyn Fn(Subgame, &mut WorkOnly) -> Result<VertexSet, Limit> + 'a;

fn core_by_algorithm_2(good: Good) -> impl Fn(Subgame, &mut WorkOnly) -> Result<VertexSet, Limit> {
    move |game, observer| direct(game, good, observer)
}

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
    Ok(peel_positive_from(arena, &core_by_algorithm_2(good), won, observer)?.won_by(Player::One))
}

/// Decides the positive region, with `find_core` in place of Algorithm 2. The vertices of `won` are
/// taken as such.
pub fn peel_positive_from<'a>(
    arena: &'a Arena,
    find_core: &FindCore,
    won: &VertexSet,
    observer: &mut dyn Observer,
) -> Result<Peeling<'a>, Limit> {
    peel_positive(Peeling::new(arena, Player::One), find_core, won, None, observer)
}

/// Decides the almost-sure region as Algorithm 5 does, with `find_core` in place of Algorithm 2.
/// The vertices of `won` are taken to be in it, and those of `lost` outside it.
pub fn peel_almost_sure<'a>(
    arena: &'a Arena,
    find_core: &FindCore,
    won: &VertexSet,
    lost: &VertexSet,
    observer: &mut dyn Observer,
) -> Result<Peeling<'a>, Limit> {
    let mut peeling = Peeling::new(arena, Player::Two);
    peeling.award(Player::One, won.iter());
    peeling.award(Player::Two, lost.iter());
    peel(peeling, Player::Two, None, observer, &|BottomComponent { arena, leaks, .. }, observer| {
        // Chance can leave the component only for vertices of value 1.
        Ok(peel_positive_from(arena, find_core, leaks, observer)?.won_by(Player::Two))
    })
}

/// How Player 1 wins the positive region. The sure region is peeled first, so that there she does
/// not rely on chance.
pub fn winning_layers(
    arena: &Arena,
    good: Good,
    observer: &mut dyn Observer,
) -> Result<WinningLayers, Limit> {
    let mut layers = WinningLayers::default();

    let against_chance = Peeling::new(arena, Player::Two).recording_approaches_of(Player::One);
    let sure = peel_sure(against_chance, good, Some(&mut layers), observer)?;

    let with_chance = Peeling::new(arena, Player::One).recording_approaches_of(Player::One);
    peel_positive(with_chance, &core_by_algorithm_2(good), &sure, Some(&mut layers), observer)?;
    Ok(layers)
}

fn peel_sure(
    peeling: Peeling,
    good: Good,
    layers: Option<&mut WinningLayers>,
    observer: &mut dyn Observer,
) -> Result<VertexSet, Limit> {
    let peeled = peel(peeling, Player::One, layers, observer, &|bottom, observer| {
        direct(bottom.arena.whole(), good, observer)
    })?;
    Ok(peeled.won_by(Player::One))
}

fn peel_positive<'a>(
    mut peeling: Peeling<'a>,
    find_core: &FindCore,
    won: &VertexSet,
    layers: Option<&mut WinningLayers>,
    observer: &mut dyn Observer,
) -> Result<Peeling<'a>, Limit> {
    peeling.award(Player::One, won.iter());
    peel(
        peeling,
        Player::One,
        layers,
        observer,
        &|BottomComponent { arena, leaks, .. }, observer| {
            // Chance can leave the component only for vertices of value 0.
            let game = arena.whole();
            let safe = game.without(&game.positive_attractor(Player::Two, leaks).vertices);
            find_core(safe, observer)
        },
    )
}

/// Finds some vertices of a component that one player wins. If it finds none, the opponent wins all
/// of the component.
type FindLayer<'a> = dyn Fn(&BottomComponent, &mut WorkOnly) -> Result<VertexSet, Limit> + 'a;

/// Decides every vertex. `find_layer` looks for the vertices of `player`. What it finds is recorded
/// in `layers`, if that is given.
fn peel<'a>(
    mut peeling: Peeling<'a>,
    player: Player,
    mut layers: Option<&mut WinningLayers>,
    observer: &mut dyn Observer,
    find_layer: &FindLayer,
) -> Result<Peeling<'a>, Limit> {
    while let Some(bottom) = peeling.next_bottom(observer)? {
        let won = find_layer(&bottom, &mut WorkOnly(observer))?;
        if won.is_empty() {
            peeling.award(player.opponent(), bottom.members.iter().copied());
            continue;
        }
        if let Some(layers) = &mut layers {
            layers.add_core(&bottom.arena, &bottom.members, &won);
        }
        peeling.award(player, won.iter().map(|place| bottom.members[place.index()]));
    }

    if let Some(layers) = layers {
        layers.approaches.append(&mut peeling.approaches);
    }
    Ok(peeling)
}
