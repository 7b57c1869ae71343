//! How long computations report back.

use std::ops::Range;

use crate::model::trace::Plan;

/// An observer of a computation. It never changes the result.
pub trait Progress {
    /// `fraction` of the whole computation is done, and `stage` says what it is doing now.
    fn report(&mut self, stage: &str, fraction: f64);

    /// A search has a better tree than before. `plan` builds it, for an observer that wants it.
    fn improved(&mut self, _plan: &dyn Fn() -> Plan) {}
}

/// Ignores all progress.
pub struct Silent;

impl Progress for Silent {
    fn report(&mut self, _stage: &str, _fraction: f64) {}
}

/// Lets one part of a computation report from 0 to 1 as though it were the whole.
pub(crate) struct Part<'a> {
    whole: &'a mut dyn Progress,
    share: Range<f64>,
}

impl<'a> Part<'a> {
    pub(crate) fn new(whole: &'a mut dyn Progress, share: Range<f64>) -> Self {
        Self { whole, share }
    }

    /// One of `count` equal parts.
    pub(crate) fn nth(whole: &'a mut dyn Progress, index: usize, count: usize) -> Self {
        Self::new(whole, index as f64 / count as f64..(index + 1) as f64 / count as f64)
    }
}

impl Progress for Part<'_> {
    fn report(&mut self, stage: &str, fraction: f64) {
        let Range { start, end } = self.share;
        self.whole.report(stage, (start + fraction * (end - start)).min(end));
    }

    fn improved(&mut self, plan: &dyn Fn() -> Plan) {
        self.whole.improved(plan);
    }
}
