//! A finished trace, and how to move through it.
//!
//! To keep a trace small, its steps share their sets, rows and plans, and refer to them by index.
//! [`Trace::view`] puts together all that one step shows.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Listing, Routine};
use crate::game::{Limit, Number, Player, Sentence, VertexId};
use crate::solve::Joined;

/// The record of one run of a routine. It has at least one step.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trace {
    /// What was traced.
    pub routine: Routine,
    /// What the routine found, or the limit at which it stopped. The last step puts this in words.
    pub outcome: Result<TraceResult, Limit>,
    /// Who has Player 1's part in the algorithms. It is Player 2 for `buchi`.
    pub hero: Player,
    pub(super) listings: Vec<Listing>,
    pub(super) steps: Vec<TraceStep>,
    /// The sets that the steps show, each in increasing order. The first is the whole game.
    pub(super) sets: Vec<Vec<VertexId>>,
    pub(super) attractors: Vec<Vec<Joined>>,
    pub(super) rows: Vec<Row>,
    pub(super) plans: Vec<Vec<(VertexId, VertexId)>>,
}

/// What a traced routine found. Regions and values are those of the game's own Player 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TraceResult {
    /// The sure region.
    Sure(Vec<VertexId>),
    /// The almost-sure region.
    AlmostSure(Vec<VertexId>),
    /// The positive region.
    Positive(Vec<VertexId>),
    /// The result of a routine that only serves the others.
    Other(Vec<VertexId>),
    /// Each vertex's winning probability, or its expected mean payoff.
    Values(Vec<Number>),
}

/// A call in progress.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Frame {
    /// The routine that was called.
    pub routine: Routine,
    /// The line that the call has reached, as an index into the routine's listing.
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
    /// The good vertices found so far.
    Good,
    /// What the opponent attracts to.
    Lost,
    /// The hero's attractor so far, its target included.
    HeroAttractor,
    /// The opponent's attractor so far, its target included.
    OpponentAttractor,
    /// Where the plan has just changed.
    Switched,
    /// Where the plan commits to winning within a value class.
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

/// A set that a step shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedSet {
    /// Which of the listing's variables the set is.
    pub role: SetRole,
    /// The members, in increasing order.
    pub vertices: Vec<VertexId>,
}

/// A row of table C, or one round's peaks or values.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Row {
    /// The `i` of `C_i`, or the round. Both start at 0.
    pub number: u32,
    /// One for each vertex of the subgame, in order. `None` is ∞. Sums have the threshold taken off
    /// each step.
    pub cells: Vec<Option<Number>>,
}

/// A [`View`] as it is stored. Its numbers are indices into the trace's lists.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct TraceStep {
    pub stack: Vec<Frame>,
    /// An index into the trace's sets.
    pub subgame: usize,
    /// Each role, with an index into the trace's sets.
    pub sets: Vec<(SetRole, usize)>,
    pub attractor: Option<PartialAttractor>,
    pub rows: Range<usize>,
    pub plan: Option<usize>,
    pub sentence: Sentence,
}

/// An attractor up to some round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct PartialAttractor {
    pub role: SetRole,
    /// An index into the trace's sets.
    pub target: usize,
    /// An index into the trace's attractors.
    pub attractor: usize,
    /// How many of that attractor's vertices have joined so far.
    pub joined: usize,
}

/// All that one step shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct View<'a> {
    /// The player whose sets are called Won, Core and Good.
    pub hero: Player,
    /// The calls in progress, the outermost first. It is never empty.
    pub stack: &'a [Frame],
    /// The vertices of the innermost call's subgame, in increasing order.
    pub subgame: &'a [VertexId],
    /// The innermost call's sets. Where they overlap, a later one is the more informative.
    pub sets: Vec<NamedSet>,
    /// The vertices attracted so far, with their rounds and the edges that drew them in.
    pub attracted: &'a [Joined],
    /// The innermost call's table so far.
    pub rows: &'a [Row],
    /// The edges of the hero's present plan, for peaks and values.
    pub plan: &'a [(VertexId, VertexId)],
    /// What happens in this step, in words.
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
    /// The number of steps, which is at least 1.
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// What the step with this index shows. An index past the end gives the last step.
    pub fn view(&self, index: usize) -> View<'_> {
        let step = self.step(index);
        let named = |role, set: usize| NamedSet { role, vertices: self.sets[set].clone() };
        let mut sets: Vec<_> = step.sets.iter().map(|&(role, set)| named(role, set)).collect();

        let mut attracted: &[Joined] = &[];
        if let Some(partial) = step.attractor {
            attracted = &self.attractors[partial.attractor][..partial.joined];
            let mut attractor = named(partial.role, partial.target);
            attractor.vertices.extend(attracted.iter().map(|joined| joined.vertex));
            attractor.vertices.sort();
            sets.insert(0, attractor);
        }

        View {
            hero: self.hero,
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

    /// The next step with at most `depth` calls in progress, or else the last.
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
