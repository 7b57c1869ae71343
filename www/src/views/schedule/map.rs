//! The plane of (gamma, R*), divided by what Algorithm 1 does to one graph.

use peelcut::Method;
use peelcut::unstable::methods::{Chain, PeelPoint};
use peelcut::unstable::picture::{Anchor, Glyph, Ink, Marker, Paint, Point, Scene, text_width};

use peelcut_engine::{Shared, Work};

use crate::components::{Plot, Scale};

const GAMMAS: [f64; 2] = [0.5, 3.0];

pub struct Map {
    profile: Shared<Vec<PeelPoint>>,
    chain: Shared<Chain>,
    mean_degree: f64,
    current: Option<Point>,
}

impl Map {
    pub fn new(work: &Work, profile: Shared<Vec<PeelPoint>>, chain: Shared<Chain>) -> Self {
        let graph = &work.graph;
        let settings = work.settings;
        let current = (settings.method == Method::Peel)
            .then(|| [settings.gamma_or_default(), settings.r_star_or_default()]);
        Self {
            profile,
            chain,
            mean_degree: 2.0 * graph.total_weight() / graph.n().max(1) as f64,
            current,
        }
    }

    fn plot(size: Point) -> Plot {
        Plot::new(size, Scale::Linear(GAMMAS[0], GAMMAS[1]), Scale::Linear(0.0, 1.0))
    }

    /// The gamma and R* at a point.
    pub fn parameters(size: Point, at: Point) -> Point {
        let [across, up] = Self::plot(size).shares(at);
        [GAMMAS[0] + across * (GAMMAS[1] - GAMMAS[0]), up].map(|value| (1e3 * value).round() / 1e3)
    }

    /// For each number of vertices peeled: the gammas that peel so many, and the share R.
    fn strips(&self) -> Vec<(usize, [f64; 2], f64)> {
        let profile = &*self.profile;
        let mut strips = Vec::new();
        let mut high = GAMMAS[1];
        let mut r = 0.0;
        for (count, point) in profile.iter().enumerate() {
            let low = if point.degree > 0.0 {
                (point.degree / self.mean_degree).max(GAMMAS[0])
            } else {
                GAMMAS[0]
            };
            if low < high {
                strips.push((count, [low, high], r));
                high = low;
            }
            r = point.r;
        }
        strips
    }

    pub fn scene(&self, size: Point) -> Scene {
        let mut plot =
            Self::plot(size).with_axes("γ: the peeling threshold, in mean degrees", "R*");
        let [_, top, right, bottom] = plot.area();
        let strips = self.strips();
        plot.scene.draw(
            strips.iter().map(|&(_, gammas, r)| plot.rectangle(gammas, [r, 1.0])).collect(),
            Paint::Fill,
            Ink::Amber,
            0.25,
        );
        plot.scene.draw(
            strips.iter().map(|&(_, gammas, r)| plot.rectangle(gammas, [0.0, r])).collect(),
            Paint::Fill,
            Ink::Muted,
            0.2,
        );
        let border = strips
            .iter()
            .flat_map(|&(_, [low, high], r)| [plot.at(high, r), plot.at(low, r)])
            .collect();
        plot.scene.draw(vec![border], Paint::Stroke(1.5), Ink::Text, 0.8);
        let mut has_said_peels = false;
        for &(count, [low, high], _) in &strips {
            let left = plot.at(low, 0.0)[0];
            let end = plot.at(high, 0.0)[0];
            let fits = |text: &String| end - left > text_width(text, 13.0) + 2.0;
            let worded =
                Some(format!("peels {count}")).filter(|text| !has_said_peels && fits(text));
            has_said_peels |= worded.is_some();
            if end - left > 4.0 {
                plot.scene.line([left, top], [left, bottom], Paint::Stroke(1.0), Ink::Paper, 0.9);
            }
            if let Some(text) = worded.or_else(|| Some(count.to_string()).filter(fits)) {
                plot.scene
                    .write([left.midpoint(end), top - 9.0], text, Anchor::Middle, Ink::Red)
                    .bold = true;
            }
        }
        plot.note([right - 8.0, top + 16.0], "then one max-cut".into(), Anchor::End, Ink::Text);
        if strips.last().is_some_and(|strip| strip.2 > 0.15) {
            plot.note(
                [plot.area()[0] + 8.0, bottom - 14.0],
                "no max-cut".into(),
                Anchor::Start,
                Ink::Text,
            );
        }
        let rows = self
            .chain
            .rows
            .iter()
            .filter(|row| row.gamma <= GAMMAS[1])
            .map(|row| vec![plot.at(row.gamma, row.r_star); 2])
            .collect();
        plot.scene.draw(rows, Paint::Stroke(6.0), Ink::Blue, 1.0);
        if let Some([gamma, r_star]) = self.current {
            let at = plot.at(gamma, r_star);
            plot.scene.markers.push(Marker::new(at, 6.0, (Glyph::Diamond, Ink::Red)));
            let (shift, anchor) =
                if at[0] > right - 70.0 { (-11.0, Anchor::End) } else { (11.0, Anchor::Start) };
            plot.note([at[0] + shift, at[1] - 10.0], "this run".into(), anchor, Ink::Red);
        }
        plot.scene
    }
}
