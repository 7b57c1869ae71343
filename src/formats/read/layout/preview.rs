//! The rows of a table that are shown to the user.

use itertools::Itertools;

use crate::formats::read::Input;
use crate::formats::read::table::{Row, Table};
use crate::formats::wording::shortened;
use crate::formats::{Preview, ReadError, TableLayout};

const ROWS_ABOVE: usize = 7;
const DATA_ROWS: usize = 5;
const COLUMNS: usize = 200;
const CELL: usize = 24;

fn shown(row: &Row) -> (u32, Vec<String>) {
    (row.line, row.texts().take(COLUMNS).map(|cell| shortened(cell, CELL)).collect())
}

/// The titles, the header and the first rows of data. Of a long description, only its two ends.
pub fn of(table: &Table, header: Option<&Row>, layout: &TableLayout) -> Preview {
    let body = table.sample.partition_point(|row| row.line < layout.first_row);
    let above = table.sample[..body].iter().enumerate();
    let above = above.filter(|&(index, _)| index < ROWS_ABOVE || index + ROWS_ABOVE >= body);
    let data = table.sample[body..].iter().take(DATA_ROWS);
    let rows = header.into_iter().chain(above.map(|(_, row)| row)).chain(data);
    let rows = rows.unique_by(|row| row.line).map(shown).sorted().collect();
    let account = layout.to_string();
    let mut layout = layout.clone();
    layout.columns.truncate(COLUMNS);
    Preview { rows, layout: Some(layout), account, ..Preview::default() }
}

/// Marks the row that a refusal speaks of, and adds it if it is further down.
pub fn with_faulty_row(mut error: ReadError, input: &Input) -> ReadError {
    if let Some(preview) = error.preview.as_mut().filter(|preview| preview.layout.is_some()) {
        let below = error.line.filter(|&line| preview.rows.iter().all(|row| row.0 < line));
        let row = below.and_then(|line| input.table().ok()?.row_on(line));
        preview.rows.extend(row.as_ref().map(shown));
        preview.fault = error.line;
    }
    error
}
