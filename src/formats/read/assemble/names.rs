//! The names in an edge list, where one vertex is easily spelled in two ways.

use std::borrow::Cow;
use std::collections::BTreeMap;

use crate::formats::number::whole;
use crate::formats::read::table::Row;
use crate::formats::wording::listed;
use crate::formats::write::unguarded;

/// Whether one end is `3` and the other `3.0`, as pandas writes a column that had a gap.
pub fn mixes_floats(rows: &[Row], [a, b]: [usize; 2]) -> bool {
    let all_end_in = |column, ending| {
        let mut cells = rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        cells.all(|cell| cell.strip_suffix(ending).is_some_and(|rest| rest.parse::<u64>().is_ok()))
    };
    [[a, b], [b, a]].into_iter().any(|[a, b]| all_end_in(a, ".0") && all_end_in(b, ""))
}

/// NumPy writes vertex 3 as `3.000000000000000000e+00`.
pub fn name(cell: &str, mixes_floats: bool) -> Cow<'_, str> {
    let is_numpy = cell.len() > 8 && cell.contains("e+") && cell.as_bytes()[1] == b'.';
    match is_numpy.then(|| whole(cell)).flatten() {
        Some(number) => number.to_string().into(),
        None => cell.strip_suffix(".0").filter(|_| mixes_floats).unwrap_or(unguarded(cell)).into(),
    }
}

/// A note on the first two names that differ only in case, spacing, a full stop or an accent's coding,
/// or that spell the same number.
pub fn lookalikes(labels: &[String]) -> Option<String> {
    let mut seen = BTreeMap::new();
    let pair =
        labels.iter().find_map(|label| Some([seen.insert(likeness(label)?, label)?, label]))?;
    let names = listed(&pair);
    Some(format!("{names} were read as two vertices. If they are one, spell them the same way."))
}

/// What look-alikes share. Short names like `a` and `A` often differ on purpose, and have none.
fn likeness(name: &str) -> Option<String> {
    let outline = outline(name);
    // Longer numbers may differ in digits that a float drops.
    let number = outline.parse::<f64>().ok().filter(|_| outline.len() < 16);
    let is_word = name.chars().filter(|c| c.is_alphabetic()).count() > 2;
    number.map(|number| format!("{number:e}")).or(is_word.then_some(outline))
}

fn outline(name: &str) -> String {
    let mut outline = String::new();
    for c in name.trim_end_matches('.').chars().filter(|c| !c.is_whitespace()) {
        match c {
            // An accent may be part of its letter or follow it, and text looks the same either way.
            '\u{300}'..='\u{36f}' => {
                outline.pop();
                outline.push('?');
            }
            'À'..='ɏ' => outline.push('?'),
            '！'..='～' => {
                outline.push(char::from((u32::from(c) - 0xfee0) as u8).to_ascii_lowercase());
            }
            _ => outline.extend(c.to_lowercase()),
        }
    }
    outline
}
