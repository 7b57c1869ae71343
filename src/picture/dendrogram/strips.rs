//! The coloured strips beside the leaves: each row's flat cluster, and its known class.

use std::collections::BTreeMap;

use super::Dendrogram;
use crate::model::table::ColumnRole;
use crate::picture::{Anchor, Glyph, Ink, Marker, Paint, Runs, Scene, class_ink};

const WIDTH: f64 = 12.0;
const GAP: f64 = 3.0;
/// From the leaves to the first strip, which clears their dots.
const INSET: f64 = 8.0;
/// The height of the ring that marks a moved row where rows are too thin for a dot each.
const RING: f64 = 5.0;

/// Rows that share some pixels, from the top of the first to the bottom of the last.
pub(super) struct Bin<'a> {
    pub vertices: &'a [u32],
    pub band: [f64; 2],
}

impl Dendrogram<'_> {
    /// A level cut of a graph shows well enough in the tree itself.
    fn has_cluster_strip(&self) -> bool {
        self.moment.partition.as_ref().is_some_and(|cut| {
            self.graph.points().is_some() || cut.by.heights().is_none() || cut.numbers != cut.homes
        })
    }

    fn has_class_strip(&self) -> bool {
        let table = self.graph.table().filter(|table| !table.transpose);
        table.is_some_and(|table| table.having(ColumnRole::Class).next().is_some())
    }

    pub(super) fn strips_width(&self) -> f64 {
        let count = u8::from(self.has_cluster_strip()) + u8::from(self.has_class_strip());
        if count > 0 || self.heatmap.is_some() {
            INSET + f64::from(count) * (WIDTH + GAP)
        } else {
            0.0
        }
    }

    /// The rows on show, gathered until each bin is `least` tall. Bins meet on whole pixels, so
    /// that no seam shows between them.
    pub(super) fn bins(&self, least: f64) -> Vec<Bin<'_>> {
        let n = self.graph.n();
        let y = |row: usize| self.edges[row].clamp(self.top, self.floor().max(self.top)).round();
        let mut bins = Vec::new();
        let mut first = 0;
        for end in 1..=n {
            let is_last = end == n || self.edges[end] >= self.floor();
            if self.edges[end] <= self.top {
                first = end;
            } else if y(end) - y(first) >= least || is_last {
                bins.push(Bin {
                    vertices: &self.moment.order[first..end],
                    band: [y(first), y(end)],
                });
                first = end;
            }
            if is_last {
                break;
            }
        }
        bins
    }

    pub(super) fn draw_strips(&self, scene: &mut Scene) {
        let mut left = (self.scale.room.end + INSET).round();
        if self.has_cluster_strip() {
            self.draw_strip(scene, left, "cluster", &|vertex| Some(self.moment.look(vertex).1));
            self.mark_moved_rows(scene);
            left += WIDTH + GAP;
        }
        if let Some(classes) = self.graph.classes() {
            let ink = |vertex: u32| Some(class_ink(classes.of_vertex[vertex as usize]? as usize));
            self.draw_strip(scene, left, "class", &ink);
        }
    }

    fn draw_strip(
        &self,
        scene: &mut Scene,
        left: f64,
        title: &str,
        ink: &dyn Fn(u32) -> Option<Ink>,
    ) {
        // A bin takes its middle row's colour, so a mixed stretch is speckled in due proportion.
        let ink = |bin: &Bin| ink(bin.vertices[bin.vertices.len() / 2]);
        let mut blocks = BTreeMap::<Ink, Runs>::new();
        for run in self.bins(1.0).chunk_by(|a, b| ink(a) == ink(b)) {
            let corner = [left + WIDTH, run[run.len() - 1].band[1]];
            if let Some(ink) = ink(&run[0]) {
                blocks
                    .entry(ink)
                    .or_default()
                    .push(Scene::rectangle([left, run[0].band[0]], corner));
            }
        }
        for (ink, blocks) in blocks {
            scene.draw(blocks, Paint::Fill, ink, 1.0);
        }
        let at = [left + WIDTH / 2.0, self.floor() + 5.0];
        let label = scene.write(at, title.into(), Anchor::End, Ink::Muted);
        label.size = 11.5;
        label.is_upright = true;
    }

    /// Thicker rows have a ring for a leaf already.
    fn mark_moved_rows(&self, scene: &mut Scene) {
        if self.row_height >= super::leaves::THINNEST_DOTTED_ROW {
            return;
        }
        let mut clear_from = f64::MIN;
        for (row, &vertex) in self.moment.order.iter().enumerate() {
            let look = self.moment.look(vertex);
            let y = self.edges[row].midpoint(self.edges[row + 1]);
            if look.0 == Glyph::Ring && self.is_on_show(y) && y >= clear_from {
                scene.markers.push(Marker::new([self.scale.room.end + 3.0, y], RING / 2.0, look));
                clear_from = y + RING;
            }
        }
    }
}
