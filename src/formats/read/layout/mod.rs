//! From cells to a [`TableLayout`]: list the candidates, score each, and read the best.
//!
//! `candidate.rs` lists them, `evidence.rs` holds every point that they can win or lose, and
//! `question.rs` turns a close second into a question. The other files only say what is so.

mod candidate;
mod columns;
mod declared;
mod edges;
mod ends;
mod evidence;
mod features;
mod frame;
mod header;
mod header_cells;
mod matrix;
mod numbered_header;
pub mod preview;
mod profile;
mod question;
mod roles;
mod score;
mod usual;
mod weight;

use candidate::{Kind, Survey};
use columns::Columns;
pub use matrix::Grid;

use super::Input;
use super::table::{Row, Table};
use crate::formats::draft::GraphDraft;
use crate::formats::wording::{counted, quoted};
use crate::formats::{Format, ReadError, ReadOptions, Remedy, Result, TableLayout};

/// The layout, and for a matrix the vertices of its rows and columns. The draft gets the notes.
pub fn guess(input: &Input, draft: &mut GraphDraft) -> Result<(TableLayout, Option<Grid>)> {
    let table = input.table()?;
    let options = input.options;
    let last_rows = table.last_rows();
    let survey = Survey::new(input, table, &last_rows)?;
    let candidates = survey.candidates()?;
    question::record(table, &candidates, draft);

    let Some((best, rivals)) = candidates.split_first() else {
        let cause = "from here on, the rows make neither a square nor a triangle of numbers. A \
                     matrix has a row and a column for each vertex; try another format.";
        draft.preview =
            preview::of(table, None, &blank_layout(Format::Matrix, None, table.line_of(0)));
        return Err(ReadError::at(table.line_of(0), cause).cured_by(Remedy::Format));
    };
    let header = match &best.kind {
        Kind::Matrix(trial) => trial.headings(),
        _ => best.header.cloned(),
    };
    let header = header.as_ref();
    let mut layout = blank_layout(best.format(), header, table.line_of(best.body));
    // A refusal from here on shows the header, even before any column has a role.
    draft.preview = preview::of(table, header, &layout);

    let mut grid = None;
    let mut footer: &[Row] = &[];
    match &best.kind {
        Kind::EdgeList(ends) => {
            layout.columns = edges::columns(ends, options, draft)?;
            layout.is_reversed = ends.columns[0] > ends.columns[1];
            footer = ends.frame.footer;
        }
        Kind::Features(frame) => {
            layout.columns = features::columns(frame, options, draft)?;
            footer = frame.footer;
        }
        Kind::Matrix(trial) => {
            grid = Some(matrix::by_shape(trial, draft)?);
            footer = trial.footer;
        }
        Kind::NamedColumns(found) => grid = Some(found.clone()),
    }
    if let Some(grid) = &grid {
        layout.columns = grid.columns(header, options, draft)?;
    }
    layout.last_row = footer.first().map(|row| row.line - 1);

    note_skipped(table, &layout, footer, draft);
    question::ask(best, rivals, &layout, draft);
    draft.preview = preview::of(table, header, &layout);
    obeys(&layout, header, options).map(|()| (layout, grid))
}

fn blank_layout(kind: Format, header: Option<&Row>, first_row: u32) -> TableLayout {
    let header = header.map(|row| row.line);
    TableLayout { kind, header, first_row, last_row: None, columns: Vec::new(), is_reversed: false }
}

fn note_skipped(table: &Table, layout: &TableLayout, footer: &[Row], draft: &mut GraphDraft) {
    let above = table.sample.iter().take_while(|row| row.line < layout.first_row);
    let above: Vec<_> = above.filter(|row| Some(row.line) != layout.header).collect();
    for (rows, side) in [(above, "above"), (footer.iter().collect(), "below")] {
        if let Some(first) = rows.first() {
            let rows = counted(rows.len(), "row");
            let text = quoted(first.cells.join(" ").trim());
            draft.note(format!("Skipped {rows} {side} the data, starting with {text}."));
        }
    }
}

/// Whatever was guessed, all that the user said holds or the file is refused.
fn obeys(layout: &TableLayout, header: Option<&Row>, options: &ReadOptions) -> Result<()> {
    use crate::formats::ColumnRole::{Class, End, Feature, Ignored, Label, LeftOut, Weight};
    let refuse = |cause: &str| {
        let kind = layout.kind.title().to_lowercase();
        let advice = "Is it of another kind?";
        Err(ReadError::new(format!("In this {kind}, {cause}. {advice}")).cured_by(Remedy::Format))
    };
    if options.sample.is_some() && layout.kind != Format::Features {
        return refuse("the rows are not items with features, so they cannot be sampled");
    }
    let columns = Columns::new(header, layout.columns.len(), options)?;
    for &(column, role) in &columns.stated {
        let what = match (role, layout.columns[column].role) {
            (Weight, _) if layout.kind == Format::Matrix => "be chosen as the weight",
            (_, found) if found == role || (role, found) == (Ignored, LeftOut) => continue,
            (Label, _) => "name the rows",
            (Feature, _) => "be a feature",
            (Class, _) => "be the class",
            (End, _) => "be an end of the edges",
            (Weight, _) => "be the weight",
            _ => "be left out",
        };
        return refuse(&format!("the column {} cannot {what}", quoted(&columns.names[column])));
    }
    Ok(())
}
