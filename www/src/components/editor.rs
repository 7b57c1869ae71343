//! The current graph with its editing tools, and no run on it.

use peelcut::Trace;
use peelcut::unstable::picture::{Direction, Space};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::{GraphFigure, Icon, Intent, Tool, icon_button, switch};
use crate::hooks::{Pane, use_viewing};
use crate::state::{Action, Store};

const TOOLS: [(Tool, &str); 3] =
    [(Tool::Move, "Move"), (Tool::Draw, "Draw"), (Tool::Erase, "Erase")];

#[derive(PartialEq, Properties)]
pub struct EditorProps {
    pub store: Store,
    /// Work to show in place of the current one, which cannot be edited.
    #[prop_or_default]
    pub instead: Option<Work>,
    /// More for the end of the bar.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Editor(EditorProps { store, instead, children }: &EditorProps) -> Html {
    let work = instead.as_ref().unwrap_or(&store.work);
    let trace = use_memo(work.graph.clone(), |graph| Shared::new(Trace::unstarted(graph)));
    let bare =
        Work { trace: (*trace).clone(), step: 0, cut: None, play: Direction::Down, ..work.clone() };
    let viewing = use_viewing(&bare);
    let chosen = use_state_eq(|| if work.graph.n() == 0 { Tool::Draw } else { Tool::Move });
    let (tool, hint) = match *chosen {
        _ if instead.is_some() => (Tool::Point, "Heavier = more different."),
        _ if work.space == Space::Points => (Tool::Plot, "Click to add a point, or drag one."),
        Tool::Draw => (Tool::Draw, "Click paper for a vertex, or two vertices for an edge."),
        Tool::Erase => (Tool::Erase, "Click a vertex or an edge to delete it."),
        _ => (Tool::Move, "Click an edge to weigh it: heavier = more different."),
    };
    let acting = store.clone();
    let choose = chosen.setter();
    let on_tool = Callback::from(move |tool| choose.set(tool));
    let on_intent = move |intent| match intent {
        Intent::Edit(edit) => acting.act(Action::Edit(edit)),
        Intent::Settle => acting.act(Action::Settle),
        Intent::Toggle(_) | Intent::Lasso(_) => {}
    };
    html! {
        <section class="pane" aria-label="Graph">
            <div class="bar">
                if tool != Tool::Plot { { switch("Tool", &TOOLS, *chosen, &on_tool) } }
                <span class="gap" />
                { undo_and_redo(store) }
                { children.clone() }
            </div>
            <p class="hint">{ hint }</p>
            <GraphFigure {viewing} pane={Some(Pane::Drawing)} {tool} {on_intent} />
        </section>
    }
}

pub fn undo_and_redo(store: &Store) -> Html {
    html! {
        <>
            { icon_button(Icon::Undo, "Undo", store.history.can_undo(), &store.on(Action::Undo)) }
            { icon_button(Icon::Redo, "Redo", store.history.can_redo(), &store.on(Action::Redo)) }
        </>
    }
}
