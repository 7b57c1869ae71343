//! Chooses ⌊n/2⌋ vertices so that the weight among them, plus a price for each, is least.

use super::TOLERANCE;
use crate::maxcut::goemans_williamson;
use crate::model::Graph;

/// Up to this size every half is tried, of which there are then 705,432.
pub(crate) const MAX_EXACT: usize = 22;
/// Swapping settles in a few passes. This only rules out a long crawl.
const MOST_PASSES: usize = 100;

/// Marks the chosen half of two or more vertices.
pub(crate) fn cheapest(graph: &Graph, prices: &[f64], seed: u64) -> Vec<bool> {
    if graph.n() <= MAX_EXACT {
        return tried_in_full(graph, prices);
    }

    // Three starts: all the vertices, to be thinned greedily, and each side of a large cut, which
    // has little weight inside.
    let cut = goemans_williamson(graph, (seed ^ seed >> 32) as u32).side;
    let other_side = cut.iter().map(|side| !side).collect();
    let mut best = Half::settled(graph, prices, &vec![true; graph.n()]);
    for start in [cut, other_side] {
        let half = Half::settled(graph, prices, &start);
        if half.cost() < best.cost() {
            best = half;
        }
    }
    best.chosen
}

/// What adding each vertex would cost.
type Costs = [f64; MAX_EXACT];

/// The search through every half.
struct Trial {
    /// The weight from each vertex to each later one.
    rows: Vec<Costs>,
    /// The least cost so far, and the bits of the half that has it.
    least: f64,
    best: u32,
}

fn tried_in_full(graph: &Graph, prices: &[f64]) -> Vec<bool> {
    let n = graph.n();
    let mut costs = Costs::default();
    let mut trial = Trial { rows: vec![costs; n], least: f64::INFINITY, best: 0 };
    for edge in graph.edges() {
        trial.rows[edge.i as usize][edge.j as usize] = edge.weight;
    }
    costs[..n].copy_from_slice(prices);
    trial.extend(0, 0.0, &costs, 0, n / 2);
    (0..n).map(|vertex| trial.best >> vertex & 1 == 1).collect()
}

impl Trial {
    /// Tries every way to add `wanted` more vertices, from `first` on, to a set of bits.
    fn extend(&mut self, set: u32, cost: f64, costs: &Costs, first: usize, wanted: usize) {
        for vertex in first..=self.rows.len() - wanted {
            let set = set | 1 << vertex;
            let cost = cost + costs[vertex];
            if wanted > 1 {
                let mut next = *costs;
                let row = &self.rows[vertex];
                (vertex + 1..self.rows.len()).for_each(|later| next[later] += row[later]);
                self.extend(set, cost, &next, vertex + 1, wanted - 1);
            } else if cost < self.least {
                self.least = cost;
                self.best = set;
            }
        }
    }
}

struct Half<'a> {
    graph: &'a Graph,
    prices: &'a [f64],
    chosen: Vec<bool>,
    /// Each vertex's price, plus its weight to the chosen ones.
    costs: Vec<f64>,
}

impl<'a> Half<'a> {
    /// Brings a set to the right size greedily, and swaps vertices while that gains.
    fn settled(graph: &'a Graph, prices: &'a [f64], start: &[bool]) -> Self {
        let n = graph.n();
        let mut half = Self { graph, prices, chosen: vec![false; n], costs: prices.to_vec() };
        (0..n).filter(|&vertex| start[vertex]).for_each(|vertex| half.flip(vertex));

        let size = start.iter().filter(|&&is_chosen| is_chosen).count();
        for _ in 0..size.abs_diff(n / 2) {
            half.flip(half.readiest(size > n / 2));
        }

        for _ in 0..MOST_PASSES {
            if !half.swap_each() {
                break;
            }
        }
        half
    }

    fn flip(&mut self, vertex: usize) {
        self.chosen[vertex] ^= true;
        let sign = if self.chosen[vertex] { 1.0 } else { -1.0 };
        let (neighbours, weights) = self.graph.row(vertex as u32);
        for (&other, weight) in neighbours.iter().zip(weights) {
            self.costs[other as usize] += sign * weight;
        }
    }

    /// The dearest of the chosen vertices, or the cheapest of the others.
    fn readiest(&self, is_chosen: bool) -> usize {
        let sign = if is_chosen { -1.0 } else { 1.0 };
        let mut least = f64::INFINITY;
        let mut readiest = 0;
        for (vertex, (cost, &chosen)) in self.costs.iter().zip(&self.chosen).enumerate() {
            if sign * cost < least && chosen == is_chosen {
                least = sign * cost;
                readiest = vertex;
            }
        }
        readiest
    }

    /// Gives each chosen vertex its best swap, and says whether any gained. The best partner is
    /// the cheapest vertex outside, or a neighbour.
    fn swap_each(&mut self) -> bool {
        let noise = TOLERANCE * self.graph.total_weight();
        let mut cheapest = self.readiest(false);
        let mut gained = false;
        for vertex in 0..self.graph.n() {
            if !self.chosen[vertex] {
                continue;
            }

            // A neighbour is cheaper than it looks, since this vertex will have left.
            let mut least = self.costs[cheapest];
            let mut partner = cheapest;
            let (neighbours, weights) = self.graph.row(vertex as u32);
            for (other, weight) in neighbours.iter().map(|&other| other as usize).zip(weights) {
                if self.costs[other] - weight < least && !self.chosen[other] {
                    least = self.costs[other] - weight;
                    partner = other;
                }
            }

            if least < self.costs[vertex] - noise {
                self.flip(vertex);
                self.flip(partner);
                cheapest = self.readiest(false);
                gained = true;
            }
        }
        gained
    }

    /// Twice the weight inside and the prices.
    fn cost(&self) -> f64 {
        let members = (0..self.graph.n()).filter(|&vertex| self.chosen[vertex]);
        members.map(|vertex| self.costs[vertex] + self.prices[vertex]).sum()
    }
}
