//! Puts features on one scale. NaN is a missing value throughout.

/// A sum of squares below this may have lost terms to underflow.
const TINY: f64 = 1e-250;
/// 2^600, which scales exactly, and brings the square of any such term into range.
const LIFT: f64 = f64::from_bits((1023 + 600) << 52);
/// Values that differ by less than this share of their size differ by rounding alone. It is about
/// 45 steps between floats, which is what adding up some thousands of shares can leave.
const ROUNDING: f64 = 1e-14;

/// To mean 0 and sample standard deviation 1, as R's `scale` does. A constant becomes 0.
pub(super) fn standardize(feature: &mut [f64]) {
    let count = known(feature).count() as f64;
    let mean = known(feature).sum::<f64>() / count;
    let (squares, lift) = squares(known(feature).map(|value| value - mean));
    let varies = !is_constant(known(feature)) && squares > 0.0;
    let scale = if varies { ((count - 1.0) / squares).sqrt() } else { 0.0 };
    for value in feature {
        *value = (*value - mean) * lift * scale;
    }
}

/// From 0 to 1, as Gower's distance wants it. A constant becomes 0.
pub(super) fn fit_to_range(feature: &mut [f64]) {
    let (least, most) = range(known(feature));
    let width = if is_constant(known(feature)) { f64::INFINITY } else { most - least };
    for value in feature {
        *value = (*value - least) / width;
    }
}

/// Whether the values are all the same, but for rounding. Scaling would blow such noise up to the
/// size of a real feature. Whole numbers are exact, however close they are for their size.
pub(super) fn is_constant(mut values: impl Iterator<Item = f64> + Clone) -> bool {
    let (least, most) = range(values.clone());
    let is_narrow = most - least <= ROUNDING * least.abs().max(most.abs());
    most <= least || (is_narrow && values.any(|value| value.fract() != 0.0))
}

/// The sum of the squares, and the factor by which the terms were first lifted clear of underflow.
pub(super) fn squares(terms: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    match terms.clone().map(|term| term * term).sum() {
        ..TINY => (terms.map(|term| (term * LIFT) * (term * LIFT)).sum(), LIFT),
        sum => (sum, 1.0),
    }
}

pub(super) fn known(feature: &[f64]) -> impl Iterator<Item = f64> + Clone {
    feature.iter().copied().filter(|value| !value.is_nan())
}

fn range(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let nothing = (f64::INFINITY, f64::NEG_INFINITY);
    values.fold(nothing, |(least, most), value| (least.min(value), most.max(value)))
}
