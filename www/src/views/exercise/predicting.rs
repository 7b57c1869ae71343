//! An answer that names a method's next step.

use peelcut::Trace;
use peelcut::unstable::picture::{Direction, Moment};
use peelcut_engine::exercise::Goal;
use peelcut_engine::prediction::{Prediction, Rule};
use peelcut_engine::{Shared, Work};
use yew::prelude::*;

use super::sheet::{AnswerProps, Sheet, amend, offer};
use crate::components::{GraphFigure, Intent, Tool, legend, use_shown_run};
use crate::views::picking::pick;
use crate::words::{brief, group, sentence, terms};

#[component]
pub fn Predicting(props: &AnswerProps) -> Html {
    let AnswerProps { store, exercise } = props;
    let given = if let Goal::Predict(step) = exercise.goal { step as usize } else { 0 };
    let is_right = exercise.goal.is_met(&store.work, &store.work) == Some(true);
    let work = use_memo((store.work.trace.clone(), given, is_right), |_| {
        shown(&store.work, given, is_right)
    });
    let actual = use_shown_run(&work, None, peelcut::Objective::Rev);
    let picks = use_state_eq(|| exercise.guess.clone());
    let Some(next) = Prediction::new(&store.work, given) else { return html!() };
    let rule = next.rule;
    let split = next.split;
    let measured = |guess: &[u32]| {
        let what = match rule {
            Rule::Merge => ", at distance",
            Rule::MaxCut => ", which cuts weight",
            Rule::Peel | Rule::PeelStatic => ", of degree",
        };
        let figure = next.figure(guess).map(|figure| format!("{what} {}", brief(figure)));
        group(&work.graph, guess) + &figure.unwrap_or_default()
    };
    let picked = (*picks).clone();
    let moment = actual.moment.clone();
    let at_stake = if rule == Rule::Merge {
        store.work.trace.order()
    } else {
        store.work.trace.members(split.whole.span)
    };
    let viewing = match rule {
        _ if picked.is_empty() || is_right => actual.clone(),
        Rule::Merge => actual.picking(&picked, &|_, _| true),
        _ => actual.picking(at_stake, &|_, vertex| picked.contains(&vertex)),
    };
    let is_complete = match rule {
        Rule::Merge => picked.iter().any(|&vertex| !moment.together(picked[0], vertex)),
        _ => (1..at_stake.len()).contains(&picked.len()),
    };
    let advice = match rule {
        _ if is_complete => format!("You have picked {}.", measured(&picked)),
        Rule::Merge => {
            "Click a vertex in each of the two clusters. Keys: Up, Down and Enter.".into()
        }
        Rule::MaxCut => "Click or lasso the vertices of one side. Keys: Up, Down and Enter.".into(),
        Rule::Peel | Rule::PeelStatic => "Click the vertex. Keys: Up, Down and Enter.".into(),
    };
    let finding = if is_right {
        format!("The method’s own step: {}", sentence(&work, &moment))
    } else {
        format!("It is not {}. Pick again.", measured(&exercise.guess))
    };
    let check = (is_complete && exercise.guess != picked)
        .then(|| amend(store, |own| own.guess.clone_from(&picked)));
    let again = (!exercise.guess.is_empty()).then(|| amend(store, |own| own.guess.clear()));
    let buttons = html! {
        <>{ offer(store, "primary", "Check", check) }{ offer(store, "", "Start again", again) }</>
    };
    let set = picks.setter();
    use_effect_with(exercise.guess.clone(), move |guess| set.set(guess.clone()));
    let at_stake = at_stake.to_vec();
    let on_intent = move |intent| {
        let mut next = repicked(rule, &moment, &picked, intent);
        next.retain(|vertex| at_stake.contains(vertex));
        picks.set(next);
    };
    let stage = html! {
        <>
            <div class="pictures">
                <GraphFigure
                    viewing={viewing.clone()}
                    tool={if is_right { Tool::Point } else { Tool::Pick }}
                    {on_intent}
                />
            </div>
            <div class="remark">
                { viewing.focus.map_or_else(|| legend(&actual, None), |focus| terms(&work.graph, &actual.moment, focus).into()) }
            </div>
        </>
    };
    Sheet { props, advice, finding, buttons, stage }.view()
}

/// The run up to the step that is asked for. Splits still to come would hint at it by their colours.
fn shown(work: &Work, given: usize, is_right: bool) -> Work {
    let run = Work { step: given + usize::from(is_right), ..work.clone() };
    if run.direction() == Direction::Up {
        return run;
    }
    Trace::new(&run.graph, run.plan_so_far())
        .map_or_else(|_| run.clone(), |trace| Work { trace: Shared::new(trace), ..run.clone() })
}

fn repicked(rule: Rule, moment: &Moment, picked: &[u32], intent: Intent) -> Vec<u32> {
    match (rule, intent) {
        (Rule::MaxCut, intent) => pick(moment, picked, intent),
        (Rule::Merge, Intent::Toggle(vertex)) => {
            let (own, mut kept): (Vec<u32>, Vec<u32>) =
                picked.iter().partition(|&&other| moment.together(vertex, other));
            if own.is_empty() {
                // A third cluster takes the place of the first.
                let last = kept.last().copied();
                kept.retain(|&other| last.is_some_and(|last| moment.together(last, other)));
                kept.extend(moment.members(moment.open_cluster(vertex).span));
            }
            kept
        }
        (_, Intent::Toggle(vertex)) => vec![vertex],
        _ => picked.to_vec(),
    }
}
