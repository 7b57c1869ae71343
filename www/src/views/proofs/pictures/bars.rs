//! Cost_H as a row of bars, the weight still uncut at each depth, and the two plain bar charts.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Rect, text_width};
use peelcut::unstable::theory::{CUT_RATIO, CostProof, REV_RATIO, RevProof};

use super::canvas::{Canvas, Names, TYPE};
use crate::words::brief;

/// Deeper bars than these are put together in one.
const MOST_BARS: usize = 9;

fn column(depth: usize) -> [f64; 2] {
    [depth as f64 + 0.07, depth as f64 + 0.93]
}

/// Frames some levels, with `gap` empty columns after depth 1, and names each bar.
fn stage(canvas: &mut Canvas, uncut: &[f64], gap: usize, title: &str) -> Vec<([f64; 2], f64)> {
    let mut levels = uncut[..uncut.len().min(MOST_BARS)].to_vec();
    levels.extend(
        uncut.get(MOST_BARS..).filter(|rest| !rest.is_empty()).map(|rest| rest.iter().sum::<f64>()),
    );
    levels.resize(levels.len().max(3), 0.0);
    let tallest = levels.iter().copied().fold(0.0, f64::max);
    canvas.frame([4.0, 10.0, 4.0, 42.0], [0.0, (levels.len() + gap).max(4) as f64], [0.0, tallest]);
    canvas.floor(title);
    let mut bars: Vec<([f64; 2], f64)> = Vec::new();
    for (depth, weight) in levels.into_iter().enumerate() {
        let across = column(if depth > 1 { depth + gap } else { depth });
        let bar = canvas.rect(across, [0.0, weight]);
        let text = format!("{depth}{}", if depth == MOST_BARS { "+" } else { "" });
        canvas.write([bar.centre()[0], bar.high[1] + 11.0], &text, Anchor::Middle, Ink::Muted);
        if weight > 0.0 && text_width(&brief(weight), TYPE) <= bar.extent(0) + 6.0 {
            // Above a short bar, the number keeps clear of the line at half of the bar before.
            let half = canvas.at(0.0, bars.last().map_or(0.0, |before| before.1 / 2.0))[1];
            let top = if bar.low[1] - half < 18.0 { half.min(bar.low[1]) } else { bar.low[1] };
            let y = if bar.extent(1) > 24.0 { bar.high[1] - 12.0 } else { top - 9.0 };
            canvas.inscribe([bar.centre()[0], y], &brief(weight), Anchor::Middle);
        }
        bars.push((across, weight));
    }
    bars
}

fn names(depth: usize) -> Names<'static> {
    [&["Cost_H", "W"][..], &["Cost_H", "U_1"], &["Cost_H"]][depth.min(2)]
}

pub fn halving(canvas: &mut Canvas, proof: &CostProof) {
    let bars = stage(canvas, &proof.uncut, 0, "depth: the weight that max-cut has not yet cut");
    let slowest = proof.slowest_depth();
    for (depth, &(across, weight)) in bars.iter().enumerate() {
        let bar = canvas.rect(across, [0.0, weight]);
        canvas.fill(bar, Ink::Violet, names(depth));
        canvas.light(
            bar,
            if depth == slowest {
                &["U_d"]
            } else if depth == slowest + 1 {
                &["U_{d+1}"]
            } else {
                &[]
            },
        );
        if let Some(&(before, last)) =
            depth.checked_sub(1).map(|depth| &bars[depth]).filter(|_| depth < MOST_BARS)
        {
            canvas.slack(canvas.rect(across, [weight, last / 2.0]));
            canvas.rule(
                vec![canvas.at(before[1] - 0.2, last / 2.0), canvas.at(across[1], last / 2.0)],
                &[],
            );
        }
    }
    let [x, y] = canvas.at(1.07, proof.total / 2.0);
    canvas.write([x, y - 11.0], "half of the bar before", Anchor::Start, Ink::Text);
}

pub fn tail(canvas: &mut Canvas, proof: &CostProof) {
    let bars = stage(canvas, &proof.uncut, 1, "depth: the weight that max-cut has not yet cut");
    let first = bars[1].1;
    let mut stacked = 0.0;
    for (depth, &(across, weight)) in bars.iter().enumerate() {
        let bar = canvas.rect(across, [0.0, weight]);
        if depth < 2 {
            canvas.fill(bar, Ink::Violet, names(depth));
            continue;
        }
        let moved = canvas.rect(column(2), [stacked, stacked + weight]);
        canvas.tint(bar, Ink::Violet, &[]);
        canvas.fill(moved, Ink::Violet, names(depth));
        canvas.scene.line(
            moved.low,
            [moved.high[0], moved.low[1]],
            Paint::Stroke(1.0),
            Ink::Paper,
            1.0,
        );
        stacked += weight;
    }
    let copy = canvas.rect(column(2), [0.0, first]);
    canvas.slack(canvas.rect(column(2), [stacked, first]));
    canvas.bound(copy, &["U_1"]);
    let text = if first > 0.0 {
        "the later bars, in a copy of bar 1"
    } else {
        "The first cut took everything."
    };
    canvas.write(
        [copy.low[0], copy.low[1] - if copy.extent(1) > 24.0 { 11.0 } else { 28.0 }],
        text,
        Anchor::Start,
        Ink::Text,
    );
}

pub fn floor(canvas: &mut Canvas, proof: &CostProof) {
    let bars = stage(
        canvas,
        &proof.reference_uncut,
        0,
        "depth: the weight that the best tree has not yet cut",
    );
    for (depth, &(across, weight)) in bars.iter().enumerate() {
        let bar = canvas.rect(across, [0.0, weight]);
        canvas.fill(bar, Ink::Violet, &[]);
        if depth < 2 {
            canvas.bound(bar, &[]);
        } else {
            canvas.slack(bar);
        }
        canvas.light(
            bar,
            [&["Cost_H^*", "W"][..], &["Cost_H^*", "U_1^*"], &["Cost_H^*"]][depth.min(2)],
        );
    }
}

/// Frames four rows up to `most`, and gives the heights of each, from the top.
fn rows(canvas: &mut Canvas, most: f64, title: &str) -> [[f64; 2]; 4] {
    canvas.frame([4.0, 2.0, 4.0, 24.0], [0.0, most], [0.0, 4.0]);
    canvas.floor(title);
    [3.0, 2.0, 1.0, 0.0].map(|row| [row + 0.06, row + 0.6])
}

fn caption(canvas: &mut Canvas, bar: Rect, text: &str, value: f64) {
    canvas.write(
        [bar.low[0], bar.low[1] - 10.0],
        &format!("{text} {}", brief(value)),
        Anchor::Start,
        Ink::Text,
    );
}

pub fn first_cut(canvas: &mut Canvas, proof: &CostProof, sides: Option<[f64; 2]>) {
    let total = proof.total;
    let [ours, theirs] = proof.first_uncut();
    let rows = rows(canvas, total, "weight: uncut on the left, cut on the right");
    let bars: [(_, _, Names); 4] = [
        ("the best tree leaves", theirs, &["U_1^*"]),
        ("0.8786 of its cut would leave", total - CUT_RATIO * (total - theirs), &["a"]),
        ("cutting half would leave", total / 2.0, &[]),
        ("max-cut leaves", ours, &["U_1"]),
    ];
    for (index, ((text, value, names), row)) in bars.into_iter().zip(rows).enumerate() {
        let bar = canvas.rect([0.0, value], row);
        canvas.tint(canvas.rect([0.0, total], row), Ink::Slate, &["W"]);
        if matches!(index, 1 | 2) {
            canvas.bound(bar, names);
        } else {
            canvas.fill(bar, Ink::Violet, names);
        }
        caption(canvas, bar, text, value);
    }
    if let Some([left, right]) = sides {
        canvas.slack(canvas.rect([left, right], rows[3]));
        canvas.bound(canvas.rect([0.0, right], rows[3]), &[]);
    }
}

/// From the best tree's Rev down to what is needed, and up again to what is earned.
pub fn conclusion(canvas: &mut Canvas, proof: &RevProof, sides: Option<[f64; 2]>) {
    let ceiling = proof.n as f64 * proof.total;
    let rows = rows(canvas, ceiling, &format!("Rev, up to nW = {}", brief(ceiling)));
    let needed = REV_RATIO * proof.reference;
    let random = proof.total * (2 * proof.n + 2) as f64 / 3.0;
    let bars: [(_, _, Names); 4] = [
        ("the best tree earns", Some(proof.reference), &["Rev^*", "ε"]),
        ("this case promises", sides.map(|sides| sides[1]), &["F(R)", "F(R^*)"]),
        ("peel-off expects", Some(proof.expected), &[]),
        ("random splits expect", Some(random), &[]),
    ];
    for ((text, value, names), row) in bars.into_iter().zip(rows) {
        canvas.tint(canvas.rect([0.0, ceiling], row), Ink::Slate, &["n", "W"]);
        if let Some(value) = value {
            canvas.fill(canvas.rect([0.0, value], row), Ink::Teal, names);
            caption(canvas, canvas.rect([0.0, value], row), text, value);
        }
    }
    if let Some([left, right]) = sides {
        canvas.slack(canvas.rect([left, right], rows[1]));
    }
    let top = canvas.at(needed, 3.9);
    let bottom = canvas.at(needed, 0.0);
    canvas.rule(vec![top, bottom], &["α"]);
    canvas.write(
        [top[0] + 5.0, canvas.at(0.0, rows[0][1])[1] - 10.0],
        "0.6929 of it",
        Anchor::Start,
        Ink::Text,
    );
}
