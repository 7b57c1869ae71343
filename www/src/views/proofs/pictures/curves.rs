//! Two bounds as curves that cross, with this graph as a point.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Point, Rect, figure};
use peelcut::unstable::theory::{COST_RATIO, CUT_RATIO, CostProof, KNEE, RevProof};

use super::canvas::{Canvas, Names};

const MARGINS: [f64; 4] = [50.0, 22.0, 10.0, 42.0];

/// Strong where the proof uses it, and faint elsewhere.
fn curve(
    canvas: &mut Canvas,
    height: &dyn Fn(f64) -> f64,
    [used, unused]: [[f64; 2]; 2],
    ink: Ink,
    names: Names,
) {
    let area = canvas.axes.area;
    let trace = |canvas: &Canvas, [from, to]: [f64; 2]| -> Vec<Point> {
        let points = (0..=40).map(|step| from + (to - from) * f64::from(step) / 40.0);
        points
            .map(|x| canvas.at(x, height(x)))
            .filter(|at| area.low[1] < at[1] && at[1] < area.high[1])
            .collect()
    };
    let [used, unused] = [used, unused].map(|range| trace(canvas, range));
    canvas.scene.draw(
        Vec::from_iter((unused.len() > 1).then_some(unused)),
        Paint::Stroke(1.5),
        ink,
        0.4,
    );
    if used.first() != used.last() {
        canvas.stroke(used, Paint::Stroke(3.5), ink, names);
    }
}

/// The level of the crossing, across the picture, and its place on the floor.
fn crossing(canvas: &mut Canvas, [x, y]: Point, place: &str, [level, upright]: [Names; 2]) {
    let at = canvas.at(x, y);
    let Rect { low, high } = canvas.axes.area;
    canvas.rule(vec![[low[0], at[1]], [high[0], at[1]]], level);
    canvas.stroke(vec![at, [at[0], high[1]]], Paint::Stroke(1.0), Ink::Muted, upright);
    canvas.tick(y, &figure(y, if y > 1.0 { 5 } else { 4 }));
    canvas.write([at[0], high[1] + 11.0], place, Anchor::Middle, Ink::Text);
}

fn this_graph(canvas: &mut Canvas, [x, y]: Point, bound: f64, names: Names) {
    let at = canvas.at(x, y);
    let end = canvas.at(x, bound);
    canvas.slack(Rect::bounding([[at[0] - 6.0, at[1]], [end[0] + 6.0, end[1]]].into_iter()));
    canvas.dot(at, names);
    canvas.write(
        [at[0] + 12.0, at[1] - 9.0],
        &format!("this graph: {}", figure(y, 5)),
        Anchor::Start,
        Ink::Text,
    );
}

pub fn branches(canvas: &mut Canvas, proof: &RevProof, sides: Option<[f64; 2]>) {
    let parameters = proof.parameters;
    let ceiling = proof.n as f64 * proof.total;
    let r_star = parameters.r_star;
    let level = parameters.after_random(parameters.r_star);
    let earned = sides.map(|sides| sides[1] / ceiling);
    let widest = (2.4 * r_star).clamp(0.3, 1.0);
    let highest = earned.unwrap_or(0.0).max(parameters.after_cut(0.0)).max(level + 0.05) + 0.01;
    canvas.frame(MARGINS, [0.0, widest], [(level - 0.06).clamp(0.0, 0.63), highest]);
    let before = [0.0, r_star];
    let after = [r_star, widest];
    let claimed = if sides.is_some() { [before, after] } else { [[0.0; 2], [0.0, widest]] };
    curve(canvas, &|r| parameters.after_cut(r), claimed, Ink::Teal, &[]);
    curve(canvas, &|r| parameters.after_random(r), [after, before], Ink::Blue, &[]);
    crossing(canvas, [r_star, level], "R*", [&["F(R^*)"], &["R^*"]]);
    let [left, cut] = canvas.at(0.0, parameters.after_cut(0.0));
    let [right, random] = canvas.at(widest, parameters.after_random(widest));
    canvas.write(
        [left + 12.0, cut - 12.0],
        if sides.is_some() { "with a cut" } else { "with a cut: not claimed" },
        Anchor::Start,
        Ink::Teal,
    );
    canvas.write([right, random - 12.0], "with random splits", Anchor::End, Ink::Blue);
    canvas.write([0.0, 9.0], "share of nW", Anchor::Start, Ink::Muted);
    canvas.floor("R, the share of the weight that is peeled");
    if let Some(earned) = earned {
        this_graph(canvas, [proof.r, earned], level, &["P", "C"]);
    }
}

pub fn ratio(canvas: &mut Canvas, proof: &CostProof, sides: Option<[f64; 2]>) {
    let a = CUT_RATIO;
    let share = proof.first_uncut()[1] / proof.total;
    let widest = (share + 0.05).max(0.7);
    let lowest = sides.map_or(1.0, |sides| sides[0].min(1.0)) - 0.03;
    canvas.frame(MARGINS, [-0.015, widest], [lowest, 1.55]);
    let by_cut = |x: f64| (3.0 - 2.0 * a + 2.0 * a * x) / (1.0 + x);
    let by_half = |x: f64| 2.0 / (1.0 + x);
    curve(canvas, &by_cut, [[0.0, KNEE], [KNEE, widest]], Ink::Teal, &["a"]);
    curve(canvas, &by_half, [[KNEE, widest], [0.0, KNEE]], Ink::Violet, &["W"]);
    crossing(canvas, [KNEE, COST_RATIO], &figure(KNEE, 3), [&["a"], &[]]);
    let [left, cut] = canvas.at(0.02, by_cut(0.0));
    let [right, half] = canvas.at(widest, by_half(widest));
    canvas.write([left + 8.0, cut + 10.0], "cutting 0.8786 as much", Anchor::Start, Ink::Teal);
    canvas.write([right, half + 12.0], "cutting half", Anchor::End, Ink::Violet);
    canvas.tick(1.0, "1");
    canvas.write([0.0, 9.0], "times the best tree’s Cost_H", Anchor::Start, Ink::Muted);
    canvas.floor("share of W that its first split leaves uncut");
    if let Some([ratio, limit]) = sides {
        this_graph(canvas, [share, ratio], limit, &["Cost_H", "Cost_H^*", "U_1^*", "U_1"]);
    }
}
