//! What sets each cluster of a table apart from the other rows, in words.

use std::fmt;

use super::Clusters;
use crate::model::Graph;
use crate::model::table::{ColumnRole, Points, TableColumn, Values};

/// A smaller difference, in standard deviations, is not worth a word.
const NOTABLE: f64 = 0.5;
/// A description names this many columns at most.
const MOST_NAMED: usize = 3;

/// One way in which a cluster differs from the other rows. `Display` gives "high proline".
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trait {
    /// The heading of the column.
    pub feature: String,
    /// In a column of text, the value that most of the cluster has.
    pub category: Option<String>,
    /// The cluster's mean less that of the other rows, in standard deviations of the whole column.
    /// A category counts as 1 for the rows that have it, and 0 for the others.
    pub difference: f64,
}

impl fmt::Display for Trait {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.category {
            Some(category) => write!(out, "{} mostly {category}", self.feature),
            None if self.difference > 0.0 => write!(out, "high {}", self.feature),
            None => write!(out, "low {}", self.feature),
        }
    }
}

/// A phrase for each cluster of a table, such as "high proline, low hue". Other graphs have none.
///
/// # Panics
/// The clusters are those of a graph of another size.
pub fn describe(graph: &Graph, clusters: &Clusters) -> Vec<String> {
    let phrase = |traits: &Vec<Trait>| {
        let words: Vec<_> = traits.iter().take(MOST_NAMED).map(Trait::to_string).collect();
        if words.is_empty() { "no column stands out".into() } else { words.join(", ") }
    };
    traits(graph, clusters).iter().map(phrase).collect()
}

/// For each cluster of a table, the features in which it differs from the other rows by at least
/// half a standard deviation, the most striking first. Missing values are passed over.
///
/// # Panics
/// The clusters are those of a graph of another size.
pub fn traits(graph: &Graph, clusters: &Clusters) -> Vec<Vec<Trait>> {
    let Some((table, points)) = graph.table().zip(graph.points()) else { return Vec::new() };
    let mut columns = table.having(ColumnRole::Feature).filter(|_| !table.transpose);
    let mut found = vec![Vec::new(); clusters.count()];
    for (feature, name) in points.feature_names().enumerate() {
        let of_each = match columns.next().and_then(|column| categories(column, points, clusters)) {
            Some(of_each) => of_each,
            None if points.is_category(feature) => continue,
            None => levels(points, feature, clusters),
        };
        for (traits, (difference, category)) in found.iter_mut().zip(of_each) {
            if difference.abs() >= NOTABLE {
                traits.push(Trait { feature: name.into(), category, difference });
            }
        }
    }
    for traits in &mut found {
        traits.sort_by(|a, b| b.difference.abs().total_cmp(&a.difference.abs()));
    }
    found
}

/// Each cluster's difference in a column of numbers.
fn levels(points: &Points, feature: usize, clusters: &Clusters) -> Vec<(f64, Option<String>)> {
    let mut sums = vec![0.0; clusters.count()];
    let mut counts = vec![0.0; clusters.count()];
    for (score, &number) in standard_scores(points, feature).iter().zip(clusters.numbers()) {
        if !score.is_nan() {
            sums[number as usize - 1] += score;
            counts[number as usize - 1] += 1.0;
        }
    }
    // Standard scores add up to 0, so the other rows have the opposite sum.
    let known: f64 = counts.iter().sum();
    let difference = |(sum, count): (f64, f64)| {
        if count > 0.0 && count < known { sum / count + sum / (known - count) } else { 0.0 }
    };
    sums.into_iter().zip(counts).map(|cluster| (difference(cluster), None)).collect()
}

/// Each cluster's difference in the category that most of it has, if the column holds text.
fn categories(
    column: &TableColumn,
    points: &Points,
    clusters: &Clusters,
) -> Option<Vec<(f64, Option<String>)>> {
    let Values::Text(text) = &column.values else { return None };
    let mut codes = vec![Vec::new(); clusters.count()];
    let mut totals = vec![0.0; text.names().len()];
    for (vertex, &number) in (0..).zip(clusters.numbers()) {
        if let Some(code) = text.codes()[points.source(vertex)] {
            codes[number as usize - 1].push(code as usize);
            totals[code as usize] += 1.0;
        }
    }

    let known: f64 = totals.iter().sum();
    let majority = |codes: &mut Vec<usize>| {
        // A value that most members have stands in the middle of them.
        codes.sort_unstable();
        let code = *codes.get(codes.len() / 2)?;
        let size = codes.len() as f64;
        let count = codes.iter().filter(|&&other| other == code).count() as f64;
        let share = totals[code] / known;
        let lead = count / size - (totals[code] - count) / (known - size);
        (2.0 * count > size && lead > 0.0)
            .then(|| (lead / (share * (1.0 - share)).sqrt(), Some(text.names()[code].clone())))
    };
    Some(codes.iter_mut().map(|codes| majority(codes).unwrap_or_default()).collect())
}

/// A feature's values less their mean, over their standard deviation. A constant gives 0s.
pub(crate) fn standard_scores(points: &Points, feature: usize) -> Vec<f64> {
    let mut values: Vec<_> = (0..points.n() as u32).map(|v| points.row(v)[feature]).collect();
    let known = || values.iter().copied().filter(|value| !value.is_nan());
    let low = known().fold(f64::MAX, f64::min);
    let range = known().fold(f64::MIN, f64::max) - low;
    // From 0 to 1 first, so that squares stay in range and a constant is exactly 0.
    for value in &mut values {
        *value = (*value - low) / range.max(f64::MIN_POSITIVE);
    }

    let known = || values.iter().copied().filter(|value| !value.is_nan());
    let count = known().count() as f64;
    let mean = known().sum::<f64>() / count;
    let variance = known().map(|value| (value - mean) * (value - mean)).sum::<f64>() / count;
    values.iter().map(|value| (value - mean) / variance.sqrt().max(f64::MIN_POSITIVE)).collect()
}
