//! Two runs on one graph, side by side on one timeline.

use peelcut::unstable::picture::{Direction, TreeView};
use peelcut::{Heights, Objective};
use peelcut_engine::jobs::Limit;
use peelcut_engine::{END, Work};
use yew::prelude::*;

use super::{Counter, GraphFigure, Transport, TreeFigure};
use crate::hooks::{Exhibit, Pane, TableParts, Viewing, use_exhibit, use_viewing};
use crate::words::{sentence, terms};

#[derive(PartialEq, Properties)]
pub struct DuelProps {
    pub works: [Work; 2],
    pub time: usize,
    /// Without it, the time stands still.
    pub on_time: Option<Callback<usize>>,
    /// The one objective to dwell on, or else both.
    pub objective: Option<Objective>,
    #[prop_or_default]
    pub pane: Option<Pane>,
    /// What no tree beats on each objective, where that is known.
    #[prop_or_default]
    pub limits: [Option<Limit>; 2],
}

#[component]
pub fn Duel(props: &DuelProps) -> Html {
    let [left, right] = &props.works;
    let length = eventful_steps(left).max(eventful_steps(right));
    let step = if props.time >= length { END } else { props.time };
    let objective = props.objective.unwrap_or_default();
    let viewings = [
        use_shown_run(&Work { step, ..left.clone() }, props.pane, objective),
        use_shown_run(&Work { step, ..right.clone() }, props.pane, objective),
    ];
    html! {
        <div class="duel">
            { for viewings.iter().map(|viewing| track(props, viewing)) }
            if let Some(on_step) = &props.on_time {
                <Transport
                    {length}
                    cursor={props.time.min(length)}
                    {on_step}
                    works={props.works.to_vec()}
                />
            }
        </div>
    }
}

/// One of several runs on show, each of which the Export menu offers.
#[hook]
pub fn use_shown_run(work: &Work, pane: Option<Pane>, objective: Objective) -> Viewing {
    let view = tree_view(work, objective);
    let table = TableParts::default();
    use_exhibit(Exhibit { work: work.clone(), pane, view, objective, table });
    use_viewing(work)
}

fn tree_view(work: &Work, objective: Objective) -> TreeView {
    TreeView { axis: work.usual_axis(objective), ..TreeView::default() }
}

/// The steps worth watching. Those after the last weight is cut count as one.
pub fn eventful_steps(work: &Work) -> usize {
    if work.direction() == Direction::Up {
        return work.length();
    }
    let trace = &work.trace;
    let last =
        trace.steps().iter().rposition(|step| step.split.is_some_and(|split| split.cut > 0.0));
    last.map_or(1, |index| index + 2).min(trace.steps().len())
}

/// The sentence under one of several runs, which has less room than a run alone.
pub fn remark(Viewing { work, moment, focus, .. }: &Viewing) -> String {
    match (focus, work.direction()) {
        (Some(focus), _) => terms(&work.graph, moment, *focus),
        (None, _) if work.is_over() => "The tree is finished.".into(),
        (None, Direction::Down) if work.step == 0 => {
            "Every vertex starts in one cluster, and no edge is cut.".into()
        }
        (None, _) => sentence(work, moment),
    }
}

fn track(props: &DuelProps, viewing: &Viewing) -> Html {
    let work = &viewing.work;
    let shown = props.objective.unwrap_or_default();
    // Where only Rev is at stake, the axis shows its multipliers, even for merges.
    let mut view = tree_view(work, shown);
    if props.objective == Some(Objective::Rev) {
        view.axis = Heights::Size;
    }
    let counter = |&objective: &Objective| {
        let limit = props.limits[objective as usize].as_ref().ok_or("final score");
        Counter { objective, viewing, rivals: &props.works, is_main: false, limit }.view()
    };
    let counters = Objective::ALL
        .iter()
        .filter(|&&objective| props.objective.is_none_or(|one| one == objective));
    html! {
        <section class="track" data-method={work.settings.method.name()}>
            <h2>{ work.settings.method.title() }</h2>
            <div class="pictures">
                <GraphFigure viewing={viewing.clone()} pane={props.pane} objective={shown} />
                <div class="aside-tree"><TreeFigure viewing={viewing.clone()} {view} /></div>
            </div>
            <p class="remark" aria-live="polite">{ remark(viewing) }</p>
            <div class="counters">{ for counters.map(counter) }</div>
        </section>
    }
}
