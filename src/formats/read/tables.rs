//! Edge lists, matrices and feature tables, in three stages: cells, then a layout, then the graph.

use super::{Input, assemble, layout};
use crate::formats::draft::Draft;
use crate::formats::{ReadError, Result};

/// A table has no mark of its own. It is what no other format claims.
pub fn recognises(_: &Input) -> bool {
    false
}

pub fn read(input: &Input) -> Result<Draft> {
    let (table, mut draft) = (input.table()?, Draft::new(input.options));
    draft.notes.clone_from(&table.notes);
    let layout = layout::guess(input, table, &mut draft).and_then(|(mut layout, grid)| {
        assemble::graph(table, &mut layout, grid, input.options, &mut draft).map(|()| layout)
    });
    draft.layout = Some(layout.map_err(|error: ReadError| error.showing(&draft.preview))?);
    draft.preview.account = draft.layout.iter().map(ToString::to_string).collect();
    Ok(draft)
}
