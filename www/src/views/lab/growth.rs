//! The chart of each method's score as the clique example grows.

use peelcut::unstable::picture::{Anchor, Glyph, Ink, Mark, Paint, Point, Scene};
use peelcut::{Objective, Score};
use peelcut_engine::protocol::Growth;

use crate::components::{Plot, Scale};

/// The room on the right for the lines' names.
const NAMES: f64 = 62.0;

type Series = (&'static str, fn(&Growth) -> Score, Glyph, Ink);

pub fn chart(points: &[Growth], objective: Objective, n: u32, size: Point) -> Scene {
    let is_rev = objective == Objective::Rev;
    let (scale, title) = if is_rev {
        (Scale::Linear(0.6, 1.0), "Rev / nW, higher is better")
    } else {
        let highest = points
            .iter()
            .map(|point| point.peel.cost_h.max(point.random.cost_h))
            .fold(3.0, f64::max);
        (Scale::Logarithmic(1.0, highest), "Cost_H / W, lower is better (log scale)")
    };
    let mut plot = Plot::new([size[0] - NAMES, size[1]], Scale::Logarithmic(8.0, 1024.0), scale)
        .with_axes("vertices n (log scale)", title);
    let [left, top, right, bottom] = plot.area();
    let x = plot.at(n.into(), 1.0)[0];
    plot.scene.line([x, top], [x, bottom], Paint::Stroke(6.0), Ink::Glow, 0.45);
    if is_rev {
        let y = plot.at(8.0, 2.0 / 3.0)[1];
        plot.scene.line([left, y], [right, y], Paint::Dashed(1.0), Ink::Text, 0.8);
        plot.note([left + 4.0, y + 10.0], "2/3".into(), Anchor::Start, Ink::Text);
    }
    let series: [Series; 4] = [
        (if is_rev { "optimum" } else { "floor" }, |point| point.limit, Glyph::Ring, Ink::Text),
        ("random", |point| point.random, Glyph::Disc, Ink::Muted),
        ("max-cut", |point| point.max_cut, Glyph::Square, Ink::Amber),
        ("peel-off", |point| point.peel, Glyph::Diamond, Ink::Red),
    ];
    let mut names = Vec::new();
    for (name, score, glyph, ink) in series {
        let line: Vec<_> = points
            .iter()
            .map(|point| plot.at(point.n.into(), objective.of(score(point))))
            .collect();
        plot.scene.marks.extend(line.iter().map(|&at| Mark::new(at, 3.0, (glyph, ink))));
        names.extend(line.last().map(|&end| (end, name, glyph, ink)));
        plot.scene.draw(vec![line], Paint::Stroke(1.8), ink, 1.0);
    }
    names.sort_unstable_by_key(|(end, ..)| (100.0 * end[1]) as u32);
    let mut lowest = bottom + 15.0;
    for ([x, y], name, glyph, ink) in names.into_iter().rev() {
        lowest = y.min(lowest - 15.0);
        plot.scene.marks.push(Mark::new([x + 13.0, lowest], 4.0, (glyph, ink)));
        plot.note([x + 21.0, lowest], name.into(), Anchor::Start, Ink::Text);
    }
    Scene { size, ..plot.scene }
}
