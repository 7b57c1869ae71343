//! The whole argument on four vertices and one inequality, small enough to show.

use serde::{Deserialize, Serialize};

use crate::model::Graph;

/// Quartets are sought among this many vertices, which make about ten thousand.
const SAMPLE: usize = 24;
/// For each triple, its pairs in turn with the third vertex. The first slots of the first three are
/// those of y(ab|c) <= y(ab|d) + y(ad|c).
const SLOTS: [[[usize; 3]; 3]; 4] = [
    [[0, 1, 2], [0, 2, 1], [1, 2, 0]],
    [[0, 1, 3], [0, 3, 1], [1, 3, 0]],
    [[0, 3, 2], [0, 2, 3], [2, 3, 0]],
    [[1, 2, 3], [1, 3, 2], [2, 3, 1]],
];
/// How many times the multiplier is added to the first slot of each triple.
const SHIFTS: [f64; 4] = [1.0, -1.0, -1.0, 0.0];

/// Vertices a, b, c and d, for the inequality y(ab|c) <= y(ab|d) + y(ad|c).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Quartet {
    /// a, b, c and d.
    pub vertices: [u32; 4],
    weights: [[f64; 4]; 4],
}

/// One way for a tree to treat three vertices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    /// The two that stay together, and then the one that leaves first.
    pub vertices: [u32; 3],
    /// What Rev loses by it, which is the weight of the two.
    pub loss: f64,
    /// How many times the multiplier is added to that: 1, -1 or 0.
    pub shift: f64,
}

/// A tree on four vertices, of which the first two are joined first.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SmallTree {
    /// Its leaves.
    pub vertices: [u32; 4],
    /// Whether the last two are a pair as well. Otherwise they join the first pair in turn.
    pub has_two_pairs: bool,
    /// What Rev loses by it.
    pub loss: f64,
}

impl Choice {
    /// The loss as a multiplier leaves it.
    pub fn price(self, multiplier: f64) -> f64 {
        self.loss + self.shift * multiplier
    }
}

impl Quartet {
    /// Up to `count` quartets of a graph, from those that a multiplier helps most.
    pub fn most_telling(graph: &Graph, count: usize) -> Vec<Self> {
        let size = graph.n().min(SAMPLE);
        let sample: Vec<u32> = (0..size).map(|place| (place * graph.n() / size) as u32).collect();
        let row = |&a: &u32| sample.iter().map(|&b| graph.weight(a, b)).collect();
        let weights: Vec<Vec<f64>> = sample.iter().map(row).collect();
        let quartet = |places: [usize; 4]| Self {
            vertices: places.map(|place| sample[place]),
            weights: places.map(|a| places.map(|b| weights[a][b])),
        };

        // Each four vertices get the order in which the inequality gains most.
        let mut found = Vec::new();
        for d in 0..size {
            for [a, b, c] in super::slots::triples(d) {
                let orders = orders([a, b, c, d]).map(quartet);
                found.extend(orders.max_by(|x, y| x.gain().total_cmp(&y.gain())));
            }
        }

        // One that a single multiplier settles tells the whole story.
        let merit = |quartet: &Self| if quartet.is_settled() { quartet.gain() } else { -1.0 };
        let mut ranked: Vec<_> =
            found.into_iter().map(|quartet| (merit(&quartet), quartet)).collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        ranked.into_iter().take(count).map(|(_, quartet)| quartet).collect()
    }

    /// The three choices of each of the four triples.
    pub fn choices(&self) -> [[Choice; 3]; 4] {
        std::array::from_fn(|triple| {
            std::array::from_fn(|slot| {
                let places = SLOTS[triple][slot];
                Choice {
                    vertices: places.map(|place| self.vertices[place]),
                    loss: self.weights[places[0]][places[1]],
                    shift: if slot == 0 { SHIFTS[triple] } else { 0.0 },
                }
            })
        })
    }

    /// A loss that no tree on the four goes below, for any multiplier that is not negative.
    pub fn floor(&self, multiplier: f64) -> f64 {
        self.cheapest(multiplier).into_iter().sum()
    }

    /// The least price in each triple.
    pub fn cheapest(&self, multiplier: f64) -> [f64; 4] {
        let cheapest = |choices: [Choice; 3]| {
            choices.iter().map(|choice| choice.price(multiplier)).fold(f64::INFINITY, f64::min)
        };
        self.choices().map(cheapest)
    }

    /// The most that a multiplier raises the floor, which is also the least multiplier that does.
    ///
    /// The floor rises with it until the left slot is no longer the cheapest, or a right one is.
    pub fn gain(&self) -> f64 {
        let lead = |triple: usize| {
            let [own, second, third] = SLOTS[triple].map(|[a, b, _]| self.weights[a][b]);
            SHIFTS[triple] * (second.min(third) - own)
        };
        lead(0).min(lead(1)).min(lead(2)).max(0.0)
    }

    /// The least loss of the 15 trees on the four.
    pub fn least_loss(&self) -> f64 {
        self.best_tree().loss
    }

    /// A tree that has it.
    pub fn best_tree(&self) -> SmallTree {
        // A first pair leaves out two vertices. Then either the other two join, or one joins it.
        let tree = |[a, b, c, d]: [usize; 4]| {
            let chained = self.weights[a][c] + self.weights[b][c];
            let paired = 2.0 * self.weights[c][d];
            SmallTree {
                vertices: [a, b, c, d].map(|place| self.vertices[place]),
                has_two_pairs: paired <= chained,
                loss: 2.0 * self.weights[a][b] + paired.min(chained),
            }
        };
        let better =
            |best: SmallTree, next: SmallTree| if next.loss < best.loss { next } else { best };
        orders([0, 1, 2, 3]).map(tree).fold(tree([0, 1, 2, 3]), better)
    }

    /// Whether the best multiplier lifts the floor to the least loss, but for rounding.
    pub fn is_settled(&self) -> bool {
        self.floor(self.gain()) >= self.least_loss() * (1.0 - crate::bounds::TOLERANCE)
    }
}

/// The 24 orders of four things.
fn orders(things: [usize; 4]) -> impl Iterator<Item = [usize; 4]> {
    (0..24).map(move |number| {
        let mut order = things;
        order.swap(3, number % 4);
        order.swap(2, number / 4 % 3);
        order.swap(1, number / 12);
        order
    })
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::model::seeded::generator;
    use crate::model::{Edge, Tree};

    #[test]
    fn no_multiplier_lifts_the_floor_above_the_best_tree_and_the_gain_lifts_it_most() {
        let mut random = generator(1);
        let mut lifted = 0;
        for _ in 0..200 {
            let pairs = (0..4).flat_map(|j| (0..j).map(move |i| (i, j)));
            let edges = pairs.map(|(i, j)| Edge { i, j, weight: random.random_range(0..9).into() });
            let labels = ["a", "b", "c", "d"].map(String::from).into();
            let graph = Graph::new(labels, edges.collect()).unwrap();
            let trees = orders([0, 1, 2, 3]).flat_map(|order| {
                let [a, b, c, d] = order.map(|vertex| vertex as u32);
                [[(a, b), (c, d), (4, 5)], [(a, b), (4, c), (5, d)]]
            });
            let revs =
                trees.map(|merges| Tree::new(4, &merges).unwrap().score(&graph).unwrap().rev);
            let least = 4.0 * graph.total_weight() - revs.fold(0.0, f64::max);

            let [quartet] = Quartet::most_telling(&graph, 5)[..] else { panic!("one quartet") };
            let highest = (0..20).map(|mu| quartet.floor(mu.into())).fold(0.0, f64::max);
            assert!((quartet.least_loss() - least).abs() < 0.5 && highest <= least);
            assert!((quartet.floor(0.0) + quartet.gain() - highest).abs() < 0.5);
            lifted += usize::from(quartet.gain() > 0.0);
        }
        assert!(lifted > 10);
    }
}
