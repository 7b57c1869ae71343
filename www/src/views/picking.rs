//! A split that the user puts together by picking vertices.

use peelcut::steps::Reason;
use peelcut::unstable::picture::Moment;
use peelcut::unstable::plan::Plan;
use peelcut::{Objective, Trace};
use peelcut_engine::{END, Work};

use crate::components::Intent;
use crate::words::{group, number, objective_name};

/// The picks after a click or a lasso. They always lie in one open cluster.
pub fn pick(moment: &Moment, picked: &[u32], intent: Intent) -> Vec<u32> {
    let can_part = |vertex: &u32| moment.open_cluster(*vertex).span.size() > 1;
    let beside = |vertices: &[u32], one: u32| -> Vec<u32> {
        vertices.iter().copied().filter(|&other| moment.together(one, other)).collect()
    };
    match intent {
        Intent::Toggle(vertex) if can_part(&vertex) => {
            let mut picked = beside(picked, vertex);
            if picked.extract_if(.., |other| *other == vertex).count() == 0 {
                picked.push(vertex);
            }
            picked
        }
        Intent::Lasso(inside) => {
            let groups = inside.iter().copied().filter(can_part).map(|one| beside(&inside, one));
            groups.max_by_key(Vec::len).unwrap_or_default()
        }
        _ => picked.to_vec(),
    }
}

/// The run with the picked vertices parted from the rest of their cluster.
pub fn split(work: &Work, moment: &Moment, picked: &[u32]) -> Option<Trace> {
    let span = moment.open_cluster(*picked.first()?).span;
    let (mut plan, members) = (Plan::clone(work.trace.plan()), work.trace.members(span));
    plan.split(span, |index| picked.contains(&members[index]), Reason::Manual)?;
    Trace::new(&work.graph, plan).ok()
}

pub fn effect(work: &Work, outcome: &Trace, picked: &[u32], objective: Objective) -> String {
    let (now, then) = (work.trace.tally(END), outcome.tally(END));
    let cut = outcome.splits().last().map_or(0.0, |split| split.cut);
    format!(
        "Parting {} would cut weight {} and add {} to {}, which {} {}.",
        group(&work.graph, picked),
        number(cut),
        number(objective.of(then.banked) - objective.of(now.banked)),
        objective_name(objective),
        if objective == Objective::Rev { "could still reach" } else { "would end at no less than" },
        number(objective.of(then.limit)),
    )
}
