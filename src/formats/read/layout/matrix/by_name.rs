//! A matrix among other columns. Its rows' names are all headings, wherever either stands.

use std::collections::BTreeMap;

use crate::formats::ReadOptions;
use crate::formats::read::layout::header::Top;
use crate::formats::read::table::{Table, headings};

const FEWEST_ROWS: usize = 3;

/// The column of names, and for each row its line and the column with the same name.
pub fn find(table: &Table, top: &Top, options: &ReadOptions) -> Option<(usize, Vec<(u32, usize)>)> {
    let header = top.header.as_ref().filter(|header| header.width > FEWEST_ROWS)?;
    let mut unused: BTreeMap<_, _> = header.texts().zip(0..).collect();
    unused.remove("");
    let is_name = |cell: &str| unused.contains_key(cell) && !table.is_number(cell);
    let names = table.sample.last()?.texts().position(is_name)?;
    let (mut rows, mut is_sound) = (Vec::new(), true);
    let scanned = table.scan(top.body, |row| {
        // A row of dashes or units has no name and no number.
        if !row.cell(names).is_empty() || row.texts().any(|cell| table.is_number(cell)) {
            let fits = row.width >= header.cells.len() && row.cells.len() <= header.width;
            let column = unused.remove(row.cell(names)).filter(|_| fits);
            is_sound = column.is_some();
            rows.extend(column.map(|column| (row.line, column)));
        }
        Ok(is_sound)
    });
    // A spare column of numbers would mean that a row is missing.
    let is_spare = |(name, &column): (&&str, &usize)| {
        let is_ignored = |given: &String| given == name || given.parse() == Ok(column + 1);
        top.numeric.get(column) != Some(&true)
            || headings::is_total(name)
            || options.ignore.iter().any(is_ignored)
    };
    let is_square = rows.len() >= FEWEST_ROWS && unused.iter().all(is_spare);
    (scanned.is_ok() && is_sound && is_square).then_some((names, rows))
}
