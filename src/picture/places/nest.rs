//! Divides a cluster's rectangle between its sides, so that a split moves nothing outside it.

use super::{Places, Room};
use crate::model::trace::Cluster;
use crate::picture::{Moment, Rect};

/// A box's sides stand this share of its narrower extent inside it, so that the nesting shows.
const INSET: f64 = 0.035;
/// A wider inset would show nothing more, and would use up the room of deeper clusters.
const MOST_INSET: f64 = 7.0;
/// The gap between two sides is at least this share of their room, so that small ones part too.
const LEAST_GAP: f64 = 0.03;
/// A gap this wide shows the edges that were cut, and their tag.
const WIDE_GAP: f64 = 52.0;
/// A split is lopsided if its small side has less than one in this many of the vertices.
const LOPSIDED: u32 = 4;
/// A shed vertex's cell has this share of a fair side, which leaves the rest a little more.
const CELL_SHARE: f64 = 0.9;
/// However many clusters were shed, the rest keeps this share of its fair room.
const REST_SHARE: f64 = 0.75;

/// A row of cells in a tray.
struct Lane {
    thickness: f64,
    /// Each cell's share of the lane's length.
    shares: Vec<f64>,
}

impl Places {
    /// Gives a room to each of `waiting`, and to all that has been split from them.
    pub(super) fn nest(&mut self, moment: &Moment, mut waiting: Vec<(Cluster, Rect)>) {
        while let Some((cluster, rect)) = waiting.pop() {
            self.rooms.push(Room { cluster, rect });
            let Some(split) = moment.fork(cluster.span) else { continue };

            // The root has no box of its own to stand inside.
            let inset = (INSET * rect.narrowest()).min(MOST_INSET);
            let margin = if cluster.depth == 0 { 0.0 } else { inset };
            let inner = rect.grown(-margin);

            let (mut shed, rest) = chain(moment, cluster);
            if shed.is_empty() {
                // Cutting across the long side keeps both parts near to square.
                let [a, b] = split.sides.map(|side| need(side.span.size()));
                let axis = inner.long_axis();
                let parts = inner.parted(axis, a / (a + b), gap(inner.extent(axis)));
                waiting.extend(split.sides.into_iter().zip(parts));
            } else {
                // A chain that runs to its end leaves nothing.
                let rest = if rest.span.size() == 1 {
                    shed.push(rest);
                    None
                } else {
                    Some(rest)
                };
                let (cells, remainder) =
                    tray(&shed, rest.map_or(0, |rest| rest.span.size()), inner);
                self.chains.push(shed.iter().map(|cluster| cluster.span).collect());
                waiting
                    .extend(shed.into_iter().zip(cells).chain(rest.map(|rest| (rest, remainder))));
            }
        }
    }
}

/// Small clusters need more than their share, for their borders.
fn need(size: u32) -> f64 {
    f64::from(size) + 0.5
}

/// The gap between two sides that share a length. It grows faster than the length does, so that
/// the first splits stand out.
fn gap(length: f64) -> f64 {
    let least = LEAST_GAP * length;
    (0.11 * length - 8.0).clamp(least, WIDE_GAP.max(least))
}

/// The small sides of a run of lopsided splits, and what they leave. Slicing each off in turn
/// would make slivers.
fn chain(moment: &Moment, mut rest: Cluster) -> (Vec<Cluster>, Cluster) {
    let mut shed = Vec::new();
    while let Some(split) = moment.fork(rest.span) {
        let [a, b] = split.sides;
        let (small, large) = if b.span.size() < a.span.size() { (b, a) } else { (a, b) };
        let is_lopsided = LOPSIDED * small.span.size() < rest.span.size();

        // The last few vertices of a chain are no longer a small share, but they belong with it.
        // Only a long chain takes in the final pair too.
        let fewest_before = if large.span.size() > 1 { 1 } else { 3 };
        let goes_on = small.span.size() == 1 && shed.len() >= fewest_before;
        if !is_lopsided && !goes_on {
            break;
        }

        shed.push(small);
        rest = large;
    }
    (shed, rest)
}

/// A cell for each of `shed`, in lanes that wind along one end of `rect`, and the room left
/// for `rest` more vertices.
fn tray(shed: &[Cluster], rest: u32, rect: Rect) -> (Vec<Rect>, Rect) {
    let across = rect.long_axis();
    let along = 1 - rect.long_axis();
    let width = rect.extent(across);
    let length = rect.extent(along);
    let size = shed.iter().map(|cluster| cluster.span.size()).sum::<u32>() + rest;
    let cell = CELL_SHARE * (width * length / need(size)).sqrt();

    let lanes = if shed.iter().all(|cluster| cluster.span.size() == 1) {
        // Cells of one size, so that a vertex stays put while others join it.
        let count = ((length / cell) as usize).max(1);
        let share = 1.0 / count as f64;
        shed.chunks(count)
            .map(|lane| Lane { thickness: cell, shares: vec![share; lane.len()] })
            .collect()
    } else {
        let needs: Vec<_> = shed.iter().map(|cluster| need(cluster.span.size())).collect();
        let unit = width * length / (needs.iter().sum::<f64>() + f64::from(rest));
        squarish_lanes(&needs, unit, length, cell)
    };

    // The lanes get the thickness that they want, unless that would crowd out the rest.
    let wanted: f64 = lanes.iter().map(|lane| lane.thickness).sum();
    let most = 1.0 - REST_SHARE * need(rest) / need(size);
    let [tray, remainder] = rect.parted(across, (wanted / width).min(most), 0.6 * gap(width));

    // Every other lane runs backwards, so that clusters shed one after another are neighbours.
    let mut cells = Vec::new();
    let mut side = 0.0;
    for (index, Lane { thickness, shares }) in lanes.into_iter().enumerate() {
        let lane = tray.slice(across, side, side + thickness / wanted);
        let mut from = 0.0;
        for share in shares {
            let start = if index % 2 == 0 { from } else { 1.0 - from - share };
            let cell = lane.slice(along, start, start + share);
            cells.push(cell.grown(-(0.04 * cell.narrowest()).min(3.0)));
            from += share;
        }
        side += thickness / wanted;
    }
    (cells, remainder)
}

/// Lanes whose cells have `unit` of area for each of their needs. A lane thickens as cells join
/// it, and is full once they are square on average.
fn squarish_lanes(needs: &[f64], unit: f64, length: f64, thinnest: f64) -> Vec<Lane> {
    let mut lanes = Vec::new();
    let mut from = 0;
    let mut total = 0.0;
    for (index, need) in needs.iter().enumerate() {
        total += need;
        let thickness = total * unit / length;
        let is_full = thickness * (index + 1 - from) as f64 >= length && thickness >= thinnest;
        if is_full || index + 1 == needs.len() {
            let shares = needs[from..=index].iter().map(|need| need / total).collect();
            lanes.push(Lane { thickness: thickness.max(thinnest), shares });
            from = index + 1;
            total = 0.0;
        }
    }
    lanes
}
