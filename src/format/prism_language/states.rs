//! Stores the states that have been found, each once, and numbers them in the order found.
//!
//! A state is packed into a fixed number of 64-bit words, with a field of bits for each variable.
//! All the states' words lie in one vector, and a hash table finds a state's number from its words.

use super::program::ModelVariable;
use crate::game::Limit;

/// The size of the hash table is always a power of two.
const INITIAL_SLOT_COUNT: usize = 1 << 10;
const EMPTY_SLOT: u32 = 0;

/// Where a variable lies in a state's words. The field holds the value's distance from `low`.
#[derive(Clone, Copy)]
pub struct BitField {
    /// The index of the field's word within a state.
    pub word: usize,
    shift: u32,
    pub bits: u32,
    low: i64,
}

impl BitField {
    /// A word with `value` in this field, and zeros elsewhere.
    #[inline]
    pub fn pack(self, value: i64) -> u64 {
        ((value - self.low) as u64) << self.shift
    }

    #[inline]
    fn unpack(self, words: &[u64]) -> i64 {
        let distance = (words[self.word] >> self.shift) & ((1 << self.bits) - 1);
        distance as i64 + self.low
    }

    /// A word with ones in this field, and zeros elsewhere.
    pub fn mask(self) -> u64 {
        ((1 << self.bits) - 1) << self.shift
    }
}

pub struct StateTable {
    /// The field of each variable.
    pub fields: Vec<BitField>,
    pub words_per_state: usize,
    words: Vec<u64>,
    count: usize,
    /// A hash table with linear probing, which is at most half full. A slot holds a state's number
    /// plus 1, or [`EMPTY_SLOT`].
    slots: Vec<u32>,
    /// The limit on the game's edges. Each state will have an edge, so it limits the states too.
    edge_limit: Limit,
}

impl StateTable {
    pub fn new(variables: &[ModelVariable<'_>], edge_limit: Limit) -> Self {
        let fields = lay_out(variables);
        let words_per_state = fields.last().map_or(1, |last| last.word + 1);
        let slots = vec![EMPTY_SLOT; INITIAL_SLOT_COUNT];
        Self { fields, words_per_state, words: Vec::new(), count: 0, slots, edge_limit }
    }

    pub fn count(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn words(&self, state: usize) -> &[u64] {
        &self.words[state * self.words_per_state..][..self.words_per_state]
    }

    /// Writes the value of each variable in `state` to the start of `values`.
    #[inline]
    pub fn unpack(&self, state: usize, values: &mut [i64]) {
        let words = self.words(state);
        for (value, field) in values.iter_mut().zip(&self.fields) {
            *value = field.unpack(words);
        }
    }

    /// Packs the variables' `values`, and adds that state as [`Self::intern`] does.
    pub fn intern_values(&mut self, values: &[i64]) -> Result<u32, Limit> {
        let mut words = vec![0; self.words_per_state];
        for (&value, field) in values.iter().zip(&self.fields) {
            words[field.word] |= field.pack(value);
        }
        self.intern(&words)
    }

    /// The number of the state with these `words`, which is added if it is new.
    #[inline]
    pub fn intern(&mut self, words: &[u64]) -> Result<u32, Limit> {
        let slot = self.find_slot(words);
        if self.slots[slot] != EMPTY_SLOT {
            return Ok(self.slots[slot] - 1);
        }

        let state = self.count as u32;
        self.count += 1;
        Limit::ModelStates.check(self.count)?;
        self.edge_limit.check(self.count)?;
        Limit::ModelValues.check(self.count.saturating_mul(self.fields.len()))?;

        self.words.extend_from_slice(words);
        self.slots[slot] = state + 1;
        if 2 * self.count > self.slots.len() {
            self.grow();
        }
        Ok(state)
    }

    /// The slot that holds the state with these `words`, or the empty slot where it would go.
    #[inline]
    fn find_slot(&self, words: &[u64]) -> usize {
        let slot_bits = self.slots.len().trailing_zeros();
        let mut slot = (hash(words) >> (u64::BITS - slot_bits)) as usize;
        while self.slots[slot] != EMPTY_SLOT {
            let state = self.slots[slot] as usize - 1;
            if self.words(state).iter().eq(words) {
                break;
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
        slot
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![EMPTY_SLOT; 4 * self.slots.len()];
        for state in 0..self.count {
            let slot = self.find_slot(self.words(state));
            self.slots[slot] = state as u32 + 1;
        }
    }
}

/// Gives each variable the fewest bits that hold its range. No field crosses into another word.
fn lay_out(variables: &[ModelVariable<'_>]) -> Vec<BitField> {
    let mut fields = Vec::with_capacity(variables.len());
    let mut word = 0;
    let mut shift = 0;
    for &ModelVariable { low, high, .. } in variables {
        let bits = (i64::BITS - (high - low).leading_zeros()).max(1);
        if shift + bits > u64::BITS {
            word += 1;
            shift = 0;
        }
        fields.push(BitField { word, shift, bits, low });
        shift += bits;
    }
    fields
}

/// A multiplicative hash, whose highest bits are the best mixed.
#[inline]
fn hash(words: &[u64]) -> u64 {
    let mix =
        |hash: u64, word: u64| (hash.rotate_left(32) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let hash = words.iter().copied().fold(0, mix);
    mix(hash, 0)
}
