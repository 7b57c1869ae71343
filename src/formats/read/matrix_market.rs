//! Matrix Market: a banner, the size, then `i j w` lines or every value column by column.

use super::square::{self, Form};
use super::{Input, numbered};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::number::whole;
use crate::formats::pairs::Entry;

pub fn recognises(input: &Input) -> bool {
    banner(input).starts_with("matrixmarket")
}

fn banner(input: &Input) -> String {
    let first = input.lines().next().and_then(|(_, text)| text.strip_prefix('%'));
    let words = first.unwrap_or_default().trim_start_matches(['%', ' ']);
    words.chars().take(100).collect::<String>().to_lowercase()
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let banner = banner(input);
    let mut lines = input.statements("%");
    let (header, text) = lines.next().unwrap_or((1, ""));
    let sizes: Option<Vec<_>> = text.split_whitespace().take(4).map(whole).collect();
    let is_symmetric = banner.contains("symmetric") || banner.contains("hermitian");
    // An entry has three numbers too, but they seldom count the lines below.
    let is_entry = matches!(sizes.as_deref(), Some(&[rows, columns, entries])
        if rows != columns && (is_symmetric || entries != lines.clone().count() as u64));
    let (n, entries) = match (sizes.as_deref(), banner.contains("array")) {
        _ if banner.contains("complex") || banner.contains("skew") => refuse!(at 1, "a complex or \
            skew-symmetric matrix holds no distances. Save its absolute values as a real matrix."),
        _ if is_entry => refuse!(at header, "this looks like an entry, so the size line may be \
            missing. It gives the rows, the columns, which must be as many, and the number of \
            entries."),
        (Some([rows, columns, ..]), _) if rows != columns => refuse!(at header, "the matrix has \
            {rows} rows but {columns} columns. It needs one of each for every vertex. If the rows \
            are items with features, save them as CSV."),
        (Some(&[n, _]), true) => (n, None),
        (Some(&[n, _, entries]), false) => (n, Some(entries)),
        _ => {
            refuse!(at header, "the size line is missing or broken. It gives the rows, the columns \
            and, unless the banner says “array”, the number of entries.")
        }
    };
    let pairs = entries.unwrap_or(0).saturating_sub(n) / if is_symmetric { 1 } else { 2 };
    let size = numbered::check_claim(n, pairs, header)?;
    let mut draft = GraphDraft::new(input.options);
    let vertex = numbered::declare(&mut draft, n, 1, header)?;
    let Some(declared) = entries else {
        let cells = Form { lower: !is_symmetric, diagonal: true, upper: true }.cells(size);
        let values = lines.flat_map(|(line, text)| text.split_whitespace().map(move |v| (line, v)));
        return square::fill(draft, cells.map(|[a, b]| [b, a]), values, header);
    };
    let entry = |(line, text): (_, &str)| {
        let words = text.split_ascii_whitespace();
        let ([j, i], weight) = numbered::edge(&mut draft, words, line, &vertex)?;
        Ok(Entry { line, j: j as u16, i: i as u16, weight })
    };
    // A first entry on the diagonal passes for the size, and the next then lies outside it.
    let count = lines.clone();
    let mut entries = lines.map(entry).collect::<Result<Vec<_>>>().map_err(|error| {
        let is_size = count.count() as u64 == declared;
        let doubt = if is_size { "" } else { " Or is the size line missing?" };
        error.reworded(|cause| format!("{cause}{doubt}"))
    })?;
    numbered::check_count(header, declared, entries.len(), "entries")?;
    // A cell that is given twice holds the sum, as in SciPy, unless the user has another rule.
    entries.sort_unstable_by_key(Entry::key);
    let adds_up = input.options.duplicates.is_none();
    for same in entries.chunk_by(|a, b| adds_up && (a.i, a.j) == (b.i, b.j)) {
        let Entry { line, j, i, .. } = same[0];
        draft.edge([j.into(), i.into()], same.iter().map(|entry| entry.weight).sum(), line)?;
    }
    Ok(draft)
}
