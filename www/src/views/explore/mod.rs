//! The first view: one graph, one run, one step at a time.

mod cut_bar;
mod edge_list;
mod graph_pane;
mod narration;
mod optimum;
mod reading_links;
mod route;
mod scores;
mod settings;
mod similarity;
mod takeover;
mod task;
mod tree_pane;

use peelcut::unstable::picture::Focus;
use yew::prelude::*;

use self::graph_pane::GraphPane;
pub use self::route::ExploreRoute;
use self::scores::Scores;
use self::similarity::SimilarityScores;
use self::takeover::{Takeover, use_takeover};
use self::task::use_task;
use self::tree_pane::TreePane;
use crate::components::{Transport, legend, switch};
use crate::hooks::{Viewing, use_exhibit, use_keyed_state, use_viewing};
use crate::state::{Action, Edit, Store, ViewProps};
use crate::words::terms;

const MEANINGS: [(bool, &str); 2] = [(true, "alike"), (false, "different")];
const PICTURES: [(bool, &str); 2] = [(false, "Graph"), (true, "Tree")];

#[derive(PartialEq, Properties)]
pub struct PaneProps {
    store: Store,
    viewing: Viewing,
    takeover: Option<Takeover>,
}

#[derive(PartialEq, Properties)]
pub struct ScoresProps {
    store: Store,
    viewing: Viewing,
}

#[component]
pub fn Explore(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let route: ExploreRoute = store.route();
    use_exhibit(route.exhibit(work));

    // The pictures show what the user is about to do, and the counters what has been done.
    let actual = use_viewing(work);
    let (takeover, on_take_over) = use_takeover(store, &actual);
    let viewing = takeover.as_ref().map_or_else(|| actual.clone(), |own| own.viewing(&actual));
    let (on_task, task_progress) = use_task(store);

    // A phone has room for one picture beside the sentence and the counters.
    let is_blank = work.graph.n() == 0;
    let (shows_tree, on_picture) =
        use_keyed_state((is_blank, route.shows_optimum), || route.shows_optimum && !is_blank);

    let trace = work.trace.clone();
    let direction = work.direction();
    let on_point = viewing.on_focus.reform(move |step: Option<usize>| {
        Some(Focus::Cluster(direction.step(&trace, step? + 1)?.split?.whole.span))
    });
    let footnote = match viewing.focus {
        Some(focus) => html!(<p>{ terms(&work.graph, &viewing.moment, focus) }</p>),
        None => legend(&viewing, route.pane),
    };
    let panel =
        takeover.as_ref().map_or_else(|| narration::pseudocode(work), |own| own.panel(work));
    let modes = classes!(
        "explore",
        shows_tree.then_some("shows-tree"),
        takeover.is_some().then_some("choosing"),
    );
    html! {
        <div class={modes}>
            { heading(store, switch("Picture", &PICTURES, shows_tree, &on_picture)) }
            <GraphPane {store} viewing={viewing.clone()} takeover={takeover.clone()} />
            <TreePane {store} viewing={viewing.clone()} takeover={takeover.clone()} />
            <div class="footnote" aria-live="polite">{ footnote }</div>
            <div class="side" role="region" aria-label="Scores" tabindex="0">
                if work.graph.similarities().is_some() {
                    <SimilarityScores {store} viewing={actual.clone()} />
                } else {
                    <Scores {store} viewing={actual.clone()} />
                }
                { panel }
            </div>
            { narration::caption(store, &actual, takeover.as_ref(), &on_take_over, &on_task) }
            { settings::settings(store) }
            <Transport
                length={work.length()}
                cursor={work.cursor()}
                on_step={store.with(|_, step| Action::Step(step))}
                works={vec![work.clone()]}
                {on_point}
            />
            { task_progress }
        </div>
    }
}

fn heading(store: &Store, picture_switch: Html) -> Html {
    let about = &store.work.about;
    let is_alike = store.work.graph.similarities().is_some();
    let on_meaning = store.with(|_, is_alike| Action::Edit(Edit::Mean(is_alike)));
    html! {
        <div class="heading">
            <h2>{ &about.title }</h2>
            <p>{ &about.note }</p>
            if about.is_open_to_meaning || is_alike {
                <div class="field meaning">
                    <span>{ "An edge means" }</span>
                    { switch("An edge means", &MEANINGS, is_alike, &on_meaning) }
                </div>
            }
            <reading_links::ReadingLinks
                {store}
            />
            { picture_switch }
        </div>
    }
}
