//! The drawing that a file gives its vertices.

/// A drawing is kept if it places most vertices. The rest, often groups, go in a row below it.
pub fn completed(positions: &[Option<[f64; 2]>]) -> Option<Vec<[f64; 2]>> {
    let placed: Vec<_> = positions.iter().flatten().collect();
    if 2 * placed.len() <= positions.len() {
        return None;
    }
    let extent = |axis: usize| {
        let values = placed.iter().map(|position| position[axis]);
        (values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max))
    };
    let (left, right) = extent(0);
    let (top, bottom) = extent(1);
    let span = (right - left).max(bottom - top);
    let gap = span / (positions.len() - placed.len() + 1) as f64;
    let mut x = left;
    let below = |_| {
        x += gap;
        [x, bottom + span / 5.0]
    };
    let mut below = (0..positions.len()).map(below);
    let all: Vec<_> = positions.iter().filter_map(|given| given.or_else(|| below.next())).collect();
    (span > 0.0 && span.is_finite() && all.iter().flatten().all(|c| c.is_finite())).then_some(all)
}
