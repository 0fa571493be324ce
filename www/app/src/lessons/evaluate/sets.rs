//! The sets of vertices that a lesson can name, light or ask for.

use casement::internal::game::{Limit, Objective, Player, Question, VertexId};
use casement::internal::solve::reduction::Reduction;
use casement::internal::solve::{Attractor, VertexAnswer, VertexSet, flawed};
use casement::internal::verify::Certificate;

use super::scenario::{self, Scenario, Trouble, unknown};

pub(super) struct Member {
    pub vertex: VertexId,
    /// When it joined, in an attractor. The target is round 0.
    pub round: Option<u32>,
}

/// In the order declared.
pub(super) fn members(scenario: &Scenario, words: &[&str]) -> Result<Vec<Member>, Trouble> {
    let Scenario { game, question } = scenario;
    let region = |objective, holds: fn(&VertexAnswer) -> bool| -> Result<Vec<_>, Trouble> {
        scenario.needs_winners()?;
        let solution =
            Scenario { game: game.clone(), question: Question { objective, ..question.clone() } }
                .solve()?;
        Ok(game.vertices().filter(|vertex| holds(&solution.vertices()[vertex.index()])).collect())
    };
    let less = |all: Vec<VertexId>, some: Vec<VertexId>| {
        all.into_iter().filter(|v| !some.contains(v)).collect()
    };
    let early_direct = || flawed::direct_without_attractor(game, question).map_err(too_large);
    let mut vertices = match *words {
        ["sure"] => region(question.objective, |answer| answer.sure)?,
        ["almost-sure"] => region(question.objective, |answer| answer.almost_sure)?,
        ["positive"] => region(question.objective, |answer| answer.positive == Some(true))?,
        ["lost"] => region(question.objective, |answer| answer.positive == Some(false))?,
        ["boundary"] => {
            let solution = scenario.solve()?;
            let classes = solution.answer.certificate().into_iter().flat_map(Certificate::classes);
            classes.flat_map(|class| class.boundary.clone()).collect()
        }
        ["set", ref names @ ..] => scenario.vertices(names)?,
        ["early-direct"] => early_direct()?,
        ["added-by-early-direct"] => {
            less(early_direct()?, region(Objective::Direct, |answer| answer.sure)?)
        }
        ["missed-by-early-good-window"] => less(
            region(Objective::GoodWindow, |answer| answer.sure)?,
            flawed::good_window_by_exact_lengths(game, question).map_err(too_large)?,
        ),
        _ => {
            return Pull::of(scenario, words)?
                .ok_or_else(|| unknown(words))
                .map(|pull| pull.members());
        }
    };
    vertices.sort();
    Ok(vertices.into_iter().map(|vertex| Member { vertex, round: None }).collect())
}

pub(super) fn too_large(limit: Limit) -> Trouble {
    format!("the game is {limit}")
}

/// An attractor, or the trap that it leaves.
pub(super) struct Pull {
    pub player: Player,
    pub with_luck: bool,
    pub is_trap: bool,
    pub attractor: Attractor,
}

impl Pull {
    pub fn of(scenario: &Scenario, words: &[&str]) -> Result<Option<Self>, Trouble> {
        let [kind @ ("attractor" | "positive-attractor" | "trap"), player, ref target @ ..] =
            *words
        else {
            return Ok(None);
        };
        let player = scenario::player(player).ok_or_else(|| unknown(words))?;
        // This objective leaves the graph as it is.
        let question = Question { objective: Objective::Cobuchi, ..Question::default() };
        let arena = Reduction::new(&scenario.game, &question).map_err(too_large)?.arena;
        let (whole, target) =
            (arena.whole(), VertexSet::of(arena.size(), scenario.vertices(target)?));
        let with_luck = kind != "attractor";
        let attractor = if with_luck {
            whole.positive_attractor(player, &target)
        } else {
            whole.attractor(player, &target)
        };
        Ok(Some(Self { player, with_luck, is_trap: kind == "trap", attractor }))
    }

    pub fn round(&self, vertex: VertexId) -> u32 {
        self.attractor
            .joined
            .iter()
            .find(|joined| joined.vertex == vertex)
            .map_or(0, |joined| joined.round)
    }

    fn members(&self) -> Vec<Member> {
        let inside = self.attractor.vertices.clone();
        let vertices = if self.is_trap { inside.complement() } else { inside };
        vertices
            .iter()
            .map(|vertex| Member { vertex, round: (!self.is_trap).then(|| self.round(vertex)) })
            .collect()
    }
}
