//! The graph with its tools.

use peelcut::unstable::picture::Space;
use yew::prelude::*;

use super::edge_list::EdgeList;
use super::{ExploreRoute, PaneProps, answer};
use crate::components::{
    CloudFigure, GraphFigure, Intent, Tool, button, degree_bars, pane_for, slot, switch, toggle,
    undo_and_redo,
};
use crate::hooks::Pane;
use crate::state::{Action, Edit, Store};

#[component]
pub fn GraphPane(PaneProps { store, viewing, takeover }: &PaneProps) -> Html {
    let editing = use_state_eq(|| None::<Tool>);
    let has_text = use_state_eq(|| false);
    let work = &store.work;
    let route: ExploreRoute = store.route();
    let is_plane = store.work.space == Space::Points;
    let on_tool = editing.setter();
    let reset = editing.setter();
    // Other work, or a turn at choosing, puts the tools down, so that a stray tap edits nothing.
    let is_blank = work.graph.n() == 0 && !is_plane;
    use_effect_with((store.origin.opening, takeover.is_some()), move |_| {
        reset.set(is_blank.then_some(Tool::Draw));
    });
    let editing = editing.or(is_blank.then_some(Tool::Draw)).filter(|_| takeover.is_none());
    let is_cloud = editing.is_none() && answer::shows_cloud(work, route.pane);
    let pane = pane_for(work, editing.map(|_| Pane::Drawing).or(route.pane));
    let pane = if is_cloud { Pane::Drawing } else { pane };
    let tool = match editing {
        _ if takeover.is_some() => Tool::Pick,
        _ if store.navigation.mode.is_embedded => Tool::Point,
        Some(tool) => tool,
        None if is_plane && pane == Pane::Drawing => Tool::Plot,
        None => Tool::Look,
    };
    let acting = store.clone();
    let takeover = takeover.clone();
    let held = on_tool.clone();
    let on_intent = move |intent| match intent {
        Intent::Edit(edit) => {
            held.set(editing);
            acting.act(Action::Edit(edit));
        }
        Intent::Settle => acting.act(Action::Settle),
        Intent::Toggle(_) | Intent::Lasso(_) => {
            if let Some(takeover) = &takeover {
                takeover.pick(intent);
            }
        }
    };
    let on_tool = Callback::from(move |tool| on_tool.set(tool));
    let text = has_text.clone();
    let is_drawn = work.positions.len() == work.graph.n() && !is_cloud;
    let can_edit = is_drawn && !is_plane && tool != Tool::Pick;
    let on_edit = on_tool.reform(move |()| editing.xor(Some(Tool::Move)));
    let has_history = store.history.can_undo() || store.history.can_redo();
    html! {
        <section class="pane graph-pane" aria-label="Graph">
            <div class="bar">
                { editing.map_or_else(|| panes(store, pane), |tool| tools(store, tool, &on_tool)) }
                <span class="gap" />
                <span class={classes!("history", (!has_history).then_some("empty"))}>
                    { undo_and_redo(store) }
                </span>
                { slot(can_edit.then(|| toggle("Edit", editing.is_some(), &on_edit))) }
                { toggle("Text", *has_text, &Callback::from(move |()| text.set(!*text))) }
            </div>
            { slot(hint(pane, tool).map(|hint| html!(<p class="hint">{hint}</p>))) }
            <div class="sheet">
                if *has_text { <EdgeList {store} /> }
                if is_cloud {
                    <CloudFigure viewing={viewing.clone()} />
                } else {
                    <GraphFigure
                        viewing={viewing.clone()}
                        pane={Some(pane)}
                        {tool}
                        objective={route.objective(work)}
                        {on_intent}
                    />
                }
            </div>
            { slot(degree_bars(viewing)) }
        </section>
    }
}

fn panes(store: &Store, current: Pane) -> Html {
    let work = &store.work;
    let fixed = match work.space {
        _ if work.graph.table().is_some() => "Projection",
        Space::Drawn => "As drawn",
        Space::Map => "Map",
        Space::Points => "Points",
        Space::Projection => "Projection",
    };
    let panes = [(Pane::Clusters, "Clusters"), (Pane::Drawing, fixed), (Pane::Matrix, "Matrix")];
    let offered = if answer::shows_cloud(work, None) {
        &panes[1..]
    } else if work.positions.len() == work.graph.n() {
        &panes[..]
    } else {
        return Html::default();
    };
    let on_pane = store.go(|route: &mut ExploreRoute, pane| route.pane = Some(pane));
    switch("Show", offered, current, &on_pane)
}

fn tools(store: &Store, current: Tool, on_tool: &Callback<Option<Tool>>) -> Html {
    let tools = [(Tool::Move, "Move"), (Tool::Draw, "Draw"), (Tool::Erase, "Erase")];
    html! {
        <>
            { switch("Tool", &tools, current, &on_tool.reform(Some)) }
            { button("Tidy", &store.on(Action::Edit(Edit::Tidy))) }
        </>
    }
}

fn hint(pane: Pane, tool: Tool) -> Option<&'static str> {
    Some(match (pane, tool) {
        (Pane::Matrix, Tool::Pick) => "Click rows to choose one side of the split.",
        (Pane::Matrix, _) => "Rows and columns follow the tree.",
        (_, Tool::Pick) => "Click vertices, or draw a loop around them, to choose one side.",
        (_, Tool::Draw) => {
            "Click paper for a vertex. Click two vertices, or drag between them, for an edge."
        }
        (_, Tool::Erase) => "Click a vertex or an edge to delete it.",
        (_, Tool::Move) => {
            "Drag a vertex. Click a name or an edge to edit it. Choose Draw to add more."
        }
        (_, Tool::Plot) => "Click to add a point, or drag one. Farther = heavier = more different.",
        (_, Tool::Point | Tool::Look) => return None,
    })
}
