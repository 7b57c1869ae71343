//! Whether a row of numbers is a header: hours, years, doses or wavelengths.

use itertools::Itertools;

use crate::formats::pairs::agree;
use crate::formats::read::table::{Row, Table, headings};

/// The evidence from which such a row is taken for the header.
pub const LIKELY: i32 = 2;
const COLUMNS_TRIED: usize = 50;

/// The evidence that the first of these rows is not like the others.
pub fn likelihood(table: &Table, rows: &[Row], numeric: &[bool]) -> i32 {
    let Some((first, rest)) = rows.split_first().filter(|(_, rest)| rest.len() > 1) else {
        return 0;
    };
    let number = |row: &Row, at| table.decimal.parse(row.cell(at)).filter(|it| it.is_finite());
    let columns = numeric.iter().take(COLUMNS_TRIED).positions(|&is_numeric| is_numeric);
    let (columns, heads): (Vec<_>, Vec<_>) =
        columns.filter_map(|column| Some((column, number(first, column)?))).unzip();
    // Replicates repeat each heading equally often.
    let (repeats, steps): (Vec<_>, Vec<f64>) = heads.iter().dedup_with_count().unzip();
    if steps.len() < 2
        || !repeats.iter().all_equal()
        || !steps.iter().map(|step| step.to_bits()).all_unique()
    {
        return 0;
    }
    let across = |row: &Row| columns.iter().filter_map(|&c| number(row, c)).collect_vec();
    let below = rest.iter().map(across).collect_vec();
    let is_rare = |test: fn(&[f64]) -> bool| {
        test(&steps) && 2 * below.iter().filter(|row| test(row)).count() < below.len()
    };
    let is_far = |&(&column, &head): &(&usize, &f64)| {
        let range = rest.iter().filter_map(|row| number(row, column)).minmax().into_option();
        range.is_none_or(|(low, high)| head < 2.0 * low - high || head > 2.0 * high - low)
    };
    let far = columns.iter().zip(&heads).filter(is_far).count();
    let fractions = below.iter().flatten().filter(|value| value.fract() != 0.0).count();
    let are_whole = heads.iter().all(|head| head.fract() == 0.0);
    let are_years = are_whole && heads.iter().all(|year| (1800.0..2200.0).contains(year));
    let is_ordered = |row: &[f64]| row.is_sorted() || row.iter().rev().is_sorted();

    let corner = first.cell(0);
    let words = first.words();
    let count = heads.len();
    let kinds =
        [headings::is_item, headings::is_quantity, headings::is_label, headings::is_identifier];
    let is_title = |name: &str| kinds.iter().any(|is| is(name));
    let most_names = |test: &dyn Fn(&str) -> bool| {
        words > 0 && 2 * rest.iter().filter(|row| test(row.cell(0))).count() > rest.len()
    };
    let is_word = corner.len() > 2 && corner.chars().all(char::is_alphabetic);
    let is_akin = |name: &str| pattern(name).eq(pattern(corner));
    let is_over_numbers = |(cell, &is): (&str, &bool)| is && table.value(cell).is_none();
    let evidence = [
        (3, words > 0 && is_title(corner) && !most_names(&is_title)),
        (4, words > 0 && are_years && heads.is_sorted() && first.cells.len() == words + count),
        (2, first.texts().take(words).zip(numeric).any(is_over_numbers)),
        (1, count > 2 && are_whole && 3 * fractions > 2 * below.len() * count),
        (1, count > 2 && rest.len() > 2 && 2 * far > count),
        (1, steps.len() > 2 && is_rare(is_evenly_spaced)),
        (1, count > 3 && is_rare(is_ordered)),
        (1, count > 3 && (0.0..=1.0).contains(&heads[0]) && are_whole && is_rare(is_ordered)),
        (-2, !is_ordered(&heads)),
        (-1, words == 0),
        (-1, steps.len() < count),
        (-1, most_names(&is_akin)),
        (-1, most_names(&|name| is_akin(name) && name.len() == corner.len() && !is_word)),
    ];
    evidence.iter().filter(|(_, holds)| *holds).map(|(points, _)| points).sum()
}

/// By equal steps, or by equal factors as doses are.
fn is_evenly_spaced(values: &[f64]) -> bool {
    values.windows(3).all(|v| agree(v[1] - v[0], v[2] - v[1]))
        || values.windows(3).all(|v| agree(v[1] / v[0], v[2] / v[1]))
}

/// The runs of capitals, small letters and digits in a name.
fn pattern(name: &str) -> impl Iterator<Item = [bool; 2]> {
    name.chars().map(|c| [c.is_lowercase(), c.is_alphabetic()]).dedup()
}
