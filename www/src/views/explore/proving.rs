//! "Prove it": a bound closes in on the finished tree's score.

use peelcut::Objective;
use peelcut::unstable::certificates::beyond_proof;
use peelcut_engine::Work;
use peelcut_engine::jobs::{ProveTree, Proven};
use yew::prelude::*;

use super::ExploreRoute;
use crate::components::{button, styled_button};
use crate::hooks::{use_keyed_state, use_view_job};
use crate::state::{Action, Store};
use crate::views::FourPointRoute;
use crate::words::{ProofWords, number};

/// With fewer vertices, the counters leave nothing to prove.
const FEWEST_VERTICES: usize = 4;

/// What the caption shows of a proof.
pub struct Proving {
    /// It takes the place of the step's sentence.
    pub sentence: Option<String>,
    pub gauge: Html,
    pub offers: Vec<Html>,
    pub is_running: bool,
    /// Whether the tree is proven optimal for its objective, by whatever means.
    pub is_optimal: bool,
    /// Tells it what the counters have found out about that.
    pub on_optimal: Callback<bool>,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Unasked,
    Running,
    Stopped,
    Ended,
}

#[hook]
pub fn use_proving(store: &Store) -> Proving {
    let work = &store.work;
    let is_offered = work.is_solved()
        && work.is_over()
        && work.settings.objective == Objective::Rev
        && work.graph.n() >= FEWEST_VERTICES;

    // Another tree, another cut or a step back calls the proof off, and frees the caption.
    let topic = (work.trace.clone(), work.cut, is_offered);
    let (phase, set_phase) = use_keyed_state(topic.clone(), || Phase::Unasked);
    let stage = use_proof(store, phase == Phase::Running, &set_phase);
    let is_asked = phase != Phase::Unasked;
    let score = *use_memo((topic.clone(), is_asked), |_| {
        if is_asked { Proven::score(&work.graph, &work.trace) } else { 0.0 }
    });
    let proven = store.proven(&work.graph).filter(|_| is_asked);
    let words = proven.map(|proven| ProofWords { graph: &work.graph, score, proven });

    // The gauge is as long as the first gap that it showed.
    let gap = proven.map(|proven| (proven.limit.value - score).abs());
    let first_gap = *use_memo((topic, gap.is_some()), |_| gap);
    let left = gap.zip(first_gap).map_or(1.0, |(gap, first)| (gap / first).min(1.0));

    let is_met = use_state_eq(|| false);
    let on_optimal = use_callback(is_met.setter(), |is_met, setter| setter.set(is_met));
    let is_known = work.trace.plan().origin.optimal == Some(work.settings.objective);
    let is_running = phase == Phase::Running;

    let go = |phase| set_phase.reform(move |()| phase);
    let mut offers = Vec::new();
    let sentence = match (phase, &words) {
        (Phase::Running, _) => {
            offers.push(button("Stop", &go(Phase::Stopped)));
            Some(waiting(work, &stage))
        }
        (Phase::Unasked, _) | (_, None) => {
            offers.extend(is_offered.then(|| button("Prove it", &go(Phase::Running))));
            None
        }
        (_, Some(words)) => {
            offers.extend(sequels(store, words));
            let is_stopped = phase == Phase::Stopped && words.proven.optimum.is_none();
            offers.extend(is_stopped.then(|| button("Prove it", &go(Phase::Running))));
            Some(words.sentence(is_stopped))
        }
    };
    Proving {
        sentence,
        gauge: if is_running { gauge(score, proven, left) } else { Html::default() },
        offers,
        is_running,
        is_optimal: is_known || *is_met || words.is_some_and(|words| words.is_optimal()),
        on_optimal,
    }
}

/// Reports to [`Proving::on_optimal`].
#[hook]
pub fn use_optimal(work: &Work, is_optimal: bool, on_optimal: &Callback<bool>) {
    let on_optimal = on_optimal.clone();
    use_effect_with((work.trace.clone(), is_optimal), move |_| {
        on_optimal.emit(is_optimal);
        move || on_optimal.emit(false)
    });
}

/// Runs the proof, shares each bound with the other views, and gives the name of its stage.
#[hook]
fn use_proof(store: &Store, is_running: bool, set_phase: &Callback<Phase>) -> String {
    // An optimum that is known already settles every tree on the graph.
    let is_settled = store.optimum(Objective::Rev).is_some();
    let job = (is_running && !is_settled).then(|| ProveTree(store.work.trace.plan().clone()));
    let outcome = use_view_job(store, job.map(|job| store.order(job)));
    let latest = outcome.output.clone().or_else(|| outcome.updates.last().cloned());
    let has_ended = is_running && (is_settled || outcome.output.is_some());

    let graph = store.work.graph.clone();
    let store = store.clone();
    let set_phase = set_phase.clone();
    use_effect_with((latest, has_ended), move |(latest, _)| {
        if let Some(proven) = latest {
            store.act(Action::Proved(graph, proven.clone()));
        }
        if has_ended {
            set_phase.emit(Phase::Ended);
        }
    });
    outcome.status.stage
}

fn waiting(work: &Work, stage: &str) -> String {
    let stage = if stage.is_empty() { "Proving a bound" } else { stage };
    match beyond_proof(&work.graph) {
        Some(cause) => format!("{stage}… The bound will be a weaker one: {cause}."),
        None => format!("{stage}… The optimum lies between this tree’s score and the bound."),
    }
}

/// The score at one end, and the bound with `left` of its way still to come.
fn gauge(score: f64, proven: Option<&Proven>, left: f64) -> Html {
    let bound = proven.map_or("…".into(), |proven| number(proven.limit.value));
    html! {
        <div class="closing" data-testid="closing">
            <span>{ "This tree " }<b>{ number(score) }</b></span>
            <span>{ "Bound " }<b>{ bound }</b></span>
            <div><i style={format!("width:{:.1}%", 100.0 * left)} /></div>
        </div>
    }
}

/// What the user may want to see after a proof.
fn sequels(store: &Store, words: &ProofWords) -> Vec<Html> {
    let mut offers = Vec::new();
    let is_hidden = !store.route::<ExploreRoute>().shows_optimum;
    if words.proven.optimum.is_some() && !words.is_optimal() && is_hidden {
        let on_show = store.go(|route: &mut ExploreRoute, ()| route.shows_optimum = true);
        offers.push(button("Show an optimal tree", &on_show));
    }
    if words.is_by_four_points() {
        offers.push(styled_button("link", "See why", &store.visit::<FourPointRoute>()));
    }
    offers
}
