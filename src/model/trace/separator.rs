//! Finds, in constant time, the step that separates two positions.

/// A sparse table of the earliest step at each run of gaps between positions.
pub(super) struct Separator {
    levels: Vec<Vec<u32>>,
}

impl Separator {
    /// `splits` gives each step's index and the position that it splits before.
    pub(super) fn new(n: usize, splits: impl Iterator<Item = (usize, u32)>) -> Self {
        let mut gaps = vec![u32::MAX; n.saturating_sub(1)];
        for (step, at) in splits {
            gaps[at as usize - 1] = step as u32;
        }

        // Level k has the earliest step in each run of 2^k gaps. Two of those cover any run.
        let mut levels = vec![gaps];
        let mut width = 1;
        while 2 * width < n {
            let below = &levels[levels.len() - 1];
            levels.push(below.iter().zip(&below[width..]).map(|(a, b)| *a.min(b)).collect());
            width *= 2;
        }
        Self { levels }
    }

    /// The step that separates two distinct positions, unless they end in one open cluster.
    pub(super) fn step(&self, a: u32, b: u32) -> Option<usize> {
        let (low, high) = (a.min(b) as usize, a.max(b) as usize);
        let level = (high - low).ilog2() as usize;
        let step = self.levels[level][low].min(self.levels[level][high - (1 << level)]);
        (step != u32::MAX).then_some(step as usize)
    }
}
