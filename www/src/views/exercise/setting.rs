//! The lecturer writes a question on the current graph, and chooses its goal.

use std::cell::RefCell;

use peelcut::{Method, Objective};
use peelcut_engine::exercise::Goal;
use peelcut_engine::prediction::Prediction;
use peelcut_engine::protocol::{Answer, Job, Limit};
use peelcut_engine::{Author, Shared, Work, link};
use yew::prelude::*;

use super::{CAVEAT, lecturer_switch, task, text_area, use_kept_text};
use crate::address;
use crate::browser::history;
use crate::components::{
    GraphFigure, Transport, button, number_field, objective_switch, remark, select, styled_button,
};
use crate::export::{copy, save_work};
use crate::hooks::{Outcome, use_view_job, use_viewing};
use crate::state::{Action, Place, Store, ViewProps};
use crate::views::explore::method_select;
use crate::words::{beats, number, objective_name};

/// More splits than this are too many to make by hand.
const MOST_VERTICES: usize = 200;

thread_local! {
    static QUESTION: RefCell<String> = RefCell::default();
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Reach,
    Beat,
    Optimum,
    Predict,
}

const KINDS: [(Kind, &str, &str); 4] = [
    (Kind::Reach, "reach", "Reach a score"),
    (Kind::Beat, "beat", "Beat a method"),
    (Kind::Optimum, "optimum", "Find the optimum"),
    (Kind::Predict, "predict", "Predict a method’s next step"),
];

/// The choices so far, and what the solver has found out about them.
struct Draft<'a> {
    work: &'a Work,
    kind: Kind,
    objective: Objective,
    target: f64,
    /// The score of the method in the work's settings.
    rival: Result<f64, String>,
    limit: Result<Limit, String>,
}

#[component]
pub fn Setting(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work;
    let (question, on_question) = use_kept_text(&QUESTION);
    let kind = use_state_eq(|| Kind::Reach);
    let objective = use_state_eq(|| Objective::Rev);
    let typed = use_state_eq(|| None::<(Objective, f64)>);
    let (rival, limit) = use_standards(store, *objective, *kind == Kind::Optimum);
    // Rounded towards the easier side, so that the method's own tree reaches it.
    let usual = rival.as_ref().map_or(0.0, |&score| {
        let unit = libm::pow(10.0, (libm::log10(score.max(1e-9)).floor() - 3.0).min(0.0));
        let units = if *objective == Objective::Rev {
            (score / unit + 1e-9).floor()
        } else {
            (score / unit - 1e-9).ceil()
        };
        units / (1.0 / unit).round()
    });
    let target = typed.filter(|typed| typed.0 == *objective).map_or(usual, |typed| typed.1);
    let draft = Draft { work, kind: *kind, objective: *objective, target, rival, limit };
    let is_prediction = *kind == Kind::Predict;
    let viewing =
        use_viewing(&Work { step: if is_prediction { work.step } else { 0 }, ..work.clone() });

    let kinds = KINDS.into_iter().map(|(kind, name, title)| (kind, name.into(), title.into()));
    let on_kind = kind.setter();
    let on_objective = objective.setter();
    let aim = *objective;
    let on_target =
        Callback::from(move |text: String| typed.set(text.parse().ok().map(|value| (aim, value))));
    let outcome = match draft.goal() {
        Ok(goal) => html! {
            <>
                <p class="verdict right"><b>{ "Students will read: " }</b>{ task(work, goal) }</p>
                <p class="hint">{ draft.standards() }</p>
                <Ways {store} {goal} question={question.clone()} />
            </>
        },
        Err(cause) => html!(<p class="verdict wrong">{ cause }</p>),
    };
    html! {
        <div class="lesson exercise">
            <article>
                { lecturer_switch(store) }
                <p class="hint">
                    { format!("On “{}”. To use another graph, draw or open it under \
                        Explore.", work.about.title) }
                </p>
                { text_area("Question", "What should they think about? This may be left \
                    empty.", 3, &question, &on_question) }
                <div class="fields">
                    { select("Goal", kinds, *kind, &Callback::from(move |kind| on_kind.set(kind))) }
                    if matches!(*kind, Kind::Beat | Kind::Predict) {
                        { method_select("Algorithm", work.settings.method, &store.configure(|settings, method| settings.method = method)) }
                    }
                    if !is_prediction {
                        { objective_switch(aim, &Callback::from(move |objective| on_objective.set(objective))) }
                    }
                    if *kind == Kind::Reach {
                        <div class="field">
                            <span>{ "Score" }</span>
                            { number_field("Score", target.to_string(), 0.0..=1e15, on_target) }
                        </div>
                    }
                </div>
                <div class="exchange" aria-live="polite">{ outcome }</div>
                <p class="hint">
                    { "Students play with the solver turned off, and hand in a link. " }
                    { CAVEAT }
                </p>
            </article>
            <div class="stage run">
                <div class="pictures"><GraphFigure viewing={viewing.clone()} objective={aim} /></div>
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

/// The method's score and the limit on any tree's, or the words to show while they are unknown.
#[hook]
fn use_standards(
    store: &Store,
    objective: Objective,
    insist: bool,
) -> (Result<f64, String>, Result<Limit, String>) {
    let graph = &store.work.graph;
    let mut settings = store.work.settings;
    settings.objective = objective;
    let order = |job| (graph.n() <= MOST_VERTICES).then(|| store.order(graph, job));
    let run = use_view_job(store, order(Job::Cluster(settings)));
    let proof = use_view_job(store, order(Job::Certify { objective, insist }));
    let wait = |outcome: &Outcome| {
        outcome.failure().map_or_else(|| "Working it out…".into(), |failure| failure.text)
    };
    let limit = if let Some(Answer::Limit(limit)) = proof.latest() {
        Ok(limit.clone())
    } else {
        Err(wait(&proof))
    };
    (run.run().map(|trace| objective.of(trace.score())).ok_or_else(|| wait(&run)), limit)
}

impl Draft<'_> {
    /// The goal, or why there is none. One that no tree can meet is refused.
    fn goal(&self) -> Result<Goal, String> {
        let Self { work, objective, target, .. } = *self;
        let n = work.graph.n();
        let name = objective_name(objective);
        let method = work.settings.method;
        if !(3..=MOST_VERTICES).contains(&n) {
            return Err(format!(
                "An exercise needs from 3 to {MOST_VERTICES} vertices. Draw or open a graph under \
                 Explore."
            ));
        }
        let limit = || self.limit.clone().map(|limit| limit.value);
        match self.kind {
            Kind::Reach if beats(objective, target, limit()?) => {
                Err(format!("No tree reaches that: none has a better {name} than {}.", number(limit()?)))
            }
            Kind::Reach => self.rival.clone().map(|_| Goal::Reach(objective, target)),
            Kind::Beat if !beats(objective, limit()?, self.rival.clone()?) => {
                Err(format!("{} is optimal for {name} on this graph, so no tree beats it.", method.title()))
            }
            Kind::Beat => Ok(Goal::Beat(objective, self.rival.clone()?, method)),
            Kind::Optimum if n > Method::Exact.max_vertices() => {
                Err(format!("The optimum is proven only up to {} vertices. Ask for a score \
                    instead.", Method::Exact.max_vertices()))
            }
            Kind::Optimum => Ok(Goal::Optimum(objective, limit()?)),
            Kind::Predict if work.author == Author::Pending => Err("Working it out…".into()),
            Kind::Predict => Prediction::new(work, work.cursor()).map(|_| Goal::Predict(work.cursor() as u32)).ok_or_else(|| {
                "Step to just before a peel, a max-cut, or a merge by average, single or complete \
                 linkage. \
                 Other steps toss coins or come from a search."
                    .into()
            }),
        }
    }

    /// What the lecturer should know about how hard it is.
    fn standards(&self) -> String {
        let (Ok(rival), Ok(limit), false) = (&self.rival, &self.limit, self.kind == Kind::Predict)
        else {
            return "A step that ties with the method’s counts as right.".into();
        };
        let best = match limit.bound {
            None => format!("The optimum is {}.", number(limit.value)),
            Some(_) => {
                format!("No tree beats {}, but that may be out of reach.", number(limit.value))
            }
        };
        format!(
            "For you only: {} scores {}. {best}",
            self.work.settings.method.title(),
            number(*rival)
        )
    }
}

#[derive(PartialEq, Properties)]
struct WaysProps {
    store: Store,
    goal: Goal,
    question: String,
}

/// The exercise as a link or a file.
#[component]
fn Ways(WaysProps { store, goal, question }: &WaysProps) -> Html {
    let made = use_memo((store.work.clone(), *goal, question.clone()), |(work, goal, question)| {
        let exercise = goal.set_on(work, question.trim());
        let packed = link::pack(&exercise).filter(|packed| packed.len() <= link::MAX_LINK);
        let url = packed.map(|packed| {
            history::url(&address::write(&Place::default(), Some((&packed, exercise.cursor()))))
        });
        (Shared::new(exercise), url)
    });
    let (exercise, url) = (*made).clone();
    let copier = store.clone();
    let saver = store.clone();
    let copied = url.clone();
    let on_copy = Callback::from(move |()| {
        copy(
            &copier,
            copied.clone(),
            "Link copied. Give it to your students, and keep it for marking.",
        );
    });
    html! {
        <div class="moves">
            if url.is_some() { { styled_button("primary", "Copy the link", &on_copy) } }
            { button("Save to a file", &Callback::from(move |()| save_work(&saver, &exercise))) }
            if let Some(href) = url {
                <a {href} target="_blank" rel="noreferrer">{ "Try it in a new tab" }</a>
            } else {
                <span class="hint">{ "It is too large for a link." }</span>
            }
        </div>
    }
}
