//! What the checks of one setting share: graphs that are built when a claim first needs them.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;

use super::chain::{Chain, Chances};
use super::graph::Graph;
use super::plays::{Bound, all_plays};
use super::refusal::{Budget, Refusal, ensure};
use super::sums::Closing;
use super::{EdgeEnds, Setting, SolvedGame, Term};
use crate::game::{Number, Question};

type Lazy<T> = OnceCell<Result<T, Refusal>>;

pub struct Context<'a> {
    pub setting: Setting<'a>,
    pub budget: Budget,
    her_plays: Lazy<Graph<'a>>,
    best_play: Lazy<Chain<'a>>,
    chances: Lazy<Chances>,
    distribution: Lazy<Vec<Term>>,
}

fn get_or_find<T>(
    lazy: &Lazy<T>,
    find: impl FnOnce() -> Result<T, Refusal>,
) -> Result<&T, Refusal> {
    lazy.get_or_init(find).as_ref().map_err(|refusal| *refusal)
}

impl<'a> Context<'a> {
    pub fn new(setting: Setting<'a>) -> Self {
        Self {
            setting,
            budget: Budget::new(),
            her_plays: Lazy::new(),
            best_play: Lazy::new(),
            chances: Lazy::new(),
            distribution: Lazy::new(),
        }
    }

    pub fn solved(&self) -> SolvedGame<'a> {
        self.setting.solved
    }

    pub fn question(&self) -> &'a Question {
        self.setting.solved.question
    }

    pub fn threshold(&self) -> &'a Number {
        self.question().threshold_in_force()
    }

    /// How windows close under the question.
    pub fn closing(&self) -> Closing<'a> {
        Closing::AtLeast(self.threshold())
    }

    pub fn window(&self) -> usize {
        self.question().window as usize
    }

    pub fn her_plays(&self) -> Result<&Graph<'a>, Refusal> {
        get_or_find(&self.her_plays, || all_plays(&self.setting, Bound::Player1))
    }

    pub fn best_play(&self) -> Result<&Chain<'a>, Refusal> {
        get_or_find(&self.best_play, || all_plays(&self.setting, Bound::Both).map(Chain::new))
    }

    /// Of best play, where the question is for a probability.
    pub fn chances(&self) -> Result<&Chances, Refusal> {
        ensure(
            !self.question().is_expected(),
            "nobody wins where the question is for an expectation",
        )?;
        get_or_find(&self.chances, || self.best_play()?.chances(&self.setting, &self.budget))
    }

    /// Of best play, where the question is for an expectation.
    pub fn distribution(&self) -> Result<&Vec<Term>, Refusal> {
        ensure(self.question().is_expected(), "the question is not for an expectation")?;
        get_or_find(&self.distribution, || {
            self.best_play()?.distribution(&self.setting, &self.budget)
        })
    }
}

/// Fails unless a claim lists just the edges that were found, each once.
pub fn ensure_edges(listed: &[EdgeEnds], found: &FxHashSet<EdgeEnds>) -> Result<(), Refusal> {
    let is_same =
        listed.len() == found.len() && FxHashSet::from_iter(listed.iter().copied()) == *found;
    ensure(is_same, "the edges are others")
}
