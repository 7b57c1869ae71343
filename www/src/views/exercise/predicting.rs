//! An answer that names a method's next step.

use peelcut::unstable::picture::Direction;
use peelcut::{Objective, Trace};
use peelcut_engine::exercise::Goal;
use peelcut_engine::prediction::{Prediction, Rule};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::sheet::{AnswerProps, Sheet, amend, footnote};
use crate::components::{GraphFigure, Target, Tool, offer, use_picker, use_shown_run};
use crate::hooks::use_escape;
use crate::words::{brief, group, sentence};

#[component]
pub fn Predicting(props: &AnswerProps) -> Html {
    let AnswerProps { store, exercise } = props;
    let given = if let Goal::Predict(step) = exercise.goal { step as usize } else { 0 };
    let prediction = Prediction::new(&store.work, given);
    let is_right = exercise.goal.is_met(&store.work, &store.work) == Some(true);
    let work = use_memo((store.work.trace.clone(), given, is_right), |_| {
        shown(&store.work, given, is_right)
    });
    let actual = use_shown_run(&work, None, Objective::Rev);

    // Once the guess is right its step is on show, and there is nothing left to pick.
    let target = prediction.as_ref().map_or(Target::Side, target);
    let picker = use_picker(&actual, target, if is_right { &[] } else { &exercise.guess });
    use_escape(picker.on_cancel());
    let Some(prediction) = prediction else { return html!() };
    let picked = &picker.picks.vertices;

    let is_new = picker.is_complete() && *picked != exercise.guess;
    let commit = is_new.then(|| {
        let picked = picked.clone();
        store.with(move |state, ()| amend(state, |own| own.guess.clone_from(&picked)))
    });
    let restart = store.with(|state, ()| amend(state, |own| own.guess.clear()));
    let buttons = html! {
        <>
            { offer("primary", "Check", commit.clone()) }
            { offer("", "Start again", (!exercise.guess.is_empty()).then_some(restart)) }
        </>
    };

    let tool = if is_right { Tool::Point } else { Tool::Pick };
    let viewing = picker.viewing();
    let on_intent = picker.on_intent.clone();
    let stage = html! {
        <>
            <div class="pictures"><GraphFigure {viewing} {tool} {on_intent} /></div>
            { footnote(&actual) }
        </>
    };

    let advice = if picker.is_complete() {
        format!("You have picked {}.", measured(&work, &prediction, picked))
    } else {
        format!("{} Keys: Up, Down and Enter.", how_to_pick(prediction.rule))
    };
    let finding = if is_right {
        format!("The method’s own step: {}", sentence(&work, &actual.moment))
    } else {
        format!("It is not {}. Pick again.", measured(&work, &prediction, &exercise.guess))
    };
    Sheet { props, advice, finding, commit, buttons, stage }.view()
}

fn target(prediction: &Prediction) -> Target {
    let cluster = prediction.split.whole.span;
    match prediction.rule {
        Rule::Merge => Target::TwoClusters,
        Rule::MaxCut => Target::SideOf(cluster),
        Rule::Peel | Rule::PeelStatic => Target::VertexOf(cluster),
    }
}

fn how_to_pick(rule: Rule) -> &'static str {
    match rule {
        Rule::Merge => "Click a vertex in each of the two clusters.",
        Rule::MaxCut => "Click or lasso the vertices of one side.",
        Rule::Peel | Rule::PeelStatic => "Click the vertex.",
    }
}

/// A guess, with the figure by which the method would judge it.
fn measured(work: &Work, prediction: &Prediction, guess: &[u32]) -> String {
    let measure = match prediction.rule {
        Rule::Merge => "at distance",
        Rule::MaxCut => "which cuts weight",
        Rule::Peel | Rule::PeelStatic => "of degree",
    };
    let figure = prediction.figure(guess).map(|figure| format!(", {measure} {}", brief(figure)));
    group(&work.graph, guess) + &figure.unwrap_or_default()
}

/// The run up to the step that is asked for. The colours of later splits would hint at it.
fn shown(work: &Work, given: usize, is_right: bool) -> Work {
    let run = Work { step: given + usize::from(is_right), ..work.clone() };
    if run.direction() == Direction::Up {
        return run;
    }
    match Trace::new(&run.graph, run.plan_so_far()) {
        Ok(trace) => Work { trace: Shared::new(trace), ..run },
        Err(_) => run,
    }
}
