//! The dendrogram as it is exported: with names in full, and never taller than a page.

use super::{BOTTOM, Dendrogram, LEFT, THINNEST_NAMED_ROW, TOP, TreeView, cells, leaves};
use crate::model::Graph;
use crate::picture::{Anchor, Heatmap, Ink, Moment, Point, Scene, class_ink, fitted, text_width};

const WIDTH: f64 = 640.0;
/// With the margins, this is about the text height of A4 paper at the size that TikZ gives a pixel.
const MOST_FOR_ROWS: f64 = 1_050.0;
const TREE_WIDTH: f64 = 520.0;
const ROW: f64 = 18.0;
/// Where rows are too thin for names, branches up to this height are folded and named instead.
const TALLEST_FOLD: f64 = 3.0 * THINNEST_NAMED_ROW;
/// Other programs set our text in their own, often wider, typefaces.
const FOREIGN_TYPE: f64 = 1.3;
/// Further classes repeat the colours, so a key would mislead.
const MOST_IN_KEY: usize = crate::cutting::COLOURS;
const KEY_LINE: f64 = 20.0;

impl<'a> Dendrogram<'a> {
    /// The same rows as on screen, on paper.
    pub fn for_export(graph: &'a Graph, moment: &'a Moment, view: TreeView) -> Self {
        Self::for_export_beside(None, graph, moment, view)
    }

    /// The same with the heatmap of the graph's table beside the leaves, if one is given.
    pub fn for_export_beside(
        heatmap: Option<&'a Heatmap>,
        graph: &'a Graph,
        moment: &'a Moment,
        view: TreeView,
    ) -> Self {
        // In a room one pixel high, a row's height tells how many rows are on show.
        let probe = Self::with_rows(None, graph, moment, view, [WIDTH, 1.0], [0.0; 2]);
        let rows = (ROW / probe.row_height).min(MOST_FOR_ROWS);
        let [top, bottom] = heatmap.map_or([TOP, BOTTOM], |heatmap| {
            let [top, names] = cells::margins(heatmap, cells::LONGEST_NAME);
            [top, FOREIGN_TYPE * names]
        });
        let bottom = bottom + key_height(&class_key(graph));
        let size = [WIDTH, top + rows + bottom];
        let mut tree = Self::with_rows(heatmap, graph, moment, probe.view, size, [top, bottom]);
        tree.is_paper = true;
        tree.fold_small_branches();

        tree.name_width = FOREIGN_TYPE * tree.widest_name();
        tree.cells_width = heatmap.map_or(0.0, |heatmap| cells::width(heatmap, WIDTH));
        tree.scale.room.end = if heatmap.is_some() { TREE_WIDTH / 2.0 } else { TREE_WIDTH };
        let beside = tree.strips_width() + tree.cells_width + tree.name_width + tree.number_width();
        tree.size[0] = tree.scale.room.end + beside + leaves::GAP + 12.0;
        if graph.classes().is_some() {
            tree.size[0] = tree.size[0].max(TREE_WIDTH);
        }
        tree
    }

    /// Folded rows keep their height, so that the strips and the heatmap stay true to scale.
    fn fold_small_branches(&mut self) {
        if self.row_height >= THINNEST_NAMED_ROW {
            return;
        }
        for span in self.moment.splits.iter().map(|split| split.whole.span) {
            let [top, bottom] = self.band(span);
            let hides_no_cut = self.moment.flat.is_empty() || self.moment.is_pure(span);
            if bottom - top <= TALLEST_FOLD && hides_no_cut && !self.is_hidden(span) {
                self.folds[span.range()].fill(Some(span));
            }
        }
    }

    /// On screen the page has a key of its own.
    pub(super) fn draw_class_key(&self, scene: &mut Scene) {
        if !self.is_paper {
            return;
        }
        let key = class_key(self.graph);
        let top = self.size[1] - key_height(&key);
        for (class, (name, [x, y])) in key.into_iter().enumerate() {
            scene.block([x, top + y - 5.0], [x + 10.0, top + y + 5.0], class_ink(class), 1.0);
            scene.write([x + 15.0, top + y], name, Anchor::Start, Ink::Text);
        }
    }
}

/// Each class's name and the place of its swatch, in lines as wide as the tree.
fn class_key(graph: &Graph) -> Vec<(String, Point)> {
    let names = graph.classes().map(|classes| classes.names).filter(|all| all.len() <= MOST_IN_KEY);
    let mut at = [LEFT, KEY_LINE / 2.0];
    let mut key = Vec::new();
    for name in names.unwrap_or_default() {
        let name = fitted(&name, 13.0, TREE_WIDTH / 2.0);
        let width = 30.0 + FOREIGN_TYPE * text_width(&name, 13.0);
        if at[0] + width > TREE_WIDTH {
            at = [LEFT, at[1] + KEY_LINE];
        }
        key.push((name, at));
        at[0] += width;
    }
    key
}

fn key_height(key: &[(String, Point)]) -> f64 {
    key.last().map_or(0.0, |(_, [_, y])| y + KEY_LINE / 2.0)
}
