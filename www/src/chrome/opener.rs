//! Reads the file that the user has given.

use gloo_timers::callback::Timeout;
use peelcut::Trace;
use peelcut_engine::protocol::{Answer, Job};
use peelcut_engine::{END, Shared};
use yew::prelude::*;

use crate::components::progress_bar;
use crate::hooks::{Outcome, use_job};
use crate::state::{Action, Notice, Offer, Order, Place, Store, View};

/// Runs the reader, and gives its progress bar.
#[hook]
pub fn use_opener(store: &Store) -> Html {
    let import = store.import.as_ref().filter(|import| import.is_running);
    let order = import.map(|import| Order {
        file: Some(import.file.clone()),
        ..store.order(&store.work.graph, Job::Open(import.options.clone()))
    });
    let name = import.and_then(|import| import.options.file_name.as_ref());
    let name = name.map_or_else(|| "The pasted text".into(), |name| format!("“{name}”"));
    let outcome = use_job(order.clone());
    let bar = progress_bar(&outcome, "Cancel", &store.on(Action::ImportEnded { keep_file: false }));
    let store = store.clone();
    use_effect_with((order, outcome.is_running), move |(order, is_running)| {
        let actions = if order.is_some() && !is_running {
            conclude(&store, &name, &outcome)
        } else {
            Vec::new()
        };
        // Checking and drawing a large graph in one task would hold up the page.
        let later = (!actions.is_empty()).then(|| {
            Timeout::new(0, move || actions.into_iter().for_each(|action| store.act(action)))
        });
        || drop(later)
    });
    bar
}

fn conclude(store: &Store, name: &str, outcome: &Outcome) -> Vec<Action> {
    let end =
        |keep_file, notice| vec![Action::ImportEnded { keep_file }, Action::Notify(Some(notice))];
    let refuse = |cause: &str| Notice::error(format!("{name} was not opened. {cause}"));
    match (outcome.latest(), &outcome.breakdown) {
        (_, Some(cause)) => end(true, refuse(cause).offering(Offer::ImportAgain)),
        (Some(Answer::Refused(error)), _) => {
            let is_open = store.import.as_ref().is_some_and(|import| import.reading.is_some());
            end(true, Notice::refusal(name, error, is_open))
        }
        (Some(Answer::Opened(document, reading)), _) => {
            let mut document = (**document).clone();
            document.edges = outcome.edges.take();
            match document.into_work() {
                Ok(work) => vec![Action::Imported(
                    work,
                    reading.clone().map(|reading| Shared::new(*reading)),
                )],
                Err(cause) => end(false, refuse(&cause)),
            }
        }
        (Some(Answer::Tree(..)), _) if store.work.about.exercise.is_some() => {
            end(false, refuse("It is a tree, and the splits of an exercise are made by hand."))
        }
        (Some(Answer::Tree(plan, notes)), _) => match Trace::new(&store.work.graph, plan.clone()) {
            Ok(trace) => {
                let notice = Notice::info(format!(
                    "{name} was read as a tree for this graph. {}",
                    notes.join(" ")
                ));
                let shown = vec![
                    Action::Adopt(Shared::new(trace), END),
                    Action::Go(Place { view: View::Explore, ..store.place }),
                ];
                [shown, end(true, notice.offering(Offer::ReadingOptions))].concat()
            }
            Err(error) => end(false, refuse(&error.to_string())),
        },
        _ => end(false, refuse(outcome.refusal.as_deref().unwrap_or_default())),
    }
}
