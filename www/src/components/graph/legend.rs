//! What the markers in the pictures mean, for those that the run has used.

use peelcut::steps::Split;
use peelcut::unstable::picture::{Direction, Glyph, Ink, Marker, Paint, Scene, Space};
use yew::prelude::*;

use super::pane_for;
use crate::components::picture::picture;
use crate::hooks::{Pane, Viewing};
use crate::words::meaning;

pub fn legend(Viewing { work, moment, .. }: &Viewing, pane: Option<Pane>) -> Html {
    let is_matrix = pane_for(work, pane) == Pane::Matrix;
    let has_edges = work.space == Space::Drawn && !is_matrix;
    let entry = |text: &str, draw: &dyn Fn(&mut Scene)| {
        let mut scene = Scene::new([16.0; 2]);
        draw(&mut scene);
        html!(<li>{ picture(&scene) }{ text }</li>)
    };
    let line = |text: &str, ink| {
        entry(text, &|scene| scene.line([1.0, 8.0], [15.0, 8.0], Paint::Stroke(2.5), ink, 0.8))
    };
    let is_down = moment.direction == Direction::Down;
    let is_link = |split: &Split| {
        split.whole.span.size() > 4 && split.sides.iter().any(|side| side.span.size() == 1)
    };
    let has_chain = has_edges && moment.splits.len() >= 3 && moment.splits[..3].iter().all(is_link);
    let has_peeled =
        !is_matrix && moment.order.iter().any(|&vertex| moment.look(vertex).0 == Glyph::Diamond);
    let region = |scene: &mut Scene| {
        scene.block([1.0, 2.0], [15.0, 14.0], Ink::Blue, 0.15);
        scene.draw(
            vec![Scene::rectangle([1.0, 2.0], [15.0, 14.0])],
            Paint::Stroke(1.0),
            Ink::Blue,
            1.0,
        );
    };
    let cluster = match work.graph.similarities() {
        _ if !is_down || moment.is_finished() => "cluster",
        Some(_) => "cluster: an edge cut in it costs similarity × its size",
        None => "cluster: an edge cut in it earns weight × its size",
    };
    let heavier = |look| format!("{look} = heavier = more {}", meaning(&work.graph));
    let cell =
        |ink, opacity| move |scene: &mut Scene| scene.block([2.0; 2], [14.0; 2], ink, opacity);
    let latest = if is_down { "just cut" } else { "just joined" };
    let entries = [
        Some(entry(cluster, &region)),
        (has_edges && !moment.is_finished()).then(|| line(&heavier("thicker"), Ink::Muted)),
        is_matrix.then(|| entry(&heavier("stronger grey"), &cell(Ink::Slate, 0.8))),
        (has_edges && moment.is_at_rest() && !has_chain)
            .then(|| line("edge, counted where its ends part", Ink::Muted)),
        moment.latest.map(|_| {
            if is_matrix { entry(latest, &cell(Ink::Teal, 0.5)) } else { line(latest, Ink::Teal) }
        }),
        (moment.latest.is_some() && !has_edges && !is_matrix).then(|| {
            entry("its two sides", &|scene| {
                let side = |(x, glyph)| Marker::new([x, 8.0], 4.0, (glyph, Ink::Slate));
                scene.markers.extend([(4.0, Glyph::Disc), (12.0, Glyph::Square)].map(side));
            })
        }),
        (has_chain && !has_peeled).then(|| {
            entry("parted one by one, in order", &|scene| {
                scene.block([0.0, 3.0], [16.0, 13.0], Ink::Slate, 0.2);
            })
        }),
        has_peeled.then(|| {
            entry("peeled", &|scene| {
                scene.markers.push(Marker::new([8.0; 2], 5.5, (Glyph::Diamond, Ink::Red)));
            })
        }),
    ];
    html!(<ul class="legend">{ for entries.into_iter().flatten() }</ul>)
}
