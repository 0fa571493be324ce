//! The observer that turns the algorithms' events into steps.

use std::ops::Range;

use dashu_base::BitTest;
use rustc_hash::FxHashMap;

use super::listing::{START, improve, peel, table};
use super::narration::Narrator;
use super::steps::{Growth, TraceStep};
use super::{Frame, Listing, Routine, Row, SetRole, Trace, TraceResult};
use crate::game::{Limit, Number, Owner, Player, Sentence, VertexId, sentence};
use crate::solve::observer::{Event, Observer};
use crate::solve::payoffs::Label;
use crate::solve::{Attractor, Subgame, VertexSet};

pub struct Recorder<'a> {
    narrator: Narrator<'a>,
    trace: Trace,
    /// The calls that wait for `call`, the outermost first.
    callers: Vec<Call>,
    call: Call,
    /// Vertices and numbers stored so far.
    entries: usize,
}

/// A call's variables. Sets are indices into the trace's.
struct Call {
    frame: Frame,
    subgame: usize,
    sets: FxHashMap<SetRole, usize>,
    attractor: Option<Growth>,
    rows: Range<usize>,
    plan: Option<usize>,
}

impl Call {
    fn new(routine: Routine, subgame: usize, first_row: usize) -> Self {
        let frame = Frame { routine, line: START, turn: 1 };
        Self {
            frame,
            subgame,
            sets: FxHashMap::default(),
            attractor: None,
            rows: first_row..first_row,
            plan: None,
        }
    }

    /// Whether its attractors are the hero's.
    fn gathers_wins(&self) -> bool {
        matches!(self.frame.routine, Routine::Sure | Routine::Positive)
    }
}

impl Observer for Recorder<'_> {
    fn see(&mut self, event: Event) -> Result<(), Limit> {
        let payoffs = self.narrator.arena.payoffs();
        match event {
            Event::Call(routine, game) => self.enter(routine, game),
            Event::Attracted(attractor) => self.attract(attractor),
            Event::Recur(game) => self.recur(game),
            Event::Return(result) => self.leave(result),
            Event::Row(number, entry) => {
                self.fill(number, |vertex| Some(payoffs.unscaled(entry(vertex))))
            }
            Event::Peaks(peak) => {
                self.evaluate(|vertex| peak(vertex).map(|peak| payoffs.unscaled(peak)))
            }
            Event::Evaluated(gains) if self.trace.routine == Routine::Gains => {
                let threshold = self.narrator.question.threshold_in_force();
                self.evaluate(|vertex| Some(&gains[vertex.index()] / payoffs.scale() + threshold))
            }
            Event::Evaluated(values) => {
                self.entries += values.len();
                self.evaluate(|vertex| Some(values[vertex.index()].clone()))
            }
            Event::Switched(switched) => self.switch(switched),
            Event::Committed(committed) => self.commit(committed),
        }
    }
}

impl<'a> Recorder<'a> {
    pub fn new(narrator: Narrator<'a>, routine: Routine) -> Self {
        let trace = Trace {
            routine,
            outcome: Err(Limit::TraceSteps),
            hero: narrator.hero,
            listings: vec![Listing::new(routine, narrator.good, narrator.hero)],
            steps: Vec::new(),
            sets: vec![narrator.game.vertices().collect()],
            attractors: Vec::new(),
            rows: Vec::new(),
            plans: Vec::new(),
        };
        Self { narrator, trace, callers: Vec::new(), call: Call::new(routine, 0, 0), entries: 0 }
    }

    pub fn finish(mut self, outcome: Result<TraceResult, Limit>) -> Trace {
        let mut line = self.call.frame.line;
        match &outcome {
            Ok(
                TraceResult::Sure(won) | TraceResult::AlmostSure(won) | TraceResult::Positive(won),
            ) => {
                // The first set is the whole game.
                self.call.subgame = 0;
                self.call.sets.clear();
                self.name(SetRole::Answer, won.clone());
            }
            Ok(TraceResult::Values(_)) if self.trace.routine == Routine::Gains => {
                line = improve::RETURN_UNCOMMITTED
            }
            Ok(TraceResult::Values(_)) => line = improve::RETURN_VALUES,
            _ => {}
        }
        self.push_step(line, self.narrator.concluding(self.trace.routine, &outcome));
        Trace { outcome, ..self.trace }
    }

    fn enter(&mut self, routine: Routine, game: &Subgame) -> Result<(), Limit> {
        // Only the sure region of `buchi` gives chance to the hero, and then no chance vertex is
        // left.
        let hostile = self.narrator.hero == Player::One || self.trace.routine != Routine::Sure;
        let mut purpose = self.narrator.purpose(routine, hostile);
        if self.trace.steps.is_empty() {
            purpose = sentence![self.narrator.preamble(), purpose];
        } else {
            self.step(peel::CALL, self.narrator.calling(routine, self.subgame(), hostile))?;
            let callee = Call::new(routine, self.call.subgame, self.trace.rows.len());
            self.callers.push(std::mem::replace(&mut self.call, callee));
        }
        if self.trace.listing(routine).is_none() {
            self.trace.listings.push(Listing::new(routine, self.narrator.good, self.narrator.hero));
        }
        match routine {
            _ if game.vertices.is_empty() && !self.callers.is_empty() => return Ok(()),
            Routine::Target => return Ok(()),
            Routine::GoodWindow => self.push_row(|_| Some(Number::ZERO))?,
            Routine::Values | Routine::Gains => {
                let arena = game.arena;
                let first_edges =
                    arena.vertices().filter(|&vertex| arena.owner(vertex) == Owner::Player1);
                self.change_plan(
                    first_edges.map(|vertex| (vertex, Some(arena.outgoing(vertex)[0].vertex))),
                );
            }
            _ => {}
        }
        self.step(START, purpose)
    }

    fn attract(&mut self, attractor: &Attractor) -> Result<(), Limit> {
        let (routine, hers) = (self.call.frame.routine, self.call.gathers_wins());
        let mut target = attractor.vertices.clone();
        attractor.joined.iter().for_each(|joined| target.remove(joined.vertex));
        let target: Vec<VertexId> = target.iter().collect();
        let (going_on, nothing) =
            (self.narrator.going_on(routine, &target), self.narrator.nothing_attracted(&target));
        let target = self.name(if hers { SetRole::Core } else { SetRole::Lost }, target);
        self.step(peel::TEST, going_on)?;

        let (role, player) = if hers {
            (SetRole::HeroAttractor, Player::One)
        } else {
            (SetRole::OpponentAttractor, Player::Two)
        };
        let mut growth = Growth { role, target, attractor: self.trace.attractors.len(), joined: 0 };
        self.trace.attractors.push(attractor.joined.clone());
        self.entries += attractor.joined.len();
        self.forget(SetRole::Good);
        self.call.attractor = Some(growth);
        if attractor.joined.is_empty() {
            self.step(peel::ATTRACT, nothing)?;
        }
        for round in attractor.joined.chunk_by(|a, b| a.round == b.round) {
            growth.joined += round.len();
            self.call.attractor = Some(growth);
            self.step(peel::ATTRACT, self.narrator.round(player, routine != Routine::Sure, round))?;
        }
        Ok(())
    }

    fn recur(&mut self, game: &Subgame) -> Result<(), Limit> {
        let (left, removed): (Vec<_>, Vec<_>) =
            self.subgame().iter().partition(|&&v| game.vertices.contains(v));
        let sentence = self.narrator.removing(self.call.gathers_wins(), &removed, left.len());
        let won = [self.members(SetRole::Won), &removed].concat();
        self.call.sets.clear();
        self.call.attractor = None;
        if self.call.gathers_wins() {
            self.name(SetRole::Won, won);
        }
        self.call.subgame = self.store(left);
        self.step(peel::REMOVE, sentence)?;
        self.call.frame.turn += 1;
        Ok(())
    }

    fn leave(&mut self, result: &VertexSet) -> Result<(), Limit> {
        let (routine, result) = (self.call.frame.routine, result.iter().collect::<Vec<_>>());
        let sentence = self.narrator.returning(routine, &result, self.subgame(), self.rows());
        let (line, role) = match routine {
            Routine::Sure | Routine::Positive | Routine::AlmostSure => (peel::TEST, SetRole::Won),
            Routine::Direct => (peel::TEST, SetRole::Good),
            Routine::GoodWindow => (table::RETURN, SetRole::Good),
            Routine::Peaks => (improve::RETURN_UNCOMMITTED, SetRole::Good),
            Routine::Target | Routine::Values | Routine::Gains => (START, SetRole::Good),
        };
        let result = self.name(role, result);
        self.step(line, sentence)?;
        if let Some(caller) = self.callers.pop() {
            self.call = caller;
            if self.call.frame.routine == Routine::Direct {
                self.call.sets.insert(SetRole::Good, result);
            }
        }
        Ok(())
    }

    fn fill(
        &mut self,
        number: u32,
        entry: impl Fn(VertexId) -> Option<Number>,
    ) -> Result<(), Limit> {
        if self.subgame().is_empty() {
            return Ok(());
        }
        self.push_row(entry)?;
        let cells = self.subgame().iter().zip(&self.rows()[number as usize].cells);
        let closes = |cell: &Option<Number>| cell.as_ref().is_some_and(|sum| *sum >= Number::ZERO);
        let good: Vec<VertexId> =
            cells.filter(|(_, cell)| closes(cell)).map(|(&vertex, _)| vertex).collect();
        let before = self.members(SetRole::Good);
        let newly_good: Vec<_> =
            good.iter().copied().filter(|vertex| before.binary_search(vertex).is_err()).collect();
        if !newly_good.is_empty() {
            self.name(SetRole::Good, good);
        }
        self.call.frame.turn = number;
        self.step(table::FILL, self.narrator.table_row(number, &newly_good))
    }

    fn evaluate(&mut self, entry: impl Fn(VertexId) -> Option<Number>) -> Result<(), Limit> {
        if self.subgame().is_empty() {
            return Ok(());
        }
        self.push_row(entry)?;
        self.forget(SetRole::Switched);
        self.call.frame.turn = self.rows().len() as u32;
        let [earlier @ .., row] = self.rows() else { return Ok(()) };
        let zero = Some(Number::ZERO);
        let before = |place: usize| earlier.last().map_or(&zero, |row| &row.cells[place]);
        let cells = self.subgame().iter().copied().zip(&row.cells).enumerate();
        let risen: Vec<_> = cells
            .filter(|(place, (_, cell))| *cell != before(*place))
            .map(|(_, entry)| entry)
            .collect();
        self.step(
            improve::EVALUATE,
            self.narrator.evaluating(self.call.frame.routine, earlier.is_empty(), &risen),
        )
    }

    fn switch(&mut self, switched: &[(VertexId, Option<VertexId>)]) -> Result<(), Limit> {
        let vertices: Vec<VertexId> = switched.iter().map(|&(vertex, _)| vertex).collect();
        let sentence = self.narrator.switching(self.call.frame.routine, &vertices);
        self.change_plan(switched.iter().copied());
        let committed = self.members(SetRole::Committed).iter().copied();
        self.name(
            SetRole::Committed,
            committed.filter(|vertex| vertices.binary_search(vertex).is_err()).collect(),
        );
        self.name(SetRole::Switched, vertices);
        self.step(improve::SWITCH, sentence)
    }

    fn commit(&mut self, committed: &VertexSet) -> Result<(), Limit> {
        let vertices: Vec<VertexId> = committed.iter().collect();
        self.change_plan(vertices.iter().map(|&vertex| (vertex, None)));
        self.name(SetRole::Committed, [self.members(SetRole::Committed), &vertices].concat());
        self.step(improve::COMMIT, self.narrator.committing(&vertices))
    }

    /// Keeps only moves that are edges of the game, from vertices that are shown.
    fn change_plan(&mut self, changes: impl Iterator<Item = (VertexId, Option<VertexId>)>) {
        let Narrator { game, arena, .. } = self.narrator;
        let mut plan = FxHashMap::from_iter(
            self.call.plan.iter().flat_map(|&plan| self.trace.plans[plan].clone()),
        );
        for (from, to) in changes.filter(|(from, _)| from.index() < game.vertex_count()) {
            let mut edges = arena.outgoing(from).iter().zip(game.edges_from(from));
            match edges.find(|(neighbour, _)| {
                Some(neighbour.vertex) == to
                    && ![Label::WON, Label::LOST].contains(&neighbour.label)
            }) {
                Some((_, edge)) => plan.insert(from, edge.to),
                None => plan.remove(&from),
            };
        }
        self.entries += plan.len();
        self.call.plan = Some(self.trace.plans.len());
        let mut plan: Vec<_> = plan.into_iter().collect();
        plan.sort();
        self.trace.plans.push(plan);
    }

    fn subgame(&self) -> &[VertexId] {
        &self.trace.sets[self.call.subgame]
    }

    fn rows(&self) -> &[Row] {
        &self.trace.rows[self.call.rows.clone()]
    }

    fn members(&self, role: SetRole) -> &[VertexId] {
        self.call.sets.get(&role).map_or(&[], |&set| &self.trace.sets[set])
    }

    fn store(&mut self, mut vertices: Vec<VertexId>) -> usize {
        vertices.retain(|vertex| vertex.index() < self.narrator.game.vertex_count());
        vertices.sort();
        vertices.dedup();
        self.entries += vertices.len();
        self.trace.sets.push(vertices);
        self.trace.sets.len() - 1
    }

    fn name(&mut self, role: SetRole, vertices: Vec<VertexId>) -> usize {
        let set = self.store(vertices);
        self.call.sets.insert(role, set);
        set
    }

    fn forget(&mut self, role: SetRole) {
        self.call.sets.remove(&role);
    }

    fn push_row(&mut self, entry: impl Fn(VertexId) -> Option<Number>) -> Result<(), Limit> {
        let mut cells = Vec::new();
        for &vertex in &self.trace.sets[self.call.subgame] {
            let cell = entry(vertex);
            self.entries += 1 + cell
                .as_ref()
                .map_or(0, |cell| (cell.numerator().bit_len() + cell.denominator().bit_len()) / 64);
            Limit::TraceEntries.check(self.entries)?;
            cells.push(cell);
        }
        self.trace.rows.push(Row { number: self.rows().len() as u32, cells });
        self.call.rows.end = self.trace.rows.len();
        Ok(())
    }

    /// Leaves room for the step that says why the trace stops.
    fn step(&mut self, line: usize, sentence: Sentence) -> Result<(), Limit> {
        self.push_step(line, sentence);
        Limit::TraceSteps.check(self.trace.steps.len() + 2)?;
        Limit::TraceEntries.check(self.entries)
    }

    fn push_step(&mut self, line: usize, sentence: Sentence) {
        self.call.frame.line = line;
        self.entries += sentence.in_full().len() / 100;
        let Call { subgame, attractor, plan, .. } = self.call;
        let shown = self
            .call
            .sets
            .clone()
            .into_iter()
            .filter(|&(role, set)| role == SetRole::Answer || !self.trace.sets[set].is_empty());
        let mut sets: Vec<_> = shown.collect();
        sets.sort();
        let stack = self.callers.iter().chain([&self.call]).map(|call| call.frame).collect();
        let step = TraceStep {
            stack,
            subgame,
            sets,
            attractor,
            rows: self.call.rows.clone(),
            plan,
            sentence,
        };
        self.trace.steps.push(step);
    }
}
