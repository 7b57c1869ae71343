//! While merging, each cluster stands near where its members were drawn, clear of the others.

use crate::model::trace::Cluster;
use crate::picture::{Moment, Point, Rect};

/// The share of the paper that the clusters cover between them.
const FILL: f64 = 0.45;
const ROUNDS: usize = 24;
const CLEARANCE: f64 = 5.0;

pub(super) fn gather(
    moment: &Moment,
    drawn: &[Point],
    paper: Rect,
    radius: f64,
) -> Vec<(Cluster, Rect)> {
    if let [whole] = moment.open[..] {
        return vec![(whole, paper)];
    }
    let start = |cluster: &Cluster| {
        let members = moment.members(cluster.span);
        let count = members.len() as f64;
        let mean = |k: usize| members.iter().map(|&v| drawn[v as usize][k]).sum::<f64>() / count;
        let scale = (FILL * count / drawn.len() as f64).sqrt() / 2.0;
        let half = |k| if members.len() == 1 { radius + 1.0 } else { scale * paper.extent(k) };
        ([mean(0), mean(1)], [half(0), half(1)])
    };
    let mut boxes: Vec<(Point, Point)> = moment.open.iter().map(start).collect();
    for _ in 0..ROUNDS {
        if !push_apart(&mut boxes, paper) {
            break;
        }
    }
    // Where pushing was not enough, both shrink until they part.
    let room = |(at, half): &(Point, Point), (other, its): &(Point, Point)| {
        let apart = |k: usize| (at[k] - other[k]).abs() / (half[k] + its[k]);
        apart(0).max(apart(1))
    };
    let rect = |own: usize| {
        let others = (0..boxes.len()).filter(|&other| other != own);
        let scale = others.map(|other| room(&boxes[own], &boxes[other])).fold(1.0, f64::min);
        Rect::around(boxes[own].0, boxes[own].1.map(|half| half * scale.max(0.05)))
    };
    moment.open.iter().enumerate().map(|(index, &cluster)| (cluster, rect(index))).collect()
}

/// Whether any two overlapped. The smaller gives way more.
fn push_apart(boxes: &mut [(Point, Point)], paper: Rect) -> bool {
    let keep_in = |(at, half): &mut (Point, Point)| *at = paper.holding(*at, *half);
    boxes.iter_mut().for_each(keep_in);
    let mut moved = false;
    for j in 0..boxes.len() {
        for i in 0..j {
            let (a, first) = boxes[i];
            let (b, second) = boxes[j];
            let depth = |k: usize| first[k] + second[k] + CLEARANCE - (a[k] - b[k]).abs();
            if depth(0) < 0.5 || depth(1) < 0.5 {
                continue;
            }
            let axis = usize::from(depth(1) < depth(0));
            let push = if a[axis] <= b[axis] { depth(axis) } else { -depth(axis) };
            let share = second[axis] / (first[axis] + second[axis]);
            boxes[i].0[axis] -= share * push;
            keep_in(&mut boxes[i]);
            boxes[j].0[axis] += push + boxes[i].0[axis] - a[axis];
            keep_in(&mut boxes[j]);
            moved = true;
        }
    }
    moved
}
