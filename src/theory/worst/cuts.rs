//! Every maximum cut of a small cluster, by trying them all.

use super::weights::{MAX_SEARCHED, Set, Weights, members};

/// The table is searched in pieces of this length, whose maximum takes a few SIMD instructions.
const PIECE: usize = 64;

/// Some vertices, and how many there are with the weightless ones that are no longer tracked.
#[derive(Clone, Copy)]
pub(super) struct Group {
    pub(super) set: Set,
    pub(super) size: u32,
}

/// Room to work in, and the cuts found.
pub(super) struct Cuts {
    /// The weight of the cut that each subset makes with the rest.
    weight_of: Vec<i16>,
    /// What one vertex adds to the cut by joining each subset of those before it.
    gain_of: Vec<i16>,
    /// A stack: each call of `push_heaviest` adds its cuts, and its caller takes them off.
    pub(super) found: Vec<[Group; 2]>,
    /// Roughly the nanoseconds spent.
    pub(super) work: u64,
}

impl Cuts {
    pub(super) fn new(n: usize) -> Self {
        Self { weight_of: vec![0; 1 << n], gain_of: vec![0; 1 << n], found: Vec::new(), work: 0 }
    }

    /// The weight of the maximum cuts, which are pushed on `found` unless it is 0.
    pub(super) fn push_heaviest(&mut self, weights: &Weights, group: Group) -> i16 {
        // A vertex without weight changes no cut, and leaving it out halves the table.
        let mut active = [(0, 0); MAX_SEARCHED];
        let mut count = 0;
        for vertex in members(group.set) {
            active[count] = (vertex, weights.degree(vertex, group.set));
            count += usize::from(active[count].1 > 0);
        }
        self.work += 40 + 4 * (count * count) as u64 + (1 << count) / 6;
        let Some((_, free)) = active[..count].split_last() else { return 0 };

        // The table doubles with each vertex. The last one stays on the second side.
        for (index, &(vertex, degree)) in free.iter().enumerate() {
            self.gain_of[0] = degree;
            for (earlier, &(other, _)) in free[..index].iter().enumerate() {
                let shared = 2 * i16::from(weights.rows[vertex][other]);
                let (without, with) = self.gain_of.split_at_mut(1 << earlier);
                with.iter_mut().zip(without).for_each(|(with, without)| *with = *without - shared);
            }
            let (without, with) = self.weight_of.split_at_mut(1 << index);
            for ((with, without), gain) in with.iter_mut().zip(without).zip(&self.gain_of) {
                *with = *without + gain;
            }
        }

        let table = &self.weight_of[..1 << free.len()];
        let most = |part: &[i16]| part.iter().fold(0, |most, &weight| most.max(weight));
        let heaviest = most(table);
        let all: Set = active[..count].iter().map(|(vertex, _)| 1 << vertex).sum();
        let parts = (0..).step_by(PIECE).zip(table.chunks(PIECE));
        for (start, part) in parts.filter(|(_, part)| most(part) == heaviest) {
            for (side, _) in (start..).zip(part).filter(|(_, weight)| **weight == heaviest) {
                let first: Set = members(side).map(|index| 1 << free[index].0).sum();
                self.found.extend(balanced([first, all ^ first], group.size));
            }
        }
        heaviest
    }
}

/// The sides once the weightless vertices have evened them out. An odd one may go either way.
fn balanced(sides: [Set; 2], size: u32) -> impl Iterator<Item = [Group; 2]> {
    let [first, second] = sides.map(Set::count_ones);
    let [low, high] = [size / 2, size.div_ceil(2)].map(|half| half.clamp(first, size - second));
    (low..=high).map(move |share| {
        [Group { set: sides[0], size: share }, Group { set: sides[1], size: size - share }]
    })
}
