//! Which column of a feature table names the items, and which are features.

use super::columns::Columns;
use super::declared;
use super::doubts;
use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::read::table::{Row, Table, counts_up, distinct, headings};
use crate::formats::wording::quoted;
use crate::formats::{ColumnRole, Format, ReadError, ReadOptions, Remedy, Result, TableLayout};

/// In fewer rows, 1, 2, 3 is as likely a measurement as a count.
const FEWEST_COUNTED: usize = 5;
/// More rows than can be read without sampling. Past them, only the last few are looked at.
const MOST_ROWS: usize = 3200;
const LAST_ROWS: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    Numbers,
    RowNumbers,
    Text,
    Empty,
}

pub fn guess(
    table: &Table,
    top: &mut Top,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<TableLayout> {
    if top.header.is_none() {
        top.body = table.sample.iter().take_while(|row| is_remark(table, top, row)).count();
    }
    let (rows, last_row) = items(table, top, options, draft)?;
    // A row that is longer than the others have room for is a fault, and makes no column.
    let room = top.header.as_ref().map_or_else(
        || rows.iter().map(|row| row.width).min().unwrap_or(0).max(top.numeric.len()),
        |header| header.width,
    );
    let width =
        rows.iter().chain(&top.header).map(|row| row.cells.len()).max().unwrap_or(0).min(room);
    let columns = Columns::new(top.header.as_ref(), width, options)?;
    let heading = |column| top.header.as_ref().map(|header| header.cell(column));
    let mut contents: Vec<_> =
        (0..width).map(|c| content(table, &rows, c, heading(c), width)).collect();
    let categories = table.categories.iter().chain(top.categories.iter().flatten());
    for &column in categories.filter(|&&column| column < width) {
        contents[column] = Content::Text;
    }
    let is_unnamed = name_column(&rows, &columns, &contents, false).is_none();
    let may_name = is_unnamed && heading(0).is_some() && columns.is_free(0) && width > 2;
    if may_name
        && contents[0] == Content::Numbers
        && doubts::is_code(table, &rows, &columns.names[0], draft)
    {
        contents[0] = Content::RowNumbers;
    }
    let stated = columns.stated_as(ColumnRole::Label).next();
    let names = stated.or_else(|| name_column(&rows, &columns, &contents, true));
    let role = |column| match (columns.role(column), contents[column]) {
        _ if Some(column) == names => ColumnRole::Label,
        (Some(ColumnRole::Feature), _) | (None, Content::Numbers) => ColumnRole::Feature,
        (Some(ColumnRole::Ignored), Content::Numbers) => ColumnRole::Ignored,
        _ => ColumnRole::LeftOut,
    };
    for (kind, what) in
        [(Content::Text, "text"), (Content::RowNumbers, "row numbers"), (Content::Empty, "empty")]
    {
        let left_out =
            (0..width).filter(|&c| contents[c] == kind && role(c) == ColumnRole::LeftOut);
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
    Ok(TableLayout { last_row, ..top.layout(table, Format::Features, columns.with_roles(role)) })
}

/// A title or a footnote: words, and no number, in a row of another length than the data's.
fn is_remark(table: &Table, top: &Top, row: &Row) -> bool {
    let is_odd = if table.is_spaced() { row.width != top.numeric.len() } else { row.filled() == 1 };
    is_odd && top.numeric.len() > 1 && !row.texts().any(|cell| table.is_number(cell))
}

/// The rows to judge the columns by, and the last row of data if totals or footnotes follow it.
fn items<'a>(
    table: &Table<'a>,
    top: &Top,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<(Vec<Row<'a>>, Option<u32>)> {
    let (mut rows, mut last_row) = (Vec::new(), None);
    table.scan(top.body, |row| {
        if top.header.as_ref().is_none_or(|header| header.cells != row.cells) {
            rows.push(row.clone());
        }
        if rows.len() > MOST_ROWS + LAST_ROWS {
            rows.remove(MOST_ROWS);
        }
        Ok(rows.len() < MOST_ROWS || options.sample.is_some())
    })?;
    let is_total = |row: &Row| row.texts().any(headings::is_total);
    let has_other_totals = rows.iter().rev().skip(3).any(is_total);
    while let Some(row) =
        rows.pop_if(|r| is_remark(table, top, r) || (is_total(r) && !has_other_totals))
    {
        let text = quoted(row.cells.join(" ").trim());
        draft.note(format!("Skipped {text} on line {}, below the data.", row.line));
        last_row = Some(row.line - 1);
    }
    rows.truncate(MOST_ROWS);
    Ok((rows, last_row))
}

fn content(
    table: &Table,
    rows: &[Row],
    column: usize,
    heading: Option<&str>,
    width: usize,
) -> Content {
    let cells = || rows.iter().map(move |row| row.cell(column));
    let (mut numbers, mut words) = (0, 0);
    for cell in cells() {
        match table.value(cell) {
            None => words += 1,
            Some(value) => numbers += usize::from(!value.is_nan()),
        }
    }
    let is_identifier = heading
        .is_some_and(|name| headings::is_identifier(name) && (column == 0 || !name.is_empty()));
    let is_named = is_identifier || heading.is_some_and(headings::is_label);
    let is_item = width > 1 && heading.is_some_and(headings::is_item);
    let are_whole =
        || cells().all(|cell| table.value(cell).is_some_and(|v| v.is_nan() || v.fract() == 0.0));
    let is_counted = column == 0 && width > 1 && rows.len() >= FEWEST_COUNTED && counts_up(cells());
    let is_coordinate = heading.is_some_and(|name| name.eq_ignore_ascii_case("x")) && width == 2;
    if numbers + words == 0 {
        Content::Empty
    } else if words > numbers
        || heading.is_some_and(declared::is_marked)
        || (words > 0 && (is_named || (is_item && column == 0)))
    {
        Content::Text
    } else if (is_counted && !is_coordinate)
        || ((is_identifier || (is_item && column == 0)) && are_whole())
        || ((is_named || (is_item && are_whole())) && distinct(rows, column) == rows.len())
    {
        Content::RowNumbers
    } else {
        Content::Numbers
    }
}

/// A column of names that mostly differ, before one of row numbers, before one of categories.
fn name_column(
    rows: &[Row],
    columns: &Columns,
    contents: &[Content],
    takes_categories: bool,
) -> Option<usize> {
    let is_filled = |c| 2 * rows.iter().filter(|row| !row.cell(c).is_empty()).count() > rows.len();
    let holding = |kind| {
        (0..contents.len())
            .filter(move |&c| contents[c] == kind && columns.is_free(c) && is_filled(c))
    };
    let mostly_differ = |&column: &usize| 4 * distinct(rows, column) >= 3 * rows.len();
    let is_titled = |&column: &usize| headings::is_label(&columns.names[column]);
    (holding(Content::Text).filter(mostly_differ).find(is_titled))
        .or_else(|| holding(Content::Text).find(mostly_differ))
        .or_else(|| holding(Content::RowNumbers).find(is_titled))
        .or_else(|| holding(Content::RowNumbers).next())
        .or_else(|| holding(Content::Text).find(|&c| takes_categories && distinct(rows, c) > 1))
}
