//! The matrix that distances are measured on: a row for each vertex, and its features scaled.

use std::sync::Arc;

use super::column::{CategoriesBuilder, ColumnRole, TableColumn, Values, number, yes_or_no};
use super::metric::Metric;
use super::{Refusal, Table, distance, scaling};

/// The largest size of a feature, chosen so that no sum of squares overflows.
const MAX_VALUE: f64 = 1e100;

/// The features of each vertex as the metric sees them, after any transposing and scaling.
///
/// NaN is a missing value. A row or a column that has no value at all is left out.
#[derive(Clone, Debug)]
pub struct Points {
    metric: Metric,
    features: Arc<[Feature]>,
    /// Row after row.
    values: Vec<f64>,
    sources: Vec<u32>,
    has_gaps: bool,
}

#[derive(Clone, Debug)]
struct Feature {
    name: String,
    is_category: bool,
}

/// A feature's value for each item.
struct Line {
    feature: Feature,
    values: Vec<f64>,
}

impl Points {
    pub(crate) fn of(table: &Table) -> Result<Self, Refusal> {
        // Each feature column as numbers. They share their codes, since transposing compares
        // cells of different columns.
        let mut codes = CategoriesBuilder::default();
        let columns = table.having(ColumnRole::Feature);
        let columns = columns.map(|column| Line::of(column, table.metric, &mut codes));
        let columns = columns.collect::<Result<Vec<_>, _>>()?;
        if columns.is_empty() {
            return Err(Refusal::new("no column is a feature. Keep at least one"));
        }

        // The items are the rows, or else those columns.
        let (mut lines, items) = if table.transpose {
            let places = (0..).zip(table.columns());
            let places = places.filter(|(_, column)| column.role == ColumnRole::Feature);
            (transposed(table, &columns)?, places.map(|(place, _)| place).collect())
        } else {
            (columns, (0..table.rows() as u32).collect::<Vec<_>>())
        };

        for line in lines.iter_mut().filter(|line| !line.feature.is_category) {
            if table.metric == Metric::Gower {
                scaling::fit_to_range(&mut line.values);
            } else if table.standardize && table.metric.takes_scaling() {
                scaling::standardize(&mut line.values);
            }
        }

        // An item with no value could be compared with no other.
        let mut values = Vec::with_capacity(items.len() * lines.len());
        let mut sources = Vec::with_capacity(items.len());
        for (index, source) in items.into_iter().enumerate() {
            let row = lines.iter().map(|line| line.values[index]);
            if !row.clone().all(f64::is_nan) {
                values.extend(row);
                sources.push(source);
            }
        }

        let features = lines.into_iter().map(|line| line.feature).collect();
        let has_gaps = values.iter().any(|value| value.is_nan());
        Ok(Self { metric: table.metric, features, values, sources, has_gaps })
    }

    /// The number of vertices.
    pub fn n(&self) -> usize {
        self.sources.len()
    }

    /// The number of features.
    pub fn features(&self) -> usize {
        self.features.len()
    }

    /// The name of each feature.
    pub fn feature_names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.features.iter().map(|feature| feature.name.as_str())
    }

    /// Whether a feature's values are only the codes of categories.
    ///
    /// # Panics
    /// There is no such feature.
    pub fn is_category(&self, feature: usize) -> bool {
        self.features[feature].is_category
    }

    /// A vertex's features.
    ///
    /// # Panics
    /// There is no such vertex.
    pub fn row(&self, vertex: u32) -> &[f64] {
        &self.values[vertex as usize * self.features()..][..self.features()]
    }

    /// The row of the table that a vertex stands for, or its column if the table is transposed.
    ///
    /// # Panics
    /// There is no such vertex.
    pub fn source(&self, vertex: u32) -> usize {
        self.sources[vertex as usize] as usize
    }

    /// The distance between two rows.
    pub fn metric(&self) -> Metric {
        self.metric
    }

    /// Whether some value is missing.
    pub fn has_gaps(&self) -> bool {
        self.has_gaps
    }

    /// Whether the weights are the straight distances between these rows, none missing a value.
    pub fn is_euclidean(&self) -> bool {
        self.metric == Metric::Euclidean && !self.has_gaps
    }

    /// The distance between two vertices, or why they have none.
    pub(crate) fn distance(&self, a: u32, b: u32) -> Result<f64, &'static str> {
        if a == b { Ok(0.0) } else { distance::between(self.row(a), self.row(b), self.metric) }
    }

    /// Some of the vertices, scaled as they are here.
    pub(crate) fn subset(&self, members: &[u32]) -> Self {
        let values: Vec<_> = members.iter().flat_map(|&vertex| self.row(vertex)).copied().collect();
        Self {
            metric: self.metric,
            features: Arc::clone(&self.features),
            has_gaps: values.iter().any(|value| value.is_nan()),
            values,
            sources: members.iter().map(|&vertex| self.sources[vertex as usize]).collect(),
        }
    }
}

impl Line {
    fn of(
        column: &TableColumn,
        metric: Metric,
        codes: &mut CategoriesBuilder,
    ) -> Result<Self, Refusal> {
        let name = &column.name;
        let mut is_category = false;
        let values = match &column.values {
            Values::Numbers(numbers) => Some(numbers.to_vec()),
            Values::Text(text) if metric.takes_categories() => {
                text.parsed(yes_or_no).or_else(|| {
                    is_category = true;
                    text.parsed(|cell| Some(codes.code(cell).into()))
                })
            }
            Values::Text(text) => text.parsed(number),
        };

        let Some(values) = values else {
            let cause = format!(
                "the column “{name}” holds text, which {} distance cannot measure. Leave the \
                 column out, or choose Gower distance",
                metric.title()
            );
            return Err(Refusal::new(cause));
        };
        if let Some(row) = values.iter().position(|value| value.abs() > MAX_VALUE) {
            let cell = column.cell(row);
            let cause = format!(
                "{cell} in the column “{name}” is too large. The limit is 1e100: scale the column \
                 down, or leave it out"
            );
            return Err(Refusal { row: Some(row), cause });
        }
        Ok(Self { feature: Feature { name: name.clone(), is_category }, values })
    }
}

/// A line for each row that has a value.
fn transposed(table: &Table, columns: &[Line]) -> Result<Vec<Line>, Refusal> {
    let is_category = columns[0].feature.is_category;
    if let Some(odd) = columns.iter().find(|column| column.feature.is_category != is_category) {
        return Err(Refusal::new(format!(
            "the columns “{}” and “{}” cannot be compared, since only one holds numbers. Leave one \
             out",
            columns[0].feature.name, odd.feature.name
        )));
    }
    let line = |(row, name): (usize, String)| Line {
        feature: Feature { name, is_category },
        values: columns.iter().map(|column| column.values[row]).collect(),
    };
    let lines = table.row_names().into_iter().enumerate().map(line);
    Ok(lines.filter(|line| scaling::known(&line.values).next().is_some()).collect())
}
