//! Two runs on one graph, side by side on one timeline.

use peelcut::unstable::picture::{Axis, TreeView};
use peelcut::{Objective, Trace};
use peelcut_engine::{END, Work};
use yew::prelude::*;

use super::ledger::{ledger, tallest};
use super::{Counter, Figure, GraphFigure, Transport, TreeFigure};
use crate::hooks::{Viewing, use_viewing};
use crate::state::Pane;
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
}

#[component]
pub fn Duel(props: &DuelProps) -> Html {
    let [left, right] = &props.works;
    let length = eventful(&left.trace).max(eventful(&right.trace));
    let step = if props.time >= length { END } else { props.time };
    let viewings =
        [use_viewing(&Work { step, ..left.clone() }), use_viewing(&Work { step, ..right.clone() })]
            .map(Viewing::resting);
    html! {
        <div class="duel">
            {for viewings.iter().map(|viewing| track(props, viewing))}
            if let Some(on_step) = &props.on_time {
                <Transport {length} cursor={props.time.min(length)} {on_step} traces={vec![left.trace.clone(), right.trace.clone()]} />
            }
        </div>
    }
}

/// The steps worth watching. Those after the last weight is cut count as one.
fn eventful(trace: &Trace) -> usize {
    let last =
        trace.steps().iter().rposition(|step| step.split.is_some_and(|split| split.cut > 0.0));
    last.map_or(1, |index| index + 2).min(trace.steps().len())
}

fn track(props: &DuelProps, viewing: &Viewing) -> Html {
    let Viewing { work, moment, focus, .. } = viewing;
    let counter = |&objective| {
        Counter {
            objective,
            trace: &work.trace,
            step: work.step,
            rivals: &props.works,
            is_main: false,
            verdict: None,
        }
        .view()
    };
    let counters = Objective::ALL
        .iter()
        .filter(|&&objective| props.objective.is_none_or(|one| one == objective));
    let axis = if props.objective == Some(Objective::CostH) { Axis::Depth } else { Axis::Size };
    let area = props.objective.map(|objective| {
        let tallest = props.works.iter().map(|work| tallest(objective, &work.trace)).max().unwrap_or(1);
        let (moment, total) = (moment.clone(), work.graph.total_weight());
        let draw = move |size| ledger(objective, &moment, total, tallest, size);
        html!(<Figure class="ledger" label="Each edge’s weight and multiplier, whose area is the counter’s value" {draw} />)
    });
    let caption = match focus {
        Some(focus) => terms(&work.graph, moment, *focus),
        None if work.step == END => "The tree is finished.".into(),
        None if work.step == 0 => "Every vertex starts in one cluster, and no edge is cut.".into(),
        None => sentence(work, moment),
    };
    html! {
        <section class="track" data-method={work.settings.method.name()}>
            <h2>{work.settings.method.title()}</h2>
            <div class="pictures">
                <GraphFigure viewing={viewing.clone()} pane={props.pane} />
                <TreeFigure viewing={viewing.clone()} view={TreeView { axis, ..TreeView::default() }} />
            </div>
            <p class="remark" aria-live="polite">{caption}</p>
            {area}
            <div class="counters">{for counters.map(counter)}</div>
        </section>
    }
}
