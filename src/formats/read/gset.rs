//! Gset and Biq Mac: a line `n m`, then m lines `i j w` with vertices counted from 1.

use super::Input;
use super::numbered::{Numbered, check_claim};
use super::table::{Row, Table};
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::wording::counted;
use crate::formats::{Choice, Format, ReadError, Remedy, Result};

pub fn recognises(input: &Input) -> bool {
    let Ok(table) = input.table() else { return false };
    let Some([n, m]) = sizes(&table.sample[0]) else { return false };
    let edges = &table.sample[1..];
    let is_edge = |row: &Row| row.texts().take(2).all(|end| whole(end).is_some_and(|v| v <= n));
    let all_have = |cells| edges.iter().all(|row| row.cells.len() == cells);
    let count_holds = || survey(table).is_ok_and(|(rows, _)| rows == m);
    match edges {
        [] => m == 0 && n > 0,
        _ if all_have(3) => edges.iter().all(is_edge) || count_holds(),
        // Without weights, only the count tells the first line from an edge.
        _ => all_have(2) && edges.iter().all(is_edge) && count_holds(),
    }
}

fn sizes(row: &Row) -> Option<[u64; 2]> {
    let [n, m] = &row.cells[..] else { return None };
    Some([n.parse().ok()?, m.parse().ok()?])
}

/// The number of edges, and whether any touches a vertex 0.
fn survey(table: &Table) -> Result<(u64, bool)> {
    let (mut rows, mut has_zero) = (0, false);
    table.scan(1, |row| {
        rows += 1;
        has_zero |= row.cell(0) == "0" || row.cell(1) == "0";
        Ok(true)
    })?;
    Ok((rows, has_zero))
}

pub fn read(input: &Input) -> Result<Draft> {
    let table = input.table()?;
    let header = &table.sample[0];
    let refuse = |line, cause: String| ReadError::at(line, cause).cured_by(Remedy::Format);
    let [n, m] = sizes(header).ok_or_else(|| {
        refuse(header.line, "a Gset file starts with its numbers of vertices and edges.".into())
    })?;
    let mut draft = Draft::new(input.options);
    draft.notes.clone_from(&table.notes);
    check_claim(n, m, header.line)?;
    let (rows, has_zero) = survey(table)?;
    if rows != m {
        let declared = counted(usize::try_from(m).unwrap_or(usize::MAX), "edge");
        let cause = format!(
            "this declares {declared}, but the file has {rows}. Check that it is whole; if this \
             line is itself an edge, read the file as an edge list."
        );
        return Err(refuse(header.line, cause));
    }
    let vertices = Numbered::declare(&mut draft, n, (!has_zero).into(), header.line)?;
    table.scan(1, |row| {
        let ends = vertices.ends([row.cell(0), row.cell(1)], row.line).map_err(|error| {
            let advice = "If that line is an edge, read the file as an edge list.";
            error.reworded(|cause| format!("{cause} {advice}")).cured_by(Remedy::Format)
        })?;
        match table.decimal.parse(row.cell(2)) {
            _ if row.cells.len() > 3 => {
                Err(ReadError::at(row.line, "there is more here than two vertices and a weight."))
            }
            Some(weight) => draft.edge(ends, weight, row.line),
            None => draft.edge_as_text(ends, Some(row.cell(2)), row.line),
        }?;
        Ok(true)
    })?;
    if table.sample.last().is_some_and(|row| row.cells.len() == 2) {
        draft.offer(
            Choice::Format(Format::EdgeList),
            format!(
                "Line {} was read as the numbers of vertices and edges. If it is an edge, read the \
             file as an edge list.",
                header.line
            ),
        );
    }
    Ok(draft)
}
