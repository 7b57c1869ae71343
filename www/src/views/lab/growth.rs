//! The chart of each method's score against the best possible, as the clique example grows.

use peelcut::unstable::picture::{Anchor, Glyph, Ink, Marker, Paint, Point, Scene};
use peelcut::{Objective, Score};
use peelcut_engine::jobs::Limit;
use peelcut_engine::views::lab::jobs::{Grow, Growth};
use yew::prelude::*;

use super::route::Clique;
use crate::components::{Figure, Plot, Scale};
use crate::hooks::use_job;
use crate::state::Store;
use crate::words::{brief, number, share};

/// The room on the right for the lines' names.
const NAMES: f64 = 116.0;

type Series = (&'static str, fn(&Growth) -> Score, Glyph, Ink);

const SERIES: [Series; 3] = [
    ("random", |point| point.random, Glyph::Disc, Ink::Muted),
    ("max-cut", |point| point.max_cut, Glyph::Square, Ink::Amber),
    ("peel-off", |point| point.peel, Glyph::Diamond, Ink::Red),
];

fn clique_share(clique: Clique) -> f64 {
    f64::from(clique.k) / f64::from(clique.n)
}

/// The sizes that have been run so far.
#[hook]
pub fn use_growth(store: &Store, clique: Clique, is_wanted: bool) -> Vec<Growth> {
    let job = is_wanted.then(|| Grow { share: clique_share(clique), seed: 1 });
    let outcome = use_job(job.map(|job| store.order(job)));
    outcome.updates.iter().map(|point| **point).collect()
}

pub fn growth(points: Vec<Growth>, clique: Clique) -> Html {
    let objective = clique.objective;
    let largest = points.last().copied();
    let title = title(objective);
    let ends = largest.map(|last| {
        let ends = SERIES.map(|series| end_label(&last, objective, series)).join(", ");
        format!(". At {} vertices: {ends}", number(last.n.into()))
    });
    let random = if objective == Objective::Rev { "the mean" } else { "one run" };
    html! {
        <section class="growth" data-largest={largest.map(|point| point.n.to_string())}>
            <h3>{ "The same race on larger graphs" }</h3>
            <Figure
                class="chart"
                label={format!("{title}{}", ends.unwrap_or_default())}
                draw={move |size| chart(&points, clique, size)}
            />
            <p class="hint">
                { format!("The clique keeps {}% of the vertices, without noise. Random is \
                    {random} of splitting by coin tosses.", brief(100.0 * clique_share(clique))) }
            </p>
        </section>
    }
}

fn title(objective: Objective) -> &'static str {
    match objective {
        Objective::Rev => "Rev as a percentage of the optimum, higher is better",
        Objective::CostH => "Cost_H as a multiple of the optimum, lower is better",
    }
}

fn end_label(point: &Growth, objective: Objective, (name, score, ..): Series) -> String {
    let limit = Limit { value: objective.of(point.limit), bound: None };
    let share = share(objective, objective.of(score(point)), &limit);
    format!("{name} {}", share.as_deref().unwrap_or("optimal"))
}

fn chart(points: &[Growth], Clique { n, objective, .. }: Clique, size: Point) -> Scene {
    let is_rev = objective == Objective::Rev;
    let unit = if is_rev { 100.0 } else { 1.0 };
    let height = |point: &Growth, score: fn(&Growth) -> Score| {
        unit * objective.of(score(point)) / objective.of(point.limit)
    };
    let heights = points.iter().flat_map(|point| SERIES.map(|series| height(point, series.1)));
    let scale = if is_rev {
        Scale::Linear(heights.fold(60.0, f64::min), 100.0)
    } else {
        Scale::Logarithmic(1.0, heights.fold(3.0, f64::max))
    };
    let mut plot = Plot::new([size[0] - NAMES, size[1]], Scale::Logarithmic(8.0, 1024.0), scale)
        .with_axes("vertices n (log scale)", "");
    plot.scene.write([2.0, 9.0], title(objective).into(), Anchor::Start, Ink::Muted);
    let [left, top, right, bottom] = plot.area();
    if n >= 8 {
        let x = plot.at(n.into(), 1.0)[0];
        plot.scene.line([x, top], [x, bottom], Paint::Stroke(6.0), Ink::Glow, 0.45);
        plot.scene.write([x + 6.0, bottom - 10.0], format!("n = {n}"), Anchor::Start, Ink::Muted);
    }
    if is_rev {
        let y = plot.at(8.0, unit * 2.0 / 3.0)[1];
        plot.scene.line([left, y], [right, y], Paint::Dashed(1.0), Ink::Text, 0.8);
        plot.note([left + 4.0, y + 10.0], "2/3".into(), Anchor::Start, Ink::Text);
    }
    let mut names = Vec::new();
    for series @ (_, score, glyph, ink) in SERIES {
        let line: Vec<_> =
            points.iter().map(|point| plot.at(point.n.into(), height(point, score))).collect();
        plot.scene.markers.extend(line.iter().map(|&at| Marker::new(at, 3.5, (glyph, ink))));

        names.extend(line.last().zip(points.last()).map(|(&end, last)| (end, last, series)));
        plot.scene.draw(vec![line], Paint::Stroke(2.2), ink, 1.0);
    }
    names.sort_by(|a, b| a.0[1].total_cmp(&b.0[1]));
    let mut lowest = bottom + 16.0;
    for ([x, y], last, series @ (_, _, glyph, ink)) in names.into_iter().rev() {
        lowest = y.min(lowest - 16.0);
        plot.scene.markers.push(Marker::new([x + 14.0, lowest], 4.0, (glyph, ink)));
        plot.note([x + 22.0, lowest], end_label(last, objective, series), Anchor::Start, Ink::Text);
    }
    Scene { size, ..plot.scene }
}
