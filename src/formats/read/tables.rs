//! Edge lists, matrices and feature tables, in three stages: cells, then a layout, then the graph.

use super::assemble::{edges, features, matrix};
use super::{Input, layout};
use crate::formats::draft::GraphDraft;
use crate::formats::{Format, Result};

/// A table has no mark of its own. It is what no other format claims.
pub fn recognises(_: &Input) -> bool {
    false
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let table = input.table()?;
    let mut draft = GraphDraft::new(input.options);
    draft.notes.clone_from(&table.notes);
    draft.decimal = table.decimal;
    let layout = layout::guess(input, &mut draft).and_then(|(mut layout, grid)| {
        match (grid, layout.kind) {
            (Some(grid), _) => matrix::read(table, &layout, &grid, &mut draft),
            (_, Format::Features) => features::read(table, &layout, input.options, &mut draft),
            _ => edges::read(table, &mut layout, &mut draft),
        }
        .map(|()| layout)
    });
    let layout = layout.map_err(|error| error.showing(&draft.preview))?;
    draft.preview.account = layout.to_string();
    draft.layout = Some(layout);
    Ok(draft)
}
