//! The names of the vectors, in an arc on each side of their circle so that none meets another.

use peelcut::unstable::picture::{Anchor, Ink, Paint, Point, Scene, fitted, text_width};

const FONT: f64 = 13.0;
const PITCH: f64 = 15.0;
/// Between the circle and the names, for the hyperplane's handles.
const GAP: f64 = 22.0;

pub struct Names {
    texts: Vec<String>,
    /// That of the largest circle that leaves them room.
    pub radius: f64,
}

impl Names {
    pub fn new(labels: &[String], size: Point) -> Self {
        let texts: Vec<_> =
            labels.iter().map(|label| fitted(label, FONT, 0.21 * size[0])).collect();
        let widest = texts.iter().map(|text| text_width(text, FONT)).fold(0.0, f64::max);
        Self { texts, radius: (size[0] / 2.0 - widest).min(size[1] / 2.0 - PITCH / 2.0) - GAP }
    }

    /// Each name has a line to its dot. A side with too many for its height names an even sample.
    pub fn write(&self, scene: &mut Scene, dots: impl Iterator<Item = Point>) {
        let centre = scene.size.map(|extent| extent / 2.0);
        let height = scene.size[1];
        let mut sides = [Vec::new(), Vec::new()];
        let mut leaders = Vec::new();
        for (dot, text) in dots.zip(&self.texts) {
            let side: &mut Vec<(Point, &String)> = &mut sides[usize::from(dot[0] > centre[0])];
            side.insert(side.partition_point(|other| other.0[1] <= dot[1]), (dot, text));
        }
        let arc = self.radius + GAP;
        for (side, (sign, anchor)) in sides.iter().zip([(-1.0, Anchor::End), (1.0, Anchor::Start)])
        {
            let stride = (side.len() as f64 / (height / PITCH).floor()).ceil() as usize;
            let named = || side.iter().step_by(stride.max(1));
            let wanted =
                named().map(|(dot, _)| centre[1] + (dot[1] - centre[1]) * arc / self.radius);
            for (&(dot, text), y) in named().zip(spread(wanted.collect(), height)) {
                let across = (arc * arc - (y - centre[1]).powi(2)).max(0.0).sqrt().max(GAP / 2.0);
                leaders.push(vec![dot, [centre[0] + sign * (across - 3.0), y]]);
                scene.write([centre[0] + sign * across, y], text.clone(), anchor, Ink::Text).size =
                    FONT;
            }
        }
        scene.draw(leaders, Paint::Stroke(0.7), Ink::Muted, 0.6);
    }
}

/// Moves ascending heights a line apart: the mean of pushing them down and of pushing them up.
fn spread(wanted: Vec<f64>, height: f64) -> Vec<f64> {
    let last = wanted.len().saturating_sub(1);
    let mut down = wanted.clone();
    let mut up = wanted;
    for index in 0..last {
        down[index + 1] = down[index + 1].max(down[index] + PITCH);
        up[last - index - 1] = up[last - index - 1].min(up[last - index] - PITCH);
    }
    let place = |index: usize| {
        let [above, below] = [index, last - index].map(|lines| PITCH * (lines as f64 + 0.5));
        down[index].midpoint(up[index]).min(height - below).max(above)
    };
    (0..down.len()).map(place).collect()
}
