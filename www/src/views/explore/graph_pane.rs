//! The graph with its tools.

use peelcut::unstable::picture::MAX_DRAWN_EDGES;
use yew::prelude::*;

use super::edge_list::EdgeList;
use super::{PaneProps, takeover};
use crate::components::{
    GraphFigure, Icon, Intent, Tool, button, degree_bars, icon_button, pane_for, slot, switch,
    toggle,
};
use crate::state::{Action, Edit, Pane};
use crate::words::number;

#[component]
pub fn GraphPane(PaneProps { store, viewing }: &PaneProps) -> Html {
    let (chosen, has_text) = (use_state_eq(|| Tool::Move), use_state_eq(|| false));
    let (work, on_tool) = (&store.work, chosen.setter());
    let (pane, reset) = (pane_for(work, store.place.pane), on_tool.clone());
    use_effect_with(work.graph.n() == 0, move |&is_blank| {
        if is_blank {
            reset.set(Tool::Draw);
        }
    });
    let tool = match (&store.choice, store.place.is_embedded) {
        (Some(_), _) => Tool::Pick,
        (None, true) => Tool::Point,
        (None, false) => *chosen,
    };
    let (acting, moment) = (store.clone(), viewing.moment.clone());
    let on_intent = move |intent| match intent {
        Intent::Edit(edit) => acting.act(Action::Edit(edit)),
        Intent::Settle => acting.act(Action::Settle),
        Intent::Toggle(vertex) => takeover::toggle(&acting, &moment, vertex),
        Intent::Lasso(inside) => takeover::lasso(&acting, &moment, &inside),
    };
    let numbers =
        store.tree_view().flat(&viewing.moment).map(|flat| viewing.moment.numbered(&flat));
    let (is_drawable, text) = (work.positions.len() == work.graph.n(), has_text.clone());
    html! {
        <section class="pane graph-pane" aria-label="Graph">
            <div class="bar">
                if pane == Pane::Drawing && tool != Tool::Pick {
                    {switch("Tool", &[(Tool::Move, "Move"), (Tool::Draw, "Draw"), (Tool::Erase, "Erase")], tool, &Callback::from(move |tool| on_tool.set(tool)))}
                    {button("Tidy", &store.on(Action::Edit(Edit::Tidy)))}
                }
                {icon_button(Icon::Undo, "Undo", store.can_undo(), &store.on(Action::Undo))}
                {icon_button(Icon::Redo, "Redo", store.can_redo(), &store.on(Action::Redo))}
                <span class="gap" />
                if is_drawable {
                    {toggle("Matrix", pane == Pane::Matrix, &store.go(move |place, ()| {
                        place.pane = Some(if pane == Pane::Matrix { Pane::Drawing } else { Pane::Matrix });
                    }))}
                }
                {toggle("Text", *has_text, &Callback::from(move |()| text.set(!*text)))}
            </div>
            <p class="hint">{hint(pane, tool, work.graph.edges().len())}</p>
            <div class="sheet">
                if *has_text { <EdgeList {store} /> }
                <GraphFigure viewing={viewing.clone()} pane={Some(pane)} {tool} {numbers} {on_intent} />
            </div>
            {slot(degree_bars(viewing))}
        </section>
    }
}

fn hint(pane: Pane, tool: Tool, edges: usize) -> String {
    match (pane, tool) {
        (Pane::Matrix, Tool::Pick) => "Click rows to choose one side of the split.",
        (Pane::Matrix, _) => {
            "Rows and columns follow the tree. A stronger blue is heavier: more different."
        }
        (_, Tool::Pick) => {
            "Click vertices, or draw a loop around them, to choose one side of the split."
        }
        _ if edges > MAX_DRAWN_EDGES => {
            return format!(
                "The {MAX_DRAWN_EDGES} heaviest of {} edges are drawn.",
                number(edges as f64)
            );
        }
        (_, Tool::Draw) => {
            "Click paper for a vertex. Click two vertices, or drag between them, for an edge."
        }
        (_, Tool::Erase) => "Click a vertex or an edge to delete it.",
        (_, Tool::Move) => {
            "Drag a vertex. Click a name or an edge to edit it. Choose Draw to add more."
        }
        (_, Tool::Point) => "Heavier = more different.",
    }
    .into()
}
