//! From cells to a [`TableLayout`]. Guessing fills in only what the user has not said.

mod columns;
mod declared;
mod doubts;
mod edges;
mod evidence;
mod features;
mod header;
mod kind;
mod matrix;
mod numbered_header;
pub mod preview;
mod profile;
mod roles;
mod score;

use columns::Columns;
use header::Top;
pub use matrix::Grid;

use super::Input;
use crate::formats::draft::Draft;
use crate::formats::wording::{counted, quoted};
use crate::formats::{Choice, Format, Header, ReadError, Remedy, Result, TableLayout};

/// The layout, and for a matrix the vertices of its rows and columns. The draft gets the notes.
pub fn guess(input: &Input, draft: &mut Draft) -> Result<(TableLayout, Option<Grid>)> {
    let table = input.table()?;
    let options = input.options;
    let mut top = table.top(options)?;
    let found = matrix::guess(&mut top, draft);
    // A refusal from here on shows the header, even before any column has a role.
    draft.preview = preview::of(&top, &top.layout(Format::Matrix, Vec::new()));
    let (layout, grid) = if let Some((layout, grid)) = found? {
        (layout, Some(grid))
    } else {
        let declared = top.categories.as_ref().map(|_| Format::Features);
        let stated = options.format.or(options.implied_format()).or(declared);
        let layout = match stated.unwrap_or_else(|| kind::guess(input, &top, draft)) {
            Format::Features => features::guess(&mut top, draft)?,
            _ => edges::guess(&mut top, draft)?,
        };
        if let Some(row) = top.doubtful.filter(|&row| layout.header == Some(row)) {
            let note = "was read as the header. If it is data, say that there is none.";
            draft.offer(Choice::Header(Header::No), format!("Row {row} {note}"));
        } else if let Some(row) = top.doubtful.filter(|_| layout.kind == Format::Features) {
            let note = "was read as data. If it numbers the columns, make it the header.";
            draft.offer(Choice::Header(Header::Yes), format!("Row {row} {note}"));
        }
        (layout, None)
    };
    let skipped = table.sample.iter().take(top.body).filter(|row| Some(row.line) != layout.header);
    if let Some(text) = skipped.clone().next().map(|row| quoted(row.cells.join(" ").trim())) {
        let rows = counted(skipped.count(), "row");
        draft.note(format!("Skipped {rows} above the data, starting with {text}."));
    }
    draft.preview = preview::of(&top, &layout);
    obeys(&layout, &top).map(|()| (layout, grid))
}

/// Whatever was guessed, all that the user said holds or the file is refused.
fn obeys(layout: &TableLayout, top: &Top) -> Result<()> {
    use crate::formats::ColumnRole::{Class, End, Feature, Ignored, Label, LeftOut, Weight};
    let refuse = |cause: &str| {
        let (kind, advice) = (layout.kind.title().to_lowercase(), "Is it of another kind?");
        Err(ReadError::new(format!("In this {kind}, {cause}. {advice}")).cured_by(Remedy::Format))
    };
    if top.options.sample.is_some() && layout.kind != Format::Features {
        return refuse("the rows are not items with features, so they cannot be sampled");
    }
    let columns = Columns::new(top.header.as_ref(), layout.columns.len(), top.options)?;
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
