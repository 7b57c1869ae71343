//! A finished tree between a random one and the best possible. Better is always to the right.

use peelcut::unstable::methods::expected_random_score;
use peelcut::unstable::picture::{Anchor, Glyph, Ink, Marker, Paint, Point, Scene, text_width};
use peelcut::{Graph, Objective};
use peelcut_engine::jobs::Limit;
use yew::prelude::*;

use crate::components::Figure;
use crate::words::{beats, brief, number};

/// 0 at the random tree's mean and 1 at the limit. None where every tree scores the same.
pub fn normalised(graph: &Graph, objective: Objective, value: f64, limit: f64) -> Option<f64> {
    let mean = objective.of(expected_random_score(graph));
    // On equal weights every tree has the same Rev, which a bound's margin for rounding can hide.
    let is_constant = objective == Objective::Rev && graph.network().is_uniform();
    (beats(objective, limit, mean) && !is_constant).then(|| (value - mean) / (limit - mean))
}

pub(super) fn scale(graph: &Graph, objective: Objective, value: f64, limit: &Limit) -> Html {
    let Some(share) = normalised(graph, objective, value, limit.value) else {
        return html!(<p class="scale">{ "Every tree scores the same here." }</p>);
    };
    let ends = [
        format!("random mean {}", brief(objective.of(expected_random_score(graph)))),
        format!(
            "{} {}",
            if limit.bound.is_some() { "bound" } else { "optimum" },
            brief(limit.value)
        ),
    ];
    let label = format!("This tree has {}, against {} and {}", number(value), ends[0], ends[1]);
    let ink = if objective == Objective::Rev { Ink::Teal } else { Ink::Violet };
    html!(<Figure class="scale" {label} draw={move |size| scene(share, &ends, ink, size)} />)
}

fn scene(share: f64, ends: &[String; 2], ink: Ink, size: Point) -> Scene {
    let mut scene = Scene::new(size);
    let lowest = share.min(0.0);
    let y = 20.0;
    let x = |value: f64| 7.0 + (size[0] - 14.0) * (value - lowest) / (1.0 - lowest);
    scene.line([x(lowest), y], [x(1.0), y], Paint::Stroke(2.0), Ink::Muted, 0.35);
    scene.line(
        [x(0.0), y],
        [x(share), y],
        Paint::Stroke(4.0),
        if share < 0.0 { Ink::Red } else { ink },
        1.0,
    );
    for end in [0.0, 1.0] {
        scene.line([x(end), y - 5.0], [x(end), y + 6.0], Paint::Stroke(1.5), Ink::Text, 1.0);
    }
    scene.markers.push(Marker::new([x(share), y], 6.0, (Glyph::Disc, ink)));
    let is_tight = text_width(&ends.concat(), 12.0) + 10.0 > size[0];
    let ends = ends.clone().map(|end| {
        if is_tight { end.replace("random mean", "mean").replace("optimum", "best") } else { end }
    });
    let [own, mean, limit] = ["this tree", &ends[0], &ends[1]].map(|text| text_width(text, 12.0));
    let middle = (x(share) - own / 2.0).min(size[0] - own).max(0.0);
    let start = (x(0.0) - mean / 2.0).min(size[0] - limit - mean - 6.0).max(0.0);
    scene.write([middle, 6.0], "this tree".into(), Anchor::Start, ink).size = 12.0;
    scene.write([start, y + 14.0], ends[0].clone(), Anchor::Start, Ink::Muted).size = 12.0;
    scene.write([size[0], y + 14.0], ends[1].clone(), Anchor::End, Ink::Muted).size = 12.0;
    let spare = if x(share) > size[0] / 2.0 {
        ([0.0, 6.0], Anchor::Start)
    } else {
        ([size[0], 6.0], Anchor::End)
    };
    scene.write(spare.0, "better →".into(), spare.1, Ink::Muted).size = 12.0;
    scene
}
