//! How long computations report back, and are cancelled.

use std::ops::Range;

use crate::model::Error;

/// An observer of a computation. Unless it cancels, it never changes the result.
pub trait Progress {
    /// `fraction` of the whole computation is done, and `stage` says what it is doing now.
    ///
    /// The fraction runs from 0 to 1 and never falls. The stage is for a person, and its wording
    /// may change.
    fn report(&mut self, stage: &str, fraction: f64);

    /// Whether the computation should stop. Once true, it must stay true.
    ///
    /// It is asked between pieces of work. The longest are one relaxation, one linkage and one
    /// count of triples, which take seconds at the [limits](crate::limits).
    fn is_cancelled(&self) -> bool {
        false
    }

    /// A search has a better tree than before. `trace` builds it, for an observer that wants it.
    #[cfg(feature = "unstable")]
    fn improved(&mut self, _trace: &dyn Fn() -> crate::model::Trace) {}

    /// A proof has a tighter bound than before, by the argument of this name.
    #[cfg(feature = "unstable")]
    fn bounded(&mut self, _value: f64, _proof: &'static str) {}
}

/// Ignores all progress, and never cancels.
#[derive(Clone, Copy, Debug, Default)]
pub struct Silent;

impl Progress for Silent {
    fn report(&mut self, _stage: &str, _fraction: f64) {}
}

/// The observer has asked to stop.
#[derive(Debug)]
pub(crate) struct Cancelled;

impl From<Cancelled> for Error {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

/// Takes the share of one stage that is done.
pub(crate) type Report<'a> = &'a mut dyn FnMut(f64) -> Result<(), Cancelled>;

impl dyn Progress + '_ {
    pub(crate) fn may_go_on(&self) -> Result<(), Cancelled> {
        if self.is_cancelled() { Err(Cancelled) } else { Ok(()) }
    }

    /// Reports, and then asks whether to go on.
    pub(crate) fn reach(&mut self, stage: &str, fraction: f64) -> Result<(), Cancelled> {
        self.report(stage, fraction);
        self.may_go_on()
    }
}

/// For inner work that has nothing to report, but must still stop when asked.
pub(crate) struct Quiet<'a>(pub(crate) &'a dyn Progress);

impl Progress for Quiet<'_> {
    fn report(&mut self, _stage: &str, _fraction: f64) {}

    fn is_cancelled(&self) -> bool {
        self.0.is_cancelled()
    }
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

    fn is_cancelled(&self) -> bool {
        self.whole.is_cancelled()
    }

    #[cfg(feature = "unstable")]
    fn improved(&mut self, trace: &dyn Fn() -> crate::model::Trace) {
        self.whole.improved(trace);
    }
}
