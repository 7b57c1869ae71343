//! The graph as the user drew it, in the proof's colours.

use peelcut::unstable::picture::{
    Drawing, Glyph, Ink, Layout, MAX_DRAWN_EDGES, Marker, Moment, Paint, Point, Staging,
};
use peelcut::unstable::theory::RevProof;
use peelcut::{Edge, Graph, Trace};
use peelcut_engine::Work;

use super::canvas::{Canvas, Names};

/// An edge's colour and the symbols that measure it, unless it is left out.
pub type Style<'a> = &'a dyn Fn(usize, usize) -> Option<(Ink, Names<'static>)>;
pub type Look = ((Glyph, Ink), Names<'static>);

/// Of a dense graph, an even sample.
pub fn edges(canvas: &mut Canvas, graph: &Graph, points: &[Point], style: Style) {
    let stride = graph.edges().len().div_ceil(MAX_DRAWN_EDGES).max(1);
    let sample = || graph.edges().iter().step_by(stride);
    let heaviest = sample().map(|edge| edge.weight).fold(0.0, f64::max);
    let thinning = (40.0 / sample().count().max(40) as f64).sqrt();
    let mut lit = Vec::new();
    let mut batches = Vec::<((Ink, u8), Vec<_>)>::new();
    for &Edge { i, j, weight } in sample() {
        let Some((ink, names)) = style(i as usize, j as usize) else { continue };
        let ends = vec![points[i as usize], points[j as usize]];
        let key = (ink, (3.0 * weight / heaviest) as u8);
        lit.extend(canvas.is_lit(names).then(|| ends.clone()));
        match batches.iter_mut().find(|batch| batch.0 == key) {
            Some(batch) => batch.1.push(ends),
            None => batches.push((key, vec![ends])),
        }
    }
    canvas.scene.draw(lit, Paint::Stroke(8.0 * thinning), Ink::Glow, 0.85);
    for ((ink, class), runs) in batches {
        let width = (1.0 + 0.5 * f64::from(class)) * thinning.max(0.5);
        canvas.scene.draw(
            runs,
            Paint::Stroke(width),
            ink,
            thinning * if ink == Ink::Slate { 0.35 } else { 0.75 },
        );
    }
}

pub fn vertex(canvas: &mut Canvas, at: Point, radius: f64, (look, names): Look) {
    if canvas.is_lit(names) {
        canvas
            .scene
            .markers
            .insert(0, Marker::new(at, 1.3 * radius + 4.0, (Glyph::Disc, Ink::Glow)));
    }
    canvas.scene.markers.push(Marker::new(at, radius, look));
}

/// The usual drawing's places and lettering, with other dots and lines.
fn drawn(canvas: &mut Canvas, work: &Work, look: &dyn Fn(usize) -> Look, style: Style) {
    let moment = Moment::new(&Trace::unstarted(&work.graph), 0);
    let staging = Staging { layout: Layout::Editing, space: work.space, ..Staging::default() };
    let drawing = Drawing::new(&work.graph, &moment, &work.positions, staging, canvas.scene.size);
    let plain = drawing.scene(&work.graph, &moment, None);
    canvas.scene.labels = plain.labels;
    edges(canvas, &work.graph, &drawing.points, style);
    let radius = plain.markers.first().map_or(0.0, |marker| marker.radius);
    for (index, &at) in drawing.points.iter().enumerate() {
        vertex(canvas, at, radius, look(index));
    }
}

pub fn reds(proof: &RevProof) -> Vec<bool> {
    let mut is_red = vec![false; proof.n];
    for &(vertex, _) in &proof.red {
        is_red[vertex as usize] = true;
    }
    is_red
}

pub const RED: Look = ((Glyph::Diamond, Ink::Red), &["n", "ℓ"]);

pub fn peeled(canvas: &mut Canvas, work: &Work, proof: &RevProof) {
    let is_red = reds(proof);
    let mut side = vec![false; proof.n];
    for &vertex in proof.cut.iter().flat_map(|cut| &cut.sides[1]) {
        side[vertex as usize] = true;
    }
    let look =
        |vertex: usize| if is_red[vertex] { RED } else { ((Glyph::Disc, Ink::Blue), &["n"][..]) };
    drawn(canvas, work, &look, &|i, j| {
        Some(if is_red[i] || is_red[j] {
            (Ink::Red, &["W", "R", "P"])
        } else if side[i] == side[j] {
            (Ink::Blue, &["W", "W_B"])
        } else {
            (Ink::Blue, &["W", "W_B", "C"])
        })
    });
}

/// A first split, with the weight that it leaves uncut in the colour of Cost_H.
pub fn halved(canvas: &mut Canvas, work: &Work, side: &[bool]) {
    let look = |vertex: usize| {
        (if side[vertex] { (Glyph::Square, Ink::Amber) } else { (Glyph::Disc, Ink::Blue) }, &[][..])
    };
    drawn(canvas, work, &look, &|i, j| {
        Some(if side[i] == side[j] {
            (Ink::Violet, &["W", "U_1", "U_1^*"])
        } else {
            (Ink::Slate, &["W"])
        })
    });
}
