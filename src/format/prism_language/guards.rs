//! Finds the commands that are enabled in a state.
//!
//! Most of a guard tests single variables. Those tests are made once, for every value, and kept as
//! sets of commands.

use super::error::Checked;
use super::findings::Findings;
use super::program::Program;
use super::term::Whole;

const MOST_VALUES: i64 = 256;
const MOST_WORDS: usize = 1 << 20;

pub struct Guards {
    /// All the commands, a bit each.
    everything: Vec<u64>,
    sieves: Vec<Sieve>,
    /// By command, the parts of its guard that no sieve covers.
    rests: Vec<Vec<Whole>>,
    candidates: Vec<u64>,
}

struct Sieve {
    variable: usize,
    low: i64,
    /// For each value in turn, the commands that it allows.
    allowed: Vec<u64>,
}

impl Guards {
    pub fn new(program: &Program<'_>) -> Self {
        let count = program.commands.len();
        let mut everything = vec![0; count.div_ceil(64)];
        (0..count).for_each(|command| everything[command / 64] |= 1 << (command % 64));
        let mut sieves: Vec<Option<Sieve>> = program.variables.iter().map(|_| None).collect();
        let (mut values, mut words) = (vec![0; sieves.len()], 0);
        let mut rests = Vec::new();
        for (place, command) in program.commands.iter().enumerate() {
            let mut with_findings = Vec::new();
            let mut unsifted = Vec::new();
            for part in command.guard.clone().into_conjuncts() {
                let may_add_sieve = words <= MOST_WORDS;
                let variable = match part.variables()[..] {
                    [variable] if may_add_sieve || sieves[variable].is_some() => variable,
                    _ => {
                        unsifted.push(part);
                        continue;
                    }
                };
                let trial = Findings::default();
                let Some(verdicts) = verdicts(&part, variable, program, &mut values, &trial) else {
                    unsifted.push(part);
                    continue;
                };
                // No state may have the value at which the trial found something, so states must
                // ask for themselves.
                if !trial.is_empty() {
                    with_findings.push(part);
                    continue;
                }
                let sieve = sieves[variable].get_or_insert_with(|| {
                    words += everything.len() * verdicts.len();
                    let low = program.variables[variable].low;
                    Sieve { variable, low, allowed: everything.repeat(verdicts.len()) }
                });
                for (set, holds) in sieve.allowed.chunks_mut(everything.len()).zip(verdicts) {
                    set[place / 64] &= !(u64::from(!holds) << (place % 64));
                }
            }
            // Like a sieve, a part that never fails comes before those that may.
            with_findings.append(&mut unsifted);
            rests.push(with_findings);
        }
        Self {
            candidates: everything.clone(),
            everything,
            sieves: sieves.into_iter().flatten().collect(),
            rests,
        }
    }

    /// In increasing order.
    pub fn find_enabled(
        &mut self,
        values: &[i64],
        findings: &Findings,
        enabled: &mut Vec<usize>,
    ) -> Checked<()> {
        let width = self.everything.len();
        self.candidates.copy_from_slice(&self.everything);
        for Sieve { variable, low, allowed } in &self.sieves {
            let set = &allowed[(values[*variable] - low) as usize * width..];
            self.candidates
                .iter_mut()
                .zip(set)
                .for_each(|(candidates, allowed)| *candidates &= allowed);
        }
        enabled.clear();
        for (word, mut bits) in self.candidates.iter().copied().enumerate() {
            'commands: while bits != 0 {
                let command = 64 * word + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                for part in &self.rests[command] {
                    if !part.holds(values, findings)? {
                        continue 'commands;
                    }
                }
                enabled.push(command);
            }
        }
        Ok(())
    }
}

/// Whether the part holds, for each value of its only variable. None if there are too many, or it
/// fails for one.
fn verdicts(
    part: &Whole,
    variable: usize,
    program: &Program<'_>,
    values: &mut [i64],
    findings: &Findings,
) -> Option<Vec<bool>> {
    let (low, high) = (program.variables[variable].low, program.variables[variable].high);
    if high - low >= MOST_VALUES {
        return None;
    }
    let mut verdicts = Vec::new();
    for value in low..=high {
        values[variable] = value;
        verdicts.push(part.holds(values, findings).ok()?);
    }
    Some(verdicts)
}
