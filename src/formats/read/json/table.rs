//! JSON that holds a table and no graph, rewritten as rows of cells.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::value::{Value, with_quoted_words};
use super::value_of;
use crate::formats::read::cells::Cells;
use crate::formats::read::network::ENDS;
use crate::formats::read::table::MAX_COLUMNS;
use crate::formats::wording::shortened;
use crate::formats::{Header, MAX_BYTES};

/// A header and a line for each row, if the text is a list of records or pandas' `orient="split"`.
/// Records that have a source and a target count only if `takes_edges`.
pub fn cells(text: &str, takes_edges: bool) -> Option<Cells> {
    let text = value_of(text);
    let is_list = text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'));
    let may_be_table = is_list || (text.starts_with('{') && text.contains("\"columns\""));
    let text = may_be_table.then(|| with_quoted_words(text))?;
    let root = Value::parse(&text, 0).ok()?;
    let cells = if is_list { records(root, takes_edges) } else { split(root) }?;
    Some(Cells { header: Some(Header::Row(1)), ..cells })
}

fn split(root: Value) -> Option<Cells> {
    let [columns, index, data] = root.pick("columns index data");
    let mut rows = Cells::default();
    let mut names = index.into_iter().flat_map(Value::values);
    let corner = index.map(|_| "".into());
    rows.push_row(corner.into_iter().chain(columns.filter(|c| c.is_array())?.values().map(cell)));
    for row in data?.values() {
        row.is_array()
            .then(|| rows.push_row(names.next().into_iter().chain(row.values()).map(cell)))?;
    }
    Some(rows)
}

/// R leaves a missing value out of its record, so the header is gathered from all of them.
fn records(list: Value, takes_edges: bool) -> Option<Cells> {
    let mut columns = BTreeMap::new();
    let mut rows = Cells::default();
    for record in list.values() {
        let mut ends = [0; ENDS.len()];
        for (key, value) in fields(record) {
            let key = key.filter(|_| !value.is_object())?;
            let next = columns.len();
            (next <= 2 * MAX_COLUMNS).then_some(())?;
            for (count, names) in ends.iter_mut().zip(ENDS) {
                *count += usize::from(names.iter().any(|name| name.eq_ignore_ascii_case(&key)));
            }
            if *columns.entry(key.clone()).or_insert(next) == next {
                rows.push(&key);
            }
        }
        (takes_edges || !ends.contains(&2)).then_some(())?;
    }
    rows.end_row();
    for record in list.values() {
        let mut cells = vec![Cow::from(""); columns.len()];
        fields(record).for_each(|(key, it)| cells[columns[&key.unwrap_or_default()]] = cell(it));
        (rows.text.len() <= MAX_BYTES).then(|| rows.push_row(cells))?;
    }
    Some(rows)
}

/// A list of numbers, such as an embedding, has a column for each.
fn fields(record: Value<'_>) -> impl Iterator<Item = (Option<Cow<'_, str>>, Value<'_>)> {
    record.entries().flat_map(|(key, value)| {
        let is_spread = value.is_array() && value.values().next().and_then(Value::number).is_some();
        let whole = (!is_spread).then(|| (key.clone(), value));
        let stem = key.filter(|_| is_spread).map(|key| shortened(&key, 100));
        let named = move |(at, it)| (stem.as_ref().map(|stem| format!("{stem} {at}").into()), it);
        (1..).zip(value.values()).take_while(move |_| is_spread).map(named).chain(whole)
    })
}

fn cell(value: Value<'_>) -> Cow<'_, str> {
    if value.is_null() { "".into() } else { value.text() }
}
