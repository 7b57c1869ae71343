//! The contents of the Examples menu.

use peelcut::unstable::picture::Space;
use peelcut::{Graph, Method, Settings};
use peelcut_engine::examples::{EXAMPLES, Example};
use peelcut_engine::{About, Work};
use yew::prelude::*;

use super::your_work::YourWork;
use crate::components::{example_item, menu_item};
use crate::state::{Action, Store, ViewProps};
use crate::views::ExploreRoute;

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Blank,
    Graphs,
    Tables,
    Points,
    Traps,
}

impl Section {
    fn of(example: &Example) -> Self {
        match example.space {
            _ if example.name == "points" => Self::Blank,
            _ if example.name.starts_with("bad-") => Self::Traps,
            Space::Points => Self::Points,
            Space::Projection => Self::Tables,
            _ => Self::Graphs,
        }
    }
}

#[component]
pub fn Examples(ViewProps { store }: &ViewProps) -> Html {
    let items = |section| {
        let members = EXAMPLES.iter().filter(move |example| Section::of(example) == section);
        members.map(|example| example_item(store, example))
    };
    let on_new = store.run(new_graph);
    html! {
        <>
            { menu_item("New graph", "Start from blank paper and draw your own.", &on_new) }
            { for items(Section::Blank) }
            <h2>{ "A real table" }</h2>
            { for items(Section::Tables) }
            <h2>{ "Graphs" }</h2>
            { for items(Section::Graphs) }
            <h2>{ "Points in the plane" }</h2>
            { for items(Section::Points) }
            <h2>{ "Traps for linkage" }</h2>
            { for items(Section::Traps) }
            <YourWork {store} />
        </>
    }
}

fn new_graph(store: &Store) {
    let about = About { title: "Your drawing".into(), ..About::default() };
    let blank = Work::new(Graph::default(), Vec::new(), about, Settings::new(Method::Peel));
    store.act(Action::Load(blank, None));
    store.act(Action::Go(ExploreRoute::default().into()));
}
