//! Annealing over weights, against a rival tree that stands in for the optimum.
//!
//! Any tree bounds the optimum, and its score is linear in the weights. So a step needs no exact
//! solution, and the rival is brought up to date only now and then.

use rand::RngExt;

use super::estimate::Estimator;
use super::weights::{MAX_SEARCHED, Weights};
use crate::methods::{Method, Settings, cluster};
use crate::model::seeded::Generator;
use crate::model::{Error, Objective};

/// The steps get this many times the work of keeping the rival optimal.
const STEPS_PER_SOLUTION: u64 = 6;
/// The work of scoring the rival on one graph.
const RIVAL_WORK: usize = 80;
/// The work of a change that changed nothing. Without a charge, a cooling might never end.
const IDLE_WORK: usize = 40;

/// One cooling.
#[derive(Clone, Copy)]
pub(super) struct Cooling {
    /// The largest weight allowed.
    pub(super) cap: u8,
    /// The first and the last temperature, in units of the ratio.
    pub(super) heat: [f64; 2],
    pub(super) work: u64,
}

/// What a tree multiplies each pair's weight by.
struct Rival([[u8; MAX_SEARCHED]; MAX_SEARCHED]);

impl Rival {
    fn optimal_for(weights: &Weights, objective: Objective) -> Result<Self, Error> {
        let best =
            cluster(&weights.graph()?, &Settings { objective, ..Settings::new(Method::Exact) })?;
        let mut rival = Self([[0; MAX_SEARCHED]; MAX_SEARCHED]);
        for split in best.steps().iter().filter_map(|step| step.split) {
            let times = match objective {
                Objective::Rev => split.whole.span.size(),
                Objective::CostH => split.whole.depth + 1,
            };
            let [first, second] = split.sides.map(|side| best.members(side.span));
            for &i in first {
                for &j in second {
                    rival.0[i as usize][j as usize] = times as u8;
                }
            }
        }
        Ok(rival)
    }

    fn score(&self, weights: &Weights) -> f64 {
        let terms = self.0.as_flattened().iter().zip(weights.rows.as_flattened());
        terms
            .map(|(&times, &weight)| u32::from(u16::from(times) * u16::from(weight)))
            .sum::<u32>()
            .into()
    }
}

/// The method's merit beside the rival's, which the search lowers. It is 1 where they tie.
fn merit(estimator: &mut Estimator, rival: &Rival, weights: &Weights) -> f64 {
    estimator.charge(RIVAL_WORK);
    let theirs = rival.score(weights);
    match estimator.value(weights).filter(|_| theirs > 0.0) {
        None => f64::INFINITY,
        Some(ours) if estimator.judge.settings.objective == Objective::Rev => ours / theirs,
        Some(ours) => theirs / ours,
    }
}

/// The work of one exact solution: setting it up, trying each split, and filling each subset.
fn solving(n: usize) -> u64 {
    8_000 + 3_u64.pow(n as u32) / 3 + (40 << n)
}

/// The graph of least merit that one cooling meets, and that merit.
pub(super) fn anneal(
    estimator: &mut Estimator,
    mut current: Weights,
    Cooling { cap, heat: [hot, cold], work }: Cooling,
    random: &mut Generator,
) -> Result<(f64, Weights), Error> {
    let objective = estimator.judge.settings.objective;
    let solving = solving(current.n);
    let start = estimator.work();
    let mut best = (f64::INFINITY, current);

    while estimator.work() - start < work {
        // A new rival changes the current graph's merit too.
        let rival = Rival::optimal_for(&current, objective)?;
        estimator.charge(solving as usize);
        let mut now = merit(estimator, &rival, &current);
        best = if now < best.0 { (now, current) } else { best };

        // The heat falls geometrically with the work done, and holds for one rival's steps.
        let heat = hot * libm::pow(cold / hot, (estimator.work() - start) as f64 / work as f64);
        let until = estimator.work() + (STEPS_PER_SOLUTION * solving).min(work / 4);
        while estimator.work() < until {
            let mut next = current;
            next.change(cap, random);
            if next.rows == current.rows {
                estimator.charge(IDLE_WORK);
                continue;
            }

            // Metropolis's rule: a loss of d is taken with probability exp(-d / heat).
            let then = merit(estimator, &rival, &next);
            if then <= now || then - now < -heat * f64::from(libm::logf(random.random())) {
                now = then;
                current = next;
                best = if now < best.0 { (now, current) } else { best };
            }
        }
    }
    Ok(best)
}
