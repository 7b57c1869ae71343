//! The bar that the two proofs share with the schedule.

use peelcut::Objective;
use peelcut_engine::examples::PROOF_EXAMPLES;
use yew::prelude::*;

use super::route::{ProofsRoute, claims_of};
use crate::components::{Menu, example_item, switch};
use crate::state::{Action, Store};
use crate::views::ScheduleRoute;

const PARTS: [(Option<Objective>, &str); 3] = [
    (Some(Objective::Rev), "Rev 0.6929"),
    (Some(Objective::CostH), "Cost_H 1.3977"),
    (None, "Why 0.71604"),
];

/// `part` is the objective of the proof on show, or none for the schedule.
pub fn frame(store: &Store, part: Option<Objective>, body: Html) -> Html {
    let on_part = store.with(|state, part: Option<Objective>| {
        Action::Go(match part {
            Some(objective) => ProofsRoute { claim: claims_of(objective).start }.into(),
            None => state.navigation.of::<ScheduleRoute>().into(),
        })
    });
    let title = match part {
        Some(_) => html!(<h2>{ &store.work.about.title }</h2>),
        None => html!(<span class="gap" />),
    };
    let folded = store.clone();
    let cases = move |()| cases(&folded, part.unwrap_or_default());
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
