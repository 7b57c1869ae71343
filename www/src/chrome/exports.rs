//! The contents of the Export menu.

use peelcut_engine::Author;
use yew::prelude::*;

use crate::components::{menu_item, styled_button, switch};
use crate::export::{Export, Subject, save_work};
use crate::hooks::{Exhibit, Exhibits, TableParts};
use crate::share::copy_embed_code;
use crate::state::{Store, ViewProps};
use crate::views::{ExploreRoute, MarkingRoute, SettingRoute};

const TREE_FORMATS: [(&str, Export); 4] = [
    ("Newick", Export::Newick),
    ("SciPy linkage", Export::Linkage),
    ("Steps", Export::Steps),
    ("Flat clusters", Export::Clusters),
];
const TABLE_FORMATS: [(&str, Export); 1] = [("With a column of clusters", Export::Table)];
const GRAPH_FORMATS: [(&str, Export); 2] =
    [("Edge list", Export::EdgeList), ("GraphML", Export::GraphMl)];

fn picture_formats(subject: Subject) -> [(&'static str, Export); 3] {
    [("SVG", Export::Svg(subject)), ("PNG", Export::Png(subject)), ("TikZ", Export::Tikz(subject))]
}

#[component]
pub fn Exports(ViewProps { store }: &ViewProps) -> Html {
    let on_show = use_context::<Exhibits>().unwrap_or_default().on_show();
    let chosen = use_state_eq(|| 0);
    let explored = || store.route::<ExploreRoute>().exhibit(&store.work, TableParts::default());
    let exhibit = on_show.get(*chosen).cloned().unwrap_or_else(explored);

    let runs: Vec<_> = on_show.iter().map(run_name).enumerate().collect();
    let choose = chosen.setter();
    let on_run = Callback::from(move |index| choose.set(index));
    let title = &store.work.about.title;
    let embed = menu_item(
        "Copy embed code",
        "This view in an iframe, for course notes.",
        &store.run(copy_embed_code),
    );
    let row = |heading, formats: &[_]| row(store, &exhibit, heading, formats);
    html! {
        <>
            { embed }
            { exercise_item(store) }
            if runs.len() > 1 {
                <h2>{ "Which run" }</h2>
                <div class="formats">{ switch("Run to export", &runs, *chosen, &on_run) }</div>
            }
            if runs.is_empty() {
                <p class="hint">
                    { format!("The rest is of “{title}”, as it stands under Explore.") }
                </p>
            }
            { save_item(store, &exhibit) }
            { row("Picture of the tree", &picture_formats(Subject::Tree)) }
            { row("Picture of the graph", &picture_formats(Subject::Graph)) }
            { row("Tree", &TREE_FORMATS) }
            if exhibit.work.graph.table().is_some() { { row("Table", &TABLE_FORMATS) } }
            { row("Graph", &GRAPH_FORMATS) }
        </>
    }
}

fn run_name(exhibit: &Exhibit) -> &'static str {
    match exhibit.work.author {
        Author::User => "Yours",
        _ => exhibit.work.settings.method.title(),
    }
}

fn exercise_item(store: &Store) -> Html {
    if store.work.about.exercise.is_none() {
        let note = "A question on this graph, as a link for students.";
        menu_item("Set an exercise", note, &store.visit::<SettingRoute>())
    } else {
        let note = "Paste the students’ links, and get one CSV.";
        menu_item("Mark answers", note, &store.visit::<MarkingRoute>())
    }
}

fn save_item(store: &Store, exhibit: &Exhibit) -> Html {
    let store = store.clone();
    let work = exhibit.work.clone();
    let note = "The graph, settings, splits and step, to open again here.";
    menu_item("Save to a file", note, &Callback::from(move |()| save_work(&store, &work)))
}

fn row(
    store: &Store,
    exhibit: &Exhibit,
    heading: &'static str,
    formats: &[(&str, Export)],
) -> Html {
    let format = |&(label, export): &(&str, Export)| {
        let store = store.clone();
        let exhibit = exhibit.clone();
        let on_press = Callback::from(move |()| export.download(&store, exhibit.clone()));
        styled_button("item", label, &on_press)
    };
    html! {
        <>
            <h2>{ heading }</h2>
            <div class="formats" role="group" aria-label={heading}>
                { for formats.iter().map(format) }
            </div>
        </>
    }
}
