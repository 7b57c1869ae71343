//! The markers and names at the end of the dendrogram's rows.

use super::{Dendrogram, THINNEST_NAMED_ROW};
use crate::picture::{Anchor, Focus, Glyph, Ink, Marker, Scene, fitted, text_width};

/// From a leaf to its name.
pub(super) const GAP: f64 = 12.0;

impl Dendrogram<'_> {
    pub(super) fn widest_name(&self) -> f64 {
        let widths =
            self.rows_on_show().map(|(row, _)| text_width(&self.name(row), self.font_size()));
        // A lit name is bold, and so a little wider.
        1.06 * widths.fold(0.0, f64::max)
    }

    pub(super) fn draw_leaves(&self, scene: &mut Scene, focus: Option<Focus>) {
        let x = self.scale.room.end;
        let size = self.font_size();
        let is_named = self.row_height >= THINNEST_NAMED_ROW;
        let is_single = matches!(focus, Some(Focus::Vertex(_) | Focus::Pair(..)));
        let parted = self.lone_side();
        for (row, y) in self.rows_on_show() {
            let vertex = self.moment.order[row];
            let look = self.moment.look(vertex);
            let is_lit = self.moment.is_lit(focus, vertex);
            if self.row_height >= 6.0 && self.folds[row].is_none() {
                let marker = Marker::new([x, y], (0.3 * self.row_height).min(5.0), look);
                scene.markers.push(Marker { key: Some(vertex), ..marker });
            }
            let is_singled_out = if is_single { is_lit } else { parted == Some(row) };
            if is_named {
                let ink = if look == (Glyph::Diamond, Ink::Red) { Ink::Red } else { Ink::Text };
                let name = fitted(&self.name(row), size, self.name_width);
                let label = scene.write([x + GAP, y], name, Anchor::Start, ink);
                label.size = size;
                label.bold = is_lit;
                label.key = Some(vertex);
            } else if is_singled_out {
                let name = fitted(&self.name(row), 14.0, 0.7 * x);
                let label = scene.write([x - GAP, y], name, Anchor::End, Ink::Text);
                label.size = 14.0;
                label.bold = true;
                label.halo = true;
            }
        }
    }

    /// The row of the one vertex that the latest split parted from several.
    fn lone_side(&self) -> Option<usize> {
        let split = self.moment.latest.filter(|split| split.whole.span.size() > 2)?;
        split.sides.iter().find(|side| side.span.size() == 1).map(|side| side.span.start as usize)
    }

    fn font_size(&self) -> f64 {
        (0.55 * self.row_height + 4.6).min(16.0)
    }

    /// Each row on show with its y. A collapsed cluster counts as its first row.
    fn rows_on_show(&self) -> impl Iterator<Item = (usize, f64)> {
        let middle = |row: usize| match self.folds[row] {
            None => Some(self.edges[row].midpoint(self.edges[row + 1])),
            Some(fold) => {
                (fold.start as usize == row).then(|| self.edges[row] + self.row_height / 2.0)
            }
        };
        (0..self.graph.n())
            .filter_map(move |row| Some((row, middle(row)?)))
            .filter(|&(_, y)| self.is_on_show(y))
    }

    fn name(&self, row: usize) -> String {
        let label = &self.graph.labels()[self.moment.order[row] as usize];
        match self.folds[row] {
            Some(fold) if fold.size() == 2 => {
                format!("{label}, {}", self.graph.labels()[self.moment.order[row + 1] as usize])
            }
            Some(fold) => format!("{label} and {} more", fold.size() - 1),
            None => label.clone(),
        }
    }
}
