//! A finished trace, and how to move through it. Steps share their sets and rows, to keep it small.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Listing, Routine};
use crate::game::{Limit, Number, Player, Sentence, VertexId};
use crate::solve::Joined;

/// It has at least one step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trace {
    /// What was traced.
    pub routine: Routine,
    /// What it found, or the limit at which it stopped. The last step says the same in words.
    pub outcome: Result<TraceResult, Limit>,
    /// Who has Player 1's part in the algorithms. It is Player 2 for `buchi`.
    pub hero: Player,
    pub(super) listings: Vec<Listing>,
    pub(super) steps: Vec<TraceStep>,
    pub(super) sets: Vec<Vec<VertexId>>,
    pub(super) attractors: Vec<Vec<Joined>>,
    pub(super) rows: Vec<Row>,
    pub(super) plans: Vec<Vec<(VertexId, VertexId)>>,
}

/// Regions and values are those of the game's own Player 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TraceResult {
    Sure(Vec<VertexId>),
    AlmostSure(Vec<VertexId>),
    Positive(Vec<VertexId>),
    /// The result of a routine that only serves the others.
    Other(Vec<VertexId>),
    Values(Vec<Number>),
}

/// A call in progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    pub routine: Routine,
    /// An index into its listing's lines.
    pub line: usize,
    /// The turn of its loop, from 1. Each further turn is a recursive call in the paper.
    pub turn: u32,
}

/// What a set is to the routine at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum SetRole {
    /// Won so far, or in the end. It may lie outside the subgame.
    Won,
    /// What the hero attracts to.
    Core,
    Good,
    /// What the opponent attracts to.
    Lost,
    /// The hero's attractor so far, its target included.
    HeroAttractor,
    OpponentAttractor,
    /// Where the plan has just changed.
    Switched,
    Committed,
    /// Where Player 1 wins, once the algorithm has ended.
    Answer,
}

impl SetRole {
    /// The set's name in the listings.
    pub fn name(self) -> &'static str {
        match self {
            Self::Won => "Won",
            Self::Core => "Core",
            Self::Good => "Good",
            Self::Lost => "Lost",
            Self::HeroAttractor | Self::OpponentAttractor => "A",
            Self::Switched => "Switched",
            Self::Committed => "Committed",
            Self::Answer => "Player 1 wins",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedSet {
    pub role: SetRole,
    /// In increasing order.
    pub vertices: Vec<VertexId>,
}

/// A row of table C, or one round's peaks or values.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    /// The `i` of `C_i`, or the round. Both start at 0.
    pub number: u32,
    /// One for each vertex of the subgame, in order. None is ∞. Sums have the threshold taken off
    /// each step.
    pub cells: Vec<Option<Number>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct TraceStep {
    pub stack: Vec<Frame>,
    pub subgame: usize,
    pub sets: Vec<(SetRole, usize)>,
    pub attractor: Option<Growth>,
    pub rows: Range<usize>,
    pub plan: Option<usize>,
    pub sentence: Sentence,
}

/// An attractor up to some round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Growth {
    pub role: SetRole,
    pub target: usize,
    pub attractor: usize,
    pub joined: usize,
}

/// All that one step shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct View<'a> {
    /// The outermost call first. Never empty.
    pub stack: &'a [Frame],
    /// In increasing order.
    pub subgame: &'a [VertexId],
    /// Where they overlap, a later one is the more telling.
    pub sets: Vec<NamedSet>,
    /// The vertices attracted so far, with their rounds and the edges that drew them in.
    pub attracted: &'a [Joined],
    /// The innermost call's table so far.
    pub rows: &'a [Row],
    /// The edges of the hero's present plan, for peaks and values.
    pub plan: &'a [(VertexId, VertexId)],
    pub sentence: &'a Sentence,
}

impl View<'_> {
    /// The listings' G. Once there is an answer the algorithm has no G any more, though the whole
    /// game is on show.
    pub fn variable_g(&self) -> Option<&[VertexId]> {
        let has_answer = self.sets.iter().any(|set| set.role == SetRole::Answer);
        (!has_answer).then_some(self.subgame)
    }
}

impl Trace {
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// An index past the end gives the last step.
    pub fn view(&self, index: usize) -> View<'_> {
        let step = self.step(index);
        let named =
            |&(role, set): &(SetRole, usize)| NamedSet { role, vertices: self.sets[set].clone() };
        let mut sets: Vec<NamedSet> = step.sets.iter().map(named).collect();
        let mut attracted: &[Joined] = &[];
        if let Some(growth) = step.attractor {
            attracted = &self.attractors[growth.attractor][..growth.joined];
            let mut attractor = named(&(growth.role, growth.target));
            attractor.vertices.extend(attracted.iter().map(|joined| joined.vertex));
            attractor.vertices.sort();
            sets.insert(0, attractor);
        }
        View {
            stack: &step.stack,
            subgame: &self.sets[step.subgame],
            sets,
            attracted,
            rows: &self.rows[step.rows.clone()],
            plan: step.plan.map_or(&[], |plan| &self.plans[plan]),
            sentence: &step.sentence,
        }
    }

    /// The pseudocode of a routine, worded for this question. Every routine on a stack has one.
    pub fn listing(&self, routine: Routine) -> Option<&Listing> {
        self.listings.iter().find(|listing| listing.routine == routine)
    }

    /// The next step that is not inside a call made from here, or else the last.
    pub fn step_over(&self, index: usize) -> usize {
        self.next_within(index, self.step(index).stack.len())
    }

    /// The first step after the present call has returned, or else the last.
    pub fn step_out(&self, index: usize) -> usize {
        self.next_within(index, self.step(index).stack.len() - 1)
    }

    /// The reverse of [`Self::step_over`].
    pub fn step_back_over(&self, index: usize) -> usize {
        let depth = self.step(index).stack.len();
        self.steps.iter().take(index).rposition(|step| step.stack.len() <= depth).unwrap_or(0)
    }

    /// The steps that a reader meets who steps over every call.
    pub fn outermost_steps(&self) -> Vec<usize> {
        let last = self.steps.len() - 1;
        (0..=last).filter(|&index| index == last || self.steps[index].stack.len() == 1).collect()
    }

    /// Whether the next step is inside a call made from here.
    pub fn is_at_call(&self, index: usize) -> bool {
        self.step(index.saturating_add(1)).stack.len() > self.step(index).stack.len()
    }

    fn next_within(&self, index: usize, depth: usize) -> usize {
        let last = self.steps.len() - 1;
        (index.saturating_add(1)..last)
            .find(|&later| self.steps[later].stack.len() <= depth)
            .unwrap_or(last)
    }

    fn step(&self, index: usize) -> &TraceStep {
        &self.steps[index.min(self.steps.len() - 1)]
    }
}
