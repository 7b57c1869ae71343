//! The dendrogram with its tools.

use peelcut::unstable::picture::{Axis, Focus, TreeView};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::{PaneProps, takeover};
use crate::components::{Icon, Slider, TreeFigure, icon_button, styled_button, switch, toggle};
use crate::export::Export;
use crate::hooks::Viewing;
use crate::state::{Action, Store};

/// Smaller trees show every name without zooming.
const MAX_UNZOOMED: usize = 24;

#[component]
pub fn TreePane(PaneProps { store, viewing }: &PaneProps) -> Html {
    let (view, n) = (store.tree_view(), store.work.graph.n());
    let on_view = store.with(|_, view| Action::Look(view));
    let is_missing = use_state_eq(|| false);
    let (searched, missing, seen) = (store.clone(), is_missing.setter(), viewing.clone());
    let oninput = move |event: InputEvent| {
        let wanted =
            event.target_unchecked_into::<HtmlInputElement>().value().trim().to_lowercase();
        missing.set(!find(&searched, &seen, &wanted));
    };
    let middle = view.window[0].midpoint(view.window[1]);
    let look = |view| store.on(Action::Look(view));
    let first_cut = if view.axis == Axis::Size { (n as u32 / 2).max(1) } else { 1 };
    let (clicked, moment) = (store.clone(), viewing.moment.clone());
    let on_click = move |target| match target {
        Focus::Vertex(vertex) => takeover::toggle(&clicked, &moment, vertex),
        Focus::Cluster(span) if moment.open.iter().any(|open| open.span == span) => {
            takeover::choose_cluster(&clicked, span);
        }
        Focus::Cluster(span) => {
            let mut view = clicked.tree_view();
            if view.collapsed.extract_if(.., |folded| *folded == span).count() == 0 {
                view.collapsed.push(span);
            }
            clicked.act(Action::Look(view));
        }
        Focus::Pair(..) => {}
    };
    html! {
        <section class="pane tree-pane" aria-label="Tree">
            <div class="bar">
                {switch("Axis", &[(Axis::Size, "Size"), (Axis::Depth, "Depth")], view.axis, &store.go(|place, axis| place.axis = axis))}
                {toggle("Cut line", view.cut_line.is_some(), &look(TreeView { cut_line: view.cut_line.xor(Some(first_cut)), ..view.clone() }))}
                <span class="gap" />
                if n > MAX_UNZOOMED || view.is_zoomed() {
                    <input type="search" aria-label="Find a name" placeholder="Find a name" aria-invalid={is_missing.to_string()} {oninput} />
                    {icon_button(Icon::ZoomOut, "Zoom out", view.is_zoomed(), &look(view.zoomed(0.4, middle, n)))}
                    {icon_button(Icon::ZoomIn, "Zoom in", true, &look(view.zoomed(2.5, middle, n)))}
                }
            </div>
            {cut_bar(store, viewing).unwrap_or_else(|| html!(<p class="hint">{hint(&view, n, *is_missing)}</p>))}
            <TreeFigure viewing={viewing.clone()} {view} on_view={Some(on_view)} {on_click} />
        </section>
    }
}

fn hint(view: &TreeView, n: usize, is_missing: bool) -> &'static str {
    if is_missing {
        "No vertex has such a name."
    } else if view.is_zoomed() {
        "Drag or scroll to see the other rows."
    } else if n > MAX_UNZOOMED {
        "A wedge is a cluster still to be split. Zoom in to read every name."
    } else {
        "A wedge is a cluster still to be split. Click a fork to fold it."
    }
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

fn cut_bar(store: &Store, viewing: &Viewing) -> Option<Html> {
    let view = store.tree_view();
    let (level, count) = (view.cut_line?, view.flat(&viewing.moment)?.len());
    let deepest = viewing.moment.open.iter().map(|cluster| cluster.depth).max().unwrap_or(0);
    // The slider runs the way the axis does.
    let (sign, range, name) = match view.axis {
        Axis::Size => (-1.0, -(store.work.graph.n() as f64)..=-1.0, "Size at most"),
        Axis::Depth => (1.0, 0.0..=f64::from(deepest), "Cut at depth"),
    };
    let on_input = store.with(|state, value: f64| {
        Action::Look(TreeView { cut_line: Some(value.abs() as u32), ..state.tree_view() })
    });
    let slider = Slider {
        name,
        range,
        step: 1.0,
        value: sign * f64::from(level),
        text: level.to_string(),
        on_input,
    };
    let label = format!("Download {count} cluster{}", if count == 1 { "" } else { "s" });
    Some(
        html!(<div class="hint cut-bar">{slider.labelled()}{styled_button("link", &label, &store.run(|store| Export::Clusters.download(store)))}</div>),
    )
}
