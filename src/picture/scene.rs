//! The shapes that every picture is made of.

/// x to the right and y downwards, in CSS pixels.
pub type Point = [f64; 2];

/// The corners of each of several lines or polygons. Thousands in one style make one [`Path`].
pub type Runs = Vec<Vec<Point>>;

/// A colour, by what it means. The page's style sheet has a variable of each name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ink {
    /// The background.
    Paper,
    /// Text and branches.
    Text,
    /// Axes and what is in the past.
    Muted,
    /// What is in no cluster with a colour of its own.
    Slate,
    /// The first cluster, and a proposal's first side.
    Blue,
    /// The second cluster, and a proposal's second side.
    Amber,
    /// The third cluster.
    Pink,
    /// The fourth cluster.
    Green,
    /// The fifth cluster.
    Brown,
    /// The sixth cluster.
    Sky,
    /// The seventh flat cluster, and the first known class.
    Plum,
    /// The eighth flat cluster, and the second class.
    Mint,
    /// The ninth flat cluster, and the third class.
    Coral,
    /// The tenth flat cluster, and a low value in a heatmap.
    Navy,
    /// The eleventh flat cluster.
    Gold,
    /// The twelfth flat cluster.
    Lilac,
    /// What was peeled, and a high value in a heatmap.
    Red,
    /// Rev, and the edges that have just added to it.
    Teal,
    /// Cost_H.
    Violet,
    /// What the user points at.
    Glow,
}

impl Ink {
    /// The name and the colour on white paper.
    pub fn swatch(self) -> (&'static str, &'static str) {
        match self {
            Self::Paper => ("paper", "FFFFFF"),
            Self::Text => ("text", "1F2733"),
            Self::Muted => ("muted", "5F6B7A"),
            Self::Blue => ("blue", "1B66B3"),
            Self::Amber => ("amber", "CF7F00"),
            Self::Slate => ("slate", "64748B"),
            Self::Pink => ("pink", "C2448F"),
            Self::Green => ("green", "5C8F14"),
            Self::Brown => ("brown", "8A5A34"),
            Self::Sky => ("sky", "1F9BCF"),
            Self::Plum => ("plum", "74307F"),
            Self::Mint => ("mint", "2FB593"),
            Self::Coral => ("coral", "EE6F57"),
            Self::Navy => ("navy", "24427F"),
            Self::Gold => ("gold", "B3A400"),
            Self::Lilac => ("lilac", "A58BDB"),
            Self::Red => ("red", "BF2F24"),
            Self::Teal => ("teal", "00756A"),
            Self::Violet => ("violet", "7748B5"),
            Self::Glow => ("glow", "FFD84A"),
        }
    }
}

/// How a path is put on the paper.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paint {
    /// Lines of this width.
    Stroke(f64),
    /// Dashed lines of this width.
    Dashed(f64),
    /// Filled polygons.
    Fill,
}

/// Any number of lines or polygons in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    /// The corners of each.
    pub runs: Runs,
    /// Their colour.
    pub ink: Ink,
    /// From 0 to 1.
    pub opacity: f64,
    /// Their style.
    pub paint: Paint,
    /// The step that has just added them, so that the page can let them grow.
    pub born: Option<u32>,
}

/// The outline of a marker. Each role has its own, so that meaning never rests on colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyph {
    /// A filled circle.
    Disc,
    /// A hollow circle.
    Ring,
    /// A filled square.
    Square,
    /// A filled diamond.
    Diamond,
}

impl Glyph {
    /// The corners around the origin, unless it is round. All glyphs look equally heavy.
    pub fn corners(self, radius: f64) -> Option<Vec<Point>> {
        let s = 0.92 * radius;
        let d = 1.3 * radius;
        match self {
            Self::Disc | Self::Ring => None,
            Self::Square => Some(vec![[-s, -s], [s, -s], [s, s], [-s, s]]),
            Self::Diamond => Some(vec![[0.0, -d], [d, 0.0], [0.0, d], [-d, 0.0]]),
        }
    }
}

/// A vertex or a data point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Marker {
    /// Its centre.
    pub at: Point,
    /// Its size.
    pub radius: f64,
    /// Its outline.
    pub glyph: Glyph,
    /// Its colour.
    pub ink: Ink,
    /// What it stands for, so that the page can move it smoothly.
    pub key: Option<u32>,
}

impl Marker {
    /// A marker that stands for nothing that moves.
    pub fn new(at: Point, radius: f64, (glyph, ink): (Glyph, Ink)) -> Self {
        Self { at, radius, glyph, ink, key: None }
    }

    /// The fill, the outline's colour and the outline's width.
    pub fn inks(&self) -> (Ink, Ink, f64) {
        match self.glyph {
            Glyph::Ring => (Ink::Paper, self.ink, 1.5),
            _ => (self.ink, Ink::Paper, 1.0),
        }
    }
}

/// Which part of a label stands at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    /// Its left end.
    Start,
    /// Its centre.
    Middle,
    /// Its right end.
    End,
}

impl Anchor {
    /// The value of SVG's `text-anchor`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

/// One line of text, centred vertically on its point.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// Where it stands.
    pub at: Point,
    /// Plain text.
    pub text: String,
    /// The font size.
    pub size: f64,
    /// Its colour.
    pub ink: Ink,
    /// How it is aligned.
    pub anchor: Anchor,
    /// Whether it is heavy.
    pub bold: bool,
    /// Whether it clears the lines behind it.
    pub halo: bool,
    /// Whether it is turned to read from the bottom up.
    pub is_upright: bool,
    /// What it stands for, so that the page can move it smoothly.
    pub key: Option<u32>,
}

/// Paths at the back, then markers, then labels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    /// The width and height.
    pub size: Point,
    /// Lines and areas.
    pub paths: Vec<Path>,
    /// Vertices and data points.
    pub markers: Vec<Marker>,
    /// Text.
    pub labels: Vec<Label>,
}

impl Scene {
    /// Blank paper.
    pub fn new(size: Point) -> Self {
        Self { size, ..Self::default() }
    }

    /// Adds lines or polygons, if there are any.
    pub fn draw(&mut self, runs: Runs, paint: Paint, ink: Ink, opacity: f64) {
        if !runs.is_empty() {
            self.paths.push(Path { runs, ink, opacity, paint, born: None });
        }
    }

    /// Adds one straight line.
    pub fn line(&mut self, from: Point, to: Point, paint: Paint, ink: Ink, opacity: f64) {
        self.draw(vec![vec![from, to]], paint, ink, opacity);
    }

    /// Adds one filled rectangle.
    pub fn block(&mut self, corner: Point, opposite: Point, ink: Ink, opacity: f64) {
        self.draw(vec![Self::rectangle(corner, opposite)], Paint::Fill, ink, opacity);
    }

    /// Adds text of the usual size, which the caller may then restyle.
    pub fn write(&mut self, at: Point, text: String, anchor: Anchor, ink: Ink) -> &mut Label {
        let size = 13.0;
        let index = self.labels.len();
        self.labels.push(Label {
            at,
            text,
            size,
            ink,
            anchor,
            bold: false,
            halo: false,
            is_upright: false,
            key: None,
        });
        &mut self.labels[index]
    }

    /// The closed outline between two opposite corners.
    pub fn rectangle([left, top]: Point, [right, bottom]: Point) -> Vec<Point> {
        vec![[left, top], [right, top], [right, bottom], [left, bottom], [left, top]]
    }
}

/// The distance from a point to a line segment.
pub(super) fn distance_to(point: Point, from: Point, to: Point) -> f64 {
    let along = [to[0] - from[0], to[1] - from[1]];
    let offset = [point[0] - from[0], point[1] - from[1]];
    let length = (along[0] * along[0] + along[1] * along[1]).max(f64::MIN_POSITIVE);
    let share = ((offset[0] * along[0] + offset[1] * along[1]) / length).clamp(0.0, 1.0);
    let [x, y] = [0, 1].map(|axis| offset[axis] - share * along[axis]);
    (x * x + y * y).sqrt()
}
