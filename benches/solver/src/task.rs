//! The tasks, by name.

use peelcut::progress::Silent;
use peelcut::unstable::certificates::{Rigour, certify};
use peelcut::unstable::maxcut::relaxation_value;
use peelcut::{
    Error, Graph, Objective, Settings, Trace, bound, cluster, max_cut, max_cut_upper_bound,
    similarity,
};

use crate::Outcome;

pub(crate) fn run(graph: &Graph, task: &str, seed: u32) -> Result<Outcome, Error> {
    let (name, objective) = task.split_once(':').unwrap_or((task, "rev"));
    let objective = objective.parse()?;
    let bare = |value| Outcome { value, digest: 0 };
    Ok(match name {
        "relaxation" => bare(relaxation_value(graph, seed)),
        "cut-bound" => bare(max_cut_upper_bound(graph)),
        "bound" => bare(bound(graph, objective)),
        // All that `cluster --bounds` does on a network, and how far the cost is above its floor.
        "bounds" => {
            let tree = cluster(graph, &Settings::default())?;
            let found = certify(graph, &tree, Rigour::Moderate, &mut Silent)?;
            let cost_h = bound(graph, Objective::CostH);
            let cost = similarity::Scores::of(graph.network(), &tree)?.dasgupta;
            let value = cost / found.cost.map_or(cost, |floor| floor.value);
            Outcome { value, digest: cost_h.to_bits() as u32 }
        }
        "cut" => {
            let cut = max_cut(graph, seed.into());
            Outcome { value: cut.weight, digest: digest(cut.side.into_iter().map(u32::from)) }
        }
        method => {
            let mut settings = Settings::new(method.parse()?);
            settings.objective = objective;
            settings.seed = seed.into();
            let trace = cluster(graph, &settings)?;
            let digest = digest(trace.tree()?.merges().iter().flat_map(|m| [m.left, m.right]));
            let value = match graph.similarities() {
                Some(network) => similarity::Scores::of(network, &trace)?.dasgupta,
                None => objective.of(trace.score()),
            };
            Outcome { value, digest }
        }
    })
}

/// The bound that `--certify` reaches. It is negated unless it proves the tree optimal.
pub(crate) fn certified(graph: &Graph, tree: &Trace) -> Result<Outcome, Error> {
    let found = certify(graph, tree, Rigour::Full, &mut Silent)?;
    let bound = found.cost.unwrap_or(found.rev).value;
    Ok(Outcome { value: if found.is_optimal { bound } else { -bound }, digest: 0 })
}

/// FNV-1a, a word at a time.
fn digest(words: impl Iterator<Item = u32>) -> u32 {
    words.fold(0x811c_9dc5, |hash, word| (hash ^ word).wrapping_mul(0x0100_0193))
}
