//! A lecturer's own exercise: setting it, playing it, and marking the answers.

mod building;
mod form;
mod marking;
mod playing;
mod predicting;
mod route;
mod setting;
mod sheet;

pub use marking::Marking;
use peelcut::Objective;
use peelcut_engine::Work;
use peelcut_engine::exercise::Goal;
use peelcut_engine::prediction::{Prediction, Rule};
pub use playing::Playing;
pub use route::{MarkingRoute, SettingRoute};
pub use setting::Setting;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::components::switch;
use crate::state::{Action, Store};
use crate::views::Route;
use crate::words::{listed_names, number, objective_name};

const CAVEAT: &str = "Marking cannot tell whether an answer was copied.";

/// The goal, as the student reads it.
fn task(work: &Work, goal: Goal) -> String {
    let bound = |objective, words: [&str; 2], target| {
        let word = words[usize::from(objective == Objective::CostH)];
        format!("{} {word} {}", objective_name(objective), number(target))
    };
    let method = work.settings.method.title();
    match goal {
        Goal::Reach(objective, target) => {
            format!("Build a tree with {}.", bound(objective, ["at least", "at most"], target))
        }
        Goal::Beat(objective, target, method) => {
            format!(
                "Beat {}: build a tree with {}.",
                method.title(),
                bound(objective, ["above", "below"], target)
            )
        }
        Goal::Optimum(Objective::Rev, _) => "Build a tree with the highest Rev there is.".into(),
        Goal::Optimum(Objective::CostH, _) => {
            "Build a tree with the lowest Cost_H there is.".into()
        }
        Goal::Predict(step) => {
            Prediction::new(work, step as usize).map_or_else(String::new, |next| match next.rule {
                Rule::Peel | Rule::PeelStatic => format!("Which vertex does {method} peel next?"),
                Rule::Merge => format!("Which two clusters does {method} join next?"),
                Rule::MaxCut => {
                    // By their numbers, since the run's own order would give the sides away.
                    let members = (0..work.graph.n() as u32)
                        .filter(|&vertex| next.split.whole.span.holds(work.trace.position(vertex)));
                    let cluster = listed_names(&work.graph, &members.collect::<Vec<_>>());
                    format!(
                        "How does {method} cut {cluster} next? Any cut that is as heavy counts."
                    )
                }
            })
        }
    }
}

/// Moves between the lecturer's two pages.
fn lecturer_switch(store: &Store) -> Html {
    let is_marking = matches!(store.navigation.route, Route::Marking(_));
    let on_page = store.with(|_, is_marking| {
        Action::Go(if is_marking { MarkingRoute {}.into() } else { SettingRoute {}.into() })
    });
    switch("Exercises", &[(false, "Set an exercise"), (true, "Mark answers")], is_marking, &on_page)
}

#[derive(PartialEq, Properties)]
struct TextAreaProps {
    label: &'static str,
    placeholder: AttrValue,
    rows: u32,
    value: AttrValue,
    on_input: Callback<String>,
}

#[component]
fn TextArea(TextAreaProps { label, placeholder, rows, value, on_input }: &TextAreaProps) -> Html {
    let oninput = on_input
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <label class="entry">
            <span>{ *label }</span>
            <textarea rows={rows.to_string()} {placeholder} {value} {oninput} />
        </label>
    }
}
