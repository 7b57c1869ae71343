//! The user's whole table, with each row's cluster added.

use std::borrow::Cow;

use super::csv::cell;
use crate::model::Graph;
use crate::model::table::{ColumnRole, Table};

/// Every row and column of a graph's table as CSV, with a last column of clusters. A row that was
/// not clustered has an empty cell there. If the columns were clustered, it is a last row instead.
///
/// There is none for a graph that has no table.
pub fn write_clustered_table(graph: &Graph, cluster_of: &[u32]) -> Option<String> {
    let table = graph.table()?;
    let points = graph.points()?;
    let columns = table.columns();
    let mut added = vec![String::new(); if table.transpose { columns.len() } else { table.rows() }];
    for (vertex, cluster) in (0..points.n() as u32).zip(cluster_of) {
        added[points.source(vertex)] = cluster.to_string();
    }

    let heading = free_heading(table);
    let mut text = String::new();
    let headings = columns.iter().map(|column| Cow::from(&column.name));
    push_row(&mut text, headings.chain((!table.transpose).then(|| Cow::from(&heading))));
    for row in 0..table.rows() {
        let cluster = added.get(row).filter(|_| !table.transpose).map(Cow::from);
        push_row(&mut text, columns.iter().map(|column| column.cell(row)).chain(cluster));
    }
    if table.transpose {
        if let Some(names) = columns.iter().position(|column| column.role == ColumnRole::Label) {
            added[names] = heading;
        }
        push_row(&mut text, added.iter().map(Cow::from));
    }

    // Without a byte-order mark, Excel garbles accented names.
    Some(if text.is_ascii() { text } else { format!("\u{feff}{text}") })
}

/// "cluster", unless the table has been through this before.
fn free_heading(table: &Table) -> String {
    let is_taken = |name: &str| table.columns().iter().any(|c| c.name.eq_ignore_ascii_case(name));
    let mut heading = String::from("cluster");
    let mut number = 1;
    while is_taken(&heading) {
        number += 1;
        heading = format!("cluster_{number}");
    }
    heading
}

fn push_row<'a>(text: &mut String, cells: impl Iterator<Item = Cow<'a, str>>) {
    for (index, content) in cells.enumerate() {
        if index > 0 {
            text.push(',');
        }
        // A negative number is no formula, and must stay a number.
        if content.is_empty() || content.parse().is_ok_and(f64::is_finite) {
            text.push_str(&content);
        } else {
            text.push_str(&cell(&content));
        }
    }
    text.push('\n');
}
