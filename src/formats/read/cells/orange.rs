//! Orange's `.dst`: the number of rows and some flags, then a distance matrix.

use super::Cells;
use crate::formats::read::cursor::empty_lines;
use crate::formats::read::numbered::cut_short;
use crate::formats::{Format, Header, Result};

const MATRIX_FLAGS: [&str; 8] = [
    "labelled",
    "labeled",
    "row_labels",
    "col_labels",
    "symmetric",
    "asymmetric",
    "axis=0",
    "axis=1",
];

pub fn cells(text: &str) -> Result<Option<Cells>> {
    let (blank, text) = text.split_at(empty_lines(text));
    let (first, rest) = text.split_once('\n').unwrap_or_default();
    let mut words = first.split_whitespace().peekable();
    let Some(n) = words
        .next()
        .and_then(|count| count.parse().ok())
        .filter(|_| words.peek().is_some() && words.all(|flag| MATRIX_FLAGS.contains(&flag)))
    else {
        return Ok(None);
    };
    let has_header = first.contains("col_labels");
    let rows = rest.lines().filter(|row| !row.trim().is_empty()).skip(has_header.into()).count();
    if rows as u64 != n {
        return Err(cut_short(blank.len() as u32 + 1, n, rows as u64, "rows"));
    }
    let header = Some(if has_header { Header::Yes } else { Header::No });
    Ok(Some(Cells { kind: Some(Format::Matrix), header, ..format!("{blank}\n{rest}").into() }))
}
