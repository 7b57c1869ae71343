//! The graph as a matrix in the tree's order, for graphs too dense or large to draw.

use std::collections::BTreeMap;

use super::{Anchor, Focus, Ink, Moment, Paint, Point, Runs, Scene, fitted, text_width};
use crate::model::Graph;
use crate::model::trace::Span;

const SHADES: u8 = 8;
/// How many of a long table's rows stand for each row of cells. Neighbours in leaf order are alike,
/// so a few give the shade of them all.
const ROWS_PER_CELL: usize = 2;
/// The width of the strip that gives each row its cluster's colour.
const STRIP: f64 = 7.0;

/// The mean weight in each cell of a square grid over the ordered matrix.
#[derive(Clone, Debug, PartialEq)]
pub struct Heat {
    /// The number of cells along a side.
    pub side: usize,
    /// Row by row, from 0 for no weight to 255 for the heaviest cell.
    pub cells: Vec<u8>,
}

impl Heat {
    /// At most `most` cells a side, in O(edges). A long table is judged by some rows of each cell.
    pub fn new(graph: &Graph, order: &[u32], most: usize) -> Self {
        let n = graph.n();
        let sampled = ROWS_PER_CELL * most;
        if graph.points().is_some() && n > sampled {
            let order: Vec<_> = (0..sampled).map(|row| order[row * n / sampled]).collect();
            let mut members = order.clone();
            members.sort_unstable();
            let local = |vertex: &u32| members.partition_point(|member| member < vertex) as u32;
            let order: Vec<_> = order.iter().map(local).collect();
            return Self::new(&graph.induced(&members), &order, most);
        }

        let side = graph.n().min(most);
        let mut bin = vec![0; n];
        let mut rows = vec![0.0; side];
        for (row, &vertex) in order.iter().enumerate() {
            bin[vertex as usize] = row * side / n;
            rows[row * side / n] += 1.0;
        }
        let mut sums = vec![0.0; side * side];
        for edge in graph.network().edges() {
            sums[bin[edge.i as usize] * side + bin[edge.j as usize]] += edge.weight;
        }
        let mut means = Vec::with_capacity(sums.len());
        for a in 0..side {
            means.extend(
                (0..side).map(|b| (sums[a * side + b] + sums[b * side + a]) / (rows[a] * rows[b])),
            );
        }
        let largest = means.iter().copied().fold(0.0, f64::max);
        // The lightest weight must still differ from none at all.
        let shade = |mean: f64| if mean > 0.0 { 24 + (231.0 * (mean / largest)) as u8 } else { 0 };
        Self { side, cells: means.into_iter().map(shade).collect() }
    }
}

/// The frame, names and outlines around a [`Heat`].
pub struct Matrix<'a> {
    graph: &'a Graph,
    moment: &'a Moment,
    size: Point,
    /// The top left of the cells.
    pub corner: Point,
    /// The length of their side.
    pub side: f64,
    name_width: f64,
}

impl<'a> Matrix<'a> {
    /// The largest square that fits in `size`, with names beside it where they can be read.
    pub fn new(graph: &'a Graph, moment: &'a Moment, size: Point) -> Self {
        Self::with_names(graph, moment, size, 0.25 * size[0])
    }

    fn with_names(graph: &'a Graph, moment: &'a Moment, size: Point, most: f64) -> Self {
        let side_beside =
            |names: f64| (size[0] - names - 12.0 - STRIP).min(size[1] - 12.0).max(1.0);
        // Measuring thousands of names that cannot fit would be much of a step's time.
        let measured = graph.labels().iter().take((size[1] / 10.0) as usize + 1);
        let widest = measured.map(|name| text_width(name, 12.0)).fold(0.0, f64::max);
        let names = (1.25 * widest + 6.0).min(most);
        let name_width = if side_beside(names) >= 10.0 * graph.n() as f64 { names } else { 0.0 };
        let length = side_beside(name_width);
        let corner = [(name_width + STRIP).midpoint(size[0] - length), (size[1] - length) / 2.0];
        Self { graph, moment, size, corner, side: length, name_width }
    }

    /// The whole picture as shapes, with names in full.
    pub fn for_export(graph: &'a Graph, moment: &'a Moment) -> Scene {
        let widest = graph.labels().iter().map(|name| text_width(name, 15.0)).fold(0.0, f64::max);
        let height = if graph.n() <= 200 { (13.0 * graph.n() as f64).max(640.0) } else { 640.0 };
        let matrix = Self::with_names(
            graph,
            moment,
            [height + 1.25 * widest + 6.0 + STRIP, height],
            f64::MAX,
        );
        let heat = Heat::new(graph, &moment.order, 200);
        let unit = matrix.side / heat.side.max(1) as f64;
        let mut shades = vec![Vec::new(); SHADES.into()];
        for (index, &cell) in heat.cells.iter().enumerate().filter(|(_, cell)| **cell > 0) {
            let [x, y] = [index % heat.side, index / heat.side].map(|step| step as f64 * unit);
            let [x, y] = [x + matrix.corner[0], y + matrix.corner[1]];
            shades[usize::from(cell / (255 / SHADES + 1))]
                .push(Scene::rectangle([x, y], [x + unit, y + unit]));
        }
        let mut scene = matrix.scene(None);
        let outlines = std::mem::take(&mut scene.paths);
        for (shade, cells) in (1..).zip(shades) {
            scene.draw(cells, Paint::Fill, Ink::Slate, f64::from(shade) / f64::from(SHADES));
        }
        scene.paths.extend(outlines);
        scene
    }

    /// What lies over the cells: clusters as nested blocks, the latest cut, `focus` and the names.
    pub fn scene(&self, focus: Option<Focus>) -> Scene {
        let mut scene = Scene::new(self.size);
        let all = Span { start: 0, end: self.graph.n() as u32 };
        scene.draw(vec![self.block(all, all)], Paint::Stroke(1.0), Ink::Muted, 0.5);
        self.draw_clusters(&mut scene);
        if let Some([a, b]) = self.moment.latest.map(|split| split.sides.map(|side| side.span)) {
            scene.draw(vec![self.block(a, b), self.block(b, a)], Paint::Fill, Ink::Teal, 0.3);
            scene.draw(
                vec![self.block(a, b), self.block(b, a)],
                Paint::Stroke(2.0),
                Ink::Teal,
                1.0,
            );
        }
        let row =
            |vertex| Span { start: self.moment.row(vertex), end: self.moment.row(vertex) + 1 };
        let lit = match focus {
            None => Vec::new(),
            Some(Focus::Cluster(span)) => vec![self.block(span, span)],
            Some(Focus::Vertex(vertex)) => {
                vec![self.block(row(vertex), all), self.block(all, row(vertex))]
            }
            Some(Focus::Pair(a, b)) => vec![self.block(row(a), row(b)), self.block(row(b), row(a))],
        };
        scene.draw(lit.clone(), Paint::Fill, Ink::Glow, 0.3);
        scene.draw(lit, Paint::Stroke(2.5), Ink::Glow, 1.0);
        for (row, &vertex) in (0..).zip(&self.moment.order).filter(|_| self.name_width > 0.0) {
            let at = [
                self.corner[0] - STRIP - 5.0,
                self.corner[1] + (f64::from(row) + 0.5) * self.unit(),
            ];
            let name = fitted(&self.graph.labels()[vertex as usize], 12.0, self.name_width - 6.0);
            let label = scene.write(at, name, Anchor::End, Ink::Text);
            label.size = self.unit().min(12.0);
            label.bold = self.moment.is_lit(focus, vertex);
        }
        scene
    }

    /// The pair in a cell, or the vertex on the diagonal or under a name.
    pub fn hit(&self, point: Point) -> Option<Focus> {
        let vertex = |axis: usize| {
            let row = (point[axis] - self.corner[axis]) / self.unit();
            self.moment.order.get(row as usize).copied().filter(|_| row >= 0.0)
        };
        match (vertex(1)?, vertex(0)) {
            (a, Some(b)) if a != b => Some(Focus::Pair(a, b)),
            (a, _) => (point[0] < self.corner[0] + self.side).then_some(Focus::Vertex(a)),
        }
    }

    fn draw_clusters(&self, scene: &mut Scene) {
        let moment = self.moment;
        let length = |span: Span| f64::from(span.size()) * self.unit();
        // A block that is hardly larger than one of its sides would only thicken that side's line.
        let forks = moment.splits.iter().filter(|split| split.whole.depth > 0);
        let forks = forks.filter(|split| split.sides.iter().all(|side| length(side.span) >= 2.5));
        let open = moment.open.iter().map(|cluster| cluster.span).filter(|span| span.size() > 1);
        let main = open.chain(moment.flat.iter().map(|flat| flat.0)).map(|span| (span, true));
        let mut blocks = BTreeMap::<(bool, Ink), Runs>::new();
        for (span, is_main) in forks.map(|split| (split.whole.span, false)).chain(main) {
            let parent = moment.lineage.node(span).parent;
            let heads_colour =
                moment.is_pure(span) && parent.is_none_or(|p| !moment.is_pure(p.span));
            let ink = moment.ink(span);
            let is_main = is_main || heads_colour;
            if length(span) >= 3.0 && span.size() < self.graph.n() as u32 {
                blocks.entry((is_main, ink)).or_default().push(self.block(span, span));
            }
        }
        for ((is_main, ink), blocks) in blocks {
            if is_main {
                scene.draw(blocks.clone(), Paint::Fill, ink, 0.15);
            }
            scene.draw(blocks, Paint::Stroke(if is_main { 2.5 } else { 1.25 }), ink, 1.0);
        }

        let mut strips = BTreeMap::<Ink, Runs>::new();
        let mut row = 0.0;
        for run in moment.order.chunk_by(|&a, &b| moment.look(a).1 == moment.look(b).1) {
            let ink = moment.look(run[0]).1;
            let top = self.corner[1] + row * self.unit();
            row += run.len() as f64;
            let bottom = [self.corner[0] - 2.0, self.corner[1] + row * self.unit()];
            let strip = Scene::rectangle([self.corner[0] - STRIP, top], bottom);
            if bottom[1] - top >= 0.3 {
                strips.entry(ink).or_default().push(strip);
            }
        }
        for (ink, strips) in strips {
            scene.draw(strips, Paint::Fill, ink, 1.0);
        }
    }

    fn unit(&self) -> f64 {
        self.side / self.graph.n().max(1) as f64
    }

    fn block(&self, rows: Span, columns: Span) -> Vec<Point> {
        let at = |column, row| {
            [
                self.corner[0] + f64::from(column) * self.unit(),
                self.corner[1] + f64::from(row) * self.unit(),
            ]
        };
        Scene::rectangle(at(columns.start, rows.start), at(columns.end, rows.end))
    }
}
