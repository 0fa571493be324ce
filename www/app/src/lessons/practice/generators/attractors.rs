//! The exercises that ask for an attractor or a trap.
//!
//! Each such set is also a winning set of the question to reach the target, which is how the usual
//! mistakes are worked out.

use casement::internal::game::{Owner, Player};

use super::per_vertex::{Asked, PerVertexDrill, random_reach_question, regions_of};
use crate::lessons::practice::drill::{Drill, vertex_markup};
use crate::lessons::practice::grid::{GridGame, vertex_name};
use crate::lessons::practice::mistake::Mistake::{
    self, FriendlyChance, HelpfulOpponent, HostileChance, NoChoice,
};
use crate::lessons::practice::motif;
use crate::lessons::practice::rng::SeededRng;
use crate::lessons::practice::shape::{ChanceCount, GridShape};
use crate::lessons::practice::topic::{DrillId, Level};
use crate::lessons::syntax::{AttractorKind, AttractorSet, SetQuery, VertexName, WinningSet};

pub(super) fn attractors(id: DrillId, rng: &mut SeededRng) -> Result<Drill, String> {
    let level = id.level;
    let shape = GridShape {
        vertices: level.select([6, 6, 9]),
        chance: level.select([
            ChanceCount::NONE,
            ChanceCount::between(1, 2),
            ChanceCount::exactly(2),
        ]),
        largest_payoff: 0,
        motifs: motif::NONE,
    };
    let least_rounds = level.select([2, 3, 4]);

    let question = random_reach_question(shape, rng);
    let target = question.target[0].index();
    let kind = rng.pick(level.select([
        &[AttractorKind::Sure][..],
        &[AttractorKind::Sure, AttractorKind::Positive],
        &[AttractorKind::Sure, AttractorKind::Positive, AttractorKind::Trap],
    ]));

    let drill = PerVertexDrill {
        shape,
        question,
        asked: asked(kind, target),
        mistakes: mistakes(kind, level),
        request: request(kind, target),
        hint: hint(kind),
    };
    drill.generate_requiring(id, rng, |game, _, score| {
        let attractor = GridAttractor::new(game, target, kind);
        score.require_at_least(least_rounds, attractor.rounds)?;

        // Some students think that a box never joins.
        let joins = |vertex: &usize| *vertex != target && attractor.vertices.contains(vertex);
        score.require(game.choices(Owner::Player2).iter().any(joins))
    })
}

fn asked(kind: AttractorKind, target: usize) -> Asked {
    let target = vec![VertexName::plain(&vertex_name(target))];
    let set = SetQuery::attractor(AttractorSet { kind, player: Player::One, target });
    let regions = regions_of(match kind {
        AttractorKind::Sure => WinningSet::Sure,
        AttractorKind::Positive => WinningSet::Positive,
        AttractorKind::Trap => WinningSet::Lost,
    });
    Asked::Membership { set, regions }
}

fn mistakes(kind: AttractorKind, level: Level) -> &'static [Mistake] {
    match kind {
        AttractorKind::Sure if level == Level::One => &[HelpfulOpponent, NoChoice],
        AttractorKind::Sure => &[FriendlyChance, HelpfulOpponent, NoChoice],
        AttractorKind::Positive | AttractorKind::Trap => {
            &[HostileChance, HelpfulOpponent, NoChoice]
        }
    }
}

fn request(kind: AttractorKind, target: usize) -> String {
    let target = vertex_markup(target);
    match kind {
        AttractorKind::Sure => format!("Mark her [attractor] of {target}, with {target} itself."),
        AttractorKind::Positive => {
            format!("Mark her [positive attractor] of {target}, with {target} itself.")
        }
        AttractorKind::Trap => {
            format!("Mark the largest [trap] for her that leaves out {target}.")
        }
    }
}

fn hint(kind: AttractorKind) -> &'static str {
    match kind {
        AttractorKind::Sure => {
            "Work back from the target. A circle joins if one of its edges leads into the set, and \
             any other vertex if all do."
        }
        AttractorKind::Positive => {
            "Work back from the target. A circle or a diamond joins if one of its edges leads into \
             the set, and a box if all do."
        }
        AttractorKind::Trap => {
            "Find Player 1’s positive attractor of the target. The trap is all the rest."
        }
    }
}

/// Player 1's attractor of one vertex, computed round by round.
struct GridAttractor {
    vertices: Vec<usize>,
    /// The number of rounds that added a vertex.
    rounds: usize,
}

impl GridAttractor {
    fn new(game: &GridGame, target: usize, kind: AttractorKind) -> Self {
        let mut attractor = Self { vertices: vec![target], rounds: 0 };
        loop {
            let joining: Vec<_> = game.ids().filter(|&id| attractor.adds(game, id, kind)).collect();
            if joining.is_empty() {
                return attractor;
            }
            attractor.vertices.extend(joining);
            attractor.rounds += 1;
        }
    }

    /// Whether the next round adds this vertex.
    fn adds(&self, game: &GridGame, vertex: usize, kind: AttractorKind) -> bool {
        let is_inside = |vertex| self.vertices.contains(&vertex);
        if is_inside(vertex) {
            return false;
        }

        let one_edge_is_enough = match game.vertices[vertex].owner {
            Owner::Player1 => true,
            Owner::Player2 => false,
            Owner::Chance => kind.chance_helps(),
        };
        if one_edge_is_enough {
            game.successors(vertex).any(is_inside)
        } else {
            game.successors(vertex).all(is_inside)
        }
    }
}
