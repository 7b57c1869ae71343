//! The contenders on one timeline, and what is revealed when it ends.

use peelcut::steps::{Branch, Reason};
use peelcut_engine::jobs::Limit;
use peelcut_engine::views::lab::jobs::clique_optima;
use peelcut_engine::{END, Work};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::banner::Banner;
use super::contender::{Contender, Contest};
use super::growth::{growth, use_growth};
use super::own::{Own, use_own_run};
use super::progress::{Attempt, Progress};
use super::route::{Clique, LabRoute};
use super::sliders::sliders;
use super::timeline::Timeline;
use crate::browser::element;
use crate::components::{Transport, remark, slot, use_shown_run};
use crate::hooks::{Pane, Stored, Viewing, use_limits};
use crate::state::Store;

/// How each of the two methods plays.
const RULES: [&str; 2] = [
    "Splits every cluster in two, cutting as much weight as it can.",
    "Takes off one vertex at a time, the heaviest first, while any is heavy enough.",
];

#[derive(PartialEq, Properties)]
pub struct RaceProps {
    pub store: Store,
    pub progress: Stored<Progress>,
    /// The graph of `works`, which may lag behind the sliders.
    pub clique: Clique,
    pub works: [Work; 2],
}

#[component]
pub fn Race(RaceProps { store, progress, clique, works }: &RaceProps) -> Html {
    let clique = *clique;
    let is_trying = progress.is_trying;
    let attempt = progress.attempt(clique);
    let own = use_own_run(store, &works[0], &attempt);
    let runs: Vec<_> = works.iter().chain(is_trying.then_some(&own)).cloned().collect();
    let timeline = Timeline::new(&runs, clique.k);
    // While the user chooses, the two methods keep step with them.
    let is_choosing = is_trying && !own.trace.is_finished();
    let step =
        if is_choosing { own.length() } else { timeline.step(store.route::<LabRoute>().time) };
    let at_step = |work: &Work| Work { step, ..work.clone() };
    let viewings = [
        use_shown_run(&at_step(&works[0]), Some(Pane::Clusters), clique.objective),
        use_shown_run(&at_step(&works[1]), Some(Pane::Clusters), clique.objective),
    ];
    let limit = use_limit(store, &viewings[0].work, clique);
    let contest =
        Contest { clique, runs, limit: if step == END { limit } else { Err("final score") } };
    let points = use_growth(store, clique, step > 0);

    let rival = |(viewing, rule): (&Viewing, &str)| {
        let remark = caption(viewing, rule);
        Contender { contest: &contest, viewing, remark, on_intent: None, buttons: html!() }.view()
    };
    let on_time = store.go(|route: &mut LabRoute, time| route.time = time);
    let third = if is_trying {
        let keep = progress.update(move |progress, attempt| progress.keep(clique, attempt));
        let on_time = on_time.clone();
        let on_attempt = move |attempt: Attempt| {
            if attempt.is_left_to_chance {
                on_time.emit(END);
            }
            keep.emit(attempt);
        };
        Some(html!(<Own contest={contest.clone()} work={at_step(&own)} {attempt} {on_attempt} />))
    } else {
        (step == END).then(|| growth(points, clique))
    };
    let guess = progress.update(move |progress, side| progress.guess = Some((clique, side)));
    let banner = Banner {
        store,
        progress,
        contest: &contest,
        own: own.trace.is_finished().then(|| clique.objective.of(own.trace.score())),
        step,
        skipped: if is_choosing { 0 } else { timeline.skipped(step) },
        on_guess: Callback::from(move |side| {
            guess.emit(side);
            play();
        }),
    };
    let length = timeline.length();
    let cursor = timeline.cursor(step);
    let on_step = on_time.reform(move |cursor| timeline.time(cursor));
    let transport =
        (!is_choosing).then(|| html!(<Transport {length} {cursor} {on_step} works={Vec::new()} />));
    html! {
        <div class={classes!("lab", third.is_some().then_some("has-third"))}>
            { banner.view() }
            { slot(progress.shows_sliders.then(|| sliders(store, progress))) }
            <div class="race">{ for viewings.iter().zip(RULES).map(rival) }{ slot(third) }</div>
            { slot(transport) }
        </div>
    }
}

/// A method's rule at the start, and later its step, with peeling's end told in brief.
fn caption(viewing: &Viewing, rule: &str) -> String {
    match viewing.work.last_step().map(|step| step.reason) {
        _ if viewing.focus.is_some() => remark(viewing),
        None => rule.into(),
        Some(Reason::Branch { taken, .. }) => {
            let next = if taken == Branch::MaxCut { "one max-cut and then " } else { "" };
            format!("No vertex left is heavy enough to peel, so {next}coin tosses finish the tree.")
        }
        Some(_) => remark(viewing),
    }
}

/// Without noise the optimum is known, and no bound needs proving.
#[hook]
fn use_limit(store: &Store, work: &Work, clique: Clique) -> Result<Limit, &'static str> {
    let is_known = clique.noise == 0.0;
    let step = if is_known { 0 } else { work.step };
    let limits = use_limits(store, &Work { step, ..work.clone() });
    if is_known {
        Ok(Limit { value: clique.objective.of(clique_optima(clique.n, clique.k)), bound: None })
    } else {
        limits.of(clique.objective).cloned()
    }
}

/// Presses Play, which also takes the focus from the answer that is about to go.
fn play() {
    let button = element(".lab [aria-label=Play]").and_then(|e| e.dyn_into::<HtmlElement>().ok());
    if let Some(button) = button {
        let _ = button.focus();
        button.click();
    }
}
