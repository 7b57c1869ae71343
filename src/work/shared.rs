//! Large values that are passed around and compared in constant time.

use std::ops::Deref;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

/// An immutable value that equals only its own clones.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Shared<T>(Rc<T>);

impl<T> Shared<T> {
    /// A value that equals no other.
    pub fn new(value: T) -> Self {
        Self(Rc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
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
