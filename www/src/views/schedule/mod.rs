//! Where 0.71604 comes from, and what each (gamma, R*) does to the current graph.

mod cover;
mod map;

use peelcut::Method;
use peelcut::steps::Branch;
use peelcut_engine::views::schedule::jobs::Profile;
use yew::prelude::*;

pub(super) use self::cover::{Cover, use_chain};
use self::map::Map;
use super::proofs::{Part, frame};
use super::{ExploreRoute, ProofsRoute};
use crate::components::{Figure, Slider, button, peeling_parameters, slot, toggle};
use crate::hooks::{PAGE_KEYS, next_stop, use_clicker, use_view_job};
use crate::parameters::Parameters;
use crate::state::{Action, Store, ViewProps};
use crate::view::{Subject, Tab, View, ViewInfo};
use crate::words::{number, prose, vertices};

/// Slider positions and their ratios. Nearly all the rows appear in the last thousandth.
const STOPS: [(f64, f64); 6] =
    [(0.0, 0.67), (30.0, 0.7), (55.0, 0.715), (75.0, 0.716), (91.0, 0.716_04), (100.0, 0.716_085)];
const LANDMARKS: [f64; 5] = [0.6929, 0.7, 0.716, 0.716_04, 0.716_05];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ScheduleRoute {
    /// The target ratio.
    pub alpha: f64,
}

impl ScheduleRoute {
    /// At the ratio with which the proof for Rev ends.
    pub const AFTER_THE_PROOFS: Self = Self { alpha: LANDMARKS[0] };
}

impl Default for ScheduleRoute {
    fn default() -> Self {
        Self { alpha: 0.7 }
    }
}

impl View for ScheduleRoute {
    fn info(&self) -> ViewInfo {
        ViewInfo::new("schedule", Tab::Under("proofs"), Subject::AnyWork, include_str!("style.css"))
    }

    fn read(&mut self, link: &Parameters) -> Result<(), String> {
        self.alpha = link.number("alpha", 0.6..=0.75)?.unwrap_or(self.alpha);
        Ok(())
    }

    fn write(&self, link: &mut Parameters) {
        link.add("alpha", self.alpha);
    }
}

#[component]
pub fn Schedule(ViewProps { store }: &ViewProps) -> Html {
    let ScheduleRoute { alpha } = store.route();
    let work = &store.work;
    let chain = use_chain(alpha, usize::MAX);
    // Before the landmarks come the proofs, and after them the run.
    let on_turn = store.with(|state, is_forward| {
        let ScheduleRoute { alpha } = state.navigation.of();
        Action::Go(match next_stop(&LANDMARKS, alpha, is_forward) {
            Some(alpha) => ScheduleRoute { alpha }.into(),
            None if is_forward => state.navigation.of::<ExploreRoute>().into(),
            None => state.navigation.of::<ProofsRoute>().into(),
        })
    });
    use_clicker(PAGE_KEYS, on_turn);
    let on_alpha = store.go(|route: &mut ScheduleRoute, alpha| route.alpha = alpha);
    let on_input = on_alpha.reform(|position| (1e6 * interpolate(STOPS, position)).round() / 1e6);
    let slider = Slider {
        name: "Target ratio α",
        range: 0.0..=100.0,
        step: 1.0,
        value: interpolate(STOPS.map(|(a, b)| (b, a)), alpha),
        text: alpha.to_string(),
        on_input,
    };
    let landmark = |ratio: f64| {
        toggle(&ratio.to_string(), (ratio - alpha).abs() < 1e-9, &on_alpha.reform(move |()| ratio))
    };

    let profile = use_view_job(store, Some(store.order(Profile)));
    let map = profile.output.map(|profile| Map::new(work, profile, chain.clone()));
    let picture = map.map(|map| {
        let on_press = store.with(move |state, [size, at]: [[f64; 2]; 2]| {
            let mut settings = state.work.settings;
            let [gamma, r_star] = Map::parameters(size, at);
            settings.method = Method::Peel;
            settings.gamma = Some(gamma);
            settings.r_star = Some(r_star);
            Action::Configure(settings)
        });
        html! {
            <Figure
                class="chart map"
                label="What peel-off does for each γ and R*"
                {on_press}
                draw={move |size| map.scene(size)}
            />
        }
    });
    let body = html! {
        <div class="schedule">
            <section>
                <h2>{ "Where 0.71604 comes from" }</h2>
                { prose("No tree earns more than $nW$, the number of vertices times the total \
                    weight, so write the optimum as $(1−ε)nW$. \
                    Random splits reach the target $α$ when $ε$ is large. Each row of the \
                    schedule, one pair $γ$, $R^*$, reaches it on a band of smaller $ε$.") }
                <div class="fields">
                    { slider.labelled() }
                    <div class="switch" role="group" aria-label="Landmarks">
                        { for LANDMARKS.map(landmark) }
                    </div>
                </div>
                <Cover {alpha} {chain} />
            </section>
            <section>
                <h2>{ "What γ and R* do: " }{ &work.about.title }</h2>
                { prose("A higher $γ$ peels fewer vertices. If the peeled share of the weight is \
                    at most $R^*$, one max-cut follows. \
                    The dots are the schedule’s rows. Click anywhere to run that pair.") }
                <div class="fields">{ peeling_parameters(store, Method::Peel) }</div>
                { slot(picture) }
                { outcome(store) }
            </section>
        </div>
    };
    frame(store, Part::Schedule, body)
}

fn interpolate(stops: [(f64, f64); 6], at: f64) -> f64 {
    let next = stops[..stops.len() - 1].partition_point(|stop| stop.0 <= at).max(1);
    let low = stops[next - 1];
    let high = stops[next];
    low.1 + (at - low.0) / (high.0 - low.0) * (high.1 - low.1)
}

fn outcome(store: &Store) -> Html {
    let trace = &store.work.trace;
    let branch = trace.branch().filter(|_| store.work.settings.method == Method::Peel);
    let text = branch.map_or("Choose a pair to run peel-off with it.".into(), |branch| {
        let then = if branch == Branch::MaxCut { "makes one max-cut" } else { "skips the max-cut" };
        format!(
            "This pair peels {}, {then}, and ends with Rev {}.",
            vertices(trace.peeled().len()),
            number(trace.score().rev)
        )
    });
    html! {
        <div class="outcome">
            <p class="finding" data-testid="outcome" aria-live="polite">{ text }</p>
            { button("Step through it", &store.visit::<ExploreRoute>()) }
        </div>
    }
}
