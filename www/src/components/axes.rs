//! From values to places on the paper, for every chart and every picture of a proof.

use peelcut::unstable::picture::{Point, Rect, ticks};

/// The values at the two ends of an axis. The first may be the larger.
#[derive(Clone, Copy)]
pub enum Scale {
    Linear(f64, f64),
    /// Linear, with only whole numbers marked.
    Whole(f64, f64),
    Logarithmic(f64, f64),
}

impl Scale {
    /// How far along the axis a value lies, from 0 to 1. On an axis of no length it is 0.
    fn share(self, value: f64) -> f64 {
        let (along, length) = match self {
            Self::Linear(start, end) | Self::Whole(start, end) => (value - start, end - start),
            Self::Logarithmic(start, end) => ((value / start).ln(), (end / start).ln()),
        };
        let share = along / length;
        if length == 0.0 || share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) }
    }

    /// About `count` round values on the axis.
    pub fn ticks(self, count: f64) -> Vec<f64> {
        match self {
            Self::Linear(a, b) => ticks(a.min(b), a.max(b), count, 0.0),
            Self::Whole(a, b) => ticks(a.min(b), a.max(b), count, 1.0),
            Self::Logarithmic(low, high) => {
                let round = [1.0, 3.0, 10.0, 30.0, 100.0, 300.0, 1000.0];
                round.into_iter().filter(|value| (low..=high).contains(value)).collect()
            }
        }
    }
}

/// A part of the paper, with one scale across it and one up it.
#[derive(Clone, Copy)]
pub struct Axes {
    pub area: Rect,
    pub x: Scale,
    pub y: Scale,
}

impl Axes {
    /// On paper of some size, within margins at the left, top, right and bottom.
    pub fn new([width, height]: Point, margins: [f64; 4], x: Scale, y: Scale) -> Self {
        let [left, top, right, bottom] = margins;
        let high = [(width - right).max(left), (height - bottom).max(top)];
        Self { area: Rect { low: [left, top], high }, x, y }
    }

    /// Where a pair of values is drawn, kept within the area.
    pub fn at(&self, x: f64, y: f64) -> Point {
        self.area.at([self.x.share(x), 1.0 - self.y.share(y)])
    }

    /// How far across and up a point lies, from 0 to 1.
    pub fn shares(&self, point: Point) -> Point {
        let [across, down] = self.area.shares(point);
        [across, 1.0 - down].map(|share| share.clamp(0.0, 1.0))
    }
}

#[cfg(test)]
#[expect(clippy::float_cmp, reason = "every value here is exact in binary")]
mod tests {
    use super::{Axes, Scale};

    fn axes(x: Scale, y: Scale) -> Axes {
        Axes::new([120.0, 260.0], [10.0, 20.0, 10.0, 40.0], x, y)
    }

    #[test]
    fn values_run_right_and_up_and_stay_within_the_margins() {
        let axes = axes(Scale::Linear(0.0, 4.0), Scale::Whole(8.0, 0.0));
        assert_eq!(axes.at(1.0, 6.0), [35.0, 170.0]);
        assert_eq!(axes.shares([35.0, 170.0]), [0.25, 0.25]);
        assert_eq!(axes.at(f64::INFINITY, -1.0), [110.0, 20.0]);
    }

    #[test]
    fn what_has_no_place_goes_to_the_origin() {
        let axes = axes(Scale::Linear(3.0, 3.0), Scale::Logarithmic(1.0, 100.0));
        assert_eq!(axes.at(5.0, f64::NAN), [10.0, 220.0]);
        assert_eq!(axes.at(3.0, 0.0), [10.0, 220.0]);
    }
}
