//! Finds the commands that are enabled in a state.
//!
//! Most conjuncts of a guard test a single variable. Those are evaluated in advance, for every
//! value of the variable, which gives a table of the commands that each value allows. In a state,
//! the tables' sets are intersected, and only the commands that are left have the rest of their
//! guards evaluated. A set of commands is a slice of words, with a bit for each command.

use super::error::ModelResult;
use super::findings::FloatFindings;
use super::program::Program;
use super::term::IntTerm;

/// A variable with more values than this gets no table.
const MAX_TABULATED_VALUES: i64 = 256;
/// Once the tables take more words than this in all, no further variable gets one.
const MAX_TABLE_WORDS: usize = 1 << 20;

pub struct GuardIndex {
    /// The set of all the commands.
    all_commands: Vec<u64>,
    tables: Vec<GuardTable>,
    /// For each command, the conjuncts of its guard that no table covers.
    untabulated: Vec<Vec<IntTerm>>,
    /// Scratch space for the set of commands that the tables allow in a state.
    candidates: Vec<u64>,
}

struct GuardTable {
    variable: usize,
    low: i64,
    /// For each of the variable's values from `low` up, the set of commands that it allows.
    allowed: Vec<u64>,
}

impl GuardIndex {
    pub fn new(program: &Program<'_>) -> Self {
        let mut builder = GuardTableBuilder::new(program);
        let untabulated =
            (0..program.commands.len()).map(|command| builder.add_guard(command)).collect();
        Self {
            candidates: builder.all_commands.clone(),
            all_commands: builder.all_commands,
            tables: builder.tables.into_iter().flatten().collect(),
            untabulated,
        }
    }

    /// Fills `enabled` with the commands whose guards hold for these `values`, in increasing order.
    pub fn find_enabled(
        &mut self,
        values: &[i64],
        findings: &FloatFindings,
        enabled: &mut Vec<usize>,
    ) -> ModelResult<()> {
        let words_per_set = self.all_commands.len();
        self.candidates.copy_from_slice(&self.all_commands);
        for table in &self.tables {
            let row = (values[table.variable] - table.low) as usize;
            let allowed = &table.allowed[row * words_per_set..];
            for (candidates, allowed) in self.candidates.iter_mut().zip(allowed) {
                *candidates &= allowed;
            }
        }

        enabled.clear();
        for (word, mut bits) in self.candidates.iter().copied().enumerate() {
            while bits != 0 {
                let command = 64 * word + bits.trailing_zeros() as usize;
                // This clears the lowest bit that is set.
                bits &= bits - 1;
                if all_hold(&self.untabulated[command], values, findings)? {
                    enabled.push(command);
                }
            }
        }
        Ok(())
    }
}

#[inline]
fn all_hold(conjuncts: &[IntTerm], values: &[i64], findings: &FloatFindings) -> ModelResult<bool> {
    for conjunct in conjuncts {
        if !conjunct.holds(values, findings)? {
            return Ok(false);
        }
    }
    Ok(true)
}

struct GuardTableBuilder<'p> {
    program: &'p Program<'p>,
    all_commands: Vec<u64>,
    /// The table of each variable, if it has one.
    tables: Vec<Option<GuardTable>>,
    /// How many words the tables take in all.
    table_words: usize,
    /// Scratch space for the values on which a conjunct is evaluated.
    values: Vec<i64>,
}

/// What came of trying to put a conjunct into a table.
enum Tabulation {
    Done,
    /// The conjunct can be evaluated for every value, but for some value that adds a finding on
    /// floating point. No reachable state may have that value, so each state must evaluate it.
    HasFindings,
    /// The conjunct does not test one variable that can have a table, or it fails for some value.
    Impossible,
}

impl<'p> GuardTableBuilder<'p> {
    fn new(program: &'p Program<'p>) -> Self {
        let command_count = program.commands.len();
        let mut all_commands = vec![0; command_count.div_ceil(64)];
        for command in 0..command_count {
            all_commands[command / 64] |= 1 << (command % 64);
        }
        Self {
            program,
            all_commands,
            tables: program.variables.iter().map(|_| None).collect(),
            table_words: 0,
            values: vec![0; program.variables.len()],
        }
    }

    /// Puts what it can of a command's guard into the tables, and returns the other conjuncts.
    fn add_guard(&mut self, command: usize) -> Vec<IntTerm> {
        let mut infallible = Vec::new();
        let mut others = Vec::new();
        for conjunct in self.program.commands[command].guard.clone().into_conjuncts() {
            match self.tabulate(command, &conjunct) {
                Tabulation::Done => {}
                Tabulation::HasFindings => infallible.push(conjunct),
                Tabulation::Impossible => others.push(conjunct),
            }
        }
        // Like the tables, a conjunct that never fails is tested before those that may.
        infallible.append(&mut others);
        infallible
    }

    fn tabulate(&mut self, command: usize, conjunct: &IntTerm) -> Tabulation {
        let [variable] = conjunct.variables()[..] else { return Tabulation::Impossible };
        if self.tables[variable].is_none() && self.table_words > MAX_TABLE_WORDS {
            return Tabulation::Impossible;
        }
        let trial_findings = FloatFindings::default();
        let Some(truth_table) = self.truth_table(conjunct, variable, &trial_findings) else {
            return Tabulation::Impossible;
        };
        if !trial_findings.is_empty() {
            return Tabulation::HasFindings;
        }

        let table = self.tables[variable].get_or_insert_with(|| {
            let allowed = self.all_commands.repeat(truth_table.len());
            self.table_words += allowed.len();
            GuardTable { variable, low: self.program.variables[variable].low, allowed }
        });
        let sets = table.allowed.chunks_mut(self.all_commands.len());
        for (allowed, holds) in sets.zip(truth_table) {
            if !holds {
                allowed[command / 64] &= !(1 << (command % 64));
            }
        }
        Tabulation::Done
    }

    /// Whether `conjunct` holds, for each value of its only `variable`. Returns `None` if there are
    /// too many values, or evaluating fails for one.
    fn truth_table(
        &mut self,
        conjunct: &IntTerm,
        variable: usize,
        findings: &FloatFindings,
    ) -> Option<Vec<bool>> {
        let range = &self.program.variables[variable];
        if range.high - range.low >= MAX_TABULATED_VALUES {
            return None;
        }
        let mut truth_table = Vec::new();
        for value in range.low..=range.high {
            self.values[variable] = value;
            truth_table.push(conjunct.holds(&self.values, findings).ok()?);
        }
        Some(truth_table)
    }
}
