//! A drawing's vertex names, placed where they cover nothing.

use std::f64::consts::TAU;

use super::Drawing;
use crate::model::Graph;
use crate::picture::layout::distance;
use crate::picture::{
    Anchor, Focus, Glyph, Ink, Moment, Paint, Point, Rect, Scene, fitted, text_width,
};

/// The width of about twenty letters. A longer name is cut short, except in an export.
const LONGEST: f64 = 130.0;
/// With less room a vertex, names would hide the graph.
const ROOM_FOR_NAMES: f64 = 44.0;
/// In a larger graph, the names of vertices without edges are only clutter.
const MAX_NAMED_CROWD: usize = 40;
/// In an export, a name looks this many rings away for a free place, which is most of the paper.
const EXPORT_REACH: usize = 60;
/// The distance between the rings of places that lettering tries, across and up.
const RING_STEP: Point = [11.0, 9.0];
/// The hours of a clock, in the order in which a ring's places are tried. Above and below come
/// first, as text is wider than it is high.
const HOURS: [u32; 12] = [0, 6, 1, 5, 7, 11, 2, 4, 8, 10, 3, 9];
/// A smaller dot cannot hold a letter that can be read.
const SMALLEST_LETTERED: f64 = 6.5;

/// A name beside its dot.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Name {
    vertex: u32,
    text: String,
    /// From the dot's centre to the name's, so that it follows the dot.
    offset: Point,
    half: Point,
}

impl Drawing {
    /// A name with no free place is left out until the user points at its vertex.
    pub(super) fn place_names(&mut self, graph: &Graph) {
        if self.names_on_dots || self.spacing < ROOM_FOR_NAMES {
            return;
        }

        let mut taken = self.lettering();
        for (vertex, label) in (0..).zip(graph.labels()) {
            if self.is_bystander(vertex) && graph.n() > MAX_NAMED_CROWD {
                continue;
            }
            let text = fitted(label, self.font_size(), LONGEST.min(1.3 * self.spacing));
            let width = text_width(&text, self.font_size());

            // A name that lay nearer to another dot would be read as that one's.
            let is_own = |place: &Rect| {
                let gap = |dot: Point| distance(place.holding(dot, [0.0; 2]), dot);
                let own = gap(self.points[vertex as usize]);
                self.points.iter().all(|&dot| gap(dot) >= own)
            };
            let is_free = |place: &Rect| !taken.iter().any(|other| other.meets(*place));
            let free = self.beside(vertex, width).find(|place| is_free(place) && is_own(place));
            if let Some(place) = free {
                taken.push(place);
                self.names.push(self.name(vertex, text, place));
            }
        }
    }

    /// Every name whole and clear of the rest, however far from its dot that takes it.
    pub(super) fn place_names_in_full(&mut self, graph: &Graph, scene: &mut Scene) {
        self.names.clear();
        // Every dot is large enough for its name.
        self.bystanders.fill(false);
        let mut taken = self.lettering();
        let mut leaders = Vec::new();
        for (vertex, text) in (0..).zip(graph.labels()).filter(|_| !self.names_on_dots) {
            // An export may be set in a wider font than the page's.
            let places: Vec<_> =
                self.beside(vertex, 1.2 * text_width(text, self.font_size())).collect();
            let near = places.iter().copied().find(|place| !taken.iter().any(|t| t.meets(*place)));
            let place = near
                .or_else(|| self.free_place(places[0], EXPORT_REACH, &taken))
                .unwrap_or(places[0]);

            // A name that had to move away has a line back to its dot.
            let dot = self.points[vertex as usize];
            leaders.extend(near.is_none().then(|| vec![dot, place.holding(dot, [0.0; 2])]));
            taken.push(place);
            self.names.push(self.name(vertex, text.clone(), place));
        }
        scene.draw(leaders, Paint::Stroke(0.6), Ink::Text, 0.7);
    }

    pub(super) fn write_names(
        &self,
        scene: &mut Scene,
        graph: &Graph,
        moment: &Moment,
        focus: Option<Focus>,
    ) {
        if self.names_on_dots {
            for (vertex, text) in (0..).zip(graph.labels()).filter(|(v, _)| !self.is_bystander(*v))
            {
                let ink = if moment.look(vertex).0 == Glyph::Ring { Ink::Text } else { Ink::Paper };
                let label =
                    scene.write(self.points[vertex as usize], text.clone(), Anchor::Middle, ink);
                label.size = size_on_dot(self.radius);
                label.bold = true;
            }
        }

        let mut write = |name: &Name| {
            let at = self.place_of(name).centre();
            let label = scene.write(at, name.text.clone(), Anchor::Middle, Ink::Text);
            label.size = self.font_size();
            label.halo = true;
            label.bold = moment.is_lit(focus, name.vertex);
        };
        self.names.iter().for_each(&mut write);

        // What the user points at is named even where there is no room.
        let lit = match focus {
            Some(Focus::Vertex(vertex)) => vec![vertex],
            Some(Focus::Pair(a, b)) => vec![a, b],
            _ => Vec::new(),
        };
        let is_unnamed = |&vertex: &u32| {
            if self.names_on_dots {
                self.is_bystander(vertex)
            } else {
                self.names.iter().all(|name| name.vertex != vertex)
            }
        };
        for vertex in lit.into_iter().filter(is_unnamed) {
            let text = fitted(&graph.labels()[vertex as usize], self.font_size(), LONGEST);
            if let Some(place) = self.beside(vertex, text_width(&text, self.font_size())).next() {
                write(&self.name(vertex, text, place));
            }
        }
    }

    /// The places that dots, notes and names have taken.
    pub(super) fn lettering(&self) -> Vec<Rect> {
        let dots = self.points.iter().map(|&at| Rect::around(at, [0.9 * self.radius; 2]));
        let names = self.names.iter().map(|name| self.place_of(name));
        dots.chain(self.notes.iter().map(|note| note.place)).chain(names).collect()
    }

    /// `wanted`, or else the nearest free place on the paper within `reach` rings of it.
    pub(super) fn free_place(&self, wanted: Rect, reach: usize, taken: &[Rect]) -> Option<Rect> {
        let [x, y] = wanted.centre();
        let half = [0, 1].map(|k| wanted.extent(k) / 2.0);
        let ring = |ring: usize| {
            let hours = if ring == 0 { &HOURS[..1] } else { &HOURS[..] };
            hours.iter().map(move |&hour| {
                let (sin, cos) = libm::sincos(TAU * f64::from(hour) / 12.0);
                [x + RING_STEP[0] * ring as f64 * sin, y - RING_STEP[1] * ring as f64 * cos]
            })
        };
        let mut places = (0..=reach).flat_map(ring).map(|at| self.on_paper(at, half));
        places.find(|place| !taken.iter().any(|other| other.meets(*place)))
    }

    fn on_paper(&self, at: Point, half: Point) -> Rect {
        Rect::around(Rect { low: [0.0; 2], high: self.size }.holding(at, half), half)
    }

    fn name(&self, vertex: u32, text: String, place: Rect) -> Name {
        let offset = [0, 1].map(|k| place.centre()[k] - self.points[vertex as usize][k]);
        Name { vertex, text, offset, half: [0, 1].map(|k| place.extent(k) / 2.0) }
    }

    fn place_of(&self, name: &Name) -> Rect {
        Rect::around(
            [0, 1].map(|k| self.points[name.vertex as usize][k] + name.offset[k]),
            name.half,
        )
    }

    fn font_size(&self) -> f64 {
        (0.1 * self.spacing + 5.0).clamp(11.0, 15.0)
    }

    /// The places for a name next to its dot, best first: below, above, to each side, and aslant.
    fn beside(&self, vertex: u32, width: f64) -> impl Iterator<Item = Rect> {
        let [x, y] = self.points[vertex as usize];
        let half = [width / 2.0, 0.55 * self.font_size()];
        let [dx, dy] = [self.radius + 4.0 + half[0], self.radius + 1.5 + half[1]];
        let slide = (half[0] - self.radius).max(0.0);
        let offsets = [
            [0.0, dy],
            [0.0, -dy],
            [dx, 0.0],
            [-dx, 0.0],
            [slide, dy],
            [-slide, dy],
            [slide, -dy],
            [-slide, -dy],
        ];
        offsets.into_iter().map(move |[right, down]| self.on_paper([x + right, y + down], half))
    }
}

pub(super) fn fit_on_dots(texts: &[String], radius: f64) -> bool {
    radius >= SMALLEST_LETTERED
        && texts.iter().all(|text| text_width(text, size_on_dot(radius)) <= 1.7 * radius)
}

fn size_on_dot(radius: f64) -> f64 {
    (1.15 * radius).clamp(10.0, 17.0)
}
