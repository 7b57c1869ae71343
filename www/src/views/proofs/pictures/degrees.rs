//! Degrees as bars against the peeling threshold.

use peelcut::Graph;
use peelcut::unstable::picture::{Anchor, Glyph, Ink, Marker, fitted};
use peelcut::unstable::theory::{Layer, Layers, RevProof};

use super::canvas::{Canvas, TYPE};
use crate::words::brief;

/// Of more bars than this, only some are drawn, each standing for its neighbours.
const MOST_BARS: usize = 120;
/// The other blue vertices that are shown for comparison.
const ONLOOKERS: usize = 8;

type Bar = (u32, f64);

fn threshold(proof: &RevProof) -> f64 {
    proof.parameters.gamma * 2.0 * proof.total / proof.n as f64
}

/// Frames `room` bars, and draws after them the heaviest of the vertices that `is_other` picks.
fn stage(
    canvas: &mut Canvas,
    graph: &Graph,
    proof: &RevProof,
    room: f64,
    is_other: &dyn Fn(u32) -> bool,
) {
    let degrees = (0..).zip(proof.blue_degrees.iter().copied());
    let mut others: Vec<Bar> =
        degrees.filter(|&(vertex, degree)| degree > 0.0 && is_other(vertex)).collect();
    others.sort_by(|a, b| b.1.total_cmp(&a.1));
    others.truncate(ONLOOKERS.max(room as usize / 2));
    let start = if room > 0.0 { room + 0.4 } else { 0.0 };
    let end = start + others.len() as f64;
    let line = threshold(proof);
    let tallest = proof.red.first().map_or(line, |first| first.1.max(line));
    canvas.frame([4.0, 26.0, 4.0, 42.0], [0.0, end], [0.0, tallest]);
    bars(canvas, graph, &others, start, &mut |canvas, across, (_, degree)| {
        canvas.tint(canvas.rect(across, [0.0, degree]), Ink::Blue, &["W_B", "W", "n"]);
    });
    let from = canvas.at(0.0, line);
    let to = canvas.at(end, line);
    canvas.rule(vec![from, to], &["γ"]);
    canvas.write(
        [to[0], to[1] - 11.0],
        &format!("threshold {}", brief(line)),
        Anchor::End,
        Ink::Text,
    );
}

/// Calls `draw` with the extent of each bar, and names it.
fn bars(
    canvas: &mut Canvas,
    graph: &Graph,
    all: &[Bar],
    start: f64,
    draw: &mut dyn FnMut(&mut Canvas, [f64; 2], Bar),
) {
    let stride = all.len().div_ceil(MOST_BARS).max(1);
    for (index, &bar) in all.iter().enumerate().step_by(stride) {
        let across =
            [start + index as f64 + 0.03, start + (index + stride).min(all.len()) as f64 - 0.03];
        draw(canvas, across, bar);
        let column = canvas.rect(across, [0.0, bar.1]);
        if column.extent(0) >= 16.0 {
            let name = fitted(&graph.labels()[bar.0 as usize], TYPE, column.extent(0));
            canvas.write(
                [column.centre()[0], column.high[1] + 11.0],
                &name,
                Anchor::Middle,
                Ink::Text,
            );
            canvas.name(canvas.rect(across, [0.0, bar.1]), &[&brief(bar.1)]);
        }
    }
}

/// What the red bars have above the threshold would fill this many more bars up to it.
pub fn few_peeled(canvas: &mut Canvas, graph: &Graph, proof: &RevProof) {
    let line = threshold(proof);
    let count = proof.red.len() as f64;
    let room = proof.r * proof.total / line;
    let shown = room.min(4.0 * count);
    stage(canvas, graph, proof, shown, &|_| true);
    bars(canvas, graph, &proof.red, 0.0, &mut |canvas, across, (_, degree)| {
        canvas.fill(canvas.rect(across, [0.0, degree]), Ink::Red, &["ℓ", "R", "W", "n"]);
        canvas.slack(canvas.rect(across, [line, degree]));
    });
    canvas.floor("degree at its turn: red is peeled, blue stays");
    if proof.red.is_empty() {
        return canvas.write([4.0, 13.0], "None reaches the threshold.", Anchor::Start, Ink::Muted);
    }
    canvas.slack(canvas.rect([count, shown], [0.0, line]));
    canvas.bound(canvas.rect([0.0, shown], [0.0, line]), &["R"]);
    let text =
        format!("{count} peeled; levelled off, their weight would fill {} bars", brief(room));
    canvas.write([4.0, 11.0], &text, Anchor::Start, Ink::Red);
}

pub fn light_chain(canvas: &mut Canvas, graph: &Graph, proof: &RevProof, layers: &Layers) {
    let is_chained = |vertex: u32| layers.of[vertex as usize] == Layer::Chain;
    let chain: Vec<Bar> =
        layers.strays.iter().map(|&v| (v, proof.blue_degrees[v as usize])).collect();
    let line = threshold(proof);
    let count = chain.len() as f64;
    stage(canvas, graph, proof, count, &|vertex| !is_chained(vertex));
    bars(canvas, graph, &chain, 0.0, &mut |canvas, across, (vertex, degree)| {
        let column = canvas.rect(across, [0.0, degree]);
        canvas.fill(column, Ink::Amber, &["W_{chain}"]);
        canvas.slack(canvas.rect(across, [degree, line]));
        if proof.red.iter().any(|red| red.0 == vertex) {
            let at = [column.centre()[0], column.high[1] - 12.0];
            canvas.scene.markers.push(Marker::new(
                at,
                (column.extent(0) / 3.0).min(7.0),
                (Glyph::Diamond, Ink::Red),
            ));
        }
    });
    canvas.bound(canvas.rect([0.0, count], [0.0, line]), &["c"]);
    let text = match chain.len() {
        0 => "The chain is empty.",
        _ if layers.chain > 0.0 => "the chain",
        _ => "The chain has no blue weight.",
    };
    canvas.write([4.0, canvas.at(0.0, line)[1] - 11.0], text, Anchor::Start, Ink::Text);
    canvas.floor("blue degree, after peeling");
}
