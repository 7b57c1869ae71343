//! Upright rectangles.

use std::f64::consts::FRAC_PI_2;

use super::Point;

/// A rectangle whose sides are never negative.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// The top left corner.
    pub low: Point,
    /// The bottom right corner.
    pub high: Point,
}

impl Rect {
    /// From a centre and half of each side.
    pub fn around(centre: Point, half: Point) -> Self {
        Self { low: [0, 1].map(|k| centre[k] - half[k]), high: [0, 1].map(|k| centre[k] + half[k]) }
    }

    /// The smallest that holds one or more points.
    pub fn bounding(points: impl Iterator<Item = Point>) -> Self {
        let nothing = Self { low: [f64::MAX; 2], high: [f64::MIN; 2] };
        points.fold(nothing, |Self { low, high }, at| Self {
            low: [0, 1].map(|k| low[k].min(at[k])),
            high: [0, 1].map(|k| high[k].max(at[k])),
        })
    }

    /// The width for axis 0, and the height for axis 1.
    pub fn extent(self, axis: usize) -> f64 {
        self.high[axis] - self.low[axis]
    }

    /// The middle.
    pub fn centre(self) -> Point {
        self.at([0.5; 2])
    }

    /// The point at some shares of the width and the height.
    pub fn at(self, shares: Point) -> Point {
        [0, 1].map(|k| self.low[k] + shares[k] * self.extent(k))
    }

    /// The inverse of [`at`](Self::at).
    pub fn shares(self, point: Point) -> Point {
        let share = |k: usize| (point[k] - self.low[k]) / self.extent(k);
        [0, 1].map(|k| if self.extent(k) > 0.0 { share(k) } else { 0.5 })
    }

    /// Whether the insides meet.
    pub fn meets(self, other: Self) -> bool {
        (0..2).all(|k| self.low[k] < other.high[k] && other.low[k] < self.high[k])
    }

    /// With every side moved outwards, or inwards as far as the centre.
    #[must_use]
    pub fn grown(self, by: f64) -> Self {
        Self::around(self.centre(), [0, 1].map(|k| (self.extent(k) / 2.0 + by).max(0.0)))
    }

    /// The outline with round corners.
    pub fn rounded(self, radius: f64) -> Vec<Point> {
        let radius = radius.min(self.narrowest() / 2.0);
        let inner = self.grown(-radius);
        let segments = if radius < 5.0 { 2 } else { 4 };
        let mut outline = Vec::with_capacity(4 * segments + 5);
        let arc: Vec<_> =
            (0..=segments).map(|k| libm::sincos(FRAC_PI_2 * k as f64 / segments as f64)).collect();
        for (corner, shares) in [[1.0, 1.0], [0.0, 1.0], [0.0, 0.0], [1.0, 0.0]].iter().enumerate()
        {
            let [x, y] = inner.at(*shares);
            outline.extend(arc.iter().map(|&(sin, cos)| {
                let [right, down] = [[cos, sin], [-sin, cos], [-cos, -sin], [sin, -cos]][corner];
                [x + radius * right, y + radius * down]
            }));
        }
        outline.push(outline[0]);
        outline
    }

    pub(super) fn narrowest(self) -> f64 {
        self.extent(0).min(self.extent(1))
    }

    pub(super) fn long_axis(self) -> usize {
        usize::from(self.extent(1) > self.extent(0))
    }

    /// The part between two shares of one side.
    pub(super) fn slice(mut self, axis: usize, from: f64, to: f64) -> Self {
        let low = self.low[axis];
        let extent = self.extent(axis);
        self.low[axis] = low + from * extent;
        self.high[axis] = low + to * extent;
        self
    }

    /// Two parts with a gap between them, of which the first has `share`.
    pub(super) fn parted(self, axis: usize, share: f64, gap: f64) -> [Self; 2] {
        let gap = gap / self.extent(axis).max(gap).max(f64::MIN_POSITIVE);
        let end = share * (1.0 - gap);
        [self.slice(axis, 0.0, end), self.slice(axis, end + gap, 1.0)]
    }

    /// The nearest centre at which a box of these half sides lies inside.
    pub(super) fn holding(self, centre: Point, half: Point) -> Point {
        [0, 1].map(|k| centre[k].min(self.high[k] - half[k]).max(self.low[k] + half[k]))
    }
}

/// The point at a share of the way from `a` to `b`.
pub(super) fn between(a: Point, b: Point, share: f64) -> Point {
    [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]
}
