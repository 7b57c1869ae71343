//! The lecturer writes a question on the current graph, and chooses its goal.

use peelcut_engine::exercise::Goal;
use peelcut_engine::jobs::{Certify, Cluster};
use peelcut_engine::{Shared, Work, link};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::form::{Form, GoalKind, MOST_VERTICES, Standards, WAITING, read_score};
use super::{CAVEAT, TextArea, lecturer_switch, task};
use crate::address;
use crate::browser::history;
use crate::components::{
    GraphFigure, Transport, button, method_select, objective_switch, remark, select, styled_button,
};
use crate::export::save_work;
use crate::hooks::{Status, Stored, use_stored, use_view_job, use_viewing};
use crate::share::copy_for_others;
use crate::state::{Action, Mode, Store, ViewProps};
use crate::views::ExploreRoute;

const KINDS: [(GoalKind, &str, &str); 4] = [
    (GoalKind::Reach, "reach", "Reach a score"),
    (GoalKind::Beat, "beat", "Beat a method"),
    (GoalKind::Optimum, "optimum", "Find the optimum"),
    (GoalKind::Predict, "predict", "Predict a method’s next step"),
];

#[component]
pub fn Setting(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let form = use_stored::<Form>(store, "exercise");
    let standards = use_standards(store, &form);
    let is_prediction = form.kind == GoalKind::Predict;
    let step = if is_prediction { work.step } else { 0 };
    let viewing = use_viewing(&Work { step, ..work.clone() });

    // The link is made from what the fields show, or not at all, so it is never stale.
    let outcome = match form.goal(work, &standards) {
        Ok(goal) => html! {
            <>
                <p class="verdict right"><b>{ "Students will read: " }</b>{ task(work, goal) }</p>
                <p class="hint">{ form.difficulty(work, &standards) }</p>
                <GiveOut {store} {goal} question={form.question.clone()} />
            </>
        },
        Err(cause) => html!(<p class="verdict wrong">{ cause }</p>),
    };
    let title = &work.about.title;
    let subject = format!("On “{title}”. To use another graph, draw or open it under Explore.");
    html! {
        <div class="lesson exercise">
            <article>
                { lecturer_switch(store) }
                <p class="hint">{ subject }</p>
                <TextArea
                    label="Question"
                    placeholder="What should they think about? This may be left empty."
                    rows=3
                    value={form.question.clone()}
                    on_input={form.update(|form, text| form.question = text)}
                />
                { goal_fields(store, &form, &standards) }
                <div class="exchange" aria-live="polite">{ outcome }</div>
                <p class="hint">
                    { "Students play with the solver turned off, and hand in a link. " }
                    { CAVEAT }
                </p>
            </article>
            <div class="stage run">
                <div class="pictures">
                    <GraphFigure viewing={viewing.clone()} objective={form.objective} />
                </div>
                if is_prediction {
                    <p class="remark" aria-live="polite">{ remark(&viewing) }</p>
                    <Transport
                        length={work.length()}
                        cursor={work.cursor()}
                        on_step={store.with(|_, step| Action::Step(step))}
                        works={vec![work.clone()]}
                    />
                }
            </div>
        </div>
    }
}

fn goal_fields(store: &Store, form: &Stored<Form>, standards: &Standards) -> Html {
    let work = &store.work;
    let kinds = KINDS.into_iter().map(|(kind, name, title)| (kind, name.into(), title.into()));
    let on_kind = form.update(|form, kind| form.kind = kind);
    let on_method = store.configure(|settings, method| settings.method = method);
    let on_objective = form.update(|form, objective| form.objective = objective);

    let score = form.score_text(work, standards);
    let is_invalid = !score.is_empty() && read_score(&score).is_err();
    let scale = form.scale(work);
    let on_score = form.update(move |form, event: InputEvent| {
        form.score = Some((scale, event.target_unchecked_into::<HtmlInputElement>().value()));
    });
    html! {
        <div class="fields">
            { select("Goal", kinds, form.kind, &on_kind) }
            if matches!(form.kind, GoalKind::Beat | GoalKind::Predict) {
                { method_select("Algorithm", work.settings.method, &on_method) }
            }
            if form.kind != GoalKind::Predict {
                { objective_switch(form.objective, &on_objective) }
            }
            if form.kind == GoalKind::Reach {
                <label class="field number">
                    <span>{ "Score" }</span>
                    <input
                        type="text"
                        inputmode="decimal"
                        aria-invalid={is_invalid.to_string()}
                        value={score}
                        oninput={on_score}
                    />
                </label>
            }
        </div>
    }
}

#[hook]
fn use_standards(store: &Store, form: &Form) -> Standards {
    let graph = &store.work.graph;
    let objective = form.objective;
    let insist = form.kind == GoalKind::Optimum;
    let mut settings = store.work.settings;
    settings.objective = objective;

    let is_small = graph.n() <= MOST_VERTICES;
    let run = use_view_job(store, is_small.then(|| store.order(Cluster(settings))));
    let proof = use_view_job(store, is_small.then(|| store.order(Certify { objective, insist })));

    let excuse = |job: &Status| job.failure().map_or(WAITING.into(), |failure| failure.text);
    let rival = run.output.map(|run| objective.of(run.score())).ok_or_else(|| excuse(&run.status));
    let limit = proof.output.as_deref().cloned().ok_or_else(|| excuse(&proof.status));
    Standards { rival, limit }
}

#[derive(PartialEq, Properties)]
struct GiveOutProps {
    store: Store,
    goal: Goal,
    question: String,
}

/// The exercise as a link or a file.
#[component]
fn GiveOut(GiveOutProps { store, goal, question }: &GiveOutProps) -> Html {
    let made = use_memo((store.work.clone(), *goal, question.clone()), |(work, goal, question)| {
        let exercise = goal.set_on(work, question.trim());
        let packed = link::pack(&exercise).filter(|packed| packed.len() <= link::MAX_LINK);
        let url = packed.map(|packed| {
            let work = Some((packed.as_str(), exercise.cursor()));
            history::url(&address::write(&ExploreRoute::default().into(), Mode::default(), work))
        });
        (Shared::new(exercise), url)
    });
    let (exercise, url) = (*made).clone();

    let on_copy = {
        let store = store.clone();
        let url = url.clone();
        let advice = "Give it to your students, and keep it for marking.";
        Callback::from(move |()| copy_for_others(&store, "Link", url.clone(), advice))
    };
    let on_save = {
        let store = store.clone();
        Callback::from(move |()| save_work(&store, &exercise))
    };
    html! {
        <div class="moves">
            if url.is_some() { { styled_button("primary", "Copy the link", &on_copy) } }
            { button("Save to a file", &on_save) }
            if let Some(href) = url {
                <a {href} target="_blank" rel="noreferrer">{ "Try it in a new tab" }</a>
            } else {
                <span class="hint">{ "It is too large for a link." }</span>
            }
        </div>
    }
}
