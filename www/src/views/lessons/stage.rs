//! The real views, as a lesson's page sets them.

use peelcut::Objective;
use peelcut::unstable::picture::{Focus, TreeView};
use peelcut_engine::Work;
use yew::prelude::*;

use super::lesson::Stage;
use crate::components::{
    Counter, Duel, GraphFigure, Intent, Transport, TreeFigure, degree_bars, slot,
};
use crate::hooks::{Viewing, use_viewing};
use crate::views::schedule::{Cover, use_chain};
use crate::words::{sentence, terms};

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub runs: [Work; 2],
    pub stage: Stage,
    pub step: usize,
    /// Until then nothing can be stepped, and nothing gives the answer away.
    pub is_revealed: bool,
    pub focus: Option<Focus>,
    pub picked: Vec<u32>,
    pub on_vertex: Option<Callback<u32>>,
}

#[component]
pub fn LessonStage(props: &StageProps) -> Html {
    let step = use_state_eq(|| props.step);
    let viewing = use_viewing(&Work { step: *step, ..props.runs[0].clone() });
    let alpha = if let Stage::Rows(ratios) = props.stage {
        ratios[usize::from(props.is_revealed)]
    } else {
        0.0
    };
    let (chain, stepped) = (use_chain(alpha), step.setter());
    let on_step = props.is_revealed.then(|| Callback::from(move |step| stepped.set(step)));
    match props.stage {
        Stage::Rows(_) => html!(<div class="stage"><Cover {alpha} {chain} /></div>),
        Stage::Duel(objective) => {
            html!(<Duel works={props.runs.clone()} time={*step} on_time={on_step} objective={Some(objective)} />)
        }
        Stage::Run(objective) => run(props, viewing, objective, on_step),
    }
}

fn run(
    props: &StageProps,
    mut viewing: Viewing,
    objective: Objective,
    on_step: Option<Callback<usize>>,
) -> Html {
    let pointed = viewing.focus.filter(|_| props.is_revealed);
    viewing.focus = viewing.focus.or(props.focus);
    if !props.is_revealed && !props.picked.is_empty() {
        viewing =
            viewing.proposing(&viewing.moment.order, &|_, vertex| props.picked.contains(&vertex));
    }
    let Viewing { work, moment, .. } = &viewing;
    let on_vertex = props.on_vertex.clone().unwrap_or_default();
    let on_intent = move |intent| {
        if let Intent::Toggle(vertex) = intent {
            on_vertex.emit(vertex);
        }
    };
    let axis = work.usual_axis(objective);
    let counter = |&objective| {
        Counter {
            objective,
            viewing: &viewing,
            rivals: &[],
            is_main: true,
            limit: Err("final score"),
        }
        .view()
    };
    let remark = props.is_revealed.then(|| match pointed {
        Some(focus) => terms(&work.graph, moment, focus),
        None if moment.is_at_rest() => {
            "The tree is finished. Step back through it, or point at an edge.".into()
        }
        None => sentence(work, moment),
    });
    html! {
        <div class="stage">
            <div class="pictures">
                <GraphFigure viewing={viewing.clone()} {objective} {on_intent} />
                <TreeFigure viewing={viewing.clone()} view={TreeView { axis, ..TreeView::default() }} />
            </div>
            {slot(degree_bars(&viewing).filter(|_| work.cursor() > 0))}
            <p class="remark" aria-live="polite">{remark}</p>
            <div class="counters">{for Objective::ALL.iter().map(counter)}</div>
            if let Some(on_step) = on_step {
                <Transport length={work.trace.steps().len()} cursor={work.cursor()} {on_step} works={vec![work.clone()]} />
            }
        </div>
    }
}
