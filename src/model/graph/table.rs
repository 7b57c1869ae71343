//! Graphs that are given by a table, and whose weights are measured when they are wanted.

use std::sync::{Arc, OnceLock};

use fearless_simd::{Level, dispatch};
use serde::{Deserialize, Serialize};

use super::labels::make_distinct;
use super::{Edge, Graph, MAX_VERTICES, MAX_WEIGHT};
use crate::model::Error;
use crate::model::sum::WideSum;
use crate::model::table::panels::Panels;
use crate::model::table::{Classes, Points, Refusal, Table};

/// Up to this many features, measuring a pair is quicker than fetching its weight from a list.
const MOST_NARROW: usize = 64;

#[derive(Debug)]
pub(super) struct Measured {
    /// A part of a table's graph has only its points.
    table: Option<Table>,
    points: Points,
    pub(super) survey: Survey,
    edges: OnceLock<Vec<Edge>>,
}

/// What one pass over all the pairs finds.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Survey {
    /// It is NaN if some pair has no distance.
    total: f64,
    pub(super) largest: f64,
    pub(super) weighted_pairs: usize,
}

impl Graph {
    /// The graph whose vertices are a table's rows, and whose weights are their distances.
    ///
    /// It takes O(n²) time but no memory for the pairs, so it serves all 10,000 vertices. A row
    /// with no value in any feature is left out, and a repeated name is numbered.
    ///
    /// # Errors
    /// No column is a feature, the metric cannot measure a column or a pair of rows, or there are
    /// more than 10,000 items.
    pub fn from_table(table: Table) -> Result<Self, Error> {
        Ok(Self::measure(table)?)
    }

    /// [`from_table`](Self::from_table), for a reader that can name the line at fault.
    pub(crate) fn measure(table: Table) -> Result<Self, Refusal> {
        Self::surveyed(table, None)
    }

    pub(super) fn surveyed(table: Table, known: Option<Survey>) -> Result<Self, Refusal> {
        let points = Points::of(&table)?;
        if points.n() > MAX_VERTICES {
            let items = if table.transpose { "columns" } else { "rows" };
            return Err(Refusal::new(format!(
                "{} {items} are more than the limit of 10,000. Use a part of the data",
                points.n()
            )));
        }
        let mut labels = table.item_names(&points);
        make_distinct(&mut labels);

        let survey = known.unwrap_or_else(|| Survey::of(&points));
        if survey.total.is_nan() || survey.largest > MAX_WEIGHT {
            return Err(first_fault(&table, &points, &labels));
        }
        let edges = OnceLock::new();
        Ok(Self::backed_by(labels, Measured { table: Some(table), points, survey, edges }))
    }

    /// The graph of some of a table's points, which are known to have distances.
    pub(super) fn of_points(labels: Vec<String>, points: Points) -> Self {
        let survey = Survey::of(&points);
        Self::backed_by(labels, Measured { table: None, points, survey, edges: OnceLock::new() })
    }

    fn backed_by(labels: Vec<String>, measured: Measured) -> Self {
        let total_weight = measured.survey.total;
        Self { labels, total_weight, measured: Some(Arc::new(measured)), ..Self::default() }
    }

    /// The table that the graph was made [from](Self::from_table), if any.
    pub fn table(&self) -> Option<&Table> {
        self.measured.as_ref()?.table.as_ref()
    }

    /// The scaled features of each vertex, in the graph of a table.
    pub fn points(&self) -> Option<&Points> {
        self.measured.as_ref().map(|measured| &measured.points)
    }

    /// The points, where measuring them afresh is better than listing the [edges](Self::edges).
    /// Both give the same weights.
    pub(crate) fn points_to_measure(&self) -> Option<&Points> {
        self.points().filter(|points| points.features() <= MOST_NARROW || !self.can_list_pairs())
    }

    /// The known classes, in the graph of a table that has a column for them.
    pub fn classes(&self) -> Option<Classes> {
        self.table()?.classes(self.points()?)
    }
}

impl Measured {
    pub(super) fn weight(&self, a: u32, b: u32) -> f64 {
        let is_pair = (a.max(b) as usize) < self.points.n();
        if is_pair { self.points.distance(a, b).unwrap_or(0.0) } else { 0.0 }
    }

    pub(super) fn edges(&self) -> &[Edge] {
        self.edges.get_or_init(|| {
            let n = self.points.n();
            let mut edges = vec![Edge { i: 0, j: 0, weight: 0.0 }; n * n.saturating_sub(1) / 2];
            Panels::all(&self.points).each_run(0..n, 0..n, |i, first, weights| {
                let run = &mut edges[i * (2 * n - i - 1) / 2 + first - i - 1..];
                for ((edge, j), &weight) in run.iter_mut().zip(first as u32..).zip(weights) {
                    *edge = Edge { i: i as u32, j, weight };
                }
            });
            edges.retain(|edge| edge.weight > 0.0);
            edges.shrink_to_fit();
            edges
        })
    }
}

impl Survey {
    fn of(points: &Points) -> Self {
        let n = points.n();
        let mut total = WideSum::default();
        // The bits of floats from 0 up rise as they do, and whole numbers compare many at a time.
        let mut largest_bits = 0;
        let mut weighted_pairs = 0;
        Panels::all(points).each_run(0..n, 0..n, |_, _, weights| {
            total.add(weights);
            dispatch!(Level::new(), _simd => {
                let bits = weights.iter().map(|weight| weight.to_bits());
                largest_bits = bits.fold(largest_bits, u64::max);
                weighted_pairs += weights.iter().filter(|&&weight| weight > 0.0).count();
            });
        });
        Self { total: total.value(), largest: f64::from_bits(largest_bits), weighted_pairs }
    }
}

/// The first pair that has no distance, or one that is too large.
fn first_fault(table: &Table, points: &Points, labels: &[String]) -> Refusal {
    let n = points.n();
    let mut panels = Panels::all(points);
    for i in 0..n as u32 {
        let mut later = (i + 1..).zip(&*panels.measure(i, i as usize + 1..n));
        if let Some((j, _)) = later.find(|&(_, weight)| !(0.0..=MAX_WEIGHT).contains(weight)) {
            let pair = format!("“{}” and “{}”", labels[i as usize], labels[j as usize]);
            let cause = match points.distance(i, j) {
                Err(why) => format!("there is no distance between {pair}, since {why}"),
                Ok(_) => format!(
                    "the distance between {pair} is too large. The limit is 1e100: scale the \
                     features down"
                ),
            };
            return Refusal { row: (!table.transpose).then(|| points.source(j)), cause };
        }
    }
    Refusal::new("the totals that came with the table are not its own")
}
