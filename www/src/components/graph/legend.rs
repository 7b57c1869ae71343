//! What the marks in the pictures mean, for those that the run has used.

use peelcut::unstable::picture::{Direction, Glyph, Ink, Mark, Paint, Scene, Space};
use yew::prelude::*;

use crate::components::picture::picture;
use crate::hooks::Viewing;

pub fn legend(Viewing { work, moment, .. }: &Viewing) -> Html {
    let entry = |text: &str, draw: &dyn Fn(&mut Scene)| {
        let mut scene = Scene::new([16.0; 2]);
        draw(&mut scene);
        html!(<li>{picture(&scene)}{text}</li>)
    };
    let line = |text, ink| {
        entry(text, &|scene| scene.line([1.0, 8.0], [15.0, 8.0], Paint::Stroke(2.5), ink, 0.8))
    };
    let is_down = moment.direction == Direction::Down;
    let has_peeled = moment.order.iter().any(|&vertex| moment.look(vertex).0 == Glyph::Diamond);
    let region = |scene: &mut Scene| {
        scene.block([1.0, 2.0], [15.0, 14.0], Ink::Blue, 0.15);
        scene.draw(
            vec![Scene::rectangle([1.0, 2.0], [15.0, 14.0])],
            Paint::Stroke(1.0),
            Ink::Blue,
            1.0,
        );
    };
    let cluster = if is_down && !moment.is_finished() {
        "cluster: an edge cut in it earns weight × its size"
    } else {
        "cluster"
    };
    let entries = [
        Some(entry(cluster, &region)),
        (work.space == Space::Drawn && !moment.is_finished())
            .then(|| line("thicker = heavier = more different", Ink::Muted)),
        moment.latest.map(|_| line(if is_down { "just cut" } else { "just joined" }, Ink::Teal)),
        has_peeled.then(|| {
            entry("peeled", &|scene| {
                scene.marks.push(Mark::new([8.0; 2], 5.5, (Glyph::Diamond, Ink::Red)));
            })
        }),
    ];
    html!(<ul class="legend">{for entries.into_iter().flatten()}</ul>)
}
