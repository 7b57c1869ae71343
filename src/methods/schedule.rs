//! The parameter rows that lift Algorithm 1 from 0.6929 to 0.71604.
//!
//! Write the optimum as (1 - ε)nW. Under Theorem 5's conditions on γ, R* and a limit on ε,
//! Algorithm 1 earns F·nW, which is α of the optimum once ε ≥ 1 - F/α. Each row serves the values
//! of ε that the rows before it leave over.

use serde::{Deserialize, Serialize};

use crate::model::Error;

/// The Goemans-Williamson ratio, rounded as in the paper. The row counts depend on this rounding.
const CUT_RATIO: f64 = 0.8786;
/// R* is a whole multiple of 1 / `GRID`.
const GRID: u32 = 100_000;
/// A stalled chain creeps towards a fixed point for ever, so it is cut off by these two limits.
const MAX_ROWS: usize = 2_000;
const LEAST_ADVANCE: f64 = 1e-8;

/// One choice of parameters for Algorithm 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    /// The peeled share above which the max-cut is skipped.
    pub r_star: f64,
    /// The peeling threshold, as a multiple of the mean degree.
    pub gamma: f64,
    /// The share of nW that the row earns on the graphs that it serves.
    pub f: f64,
    /// The row serves graphs whose optimum is at least (1 - `epsilon`)nW.
    pub epsilon: f64,
}

/// The rows found for a ratio, whether or not they prove it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chain {
    /// The rows, in descending order of epsilon.
    pub rows: Vec<Row>,
    /// Whether the rows and random splitting cover every graph.
    pub reaches: bool,
}

/// The rows over which the best of Algorithm 1 and random splitting earns `alpha` of the optimal
/// Rev. Random splitting alone earns 2/3, so up to that there are no rows.
///
/// ```
/// assert_eq!(peelcut::schedule(0.71604)?.len(), 211);
/// assert!(peelcut::schedule(0.71605).is_err());
/// # Ok::<(), peelcut::Error>(())
/// ```
///
/// # Errors
/// `alpha` is not between 0 and 1, or the rows stall before they reach it.
pub fn schedule(alpha: f64) -> Result<Vec<Row>, Error> {
    if !(alpha > 0.0 && alpha <= 1.0) {
        return Err(Error::Settings(format!("alpha is {alpha}; it must be above 0 and at most 1")));
    }
    let Chain { rows, reaches } = chain(alpha);
    reaches.then_some(rows).ok_or_else(|| {
        Error::Settings(format!("the schedule stalls before it reaches {alpha}; try 0.71604"))
    })
}

/// The rows for `alpha`, as far as they go.
pub fn chain(alpha: f64) -> Chain {
    let mut rows = Vec::new();
    if alpha <= 2.0 / 3.0 {
        return Chain { rows, reaches: true };
    }

    // Random splitting earns 2/3 of nW, which is α of the optimum from this ε up.
    let mut epsilon = (alpha - 2.0 / 3.0) / alpha;
    while let Some(row) = best_row(epsilon) {
        rows.push(row);
        if row.f >= alpha {
            return Chain { rows, reaches: true };
        }
        // The row earns α of the optimum down to this ε, and leaves the rest to the next.
        epsilon = 1.0 - row.f / alpha;
        if epsilon > row.epsilon - LEAST_ADVANCE || rows.len() == MAX_ROWS {
            break;
        }
    }
    Chain { rows, reaches: false }
}

/// The grid point of largest F. The feasible points are an interval from 0, on which F is the
/// lesser of two concave functions, so bisection finds what a full scan would.
fn best_row(epsilon: f64) -> Option<Row> {
    let mut low = 1;
    let mut high = GRID / 2;
    while low < high {
        let middle = low.midpoint(high);
        match (row_at(middle, epsilon), row_at(middle + 1, epsilon)) {
            (Some(here), Some(next)) if next.f > here.f => low = middle + 1,
            _ => high = middle,
        }
    }
    row_at(low, epsilon)
}

/// The row at a grid point with the largest γ that Theorem 5 allows, if it allows any.
fn row_at(point: u32, epsilon: f64) -> Option<Row> {
    let a = CUT_RATIO;
    let r = f64::from(point) / f64::from(GRID);

    // The theorem's three conditions: one on R*, and two ceilings on γ.
    let r_limit = (1.0 - 6.0 * a / (3.0 * a - 2.0) * epsilon).min(0.5);
    let leaves_a_large_cut = (1.0 - r) * (1.0 - r) * (3.0 * a - 2.0) / (9.0 * a * a) / epsilon;
    let worst_at_r_star = (1.0 / 3.0 - r * (a / 2.0 - 1.0 / 6.0)) / (1.0 - a);
    let gamma = leaves_a_large_cut.min(worst_at_r_star);

    // What the peels earn when they take a share r, and two thirds of what they leave.
    let f = (1.0 - r / (4.0 * gamma)) * r + 2.0 / 3.0 * (1.0 - r / (2.0 * gamma)) * (1.0 - r);
    (epsilon > 0.0 && r < r_limit && gamma >= 1.0).then_some(Row { r_star: r, gamma, f, epsilon })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bisection_finds_the_row_of_a_full_scan() {
        let chained = chain(0.71604).rows.into_iter().map(|row| row.epsilon);
        for epsilon in chained.chain((1..130).map(|k| f64::from(k) / 1000.0)) {
            let rows = (1..GRID).filter_map(|point| row_at(point, epsilon));
            let scanned = rows.reduce(|best, row| if row.f > best.f { row } else { best });
            assert_eq!(best_row(epsilon), scanned, "epsilon {epsilon}");
        }
    }
}
