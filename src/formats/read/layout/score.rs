//! Adding up evidence, and choosing by it.

use std::cmp::Reverse;

use crate::formats::Weighing;
use crate::formats::draft::GraphDraft;

/// A second reading within this many points of the best is offered to the user.
pub const CLOSE: i32 = 2;

/// The evidence that holds for one reading: each piece's points and name.
#[derive(Clone, Default)]
pub struct Score {
    reasons: Vec<(i32, &'static str)>,
}

impl Score {
    /// From a table of evidence, whose lines are points, a name and whether it holds.
    pub fn of(table: &[(i32, &'static str, bool)]) -> Self {
        let holding = table.iter().filter(|&&(_, _, holds)| holds);
        Self { reasons: holding.map(|&(points, name, _)| (points, name)).collect() }
    }

    pub fn and(mut self, more: Self) -> Self {
        self.reasons.extend(more.reasons);
        self
    }

    /// Keeps the evidence for this reading, to be shown on request.
    pub fn record(&self, reading: String, draft: &mut GraphDraft) {
        let reasons = self.reasons.iter().map(|&(points, name)| (points, name.into())).collect();
        draft.evidence.push(Weighing { reading, points: self.total(), reasons });
    }

    pub fn total(&self) -> i32 {
        self.reasons.iter().map(|&(points, _)| points).sum()
    }
}

/// The first of those with most points, if any has more than none.
pub fn best<T>(scored: impl Iterator<Item = (T, Score)>) -> Option<T> {
    let likely = scored.filter(|(_, score)| score.total() > 0);
    likely.min_by_key(|(_, score)| Reverse(score.total())).map(|(choice, _)| choice)
}
