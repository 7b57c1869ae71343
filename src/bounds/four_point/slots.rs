//! Numbering the triples and their slots.

/// The statement ab|c, as four times the number of its triple plus the rank of c in the triple.
///
/// Four, because a triple's three values are kept in one register of four.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Slot(u32);

impl Slot {
    /// The slot in which `a` and `b` stay together longer than with `c`.
    pub(super) fn new(a: usize, b: usize, c: usize) -> Self {
        let low = a.min(b).min(c);
        let high = a.max(b).max(c);
        let middle = a + b + c - low - high;
        let triple = triple_count(high) + middle * (middle - 1) / 2 + low;
        Self::of_triple(triple, usize::from(c > a) + usize::from(c > b))
    }

    pub(super) fn of_triple(triple: usize, rank: usize) -> Self {
        Self((4 * triple + rank) as u32)
    }

    #[inline]
    pub(super) fn triple(self) -> usize {
        self.0 as usize / 4
    }

    /// Which of the triple's vertices, in ascending order, leaves first.
    #[inline]
    pub(super) fn rank(self) -> usize {
        self.0 as usize % 4
    }

    /// The triple's two other slots.
    pub(super) fn rivals(self) -> [Self; 2] {
        [1, 2].map(|step| Self::of_triple(self.triple(), (self.rank() + step) % 3))
    }
}

/// The number of triples among n vertices.
pub(super) fn triple_count(n: usize) -> usize {
    n * n.saturating_sub(1) * n.saturating_sub(2) / 6
}

/// Every triple in the order of its number, with its vertices ascending.
pub(super) fn triples(n: usize) -> impl Iterator<Item = [usize; 3]> {
    (2..n).flat_map(|k| (1..k).flat_map(move |j| (0..j).map(move |i| [i, j, k])))
}

/// For each slot of a triple, where a matrix of n columns keeps the pair that stays together.
pub(super) fn pair_cells(n: usize, [i, j, k]: [usize; 3]) -> [usize; 3] {
    [k * n + j, k * n + i, j * n + i]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slots_follow_the_order_of_the_triples() {
        assert_eq!(triples(9).count(), triple_count(9));
        for (triple, [i, j, k]) in triples(9).enumerate() {
            for (rank, [a, b, c]) in [[j, k, i], [i, k, j], [i, j, k]].into_iter().enumerate() {
                assert_eq!(Slot::new(a, b, c), Slot::of_triple(triple, rank));
                assert_eq!(Slot::new(b, a, c), Slot::of_triple(triple, rank));
                assert_eq!(pair_cells(9, [i, j, k])[rank], b * 9 + a);
            }
        }
    }
}
