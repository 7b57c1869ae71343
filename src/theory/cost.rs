//! Why recursive max-cut is within 1.3977 of the optimal Cost_H.

use serde::{Deserialize, Serialize};

use super::claim::{Claim, Statement, unlucky};
use super::parameters::{COST_RATIO, CUT_RATIO, KNEE};
use crate::methods::{Method, Settings, cluster_with};
use crate::model::progress::Progress;
use crate::model::sum::Sum;
use crate::model::trace::Reason;
use crate::model::{Error, Graph, Trace};

/// Which bound on the first cut is the stronger.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CostCase {
    /// The reference tree's first split leaves so much uncut that cutting half is enough.
    HalfSuffices,
    /// It cuts so much that max-cut, which finds nearly as much, cuts more than half.
    LargeCut,
}

impl CostCase {
    /// The name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::HalfSuffices => "half-suffices",
            Self::LargeCut => "large-cut",
        }
    }
}

/// Every quantity of the proof on one graph. The inequalities hold for any reference tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CostProof {
    /// W.
    pub total: f64,
    /// The Cost_H of recursive max-cut.
    pub cost: f64,
    /// The reference tree's Cost_H.
    pub reference: f64,
    /// The weight that max-cut leaves uncut after 0, 1, 2 and more levels, while there is any.
    pub uncut: Vec<f64>,
    /// The same for the reference tree.
    pub reference_uncut: Vec<f64>,
    /// Each vertex's side in the first split: max-cut's, and the reference tree's.
    pub sides: [Vec<bool>; 2],
    /// The value that the relaxation reached at max-cut's first split.
    pub relaxation: f64,
}

impl CostProof {
    /// Runs recursive max-cut with a seed, and measures it against `reference`.
    ///
    /// # Errors
    /// The tree is another graph's, or `progress` cancels.
    pub fn new(
        graph: &Graph,
        seed: u64,
        reference: &Trace,
        progress: &mut dyn Progress,
    ) -> Result<Self, Error> {
        reference.check_size(graph.n())?;
        let run =
            cluster_with(graph, &Settings { seed, ..Settings::new(Method::MaxCut) }, progress)?;
        let relaxation = match run.steps().first().map(|step| step.reason) {
            Some(Reason::MaxCut { relaxation, .. }) => relaxation,
            _ => 0.0,
        };
        Ok(Self {
            total: graph.total_weight(),
            cost: run.score().cost_h,
            reference: reference.score().cost_h,
            uncut: uncut_by_level(&run),
            reference_uncut: uncut_by_level(reference),
            sides: [first_sides(&run), first_sides(reference)],
            relaxation,
        })
    }

    /// The weight that the first split leaves uncut: max-cut's, and the reference tree's.
    pub fn first_uncut(&self) -> [f64; 2] {
        [&self.uncut, &self.reference_uncut].map(|levels| levels.get(1).copied().unwrap_or(0.0))
    }

    /// The depth after which the uncut weight falls least.
    pub fn slowest_depth(&self) -> usize {
        let kept = |depth: usize| self.uncut[depth + 1] / self.uncut[depth];
        (0..self.uncut.len().saturating_sub(1))
            .rev()
            .max_by(|&a, &b| kept(a).total_cmp(&kept(b)))
            .unwrap_or(0)
    }

    /// Which bound applies.
    pub fn case(&self) -> CostCase {
        let is_half = self.first_uncut()[1] > KNEE * self.total;
        if is_half { CostCase::HalfSuffices } else { CostCase::LargeCut }
    }

    /// The five inequalities, in the order of the argument.
    pub fn claims(&self) -> Vec<Claim> {
        let Self { total, cost, reference, .. } = self;
        let [ours, theirs] = self.first_uncut();

        // Every level at least halves the uncut weight, so the level that keeps most is the test.
        let most_kept = self.uncut.windows(2).map(|pair| pair[1] / pair[0]).fold(0.0, f64::max);
        // The first cut takes half of W, and also nearly as much as the reference tree's does.
        let most = f64::min(total / 2.0, (1.0 - CUT_RATIO) * total + CUT_RATIO * theirs);
        let ratio = if *total > 0.0 { cost / reference } else { 1.0 };

        // The rounding is sure of its ratio only on average, so one seed can fall short.
        let failed = Vec::from_iter(unlucky(total - ours, self.relaxation, total - theirs));
        vec![
            Claim::new(Statement::Halving, most_kept, 0.5),
            Claim::new(Statement::GeometricTail, *cost, total + 2.0 * ours),
            Claim::new(Statement::OptimumFloor, total + theirs, *reference),
            Claim::new(Statement::FirstCut, ours, most).unless(&failed),
            Claim::new(Statement::Ratio, ratio, COST_RATIO).unless(&failed),
        ]
    }
}

/// Whether each vertex is on the second side of the first split.
fn first_sides(trace: &Trace) -> Vec<bool> {
    let first = trace.steps().iter().find_map(|step| step.split);
    let side =
        |vertex| first.is_some_and(|split| split.sides[1].span.holds(trace.position(vertex)));
    (0..trace.n() as u32).map(side).collect()
}

/// The weight inside the clusters of each depth. Together they make up Cost_H.
fn uncut_by_level(trace: &Trace) -> Vec<f64> {
    let mut levels: Vec<Sum> = Vec::new();
    let clusters = trace.steps().iter().filter_map(|step| Some(step.split?.whole));
    for cluster in clusters.filter(|cluster| cluster.inside > 0.0) {
        let depth = cluster.depth as usize;
        levels.resize(levels.len().max(depth + 1), Sum::default());
        levels[depth].add(cluster.inside);
    }
    levels.into_iter().map(Sum::value).collect()
}
