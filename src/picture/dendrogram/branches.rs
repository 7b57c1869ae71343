//! The dendrogram's lines and wedges.

use std::collections::BTreeMap;

use super::Dendrogram;
use crate::model::Heights;
use crate::model::trace::{Cluster, Split};
use crate::picture::{Direction, Focus, Glyph, Ink, Marker, Paint, Path, Point, Runs, Scene};

/// Nearer than this, two forks would be painted on the same pixels.
const GRAIN: f64 = 0.75;
const MOST_TO_COME: usize = 400;

impl Dendrogram<'_> {
    pub(super) fn draw_branches(&self, scene: &mut Scene) {
        let width = (self.row_height / 7.0).clamp(0.8, 2.0);
        let mut lines = BTreeMap::<Ink, Runs>::new();
        let mut previous = [[f64::MIN; 2]; 2];
        for split in self.unfolded() {
            let [top, bottom] = self.band(split.whole.span);
            let tips = split.sides.map(|side| self.node(side));
            let is_near =
                |(a, b): (&Point, Point)| (a[0] - b[0]).abs() + (a[1] - b[1]).abs() < GRAIN;
            if bottom - top >= GRAIN && !tips.iter().zip(previous).all(is_near) {
                previous = tips;
                for side in [0, 1] {
                    lines.entry(self.ink(split, side)).or_default().extend(self.elbow(split, side));
                }
            }
        }
        if self.view.axis == Heights::Depth && self.row_height >= 4.0 {
            let leaves =
                self.moment.open.iter().filter(|c| c.span.size() == 1 && !self.is_hidden(c.span));
            let nodes = leaves.map(|&leaf| self.node(leaf)).filter(|node| self.is_on_show(node[1]));
            let guides = nodes.map(|node| vec![node, [self.scale.room.end, node[1]]]);
            scene.draw(guides.collect(), Paint::Dashed(1.0), Ink::Muted, 0.4);
        }
        self.draw_wedges(scene);
        self.draw_forks_to_come(scene);
        for (ink, lines) in lines {
            scene.draw(lines, Paint::Stroke(width), ink, 1.0);
        }
        if let Some(split) = self.moment.latest.filter(|split| !self.is_hidden(split.whole.span)) {
            let from_its_source = |mut elbow: Vec<Point>| {
                if self.moment.direction == Direction::Up {
                    elbow.reverse();
                }
                elbow
            };
            for side in [0, 1] {
                scene.paths.push(Path {
                    runs: self.elbow(&split, side).into_iter().map(from_its_source).collect(),
                    ink: self.ink(&split, side),
                    opacity: 1.0,
                    paint: Paint::Stroke(width + 1.8),
                    born: Some(2 * self.moment.splits.len() as u32 + side as u32),
                });
            }
            let at = self.node(split.whole);
            scene.markers.extend(
                self.is_on_show(at[1]).then(|| Marker::new(at, 5.5, (Glyph::Disc, Ink::Teal))),
            );
        }
    }

    pub(super) fn draw_glow(&self, scene: &mut Scene, focus: Option<Focus>) {
        let (ends, top) = match focus {
            None => return,
            Some(Focus::Cluster(span)) => {
                let clusters =
                    self.moment.splits.iter().map(|split| &split.whole).chain(&self.moment.open);
                let left = clusters.filter(|c| c.span == span).map(|&c| self.node(c)[0]).next();
                let [top, bottom] = self.band(span).map(|y| y.clamp(self.top, self.floor()));
                let left = left.unwrap_or(self.scale.room.end) - 6.0;
                return scene.block(
                    [left, top],
                    [self.size[0] - 2.0, bottom.max(top + 2.0)],
                    Ink::Glow,
                    0.3,
                );
            }
            Some(Focus::Vertex(vertex)) => ([vertex; 2], u32::MAX),
            Some(Focus::Pair(a, b)) => ([a, b], self.moment.meeting(a, b).span.size()),
        };
        let rows = ends.map(|vertex| self.moment.row(vertex));
        let mut route = Vec::new();
        for split in self.unfolded().filter(|split| split.whole.span.size() <= top) {
            let leads_there =
                |&side: &usize| rows.iter().any(|&row| split.sides[side].span.holds(row));
            route.extend(
                [0, 1].into_iter().filter(leads_there).filter_map(|side| self.elbow(split, side)),
            );
        }
        scene.draw(route, Paint::Stroke(8.0), Ink::Glow, 0.75);
        for row in rows {
            let y = self.edges[row as usize].midpoint(self.edges[row as usize + 1]);
            let half = (self.row_height / 2.0).clamp(2.0, 11.0);
            if self.is_on_show(y) {
                scene.block(
                    [self.scale.room.end - 8.0, y - half],
                    [self.size[0] - 2.0, y + half],
                    Ink::Glow,
                    0.35,
                );
            }
        }
    }

    /// From a fork to one of its sides, as far as it is on show.
    fn elbow(&self, split: &Split, side: usize) -> Option<Vec<Point>> {
        let fork = self.node(split.whole);
        let child = self.node(split.sides[side]);
        let [from, to] = [fork[1], child[1]].map(|y| y.clamp(self.top, self.floor()));
        let mut corners = vec![[fork[0], from], [fork[0], to]];
        if self.is_on_show(child[1]) {
            // A cluster too thin to show its forks is one line out to the leaves.
            let [top, bottom] = self.band(split.sides[side].span);
            let is_line = bottom - top < GRAIN && self.view.axis != Heights::Depth;
            corners.push(if is_line { [self.scale.room.end, child[1]] } else { child });
        }
        (corners.len() > 2 || (from - to).abs() > 0.0).then_some(corners)
    }

    fn ink(&self, split: &Split, side: usize) -> Ink {
        let span = split.sides[side].span;
        if span.size() == 1 {
            self.moment.look(self.moment.members(span)[0]).1
        } else {
            self.moment.ink(span)
        }
    }

    /// A cut needs something to cut, at any step.
    fn draw_forks_to_come(&self, scene: &mut Scene) {
        let is_tall = |split: &&Split| f64::from(split.whole.span.size()) * self.row_height >= 4.0;
        let forks = self.moment.to_come.iter().filter(is_tall).take(MOST_TO_COME);
        let lines = forks.flat_map(|split| [0, 1].map(|side| self.elbow(split, side))).flatten();
        scene.draw(lines.collect(), Paint::Stroke(1.0), Ink::Muted, 0.35);
    }

    fn draw_wedges(&self, scene: &mut Scene) {
        let mut open = BTreeMap::<Ink, Runs>::new();
        let mut folded = BTreeMap::<Ink, Runs>::new();
        let is_waiting = self.moment.direction == Direction::Down && self.moment.to_come.is_empty();
        for &cluster in self.moment.open.iter().filter(|c| is_waiting && c.span.size() > 1) {
            let wedge = self.wedge(cluster).filter(|_| !self.is_hidden(cluster.span));
            open.entry(self.moment.ink(cluster.span)).or_default().extend(wedge);
        }
        for cluster in self.moment.splits.iter().map(|split| split.whole) {
            if self.folds[cluster.span.start as usize] == Some(cluster.span) {
                folded
                    .entry(self.moment.ink(cluster.span))
                    .or_default()
                    .extend(self.wedge(cluster));
            }
        }
        for (wedges_by_ink, opacity) in [(open, 0.15), (folded, 0.6)] {
            for (ink, wedges) in wedges_by_ink {
                if self.row_height >= 2.0 {
                    scene.draw(wedges.clone(), Paint::Stroke(1.0), ink, 0.6);
                }
                scene.draw(wedges, Paint::Fill, ink, opacity);
            }
        }
    }

    /// A triangle from a cluster's node to its rows, clipped to those on show.
    fn wedge(&self, cluster: Cluster) -> Option<Vec<Point>> {
        let [x, y] = self.node(cluster);
        let [top, bottom] = self.band(cluster.span);
        let half = (bottom - top) / 2.0 - 0.25 * self.row_height;
        let high = (y - half).max(self.top);
        let low = (y + half).min(self.floor());
        let right = self.scale.room.end;
        let on_slope = |at: f64| [x + (right - x) * (at - y).abs() / half, at];
        (low - high >= GRAIN).then(|| {
            let tip = on_slope(y.clamp(high, low));
            vec![tip, on_slope(high), [right, high], [right, low], on_slope(low), tip]
        })
    }
}
