//! States packed into words, each kept once and numbered in the order found.

use super::parser::Type;
use super::program::Variable;
use crate::game::{Limit, VariableValue};

/// Where a variable lies in a state's words. It is kept as its distance from `low`.
#[derive(Clone, Copy)]
pub struct Field {
    pub word: usize,
    shift: u32,
    pub bits: u32,
    low: i64,
}

impl Field {
    #[inline]
    pub fn packed(self, value: i64) -> u64 {
        ((value - self.low) as u64) << self.shift
    }

    #[inline]
    fn unpacked(self, words: &[u64]) -> i64 {
        (words[self.word] >> self.shift & ((1 << self.bits) - 1)) as i64 + self.low
    }

    /// The bits that it takes in its word.
    pub fn mask(self) -> u64 {
        ((1 << self.bits) - 1) << self.shift
    }
}

pub struct States {
    pub fields: Vec<Field>,
    /// The words in one state.
    pub width: usize,
    words: Vec<u64>,
    count: usize,
    /// An open-addressed table of the states' numbers, from 1. It is at most half full.
    slots: Vec<u32>,
    /// The limit on the edges, of which each state will have some.
    size: Limit,
}

impl States {
    pub fn new(variables: &[Variable<'_>], size: Limit) -> Self {
        let (mut word, mut used) = (0, 0);
        let field = |&Variable { low, high, .. }: &Variable<'_>| {
            let bits = (i64::BITS - (high - low).leading_zeros()).max(1);
            if used + bits > u64::BITS {
                (word, used) = (word + 1, 0);
            }
            used += bits;
            Field { word, shift: used - bits, bits, low }
        };
        let fields = variables.iter().map(field).collect();
        Self { fields, width: word + 1, words: Vec::new(), count: 0, slots: vec![0; 1 << 10], size }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn words(&self, state: usize) -> &[u64] {
        &self.words[state * self.width..][..self.width]
    }

    /// Fills the first of the `values`.
    #[inline]
    pub fn unpack(&self, state: usize, values: &mut [i64]) {
        let words = self.words(state);
        values
            .iter_mut()
            .zip(&self.fields)
            .for_each(|(value, field)| *value = field.unpacked(words));
    }

    pub fn add_values(&mut self, values: &[i64]) -> Result<u32, Limit> {
        let mut words = vec![0; self.width];
        values
            .iter()
            .zip(&self.fields)
            .for_each(|(&value, field)| words[field.word] |= field.packed(value));
        self.add(&words)
    }

    /// The state's number, which is new if the state is.
    #[inline]
    pub fn add(&mut self, words: &[u64]) -> Result<u32, Limit> {
        let slot = self.slot(words);
        if let Some(known) = self.slots[slot].checked_sub(1) {
            return Ok(known);
        }
        self.count += 1;
        Limit::ModelStates.check(self.count).and(self.size.check(self.count))?;
        Limit::ModelValues.check(self.count.saturating_mul(self.fields.len()))?;
        self.words.extend_from_slice(words);
        self.slots[slot] = self.count as u32;
        if 2 * self.count > self.slots.len() {
            self.grow();
        }
        Ok(self.count as u32 - 1)
    }

    /// Where the state is, or where it would go.
    #[inline]
    fn slot(&self, words: &[u64]) -> usize {
        let mix = |hash: u64, word: &u64| {
            (hash.rotate_left(32) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let hash = mix(words.iter().fold(0, mix), &0);
        let mut slot = (hash >> (u64::BITS - self.slots.len().trailing_zeros())) as usize;
        while self.slots[slot] != 0 && !self.words(self.slots[slot] as usize - 1).iter().eq(words) {
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![0; 4 * self.slots.len()];
        for state in 0..self.count {
            let slot = self.slot(self.words(state));
            self.slots[slot] = state as u32 + 1;
        }
    }
}

impl Variable<'_> {
    pub fn shown(&self, value: i64) -> VariableValue {
        if self.of_type == Type::Bool {
            VariableValue::Truth(value != 0)
        } else {
            VariableValue::Whole(value)
        }
    }
}

/// `x=0, done=false`.
pub fn describe(variables: &[Variable<'_>], values: &[i64]) -> String {
    let each = variables
        .iter()
        .zip(values)
        .map(|(variable, &value)| format!("{}={}", variable.name, variable.shown(value)));
    Vec::from_iter(each).join(", ")
}
