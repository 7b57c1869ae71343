//! A fractional tree: each triple shares 1 among its three slots.

use fearless_simd::{Level, dispatch};

use super::slots::Slot;

const THIRD: f32 = 1.0 / 3.0;
/// What raising one slot by 1 does to its triple, once a third is taken back from each slot.
const PUSHES: [[f32; 4]; 4] = [
    [2.0 * THIRD, -THIRD, -THIRD, 0.0],
    [-THIRD, 2.0 * THIRD, -THIRD, 0.0],
    [-THIRD, -THIRD, 2.0 * THIRD, 0.0],
    [0.0; 4],
];
/// The triples in one call. A browser optimises a function only between calls.
const BATCH: usize = 4096;

/// A triple's three shares, and a spare that fills the register.
#[derive(Clone, Copy, Default)]
#[repr(align(16))]
struct Triple([f32; 4]);

/// The point y of a proximal step: the centre, less the step times the costs as the multipliers
/// leave them.
pub(super) struct Shares {
    triples: Vec<Triple>,
    /// What was added to each slot to keep it from going negative.
    lifts: Vec<Triple>,
    /// Where the previous step ended.
    centre: Vec<Triple>,
}

impl Shares {
    /// Starts from the centre that `first` gives each triple.
    pub(super) fn new(first: impl Iterator<Item = [f32; 3]>, count: usize) -> Self {
        let mut centre = Vec::with_capacity(count);
        centre.extend(first.map(|[a, b, c]| Triple([a, b, c, 0.0])));
        Self { triples: centre.clone(), lifts: vec![Triple::default(); count], centre }
    }

    #[inline]
    pub(super) fn get(&self, slot: Slot) -> f32 {
        self.triples[slot.triple()].0[slot.rank()]
    }

    /// Each triple's three shares.
    pub(super) fn all(&self) -> impl Iterator<Item = [f32; 3]> {
        self.triples.iter().map(|&Triple([a, b, c, _])| [a, b, c])
    }

    /// Favours one slot, and keeps its triple's sum at 1.
    #[inline]
    pub(super) fn push(&mut self, slot: Slot, amount: f32) {
        let Triple(shares) = &mut self.triples[slot.triple()];
        let push = &PUSHES[slot.rank()];
        let pushed = |rank: usize| shares[rank] + amount * push[rank];
        *shares = [pushed(0), pushed(1), pushed(2), pushed(3)];
    }

    /// Computes the point afresh from exact costs, which clears the error that pushes gather.
    pub(super) fn reset(&mut self, costs: &[[i64; 3]], step: f64) {
        for ((triple, centre), costs) in self.triples.iter_mut().zip(&self.centre).zip(costs) {
            // Only differences count, and these are small where the slots are in contention.
            let least = costs[0].min(costs[1]).min(costs[2]);
            let share = |rank: usize| centre.0[rank] - (step * (costs[rank] - least) as f64) as f32;
            *triple = Triple([share(0), share(1), share(2), 0.0]);
        }
        self.lifts.fill(Triple::default());
        self.clip();
    }

    /// Moves each triple to the nearest shares that are not negative, with its old lift undone.
    pub(super) fn clip(&mut self) {
        for (triples, lifts) in self.triples.chunks_mut(BATCH).zip(self.lifts.chunks_mut(BATCH)) {
            dispatch!(Level::new(), _ => for (triple, lift) in triples.iter_mut().zip(lifts) {
                let free = triple.minus(*lift);
                *triple = free.clipped();
                *lift = triple.minus(free);
            });
        }
    }

    /// Ends a step, and starts the next from where it ended.
    pub(super) fn advance(&mut self) {
        let batches = self.triples.chunks_mut(BATCH).zip(self.lifts.chunks_mut(BATCH));
        for ((triples, lifts), centres) in batches.zip(self.centre.chunks_mut(BATCH)) {
            let each = triples.iter_mut().zip(lifts).zip(centres);
            dispatch!(Level::new(), _ => for ((triple, lift), centre) in each {
                let free = triple.minus(*lift);
                let reached = free.clipped();

                // The multipliers stay, so the point moves as far as its centre does.
                let free = free.minus(centre.minus(reached));
                *centre = reached;
                *triple = free.clipped();
                *lift = triple.minus(free);
            });
        }
    }

    /// The squared distance from the centre.
    pub(super) fn movement(&self) -> f64 {
        let square = |Triple([a, b, c, _])| f64::from(a * a + b * b + c * c);
        self.triples.iter().zip(&self.centre).map(|(y, centre)| square(y.minus(*centre))).sum()
    }
}

// Only inlined code is compiled for the instruction set that was chosen at run time.
#[expect(clippy::inline_always)]
impl Triple {
    #[inline(always)]
    fn minus(self, Self(other): Self) -> Self {
        let Self(own) = self;
        Self([own[0] - other[0], own[1] - other[1], own[2] - other[2], 0.0])
    }

    /// The projection on the simplex: lower all three alike until their positive parts add up to 1.
    #[inline(always)]
    fn clipped(self) -> Self {
        let Self([a, b, c, _]) = self;
        let highest = larger(larger(a, b), c);
        let highest_two = larger(larger(a + b, a + c), b + c);
        let drop = larger(highest - 1.0, (highest_two - 1.0) * 0.5);
        let drop = larger(drop, (a + b + c - 1.0) * THIRD);
        Self([larger(a - drop, 0.0), larger(b - drop, 0.0), larger(c - drop, 0.0), 0.0])
    }
}

/// One instruction, where `f32::max` takes several to mind NaN.
#[inline]
pub(super) fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}
