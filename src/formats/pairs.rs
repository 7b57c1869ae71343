//! The weighted pairs that a file gives, and what becomes of those that it repeats.

use super::Duplicates;
use crate::model::Edge;
use crate::model::sum::sum;

/// Two weights this close, relative to the larger, differ only by rounding.
pub const ROUNDING: f64 = 1e-6;
/// A weight this small beside 1 and beside the largest is what rounding leaves of a 0.
pub const NOISE: f64 = 1e-12;

/// A pair as given. Millions are held at once, so it is packed into 16 bytes.
/// In this order, the fields of its key are one word in memory.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Entry {
    pub line: u32,
    pub j: u16,
    pub i: u16,
    pub weight: f64,
}

impl Entry {
    pub fn key(&self) -> u64 {
        u64::from(self.i) << 48 | u64::from(self.j) << 32 | u64::from(self.line)
    }
}

#[derive(Default)]
pub struct Pairs {
    /// With `i < j`.
    entries: Vec<Entry>,
    /// A bit for each pair that has a weight, so that the limit is met without sorting.
    weighted: Vec<u64>,
    weighted_count: usize,
}

/// One edge for each pair, in order.
pub struct Merged {
    pub edges: Vec<Edge>,
    /// How many pairs were given more than once.
    pub repeated: usize,
}

/// Where the pair `i < j` stands among all pairs, whatever the number of vertices.
pub fn pair_index(i: u32, j: u32) -> usize {
    j as usize * (j as usize - 1) / 2 + i as usize
}

impl Pairs {
    /// Adds a pair of distinct vertices, and returns how many pairs now have a weight.
    pub fn add(&mut self, a: u32, b: u32, weight: f64, line: u32) -> usize {
        let (i, j) = (a.min(b), a.max(b));
        self.entries.push(Entry { i: i as u16, j: j as u16, line, weight });
        if weight != 0.0 {
            let index = pair_index(i, j);
            let word = index / 64;
            let bit = 1 << (index % 64);
            if word >= self.weighted.len() {
                self.weighted.resize(word + 1, 0);
            }
            self.weighted_count += usize::from(self.weighted[word] & bit == 0);
            self.weighted[word] |= bit;
        }
        self.weighted_count
    }

    /// Fails with two entries that disagree, if there is no rule to combine them.
    pub fn merge(mut self, rule: Option<Duplicates>) -> Result<Merged, [Entry; 2]> {
        self.entries.sort_unstable_by_key(Entry::key);
        let largest = self.entries.iter().map(|entry| entry.weight.abs()).fold(0.0, f64::max);
        let differ = |a: f64, b: f64| !agree(a, b) && (a - b).abs() > NOISE * largest.min(1.0);
        let mut merged = Merged { edges: Vec::with_capacity(self.weighted_count), repeated: 0 };
        for same in self.entries.chunk_by(|a, b| (a.i, a.j) == (b.i, b.j)) {
            let first = same[0];
            let weights = same.iter().map(|entry| entry.weight);
            let weight = match rule {
                Some(Duplicates::Sum) => sum(weights),
                Some(Duplicates::Mean) => sum(weights) / same.len() as f64,
                Some(Duplicates::Max) => weights.fold(first.weight, f64::max),
                None => match same[1..].iter().find(|other| differ(first.weight, other.weight)) {
                    Some(&other) => return Err([first, other]),
                    None => first.weight,
                },
            };
            merged.repeated += usize::from(same.len() > 1);
            merged.edges.push(Edge { i: first.i.into(), j: first.j.into(), weight });
        }
        Ok(merged)
    }
}

/// Whether two weights are the same up to rounding.
pub fn agree(a: f64, b: f64) -> bool {
    (a - b).abs() <= ROUNDING * a.abs().max(b.abs())
}
