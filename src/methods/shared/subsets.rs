//! The dynamic programme over subsets, which skips the sets that provably cannot matter.
//!
//! It minimises the loss, nW - Rev or Cost_H - W. A set's least loss is the minimum over its splits
//! of the split's own loss plus the least loss of both sides. Small sets are solved outright. A
//! larger set holds a lower bound, and is solved only if that leaves it a chance in a parent's
//! best split. Where that rules out too few, every set is solved instead, in an order that suits
//! the cache. At worst this is O(3ⁿ); the memory is 17 × 2ⁿ bytes.

use std::collections::VecDeque;

use crate::model::progress::{Cancelled, Part, Progress};
use crate::model::trace::{Plan, Reason};
use crate::model::{Graph, Objective};

/// The table takes 36 MB here. Each further vertex doubles that, and triples the time.
pub(crate) const MAX_VERTICES: usize = 21;
/// Splits that differ by no more than the rounding of their own sums are ties.
const TIED: f64 = 1.0 - 8.0 * f64::EPSILON;
/// Where filling the table, and then solving only the sets that matter, end on the progress bar.
const FILLED: f64 = 0.1;
const SKIPPED: f64 = 0.2;
/// A split costs about this many times more out of order than when every set is solved.
const DISORDER: u64 = 12;
/// Up to this size, solving every set takes a fraction of a second.
const ALWAYS_QUICK: usize = 18;
/// The splits that a quick try may weigh, which take about half a second.
const QUICK_SPLITS: u64 = 100_000_000;
/// Sets that differ only in the three lowest vertices are solved together.
const BLOCK: Set = 8;
/// The number of vertices in each set of a block.
const SIZES_IN_BLOCK: [f64; BLOCK] = [0.0, 1.0, 1.0, 2.0, 1.0, 2.0, 2.0, 3.0];
/// Sets of up to one in this many vertices have so few splits that they are solved outright.
const OUTRIGHT_RATIO: u32 = 3;
/// How often each of the three stages reports: every few milliseconds.
const SETS_PER_FILLING_REPORT: Set = 1 << 15;
const SPLITS_PER_REPORT: u64 = 1 << 20;
const SETS_PER_SOLVING_REPORT: Set = 1 << 11;

/// A set of vertices, one bit each.
type Set = usize;

#[derive(Clone, Copy, Default)]
struct Entry {
    /// The weight between its members.
    inside: f64,
    /// The least loss if the set is solved, and otherwise a lower bound on it.
    loss: f64,
}

/// What is known of every set, at the index of its bits.
struct Table {
    objective: Objective,
    entries: Vec<Entry>,
    solved: Vec<bool>,
    /// How many more splits may be weighed before skipping is given up.
    budget: u64,
}

/// An optimal tree, level by level.
pub(crate) fn optimum(
    graph: &Graph,
    objective: Objective,
    progress: &mut dyn Progress,
) -> Result<Plan, Cancelled> {
    let mut table = Table::new(graph, objective, &mut Part::new(progress, 0.0..FILLED))?;

    // There are 3ⁿ / 2 splits in all. Skipping gets as long as weighing every one would take.
    let budget = 3_u64.pow(graph.n() as u32) / 2 / DISORDER;
    if !table.solve_by_skipping(budget, &mut Part::new(progress, FILLED..SKIPPED))? {
        table.solve_every_set(&mut Part::new(progress, SKIPPED..1.0))?;
    }
    Ok(table.plan(graph.n()))
}

/// An optimal tree, if one can be proven in about half a second.
pub(crate) fn quick_optimum(
    graph: &Graph,
    objective: Objective,
    progress: &mut dyn Progress,
) -> Result<Option<Plan>, Cancelled> {
    if graph.n() <= ALWAYS_QUICK {
        return optimum(graph, objective, progress).map(Some);
    } else if graph.n() > MAX_VERTICES {
        return Ok(None);
    }

    let mut table = Table::new(graph, objective, &mut Part::nth(progress, 0, 2))?;
    let is_solved = table.solve_by_skipping(QUICK_SPLITS, &mut Part::nth(progress, 1, 2))?;
    Ok(is_solved.then(|| table.plan(graph.n())))
}

impl Table {
    fn new(
        graph: &Graph,
        objective: Objective,
        progress: &mut dyn Progress,
    ) -> Result<Self, Cancelled> {
        let count: Set = 1 << graph.n();
        let entries = vec![Entry::default(); count];
        let mut table = Self { objective, entries, solved: vec![false; count], budget: 0 };
        table.find_inside_weights(graph);

        // In ascending order, every set comes after its subsets.
        let outright = graph.n() as u32 / OUTRIGHT_RATIO + 1;
        for set in 0..count {
            if set % SETS_PER_FILLING_REPORT == 0 {
                progress.reach("Solving small sets", set as f64 / count as f64)?;
            }
            table.fill(set, outright);
        }
        Ok(table)
    }

    /// The tree of best splits, once the whole graph is solved.
    fn plan(&self, n: usize) -> Plan {
        let mut plan = Plan::new(n);
        plan.origin.optimal = Some(self.objective);

        let mut queue = VecDeque::from([plan.whole()]);
        while let Some(span) = queue.pop_front() {
            if span.size() > 1 {
                let members = plan.members(span).to_vec();
                let set = members.iter().map(|vertex| 1 << vertex).sum();
                let (_, first) = self.best_split(set, |side| self.solved[side]);
                let sides = plan.split(span, |k| first >> members[k] & 1 == 1, Reason::Exact);
                queue.extend(sides.into_iter().flatten());
            }
        }
        plan
    }

    /// Finds the weight inside every set, by additions alone so that nothing cancels.
    fn find_inside_weights(&mut self, graph: &Graph) {
        let mut towards = vec![0.0; self.entries.len() / 2];
        for vertex in 1..graph.n() as u32 {
            // The weight from this vertex to each set of lower ones, doubling the sets each time.
            for other in 0..vertex {
                let weight = graph.weight(other, vertex);
                let (without, with) = towards.split_at_mut(1 << other);
                with.iter_mut().zip(without).for_each(|(with, without)| *with = *without + weight);
            }

            // A set whose highest vertex is this one holds that much more than the set without it.
            let (without, with) = self.entries.split_at_mut(1 << vertex);
            for ((with, without), towards) in with.iter_mut().zip(without).zip(&towards) {
                with.inside = without.inside + towards;
            }
        }
    }

    /// Solves a set of up to `outright` vertices, and bounds a larger one.
    // A browser optimises a function between calls, so a long loop keeps its body apart.
    #[inline(never)]
    fn fill(&mut self, set: Set, outright: u32) {
        let size = set.count_ones();
        self.solved[set] = size <= outright.max(3);
        if size > 2 {
            let loss = if self.solved[set] {
                self.best_split(set, |_| true).0
            } else {
                self.lower_bound(set)
            };
            self.entries[set].loss = loss;
        }
    }

    /// Rev's loss is a sum over triples, and Cost_H's a sum over pairs. Deleting a vertex from the
    /// best tree raises no other term, and each term survives all but 3 or 2 of the deletions.
    fn lower_bound(&self, set: Set) -> f64 {
        let mut total = 0.0;
        let mut largest = 0.0;
        let mut left = set;
        while left != 0 {
            let loss = self.entries[set ^ lowest(left)].loss;
            total += loss;
            largest = if loss > largest { loss } else { largest };
            left &= left - 1;
        }

        let in_a_term = match self.objective {
            Objective::Rev => 3,
            Objective::CostH => 2,
        };
        f64::max(largest, total / f64::from(set.count_ones() - in_a_term))
    }

    /// The loss of splitting a set in two and going on optimally, or a lower bound on it.
    ///
    /// Under Rev, a pair that stays together loses its weight for each vertex on the other side.
    /// Under Cost_H it loses its weight once.
    #[inline]
    fn split_loss(&self, first: Set, second: Set) -> f64 {
        let a = self.entries[first];
        let b = self.entries[second];
        match self.objective {
            Objective::Rev => side_by_side(a, size(second), b, size(first)),
            Objective::CostH => side_by_side(a, 1.0, b, 1.0),
        }
    }

    /// The least `split_loss` of a set into two `allowed` sides, and the first side that has it.
    fn best_split(&self, set: Set, allowed: impl Fn(Set) -> bool) -> (f64, Set) {
        let mut best = (f64::INFINITY, 0);
        for second in second_sides(set) {
            let loss = self.split_loss(set ^ second, second);
            if loss < best.0 && allowed(second) && allowed(set ^ second) {
                best = (loss, set ^ second);
            }
        }
        best
    }

    /// Whether the whole graph is solved before `budget` splits have been weighed.
    fn solve_by_skipping(
        &mut self,
        budget: u64,
        progress: &mut dyn Progress,
    ) -> Result<bool, Cancelled> {
        self.budget = budget;
        let mut reported = 0;
        let mut report = |left: u64| {
            if budget - left > reported + SPLITS_PER_REPORT {
                reported = budget - left;
                progress.reach("Ruling out splits", reported as f64 / budget as f64).ok()?;
            }
            Some(())
        };

        let whole = self.entries.len() - 1;
        let is_solved = self.solved[whole] || self.solve(whole, &mut report).is_some();
        progress.may_go_on().map(|()| is_solved)
    }

    /// Makes a set's loss exact, unless the budget runs out or `report` gives `None`. The recursion
    /// is no deeper than the set is large.
    fn solve(&mut self, set: Set, report: &mut dyn FnMut(u64) -> Option<()>) -> Option<()> {
        self.budget = self.budget.checked_sub(1 << set.count_ones())?;
        report(self.budget)?;

        // The split with the lowest bound is likely the best, and so rules out the most.
        let (_, first) = self.best_split(set, |_| true);
        let mut least = self.resolve_split(first, set ^ first, f64::INFINITY, report)?;

        // Try each split that still has a chance, until the set meets its own lower bound.
        let floor = self.entries[set].loss;
        for second in second_sides(set) {
            if floor >= least * TIED {
                break;
            }
            if self.split_loss(set ^ second, second) < least * TIED {
                let loss = self.resolve_split(set ^ second, second, least * TIED, report)?;
                least = if loss < least * TIED { loss } else { least };
            }
        }

        self.entries[set].loss = least;
        self.solved[set] = true;
        Some(())
    }

    /// The exact loss of a split, or a lower bound on it that is no less than `enough`.
    fn resolve_split(
        &mut self,
        first: Set,
        second: Set,
        enough: f64,
        report: &mut dyn FnMut(u64) -> Option<()>,
    ) -> Option<f64> {
        for side in [first, second] {
            if !self.solved[side] && self.split_loss(first, second) < enough {
                self.solve(side, report)?;
            }
        }
        Some(self.split_loss(first, second))
    }

    /// Solves the sets a block at a time, so that two blocks read from memory give 27 splits.
    fn solve_every_set(&mut self, progress: &mut dyn Progress) -> Result<(), Cancelled> {
        let splits = |high: Set| f64::from(1 << high.count_ones());
        let highs = (BLOCK..self.entries.len()).step_by(BLOCK);
        let total = highs.clone().map(splits).sum::<f64>();
        let mut done = 0.0;
        for high in highs {
            if high % SETS_PER_SOLVING_REPORT == BLOCK {
                progress.reach("Solving every set", done / total)?;
            }
            done += splits(high);

            let least = match self.objective {
                Objective::Rev => self.least_across_blocks(high, |high, low| size(high) + low),
                Objective::CostH => self.least_across_blocks(high, |_, _| 1.0),
            };

            // The splits that keep the higher vertices together need the block's earlier sets. A
            // lone vertex has no split, and keeps its loss of 0.
            for (low, least) in least.into_iter().enumerate().skip(high.is_power_of_two().into()) {
                let apart = subsets_of(low).map(|side| self.split_loss(high | (low ^ side), side));
                self.entries[high | low].loss = apart.fold(least, f64::min);
            }
        }
        self.solved.fill(true);
        Ok(())
    }

    /// For each set in a block, the least loss of a split that divides its higher vertices.
    #[inline(never)]
    fn least_across_blocks(&self, high: Set, factor: impl Fn(Set, f64) -> f64) -> [f64; BLOCK] {
        let blocks = self.entries.as_chunks::<BLOCK>().0;
        let mut least = [f64::INFINITY; BLOCK];
        for second in second_sides(high) {
            let first = high ^ second;
            let a = &blocks[first / BLOCK];
            let b = &blocks[second / BLOCK];
            let factors = |high| SIZES_IN_BLOCK.map(|x| factor(high, x));
            let of_a = factors(second);
            let of_b = factors(first);

            // Each of the three lowest vertices goes to one side, to the other, or to neither.
            for x in 0..BLOCK {
                for y in 0..BLOCK {
                    if x & y == 0 {
                        let loss = side_by_side(a[x], of_a[y], b[y], of_b[x]);
                        least[x | y] = if loss < least[x | y] { loss } else { least[x | y] };
                    }
                }
            }
        }
        least
    }
}

/// The loss of two sets side by side, where each one's weight counts so many times.
#[inline]
fn side_by_side(a: Entry, times_a: f64, b: Entry, times_b: f64) -> f64 {
    (times_a * a.inside + times_b * b.inside) + (a.loss + b.loss)
}

/// The non-empty subsets that leave out the lowest vertex: one side of each split.
fn second_sides(set: Set) -> impl Iterator<Item = Set> {
    subsets_of(set ^ lowest(set))
}

/// The non-empty subsets.
fn subsets_of(set: Set) -> impl Iterator<Item = Set> {
    let mut side: Set = 0;
    std::iter::from_fn(move || {
        side = side.wrapping_sub(set) & set;
        (side != 0).then_some(side)
    })
}

fn lowest(set: Set) -> Set {
    set & set.wrapping_neg()
}

fn size(set: Set) -> f64 {
    f64::from(set.count_ones())
}
