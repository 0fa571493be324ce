//! Caches the values of probabilities and rewards during the exploration.
//!
//! Exact arithmetic is slow, and such a term usually reads few variables. So its value is stored
//! under the values of those variables, and serves every state that agrees on them.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::error::ModelResult;
use super::numbers::NumberId;
use super::states::BitField;
use super::term::DoubleTerm;

/// A cache that holds more numbers than this is emptied.
const MAX_CACHED_NUMBERS: usize = 1 << 16;

/// The values of a list of terms, for each valuation so far of the variables that they read.
pub struct TermCache {
    /// The variables whose values make a key, or `None` if they do not fit in 64 bits. In that case
    /// nothing is cached.
    key_variables: Option<Vec<KeyVariable>>,
    /// For each key, where the terms' values lie in `numbers`.
    ranges: FxHashMap<u64, Range<u32>>,
    numbers: Vec<NumberId>,
}

struct KeyVariable {
    index: usize,
    bits: u32,
}

impl TermCache {
    pub fn new(terms: &[DoubleTerm], fields: &[BitField]) -> Self {
        let variables: Vec<_> = DoubleTerm::variables(terms)
            .into_iter()
            .map(|index| KeyVariable { index, bits: fields[index].bits })
            .collect();
        let key_bits: u64 = variables.iter().map(|variable| u64::from(variable.bits)).sum();
        let key_variables = if key_bits <= 64 { Some(variables) } else { None };
        Self { key_variables, ranges: FxHashMap::default(), numbers: Vec::new() }
    }

    /// The terms' values in the state with these `values`. If they are not cached, `compute` gives
    /// them.
    #[inline]
    pub fn get_or_compute(
        &mut self,
        values: &[i64],
        compute: impl FnOnce() -> ModelResult<Vec<NumberId>>,
    ) -> ModelResult<&[NumberId]> {
        let key = self.key(values);
        if let Some(key) = key
            && let Some(range) = self.ranges.get(&key)
        {
            return Ok(&self.numbers[range.start as usize..range.end as usize]);
        }

        if key.is_none() || self.numbers.len() > MAX_CACHED_NUMBERS {
            self.ranges.clear();
            self.numbers.clear();
        }
        let start = self.numbers.len();
        self.numbers.extend(compute()?);
        if let Some(key) = key {
            self.ranges.insert(key, start as u32..self.numbers.len() as u32);
        }
        Ok(&self.numbers[start..])
    }

    #[inline]
    fn key(&self, values: &[i64]) -> Option<u64> {
        let mut key = 0;
        for &KeyVariable { index, bits } in self.key_variables.as_ref()? {
            // A variable has at most 2^bits values, which are consecutive, so the lowest bits
            // identify its value.
            let lowest_bits = values[index] as u64 & ((1 << bits) - 1);
            key = (key << bits) | lowest_bits;
        }
        Some(key)
    }
}
