//! The dendrogram's axis. These trees have no merge distance, so it shows a multiplier.

use std::ops::Range;

use crate::model::trace::Cluster;
use crate::picture::{Anchor, Ink, Moment, Paint, Scene, axis_title, figure, ticks};

/// Past this size a linear axis squeezes most of a balanced tree against the leaves.
const MAX_LINEAR: f64 = 128.0;

/// What the horizontal position of a cluster shows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Axis {
    /// Its number of vertices, which is Rev's multiplier.
    #[default]
    Size,
    /// Its depth, which is one less than Cost_H's multiplier.
    Depth,
}

pub(super) struct Scale {
    axis: Axis,
    largest: f64,
    pub(super) room: Range<f64>,
}

impl Scale {
    pub(super) fn new(axis: Axis, moment: &Moment, room: Range<f64>) -> Self {
        let largest = match axis {
            Axis::Size => moment.order.len().max(2) as f64,
            Axis::Depth => f64::from(moment.final_depth + 1),
        };
        Self { axis, largest, room }
    }

    pub(super) fn x(&self, cluster: Cluster) -> f64 {
        self.place(f64::from(match self.axis {
            Axis::Size => cluster.span.size(),
            Axis::Depth => cluster.depth,
        }))
    }

    /// The cut line runs just to the left of the clusters of its level.
    pub(super) fn line_x(&self, level: u32) -> f64 {
        let shift = if self.axis == Axis::Size { 0.5 } else { -0.5 };
        self.place(f64::from(level) + shift).clamp(self.room.start - 7.0, self.room.end)
    }

    pub(super) fn level_at(&self, x: f64) -> u32 {
        let lowest = u32::from(self.axis == Axis::Size);
        let gap = |level: &u32| (self.line_x(*level) - x).abs();
        (lowest..=self.largest as u32).min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(lowest)
    }

    fn is_logarithmic(&self) -> bool {
        self.axis == Axis::Size && self.largest > MAX_LINEAR
    }

    fn place(&self, value: f64) -> f64 {
        let share = match self.axis {
            Axis::Size if self.is_logarithmic() => 1.0 - value.ln() / self.largest.ln(),
            Axis::Size => (self.largest - value) / (self.largest - 1.0),
            Axis::Depth => value / self.largest,
        };
        self.room.start + share * (self.room.end - self.room.start)
    }

    pub(super) fn draw(&self, scene: &mut Scene, top: f64, floor: f64) {
        let Range { start, end } = self.room;
        let count = (end - start) / 48.0;
        let (mut values, title) = match self.axis {
            Axis::Depth => (vec![0.0], "depth (Cost_H’s multiplier − 1)"),
            Axis::Size if self.is_logarithmic() => {
                (vec![self.largest, 1.0], "cluster size (Rev’s multiplier), log scale")
            }
            Axis::Size => (vec![self.largest, 1.0], "cluster size (Rev’s multiplier)"),
        };
        let round = if self.is_logarithmic() {
            vec![10.0, 100.0, 1000.0, 3.0, 30.0, 300.0, 3000.0]
        } else {
            ticks(1.0, self.largest, count, 1.0)
        };
        for value in round {
            let is_clear = |&other: &f64| (self.place(other) - self.place(value)).abs() > 30.0;
            if value <= self.largest && values.iter().all(is_clear) {
                values.push(value);
            }
        }
        let grid = values.iter().map(|&v| vec![[self.place(v), top], [self.place(v), floor + 8.0]]);
        scene.draw(grid.collect(), Paint::Stroke(1.0), Ink::Muted, 0.14);
        scene.line([start, floor + 4.0], [end, floor + 4.0], Paint::Stroke(1.0), Ink::Muted, 0.6);
        for value in values {
            let (text, x) = (figure(value, 6), self.place(value));
            let nudge = if text.len() > 3 && x <= start { 6.0 } else { 0.0 };
            scene.write([x + nudge, floor + 17.0], text, Anchor::Middle, Ink::Muted).size = 12.0;
        }
        let middle = start.midpoint(end).max(scene.size[0].min(240.0) / 2.0);
        let title = axis_title(title, 2.0 * middle);
        scene.write([middle, floor + 34.0], title, Anchor::Middle, Ink::Muted);
    }
}
