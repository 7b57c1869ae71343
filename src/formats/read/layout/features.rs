//! Which column of a feature table names the items, and which are features.

use itertools::Itertools;

use super::columns::Columns;
use super::header::Top;
use super::{declared, doubts};
use crate::formats::draft::Draft;
use crate::formats::number::is_blank;
use crate::formats::read::table::{Row, Table, counts_up, distinct, headings};
use crate::formats::wording::quoted;
use crate::formats::{ColumnRole, Format, ReadError, Remedy, Result, TableLayout};

/// In fewer rows, 1, 2, 3 is as likely a measurement as a count.
const FEWEST_COUNTED: usize = 5;
/// More rows than can be read without sampling. Past them, only the last few are looked at.
const MOST_ROWS: usize = 3200;
const LAST_ROWS: usize = 5;
/// The worst claim to name the rows.
const CATEGORY: u8 = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Numbers,
    RowNumbers,
    Text,
    Empty,
}

pub fn guess(top: &mut Top, draft: &mut Draft) -> Result<TableLayout> {
    let table = top.table;
    if top.header.is_none() {
        top.body = table.sample.iter().take_while(|row| is_remark(top, row)).count();
    }
    let (rows, last_row) = items(top, draft)?;
    // A row that is longer than the others have room for is a fault, and makes no column.
    let narrowest = rows.iter().map(|row| row.width).min().unwrap_or(0).max(top.numeric.len());
    let room = top.header.as_ref().map_or(narrowest, |header| header.width);
    let longest = rows.iter().chain(&top.header).map(|row| row.cells.len()).max().unwrap_or(0);
    let width = longest.min(room);
    let header = top.header.as_ref();
    let columns = Columns::new(header, width, top.options)?;
    let categories = [&table.categories[..], top.categories.as_deref().unwrap_or_default()];
    let content = |at| match content(table, &rows, at, header.map(|row| row.cell(at)), width) {
        _ if categories.iter().any(|sorted| sorted.binary_search(&at).is_ok()) => Content::Text,
        found => found,
    };
    let mut contents = (0..width).map(content).collect_vec();
    let is_unnamed = name_column(&rows, &columns, &contents).is_none_or(|best| best.0 == CATEGORY);
    let may_name = is_unnamed && header.is_some() && width > 2 && contents[0] == Content::Numbers;
    if may_name && columns.is_free(0) && doubts::is_code(table, &rows, &columns.names[0], draft) {
        contents[0] = Content::RowNumbers;
    }
    let stated = columns.stated_as(ColumnRole::Label).next();
    let names = stated.or_else(|| Some(name_column(&rows, &columns, &contents)?.1));
    let role = |column| match (columns.role(column), contents[column]) {
        _ if Some(column) == names => ColumnRole::Label,
        (Some(ColumnRole::Feature), _) | (None, Content::Numbers) => ColumnRole::Feature,
        (Some(ColumnRole::Ignored), Content::Numbers) => ColumnRole::Ignored,
        _ => ColumnRole::LeftOut,
    };
    let kinds = [Content::Text, Content::RowNumbers, Content::Empty];
    for (kind, what) in kinds.into_iter().zip(["text", "row numbers", "empty"]) {
        let left_out = |c: usize| contents[c] == kind && role(c) == ColumnRole::LeftOut;
        draft.note_all(&format!("Left out as {what}:"), &columns.named(left_out));
    }
    if !(0..width).any(|column| role(column) == ColumnRole::Feature) {
        let cause = "no column of numbers is left to measure distances by. Keep at least one, or \
                     read the file as an edge list.";
        return Err(ReadError::at(table.sample[0].line, cause).cured_by(Remedy::Format));
    }
    if names.is_none() {
        doubts::about_unnamed(top, &rows, draft);
    }
    Ok(TableLayout { last_row, ..top.layout(Format::Features, columns.with_roles(role)) })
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
        Ok(rows.len() < MOST_ROWS || top.options.sample.is_some())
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

fn content(table: &Table, rows: &[Row], at: usize, heading: Option<&str>, width: usize) -> Content {
    let values = rows.iter().map(|row| table.value(row.cell(at))).collect_vec();
    let words = values.iter().filter(|value| value.is_none()).count();
    let numbers = values.iter().flatten().filter(|value| !value.is_nan()).count();
    let is_headed = |test: fn(&str) -> bool| heading.is_some_and(test);
    let is_identifier = is_headed(headings::is_identifier) && (at == 0 || heading != Some(""));
    let is_named = is_identifier || is_headed(headings::is_label);
    let is_item = width > 1 && is_headed(headings::is_item);
    let are_whole = words == 0 && values.iter().flatten().all(|v| v.is_nan() || v.fract() == 0.0);
    let is_coordinate = width == 2 && is_headed(|name| name.eq_ignore_ascii_case("x"));
    let may_count = at == 0 && width > 1 && rows.len() >= FEWEST_COUNTED && !is_coordinate;
    let may_be_text = is_named || (is_item && at == 0) || is_headed(headings::is_remark);
    if numbers + words == 0 {
        Content::Empty
    } else if words > numbers || is_headed(declared::is_marked) || (words > 0 && may_be_text) {
        Content::Text
    } else if (may_count && counts_up(rows.iter().map(|row| row.cell(at))))
        || ((is_identifier || (is_item && at == 0)) && are_whole)
        || ((is_named || (is_item && are_whole)) && distinct(rows, at) == rows.len())
    {
        Content::RowNumbers
    } else {
        Content::Numbers
    }
}

/// The column with the best claim to name the rows, after that claim's rank.
fn name_column(rows: &[Row], columns: &Columns, contents: &[Content]) -> Option<(u8, usize)> {
    let is_filled = |at| 2 * rows.iter().filter(|row| !is_blank(row.cell(at))).count() > rows.len();
    let rank = |at: usize| {
        let name = &columns.names[at];
        let different = distinct(rows, at);
        let is_untitled = u8::from(!headings::is_label(name));
        match contents[at] {
            Content::Text if headings::is_remark(name) => (different > 1).then_some(CATEGORY),
            Content::Text if 4 * different >= 3 * rows.len() => Some(is_untitled),
            Content::RowNumbers if name == "column 1" => Some(4),
            Content::RowNumbers => Some(2 + is_untitled),
            _ => (different > 1).then_some(CATEGORY),
        }
    };
    let all = contents.iter().positions(|it| matches!(it, Content::Text | Content::RowNumbers));
    let free = all.filter(|&at| columns.is_free(at) && is_filled(at));
    free.filter_map(|at| Some((rank(at)?, at))).min()
}
