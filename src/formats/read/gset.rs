//! Gset and Biq Mac: a line `n m`, then m lines `i j w` with vertices counted from 1.

use super::table::{Row, Table};
use super::{Input, numbered};
use crate::formats::draft::GraphDraft;
use crate::formats::number::whole;
use crate::formats::{Choice, Format, ReadError, Remedy, Result};

pub fn recognises(input: &Input) -> bool {
    let Ok(table) = input.table() else { return false };
    let Some([n, m]) = sizes(&table.sample[0]) else { return false };
    let edges = &table.sample[1..];
    let is_edge = |row: &Row| row.texts().take(2).all(|end| whole(end).is_some_and(|v| v <= n));
    let all_have = |cells| edges.iter().all(|row| row.cells.len() == cells);
    let count_holds = || survey(table).is_ok_and(|(rows, _)| rows as u64 == m);
    match edges {
        [] => m == 0 && n > 0,
        _ if all_have(3) => edges.iter().all(is_edge) || count_holds(),
        [whole @ .., last] if is_cut_short(whole.first(), last) => {
            whole.iter().all(|row| row.cells.len() == 3 && is_edge(row)) && edges.len() as u64 <= m
        }
        // Without weights, only the count tells the first line from an edge.
        _ => all_have(2) && edges.iter().all(is_edge) && count_holds(),
    }
}

/// The first edge has a weight, and the last row ends before its own.
fn is_cut_short(first: Option<&Row>, last: &Row) -> bool {
    first.is_some_and(|row| row.cells.len() == 3) && last.cells.len() < 3
}

fn sizes(row: &Row) -> Option<[u64; 2]> {
    let [n, m] = &row.cells[..] else { return None };
    Some([n.parse().ok()?, m.parse().ok()?])
}

/// The number of edges, and whether any touches a vertex 0.
fn survey(table: &Table) -> Result<(usize, bool)> {
    let mut rows = 0;
    let mut has_zero = false;
    table.scan(1, |row| {
        rows += 1;
        has_zero |= row.cell(0) == "0" || row.cell(1) == "0";
        Ok(true)
    })?;
    Ok((rows, has_zero))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let table = input.table()?;
    let mut draft = GraphDraft::new(input.options);
    let header = table.sample[0].line;
    draft.notes.clone_from(&table.notes);
    draft.decimal = table.decimal;
    let advice = format!("If line {header} is an edge, read the file as an edge list.");
    let doubt = |error| ReadError::new(format!("{error} {advice}")).cured_by(Remedy::Format);
    let cause = "a Gset file starts with its numbers of vertices and edges.";
    let [n, m] = sizes(&table.sample[0]).ok_or_else(|| doubt(ReadError::at(header, cause)))?;
    numbered::check_claim(n, m, header)?;
    if let Some(last) =
        table.last_rows().pop().filter(|last| is_cut_short(table.sample.get(1), last))
    {
        let cause = "the file ends in the middle of an edge. Check that it is whole.";
        return Err(doubt(ReadError::at(last.line, cause)));
    }
    let (rows, has_zero) = survey(table)?;
    numbered::check_count(header, m, rows, "edges").map_err(doubt)?;
    let vertex = numbered::declare(&mut draft, n, (!has_zero).into(), header)?;
    table.scan(1, |row| {
        let edge = numbered::edge(&mut draft, row.texts(), row.line, &vertex);
        let (ends, weight) = edge.map_err(doubt)?;
        draft.edge(ends, weight, row.line).map(|()| true)
    })?;
    if table.sample.last().is_some_and(|row| row.cells.len() == 2) {
        let note = format!("Line {header} was read as the numbers of vertices and edges. {advice}");
        draft.offer(Choice::Format(Format::EdgeList), note);
    }
    Ok(draft)
}
