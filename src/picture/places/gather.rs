//! While merging, each cluster stands near where its members were drawn, clear of the others.

use crate::model::trace::Cluster;
use crate::picture::{Moment, Point, Rect};

/// The share of the paper that the clusters cover between them. The rest lets them slide apart.
const FILL: f64 = 0.45;
/// Each round costs a look at every pair, and a step must not wait for the last small overlap.
const ROUNDS: usize = 24;
/// The gap between two boxes, in which both borders can be seen.
const CLEARANCE: f64 = 5.0;
/// An overlap of less than half a pixel cannot be seen, and is not worth another round.
const TOLERANCE: f64 = 0.5;
/// A box keeps this share of its size even on top of another, so that it never becomes a point.
const SMALLEST_SCALE: f64 = 0.05;

/// A cluster's box while it is being moved.
#[derive(Clone, Copy)]
struct Body {
    centre: Point,
    /// Half of each side.
    half: Point,
}

pub(super) fn gather(
    moment: &Moment,
    drawn: &[Point],
    paper: Rect,
    radius: f64,
) -> Vec<(Cluster, Rect)> {
    if let [whole] = moment.open[..] {
        return vec![(whole, paper)];
    }

    // Each box starts at its members' mean, with an area in proportion to their number.
    let start = |cluster: &Cluster| {
        let members = moment.members(cluster.span);
        let count = members.len() as f64;
        let mean = |k: usize| members.iter().map(|&v| drawn[v as usize][k]).sum::<f64>() / count;
        let scale = (FILL * count / drawn.len() as f64).sqrt() / 2.0;
        let half = |k| if members.len() == 1 { radius + 1.0 } else { scale * paper.extent(k) };
        Body { centre: [mean(0), mean(1)], half: [half(0), half(1)] }
    };
    let mut bodies: Vec<_> = moment.open.iter().map(start).collect();

    for _ in 0..ROUNDS {
        if !push_apart(&mut bodies, paper) {
            break;
        }
    }

    // Where pushing was not enough, both shrink until they part.
    let rect = |own: usize| {
        let Body { centre, half } = bodies[own];
        let others = (0..bodies.len()).filter(|&other| other != own);
        let scales = others.map(|other| bodies[own].touching_scale(bodies[other]));
        let scale = scales.fold(1.0, f64::min).max(SMALLEST_SCALE);
        Rect::around(centre, half.map(|half| half * scale))
    };
    moment.open.iter().enumerate().map(|(index, &cluster)| (cluster, rect(index))).collect()
}

impl Body {
    fn keep_within(&mut self, paper: Rect) {
        self.centre = paper.holding(self.centre, self.half);
    }

    /// The factor by which both boxes would have to be scaled to just touch.
    fn touching_scale(self, other: Self) -> f64 {
        let apart =
            |k: usize| (self.centre[k] - other.centre[k]).abs() / (self.half[k] + other.half[k]);
        apart(0).max(apart(1))
    }
}

/// Parts each pair of boxes that overlap, and says whether any did.
fn push_apart(bodies: &mut [Body], paper: Rect) -> bool {
    for body in &mut *bodies {
        body.keep_within(paper);
    }

    let mut moved = false;
    for j in 0..bodies.len() {
        for i in 0..j {
            let (a, b) = (bodies[i], bodies[j]);
            let depth =
                |k: usize| a.half[k] + b.half[k] + CLEARANCE - (a.centre[k] - b.centre[k]).abs();
            if depth(0) < TOLERANCE || depth(1) < TOLERANCE {
                continue;
            }

            // They leave by the shorter way, and the smaller gives way more.
            let axis = usize::from(depth(1) < depth(0));
            let push = if a.centre[axis] <= b.centre[axis] { depth(axis) } else { -depth(axis) };
            let share = b.half[axis] / (a.half[axis] + b.half[axis]);
            bodies[i].centre[axis] -= share * push;
            bodies[i].keep_within(paper);

            // The second makes up for whatever the paper's edge kept the first from doing.
            bodies[j].centre[axis] += push + bodies[i].centre[axis] - a.centre[axis];
            bodies[j].keep_within(paper);
            moved = true;
        }
    }
    moved
}
