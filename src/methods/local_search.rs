//! Locally densest cuts, after Cohen-Addad, Kanade, Mallmann-Trenn and Mathieu (arXiv:1704.02147).
//!
//! A split's density is the mean weight of the pairs that it parts. Where no single move raises it
//! by a factor 1 + ε/m, in a cluster of m, Rev is at least 2/(3 + ε) of the optimum.

use super::shared::top_down;
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

const EPSILON: f64 = 0.1;
/// A degree that has fallen to this share of itself is summed afresh, before rounding can show.
const CANCELLED: f64 = 1e-3;

pub(super) const ABOUT: About = About {
    title: "Locally densest cuts",
    group: Group::Cited,
    guarantee: "Rev at least 2/(3 + ε) = 0.645 of the optimum, with ε = 0.1",
    pseudocode: &[
        "for each cluster, of m ≥ 2 vertices:",
        "  set its vertex of largest degree apart",
        "  while a move raises the mean weight",
        "  across by a factor 1 + ε/m: make the best",
        "  split it along that cut",
    ],
    line: |reason, _| matches!(reason, Reason::Densest { .. }).then_some(4),
    ..About::PLAIN
};

/// A vertex, as its open cluster sees it.
#[derive(Clone, Copy, Default)]
struct Vertex {
    /// The number of the latest cluster that held it.
    home: u32,
    degree: f64,
    last_summed: f64,
    is_apart: bool,
    /// Its weight to the side that is set apart.
    pull: f64,
}

impl Vertex {
    fn across(&self) -> f64 {
        if self.is_apart { self.degree - self.pull } else { self.pull }
    }
}

struct Search<'a> {
    graph: &'a Graph,
    vertices: Vec<Vertex>,
    clusters: u32,
}

pub(super) fn plan(
    graph: &Graph,
    _: &Settings,
    progress: &mut dyn Progress,
) -> Result<Plan, Error> {
    let unsummed = Vertex { last_summed: 1.0, ..Vertex::default() };
    let mut search = Search { graph, vertices: vec![unsummed; graph.n()], clusters: 0 };
    top_down::plan(graph.n(), progress, |members| search.divide(members))
}

impl Search<'_> {
    fn divide(&mut self, members: &[u32]) -> (Vec<bool>, Reason) {
        self.refresh(members);
        let degree = |vertex: &u32| self.vertices[*vertex as usize].degree;
        let heaviest = members.iter().min_by(|a, b| degree(b).total_cmp(&degree(a)));
        let Some((&first, unit)) = heaviest.map(|v| (v, degree(v))).filter(|found| found.1 > 0.0)
        else {
            return (top_down::in_half(members.len()), Reason::Densest { moves: 0 });
        };
        self.flip(first);
        // Cuts are counted in the largest degree, so that no density underflows.
        let size = members.len() as f64;
        let mut apart = 1.0;
        let mut cut = 1.0;
        let mut moves = 0;
        loop {
            let mut best = ((1.0 + EPSILON / size) * cut / (apart * (size - apart)), None);
            for (vertex, gain, change) in self.best_moves(members).into_iter().flatten() {
                let cut = cut + gain / unit;
                let apart = apart + change;
                let pairs = apart * (size - apart);
                let is_lower = best.1.is_some_and(|(other, _, _)| vertex < other);
                if pairs > 0.0 && (cut / pairs > best.0 || is_lower && cut / pairs >= best.0) {
                    best = (cut / pairs, Some((vertex, cut, apart)));
                }
            }
            let Some(made) = best.1 else { break };
            self.flip(made.0);
            cut = made.1;
            apart = made.2;
            moves = moves + 1;
        }
        let side = members.iter().map(|&vertex| self.vertices[vertex as usize].is_apart).collect();
        for &vertex in members {
            let vertex = &mut self.vertices[vertex as usize];
            vertex.degree -= vertex.across();
        }
        (side, Reason::Densest { moves })
    }

    /// Makes the members a cluster with nothing set apart.
    fn refresh(&mut self, members: &[u32]) {
        self.clusters += 1;
        let home = self.clusters;
        for &member in members {
            let vertex = &mut self.vertices[member as usize];
            vertex.home = home;
            vertex.is_apart = false;
            vertex.pull = 0.0;
        }
        for &member in members {
            let Vertex { degree, last_summed, .. } = self.vertices[member as usize];
            if last_summed > 0.0 && degree <= CANCELLED * last_summed {
                let (neighbours, weights) = self.graph.row(member);
                let links = neighbours.iter().zip(weights);
                let inside = links.filter(|link| self.vertices[*link.0 as usize].home == home);
                let degree = inside.map(|link| link.1).sum();
                let vertex = &mut self.vertices[member as usize];
                vertex.degree = degree;
                vertex.last_summed = degree;
            }
        }
    }

    fn flip(&mut self, vertex: u32) {
        self.vertices[vertex as usize].is_apart ^= true;
        let sign = if self.vertices[vertex as usize].is_apart { 1.0 } else { -1.0 };
        let (neighbours, weights) = self.graph.row(vertex);
        for (&other, weight) in neighbours.iter().zip(weights) {
            self.vertices[other as usize].pull += sign * weight;
        }
    }

    /// For each side, the vertex whose move adds most to the cut, what it adds, and the change in
    /// the number set apart.
    fn best_moves(&self, members: &[u32]) -> [Option<(u32, f64, f64)>; 2] {
        let mut best = [None::<(u32, f64, f64)>; 2];
        for &member in members {
            let vertex = &self.vertices[member as usize];
            let gain = vertex.degree - 2.0 * vertex.across();
            let best = &mut best[usize::from(vertex.is_apart)];
            if best.is_none_or(|best| gain > best.1) {
                *best = Some((member, gain, if vertex.is_apart { -1.0 } else { 1.0 }));
            }
        }
        best
    }
}
