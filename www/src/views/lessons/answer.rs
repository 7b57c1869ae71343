//! The controls with which a question is answered.

use peelcut::Graph;
use peelcut_engine::Shared;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::lesson::{Question, Reply, Script};
use crate::components::{button, styled_button, toggle};

#[derive(PartialEq, Properties)]
pub struct AnswerProps {
    pub script: Shared<Script>,
    pub graph: Shared<Graph>,
    pub picked: Vec<u32>,
    pub on_vertex: Option<Callback<u32>>,
    pub on_reply: Callback<Reply>,
}

#[component]
pub fn AnswerForm(
    AnswerProps { script, graph, picked, on_vertex, on_reply }: &AnswerProps,
) -> Html {
    let field = use_node_ref();
    let typed = field.clone();
    let replied = on_reply.clone();
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        let value = typed.cast::<HtmlInputElement>().map(|input| input.value_as_number());
        value
            .into_iter()
            .filter(|value| value.is_finite())
            .for_each(|value| replied.emit(Reply::Number(value)));
    };
    let reply = |reply: Reply| on_reply.reform(move |()| reply.clone());
    let vertex = |(vertex, name): (u32, &String)| {
        Some(toggle(name, picked.contains(&vertex), &on_vertex.as_ref()?.reform(move |()| vertex)))
    };
    // By name, since an example may list its telling vertex first.
    let mut named: Vec<_> = (0..).zip(graph.labels()).collect();
    named.sort_by_key(|&(_, name)| name);
    let vertices = || named.iter().copied().filter_map(vertex).collect::<Html>();
    let label = "Your answer";
    let controls = match &script.question {
        Question::Number(..) => html! {
            <>
                <input ref={field} type="number" step="any" required=true aria-label={label} />
                <button class="primary">{ "Check" }</button>
            </>
        },
        Question::Choice(options) => options
            .iter()
            .enumerate()
            .map(|(index, (label, _))| button(label, &reply(Reply::Index(index))))
            .collect(),
        Question::Vertex(_) => vertices(),
        Question::Side => html! {
            <>
                { vertices() }
                if (1..graph.n()).contains(&picked.len()) {
                    { styled_button("primary", "Check", &reply(Reply::Side(picked.clone()))) }
                }
            </>
        },
    };
    html!(<form class="answers" aria-label="Answer" {onsubmit}>{ controls }</form>)
}
