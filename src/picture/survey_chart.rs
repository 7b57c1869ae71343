//! The small chart that helps to choose the number of clusters.

use super::{Anchor, Glyph, Ink, Marker, Paint, Point, Rect, Scene};
use crate::cutting::{Candidate, Survey};

/// The room for the key above, the values to the left, and the counts below.
const TOP: f64 = 24.0;
const LEFT: f64 = 24.0;
const BOTTOM: f64 = 20.0;

/// The silhouette as bars and the share explained as a line, over the number of clusters.
pub struct SurveyChart<'a> {
    survey: &'a Survey,
    size: Point,
    frame: Rect,
}

impl<'a> SurveyChart<'a> {
    /// Laid out in a rectangle.
    pub fn new(survey: &'a Survey, size: Point) -> Self {
        let high = [(size[0] - 2.0).max(LEFT), (size[1] - BOTTOM).max(TOP)];
        Self { survey, size, frame: Rect { low: [LEFT, TOP], high } }
    }

    /// One cluster has no silhouette.
    fn candidates(&self) -> &[Candidate] {
        &self.survey.candidates()[1..]
    }

    fn column_width(&self) -> f64 {
        self.frame.extent(0) / self.candidates().len().max(1) as f64
    }

    /// The number of clusters whose column is nearest to an x.
    pub fn count_at(&self, x: f64) -> u32 {
        let column = ((x - LEFT) / self.column_width().max(1.0)) as usize;
        (column + 2).min(self.survey.candidates().len()) as u32
    }

    /// The chart, with the `chosen` number of clusters singled out.
    pub fn scene(&self, chosen: usize) -> Scene {
        let mut scene = Scene::new(self.size);
        let Rect { high: [right, floor], .. } = self.frame;
        let y = |value: f64| floor - value.clamp(0.0, 1.0) * self.frame.extent(1);
        for (value, text) in [(0.0, "0"), (0.5, "0.5"), (1.0, "1")] {
            scene.line([LEFT, y(value)], [right, y(value)], Paint::Stroke(1.0), Ink::Muted, 0.2);
            scene.write([LEFT - 5.0, y(value)], text.into(), Anchor::End, Ink::Muted).size = 11.0;
        }

        let half = (0.32 * self.column_width()).min(14.0);
        let mut line = Vec::new();
        for (index, Candidate { clusters, silhouette }) in self.candidates().iter().enumerate() {
            let x = LEFT + (index as f64 + 0.5) * self.column_width();
            let is_chosen = clusters.count() == chosen;
            let (ink, opacity) = if is_chosen { (Ink::Text, 0.85) } else { (Ink::Slate, 0.35) };
            scene.block([x - half, y(silhouette.mean)], [x + half, floor], ink, opacity);

            let at = [x, y(clusters.explained())];
            let radius = if is_chosen { 4.5 } else { 2.8 };
            scene.markers.push(Marker::new(at, radius, (Glyph::Disc, Ink::Teal)));
            line.push(at);

            let count = clusters.count().to_string();
            let ink = if is_chosen { Ink::Text } else { Ink::Muted };
            let label = scene.write([x, floor + 11.0], count, Anchor::Middle, ink);
            label.size = 12.0;
            label.bold = is_chosen;
        }
        scene.draw(vec![line], Paint::Stroke(1.5), Ink::Teal, 0.8);

        scene.block([LEFT, 4.0], [LEFT + 9.0, 14.0], Ink::Slate, 0.55);
        scene.write([LEFT + 14.0, 9.0], "silhouette".into(), Anchor::Start, Ink::Muted).size = 12.0;
        scene.markers.push(Marker::new([LEFT + 90.0, 9.0], 3.5, (Glyph::Disc, Ink::Teal)));
        let title = "share explained".into();
        scene.write([LEFT + 99.0, 9.0], title, Anchor::Start, Ink::Muted).size = 12.0;
        scene
    }
}
