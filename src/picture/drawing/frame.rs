//! What positions mean, and where on the paper they fall.

use serde::{Deserialize, Serialize};

use crate::picture::{Point, Rect};

/// The width and height, in units of weight, of the plane that points lie in.
pub const PLANE: Point = [120.0, 90.0];
/// Room around the positions for the largest dot, with its name and its outline.
const MARGIN: Point = [34.0, 34.0];

/// What a vertex's position says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Space {
    /// Nothing: it is where someone drew it.
    #[default]
    Drawn,
    /// Where it is on a map.
    Map,
    /// Everything: weights are distances in the [`PLANE`].
    Points,
    /// Its features, projected on the [`PLANE`].
    Projection,
}

/// Maps positions in the unit square to a rectangle, with a margin for the dots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame(pub Rect);

impl Frame {
    /// The frame on paper of a size.
    pub fn new(size: Point, space: Space) -> Self {
        let [width, height] = [0, 1].map(|axis| (size[axis] - 2.0 * MARGIN[axis]).max(1.0));
        // A drawing may be stretched, short of losing its shape. Distances may not.
        let (widest, tallest) = match space {
            Space::Drawn => (2.0, 1.15),
            Space::Map => (2.0, 0.8),
            Space::Points | Space::Projection => (PLANE[0] / PLANE[1], PLANE[1] / PLANE[0]),
        };
        let half = [width.min(widest * height) / 2.0, height.min(tallest * width) / 2.0];
        Self(Rect::around(size.map(|side| side / 2.0), half))
    }

    /// Where a position is drawn.
    pub fn point(self, position: Point) -> Point {
        self.0.at(position)
    }

    /// The position nearest to a point.
    pub fn position(self, point: Point) -> Point {
        self.0.shares(point).map(|share| share.clamp(0.0, 1.0))
    }
}
