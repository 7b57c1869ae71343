//! A split that the user puts together by picking vertices.

use peelcut::steps::Reason;
use peelcut::unstable::picture::Moment;
use peelcut::unstable::plan::Plan;
use peelcut::{Objective, Trace};
use peelcut_engine::{END, Work};
use yew::prelude::*;

use crate::components::Intent;
use crate::hooks::Viewing;
use crate::words::{group, number, objective_name};

pub struct Picks {
    /// The run with the split made, if the picks make one.
    pub outcome: Option<Trace>,
    /// The picture with the picks marked.
    pub viewing: Viewing,
    /// What the split would do, once something is picked.
    pub advice: Option<String>,
    /// The words on the button that makes it.
    pub verb: &'static str,
    pub on_intent: Callback<Intent>,
}

#[hook]
pub fn use_picks(work: &Work, actual: &Viewing, objective: Objective) -> Picks {
    // Picks belong to the run in which they were made.
    let picks = use_state(|| (work.trace.clone(), Vec::new()));
    let picked = if picks.0 == work.trace { picks.1.clone() } else { Vec::new() };
    let trace = work.trace.clone();
    let moment = actual.moment.clone();
    let outcome = split(work, &moment, &picked);
    let members = picked.first().map(|&first| moment.members(moment.open_cluster(first).span));
    let viewing = members.map_or_else(
        || actual.clone(),
        |members| actual.picking(members, &|_, vertex| picked.contains(&vertex)),
    );
    let whole = "That is the whole cluster. Leave at least one vertex for the other side.";
    let advice = outcome.as_ref().map(|outcome| effect(work, outcome, &picked, objective));
    let advice = advice.or_else(|| members.map(|_| whole.into()));
    let verb = if picked.len() == 1 { "Peel it off" } else { "Make this split" };
    let on_intent = move |intent| picks.set((trace.clone(), pick(&moment, &picked, intent)));
    Picks { outcome, viewing, advice, verb, on_intent: on_intent.into() }
}

/// A button that is marked as disabled, but keeps the focus, while there is nothing for it to do.
pub fn offer(class: &'static str, label: &'static str, on_press: Option<Callback<()>>) -> Html {
    let onclick = on_press.map(|on_press| on_press.reform(drop));
    html! {
        <button
            type="button"
            {class}
            aria-disabled={onclick.is_none().then_some("true")}
            {onclick}
        >
            { label }
        </button>
    }
}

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
fn split(work: &Work, moment: &Moment, picked: &[u32]) -> Option<Trace> {
    let span = moment.open_cluster(*picked.first()?).span;
    let mut plan = Plan::clone(work.trace.plan());
    let members = work.trace.members(span);
    plan.split(span, |index| picked.contains(&members[index]), Reason::Manual)?;
    Trace::new(&work.graph, plan).ok()
}

fn effect(work: &Work, outcome: &Trace, picked: &[u32], objective: Objective) -> String {
    let now = work.trace.tally(END);
    let then = outcome.tally(END);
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
