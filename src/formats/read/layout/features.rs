//! Which column of a feature table names the items, and which are features.

use itertools::Itertools;

use super::columns::Columns;
use super::header::Top;
use super::profile::Items;
use super::{declared, doubts, roles};
use crate::formats::draft::Draft;
use crate::formats::read::table::{Row, headings};
use crate::formats::wording::quoted;
use crate::formats::{ColumnRole, Format, ReadError, Remedy, Result, TableLayout};

/// How many rows the columns are judged by. Past them, only the last few are looked at.
const MOST_ROWS: usize = 3200;
const LAST_ROWS: usize = 5;

pub fn guess(top: &mut Top, draft: &mut Draft) -> Result<TableLayout> {
    let table = top.table;
    if top.header.is_none() {
        top.body = table.sample.iter().take_while(|row| is_remark(top, row)).count();
    }
    // Over categories, the header is the row whose words do not come again.
    if let (None, None, [first, rest @ ..]) = (&top.header, top.options.header, top.rows()) {
        let recurs = |column| rest.iter().any(|row| row.cell(column) == first.cell(column));
        if !top.numeric.contains(&true) && !(0..first.cells.len()).any(recurs) {
            top.header = Some(first.clone());
            top.body += 1;
        }
    }
    let (rows, last_row) = items(top, draft)?;
    // A row that is longer than the others have room for is a fault, and makes no column.
    let narrowest = rows.iter().map(|row| row.width).min().unwrap_or(0).max(top.numeric.len());
    let room = top.header.as_ref().map_or(narrowest, |header| header.width);
    let longest = rows.iter().chain(&top.header).map(|row| row.cells.len()).max().unwrap_or(0);
    let width = longest.min(room);
    let header = top.header.as_ref();
    let columns = Columns::new(header, width, top.options)?;
    let marked = |is_marked: fn(&str) -> bool| {
        header.into_iter().flat_map(Row::texts).positions(is_marked).collect_vec()
    };
    let declared = [&table.categories[..], top.categories.as_deref().unwrap_or_default()].concat();
    let items = Items {
        table,
        header,
        rows: &rows,
        width,
        are_all: rows.len() < MOST_ROWS,
        declared: [declared, marked(declared::is_marked)].concat(),
        declared_class: None,
        are_on_genome: !marked(headings::is_chromosome).is_empty(),
    };
    let roles = roles::assign(&items, &columns, top.options.metric, draft);
    if !roles.contains(&ColumnRole::Feature) {
        let cause = "no column of numbers is left to measure distances by. Keep at least one, or \
                     read the file as an edge list.";
        return Err(ReadError::at(table.sample[0].line, cause).cured_by(Remedy::Format));
    }
    if !roles.contains(&ColumnRole::Label) {
        doubts::about_unnamed(top, &rows, draft);
    }
    let columns = columns.with_roles(|column| roles[column]);
    Ok(TableLayout { last_row, ..top.layout(Format::Features, columns) })
}

/// A title or a footnote: words, and no number, in a row of another length than the data's.
fn is_remark(top: &Top, row: &Row) -> bool {
    let table = top.table;
    let width = top.numeric.len();
    let is_odd = if table.is_spaced() { row.width != width } else { row.filled() == 1 };
    is_odd && width > 1 && !row.texts().any(|cell| table.is_number(cell))
}

/// The rows to judge the columns by, and the last row of data if totals or footnotes follow it.
fn items<'a>(top: &Top<'a>, draft: &mut Draft) -> Result<(Vec<Row<'a>>, Option<u32>)> {
    let mut rows = Vec::new();
    let mut last_row = None;
    top.table.scan(top.body, |row| {
        if top.header.as_ref().is_none_or(|header| header.cells != row.cells) {
            rows.push(row.clone());
        }
        if rows.len() > MOST_ROWS + LAST_ROWS {
            rows.remove(MOST_ROWS);
        }
        Ok(true)
    })?;
    let is_total = |row: &Row| row.texts().any(headings::is_total);
    let has_other_totals = rows.iter().rev().skip(3).any(is_total);
    let is_below = |row: &mut Row| is_remark(top, row) || (is_total(row) && !has_other_totals);
    while let Some(row) = rows.pop_if(is_below) {
        let text = quoted(row.cells.join(" ").trim());
        draft.note(format!("Skipped {text} on line {}, below the data.", row.line));
        last_row = Some(row.line - 1);
    }
    rows.truncate(MOST_ROWS);
    Ok((rows, last_row))
}
