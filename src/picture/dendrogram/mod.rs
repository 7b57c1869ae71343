//! The tree so far, with its root on the left and a row for each vertex on the right.

mod axis;
mod branches;
mod cells;
mod cut_line;
mod leaves;
mod paper;
mod strips;
mod view;

pub use view::TreeView;

use self::axis::Scale;
use super::scene::distance_to;
use super::{Focus, Heatmap, Moment, Point, Scene};
use crate::model::Graph;
use crate::model::trace::{Cluster, Span, Split};

const TOP: f64 = 10.0;
const LEFT: f64 = 14.0;
/// The room for the axis and its title.
const BOTTOM: f64 = 44.0;
const TALLEST_ROW: f64 = 80.0;
/// Thinner rows have no room for a name.
const THINNEST_NAMED_ROW: f64 = 9.5;
const REACH: f64 = 9.0;

/// A tree laid out in a rectangle. Layout, drawing and hit tests take O(n) however deep it is.
pub struct Dendrogram<'a> {
    graph: &'a Graph,
    moment: &'a Moment,
    view: TreeView,
    heatmap: Option<&'a Heatmap>,
    size: Point,
    /// The y of the top of the rows on show.
    top: f64,
    /// The room below them.
    bottom: f64,
    scale: Scale<'a>,
    /// The width of the heatmap's cells, which stand between the strips and the names.
    cells_width: f64,
    /// The y of each row's top, and of the last row's bottom.
    edges: Vec<f64>,
    /// The outermost collapsed cluster that holds each row.
    folds: Vec<Option<Span>>,
    row_height: f64,
    name_width: f64,
    /// On paper the cut line has no handle, and one scene holds everything.
    is_paper: bool,
}

impl<'a> Dendrogram<'a> {
    /// Fits the rows on show into `size`.
    pub fn new(graph: &'a Graph, moment: &'a Moment, view: TreeView, size: Point) -> Self {
        Self::beside(None, graph, moment, view, size)
    }

    /// The same with the heatmap of the graph's table beside the leaves, if one is given.
    pub fn beside(
        heatmap: Option<&'a Heatmap>,
        graph: &'a Graph,
        moment: &'a Moment,
        view: TreeView,
        size: Point,
    ) -> Self {
        let for_names = cells::LONGEST_NAME.min(size[1] / 4.0);
        let margins = heatmap.map_or([TOP, BOTTOM], |heatmap| cells::margins(heatmap, for_names));
        let mut tree = Self::with_rows(heatmap, graph, moment, view, size, margins);
        let most = if heatmap.is_some() { 0.2 } else { 0.42 };
        tree.name_width = tree.widest_name().min(most * size[0]);
        tree.scale.room.end -=
            tree.strips_width() + tree.name_width + tree.number_width() + leaves::GAP + 6.0;
        tree.cells_width =
            heatmap.map_or(0.0, |heatmap| cells::width(heatmap, tree.scale.room.end));
        tree.scale.room.end -= tree.cells_width;
        tree
    }

    /// Lays out the rows between two margins, and leaves the whole width to the tree.
    fn with_rows(
        heatmap: Option<&'a Heatmap>,
        graph: &'a Graph,
        moment: &'a Moment,
        view: TreeView,
        size: Point,
        [top, bottom]: [f64; 2],
    ) -> Self {
        let n = graph.n();
        let mut folds = vec![None; n];
        for span in moment.splits.iter().map(|split| split.whole.span) {
            if folds[span.start as usize].is_none() && view.collapsed.contains(&span) {
                folds[span.range()].fill(Some(span));
            }
        }
        let mut slots = vec![0.0];
        for (row, fold) in folds.iter().enumerate() {
            slots.push(slots[row] + fold.map_or(1.0, |span| 1.0 / f64::from(span.size())));
        }
        let room = (size[1] - top - bottom).max(1.0);
        let [first, last] = view.window;
        let shown = (slots[n] * (last - first)).max(1.0);
        let row_height = (room / shown).min(TALLEST_ROW);
        let start = top + (room - shown * row_height) / 2.0 - first * slots[n] * row_height;
        let edges = slots.into_iter().map(|slot| start + slot * row_height).collect();
        Self {
            scale: Scale::new(view.axis, moment, LEFT..size[0]),
            cells_width: 0.0,
            name_width: 0.0,
            is_paper: false,
            graph,
            moment,
            view,
            heatmap,
            size,
            top,
            bottom,
            edges,
            folds,
            row_height,
        }
    }

    /// The picture, with `focus` lit. On screen it lies over the heatmap's [cells](Self::cells).
    pub fn scene(&self, focus: Option<Focus>) -> Scene {
        let mut scene = if self.is_paper { self.cells() } else { Scene::new(self.size) };
        if self.graph.n() > 0 {
            // Strips and columns have their own names below them.
            let right = if self.strips_width() > 0.0 { self.scale.room.end } else { self.size[0] };
            self.scale.draw(&mut scene, self.top, self.floor(), right);
            self.draw_cut_line(&mut scene);
            self.draw_strips(&mut scene);
            self.draw_glow(&mut scene, focus);
            self.draw_branches(&mut scene);
            self.draw_cut_marks(&mut scene);
            self.draw_leaves(&mut scene, focus);
            self.draw_class_key(&mut scene);
        }
        scene
    }

    /// What lies at a point.
    pub fn hit(&self, point: Point) -> Option<Focus> {
        let row = self.edges.partition_point(|&y| y <= point[1]).checked_sub(1)?;
        let vertex = *self.moment.order.get(row).filter(|_| point[1] <= self.floor())?;
        let fold = self.folds[row].map(Focus::Cluster);
        if point[0] >= self.scale.room.end - 3.0 {
            return fold.or(Some(Focus::Vertex(vertex)));
        }
        let gap = |split: &Split| {
            let [x, y] = self.node(split.whole);
            let [a, b] = split.sides.map(|side| self.node(side));
            distance_to(point, [x, a[1]], [x, b[1]]) + 0.001 * (point[1] - y).abs()
        };
        let near = self
            .unfolded()
            .map(|split| (gap(split), split.whole.span))
            .filter(|(gap, _)| *gap < REACH);
        if let Some((_, span)) = near.min_by(|a, b| a.0.total_cmp(&b.0)) {
            return Some(Focus::Cluster(span));
        }
        let reaches =
            |c: &Cluster| c.span.holds(row as u32) && self.node(*c)[0] <= point[0] + REACH;
        let open = self.moment.open_cluster(vertex);
        let splits = self.moment.splits.iter().rev().map(|split| split.whole);
        let around =
            [open].into_iter().filter(|c| c.span.size() > 1).chain(splits).find(reaches)?;
        fold.filter(|_| self.is_hidden(around.span)).or(Some(Focus::Cluster(around.span)))
    }

    /// The share of all rows that lies above a height.
    pub fn share_at(&self, y: f64) -> f64 {
        let top = self.edges[0];
        let bottom = self.edges[self.graph.n()];
        ((y - top) / (bottom - top).max(1.0)).clamp(0.0, 1.0)
    }

    fn floor(&self) -> f64 {
        self.size[1] - self.bottom
    }

    fn is_on_show(&self, y: f64) -> bool {
        (self.top..=self.floor()).contains(&y)
    }

    fn band(&self, span: Span) -> [f64; 2] {
        [span.start, span.end].map(|row| self.edges[row as usize])
    }

    fn node(&self, cluster: Cluster) -> Point {
        let [top, bottom] = self.band(cluster.span);
        [self.scale.x(cluster), top.midpoint(bottom)]
    }

    /// Whether a cluster is collapsed, or lies inside one that is.
    fn is_hidden(&self, span: Span) -> bool {
        self.folds[span.start as usize].is_some_and(|fold| fold.size() >= span.size())
    }

    fn unfolded(&self) -> impl Iterator<Item = &Split> {
        self.moment.splits.iter().filter(|split| !self.is_hidden(split.whole.span))
    }
}
