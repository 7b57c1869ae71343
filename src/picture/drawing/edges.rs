//! Which edges a drawing shows, batched by style so that a dense graph is a handful of paths.

use std::collections::BTreeMap;

use super::{Drawing, Layout, MAX_DRAWN_EDGES, PRESENCE_LEVELS, Space, Staging};
use crate::model::{Edge, Graph};
use crate::picture::rect::between;
use crate::picture::{
    Anchor, Direction, Focus, Ink, Moment, Paint, Point, Rect, Runs, Scene, figure, text_width,
};

/// The eye tells about this many widths of line apart.
const WEIGHT_CLASSES: f64 = 5.0;
/// More weight labels than this are a hairball, so they wait until the user points.
const MAX_WEIGHT_LABELS: usize = 30;
/// With less room a vertex, weights would run into the names.
const ROOM_FOR_WEIGHTS: f64 = 55.0;
/// Among clusters' places, the edges of a cut run side by side, and only so many labels fit.
const MAX_CUT_LABELS: usize = 8;
/// The edges that stand for all those between two clouds of points, or two merged clusters.
const SAMPLE: usize = 16;
/// Past this many lines in one bundle, they are drawn thinner.
const CLEAR_BUNDLE: usize = 12;
/// A little below a square root, so that more edges still make for more ink.
const THINNING: f64 = 0.45;
/// The places along an edge that its weight tries, from the middle outwards.
const LABEL_SHARES: [f64; 7] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

/// An edge that is drawn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Link {
    pub edge: Edge,
    pub fate: Fate,
    /// From 0 for the lightest to 4 for the heaviest.
    class: u8,
    /// Below 1 while it comes or goes.
    pub presence: f64,
}

/// Whether the counters hold an edge's term yet, in the order of drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fate {
    Counted,
    Waiting,
    JustCut,
}

impl Fate {
    fn ink(self) -> Ink {
        match self {
            Self::Counted => Ink::Muted,
            Self::Waiting => Ink::Text,
            Self::JustCut => Ink::Teal,
        }
    }
}

const FATES: [Fate; 3] = [Fate::Counted, Fate::Waiting, Fate::JustCut];

/// The edges that matter now, and how many there are of their kinds.
pub(super) fn choose(graph: &Graph, moment: &Moment, staging: Staging) -> (Vec<Link>, usize) {
    // In a network of similarities, the lightest edges are the very ones to cut.
    let is_network = graph.similarities().is_some() && graph.is_network();
    let graph = graph.network();

    let mut by_fate = [Vec::new(), Vec::new(), Vec::new()];
    let mut lightest = f64::MAX;
    let mut heaviest = 0.0_f64;
    for &edge in graph.edges() {
        let fate = if moment.just_cut(edge.i, edge.j) {
            Fate::JustCut
        } else if moment.is_counted(edge.i, edge.j) {
            Fate::Counted
        } else {
            Fate::Waiting
        };
        by_fate[fate as usize].push(edge);
        lightest = lightest.min(edge.weight);
        heaviest = heaviest.max(edge.weight);
    }

    // The eye can follow about three edges a vertex. More are drawn where none can be spared.
    let n = graph.n();
    let is_uniform = lightest >= heaviest;
    let is_plane = matches!(staging.space, Space::Points | Space::Projection);
    let is_editing = staging.layout == Layout::Editing && !is_plane;
    let clear = if is_editing || is_uniform || is_network {
        MAX_DRAWN_EDGES
    } else {
        (3 * n).clamp(30, 400)
    };
    let is_sparse = graph.edges().len() <= clear;

    let mut links = Vec::new();
    let mut eligible = 0;
    for (fate, mut edges) in FATES.into_iter().zip(by_fate) {
        let is_shown = match fate {
            Fate::JustCut => true,
            _ if is_editing => true,
            // Distance is plain to see.
            _ if is_plane || (staging.space == Space::Map && staging.layout != Layout::Places) => {
                false
            }
            Fate::Waiting => is_sparse || moment.direction == Direction::Down,
            Fate::Counted => {
                is_sparse && (staging.layout == Layout::AsDrawn || moment.is_at_rest())
            }
        };
        if !is_shown {
            continue;
        }
        eligible += edges.len();

        // Single and complete linkage go by one pair.
        let is_decisive = |edge: &&Edge| (edge.weight - moment.latest_distance).abs() <= 0.0;
        let is_merge = fate == Fate::JustCut && moment.direction == Direction::Up && !is_sparse;
        if let Some(&edge) = edges.iter().find(is_decisive).filter(|_| is_merge) {
            edges = vec![edge];
        }

        // Too many are cut down to the heaviest, or to a sample where those would mislead.
        let is_sample = is_plane || moment.direction == Direction::Up;
        let most = match edges.len() {
            _ if is_editing => MAX_DRAWN_EDGES * edges.len() / graph.edges().len().max(1),
            _ if is_sample && !is_sparse => SAMPLE,
            count if count <= clear => count,
            _ => (3 * n / 2).clamp(24, 120),
        };
        if edges.len() > most {
            // Ties are scattered, or the first few vertices would keep all their edges.
            let scatter = |edge: &Edge| (edge.i * 401 + edge.j).wrapping_mul(0x9E37_79B9);
            let weight = |edge: &Edge| if is_sample { 0 } else { !edge.weight.to_bits() };
            edges = first_by(edges, most, &|edge| (weight(edge), scatter(edge)));
        }

        let lone = edges.len() == 1;
        links.extend(edges.into_iter().map(|edge| {
            let share = if is_merge && lone {
                1.0
            } else if is_uniform {
                0.5
            } else {
                edge.weight / heaviest
            };
            let class = (share * WEIGHT_CLASSES).min(WEIGHT_CLASSES - 1.0) as u8;
            Link { edge, fate, class, presence: 1.0 }
        }));
    }
    (links, eligible)
}

/// The `count` edges with the lowest keys. Nearly all of a dense graph fails the first comparison.
fn first_by(edges: Vec<Edge>, count: usize, key: &dyn Fn(&Edge) -> (u64, u32)) -> Vec<Edge> {
    let mut kept: Vec<((u64, u32), Edge)> = Vec::with_capacity(count + 1);
    // Backwards, as graphs that are sorted by weight at all have their heaviest last.
    for edge in edges.into_iter().rev() {
        let own = key(&edge);
        if kept.len() < count || kept.last().is_some_and(|last| own < last.0) {
            kept.insert(kept.partition_point(|other| other.0 < own), (own, edge));
            kept.truncate(count);
        }
    }
    kept.into_iter().map(|(_, edge)| edge).collect()
}

impl Drawing {
    pub(super) fn draw_edges(&self, scene: &mut Scene) {
        let mut batches = BTreeMap::<(Fate, u8, u8), Runs>::new();
        let mut counts = [0.0; 3];
        for link in &self.links {
            let style = (link.fate, link.class, (link.presence * PRESENCE_LEVELS) as u8);
            batches.entry(style).or_default().push(self.ends(link.edge.i, link.edge.j));
            counts[link.fate as usize] += link.presence;
        }

        let cut_share = self.cut_share.unwrap_or(0.0);
        let is_sampled = self.cut_share.is_some() && self.hidden_edges > 0;
        for ((fate, class, presence), runs) in batches {
            // Edges fade as they pile up.
            let clear = if fate == Fate::JustCut {
                CLEAR_BUNDLE as f64
            } else {
                (1.5 * self.points.len() as f64).max(30.0)
            };
            let thinning = libm::pow(clear / f64::max(counts[fate as usize], clear), THINNING);

            let class = f64::from(class);
            let width = (1.0 + 0.55 * class) * thinning.max(0.5);
            let strength = 0.68 + 0.08 * class;
            let (width, opacity) = match fate {
                Fate::Counted if self.staging.layout == Layout::Places => (0.6 * width, 0.22),
                Fate::Counted => (0.6 * width, 0.5),
                // Two samples of one size say nothing, so ink follows their shares of the weight.
                Fate::Waiting if is_sampled => (0.55 * width, 0.62 * strength * (1.0 - cut_share)),
                Fate::JustCut if is_sampled => (width + 0.3, 0.6 + cut_share),
                // The heaviest few of many edges would be a dark tangle.
                Fate::Waiting if self.hidden_edges > 0 => (0.55 * width, 0.45 * strength),
                Fate::Waiting => (width, 0.62 * strength),
                Fate::JustCut => (0.85 * width + 0.3, 0.8),
            };
            let opacity = (opacity * thinning).min(0.8) * f64::from(presence) / PRESENCE_LEVELS;
            scene.draw(runs, Paint::Stroke(width), fate.ink(), opacity);
        }
    }

    pub(super) fn light_edges(&self, scene: &mut Scene, pointed_at: &[Edge]) {
        let lit: Vec<_> = pointed_at.iter().map(|edge| self.ends(edge.i, edge.j)).collect();
        let glow = if lit.len() > CLEAR_BUNDLE { 3.0 } else { 8.0 };
        scene.draw(lit, Paint::Stroke(glow), Ink::Glow, 0.7);
    }

    pub(super) fn weigh_edges(&self, scene: &mut Scene, pointed_at: &[Edge]) {
        // Weights are written where all of them can be, and say something. Otherwise they wait
        // until the user points.
        let present = || self.links.iter().filter(|link| link.presence > 0.5);
        let all_ones =
            present().count() > 3 && present().all(|link| (link.edge.weight - 1.0).abs() <= 0.0);
        let is_readable = self.links.len() <= MAX_WEIGHT_LABELS && self.spacing >= ROOM_FOR_WEIGHTS;
        let is_whole = self.hidden_edges == 0 && self.staging.space == Space::Drawn;
        let is_named = |link: &&Link| match link.fate {
            _ if self.staging.layout != Layout::Places => true,
            Fate::JustCut => {
                present().filter(|link| link.fate == Fate::JustCut).count() <= MAX_CUT_LABELS
            }
            fate => fate == Fate::Waiting,
        };
        let weighed: Vec<_> = if is_readable && is_whole && !all_ones {
            present().rev().filter(is_named).map(|link| (link.edge, link.fate)).collect()
        } else {
            pointed_at.iter().take(MAX_WEIGHT_LABELS).map(|&edge| (edge, Fate::Waiting)).collect()
        };
        if weighed.is_empty() {
            return;
        }

        let mut taken = self.lettering();
        for (edge, fate) in weighed {
            let ends = self.ends(edge.i, edge.j);
            let text = figure(edge.weight, 4);
            let half = [text_width(&text, 14.0) / 2.0 + 1.0, 6.5];
            let places =
                LABEL_SHARES.map(|share| Rect::around(between(ends[0], ends[1], share), half));
            if let Some(&place) =
                places.iter().find(|place| !taken.iter().any(|t| t.meets(**place)))
            {
                taken.push(place);
                let label = scene.write(place.centre(), text, Anchor::Middle, fate.ink());
                label.size = 14.0;
                label.halo = true;
                label.bold = fate == Fate::JustCut;
            }
        }
    }

    fn ends(&self, a: u32, b: u32) -> Vec<Point> {
        vec![self.points[a as usize], self.points[b as usize]]
    }
}

pub(super) fn pointed_at(graph: &Graph, focus: Option<Focus>) -> Vec<Edge> {
    match focus {
        Some(Focus::Vertex(vertex)) => {
            graph.edges().iter().filter(|e| e.i == vertex || e.j == vertex).copied().collect()
        }
        Some(Focus::Pair(i, j)) => vec![Edge { i, j, weight: graph.weight(i, j) }],
        _ => Vec::new(),
    }
}

impl Link {
    pub fn faded(self, share: f64) -> Self {
        Self { presence: self.presence * share, ..self }
    }
}
