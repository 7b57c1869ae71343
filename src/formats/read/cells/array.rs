//! Lists of lists, as JSON, Python and NumPy print them, rewritten as rows of cells.

use super::Cells;
use crate::formats::Result;
use crate::formats::typed::unescape;

const CALLS: [&str; 5] = ["array(", "np.array(", "numpy.array(", "matrix(", "tensor("];
const SHORTENED: &str = "was shortened to “...” in printing. Save it with numpy.savetxt.";
const UNCLOSED: &str = "is cut short. Check its brackets and quotes.";

/// What follows the opening bracket of a list or an array.
pub fn inside(text: &str) -> Option<&str> {
    let text = assigned(text).trim();
    let list = CALLS.iter().find_map(|name| text.strip_prefix(name)).unwrap_or(text);
    list.strip_prefix('[').map(str::trim_start)
}

/// A row for each inner list, if the text is a list of lists of plain values.
pub fn cells(text: &str) -> Result<Option<Cells>> {
    let text = assigned(text).trim();
    let Some(inside) = inside(text).filter(|inside| inside.starts_with(['[', '('])) else {
        return Ok(bare_rows(text).or_else(|| matlab_rows(text)));
    };
    let mut rows = Cells::default();
    let mut rest = inside;
    let mut count = 0;
    while !rest.starts_with(']') {
        count += 1;
        rest = push_row(&mut rows, rest).or_else(|why| refuse!("Row {count} of the list {why}"))?;
    }
    Ok(Some(rows))
}

/// The value in a line of a program, like `D = …` or `const graph = …`, or else the whole text.
pub fn assigned(text: &str) -> &str {
    let is_name = |c: char| c.is_ascii_alphanumeric() || matches!(c, '_' | '.' | ' ');
    let value = text.trim_start().trim_start_matches(is_name).strip_prefix('=');
    let is_literal = |value: &&str| value.starts_with(['[', '{']) || value.starts_with("np.");
    value.map(str::trim_start).filter(is_literal).unwrap_or(text)
}

/// `(0, 1)` and `(1, 2)` with no brackets around them all.
fn bare_rows(mut rest: &str) -> Option<Cells> {
    let mut rows = Cells::default();
    while !rest.is_empty() {
        rest = push_row(&mut rows, rest).ok()?;
    }
    let is_table = rows.text.lines().count() > 1 && rows.text.lines().all(|row| row.contains('\t'));
    is_table.then_some(rows)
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
    let fault = if text.starts_with("...") { SHORTENED } else { UNCLOSED };
    let inside = text.strip_prefix(['[', '(']);
    let mut rest = inside.filter(|rest| !rest.trim_start().starts_with('{')).ok_or(fault)?;
    loop {
        rest = rest.trim_start_matches(separates);
        let (cell, length) = match rest.chars().next().ok_or(UNCLOSED)? {
            ']' | ')' => break,
            '[' | '(' => return Err("holds another list. Give a list of rows of plain values."),
            '"' => {
                let mut strings = serde_json::Deserializer::from_str(rest).into_iter::<String>();
                let cell = strings.next().and_then(Result::ok).ok_or(UNCLOSED)?;
                (Some(cell), Some(strings.byte_offset()))
            }
            '\'' => {
                let (cell, after) = unescape(&rest[1..], '\'').ok_or(UNCLOSED)?;
                (Some(cell), Some(rest.len() - after.len()))
            }
            '.' if rest.starts_with("...") => return Err(SHORTENED),
            '{' => (None, rest.find('}').map(|at| at + 1)),
            _ => (None, rest.find(|c| separates(c) || c == ']' || c == ')')),
        };
        let written;
        (written, rest) = rest.split_at(length.ok_or(UNCLOSED)?);
        rows.push(cell.as_deref().unwrap_or(written));
    }
    rows.end_row();
    Ok(rest[1..].trim_start_matches(separates))
}
