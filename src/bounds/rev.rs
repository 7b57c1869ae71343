//! Rev is nW less (n - 2) x the sum of w(i,j) x X(i,j), where X(i,j) is the share of the other
//! vertices that lie outside the pair's smallest cluster. That X is positive semidefinite.

use super::ascent::{Ascent, Family};
use super::{Bound, Proof, degrees, triples};
use crate::maxcut::bound::least_uncut;
use crate::maxcut::outward;
use crate::maxcut::{Form, Relaxation, may_fit, proven_minimum};
use crate::model::progress::Report;
use crate::model::{Edge, Graph};

/// Each shift costs a relaxation, and the lines close in quickly.
const MOST_SHIFTS: u32 = 6;
/// The search for a shift ends when the mean of X can rise by no more than this.
const NEAR_ENOUGH: f64 = 5e-4;
/// Comparing shifts takes only rough vectors. The best are refined when they are proven.
const SHIFT_TOLERANCE: f64 = 1e-3;
/// The share of the progress bar for the degrees, and again for the search for a shift.
const EARLY_STAGE: f64 = 0.2;

/// The best upper bound on Rev that the size affords.
pub(super) fn ceiling(graph: &Graph, report: Report) -> Bound {
    let triples = Bound { value: triples::rev_ceiling(graph), proof: Proof::Triples };
    let n = graph.n() as f64;
    let total = graph.total_weight();
    if n < 3.0 || total == 0.0 || !may_fit(&Form::of(graph)) {
        return triples;
    }

    // On a sparse graph the triples see little, and the weight that no cut takes says more.
    let by_degrees = if degrees::may_beat(graph, triples.value) {
        let uncut = least_uncut(graph, &mut |share| report(EARLY_STAGE * share));
        degrees::rev_ceiling(graph, uncut)
    } else {
        triples.value
    };

    // Find one shift for all pairs. It needs only the edges, so it serves at any size.
    let to_beat = (n - triples.value.min(by_degrees) / total) / (n - 2.0);
    let mut report_shifts = |share| report(EARLY_STAGE * (1.0 + share));
    let (form, promising) = best_shift(graph, to_beat, &mut report_shifts);

    // A small graph affords a price for each pair, starting from that shift.
    let mut report = |share| report(2.0 * EARLY_STAGE + (1.0 - 2.0 * EARLY_STAGE) * share);
    let ascended = Ascent::new(graph)
        .and_then(|a| a.least_mean_product(&Trees(graph.n()), form.shift, &mut report));

    // Prove the shifted form, and add back the shift on a third of all pairs.
    let shifted =
        promising.and_then(|mut relaxed| proven_minimum(&form, &mut relaxed, &mut report));
    let priced = form.shift * n * (n - 1.0) / 6.0;
    let shifted =
        shifted.map(|least| outward::least_sum(least, priced, priced) / (total / form.unit));

    // The higher the mean of X, the lower the ceiling.
    let mean = ascended.into_iter().chain(shifted).fold(0.0, f64::max);
    let value = outward::above(graph, (n - (n - 2.0) * mean) * total, n * total).min(by_degrees);
    if value < triples.value { Bound { value, proof: Proof::Semidefinite } } else { triples }
}

/// The weighted mean of one X as the bound would see it, against the shift.
#[derive(Clone, Copy)]
struct Line {
    start: f64,
    slope: f64,
}

/// Every tree's X averages 1/3 over all pairs, so any shift of the weights gives a bound.
///
/// That bound is the least of one line for each X. The next shift to try is where the latest rising
/// and falling lines cross. Vectors come with the best shift only if it promises to beat `to_beat`.
fn best_shift<'a>(
    graph: &'a Graph,
    to_beat: f64,
    report: Report,
) -> (Form<'a>, Option<Relaxation>) {
    let mut form = Form::of(graph);
    let pairs = (form.n * (form.n - 1) / 2) as f64;
    let weight = form.weight();
    let slope = |total_product: f64| (pairs / 3.0 - total_product) / weight;

    // The identity matrix, and the matrix of ones.
    let mut rising = Line { start: 0.0, slope: slope(0.0) };
    let mut falling = Line { start: 1.0, slope: slope(pairs) };
    let mut best = None;
    let mut best_mean = to_beat;

    for step in 0..MOST_SHIFTS {
        if report(f64::from(step) / f64::from(MOST_SHIFTS)).is_err() {
            break;
        }

        // No shift can do better than the point where the two lines cross.
        form.shift = ((falling.start - rising.start) / (rising.slope - falling.slope)).max(0.0);
        if rising.start + rising.slope * form.shift < best_mean + NEAR_ENOUGH {
            break;
        }

        // Earlier vectors may all coincide, and would never part.
        let mut relaxed = Relaxation::for_bound(form.n);
        relaxed.solve(&form, SHIFT_TOLERANCE);
        let mean = (relaxed.value() + form.shift * pairs / 3.0) / weight;
        let slope = slope(relaxed.total_product());
        let line = Line { start: mean - slope * form.shift, slope };
        if slope > 0.0 {
            rising = line;
        } else {
            falling = line;
        }
        if mean > best_mean {
            best = Some((form, relaxed));
            best_mean = mean;
        }
    }
    best.map_or((form, None), |(form, relaxed)| (form, Some(relaxed)))
}

/// Trees on n vertices, of which the triple bound holds for weights of either sign.
struct Trees(usize);

impl Family for Trees {
    const LOWEST_PRICE: f64 = f64::NEG_INFINITY;

    fn cheapest(&self, prices: &[Edge], products: &mut [f64]) {
        for (product, count) in products.iter_mut().zip(triples::lightest_counts(self.0, prices)) {
            *product = f64::from(count) / (self.0 - 2) as f64;
        }
    }
}
