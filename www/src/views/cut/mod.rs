//! Inside one max-cut step: vectors, a hyperplane, and what local moves add.

mod charts;
mod names;
mod plane;
mod stages;

use peelcut::Trace;
use peelcut::steps::{Reason, Split};
use peelcut_engine::Shared;
use peelcut_engine::views::cut::jobs::Dissect;
use yew::prelude::*;

use self::stages::Stages;
use super::ExploreRoute;
use crate::components::button;
use crate::hooks::{PAGE_KEYS, next_stop, use_clicker, use_view_job};
use crate::parameters::Parameters;
use crate::state::{Action, ViewProps};
use crate::view::{Subject, Tab, View, ViewInfo, WorkChange};
use crate::words::vertices;

/// The turns of the hyperplane at which a clicker stops, before it goes back to the run.
const TURNS: [f64; 4] = [0.0, 30.0, 60.0, 90.0];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CutRoute {
    /// How the run is shown on the way back.
    pub explore: ExploreRoute,
}

impl View for CutRoute {
    fn info(&self) -> ViewInfo {
        ViewInfo::new("cut", Tab::Under("explore"), Subject::ThisWork, include_str!("style.css"))
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        self.explore.read(link)
    }

    fn write(&self, link: &mut Parameters) {
        self.explore.write(link);
    }

    fn on_work(&mut self, change: WorkChange) {
        self.explore.on_work(change);
    }
}

/// One max-cut step of a run.
struct CutStep {
    index: usize,
    split: Split,
    /// The cluster's vertices, in ascending order.
    members: Shared<Vec<u32>>,
    seed: u32,
}

#[component]
pub fn InsideCut(ViewProps { store }: &ViewProps) -> Html {
    let work = &store.work.top_down();
    let step = use_memo((work.trace.clone(), work.cursor()), |(trace, cursor)| {
        nearest_cut(trace, *cursor)
    });
    let step = (*step).as_ref();
    let job = step.map(|step| Dissect { members: step.members.to_vec(), seed: step.seed });
    let anatomy = use_view_job(store, job.map(|job| store.order(job))).output;

    let degrees = use_state_eq(|| 0.0);
    let on_leave = store.on(Action::Go(store.route::<CutRoute>().explore.into()));
    let on_turn = {
        let degrees = degrees.clone();
        let on_leave = on_leave.clone();
        let has_cut = step.is_some();
        move |is_forward| match next_stop(&TURNS, *degrees, is_forward) {
            Some(stop) if has_cut => degrees.set(stop),
            _ => on_leave.emit(()),
        }
    };
    use_clicker(PAGE_KEYS, on_turn.into());

    let body = match (step, anatomy) {
        (Some(CutStep { split, members, .. }), Some(anatomy)) => {
            html!(<Stages {store} split={*split} members={members.clone()} {anatomy} {degrees} />)
        }
        (None, _) if work.is_solved() => {
            html!(<p>{ "This run has no max-cut step. Choose recursive max-cut to get one." }</p>)
        }
        _ => html!(),
    };
    let subtitle = step.map(|step| {
        let cluster = vertices(step.members.len());
        format!("How Goemans and Williamson’s method split {cluster} at step {}.", step.index + 1)
    });
    html! {
        <div class="inside">
            <div class="heading">
                <h2>{ "Inside a cut" }</h2>
                <p>{ subtitle }</p>
                { button("Back to the run", &on_leave) }
            </div>
            { body }
        </div>
    }
}

/// The max-cut step that was just taken, or else the closest one.
fn nearest_cut(trace: &Trace, cursor: usize) -> Option<CutStep> {
    let cuts = trace.steps().iter().enumerate().filter_map(|(index, step)| match step.reason {
        Reason::MaxCut { seed, .. } => Some((index, step.split?, seed)),
        _ => None,
    });
    let (index, split, seed) = cuts.min_by_key(|(index, ..)| (index + 1).abs_diff(cursor))?;
    let mut members = trace.plan().members(split.whole.span).to_vec();
    members.sort_unstable();
    Some(CutStep { index, split, members: Shared::new(members), seed })
}
