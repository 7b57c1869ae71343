//! Every method on the current graph, and any two side by side.

mod guarantees;
mod ranking;
mod results;

use peelcut::unstable::methods::merges;
use peelcut::{Objective, Settings};
use peelcut_engine::Work;
use peelcut_engine::protocol::Job;
use yew::prelude::*;

use self::results::Results;
use super::explore::method_select;
use crate::components::{Duel, objective_switch, slot, switch};
use crate::hooks::{use_job, use_view_job};
use crate::state::{Face, Place, Store, View, ViewProps};
use crate::words::vertices;

const FACES: [(Face, &str); 3] =
    [(Face::Ranking, "Ranking"), (Face::Guarantees, "Guarantees"), (Face::Pair, "Side by side")];

#[component]
pub fn Compare(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let face = store.place.face;
    let mut settings = Settings::default();
    (settings.objective, settings.seed) = (work.settings.objective, work.settings.seed);
    let runs = use_view_job(store, Some(store.order(&work.graph, Job::Compare(settings))));
    let certify = |objective| store.order(&work.graph, Job::Certify { objective, insist: false });
    // The ranking waits for its objective's bound, so that one is proven first.
    let chosen = use_view_job(store, Some(certify(settings.objective)));
    let rest = Objective::ALL.iter().find(|&&objective| objective != settings.objective);
    let other = use_job(rest.filter(|_| !chosen.is_running).copied().map(certify));
    let results = Results::new(work, &runs, [&chosen, &other]);

    // An old link plays linkage from the top for this visit only.
    let leaving = store.clone();
    use_effect_with((), |()| {
        move || {
            if leaving.place.is_top_down && leaving.place.view != View::Compare {
                leaving.go(|place, ()| place.is_top_down = false).emit(());
            }
        }
    });
    let shown = match face {
        Face::Ranking => ranking::ranking(&results),
        Face::Guarantees => guarantees::guarantees(&results),
        Face::Pair => pair(store, &results),
    };
    html! {
        <div class="compare">
            <div class="heading">
                <h2>{ &work.about.title }</h2>
                <p>{ format!("{}, seed {}", vertices(work.graph.n()), settings.seed) }</p>
                { switch("Compare by", &FACES, face, &store.go(|place, face| place.face = face)) }
                { objective_switch(settings.objective, &store.configure(|settings, objective| settings.objective = objective)) }
            </div>
            { shown }
        </div>
    }
}

fn pair(store: &Store, results: &Results) -> Html {
    let Place { pair, time, is_top_down, .. } = store.place;
    let run = |method| {
        let run = store.work.with_run(method, results.trace(method)?.clone());
        Some(if is_top_down { run } else { run.played_naturally() })
    };
    let on_play = store.go(|place, is_top_down| place.is_top_down = is_top_down);
    let play = switch("Play linkage", &[(true, "Split"), (false, "Merge")], is_top_down, &on_play);
    let side = |label, side: usize| {
        let on_method = store.go(move |place, method| place.pair[side] = method);
        let has_switch = pair.iter().rposition(|&method| merges(method)) == Some(side);
        html! {
            <div class="fields">
                { method_select(label, pair[side], &on_method) }
                { slot(has_switch.then(|| play.clone())) }
            </div>
        }
    };
    let duel = if let Some(works) = run(pair[0]).zip(run(pair[1])).map(<[Work; 2]>::from) {
        let limits = [Objective::Rev, Objective::CostH].map(|objective| results.limit(objective));
        html! {
            <Duel
                {works}
                {time}
                on_time={Some(store.go(|place, time| place.time = time))}
                objective={None::<Objective>}
                {limits}
            />
        }
    } else {
        let missing = pair.into_iter().filter(|&method| results.trace(method).is_none());
        missing
            .map(|method| html!(<p>{ method.title() }{ ": " }{ results.excuse(method) }</p>))
            .collect()
    };
    html!(
        <><div class="pair">{ side("On the left", 0) }{ side("On the right", 1) }</div>{ duel }</>
    )
}
