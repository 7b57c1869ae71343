//! A scene with two labelled axes.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Point, Rect, Scene, axis_title, figure};

use super::axes::{Axes, Scale};

/// The room for the axes: left, top, right and bottom.
const MARGINS: [f64; 4] = [40.0, 26.0, 14.0, 40.0];
/// The size of the numbers along the axes.
const TICK_TYPE: f64 = 12.0;
/// The distance that ticks aim to keep, across and up. Numbers are wider than they are tall.
const TICK_SPACING: Point = [55.0, 42.0];

pub struct Plot {
    pub scene: Scene,
    axes: Axes,
}

impl Plot {
    pub fn new(size: Point, x: Scale, y: Scale) -> Self {
        Self { scene: Scene::new(size), axes: Axes::new(size, MARGINS, x, y) }
    }

    /// Where a pair of values is drawn.
    pub fn at(&self, x: f64, y: f64) -> Point {
        self.axes.at(x, y)
    }

    /// How far across and up a point lies, from 0 to 1.
    pub fn shares(&self, point: Point) -> Point {
        self.axes.shares(point)
    }

    /// The rectangle between two pairs of values.
    pub fn rectangle(&self, x: [f64; 2], y: [f64; 2]) -> Vec<Point> {
        Scene::rectangle(self.at(x[0], y[0]), self.at(x[1], y[1]))
    }

    /// The left, top, right and bottom of the room between the axes.
    pub fn area(&self) -> [f64; 4] {
        let Rect { low, high } = self.axes.area;
        [low[0], low[1], high[0], high[1]]
    }

    pub fn with_axes(mut self, x_title: &str, y_title: &str) -> Self {
        let [left, top, right, bottom] = self.area();
        let Self { scene, axes } = &mut self;

        for value in axes.y.ticks(((bottom - top) / TICK_SPACING[1]).max(2.0)) {
            let y = axes.at(0.0, value)[1];
            scene.line([left, y], [right, y], Paint::Stroke(1.0), Ink::Muted, 0.14);
            let at = [left - 6.0, y];
            scene.write(at, figure(value, 4), Anchor::End, Ink::Muted).size = TICK_TYPE;
        }

        for value in axes.x.ticks((right - left) / TICK_SPACING[0]) {
            let x = axes.at(value, 0.0)[0];
            scene.line([x, bottom], [x, bottom + 4.0], Paint::Stroke(1.0), Ink::Muted, 0.6);
            let at = [x.min(right - 4.0), bottom + 13.0];
            scene.write(at, figure(value, 5), Anchor::Middle, Ink::Muted).size = TICK_TYPE;
        }
        scene.line([left, bottom], [right, bottom], Paint::Stroke(1.0), Ink::Muted, 0.6);

        let x_title = axis_title(x_title, right - left + 2.0 * MARGINS[2]);
        let y_title = axis_title(y_title, scene.size[0]);
        scene.write([left.midpoint(right), bottom + 30.0], x_title, Anchor::Middle, Ink::Muted);
        scene.write([2.0, 9.0], y_title, Anchor::Start, Ink::Muted);
        self
    }

    /// Bold text that clears what is behind it.
    pub fn note(&mut self, at: Point, text: String, anchor: Anchor, ink: Ink) {
        let label = self.scene.write(at, text, anchor, ink);
        label.bold = true;
        label.halo = true;
    }
}
