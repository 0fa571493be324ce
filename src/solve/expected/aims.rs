//! Under fixed windows, each class of equal expectation gets a threshold of its own. With those
//! taken off, the algorithms and constructions for a threshold serve for expectations too.

use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::fractions::{NearestMeans, nearest_means};
use crate::game::{Game, Limit, Number, Player};
use crate::solve::Arena;
use crate::solve::payoffs::{ArenaLabel, Payoffs};

/// One player's threshold, or *aim*, at each vertex.
pub struct Aims {
    /// The game with the aims taken off. For Player 1, a window closes if its mean is at least her
    /// aim. For Player 2, it closes if its mean is above his.
    pub arena: Arena,
    /// For each vertex, the aim. It is a mean that a window can have, and is no worse for the
    /// player than the value.
    pub means: Vec<Number>,
    /// For each vertex, a factor that makes integers of both the payoffs and the aim.
    pub scales: Vec<UBig>,
}

impl Aims {
    /// The aims by which the player achieves the expected `values`, with windows of this length.
    pub fn new(game: &Game, length: u32, values: &[Number], player: Player) -> Result<Self, Limit> {
        let payoffs = Payoffs::scaled(game, &Number::ZERO, length)?;
        let scale = payoffs.scale();

        let mut aim_by_value = FxHashMap::<&Number, Number>::default();
        let mut means = Vec::new();
        let mut scales = Vec::new();
        let mut new_payoffs = Vec::with_capacity(game.edges().len());
        for (vertex, value) in game.vertices().zip(values) {
            let aim = aim_by_value
                .entry(value)
                .or_insert_with(|| round_in_favour(player, &(value * scale), length));
            for edge in game.edge_range(vertex) {
                let payoff = payoffs.get(ArenaLabel::of_game_edge(edge));
                let surplus = payoff * aim.denominator() - aim.numerator();
                new_payoffs.push(match player {
                    Player::One => surplus,
                    // Within the length, these add up to 0 or more only if the surpluses add up to
                    // more than 0.
                    Player::Two => surplus * length - IBig::ONE,
                });
            }
            means.push(&*aim / scale);
            scales.push(scale * aim.denominator());
        }

        let new_payoffs =
            Payoffs::from_integers(new_payoffs.iter().cloned(), game.vertex_count(), length);
        Ok(Self { arena: Arena::new(game, new_payoffs), means, scales })
    }
}

/// Rounds to a mean that a window can have: up for Player 1, and down for Player 2.
fn round_in_favour(player: Player, number: &Number, length: u32) -> Number {
    let NearestMeans { at_most, above } = nearest_means(number, length);
    if player == Player::One && at_most != *number { above } else { at_most }
}
