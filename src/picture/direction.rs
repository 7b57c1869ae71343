//! A tree played from the root down as splits, or from the leaves up as merges.

use serde::{Deserialize, Serialize};

use crate::model::sum::Sum;
use crate::model::trace::{Split, Step, Tally};
use crate::model::{Score, Trace};

/// Which way a run is played. A cursor counts the steps taken that way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    /// The trace's own steps.
    #[default]
    Down,
    /// The splits of a finished trace, last first, each as a merge.
    Up,
}

impl Direction {
    /// How many steps there are.
    pub fn length(self, trace: &Trace) -> usize {
        match self {
            Self::Down => trace.steps().len(),
            Self::Up => trace.forks(),
        }
    }

    /// How many of the trace's own steps leave the same clusters as `cursor` steps this way.
    pub fn boundary(self, trace: &Trace, cursor: usize) -> usize {
        let steps = trace.steps();
        match (self, cursor.checked_sub(1)) {
            (Self::Down, _) => cursor.min(steps.len()),
            (Self::Up, None) => steps.len(),
            (Self::Up, Some(before)) => (0..steps.len())
                .rev()
                .filter(|&k| steps[k].split.is_some())
                .nth(before)
                .unwrap_or(0),
        }
    }

    /// The last step taken.
    pub fn step(self, trace: &Trace, cursor: usize) -> Option<Step> {
        let cursor = cursor.min(self.length(trace));
        let before = cursor.checked_sub(1)?;
        Some(trace.steps()[if self == Self::Down { before } else { self.boundary(trace, cursor) }])
    }

    /// What a step adds to each objective. A merge gives every pair inside one more ancestor.
    pub fn gain(self, split: &Split) -> Score {
        match self {
            Self::Down => split.gain(),
            Self::Up => Score { cost_h: split.whole.inside, ..split.gain() },
        }
    }

    /// The counters at a cursor. Merging ends on the very digits that splitting does.
    pub fn tally(self, trace: &Trace, cursor: usize) -> Tally {
        if self == Self::Down || cursor >= self.length(trace) {
            return trace.tally(if self == Self::Down { cursor } else { usize::MAX });
        }
        let [mut rev, mut cost_h, mut apart, mut total] = [Sum::default(); 4];
        for (taken, split) in trace.splits().rev().enumerate() {
            total.add(split.cut);
            if taken < cursor {
                rev.add(self.gain(split).rev);
                cost_h.add(self.gain(split).cost_h);
            } else {
                apart.add(split.cut);
            }
        }
        let banked = Score { rev: rev.value(), cost_h: cost_h.value() };
        // At best every pair still apart joins at the root, which is itself still to be paid for.
        let rev = banked.rev + trace.n() as f64 * apart.value();
        Tally { banked, limit: Score { rev, cost_h: banked.cost_h + total.value() } }
    }
}
