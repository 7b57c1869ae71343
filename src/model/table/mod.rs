//! A user's table, kept whole, and the distances between its rows.
//!
//! A [`Table`] is the cells and what the user said about them. [`Points`] is the matrix that this
//! makes, with a row for each vertex. `distance.rs` defines each metric on one pair, and
//! `panels.rs` gives the same bits for many pairs at once.

mod column;
mod distance;
mod metric;
pub(crate) mod panels;
mod points;
mod scaling;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use column::{Categories, ColumnRole, TableColumn, Values};
#[cfg(feature = "read")]
pub(crate) use column::{CategoriesBuilder, number};
pub use metric::Metric;
pub use points::Points;

use crate::model::Error;

/// Rows and columns, with the choices that turn them into distances. Its clones share their cells.
///
/// [`Graph::from_table`](crate::Graph::from_table) makes the graph to cluster.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Unchecked")]
pub struct Table {
    columns: Vec<TableColumn>,
    /// Where each row stood in its file, from 0, if only some rows were taken. Otherwise empty.
    row_numbers: Vec<u32>,
    /// The distance between two items.
    pub metric: Metric,
    /// Give each feature mean 0 and standard deviation 1 first.
    pub standardize: bool,
    /// The feature columns are the items, and the rows are their features.
    pub transpose: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Unchecked {
    columns: Vec<TableColumn>,
    row_numbers: Vec<u32>,
    metric: Metric,
    standardize: bool,
    transpose: bool,
}

/// The known class of each vertex.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Classes {
    /// The heading of the column that gives them.
    pub column: String,
    /// The classes, in the order in which the vertices first have them.
    pub names: Vec<String>,
    /// Each vertex's index among the names, unless its cell is empty.
    pub of_vertex: Vec<Option<u32>>,
}

/// Why a table gives no graph.
#[derive(Debug)]
pub(crate) struct Refusal {
    /// The row at fault, if it is one row.
    #[cfg_attr(not(feature = "read"), expect(dead_code, reason = "only a reader has lines"))]
    pub(crate) row: Option<usize>,
    pub(crate) cause: String,
}

impl Table {
    /// A table to be measured by Euclidean distance, as it stands.
    ///
    /// # Errors
    /// The columns differ in length, or a number is infinite.
    pub fn new(columns: Vec<TableColumn>) -> Result<Self, Error> {
        Unchecked { columns, ..Unchecked::default() }.try_into()
    }

    /// A table of some of a file's rows, which keep their numbers as names.
    #[cfg(feature = "read")]
    pub(crate) fn sampled(columns: Vec<TableColumn>, row_numbers: Vec<u32>) -> Result<Self, Error> {
        Unchecked { columns, row_numbers, ..Unchecked::default() }.try_into()
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.columns.first().map_or(0, TableColumn::len)
    }

    /// Every column, from left to right.
    pub fn columns(&self) -> &[TableColumn] {
        &self.columns
    }

    /// The columns that have this role.
    pub fn having(&self, role: ColumnRole) -> impl Iterator<Item = &TableColumn> + Clone {
        self.columns.iter().filter(move |column| column.role == role)
    }

    /// Gives a column, counted from 0, another role. Only one column names the rows and only one
    /// holds the classes, so the column that had such a role is left out.
    ///
    /// # Panics
    /// There is no such column.
    pub fn set_role(&mut self, column: usize, role: ColumnRole) {
        if matches!(role, ColumnRole::Label | ColumnRole::Class) {
            for former in self.columns.iter_mut().filter(|other| other.role == role) {
                former.role = ColumnRole::LeftOut;
            }
        }
        let column = &mut self.columns[column];
        column.role = role;

        // Digits that served as names are measurements now, and not categories.
        if role == ColumnRole::Feature
            && let Values::Text(text) = &column.values
            && let Some(numbers) = text.parsed(column::plain_number)
        {
            column.values = Values::Numbers(Arc::from(numbers));
        }
    }

    /// Whether the rows are only some of those in the file.
    pub(crate) fn is_sample(&self) -> bool {
        !self.row_numbers.is_empty()
    }

    /// The name of each row: its cell in the column of names, or else its number from 0.
    pub fn row_names(&self) -> Vec<String> {
        let names = self.having(ColumnRole::Label).next();
        let name = |row: usize| match names.map(|column| column.cell(row)) {
            Some(name) if !name.is_empty() => name.into_owned(),
            _ => self.row_numbers.get(row).map_or(row, |&number| number as usize).to_string(),
        };
        (0..self.rows()).map(name).collect()
    }

    /// The names of the rows or columns that became these points. Some may be alike.
    pub(crate) fn item_names(&self, points: &Points) -> Vec<String> {
        let headings = self.columns.iter().map(|column| column.name.clone());
        let mut names = if self.transpose { headings.collect() } else { self.row_names() };
        let take = |vertex| std::mem::take(&mut names[points.source(vertex)]);
        (0..points.n() as u32).map(take).collect()
    }

    /// The classes of the rows that became these points. Columns have none.
    pub(crate) fn classes(&self, points: &Points) -> Option<Classes> {
        let column = self.having(ColumnRole::Class).next().filter(|_| !self.transpose)?;
        let vertices = 0..points.n() as u32;
        let cells = Categories::of(vertices.map(|vertex| column.cell(points.source(vertex))));
        Some(Classes {
            column: column.name.clone(),
            names: cells.names().to_vec(),
            of_vertex: cells.codes().to_vec(),
        })
    }
}

impl TryFrom<Unchecked> for Table {
    type Error = Error;

    fn try_from(given: Unchecked) -> Result<Self, Error> {
        let Unchecked { columns, row_numbers, metric, standardize, transpose } = given;
        let table = Self { columns, row_numbers, metric, standardize, transpose };
        let rows = table.rows();

        for column in &table.columns {
            let name = &column.name;
            if column.len() != rows {
                let cells = column.len();
                let cause = format!("the column “{name}” has {cells} cells, and the first {rows}");
                return Err(Error::Graph(cause));
            }
            if matches!(&column.values, Values::Numbers(all) if all.iter().any(|v| v.is_infinite()))
            {
                return Err(Error::Graph(format!("the column “{name}” holds an infinite number")));
            }
        }
        if !table.row_numbers.is_empty() && table.row_numbers.len() != rows {
            let count = table.row_numbers.len();
            return Err(Error::Graph(format!("{rows} rows have {count} row numbers")));
        }
        Ok(table)
    }
}

impl Refusal {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { row: None, cause: cause.into() }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Self {
        Self::Graph(refusal.cause)
    }
}
