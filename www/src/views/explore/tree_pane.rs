//! The dendrogram with its tools.

use peelcut::Heights;
use peelcut::unstable::picture::{FlatCut, Focus, TreeView};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::PaneProps;
use super::optimum::Optimum;
use crate::components::{
    Icon, Intent, TreeFigure, icon_button, number_field, select, slot, styled_button, switch,
    toggle,
};
use crate::export::download_clusters;
use crate::hooks::Viewing;
use crate::state::{Action, Store};

/// Smaller trees show every name without zooming.
const MAX_UNZOOMED: usize = 24;

#[component]
pub fn TreePane(PaneProps { store, viewing, takeover }: &PaneProps) -> Html {
    let view = store.tree_view();
    let n = store.work.graph.n();
    let on_view = store.with(|_, view| Action::Look(view));
    let is_missing = use_state_eq(|| false);
    let searched = store.clone();
    let missing = is_missing.setter();
    let seen = viewing.clone();
    let oninput = move |event: InputEvent| {
        let wanted =
            event.target_unchecked_into::<HtmlInputElement>().value().trim().to_lowercase();
        missing.set(!find(&searched, &seen, &wanted));
    };
    let middle = view.window[0].midpoint(view.window[1]);
    let look = |view| store.on(Action::Look(view));
    let first_cut = FlatCut { count: (n as u32).clamp(1, 3), by: Heights::Distance };
    let axes =
        [(Heights::Size, "Size"), (Heights::Depth, "Depth"), (Heights::Distance, "Distance")];
    let clicked = store.clone();
    let moment = viewing.moment.clone();
    let takeover = takeover.clone();
    let on_click = move |target| match (target, &takeover) {
        (Focus::Cluster(span), _) if moment.fork(span).is_some() => {
            let mut view = clicked.tree_view();
            if view.collapsed.extract_if(.., |folded| *folded == span).count() == 0 {
                view.collapsed.push(span);
            }
            clicked.act(Action::Look(view));
        }
        (Focus::Cluster(span), Some(takeover)) => takeover.choose(span, None),
        (Focus::Vertex(vertex), Some(takeover)) => takeover.pick(Intent::Toggle(vertex)),
        _ => {}
    };
    html! {
        <section class="pane tree-pane" aria-label="Tree">
            <div class="bar">
                { switch("Axis", &axes, view.axis, &store.go(|place, axis| place.axis = Some(axis))) }
                { toggle("Cut line", store.work.cut.is_some(), &store.on(Action::Cut(store.work.cut.xor(Some(first_cut))))) }
                <span class="gap" />
                if n > MAX_UNZOOMED || view.is_zoomed() {
                    <input
                        type="search"
                        aria-label="Find a name"
                        placeholder="Find"
                        aria-invalid={is_missing.to_string()}
                        {oninput}
                    />
                    { icon_button(Icon::ZoomOut, "Zoom out", view.is_zoomed(), &look(view.zoomed(0.4, middle, n))) }
                    { icon_button(Icon::ZoomIn, "Zoom in", true, &look(view.zoomed(2.5, middle, n))) }
                }
            </div>
            { slot(cut_bar(store).or_else(|| hint(&view, *is_missing).map(|hint| html! { <p class="hint">{hint}</p> }))) }
            <TreeFigure
                viewing={viewing.clone()}
                {view}
                on_view={Some(on_view)}
                {on_click}
                on_cut={store.with(|_, cut| Action::Cut(Some(cut)))}
            />
            { slot(store.place.shows_optimum.then(|| html!(<Optimum {store} />))) }
        </section>
    }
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
        store.act(Action::Look(store.tree_view().around(viewing.moment.row(vertex), graph.n())));
    }
    found.is_some() || wanted.is_empty()
}

fn cut_bar(store: &Store) -> Option<Html> {
    let cut = store.work.cut?;
    let most = store.work.graph.n().max(1) as u32;
    let count = cut.count.min(most);
    let on_count = store.with(move |_, count| Action::Cut(Some(FlatCut { count, ..cut })));
    let on_typed = on_count.reform(move |text: String| text.parse().unwrap_or(count));
    let rules = Heights::ALL.iter().map(|&by| (by, by.name().into(), by.name().into()));
    let download = store.run(download_clusters);
    Some(html! {
        <div class="hint cut-bar">
            { icon_button(Icon::ZoomOut, "Fewer clusters", count > 1, &on_count.reform(move |()| count - 1)) }
            { number_field("Number of clusters", count.to_string(), 1.0..=most.into(), on_typed) }
            { icon_button(Icon::ZoomIn, "More clusters", count < most, &on_count.reform(move |()| count + 1)) }
            { select("clusters by", rules, cut.by, &store.with(move |_, by| Action::Cut(Some(FlatCut { by, ..cut })))) }
            <span class="gap" />
            { styled_button("link", "Download", &download) }
        </div>
    })
}
