//! A matrix among other columns. Its rows' names are all headings, wherever either stands.

use std::collections::BTreeMap;

use super::{Grid, Place};
use crate::formats::ReadOptions;
use crate::formats::read::layout::frame::Frame;
use crate::formats::read::table::headings;

const FEWEST_ROWS: usize = 3;

pub fn find(frame: &Frame, options: &ReadOptions) -> Option<Grid> {
    let table = frame.usual.table;
    let header = frame.header.as_ref().filter(|header| header.width > FEWEST_ROWS)?;
    let mut unused: BTreeMap<_, _> = header.texts().zip(0..).filter(|c| !c.0.is_empty()).collect();
    let is_name = |cell: &str| unused.contains_key(cell) && !table.is_number(cell);
    let names = table.sample.last()?.texts().position(is_name)?;
    let columns = vec![u32::MAX; header.cells.len().max(names + 1)];
    let mut grid = Grid { columns, names: Some(names), ..Grid::default() };
    for row in table.rows(frame.body) {
        let row = row.ok()?;
        let vertex = grid.labels.len() as u32;
        // A row of dashes or units has no name and no number.
        if !row.cell(names).is_empty() || row.texts().any(|cell| table.is_number(cell)) {
            let fits = row.width >= header.cells.len() && row.cells.len() <= header.width;
            grid.columns[unused.remove(row.cell(names)).filter(|_| fits)?] = vertex;
            grid.labels.push(row.cell(names).into());
            grid.rows.push(Place { line: row.line, vertex, start: (0, 0) });
        }
    }
    // A spare column of numbers would mean that a row is missing.
    let is_spare = |(name, column): (&str, usize)| {
        let is_ignored = |given: &String| given == name || given.parse() == Ok(column + 1);
        !frame.usual.is_numeric(column)
            || headings::is_total(name)
            || options.ignore.iter().any(is_ignored)
    };
    (grid.rows.len() >= FEWEST_ROWS && unused.into_iter().all(is_spare)).then_some(grid)
}
