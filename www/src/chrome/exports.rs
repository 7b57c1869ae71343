//! The contents of the Export menu.

use yew::prelude::*;

use super::menus::item;
use crate::components::{styled_button, switch};
use crate::export::{Export, Subject, copy_embed_code, exhibit_of, save_work};
use crate::hooks::exhibits;
use crate::state::{View, ViewProps};

#[component]
pub fn Exports(ViewProps { store }: &ViewProps) -> Html {
    let on_show = exhibits();
    let chosen = use_state_eq(|| 0);
    let exhibit = on_show.get(*chosen).cloned().unwrap_or_else(|| exhibit_of(store));
    let row = |heading: &'static str, formats: &[(&str, Export)]| {
        let format = |&(label, export): &(&str, Export)| {
            let store = store.clone();
            let exhibit = exhibit.clone();
            styled_button(
                "item",
                label,
                &Callback::from(move |()| export.download(&store, exhibit.clone())),
            )
        };
        html! {
            <>
                <h2>{ heading }</h2>
                <div class="formats" role="group" aria-label={heading}>
                    { for formats.iter().map(format) }
                </div>
            </>
        }
    };
    let pictures = |subject| {
        [
            ("SVG", Export::Svg(subject)),
            ("PNG", Export::Png(subject)),
            ("TikZ", Export::Tikz(subject)),
        ]
    };
    let runs: Vec<_> = on_show
        .iter()
        .map(|run| match run.work.author {
            peelcut_engine::Author::User => "Yours",
            _ => run.work.settings.method.title(),
        })
        .enumerate()
        .collect();
    let saver = store.clone();
    let work = exhibit.work.clone();
    let pick = chosen.setter();
    html! {
        <>
            { item("Copy embed code", "This view in an iframe, for course notes.", &store.run(copy_embed_code)) }
            if store.work.about.exercise.is_none() {
                { item("Set an exercise", "A question on this graph, as a link for \
                    students.", &store.go(|place, ()| place.view = View::SetExercise)) }
            } else {
                { item("Mark answers", "Paste the students’ links, and get one CSV.", &store.go(|place, ()| place.view = View::Marking)) }
            }
            if runs.len() > 1 {
                <h2>{ "Which run" }</h2>
                <div class="formats">
                    { switch("Run to export", &runs, *chosen, &Callback::from(move |index| pick.set(index))) }
                </div>
            }
            if runs.is_empty() {
                <p class="hint">
                    { format!("The rest is of “{}”, as it stands under Explore.", store.work.about.title) }
                </p>
            }
            { item("Save to a file", "The graph, settings, splits and step, to open \
                again here.", &Callback::from(move |()| save_work(&saver, &work))) }
            { row("Picture of the tree", &pictures(Subject::Tree)) }
            { row("Picture of the graph", &pictures(Subject::Graph)) }
            { row("Tree", &[("Newick", Export::Newick), ("SciPy linkage", Export::Linkage), ("Steps", Export::Steps), ("Flat clusters", Export::Clusters)]) }
            { row("Graph", &[("Edge list", Export::EdgeList), ("GraphML", Export::GraphMl)]) }
        </>
    }
}
