//! A cut as two facing columns: the one that the best tree hides, and the one that was found.

use peelcut::Graph;
use peelcut::unstable::picture::{Anchor, Glyph, Ink, Paint, Point, Rect, fitted, text_width};
use peelcut::unstable::theory::{Layer, Layers, MadeCut, RevProof};

use super::canvas::{Canvas, Names};
use super::network::{Look, RED, edges, reds, vertex};
use crate::words::brief;

/// Of more dots in a column than this, only some are drawn.
const MOST_DOTS: usize = 80;

/// Places two sides on facing arcs, so that an edge within one is not hidden by its vertices.
fn place(points: &mut [Point], sides: [&[u32]; 2], room: Rect) -> f64 {
    for (side, members) in sides.into_iter().enumerate() {
        for (row, &member) in members.iter().enumerate() {
            let y = (row as f64 + 0.5) / members.len() as f64;
            let x = 0.1 + 0.6 * (y - 0.5) * (y - 0.5);
            points[member as usize] = room.at([if side == 0 { x } else { 1.0 - x }, y]);
        }
    }
    (0.46 * room.extent(1) / sides[0].len().max(sides[1].len()).max(1) as f64).clamp(2.5, 12.0)
}

fn dots(
    canvas: &mut Canvas,
    graph: &Graph,
    members: &[u32],
    (points, radius): (&[Point], f64),
    look: &dyn Fn(usize) -> Look,
) {
    for &member in members.iter().step_by(members.len().div_ceil(MOST_DOTS).max(1)) {
        let at = points[member as usize];
        let name = &graph.labels()[member as usize];
        vertex(canvas, at, radius, look(member as usize));
        let size = (1.3 * radius).min(13.0);
        if radius >= 6.0 && text_width(name, size) <= 2.1 * radius {
            let label = canvas.scene.write(at, name.clone(), Anchor::Middle, Ink::Paper);
            label.size = size;
            label.bold = true;
        } else if radius >= 7.0 {
            let inwards = if at[0] < canvas.scene.size[0] / 4.0 { 1.0 } else { -1.0 };
            let anchor = if inwards > 0.0 { Anchor::Start } else { Anchor::End };
            let beside = [at[0] + inwards * (radius + 3.0), at[1]];
            canvas.scene.write(beside, fitted(name, 13.0, 70.0), anchor, Ink::Text).halo = true;
        }
    }
}

/// The spine that sheds the chain and then forks into L and Q, above the blue weight between them.
pub fn layers(canvas: &mut Canvas, graph: &Graph, proof: &RevProof) {
    let Some(Layers { of, strays: chain, across, .. }) = &proof.layers else { return };
    let members =
        |layer| (0..).zip(of).filter(|own| *own.1 == layer).map(|own| own.0).collect::<Vec<u32>>();
    let [left, right] = [Layer::L, Layer::Q].map(members);
    let [width, height] = canvas.scene.size;
    let is_red = reds(proof);
    let fork = [0.5 * width, if chain.is_empty() { 8.0 } else { 42.0 }];
    let room = Rect {
        low: [6.0, fork[1] + 24.0],
        high: [width - 6.0, (height - 24.0).max(fork[1] + 24.0)],
    };
    let mut points = vec![[0.0; 2]; proof.n];
    let radius = place(&mut points, [&left, &right], room);

    let along = |index: usize| width * (0.95 - 0.42 * (index as f64 + 0.5) / chain.len() as f64);
    let mut branches =
        Vec::from_iter((!chain.is_empty()).then(|| vec![[along(0), 5.0], [fork[0], 5.0], fork]));
    for (index, &member) in chain.iter().enumerate() {
        let x = along(index);
        points[member as usize] = [x, 27.0];
        branches.extend((index < MOST_DOTS).then(|| vec![[x, 5.0], [x, 27.0]]));
    }
    for (title, count, x) in [("L", left.len(), [0.0, 0.32]), ("Q", right.len(), [0.68, 1.0])] {
        let region = Rect { low: room.at([x[0], 0.0]), high: room.at([x[1], 1.0]) }.grown(3.0);
        canvas.scene.draw(vec![region.rounded(10.0)], Paint::Fill, Ink::Slate, 0.1);
        canvas.light(region, &["δ"]);
        branches.push(vec![fork, [region.centre()[0], region.low[1]]]);
        let x = if title == "L" { region.low[0] + 24.0 } else { region.high[0] - 24.0 };
        canvas.write([x, height - 10.0], &format!("{title}: {count}"), Anchor::Middle, Ink::Text);
    }
    canvas.scene.draw(branches, Paint::Stroke(2.0), Ink::Text, 0.8);
    if !chain.is_empty() {
        canvas.write(
            [fork[0] - 8.0, 20.0],
            &format!("chain: {}", chain.len()),
            Anchor::End,
            Ink::Text,
        );
    }
    edges(canvas, graph, &points, &|i, j| match (of[i], of[j]) {
        _ if is_red[i] || is_red[j] => None,
        (Layer::Chain, _) | (_, Layer::Chain) => Some((Ink::Amber, &["W", "W_B", "W_{chain}"])),
        (a, b) if a == b => Some((Ink::Blue, &["W", "W_B"])),
        _ => Some((Ink::Teal, &["W", "W_B", "W_{LQ}"])),
    });
    let look = |vertex: usize| {
        let names: Names = if of[vertex] == Layer::Chain { &["n", "c"] } else { &["n"] };
        match is_red[vertex] {
            true if of[vertex] == Layer::Chain => (RED.0, &["n", "c", "ℓ"][..]),
            true => RED,
            false => ((Glyph::Disc, Ink::Blue), names),
        }
    };
    let crowded = (0.2 * width / chain.len().max(1) as f64).clamp(2.5, 11.0);
    for (group, radius) in [(chain, crowded), (&left, radius), (&right, radius)] {
        dots(canvas, graph, group, (&points, radius), &look);
    }
    canvas.write(
        [0.5 * width, height - 10.0],
        &format!("hidden cut {}", brief(*across)),
        Anchor::Middle,
        Ink::Teal,
    );
}

pub fn made_cut(canvas: &mut Canvas, graph: &Graph, cut: &MadeCut, paper: Rect) {
    let room = Rect {
        low: [paper.low[0] + 6.0, 32.0],
        high: [paper.high[0] - 6.0, (paper.high[1] - 8.0).max(32.0)],
    };
    let mut points = vec![[0.0; 2]; graph.n()];
    let mut side = vec![None; graph.n()];
    let mut sides = cut.sides.clone();
    for (which, members) in sides.iter_mut().enumerate() {
        members.sort_unstable();
        for &member in &*members {
            side[member as usize] = Some(which);
        }
    }
    let radius = place(&mut points, [&sides[0], &sides[1]], room);
    edges(canvas, graph, &points, &|i, j| {
        Some(if side[i]? == side[j]? { (Ink::Blue, &[]) } else { (Ink::Teal, &["C"]) })
    });
    for members in &sides {
        dots(canvas, graph, members, (&points, radius), &|_| ((Glyph::Disc, Ink::Blue), &["n"]));
    }
    canvas.write(
        [room.centre()[0], 14.0],
        &format!("the cut found: {}", brief(cut.weight)),
        Anchor::Middle,
        Ink::Teal,
    );
}
