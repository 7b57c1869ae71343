//! The first view: one graph, one run, one step at a time.

mod edge_list;
mod graph_pane;
mod narration;
mod optimum;
mod scores;
mod settings;
mod similarity;
mod takeover;
mod tree_pane;

use peelcut::unstable::picture::Focus;
use yew::prelude::*;

use self::graph_pane::GraphPane;
use self::scores::Scores;
pub(super) use self::settings::{method_select, peeling_parameters};
use self::similarity::SimilarityScores;
use self::takeover::{Takeover, use_takeover};
use self::tree_pane::TreePane;
use crate::components::{Transport, legend, styled_button, switch};
use crate::export::exhibit_of;
use crate::hooks::{Viewing, use_exhibit, use_viewing};
use crate::state::{Action, Edit, Store, ViewProps};
use crate::words::terms;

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
    let actual = use_viewing(work);
    let (takeover, on_take_over) = use_takeover(store, &actual);
    let viewing = takeover.as_ref().map_or_else(|| actual.clone(), |own| own.viewing(&actual));
    let trace = work.trace.clone();
    let direction = work.direction();
    use_exhibit(exhibit_of(store));
    let on_point = viewing.on_focus.reform(move |step: Option<usize>| {
        Some(Focus::Cluster(direction.step(&trace, step? + 1)?.split?.whole.span))
    });
    // A phone has room for one picture beside the sentence and the counters.
    let shows_tree = use_state_eq(|| false);
    let on_picture = shows_tree.setter();
    let reset = shows_tree.setter();
    use_effect_with(
        (work.graph.n() == 0, store.place.shows_optimum),
        move |&(is_blank, is_paired)| {
            reset.set(is_paired && !is_blank);
        },
    );
    let is_alike = work.graph.similarities().is_some();
    let modes = classes!(
        "explore",
        shows_tree.then_some("shows-tree"),
        takeover.is_some().then_some("choosing"),
    );
    let panel =
        takeover.as_ref().map_or_else(|| narration::pseudocode(work), |own| own.panel(work));
    html! {
        <div class={modes}>
            <div class="heading">
                <h2>{ &work.about.title }</h2>
                <p>{ &work.about.note }</p>
                if work.about.is_open_to_meaning || is_alike {
                    <div class="field meaning">
                        <span>{ "An edge means" }</span>
                        { switch("An edge means", &[(true, "alike"), (false, "different")], is_alike, &store.with(|_, is_alike| Action::Edit(Edit::Mean(is_alike)))) }
                    </div>
                }
                if store.source.is_some() {
                    { styled_button("link", "Preview and options", &store.on(Action::Review)) }
                }
                { switch("Picture", &[(false, "Graph"), (true, "Tree")], *shows_tree, &Callback::from(move |is_tree| on_picture.set(is_tree))) }
            </div>
            <GraphPane {store} viewing={viewing.clone()} takeover={takeover.clone()} />
            <TreePane {store} viewing={viewing.clone()} takeover={takeover.clone()} />
            <div class="footnote" aria-live="polite">
                { viewing.focus.map_or_else(|| legend(&viewing, store.place.pane), |focus| html! { <p>{terms(&work.graph, &viewing.moment, focus)}</p> }) }
            </div>
            <div class="side" role="region" aria-label="Scores" tabindex="0">
                if is_alike {
                    <SimilarityScores {store} viewing={actual.clone()} />
                } else {
                    <Scores {store} viewing={actual.clone()} />
                }
                { panel }
            </div>
            { narration::caption(store, &actual, takeover.as_ref(), &on_take_over) }
            { settings::settings(store) }
            <Transport
                length={work.length()}
                cursor={work.cursor()}
                on_step={store.with(|_, step| Action::Step(step))}
                works={vec![work.clone()]}
                {on_point}
            />
        </div>
    }
}
