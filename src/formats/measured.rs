//! What to tell the user about the graph of a table. It needs only the graph, so it holds after a
//! change of metric too.

use super::wording::{counted, listed};
use crate::model::Graph;
use crate::model::table::{ColumnRole, Points, Table};

/// A phrase such as "Table of 150 items with 4 features, by Euclidean distance".
pub fn table_summary(graph: &Graph) -> Option<String> {
    let table = graph.table()?;
    let is_scaled = table.standardize && table.metric.takes_scaling();
    let feature = if is_scaled { "standardised feature" } else { "feature" };
    let features = counted(graph.points()?.features(), feature);
    let items = counted(graph.n(), if table.transpose { "column" } else { "item" });
    Some(format!("Table of {items} with {features}, by {} distance", table.metric.title()))
}

/// A sentence for each thing that was left out, or that may spoil the distances.
pub fn table_notes(graph: &Graph) -> Vec<String> {
    let Some((table, points)) = graph.table().zip(graph.points()) else { return Vec::new() };
    let items = if table.transpose { "columns" } else { "rows" };
    let mut notes = Vec::new();
    let mut note_all = |start: String, names: Vec<String>| {
        notes.extend((!names.is_empty()).then(|| format!("{start} {}.", listed(&names))));
    };

    note_all(format!("Left out the {items} with no numbers:"), left_out(table, points));

    let has_gap = |&(vertex, _): &(u32, &String)| points.row(vertex).iter().any(|v| v.is_nan());
    let with_gaps = (0..).zip(graph.labels()).filter(has_gap).map(|(_, name)| name.clone());
    let start = format!(
        "Each distance uses the features that both {items} have, scaled up to all of them. Values \
         are missing for"
    );
    note_all(start, with_gaps.collect());
    notes
}

/// The names of the items that became no vertex.
fn left_out(table: &Table, points: &Points) -> Vec<String> {
    let mut names: Vec<_> = if table.transpose {
        let columns = table.columns().iter();
        columns.map(|it| (it.role == ColumnRole::Feature).then(|| it.name.clone())).collect()
    } else if points.n() < table.rows() {
        table.row_names().into_iter().map(Some).collect()
    } else {
        return Vec::new();
    };
    for vertex in 0..points.n() as u32 {
        names[points.source(vertex)] = None;
    }
    names.into_iter().flatten().collect()
}
