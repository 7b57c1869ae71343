//! A scene with two labelled axes.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Point, Scene, axis_title, figure, ticks};

/// The room for the axes: left, top, right and bottom.
const MARGINS: [f64; 4] = [40.0, 26.0, 14.0, 40.0];

#[derive(Clone, Copy)]
pub enum Scale {
    Linear(f64, f64),
    /// Linear, with only whole numbers marked.
    Whole(f64, f64),
    Logarithmic(f64, f64),
}

impl Scale {
    fn share(self, value: f64) -> f64 {
        match self {
            Self::Linear(low, high) | Self::Whole(low, high) => (value - low) / (high - low),
            Self::Logarithmic(low, high) => (value / low).ln() / (high / low).ln(),
        }
    }

    fn ticks(self, count: f64) -> Vec<f64> {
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

pub struct Plot {
    pub scene: Scene,
    scales: [Scale; 2],
}

impl Plot {
    pub fn new(size: Point, x: Scale, y: Scale) -> Self {
        Self { scene: Scene::new(size), scales: [x, y] }
    }

    /// Where a pair of values is drawn.
    pub fn at(&self, x: f64, y: f64) -> Point {
        let [left, top, right, bottom] = self.area();
        let [x, y] = [self.scales[0].share(x), self.scales[1].share(y)]
            .map(|share| if share.is_nan() { 0.0 } else { share.clamp(0.0, 1.0) });
        [left + x * (right - left), bottom - y * (bottom - top)]
    }

    /// How far across and up a point lies, from 0 to 1.
    pub fn shares(&self, [x, y]: Point) -> Point {
        let [left, top, right, bottom] = self.area();
        [(x - left) / (right - left), (bottom - y) / (bottom - top)]
            .map(|share| share.clamp(0.0, 1.0))
    }

    /// The rectangle between two pairs of values.
    pub fn rectangle(&self, x: [f64; 2], y: [f64; 2]) -> Vec<Point> {
        Scene::rectangle(self.at(x[0], y[0]), self.at(x[1], y[1]))
    }

    pub fn area(&self) -> [f64; 4] {
        [MARGINS[0], MARGINS[1], self.scene.size[0] - MARGINS[2], self.scene.size[1] - MARGINS[3]]
    }

    pub fn with_axes(mut self, x_title: &str, y_title: &str) -> Self {
        let [left, top, right, bottom] = self.area();
        for value in self.scales[1].ticks(((bottom - top) / 42.0).max(2.0)) {
            let y = self.at(0.0, value)[1];
            self.scene.line([left, y], [right, y], Paint::Stroke(1.0), Ink::Muted, 0.14);
            self.scene.write([left - 6.0, y], figure(value, 4), Anchor::End, Ink::Muted).size =
                12.0;
        }
        for value in self.scales[0].ticks((right - left) / 55.0) {
            let x = self.at(value, 0.0)[0];
            self.scene.line([x, bottom], [x, bottom + 4.0], Paint::Stroke(1.0), Ink::Muted, 0.6);
            self.scene
                .write(
                    [x.min(right - 4.0), bottom + 13.0],
                    figure(value, 5),
                    Anchor::Middle,
                    Ink::Muted,
                )
                .size = 12.0;
        }
        self.scene.line([left, bottom], [right, bottom], Paint::Stroke(1.0), Ink::Muted, 0.6);
        self.scene.write(
            [left.midpoint(right), bottom + 30.0],
            axis_title(x_title, right - left + 2.0 * MARGINS[2]),
            Anchor::Middle,
            Ink::Muted,
        );
        self.scene.write(
            [2.0, 9.0],
            axis_title(y_title, self.scene.size[0]),
            Anchor::Start,
            Ink::Muted,
        );
        self
    }

    /// Bold text that clears what is behind it.
    pub fn note(&mut self, at: Point, text: String, anchor: Anchor, ink: Ink) {
        let label = self.scene.write(at, text, anchor, ink);
        label.bold = true;
        label.halo = true;
    }
}
