//! The proofs' constants, and what follows from γ and R* alone.

use serde::{Deserialize, Serialize};

use crate::maxcut::GUARANTEE;

/// a, the Goemans-Williamson ratio as the paper rounds it.
pub const CUT_RATIO: f64 = GUARANTEE;
/// α, the share of the optimal Rev that Algorithm 1 or random splitting earns.
pub const REV_RATIO: f64 = 0.6929;
/// ε₀: once the optimum is this share below nW, two thirds of nW is α of it.
pub const EPSILON_LIMIT: f64 = (REV_RATIO - 2.0 / 3.0) / REV_RATIO;
/// The most that recursive max-cut pays, as a multiple of the optimal Cost_H.
pub const COST_RATIO: f64 = 4.0 * CUT_RATIO / (4.0 * CUT_RATIO - 1.0);
/// The share of W left uncut by the optimum's first split at which the two bounds on Cost_H cross.
pub const KNEE: f64 = (2.0 * CUT_RATIO - 1.0) / (2.0 * CUT_RATIO);

/// (3a - 2)/(3a), which δ is chosen by.
const MARGIN: f64 = (3.0 * CUT_RATIO - 2.0) / (3.0 * CUT_RATIO);

/// Algorithm 1's two parameters.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Parameters {
    /// γ, the peeling threshold as a multiple of the mean degree.
    pub gamma: f64,
    /// R*, the peeled share above which the cut is skipped.
    pub r_star: f64,
}

impl Parameters {
    /// δ is below 1/2 exactly when R* is below this.
    pub const R_STAR_LIMIT: f64 = 1.0 - 2.0 * EPSILON_LIMIT / MARGIN;

    /// F(R), the share of nW that peeling R and then splitting at random is sure of.
    pub fn after_random(self, r: f64) -> f64 {
        2.0 / 3.0 + r / 3.0 - r * (4.0 - r) / 12.0 / self.gamma
    }

    /// The share of nW that peeling R and then cutting is sure of. It meets F at R*.
    pub fn after_cut(self, r: f64) -> f64 {
        let peeled = r / 2.0 / self.gamma;
        let hidden = 1.0 - r - (1.0 - self.r_star) * MARGIN;
        (1.0 - peeled / 2.0) * r + CUT_RATIO * (1.0 - peeled) * hidden
    }

    /// δ, if it is below 1/2 as the layers need.
    pub fn delta(self) -> Option<f64> {
        (self.r_star < Self::R_STAR_LIMIT).then(|| EPSILON_LIMIT / MARGIN / (1.0 - self.r_star))
    }

    /// The largest γ that Theorem 5's second and third conditions allow at this R*.
    pub fn gamma_limits(self) -> [f64; 2] {
        let a = CUT_RATIO;
        let r = self.r_star;
        [
            (1.0 - r) * (1.0 - r) * MARGIN / (3.0 * a) / EPSILON_LIMIT,
            (1.0 / 3.0 - r * (a / 2.0 - 1.0 / 6.0)) / (1.0 - a),
        ]
    }
}
