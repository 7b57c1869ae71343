//! Matrix Market: a banner, the size, then `i j w` lines or every value column by column.

use super::square::{self, Form};
use super::{Input, numbered};
use crate::formats::Result;
use crate::formats::draft::Draft;
use crate::formats::number::whole;

pub fn recognises(input: &Input) -> bool {
    banner(input).starts_with("matrixmarket")
}

fn banner(input: &Input) -> String {
    let first = input.lines().next().and_then(|(_, text)| text.strip_prefix('%'));
    let words = first.unwrap_or_default().trim_start_matches(['%', ' ']);
    words.chars().take(100).collect::<String>().to_lowercase()
}

pub fn read(input: &Input) -> Result<Draft> {
    let (banner, mut lines) = (banner(input), input.statements("%"));
    let (header, text) = lines.next().unwrap_or((1, ""));
    let sizes: Option<Vec<_>> = text.split_whitespace().take(4).map(whole).collect();
    let (n, entries) = match (sizes.as_deref(), banner.contains("array")) {
        _ if banner.contains("complex") || banner.contains("skew") => refuse!(at 1, "a complex or \
            skew-symmetric matrix holds no distances. Save its absolute values as a real matrix."),
        (Some([rows, columns, ..]), _) if rows != columns => refuse!(at header, "the matrix has \
            {rows} rows but {columns} columns. It needs one of each for every vertex. If the rows \
            are items with features, save them as CSV."),
        (Some(&[n, _]), true) => (n, None),
        (Some(&[n, _, entries]), false) => (n, Some(entries)),
        _ => refuse!(at header, "the size belongs here: rows, columns and, unless the banner says \
            “array”, the number of entries."),
    };
    let is_symmetric = banner.contains("symmetric") || banner.contains("hermitian");
    let pairs = entries.unwrap_or(0).saturating_sub(n) / if is_symmetric { 1 } else { 2 };
    let (size, mut draft) = (numbered::check_claim(n, pairs, header)?, Draft::new(input.options));
    let vertex = numbered::declare(&mut draft, n, 1, header)?;
    let Some(declared) = entries else {
        let cells = Form { lower: !is_symmetric, diagonal: true, upper: true }.cells(size);
        let values = lines.flat_map(|(line, text)| text.split_whitespace().map(move |v| (line, v)));
        return square::fill(draft, cells.map(|[a, b]| [b, a]), values, header);
    };
    let entry = |(line, text): (_, &str)| {
        Ok((numbered::edge(&mut draft, text.split_ascii_whitespace(), line, &vertex)?, line))
    };
    let mut entries = lines.map(entry).collect::<Result<Vec<_>>>()?;
    numbered::check_count(header, declared, entries.len(), "entries")?;
    // A cell that is given twice holds the sum, as in SciPy, unless the user has another rule.
    entries.sort_by_key(|&(([a, b], _), _)| a.min(b) << 16 | a.max(b) << 1 | u32::from(a < b));
    for same in entries.chunk_by(|a, b| a.0.0 == b.0.0 && input.options.duplicates.is_none()) {
        let ((ends, _), line) = same[0];
        draft.edge(ends, same.iter().map(|((_, weight), _)| weight).sum(), line)?;
    }
    Ok(draft)
}
