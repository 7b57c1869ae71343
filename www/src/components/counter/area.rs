//! Rev as an area: weight across and multiplier upwards, inside W × n.

use peelcut::unstable::picture::{
    Anchor, Direction, Ink, Moment, Paint, Point, Rect, Scene, text_width,
};

use super::{Age, paint};
use crate::words::brief;

#[derive(Clone, Copy)]
struct Block {
    weight: f64,
    multiplier: u32,
    age: Age,
}

/// In the order of the splits, so that a block never moves, and both directions end alike.
fn blocks(moment: &Moment, total: f64) -> Vec<Block> {
    let mut blocks: Vec<_> = moment
        .splits
        .iter()
        .map(|split| {
            let age = if moment.latest.as_ref() == Some(split) { Age::Latest } else { Age::Banked };
            Block { weight: split.cut, multiplier: split.whole.span.size(), age }
        })
        .collect();
    if moment.direction == Direction::Up {
        let joined: f64 = moment.open.iter().map(|cluster| cluster.inside).sum();
        let weight = if moment.is_finished() { 0.0 } else { total - joined };
        let multiplier = moment.order.len() as u32;
        blocks.insert(0, Block { weight, multiplier, age: Age::Possible });
    } else {
        let mut by_size = vec![0.0; moment.order.len() + 1];
        for cluster in &moment.open {
            by_size[cluster.span.size() as usize] += cluster.inside;
        }
        let possible =
            |(size, weight)| Block { weight, multiplier: size as u32, age: Age::Possible };
        blocks.extend(by_size.into_iter().enumerate().rev().map(possible));
    }
    blocks.retain(|block| block.weight > 0.0);
    blocks
}

/// For similarities the blocks are the cost, and the room above them is the reward.
pub(super) fn scene(moment: &Moment, total: f64, is_alike: bool, size: Point) -> Scene {
    let mut scene = Scene::new(size);
    let n = moment.order.len().max(1) as f64;
    let top = format!("× {}", brief(n));
    let frame =
        Rect { low: [text_width(&top, 12.0) + 5.0, 3.0], high: [size[0] - 1.0, size[1] - 16.0] };
    let mut shapes = [const { Vec::new() }; 3];
    let mut from = 0.0;
    let mut passed = 0.0;
    let mut lost = 0.0;
    let mut widest_gap = Rect::default();
    for Block { weight, multiplier, age } in blocks(moment, total) {
        passed += weight / total;
        lost += weight * (n - f64::from(multiplier));
        let mut block = Rect {
            low: frame.at([from, 1.0 - f64::from(multiplier) / n]),
            high: frame.at([passed, 1.0]),
        };
        // Thinner than a pixel, a block goes in with the next.
        if block.extent(0) < 1.0 && age != Age::Latest {
            continue;
        }
        block.low[0] = block.low[0].min(block.high[0] - 1.5 * f64::from(age == Age::Latest));
        let text = format!("× {multiplier}");
        if block.extent(0) >= text_width(&text, 14.0) + 2.0 {
            let is_inside = block.extent(1) >= 17.0;
            let at =
                [block.centre()[0], if is_inside { block.centre()[1] } else { block.low[1] - 8.0 }];
            let ink = if is_inside && age == Age::Latest { Ink::Paper } else { Ink::Text };
            let label = scene.write(at, text, Anchor::Middle, ink);
            label.size = 14.0;
            label.bold = true;
        }
        let gap = Rect { low: [block.low[0], frame.low[1]], high: [block.high[0], block.low[1]] };
        if gap.extent(1) >= 0.3 * frame.extent(1) {
            widest_gap.low[0] = if (widest_gap.high[0] - gap.low[0]).abs() < 2.0 {
                widest_gap.low[0]
            } else {
                gap.low[0]
            };
            widest_gap.high[0] = gap.high[0];
        }
        shapes[age as usize].push(Scene::rectangle(block.low, block.high));
        from = passed;
    }
    paint(&mut scene, shapes, Ink::Teal, moment);
    scene.draw(vec![Scene::rectangle(frame.low, frame.high)], Paint::Dashed(1.0), Ink::Muted, 0.7);
    let (above, ink, kind) = if is_alike {
        ("reward", Ink::Muted, "similarity")
    } else {
        ("lost in all", if moment.is_finished() { Ink::Muted } else { Ink::Red }, "weight")
    };
    let text = format!("{} {above}", brief(lost));
    if widest_gap.extent(0) >= text_width(&text, 13.0) && frame.extent(1) >= 38.0 {
        scene.write([widest_gap.centre()[0], frame.low[1] + 10.0], text, Anchor::Middle, ink);
    }
    scene.write([frame.low[0] - 4.0, frame.low[1] + 4.0], top, Anchor::End, Ink::Muted).size = 12.0;
    let across = format!("{kind}, {} in all", brief(total));
    scene.write([frame.centre()[0], size[1] - 7.0], across, Anchor::Middle, Ink::Muted).size = 12.0;
    scene
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_blocks_add_up_to_the_counter_and_its_ceiling() {
        for work in super::super::tests::every_step() {
            let blocks = blocks(&work.moment(), work.graph.total_weight());
            let area = |block: &Block| block.weight * f64::from(block.multiplier);
            let banked = blocks.iter().filter(|block| block.age != Age::Possible);
            let tally = work.tally(work.step);
            assert!((banked.map(area).sum::<f64>() - tally.banked.rev).abs() < 1e-9);
            assert!((blocks.iter().map(area).sum::<f64>() - tally.limit.rev).abs() < 1e-9);
        }
    }
}
