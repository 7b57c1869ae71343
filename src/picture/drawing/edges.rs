//! A drawing's edges, batched by style so that a dense graph is a handful of paths.

use super::{Drawing, MAX_DRAWN_EDGES};
use crate::model::{Edge, Graph};
use crate::picture::scene::distance_to;
use crate::picture::{Anchor, Focus, Ink, Paint, Point, Scene, figure, text_width};

const WEIGHT_CLASSES: usize = 5;
/// More weight labels than this are a hairball, so they wait until the user points.
const MAX_WEIGHT_LABELS: usize = 30;

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    CutEarlier,
    Inside,
    JustCut,
}

pub(super) fn heaviest(graph: &Graph) -> Vec<Edge> {
    let mut edges = graph.edges().to_vec();
    if edges.len() > MAX_DRAWN_EDGES {
        // Ties are scattered, or the first few vertices would keep all their edges.
        let scatter = |edge: &Edge| (edge.i * 401 + edge.j).wrapping_mul(0x9E37_79B9);
        edges.select_nth_unstable_by_key(MAX_DRAWN_EDGES, |e| (!e.weight.to_bits(), scatter(e)));
        edges.truncate(MAX_DRAWN_EDGES);
    }
    edges
}

impl Drawing<'_> {
    pub(super) fn draw_edges(&self, scene: &mut Scene, focus: Option<Focus>) {
        // Edges fade as they pile up, which takes more of them where there are more vertices.
        let clear = (2 * self.graph.n()).max(30);
        let thinned = |count: usize| (clear as f64 / count.max(clear) as f64).powf(0.4);
        let just_cut = self.edges.iter().filter(|edge| self.fate(edge) == Fate::JustCut).count();
        let lit: Vec<_> = match focus {
            Some(Focus::Pair(a, b)) => vec![self.ends(a, b)],
            Some(Focus::Vertex(_)) => self.pointed_at(focus).map(|e| self.ends(e.i, e.j)).collect(),
            _ => Vec::new(),
        };
        let glow = if lit.len() > 12 { 4.0 } else { 9.0 };
        scene.draw(lit, Paint::Stroke(glow), Ink::Glow, 0.7);

        let largest = self.edges.iter().map(|edge| edge.weight).fold(0.0, f64::max);
        let is_uniform = self.edges.iter().all(|edge| edge.weight >= largest);
        let mut batches = vec![Vec::new(); 3 * WEIGHT_CLASSES];
        for edge in &self.edges {
            let share = if is_uniform { 0.5 } else { edge.weight / largest };
            let class = ((share * WEIGHT_CLASSES as f64) as usize).min(WEIGHT_CLASSES - 1);
            batches[self.fate(edge) as usize * WEIGHT_CLASSES + class]
                .push(self.ends(edge.i, edge.j));
        }
        let cut_ink = if self.moment.is_peeling() { Ink::Red } else { Ink::Amber };
        for (index, runs) in batches.into_iter().enumerate() {
            let class = (index % WEIGHT_CLASSES) as f64;
            let is_cut = index / WEIGHT_CLASSES == Fate::JustCut as usize;
            let thinning =
                thinned(if is_cut { 2 * just_cut - just_cut.min(15) } else { self.edges.len() });
            let (width, strength) = ((1.0 + 0.6 * class) * thinning.max(0.5), 0.6 + 0.1 * class);
            let (paint, ink, opacity) = match index / WEIGHT_CLASSES {
                0 if self.edges.len() <= 100 => (Paint::Dashed(1.0), Ink::Muted, 0.55),
                0 => (Paint::Stroke(0.6), Ink::Muted, 0.25),
                1 => (Paint::Stroke(width), Ink::Muted, 0.75 * strength),
                _ => (Paint::Stroke(1.25 * width + 0.3), cut_ink, 1.1),
            };
            scene.draw(runs, paint, ink, (opacity * thinning).min(1.0));
        }
    }

    pub(super) fn weigh_edges(&self, scene: &mut Scene, focus: Option<Focus>) {
        let all_ones =
            self.edges.len() > 12 && self.edges.iter().all(|edge| (edge.weight - 1.0).abs() <= 0.0);
        let weighed: Vec<_> =
            if self.edges.len() <= MAX_WEIGHT_LABELS && !all_ones && self.spacing >= 55.0 {
                self.edges.iter().collect()
            } else {
                self.pointed_at(focus).take(MAX_WEIGHT_LABELS).collect()
            };
        let mut taken: Vec<(Point, f64)> = Vec::new();
        for edge in weighed {
            let (ends, text) = (self.ends(edge.i, edge.j), figure(edge.weight, 4));
            let half = text_width(&text, 14.0) / 2.0 + 1.0;
            let along = |share: f64| {
                [0, 1].map(|axis| ends[0][axis] + share * (ends[1][axis] - ends[0][axis]))
            };
            let is_free = |at: &Point| {
                taken.iter().all(|(other, room)| {
                    (other[0] - at[0]).abs() > room + half || (other[1] - at[1]).abs() > 13.0
                }) && self
                    .points
                    .iter()
                    .all(|&dot| distance_to(*at, dot, dot) > self.radius + half.min(8.0))
            };
            if let Some(at) = [0.5, 0.38, 0.62, 0.27, 0.73].map(along).into_iter().find(is_free) {
                taken.push((at, half));
                let fate = self.fate(edge);
                let ink = if fate == Fate::CutEarlier { Ink::Muted } else { Ink::Text };
                let label = scene.write(at, text, Anchor::Middle, ink);
                (label.size, label.halo, label.bold) = (14.0, true, fate == Fate::JustCut);
            }
        }
    }

    fn pointed_at(&self, focus: Option<Focus>) -> impl Iterator<Item = &Edge> {
        self.graph.edges().iter().filter(move |edge| match focus {
            Some(Focus::Vertex(vertex)) => edge.i == vertex || edge.j == vertex,
            Some(Focus::Pair(a, b)) => (edge.i, edge.j) == (a.min(b), a.max(b)),
            _ => false,
        })
    }

    fn ends(&self, a: u32, b: u32) -> Vec<Point> {
        vec![self.points[a as usize], self.points[b as usize]]
    }

    fn fate(&self, edge: &Edge) -> Fate {
        if self.moment.just_cut(edge.i, edge.j) {
            Fate::JustCut
        } else if self.moment.together(edge.i, edge.j) || self.moment.is_at_rest() {
            Fate::Inside
        } else {
            Fate::CutEarlier
        }
    }
}
