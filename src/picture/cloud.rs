//! A projection as a cloud of dots in their clusters' colours, for any number of rows.

use std::collections::BTreeMap;

use super::{
    Anchor, Focus, Glyph, Ink, Marker, Moment, Paint, Point, Projection, Rect, Runs, Scene,
    axis_title, fitted, text_width,
};
use crate::model::Graph;

/// The room for an axis title.
const MARGIN: f64 = 24.0;
/// Between the frame and the outermost dots.
const PADDING: f64 = 14.0;
/// More tags than this would hide the dots.
const MOST_TAGS: usize = 24;
const REACH: f64 = 14.0;
const PAPER: Point = [640.0, 520.0];

/// A projection laid out in a rectangle.
pub struct Cloud<'a> {
    graph: &'a Graph,
    moment: &'a Moment,
    titles: &'a [String; 2],
    size: Point,
    frame: Rect,
    points: Vec<Point>,
    radius: f64,
}

impl<'a> Cloud<'a> {
    /// With one scale for both axes, so that nearness in the picture is nearness in the table.
    pub fn new(
        graph: &'a Graph,
        moment: &'a Moment,
        projection: &'a Projection,
        size: Point,
    ) -> Self {
        let high = [(size[0] - 4.0).max(MARGIN), (size[1] - MARGIN).max(4.0)];
        let frame = Rect { low: [MARGIN, 4.0], high };
        let room = frame.grown(-PADDING);
        let bounds = Rect::bounding(projection.points.iter().copied());
        let units = [0, 1].map(|k| bounds.extent(k) / room.extent(k).max(1.0));
        let unit = units[0].max(units[1]).max(f64::MIN_POSITIVE);
        let place =
            |at: &Point| [0, 1].map(|k| room.centre()[k] + (at[k] - bounds.centre()[k]) / unit);
        let spacing = (size[0] * size[1] / graph.n().max(1) as f64).sqrt();
        Self {
            graph,
            moment,
            titles: &projection.titles,
            size,
            frame,
            points: projection.points.iter().map(place).collect(),
            radius: (0.6 * spacing.sqrt()).clamp(1.1, 6.0),
        }
    }

    /// The picture on paper of a fixed size.
    pub fn for_export(graph: &'a Graph, moment: &'a Moment, projection: &'a Projection) -> Scene {
        Self::new(graph, moment, projection, PAPER).scene(None)
    }

    /// The picture, with `focus` lit.
    pub fn scene(&self, focus: Option<Focus>) -> Scene {
        let mut scene = Scene::new(self.size);
        self.draw_frame(&mut scene);

        // A line of no length with round ends is a dot, so thousands make a handful of paths.
        let mut lit = Vec::new();
        let mut dots = BTreeMap::<(bool, Ink), Runs>::new();
        let mut hollows = Vec::new();
        for (vertex, &at) in (0..).zip(&self.points) {
            let (glyph, ink) = self.moment.look(vertex);
            dots.entry((glyph == Glyph::Ring, ink)).or_default().push(vec![at; 2]);
            hollows.extend((glyph == Glyph::Ring).then(|| vec![at; 2]));
            lit.extend(self.moment.is_lit(focus, vertex).then(|| vec![at; 2]));
        }
        scene.draw(lit, Paint::Stroke(2.0 * self.radius + 7.0), Ink::Glow, 0.8);
        for ((is_ring, ink), dots) in dots {
            let width = 2.0 * self.radius + f64::from(is_ring);
            scene.draw(dots, Paint::Stroke(width), ink, if is_ring { 1.0 } else { 0.85 });
        }
        scene.draw(hollows, Paint::Stroke(1.1 * self.radius), Ink::Paper, 1.0);

        self.draw_tags(&mut scene);
        if let Some(Focus::Vertex(vertex)) = focus {
            self.single_out(&mut scene, vertex);
        }
        scene
    }

    /// The nearest vertex, if it is within reach of a point.
    pub fn hit(&self, [x, y]: Point) -> Option<Focus> {
        let gaps =
            self.points.iter().map(|at| (at[0] - x) * (at[0] - x) + (at[1] - y) * (at[1] - y));
        let (vertex, gap) = (0..).zip(gaps).min_by(|a, b| a.1.total_cmp(&b.1))?;
        (gap <= REACH * REACH).then_some(Focus::Vertex(vertex))
    }

    fn draw_frame(&self, scene: &mut Scene) {
        let Rect { low: [left, top], high: [right, bottom] } = self.frame;
        let axes = vec![[left, top], [left, bottom], [right, bottom]];
        scene.draw(vec![axes], Paint::Stroke(1.0), Ink::Muted, 0.45);
        let [x, y] = self.frame.centre();
        for (axis, at) in
            [[x, bottom + MARGIN / 2.0], [MARGIN / 2.0 - 2.0, y]].into_iter().enumerate()
        {
            let room = self.frame.extent(axis);
            let title = fitted(&axis_title(&self.titles[axis], room), 13.0, room);
            scene.write(at, title, Anchor::Middle, Ink::Muted).is_upright = axis == 1;
        }
    }

    /// Each flat cluster's number, at the median of its dots.
    fn draw_tags(&self, scene: &mut Scene) {
        let Some(cut) = self.moment.partition.as_ref().filter(|c| c.colours.len() <= MOST_TAGS)
        else {
            return;
        };
        let mut placed: Vec<Rect> = Vec::new();
        for number in 1..=cut.colours.len() as u32 {
            let own = || self.points.iter().zip(&cut.numbers).filter(|(_, own)| **own == number);
            let median = |axis: usize| {
                let mut values: Vec<_> = own().map(|(at, _)| at[axis]).collect();
                values.sort_by(f64::total_cmp);
                values[values.len() / 2]
            };
            let text = number.to_string();
            let half = [text_width(&text, 14.0) / 2.0 + 7.0, 10.0];

            // A tag must hide neither another nor the whole of a small cluster.
            let [x, y] = [0, 1].map(median);
            let lifts =
                [0.0, -22.0, 22.0, -44.0, 44.0].into_iter().skip(usize::from(own().count() < 8));
            let tag_at = |lift: f64| Rect::around(self.frame.holding([x, y + lift], half), half);
            let free = lifts.map(tag_at).find(|tag| placed.iter().all(|other| !other.meets(*tag)));
            let tag = free.unwrap_or_else(|| tag_at(0.0));
            placed.push(tag);

            scene.draw(vec![tag.rounded(3.0)], Paint::Fill, Ink::Paper, 0.92);
            scene.draw(
                vec![tag.rounded(3.0)],
                Paint::Stroke(2.0),
                self.moment.flat_ink(number),
                1.0,
            );
            let label = scene.write(tag.centre(), text, Anchor::Middle, Ink::Text);
            label.size = 14.0;
            label.bold = true;
        }
    }

    fn single_out(&self, scene: &mut Scene, vertex: u32) {
        let at = self.points[vertex as usize];
        scene.markers.push(Marker::new(at, self.radius + 2.0, self.moment.look(vertex)));
        let name = fitted(&self.graph.labels()[vertex as usize], 14.0, 0.6 * self.size[0]);
        let half = [text_width(&name, 14.0) / 2.0 + 4.0, 9.0];
        let above = self.frame.holding([at[0], at[1] - self.radius - 14.0], half);
        let label = scene.write(above, name, Anchor::Middle, Ink::Text);
        label.size = 14.0;
        label.bold = true;
        label.halo = true;
    }
}
