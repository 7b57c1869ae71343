//! A small graph of whole weights, and the random changes that the search makes to it.

use rand::RngExt;

use crate::model::seeded::Generator;
use crate::model::{Edge, Error, Graph};

/// The most vertices that the search takes.
pub const MAX_SEARCHED: usize = 16;
/// The largest weight. All pairs together then fit an `i16`.
pub(super) const HEAVIEST: u8 = 99;

/// A set of vertices, one bit each.
pub(super) type Set = u32;

pub(super) fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}

/// A symmetric matrix with zeros on its diagonal and beyond `n`.
#[derive(Clone, Copy)]
pub(super) struct Weights {
    pub(super) n: usize,
    pub(super) rows: [[u8; MAX_SEARCHED]; MAX_SEARCHED],
}

impl Weights {
    pub(super) fn from_fn(n: usize, mut weight: impl FnMut(usize, usize) -> u8) -> Self {
        let mut weights = Self { n, rows: [[0; MAX_SEARCHED]; MAX_SEARCHED] };
        weights.pairs().for_each(|(i, j)| weights.set(i, j, weight(i, j)));
        weights
    }

    pub(super) fn random(n: usize, cap: u8, random: &mut Generator) -> Self {
        // From a few edges to most of them, since no one density is bad for every method.
        let density = random.random_range(0.1..0.7);
        Self::from_fn(n, |_, _| {
            u8::from(random.random_bool(density)) * random.random_range(1..=cap)
        })
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let n = self.n;
        (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
    }

    pub(super) fn everyone(&self) -> Set {
        (1 << self.n) - 1
    }

    pub(super) fn degree(&self, vertex: usize, within: Set) -> i16 {
        members(within).map(|other| i16::from(self.rows[vertex][other])).sum()
    }

    fn set(&mut self, i: usize, j: usize, weight: u8) {
        self.rows[i][j] = weight;
        self.rows[j][i] = weight;
    }

    fn heaviest(&self) -> u8 {
        self.rows.as_flattened().iter().copied().max().unwrap_or(0)
    }

    /// The same proportions in the largest weights, which leaves room for fine changes.
    pub(super) fn magnified(&self) -> Self {
        let factor = HEAVIEST / self.heaviest().max(1);
        Self::from_fn(self.n, |i, j| self.rows[i][j] * factor)
    }

    /// The vertices are named 1 to n.
    pub(super) fn graph(&self) -> Result<Graph, Error> {
        let edge = |(i, j): (usize, usize)| Edge {
            i: i as u32,
            j: j as u32,
            weight: self.rows[i][j].into(),
        };
        Graph::new((1..=self.n).map(|v| v.to_string()).collect(), self.pairs().map(edge).collect())
    }

    /// One random change, which keeps every weight at most `cap`. There must be three vertices.
    pub(super) fn change(&mut self, cap: u8, random: &mut Generator) {
        let (i, j) = self.any_pair(random);
        // Steps of up to an eighth of the cap change a weight, and leave the graph's shape.
        let reach = random.random_range(1..=i16::from(cap / 8).max(1));
        let step = if random.random() { reach } else { -reach };
        let nudge = |weights: &mut Self, i: usize, j: usize, step: i16| {
            weights.set(i, j, (i16::from(weights.rows[i][j]) + step).clamp(0, cap.into()) as u8);
        };

        // Three changes in four are nudges, which are often accepted. The others make leaps.
        match random.random_range(0..32_u32) {
            0..12 => nudge(self, i, j, step),
            // A method's choices hang on sums, which two changes at once can keep in balance.
            kind @ 12..24 => {
                let (k, l) = self.any_pair(random);
                // Half of the second pairs share a vertex with the first, and most move against it.
                let k = if kind % 2 == 0 && l != i { i } else { k };
                nudge(self, i, j, step);
                nudge(self, k, l, if kind < 20 { -step } else { step });
            }
            24..27 => self.set(i, j, 0),
            27..29 => self.set(i, j, random.random_range(0..=cap)),
            29..31 => {
                let (k, l) = self.any_pair(random);
                let first = self.rows[i][j];
                let second = self.rows[k][l];
                self.set(i, j, second);
                self.set(k, l, first);
            }
            _ => self.make_twin(i, j),
        }
    }

    fn any_pair(&self, random: &mut Generator) -> (usize, usize) {
        let n = self.n as u32;
        let i = random.random_range(0..n);
        let j = random.random_range(0..n - 1);
        (i as usize, (j + u32::from(j >= i)) as usize)
    }

    /// Gives `vertex` the weights of `model` to all the others.
    pub(super) fn make_twin(&mut self, vertex: usize, model: usize) {
        for other in (0..self.n).filter(|&other| other != vertex && other != model) {
            self.set(vertex, other, self.rows[model][other]);
        }
    }
}
