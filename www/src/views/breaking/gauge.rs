//! A ratio to the optimum on a scale that ends in what is proven impossible.

use peelcut::unstable::picture::{
    Anchor, Ink, Paint, Point, Rect, Scene, figure, text_width, ticks,
};
use peelcut::unstable::theory::proven_ratio;
use peelcut::{Method, Objective};

#[derive(Clone, Copy)]
pub struct Gauge {
    objective: Objective,
    ratio: f64,
    limit: Option<f64>,
    /// The size and the ratio of the worst graph found.
    record: Option<(u32, f64)>,
}

impl Gauge {
    pub fn new(
        method: Method,
        objective: Objective,
        ratio: f64,
        record: Option<(u32, f64)>,
    ) -> Self {
        Self { objective, ratio, limit: proven_ratio(method, objective), record }
    }

    pub fn in_words(&self) -> String {
        let limit = self.limit.map_or("No limit is proven.".into(), |limit| {
            format!("No graph passes {}.", figure(limit, 5))
        });
        format!("A gauge at {:.4}. {limit}", self.ratio)
    }

    /// Worse is to the right, for both objectives.
    pub fn scene(&self, size: Point) -> Scene {
        let (end, ink) = match self.objective {
            Objective::Rev => ((self.ratio - 0.05).clamp(0.0, 0.6), Ink::Teal),
            Objective::CostH => ((self.ratio * 1.08).max(1.52), Ink::Violet),
        };
        let mut scene = Scene::new(size);
        let track = Rect { low: [8.0, 26.0], high: [size[0] - 10.0, (size[1] - 42.0).max(30.0)] };
        let x = |ratio: f64| track.at([((ratio - 1.0) / (end - 1.0)).clamp(0.0, 1.0), 0.0])[0];
        let top = track.low[1];
        let [right, bottom] = track.high;
        scene.block(track.low, track.high, Ink::Slate, 0.12);
        scene.block(track.low, [x(self.ratio), bottom], ink, 0.7);
        for value in ticks(end.min(1.0), end.max(1.0), size[0] / 90.0, 0.0) {
            scene.line(
                [x(value), bottom],
                [x(value), bottom + 4.0],
                Paint::Stroke(1.0),
                Ink::Muted,
                0.7,
            );
            let is_first = x(value) < track.low[0] + 1.0;
            let (text, anchor) = if is_first {
                ("1 = optimal".into(), Anchor::Start)
            } else {
                (figure(value, 3), Anchor::Middle)
            };
            scene.write(
                [x(value) - 4.0 * f64::from(is_first), bottom + 13.0],
                text,
                anchor,
                Ink::Muted,
            );
        }
        let mut mark = |at: f64, [from, to]: [f64; 2], text: String, ink: Ink| {
            let half = text_width(&text, 14.0) / 2.0;
            scene.line([at, from], [at, to], Paint::Stroke(2.5), ink, 1.0);
            let y = if to < from { to - 10.0 } else { to + 10.0 };
            let label =
                scene.write([at.min(size[0] - half).max(half), y], text, Anchor::Middle, ink);
            label.size = 14.0;
            label.bold = true;
        };
        if let Some((n, ratio)) = self.record {
            mark(
                x(ratio),
                [top, bottom + 22.0],
                format!("worst found on {n} vertices: {ratio:.4}"),
                Ink::Muted,
            );
        }
        let Some(limit) = self.limit else {
            mark(x(self.ratio), [bottom, top - 5.0], "this graph".into(), ink);
            let at = [right - 6.0, top.midpoint(bottom)];
            scene.write(at, "no proven limit".into(), Anchor::End, Ink::Text);
            return scene;
        };
        let has_room = (x(limit) - x(self.ratio)).abs() > 110.0;
        mark(
            x(self.ratio),
            [bottom, top - 5.0],
            if has_room { "this graph" } else { "" }.into(),
            ink,
        );
        mark(x(limit), [bottom, top - 5.0], format!("proven limit {}", figure(limit, 5)), Ink::Red);
        scene.block([x(limit), top], track.high, Ink::Red, 0.25);
        if right - x(limit) > 66.0 {
            let at = [x(limit).midpoint(right), top.midpoint(bottom)];
            scene.write(at, "impossible".into(), Anchor::Middle, Ink::Text);
        }
        scene
    }
}
