//! A scene with scales, and the few kinds of shape that the proofs are drawn with.

use peelcut::unstable::picture::{
    Anchor, Glyph, Ink, Marker, Paint, Point, Rect, Scene, text_width,
};

use crate::components::{Axes, Scale};

/// The size of all lettering.
pub const TYPE: f64 = 14.0;
const HATCH: f64 = 7.0;

/// The symbols that measure a shape. It glows while the user points at one of them.
pub type Names<'a> = &'a [&'a str];

pub struct Canvas<'a> {
    pub scene: Scene,
    pub axes: Axes,
    lit: &'a str,
}

impl<'a> Canvas<'a> {
    pub fn new(size: Point, lit: &'a str) -> Self {
        let unit = Scale::Linear(0.0, 1.0);
        Self { scene: Scene::new(size), axes: Axes::new(size, [0.0; 4], unit, unit), lit }
    }

    /// Sets linear scales, within margins at the left, top, right and bottom.
    pub fn frame(&mut self, margins: [f64; 4], x: [f64; 2], y: [f64; 2]) {
        let [x, y] = [x, y].map(|[start, end]| Scale::Linear(start, end));
        self.axes = Axes::new(self.scene.size, margins, x, y);
    }

    /// Where a pair of values is drawn, kept within the area.
    pub fn at(&self, x: f64, y: f64) -> Point {
        self.axes.at(x, y)
    }

    pub fn rect(&self, x: [f64; 2], y: [f64; 2]) -> Rect {
        Rect::bounding([self.at(x[0], y[0]), self.at(x[1], y[1])].into_iter())
    }

    pub fn is_lit(&self, names: Names) -> bool {
        names.contains(&self.lit)
    }

    pub fn light(&mut self, rect: Rect, names: Names) {
        if self.is_lit(names) {
            self.scene.block(rect.low, rect.high, Ink::Glow, 0.5);
            self.scene.draw(
                vec![Scene::rectangle(rect.low, rect.high)],
                Paint::Stroke(5.0),
                Ink::Glow,
                1.0,
            );
        }
    }

    /// Something that is there.
    pub fn fill(&mut self, rect: Rect, ink: Ink, names: Names) {
        self.scene.block(rect.low, rect.high, ink, 0.5);
        self.light(rect, names);
    }

    /// Something that this claim is not about.
    pub fn tint(&mut self, rect: Rect, ink: Ink, names: Names) {
        self.scene.block(rect.low, rect.high, ink, 0.16);
        self.light(rect, names);
    }

    /// What the proof promises or allows.
    pub fn bound(&mut self, rect: Rect, names: Names) {
        self.rule(Scene::rectangle(rect.low, rect.high), names);
    }

    pub fn rule(&mut self, line: Vec<Point>, names: Names) {
        self.stroke(line, Paint::Dashed(1.8), Ink::Text, names);
    }

    pub fn stroke(&mut self, line: Vec<Point>, paint: Paint, ink: Ink, names: Names) {
        if self.is_lit(names) {
            self.scene.draw(vec![line.clone()], Paint::Stroke(9.0), Ink::Glow, 1.0);
        }
        self.scene.draw(vec![line], paint, ink, 1.0);
    }

    /// The room by which the inequality holds.
    pub fn slack(&mut self, rect: Rect) {
        let [left, top] = rect.low;
        let [width, height] = [rect.extent(0), rect.extent(1)];
        if width <= 0.0 || height <= 0.0 {
            return;
        }
        let diagonal = |step: u32| {
            let reach = HATCH * f64::from(step);
            let down = reach.min(height);
            let along = reach.min(width);
            vec![[left + reach - down, top + down], [left + along, top + reach - along]]
        };
        self.scene.block(rect.low, rect.high, Ink::Paper, 0.85);
        self.scene.block(rect.low, rect.high, Ink::Green, 0.2);
        let lines = (1..=((width + height) / HATCH) as u32).map(diagonal).collect();
        self.scene.draw(lines, Paint::Stroke(1.3), Ink::Green, 0.9);
    }

    /// This graph, as a point.
    pub fn dot(&mut self, at: Point, names: Names) {
        if self.is_lit(names) {
            self.scene.markers.push(Marker::new(at, 12.0, (Glyph::Disc, Ink::Glow)));
        }
        self.scene.markers.push(Marker::new(at, 6.5, (Glyph::Disc, Ink::Text)));
    }

    /// Text that is moved sideways if it would leave the paper.
    pub fn write(&mut self, [x, y]: Point, text: &str, anchor: Anchor, ink: Ink) {
        let width = text_width(text, TYPE);
        let before = match anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => width / 2.0,
            Anchor::End => width,
        };
        let x = x.min(self.scene.size[0] - width + before).max(before);
        let label = self.scene.write([x, y], text.into(), anchor, ink);
        label.size = TYPE;
        label.bold = ink != Ink::Muted;
        label.halo = true;
    }

    /// Text on a filled shape, where a halo would only blur it.
    pub fn inscribe(&mut self, at: Point, text: &str, anchor: Anchor) {
        self.write(at, text, anchor, Ink::Text);
        if let Some(label) = self.scene.labels.last_mut() {
            label.halo = false;
        }
    }

    /// The lines that fit in the middle of a shape, if the first does.
    pub fn name(&mut self, rect: Rect, lines: &[&str]) {
        let fits = |line: &&&str| text_width(line, TYPE) <= rect.extent(0);
        let lines: Vec<_> =
            lines.iter().take((rect.extent(1) / 16.0) as usize).take_while(fits).collect();
        let [x, y] = rect.centre();
        for (row, line) in (0..).zip(&lines) {
            let y = y + 17.0 * (f64::from(row) - (lines.len() - 1) as f64 / 2.0);
            let label = self.scene.write([x, y], (**line).into(), Anchor::Middle, Ink::Text);
            label.size = TYPE;
            label.bold = row == 0;
        }
    }

    /// A value at the left of the area.
    pub fn tick(&mut self, y: f64, text: &str) {
        self.write(
            [self.axes.area.low[0] - 5.0, self.at(0.0, y)[1]],
            text,
            Anchor::End,
            Ink::Muted,
        );
    }

    /// The area's floor, and what runs along it.
    pub fn floor(&mut self, title: &str) {
        let Rect { low, high } = self.axes.area;
        self.scene.line([low[0], high[1]], high, Paint::Stroke(1.0), Ink::Muted, 0.7);
        self.write(
            [self.axes.area.centre()[0], self.scene.size[1] - 10.0],
            title,
            Anchor::Middle,
            Ink::Muted,
        );
    }

    /// A remark where there is nothing to draw.
    pub fn say(&mut self, text: &str) {
        self.write(self.scene.size.map(|side| side / 2.0), text, Anchor::Middle, Ink::Muted);
    }
}
