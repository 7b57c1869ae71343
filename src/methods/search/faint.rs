//! A last look at similarities that are too faint to show in the weights max s - s.

use super::sparse;
use crate::methods::Settings;
use crate::methods::shared::linkage;
use crate::model::progress::Silent;
use crate::model::seeded::generator;
use crate::model::trace::Plan;
use crate::model::{Error, Graph, Objective, Trace};

/// A tree that costs no more than `found`, in which the faint similarities have had their say.
///
/// They may not show in the total either, so a tie goes to average linkage, which does see them.
pub(crate) fn mended(graph: &Graph, settings: &Settings, found: Plan) -> Result<Plan, Error> {
    let is_wanted = settings.objective == Objective::Rev && graph.n() < sparse::FEWEST_VERTICES;
    let Some(first) = found.decisions.first().filter(|_| is_wanted && graph.has_faint_edges())
    else {
        return Ok(found);
    };
    let reason = first.reason;
    let origin = found.origin;

    // On the network itself, nothing is subtracted and so nothing is lost.
    let linked = linkage::plan(graph, kodama::Method::Average, &mut Silent)?;
    let network = graph.network();
    let start = sparse::cheaper(network, Trace::new(network, linked)?, found)?;
    let mut plan = sparse::polished(network, start, &mut generator(settings.seed))?;

    // The tree is still that of the method that was asked for.
    plan.decisions.iter_mut().for_each(|decision| decision.reason = reason);
    Ok(Plan { origin, ..plan })
}
