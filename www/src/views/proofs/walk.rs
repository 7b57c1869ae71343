//! One claim at a time, and the way to the next.

use peelcut::{Method, Objective, Settings};
use peelcut_engine::views::proofs::jobs::{FindReference, Prove, WorkedProof};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::route::{CLAIMS, ProofsRoute, claims_of, objective_of};
use super::slide::Claim;
use crate::browser::target_within;
use crate::components::{Icon, icon_button, peeling_parameters, slot};
use crate::hooks::{PAGE_KEYS, Status, use_clicker, use_keys, use_view_job};
use crate::state::{Action, Store, ViewProps};
use crate::views::ScheduleRoute;

#[component]
pub fn Walk(ViewProps { store }: &ViewProps) -> Html {
    let ProofsRoute { claim } = store.route();
    let objective = objective_of(claim);
    let first = claims_of(objective).start;
    let on_turn = use_turns(store);
    let (shown, search) = use_proof(store, objective);
    let is_editing = use_state_eq(|| false);

    let body = match shown.clone() {
        Some((work, proof)) => {
            html!(<Claim {store} {work} {proof} index={claim - first} {is_editing} />)
        }
        None => html!(<p class="hint awaited">{ "Finding the best tree…" }</p>),
    };
    let stop = |stop: usize| {
        let slide = shown.as_ref().map(|(_, proof)| &proof.slides[stop - first]);
        html! {
            <button
                type="button"
                class={slide.is_some_and(|slide| slide.sides.is_err()).then_some("unclaimed")}
                title={slide.map(|slide| slide.title.clone())}
                aria-pressed={(stop == claim).to_string()}
                onclick={store.go(move |route: &mut ProofsRoute, _| route.claim = stop)}
            >
                { stop - first + 1 }
            </button>
        }
    };
    let on_back = on_turn.reform(|()| false);
    let parameters = (objective == Objective::Rev).then(|| peeling_parameters(store, Method::Peel));
    html! {
        <div class={classes!("walk", objective.name())}>
            { body }
            <div class="fields turns" onfocusout={store.with(|_, _| Action::Settle)}>
                <div class="bar">
                    { icon_button(Icon::Previous, "Previous claim", claim > 0, &on_back) }
                    <div class="switch" role="group" aria-label="Claims">
                        { for claims_of(objective).map(stop) }
                    </div>
                    { icon_button(Icon::Next, "Next claim", true, &on_turn.reform(|()| true)) }
                </div>
                <span class="gap">
                    if search.is_running {
                        <progress
                            aria-label="Finding the best tree"
                            value={search.fraction.to_string()}
                        />
                    }
                </span>
                { slot(parameters) }
            </div>
        </div>
    }
}

/// Turns by clicker or arrow key. After the last claim comes the schedule.
#[hook]
fn use_turns(store: &Store) -> Callback<bool> {
    let on_turn = store.with(|state, is_forward| {
        let ProofsRoute { claim } = state.navigation.of();
        let claim = if is_forward { claim + 1 } else { claim.saturating_sub(1) };
        let is_past_the_end = claim == CLAIMS.len();
        Action::Go(if is_past_the_end {
            ScheduleRoute::AFTER_THE_PROOFS.into()
        } else {
            ProofsRoute { claim }.into()
        })
    });
    use_clicker(PAGE_KEYS, on_turn.clone());

    // A slider keeps the arrow keys for itself.
    let turn = on_turn.clone();
    use_keys(Callback::from(move |event: KeyboardEvent| {
        let is_plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
        let is_free = is_plain && target_within(&event, "input, .menu[data-open]").is_none();
        let way = ["ArrowLeft", "ArrowRight"].iter().position(|key| is_free && *key == event.key());
        way.map(|way| turn.emit(way == 1)).is_some()
    }));
    on_turn
}

/// The latest proof with the work that it is about, which stays on show while the next is made,
/// and the search for the best tree. That tree does not depend on γ or R*.
#[hook]
fn use_proof(store: &Store, objective: Objective) -> (Option<(Work, Shared<WorkedProof>)>, Status) {
    let work = &store.work;
    let mut settings = Settings::new(Method::Peel);
    settings.objective = objective;
    settings.seed = work.settings.seed;
    if objective == Objective::Rev {
        // The static method means something else by γ.
        settings.gamma = work.settings.gamma.filter(|_| work.settings.method != Method::PeelStatic);
        settings.r_star = work.settings.r_star;
    }

    let known = store.optimum(objective);
    let job = known.is_none().then_some(FindReference { objective, seed: settings.seed });
    let search = use_view_job(store, job.map(|job| store.order(job)));
    let job =
        known.or(search.output).map(|tree| Prove { reference: tree.plan().clone(), settings });
    let proving = use_view_job(store, job.map(|job| store.order(job)));

    let topic = (objective, store.origin.opening);
    let latest = use_mut_ref(|| None);
    if let Some(proof) = proving.output {
        latest.replace(Some((topic, (work.clone(), proof))));
    }
    let shown = latest.borrow().clone().filter(|(known, _)| *known == topic);
    (shown.map(|(_, shown)| shown), search.status)
}
