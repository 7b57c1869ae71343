//! Makes a cut sparser by runs of single moves, after Fiduccia and Mattheyses.

use std::collections::BinaryHeap;

use super::Cut;
use super::network::Network;
use crate::methods::shared::TOLERANCE;

/// Later passes seldom gain anything.
const MOST_PASSES: usize = 6;
/// How many moves in a row may lose before a pass gives up: half of the vertices on the cut, within
/// these limits. Losing moves are how a pass climbs out of a local optimum.
const LEAST_PATIENCE: usize = 3;
const MOST_PATIENCE: usize = 100;
/// Room for the offers along a typical cut, so that the lists seldom grow.
const USUAL_OFFERS: usize = 64;
/// The ticket of a vertex that has moved in this pass.
const MOVED: u32 = u32::MAX;

/// A cut that is being improved.
pub(super) struct Refiner<'a> {
    network: &'a Network,
    /// The fewest of the graph's vertices that a side may have.
    least: u32,
    side: Vec<bool>,
    sizes: [u32; 2],
    across: f64,
    /// For each vertex, its degree and the part of it that crosses the cut.
    degrees: Vec<[f64; 2]>,
    /// For each side, its offers to move: a gain above a ticket, so that the latest wins a tie.
    offers: [BinaryHeap<u64>; 2],
    /// The vertex of each ticket, and the one ticket of each vertex that still counts.
    holders: Vec<u32>,
    tickets: Vec<u32>,
}

impl<'a> Refiner<'a> {
    pub(super) fn new(network: &'a Network, side: Vec<bool>, least: u32) -> Self {
        let n = network.n();
        let mut sizes = [0, 0];
        let mut across = 0.0;
        let weigh = |vertex: usize| {
            let own = side[vertex];
            let mut degree = 0.0;
            let mut crossing = 0.0;
            for &(other, s) in network.row(vertex as u32) {
                degree += s;
                crossing += s * f64::from(side[other as usize] != own);
            }
            sizes[usize::from(own)] += network.sizes[vertex];
            across += crossing / 2.0;
            [degree, crossing]
        };
        let degrees = (0..n).map(weigh).collect();
        let offers = [(); 2].map(|()| BinaryHeap::with_capacity(USUAL_OFFERS));
        let holders = Vec::with_capacity(2 * USUAL_OFFERS);
        let tickets = vec![0; n];
        Self { network, least, side, sizes, across, degrees, offers, holders, tickets }
    }

    /// Grows one side greedily from a vertex, and stops where the cut was sparsest.
    pub(super) fn grown(network: &'a Network, first: u32, least: u32) -> Self {
        let mut refiner = Self::new(network, vec![false; network.n()], least);
        refiner.offer(first);
        refiner.run(network.n(), |refiner| refiner.best_offer(0));
        refiner
    }

    pub(super) fn refined(mut self) -> Cut {
        for _ in 0..MOST_PASSES {
            // Only a vertex on the cut can gain, so only those make an offer at first.
            self.offers.iter_mut().for_each(BinaryHeap::clear);
            self.holders.clear();
            self.tickets.fill(0);
            for vertex in 0..self.network.n() {
                if self.degrees[vertex][1] > 0.0 {
                    self.offer(vertex as u32);
                }
            }

            let patience = (self.holders.len() / 2).clamp(LEAST_PATIENCE, MOST_PATIENCE);
            if !self.run(patience, Self::best_move) {
                break;
            }
        }
        Cut { sparsity: self.sparsity(self.across, self.sizes), side: self.side }
    }

    /// Moves vertices until `patience` in a row have set no record, and goes back to the record.
    /// Says whether there was one.
    fn run(&mut self, patience: usize, choose: impl Fn(&mut Self) -> Option<u32>) -> bool {
        let mut record = self.sparsity(self.across, self.sizes);
        let mut kept = 0;
        let mut moves = Vec::with_capacity(2 * patience);
        while moves.len() < kept + patience
            && let Some(vertex) = choose(self)
        {
            self.flip(vertex);
            self.tickets[vertex as usize] = MOVED;
            moves.push(vertex);
            let side = self.side[vertex as usize];
            for &(other, _) in self.network.row(vertex) {
                // The others' gains have fallen, which is noticed when their offers come up.
                if self.side[other as usize] != side && self.tickets[other as usize] != MOVED {
                    self.offer(other);
                }
            }

            let sparsity = self.sparsity(self.across, self.sizes);
            if sparsity < record * (1.0 - TOLERANCE) {
                record = sparsity;
                kept = moves.len();
            }
        }
        moves[kept..].iter().rev().for_each(|&vertex| self.flip(vertex));
        kept > 0
    }

    fn sparsity(&self, across: f64, [a, b]: [u32; 2]) -> f64 {
        if a.min(b) < self.least { f64::INFINITY } else { across.max(0.0) / f64::from(a * b) }
    }

    /// How much less would cross the cut if the vertex moved.
    fn gain(&self, vertex: u32) -> f64 {
        let [degree, crossing] = self.degrees[vertex as usize];
        2.0 * crossing - degree
    }

    fn sizes_after(&self, vertex: u32) -> [u32; 2] {
        let [a, b] = self.sizes;
        let size = self.network.sizes[vertex as usize];
        if self.side[vertex as usize] { [a + size, b - size] } else { [a - size, b + size] }
    }

    fn flip(&mut self, vertex: u32) {
        self.across -= self.gain(vertex);
        self.sizes = self.sizes_after(vertex);
        let [degree, crossing] = self.degrees[vertex as usize];
        let side = !self.side[vertex as usize];
        self.degrees[vertex as usize][1] = degree - crossing;
        self.side[vertex as usize] = side;
        for &(other, s) in self.network.row(vertex) {
            let sign = 2.0 * f64::from(self.side[other as usize] != side) - 1.0;
            self.degrees[other as usize][1] += sign * s;
        }
    }

    /// A whole number that rises with the gain.
    fn rank(&self, vertex: u32) -> u64 {
        let bits = (self.gain(vertex) as f32).to_bits();
        u64::from(bits ^ ((bits as i32 >> 31) as u32 | 1 << 31))
    }

    fn offer(&mut self, vertex: u32) {
        let ticket = self.holders.len() as u32;
        let rank = self.rank(vertex);
        self.holders.push(vertex);
        self.tickets[vertex as usize] = ticket;
        self.offers[usize::from(self.side[vertex as usize])].push(rank << 32 | u64::from(ticket));
    }

    /// The vertex on a side that gains most. An offer whose gain has changed is made again.
    fn best_offer(&mut self, side: usize) -> Option<u32> {
        loop {
            let offer = *self.offers[side].peek()?;
            let vertex = self.holders[offer as u32 as usize];
            let counts = self.tickets[vertex as usize] == offer as u32;
            if counts && self.rank(vertex) == offer >> 32 {
                return Some(vertex);
            }
            self.offers[side].pop();
            if counts {
                self.offer(vertex);
            }
        }
    }

    /// Of each side's best offer, the one that leaves the sparser cut.
    fn best_move(&mut self) -> Option<u32> {
        let [first, second] = [0, 1].map(|side| {
            let vertex = self.best_offer(side)?;
            let sparsity = self.sparsity(self.across - self.gain(vertex), self.sizes_after(vertex));
            sparsity.is_finite().then_some((vertex, sparsity))
        });
        first.into_iter().chain(second).min_by(|a, b| a.1.total_cmp(&b.1)).map(|best| best.0)
    }
}
