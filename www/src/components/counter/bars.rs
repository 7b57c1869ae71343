//! Cost_H as a row of bars: the weight still uncut at each depth.

use peelcut::Trace;
use peelcut::unstable::picture::{
    Anchor, Direction, Ink, Moment, Paint, Point, Rect, Scene, figure, text_width,
};

use super::{Age, paint};
use crate::words::brief;

const FEWEST_BARS: usize = 5;

/// How many depths hold weight by the end of a run.
pub(super) fn count(trace: &Trace) -> usize {
    let heavy = trace.splits().filter(|split| split.cut > 0.0);
    heavy.map(|split| split.whole.depth as usize + 1).max().unwrap_or(0)
}

/// Each depth's weight by age. A split adds its cut to every bar down to its own depth, and a
/// merge adds its whole cluster's weight to one.
fn bars(moment: &Moment, total: f64, count: usize) -> Vec<[f64; 3]> {
    let mut bars = vec![[0.0; 3]; count.max(FEWEST_BARS)];
    let is_down = moment.direction == Direction::Down;
    let mut add = |depth: u32, age: Age, weight: f64| {
        if weight > 0.0 {
            bars.resize(bars.len().max(depth as usize + 1), [0.0; 3]);
            bars[depth as usize][age as usize] += weight;
        }
    };
    for split in &moment.splits {
        let age = if moment.latest.as_ref() == Some(split) { Age::Latest } else { Age::Banked };
        add(split.whole.depth, age, if is_down { split.cut } else { split.whole.inside });
    }
    if is_down {
        moment.open.iter().for_each(|cluster| add(cluster.depth, Age::Possible, cluster.inside));
        for depth in (1..bars.len()).rev() {
            bars[depth - 1] = [0, 1, 2].map(|age| bars[depth - 1][age] + bars[depth][age]);
        }
    } else if !moment.is_finished() {
        add(0, Age::Possible, total);
    }
    bars
}

pub(super) fn scene(moment: &Moment, total: f64, count: usize, size: Point) -> Scene {
    let mut scene = Scene::new(size);
    let bars = bars(moment, total, count);
    let top = brief(total);
    let frame = Rect {
        low: [(text_width(&top, 12.0) + 5.0).max(34.0), 3.0],
        high: [size[0] - 1.0, size[1] - 16.0],
    };
    let pitch = frame.extent(0) / bars.len() as f64;
    let stride = (1.0 / pitch).ceil() as usize;
    let mut shapes = [const { Vec::new() }; 3];
    let named = (26.0 / pitch).ceil() as usize;
    for (depth, bar) in bars.iter().enumerate().step_by(stride.max(1)) {
        let left = frame.low[0] + pitch * depth as f64;
        let right = left + if pitch < 4.0 { pitch * stride as f64 } else { 0.86 * pitch };
        let mut floor = frame.high[1];
        for (age, &weight) in bar.iter().enumerate().filter(|(_, weight)| **weight > 0.0) {
            let height = (frame.extent(1) * weight / total).max(if age == Age::Latest as usize {
                1.5
            } else {
                0.0
            });
            shapes[age].push(Scene::rectangle([left, floor - height], [right, floor]));
            floor -= height;
        }
        let sum = bar.iter().sum::<f64>();
        let middle = left.midpoint(right);
        let text = figure(sum, 3);
        if sum > 0.0 && floor - frame.low[1] >= 13.0 && text_width(&text, 12.0) + 4.0 <= pitch {
            scene.write([middle, floor - 7.0], text, Anchor::Middle, Ink::Text).size = 12.0;
        }
        let is_named = (depth / stride).is_multiple_of(named.div_ceil(stride));
        if is_named && middle + 10.0 < size[0] {
            scene
                .write([middle, size[1] - 7.0], depth.to_string(), Anchor::Middle, Ink::Muted)
                .size = 12.0;
        }
    }
    paint(&mut scene, shapes, Ink::Violet, moment);
    scene.line([frame.low[0], frame.high[1]], frame.high, Paint::Stroke(1.0), Ink::Muted, 0.6);
    scene.write([frame.low[0] - 4.0, frame.low[1] + 4.0], top, Anchor::End, Ink::Muted).size = 12.0;
    scene.write([0.0, size[1] - 7.0], "depth".into(), Anchor::Start, Ink::Muted).size = 12.0;
    scene
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bars_add_up_to_the_counter_and_its_floor() {
        for work in super::super::tests::every_step() {
            let bars = bars(&work.moment(), work.graph.total_weight(), count(&work.trace));
            let sum = |age: Age| bars.iter().map(|bar| bar[age as usize]).sum::<f64>();
            let banked = sum(Age::Banked) + sum(Age::Latest);
            let tally = work.tally(work.step);
            assert!((banked - tally.banked.cost_h).abs() < 1e-9);
            assert!((banked + sum(Age::Possible) - tally.limit.cost_h).abs() < 1e-9);
        }
    }
}
