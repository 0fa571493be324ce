//! A model has many transitions and few numbers. So each number is kept once, and each sum or
//! product is made once.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::error::Checked;
use super::states::Field;
use super::term::Double;
use crate::format::number::DigitCount;
use crate::game::{Limit, Number};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NumberId(u32);

impl NumberId {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
}

pub struct Numbers {
    values: Vec<Number>,
    ids: FxHashMap<Number, NumberId>,
    sums: FxHashMap<(NumberId, NumberId), NumberId>,
    products: FxHashMap<(NumberId, NumberId), NumberId>,
    digits: DigitCount,
}

impl Default for Numbers {
    fn default() -> Self {
        Self {
            values: vec![Number::ZERO, Number::ONE],
            ids: FxHashMap::from_iter([
                (Number::ZERO, NumberId::ZERO),
                (Number::ONE, NumberId::ONE),
            ]),
            sums: FxHashMap::default(),
            products: FxHashMap::default(),
            digits: DigitCount::default(),
        }
    }
}

impl Numbers {
    pub fn get(&self, id: NumberId) -> &Number {
        &self.values[id.0 as usize]
    }

    pub fn id(&mut self, value: Number) -> Result<NumberId, Limit> {
        if let Some(&id) = self.ids.get(&value) {
            return Ok(id);
        }
        self.digits.add_number(&value)?;
        Limit::ModelNumbers.check(self.values.len())?;
        let id = NumberId(self.values.len() as u32);
        self.values.push(value.clone());
        self.ids.insert(value, id);
        Ok(id)
    }

    #[inline]
    pub fn sum(&mut self, left: NumberId, right: NumberId) -> Result<NumberId, Limit> {
        match (left, right) {
            (NumberId::ZERO, other) | (other, NumberId::ZERO) => Ok(other),
            pair => self.remembered(pair, |numbers| &mut numbers.sums, |left, right| left + right),
        }
    }

    #[inline]
    pub fn product(&mut self, left: NumberId, right: NumberId) -> Result<NumberId, Limit> {
        match (left, right) {
            (NumberId::ONE, other) | (other, NumberId::ONE) => Ok(other),
            pair => {
                self.remembered(pair, |numbers| &mut numbers.products, |left, right| left * right)
            }
        }
    }

    fn remembered(
        &mut self,
        pair: (NumberId, NumberId),
        table: fn(&mut Self) -> &mut FxHashMap<(NumberId, NumberId), NumberId>,
        operation: fn(&Number, &Number) -> Number,
    ) -> Result<NumberId, Limit> {
        if let Some(&id) = table(self).get(&pair) {
            return Ok(id);
        }
        let id = self.id(operation(self.get(pair.0), self.get(pair.1)))?;
        if table(self).len() < Limit::ModelNumbers.max() {
            table(self).insert(pair, id);
        }
        Ok(id)
    }
}

/// The values of some terms, remembered for each setting of the variables that they read.
pub struct Memo {
    /// None if they take more than a word.
    read: Option<Vec<(usize, u32)>>,
    known: FxHashMap<u64, Range<u32>>,
    ids: Vec<NumberId>,
}

impl Memo {
    pub fn new(terms: &[Double], fields: &[Field]) -> Self {
        let read = Vec::from_iter(
            Double::variables(terms).into_iter().map(|variable| (variable, fields[variable].bits)),
        );
        let fits = read.iter().map(|&(_, bits)| u64::from(bits)).sum::<u64>() <= 64;
        Self { read: fits.then_some(read), known: FxHashMap::default(), ids: Vec::new() }
    }

    #[inline]
    pub fn get(
        &mut self,
        values: &[i64],
        compute: impl FnOnce() -> Checked<Vec<NumberId>>,
    ) -> Checked<&[NumberId]> {
        const MOST_KEPT: usize = 1 << 16;
        // A variable has no more values than its bits tell apart, so its lowest bits identify the
        // value.
        let add = |key: u64, &(variable, bits): &(usize, u32)| {
            key << bits | values[variable] as u64 & ((1 << bits) - 1)
        };
        let key = self.read.as_ref().map(|read| read.iter().fold(0, add));
        if let Some(range) = key.and_then(|key| self.known.get(&key)) {
            return Ok(&self.ids[range.start as usize..range.end as usize]);
        }
        if key.is_none() || self.ids.len() > MOST_KEPT {
            self.known.clear();
            self.ids.clear();
        }
        let start = self.ids.len();
        self.ids.extend(compute()?);
        self.known.extend(key.map(|key| (key, start as u32..self.ids.len() as u32)));
        Ok(&self.ids[start..])
    }
}
