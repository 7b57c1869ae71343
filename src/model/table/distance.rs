//! The distance between two rows of features, where NaN is a missing value.
//!
//! This is the definition of each metric. Every sum runs over the features from left to right, so
//! that the panels can give the very same bits.

use super::metric::Metric;
use super::scaling::{is_constant, squares};

/// Parallel rows must not differ by a rounding error, so an angle's distance up to this is 0.
pub(super) const PARALLEL: f64 = 1e-15;

/// Over the features that both rows have, scaled up to all of them as R's `dist` does.
///
/// The error says why there is no distance, and what to do about it.
pub(super) fn between(first: &[f64], second: &[f64], metric: Metric) -> Result<f64, &'static str> {
    let pairs = first.iter().zip(second).map(|(&a, &b)| (a, b));
    let both = pairs.filter(|(a, b)| !a.is_nan() && !b.is_nan());
    let shared = both.clone().count() as f64;
    if shared == 0.0 {
        return Err("no feature is known for both. Fill in a value, or remove a row");
    }

    let differences = both.clone().map(|(a, b)| (a - b).abs());
    let scale = first.len() as f64 / shared;
    Ok(match metric {
        Metric::Euclidean => {
            let (sum, lift) = squares(differences);
            (sum * scale).sqrt() / lift
        }
        Metric::Manhattan => differences.sum::<f64>() * scale,
        Metric::Hamming => differences.filter(|&gap| gap > 0.0).count() as f64 / shared,
        // Numbers were fitted to 0..1, and the codes of two categories are at least 1 apart.
        Metric::Gower => differences.map(|gap| gap.min(1.0)).sum::<f64>() / shared,
        Metric::Jaccard => {
            let in_one = both.clone().filter(|&(a, b)| (a == 0.0) != (b == 0.0)).count();
            let in_either = both.filter(|&(a, b)| a != 0.0 || b != 0.0).count();
            in_one as f64 / in_either.max(1) as f64
        }
        Metric::Cosine => {
            by_angle(both).ok_or("one is all zeros and has no direction. Choose another metric")?
        }
        Metric::Correlation => by_correlation(both).ok_or(
            "one has the same value throughout, and so no correlation. Choose another metric",
        )?,
    })
}

/// One minus the cosine, unless a row has no length.
fn by_angle(both: impl Iterator<Item = (f64, f64)> + Clone) -> Option<f64> {
    let (first, first_lift) = squares(both.clone().map(|(a, _)| a));
    let (second, second_lift) = squares(both.clone().map(|(_, b)| b));
    let lengths = first.sqrt() * second.sqrt();
    let product: f64 = both.map(|(a, b)| (a * first_lift) * (b * second_lift)).sum();
    let distance = 1.0 - product / lengths;
    (lengths > 0.0).then_some(if distance > PARALLEL { distance } else { 0.0 })
}

/// A correlation is the cosine between two rows, once each has had its mean taken off.
fn by_correlation(both: impl Iterator<Item = (f64, f64)> + Clone) -> Option<f64> {
    let first_mean = mean_if_varied(both.clone().map(|(a, _)| a))?;
    let second_mean = mean_if_varied(both.clone().map(|(_, b)| b))?;
    by_angle(both.map(move |(a, b)| (a - first_mean, b - second_mean)))
}

pub(super) fn mean_if_varied(values: impl Iterator<Item = f64> + Clone) -> Option<f64> {
    let count = values.clone().count() as f64;
    (!is_constant(values.clone())).then(|| values.sum::<f64>() / count)
}
