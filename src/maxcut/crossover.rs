//! Taking the better of two cuts region by region, which pays on sparse graphs.

use super::local::Sides;

/// A cut at least as heavy as either.
///
/// A region is a connected set on which the two cuts agree, or on which they mirror each other.
/// Moving a whole region changes only its border, and makes that as it is in the other cut.
pub(super) fn combine<'a>(a: Sides<'a>, b: Sides<'a>) -> Sides<'a> {
    let agrees: Vec<bool> = a.signs.iter().zip(&b.signs).map(|(a, b)| a * b > 0.0).collect();

    // The gains of all vertices add up to 2W less four times the cut.
    let mut best = if a.total_gain() < b.total_gain() { a } else { b };

    let mut seen = vec![false; agrees.len()];
    let mut region = Vec::new();
    for start in 0..agrees.len() {
        if std::mem::replace(&mut seen[start], true) {
            continue;
        }

        // Grow the region breadth first, and add up what moving it would gain on its border.
        region.push(start);
        let mut gain = 0.0;
        let mut visited = 0;
        while let Some(&vertex) = region.get(visited) {
            visited += 1;
            let (neighbours, weights) = best.graph.row(vertex as u32);
            for (other, weight) in neighbours.iter().map(|&v| v as usize).zip(weights) {
                if agrees[other] != agrees[vertex] {
                    gain += weight * best.signs[vertex] * best.signs[other];
                } else if !std::mem::replace(&mut seen[other], true) {
                    region.push(other);
                }
            }
        }

        // Inside the region every edge stays as it was.
        region.drain(..).filter(|_| gain > 0.0).for_each(|vertex| best.flip(vertex));
    }
    best
}
