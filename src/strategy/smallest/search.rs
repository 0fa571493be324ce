//! The complete search for a machine with a given number of states.
//!
//! The search fills in a table by backtracking, one pair at a time. At a pair that has no row yet
//! the player moves freely, which is the best case for the player. So a table that falls short even
//! then has no optimal completion.
//!
//! Two things keep the search small. It skips tables that differ only in the names of their states,
//! and it restarts now and then with the pairs that failed most often first.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::examiner::{Examiner, GaveUp};
use super::rows::{MachineRow, machine_from_rows};
use crate::game::{Game, Method, Question, VertexId};
use crate::strategy::machine::{Machine, Pair, StateId};

const INITIAL: StateId = StateId::new(0);

/// The search first restarts after so many failed checks. The number doubles at each restart.
const FAILURES_BEFORE_FIRST_RESTART: usize = 8;

/// For each vertex, the order in which to try its moves. Only the player's vertices have any.
pub struct MovePreferences(Vec<Vec<VertexId>>);

impl MovePreferences {
    /// The moves that `machine` makes in most states come first. Among equals, a move that keeps
    /// the value comes before one that does not.
    pub fn new(examiner: &Examiner, machine: Option<&Machine>) -> Self {
        let Examiner { game, values, .. } = *examiner;

        let mut times_played = FxHashMap::<_, usize>::default();
        for transition in machine.iter().flat_map(|machine| &machine.transitions) {
            if let Some(to) = transition.output {
                *times_played.entry((transition.vertex, to)).or_default() += 1;
            }
        }

        let ranked_moves = |vertex| {
            if !examiner.is_own(vertex) {
                return Vec::new();
            }
            let mut moves: Vec<_> = game.edges_from(vertex).iter().map(|edge| edge.to).collect();
            tiny_sort::stable::sort_by_key(&mut moves, |&to| {
                let times = times_played.get(&(vertex, to)).copied().unwrap_or(0);
                let changes_value = values.of(to) != values.of(vertex);
                (Reverse(times), changes_value)
            });
            moves
        };
        Self(game.vertices().map(ranked_moves).collect())
    }

    fn moves(&self, vertex: VertexId) -> &[VertexId] {
        &self.0[vertex.index()]
    }

    pub fn first(&self, vertex: VertexId) -> Option<VertexId> {
        self.moves(vertex).first().copied()
    }
}

/// A pair whose row the search has chosen, with the rows that it has yet to try there.
struct ChoicePoint {
    pair: Pair,
    untried: std::vec::IntoIter<MachineRow>,
}

/// An optimal machine of at most `state_count` states, or `None` if there is none.
pub fn search(
    examiner: &mut Examiner,
    preferences: &MovePreferences,
    state_count: usize,
) -> Result<Option<Machine>, GaveUp> {
    let Some(table) = fill_table(examiner, preferences, state_count)? else { return Ok(None) };
    // Any row will do at a pair that no play from the examiner's starts reaches.
    let rows = |pair: Pair| {
        let (state, vertex) = pair;
        let any_row = MachineRow { next: state, output: preferences.first(vertex) };
        table.get(&pair).copied().unwrap_or(any_row)
    };
    Ok(Some(machine_from_rows(examiner.game, examiner.player, INITIAL, &rows)?))
}

/// The rows of such a machine, at the pairs that a play from the examiner's starts can reach.
fn fill_table(
    examiner: &mut Examiner,
    preferences: &MovePreferences,
    state_count: usize,
) -> Result<Option<FxHashMap<Pair, MachineRow>>, GaveUp> {
    let mut table = PartialTable::new(examiner, state_count);
    if state_count == 1 {
        table.fill_forced_rows(examiner.game, preferences);
    }

    // Finding a machine takes a check for every row. A small game's search goes ahead all the same,
    // since it may prove that there is none.
    if examiner.cannot_afford(table.choices_left(examiner), None) {
        return Err(GaveUp);
    }

    let mut stack = Vec::new();
    let mut failures = 0;
    let mut failures_before_restart = FAILURES_BEFORE_FIRST_RESTART;
    while let Some(pair) = table.next_pair_to_fill(examiner) {
        let untried = table.candidate_rows(examiner, preferences, pair).into_iter();
        stack.push(ChoicePoint { pair, untried });

        // Try rows until one passes, going back to earlier pairs when a pair runs out of rows.
        loop {
            let Some(point) = stack.last_mut() else { return Ok(None) };
            let Some(row) = point.untried.next() else {
                table.rows.remove(&point.pair);
                stack.pop();
                continue;
            };

            table.rows.insert(point.pair, row);
            let rows = |pair| table.rows.get(&pair).copied();
            if examiner.can_be_optimal(INITIAL, state_count, &rows)? {
                break;
            }
            *table.failures.entry(point.pair).or_default() += 1;
            failures += 1;
        }

        // The table keeps its counts of failures, so a restart fills those pairs first.
        if failures > failures_before_restart {
            for point in stack.drain(..) {
                table.rows.remove(&point.pair);
            }
            failures = 0;
            failures_before_restart *= 2;
        }
    }

    Ok(Some(table.rows))
}

/// The table that the search is filling in.
struct PartialTable {
    state_count: usize,
    rows: FxHashMap<Pair, MachineRow>,
    /// How often a row has failed at each pair. Pairs that fail often are filled in early, so that
    /// choices with no bearing on them are not tried over again.
    failures: FxHashMap<Pair, usize>,
    /// See [`renaming_groups`].
    groups: Vec<VertexId>,
    /// See [`pass_through_vertices`].
    is_pass_through: Vec<bool>,
}

impl PartialTable {
    fn new(examiner: &Examiner, state_count: usize) -> Self {
        let is_pass_through = pass_through_vertices(examiner);
        Self {
            state_count,
            rows: FxHashMap::default(),
            failures: FxHashMap::default(),
            groups: renaming_groups(examiner, &is_pass_through),
            is_pass_through,
        }
    }

    /// With one state, a vertex with no choice of move has only one row, which needs no check.
    fn fill_forced_rows(&mut self, game: &Game, preferences: &MovePreferences) {
        for vertex in game.vertices() {
            if preferences.moves(vertex).len() <= 1 {
                let row = MachineRow { next: INITIAL, output: preferences.first(vertex) };
                self.rows.insert((INITIAL, vertex), row);
            }
        }
    }

    /// How many rows of the initial state are still to be chosen.
    fn choices_left(&self, examiner: &Examiner) -> usize {
        let starts = examiner.starts().into_iter();
        starts.filter(|&start| !self.rows.contains_key(&(INITIAL, start))).count()
    }

    /// Pairs at which a missing row sets the player free for good come first, and then those that
    /// have failed most. Among equals, this is the first in a depth-first walk.
    fn next_pair_to_fill(&self, examiner: &Examiner) -> Option<Pair> {
        let priority = |&(state, vertex): &Pair| {
            let frees_player = !examiner.knows_successor(vertex);
            (frees_player, self.failures.get(&(state, vertex)))
        };
        // `max_by_key` takes the last among equals.
        self.reachable_pairs_without_row(examiner).into_iter().rev().max_by_key(priority)
    }

    /// The pairs that a play may reach and that have no row, in depth-first order.
    fn reachable_pairs_without_row(&self, examiner: &Examiner) -> Vec<Pair> {
        let game = examiner.game;
        let mut without_row = Vec::new();
        let mut seen = FxHashSet::default();
        let mut pending: Vec<Pair> =
            examiner.starts().into_iter().rev().map(|vertex| (INITIAL, vertex)).collect();

        while let Some(pair) = pending.pop() {
            if !seen.insert(pair) {
                continue;
            }
            let row = self.rows.get(&pair);
            if row.is_none() {
                without_row.push(pair);
            }

            let (_, vertex) = pair;
            let output = row.and_then(|row| row.output);
            let next_states = match row {
                Some(row) => row.next.index()..row.next.index() + 1,
                None => 0..self.state_count,
            };
            for edge in game.edges_from(vertex).iter().rev() {
                if output.is_none_or(|output| output == edge.to) {
                    let next_states = next_states.clone().rev();
                    pending.extend(next_states.map(|next| (StateId::new(next), edge.to)));
                }
            }
        }
        without_row
    }

    /// The rows to try at a pair, in order. Those that stay in the pair's state come first.
    fn candidate_rows(
        &self,
        examiner: &Examiner,
        preferences: &MovePreferences,
        pair: Pair,
    ) -> Vec<MachineRow> {
        let (state, vertex) = pair;
        let mut rows = Vec::new();
        let mut add_rows_with = |output: Option<VertexId>| {
            let to = some_successor(examiner.game, vertex, output);
            // The states that the group has not used yet are all alike, so one of them is enough.
            let first_unused = self.last_state_used(examiner.game, pair, to) + 1;
            for next in (0..self.state_count.min(first_unused + 1)).map(StateId::new) {
                if next == state || !self.is_pass_through[to.index()] {
                    rows.push(MachineRow { next, output });
                }
            }
        };

        if examiner.is_own(vertex) {
            for &to in preferences.moves(vertex) {
                add_rows_with(Some(to));
            }
        } else {
            add_rows_with(None);
        }
        tiny_sort::stable::sort_by_key(&mut rows, |row| row.next != state);
        rows
    }

    /// The highest index of a state in which some vertex of `member`'s group is read, according to
    /// the rows so far and the `current` pair.
    fn last_state_used(&self, game: &Game, current: Pair, member: VertexId) -> usize {
        let group = self.groups[member.index()];
        let mut last_used = 0;
        let mut note = |(state, vertex): Pair| {
            if self.groups[vertex.index()] == group {
                last_used = last_used.max(state.index());
            }
        };

        note(current);
        for (&(state, vertex), row) in &self.rows {
            note((state, vertex));
            note((row.next, some_successor(game, vertex, row.output)));
        }
        last_used
    }
}

/// Where a row with this output leads, or the first of the vertices that it may lead to.
fn some_successor(game: &Game, vertex: VertexId, output: Option<VertexId>) -> VertexId {
    output.unwrap_or(game.edges_from(vertex)[0].to)
}

/// Marks the vertices with only one way in, by a move that the machine knows in advance. A machine
/// loses nothing by entering such a vertex in the state that it has, and changing state later.
fn pass_through_vertices(examiner: &Examiner) -> Vec<bool> {
    let Examiner { game, question, .. } = *examiner;
    let mut ways_in = vec![0; game.vertex_count()];
    for edge in game.edges() {
        let can_pass_through = edge.from != edge.to
            && examiner.knows_successor(edge.from)
            && can_delay_state_change(question, edge.from);
        // Any other edge counts as two, which rules its end out.
        ways_in[edge.to.index()] += if can_pass_through { 1 } else { 2 };
    }
    // A lone start may need a row in the initial state that suits no play which comes back to it.
    if let Some(start) = examiner.only_start() {
        ways_in[start.index()] += 2;
    }
    ways_in.into_iter().map(|ways| ways == 1).collect()
}

/// Whether the objective lets a change of state at this vertex be put off to the next one. That
/// fails where the start of a play counts.
fn can_delay_state_change(question: &Question, vertex: VertexId) -> bool {
    match question.objective.method() {
        Method::Windows | Method::Peaks | Method::Mean => true,
        Method::Target(_) => question.objective.winner_at(question.is_target(vertex)).is_none(),
        Method::Unfolding { .. } => false,
    }
}

/// For each vertex, a vertex that stands for its group.
///
/// One row can lead to several vertices in the same state, and those are grouped, as is a
/// pass-through vertex with its predecessor. States can be renamed in each group separately, so the
/// search can make each group take up new states in order.
fn renaming_groups(examiner: &Examiner, is_pass_through: &[bool]) -> Vec<VertexId> {
    let game = examiner.game;

    // A union-find forest.
    let mut parents: Vec<_> = game.vertices().collect();
    for edge in game.edges() {
        let same_group = if is_pass_through[edge.to.index()] {
            edge.from
        } else if examiner.is_own(edge.from) {
            edge.to
        } else {
            game.edges_from(edge.from)[0].to
        };
        let root = find_root(&mut parents, edge.to);
        let other_root = find_root(&mut parents, same_group);
        parents[root.index()] = other_root;
    }
    game.vertices().map(|vertex| find_root(&mut parents, vertex)).collect()
}

/// The root of a vertex's tree in a union-find forest. The path to it is halved on the way.
fn find_root(parents: &mut [VertexId], mut vertex: VertexId) -> VertexId {
    while parents[vertex.index()] != vertex {
        let grandparent = parents[parents[vertex.index()].index()];
        parents[vertex.index()] = grandparent;
        vertex = grandparent;
    }
    vertex
}
