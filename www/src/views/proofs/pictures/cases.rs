//! A map of the cases, with this graph on it.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Rect, Scene};
use peelcut::unstable::theory::{CostCase, CostProof, EPSILON_LIMIT, KNEE, RevCase, RevProof};
use peelcut_engine::views::proofs::jobs::{Figures, WorkedProof};

use super::canvas::Canvas;
use crate::words::brief;

const MARGINS: [f64; 4] = [24.0, 24.0, 2.0, 40.0];

pub fn case_in_words(proof: &WorkedProof) -> String {
    let case = match &proof.figures {
        Figures::Rev(rev) => rev.case().name(),
        Figures::Cost(cost) => cost.case().name(),
    };
    format!("This graph’s case: {}", case.replace('-', " "))
}

/// A place from 0 to 2 on an axis that has `border` in its middle, so that each case has room.
fn stretched(value: f64, border: f64, most: f64) -> f64 {
    let place = if value > border {
        1.0 + (value - border) / (most - border)
    } else {
        value / border.max(1e-9)
    };
    // Clear of the borders, so that the case is never in doubt.
    let start = f64::from(value > border);
    start + 0.1 + 0.8 * (place - start).clamp(0.0, 1.0)
}

/// The name keeps clear of the point at height `dot`.
fn region(
    canvas: &mut Canvas,
    (x, y): ([f64; 2], [f64; 2]),
    lines: &[&str],
    ink: Option<Ink>,
    dot: f64,
) {
    let rect = canvas.rect(x, y);
    canvas.scene.block(
        rect.low,
        rect.high,
        ink.unwrap_or(Ink::Slate),
        if ink.is_some() { 0.25 } else { 0.06 },
    );
    canvas.scene.draw(
        vec![Scene::rectangle(rect.low, rect.high)],
        Paint::Stroke(1.0),
        Ink::Muted,
        0.6,
    );
    let rows = match ink {
        Some(_) if dot > y[0] + 0.5 => [y[0], y[0] + 0.48],
        Some(_) => [y[1] - 0.48, y[1]],
        None => y,
    };
    let room = canvas.rect(x, rows);
    canvas.name(Rect::around(room.centre(), [room.extent(0) / 2.0, 17.0]), lines);
}

pub fn for_rev(canvas: &mut Canvas, proof: &RevProof) {
    canvas.frame(MARGINS, [0.0, 2.0], [0.0, 2.0]);
    let r_star = proof.parameters.r_star;
    let case = proof.case();
    let [x, y] =
        [stretched(proof.r, r_star, 1.0), stretched(proof.epsilon, EPSILON_LIMIT, 1.0 / 3.0)];
    for (own, place, lines) in [
        (RevCase::RandomSuffices, ([0.0, 2.0], [1.0, 2.0]), ["random splits", "are enough"]),
        (RevCase::PeelThenCut, ([0.0, 1.0], [0.0, 1.0]), ["peel, then", "one cut"]),
        (RevCase::PeelThenRandom, ([1.0, 2.0], [0.0, 1.0]), ["peel, then", "random"]),
    ] {
        region(canvas, place, &lines, (own == case).then_some(Ink::Teal), y);
    }
    canvas.stroke(
        vec![canvas.at(0.0, 1.0), canvas.at(2.0, 1.0)],
        Paint::Stroke(1.5),
        Ink::Muted,
        &["ε_0"],
    );
    canvas.stroke(
        vec![canvas.at(1.0, 0.0), canvas.at(1.0, 1.0)],
        Paint::Stroke(1.5),
        Ink::Muted,
        &["R^*"],
    );
    canvas.dot(canvas.at(x, y), &["ε", "R"]);
    canvas.tick(1.0, "ε₀");
    let [middle, floor] = canvas.at(1.0, 0.0);
    canvas.write([middle, floor + 11.0], "R*", Anchor::Middle, Ink::Muted);
    canvas.write(
        [0.0, 11.0],
        &format!("↑ lost: ε = {}", brief(proof.epsilon)),
        Anchor::Start,
        Ink::Muted,
    );
    canvas.floor(&format!("peeled: R = {}", brief(proof.r)));
}

pub fn for_cost(canvas: &mut Canvas, proof: &CostProof) {
    canvas.frame([42.0, 42.0, 2.0, 10.0], [0.0, 2.0], [0.0, 2.0]);
    let share = if proof.total > 0.0 { proof.first_uncut()[1] / proof.total } else { 0.0 };
    let y = stretched(share, KNEE, 0.7);
    for (own, rows, lines) in [
        (CostCase::HalfSuffices, [1.0, 2.0], ["cutting half", "is enough"]),
        (CostCase::LargeCut, [0.0, 1.0], ["a large cut", "is there to find"]),
    ] {
        region(canvas, ([0.0, 2.0], rows), &lines, (own == proof.case()).then_some(Ink::Violet), y);
    }
    canvas.dot(canvas.at(1.0, y), &["U_1^*"]);
    canvas.tick(1.0, &format!("{KNEE:.3}"));
    canvas.write([0.0, 11.0], "↑ the best tree’s first", Anchor::Start, Ink::Muted);
    canvas.write(
        [0.0, 28.0],
        &format!("split leaves {} of W", brief(share)),
        Anchor::Start,
        Ink::Muted,
    );
}
