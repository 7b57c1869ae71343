//! A proven lower bound on a form, from the dual of the relaxation.

use super::elimination::{Definiteness, factorise, may_fit};
use super::{Form, Relaxation};
use crate::model::progress::Report;
use crate::model::sum::sum;

/// The error in the vectors decides how much lift is needed, so they get all that `f32` holds.
const TOLERANCE: f64 = 1e-6;
/// Keeps the lift positive where every tension is 0.
const LEAST_TENSION: f64 = 1e-6;
/// Up to this size a factorisation takes about a millisecond.
const LARGEST_CHEAP: usize = 300;
/// Small matrices afford many tries, and so a lift that is barely enough.
const FINE: Lifts = Lifts { first: 4e-6, growth: 2.0 };
/// Large ones should succeed at the first or second try.
const COARSE: Lifts = Lifts { first: 1e-4, growth: 4.0 };
/// The first lift is scaled up by no more than this, so that it stays small beside the tensions.
const MOST_HEAD_START: f64 = 100.0;
/// A bound that needs a lift of many times the tensions is weaker than the trivial one.
const HOPELESS_LIFT: f64 = 10.0;

/// The lifts to try in turn, as shares of the tensions.
struct Lifts {
    first: f64,
    growth: f64,
}

/// A number that the form never goes below, unless its matrix is too large to factorise or
/// the work is cancelled. `relaxed` is where the search starts.
///
/// If the form's matrix with some diagonal is positive semidefinite, its product with any X is not
/// negative, so the form is at least minus half of that diagonal's sum. At the optimum, minus the
/// tensions are such a diagonal. Near it they need a small lift, raised until a factorisation
/// succeeds. Poor vectors thus make the bound weak, never false.
pub(crate) fn proven_minimum(form: &Form, relaxed: &mut Relaxation, report: Report) -> Option<f64> {
    if !may_fit(form) || report(0.0).is_err() {
        return None;
    }

    relaxed.solve(form, TOLERANCE);
    let tensions = || relaxed.tensions.iter().map(|&tension| f64::from(tension));
    let typical = sum(tensions().map(f64::abs)) / form.n.max(1) as f64 + LEAST_TENSION;

    // The lift that costs a given share of the weight is larger where the form is small beside it.
    let head_start = 1.0 + form.weight() / (typical * form.n.max(1) as f64);
    let lifts = if form.n <= LARGEST_CHEAP { FINE } else { COARSE };
    let mut lift = lifts.first * head_start.min(MOST_HEAD_START);

    while lift < HOPELESS_LIFT && report(0.0).is_ok() {
        let lifted =
            |tension: f64| form.shift - tension + lift * f64::midpoint(typical, tension.abs());
        let diagonal: Vec<f64> = tensions().map(lifted).collect();
        match factorise(form, &diagonal, report) {
            Definiteness::Definite => return Some(minimum(form, &diagonal)),
            Definiteness::Unproven => lift *= lifts.growth,
            Definiteness::TooLarge => break,
        }
    }
    None
}

/// What a successful factorisation of M proves, allowing for its rounding error.
///
/// The computed factor is exact for a matrix whose entry (i, j) is within about
/// (size + 1) x u x sqrt(M(i,i) x M(j,j)) of M's, whatever the order of the sums, where u is half
/// of `f64::EPSILON`. Twice that also covers the division of the weights by the unit, and the sums
/// here. The shift's row stands for minus the total of n unit vectors, so it counts n times.
fn minimum(form: &Form, diagonal: &[f64]) -> f64 {
    let n = form.n as f64;
    let roots = sum(diagonal.iter().map(|entry| entry.sqrt())) + n * form.shift.sqrt();
    let error = (n + 16.0) * f64::EPSILON * roots * roots;
    (n * form.shift - sum(diagonal.iter().copied()) - error) / 2.0
}
