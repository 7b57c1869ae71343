//! A sketch of some work, small enough to keep in the list of pieces.

use std::fmt::Write;

use peelcut_engine::Work;

/// About the most that a sketch shows of each kind of mark.
const MARKS: usize = 48;

/// SVG paths in a box of 210 by 100: the edges and the vertices, and beside them the tree.
pub fn thumbnail(work: &Work) -> [String; 3] {
    let [mut edges, mut dots, mut tree] = [const { String::new() }; 3];
    let is_drawn = !work.positions.is_empty();
    if is_drawn {
        let at = |vertex: u32| work.positions[vertex as usize].map(|v| (5.0 + 90.0 * v) as u32);
        // A table has an edge for every pair, which would show nothing.
        let given = if work.graph.table().is_some() { &[] } else { work.graph.network().edges() };
        for edge in sample(given) {
            let [x, y] = at(edge.i);
            let [u, v] = at(edge.j);
            let _ = write!(edges, "M{x} {y}L{u} {v}");
        }
        for vertex in (0..work.positions.len()).step_by(work.positions.len().div_ceil(MARKS)) {
            let [x, y] = at(vertex as u32);
            let _ = write!(dots, "M{x} {y}h0");
        }
    }
    let n = work.trace.n() as u32;
    let width = if is_drawn { 90 } else { 200 };
    let steps = if work.is_solved() { work.trace.steps() } else { &[] };
    let splits = steps.iter().filter_map(|step| step.split.as_ref());
    let visible: Vec<_> = splits.filter(|split| split.whole.span.size() * 20 >= n).collect();
    for split in sample(&visible) {
        let [[root, _], [left, top], [right, bottom]] =
            [split.whole, split.sides[0], split.sides[1]].map(|part| part.span).map(|span| {
                [205 - width * (span.size() - 1) / (n - 1), 5 + 45 * (span.start + span.end) / n]
            });
        let _ = write!(tree, "M{left} {top}H{root}V{bottom}H{right}");
    }
    [edges, dots, tree]
}

fn sample<T>(all: &[T]) -> impl Iterator<Item = &T> {
    all.iter().step_by(all.len().div_ceil(MARKS).max(1))
}
