//! The graph as dots and lines.

mod edges;
mod names;

use super::scene::distance_to;
use super::{Focus, Glyph, Ink, Mark, Moment, Point, Scene};
use crate::model::{Edge, Graph};

/// Past this many vertices only the matrix is shown.
pub const MAX_DRAWN_VERTICES: usize = 400;
/// Past this many edges only the heaviest are drawn.
pub const MAX_DRAWN_EDGES: usize = 600;

/// Maps positions in the unit square to a rectangle, with a margin for the dots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame(pub Point);

impl Frame {
    const MARGIN: Point = [24.0, 22.0];

    /// Where a position is drawn.
    pub fn point(self, position: Point) -> Point {
        [0, 1].map(|axis| self.0[axis] / 2.0 + (position[axis] - 0.5) * self.room(axis))
    }

    /// The position nearest to a point.
    pub fn position(self, point: Point) -> Point {
        [0, 1].map(|axis| {
            (0.5 + (point[axis] - self.0[axis] / 2.0) / self.room(axis)).clamp(0.0, 1.0)
        })
    }

    fn room(self, axis: usize) -> f64 {
        let [width, height] = [0, 1].map(|axis| (self.0[axis] - 2.0 * Self::MARGIN[axis]).max(1.0));
        // A long rectangle is not filled, as that would stretch the drawing out of shape.
        [width.min(2.0 * height), height.min(1.15 * width)][axis]
    }
}

/// A graph laid out in a rectangle.
pub struct Drawing<'a> {
    graph: &'a Graph,
    moment: &'a Moment,
    size: Point,
    /// The centre of each vertex.
    pub points: Vec<Point>,
    radius: f64,
    /// The side of each vertex's share of the paper.
    spacing: f64,
    edges: Vec<Edge>,
    /// A flat cluster's number for each vertex, to show on its dot.
    pub numbers: Option<Vec<u32>>,
}

impl<'a> Drawing<'a> {
    /// `positions` has a place in the unit square for each vertex.
    pub fn new(graph: &'a Graph, moment: &'a Moment, positions: &[Point], size: Point) -> Self {
        let points: Vec<_> =
            positions.iter().map(|&position| Frame(size).point(position)).collect();
        let spacing = (size[0] * size[1] / graph.n().max(1) as f64).sqrt();
        let roomy = (0.15 * spacing).clamp(3.0, 16.0);
        // Dots that hold no name leave the room to the names beside them.
        let radius = if names::fit_on_dots(graph.labels(), roomy) {
            roomy
        } else {
            (0.085 * spacing).clamp(3.0, 9.0)
        };
        Self {
            graph,
            moment,
            size,
            points,
            radius,
            spacing,
            edges: edges::heaviest(graph),
            numbers: None,
        }
    }

    /// The picture, with `focus` lit.
    pub fn scene(&self, focus: Option<Focus>) -> Scene {
        let mut scene = self.unnamed(focus);
        self.name_vertices(&mut scene, focus);
        scene
    }

    /// The picture on paper large enough for every name in full.
    pub fn for_export(&self) -> Scene {
        let mut scene = self.unnamed(None);
        self.name_in_full(&mut scene);
        scene
    }

    /// The vertex at a point, within `reach` of its dot.
    pub fn vertex_at(&self, point: Point, reach: f64) -> Option<u32> {
        let gaps =
            (0..).zip(&self.points).map(|(vertex, &at)| (vertex, distance_to(point, at, at)));
        let near = gaps.filter(|&(_, gap)| gap <= self.radius + reach);
        near.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(vertex, _)| vertex)
    }

    /// The vertex, or else the edge, within `reach` of a point.
    pub fn hit(&self, point: Point, reach: f64) -> Option<Focus> {
        self.vertex_at(point, reach).map(Focus::Vertex).or_else(|| {
            let gap = |edge: &Edge| {
                distance_to(point, self.points[edge.i as usize], self.points[edge.j as usize])
            };
            let near = self.edges.iter().filter(|edge| gap(edge) <= reach + 2.0);
            near.min_by(|a, b| gap(a).total_cmp(&gap(b))).map(|edge| Focus::Pair(edge.i, edge.j))
        })
    }

    fn unnamed(&self, focus: Option<Focus>) -> Scene {
        let mut scene = Scene::new(self.size);
        self.draw_edges(&mut scene, focus);
        let vertices = || (0..).zip(&self.points);
        for (_, &at) in vertices().filter(|&(vertex, _)| self.moment.is_lit(focus, vertex)) {
            scene.marks.push(Mark::new(at, 1.3 * self.radius + 4.0, (Glyph::Disc, Ink::Glow)));
        }
        for (vertex, &at) in vertices() {
            scene.marks.push(Mark::new(at, self.radius, self.moment.role(vertex).look()));
        }
        self.weigh_edges(&mut scene, focus);
        scene
    }
}
