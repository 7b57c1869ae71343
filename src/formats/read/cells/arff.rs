//! Weka's ARFF: an `@attribute` line for each column, then `@data` and the rows.

use super::Cells;
use crate::formats::number::whole;
use crate::formats::read::cursor::{self, Cursor};
use crate::formats::read::too_large;
use crate::formats::{Format, Header, MAX_BYTES, ReadError, Result};

/// The header takes the line of `@data`, so that every row keeps its number.
pub fn cells(text: &str) -> Result<Option<Cells>> {
    let is_content = |text: &str| !text.is_empty() && !text.starts_with('%');
    let mut lines = (1..).zip(text.lines().map(str::trim));
    let first = cursor::lines(text).map(|(_, text)| text.trim()).find(|text| is_content(text));
    if !first
        .and_then(|text| text.get(..9))
        .is_some_and(|word| word.eq_ignore_ascii_case("@relation"))
    {
        return Ok(None);
    }
    let (mut cells, mut names) =
        (Cells { kind: Some(Format::Features), ..Cells::default() }, Vec::new());
    while cells.header.is_none() {
        let (line, text) =
            lines.next().ok_or_else(|| ReadError::new("The ARFF file has no “@data” line."))?;
        let is_data = text.to_lowercase().starts_with("@data");
        match &values(text, &['{'])[..] {
            _ if is_data => cells.header = Some(Header::Row(line)),
            [word, name, kind @ ..] if word.eq_ignore_ascii_case("@attribute") => {
                let kind = kind.first().map(|kind| kind.to_lowercase()).unwrap_or_default();
                if text.ends_with('}') || !matches!(&*kind, "numeric" | "real" | "integer") {
                    cells.categories.push(names.len());
                }
                names.push(name.clone());
            }
            _ => {}
        }
        cells.push_row(names.iter().filter(|_| is_data));
    }
    for (line, text) in lines {
        let mut row = if is_content(text) { values(text, &[',', '{', '}']) } else { Vec::new() };
        // A sparse row gives a column and a value for each that is not 0.
        if text.starts_with('{') {
            let given = std::mem::replace(&mut row, vec!["0".into(); names.len()]);
            for pair in given.chunks(2) {
                let column = whole(&pair[0]).filter(|&c| c < names.len() as u64 && pair.len() == 2);
                let cause = "a sparse row needs an attribute's number, from 0, before each value.";
                row[column.ok_or_else(|| ReadError::at(line, cause))? as usize]
                    .clone_from(&pair[1]);
            }
        }
        cells.push_row(row);
        if cells.text.len() > MAX_BYTES {
            return Err(too_large());
        }
    }
    Ok(Some(cells))
}

fn values(text: &str, separators: &[char]) -> Vec<String> {
    Cursor::new(text).words(separators).take(200_002).map(|(_, word)| word.into()).collect()
}
