//! The clique lab: where recursive max-cut goes wrong, and peeling does not.

mod growth;

use peelcut::{Method, Objective};
use peelcut_engine::examples::{Example, Shape};
use peelcut_engine::protocol::{Answer, Job};
use peelcut_engine::{END, Shared, Work};
use yew::prelude::*;

use crate::components::{Duel, Figure, Slider, objective_switch};
use crate::hooks::{use_job, use_runs};
use crate::state::{Clique, Pane, Store, ViewProps};
use crate::words::{beats, brief, number, objective_name};

#[component]
pub fn Lab(ViewProps { store }: &ViewProps) -> Html {
    let Clique { n, k, noise, objective } = store.place.clique;
    let base = use_memo(Shape { n: Some(n), k: Some(k), noise: Some(noise) }, |&shape| {
        Example::named("clique")?.work(shape)
    });
    let runs = use_runs(store, base.as_ref().as_ref().ok(), [Method::MaxCut, Method::Peel]);
    // The last pair stays on show while a slider is dragged.
    let shown = use_mut_ref(|| None::<[Work; 2]>);
    if runs.is_some() {
        shown.replace(runs);
    }
    let shown = shown.borrow().clone();
    let (blank, share) = (use_memo((), |()| Shared::default()), f64::from(k) / f64::from(n));
    let growth = use_job(Some(store.order(&blank, Job::Grow(share, 1))));
    let points: Vec<_> = growth
        .answers
        .iter()
        .filter_map(|answer| if let Answer::Growth(point) = **answer { Some(point) } else { None })
        .collect();
    let largest = points.last().map(|point| point.n.to_string());
    let lead = match objective {
        Objective::Rev if noise > 0.0 => {
            "Each edge earns the size of the cluster that cuts it. Halve the clique’s cluster, and every edge still inside earns half."
        }
        Objective::Rev => {
            "Only the clique’s edges have weight, and each earns the size of the cluster that cuts it. Halve that cluster, and every edge still inside earns half."
        }
        Objective::CostH => {
            "Now each edge pays for the depth at which it is cut. Halving keeps the tree shallow, while peeling digs a deep chain."
        }
    };
    html! {
        <div class="lab">
            <div class="heading"><h2>{"Clique lab"}</h2><p>{lead}</p></div>
            {controls(store)}
            if let Some(works) = &shown {
                <Duel works={works.clone()} time={store.place.time} on_time={Some(store.go(|place, time| place.time = time))}
                    objective={Some(objective)} pane={Some(Pane::Clusters)} />
            }
            <section class="growth" data-largest={largest}>
                <h2>{"As the graph grows"}</h2>
                <Figure class="chart" label={format!("{} of each method as n grows", objective_name(objective))}
                    draw={move |size| growth::chart(&points, objective, n, size)} />
                <p class="hint">{format!("The clique keeps {}% of the vertices, without noise. W is the total weight, and the yellow band your n.", brief(100.0 * share))}</p>
                <p class="finding" data-testid="finding">{shown.as_ref().map(|works| finding(works, objective))}</p>
            </section>
        </div>
    }
}

fn controls(store: &Store) -> Html {
    let Clique { n, k, noise, objective } = store.place.clique;
    let slider = |name, range, step, value: f64, set: fn(&mut Clique, f64)| {
        let on_input = store.go(move |place, value| {
            set(&mut place.clique, value);
            place.clique.k = place.clique.k.min(place.clique.n);
        });
        Slider { name, range, step, value, text: brief(value), on_input }.labelled()
    };
    html! {
        <div class="fields">
            {slider("Vertices n", f64::from(Clique::FEWEST)..=f64::from(Clique::MOST), 1.0, n.into(), |clique, n| clique.n = n as u32)}
            {slider("Clique size", 2.0..=f64::from(n), 1.0, k.into(), |clique, k| clique.k = k as u32)}
            {slider("Noise on other pairs", 0.0..=Clique::NOISIEST, 0.005, noise, |clique, noise| clique.noise = noise)}
            {objective_switch(objective, &store.go(|place, objective| place.clique.objective = objective))}
        </div>
    }
}

fn finding(works: &[Work; 2], objective: Objective) -> String {
    let [cut, peel] = works.each_ref().map(|work| objective.of(work.trace.tally(END).banked));
    let name = objective_name(objective);
    if beats(objective, peel, cut) {
        format!("On this graph peel-off wins on {name}, by {} to {}.", number(peel), number(cut))
    } else if beats(objective, cut, peel) {
        format!("On this graph max-cut wins on {name}, by {} to {}.", number(cut), number(peel))
    } else {
        format!("On this graph the two tie on {name}, at {}.", number(cut))
    }
}
