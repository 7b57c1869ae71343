//! The names in an edge list, where one vertex is easily spelled in two ways.

use std::borrow::Cow;
use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use crate::formats::number::whole;
use crate::formats::read::table::Row;
use crate::formats::wording::listed;
use crate::formats::write::unguarded;

/// Whether one end is `3` and the other `3.0`, as pandas writes a column that had a gap.
pub fn mixes_floats(rows: &[Row], [a, b]: [usize; 2]) -> bool {
    let is_whole = |cell: &str| cell.is_empty() || cell.parse::<u64>().is_ok();
    let is_float = |cell: &str| cell.is_empty() || cell.strip_suffix(".0").is_some_and(is_whole);
    let mix = |a, b| rows.iter().all(|row| is_float(row.cell(a)) && is_whole(row.cell(b)));
    mix(a, b) || mix(b, a)
}

/// NumPy writes vertex 3 as `3.000000000000000000e+00`.
pub fn name(cell: &str, mixes_floats: bool) -> Cow<'_, str> {
    let is_numpy = cell.len() > 8 && cell.contains("e+") && cell.as_bytes()[1] == b'.';
    match is_numpy.then(|| whole(cell)).flatten() {
        Some(number) => number.to_string().into(),
        None => cell.strip_suffix(".0").filter(|_| mixes_floats).unwrap_or(unguarded(cell)).into(),
    }
}

/// A note on the first two names that differ only in case, spacing, a full stop or their coding, or
/// that spell the same number.
pub fn lookalikes(labels: &[String], things: &str) -> Option<String> {
    let mut seen = BTreeMap::new();
    let names = listed(&labels.iter().find_map(|it| Some([seen.insert(likeness(it)?, it)?, it]))?);
    Some(format!("{names} were read as two {things}. If they are one, spell them the same way."))
}

/// What look-alikes share. Short names like `a` and `A` often differ on purpose, and have none.
fn likeness(name: &str) -> Option<String> {
    // An accent may be part of its letter or follow it, and a letter may be of full width.
    let letters = name.trim_end_matches('.').nfkc().filter(|c| !c.is_whitespace());
    let outline: String = letters.flat_map(char::to_lowercase).collect();
    // Longer numbers may differ in digits that a float drops.
    let number = outline.parse::<f64>().ok().filter(|_| outline.len() < 16);
    let is_word = name.chars().filter(|c| c.is_alphabetic()).count() > 2;
    number.map(|number| format!("{number:e}")).or(is_word.then_some(outline))
}
