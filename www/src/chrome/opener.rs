//! Reads the file that the user has given.

use gloo_timers::callback::Timeout;
use peelcut::Trace;
use peelcut::unstable::plan::Plan;
use peelcut_engine::jobs::{Open, Opened};
use peelcut_engine::{END, Shared};
use yew::prelude::*;

use crate::components::progress_bar;
use crate::hooks::{Outcome, use_job};
use crate::state::{Action, ImportStep, Notice, Offer, State, Store};
use crate::views::ExploreRoute;

/// Runs the reader, and gives its progress bar.
#[hook]
pub fn use_opener(store: &Store) -> Html {
    let import = store.import.as_ref().filter(|import| import.is_running);
    let order = import
        .map(|import| store.order(Open(import.options.clone())).with_file(import.file.clone()));
    let name = import.and_then(|import| import.options.file_name.as_ref());
    let name = name.map_or_else(|| "The pasted text".into(), |name| format!("“{name}”"));
    let outcome = use_job(order.clone());
    let on_cancel = store.on(Action::Import(ImportStep::End { keep_file: false }));
    let bar = progress_bar(&outcome.status, "Cancel", &on_cancel);

    let store = store.clone();
    use_effect_with((order, outcome.is_running()), move |(order, is_running)| {
        let has_ended = order.is_some() && !is_running;
        let actions = has_ended.then(|| conclude(&store, &name, &outcome));
        // Checking and drawing a large graph in one task would hold up the page.
        let later = actions.map(|actions| {
            Timeout::new(0, move || actions.into_iter().for_each(|action| store.act(action)))
        });
        || drop(later)
    });
    bar
}

fn conclude(state: &State, name: &str, outcome: &Outcome<Open>) -> Vec<Action> {
    if let Some(cause) = &outcome.status.breakdown {
        return end(true, not_opened(name, cause).offering(Offer::ImportAgain));
    }
    let actions = match outcome.output.as_deref() {
        None => Err(outcome.status.refusal.clone().unwrap_or_default()),
        Some(Opened::Unreadable(error)) => {
            let is_open = state.import.as_ref().is_some_and(|import| import.reading.is_some());
            Ok(end(true, Notice::refusal(name, error, is_open)))
        }
        Some(Opened::Work { document, measured, reading }) => {
            let mut document = (**document).clone();
            document.edges =
                outcome.updates.iter().flat_map(|edges| edges.iter()).copied().collect();
            let done = |work| vec![Action::Import(ImportStep::Done(work, reading.clone()))];
            document.into_work_with(measured.as_deref().cloned()).map(done)
        }
        Some(Opened::Tree { plan, notes }) => adopt_tree(state, name, plan, notes),
    };
    actions.unwrap_or_else(|cause| end(false, not_opened(name, &cause)))
}

fn adopt_tree(
    state: &State,
    name: &str,
    plan: &Plan,
    notes: &[String],
) -> Result<Vec<Action>, String> {
    if state.work.about.exercise.is_some() {
        return Err("It is a tree, and the splits of an exercise are made by hand.".into());
    }
    let trace = Trace::new(&state.work.graph, plan.clone()).map_err(|error| error.to_string())?;
    let text = format!("{name} was read as a tree for this graph. {}", notes.join(" "));
    let mut actions = vec![
        Action::Go(state.navigation.of::<ExploreRoute>().into()),
        Action::Adopt(Shared::new(trace), END),
    ];
    actions.extend(end(true, Notice::info(text).offering(Offer::ReadingOptions)));
    Ok(actions)
}

fn not_opened(name: &str, cause: &str) -> Notice {
    Notice::error(format!("{name} was not opened. {cause}"))
}

fn end(keep_file: bool, notice: Notice) -> Vec<Action> {
    vec![Action::Import(ImportStep::End { keep_file }), Action::Notify(Some(notice))]
}
