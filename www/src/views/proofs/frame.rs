//! The bar that the two proofs share with the schedule and the four-point bound.

use peelcut::Objective;
use peelcut_engine::examples::PROOF_EXAMPLES;
use yew::prelude::*;

use super::route::{ProofsRoute, claims_of};
use crate::components::{Menu, example_item, switch};
use crate::state::{Action, Store};
use crate::views::{FourPointRoute, ScheduleRoute};

/// A part of Why it works.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Proof(Objective),
    Schedule,
    FourPoint,
}

const PARTS: [(Part, &str); 4] = [
    (Part::Proof(Objective::Rev), "Rev 0.6929"),
    (Part::Proof(Objective::CostH), "Cost_H 1.3977"),
    (Part::Schedule, "Why 0.71604"),
    (Part::FourPoint, "Optimality"),
];

pub fn frame(store: &Store, part: Part, body: Html) -> Html {
    let on_part = store.with(|state, part: Part| {
        Action::Go(match part {
            Part::Proof(objective) => ProofsRoute { claim: claims_of(objective).start }.into(),
            Part::Schedule => state.navigation.of::<ScheduleRoute>().into(),
            Part::FourPoint => state.navigation.of::<FourPointRoute>().into(),
        })
    });
    let title = match part {
        Part::Schedule => html!(<span class="gap" />),
        _ => html!(<h2>{ &store.work.about.title }</h2>),
    };
    let folded = store.clone();
    let objective = if let Part::Proof(objective) = part { objective } else { Objective::Rev };
    let cases = move |()| cases(&folded, objective);
    html! {
        <div class="why">
            <div class="bar">
                { switch("Part", &PARTS, part, &on_part) }
                { title }
                <Menu label="Try a case" contents={cases} />
            </div>
            { body }
        </div>
    }
}

fn cases(store: &Store, objective: Objective) -> Html {
    let cases = PROOF_EXAMPLES.iter().filter(|example| example.settings().objective == objective);
    cases.map(|example| example_item(store, example)).collect()
}
