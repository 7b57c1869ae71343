//! Locally densest cuts, after Cohen-Addad, Kanade, Mallmann-Trenn and Mathieu (arXiv:1704.02147).
//!
//! A split's density is the mean weight of the pairs that it parts. Where no single move raises it
//! by a factor 1 + ε/m, in a cluster of m, Rev is at least 2/(3 + ε) of the optimum.

use super::shared::top_down;
use super::{About, Group, Settings};
use crate::model::progress::Progress;
use crate::model::trace::{Plan, Reason};
use crate::model::{Error, Graph};

/// The paper's ε. A smaller one brings the ratio nearer to 2/3, and allows more moves.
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

/// The move of one vertex to the other side.
#[derive(Clone, Copy)]
struct Move {
    vertex: u32,
    /// What it adds to the cut.
    gain: f64,
    /// What it adds to the number set apart: 1 or -1.
    growth: f64,
}

/// A split of the cluster in hand.
#[derive(Clone, Copy)]
struct Cut {
    /// It is counted in the cluster's largest degree, so that no density underflows.
    weight: f64,
    apart: f64,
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

        // The heaviest vertex alone is a cut from which few moves are needed.
        let degree = |vertex: &u32| self.vertices[*vertex as usize].degree;
        let heaviest = members.iter().min_by(|a, b| degree(b).total_cmp(&degree(a)));
        let Some(&first) = heaviest.filter(|vertex| degree(vertex) > 0.0) else {
            return (top_down::in_half(members.len()), Reason::Densest { moves: 0 });
        };
        let unit = degree(&first);
        self.flip(first);

        let mut cut = Cut { weight: 1.0, apart: 1.0 };
        let mut moves = 0;
        while let Some((vertex, denser)) = self.densest_move(members, cut, unit) {
            self.flip(vertex);
            cut = denser;
            moves += 1;
        }

        // What is left of each degree is the vertex's degree in its own side.
        let side = members.iter().map(|&vertex| self.vertices[vertex as usize].is_apart).collect();
        for &vertex in members {
            let vertex = &mut self.vertices[vertex as usize];
            vertex.degree -= vertex.across();
        }
        (side, Reason::Densest { moves })
    }

    /// The vertex whose move gives the densest cut, and that cut, if it gains a factor 1 + ε/m.
    /// A tie goes to the lower vertex.
    fn densest_move(&self, members: &[u32], cut: Cut, unit: f64) -> Option<(u32, Cut)> {
        let size = members.len() as f64;
        let pairs = |cut: Cut| cut.apart * (size - cut.apart);
        let mut to_beat = (1.0 + EPSILON / size) * cut.weight / pairs(cut);
        let mut best: Option<(u32, Cut)> = None;
        for Move { vertex, gain, growth } in self.best_moves(members).into_iter().flatten() {
            let moved = Cut { weight: cut.weight + gain / unit, apart: cut.apart + growth };
            let density = moved.weight / pairs(moved);
            let wins_ties = best.is_some_and(|(other, _)| vertex < other);
            if pairs(moved) > 0.0 && (density > to_beat || wins_ties && density >= to_beat) {
                to_beat = density;
                best = Some((vertex, moved));
            }
        }
        best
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

        // Degrees are kept by subtraction, which is quick but loses digits as they fall.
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

    /// For each side, the move from it that adds most to the cut.
    fn best_moves(&self, members: &[u32]) -> [Option<Move>; 2] {
        let mut best: [Option<Move>; 2] = [None; 2];
        for &member in members {
            let vertex = &self.vertices[member as usize];
            let gain = vertex.degree - 2.0 * vertex.across();
            let best = &mut best[usize::from(vertex.is_apart)];
            if best.is_none_or(|best| gain > best.gain) {
                let growth = if vertex.is_apart { -1.0 } else { 1.0 };
                *best = Some(Move { vertex: member, gain, growth });
            }
        }
        best
    }
}
