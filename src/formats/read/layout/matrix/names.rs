//! Which vertex each row and each column of a matrix stands for.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;

use super::numbers::{CORNER, MARKS};
use super::outline::Outline;
use super::shape::{Form, Shape};
use crate::formats::number::{is_gap, whole};
use crate::formats::read::table::{Row, Table, counts_up, headings};

pub struct Names {
    pub labels: Vec<String>,
    /// The vertex of each column, where the columns have an order of their own.
    pub order: Option<Vec<u32>>,
    /// The header and the rows give the same names.
    pub agree: bool,
}

/// R turns "Hook of Holland" into `Hook.of.Holland` and "1" into `X1`, but only in the header.
fn key(name: &str) -> String {
    let digits = name.strip_prefix('X').filter(|rest| rest.starts_with(char::is_numeric));
    Some(headings::key(digits.unwrap_or(name))).filter(|key| !key.is_empty()).unwrap_or(name.into())
}

/// Whether most rows are named in the header, and by words.
pub fn names_rows(table: &Table, header: &Row, rows: &[Outline]) -> bool {
    let mut keys: BTreeSet<_> = header.texts().map(key).collect();
    let names = rows.iter().map(|row| &row.name).filter(|name| !table.is_number(name));
    let shared = names.filter(|name| keys.remove(&key(name))).count();
    shared > 1 && 2 * shared > rows.len() && !header.texts().any(|cell| table.is_number(cell))
}

/// Whether each row from `start` has the same cell under its own name, as on a diagonal.
pub fn meet_themselves(table: &Table, header: &Row, start: usize, shape: Shape) -> bool {
    let columns: BTreeMap<_, _> = header.texts().map(key).zip(0..).collect();
    let corner = usize::from(header.cells.len() == shape.columns);
    let rows = table.sample[start..].iter().take(CORNER);
    rows.filter_map(|row| Some(row.cell(corner + columns.get(&key(row.cell(0)))?))).all_equal()
}

/// How unlike names these are: 0 if some are words, and more the more they look like weights.
pub fn oddness(table: &Table, names: &[&str]) -> i32 {
    let is_word = |name: &&str| !table.is_number(name) && !is_gap(name) && !MARKS.contains(name);
    match names.iter().copied().map(whole).collect::<Option<Vec<_>>>() {
        _ if names.is_empty() || names.iter().any(is_word) => 0,
        _ if counts_up(names.iter().copied()) => 1,
        _ if !names.iter().all_unique() || names.iter().any(|name| is_gap(name)) => 6,
        Some(numbers) if numbers.is_sorted() => 2,
        numbers => numbers.map_or(4, |_| 3),
    }
}

/// The header as names: with and without a corner cell, and with split names put together.
pub fn in_header<'n>(
    table: &Table<'n>,
    header: &'n Row,
    rows: &[&'n str],
    shape: Shape,
) -> Vec<Vec<&'n str>> {
    let cells = header.texts().collect_vec();
    // A symmetric matrix's first row repeats its first column, so a number is no corner.
    let has_corner = cells[0].is_empty() || (shape.named && !table.is_number(cells[0]));
    let mut choices = Vec::from_iter(has_corner.then(|| cells[1..].to_vec()));
    // Between spaces, an indented header more likely has no corner.
    let at = if table.line(header.line).starts_with(' ') { 0 } else { choices.len() };
    choices.splice(at..at, (!cells[0].is_empty()).then(|| cells.clone()));
    let Some((_, others)) = rows.split_last().filter(|_| table.is_spaced() && has_corner) else {
        return choices;
    };
    if cells.join(" ").ends_with(&rows.join(" ")) {
        choices.push(rows.to_vec());
    } else if shape.form == Form::Lower && cells.len() > rows.len() {
        // R's lower triangle has a first column with no row, and a last row with no column.
        let strip = |rest: &'n str, name: &&str| Some(rest.strip_suffix(name)?.trim_end());
        let first = others.iter().rev().try_fold(table.line(header.line).trim(), strip);
        choices.splice(..0, first.map(|first| [&[first], others].concat()));
    }
    choices
}

impl Names {
    pub fn new(labels: impl IntoIterator<Item: ToString>, agree: bool) -> Self {
        Self { labels: labels.into_iter().map(|it| it.to_string()).collect(), order: None, agree }
    }

    /// `None` if the header has too many names or too few. `rows` is empty if they have no names.
    pub fn under(header: &[&str], rows: &[&str], shape: Shape, count: usize) -> Option<Self> {
        let most = count + usize::from(shape.may_lack_row(count));
        if rows.is_empty() || header.is_empty() {
            return (count..=most).contains(&header.len()).then(|| Self::new(header, false));
        } else if shape.form == Form::Square
            && let Some(order) = permutation(header, rows)
        {
            return Some(Self { order: Some(order), ..Self::new(rows, true) });
        }
        let is_upper = shape.form == Form::Upper;
        // The row that a triangle lacks. R's pairwise tables lack it too, though padded with NA.
        let longer =
            if is_upper { [rows, &header[header.len() - 1..]] } else { [&header[..1], rows] };
        let is_square = header.len() == count && shape.columns == count && count > 2;
        let agrees = |all: &&[&str]| {
            let skip = if is_upper { all.len().saturating_sub(header.len()) } else { 0 };
            (shape.columns..=all.len()).contains(&header.len())
                && (all.len() <= most || is_square)
                && header.iter().zip(&all[skip..]).all(|(a, b)| a == b || key(a) == key(b))
        };
        if let Some(all) = [rows, &longer.concat()].into_iter().find(agrees) {
            return Some(Self::new(all, true));
        }
        // pandas numbers the rows of a frame that has only column names.
        let is_numbered = counts_up(rows.iter().copied()) && key(header[0]) != "v1";
        (header.len() == count).then(|| Self::new(if is_numbered { header } else { rows }, false))
    }
}

/// The row of each column, where both have the same distinct names in some order.
fn permutation(header: &[&str], rows: &[&str]) -> Option<Vec<u32>> {
    let by = |key: fn(&str) -> String| {
        let mut unused: BTreeMap<_, _> = rows.iter().map(|name| key(name)).zip(0..).collect();
        header.iter().map(|name| unused.remove(&key(name))).collect::<Option<_>>()
    };
    if header.len() == rows.len() { by(str::to_owned).or_else(|| by(key)) } else { None }
}
