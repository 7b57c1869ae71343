//! What a run scores on average over the coins of its random finish.

use crate::methods::baseline::expected_random_score;
use crate::model::sum::sum;
use crate::model::trace::Reason;
use crate::model::{Edge, Graph, Objective, Trace};

/// The mean multiplier of a pair in a cluster that is split at random.
pub(super) struct Coins {
    objective: Objective,
    /// For Cost_H, a pair's mean number of common ancestors within a cluster of each size.
    ancestors: Vec<f64>,
}

impl Coins {
    /// For clusters of up to `n` vertices.
    pub(super) fn new(objective: Objective, n: usize) -> Self {
        // With one edge of weight 1, the mean Cost_H is that pair's mean number of ancestors.
        let of_one_pair = |size: usize| {
            let labels = (0..size).map(|vertex| vertex.to_string()).collect();
            let graph = Graph::new(labels, vec![Edge { i: 0, j: 1, weight: 1.0 }]);
            graph.map_or(0.0, |graph| expected_random_score(&graph).cost_h)
        };
        // Rev has a closed form, and needs no table.
        let sizes = if objective == Objective::CostH { 0..n + 1 } else { 0..0 };
        Self { objective, ancestors: sizes.map(of_one_pair).collect() }
    }

    /// The mean score of splitting at random a cluster that holds the weight `inside`.
    pub(super) fn finish(&self, inside: f64, size: u32, depth: u32) -> f64 {
        match self.objective {
            Objective::Rev => inside * f64::from(2 * size + 2) / 3.0,
            Objective::CostH => inside * (f64::from(depth) + self.ancestors[size as usize]),
        }
    }

    /// The run's score up to its first coin toss, and the mean of all that follows.
    pub(super) fn expected(&self, run: &Trace) -> f64 {
        let fixed = run.steps().iter().take_while(|step| step.reason != Reason::Random).count();
        let open = run.clusters(fixed).into_iter();
        let rest = sum(open.map(|open| self.finish(open.inside, open.span.size(), open.depth)));
        self.objective.of(run.tally(fixed).banked) + rest
    }
}
