//! The pictures of a claim. In all of them a dashed line is what the proof promises or allows, and
//! green hatching is the slack.

mod areas;
mod bars;
mod canvas;
mod cases;
mod curves;
mod degrees;
mod hidden;
mod network;
mod sides;

use peelcut::unstable::picture::{Anchor, Ink, Point, Rect, Scene, figure, text_width};
use peelcut::unstable::theory::RevProof;
use peelcut_engine::Work;
use peelcut_engine::views::proofs::jobs::{Figures, Slide, WorkedProof};

use self::canvas::{Canvas, TYPE};
pub use self::cases::case_in_words;
use crate::words::brief;

/// What the pictures are of.
pub struct ClaimPictures<'a> {
    pub work: &'a Work,
    pub proof: &'a WorkedProof,
    pub slide: &'a Slide,
    /// The name of the symbol that the user points at.
    pub lit: &'a str,
}

/// Five digits, or as many as tell the two sides apart.
pub fn digits_to_part([left, right]: [f64; 2]) -> usize {
    (5..=11).find(|&digits| figure(left, digits) != figure(right, digits)).unwrap_or(5)
}

#[derive(Clone, Copy)]
pub enum Picture {
    Graph,
    Claim,
    Balance,
    Cases,
}

impl ClaimPictures<'_> {
    pub fn scene(&self, picture: Picture, size: Point) -> Scene {
        match picture {
            Picture::Graph => self.graph(size),
            Picture::Claim => self.claim(size),
            Picture::Balance => self.balance(size),
            Picture::Cases => self.cases(size),
        }
    }

    /// What the picture of the graph shows.
    pub fn subject(&self) -> &'static str {
        match self.proof.figures {
            _ if self.shows_layers() => "The best tree’s layers",
            Figures::Rev(_) => "After peeling",
            Figures::Cost(_) if self.is_about_reference() => "The best tree’s first split",
            Figures::Cost(_) => "Max-cut’s first split",
        }
    }

    fn shows_layers(&self) -> bool {
        let has_layers = matches!(&self.proof.figures, Figures::Rev(rev) if rev.layers.is_some());
        has_layers && matches!(&*self.slide.id, "light-chain" | "hidden-cut" | "cut-revenue")
    }

    fn is_about_reference(&self) -> bool {
        self.lit.ends_with('*') || self.slide.id == "optimum-floor"
    }

    fn graph(&self, size: Point) -> Scene {
        let mut canvas = Canvas::new(size, self.lit);
        match &self.proof.figures {
            Figures::Rev(rev) if self.shows_layers() => {
                sides::layers(&mut canvas, &self.work.graph, rev);
            }
            _ if self.work.positions.len() < self.work.graph.n() => {
                canvas.say("The graph is too large to draw.");
            }
            Figures::Rev(rev) => network::peeled(&mut canvas, self.work, rev),
            Figures::Cost(cost) => {
                network::halved(
                    &mut canvas,
                    self.work,
                    &cost.sides[usize::from(self.is_about_reference())],
                );
            }
        }
        canvas.scene
    }

    fn claim(&self, size: Point) -> Scene {
        let mut canvas = Canvas::new(size, self.lit);
        let id = &*self.slide.id;
        let sides = self.slide.sides.as_ref().ok().copied();
        match &self.proof.figures {
            _ if self.work.graph.weighted_pairs() == 0 => {
                canvas.say("With no weight, every tree is optimal.");
            }
            Figures::Rev(rev) => self.for_rev(&mut canvas, rev, sides),
            Figures::Cost(cost) => match id {
                "halving" => bars::halving(&mut canvas, cost),
                "geometric-tail" => bars::tail(&mut canvas, cost),
                "optimum-floor" => bars::floor(&mut canvas, cost),
                "first-cut" => bars::first_cut(&mut canvas, cost, sides),
                _ => curves::ratio(&mut canvas, cost, sides),
            },
        }
        canvas.scene
    }

    fn for_rev(&self, canvas: &mut Canvas, rev: &RevProof, sides: Option<[f64; 2]>) {
        let graph = &self.work.graph;
        match (&*self.slide.id, &rev.layers, &rev.cut) {
            ("cases", ..) => areas::ceiling(canvas, rev),
            ("few-peeled", ..) => degrees::few_peeled(canvas, graph, rev),
            ("peel-revenue", ..) => areas::peel_revenue(canvas, graph, rev),
            ("random-rest", ..) => areas::random_rest(canvas, rev),
            ("peel-then-random", ..) => areas::peel_then_random(canvas, rev),
            ("peel-then-cut", ..) => curves::branches(canvas, rev, sides),
            ("rev-ratio", ..) => bars::conclusion(canvas, rev, sides),
            (_, None, _) => canvas.say("At this R* the tree has no layers."),
            ("light-chain", Some(layers), _) => degrees::light_chain(canvas, graph, rev, layers),
            ("hidden-cut", Some(layers), _) => {
                hidden::hidden_cut(canvas, rev, layers, sides.map_or(0.0, |sides| sides[0]));
            }
            (_, _, None) => canvas.say("This run made no cut."),
            (_, Some(layers), Some(cut)) => {
                let [width, height] = canvas.scene.size;
                sides::made_cut(
                    canvas,
                    graph,
                    cut,
                    Rect { low: [0.0; 2], high: [0.52 * width, height] },
                );
                hidden::cut_revenue(canvas, rev, layers.across, cut.weight, 0.54 * width);
            }
        }
    }

    /// The two sides as two bars, of which the first is made up to the second by the slack.
    fn balance(&self, size: Point) -> Scene {
        let mut canvas = Canvas::new(size, self.lit);
        let Ok([left, right]) = self.slide.sides else { return canvas.scene };
        let digits = digits_to_part([left, right]);
        let [low, high] = [left, right].map(|side| figure(side, digits));
        let names =
            [0, 1].map(|side| format!("{} {}", self.slide.names[side], [&low, &high][side]));
        let slack =
            if right > left { format!("slack {}", brief(right - left)) } else { "no slack".into() };
        let margin = text_width(&names[0], TYPE).max(text_width(&names[1], TYPE)) + 12.0;
        let margins = [margin.min(0.55 * size[0]), 2.0, text_width(&slack, TYPE) + 12.0, 2.0];
        canvas.frame(margins, [0.0, right], [0.0, 2.2]);
        let ink =
            if matches!(self.proof.figures, Figures::Rev(_)) { Ink::Teal } else { Ink::Violet };
        for (name, value, row) in [(&names[0], left, [1.2, 2.2]), (&names[1], right, [0.0, 1.0])] {
            let bar = canvas.rect([0.0, value], row);
            canvas.fill(bar, ink, &[]);
            canvas.write([bar.low[0] - 6.0, bar.centre()[1]], name, Anchor::End, Ink::Text);
        }
        let gap = canvas.rect([left, right], [1.2, 2.2]);
        canvas.slack(gap);
        canvas.write([gap.high[0] + 6.0, gap.centre()[1]], &slack, Anchor::Start, Ink::Green);
        canvas.scene
    }

    fn cases(&self, size: Point) -> Scene {
        let mut canvas = Canvas::new(size, self.lit);
        match &self.proof.figures {
            Figures::Rev(rev) => cases::for_rev(&mut canvas, rev),
            Figures::Cost(cost) => cases::for_cost(&mut canvas, cost),
        }
        canvas.scene
    }
}
