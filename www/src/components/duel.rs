//! Two runs on one graph, side by side on one timeline.

use peelcut::Objective;
use peelcut::unstable::picture::{Direction, TreeView};
use peelcut_engine::{END, Work};
use yew::prelude::*;

use super::{Counter, GraphFigure, Transport, TreeFigure};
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
    let length = eventful(left).max(eventful(right));
    let step = if props.time >= length { END } else { props.time };
    let viewings =
        [use_viewing(&Work { step, ..left.clone() }), use_viewing(&Work { step, ..right.clone() })];
    html! {
        <div class="duel">
            {for viewings.iter().map(|viewing| track(props, viewing))}
            if let Some(on_step) = &props.on_time {
                <Transport {length} cursor={props.time.min(length)} {on_step} works={props.works.to_vec()} />
            }
        </div>
    }
}

/// The steps worth watching. Those after the last weight is cut count as one.
fn eventful(work: &Work) -> usize {
    if work.direction() == Direction::Up {
        return work.length();
    }
    let trace = &work.trace;
    let last =
        trace.steps().iter().rposition(|step| step.split.is_some_and(|split| split.cut > 0.0));
    last.map_or(1, |index| index + 2).min(trace.steps().len())
}

fn track(props: &DuelProps, viewing: &Viewing) -> Html {
    let Viewing { work, moment, focus, .. } = viewing;
    let counter = |&objective| {
        Counter {
            objective,
            viewing,
            rivals: &props.works,
            is_main: false,
            limit: Err("final score"),
        }
        .view()
    };
    let counters = Objective::ALL
        .iter()
        .filter(|&&objective| props.objective.is_none_or(|one| one == objective));
    let axis = work.usual_axis(props.objective.unwrap_or_default());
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
                <GraphFigure viewing={viewing.clone()} pane={props.pane} objective={props.objective.unwrap_or_default()} />
                <TreeFigure viewing={viewing.clone()} view={TreeView { axis, ..TreeView::default() }} />
            </div>
            <p class="remark" aria-live="polite">{caption}</p>
            <div class="counters">{for counters.map(counter)}</div>
        </section>
    }
}
