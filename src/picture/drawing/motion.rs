//! A drawing part of the way to the next.

use super::Drawing;
use super::edges::Link;
use super::regions::{Region, Shape};
use crate::picture::Rect;
use crate::picture::rect::between;

/// Below this strength a fading shape cannot be seen, and is dropped.
const FAINTEST: f64 = 0.05;
/// New notes wait for this share of the way, when the vertices have left their places free.
const NOTES_APPEAR: f64 = 0.7;

impl Drawing {
    /// Whether there is any way from `earlier` to this.
    pub fn can_follow(&self, earlier: &Self) -> bool {
        self.points.len() == earlier.points.len()
    }

    /// The picture at `time`, from 0 to 1, on the way from `earlier`. What the step adds is there
    /// from the start, and moves with its vertices. What it leaves behind fades.
    #[must_use]
    pub fn arriving(&self, earlier: &Self, time: f64) -> Self {
        // Smoothstep, so that the motion starts and ends at rest.
        let share = time * time * (3.0 - 2.0 * time);
        let mut now = self.clone();
        for (point, &from) in now.points.iter_mut().zip(&earlier.points) {
            *point = between(from, *point, share);
        }
        now.radius += (1.0 - share) * (earlier.radius - self.radius);
        now.notes.retain(|note| share > NOTES_APPEAR || earlier.notes.contains(note));

        // Old edges are gone by half way, before they have been stretched across the picture.
        let n = self.points.len();
        let cell = |link: &Link| link.edge.i as usize * n + link.edge.j as usize;
        let mut is_kept = vec![false; n * n];
        self.links.iter().for_each(|link| is_kept[cell(link)] = true);
        let gone = earlier.links.iter().filter(|link| !is_kept[cell(link)]);
        let fading = |link: &Link| link.faded((1.0 - 2.0 * share).max(0.0));
        now.links.extend(gone.map(fading).filter(|link| link.presence > FAINTEST));

        // A new region grows from where its members stood, and an old one follows them as it fades.
        for region in &mut now.regions {
            let was = earlier.namesake(region);
            let from = was.map_or_else(|| self.footprint(region, earlier), Region::bounds);
            let presence = was.map_or(0.0, |was| was.presence);
            region.presence = presence + share * (1.0 - presence);
            region.stretch(from, 1.0 - share);
        }
        for region in earlier.regions.iter().filter(|region| self.namesake(region).is_none()) {
            let mut leaving =
                Region { presence: region.presence * (1.0 - share), ..region.clone() };
            leaving.stretch(earlier.footprint(region, self), share);
            now.regions.extend((leaving.presence > FAINTEST).then_some(leaving));
        }
        now
    }

    /// The region of the same cluster and the same kind.
    fn namesake(&self, region: &Region) -> Option<&Region> {
        let is_box = |region: &Region| matches!(region.shape, Shape::Box(_));
        let is_same = |own: &&Region| {
            own.cluster.span == region.cluster.span && is_box(own) == is_box(region)
        };
        self.regions.iter().find(is_same)
    }

    /// The room that the members of one of its regions take up in another drawing.
    fn footprint(&self, region: &Region, other: &Self) -> Rect {
        let members = self.order[region.cluster.span.range()].iter();
        Rect::bounding(members.map(|&vertex| other.points[vertex as usize]))
            .grown(other.radius + 4.0)
    }
}

impl Region {
    fn stretch(&mut self, towards: Rect, share: f64) {
        if let Shape::Box(Rect { low, high }) = &mut self.shape {
            *low = between(*low, towards.low, share);
            *high = between(*high, towards.high, share);
        }
    }
}
