//! Every method on one graph.

use peelcut::{Error, Graph, Method, Score, Settings, cluster, cluster_with};

use super::{Outbox, ProgressOnly};
use crate::Shared;
use crate::protocol::{Answer, Spread};

/// Answers as each method ends, with the slowest last.
pub(super) fn run(graph: &Graph, settings: Settings, outbox: &mut Outbox) -> Result<(), Error> {
    outbox.answer(Answer::Spread(spread(graph, settings.seed)?));
    let mut methods = Method::ALL.to_vec();
    methods.sort_by_key(|&method| (method == Method::Exact, method == Method::Best));
    for method in methods {
        // Each method keeps its own gamma and R*, which its guarantee depends on.
        let mut own = Settings::new(method);
        own.objective = settings.objective;
        own.seed = settings.seed;
        let run = cluster_with(graph, &own, &mut ProgressOnly(outbox))
            .and_then(|trace| trace.with_alike_neighbours(graph));

        outbox
            .answer(Answer::Entry(method, run.map(Shared::new).map_err(|error| error.to_string())));
    }
    Ok(())
}

fn spread(graph: &Graph, first_seed: u64) -> Result<Spread, Error> {
    let seeds =
        (20_000_000 / (graph.network().edges().len() + 50 * graph.n() + 1)).clamp(10, 200) as u32;
    let mut settings = Settings::new(Method::Random);
    let mut lowest = Score { rev: f64::MAX, cost_h: f64::MAX };
    let mut highest = Score::default();
    for offset in 0..seeds {
        settings.seed = first_seed.wrapping_add(offset.into());
        let Score { rev, cost_h } = cluster(graph, &settings)?.score();
        lowest = Score { rev: lowest.rev.min(rev), cost_h: lowest.cost_h.min(cost_h) };
        highest = Score { rev: highest.rev.max(rev), cost_h: highest.cost_h.max(cost_h) };
    }
    Ok(Spread { seeds, lowest, highest })
}
