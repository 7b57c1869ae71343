//! Rev as an area: weight across and multiplier upwards.

use peelcut::Graph;
use peelcut::unstable::picture::{Anchor, Glyph, Ink, Marker, Paint, Rect, Scene, text_width};
use peelcut::unstable::theory::{EPSILON_LIMIT, RevProof};

use super::canvas::{Canvas, TYPE};
use crate::words::{brief, name};

pub const RED: &[&str] = &["R", "P"];

pub fn times(multiplier: f64) -> String {
    format!("× {}", brief(multiplier))
}

/// The rectangle W × n, which no tree overflows.
pub fn whole(canvas: &mut Canvas, proof: &RevProof) {
    let n = proof.n as f64;
    let total = proof.total;
    canvas.frame(
        [text_width(&times(n), TYPE).max(38.0) + 8.0, 24.0, 4.0, 24.0],
        [0.0, total],
        [0.0, n],
    );
    let Rect { low, high } = canvas.axes.area;
    canvas.scene.draw(vec![Scene::rectangle(low, high)], Paint::Stroke(1.0), Ink::Muted, 0.5);
    canvas.stroke(vec![low, [low[0], high[1]]], Paint::Stroke(1.0), Ink::Muted, &["n"]);
    canvas.stroke(vec![[low[0], high[1]], high], Paint::Stroke(1.0), Ink::Muted, &["W"]);
    canvas.tick(n, &times(n));
    canvas.floor(&format!("weight, {} in all", brief(total)));
}

fn level(canvas: &mut Canvas, x: [f64; 2], y: f64, names: &[&str]) {
    canvas.rule(vec![canvas.at(x[0], y), canvas.at(x[1], y)], names);
}

pub fn ceiling(canvas: &mut Canvas, proof: &RevProof) {
    whole(canvas, proof);
    let n = proof.n as f64;
    let across = [0.0, proof.total];
    let height = (1.0 - proof.epsilon) * n;
    canvas.fill(canvas.rect(across, [0.0, height]), Ink::Teal, &["Rev^*"]);
    canvas.name(
        canvas.rect(across, [0.0, 0.6 * n]),
        &[
            &format!("the best tree earns {}", brief(proof.reference)),
            &format!("{} on average", times(height)),
        ],
    );
    let lost = canvas.rect(across, [height, n]);
    canvas.slack(lost);
    canvas.light(lost, &["ε"]);
    canvas.write(
        [lost.low[0], 11.0],
        &format!("it loses ε = {}", brief(proof.epsilon)),
        Anchor::Start,
        Ink::Green,
    );
    level(canvas, across, (1.0 - EPSILON_LIMIT) * n, &["ε_0"]);
    canvas.write(
        [lost.high[0], 11.0],
        &format!("dashed: ε₀ = {}", brief(EPSILON_LIMIT)),
        Anchor::End,
        Ink::Muted,
    );
    level(canvas, across, 2.0 * n / 3.0, &[]);
    let [right, y] = canvas.at(proof.total, 2.0 * n / 3.0);
    canvas.inscribe([right - 6.0, y + 12.0], "random splits earn two thirds", Anchor::End);
}

/// Only the top of the area, where the multipliers differ.
pub fn peel_revenue(canvas: &mut Canvas, graph: &Graph, proof: &RevProof) {
    if proof.red.is_empty() {
        return canvas.say("Nothing was peeled, so both sides are 0.");
    }
    let n = proof.n as f64;
    let count = proof.red.len() as f64;
    let weight = proof.r * proof.total;
    let middle = n - count / 2.0;
    let bottom = (n - 1.5 * count - 1.0).max(0.0).floor();
    canvas.frame(
        [text_width(&times(middle), TYPE) + 8.0, 24.0, 4.0, 24.0],
        [0.0, weight],
        [bottom, n],
    );
    let mut drawn = 0.0;
    let mut passed = 0.0;
    for (index, &(vertex, degree)) in proof.red.iter().enumerate() {
        passed += degree;
        let multiplier = n - index as f64;
        let across = [drawn, passed];
        let block = canvas.rect(across, [bottom, multiplier]);
        // Thinner than two pixels, a block goes in with the next.
        if block.extent(0) >= 2.0 || index + 1 == proof.red.len() {
            canvas.fill(block, Ink::Red, &["R", "P", "ℓ"]);
            canvas.slack(canvas.rect(across, [middle, multiplier.max(middle)]));
            canvas.scene.line(
                block.low,
                [block.low[0], block.high[1]],
                Paint::Stroke(1.5),
                Ink::Paper,
                1.0,
            );
            let lower = canvas.rect(across, [bottom, middle.min(multiplier)]);
            canvas.name(
                lower,
                &[&name(graph, vertex), &format!("{} {}", brief(degree), times(multiplier))],
            );
            drawn = passed;
        }
    }
    canvas.bound(canvas.rect([0.0, weight], [bottom, middle]), &["n", "W"]);
    for multiplier in [n, middle, bottom] {
        canvas.tick(multiplier, &times(multiplier));
    }
    canvas.write(
        [canvas.axes.area.high[0], 11.0],
        "dashed: all of it at the middle multiplier",
        Anchor::End,
        Ink::Muted,
    );
    let cropped =
        if bottom > 0.0 { format!("; cut off below {}", times(bottom)) } else { String::new() };
    canvas.floor(&format!("red weight, {} in all{cropped}", brief(weight)));
}

pub fn random_rest(canvas: &mut Canvas, proof: &RevProof) {
    let left = proof.left();
    let width = canvas.scene.size[0];
    let margin = (0.4 * width).min(210.0);
    triples(canvas, margin - 50.0);
    if proof.blue <= 0.0 {
        return canvas.write([width, 40.0], "No blue weight is left.", Anchor::End, Ink::Muted);
    }
    canvas.frame([margin, 24.0, 4.0, 24.0], [0.0, proof.blue], [0.0, left]);
    canvas.tint(canvas.axes.area, Ink::Slate, &["n", "ℓ"]);
    finish(canvas, proof, [0.0, proof.blue], 2.0 * left / 3.0);
    canvas.tick(left, &times(left));
    canvas.tick(2.0 * left / 3.0, "2/3");
    canvas.floor(&format!("blue weight, {}", brief(proof.blue)));
}

/// The three ways in which a pair and a third vertex can part.
fn triples(canvas: &mut Canvas, width: f64) {
    let pitch = canvas.scene.size[1] / 3.0;
    for (row, third) in [(0.0, 1), (1.0, 2), (2.0, 0)] {
        let top = pitch * (row + 0.12);
        let low = pitch * (row + 0.56);
        let [a, b, c] = [0.2, 0.55, 0.85].map(|share| [share * width, low]);
        let fork = [b[0].midpoint(c[0]), top.midpoint(low)];
        let branches = vec![vec![a, [0.5 * width, top], fork, b], vec![fork, c]];
        canvas.scene.draw(branches, Paint::Stroke(1.5), Ink::Muted, 1.0);
        for (leaf, at) in [a, b, c].into_iter().enumerate() {
            canvas.scene.markers.push(Marker::new(
                at,
                6.5,
                (if leaf == third { Glyph::Ring } else { Glyph::Disc }, Ink::Blue),
            ));
        }
        let (text, ink) =
            if third == 0 { ("third left first", Ink::Muted) } else { ("third counts", Ink::Blue) };
        canvas.write([0.52 * width, low + 17.0], text, Anchor::Middle, ink);
    }
}

/// The blue weight at the mean multiplier of random splits, above what is promised for it.
fn finish(canvas: &mut Canvas, proof: &RevProof, across: [f64; 2], promised: f64) {
    let mean = (2.0 * proof.left() + 2.0) / 3.0;
    promise(canvas, across, [promised, mean], Ink::Blue, &["W_B"], "random splits");
}

fn promise(
    canvas: &mut Canvas,
    across: [f64; 2],
    [promised, earned]: [f64; 2],
    ink: Ink,
    names: &[&str],
    title: &str,
) {
    let block = canvas.rect(across, [0.0, earned]);
    canvas.fill(block, ink, names);
    canvas.slack(canvas.rect(across, [promised, earned]));
    canvas.bound(canvas.rect(across, [0.0, promised]), &["F(R)", "γ", "ℓ"]);
    canvas.name(block, &[title, &brief(across[1] - across[0]), &times(earned)]);
}

pub fn peel_then_random(canvas: &mut Canvas, proof: &RevProof) {
    whole(canvas, proof);
    let n = proof.n as f64;
    let red = proof.r * proof.total;
    let most_peeled = proof.r / 2.0 / proof.parameters.gamma;
    if red > 0.0 {
        promise(
            canvas,
            [0.0, red],
            [(1.0 - most_peeled / 2.0) * n, proof.banked / red],
            Ink::Red,
            RED,
            "peels",
        );
    }
    if proof.blue > 0.0 {
        finish(canvas, proof, [red, proof.total], 2.0 / 3.0 * (1.0 - most_peeled) * n);
    }
    let text = format!(
        "dashed: the promise, {} of the rectangle",
        brief(proof.parameters.after_random(proof.r))
    );
    canvas.write([canvas.axes.area.high[0], 11.0], &text, Anchor::End, Ink::Muted);
}
