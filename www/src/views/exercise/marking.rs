//! The lecturer pastes the students' links, and gets a mark sheet.

use peelcut_engine::document::Document;
use peelcut_engine::marking::{MarkedAnswer, Standing};
use peelcut_engine::views::exercise::jobs::{MarkAnswers, MarkSheet};
use yew::prelude::*;

use super::{CAVEAT, TextArea, lecturer_switch};
use crate::browser::download;
use crate::components::styled_button;
use crate::hooks::{use_stored, use_view_job};
use crate::state::{Notice, Store, ViewProps};
use crate::words::number;

const COLUMNS: [&str; 6] = ["Line", "Name", "Result", "Rev", "Cost_H", "Note"];
const NO_MARKS_YET: &str = "The marks appear here once there are an exercise and some answers.";

#[component]
pub fn Marking(ViewProps { store }: &ViewProps) -> Html {
    let link = use_stored::<String>(store, "marking.exercise");
    let list = use_stored::<String>(store, "marking.answers");
    let open = use_memo(store.work.clone(), |work| {
        work.about.exercise.is_some().then(|| Document::of(work).to_json())
    });

    let pasted = Some(link.trim().to_owned()).filter(|link| !link.is_empty());
    let exercise = pasted.or_else(|| (*open).clone());
    let job = exercise.map(|exercise| MarkAnswers { exercise, list: (*list).clone() });

    let outcome = use_view_job(store, job.map(|job| store.order(job)));

    let sheet = match outcome.output.as_deref() {
        Some(Ok(MarkSheet { marks, csv })) if !marks.is_empty() => sheet(store, marks, csv),
        Some(Err(cause)) => html! {
            <p class="verdict wrong" role="alert">
                <b>{ "The exercise was not opened. " }</b>
                { cause }
            </p>
        },
        _ => html!(<p class="hint">{ NO_MARKS_YET }</p>),
    };
    let heading =
        if open.is_some() { html!(<h2>{ "Mark answers" }</h2>) } else { lecturer_switch(store) };
    let placeholder = match *open {
        Some(_) => format!("Left empty, it is the open exercise, “{}”.", store.work.about.title),
        None => "Paste the link that you gave out, or open its file.".into(),
    };
    html! {
        <div class="lesson exercise marking">
            <article>
                { heading }
                <TextArea
                    label="The exercise"
                    {placeholder}
                    rows=2
                    value={(*link).clone()}
                    on_input={link.update(|link, text| *link = text)}
                />
                <TextArea
                    label="The answers"
                    placeholder="A link on each line, with any name beside it or above it."
                    rows=9
                    value={(*list).clone()}
                    on_input={list.update(|list, text| *list = text)}
                />
                <p class="hint">{ "Every score is computed afresh, on this device. " }{ CAVEAT }</p>
            </article>
            <section class="mark-sheet" aria-label="Marks" tabindex="0">{ sheet }</section>
        </div>
    }
}

fn sheet(store: &Store, marks: &[MarkedAnswer], csv: &str) -> Html {
    let store = store.clone();
    let csv = csv.to_owned();
    let on_download = Callback::from(move |()| {
        if download::text("marks.csv", "text/csv", &csv).is_none() {
            store.notify(Notice::error("The browser could not make the file."));
        }
    });
    let headings = COLUMNS.map(|name| html!(<th scope="col">{ name }</th>));
    html! {
        <>
            <div class="outcome">
                <p class="finding" aria-live="polite">{ summary(marks) }</p>
                { styled_button("primary", "Download CSV", &on_download) }
            </div>
            <table>
                <thead><tr>{ for headings }</tr></thead>
                <tbody>{ for marks.iter().map(row) }</tbody>
            </table>
        </>
    }
}

fn summary(marks: &[MarkedAnswer]) -> String {
    let count =
        |results: &[Standing]| marks.iter().filter(|mark| results.contains(&mark.result)).count();
    if count(&[Standing::Scored]) > 0 {
        return "That link sets no goal, so the trees are only scored.".into();
    }
    let met = count(&[Standing::Met]);
    let faulty = count(&[Standing::OtherGraph, Standing::OtherExercise, Standing::Damaged]);
    format!("Goal met: {met} of {}. Could not be marked: {faulty}.", marks.len())
}

fn row(mark: &MarkedAnswer) -> Html {
    html! {
        <tr>
            <td>{ mark.line }</td>
            <th scope="row" dir="auto">{ &mark.name }</th>
            <td class={mark.result.name()}>{ mark.result.name().replace('-', " ") }</td>
            <td>{ mark.rev.map(number) }</td>
            <td>{ mark.cost_h.map(number) }</td>
            <td>{ &mark.note }</td>
        </tr>
    }
}
