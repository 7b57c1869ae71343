//! Where in the page the user is. The address holds all of it.

use peelcut::{Heights, Method, Objective};
use peelcut_engine::examples::Shape;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq)]
#[expect(clippy::struct_excessive_bools, reason = "each is a switch of its own in the address")]
pub struct Place {
    pub view: View,
    pub is_presenting: bool,
    pub is_embedded: bool,
    /// What the tree's axis shows, unless the run decides.
    pub axis: Option<Heights>,
    /// How the graph is shown, unless its size decides.
    pub pane: Option<Pane>,
    pub clique: Clique,
    /// The step on the lab's or the comparison's shared timeline.
    pub time: usize,
    pub face: Face,
    /// The two methods that are compared side by side.
    pub pair: [Method; 2],
    /// Whether linkage methods are compared as splits too, rather than as merges.
    pub is_top_down: bool,
    /// The schedule's target ratio.
    pub alpha: f64,
    /// The claim on show, counting through both proofs.
    pub claim: usize,
    /// Whether Explore has an optimal tree beside the run's.
    pub shows_optimum: bool,
    pub lesson: Option<usize>,
    pub page: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum View {
    Explore,
    Cut,
    Compare,
    Lab,
    Schedule,
    Lessons,
    SetExercise,
    Marking,
    Proofs,
    Break,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    Clusters,
    Drawing,
    Matrix,
}

/// What the comparison shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    Ranking,
    Guarantees,
    Pair,
}

/// The clique lab's settings.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clique {
    pub n: u32,
    pub k: u32,
    pub noise: f64,
    pub objective: Objective,
}

impl View {
    /// Whether it may run a solver on the user's graph, which an exercise forbids.
    pub fn gives_help(self) -> bool {
        !matches!(self, Self::Lab | Self::Lessons | Self::Marking)
    }

    /// Where its shared timeline starts.
    pub fn first_time(self) -> usize {
        if self == Self::Compare { peelcut_engine::END } else { 0 }
    }
}

impl Clique {
    pub const FEWEST: u32 = 4;
    pub const MOST: u32 = 128;
    pub const NOISIEST: f64 = 0.2;
    pub const USUAL: Self = Self { n: 40, k: 8, noise: 0.0, objective: Objective::Rev };

    /// Its graph, as a shape of the clique example.
    pub fn shape(self) -> Shape {
        Shape { n: Some(self.n), k: Some(self.k), noise: Some(self.noise) }
    }
}

impl Default for Place {
    fn default() -> Self {
        Self {
            view: View::Explore,
            is_presenting: false,
            is_embedded: false,
            axis: None,
            pane: None,
            clique: Clique::USUAL,
            time: 0,
            face: Face::Ranking,
            pair: [Method::Peel, Method::Average],
            is_top_down: false,
            alpha: 0.7,
            claim: 0,
            shows_optimum: false,
            lesson: None,
            page: 0,
        }
    }
}
