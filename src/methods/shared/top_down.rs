//! Splits clusters level by level, by a rule that needs only their members.

use std::collections::VecDeque;

use crate::model::Error;
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};

/// `divide` is given two or more members in ascending order. It marks one side, and leaves neither
/// side empty. The side of the lowest vertex goes first.
pub(crate) fn plan(
    n: usize,
    progress: &mut dyn Progress,
    mut divide: impl FnMut(&[u32]) -> (Vec<bool>, Reason),
) -> Result<Plan, Error> {
    let mut plan = Plan::new(n);
    let mut queue = VecDeque::from([plan.whole()]);
    // Progress is the share of the pairs that have been parted.
    let pairs = (n * n.saturating_sub(1) / 2) as f64;
    let mut parted = 0.0;
    while let Some(span) = queue.pop_front() {
        if span.size() > 1 {
            progress.reach("Splitting clusters", parted / pairs)?;
            let (side, reason) = divide(plan.members(span));
            if let Some(sides) = plan.split(span, |member| side[member] == side[0], reason) {
                parted += f64::from(sides[0].size() * sides[1].size());
                queue.extend(sides);
            }
        }
    }
    Ok(plan)
}

/// Any split will do for a cluster with no weight inside, and an even one keeps the tree shallow.
pub(crate) fn in_half(size: usize) -> Vec<bool> {
    (0..size).map(|member| member < size / 2).collect()
}
