//! The scatter under any weights, from one row of them at a time.

use super::{Means, sizes, unit};
use crate::cutting::gain::BranchSums;
use crate::model::graph::{DenseRows, MAX_PAIRS};
use crate::model::{Error, Graph, Trace};

/// Sums are kept up by subtraction until they fall to this share of what they were, by when they
/// have lost four digits. Then they are added up afresh.
const WORN: f64 = 1e-4;

/// The squared weights from one vertex after another.
struct Squares<'a> {
    rows: DenseRows<'a>,
    unit: f64,
    latest: Vec<f64>,
}

impl<'a> Squares<'a> {
    fn new(graph: &'a Graph) -> Self {
        let unit = unit(graph.total_weight());
        Self { rows: DenseRows::new(graph), unit, latest: vec![0.0; graph.n()] }
    }

    fn row(&mut self, vertex: u32) -> &[f64] {
        for (square, weight) in self.latest.iter_mut().zip(self.rows.row(vertex)) {
            *square = (weight * self.unit) * (weight * self.unit);
        }
        &self.latest
    }
}

/// The scatter of all the clusters of each cut, in one pass over the pairs.
pub fn scatters(graph: &Graph, cuts: &[&[u32]]) -> Vec<f64> {
    let sizes: Vec<_> = cuts.iter().map(|cut| sizes(cut)).collect();
    let mut squares = Squares::new(graph);
    let mut totals = vec![0.0; cuts.len()];
    for vertex in 0..graph.n() {
        let earlier = &squares.row(vertex as u32)[..vertex];
        for ((total, cut), sizes) in totals.iter_mut().zip(cuts).zip(&sizes) {
            *total += sum_within(earlier, cut, cut[vertex]) / sizes[cut[vertex] as usize];
        }
    }
    totals
}

/// The sum of the terms that belong to one cluster, in several lanes so that it is vectorised.
fn sum_within(terms: &[f64], cluster_of: &[u32], cluster: u32) -> f64 {
    const LANES: usize = 8;
    let mut lanes = [0.0; LANES];
    for (terms, clusters) in terms.chunks(LANES).zip(cluster_of.chunks(LANES)) {
        for ((lane, &term), &other) in lanes.iter_mut().zip(terms).zip(clusters) {
            *lane += if other == cluster { term } else { 0.0 };
        }
    }
    lanes.iter().sum()
}

/// The means of clusters, known only by the weights to their members.
pub struct Centres<'a> {
    squares: Squares<'a>,
    /// For each cluster in turn, the sum of w² from each vertex to its members.
    sums: Vec<Vec<f64>>,
    sizes: Vec<f64>,
    scatters: Vec<f64>,
}

impl<'a> Centres<'a> {
    pub fn new(graph: &'a Graph, cluster_of: &[u32]) -> Result<Self, Error> {
        let n = graph.n();
        let sizes = sizes(cluster_of);
        if sizes.len() * n > MAX_PAIRS {
            return Err(Error::Settings(format!(
                "{} clusters of {n} vertices are too many to consolidate under these weights; ask \
                 for at most {}, or use the Euclidean distances of a table",
                sizes.len(),
                MAX_PAIRS / n
            )));
        }
        let sums = vec![vec![0.0; n]; sizes.len()];
        let mut centres = Self { squares: Squares::new(graph), sums, sizes, scatters: Vec::new() };
        for (vertex, &cluster) in (0..).zip(cluster_of) {
            centres.shift(vertex, None, cluster);
        }
        centres.measure(cluster_of);
        Ok(centres)
    }

    fn shift(&mut self, vertex: u32, from: Option<u32>, to: u32) {
        let row = self.squares.row(vertex);
        for (cluster, sign) in from.map(|from| (from, -1.0)).into_iter().chain([(to, 1.0)]) {
            for (sum, square) in self.sums[cluster as usize].iter_mut().zip(row) {
                *sum += sign * square;
            }
        }
    }

    fn measure(&mut self, cluster_of: &[u32]) {
        self.sizes = sizes(cluster_of);
        let scatter = |(cluster, (sums, size)): (u32, (&Vec<f64>, &f64))| {
            sum_within(sums, cluster_of, cluster) / (2.0 * size)
        };
        self.scatters = (0..).zip(self.sums.iter().zip(&self.sizes)).map(scatter).collect();
    }
}

impl Means for Centres<'_> {
    /// Huygens' theorem: the squares to the members add up to their scatter, and size times this.
    fn distances(&self, vertex: usize, to_each: &mut [f64]) {
        for (cluster, distance) in to_each.iter_mut().enumerate() {
            *distance = (self.sums[cluster][vertex] - self.scatters[cluster]) / self.sizes[cluster];
        }
    }

    fn update(&mut self, before: &[u32], after: &[u32]) {
        for (vertex, (&from, &to)) in (0..).zip(before.iter().zip(after)) {
            if from != to {
                self.shift(vertex, Some(from), to);
            }
        }
        self.measure(after);
    }
}

/// Sums of w² over the pairs that are still in one cluster, by vertex and by fork.
pub struct Branches<'a> {
    squares: Squares<'a>,
    order: &'a [u32],
    /// The index of the split that parts each position from the one before it.
    fork_before: Vec<usize>,
    /// For each position, the sum to the other members of its cluster.
    reach: Vec<f64>,
    /// For each split, the sum between its sides. At most one cluster has members on both.
    across: Vec<f64>,
    /// For each position, the total reach of its cluster when that was last added up afresh.
    fresh: Vec<f64>,
    sums: Vec<Sums>,
    cluster: Sums,
    cluster_size: f64,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    /// Over the pairs within.
    inside: f64,
    /// From each member to all of its cluster, which counts the pairs within twice.
    reach: f64,
}

impl<'a> Branches<'a> {
    pub fn new(graph: &'a Graph, trace: &'a Trace) -> Self {
        let n = trace.n();
        let mut fork_before = vec![0; n];
        for (fork, split) in trace.splits().enumerate() {
            fork_before[split.sides[1].span.start as usize] = fork;
        }
        let mut branches = Self {
            squares: Squares::new(graph),
            order: trace.order(),
            fork_before,
            reach: vec![0.0; n],
            across: vec![0.0; n],
            fresh: vec![0.0; n],
            sums: vec![Sums::default(); n],
            cluster: Sums::default(),
            cluster_size: 0.0,
        };
        branches.add_up(&(0..n as u32).collect::<Vec<_>>());
        branches
    }

    fn total_reach(&self, members: &[u32]) -> f64 {
        members.iter().map(|&position| self.reach[position as usize]).sum()
    }

    /// Finds a cluster's sums from nothing.
    fn add_up(&mut self, members: &[u32]) {
        for two in members.windows(2) {
            let between = &self.fork_before[two[0] as usize + 1..=two[1] as usize];
            self.across[between.iter().copied().fold(usize::MAX, usize::min)] = 0.0;
        }
        for &position in members {
            self.reach[position as usize] = 0.0;
        }
        for (index, &position) in members.iter().enumerate() {
            self.add_pairs(position, &members[index + 1..], 1.0);
        }
        let total = self.total_reach(members);
        for &position in members {
            self.fresh[position as usize] = total;
        }
    }

    /// Adds or subtracts the pairs of one position with some others, which are in ascending order.
    fn add_pairs(&mut self, position: u32, others: &[u32], sign: f64) {
        let own = position as usize;
        let row = self.squares.row(self.order[own]);
        let mut total = 0.0;
        let mut add = |other: usize, fork: usize| {
            let term = sign * row[self.order[other] as usize];
            self.across[fork] += term;
            self.reach[other] += term;
            total += term;
        };

        // Two leaves part at the earliest split between them, so each walk keeps a running minimum.
        let (before, after) = others.split_at(others.partition_point(|&other| other < position));
        let mut fork = usize::MAX;
        let mut reached = own;
        for other in after.iter().map(|&other| other as usize) {
            fork = self.fork_before[reached + 1..=other].iter().copied().fold(fork, usize::min);
            reached = other;
            add(other, fork);
        }
        fork = usize::MAX;
        reached = own;
        for other in before.iter().rev().map(|&other| other as usize) {
            fork = self.fork_before[other + 1..=reached].iter().copied().fold(fork, usize::min);
            reached = other;
            add(other, fork);
        }
        self.reach[own] += total;
    }
}

impl BranchSums for Branches<'_> {
    fn start(&mut self, members: &[u32]) {
        for position in members.iter().map(|&position| position as usize) {
            self.sums[position] = Sums { inside: 0.0, reach: self.reach[position] };
        }
        let reach = self.total_reach(members);
        self.cluster = Sums { inside: reach / 2.0, reach };
        self.cluster_size = members.len() as f64;
    }

    fn join(&mut self, first: u32, second: u32, fork: usize) {
        let other = self.sums[second as usize];
        let branch = &mut self.sums[first as usize];
        branch.inside += other.inside + self.across[fork];
        branch.reach += other.reach;
    }

    fn gain(&self, first: u32, size: u32) -> f64 {
        let branch = self.sums[first as usize];
        let size = f64::from(size);
        let rest = self.cluster.inside - branch.reach + branch.inside;
        self.cluster.inside / self.cluster_size
            - branch.inside / size
            - rest / (self.cluster_size - size)
    }

    /// Only the rows of the smaller side are read, so shaving off outliers is cheap.
    fn part(&mut self, [a, b]: [&[u32]; 2]) {
        let [smaller, larger] = if a.len() < b.len() { [a, b] } else { [b, a] };
        for &position in smaller {
            self.add_pairs(position, larger, -1.0);
        }
        for side in [a, b] {
            if self.total_reach(side) < WORN * self.fresh[side[0] as usize] {
                self.add_up(side);
            }
        }
    }
}
