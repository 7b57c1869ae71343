//! The hidden cut and the cut that was found, as areas.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Scene};
use peelcut::unstable::theory::{CUT_RATIO, Layers, RevProof};

use super::areas::{RED, times, whole};
use super::canvas::Canvas;
use crate::words::brief;

/// The most that the best tree can earn on each kind of weight.
pub fn hidden_cut(canvas: &mut Canvas, proof: &RevProof, layers: &Layers, promised: f64) {
    whole(canvas, proof);
    let n = proof.n as f64;
    let total = proof.total;
    let mut from = 0.0;
    for (weight, loss, ink, names, title) in [
        (proof.r * total, 0.0, Ink::Red, RED, "red"),
        (layers.chain, 0.0, Ink::Amber, &["W_B", "W_{chain}", "γ"], "chain"),
        (layers.across, layers.c, Ink::Teal, &["W_B", "W_{LQ}"], "hidden cut"),
        (layers.within, layers.delta, Ink::Blue, &["W_B"], "in L or Q"),
    ] {
        let block = canvas.rect([from, from + weight], [0.0, (1.0 - loss) * n]);
        // The last block is too thin for its name exactly when the lemma is of most use.
        if ink == Ink::Blue
            && weight > 0.0
            && block.extent(0) < 60.0
            && canvas.scene.size[0] > 420.0
        {
            let at = [block.high[0], block.high[1] + 13.0];
            canvas.write(at, &format!("in L or Q: {}", brief(weight)), Anchor::End, Ink::Blue);
        }
        if weight > 0.0 {
            canvas.fill(block, ink, names);
            canvas
                .name(canvas.rect([from, from + weight], [0.0, 0.5 * n]), &[title, &brief(weight)]);
        }
        from += weight;
    }
    let start = proof.r * total + layers.chain;
    let sure = start + promised.max(0.0);
    let end = start + layers.across;
    canvas.slack(canvas.rect([sure, end], [0.0, (1.0 - layers.c) * n]));
    canvas.light(canvas.rect([start, end], [(1.0 - layers.c) * n, n]), &["c", "ε"]);
    canvas.bound(canvas.rect([start, sure], [0.0, (1.0 - layers.c) * n]), &[]);
    let notch = canvas.rect([sure, total], [(1.0 - layers.delta) * n, n]);
    canvas.stroke(Scene::rectangle(notch.low, notch.high), Paint::Stroke(2.0), Ink::Violet, &[]);
    canvas.light(notch, &["δ", "ε"]);
    canvas.tick((1.0 - layers.delta) * n, "1 − δ");
    canvas.write(
        [notch.high[0], 11.0],
        if promised > 0.0 {
            "boxed: the most that L and Q can lose"
        } else {
            "ε is too large to promise a cut"
        },
        Anchor::End,
        Ink::Violet,
    );
}

/// Drawn to the right of `left`.
pub fn cut_revenue(canvas: &mut Canvas, proof: &RevProof, hidden: f64, found: f64, left: f64) {
    let height = [0.0, proof.left()];
    canvas.frame([left, 46.0, 4.0, 24.0], [0.0, found.max(hidden)], height);
    let block = canvas.rect([0.0, found], height);
    let sure = canvas.rect([0.0, CUT_RATIO * hidden], height);
    canvas.fill(block, Ink::Teal, &["C", "n", "ℓ"]);
    canvas.slack(canvas.rect([CUT_RATIO * hidden, found.max(CUT_RATIO * hidden)], height));
    canvas.bound(sure, &["a"]);
    canvas.name(
        sure,
        &[
            &format!("{} {}", brief(found), times(proof.left())),
            "dashed: 0.8786",
            "of the hidden cut",
        ],
    );
    let end = canvas.at(hidden, 0.0)[0];
    let y = block.low[1] - 10.0;
    canvas.stroke(
        vec![[left, y + 4.0], [left, y], [end, y], [end, y + 4.0]],
        Paint::Stroke(2.0),
        Ink::Teal,
        &["W_{LQ}"],
    );
    canvas.write(
        [left.midpoint(end), y - 12.0],
        &format!("hidden cut {}", brief(hidden)),
        Anchor::Middle,
        Ink::Teal,
    );
    canvas.floor("weight cut");
}
