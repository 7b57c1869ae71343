//! The columns of a feature table, and what else its numbers may be.

use itertools::Itertools;

use super::columns::Columns;
use super::frame::Frame;
use super::profile::Items;
use super::{declared, roles};
use crate::formats::draft::GraphDraft;
use crate::formats::number::whole;
use crate::formats::read::condensed;
use crate::formats::read::table::{Row, headings};
use crate::formats::{Choice, Column, ColumnRole, Format, ReadError, ReadOptions, Remedy, Result};
use crate::model::graph::MAX_VERTICES;

/// The columns are judged by the first rows: at most so many, and so many cells.
const MOST_ROWS: usize = 3200;
const MOST_CELLS: usize = 1_000_000;

pub fn columns(
    frame: &Frame,
    options: &ReadOptions,
    draft: &mut GraphDraft,
) -> Result<Vec<Column>> {
    let table = frame.usual.table;
    let header = frame.header.as_ref();
    let most_rows = (MOST_CELLS / frame.usual.width()).clamp(table.sample.len(), MOST_ROWS);
    let is_data = |row: &Row| header.is_none_or(|header| header.cells != row.cells);
    let is_item = |row: &Row| is_data(row) && !table.is_heading_within(row, frame.usual.width());
    let rows = rows_within(frame).filter(is_item).take(most_rows).collect_vec();

    // A row that is longer than the others have room for is a fault, and makes no column.
    let narrowest = rows.iter().map(|row| row.width).min().unwrap_or(0).max(frame.usual.width());
    let longest = rows.iter().chain(header).map(|row| row.cells.len()).max().unwrap_or(0);
    let width = longest.min(header.map_or(narrowest, |header| header.width));
    let columns = Columns::new(header, width, options)?;

    let declaration = frame.declaration.clone().unwrap_or_else(|| declared::in_headings(header));
    let items = Items {
        table,
        header,
        rows: &rows,
        width,
        are_all: rows.len() <= frame.rows.len() || rows.len() < most_rows,
        declared: [&table.categories[..], &declaration.others].concat(),
        declared_class: declaration.class,
        are_on_genome: header.into_iter().flat_map(Row::texts).any(headings::is_chromosome),
    };
    let roles = roles::assign(&items, &columns, options.metric, draft);
    if !roles.contains(&ColumnRole::Feature) {
        let cause = "no column of numbers is left to measure distances by. Keep at least one, or \
                     read the file as an edge list.";
        return Err(ReadError::at(table.sample[0].line, cause).cured_by(Remedy::Format));
    }
    note_lookalikes(frame, &items, &roles, draft);
    Ok(columns.with_roles(|column| roles[column]))
}

/// A row that cannot be split ends them. It is refused when the table is assembled.
fn rows_within<'t>(frame: &Frame<'t>) -> impl Iterator<Item = Row<'t>> {
    let last = frame.last_row().unwrap_or(u32::MAX);
    frame.usual.table.rows(frame.body).map_while(Result::ok).take_while(move |row| row.line <= last)
}

/// Distances that lack a row or come as one column look like features, but for their count.
fn note_lookalikes(frame: &Frame, items: &Items, roles: &[ColumnRole], draft: &mut GraphDraft) {
    let Items { rows, width, .. } = *items;
    let starts_at_zero = rows.first().is_some_and(|row| whole(row.cell(0)) == Some(0));
    if starts_at_zero && width > 2 && rows.len() + 1 == width && !roles.contains(&ColumnRole::Label)
    {
        draft.note("If this is a distance matrix, it lacks a row.");
    }
    let is_distance =
        |name| headings::is_among("x 0 v1", name) || headings::weight_rank(name).is_some();
    let is_column = match items.header {
        None => width == 1,
        Some(header) => {
            is_distance(header.cell(width - 1)) && (width == 1 || condensed::are_numbered(rows))
        }
    };
    if !is_column {
        return;
    }
    let count = rows_within(frame).take(MAX_VERTICES + 1).count();
    if condensed::vertices(count) > Some(3) {
        let note = "Each number was read as an item. If they come from SciPy's pdist without \
                    squareform, or from R's dist, read them as condensed distances.";
        draft.offer(Choice::Format(Format::Condensed), note);
    } else if let Some(n @ 6..) = condensed::vertices(count + 1) {
        draft.note(format!(
            "Each number was read as an item. If they are the distances between {n} vertices, one \
             is missing."
        ));
    }
}
