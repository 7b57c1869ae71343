//! The contents of the Examples menu.

use peelcut::unstable::picture::Space;
use peelcut::{Graph, Method, Settings};
use peelcut_engine::examples::{EXAMPLES, Example, Shape};
use peelcut_engine::{About, Work};
use yew::prelude::*;

use super::your_work::YourWork;
use crate::state::{Action, Notice, Place, Store, View};

pub fn examples(store: &Store) -> Html {
    let example = |example: &'static Example| {
        item(example.title, example.note, &store.with(|_, ()| load(example.work(Shape::default()))))
    };
    let kind = |is_plane: bool, is_apart: bool| {
        let fits = move |example: &&Example| {
            let stands_apart = example.name == "points" || example.name.starts_with("bad-");
            (example.space == Space::Points, stands_apart) == (is_plane, is_apart)
        };
        EXAMPLES.iter().filter(fits).map(example)
    };
    html! {
        <>
            { item("New graph", "Start from blank paper and draw your own.", &store.run(new_graph)) }
            { for kind(true, true) }
            <h2>{ "Graphs" }</h2>
            { for kind(false, false) }
            <h2>{ "Points in the plane" }</h2>
            { for kind(true, false) }
            <h2>{ "Traps for linkage" }</h2>
            { for kind(false, true) }
            <YourWork {store} />
        </>
    }
}

fn new_graph(store: &Store) {
    let about = About { title: "Your drawing".into(), ..About::default() };
    store.act(Action::Load(
        Work::new(Graph::default(), Vec::new(), about, Settings::new(Method::Peel)),
        None,
    ));
    store.act(Action::Go(Place { view: View::Explore, pane: None, ..store.place }));
}

fn load(work: Result<Work, String>) -> Action {
    work.map_or_else(
        |cause| Action::Notify(Some(Notice::error(cause))),
        |work| Action::Load(work, None),
    )
}

pub(super) fn item(title: &str, note: &str, on_press: &Callback<()>) -> Html {
    html! {
        <button type="button" class="item" onclick={on_press.reform(drop)}>
            <b>{ title }</b>
            <span>{ note }</span>
        </button>
    }
}
