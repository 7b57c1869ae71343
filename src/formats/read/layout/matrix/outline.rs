//! The shape of every row, from which a square or a triangle can be told.

use crate::formats::draft::TOO_MANY_PAIRS;
use crate::formats::number::is_gap;
use crate::formats::read::cursor;
use crate::formats::read::table::{Row, Table};
use crate::formats::{ReadError, Result};
use crate::model::graph::{MAX_PAIRS, MAX_VERTICES};

/// With room for titles, a header and footnotes.
const MOST_ROWS: usize = MAX_VERTICES + 30;

pub struct Outline {
    pub line: u32,
    /// The first cell, or the words of a name that spaces have split.
    pub name: String,
    /// How many cells the name takes.
    pub name_cells: usize,
    /// The cells up to the last that is filled.
    pub length: usize,
    /// The cells with the empty ones at the end.
    pub width: usize,
    /// The empty cells that follow the name.
    pub indent: usize,
    pub has_number: bool,
}

/// Every row's outline, or none if there are too many rows for a matrix.
/// A triangle with more numbers than the limit on pairs is refused before any is parsed.
pub fn outlines(table: &Table) -> Result<Vec<Outline>> {
    let may_be_too_dense = cursor::lines(table.text).nth((2 * MAX_PAIRS).isqrt()).is_some();
    let mut all = Vec::new();
    let mut triangles = [0, 0];
    let mut is_short = true;
    table.scan(0, |row| {
        if may_be_too_dense {
            let is_weight = |cell: &&str| cell.bytes().any(|b| matches!(b, b'1'..=b'9'));
            triangles[0] += row.texts().take(all.len()).skip(2).filter(is_weight).count();
            triangles[1] += row.texts().skip(all.len() + 2).filter(is_weight).count();
        }
        all.push(outline(table, row));
        let is_too_dense = triangles.iter().any(|&count| count > MAX_PAIRS);
        // Rows too short for so many pairs are those of a feature table.
        if is_too_dense && row.width.max(table.sample[0].width) > MAX_PAIRS.isqrt() {
            return Err(ReadError::at(row.line, TOO_MANY_PAIRS));
        }
        is_short = !is_too_dense && all.len() <= MOST_ROWS;
        Ok(is_short)
    })?;
    Ok(if is_short { all } else { Vec::new() })
}

fn outline(table: &Table, row: &Row) -> Outline {
    let is_word = |c: &&str| table.is_spaced() && !table.is_number(c) && !is_gap(c);
    let name_cells = row.texts().take_while(is_word).count().max(1);
    Outline {
        line: row.line,
        name: row.cells[..name_cells].join(" "),
        name_cells,
        length: row.cells.len(),
        width: row.width,
        indent: row.texts().skip(name_cells).take_while(|cell| cell.is_empty()).count(),
        has_number: row.texts().any(|cell| table.is_number(cell)),
    }
}
