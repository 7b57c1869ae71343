//! Tables that do not come as separated text. Each is rewritten so, and then read like any other.

pub mod arff;
pub mod array;
pub mod jotting;
pub mod npy;
pub mod orange;
pub mod printout;
mod sheet;
pub mod vectors;
pub mod workbook;

use crate::formats::{Format, Header};

/// A table as text with a line for each row, and what its file declares about it.
#[derive(Default)]
pub struct Cells {
    pub text: String,
    /// The cells were added by [`Cells::push`], so their separator and decimal mark are known.
    pub is_exact: bool,
    pub kind: Option<Format>,
    pub header: Option<Header>,
    /// The columns that hold classes or remarks, even if as numbers.
    pub categories: Vec<usize>,
}

impl Cells {
    pub fn push(&mut self, cell: &str) {
        let cell = cell.trim();
        if cell.starts_with(['#', '%', '/', '\'', '“', '{']) || cell.contains(['"', '\t', '\n']) {
            self.text.extend(["\"", &cell.replace('"', "\"\""), "\""]);
        } else {
            self.text.push_str(cell);
        }
        self.text.push('\t');
        self.is_exact = true;
    }

    /// Adds any last cells, and ends the row.
    pub fn push_row(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) {
        cells.into_iter().for_each(|cell| self.push(cell.as_ref()));
        self.text.truncate(self.text.strip_suffix('\t').map_or(self.text.len(), str::len));
        self.text.push('\n');
    }

    pub fn end_row(&mut self) {
        self.push_row([""; 0]);
    }
}
