//! The clique example at ever larger sizes.

use peelcut::unstable::methods::{expected_random_rev, quick_bound};
use peelcut::{Error, Method, Objective, Score, Settings, cluster};

use super::Outbox;
use crate::examples::{clique, clique_optimum};
use crate::protocol::{Answer, Growth};

const SIZES: [u32; 15] = [8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024];

/// Answers for each size in turn.
pub(super) fn run(share: f64, seed: u64, outbox: &mut Outbox) -> Result<(), Error> {
    for n in SIZES {
        let k = ((share * f64::from(n)).round() as u32).clamp(2, n);
        let graph = clique(n, k, 0.0)?;
        let weight = graph.total_weight();
        let scaled = |Score { rev, cost_h }| Score {
            rev: rev / (f64::from(n) * weight),
            cost_h: cost_h / weight,
        };
        let score = |method| {
            let mut settings = Settings::new(method);
            settings.seed = seed;
            cluster(&graph, &settings).map(|trace| trace.score())
        };
        outbox.answer(Answer::Growth(Growth {
            n,
            max_cut: scaled(score(Method::MaxCut)?),
            peel: scaled(score(Method::Peel)?),
            random: scaled(Score { rev: expected_random_rev(&graph), ..score(Method::Random)? }),
            limit: scaled(Score {
                rev: clique_optimum(n, k),
                cost_h: quick_bound(&graph, Objective::CostH),
            }),
        }));
    }
    Ok(())
}
