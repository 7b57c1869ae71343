//! A table's values as shades, with its columns clustered, to be drawn beside the leaves.

use serde::{Deserialize, Serialize};

use super::{Ink, class_ink};
use crate::cutting::{COLOURS, standard_scores};
use crate::methods::merging::merged;
use crate::methods::{Method, Settings};
use crate::model::table::Points;
use crate::model::trace::Span;
use crate::model::{Edge, Graph, Heights};

/// More columns than this would be a few pixels wide. Those that vary most are kept.
const MOST_COLUMNS: usize = 150;
/// A cell holds its standard score in steps of this size.
const STEP: f64 = 1.0 / 32.0;
const MISSING: i8 = i8::MIN;
/// The shades on each side of the mean.
pub(super) const SHADES: u8 = 8;
/// The standard score that gets the strongest shade.
pub(super) const STRONGEST: f64 = 2.0;

/// The features of a table, ready to be drawn in any order of its rows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heatmap {
    /// From left to right: the numbers in the order of their own tree, and then the categories.
    pub(super) columns: Vec<HeatColumn>,
    /// The sides of each fork of that tree with its height from 0 to 1, from the bottom up.
    pub(super) forks: Vec<([Span; 2], f64)>,
    /// How many features the table has, which may be more than are shown.
    pub(super) features: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct HeatColumn {
    pub name: String,
    is_category: bool,
    /// For each vertex.
    cells: Vec<i8>,
}

impl Heatmap {
    /// The heatmap of a graph's table, if it has one. Each column is shown in its own standard
    /// deviations, and columns that rise and fall together stand together.
    pub fn new(graph: &Graph) -> Option<Self> {
        let points = graph.points()?;
        let names: Vec<_> = points.feature_names().collect();
        let shown = most_varied(graph, points);
        let (categories, numbers): (Vec<_>, Vec<_>) =
            shown.into_iter().partition(|&feature| points.is_category(feature));

        let scores: Vec<_> = numbers.iter().map(|&f| standard_scores(points, f)).collect();
        let tree = merged(&between_columns(&scores)?, &Settings::new(Method::Average))?;
        let heights = tree.heights(Heights::Distance);
        let highest = heights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let sides = tree.splits().map(|split| split.sides.map(|side| side.span));
        let mut forks: Vec<_> = sides.zip(heights.iter().map(|height| height / highest)).collect();
        forks.reverse();

        let column = |feature: usize, steps: &mut dyn Iterator<Item = f64>| HeatColumn {
            name: names[feature].into(),
            is_category: points.is_category(feature),
            cells: steps.map(|v| if v.is_nan() { MISSING } else { v.max(-127.0) as i8 }).collect(),
        };
        let mut columns = Vec::new();
        for index in tree.order().iter().map(|&index| index as usize) {
            let mut steps = scores[index].iter().map(|score| (score / STEP).round());
            columns.push(column(numbers[index], &mut steps));
        }
        for feature in categories {
            let mut codes = (0..graph.n() as u32).map(|v| points.row(v)[feature] % COLOURS as f64);
            columns.push(column(feature, &mut codes));
        }
        Some(Self { columns, forks, features: names.len() })
    }

    /// The headings, from left to right.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().map(|column| column.name.as_str())
    }
}

impl HeatColumn {
    /// The ink, and its strength from 0 to [`SHADES`], for some vertices that share a cell.
    pub fn shade(&self, vertices: &[u32]) -> (Ink, u8) {
        let mut known = vertices.iter().map(|&v| self.cells[v as usize]).filter(|&c| c != MISSING);
        let Some(first) = known.next() else { return (Ink::Muted, SHADES / 2) };
        if self.is_category {
            return (class_ink(first as usize), SHADES - 2);
        }
        let add = |(total, count): (i32, i32), cell: i8| (total + i32::from(cell), count + 1);
        let (total, count) = known.fold((first.into(), 1), add);
        shade_of(STEP * f64::from(total) / f64::from(count))
    }
}

/// The ink and strength of a standard score.
pub(super) fn shade_of(score: f64) -> (Ink, u8) {
    let strength = (f64::from(SHADES) * score.abs() / STRONGEST).round() as u8;
    (if score < 0.0 { Ink::Navy } else { Ink::Red }, strength.min(SHADES))
}

/// The features to show, in the table's order.
fn most_varied(graph: &Graph, points: &Points) -> Vec<usize> {
    let mut features: Vec<_> = (0..points.features()).collect();
    if features.len() <= MOST_COLUMNS {
        return features;
    }
    // Standardised features all vary alike, so they are judged as the table has them.
    let unscaled = graph.table().filter(|table| table.standardize).and_then(|table| {
        let mut table = table.clone();
        table.standardize = false;
        Points::of(&table).ok()
    });
    let points = unscaled.as_ref().unwrap_or(points);
    let variance = |&feature: &usize| {
        let values = (0..points.n() as u32).map(|v| points.row(v)[feature]).filter(|v| !v.is_nan());
        let count = values.clone().count().max(1) as f64;
        let mean = values.clone().sum::<f64>() / count;
        values.map(|value| (value - mean) * (value - mean)).sum::<f64>() / count
    };
    let variances: Vec<_> = features.iter().map(variance).collect();
    features.sort_by(|&a, &b| variances[b].total_cmp(&variances[a]));
    features.truncate(MOST_COLUMNS);
    features.sort_unstable();
    features
}

/// The distances between columns of standard scores, which fall as their correlation rises.
fn between_columns(scores: &[Vec<f64>]) -> Option<Graph> {
    let mut edges = Vec::new();
    for (j, second) in (0..).zip(scores) {
        for (i, first) in (0..j).zip(scores) {
            let squares = first.iter().zip(second).map(|(a, b)| (a - b) * (a - b));
            let known = squares.filter(|square| !square.is_nan());
            let (total, count) = known.fold((0.0, 0.0), |(sum, n), square| (sum + square, n + 1.0));
            // Columns that share no row are as far apart as unrelated ones.
            let mean: f64 = if count > 0.0 { total / count } else { 2.0 };
            edges.push(Edge { i, j, weight: mean.sqrt() });
        }
    }
    Graph::new((0..scores.len()).map(|index| index.to_string()).collect(), edges).ok()
}
