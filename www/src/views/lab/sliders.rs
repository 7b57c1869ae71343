//! The controls that change the race's graph and objective.

use yew::prelude::*;

use super::progress::Progress;
use super::route::{Clique, LabRoute};
use crate::components::{Slider, objective_switch, slot, styled_button};
use crate::state::Store;
use crate::words::brief;

pub fn sliders(store: &Store, progress: &Progress) -> Html {
    let clique @ Clique { n, k, noise, objective } = store.route::<LabRoute>().clique;
    let slider = |name, range, step, value: f64, set: fn(&mut Clique, f64)| {
        let on_input = store.go(move |route: &mut LabRoute, value| {
            set(&mut route.clique, value);
            route.clique.k = route.clique.k.min(route.clique.n);
        });
        Slider { name, range, step, value, text: brief(value), on_input }.labelled()
    };
    let kept = progress.last_tried().map(|tried| {
        if progress.attempt(clique).is_begun() {
            return html! {
                <p class="hint">
                    { "Your splits stay with this graph. Another graph starts afresh." }
                </p>
            };
        }
        let back =
            store.go(move |route: &mut LabRoute, ()| route.clique = Clique { objective, ..tried });
        html! {
            <p class="hint">
                { format!("Your splits are kept with the clique of {} in {}. ", tried.k, tried.n) }
                { styled_button("link", "Back to that graph", &back) }
            </p>
        }
    });

    let sizes = f64::from(Clique::FEWEST)..=f64::from(Clique::MOST);
    let sliders = [
        slider("Vertices n", sizes, 1.0, n.into(), |own, n| own.n = n as u32),
        slider("Clique size", 2.0..=f64::from(n), 1.0, k.into(), |own, k| own.k = k as u32),
        slider("Noise on other pairs", 0.0..=Clique::NOISIEST, 0.005, noise, |own, noise| {
            own.noise = noise;
        }),
    ];
    let on_objective =
        store.go(|route: &mut LabRoute, objective| route.clique.objective = objective);
    html! {
        <div class="fields">
            { for sliders }
            { objective_switch(objective, &on_objective) }
            { slot(kept) }
        </div>
    }
}
