//! The current step in words and in pseudocode, and what the user may do next.

use peelcut::steps::{Branch, Reason, Step};
use peelcut::unstable::methods::merges;
use peelcut::unstable::picture::Direction;
use peelcut::{Finish, Method, Objective};
use peelcut_engine::jobs::Task;
use peelcut_engine::{Author, END, Work};
use yew::prelude::*;

use super::proving::Proving;
use super::takeover::Takeover;
use crate::components::button;
use crate::hooks::Viewing;
use crate::state::{Action, Store};
use crate::views::CutRoute;
use crate::words::{brief, objective_name, sentence};

pub fn caption(
    store: &Store,
    viewing: &Viewing,
    takeover: Option<&Takeover>,
    proving: &Proving,
    on_take_over: &Callback<()>,
    on_task: &Callback<Task>,
) -> Html {
    let said =
        || proving.sentence.clone().unwrap_or_else(|| sentence(&store.work, &viewing.moment));
    let (text, offers) = match takeover {
        Some(takeover) => (takeover.sentence(&store.work), takeover.offers(store)),
        None => (said(), offers(store, proving, on_take_over, on_task)),
    };
    html! {
        <div class="caption">
            <p data-testid="sentence" aria-live="polite" aria-atomic="true">{ text }</p>
            { proving.gauge.clone() }
            <div class="offers">{ for offers }</div>
        </div>
    }
}

fn offers(
    store: &Store,
    proving: &Proving,
    on_take_over: &Callback<()>,
    on_task: &Callback<Task>,
) -> Vec<Html> {
    let work = &store.work;
    let is_up = work.direction() == Direction::Up;
    // A merge is no decision to look into, skip or take over.
    let (taken, coming) =
        if is_up { (&[][..], &[][..]) } else { work.trace.steps().split_at(work.cursor()) };
    let mut offers = Vec::new();
    if work.author == Author::Stopped {
        return vec![button("Run again", &store.on(Action::Retry))];
    }
    if work.is_cut_short() {
        offers.push(button("Run it to the end", &store.on(Action::Configure(work.settings))));
    }
    if taken.last().is_some_and(|step| {
        matches!(step.reason, Reason::MaxCut { .. })
            && step.split.is_some_and(|split| split.cut > 0.0)
    }) {
        let inside = CutRoute { explore: store.route() };
        offers.push(button("Look inside this cut", &store.on(Action::Go(inside.into()))));
    }
    let random = coming.iter().take_while(|step| step.reason == Reason::Random).count();
    if random > 1 {
        offers.push(button(
            &format!("Skip {random} random splits"),
            &store.on(Action::Step(taken.len() + random)),
        ));
    }
    let is_over = work.is_over();
    if work.graph.table().is_some() && work.cut.is_some() && !is_over && work.trace.is_finished() {
        offers.push(button("Back to the clusters", &store.on(Action::Step(END))));
    }
    if coming.is_empty() && !work.trace.is_finished() && work.author == Author::User {
        let work = work.clone();
        offers.push(button("Let the algorithm finish", &on_task.reform(move |()| finish(&work))));
    }
    if is_over && !proving.is_optimal && !proving.is_running && work.graph.n() > 2 {
        let is_cost =
            work.graph.similarities().is_some() && work.settings.objective == Objective::Rev;
        let aim = if is_cost { "cost" } else { objective_name(work.settings.objective) };
        let improve = on_task.reform(|()| Task::Improve);
        offers.push(button(&format!("Improve this tree’s {aim}"), &improve));
    } else if !is_over && !is_up && work.graph.n() > 1 {
        offers.push(button("Take over", on_take_over));
    }
    offers.extend(proving.offers.iter().cloned());
    offers
}

fn finish(work: &Work) -> Task {
    let open = work.trace.clusters(work.cursor()).into_iter().map(|cluster| cluster.span);
    Task::Finish(open.filter(|span| span.size() > 1).collect())
}

pub fn pseudocode(work: &Work) -> Html {
    let method = work.settings.method;
    let origin = work.trace.plan().origin;
    let is_up = work.direction() == Direction::Up;
    let taken = &work.trace.steps()[..work.cursor()];
    let current = taken
        .split_last()
        .filter(|_| !is_up && !work.is_over())
        .and_then(|(step, before)| method.line(&step.reason, is_finishing(before)));
    // A linkage's last line says how its merges are played from the top.
    let lines = method.pseudocode();
    let (lines, current) = match lines {
        [merging @ .., _] if is_up && merges(method) => {
            (merging, (!taken.is_empty()).then(|| merging.len() - 1))
        }
        _ => (lines, current),
    };
    let line = |(index, text): (usize, &&str)| {
        let indent = format!("--indent:{}", text.len() - text.trim_start().len());
        html! {
            <li style={indent} aria-current={(Some(index) == current).then_some("step")}>
                { text.trim_start() }
            </li>
        }
    };
    let finish = match work.settings.finish {
        Finish::MaxCut => "max-cut",
        Finish::Average => "average linkage",
        _ => "random splits",
    };
    let remark = match (origin.row, origin.gamma.zip(origin.r_star)) {
        _ if work.is_cut_short() => {
            "The search was stopped early. This is the last whole tree that it had, which may be \
             a random one. No guarantee holds for it."
                .into()
        }
        (Some(0), _) => "Plain random splitting won.".into(),
        (Some(row), Some((gamma, r_star))) => format!(
            "Row {row} won, and is replayed here: γ = {}, R* = {}.",
            brief(gamma),
            brief(r_star)
        ),
        _ if matches!(method, Method::Peel | Method::PeelStatic) => {
            format!("n counts the vertices, and W all weight. The finish is by {finish}.")
        }
        _ if origin.lacks_points => {
            "No points have these weights as distances, so squared error has no meaning here."
                .into()
        }
        _ => format!("Guarantee: {}.", method.guarantee_at(work.graph.n())),
    };
    let is_off_script = work.author == Author::User && work.is_over();
    html! {
        if !is_off_script {
            <div class={classes!("pseudocode", work.is_over().then_some("over"))}>
                <ol aria-label="Pseudocode">{ for lines.iter().enumerate().map(line) }</ol>
                <p>{ remark }</p>
            </div>
        }
    }
}

/// Whether the branch, and its one cut if it has one, are among these steps.
fn is_finishing(before: &[Step]) -> bool {
    before.iter().enumerate().any(|(index, step)| match step.reason {
        Reason::Branch { taken, .. } => taken == Branch::Random || index + 1 < before.len(),
        _ => false,
    })
}
