//! The markers and names at the end of the dendrogram's rows.

use super::{Dendrogram, THINNEST_NAMED_ROW};
use crate::model::trace::Span;
use crate::picture::{Anchor, Focus, Glyph, Ink, Marker, Scene, fitted, text_width};

/// From a leaf to its name.
pub(super) const GAP: f64 = 12.0;
/// Thinner rows have no room for a dot.
pub(super) const THINNEST_DOTTED_ROW: f64 = 6.0;

impl Dendrogram<'_> {
    pub(super) fn widest_name(&self) -> f64 {
        let named = self.named_rows();
        let widths = named.iter().map(|&rows| text_width(&self.name(rows), self.font_size()));
        // A lit name is bold, and so a little wider.
        1.06 * widths.fold(0.0, f64::max)
    }

    pub(super) fn draw_leaves(&self, scene: &mut Scene, focus: Option<Focus>) {
        let x = self.scale.room.end;
        let is_single = matches!(focus, Some(Focus::Vertex(_) | Focus::Pair(..)));
        let parted = self.lone_side();
        for rows in self.rows_on_show() {
            let row = rows.start as usize;
            let vertex = self.moment.order[row];
            let y = self.middle(rows);
            if self.row_height >= THINNEST_DOTTED_ROW && self.folds[row].is_none() {
                let radius = (0.3 * self.row_height).min(5.0);
                let marker = Marker::new([x, y], radius, self.moment.look(vertex));
                scene.markers.push(Marker { key: Some(vertex), ..marker });
            }

            // Among rows too thin for names, the one that matters now is named all the same.
            let is_singled_out =
                if is_single { self.moment.is_lit(focus, vertex) } else { parted == Some(row) };
            if is_singled_out && self.row_height < THINNEST_NAMED_ROW {
                let name = fitted(&self.name(rows), 14.0, 0.7 * x);
                let label = scene.write([x - GAP, y], name, Anchor::End, Ink::Text);
                label.size = 14.0;
                label.bold = true;
                label.halo = true;
            }
        }
        self.write_names(scene, focus);
    }

    fn write_names(&self, scene: &mut Scene, focus: Option<Focus>) {
        let x = self.scale.room.end + self.strips_width() + self.cells_width + GAP;
        let size = self.font_size();
        for rows in self.named_rows() {
            let vertex = self.moment.members(rows)[0];
            let is_peeled = self.moment.look(vertex) == (Glyph::Diamond, Ink::Red);
            let ink = if is_peeled { Ink::Red } else { Ink::Text };
            let name = fitted(&self.name(rows), size, self.name_width);
            let label = scene.write([x, self.middle(rows)], name, Anchor::Start, ink);
            label.size = size;
            label.bold = self.moment.is_lit(focus, vertex);
            label.key = Some(vertex);
        }
    }

    /// The rows that each name stands for. A screen can zoom in on thin rows. On paper they share
    /// a name with their neighbours in the same flat cluster.
    fn named_rows(&self) -> Vec<Span> {
        if self.row_height >= THINNEST_NAMED_ROW {
            return self.rows_on_show().collect();
        }
        let is_tall = |rows: Span| {
            let [top, bottom] = self.band(rows);
            bottom - top >= THINNEST_NAMED_ROW
        };
        let cluster = |rows: Span| self.moment.flat_number(self.moment.members(rows)[0]);
        let mut runs: Vec<Span> = Vec::new();
        for rows in self.rows_on_show().take_while(|_| self.is_paper) {
            match runs.last_mut() {
                Some(run) if !is_tall(*run) && !is_tall(rows) && cluster(*run) == cluster(rows) => {
                    run.end = rows.end;
                }
                _ => runs.push(rows),
            }
        }

        // What is left at a cluster's foot is too thin for a name, and joins the one above it.
        let mut named: Vec<Span> = Vec::new();
        for run in runs {
            match named.last_mut() {
                _ if is_tall(run) => named.push(run),
                Some(above) if above.end == run.start && cluster(*above) == cluster(run) => {
                    above.end = run.end;
                }
                _ => {}
            }
        }
        named
    }

    /// The row of the one vertex that the latest split parted from several.
    fn lone_side(&self) -> Option<usize> {
        let split = self.moment.latest.filter(|split| split.whole.span.size() > 2)?;
        split.sides.iter().find(|side| side.span.size() == 1).map(|side| side.span.start as usize)
    }

    fn font_size(&self) -> f64 {
        (0.55 * self.row_height.max(THINNEST_NAMED_ROW) + 4.6).min(16.0)
    }

    /// Each row on show, where a collapsed cluster counts as one.
    fn rows_on_show(&self) -> impl Iterator<Item = Span> {
        let rows = |row: u32| match self.folds[row as usize] {
            None => Some(Span { start: row, end: row + 1 }),
            fold => fold.filter(|fold| fold.start == row),
        };
        let all = (0..self.graph.n() as u32).filter_map(rows);
        all.filter(|&rows| self.is_on_show(self.middle(rows)))
    }

    fn middle(&self, rows: Span) -> f64 {
        let [top, bottom] = self.band(rows);
        top.midpoint(bottom)
    }

    fn name(&self, rows: Span) -> String {
        let label = |index: usize| &self.graph.labels()[self.moment.members(rows)[index] as usize];
        match rows.size() {
            1 => label(0).clone(),
            2 => format!("{}, {}", label(0), label(1)),
            size => format!("{} and {} more", label(0), size - 1),
        }
    }
}
