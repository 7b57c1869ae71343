//! The graph as text, in step with the drawing both ways.

use peelcut::Graph;
use peelcut::unstable::formats::{read_typed, write_edge_list};
use peelcut_engine::Shared;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::state::{Action, Edit, ViewProps};
use crate::words::meaning;

/// A longer list makes a text area sluggish.
const MAX_LINES: usize = 20_000;

/// What the user typed, which stays as typed for as long as the graph is the one it left.
struct Typed {
    text: String,
    graph: Shared<Graph>,
    error: Option<String>,
}

#[component]
pub fn EdgeList(ViewProps { store }: &ViewProps) -> Html {
    let graph = &store.work.graph;
    let is_short = graph.given_edges() <= MAX_LINES;
    let written = use_memo(graph.clone(), |graph| {
        if is_short { write_edge_list(graph.network()) } else { String::new() }
    });
    let typed = use_state(|| None::<Typed>);
    let acting = store.clone();
    let remember = typed.setter();
    let oninput = move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        let current = acting.work.graph.clone();
        let (graph, error) = match read_typed(&text) {
            Ok(reading) if reading.graph != *current.network() => {
                (Shared::new(current.likewise(reading.graph)), None)
            }
            other => (current, other.err().map(|error| error.to_string())),
        };
        remember.set(Some(Typed { text, graph: graph.clone(), error }));
        acting.act(Action::Edit(Edit::Replace(graph)));
    };
    let typed = typed.as_ref().filter(|typed| typed.graph == *graph);
    let (value, error) = typed.map_or_else(
        || ((*written).clone(), None),
        |typed| (typed.text.clone(), typed.error.as_ref()),
    );
    html! {
        <div class="edge-list">
            if is_short {
                <textarea
                    aria-label="Edge list"
                    aria-invalid={error.is_some().to_string()}
                    placeholder="A B 3\nB C 1"
                    spellcheck="false"
                    autocapitalize="off"
                    wrap="off"
                    {value}
                    {oninput}
                    onblur={store.with(|_, _| Action::Settle)}
                />
                if let Some(error) = error {
                    <p class="fault" role="alert">{ error }</p>
                } else {
                    <p>
                        { "Two names and a weight a line. Heavier = more " }
                        { meaning(graph) }
                        { "." }
                    </p>
                }
            } else {
                <p>
                    { "This edge list is too long to edit here. Export it, change the file, and \
                       open that." }
                </p>
            }
        </div>
    }
}
