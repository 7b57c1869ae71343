//! The lecturer pastes the students' links, and gets a mark sheet.

use std::cell::RefCell;

use peelcut::Graph;
use peelcut_engine::Shared;
use peelcut_engine::document::Document;
use peelcut_engine::marking::{Mark, Standing};
use peelcut_engine::protocol::{Answer, Job};
use yew::prelude::*;

use super::{CAVEAT, lecturer_switch, text_area, use_kept_text};
use crate::browser::download;
use crate::components::styled_button;
use crate::hooks::use_view_job;
use crate::state::{Notice, Store, ViewProps};
use crate::words::number;

thread_local! {
    static EXERCISE: RefCell<String> = RefCell::default();
    static LIST: RefCell<String> = RefCell::default();
}

#[component]
pub fn Marking(ViewProps { store }: &ViewProps) -> Html {
    let (link, on_link) = use_kept_text(&EXERCISE);
    let (list, on_list) = use_kept_text(&LIST);
    let open = use_memo(store.work.clone(), |work| {
        work.about.exercise.is_some().then(|| Document::of(work).to_json())
    });
    let exercise =
        Some(link.trim().to_owned()).filter(|link| !link.is_empty()).or_else(|| (*open).clone());
    let blank = use_memo((), |()| Shared::new(Graph::default()));
    let outcome = use_view_job(
        store,
        exercise.map(|exercise| store.order(&blank, Job::Mark { exercise, list: list.clone() })),
    );
    let placeholder = match *open {
        Some(_) => format!("Left empty, it is the open exercise, “{}”.", store.work.about.title),
        None => "Paste the link that you gave out, or open its file.".into(),
    };
    let sheet = match outcome.latest() {
        Some(Answer::Marks(Ok((marks, csv)))) if !marks.is_empty() => sheet(store, marks, csv),
        Some(Answer::Marks(Err(cause))) => {
            html! {
                <p class="verdict wrong" role="alert">
                    <b>{ "The exercise was not opened. " }</b>
                    { cause }
                </p>
            }
        }
        _ => {
            html! {
                <p class="hint">
                    { "The marks appear here once there are an exercise and some answers." }
                </p>
            }
        }
    };
    html! {
        <div class="lesson exercise marking">
            <article>
                if open.is_some() { <h2>{ "Mark answers" }</h2> } else { { lecturer_switch(store) } }
                { text_area("The exercise", &placeholder, 2, &link, &on_link) }
                { text_area("The answers", "A link on each line. Other words on its line become \
                    the name.", 9, &list, &on_list) }
                <p class="hint">{ "Every score is computed afresh, on this device. " }{ CAVEAT }</p>
            </article>
            <section class="mark-sheet" aria-label="Marks" tabindex="0">{ sheet }</section>
        </div>
    }
}

fn sheet(store: &Store, marks: &[Mark], csv: &str) -> Html {
    let row = |mark: &Mark| {
        let [rev, cost_h] = [mark.rev, mark.cost_h].map(|value| value.map(number));
        html! {
            <tr>
                <td>{ mark.line }</td>
                <th scope="row" dir="auto">{ &mark.name }</th>
                <td class={mark.result.name()}>{ mark.result.name().replace('-', " ") }</td>
                <td>{ rev }</td>
                <td>{ cost_h }</td>
                <td>{ &mark.note }</td>
            </tr>
        }
    };
    let count =
        |results: &[Standing]| marks.iter().filter(|mark| results.contains(&mark.result)).count();
    let met = count(&[Standing::Met]);
    let faulty = count(&[Standing::OtherGraph, Standing::Damaged]);
    let summary = if count(&[Standing::Scored]) > 0 {
        "That link sets no goal, so the trees are only scored.".into()
    } else {
        format!("Goal met: {met} of {}. Could not be marked: {faulty}.", marks.len())
    };
    let store = store.clone();
    let csv = csv.to_owned();
    let on_download = Callback::from(move |()| {
        if download::text("marks.csv", "text/csv", &csv).is_none() {
            store.notify(Notice::error("The browser could not make the file."));
        }
    });
    html! {
        <>
            <div class="outcome">
                <p class="finding" aria-live="polite">{ summary }</p>
                { styled_button("primary", "Download CSV", &on_download) }
            </div>
            <table>
                <thead>
                    <tr>
                        { for ["Line", "Name", "Result", "Rev", "Cost_H", "Note"].map(|name| html! { <th scope="col">{name}</th> }) }
                    </tr>
                </thead>
                <tbody>{ for marks.iter().map(row) }</tbody>
            </table>
        </>
    }
}
