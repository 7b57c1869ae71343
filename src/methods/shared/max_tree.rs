//! Finds the largest of a changing list of numbers, with near ties going to the lowest index.

use super::TOLERANCE;

/// What stands in the slot of a value that was removed. It loses to every other.
const REMOVED: f64 = -1.0;

/// A tournament: slot k holds the larger of slots 2k and 2k + 1, and the list is the second half.
pub(super) struct MaxTree {
    slots: Vec<f64>,
}

impl MaxTree {
    /// The values must not be negative.
    pub(super) fn new(values: &[f64]) -> Self {
        let mut tree = Self { slots: vec![REMOVED; 2 * values.len().next_power_of_two()] };
        for (index, &value) in (0..).zip(values) {
            tree.set(index, value);
        }
        tree
    }

    #[expect(clippy::float_cmp, reason = "a slot is a copy of one of its children")]
    pub(super) fn set(&mut self, index: u32, mut value: f64) {
        let mut slot = self.slots.len() / 2 + index as usize;
        while slot > 0 && self.slots[slot] != value {
            self.slots[slot] = value;
            value = value.max(self.slots[slot ^ 1]);
            slot /= 2;
        }
    }

    /// Removes the largest value, and gives it with its index.
    pub(super) fn pop(&mut self) -> Option<(u32, f64)> {
        let first = self.slots.len() / 2;
        let enough = self.slots[1] * (1.0 - TOLERANCE);
        if enough < 0.0 {
            return None;
        }

        // Go left whenever something there is large enough, so that the lowest index wins.
        let mut slot = 1;
        while slot < first {
            slot = 2 * slot + usize::from(self.slots[2 * slot] < enough);
        }
        let index = (slot - first) as u32;
        let value = self.slots[slot];
        self.set(index, REMOVED);
        Some((index, value))
    }
}
