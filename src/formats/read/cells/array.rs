//! Lists of lists, as JSON, Python and NumPy print them, rewritten as rows of cells.

use super::Cells;
use crate::formats::typed::unescape;
use crate::formats::{ReadError, Result};

/// What follows the opening bracket of a list or an array.
pub fn inside(text: &str) -> Option<&str> {
    let (text, calls) =
        (assigned(text).trim(), ["array(", "np.array(", "numpy.array(", "matrix(", "tensor("]);
    let list = calls.iter().find_map(|name| text.strip_prefix(name)).unwrap_or(text);
    list.strip_prefix('[').map(str::trim_start)
}

/// A row for each inner list, if the text is a list of lists of plain values.
pub fn cells(text: &str) -> Result<Option<Cells>> {
    let text = assigned(text).trim();
    let Some(inside) = inside(text).filter(|inside| inside.starts_with(['[', '('])) else {
        return Ok(bare_rows(text).or_else(|| matlab_rows(text)));
    };
    let (mut rows, mut rest) = (Cells::default(), inside);
    for number in 1.. {
        rest = rest.trim_start_matches(separates);
        if rest.starts_with(']') {
            break;
        }
        rest = push_row(&mut rows, rest)
            .map_err(|cause| ReadError::new(format!("Row {number} of the list {cause}")))?;
    }
    Ok(Some(rows))
}

/// The value in a line of a program, like `D = …` or `const graph = …`, or else the whole text.
pub fn assigned(text: &str) -> &str {
    let is_name = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '.' | ' ');
    let value =
        text.trim_start().trim_start_matches(is_name).strip_prefix('=').map(str::trim_start);
    value.filter(|value| value.starts_with(['[', '{']) || value.starts_with("np.")).unwrap_or(text)
}

/// `(0, 1)` and `(1, 2)` with no brackets around them all.
fn bare_rows(mut rest: &str) -> Option<Cells> {
    let (mut rows, mut count) = (Cells::default(), 0);
    while !rest.is_empty() {
        count += 1;
        let start = rows.text.len();
        rest = push_row(&mut rows, rest).ok()?.trim_start_matches(separates);
        rows.text[start..].contains('\t').then_some(())?;
    }
    (count > 1).then_some(rows)
}

/// `[0 1; 1 0]`.
fn matlab_rows(text: &str) -> Option<Cells> {
    let inside = text.strip_prefix('[')?.trim_end_matches(';').strip_suffix(']')?;
    let is_numbers = inside.bytes().all(|b| b"0123456789.eE+-,; \t\n".contains(&b));
    let rows: Vec<_> = inside.split([';', '\n']).filter(|row| !row.trim().is_empty()).collect();
    let mut cells = (is_numbers && rows.len() > 1).then(Cells::default)?;
    for row in rows {
        cells.push_row(row.split(separates).filter(|cell| !cell.is_empty()));
    }
    Some(cells)
}

fn separates(c: char) -> bool {
    c == ',' || c.is_whitespace()
}

fn push_row<'a>(rows: &mut Cells, text: &'a str) -> Result<&'a str, &'static str> {
    const SHORTENED: &str = "was shortened to “...” in printing. Save it with numpy.savetxt.";
    const UNCLOSED: &str = "is cut short. Check its brackets and quotes.";
    let fault = if text.starts_with("...") { SHORTENED } else { UNCLOSED };
    let mut rest = text
        .strip_prefix(['[', '('])
        .filter(|rest| !rest.trim_start().starts_with('{'))
        .ok_or(fault)?;
    loop {
        rest = rest.trim_start_matches(separates);
        let length = match rest.chars().next().ok_or(UNCLOSED)? {
            ']' | ')' => {
                rows.end_row();
                return Ok(&rest[1..]);
            }
            '[' | '(' => return Err("holds another list. Give a list of rows of plain values."),
            '"' => {
                let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
                rows.push(&strings.next().and_then(Result::ok).ok_or(UNCLOSED)?);
                strings.byte_offset()
            }
            '\'' => {
                let (cell, after) = unescape(&rest[1..], '\'').ok_or(UNCLOSED)?;
                rows.push(&cell);
                rest.len() - after.len()
            }
            '.' if rest.starts_with("...") => return Err(SHORTENED),
            first => {
                let end = match first {
                    '{' => rest.find('}').map(|at| at + 1),
                    _ => rest.find(|c| separates(c) || c == ']' || c == ')'),
                };
                let end = end.ok_or(UNCLOSED)?;
                rows.push(&rest[..end]);
                end
            }
        };
        rest = &rest[length..];
    }
}
