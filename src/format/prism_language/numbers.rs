//! Interns the probabilities and rewards that exploring a model computes.
//!
//! A model has many transitions and few distinct numbers. So each number is stored once, a
//! transition holds only its [`NumberId`], and each sum or product is computed once.

use rustc_hash::FxHashMap;

use crate::format::number::DigitCount;
use crate::game::{Limit, Number};

/// A number in a [`NumberTable`]. Ids are ordered by when they were made, and not by value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NumberId(u32);

impl NumberId {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
}

/// The known results of one operation, by its left and right operands.
type KnownResults = FxHashMap<(NumberId, NumberId), NumberId>;

pub struct NumberTable {
    values: Vec<Number>,
    ids: FxHashMap<Number, NumberId>,
    sums: KnownResults,
    products: KnownResults,
    digits: DigitCount,
}

impl Default for NumberTable {
    fn default() -> Self {
        let ids = [(Number::ZERO, NumberId::ZERO), (Number::ONE, NumberId::ONE)];
        Self {
            values: vec![Number::ZERO, Number::ONE],
            ids: FxHashMap::from_iter(ids),
            sums: KnownResults::default(),
            products: KnownResults::default(),
            digits: DigitCount::default(),
        }
    }
}

impl NumberTable {
    pub fn get(&self, id: NumberId) -> &Number {
        &self.values[id.0 as usize]
    }

    /// The id of `value`, which is added to the table if it is new.
    pub fn intern(&mut self, value: Number) -> Result<NumberId, Limit> {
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
        if left == NumberId::ZERO {
            Ok(right)
        } else if right == NumberId::ZERO {
            Ok(left)
        } else {
            self.cached_sum(left, right)
        }
    }

    #[inline]
    pub fn product(&mut self, left: NumberId, right: NumberId) -> Result<NumberId, Limit> {
        if left == NumberId::ONE {
            Ok(right)
        } else if right == NumberId::ONE {
            Ok(left)
        } else {
            self.cached_product(left, right)
        }
    }

    fn cached_sum(&mut self, left: NumberId, right: NumberId) -> Result<NumberId, Limit> {
        if let Some(&known) = self.sums.get(&(left, right)) {
            return Ok(known);
        }
        let sum = self.intern(self.get(left) + self.get(right))?;
        remember(&mut self.sums, left, right, sum);
        Ok(sum)
    }

    fn cached_product(&mut self, left: NumberId, right: NumberId) -> Result<NumberId, Limit> {
        if let Some(&known) = self.products.get(&(left, right)) {
            return Ok(known);
        }
        let product = self.intern(self.get(left) * self.get(right))?;
        remember(&mut self.products, left, right, product);
        Ok(product)
    }
}

/// Stores a result, unless `results` is full.
fn remember(results: &mut KnownResults, left: NumberId, right: NumberId, result: NumberId) {
    if results.len() < Limit::ModelNumbers.max() {
        results.insert((left, right), result);
    }
}
