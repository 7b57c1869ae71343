//! Divides a cluster's rectangle between its sides, so that a split moves nothing outside it.

use super::{Places, Room};
use crate::model::trace::Cluster;
use crate::picture::{Moment, Rect};

impl Places {
    pub(super) fn nest(&mut self, moment: &Moment, mut waiting: Vec<(Cluster, Rect)>) {
        while let Some((cluster, rect)) = waiting.pop() {
            self.rooms.push(Room { cluster, rect });
            let Some(split) = moment.fork(cluster.span) else { continue };
            let margin = if cluster.depth == 0 { 0.0 } else { (0.035 * rect.narrowest()).min(7.0) };
            let inner = rect.grown(-margin);
            let (mut shed, rest) = chain(moment, cluster);
            if shed.is_empty() {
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

fn gap(length: f64) -> f64 {
    (0.11 * length - 8.0).clamp(0.03 * length, 52.0_f64.max(0.03 * length))
}

/// The small sides of a run of lopsided splits, and what they leave. Slicing each off in turn
/// would make slivers.
fn chain(moment: &Moment, mut rest: Cluster) -> (Vec<Cluster>, Cluster) {
    let mut shed = Vec::new();
    while let Some(split) = moment.fork(rest.span) {
        let [a, b] = split.sides;
        let (small, large) = if b.span.size() < a.span.size() { (b, a) } else { (a, b) };
        let goes_on =
            small.span.size() == 1 && shed.len() >= if large.span.size() > 1 { 1 } else { 3 };
        if 4 * small.span.size() >= rest.span.size() && !goes_on {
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
    let cell = 0.9 * (width * length / need(size)).sqrt();
    let lanes = if shed.iter().all(|cluster| cluster.span.size() == 1) {
        // Cells of one size, so that a vertex stays put while others join it.
        let count = ((length / cell) as usize).max(1);
        shed.chunks(count).map(|lane| (cell, vec![1.0 / count as f64; lane.len()])).collect()
    } else {
        let needs: Vec<_> = shed.iter().map(|cluster| need(cluster.span.size())).collect();
        let unit = width * length / (needs.iter().sum::<f64>() + f64::from(rest));
        squarish_lanes(&needs, unit, length, cell)
    };
    let wanted: f64 = lanes.iter().map(|lane| lane.0).sum();
    let most = 1.0 - 0.75 * need(rest) / need(size);
    let [tray, remainder] = rect.parted(across, (wanted / width).min(most), 0.6 * gap(width));
    let mut cells = Vec::new();
    let mut side = 0.0;
    for (index, (thickness, shares)) in lanes.into_iter().enumerate() {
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

/// Each lane's thickness and its cells' shares of it. A lane is full once its cells are square.
fn squarish_lanes(needs: &[f64], unit: f64, length: f64, thinnest: f64) -> Vec<(f64, Vec<f64>)> {
    let mut lanes = Vec::new();
    let mut from = 0;
    let mut total = 0.0;
    for (index, need) in needs.iter().enumerate() {
        total += need;
        let thickness = total * unit / length;
        let is_full = thickness * (index + 1 - from) as f64 >= length && thickness >= thinnest;
        if is_full || index + 1 == needs.len() {
            let shares = needs[from..=index].iter().map(|need| need / total).collect();
            lanes.push((thickness.max(thinnest), shares));
            from = index + 1;
            total = 0.0;
        }
    }
    lanes
}
