//! Moving one vertex at a time to the other side.

use crate::model::sum::sum;
use crate::model::{Edge, Graph};

/// A gain below this share of a vertex's degree may be rounding error, and could cycle.
pub(super) const NOISE: f64 = 1e-13;
/// Short plain sums overlap in the processor, and lose only a few last bits.
const PLAIN_RUN: usize = 16;

/// A cut that knows what each single move would gain.
#[derive(Clone)]
pub(super) struct Sides<'a> {
    pub(super) graph: &'a Graph,
    /// 1 or -1 for each vertex.
    pub(super) signs: Vec<f64>,
    /// The sum over each vertex's neighbours of weight x sign.
    pub(super) fields: Vec<f64>,
    degrees: Vec<f64>,
}

impl<'a> Sides<'a> {
    pub(super) fn new(graph: &'a Graph, side: &[bool]) -> Self {
        let signs = side.iter().map(|&side| if side { 1.0 } else { -1.0 }).collect();
        let degrees = (0..graph.n() as u32).map(|v| graph.row(v).1.iter().sum()).collect();
        let mut sides = Self { graph, signs, fields: vec![0.0; graph.n()], degrees };
        sides.refresh();
        sides
    }

    /// Recomputes the fields from the signs, which also clears accumulated rounding error.
    pub(super) fn refresh(&mut self) {
        for (vertex, field) in (0..).zip(&mut self.fields) {
            let (neighbours, weights) = self.graph.row(vertex);
            *field = neighbours.iter().zip(weights).map(|(&v, w)| w * self.signs[v as usize]).sum();
        }
    }

    /// What the cut gains if this vertex changes side.
    pub(super) fn gain(&self, vertex: usize) -> f64 {
        self.signs[vertex] * self.fields[vertex]
    }

    pub(super) fn total_gain(&self) -> f64 {
        sum((0..self.signs.len()).map(|vertex| self.gain(vertex)))
    }

    pub(super) fn is_weightless(&self, vertex: usize) -> bool {
        self.degrees[vertex] == 0.0
    }

    /// Moves a vertex to the other side, in time that grows with its degree.
    pub(super) fn flip(&mut self, vertex: usize) {
        self.signs[vertex] = -self.signs[vertex];
        let change = 2.0 * self.signs[vertex];
        let (neighbours, weights) = self.graph.row(vertex as u32);
        for (&other, weight) in neighbours.iter().zip(weights) {
            self.fields[other as usize] += change * weight;
        }
    }

    /// Makes improving moves until none is left. Then at least half of the weight is cut.
    pub(super) fn descend(&mut self) {
        while self.improving_pass() {}
    }

    fn improving_pass(&mut self) -> bool {
        let mut moved = false;
        for vertex in 0..self.signs.len() {
            if self.gain(vertex) > NOISE * self.degrees[vertex] {
                self.flip(vertex);
                moved = true;
            }
        }
        moved
    }

    /// The nearest one-flip optimum and its weight, balanced, with vertex 0 on side `false`.
    pub(super) fn finish(mut self) -> (Vec<bool>, f64) {
        self.descend();

        // A vertex with no weight can go anywhere, so each joins the smaller side.
        let (weightless, weighted): (Vec<_>, Vec<_>) =
            (0..self.signs.len()).partition(|&v| self.is_weightless(v));
        let mut excess: f64 = weighted.iter().map(|&v| self.signs[v]).sum();
        for vertex in weightless {
            self.signs[vertex] = if excess > 0.0 { -1.0 } else { 1.0 };
            excess += self.signs[vertex];
        }

        // A cut and its mirror image are the same cut, and are reported alike.
        let side: Vec<bool> = self.signs.iter().map(|sign| sign * self.signs[0] < 0.0).collect();
        let weight = weight_between(self.graph, &side);
        (side, weight)
    }
}

/// The weight of a cut.
pub(super) fn weight_between(graph: &Graph, side: &[bool]) -> f64 {
    // A product, because a branch here would be mispredicted half the time.
    let crossing = |i: u32, j: u32| f64::from(side[i as usize] != side[j as usize]);
    let run = |edges: &[Edge]| edges.iter().map(|e| e.weight * crossing(e.i, e.j)).sum();
    sum(graph.edges().chunks(PLAIN_RUN).map(run))
}
