//! Orange's `.dst`: the number of rows and some flags, then a distance matrix.

use super::Cells;
use crate::formats::read::cursor::empty_lines;
use crate::formats::read::numbered::check_count;
use crate::formats::read::table::headings::is_among;
use crate::formats::{Format, Header, Result};

const FLAGS: &str = "labelled labeled row_labels col_labels symmetric asymmetric axis=0 axis=1";

pub fn cells(text: &str) -> Result<Option<Cells>> {
    let (blank, text) = text.split_at(empty_lines(text));
    let (first, rest) = text.split_once('\n').unwrap_or_default();
    let (count, flags) = first.trim().split_once([' ', '\t']).unwrap_or_default();
    let is_orange = flags.split_whitespace().all(|flag| is_among(FLAGS, flag));
    let Some(n) = count.parse().ok().filter(|_| is_orange) else { return Ok(None) };
    let has_header = flags.contains("col_labels");
    let rows = rest.lines().filter(|row| !row.trim().is_empty()).skip(has_header.into());
    check_count(blank.len() as u32 + 1, n, rows.count(), "rows")?;
    let header = Some(if has_header { Header::Yes } else { Header::No });
    let text = format!("{blank}\n{rest}");
    let kind = Some(Format::Matrix);
    Ok(Some(Cells { text, kind, header, ..Cells::default() }))
}
