//! The line that cuts a tree into flat clusters.

use super::{Dendrogram, TOP};
use crate::model::trace::{Cluster, Span};
use crate::picture::{Anchor, Ink, Paint, Rect, Scene, text_width};

impl Dendrogram<'_> {
    /// How many flat clusters a line at `x` makes.
    pub fn clusters_at(&self, x: f64) -> u32 {
        let forks = self.moment.splits.iter().chain(&self.moment.to_come);
        1 + forks.filter(|split| self.scale.x(split.whole) < x).count() as u32
    }

    /// Where the cut line runs: midway between the last fork that it undoes and the next.
    pub fn cut_line_x(&self) -> Option<f64> {
        let stems = self.moment.flat.iter().map(|flat| self.stem(flat.0));
        let [from, to] = stems.reduce(|a, b| [a[0].max(b[0]), a[1].min(b[1])])?;
        Some(from.midpoint(to))
    }

    /// From where to where the branch runs that leads to a cluster.
    fn stem(&self, span: Span) -> [f64; 2] {
        let parent = self.moment.lineage.node(span).parent;
        let own = Cluster { span, depth: parent.map_or(0, |parent| parent.depth + 1), inside: 0.0 };
        [parent.map_or(0.0, |parent| self.scale.x(parent)), self.scale.x(own)]
    }

    pub(super) fn number_width(&self) -> f64 {
        let count = self.moment.flat.len();
        if count == 0 { 0.0 } else { text_width(&count.to_string(), 14.0) + 14.0 }
    }

    /// A cut by one kind of height steps from branch to branch on the axis of another.
    pub(super) fn draw_cut_line(&self, scene: &mut Scene) {
        let Some(middle) = self.cut_line_x() else { return };
        let right = self.size[0] - 2.0;
        let mut line = Vec::new();
        for &(span, number) in &self.moment.flat {
            let [top, bottom] = self.band(span).map(|y| y.clamp(TOP, self.floor()));
            let [from, to] = self.stem(span);
            if bottom - top < 1.0 {
                continue;
            }
            let x = if (from..=to).contains(&middle) { middle } else { from.midpoint(to) };
            line.extend([[x, top], [x, bottom]]);
            let margin = ((bottom - top) / 8.0).min(1.0);
            scene.block([x, top + margin], [right, bottom - margin], self.moment.ink(span), 0.11);
            if bottom - top >= 11.0 {
                let at = [right - 4.0, top.midpoint(bottom)];
                scene.write(at, number.to_string(), Anchor::End, Ink::Text).bold = true;
            }
        }
        let x = line.first().map_or(middle, |start| start[0]);
        line.insert(0, [x, TOP]);
        line.push([line[line.len() - 1][0], self.floor()]);
        scene.draw(vec![line], Paint::Dashed(1.5), Ink::Text, 1.0);
        if self.has_handle {
            let handle = Rect::around([middle.max(9.0), TOP - 3.0], [9.0, 6.0]);
            scene.draw(vec![handle.rounded(4.0)], Paint::Fill, Ink::Text, 1.0);
        }
    }
}
