//! The contents of the header's menus.

use peelcut::{Graph, Method, Settings};
use peelcut_engine::examples::{EXAMPLES, Example, Shape};
use peelcut_engine::{About, Work};
use yew::prelude::*;

use super::your_work::YourWork;
use crate::components::styled_button;
use crate::export::{Export, Subject, copy_embed_code, save_document};
use crate::state::{Action, Notice, Place, Store, View};

pub fn examples(store: &Store) -> Html {
    let example = |example: &'static Example| {
        item(example.title, example.note, &store.with(|_, ()| load(example.work(Shape::default()))))
    };
    html! {
        <>
            {item("New graph", "Start from blank paper and draw your own.", &store.run(new_graph))}
            <h2>{"Examples"}</h2>
            {for EXAMPLES.iter().map(example)}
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

fn item(title: &str, note: &str, on_press: &Callback<()>) -> Html {
    html!(<button type="button" class="item" onclick={on_press.reform(drop)}><b>{title}</b><span>{note}</span></button>)
}

pub fn exports(store: &Store) -> Html {
    let row = |heading: &'static str, formats: &[(&str, Export)]| {
        let format = |&(label, export): &(&str, Export)| {
            let store = store.clone();
            styled_button("item", label, &Callback::from(move |()| export.download(&store)))
        };
        html!(<><h2>{heading}</h2><div class="formats" role="group" aria-label={heading}>{for formats.iter().map(format)}</div></>)
    };
    let pictures = |subject| {
        [
            ("SVG", Export::Svg(subject)),
            ("PNG", Export::Png(subject)),
            ("TikZ", Export::Tikz(subject)),
        ]
    };
    html! {
        <>
            {item("Copy embed code", "This view in an iframe, for course notes.", &store.run(copy_embed_code))}
            if store.place.view != View::Explore {
                <p class="hint">{format!("The rest is of “{}”, as it stands under Explore.", store.work.about.title)}</p>
            }
            {item("Save to a file", "The graph, settings, splits and step, to open again here.", &store.run(save_document))}
            {row("Picture of the tree", &pictures(Subject::Tree))}
            {row("Picture of the graph", &pictures(Subject::Graph))}
            {row("Tree", &[("Newick", Export::Newick), ("SciPy linkage", Export::Linkage), ("Steps", Export::Steps), ("Flat clusters", Export::Clusters)])}
            {row("Graph", &[("Edge list", Export::EdgeList), ("GraphML", Export::GraphMl)])}
        </>
    }
}
