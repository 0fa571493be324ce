//! A pointer to a large value that many views hold. A view is drawn again when what it selects has
//! changed, so comparing must be quick.

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// An `Rc` that is compared by identity: two are equal only if they point to the same allocation.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Shared<T>(pub Rc<T>);

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
