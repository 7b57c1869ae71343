//! Every method on one graph.

use peelcut::flat::{Contingency, CutBy, FlatCut, cut};
use peelcut::{Error, Graph, Method, Score, Settings, Trace, cluster, cluster_with};
use peelcut_engine::Shared;
use peelcut_engine::job::{Input, Job, Needs, Outbox, Refusal};
use serde::{Deserialize, Serialize};

peelcut_engine::jobs![RunAll];

/// About how many edges the random runs may score between them, which takes a moment.
const SPREAD_WORK: usize = 20_000_000;
/// What a vertex costs a random run, in edges.
const WORK_A_VERTEX: usize = 50;

/// Runs every method for the settings' objective and seed, with the slowest last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RunAll(pub Settings);

/// One part of the comparison.
#[derive(Debug, Serialize, Deserialize)]
pub enum Entry {
    /// Random splitting over many seeds.
    Spread(Spread),
    /// One method's run, or why it has none.
    Run(Method, Result<Shared<Trace>, String>),
    /// The adjusted Rand index of that run's [cut for the classes](cut_for_classes).
    Agreement(Method, f64),
}

/// The scores of random splitting over many seeds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    /// How many seeds were tried.
    pub seeds: u32,
    /// The lowest value of each objective.
    pub lowest: Score,
    /// The highest value of each objective.
    pub highest: Score,
}

impl Job for RunAll {
    type Output = ();
    type Update = Entry;
    const NEEDS: Needs = Needs::Graph;
    const KEEPS_UPDATES: bool = true;

    fn run(self, Input { graph, .. }: Input, outbox: &mut Outbox<Entry>) -> Result<(), Refusal> {
        let Settings { objective, seed, .. } = self.0;
        outbox.send(&Entry::Spread(spread(graph, seed)?));

        let mut methods = Method::ALL.to_vec();
        methods.sort_by_key(|&method| (method == Method::Exact, method == Method::Best));
        for method in methods {
            // Each method keeps its own gamma and R*, which its guarantee depends on.
            let mut settings = Settings::new(method);
            settings.objective = objective;
            settings.seed = seed;
            let run = cluster_with(graph, &settings, outbox)
                .and_then(|trace| trace.with_alike_neighbours(graph))
                .map_err(|error| error.to_string());
            let agreement = run.as_ref().ok().and_then(|trace| agreement(graph, trace));
            outbox.send(&Entry::Run(method, run.map(Shared::new)));
            if let Some(agreement) = agreement {
                outbox.send(&Entry::Agreement(method, agreement));
            }
        }
        Ok(())
    }
}

/// The cut that is held against a table's known classes, if it has several.
pub fn cut_for_classes(graph: &Graph) -> Option<FlatCut> {
    let count = graph.classes()?.names.len();
    (count > 1).then(|| FlatCut::new(count as u32, CutBy::Auto))
}

fn agreement(graph: &Graph, trace: &Trace) -> Option<f64> {
    let clusters = cut(graph, trace, cut_for_classes(graph)?).ok()?;
    Some(Contingency::new(graph, &clusters)?.agreement)
}

fn spread(graph: &Graph, first_seed: u64) -> Result<Spread, Error> {
    let work_a_run = graph.given_edges() + WORK_A_VERTEX * graph.n() + 1;
    let seeds = (SPREAD_WORK / work_a_run).clamp(10, 200) as u32;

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
