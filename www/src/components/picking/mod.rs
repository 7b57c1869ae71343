//! The one way to pick vertices: for a split of the user's own, or for a prediction.

mod rules;

use peelcut::steps::Reason;
use peelcut::{Objective, Trace};
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

pub use self::rules::{Picks, Target};
use super::Intent;
use crate::hooks::{Viewing, use_keyed_state};
use crate::words::{group, number, objective_name};

/// The picks so far, what they would do, and the callbacks that change them.
#[derive(Clone, PartialEq)]
pub struct Picker {
    pub picks: Picks,
    /// The run on show with the split made, if the picks make one.
    pub outcome: Option<Shared<Trace>>,
    /// For the pictures' clicks and lassos.
    pub on_intent: Callback<Intent>,
    pub on_picks: Callback<Picks>,
    target: Target,
    actual: Viewing,
}

/// Picks in the run and at the step on show. With another run or step they are `initial` again.
#[hook]
pub fn use_picker(actual: &Viewing, target: Target, initial: &[u32]) -> Picker {
    let work = &actual.work;
    let place = (work.trace.clone(), work.cursor());
    let (picks, on_picks) = use_keyed_state((place.clone(), initial.to_vec()), || Picks {
        cluster: target.cluster(),
        vertices: initial.to_vec(),
    });
    let outcome = use_memo((place, picks.clone()), |(_, picks)| split(work, picks));

    let on_intent = {
        let picks = picks.clone();
        let moment = actual.moment.clone();
        let on_picks = on_picks.clone();
        Callback::from(move |intent| {
            if let Some(picks) = target.apply(&picks, &moment, intent) {
                on_picks.emit(picks);
            }
        })
    };
    let outcome = (*outcome).clone();
    Picker { picks, outcome, on_intent, on_picks, target, actual: actual.clone() }
}

impl Picker {
    pub const WHOLE_CLUSTER: &str =
        "That is the whole cluster. Leave at least one vertex for the other side.";

    /// Whether the picks are all that was asked for.
    pub fn is_complete(&self) -> bool {
        self.target.is_met_by(&self.picks, &self.actual.moment)
    }

    /// The pictures with the picks marked.
    pub fn viewing(&self) -> Viewing {
        let Picks { cluster, vertices } = &self.picks;
        if vertices.is_empty() {
            return self.actual.clone();
        }
        let members = cluster.map_or(&vertices[..], |span| self.actual.moment.members(span));
        self.actual.picking(members, &|_, vertex| vertices.contains(&vertex))
    }

    /// The words on the button that makes the split.
    pub fn verb(&self) -> &'static str {
        if self.picks.vertices.len() == 1 { "Peel it off" } else { "Make this split" }
    }

    /// What the split would do, once something is picked.
    pub fn advice(&self, objective: Objective) -> Option<String> {
        let Some(outcome) = &self.outcome else {
            return (!self.picks.vertices.is_empty()).then(|| Self::WHOLE_CLUSTER.into());
        };
        let work = &self.actual.work;
        let now = work.trace.tally(work.cursor());
        let then = outcome.tally(END);
        let prospect = match objective {
            Objective::Rev => "could reach at most",
            Objective::CostH => "would end at no less than",
        };
        Some(format!(
            "Parting {} would cut weight {} and add {} to {}, which {prospect} {}.",
            group(&work.graph, &self.picks.vertices),
            number(outcome.splits().last()?.cut),
            number(objective.of(then.banked) - objective.of(now.banked)),
            objective_name(objective),
            number(objective.of(then.limit)),
        ))
    }

    /// Drops the picks, if there are any.
    pub fn on_cancel(&self) -> Option<Callback<()>> {
        let none = Picks { cluster: self.target.cluster(), vertices: Vec::new() };
        (!self.picks.vertices.is_empty()).then(|| self.on_picks.reform(move |()| none.clone()))
    }
}

/// The run with the picked vertices parted from the rest of their cluster.
fn split(work: &Work, picks: &Picks) -> Option<Shared<Trace>> {
    let span = picks.cluster?;
    let mut plan = work.plan_so_far();
    let members = work.trace.members(span);
    plan.split(span, |index| picks.vertices.contains(&members[index]), Reason::Manual)?;
    Trace::new(&work.graph, plan).ok().map(Shared::new)
}

/// A button that is marked as disabled, but keeps the focus, while there is nothing for it to do.
pub fn offer(class: &'static str, label: &'static str, on_press: Option<Callback<()>>) -> Html {
    let onclick = on_press.map(|on_press| on_press.reform(drop));
    let is_disabled = onclick.is_none().then_some("true");
    html!(<button type="button" {class} aria-disabled={is_disabled} {onclick}>{ label }</button>)
}
