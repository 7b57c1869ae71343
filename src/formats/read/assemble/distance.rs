//! Distances between rows of features, where NaN is a missing value.

use crate::formats::Metric;

/// A sum of squares below this may have lost terms to underflow.
const TINY: f64 = 1e-250;
/// 2^600, which scales exactly, and brings the square of any such term into range.
const LIFT: f64 = f64::from_bits((1023 + 600) << 52);

pub struct Points {
    pub features: usize,
    /// Row after row.
    pub values: Vec<f64>,
    /// Whether each row has a missing value.
    pub has_gaps: Vec<bool>,
}

impl Points {
    fn row(&self, index: usize) -> &[f64] {
        &self.values[index * self.features..][..self.features]
    }

    /// To mean 0 and sample standard deviation 1, as R's `scale` does. A constant becomes 0.
    pub fn standardize(&mut self) {
        for feature in 0..self.features {
            let column = self.values.iter().skip(feature).step_by(self.features);
            let known: Vec<_> = column.copied().filter(|value| !value.is_nan()).collect();
            let count = known.len() as f64;
            let mean = known.iter().sum::<f64>() / count;
            let (squares, lift) = squares(known.iter().map(|value| value - mean));
            let varies = known.windows(2).any(|two| two[0].total_cmp(&two[1]).is_ne());
            let scale =
                if varies && squares > 0.0 { ((count - 1.0) / squares).sqrt() } else { 0.0 };
            for value in self.values.iter_mut().skip(feature).step_by(self.features) {
                *value = (*value - mean) * lift * scale;
            }
        }
    }

    /// Over the features that both rows have, scaled up to all of them as R's `dist` does.
    pub fn distance(&self, i: usize, j: usize, metric: Metric) -> Result<f64, &'static str> {
        let both = self.row(i).iter().zip(self.row(j)).filter(|(a, b)| !a.is_nan() && !b.is_nan());
        let is_whole = !self.has_gaps[i] && !self.has_gaps[j];
        let shared = if is_whole { self.features } else { both.clone().count() } as f64;
        if shared == 0.0 {
            return Err("no feature is known for both. Fill in a value, or remove a row.");
        }
        let gaps = both.clone().map(|(a, b)| (a - b).abs());
        let scale = self.features as f64 / shared;
        Ok(match metric {
            Metric::Euclidean => {
                let (sum, lift) = squares(gaps);
                (sum * scale).sqrt() / lift
            }
            Metric::Manhattan => gaps.sum::<f64>() * scale,
            Metric::Hamming => gaps.filter(|&gap| gap > 0.0).count() as f64 / shared,
            Metric::Cosine => {
                let (first, first_lift) = squares(both.clone().map(|(&a, _)| a));
                let (second, second_lift) = squares(both.clone().map(|(_, &b)| b));
                let lengths = first.sqrt() * second.sqrt();
                if lengths == 0.0 {
                    return Err("one is all zeros and has no direction. Choose another metric.");
                }
                let sum: f64 = both.map(|(a, b)| (a * first_lift) * (b * second_lift)).sum();
                // Parallel rows must not differ by a rounding error.
                Some(1.0 - sum / lengths).filter(|&distance| distance > 1e-15).unwrap_or(0.0)
            }
        })
    }
}

/// The sum of the squares, and the factor by which the terms were first lifted clear of underflow.
fn squares(terms: impl Iterator<Item = f64> + Clone) -> (f64, f64) {
    match terms.clone().map(|term| term * term).sum() {
        ..TINY => (terms.map(|term| (term * LIFT) * (term * LIFT)).sum(), LIFT),
        sum => (sum, 1.0),
    }
}
