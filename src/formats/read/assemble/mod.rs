//! From a table and its layout to the graph. Nothing is guessed here.

pub mod edges;
pub mod features;
mod konect;
pub mod matrix;
mod names;

use super::table::{Row, Table};
use crate::formats::wording::counted;
use crate::formats::{Result, TableLayout};

const QUOTE: &str = "Put a name with spaces in quotes, or separate the columns by commas or tabs.";

fn refuse_width(table: &Table, layout: &TableLayout, row: &Row) -> Result<()> {
    let found = counted(row.cells.len(), "cell");
    let width = layout.columns.len();
    let advice = match (table.is_spaced(), row.cells.len() > width) {
        (true, true) => QUOTE,
        (true, false) => "Write NA for a missing value.",
        (false, true) => "Put a name or a number that holds the separator in quotes.",
        (false, false) => "Keep the separator of an empty cell.",
    };
    let is_list = layout.header.is_none() && row.is_all_words();
    let other = if is_list { " Or is the file an adjacency list?" } else { "" };
    refuse!(at row.line, "this row has {found}, not {width}. {advice}{other}")
}
