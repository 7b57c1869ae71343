//! The dendrogram's axis: a multiplier, or the distance between a fork's sides.

use std::ops::Range;

use crate::model::Heights;
use crate::model::trace::Cluster;
use crate::picture::{Anchor, Ink, Moment, Paint, Scene, axis_title, figure, text_width, ticks};

/// Past this size a linear axis squeezes most of a balanced tree against the leaves.
const MAX_LINEAR: f64 = 128.0;

pub(super) struct Scale<'a> {
    axis: Heights,
    moment: &'a Moment,
    largest: f64,
    pub(super) room: Range<f64>,
}

impl<'a> Scale<'a> {
    pub(super) fn new(axis: Heights, moment: &'a Moment, room: Range<f64>) -> Self {
        let largest = match axis {
            Heights::Size => moment.order.len().max(2) as f64,
            Heights::Depth => f64::from(moment.final_depth + 1),
            Heights::Distance => {
                Some(moment.lineage.root().distance).filter(|d| *d > 0.0).unwrap_or(1.0)
            }
        };
        Self { axis, moment, largest, room }
    }

    pub(super) fn x(&self, cluster: Cluster) -> f64 {
        self.place(match self.axis {
            Heights::Size => cluster.span.size().into(),
            Heights::Depth => cluster.depth.into(),
            Heights::Distance => self.moment.distance(cluster.span),
        })
    }

    fn is_logarithmic(&self) -> bool {
        self.axis == Heights::Size && self.largest > MAX_LINEAR
    }

    fn place(&self, value: f64) -> f64 {
        let share = match self.axis {
            Heights::Size if self.is_logarithmic() => 1.0 - value.ln() / self.largest.ln(),
            Heights::Size => (self.largest - value) / (self.largest - 1.0),
            Heights::Depth => value / self.largest,
            Heights::Distance => 1.0 - value / self.largest,
        };
        self.room.start + share * (self.room.end - self.room.start)
    }

    /// The title keeps to the left of `right`.
    pub(super) fn draw(&self, scene: &mut Scene, top: f64, floor: f64, right: f64) {
        let Range { start, end } = self.room;
        // A narrow axis is offered ticks all the same, and keeps those that stand clear.
        let count = ((end - start) / 48.0).max(4.0);
        let (mut values, title) = match self.axis {
            Heights::Distance => (vec![0.0], "distance (between the two sides)"),
            Heights::Depth => (vec![0.0], "depth (Cost_H’s multiplier − 1)"),
            Heights::Size if self.is_logarithmic() => {
                (vec![self.largest, 1.0], "cluster size (Rev’s multiplier), log scale")
            }
            Heights::Size => (vec![self.largest, 1.0], "cluster size (Rev’s multiplier)"),
        };
        let round = if self.is_logarithmic() {
            vec![10.0, 100.0, 1000.0, 3.0, 30.0, 300.0, 3000.0]
        } else if self.axis == Heights::Distance {
            ticks(0.0, self.largest, 0.8 * count, 0.0)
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
            let text = figure(value, 6);
            let x = self.place(value);
            let nudge = (text_width(&text, 12.0) / 2.0 - x).max(0.0);
            scene.write([x + nudge, floor + 17.0], text, Anchor::Middle, Ink::Muted).size = 12.0;
        }
        let middle = start.midpoint(end).max(right.min(240.0) / 2.0);
        let title = axis_title(title, 2.0 * middle);
        scene.write([middle, floor + 34.0], title, Anchor::Middle, Ink::Muted);
    }
}
