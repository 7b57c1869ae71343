//! JSON that holds a table and no graph, rewritten as rows of cells.

use std::collections::BTreeMap;

use super::value::{Value, with_quoted_words};
use super::{no_graph, value_of};
use crate::formats::read::cells::Cells;
use crate::formats::read::network::ENDS;
use crate::formats::{Header, MAX_BYTES, Result};

/// A header and a line for each row, if the text is a list of records or pandas' `orient="split"`.
/// Records that have a source and a target count only if `takes_edges`.
pub fn cells(text: &str, takes_edges: bool) -> Option<Cells> {
    let text = value_of(text);
    let is_list = text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'));
    if !(is_list || text.starts_with('{') && text.contains("\"columns\"")) {
        return None;
    }
    let text = with_quoted_words(text);
    let root = Value::parse(&text, 0).ok()?;
    let cells = if is_list { records(root, takes_edges) } else { split(root) }.ok()?;
    Some(Cells { header: Some(Header::Row(1)), ..cells })
}

fn split(root: Value) -> Result<Cells> {
    let [Some(columns), index, Some(data)] = root.pick(["columns", "index", "data"])? else {
        return Err(no_graph());
    };
    let mut names = index.map(items).transpose()?.unwrap_or_default().into_iter();
    let mut rows = Cells::default();
    rows.push_row(index.map(|_| String::new()).into_iter().chain(items(columns)?));
    data.each(&mut |_, row| {
        items(row).map(|cells| rows.push_row(names.next().into_iter().chain(cells)))
    })?;
    Ok(rows)
}

/// R leaves a missing value out of its record, so the header is gathered from all of them.
fn records(list: Value, takes_edges: bool) -> Result<Cells> {
    let (mut columns, mut header) = (BTreeMap::new(), Vec::new());
    list.each(&mut |_, record| {
        let mut ends = [0; ENDS.len()];
        record.each(&mut |key, value| {
            let key = key.filter(|_| !value.is_object()).ok_or_else(no_graph)?;
            for (count, names) in ends.iter_mut().zip(ENDS) {
                *count += usize::from(names.iter().any(|name| name.eq_ignore_ascii_case(key)));
            }
            if !columns.contains_key(key) {
                columns.insert(key.to_owned(), header.len());
                header.push(key.to_owned());
            }
            Ok(())
        })?;
        if ends.contains(&2) && !takes_edges { Err(no_graph()) } else { Ok(()) }
    })?;
    let mut rows = Cells::default();
    rows.push_row(header);
    list.each(&mut |_, record| {
        let mut cells = vec![String::new(); columns.len()];
        record.each(&mut |key, value| {
            cells[columns[key.unwrap_or_default()]] = cell(value);
            Ok(())
        })?;
        rows.push_row(cells);
        if rows.text.len() > MAX_BYTES { Err(no_graph()) } else { Ok(()) }
    })?;
    Ok(rows)
}

fn items(list: Value) -> Result<Vec<String>> {
    let mut cells = Vec::new();
    list.each(&mut |key, value| {
        cells.push(cell(value));
        key.map_or(Ok(()), |_| Err(no_graph()))
    })?;
    Ok(cells)
}

fn cell(value: Value) -> String {
    if value.is_null() { String::new() } else { value.text().into_owned() }
}
