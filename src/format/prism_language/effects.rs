//! Computes where commands lead from one state, alone or synchronised.
//!
//! Each update of a command is evaluated once in a state, as the bits that it flips in the packed
//! state. Commands that synchronise set different variables, so the state after several updates is
//! the state before them with all their flips applied, by exclusive or.

use std::ops::Range;

use super::arithmetic::number_excerpt;
use super::cache::TermCache;
use super::error::{ModelError, ModelResult, SourceSpan};
use super::findings::FloatFindings;
use super::numbers::{NumberId, NumberTable};
use super::program::{CompiledAssignment, CompiledCommand, ModelVariable, Program};
use super::states::{BitField, StateTable};
use crate::format::rounding;
use crate::game::{Limit, Number};

/// A list of outcomes, each of which is a probability and as many words as a state has. The words
/// are a packed state, or the bits to flip in one.
#[derive(Default)]
pub struct PackedOutcomes {
    pub probabilities: Vec<NumberId>,
    pub words: Vec<u64>,
}

impl PackedOutcomes {
    /// The words of the outcome at `index`, where each outcome has `width` words.
    #[inline]
    pub fn words_of(&self, index: usize, width: usize) -> &[u64] {
        &self.words[index * width..][..width]
    }

    fn clear(&mut self) {
        self.probabilities.clear();
        self.words.clear();
    }
}

pub struct CommandEffects<'p> {
    program: &'p Program<'p>,
    /// The updates of each command.
    updates: Vec<Vec<PackedUpdate<'p>>>,
    /// The probabilities of each command.
    probability_caches: Vec<TermCache>,
    /// For each command, whether its probabilities ever missed 1 by a rounding error.
    is_rescaled: Vec<bool>,
    /// The outcomes of the commands that were last prepared, as the bits that they flip.
    flips: PackedOutcomes,
    /// For each command that was last prepared, where its outcomes lie in `flips`.
    flip_ranges: Vec<Range<usize>>,
    /// The result of [`Self::successors`].
    successors: PackedOutcomes,
    /// Scratch space for extending `successors` by one more command.
    extended: PackedOutcomes,
    /// How many successors have been computed in all, which is limited.
    successor_count: usize,
}

impl<'p> CommandEffects<'p> {
    pub fn new(program: &'p Program<'p>, fields: &[BitField]) -> Self {
        let mut updates = Vec::new();
        let mut probability_caches = Vec::new();
        for command in &program.commands {
            let packed =
                command.updates.iter().map(|each| PackedUpdate::new(each, program, fields));
            updates.push(packed.collect());
            probability_caches.push(TermCache::new(&command.probabilities, fields));
        }
        Self {
            program,
            updates,
            probability_caches,
            is_rescaled: vec![false; program.commands.len()],
            flips: PackedOutcomes::default(),
            flip_ranges: vec![0..0; program.commands.len()],
            successors: PackedOutcomes::default(),
            extended: PackedOutcomes::default(),
            successor_count: 0,
        }
    }

    /// Evaluates the `commands` in `state`, whose variables have these `values`. After that,
    /// [`Self::successors`] can combine any of them.
    pub fn prepare(
        &mut self,
        commands: &[usize],
        states: &StateTable,
        state: usize,
        values: &[i64],
        numbers: &mut NumberTable,
    ) -> ModelResult<()> {
        let program = self.program;
        let before = states.words(state);
        let flips = &mut self.flips;
        flips.clear();

        for &index in commands {
            let probabilities = self.probability_caches[index].get_or_compute(values, || {
                let command = &program.commands[index];
                let is_rescaled = &mut self.is_rescaled[index];
                distribution(command, values, program.findings, numbers, is_rescaled)
            })?;

            let first_outcome = flips.probabilities.len();
            for (&probability, update) in probabilities.iter().zip(&self.updates[index]) {
                // An update that cannot happen is not evaluated, since it may be out of range.
                if probability == NumberId::ZERO {
                    continue;
                }
                let start = flips.words.len();
                flips.probabilities.push(probability);
                flips.words.extend(before.iter().map(|_| 0));
                Limit::Edges.check(flips.words.len())?;

                let own_flips = &mut flips.words[start..];
                update.write_flips(own_flips, before, values, program, &states.fields)?;
            }
            self.flip_ranges[index] = first_outcome..flips.probabilities.len();
        }
        Ok(())
    }

    /// The states to which some prepared `commands` lead from the state `before`, when they run at
    /// once. A state may be listed more than once.
    pub fn successors(
        &mut self,
        commands: &[usize],
        before: &[u64],
        numbers: &mut NumberTable,
    ) -> ModelResult<&PackedOutcomes> {
        self.require_one_writer_per_global(commands)?;
        let Self { successors, extended, flips, flip_ranges, successor_count, .. } = self;
        let width = before.len();

        successors.clear();
        successors.probabilities.push(NumberId::ONE);
        successors.words.extend(before.iter().copied());

        // Each command in turn combines each of its outcomes with each successor so far.
        for &command in commands {
            let outcomes = flip_ranges[command].clone();
            Limit::Edges.check(successors.words.len().saturating_mul(outcomes.len()))?;

            extended.clear();
            for (index, &probability_so_far) in successors.probabilities.iter().enumerate() {
                for outcome in outcomes.clone() {
                    let own_probability = flips.probabilities[outcome];
                    let probability = numbers.product(probability_so_far, own_probability)?;
                    extended.probabilities.push(probability);

                    let words = successors.words_of(index, width);
                    let own_flips = &flips.words[outcome * width..];
                    extended
                        .words
                        .extend(words.iter().zip(own_flips).map(|(word, flip)| word ^ flip));
                }
            }
            std::mem::swap(successors, extended);
        }

        *successor_count += successors.probabilities.len();
        Limit::Edges.check(*successor_count)?;
        Ok(successors)
    }

    /// Refuses synchronised `commands` of which two set the same global variable.
    fn require_one_writer_per_global(&self, commands: &[usize]) -> ModelResult<()> {
        let all_commands = &self.program.commands;
        for (position, &index) in commands.iter().enumerate() {
            let command = &all_commands[index];
            for variable in &command.assigned_globals {
                let sets_it =
                    |&other: &usize| all_commands[other].assigned_globals.contains(variable);
                if commands[..position].iter().any(sets_it) {
                    let name = self.program.variables[*variable].name;
                    let cause =
                        format!("this command and one that it synchronises with both set {name}");
                    return Err(command.span.error(cause, "let only one of them set it"));
                }
            }
        }
        Ok(())
    }

    /// The spans of the commands whose probabilities had to be rescaled in some state.
    pub fn rescaled_commands(&self) -> Vec<SourceSpan> {
        let mut spans = Vec::new();
        for (command, &is_rescaled) in self.program.commands.iter().zip(&self.is_rescaled) {
            if is_rescaled {
                spans.push(command.span);
            }
        }
        spans
    }
}

/// Evaluates and checks a command's probabilities. If they miss 1 by a rounding error, they are
/// rescaled, and `is_rescaled` is set.
fn distribution(
    command: &CompiledCommand,
    values: &[i64],
    findings: &FloatFindings,
    numbers: &mut NumberTable,
    is_rescaled: &mut bool,
) -> ModelResult<Vec<NumberId>> {
    let mut probabilities = Vec::with_capacity(command.probabilities.len());
    for term in &command.probabilities {
        probabilities.push(term.value(values, findings)?);
    }
    if let Some(negative) = probabilities.iter().find(|probability| **probability < Number::ZERO) {
        let cause = format!("this command has the probability {}", number_excerpt(negative));
        return Err(command.span.error(cause, "keep each between 0 and 1"));
    }

    let total = rounding::sum(&probabilities)?;
    if !rounding::is_nearly_one(&total) {
        let total = number_excerpt(&total);
        let cause = format!("this command's probabilities add up to {total}, not 1");
        let fix = "make them add up to 1, with fractions such as 1/3 for 0.33";
        return Err(command.span.error(cause, fix));
    }
    *is_rescaled |= !total.is_one();

    let ids = probabilities.into_iter().map(|probability| numbers.intern(probability / &total));
    Ok(ids.collect::<Result<_, _>>()?)
}

/// An update whose assignments of constants are merged into writes of whole words.
struct PackedUpdate<'p> {
    constant_writes: Vec<WordWrite>,
    /// The assignments that must be evaluated in each state.
    computed: Vec<&'p CompiledAssignment>,
}

/// Sets the bits under `mask` in one word of a state to `bits`.
struct WordWrite {
    word: usize,
    mask: u64,
    bits: u64,
}

impl WordWrite {
    #[inline]
    fn of(field: BitField, value: i64) -> Self {
        Self { word: field.word, mask: field.mask(), bits: field.pack(value) }
    }

    /// Adds to `flips` the bits that this write changes in the state `before`.
    #[inline]
    fn add_flips(&self, flips: &mut [u64], before: &[u64]) {
        flips[self.word] |= (before[self.word] & self.mask) ^ self.bits;
    }
}

impl<'p> PackedUpdate<'p> {
    fn new(
        assignments: &'p [CompiledAssignment],
        program: &Program<'_>,
        fields: &[BitField],
    ) -> Self {
        let mut update = Self { constant_writes: Vec::new(), computed: Vec::new() };
        for assignment in assignments {
            match assignment.value.as_constant() {
                Some(value) if program.variables[assignment.variable].allows(value) => {
                    update.add_constant_write(WordWrite::of(fields[assignment.variable], value));
                }
                // A constant that is out of range is an error only if a state runs the update.
                _ => update.computed.push(assignment),
            }
        }
        update
    }

    fn add_constant_write(&mut self, write: WordWrite) {
        match self.constant_writes.last_mut() {
            Some(last) if last.word == write.word => {
                last.mask |= write.mask;
                last.bits |= write.bits;
            }
            _ => self.constant_writes.push(write),
        }
    }

    /// Sets in `flips`, which start as zeros, the bits that the update changes in a state. `before`
    /// is that state packed, and `values` is the same state unpacked.
    #[inline]
    fn write_flips(
        &self,
        flips: &mut [u64],
        before: &[u64],
        values: &[i64],
        program: &Program<'_>,
        fields: &[BitField],
    ) -> ModelResult<()> {
        for write in &self.constant_writes {
            write.add_flips(flips, before);
        }
        for assignment in &self.computed {
            let value = assignment.value.value(values, program.findings)?;
            let variable = &program.variables[assignment.variable];
            if !variable.allows(value) {
                return Err(out_of_range(variable, value, assignment.span));
            }
            WordWrite::of(fields[assignment.variable], value).add_flips(flips, before);
        }
        Ok(())
    }
}

#[cold]
fn out_of_range(variable: &ModelVariable<'_>, value: i64, span: SourceSpan) -> ModelError {
    let ModelVariable { name, low, high, .. } = variable;
    let cause = format!("this sets {name} to {value}, outside its range [{low}..{high}]");
    span.error(cause, "widen the range, or tighten the guard")
}
