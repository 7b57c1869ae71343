//! The dendrogram with its tools.

use peelcut::Heights;
use peelcut::unstable::picture::{Focus, TreeView};
use peelcut_engine::Work;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::answer::is_asked;
use super::cut_bar::{cut_bar, cut_toggle, on_cut};
use super::optimum::Optimum;
use super::takeover::Takeover;
use super::{ExploreRoute, PaneProps};
use crate::components::{Icon, Intent, TreeFigure, icon_button, slot, switch, toggle};
use crate::hooks::Viewing;
use crate::state::{Action, Store};

/// Smaller trees show every name without zooming.
const MAX_UNZOOMED: usize = 24;
/// How much one press magnifies the tree.
const ZOOM: f64 = 2.5;
const AXES: [(Heights, &str); 3] =
    [(Heights::Size, "Size"), (Heights::Depth, "Depth"), (Heights::Distance, "Distance")];

#[component]
pub fn TreePane(PaneProps { store, viewing, takeover }: &PaneProps) -> Html {
    let route: ExploreRoute = store.route();
    let view = route.tree_view(&store.work);
    let n = store.work.graph.n();

    let is_missing = use_state_eq(|| false);
    let oninput = {
        let store = store.clone();
        let viewing = viewing.clone();
        let is_missing = is_missing.setter();
        move |event: InputEvent| {
            let typed = event.target_unchecked_into::<HtmlInputElement>().value();
            is_missing.set(!find(&store, &viewing, &typed.trim().to_lowercase()));
        }
    };
    let zoom = |factor| {
        let zoomed = view.zoomed(factor, view.window[0].midpoint(view.window[1]), n);
        on_view(store).reform(move |()| zoomed.clone())
    };
    let zoom_out = zoom(1.0 / ZOOM);
    let on_heatmap = store.go(|route: &mut ExploreRoute, ()| route.shows_heatmap ^= true);
    let hint = hint(&view, *is_missing).map(|hint| html!(<p class="hint">{ hint }</p>));
    // A table's answer has these controls in its own panel.
    let cut_bar = cut_bar(store, viewing).filter(|_| !is_asked(&store.work));
    html! {
        <section class="pane tree-pane" aria-label="Tree">
            <div class="bar">
                { switch("Axis", &AXES, view.axis, &on_axis(store)) }
                { cut_toggle(store) }
                if store.work.graph.table().is_some() {
                    { toggle("Heatmap", route.shows_heatmap, &on_heatmap) }
                }
                if n > MAX_UNZOOMED || view.is_zoomed() {
                    <div class="finder">
                        <input
                            type="search"
                            aria-label="Find a name"
                            placeholder="Find a name"
                            aria-invalid={is_missing.to_string()}
                            {oninput}
                        />
                        { icon_button(Icon::ZoomOut, "Zoom out", view.is_zoomed(), &zoom_out) }
                        { icon_button(Icon::ZoomIn, "Zoom in", true, &zoom(ZOOM)) }
                    </div>
                }
            </div>
            { slot(cut_bar.or(hint)) }
            <TreeFigure
                viewing={viewing.clone()}
                {view}
                on_view={Some(on_view(store))}
                on_click={on_click(store, viewing, takeover.clone())}
                on_cut={on_cut(store).reform(Some)}
            />
            { slot(route.shows_optimum.then(|| html!(<Optimum {store} />))) }
        </section>
    }
}

/// The axis is saved with the work, and the view keeps it for work that has none.
fn on_axis(store: &Store) -> Callback<Heights> {
    let store = store.clone();
    Callback::from(move |axis| {
        let axis = Some(axis);
        store.act(Action::Replay(Work { axis, ..store.work.clone() }));
        store.act(Action::Go(ExploreRoute { axis, ..store.route() }.into()));
    })
}

fn on_view(store: &Store) -> Callback<TreeView> {
    store.go(|route: &mut ExploreRoute, view| route.tree = view)
}

/// A click folds or unfolds a fork. While the user has taken over, it chooses what is still open.
fn on_click(store: &Store, viewing: &Viewing, takeover: Option<Takeover>) -> Callback<Focus> {
    let on_fold = store.go(|route: &mut ExploreRoute, span| {
        let collapsed = &mut route.tree.collapsed;
        if collapsed.extract_if(.., |folded| *folded == span).count() == 0 {
            collapsed.push(span);
        }
    });
    let moment = viewing.moment.clone();
    Callback::from(move |target| match (target, &takeover) {
        (Focus::Cluster(span), _) if moment.fork(span).is_some() => on_fold.emit(span),
        (Focus::Cluster(span), Some(takeover)) => takeover.choose(span, None),
        (Focus::Vertex(vertex), Some(takeover)) => takeover.pick(Intent::Toggle(vertex)),
        _ => {}
    })
}

fn hint(view: &TreeView, is_missing: bool) -> Option<&'static str> {
    let zoomed = view.is_zoomed().then_some("Drag or scroll to see the other rows.");
    is_missing.then_some("No vertex has such a name.").or(zoomed)
}

/// Lights the vertex whose name matches best, and says whether the search can stand.
fn find(store: &Store, viewing: &Viewing, wanted: &str) -> bool {
    let graph = &store.work.graph;
    let matches = (0..).zip(graph.labels()).filter_map(|(vertex, label)| {
        Some((label.to_lowercase().find(wanted)?, label.len(), vertex))
    });
    let found = matches.min().map(|(.., vertex)| vertex).filter(|_| !wanted.is_empty());
    viewing.on_focus.emit(found.map(Focus::Vertex));
    if let Some(vertex) = found {
        let view = store.route::<ExploreRoute>().tree_view(&store.work);
        on_view(store).emit(view.around(viewing.moment.row(vertex), graph.n()));
    }
    found.is_some() || wanted.is_empty()
}
