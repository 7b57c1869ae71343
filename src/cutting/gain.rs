//! The cut by gain: the branches whose removal lowers the scatter most, one after another.
//!
//! A cluster is a branch, less the branches that were taken out of it. Outliers therefore stay
//! with what remains, where a level cut would spend a cluster on each of them.

use crate::model::Trace;
use crate::model::trace::Span;

/// Sums over the branches of one cluster at a time, from which their gains follow.
///
/// Vertices go by their positions in the leaf order. A branch keeps its sums at the position of
/// its first member.
pub trait BranchSums {
    /// Starts on a cluster, with each of its `members` as a branch of its own.
    fn start(&mut self, members: &[u32]);

    /// Adds the branch at `second` to that at `first`. They meet at the split with index `fork`.
    fn join(&mut self, first: u32, second: u32, fork: usize);

    /// How much the scatter falls if the branch at `first`, with `size` members, is taken out.
    fn gain(&self, first: u32, size: u32) -> f64;

    /// Hears that a cluster has become two.
    fn part(&mut self, _sides: [&[u32]; 2]) {}
}

/// The members of one cluster that lie below a node of the tree.
#[derive(Clone, Copy)]
struct Branch {
    first: u32,
    size: u32,
    /// The lowest node that has them all.
    span: Span,
}

struct Cluster {
    members: Vec<u32>,
    /// The branch that gains most, unless there is only one member.
    best: Option<(f64, Span)>,
}

/// The `count - 1` marks in the order in which they are made. The tree must be finished.
pub fn marks(trace: &Trace, count: usize, sums: &mut dyn BranchSums) -> Vec<Span> {
    let forks: Vec<_> = trace.splits().map(|split| split.sides.map(|side| side.span)).collect();
    let weighed = |members: Vec<u32>, sums: &mut dyn BranchSums| Cluster {
        best: best_branch(&forks, &members, sums),
        members,
    };
    let mut clusters = vec![weighed((0..trace.n() as u32).collect(), sums)];
    let mut marks = Vec::new();

    while clusters.len() < count {
        let offers = clusters.iter().enumerate().filter_map(|(at, c)| Some((at, c.best?)));
        let best = offers.reduce(|best, next| if next.1.0 > best.1.0 { next } else { best });
        let Some((index, (_, span))) = best else { break };
        marks.push(span);
        if clusters.len() + 1 == count {
            break;
        }

        // Only the two parts of the cluster that was cut have new gains.
        let (taken, left): (Vec<_>, Vec<_>) =
            clusters[index].members.iter().partition(|&&position| span.holds(position));
        sums.part([&taken, &left]);
        clusters[index] = weighed(left, sums);
        clusters.push(weighed(taken, sums));
    }
    marks
}

/// Walks up the tree, joining the cluster's members into ever larger branches.
fn best_branch(
    forks: &[[Span; 2]],
    members: &[u32],
    sums: &mut dyn BranchSums,
) -> Option<(f64, Span)> {
    if members.len() < 2 {
        return None;
    }
    sums.start(members);
    let mut starting_at = vec![None; forks.len() + 1];
    for &first in members {
        let span = Span { start: first, end: first + 1 };
        starting_at[first as usize] = Some(Branch { first, size: 1, span });
    }

    let mut best: Option<(f64, Span)> = None;
    for (fork, &[left, right]) in forks.iter().enumerate().rev() {
        let below = [left, right].map(|side| starting_at[side.start as usize]);
        let [Some(a), Some(b)] = below else {
            starting_at[left.start as usize] = below[0].or(below[1]);
            continue;
        };

        // At the cluster's top fork either side makes the same two clusters. The smaller is marked.
        let size = a.size + b.size;
        let sides = if a.size < b.size { [a, b] } else { [b, a] };
        let choices = if size as usize == members.len() { &sides[..1] } else { &sides[..] };
        for branch in choices {
            let gain = sums.gain(branch.first, branch.size);
            if best.is_none_or(|(most, _)| gain >= most) {
                best = Some((gain, branch.span));
            }
        }

        sums.join(a.first, b.first, fork);
        let span = Span { start: left.start, end: right.end };
        starting_at[left.start as usize] = Some(Branch { first: a.first, size, span });
    }
    best
}
