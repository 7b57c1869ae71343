//! The region of each cluster: a box where vertices move, and an outline where they stay.

use std::collections::BTreeMap;

use super::PRESENCE_LEVELS;
use super::hull::{encloses, hull, padded, web};
use crate::model::trace::{Cluster, Span};
use crate::picture::places::Room;
use crate::picture::{Direction, Glyph, Ink, Moment, Paint, Point, Rect, Runs, Scene};

/// Up to this many vertices, outlines show the nesting inside a colour too.
const MAX_NESTED: usize = 40;
/// Up to this many vertices, one that is alone keeps its box. Among more, boxes would be clutter.
const MAX_BOXED_ALONE: usize = 8;
/// A narrower box would be all border.
const NARROWEST_BOX: f64 = 7.0;
/// More outlines than this inside each other cannot be told apart.
const MAX_LEVELS: u32 = 3;
/// The gap between one outline and the next around it.
const LEVEL_GAP: f64 = 4.5;
/// Boxes this many levels apart share a path. Overlaps within one path do not deepen its tint.
const TINT_LAYERS: u32 = 4;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Region {
    pub cluster: Cluster,
    pub shape: Shape,
    pub ink: Ink,
    pub rank: Rank,
    /// Below 1 while it comes or goes.
    pub presence: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Shape {
    Box(Rect),
    Hull(Vec<Point>),
    /// Lines of this width, for a cluster whose hull would take in strangers.
    Web(Vec<Vec<Point>>, f64),
}

/// How much a region matters now, from the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// It holds several colours.
    Mixed,
    Nested,
    /// It is open, or the largest of its colour.
    Main,
    /// The last step made it.
    Latest,
}

/// Each rank's fill, and the width and strength of its border.
const STYLES: [(f64, f64, f64); 4] =
    [(0.0, 1.0, 0.5), (0.07, 1.0, 0.45), (0.09, 1.25, 0.6), (0.13, 2.25, 1.0)];

impl Region {
    pub fn bounds(&self) -> Rect {
        match &self.shape {
            Shape::Box(rect) => *rect,
            Shape::Hull(outline) => Rect::bounding(outline.iter().copied()),
            Shape::Web(lines, width) => {
                Rect::bounding(lines.iter().flatten().copied()).grown(width / 2.0)
            }
        }
    }
}

fn rank(moment: &Moment, span: Span) -> Rank {
    let is_down = moment.direction == Direction::Down;
    let is_open = moment.open_cluster(moment.order[span.start as usize]).span == span;
    let is_latest = moment.latest.is_some_and(|split| {
        if is_down {
            split.sides.iter().any(|side| side.span == span)
        } else {
            split.whole.span == span
        }
    });
    let parent = moment.lineage.node(span).parent;
    let heads_colour = parent.is_none_or(|parent| !moment.is_pure(parent.span));
    match moment.is_pure(span) {
        _ if is_latest => Rank::Latest,
        false if !is_open || !is_down => Rank::Mixed,
        _ if is_open || heads_colour => Rank::Main,
        _ => Rank::Nested,
    }
}

fn region(moment: &Moment, cluster: Cluster, shape: Shape) -> Region {
    let ink = moment.ink(cluster.span);
    let rank = rank(moment, cluster.span);
    let is_joined = moment.direction == Direction::Up && rank == Rank::Latest;
    let ink = if is_joined && ink == Ink::Slate { Ink::Teal } else { ink };
    Region { cluster, shape, ink, rank, presence: 1.0 }
}

/// A box for each room that shows something, where vertices stand in their clusters' places.
pub(super) fn boxes(moment: &Moment, rooms: &[Room]) -> Vec<Region> {
    let is_shown = |room: &&Room| {
        let span = room.cluster.span;
        let is_split_root = room.cluster.depth == 0 && moment.fork(span).is_some();
        let is_flat = moment.flat.iter().any(|flat| flat.0 == span);
        // A lone vertex has a box where that shows a split: just after it, and among few vertices.
        let is_parted = moment.order.len() <= MAX_BOXED_ALONE || rank(moment, span) == Rank::Latest;
        let is_boxed_alone = is_parted
            && moment.direction == Direction::Down
            && moment.look(moment.order[span.start as usize]).0 != Glyph::Diamond;
        (span.size() > 1 || is_flat || is_boxed_alone)
            && !is_split_root
            && room.rect.narrowest() >= NARROWEST_BOX
    };
    let boxed = |room: &Room| region(moment, room.cluster, Shape::Box(room.rect));
    rooms.iter().filter(is_shown).map(boxed).collect()
}

/// The clusters that deserve an outline, each after those around it.
fn outlined(moment: &Moment) -> Vec<Cluster> {
    let is_down = moment.direction == Direction::Down;
    let open = moment.open.iter().filter(|cluster| is_down && cluster.span.size() > 1);
    let forks =
        moment.splits.iter().map(|split| &split.whole).filter(|whole| whole.depth > 0 || !is_down);
    let to_come = moment.to_come.iter().map(|split| &split.whole);
    let flat = to_come.filter(|whole| moment.flat.iter().any(|flat| flat.0 == whole.span));

    let mut chosen: Vec<Cluster> = Vec::new();
    for &cluster in forks.chain(open).chain(flat) {
        let around = || chosen.iter().rev().filter(|outer| holds(outer.span, cluster.span));
        // With over three quarters of the cluster around it, an outline would only double that one.
        let is_distinct =
            around().next().is_none_or(|outer| 4 * cluster.span.size() <= 3 * outer.span.size());
        let is_half = moment.latest.is_some_and(|split| split.sides.contains(&cluster));
        let has_room =
            moment.flat.is_empty() && is_distinct && around().count() < MAX_LEVELS as usize;

        let is_wanted = match rank(moment, cluster.span) {
            Rank::Latest | Rank::Main => true,
            Rank::Mixed => is_half || has_room || moment.open.contains(&cluster),
            Rank::Nested => is_half || (has_room && moment.order.len() <= MAX_NESTED),
        };
        if is_wanted && !chosen.contains(&cluster) {
            chosen.push(cluster);
        }
    }
    chosen
}

/// Outlines around the clusters, where vertices stay at their positions.
pub(super) fn outlines(moment: &Moment, points: &[Point], radius: f64) -> Vec<Region> {
    let chosen = outlined(moment);

    // An outline stands further out for each level inside it, so that none lies on another.
    let mut levels = vec![0_u32; chosen.len()];
    for (inner, cluster) in chosen.iter().enumerate().rev() {
        let outer = chosen[..inner].iter().rposition(|outer| holds(outer.span, cluster.span));
        if let Some(outer) = outer {
            levels[outer] = levels[outer].max(levels[inner] + 1);
        }
    }

    let outline = |(cluster, level): (Cluster, u32)| {
        let own: Vec<_> =
            moment.members(cluster.span).iter().map(|&v| points[v as usize]).collect();
        let corners = hull(own.clone());
        let margin = radius + 4.0 + LEVEL_GAP * f64::from(level.min(MAX_LEVELS));

        let mut strangers = (0..).zip(points).filter(|(v, _)| !cluster.span.holds(moment.row(*v)));
        if !strangers.any(|(_, &point)| encloses(&corners, point)) {
            return Some(region(moment, cluster, Shape::Hull(padded(&corners, margin))));
        }

        // A hull around strangers would claim them. Webs hide each other, so only main ones stay.
        let region = region(moment, cluster, Shape::Web(web(&own), 2.0 * margin));
        (region.rank >= Rank::Main).then_some(region)
    };
    chosen.into_iter().zip(levels).filter_map(outline).collect()
}

fn holds(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

/// Batched by style, with a batch for each of the upper levels, so that tints deepen with nesting.
pub(super) fn draw(scene: &mut Scene, regions: &[Region]) {
    let mut batches = BTreeMap::<(u32, Rank, u8, Ink), Runs>::new();
    for Region { cluster, shape, ink, rank, presence } in regions {
        let outline = match shape {
            Shape::Box(rect) => rect.rounded(4.0 + 0.06 * rect.narrowest().min(150.0)),
            Shape::Hull(outline) => outline.clone(),
            Shape::Web(lines, width) => {
                let opacity = if *rank == Rank::Latest { 0.26 } else { 0.17 };
                scene.draw(lines.clone(), Paint::Stroke(*width), *ink, opacity * presence);
                continue;
            }
        };
        let style = (cluster.depth % TINT_LAYERS, *rank, (presence * PRESENCE_LEVELS) as u8, *ink);
        batches.entry(style).or_default().push(outline);
    }

    for ((_, rank, presence, ink), outlines) in batches {
        let presence = f64::from(presence) / PRESENCE_LEVELS;
        let (fill, width, strength) = STYLES[rank as usize];
        if fill > 0.0 {
            scene.draw(outlines.clone(), Paint::Fill, ink, fill * presence);
        }
        scene.draw(outlines, Paint::Stroke(width), ink, strength * presence);
    }
}
