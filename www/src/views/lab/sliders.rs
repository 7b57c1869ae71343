//! The controls that change the race's graph and objective.

use yew::prelude::*;

use super::notebook::Notes;
use crate::components::{Slider, objective_switch, slot, styled_button};
use crate::state::{Clique, Store};
use crate::words::brief;

pub fn sliders(store: &Store, notes: &Notes) -> Html {
    let clique @ Clique { n, k, noise, objective } = store.place.clique;
    let slider = |name, range, step, value: f64, set: fn(&mut Clique, f64)| {
        let on_input = store.go(move |place, value| {
            set(&mut place.clique, value);
            place.clique.k = place.clique.k.min(place.clique.n);
        });
        Slider { name, range, step, value, text: brief(value), on_input }.labelled()
    };
    let kept = notes.last_tried().map(|tried| {
        if notes.attempt(clique).is_begun() {
            return html! {
                <p class="hint">
                    { "Your splits stay with this graph. Another graph starts afresh." }
                </p>
            };
        }
        let back = store.go(move |place, ()| place.clique = Clique { objective, ..tried });
        html! {
            <p class="hint">
                { format!("Your splits are kept with the clique of {} in {}. ", tried.k, tried.n) }
                { styled_button("link", "Back to that graph", &back) }
            </p>
        }
    });
    html! {
        <div class="fields">
            { slider("Vertices n", f64::from(Clique::FEWEST)..=f64::from(Clique::MOST), 1.0, n.into(), |clique, n| clique.n = n as u32) }
            { slider("Clique size", 2.0..=f64::from(n), 1.0, k.into(), |clique, k| clique.k = k as u32) }
            { slider("Noise on other pairs", 0.0..=Clique::NOISIEST, 0.005, noise, |clique, noise| clique.noise = noise) }
            { objective_switch(objective, &store.go(|place, objective| place.clique.objective = objective)) }
            { slot(kept) }
        </div>
    }
}
