//! An objective as an area: weight across, and the multiplier that it gets upwards.

use peelcut::steps::Cluster;
use peelcut::unstable::picture::{Anchor, Ink, Moment, Paint, Point, Scene, text_width};
use peelcut::{Objective, Trace};

use super::{Plot, Scale};
use crate::words::brief;

fn multiplier(objective: Objective, cluster: Cluster) -> u32 {
    if objective == Objective::Rev { cluster.span.size() } else { cluster.depth + 1 }
}

/// The largest multiplier that any weight has during a run.
pub fn tallest(objective: Objective, trace: &Trace) -> u32 {
    if objective == Objective::Rev {
        return trace.n() as u32;
    }
    let splits = trace.steps().iter().filter_map(|step| step.split).filter(|split| split.cut > 0.0);
    splits.map(|split| multiplier(objective, split.whole)).max().unwrap_or(1)
}

/// Solid blocks are banked. Pale ones are still uncut, at the best multiplier left to them.
pub fn ledger(
    objective: Objective,
    moment: &Moment,
    total: f64,
    tallest: u32,
    size: Point,
) -> Scene {
    let (ink, title) = match objective {
        Objective::Rev => {
            (Ink::Teal, "multiplier: the size of the cluster in which an edge is cut")
        }
        Objective::CostH => (Ink::Violet, "multiplier: the depth at which an edge is cut, plus 1"),
    };
    let mut plot = Plot::new(size, Scale::Linear(0.0, total), Scale::Whole(0.0, tallest.into()))
        .with_axes("weight: solid is cut and banked, pale is not yet cut", title);
    let cut = moment.splits.iter().map(|split| (multiplier(objective, split.whole), split.cut));
    let uncut = moment.open.iter().map(|&cluster| (multiplier(objective, cluster), cluster.inside));
    let (mut left, ceiling) = (0.0, plot.area()[1]);
    for (blocks, opacity) in [(cut.collect::<Vec<_>>(), 0.9), (uncut.collect(), 0.2)] {
        let mut weights = std::collections::BTreeMap::new();
        for (factor, weight) in blocks.into_iter().filter(|block| block.1 > 0.0) {
            let best_first = if objective == Objective::Rev { !factor } else { factor };
            weights.entry(best_first).or_insert((factor, 0.0)).1 += weight;
        }
        let mut outlines = Vec::new();
        for (factor, weight) in weights.into_values() {
            let ([x, top], [right, bottom]) =
                (plot.at(left, factor.into()), plot.at(left + weight, 0.0));
            let (text, is_inside) = (format!("× {factor}"), bottom - top >= 18.0);
            if right - x >= text_width(&text, 15.0) {
                let at =
                    [x.midpoint(right), if is_inside { top.midpoint(bottom) } else { top - 9.0 }];
                let label = plot.scene.write(
                    at,
                    text,
                    Anchor::Middle,
                    if is_inside && opacity > 0.5 { Ink::Paper } else { Ink::Text },
                );
                (label.size, label.bold) = (15.0, true);
            }
            if objective == Objective::Rev
                && is_inside
                && top - ceiling >= 18.0
                && right - x >= 70.0
            {
                let lost = format!("{} lost", brief(weight * f64::from(tallest - factor)));
                plot.scene.write(
                    [x.midpoint(right), ceiling + 9.0],
                    lost,
                    Anchor::Middle,
                    Ink::Red,
                );
            }
            outlines.push(Scene::rectangle([x, top], [right, bottom]));
            left += weight;
        }
        plot.scene.draw(outlines.clone(), Paint::Fill, ink, opacity);
        plot.scene.draw(outlines, Paint::Stroke(1.0), Ink::Paper, 1.0);
    }
    plot.scene
}
