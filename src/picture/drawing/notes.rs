//! What a drawing says about its clusters: their multipliers, and what the last step cut or joined.

use super::regions::{Rank, Region, Shape};
use super::{Drawing, Layout};
use crate::model::trace::{Cluster, Span, Split};
use crate::model::{Graph, Objective};
use crate::picture::rect::between;
use crate::picture::{
    Anchor, Direction, Glyph, Ink, Moment, Paint, Point, Rect, Scene, figure, text_width,
};

/// With more flat clusters than this, their numbers would cover the picture.
const MAX_NUMBERED: usize = 24;
/// With less room a vertex, the multiplier under it would run into its neighbours.
const ROOM_FOR_MULTIPLIERS: f64 = 36.0;
/// How many rings a cluster's number may move. Further off, it would seem to be another's.
const NUMBER_REACH: usize = 4;
/// How many rings the last step's tag may move. It is the only one, so it can go far.
const CAPTION_REACH: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Note {
    pub place: Rect,
    text: String,
    size: f64,
    ink: Ink,
    /// Whether it is written on a solid tag of its colour.
    is_tag: bool,
}

impl Note {
    fn new(at: Point, text: String, size: f64, ink: Ink, is_tag: bool) -> Self {
        let margin = if is_tag { [7.0, 3.5] } else { [1.0, 0.0] };
        let half = [text_width(&text, size) / 2.0 + margin[0], 0.5 * size + margin[1]];
        Self { place: Rect::around(at, half), text, size, ink, is_tag }
    }

    pub fn draw(&self, scene: &mut Scene) {
        if self.is_tag {
            scene.draw(vec![self.place.rounded(12.0)], Paint::Fill, self.ink, 1.0);
        }
        let ink = if self.is_tag { Ink::Paper } else { self.ink };
        let label = scene.write(self.place.centre(), self.text.clone(), Anchor::Middle, ink);
        label.size = self.size;
        label.bold = true;
        label.halo = !self.is_tag;
    }
}

impl Drawing {
    pub(super) fn annotate(&mut self, graph: &Graph, moment: &Moment) {
        let heads = moment.flat_heads();
        for &(span, number) in heads.iter().filter(|_| heads.len() <= MAX_NUMBERED) {
            let at = self.corner(moment, span, [12.0, 10.0]);
            self.put(Note::new(at, number.to_string(), 14.0, moment.ink(span), true), NUMBER_REACH);
        }
        if moment.direction == Direction::Down {
            self.write_multipliers(moment);
        }

        // The last merge is no trivial one, so its distance stays on the finished picture.
        let is_joined =
            moment.direction == Direction::Up && moment.is_finished() && moment.flat.is_empty();
        let last_merge = moment.splits.first().copied().filter(|_| is_joined);
        if let Some(split) = moment.latest.or(last_merge) {
            let caption = self.caption(graph, moment, &split);
            // The whole graph's middle may lie in a smaller cluster, which would seem to be meant.
            let (at, text) = match moment.latest {
                Some(_) => (self.seam(moment, &split), caption),
                None => ([self.size[0] / 2.0, self.size[1]], format!("all {caption}")),
            };
            self.put(Note::new(at, text, 15.0, Ink::Teal, true), CAPTION_REACH);
        }
    }

    fn write_multipliers(&mut self, moment: &Moment) {
        let open = self
            .regions
            .iter()
            .filter(|r| r.cluster.span.size() > 1 && moment.open.contains(&r.cluster));
        for (cluster, rank) in open.map(|region| (region.cluster, region.rank)).collect::<Vec<_>>()
        {
            let size = if rank == Rank::Latest || moment.open.len() <= 4 { 17.0 } else { 13.0 };
            let of = if self.staging.objective == Objective::Rev { "" } else { "cost " };
            let text = [of, &self.multiplier(cluster)].concat();
            let at = self.corner(
                moment,
                cluster.span,
                [text_width(&text, size) / 2.0 + 7.0, 0.5 * size + 5.0],
            );
            // An old box's multiplier stays in its corner or is left out. Others may step aside.
            let reach = usize::from(rank == Rank::Latest || self.staging.layout != Layout::Places);
            self.put(Note::new(at, text, size, Ink::Text, false), 2 * reach);
        }

        // A vertex that left alone keeps the multiplier that its edges got.
        for split in moment.splits.iter().filter(|split| split.cut > 0.0) {
            let Some(side) = split.sides.iter().find(|side| side.span.size() == 1) else {
                continue;
            };
            let vertex = moment.members(side.span)[0];
            let (glyph, ink) = moment.look(vertex);
            let is_threaded = self.threads.iter().any(|thread| thread.contains(&vertex));
            if (glyph == Glyph::Diamond || is_threaded) && self.spacing >= ROOM_FOR_MULTIPLIERS {
                let [x, y] = self.points[vertex as usize];
                let at = [x, y + 1.3 * self.radius + 7.0];
                let ink = if ink == Ink::Red { ink } else { Ink::Text };
                self.put(Note::new(at, self.multiplier(split.whole), 12.0, ink, false), 0);
            }
        }
    }

    fn multiplier(&self, cluster: Cluster) -> String {
        let is_rev = self.staging.objective == Objective::Rev;
        format!("× {}", if is_rev { cluster.span.size() } else { cluster.depth + 1 })
    }

    /// What a step cut or joined.
    fn caption(&self, graph: &Graph, moment: &Moment, split: &Split) -> String {
        let similarity = graph.similarities().map(|network| moment.across(network, split));
        let cut = similarity.unwrap_or(split.cut);
        match moment.direction {
            Direction::Up if similarity.is_some() => format!("joined by {}", figure(cut, 4)),
            Direction::Up => format!("joined at {}", figure(moment.latest_distance, 4)),
            Direction::Down if cut <= 0.0 => "nothing cut".into(),
            Direction::Down => {
                format!("cut {} {}", figure(cut, 4), self.multiplier(split.whole))
            }
        }
    }

    fn bounds(&self, moment: &Moment, span: Span) -> Rect {
        let own = self.regions.iter().find(|region| region.cluster.span == span);
        let points = moment.members(span).iter().map(|&vertex| self.points[vertex as usize]);
        own.map_or_else(|| Rect::bounding(points).grown(self.radius + 2.0), Region::bounds)
    }

    /// The middle of the gap between a split's sides, or of the line between their centres.
    fn seam(&self, moment: &Moment, split: &Split) -> Point {
        let [a, b] = split.sides.map(|side| self.bounds(moment, side.span));
        if self.staging.layout != Layout::Places {
            return between(a.centre(), b.centre(), 0.5);
        }
        [0, 1].map(|k| a.low[k].max(b.low[k]).midpoint(a.high[k].min(b.high[k])))
    }

    /// Inside the top left of a box, or else above the highest vertex.
    fn corner(&self, moment: &Moment, span: Span, inset: Point) -> Point {
        let own = self.regions.iter().find(|region| region.cluster.span == span);
        if let Some(Shape::Box(rect)) = own.map(|region| &region.shape) {
            return [rect.low[0] + inset[0], rect.low[1] + inset[1]];
        }
        let points = moment.members(span).iter().map(|&vertex| self.points[vertex as usize]);
        let [x, y] = points.min_by(|a, b| a[1].total_cmp(&b[1])).unwrap_or_default();
        [x, y - self.radius - 4.0 - inset[1]]
    }

    /// In the nearest free place within `reach` rings of its own. A tag is shown in any case.
    fn put(&mut self, mut note: Note, reach: usize) {
        let free = self.free_place(note.place, reach, &self.lettering());
        note.place = free.unwrap_or(note.place);
        self.notes.extend((free.is_some() || note.is_tag).then_some(note));
    }
}
