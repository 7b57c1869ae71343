//! Exchanges the sides of splits, without scoring them again.

use super::{Span, Trace};

impl Trace {
    /// A finished trace with the sides of the chosen splits exchanged. No weight changes.
    pub(in crate::model) fn swapped(&self, swaps: &[bool]) -> Self {
        let mut trace = self.clone();
        // Where the open cluster that began at each position begins now.
        let mut moved = vec![0; self.n()];
        let steps = trace.steps.iter_mut().zip(&mut trace.plan.decisions);
        let splits = steps.filter_map(|(step, decision)| Some((step.split.as_mut()?, decision)));
        for ((split, decision), &swap) in splits.zip(swaps) {
            let start = moved[split.whole.span.start as usize];
            split.sides.rotate_left(usize::from(swap));
            let mut end = start;
            for side in &mut split.sides {
                moved[side.span.start as usize] = end;
                side.span = Span { start: end, end: end + side.span.size() };
                end = side.span.end;
            }
            split.whole.span = Span { start, end };
            decision.at = Some(split.sides[1].span.start);
        }
        for (&vertex, position) in self.order().iter().zip(moved) {
            trace.plan.order[position as usize] = vertex;
            trace.position[vertex as usize] = position;
        }
        trace
    }
}
