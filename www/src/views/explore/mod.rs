//! The first view: one graph, one run, one step at a time.

mod answer;
mod cut_bar;
mod edge_list;
mod graph_pane;
mod narration;
mod optimum;
mod proving;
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

use self::answer::use_answer;
use self::graph_pane::GraphPane;
use self::proving::use_proving;
pub use self::route::ExploreRoute;
use self::scores::Scores;
use self::similarity::SimilarityScores;
use self::takeover::{Takeover, use_takeover};
use self::task::use_task;
use self::tree_pane::TreePane;
use crate::components::{Transport, legend, slot, switch};
use crate::hooks::{Pane, Viewing, use_exhibit, use_keyed_state};
use crate::state::{Action, Edit, Store, ViewProps};
use crate::words::terms;

const MEANINGS: [(bool, &str); 2] = [(true, "alike"), (false, "different")];
const PANELS: [(bool, &str); 2] = [(false, "Flat clusters"), (true, "Scores")];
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
    /// Hears whether the finished tree meets a bound for its objective.
    on_optimal: Callback<bool>,
}

#[component]
pub fn Explore(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let route: ExploreRoute = store.route();

    // The pictures show what the user is about to do, and the counters what has been done.
    let (actual, answer) = use_answer(store);
    use_exhibit(route.exhibit(work, actual.table.clone()));
    let (takeover, on_take_over) = use_takeover(store, &actual);
    let viewing = takeover.as_ref().map_or_else(|| actual.clone(), |own| own.viewing(&actual));
    let (on_task, task_progress) = use_task(store);
    let proving = use_proving(store);
    let on_optimal = &proving.on_optimal;

    // A phone has room for one picture beside the sentence and the counters.
    let is_blank = work.graph.n() == 0;
    let has_heatmap = route.shows_heatmap && work.graph.table().is_some();
    let needs_tree = (route.shows_optimum || has_heatmap) && !is_blank;
    let (shows_tree, on_picture) = use_keyed_state((is_blank, route.shows_optimum), || needs_tree);

    let trace = work.trace.clone();
    let direction = work.direction();
    let on_point = viewing.on_focus.reform(move |step: Option<usize>| {
        Some(Focus::Cluster(direction.step(&trace, step? + 1)?.split?.whole.span))
    });
    let replays = use_state(|| 0);
    let on_replay = {
        let replays = replays.clone();
        Callback::from(move |()| replays.set(*replays + 1))
    };

    // A table's answer takes the place of the counters and of the sentence about the step.
    let on_panel = store.go(|route: &mut ExploreRoute, is_shown| route.shows_scores = is_shown);
    let panels = answer.as_ref().map(|_| switch("Panel", &PANELS, route.shows_scores, &on_panel));
    let answer = answer.filter(|_| !route.shows_scores);
    let caption = match &answer {
        Some(answer) if proving.sentence.is_none() => {
            answer::caption(store, &actual, answer, &on_replay, &proving.offers)
        }
        _ => {
            narration::caption(store, &actual, takeover.as_ref(), &proving, &on_take_over, &on_task)
        }
    };
    let panel = match &takeover {
        Some(own) => own.panel(work),
        None => slot(answer.is_none().then(|| narration::pseudocode(work))),
    };
    let modes = classes!(
        "explore",
        shows_tree.then_some("shows-tree"),
        takeover.is_some().then_some("choosing"),
        work.graph.table().map(|_| "of-table"),
        answer.as_ref().map(|_| "answered"),
        has_heatmap.then_some("shows-heatmap"),
    );
    html! {
        <div class={modes}>
            { heading(store, switch("Picture", &PICTURES, shows_tree, &on_picture)) }
            <GraphPane {store} viewing={viewing.clone()} takeover={takeover.clone()} />
            <TreePane {store} viewing={viewing.clone()} takeover={takeover.clone()} />
            <div class="footnote" aria-live="polite">{ footnote(&viewing, route.pane) }</div>
            <div class="side" role="region" aria-label="Scores" tabindex="0">
                { slot(panels) }
                if let Some(answer) = &answer {
                    { answer::findings(store, &actual, answer) }
                } else if work.graph.similarities().is_some() {
                    <SimilarityScores {store} viewing={actual.clone()} {on_optimal} />
                } else {
                    <Scores {store} viewing={actual.clone()} {on_optimal} />
                }
                { panel }
            </div>
            { caption }
            { settings::settings(store) }
            <Transport
                length={work.length()}
                cursor={work.cursor()}
                on_step={store.with(|_, step| Action::Step(step))}
                works={vec![work.clone()]}
                {on_point}
                replays={*replays}
            />
            { task_progress }
        </div>
    }
}

/// What the user points at, or else the key to the pictures.
fn footnote(viewing: &Viewing, pane: Option<Pane>) -> Html {
    let work = &viewing.work;
    let is_table = answer::is_asked(work) || answer::shows_cloud(work, pane);
    let row = match viewing.focus {
        Some(Focus::Vertex(vertex)) if is_table => answer::row_in_words(viewing, vertex),
        _ => None,
    };
    match row.or_else(|| Some(terms(&work.graph, &viewing.moment, viewing.focus?))) {
        Some(text) => html!(<p>{ text }</p>),
        None if is_table => answer::legend(viewing),
        None => legend(viewing, pane),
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
