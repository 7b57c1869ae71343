//! How a method stands against the exact optimum on one small graph.

use serde::{Deserialize, Serialize};

use super::expectation::Coins;
use super::parameters::{COST_RATIO, Parameters, REV_RATIO};
use crate::methods::schedule::schedule;
use crate::methods::{Method, Settings, cluster, peel_outcome, peel_profile};
use crate::model::{Error, Graph, Objective};

/// The ratio that the schedule's rows are computed for. At 0.71605 they stall.
const SCHEDULE_RATIO: f64 = 0.71604;
/// Ratios closer than this differ only by rounding.
const ROUNDING: f64 = 1e-12;

/// What counts as a method's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Scoring {
    /// The score of its run with the seed.
    Run,
    /// Its exact mean over the coins of its random splits. A cut before them is the seed's.
    Expectation,
    /// The best of those means, over random splitting and each of Algorithm 1's parameter rows.
    BestExpectation,
}

impl Scoring {
    /// How a method is scored.
    pub fn of(method: Method) -> Self {
        match method {
            Method::Random | Method::PeelStatic => Self::Expectation,
            Method::Peel | Method::PeelSchedule => Self::BestExpectation,
            _ => Self::Run,
        }
    }
}

/// The ratio that no graph of up to 18 vertices can push a method past, where one is proven for it
/// as it is scored.
pub fn proven_ratio(method: Method, objective: Objective) -> Option<f64> {
    match (method, objective) {
        (Method::Exact | Method::Best, _) => Some(1.0),
        (Method::Random | Method::Average, Objective::Rev) => Some(2.0 / 3.0),
        (Method::Peel, Objective::Rev) => Some(REV_RATIO),
        (Method::PeelSchedule, Objective::Rev) => Some(SCHEDULE_RATIO),
        (Method::Max2Sat, Objective::Rev) => Some(16.0 / 21.0),
        (Method::LocalSearch, Objective::Rev) => Some(2.0 / 3.1),
        (Method::MaxCut, Objective::CostH) => Some(COST_RATIO),
        _ => None,
    }
}

/// A method's value beside the optimum.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// The method's value, by its [`Scoring`].
    pub value: f64,
    /// The exact optimum.
    pub optimum: f64,
    /// The value over the optimum, or 1 if there is no weight.
    pub ratio: f64,
}

impl Standing {
    /// Whether the method does worse here than in `other`, by more than rounding.
    pub fn is_worse_than(self, other: Self, objective: Objective) -> bool {
        objective.prefers(other.ratio, self.ratio) && (self.ratio - other.ratio).abs() > ROUNDING
    }
}

/// Scores one method, with its default parameters, for one objective and seed.
pub struct Judge {
    pub(super) settings: Settings,
    /// The runs of Algorithm 1 that compete with random splitting.
    pub(super) rows: Vec<Parameters>,
    pub(super) coins: Coins,
}

impl Judge {
    /// A judge of graphs of up to 21 vertices.
    pub fn new(method: Method, objective: Objective, seed: u64) -> Self {
        let settings = Settings { objective, seed, ..Settings::new(method) };
        let rows = match method {
            Method::Peel => vec![(settings.gamma_or_default(), settings.r_star_or_default())],
            Method::PeelSchedule => schedule(SCHEDULE_RATIO)
                .iter()
                .flatten()
                .map(|row| (row.gamma, row.r_star))
                .collect(),
            _ => Vec::new(),
        };
        let rows = rows.into_iter().map(|(gamma, r_star)| Parameters { gamma, r_star }).collect();
        Self { settings, rows, coins: Coins::new(objective, Method::Exact.max_vertices()) }
    }

    /// The method beside the optimum.
    ///
    /// # Errors
    /// The graph is too large for `exact`, or the method refuses it.
    pub fn standing(&self, graph: &Graph) -> Result<Standing, Error> {
        let best = cluster(graph, &Settings { method: Method::Exact, ..self.settings })?;
        let value = self.value(graph)?;
        let optimum = self.settings.objective.of(best.score());
        Ok(Standing { value, optimum, ratio: if optimum > 0.0 { value / optimum } else { 1.0 } })
    }

    pub(super) fn value(&self, graph: &Graph) -> Result<f64, Error> {
        let Settings { method, objective, .. } = self.settings;
        match Scoring::of(method) {
            Scoring::Run => Ok(objective.of(cluster(graph, &self.settings)?.score())),
            Scoring::Expectation => Ok(self.coins.expected(&cluster(graph, &self.settings)?)),
            Scoring::BestExpectation => self.best_expectation(graph),
        }
    }

    fn best_expectation(&self, graph: &Graph) -> Result<f64, Error> {
        let mut best = self.coins.finish(graph.total_weight(), graph.n() as u32, 0);
        let profile = peel_profile(graph);

        // Many rows peel the same vertices and take the same branch, and one run serves them all.
        let mut seen = Vec::new();
        for &Parameters { gamma, r_star } in &self.rows {
            let outcome = peel_outcome(graph, &profile, gamma, r_star);
            if !seen.contains(&outcome) {
                seen.push(outcome);
                let method = Method::Peel;
                let gamma = Some(gamma);
                let r_star = Some(r_star);
                let run = cluster(graph, &Settings { method, gamma, r_star, ..self.settings })?;
                let mean = self.coins.expected(&run);
                best = if self.settings.objective.prefers(mean, best) { mean } else { best };
            }
        }
        Ok(best)
    }
}
