//! Whether a row of numbers is a header: hours, years, doses or wavelengths.

use crate::formats::read::table::{Row, Table, headings};

/// The evidence from which such a row is taken for the header.
pub const LIKELY: i32 = 2;
const COLUMNS_TRIED: usize = 50;

/// The evidence that the first of these rows is not like the others.
pub fn likelihood(table: &Table, rows: &[Row], numeric: &[bool]) -> i32 {
    let Some((first, rest)) = rows.split_first().filter(|(_, rest)| rest.len() > 1) else {
        return 0;
    };
    let number =
        |row: &Row, column| table.decimal.parse(row.cell(column)).filter(|v| v.is_finite());
    let columns = (0..numeric.len().min(COLUMNS_TRIED)).filter(|&column| numeric[column]);
    let (columns, heads): (Vec<_>, Vec<_>) =
        columns.filter_map(|column| Some((column, number(first, column)?))).unzip();
    if heads.len() < 2 || (1..heads.len()).any(|at| heads[..at].contains(&heads[at])) {
        return 0;
    }
    let across = |row: &Row| columns.iter().filter_map(|&c| number(row, c)).collect::<Vec<_>>();
    let below: Vec<_> = rest.iter().map(across).collect();
    let is_rare = |test: fn(&[f64]) -> bool| {
        test(&heads) && 2 * below.iter().filter(|row| test(row)).count() < below.len()
    };
    let is_far = |(&column, &head): (&usize, &f64)| {
        let values = || rest.iter().filter_map(|row| number(row, column));
        let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
        head < 2.0 * low - high || head > 2.0 * high - low
    };
    let far = columns.iter().zip(&heads).filter(|&column| is_far(column)).count();
    let fractions = below.iter().flatten().filter(|value| value.fract() != 0.0).count();
    let are_whole = heads.iter().all(|head| head.fract() == 0.0);
    let are_years = are_whole && heads.iter().all(|year| (1800.0..2200.0).contains(year));

    let (corner, words, is_long) = (first.cell(0), first.words(), heads.len() > 2);
    let is_title = |name: &str| {
        headings::is_item(name)
            || headings::is_quantity(name)
            || headings::is_label(name)
            || headings::is_identifier(name)
    };
    let most_names = |test: &dyn Fn(&str) -> bool| {
        words > 0 && 2 * rest.iter().filter(|row| test(row.cell(0))).count() > rest.len()
    };
    let is_word = corner.len() > 2 && corner.chars().all(char::is_alphabetic);
    let is_akin = |name: &str| pattern(name) == pattern(corner);
    let evidence = [
        (3, words > 0 && is_title(corner) && !most_names(&is_title)),
        (
            4,
            words > 0 && are_years && heads.is_sorted() && first.cells.len() == words + heads.len(),
        ),
        (
            2,
            (0..words.min(numeric.len()))
                .any(|column| numeric[column] && table.value(first.cell(column)).is_none()),
        ),
        (1, is_long && are_whole && 3 * fractions > 2 * below.len() * heads.len()),
        (1, is_long && rest.len() > 2 && 2 * far > heads.len()),
        (1, is_long && is_rare(is_evenly_spaced)),
        (1, heads.len() > 3 && is_rare(<[f64]>::is_sorted)),
        (
            1,
            heads.len() > 3
                && (0.0..=1.0).contains(&heads[0])
                && are_whole
                && is_rare(<[f64]>::is_sorted),
        ),
        (-2, !heads.is_sorted() && !heads.iter().rev().is_sorted()),
        (-1, words == 0),
        (-1, most_names(&is_akin)),
        (-1, most_names(&|name| is_akin(name) && name.len() == corner.len() && !is_word)),
    ];
    evidence.iter().filter(|(_, holds)| *holds).map(|(points, _)| points).sum()
}

fn is_evenly_spaced(values: &[f64]) -> bool {
    values.windows(3).all(|v| (v[0] + v[2] - 2.0 * v[1]).abs() <= 1e-6 * (v[1] - v[0]).abs())
}

/// The runs of capitals, small letters and digits in a name.
fn pattern(name: &str) -> Vec<[bool; 2]> {
    let mut kinds: Vec<_> = name.chars().map(|c| [c.is_lowercase(), c.is_alphabetic()]).collect();
    kinds.dedup();
    kinds
}
