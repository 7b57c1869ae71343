//! One claim at a time: its pictures, its statement, and the way to the next.

use peelcut::unstable::picture::MAX_DRAWN_EDGES;
use peelcut::{Method, Objective, Settings};
use peelcut_engine::examples::Example;
use peelcut_engine::protocol::{Answer, Job};
use peelcut_engine::theory::Proof;
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::pictures::{ClaimPictures, Picture, case_in_words};
use super::statement::statement;
use super::{CLAIMS, claims_of, objective_of, open};
use crate::browser::target_within;
use crate::components::{Figure, Icon, icon_button, slot, styled_button, toggle};
use crate::hooks::{Outcome, use_keys, use_view_job};
use crate::state::{Action, Place, Store, View, ViewProps};
use crate::views::clicker::{PAGE_KEYS, use_clicker};
use crate::views::editor::Editor;
use crate::views::explore::peeling_parameters;

#[component]
pub fn Walk(ViewProps { store }: &ViewProps) -> Html {
    let claim = store.place.claim;
    let objective = objective_of(store.place.claim);
    let on_turn = use_turns(store);
    let (shown, searching) = use_proof(store, objective);
    let pointed = use_state_eq(|| (claim, String::new()));
    let is_editing = use_state_eq(|| false);
    let lit = if pointed.0 == claim { pointed.1.clone() } else { String::new() };
    let editing = is_editing.clone();
    let edit = toggle("Edit", *is_editing, &Callback::from(move |()| editing.set(!*editing)));
    let index = claim - claims_of(objective).start;

    let body = shown.as_ref().map(|(work, proof)| {
        let slide = &proof.slides[index];
        let figure = |class, label: &str, picture: Picture| {
            let work = work.clone();
            let proof = proof.clone();
            let lit = lit.clone();
            let draw = move |size| ClaimPictures { work: &work, proof: &proof, slide: &proof.slides[index], lit: &lit }.scene(picture, size);
            html!(<Figure {class} label={label.to_owned()} {draw} />)
        };
        let subject = ClaimPictures { work, proof, slide, lit: &lit }.subject();
        let can_edit = work.positions.len() == work.graph.n();
        let pointing = pointed.setter();
        let on_point = Callback::from(move |name| pointing.set((claim, name)));
        let offer = |text, name| Example::named(name).ok().map(|example| styled_button("link", text, &open(store, example)));
        let elsewhere = slot(offer("See a graph where it holds", "peel-then-cut"));
        // Two empty bars would show nothing.
        let livelier = match (&*slide.id, slide.sides.as_ref().is_ok_and(|sides| sides[1] <= 0.0)) {
            ("few-peeled" | "peel-revenue", true) => offer("See a graph that is peeled", "peel-then-random"),
            ("light-chain", true) => offer("See a graph with a chain", "blue-chain"),
            _ => None,
        };
        html! {
            <>
                if *is_editing && can_edit {
                    <Editor {store}>{ edit.clone() }</Editor>
                } else {
                    <section class="pane" aria-label="Graph">
                        <div class="bar">
                            <h3>
                                { subject }
                                { (work.graph.edges().len() > MAX_DRAWN_EDGES).then_some(" (some edges)") }
                            </h3>
                            { slot(can_edit.then(|| edit.clone())) }
                        </div>
                        { figure("subject", subject, Picture::Graph) }
                    </section>
                }
                <section
                    class="pane evidence"
                    aria-label="The inequality"
                >
                    { figure("claim", &slide.title, Picture::Claim) }
                    if let Some(livelier) = livelier {
                        <p class="balance">{ "Both sides are 0 here. " }{ livelier }</p>
                    } else if slide.sides.is_ok() {
                        { figure("balance", "Both sides, and the slack between them", Picture::Balance) }
                    }
                </section>
                <section class="pane cases" aria-label="Case">
                    { figure("case-map", &case_in_words(proof), Picture::Cases) }
                    <p class="hint" data-testid="reference">
                        { if proof.is_optimal { "The best tree here is the proven optimum." } else { "The optimum is unknown, so the best tree found stands in." } }
                    </p>
                </section>
                { statement(proof, slide, &lit, &on_point, elsewhere) }
            </>
        }
    });
    let stop = |index: usize| {
        let slide =
            shown.as_ref().map(|(_, proof)| &proof.slides[index - claims_of(objective).start]);
        let number = index - claims_of(objective).start + 1;
        let class = slide.is_some_and(|slide| slide.sides.is_err()).then_some("unclaimed");
        let onclick = store.go(move |place, _| place.claim = index);
        html! {
            <button
                type="button"
                {class}
                title={slide.map(|slide| slide.title.clone())}
                aria-pressed={(index == claim).to_string()}
                {onclick}
            >
                { number }
            </button>
        }
    };
    html! {
        <div class={classes!("walk", objective.name())}>
            { body.unwrap_or_else(|| html!(<p class="hint awaited">{"Finding the best tree…"}</p>)) }
            <div class="fields turns" onfocusout={store.with(|_, _| Action::Settle)}>
                <div class="bar">
                    { icon_button(Icon::Previous, "Previous claim", claim > 0, &on_turn.reform(|()| false)) }
                    <div class="switch" role="group" aria-label="Claims">
                        { for claims_of(objective).map(stop) }
                    </div>
                    { icon_button(Icon::Next, "Next claim", true, &on_turn.reform(|()| true)) }
                </div>
                <span class="gap">
                    if searching.is_running {
                        <progress
                            aria-label="Finding the best tree"
                            value={searching.fraction.to_string()}
                        />
                    }
                </span>
                { slot((objective == Objective::Rev).then(|| peeling_parameters(store, Method::Peel))) }
            </div>
        </div>
    }
}

/// Turns by clicker or arrow key. After the last claim comes the schedule.
#[hook]
fn use_turns(store: &Store) -> Callback<bool> {
    let on_turn = store.go(|place: &mut Place, is_forward| match (is_forward, place.claim) {
        (true, claim) if claim + 1 == CLAIMS.len() => {
            place.view = View::Schedule;
            place.alpha = 0.6929;
        }
        (true, claim) => place.claim = claim + 1,
        (false, claim) => place.claim = claim.saturating_sub(1),
    });
    use_clicker(PAGE_KEYS, on_turn.clone());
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
fn use_proof(store: &Store, objective: Objective) -> (Option<(Work, Shared<Proof>)>, Outcome) {
    let work = &store.work;
    let mut settings = Settings::new(Method::Peel);
    (settings.objective, settings.seed) = (objective, work.settings.seed);
    if objective == Objective::Rev {
        // The static method means something else by γ.
        settings.gamma = work.settings.gamma.filter(|_| work.settings.method != Method::PeelStatic);
        settings.r_star = work.settings.r_star;
    }
    let order = |job| store.order(&work.graph, job);
    let reference = use_view_job(store, Some(order(Job::Reference(objective, settings.seed))));
    let proving = use_view_job(
        store,
        reference.run().map(|tree| order(Job::Prove(tree.plan().clone(), settings))),
    );
    let latest = use_mut_ref(|| None);
    if let Some(Answer::Proof(proof)) = proving.latest() {
        latest.replace(Some(((objective, store.opening), work.clone(), proof.clone())));
    }
    let shown = latest.borrow().clone().filter(|shown| shown.0 == (objective, store.opening));
    (shown.map(|(_, work, proof)| (work, proof)), reference)
}
