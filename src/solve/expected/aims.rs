//! Under fixed windows, each class of equal expectation gets a threshold of its own. With those
//! taken off, the algorithms and constructions for a threshold serve for expectations too.

use dashu_int::{IBig, UBig};
use rustc_hash::FxHashMap;

use super::fractions::neighbours;
use crate::game::{Game, Limit, Number, Player};
use crate::solve::Arena;
use crate::solve::payoffs::{Label, Payoffs};

pub struct Aims {
    /// Its windows close if their mean is at least her aim, or above his.
    pub arena: Arena,
    /// For each vertex, the mean that the player is out to secure. It is a window's, and no worse
    /// than the value.
    pub means: Vec<Number>,
    /// For each vertex, what makes both the payoffs and that mean whole.
    pub scales: Vec<UBig>,
}

impl Aims {
    pub fn new(game: &Game, length: u32, values: &[Number], player: Player) -> Result<Self, Limit> {
        let plain = Payoffs::scaled(game, &Number::ZERO, length)?;
        let mut known = FxHashMap::<&Number, Number>::default();
        let (mut means, mut scales) = (Vec::new(), Vec::new());
        let mut table = Vec::with_capacity(game.edges().len());
        for (vertex, value) in game.vertices().zip(values) {
            let aim = known.entry(value).or_insert_with(|| {
                let scaled = value * plain.scale();
                let (below, above) = neighbours(&scaled, length);
                if player == Player::One && below != scaled { above } else { below }
            });
            table.extend(game.edge_range(vertex).map(|edge| {
                let surplus =
                    plain.get(Label::of_game_edge(edge)) * aim.denominator() - aim.numerator();
                // Within the length, these add up to 0 or more only if the surpluses add up to more
                // than 0.
                if player == Player::One { surplus } else { surplus * length - IBig::ONE }
            }));
            means.push(&*aim / plain.scale());
            scales.push(plain.scale() * aim.denominator());
        }
        Ok(Self {
            arena: Arena::new(
                game,
                Payoffs::whole(table.iter().cloned(), game.vertex_count(), length),
            ),
            means,
            scales,
        })
    }
}
