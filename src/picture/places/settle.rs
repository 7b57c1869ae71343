//! Spreads an open cluster's vertices over its rectangle, much as they were drawn.

use std::f64::consts::TAU;

use crate::picture::layout::spread;
use crate::picture::{Point, Rect};

/// Up to this many stand in a ring, where no edge runs through a third vertex.
const MAX_RING: usize = 7;
/// The room at the top for the multiplier.
const HEADING: f64 = 12.0;
/// The share of a box's narrower side that stays empty along its border.
const PADDING: f64 = 0.07;
/// The players in an arena reach this share of its sides from the centre, clear of the crowd.
const STAGE: f64 = 0.31;
/// Neighbours keep this share of their spacing in an even grid. All of it would lose their shape.
const ELBOW_ROOM: f64 = 0.8;
/// Few rounds of pushing, since this runs at every step.
const SPREAD_ROUNDS: usize = 10;
/// A ring is turned by this share of a place, or edges to a neighbouring ring would line up.
const SKEW: f64 = 0.14;
/// A pair stands this share of its room from the centre, so that it looks like one cluster.
const PAIR_REACH: f64 = 0.38;

pub(super) fn settle(
    members: &[u32],
    bystanders: &[bool],
    points: &mut [Point],
    mut rect: Rect,
    radius: f64,
) {
    // A low box cannot spare the room for a heading.
    if members.len() > 1 && rect.extent(1) > 5.0 * HEADING {
        rect.low[1] += HEADING;
    }
    let room = rect.grown(-(radius + PADDING * rect.narrowest()));

    let (crowd, players): (Vec<_>, Vec<_>) =
        members.iter().partition(|&&vertex| bystanders[vertex as usize]);
    // A crowd that is more than the players stands around them, while there is room to.
    let is_arena =
        !players.is_empty() && crowd.len() > players.len() && room.narrowest() > 7.0 * radius;
    if is_arena {
        let inner = Rect::around(room.centre(), [0, 1].map(|k| STAGE * room.extent(k)));
        arrange(&crowd, points, room.grown(0.4 * radius), usize::MAX);
        arrange(&players, points, inner, 4 * MAX_RING);
    } else {
        arrange(members, points, room, MAX_RING);
    }
}

/// Moves some vertices into a room, in a ring if they are few.
fn arrange(members: &[u32], points: &mut [Point], room: Rect, most_in_a_ring: usize) {
    // Stretching the drawn places over the room keeps each vertex near its old neighbours.
    let drawn = members.iter().map(|&vertex| points[vertex as usize]);
    let bounds = Rect::bounding(drawn.clone());
    let mut shares: Vec<_> = drawn.map(|point| bounds.shares(point)).collect();
    if (2..=most_in_a_ring).contains(&members.len()) {
        shares = ring(&shares, room.long_axis());
    }

    let mut placed: Vec<_> = shares.into_iter().map(|share| room.at(share)).collect();
    if members.len() > most_in_a_ring {
        let least = ELBOW_ROOM * (room.extent(0) * room.extent(1) / members.len() as f64).sqrt();
        spread(&mut placed, least, room, SPREAD_ROUNDS);
    }

    for (&vertex, point) in members.iter().zip(placed) {
        points[vertex as usize] = point;
    }
}

/// The same points in the same order around the centre, starting along `axis`.
fn ring(shares: &[Point], axis: usize) -> Vec<Point> {
    let count = shares.len() as f64;
    let is_pair = shares.len() == 2;
    let offset = if is_pair { 0.0 } else { SKEW };
    let reach = if is_pair { PAIR_REACH } else { 0.5 };

    // The places are evenly spaced, and are taken in the order of the points' own angles.
    let turns: Vec<_> =
        shares.iter().map(|at| libm::atan2(at[1 - axis] - 0.5, at[axis] - 0.5)).collect();
    let place = |own: usize| {
        let rank = (0..turns.len())
            .filter(|&other| (turns[other], other) < (turns[own], own))
            .count() as f64;
        let (sin, cos) = libm::sincos(TAU * ((rank + offset) / count - 0.5));
        let long = 0.5 + reach * cos;
        let short = 0.5 + reach * sin;
        if axis == 0 { [long, short] } else { [short, long] }
    };
    (0..shares.len()).map(place).collect()
}
