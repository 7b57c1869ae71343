//! The graph as dots and lines, with a region for each cluster.

mod edges;
mod frame;
mod hull;
mod motion;
mod names;
mod notes;
mod regions;

pub use frame::{Frame, PLANE, Space};

use self::edges::Link;
use self::names::Name;
use self::notes::Note;
use self::regions::Region;
use super::places::{Places, Room};
use super::scene::distance_to;
use super::{Direction, Focus, Glyph, Ink, Marker, Moment, Paint, Point, Rect, Scene, text_width};
use crate::model::trace::Span;
use crate::model::{Graph, Objective};

/// No more edges than this are drawn, even for editing.
pub const MAX_DRAWN_EDGES: usize = 600;
/// Fading shapes are rounded to this many strengths, so that they still share a few paths.
const PRESENCE_LEVELS: f64 = 32.0;
/// Up to this many points in a plane carry their names. Larger dots would blur their distances.
const MAX_LETTERED_POINTS: usize = 16;
/// Past this many points in a plane, the shape of the cloud matters and names would hide it.
const MAX_NAMED_POINTS: usize = 30;
/// In a graph with fewer vertices, one that has no edge is still worth a full dot.
const SMALLEST_CROWD: usize = 12;
/// The paper that an export gives to a name is this high, which leaves room to move it about.
const EXPORT_NAME_HEIGHT: f64 = 90.0;
/// An export is at least this wide, which suits a page of text.
const EXPORT_WIDTH: f64 = 640.0;

/// Where vertices stand.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Layout {
    /// Each in the place of its cluster.
    #[default]
    Places,
    /// At their positions.
    AsDrawn,
    /// At their positions, with every edge within reach.
    Editing,
}

/// How a graph is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Staging {
    /// Where vertices stand.
    pub layout: Layout,
    /// What their positions say.
    pub space: Space,
    /// Whose multipliers the clusters show.
    pub objective: Objective,
}

/// A graph at one moment, laid out in a rectangle. Making one is the costly part of drawing it.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    /// The centre of each vertex.
    pub points: Vec<Point>,
    /// How many edges that matter now are left out, to keep the rest readable.
    pub hidden_edges: usize,
    /// The share of the weight that was still inside which the last step cut.
    cut_share: Option<f64>,
    size: Point,
    staging: Staging,
    order: Vec<u32>,
    radius: f64,
    /// The side of each vertex's share of the paper.
    spacing: f64,
    /// Which vertices have no edge in a graph where others do. They are only there to be counted.
    bystanders: Vec<bool>,
    names_on_dots: bool,
    regions: Vec<Region>,
    /// The vertices that each chain shed one by one.
    threads: Vec<Vec<u32>>,
    links: Vec<Link>,
    notes: Vec<Note>,
    names: Vec<Name>,
}

impl Drawing {
    /// `positions` has a place in the unit square for each vertex.
    pub fn new(
        graph: &Graph,
        moment: &Moment,
        positions: &[Point],
        staging: Staging,
        size: Point,
    ) -> Self {
        let frame = Frame::new(size, staging.space);
        let n = graph.n();

        // Dots grow with the paper that each vertex has, from just visible to holding two letters.
        let spacing = (size[0] * size[1] / n.max(1) as f64).sqrt();
        let is_plane = matches!(staging.space, Space::Points | Space::Projection);
        let roomy = (0.16 * spacing).clamp(3.0, 16.0);
        let names_on_dots =
            names::fit_on_dots(graph.labels(), roomy) && !(is_plane && n > MAX_LETTERED_POINTS);
        // Dots that hold no name leave the room to the names beside them.
        let radius = if names_on_dots { roomy } else { (0.1 * spacing).clamp(3.0, 9.0) };

        let (links, eligible) = edges::choose(graph, moment, staging);
        let mut drawing = Self {
            points: positions.iter().map(|&position| frame.point(position)).collect(),
            hidden_edges: eligible - links.len(),
            cut_share: cut_share(graph, moment),
            size,
            staging,
            order: moment.order.clone(),
            radius,
            spacing,
            bystanders: bystanders(graph.network(), staging),
            names_on_dots,
            regions: Vec::new(),
            threads: Vec::new(),
            links,
            notes: Vec::new(),
            names: Vec::new(),
        };

        match staging.layout {
            Layout::Places => drawing.move_to_places(graph, moment),
            Layout::Editing if moment.splits.is_empty() && moment.flat.is_empty() => {}
            _ => drawing.regions = regions::outlines(moment, &drawing.points, radius),
        }

        // What the step did is written first, and names take the places that are left.
        drawing.annotate(graph, moment);
        if !is_plane || n <= MAX_NAMED_POINTS {
            drawing.place_names(graph);
        }
        drawing
    }

    fn move_to_places(&mut self, graph: &Graph, moment: &Moment) {
        let paper = Rect { low: [0.0; 2], high: self.size }.grown(-2.0);
        let Places { points, rooms, chains } =
            Places::new(moment, &self.points, &self.bystanders, paper, self.radius);

        // Dots shrink to fit the tightest room, but only so far, since it may be a sliver.
        let is_final = |room: &&Room| moment.fork(room.cluster.span).is_none();
        let tightest = rooms
            .iter()
            .filter(is_final)
            .map(|room| room.rect.narrowest())
            .fold(f64::MAX, f64::min);
        self.radius = self.radius.min(0.48 * tightest).max(0.6 * self.radius);
        self.names_on_dots &= names::fit_on_dots(graph.labels(), self.radius);
        self.regions = regions::boxes(moment, &rooms);

        // Single vertices have no boxes, so a band through them shows the order in which they left.
        let is_thread =
            |chain: &&Vec<Span>| chain.len() > 2 && chain.iter().all(|span| span.size() == 1);
        let thread =
            |chain: &Vec<Span>| chain.iter().map(|&span| moment.members(span)[0]).collect();
        self.threads = chains.iter().filter(is_thread).map(thread).collect();
        self.points = points;
    }

    /// The picture, with `focus` lit. The graph and the moment are those it was made from.
    pub fn scene(&self, graph: &Graph, moment: &Moment, focus: Option<Focus>) -> Scene {
        let mut scene = self.unnamed(graph, moment, focus);
        self.write_names(&mut scene, graph, moment, focus);
        scene
    }

    /// The picture on paper large enough for every name in full.
    pub fn for_export(
        graph: &Graph,
        moment: &Moment,
        positions: &[Point],
        staging: Staging,
    ) -> Scene {
        let widths = graph.labels().iter().map(|name| text_width(name, 15.0));
        let area: f64 = widths.clone().map(|width| EXPORT_NAME_HEIGHT * (width + 30.0)).sum();
        let width = (1.3 * area).sqrt().max(EXPORT_WIDTH).max(1.3 * widths.fold(0.0, f64::max));

        let mut drawing = Self::new(graph, moment, positions, staging, [width, 0.77 * width]);
        let mut leaders = Scene::default();
        drawing.place_names_in_full(graph, &mut leaders);
        let mut scene = drawing.scene(graph, moment, None);
        scene.paths.append(&mut leaders.paths);
        scene
    }

    /// The vertex, or else the edge, within `reach` of a point.
    pub fn hit(&self, point: Point, reach: f64) -> Option<Focus> {
        let dots = (0..)
            .zip(&self.points)
            .map(|(vertex, &at)| (Focus::Vertex(vertex), distance_to(point, at, at) - self.radius));
        let lines = self.links.iter().map(|Link { edge, .. }| {
            let [from, to] = [edge.i, edge.j].map(|vertex| self.points[vertex as usize]);
            (Focus::Pair(edge.i, edge.j), distance_to(point, from, to) - 2.0)
        });
        let nearest = |things: &mut dyn Iterator<Item = (Focus, f64)>| {
            things
                .filter(|thing| thing.1 <= reach)
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .map(|thing| thing.0)
        };
        nearest(&mut dots.into_iter()).or_else(|| nearest(&mut lines.into_iter()))
    }

    fn is_bystander(&self, vertex: u32) -> bool {
        self.bystanders[vertex as usize]
    }

    /// Everything but the names, from the back to the front.
    fn unnamed(&self, graph: &Graph, moment: &Moment, focus: Option<Focus>) -> Scene {
        // The edges of a vertex that has just been picked would outshine those that it cuts.
        let is_picking = |focus: &Focus| moment.is_proposing() && matches!(focus, Focus::Vertex(_));
        let mut scene = Scene::new(self.size);
        let pointed_at =
            edges::pointed_at(graph.network(), focus.filter(|focus| !is_picking(focus)));

        regions::draw(&mut scene, &self.regions);
        let thread =
            |thread: &Vec<u32>| thread.iter().map(|&vertex| self.points[vertex as usize]).collect();
        scene.draw(
            self.threads.iter().map(thread).collect(),
            Paint::Stroke(2.9 * self.radius),
            Ink::Slate,
            0.1,
        );
        self.light_edges(&mut scene, &pointed_at);
        self.draw_edges(&mut scene);

        let vertices = || (0..).zip(&self.points);
        for (_, &at) in vertices().filter(|&(vertex, _)| moment.is_lit(focus, vertex)) {
            scene.markers.push(Marker::new(at, 1.3 * self.radius + 4.0, (Glyph::Disc, Ink::Glow)));
        }
        let second = moment.latest.filter(|split| {
            let is_peel = moment.direction == Direction::Down && split.sides[0].span.size() == 1;
            self.staging.layout != Layout::Places && !is_peel
        });
        for (vertex, &at) in vertices() {
            let (glyph, ink) = moment.look(vertex);
            // Where the sides cannot draw apart, shape tells them apart.
            let is_second =
                second.is_some_and(|split| split.sides[1].span.holds(moment.row(vertex)));
            let radius =
                if self.is_bystander(vertex) { (0.5 * self.radius).max(2.5) } else { self.radius };
            let glyph = if is_second { Glyph::Square } else { glyph };
            scene.markers.push(Marker::new(at, radius, (glyph, ink)));
        }

        self.notes.iter().for_each(|note| note.draw(&mut scene));
        self.weigh_edges(&mut scene, &pointed_at);
        scene
    }
}

fn cut_share(graph: &Graph, moment: &Moment) -> Option<f64> {
    // A network's own edges are not the weights that the run cuts.
    let is_split = moment.direction == Direction::Down && graph.similarities().is_none();
    let cut = moment.latest.filter(|split| is_split && split.cut > 0.0)?.cut;
    Some(cut / (cut + moment.open.iter().map(|cluster| cluster.inside).sum::<f64>()))
}

fn bystanders(graph: &Graph, staging: Staging) -> Vec<bool> {
    let is_crowd = graph.n() >= SMALLEST_CROWD
        && !graph.edges().is_empty()
        && staging.layout != Layout::Editing;
    let mut alone = vec![is_crowd; graph.n()];
    for edge in graph.edges() {
        alone[edge.i as usize] = false;
        alone[edge.j as usize] = false;
    }
    alone
}
