//! The answer for a table: its finished tree, cut into clusters that are scored and described.

mod choosing;
mod findings;
mod words;

use peelcut::flat::FlatCut;
use peelcut::unstable::picture::Moment;
use peelcut_engine::views::explore::jobs::{
    CutOnce, Finding, Project, Shade, SurveyCuts, Surveyed,
};
use peelcut_engine::{Author, END, Shared, Work};
use yew::prelude::*;

pub use self::findings::findings;
pub use self::words::{caption, legend, row_in_words};
use super::ExploreRoute;
use crate::hooks::{Pane, TableParts, Viewing, use_view_job, use_viewing};
use crate::state::Store;

/// As much of the answer as the workers have given.
#[derive(Clone, PartialEq)]
pub struct Answer {
    surveyed: Option<Shared<Surveyed>>,
    finding: Option<Shared<Finding>>,
}

/// Whether the work is a table that shows its clusters, or waits for the tree to cut them from.
pub fn is_asked(work: &Work) -> bool {
    let is_at_end = work.is_over() || (work.author == Author::Pending && work.step == END);
    work.graph.table().is_some() && work.cut.is_some() && is_at_end
}

/// Whether a table's rows are shown as a cloud of dots. A drawing outlines each step instead, but
/// has no room for many rows.
pub fn shows_cloud(work: &Work, pane: Option<Pane>) -> bool {
    let is_too_large = work.graph.table().is_some() && work.positions.len() < work.graph.n();
    (is_asked(work) || is_too_large) && pane != Some(Pane::Matrix)
}

/// The work as the pictures show it, with the answer if one is asked for.
#[hook]
pub fn use_answer(store: &Store) -> (Viewing, Option<Answer>) {
    let work = &store.work;
    let route: ExploreRoute = store.route();
    let answer = use_cut(store);
    let clusters = answer.finding.as_ref().map(|finding| finding.clusters.clone());

    // The projection is kept while the user steps or looks at the matrix.
    let is_table = work.graph.table().is_some();
    let projection = use_view_job(store, is_table.then(|| store.order(Project))).output;
    let wants_heatmap = is_table && route.shows_heatmap;
    let heatmap = use_view_job(store, wants_heatmap.then(|| store.order(Shade))).output;

    let mut viewing = use_viewing(work);
    let shown = (work.trace.clone(), work.direction(), clusters.clone());
    let moment = use_memo(shown, |(trace, direction, clusters)| {
        Some(Shared::new(Moment::clustered(trace, *direction, clusters.as_ref()?)))
    });
    viewing.moment = (*moment).clone().unwrap_or(viewing.moment);
    let projection = projection.filter(|_| shows_cloud(work, route.pane));
    viewing.table = TableParts { clusters, projection, heatmap };
    (viewing, is_asked(work).then_some(answer))
}

/// Cuts the finished tree in a worker, unless the tree alone settles all that is shown.
#[hook]
fn use_cut(store: &Store) -> Answer {
    let work = &store.work;
    let needs_weights = |cut: &FlatCut| work.graph.table().is_some() || cut.level().is_none();
    let cut = work.cut.filter(needs_weights).filter(|_| work.trace.is_finished());

    // A survey serves every count that it has, and outlasts a replay.
    let survey = |cut| SurveyCuts(work.trace.clone(), FlatCut { count: FlatCut::SUGGESTED, ..cut });
    let surveyed = use_view_job(store, cut.map(|cut| store.order(survey(cut)))).output;
    let at_hand = cut.zip(surveyed.as_ref()).map(|(cut, surveyed)| {
        let suggested = surveyed.survey.suggested().clusters.count();
        let count = if cut.count == FlatCut::SUGGESTED { suggested } else { cut.count as usize };
        surveyed.findings.get(count - 1).cloned()
    });
    let beyond = cut.filter(|_| at_hand == Some(None));
    let once = use_view_job(store, beyond.map(|cut| store.order(CutOnce(work.trace.clone(), cut))));

    // The last cut of this tree stays on show until the next is ready, so that nothing blinks.
    let last = use_memo((work.trace.clone(), cut.is_some()), |_| {
        std::cell::RefCell::new(Answer { surveyed: None, finding: None })
    });
    let mut last = last.borrow_mut();
    let is_refused = once.status.failure().is_some();
    last.finding =
        at_hand.flatten().or(once.output).or(last.finding.take().filter(|_| !is_refused));
    last.surveyed = surveyed.or(last.surveyed.take());
    Answer { finding: last.finding.clone().filter(|_| work.is_over()), ..last.clone() }
}
