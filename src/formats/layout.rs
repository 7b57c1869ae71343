//! How a table is to be understood: the one value between its cells and its graph.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::Format;
use super::wording::listed;
pub use crate::model::table::ColumnRole;

/// What kind of table a file holds, where its header and data are, and what each column is for.
///
/// Rows are numbered from 1, like the lines of a text file or the rows of a sheet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TableLayout {
    /// An edge list, a matrix or a feature table.
    pub kind: Format,
    /// The row that names the columns.
    pub header: Option<u32>,
    /// The first row of data.
    pub first_row: u32,
    /// The last row of data, if something else follows it.
    pub last_row: Option<u32>,
    /// Every column, from left to right.
    pub columns: Vec<Column>,
    /// An edge starts at the end further right. Only the order of the vertices depends on it.
    pub is_reversed: bool,
}

/// A column of a table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Column {
    /// Its heading, or "column 3" if it has none. No two are alike.
    pub name: String,
    /// What it was used for.
    pub role: ColumnRole,
}

impl TableLayout {
    /// The columns that have this role, counted from 0.
    pub fn having(&self, role: ColumnRole) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&column| self.columns[column].role == role)
    }
}

/// A sentence: `Header in row 1; ends from “from” and “to”; weights from “km”.`
impl fmt::Display for TableLayout {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        use ColumnRole::{Class, End, Feature, Label, Weight};
        match self.header {
            Some(row) => write!(out, "Header in row {row}")?,
            None => write!(out, "No header")?,
        }
        for (role, what) in [
            (Label, "names"),
            (End, "ends"),
            (Weight, "weights"),
            (Feature, "features"),
            (Class, "classes"),
        ] {
            let names: Vec<_> = self.having(role).map(|c| &self.columns[c].name).collect();
            match (role, self.kind) {
                _ if !names.is_empty() => write!(out, "; {what} from {}", listed(&names))?,
                (Label, Format::Features) => write!(out, "; items named 0, 1, 2 and so on")?,
                (Weight, Format::EdgeList) => write!(out, "; weight 1 for every edge")?,
                _ => {}
            }
        }
        write!(out, ".")
    }
}

/// One way to read a table or a column, and the evidence that was weighed for it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weighing {
    /// A phrase such as "Edge list, header in row 1, data from row 2".
    pub reading: String,
    /// The sum of the reasons' points.
    pub points: i32,
    /// Each piece of evidence that holds, with its points.
    pub reasons: Vec<(i32, String)>,
}

/// The start of a file, shortened to be shown.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Preview {
    /// Each row's number and cells. A file that is no table has one cell a row.
    pub rows: Vec<(u32, Vec<String>)>,
    /// The layout of the columns that are shown.
    pub layout: Option<TableLayout>,
    /// The whole layout in words, or nothing.
    pub account: String,
    /// The row that a refusal speaks of.
    #[serde(default)]
    pub fault: Option<u32>,
    /// The sheets of a workbook that was refused.
    #[serde(default)]
    pub sheets: Vec<String>,
}
