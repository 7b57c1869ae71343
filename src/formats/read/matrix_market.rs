//! Matrix Market: a banner, the size, then `i j w` lines or every value column by column.

use super::Input;
use super::numbered::{Numbered, check_claim, cut_short};
use super::square;
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::{ReadError, Remedy, Result};

pub fn recognises(input: &Input) -> bool {
    banner(input).starts_with("matrixmarket")
}

fn banner(input: &Input) -> String {
    let first = input.lines().next().and_then(|(_, text)| text.strip_prefix('%'));
    let words = first.unwrap_or_default().trim_start_matches(['%', ' ']);
    words.chars().take(100).collect::<String>().to_lowercase()
}

pub fn read(input: &Input) -> Result<Draft> {
    let banner = banner(input);
    if ["complex", "skew"].iter().any(|word| banner.contains(word)) {
        let cause = "a complex or skew-symmetric matrix holds no distances. Save its absolute \
                     values as a real matrix.";
        return Err(ReadError::at(1, cause));
    }
    let mut lines = input.lines().filter(|(_, text)| !text.starts_with('%'));
    let (header, text) = lines.next().unwrap_or((1, ""));
    let sizes: Option<Vec<_>> = text.split_whitespace().take(4).map(whole).collect();
    let (n, columns, entries) = match (sizes.as_deref(), banner.contains("array")) {
        (Some(&[rows, columns]), true) => (rows, columns, None),
        (Some(&[rows, columns, entries]), false) => (rows, columns, Some(entries)),
        _ => {
            let cause = "the size belongs here: rows, columns and, unless the banner says \
                         “array”, the number of entries.";
            return Err(ReadError::at(header, cause).cured_by(Remedy::Format));
        }
    };
    if n != columns {
        let cause = format!(
            "the matrix has {n} rows but {columns} columns. It needs one of each for every \
             vertex. If the rows are items with features, save them as CSV."
        );
        return Err(ReadError::at(header, cause));
    }
    let is_symmetric = banner.contains("symmetric") || banner.contains("hermitian");
    let beside_diagonal = entries.unwrap_or(0).saturating_sub(n);
    check_claim(n, if is_symmetric { beside_diagonal } else { beside_diagonal / 2 }, header)?;
    let mut draft = Draft::new(input.options);
    let vertices = Numbered::declare(&mut draft, n, 1, header)?;
    let Some(declared) = entries else {
        let cells = square::cells(square::form(false, is_symmetric, true), n as usize);
        let values = lines.flat_map(|(line, text)| text.split_whitespace().map(move |v| (line, v)));
        return square::fill(&mut draft, cells.map(|[a, b]| [b, a]), values, header)
            .map(|()| draft);
    };
    let mut entries = Vec::new();
    for (line, text) in lines {
        entries.push((vertices.edge(&draft, text, line)?, line));
    }
    if entries.len() as u64 != declared {
        return Err(cut_short(header, declared, entries.len() as u64, "entries"));
    }
    // A cell that is given twice holds the sum, as in SciPy, unless the user has another rule.
    entries.sort_by_key(|((ends, _), _)| *ends);
    for same in entries.chunk_by(|a, b| a.0.0 == b.0.0 && input.options.duplicates.is_none()) {
        let ((ends, _), line) = same[0];
        draft.edge(ends, same.iter().map(|((_, weight), _)| weight).sum(), line)?;
    }
    Ok(draft)
}
