//! The method and its parameters.

use peelcut::unstable::picture::Direction;
use peelcut::{Finish, Method};
use yew::prelude::*;

use crate::components::{
    Menu, aliased_method_select, button, number_field, peeling_parameters, select, set_method,
    switch, work_objective_switch,
};
use crate::state::{Action, Store};

const DIRECTIONS: [(Direction, &str); 2] = [(Direction::Down, "Split"), (Direction::Up, "Merge")];

pub fn settings(store: &Store) -> Html {
    let method = store.work.settings.method;
    let on_direction = store.with(|state, play| Action::Replay(state.work.played(play)));
    let folded = store.clone();
    let alias = store.work.is_cut_short().then_some("Search, stopped early");
    html! {
        <div class="settings" onfocusout={store.with(|_, _| Action::Settle)}>
            { aliased_method_select("Algorithm", method, alias, &store.configure(set_method)) }
            { peeling_parameters(store, method) }
            if has_objective(method) { { work_objective_switch(store) } }
            { switch("Direction", &DIRECTIONS, store.work.direction(), &on_direction) }
            <Menu label="More settings" contents={move |()| advanced(&folded)} />
        </div>
    }
}

/// Whether the method's tree depends on the objective.
fn has_objective(method: Method) -> bool {
    matches!(method, Method::Exact | Method::Best)
}

fn advanced(store: &Store) -> Html {
    let settings = store.work.settings;
    let finishes =
        Finish::ALL.iter().map(|&finish| (finish, finish.name().into(), finish.name().into()));
    let on_seed = store
        .configure(|settings, text: String| settings.seed = text.parse().unwrap_or(settings.seed));
    let on_toss = store.configure(|settings, ()| settings.seed = settings.seed.wrapping_add(1));
    let on_finish = store.configure(|settings, finish| settings.finish = finish);
    let on_restore = store.configure(|settings, ()| {
        settings.gamma = None;
        settings.r_star = None;
    });
    html! {
        <div class="fields">
            <div class="field">
                <span>{ "Seed" }</span>
                { number_field("Seed", settings.seed.to_string(), 0.0..=u64::MAX as f64, on_seed) }
                { button("Toss again", &on_toss) }
            </div>
            { select("Finish", finishes, settings.finish, &on_finish) }
            if !has_objective(settings.method) { { work_objective_switch(store) } }
            { button("Restore the paper’s γ and R*", &on_restore) }
            <p class="hint">
                { "The finish splits what the peeling methods leave. The objective is what \
                   searches aim for." }
            </p>
        </div>
    }
}
