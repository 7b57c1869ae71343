//! The real views, as a lesson's page sets them.

use peelcut::unstable::picture::{Focus, TreeView};
use peelcut::{Objective, Trace};
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use super::cutting::Cutting;
use super::lesson::Stage;
use crate::components::{
    Counter, Duel, GraphFigure, Intent, Transport, TreeFigure, degree_bars, slot,
};
use crate::hooks::{Exhibit, Limits, Pane, use_exhibit, use_limits, use_viewing};
use crate::state::Store;
use crate::views::schedule::{Cover, use_chain};
use crate::words::{sentence, terms};

#[derive(Clone, PartialEq, Properties)]
pub struct StageProps {
    pub store: Store,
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
    let chosen = use_state_eq(|| None);
    let step = chosen.unwrap_or(props.step);
    let on_step = props.is_revealed.then(|| Callback::from(move |step| chosen.set(Some(step))));
    let runs = use_memo((props.runs.clone(), props.is_revealed), |(runs, is_revealed)| {
        runs.each_ref()
            .map(|run| if *is_revealed { run.played_naturally() } else { so_far(run, step) })
    });
    let alpha = match props.stage {
        Stage::Rows(ratios) => ratios[usize::from(props.is_revealed)],
        _ => 0.0,
    };
    let chain = use_chain(alpha, step);
    let is_scored = props.is_revealed && matches!(props.stage, Stage::Run(_) | Stage::Duel(_));
    let limits = use_limits(
        &props.store,
        &Work { step: if is_scored { END } else { 0 }, ..runs[0].clone() },
    );
    match props.stage {
        Stage::Rows(_) => html!(<div class="stage rows"><Cover {alpha} {chain} /></div>),
        Stage::Cut(count) => {
            html!(<Cutting run={props.runs[0].clone()} {count} is_revealed={props.is_revealed} />)
        }
        Stage::Duel(objective) => {
            let limits = [Objective::Rev, Objective::CostH]
                .map(|objective| limits.of(objective).ok().cloned());
            html! {
                <Duel
                    works={(*runs).clone()}
                    time={step}
                    on_time={on_step}
                    objective={Some(objective)}
                    {limits}
                />
            }
        }
        Stage::Run(objective) => {
            html! {
                <Run
                    stage={props.clone()}
                    work={Work { step, ..runs[0].clone() }}
                    {objective}
                    {limits}
                    {on_step}
                />
            }
        }
    }
}

/// A run without its later steps, at which its axes and bars would hint. One is left, as a run
/// with none to come would count as over.
fn so_far(run: &Work, step: usize) -> Work {
    let run = Work { step: step.saturating_add(1), ..run.clone() };
    let trace = Trace::new(&run.graph, run.plan_so_far());
    Work { trace: trace.map_or_else(|_| run.trace.clone(), Shared::new), ..run }
}

#[derive(PartialEq, Properties)]
struct RunProps {
    stage: StageProps,
    work: Work,
    objective: Objective,
    limits: Limits,
    on_step: Option<Callback<usize>>,
}

#[component]
fn Run(&RunProps { ref stage, ref work, objective, ref limits, ref on_step }: &RunProps) -> Html {
    let mut viewing = use_viewing(work);
    let view = TreeView { axis: work.usual_axis(objective), ..TreeView::default() };
    // In a row of its cluster, a lit edge could run through a third vertex.
    let pane = stage.focus.map(|_| Pane::Drawing);
    let table = viewing.table.clone();
    use_exhibit(Exhibit { work: work.clone(), pane, view: view.clone(), objective, table });
    let remark = stage.is_revealed.then(|| match viewing.focus {
        Some(focus) => terms(&work.graph, &viewing.moment, focus),
        None => sentence(work, &viewing.moment),
    });
    viewing.focus = viewing.focus.or(stage.focus);
    if !stage.is_revealed && !stage.picked.is_empty() {
        viewing =
            viewing.proposing(&viewing.moment.order, &|_, vertex| stage.picked.contains(&vertex));
    }
    let on_vertex = stage.on_vertex.clone().unwrap_or_default();
    let on_intent = move |intent| {
        if let Intent::Toggle(vertex) = intent {
            on_vertex.emit(vertex);
        }
    };
    let limit = if stage.is_revealed { limits.of(objective) } else { Err("the finished tree") };
    let counter = Counter { objective, viewing: &viewing, rivals: &[], is_main: true, limit };
    // A tree with no splits would only list the vertices, and an example may lead with its answer.
    let tree = (stage.is_revealed || work.cursor() > 0)
        .then(|| html!(<TreeFigure viewing={viewing.clone()} {view} />));
    html! {
        <div class="stage run">
            <div class="pictures">
                <GraphFigure viewing={viewing.clone()} {pane} {objective} {on_intent} />
                { slot(tree) }
            </div>
            { slot(degree_bars(&viewing).filter(|_| work.cursor() > 0)) }
            <p class="remark" aria-live="polite">{ remark }</p>
            <div class="counters">{ counter.view() }</div>
            if let Some(on_step) = on_step {
                <Transport
                    length={work.length()}
                    cursor={work.cursor()}
                    {on_step}
                    works={vec![work.clone()]}
                />
            }
        </div>
    }
}
