//! The complete search for a machine with a given number of states.
//!
//! It fills in a table, one pair at a time. At a pair that is still open the player moves freely,
//! which is the best case for the player. So a table that falls short even then has no optimal
//! completion.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::examiner::{Examiner, GaveUp, Pair, Reaction, machine_of};
use crate::game::VertexId;
use crate::strategy::machine::{Machine, StateId};

/// The moves at each vertex, the likeliest first. Others' vertices have none.
pub struct Preferences(Vec<Vec<VertexId>>);

impl Preferences {
    /// The moves that `machine` makes most, among those that keep the value.
    pub fn new(examiner: &Examiner, machine: Option<&Machine>) -> Self {
        let mut counts = FxHashMap::<_, usize>::default();
        for transition in machine.iter().flat_map(|machine| &machine.transitions) {
            *counts.entry((transition.vertex, transition.output)).or_default() += 1;
        }
        let ranked = |vertex| {
            let edges =
                if examiner.is_own(vertex) { examiner.game.edges_from(vertex) } else { &[] };
            let mut moves: Vec<_> = edges.iter().map(|edge| edge.to).collect();
            let changes_value = |to| examiner.values.of(to) != examiner.values.of(vertex);
            moves.sort_by_key(|&to| {
                (Reverse(counts.get(&(vertex, Some(to))).copied()), changes_value(to))
            });
            moves
        };
        Self(examiner.game.vertices().map(ranked).collect())
    }

    pub fn first(&self, vertex: VertexId) -> Option<VertexId> {
        self.0[vertex.index()].first().copied()
    }
}

/// An optimal machine of at most `states` states, or None if there is none.
pub fn search(
    examiner: &mut Examiner,
    preferences: &Preferences,
    states: usize,
) -> Result<Option<Machine>, GaveUp> {
    let mut table = PartialTable::new(examiner, states);
    if states == 1 {
        // A row with nothing to choose needs no check.
        for vertex in
            examiner.game.vertices().filter(|vertex| preferences.0[vertex.index()].len() <= 1)
        {
            table.rows.insert(
                (INITIAL, vertex),
                Reaction { next: INITIAL, output: preferences.first(vertex) },
            );
        }
    }
    let (mut choices, mut failures, mut patience) = (Vec::new(), 0, FIRST_PATIENCE);
    while let Some(pair) = table.most_troubled_open_pair(examiner) {
        choices.push((pair, table.options(examiner, preferences, pair).into_iter()));
        loop {
            let Some((pair, options)) = choices.last_mut() else { return Ok(None) };
            let Some(row) = options.next() else {
                table.rows.remove(pair);
                choices.pop();
                continue;
            };
            table.rows.insert(*pair, row);
            if examiner.passes(INITIAL, states, &|pair| table.rows.get(&pair).copied())? {
                break;
            }
            *table.failures.entry(*pair).or_default() += 1;
            failures += 1;
        }
        if failures > patience {
            // Starts again, with the troubled pairs first.
            for (pair, _) in choices.drain(..) {
                table.rows.remove(&pair);
            }
            (failures, patience) = (0, 2 * patience);
        }
    }
    machine_of(examiner.game, examiner.player, INITIAL, &|pair| table.rows[&pair]).map(Some)
}

const FIRST_PATIENCE: usize = 8;
const INITIAL: StateId = StateId::new(0);

struct PartialTable {
    states: usize,
    rows: FxHashMap<Pair, Reaction>,
    /// Pairs that fail often are filled in early, so that choices with no bearing on them are not
    /// tried over again.
    failures: FxHashMap<Pair, usize>,
    /// For each vertex, a vertex that stands for its group. One row can lead to several vertices,
    /// in one state, and those are grouped. States can be renamed in each group apart, so each
    /// group takes up new ones in order.
    groups: Vec<VertexId>,
    /// The vertices with one way in, by a move that the machine knows. It loses nothing by entering
    /// them in the state that it has, and changing state later. That fails where the start of a
    /// play counts.
    passed_through: Vec<bool>,
}

impl PartialTable {
    fn new(examiner: &Examiner, states: usize) -> Self {
        let (game, question) = (examiner.game, examiner.question);
        let mut ways_in = vec![0; game.vertex_count()];
        for edge in game.edges() {
            let decides = question.objective.winner_at(question.is_target(edge.from)).is_some();
            let is_plain =
                examiner.foresees(edge.from) && !decides && !question.objective.is_unfolded();
            ways_in[edge.to.index()] += if is_plain && edge.from != edge.to { 1 } else { 2 };
        }
        let passed_through: Vec<_> = ways_in.into_iter().map(|ways| ways == 1).collect();

        let mut groups: Vec<_> = game.vertices().collect();
        let root = |groups: &mut Vec<VertexId>, mut vertex: VertexId| {
            while groups[vertex.index()] != vertex {
                groups[vertex.index()] = groups[groups[vertex.index()].index()];
                vertex = groups[vertex.index()];
            }
            vertex
        };
        for edge in game.edges() {
            let sibling =
                if examiner.is_own(edge.from) { edge.to } else { game.edges_from(edge.from)[0].to };
            let mate = if passed_through[edge.to.index()] { edge.from } else { sibling };
            let (one, other) = (root(&mut groups, edge.to), root(&mut groups, mate));
            groups[one.index()] = other;
        }
        let groups = game.vertices().map(|vertex| root(&mut groups, vertex)).collect();
        Self {
            states,
            rows: FxHashMap::default(),
            failures: FxHashMap::default(),
            groups,
            passed_through,
        }
    }

    /// Those that would set the player free for good come first. Among equals, it is the first in a
    /// depth-first walk.
    fn most_troubled_open_pair(&self, examiner: &Examiner) -> Option<Pair> {
        let mut pending: Vec<Pair> =
            examiner.game.vertices().rev().map(|vertex| (INITIAL, vertex)).collect();
        let (mut seen, mut open) = (FxHashSet::default(), Vec::new());
        while let Some(pair) = pending.pop() {
            if !seen.insert(pair) {
                continue;
            }
            let row = self.rows.get(&pair);
            let nexts = row.map_or(0..self.states, |row| row.next.index()..row.next.index() + 1);
            let successors = examiner.game.edges_from(pair.1).iter().rev().map(|edge| edge.to);
            for to in successors
                .filter(|&to| row.and_then(|row| row.output).is_none_or(|output| output == to))
            {
                pending.extend(nexts.clone().rev().map(|next| (StateId::new(next), to)));
            }
            open.extend(row.is_none().then_some(pair));
        }
        open.into_iter()
            .rev()
            .max_by_key(|pair| (!examiner.foresees(pair.1), self.failures.get(pair)))
    }

    fn options(
        &self,
        examiner: &Examiner,
        preferences: &Preferences,
        (state, vertex): Pair,
    ) -> Vec<Reaction> {
        let leads_to = |vertex, output: Option<VertexId>| {
            output.unwrap_or(examiner.game.edges_from(vertex)[0].to)
        };
        let moves = preferences.0[vertex.index()].iter().copied().map(Some);
        let mut options = Vec::new();
        for output in moves.chain((!examiner.is_own(vertex)).then_some(None)) {
            let to = leads_to(vertex, output).index();
            let ends = self
                .rows
                .iter()
                .flat_map(|(&pair, row)| [pair, (row.next, leads_to(pair.1, row.output))]);
            let alike = ends
                .chain([(state, vertex)])
                .filter(|(_, at)| self.groups[at.index()] == self.groups[to]);
            let used = alike.map(|(state, _)| state.index()).max().unwrap_or(0);
            let nexts = (0..self.states.min(used + 2)).map(StateId::new);
            let nexts = nexts.filter(|&next| next == state || !self.passed_through[to]);
            options.extend(nexts.map(|next| Reaction { next, output }));
        }
        options.sort_by_key(|row| row.next != state);
        options
    }
}
