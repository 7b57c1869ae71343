//! Weka's ARFF: an `@attribute` line for each column, then `@data` and the rows.

use super::Cells;
use crate::formats::read::cursor::{self, Cursor};
use crate::formats::read::table::headings::is_among;
use crate::formats::read::within_limit;
use crate::formats::{Format, Header, Result};

/// The header takes the line of `@data`, so that every row keeps its number.
pub fn cells(text: &str) -> Result<Option<Cells>> {
    let is_content = |text: &str| !text.trim().is_empty() && !text.trim().starts_with('%');
    let starts =
        |text: &str, word: &str| text.trim().get(..word.len()).is_some_and(|s| is_among(word, s));
    if !cursor::lines(text).find(|it| is_content(it.1)).is_some_and(|it| starts(it.1, "@relation"))
    {
        return Ok(None);
    }
    let mut cells = Cells { kind: Some(Format::Features), ..Cells::default() };
    let mut lines = (1..).zip(text.lines().map(str::trim));
    let mut names = Vec::new();
    while cells.header.is_none() {
        let Some((line, text)) = lines.next() else {
            refuse!("The ARFF file has no “@data” line.")
        };
        if let ([_, name, kind @ ..], true) =
            (&values(text, &['{'])[..], starts(text, "@attribute"))
        {
            let is_number = kind.first().is_some_and(|kind| is_among("numeric real integer", kind));
            cells.categories.extend((!is_number || text.ends_with('}')).then_some(names.len()));
            names.push(*name);
        }
        cells.header = starts(text, "@data").then_some(Header::Row(line));
        cells.push_row(names.iter().filter(|_| starts(text, "@data")));
    }
    for (line, text) in lines {
        let mut row = if is_content(text) { values(text, &[',', '{', '}']) } else { Vec::new() };
        // A sparse row gives a column and a value for each that is not 0.
        if text.starts_with('{') {
            for pair in std::mem::replace(&mut row, vec!["0"; names.len()]).chunks(2) {
                match (pair[0].parse().ok().and_then(|at: usize| row.get_mut(at)), pair) {
                    (Some(cell), &[_, value]) => *cell = value,
                    _ => refuse!(at line, "a sparse row needs an attribute's number, from 0, \
                        before each value."),
                }
            }
        }
        cells.push_row(row);
        within_limit(cells.text.as_bytes())?;
    }
    Ok(Some(cells))
}

fn values<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    Cursor::new(text).words(separators).take(200_002).map(|(_, word)| word).collect()
}
