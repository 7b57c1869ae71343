//! Every method on the current graph, and any two side by side.

mod guarantees;
mod ranking;
mod results;
mod route;
mod row;

use peelcut::unstable::methods::merges;
use peelcut::unstable::picture::Direction;
use peelcut::{Objective, Settings};
use peelcut_engine::jobs::Certify;
use peelcut_engine::views::compare::jobs::RunAll;
use yew::prelude::*;

use self::results::Results;
pub use self::route::CompareRoute;
use self::route::Face;
use crate::components::{Duel, method_select, slot, switch, work_objective_switch};
use crate::hooks::{use_job, use_view_job};
use crate::state::{Store, ViewProps};
use crate::words::vertices;

const FACES: [(Face, &str); 3] =
    [(Face::Ranking, "Ranking"), (Face::Guarantees, "Guarantees"), (Face::Pair, "Side by side")];
const DIRECTIONS: [(Direction, &str); 2] = [(Direction::Down, "Split"), (Direction::Up, "Merge")];

#[component]
pub fn Compare(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let face = store.route::<CompareRoute>().face;
    let mut settings = Settings::default();
    settings.objective = work.settings.objective;
    settings.seed = work.settings.seed;
    let runs = use_view_job(store, Some(store.order(RunAll(settings))));

    // The ranking waits for its objective's bound, so that one is proven first.
    let certify = |objective| store.order(Certify { objective, insist: false });
    let chosen = use_view_job(store, Some(certify(settings.objective)));
    let rest = Objective::ALL.iter().find(|&&objective| objective != settings.objective);
    let other = use_job(rest.filter(|_| !chosen.is_running()).copied().map(certify));
    let results = Results::new(work, &runs, [&chosen, &other]);

    let shown = match face {
        Face::Ranking => ranking::ranking(store, &results),
        Face::Guarantees => guarantees::guarantees(&results),
        Face::Pair => pair(store, &results),
    };
    let on_face = store.go(|route: &mut CompareRoute, face| route.face = face);
    html! {
        <div class={classes!("compare", (face == Face::Ranking).then_some("ranked"))}>
            <div class="heading">
                <h2>{ &work.about.title }</h2>
                <p>{ format!("{}, seed {}", vertices(work.graph.n()), settings.seed) }</p>
                { switch("Compare by", &FACES, face, &on_face) }
                { work_objective_switch(store) }
            </div>
            { shown }
        </div>
    }
}

fn pair(store: &Store, results: &Results) -> Html {
    let CompareRoute { pair, play, time, .. } = store.route();
    let on_play = store.go(|route: &mut CompareRoute, play| route.play = play);
    let side = |label, side: usize| {
        let on_method = store.go(move |route: &mut CompareRoute, method| route.pair[side] = method);
        let has_switch = pair.iter().rposition(|&method| merges(method)) == Some(side);
        html! {
            <div class="fields">
                { method_select(label, pair[side], &on_method) }
                { slot(has_switch.then(|| switch("Play linkage", &DIRECTIONS, play, &on_play))) }
            </div>
        }
    };

    let run = |method| {
        let run = store.work.with_run(method, results.trace(method)?.clone());
        Some(if play == Direction::Down { run } else { run.played_naturally() })
    };
    let duel = if let [Some(left), Some(right)] = pair.map(run) {
        let limits = [Objective::Rev, Objective::CostH].map(|objective| results.limit(objective));
        let on_time = Some(store.go(|route: &mut CompareRoute, time| route.time = time));
        html! {
            <Duel works={[left, right]} {time} {on_time} objective={None::<Objective>} {limits} />
        }
    } else {
        let missing = pair.into_iter().filter(|&method| results.trace(method).is_none());
        missing
            .map(|method| html!(<p>{ method.title() }{ ": " }{ results.excuse(method) }</p>))
            .collect()
    };
    html! {
        <><div class="pair">{ side("On the left", 0) }{ side("On the right", 1) }</div>{ duel }</>
    }
}
