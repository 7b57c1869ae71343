//! A matrix's cells as the weights of its pairs.

use crate::formats::draft::GraphDraft;
use crate::formats::read::cells::printout::unbracketed;
use crate::formats::read::layout::Grid;
use crate::formats::read::square::Square;
use crate::formats::read::table::Table;
use crate::formats::write::unguarded;
use crate::formats::{Result, TableLayout};

pub fn read(
    table: &Table,
    layout: &TableLayout,
    grid: &Grid,
    draft: &mut GraphDraft,
) -> Result<()> {
    for (index, name) in grid.labels.iter().enumerate() {
        let name = unbracketed(name);
        let name = if name.is_empty() { index.to_string() } else { unguarded(name).to_owned() };
        draft.add_vertex(name, layout.first_row)?;
    }
    let n = grid.labels.len();
    let mut square = Square::new(n);
    let mut places = grid.rows.iter().peekable();
    table.each_row(layout, |row| {
        let Some(place) = places.next_if(|place| place.line == row.line) else { return Ok(()) };
        let (skip, first) = place.start;
        for (text, &other) in row.texts().skip(skip).zip(&grid.columns[first..]) {
            if (place.vertex.max(other) as usize) < n {
                square.set(draft, [place.vertex, other], (row.line, text))?;
            }
        }
        Ok(())
    })?;
    square.finish(draft)
}
