//! What commands do in one state, alone and synchronised.

use std::ops::Range;

use super::arithmetic::shown;
use super::error::Checked;
use super::findings::Findings;
use super::numbers::{Memo, NumberId, Numbers};
use super::program::{Assignment, Command, Program};
use super::states::{Field, States};
use crate::format::rounding;
use crate::game::{Limit, Number};

/// Probabilities, each with a state's worth of words.
#[derive(Default)]
pub struct Outcomes {
    pub probabilities: Vec<NumberId>,
    pub words: Vec<u64>,
}

impl Outcomes {
    fn clear(&mut self) {
        self.probabilities.clear();
        self.words.clear();
    }
}

/// An update, with the assignments of constants merged.
struct Change<'p> {
    /// For each word that they touch: its place, the bits that they cover, and what they put there.
    fixed: Vec<(usize, u64, u64)>,
    computed: Vec<&'p Assignment>,
}

pub struct Effects<'p> {
    program: &'p Program<'p>,
    /// By command.
    changes: Vec<Vec<Change<'p>>>,
    distributions: Vec<Memo>,
    /// The commands whose probabilities were a rounding away from 1.
    pub rescaled: Vec<bool>,
    /// Those of the commands at hand, as the bits that they flip. Flips of different modules simply
    /// add up.
    flips: Outcomes,
    /// By command, where its flips lie.
    places: Vec<Range<usize>>,
    joint: Outcomes,
    spare: Outcomes,
    /// How many outcomes have been made in all.
    made: usize,
}

impl<'p> Effects<'p> {
    pub fn new(program: &'p Program<'p>, fields: &[Field]) -> Self {
        let commands = || program.commands.iter();
        let change = |update: &'p Vec<Assignment>| Change::new(update, program, fields);
        Self {
            program,
            changes: commands()
                .map(|command| command.updates.iter().map(change).collect())
                .collect(),
            distributions: commands()
                .map(|command| Memo::new(&command.probabilities, fields))
                .collect(),
            rescaled: vec![false; program.commands.len()],
            flips: Outcomes::default(),
            places: vec![0..0; program.commands.len()],
            joint: Outcomes::default(),
            spare: Outcomes::default(),
            made: 0,
        }
    }

    /// Evaluates the commands, which [`Self::together`] can then take.
    pub fn prepare(
        &mut self,
        commands: &[usize],
        (states, state, values): (&States, usize, &[i64]),
        numbers: &mut Numbers,
    ) -> Checked<()> {
        let (flips, before) = (&mut self.flips, states.words(state));
        flips.clear();
        for &place in commands {
            let (command, first) = (&self.program.commands[place], flips.probabilities.len());
            let compute = || {
                distribution(
                    command,
                    values,
                    self.program.findings,
                    numbers,
                    &mut self.rescaled[place],
                )
            };
            for (&probability, change) in
                self.distributions[place].get(values, compute)?.iter().zip(&self.changes[place])
            {
                // An update that cannot happen may well be out of range.
                if probability != NumberId::ZERO {
                    let start = flips.words.len();
                    flips.probabilities.push(probability);
                    flips.words.extend(before.iter().map(|_| 0));
                    Limit::Edges.check(flips.words.len())?;
                    change.flip(
                        &mut flips.words[start..],
                        before,
                        values,
                        self.program,
                        &states.fields,
                    )?;
                }
            }
            self.places[place] = first..flips.probabilities.len();
        }
        Ok(())
    }

    /// Where the commands lead when they run at once. A state may come up more than once.
    pub fn together(
        &mut self,
        commands: &[usize],
        before: &[u64],
        numbers: &mut Numbers,
    ) -> Checked<&Outcomes> {
        self.require_one_writer(commands)?;
        let (Self { joint, spare, flips, places, made, .. }, width) = (self, before.len());
        joint.clear();
        joint.probabilities.push(NumberId::ONE);
        joint.words.extend(before.iter().copied());
        for own in commands.iter().map(|&command| places[command].clone()) {
            Limit::Edges.check(joint.words.len().saturating_mul(own.len()))?;
            spare.clear();
            for (place, &so_far) in joint.probabilities.iter().enumerate() {
                for flip in own.clone() {
                    spare.probabilities.push(numbers.product(so_far, flips.probabilities[flip])?);
                    let pairs = joint.words[place * width..][..width]
                        .iter()
                        .zip(&flips.words[flip * width..]);
                    spare.words.extend(pairs.map(|(word, flip)| word ^ flip));
                }
            }
            std::mem::swap(joint, spare);
        }
        *made += joint.probabilities.len();
        Limit::Edges.check(*made)?;
        Ok(joint)
    }

    fn require_one_writer(&self, commands: &[usize]) -> Checked<()> {
        let writers = commands.iter().map(|&place| &self.program.commands[place]);
        let writers = writers.filter(|command| !command.globals.is_empty());
        for (earlier, command) in writers.clone().enumerate() {
            let is_shared = |variable: &&usize| {
                writers.clone().take(earlier).any(|other| other.globals.contains(variable))
            };
            if let Some(&variable) = command.globals.iter().find(is_shared) {
                let name = self.program.variables[variable].name;
                let cause =
                    format!("this command and one that it synchronises with both set {name}");
                return Err(command.span.fault(cause, "let only one of them set it"));
            }
        }
        Ok(())
    }
}

fn distribution(
    command: &Command,
    values: &[i64],
    findings: &Findings,
    numbers: &mut Numbers,
    rescaled: &mut bool,
) -> Checked<Vec<NumberId>> {
    let probabilities = command
        .probabilities
        .iter()
        .map(|term| term.value(values, findings))
        .collect::<Checked<Vec<_>>>()?;
    if let Some(negative) = probabilities.iter().find(|probability| **probability < Number::ZERO) {
        let cause = format!("this command has the probability {}", shown(negative));
        return Err(command.span.fault(cause, "keep each between 0 and 1"));
    }
    let total = rounding::sum(&probabilities)?;
    if !rounding::is_nearly_one(&total) {
        let cause = format!("this command's probabilities add up to {}, not 1", shown(&total));
        return Err(command
            .span
            .fault(cause, "make them add up to 1, with fractions such as 1/3 for 0.33"));
    }
    *rescaled |= !total.is_one();
    Ok(probabilities
        .into_iter()
        .map(|probability| numbers.id(probability / &total))
        .collect::<Result<_, _>>()?)
}

impl<'p> Change<'p> {
    fn new(update: &'p [Assignment], program: &Program<'_>, fields: &[Field]) -> Self {
        let mut change = Self { fixed: Vec::new(), computed: Vec::new() };
        for assignment in update {
            let (variable, field) =
                (&program.variables[assignment.variable], fields[assignment.variable]);
            let Some(value) = assignment
                .value
                .known()
                .filter(|value| (variable.low..=variable.high).contains(value))
            else {
                change.computed.push(assignment);
                continue;
            };
            match change.fixed.last_mut().filter(|(word, ..)| *word == field.word) {
                Some((_, mask, bits)) => {
                    (*mask, *bits) = (*mask | field.mask(), *bits | field.packed(value))
                }
                None => change.fixed.push((field.word, field.mask(), field.packed(value))),
            }
        }
        change
    }

    #[inline]
    fn flip(
        &self,
        flips: &mut [u64],
        before: &[u64],
        values: &[i64],
        program: &Program<'_>,
        fields: &[Field],
    ) -> Checked<()> {
        for &(word, mask, bits) in &self.fixed {
            flips[word] |= before[word] & mask ^ bits;
        }
        for Assignment { variable, value, span } in &self.computed {
            let (value, field, variable) = (
                value.value(values, program.findings)?,
                fields[*variable],
                &program.variables[*variable],
            );
            let (name, low, high) = (variable.name, variable.low, variable.high);
            if !(low..=high).contains(&value) {
                let cause =
                    format!("this sets {name} to {value}, outside its range [{low}..{high}]");
                return Err(span.fault(cause, "widen the range, or tighten the guard"));
            }
            flips[field.word] |= before[field.word] & field.mask() ^ field.packed(value);
        }
        Ok(())
    }
}
