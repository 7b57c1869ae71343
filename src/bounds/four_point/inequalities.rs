//! The inequalities y(ab|c) <= y(ab|d) + y(ad|c) that are in use, and the search for more.
//!
//! There are n⁴ in all, and fewer than n³ are ever in use at once.

use fearless_simd::{Level, dispatch};
use rand::Rng;

use super::shares::{Shares, larger};
use super::slots::Slot;
use crate::model::seeded::Generator;

/// Pushing the three slots by half of a violation would just mend it. Going half as far again
/// saves rounds.
const PUSH_PER_VIOLATION: f32 = 0.75;
/// Any d will do whose violation is within this share of the worst. Always taking the worst would
/// pile the inequalities on a few slots.
const NEAR_WORST: f32 = 0.2;
/// Stands in the tables where a, b, c and d are not distinct, so that no violation shows there.
const NO_SLOT: f32 = 2.0;
/// Minima that are kept apart, so that the processor can work on them at once.
const LANES: usize = 8;
// A row's groups of lanes are the bits of one `u32`.
const _: () = assert!(super::MAX_VERTICES <= 32 * LANES);

#[derive(Clone, Copy)]
pub(super) struct Inequality {
    /// ab|c, ab|d and ad|c.
    pub(super) slots: [Slot; 3],
    /// The multiplier times the step, which is how far it has pushed the shares.
    pub(super) pushed: f32,
}

/// One pass of Hildreth's method: mend each violation in turn, or undo a push that is not needed.
///
/// Returns the sum of the squared changes.
#[inline(never)]
pub(super) fn project(inequalities: &mut [Inequality], shares: &mut Shares) -> f32 {
    let mut changes = 0.0;
    for Inequality { slots: [left, first, second], pushed } in inequalities {
        let violation = shares.get(*left) - shares.get(*first) - shares.get(*second);
        let change = larger(-*pushed, PUSH_PER_VIOLATION * violation);
        *pushed += change;
        shares.push(*left, -change);
        shares.push(*first, change);
        shares.push(*second, change);
        changes += change * change;
    }
    changes
}

/// Finds violated inequalities, for one vertex a at a time.
pub(super) struct Separator {
    n: usize,
    /// The length of a row, in whole groups of lanes.
    width: usize,
    /// The slot ab|c, in row b and column c.
    slots: Vec<Slot>,
    /// Its share, and the transpose of that table.
    rows: Vec<f32>,
    columns: Vec<f32>,
    /// The list that is being built.
    fresh: Vec<Inequality>,
    random: Generator,
}

impl Separator {
    pub(super) fn new(n: usize, random: Generator) -> Self {
        let width = n.next_multiple_of(LANES);
        let table = vec![NO_SLOT; n * width];
        let slots = vec![Slot::default(); n * width];
        Self { n, width, slots, rows: table.clone(), columns: table, fresh: Vec::new(), random }
    }

    /// Drops the idle inequalities of vertex `a`. For each b and c, adds one that is violated by
    /// more than `least`. The list stays in the order of b and c.
    #[inline(never)]
    pub(super) fn renew(&mut self, a: usize, list: &mut Vec<Inequality>, y: &Shares, least: f32) {
        self.gather(a, y);
        self.fresh.clear();
        let mut old = list.iter().peekable();

        dispatch!(Level::new(), _ => for b in (0..self.n).filter(|&b| b != a) {
            for c in (0..self.n).filter(|&c| c != a && c != b) {
                let left = self.slots[b * self.width + c];
                let start = self.fresh.len();
                while let Some(inequality) = old.next_if(|old| old.slots[0] == left) {
                    if inequality.pushed > 0.0 {
                        self.fresh.push(*inequality);
                    }
                }

                let Some(d) = self.violator([a, b, c], least) else { continue };
                let slots = [left, self.slots[b * self.width + d], self.slots[d * self.width + c]];
                if self.fresh[start..].iter().all(|kept| kept.slots[1] != slots[1]) {
                    self.fresh.push(Inequality { slots, pushed: 0.0 });
                }
            }
        });

        // The lists are most of the memory, so they get no room to spare.
        list.clear();
        list.reserve_exact(self.fresh.len());
        list.extend_from_slice(&self.fresh);
    }

    fn gather(&mut self, a: usize, shares: &Shares) {
        for b in 0..self.n {
            for c in 0..self.n {
                let mut share = NO_SLOT;
                if a != b && b != c && c != a {
                    let slot = Slot::new(a, b, c);
                    self.slots[b * self.width + c] = slot;
                    share = shares.get(slot);
                }
                self.rows[b * self.width + c] = share;
                self.columns[c * self.width + b] = share;
            }
        }
    }

    /// A vertex d for which y(ab|d) + y(ad|c) falls short of y(ab|c) by about the most.
    #[expect(clippy::inline_always)]
    #[inline(always)]
    fn violator(&mut self, [a, b, c]: [usize; 3], least: f32) -> Option<usize> {
        let share = self.rows[b * self.width + c];
        if share <= least {
            return None;
        }

        let lesser = |a: f32, b: f32| if a < b { a } else { b };
        let row = self.rows[b * self.width..][..self.width].as_chunks::<LANES>().0;
        let column = self.columns[c * self.width..][..self.width].as_chunks::<LANES>().0;
        let mut lows = [NO_SLOT; LANES];
        for (first, second) in row.iter().zip(column) {
            for lane in 0..LANES {
                lows[lane] = lesser(lows[lane], first[lane] + second[lane]);
            }
        }
        let half = |lane: usize| lesser(lows[lane], lows[lane + 4]);
        let lowest = lesser(lesser(half(0), half(2)), lesser(half(1), half(3)));
        if share - lowest <= least {
            return None;
        }

        // Choose a lane that holds a good d, and then a d in it, each from a random start.
        let enough = lowest + NEAR_WORST * (share - lowest);
        let draw = self.random.next_u32() as usize;
        let mut good_lanes = 0_u8;
        for (lane, &low) in lows.iter().enumerate() {
            good_lanes |= u8::from(low <= enough) << lane;
        }
        let turn = draw % LANES;
        let lane = (turn + good_lanes.rotate_right(turn as u32).trailing_zeros() as usize) % LANES;

        let mut good_groups = 0_u32;
        for (group, (first, second)) in row.iter().zip(column).enumerate() {
            good_groups |= u32::from(first[lane] + second[lane] <= enough) << group;
        }
        let start = ((draw >> 16) * row.len()) >> 16;
        let later = good_groups >> start << start;
        let group = if later == 0 { good_groups } else { later }.trailing_zeros() as usize;
        let d = group * LANES + lane;

        // The proof needs four distinct vertices, whatever the floats hold.
        (d < self.n && d != a && d != b && d != c).then_some(d)
    }
}
