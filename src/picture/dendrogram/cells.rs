//! The heatmap beside the leaves: its cells, the tree and names of its columns, and its key.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{BOTTOM, Dendrogram, LEFT};
use crate::picture::heatmap::{SHADES, STRONGEST, shade_of};
use crate::picture::{Anchor, Heatmap, Ink, Paint, Runs, Scene, figure, fitted, text_width};

/// The room for the columns' tree and the key.
const ABOVE: f64 = 48.0;
const WIDEST_COLUMN: f64 = 72.0;
/// Narrower columns have no room for a name.
const NARROWEST_NAMED: f64 = 8.0;
/// A name is shortened beyond this length, even where there is room.
pub(super) const LONGEST_NAME: f64 = 170.0;
const NAME_SIZE: f64 = 12.0;
/// Rows thinner than this are averaged, which keeps the shapes few.
const THINNEST_CELL: f64 = 2.0;

/// The room above and below the rows. The columns' names take no more than `most`.
pub(super) fn margins(heatmap: &Heatmap, most: f64) -> [f64; 2] {
    let widest = heatmap.names().map(|name| text_width(name, NAME_SIZE)).fold(0.0, f64::max);
    [ABOVE, (widest + 10.0).min(most).max(BOTTOM)]
}

/// The cells' part of the room that they share with the tree.
pub(super) fn width(heatmap: &Heatmap, room: f64) -> f64 {
    (WIDEST_COLUMN * heatmap.columns.len() as f64).min(0.68 * room).max(0.0)
}

impl Dendrogram<'_> {
    /// The heatmap alone, or blank paper. Nothing in it follows the pointer, so it can be kept.
    pub fn cells(&self) -> Scene {
        let mut scene = Scene::new(self.size);
        if let Some(heatmap) = self.heatmap.filter(|_| self.graph.n() > 0) {
            self.draw_cells(&mut scene, heatmap);
            self.draw_column_tree(&mut scene, heatmap);
            self.name_columns(&mut scene, heatmap);
            self.draw_key(&mut scene, heatmap);
        }
        scene
    }

    /// The sides of some columns, on whole pixels.
    fn sides(&self, heatmap: &Heatmap, columns: Range<usize>) -> [f64; 2] {
        let left = self.scale.room.end + self.strips_width();
        let unit = self.cells_width / heatmap.columns.len() as f64;
        [columns.start, columns.end].map(|column| (left + unit * column as f64).round())
    }

    fn draw_cells(&self, scene: &mut Scene, heatmap: &Heatmap) {
        let bins = self.bins(THINNEST_CELL);
        let mut cells = BTreeMap::<(u8, Ink), Runs>::new();
        for (index, column) in heatmap.columns.iter().enumerate() {
            let [left, right] = self.sides(heatmap, index..index + 1);
            let shades: Vec<_> =
                bins.iter().map(|bin| (column.shade(bin.vertices), bin.band)).collect();
            for run in shades.chunk_by(|a, b| a.0 == b.0) {
                let ((ink, strength), [top, _]) = run[0];
                let bottom = run[run.len() - 1].1[1];
                if strength > 0 {
                    let cell = Scene::rectangle([left, top], [right, bottom]);
                    cells.entry((strength, ink)).or_default().push(cell);
                }
            }
        }
        for ((strength, ink), cells) in cells {
            scene.draw(cells, Paint::Fill, ink, f64::from(strength) / f64::from(SHADES));
        }

        // The frame, and a line wherever one sizeable cluster gives way to another.
        let [left, right] = self.sides(heatmap, 0..heatmap.columns.len());
        if let Some((first, last)) = bins.first().zip(bins.last()) {
            let frame = Scene::rectangle([left, first.band[0]], [right, last.band[1]]);
            scene.draw(vec![frame], Paint::Stroke(1.0), Ink::Muted, 0.35);
        }
        let mut lines = Vec::new();
        let mut previous = self.top;
        for two in self.moment.flat.windows(2).filter(|two| two[0].1 != two[1].1) {
            let y = self.edges[two[1].0.start as usize].round();
            if y - previous >= 6.0 && y < self.floor() {
                lines.push(vec![[left, y], [right, y]]);
                previous = y;
            }
        }
        scene.draw(lines, Paint::Stroke(1.0), Ink::Text, 0.7);
    }

    fn draw_column_tree(&self, scene: &mut Scene, heatmap: &Heatmap) {
        let base = self.top - 4.0;
        let middle = |columns: Range<usize>| {
            let [left, right] = self.sides(heatmap, columns);
            left.midpoint(right)
        };
        // The top of the branch that starts at each column, as the forks rise.
        let mut tops = vec![base; heatmap.columns.len()];
        let mut arches = Vec::new();
        for &(sides, height) in &heatmap.forks {
            let y = base - height * (base - 4.0);
            let [a, b] = sides.map(|side| [middle(side.range()), tops[side.start as usize]]);
            arches.push(vec![a, [a[0], y], [b[0], y], b]);
            tops[sides[0].start as usize] = y;
        }
        scene.draw(arches, Paint::Stroke(1.0), Ink::Muted, 0.9);
    }

    fn name_columns(&self, scene: &mut Scene, heatmap: &Heatmap) {
        let count = heatmap.columns.len();
        let unit = self.cells_width / count as f64;
        let [left, right] = self.sides(heatmap, 0..count);
        if unit < NARROWEST_NAMED || count < heatmap.features {
            let all = figure(heatmap.features as f64, 6);
            let text = if count < heatmap.features {
                format!("the {count} of {all} columns that vary most")
            } else {
                format!("{all} columns")
            };
            let text = fitted(&text, 13.0, right - left);
            scene.write(
                [left.midpoint(right), self.floor() + 17.0],
                text,
                Anchor::Middle,
                Ink::Muted,
            );
            return;
        }
        let size = (unit + 1.0).min(NAME_SIZE);
        let room = self.bottom.min(LONGEST_NAME) - 8.0;
        for (index, name) in heatmap.names().enumerate() {
            let at = [left + unit * (index as f64 + 0.5), self.floor() + 5.0];
            let label = scene.write(at, fitted(name, size, room), Anchor::End, Ink::Text);
            label.size = size;
            label.is_upright = true;
        }
    }

    /// In the corner above the rows' tree.
    fn draw_key(&self, scene: &mut Scene, heatmap: &Heatmap) {
        let room = self.sides(heatmap, 0..0)[0] - LEFT - 8.0;
        let steps = 2 * SHADES + 1;
        let unit = (room / f64::from(steps)).clamp(1.0, 9.0).floor();
        for step in 0..steps {
            let (ink, strength) = shade_of(STRONGEST * (f64::from(step) / f64::from(SHADES) - 1.0));
            let left = LEFT + unit * f64::from(step);
            let opacity = f64::from(strength) / f64::from(SHADES);
            scene.block([left, 4.0], [left + unit, 13.0], ink, opacity);
        }
        let width = unit * f64::from(steps);
        let ends = [
            (0.0, format!("−{STRONGEST} sd"), Anchor::Start),
            (0.5, "column’s mean".into(), Anchor::Middle),
            (1.0, format!("+{STRONGEST} sd"), Anchor::End),
        ];
        for (share, text, anchor) in ends {
            if anchor != Anchor::Middle || width > 2.0 * text_width(&text, 11.0) {
                scene.write([LEFT + share * width, 23.0], text, anchor, Ink::Muted).size = 11.0;
            }
        }
    }
}
