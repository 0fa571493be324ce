//! The observer that turns the algorithms' events into steps.
//!
//! It keeps a stack of calls, each with the variables that its listing names. An event updates the
//! innermost call's variables, and then records one or more snapshots of them as steps.

use std::ops::Range;

use dashu_base::BitTest;
use rustc_hash::FxHashMap;

use super::listing::{START, improve, peel, table};
use super::narration::{RisenEntry, TraceNarrator};
use super::steps::{PartialAttractor, TraceStep};
use super::{Frame, Listing, Routine, Row, SetRole, Trace, TraceResult};
use crate::game::{Limit, Number, Owner, Player, Sentence, VertexId, sentence};
use crate::solve::observer::{Event, Observer, PlanChange};
use crate::solve::payoffs::ArenaLabel;
use crate::solve::{Attractor, Subgame, VertexSet};

/// The index of the set of all the game's vertices, among a trace's sets.
const WHOLE_GAME: usize = 0;

/// A trace that is being recorded.
pub struct Recorder<'a> {
    narrator: TraceNarrator<'a>,
    trace: Trace,
    /// The calls that wait for `call`, the outermost first.
    callers: Vec<Call>,
    /// The innermost call.
    call: Call,
    /// How many vertices and numbers are stored so far, for [`Limit::TraceEntries`].
    entries: usize,
}

/// A call's variables. Sets, rows and plans are indices into the trace's lists.
struct Call {
    frame: Frame,
    subgame: usize,
    sets: FxHashMap<SetRole, usize>,
    attractor: Option<PartialAttractor>,
    rows: Range<usize>,
    plan: Option<usize>,
}

impl Call {
    fn new(routine: Routine, subgame: usize, first_row: usize) -> Self {
        Self {
            frame: Frame { routine, line: START, turn: 1 },
            subgame,
            sets: FxHashMap::default(),
            attractor: None,
            rows: first_row..first_row,
            plan: None,
        }
    }

    /// Whether the call's attractors are the hero's, and so count as won.
    fn attracts_for_hero(&self) -> bool {
        matches!(self.frame.routine, Routine::Sure | Routine::Positive)
    }
}

impl Observer for Recorder<'_> {
    fn see(&mut self, event: Event) -> Result<(), Limit> {
        let payoffs = self.narrator.arena.payoffs();
        match event {
            Event::Call(routine, game) => self.on_call(routine, game),
            Event::Attracted(attractor) => self.on_attractor(attractor),
            Event::Recur(game) => self.on_recursion(game),
            Event::Return(result) => self.on_return(result),
            Event::Row(number, entry) => {
                self.on_table_row(number, |vertex| Some(payoffs.unscaled(entry(vertex))))
            }
            Event::Peaks(peak) => {
                self.on_evaluation(|vertex| peak(vertex).map(|peak| payoffs.unscaled(peak)))
            }
            Event::Evaluated(gains) if self.trace.routine == Routine::Gains => {
                let scale = payoffs.scale();
                let threshold = self.narrator.question.threshold_in_force();
                self.on_evaluation(|vertex| Some(&gains[vertex.index()] / scale + threshold))
            }
            Event::Evaluated(values) => {
                self.entries += values.len();
                self.on_evaluation(|vertex| Some(values[vertex.index()].clone()))
            }
            Event::Switched(changes) => self.on_switch(changes),
            Event::Committed(committed) => self.on_commit(committed),
        }
    }
}

impl<'a> Recorder<'a> {
    pub fn new(narrator: TraceNarrator<'a>, routine: Routine) -> Self {
        let trace = Trace {
            routine,
            // `finish` sets the real outcome.
            outcome: Err(Limit::TraceSteps),
            hero: narrator.hero,
            listings: vec![Listing::new(routine, narrator.good, narrator.hero)],
            steps: Vec::new(),
            sets: vec![narrator.game.vertices().collect()],
            attractors: Vec::new(),
            rows: Vec::new(),
            plans: Vec::new(),
        };
        let call = Call::new(routine, WHOLE_GAME, 0);
        Self { narrator, trace, callers: Vec::new(), call, entries: 0 }
    }

    /// Adds the last step, which states the outcome.
    pub fn finish(mut self, outcome: Result<TraceResult, Limit>) -> Trace {
        let mut line = self.call.frame.line;
        match &outcome {
            Ok(
                TraceResult::Sure(won) | TraceResult::AlmostSure(won) | TraceResult::Positive(won),
            ) => {
                self.call.subgame = WHOLE_GAME;
                self.call.sets.clear();
                self.assign(SetRole::Answer, won.clone());
            }
            Ok(TraceResult::Values(_)) if self.trace.routine == Routine::Gains => {
                line = improve::RETURN_UNCOMMITTED;
            }
            Ok(TraceResult::Values(_)) => line = improve::RETURN_VALUES,
            Ok(TraceResult::Other(_)) | Err(_) => {}
        }
        self.push_step(line, self.narrator.concluding(self.trace.routine, &outcome));
        Trace { outcome, ..self.trace }
    }

    fn on_call(&mut self, routine: Routine, game: &Subgame) -> Result<(), Limit> {
        // Only the sure region of `buchi` gives chance to the hero, and then no chance vertex is
        // left.
        let chance_is_hostile =
            self.narrator.hero == Player::One || self.trace.routine != Routine::Sure;
        let mut purpose = self.narrator.purpose(routine, chance_is_hostile);

        let is_outermost = self.trace.steps.is_empty();
        if is_outermost {
            purpose = sentence![self.narrator.preamble(), purpose];
        } else {
            let calling = self.narrator.calling(routine, self.subgame(), chance_is_hostile);
            self.step(peel::CALL, calling)?;
            let callee = Call::new(routine, self.call.subgame, self.trace.rows.len());
            self.callers.push(std::mem::replace(&mut self.call, callee));
        }
        if self.trace.listing(routine).is_none() {
            self.trace.listings.push(Listing::new(routine, self.narrator.good, self.narrator.hero));
        }

        // A call with nothing to do has only the step in which it returns.
        if routine == Routine::Target || (game.vertices.is_empty() && !is_outermost) {
            return Ok(());
        }
        match routine {
            Routine::GoodWindow => self.push_row(|_| Some(Number::ZERO))?,
            Routine::Values | Routine::Gains => self.plan_first_edges(),
            _ => {}
        }
        self.step(START, purpose)
    }

    fn on_attractor(&mut self, attractor: &Attractor) -> Result<(), Limit> {
        let routine = self.call.frame.routine;
        let for_hero = self.call.attracts_for_hero();
        let target: Vec<VertexId> = attractor.target().iter().collect();

        let target_role = if for_hero { SetRole::Core } else { SetRole::Lost };
        let target_set = self.assign(target_role, target.clone());
        self.step(peel::TEST, self.narrator.going_on(routine, &target))?;

        let mut partial = PartialAttractor {
            role: if for_hero { SetRole::HeroAttractor } else { SetRole::OpponentAttractor },
            target: target_set,
            attractor: self.trace.attractors.len(),
            joined: 0,
        };
        self.trace.attractors.push(attractor.joined.clone());
        self.entries += attractor.joined.len();
        self.call.sets.remove(&SetRole::Good);
        self.call.attractor = Some(partial);
        if attractor.joined.is_empty() {
            return self.step(peel::ATTRACT, self.narrator.nothing_attracted(&target));
        }

        let player = if for_hero { Player::One } else { Player::Two };
        let is_positive = routine != Routine::Sure;
        for round in attractor.joined.chunk_by(|a, b| a.round == b.round) {
            partial.joined += round.len();
            self.call.attractor = Some(partial);
            self.step(peel::ATTRACT, self.narrator.round(player, is_positive, round))?;
        }
        Ok(())
    }

    /// The attractor has been removed, which leaves `game`.
    fn on_recursion(&mut self, game: &Subgame) -> Result<(), Limit> {
        let (left, removed): (Vec<_>, Vec<_>) =
            self.subgame().iter().partition(|&&vertex| game.vertices.contains(vertex));
        let is_won = self.call.attracts_for_hero();
        let sentence = self.narrator.removing(is_won, &removed, left.len());

        let won = [self.members(SetRole::Won), &removed].concat();
        self.call.sets.clear();
        self.call.attractor = None;
        if is_won {
            self.assign(SetRole::Won, won);
        }
        self.call.subgame = self.store(left);

        self.step(peel::REMOVE, sentence)?;
        self.call.frame.turn += 1;
        Ok(())
    }

    fn on_return(&mut self, result: &VertexSet) -> Result<(), Limit> {
        let routine = self.call.frame.routine;
        let result: Vec<_> = result.iter().collect();
        let sentence = self.narrator.returning(routine, &result, self.subgame(), self.rows());
        let (line, role) = match routine {
            Routine::Sure | Routine::Positive | Routine::AlmostSure => (peel::TEST, SetRole::Won),
            Routine::Direct => (peel::TEST, SetRole::Good),
            Routine::GoodWindow => (table::RETURN, SetRole::Good),
            Routine::Peaks => (improve::RETURN_UNCOMMITTED, SetRole::Good),
            Routine::Target | Routine::Values | Routine::Gains => (START, SetRole::Good),
        };
        let result_set = self.assign(role, result);
        self.step(line, sentence)?;

        if let Some(caller) = self.callers.pop() {
            self.call = caller;
            if self.call.frame.routine == Routine::Direct {
                self.call.sets.insert(SetRole::Good, result_set);
            }
        }
        Ok(())
    }

    fn on_table_row(
        &mut self,
        number: u32,
        entry: impl Fn(VertexId) -> Option<Number>,
    ) -> Result<(), Limit> {
        if self.subgame().is_empty() {
            return Ok(());
        }
        self.push_row(entry)?;

        let mut good = Vec::new();
        for (&vertex, cell) in self.subgame().iter().zip(&self.rows()[number as usize].cells) {
            if cell.as_ref().is_some_and(|sum| *sum >= Number::ZERO) {
                good.push(vertex);
            }
        }
        let newly_good = difference(&good, self.members(SetRole::Good));
        if !newly_good.is_empty() {
            self.assign(SetRole::Good, good);
        }

        self.call.frame.turn = number;
        self.step(table::FILL, self.narrator.table_row(number, &newly_good))
    }

    /// A plan's peaks, gains or values have been found.
    fn on_evaluation(&mut self, entry: impl Fn(VertexId) -> Option<Number>) -> Result<(), Limit> {
        if self.subgame().is_empty() {
            return Ok(());
        }
        self.push_row(entry)?;
        self.call.sets.remove(&SetRole::Switched);
        self.call.frame.turn = self.rows().len() as u32;

        let [earlier @ .., row] = self.rows() else { return Ok(()) };
        let zero = Some(Number::ZERO);
        let mut risen = Vec::new();
        for (place, (&vertex, entry)) in self.subgame().iter().zip(&row.cells).enumerate() {
            let before = earlier.last().map_or(&zero, |previous| &previous.cells[place]);
            if entry != before {
                risen.push(RisenEntry { vertex, entry });
            }
        }

        let routine = self.call.frame.routine;
        let sentence = self.narrator.evaluating(routine, earlier.is_empty(), &risen);
        self.step(improve::EVALUATE, sentence)
    }

    fn on_switch(&mut self, changes: &[PlanChange]) -> Result<(), Limit> {
        let switched: Vec<VertexId> = changes.iter().map(|change| change.vertex).collect();
        let sentence = self.narrator.switching(self.call.frame.routine, &switched);
        self.change_plan(changes.iter().copied());

        let still_committed = difference(self.members(SetRole::Committed), &switched);
        self.assign(SetRole::Committed, still_committed);
        self.assign(SetRole::Switched, switched);
        self.step(improve::SWITCH, sentence)
    }

    fn on_commit(&mut self, committed: &VertexSet) -> Result<(), Limit> {
        let vertices: Vec<VertexId> = committed.iter().collect();
        self.change_plan(vertices.iter().map(|&vertex| PlanChange { vertex, successor: None }));

        let all_committed = [self.members(SetRole::Committed), &vertices].concat();
        self.assign(SetRole::Committed, all_committed);
        self.step(improve::COMMIT, self.narrator.committing(&vertices))
    }

    /// Starts the hero on the first edge of each vertex.
    fn plan_first_edges(&mut self) {
        let arena = self.narrator.arena;
        let own = arena.vertices().filter(|&vertex| arena.owner(vertex) == Owner::Player1);
        let first_edge = |vertex| PlanChange { vertex, successor: arena.successors(vertex).next() };
        self.change_plan(own.map(first_edge));
    }

    /// Stores a changed copy of the call's plan. It keeps only moves that are edges of the game.
    fn change_plan(&mut self, changes: impl Iterator<Item = PlanChange>) {
        let mut moves = FxHashMap::default();
        if let Some(plan) = self.call.plan {
            moves.extend(self.trace.plans[plan].iter().copied());
        }
        for change in changes.filter(|change| self.is_shown(change.vertex)) {
            match self.successor_in_game(change) {
                Some(to) => moves.insert(change.vertex, to),
                None => moves.remove(&change.vertex),
            };
        }

        let mut plan: Vec<_> = moves.into_iter().collect();
        plan.sort();
        self.entries += plan.len();
        self.call.plan = Some(self.trace.plans.len());
        self.trace.plans.push(plan);
    }

    /// Where the changed move leads in the game. In an unfolded arena it may lead to a state that
    /// the game lacks, and the loop of an absorbing vertex is no edge of the game at all.
    fn successor_in_game(&self, change: PlanChange) -> Option<VertexId> {
        let TraceNarrator { game, arena, .. } = self.narrator;
        let successor = change.successor?;
        let arena_edges = arena.outgoing(change.vertex);
        for (arena_edge, game_edge) in arena_edges.iter().zip(game.edges_from(change.vertex)) {
            let is_absorbing = [ArenaLabel::WON, ArenaLabel::LOST].contains(&arena_edge.label);
            if arena_edge.vertex == successor && !is_absorbing {
                return Some(game_edge.to);
            }
        }
        None
    }

    /// Whether the vertex is one of the game's own, and not a state that unfolding added.
    fn is_shown(&self, vertex: VertexId) -> bool {
        vertex.index() < self.narrator.game.vertex_count()
    }

    fn subgame(&self) -> &[VertexId] {
        &self.trace.sets[self.call.subgame]
    }

    fn rows(&self) -> &[Row] {
        &self.trace.rows[self.call.rows.clone()]
    }

    /// The call's set with this role. It is empty if none was assigned.
    fn members(&self, role: SetRole) -> &[VertexId] {
        self.call.sets.get(&role).map_or(&[], |&set| &self.trace.sets[set])
    }

    /// Adds the shown vertices to the trace's sets, and returns the new set's index.
    fn store(&mut self, mut vertices: Vec<VertexId>) -> usize {
        vertices.retain(|&vertex| self.is_shown(vertex));
        vertices.sort();
        vertices.dedup();
        self.entries += vertices.len();
        self.trace.sets.push(vertices);
        self.trace.sets.len() - 1
    }

    /// Stores a set as the call's variable with this role, and returns the set's index.
    fn assign(&mut self, role: SetRole, vertices: Vec<VertexId>) -> usize {
        let set = self.store(vertices);
        self.call.sets.insert(role, set);
        set
    }

    /// Adds a row to the call's table, with a cell for each vertex of its subgame.
    fn push_row(&mut self, entry: impl Fn(VertexId) -> Option<Number>) -> Result<(), Limit> {
        let extra_words =
            |cell: &Number| (cell.numerator().bit_len() + cell.denominator().bit_len()) / 64;
        let mut cells = Vec::new();
        for &vertex in &self.trace.sets[self.call.subgame] {
            let cell = entry(vertex);
            self.entries += 1 + cell.as_ref().map_or(0, extra_words);
            Limit::TraceEntries.check(self.entries)?;
            cells.push(cell);
        }
        self.trace.rows.push(Row { number: self.rows().len() as u32, cells });
        self.call.rows.end = self.trace.rows.len();
        Ok(())
    }

    /// Records a step, and checks the limits. It leaves room for the step that says why the trace
    /// stops.
    fn step(&mut self, line: usize, sentence: Sentence) -> Result<(), Limit> {
        self.push_step(line, sentence);
        Limit::TraceSteps.check(self.trace.steps.len() + 2)?;
        Limit::TraceEntries.check(self.entries)
    }

    /// Records the call's variables as a step at this line of its listing.
    fn push_step(&mut self, line: usize, sentence: Sentence) {
        self.call.frame.line = line;
        self.entries += sentence.in_full().len() / 100;

        // An empty set is shown only if it is the answer.
        let mut sets: Vec<_> = self.call.sets.iter().map(|(&role, &set)| (role, set)).collect();
        sets.retain(|&(role, set)| role == SetRole::Answer || !self.trace.sets[set].is_empty());
        sets.sort();

        let calls = self.callers.iter().chain([&self.call]);
        self.trace.steps.push(TraceStep {
            stack: calls.map(|call| call.frame).collect(),
            subgame: self.call.subgame,
            sets,
            attractor: self.call.attractor,
            rows: self.call.rows.clone(),
            plan: self.call.plan,
            sentence,
        });
    }
}

/// The `vertices` that are not in `removed`, which must be in increasing order.
fn difference(vertices: &[VertexId], removed: &[VertexId]) -> Vec<VertexId> {
    vertices.iter().copied().filter(|vertex| removed.binary_search(vertex).is_err()).collect()
}
