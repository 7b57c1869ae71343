//! One inequality of a proof, with its two sides on one graph.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::parameters::{CUT_RATIO, EPSILON_LIMIT, REV_RATIO};

/// Sides this close, relatively, are equal: only rounding parts them.
const ROUNDING: f64 = 1e-10;

macro_rules! statements {
    ($(
        $(#[$attribute:meta])*
        $variant:ident = $id:literal, $source:literal, $formula:literal;
    )*) => {
        /// An inequality of the proofs.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Statement {
            $($(#[$attribute])* $variant,)*
        }

        impl Statement {
            /// The name on the command line and in links.
            pub fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id,)*
                }
            }

            /// Where the paper proves it.
            pub fn source(self) -> &'static str {
                match self {
                    $(Self::$variant => $source,)*
                }
            }

            /// The inequality in plain text.
            pub fn formula(self) -> &'static str {
                match self {
                    $(Self::$variant => $formula,)*
                }
            }
        }
    };
}

statements! {
    /// Every peeled degree reaches the threshold, so few vertices are peeled.
    FewPeeled = "few-peeled", "Lemma 1", "l <= R/(2 gamma)";
    /// The heaviest degrees get the largest multipliers.
    PeelRevenue = "peel-revenue", "Lemma 2", "(1 - l/2) n R W <= P";
    /// Random splits earn two thirds of what is left.
    RandomRest = "random-rest", "Lemma 3", "(2/3)(1 - l) n W_B <= W_B (2(1 - l)n + 2)/3";
    /// Peeling and random splits together.
    PeelThenRandom = "peel-then-random", "Theorem 4", "n W F(R) <= P + W_B (2(1 - l)n + 2)/3";
    /// Little blue weight touches the reference tree's chain.
    LightChain = "light-chain", "Lemma 4", "W_chain <= 2 c gamma W";
    /// A tree near nW hides a large cut.
    HiddenCut = "hidden-cut", "Lemma 5",
        "(delta W_B - (eps + 2 c delta gamma)W)/(delta - c) <= W_LR";
    /// Max-cut finds nearly as much.
    CutRevenue = "cut-revenue", "Lemma 6", "a (1 - l) n W_LR <= C";
    /// Peeling and the cut together.
    PeelThenCut = "peel-then-cut", "Theorem 5", "n W F(R*) <= P + C";
    /// The three cases together.
    RevRatio = "rev-ratio", "Theorem 3", "alpha x reference <= what the case is sure of";
    /// Each level cuts at least half of what is left.
    Halving = "halving", "Theorem 2", "max U_(d+1)/U_d <= 1/2";
    /// All later levels fit into a second copy of the first.
    GeometricTail = "geometric-tail", "Theorem 2", "Cost_H <= W + 2 U_1";
    /// The reference tree pays for its first two levels at least.
    OptimumFloor = "optimum-floor", "Theorem 2", "W + U_1* <= reference";
    /// The first cut is nearly as heavy as the reference tree's.
    FirstCut = "first-cut", "Theorem 2", "U_1 <= min(W/2, (1 - a)W + a U_1*)";
    /// The two bounds together.
    Ratio = "ratio", "Theorem 2", "Cost_H / reference <= 4a/(4a - 1)";
}

/// A hypothesis that fails, with the figures that show it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Hypothesis {
    /// The run made no cut, because R is above R*.
    SkippedCut,
    /// The run made no cut, because fewer than two vertices were left.
    NothingToCut,
    /// The cut took only this share of the relaxation.
    UnluckyCut(f64),
    /// The reference tree loses this share of nW, which is not below ε₀.
    FarFromCeiling(f64),
    /// Theorem 5's first condition, which keeps δ below 1/2, needs R* below this.
    RStarBelow(f64),
    /// Its second condition, which makes an empty chain the worst, allows γ up to this.
    GammaForChain(f64),
    /// Its third condition, which makes R* the worst R, allows γ up to this.
    GammaForSlope(f64),
    /// γ and R* make F only this, which is below α.
    BelowTarget(f64),
}

impl fmt::Display for Hypothesis {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::SkippedCut => write!(out, "R is above R*, so the run made no cut"),
            Self::NothingToCut => write!(out, "no two vertices are left, so the run made no cut"),
            Self::UnluckyCut(share) => {
                write!(out, "this run's cut took {share:.4} of the relaxation, below {CUT_RATIO}")
            }
            Self::FarFromCeiling(epsilon) => {
                write!(out, "ε is {epsilon:.5}, which is not below ε₀ = {EPSILON_LIMIT:.5}")
            }
            Self::RStarBelow(limit) => {
                write!(out, "δ is not below 1/2: Theorem 5's first condition needs R* < {limit:.6}")
            }
            Self::GammaForChain(most) => {
                write!(out, "Theorem 5's second condition needs γ ≤ {:.6}", down(most))
            }
            Self::BelowTarget(share) => {
                write!(out, "this γ and R* make F only {:.6}, below {REV_RATIO}", down(share))
            }
            Self::GammaForSlope(most) => {
                write!(out, "Theorem 5's third condition needs γ ≤ {:.6}", down(most))
            }
        }
    }
}

/// To six decimals, so that the limit as printed is itself allowed.
fn down(limit: f64) -> f64 {
    libm::floor(limit * 1e6) / 1e6
}

/// A statement on one graph.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    /// Which inequality.
    pub statement: Statement,
    /// Its left and right sides, or the hypotheses that fail. Nothing is claimed in that case.
    pub sides: Result<[f64; 2], Vec<Hypothesis>>,
}

impl Claim {
    pub(super) fn new(statement: Statement, left: f64, right: f64) -> Self {
        // An extreme γ overflows, and JSON has no infinity.
        let [left, right] = [left, right].map(|side| side.clamp(f64::MIN, f64::MAX));
        let is_tight = (left - right).abs() <= ROUNDING * right.abs();
        Self { statement, sides: Ok([if is_tight { left.min(right) } else { left }, right]) }
    }

    pub(super) fn unless(self, failed: &[Hypothesis]) -> Self {
        if failed.is_empty() { self } else { Self { sides: Err(failed.to_vec()), ..self } }
    }
}

/// Fails if a cut is below the Goemans-Williamson share of the relaxation. Any `rival` cut is a
/// point of the relaxation too, which guards against one that was not solved to the end.
pub(super) fn unlucky(cut: f64, relaxation: f64, rival: f64) -> Option<Hypothesis> {
    let relaxation = relaxation.max(rival);
    (cut < CUT_RATIO * relaxation).then(|| Hypothesis::UnluckyCut(cut / relaxation))
}
