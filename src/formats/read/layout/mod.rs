//! From cells to a [`TableLayout`]. Guessing fills in only what the user has not said.

mod columns;
mod declared;
mod doubts;
mod edges;
mod features;
mod header;
mod kind;
mod matrix;
mod numbered_header;

use columns::Columns;
use header::Top;
pub use matrix::Grid;

use super::Input;
use super::table::Table;
use crate::formats::draft::Draft;
use crate::formats::wording::{counted, quoted, shortened};
use crate::formats::{
    Choice, Column, ColumnRole, Format, Header, Preview, ReadError, ReadOptions, Remedy, Result,
    TableLayout,
};

const PREVIEW_COLUMNS: usize = 200;
const PREVIEW_CELL: usize = 24;

/// The layout, and for a matrix the vertices of its rows and columns. The draft gets the notes.
pub fn guess(
    input: &Input,
    table: &Table,
    draft: &mut Draft,
) -> Result<(TableLayout, Option<Grid>)> {
    let options = input.options;
    let mut top = table.top(options)?;
    let found = matrix::guess(table, &mut top, options, draft);
    draft.preview = preview(table, &top, None);
    let (layout, grid) = if let Some((layout, grid)) = found? {
        (layout, Some(grid))
    } else {
        let declared = top.categories.as_ref().map(|_| Format::Features);
        let stated = options.format.or(options.implied_format()).or(declared);
        let layout = match stated.unwrap_or_else(|| kind::guess(input, table, &top, draft)) {
            Format::Features => features::guess(table, &mut top, options, draft)?,
            _ => edges::guess(table, &mut top, options, draft)?,
        };
        match top.doubtful {
            Some(row) if layout.header == Some(row) => {
                let note = format!(
                    "Row {row} was read as the header. If it is data, say that there is none."
                );
                draft.offer(Choice::Header(Header::No), note);
            }
            Some(row) if layout.kind == Format::Features => {
                let note = format!(
                    "Row {row} was read as data. If it numbers the columns, make it the header."
                );
                draft.offer(Choice::Header(Header::Yes), note);
            }
            _ => {}
        }
        (layout, None)
    };
    let skipped =
        || table.sample.iter().take(top.body).filter(|row| Some(row.line) != layout.header);
    if let Some(first) = skipped().next() {
        let (rows, text) =
            (counted(skipped().count(), "row"), quoted(first.cells.join(" ").trim()));
        draft.note(format!("Skipped {rows} above the data, starting with {text}."));
    }
    draft.preview = preview(table, &top, Some(&layout));
    obeys(&layout, &top, options).map(|()| (layout, grid))
}

impl Top<'_> {
    fn layout(&self, table: &Table, kind: Format, columns: Vec<Column>) -> TableLayout {
        let (header, first_row) =
            (self.header.as_ref().map(|row| row.line), table.line_of(self.body));
        TableLayout { kind, header, first_row, last_row: None, columns, is_reversed: false }
    }
}

/// Whatever was guessed, all that the user said holds or the file is refused.
fn obeys(layout: &TableLayout, top: &Top, options: &ReadOptions) -> Result<()> {
    let refuse = |cause: &str| {
        let kind = layout.kind.title().to_lowercase();
        let message =
            format!("In this {kind}, {cause}. If the table is of another kind, say which.");
        Err(ReadError::new(message).cured_by(Remedy::Format))
    };
    if options.sample.is_some() && layout.kind != Format::Features {
        return refuse("the rows are not items with features, so they cannot be sampled");
    }
    let columns = Columns::new(top.header.as_ref(), layout.columns.len(), options)?;
    for &(column, role) in &columns.stated {
        let what = match role {
            _ if layout.columns[column].role == role && layout.kind != Format::Matrix => continue,
            ColumnRole::Ignored if layout.columns[column].role == ColumnRole::LeftOut => continue,
            ColumnRole::Label if layout.columns[column].role == role => continue,
            ColumnRole::Label => "name the rows",
            ColumnRole::Feature => "be a feature",
            ColumnRole::End => "be an end of the edges",
            ColumnRole::Weight => "be chosen as the weight",
            _ => "be left out",
        };
        return refuse(&format!("the column {} cannot {what}", quoted(&columns.names[column])));
    }
    Ok(())
}

/// The titles, the header and the first rows of data.
fn preview(table: &Table, top: &Top, layout: Option<&TableLayout>) -> Preview {
    let header = top.header.as_ref();
    let others = table.sample.iter().take(top.body + super::PREVIEW_ROWS - 1);
    let mut rows: Vec<_> = others.filter(|row| header.is_none_or(|h| h.line != row.line)).collect();
    rows.extend(header);
    rows.sort_by_key(|row| row.line);
    let short = |cell| shortened(cell, PREVIEW_CELL);
    let rows =
        rows.iter().map(|row| (row.line, row.texts().take(PREVIEW_COLUMNS).map(short).collect()));
    let mut layout = layout.cloned();
    if let Some(layout) = &mut layout {
        layout.columns.truncate(PREVIEW_COLUMNS);
    }
    Preview { rows: rows.collect(), layout, account: String::new() }
}
