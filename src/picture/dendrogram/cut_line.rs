//! What cuts a tree into flat clusters: one level line, or a mark on each branch that is taken out.

use super::Dendrogram;
use crate::cutting::CutBy;
use crate::model::trace::{Cluster, Span};
use crate::picture::{Anchor, Ink, Paint, Rect, Scene, text_width};

impl Dendrogram<'_> {
    /// How many flat clusters a line at `x` makes.
    pub fn clusters_at(&self, x: f64) -> u32 {
        let forks = self.moment.splits.iter().chain(&self.moment.to_come);
        1 + forks.filter(|split| self.scale.x(split.whole) < x).count() as u32
    }

    /// Where the cut line runs: midway between the last fork that it undoes and the next. A cut
    /// by gain has no line.
    pub fn cut_line_x(&self) -> Option<f64> {
        self.moment.partition.as_ref()?.by.heights()?;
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
        let count = self.moment.partition.as_ref().map_or(0, |cut| cut.colours.len());
        if count == 0 { 0.0 } else { text_width(&count.to_string(), 14.0) + 14.0 }
    }

    /// Tints and numbers the clusters, and draws the line. A cut by one kind of height steps from
    /// branch to branch on the axis of another.
    pub(super) fn draw_cut_line(&self, scene: &mut Scene) {
        let middle = self.cut_line_x();
        let right = self.size[0] - 2.0;
        let tinted_to = if self.strips_width() > 0.0 { self.scale.room.end } else { right };
        let mut line = Vec::new();
        for &(span, _) in &self.moment.flat {
            let [top, bottom] = self.band_on_show(span);
            let [from, to] = self.stem(span);
            if bottom - top < 1.0 {
                continue;
            }
            let x = middle.filter(|x| (from..=to).contains(x)).unwrap_or(from.midpoint(to));
            line.extend([[x, top], [x, bottom]]);
            let margin = ((bottom - top) / 8.0).min(1.0);
            scene.block(
                [x, top + margin],
                [tinted_to, bottom - margin],
                self.moment.ink(span),
                0.11,
            );
        }
        for (span, number) in self.moment.flat_heads() {
            let [top, bottom] = self.band_on_show(span);
            if bottom - top >= 11.0 {
                let at = [right - 4.0, top.midpoint(bottom)];
                scene.write(at, number.to_string(), Anchor::End, Ink::Text).bold = true;
            }
        }

        let Some(middle) = middle else { return };
        let x = line.first().map_or(middle, |start| start[0]);
        line.insert(0, [x, self.top]);
        line.push([line[line.len() - 1][0], self.floor()]);
        scene.draw(vec![line], Paint::Dashed(1.5), Ink::Text, 1.0);
        if !self.is_paper {
            let handle = Rect::around([middle.max(9.0), self.top - 3.0], [9.0, 6.0]);
            scene.draw(vec![handle.rounded(4.0)], Paint::Fill, Ink::Text, 1.0);
        }
    }

    /// Two slashes through the stem of each branch that a cut by gain took out.
    pub(super) fn draw_cut_marks(&self, scene: &mut Scene) {
        let cut = self.moment.partition.iter().filter(|cut| cut.by == CutBy::Gain);
        let mut gaps = Vec::new();
        let mut slashes = Vec::new();
        for &(span, _) in cut.flat_map(|cut| &cut.marks) {
            let [from, to] = self.stem(span);
            let [top, bottom] = self.band(span);
            let x = from.midpoint(to);
            let y = top.midpoint(bottom);
            let is_folded_away =
                self.folds[span.start as usize].is_some_and(|f| f.size() > span.size());
            if self.is_on_show(y) && !is_folded_away {
                let slash = |x: f64| vec![[x - 2.5, y + 7.0], [x + 2.5, y - 7.0]];
                gaps.push(slash(x));
                slashes.extend([slash(x - 2.5), slash(x + 2.5)]);
            }
        }
        scene.draw(gaps, Paint::Stroke(5.0), Ink::Paper, 1.0);
        scene.draw(slashes, Paint::Stroke(2.0), Ink::Text, 1.0);
    }

    fn band_on_show(&self, span: Span) -> [f64; 2] {
        self.band(span).map(|y| y.clamp(self.top, self.floor()))
    }
}
