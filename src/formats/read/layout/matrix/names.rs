//! Which vertex each row and each column of a matrix stands for.

use std::collections::BTreeMap;

use super::shape::{Form, Shape};
use crate::formats::read::table::{counts_up, headings};

pub struct Names {
    pub labels: Vec<String>,
    pub rows: Vec<u32>,
    pub columns: Vec<u32>,
    /// The header and the rows give the same names.
    pub agree: bool,
}

/// R turns "Hook of Holland" into `Hook.of.Holland` and "1" into `X1`, but only in the header.
fn key(name: &str) -> String {
    let digits =
        name.strip_prefix('X').filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
    let key = headings::key(digits.unwrap_or(name));
    if key.is_empty() { name.to_owned() } else { key }
}

pub fn same(a: &[&str], b: &[&str]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b || key(a) == key(b))
}

/// How many of the rows' names the header has too.
pub fn shared(header: &[&str], rows: &[&str]) -> usize {
    let mut keys: Vec<_> = header.iter().map(|name| key(name)).collect();
    keys.sort_unstable();
    let mut found: Vec<_> =
        rows.iter().filter_map(|name| keys.binary_search(&key(name)).ok()).collect();
    found.sort_unstable();
    found.dedup();
    found.len()
}

impl Names {
    /// `None` if the names are too many or too few for the shape. `has_diagonal` is what the
    /// numbers suggest, and decides only for a triangle with no names.
    pub fn of(
        shape: Shape,
        count: usize,
        header: Option<&[&str]>,
        rows: Option<&[&str]>,
        has_diagonal: bool,
    ) -> Option<Self> {
        let is_triangle = shape.form != Form::Square;
        if !is_triangle && shape.columns != count {
            return None;
        }
        // A triangle with no diagonal may also leave out its empty row, and so one name.
        let may_lack_row = is_triangle && shape.columns == count;
        let lay = |labels: &[&str], agree| Some(Self::in_order(shape, count, labels, agree));
        match (header, rows) {
            (None, None) => {
                let n = count + usize::from(may_lack_row && !has_diagonal);
                let numbers: Vec<_> = (0..n).map(|vertex| vertex.to_string()).collect();
                lay(&numbers.iter().map(String::as_str).collect::<Vec<_>>(), false)
            }
            (None, Some(rows)) => {
                lay(rows, false).filter(|_| !may_lack_row || has_diagonal || count > 2)
            }
            (Some(header), None) => {
                let fits = header.len() == count || (may_lack_row && header.len() == count + 1);
                fits.then(|| Self::in_order(shape, count, header, false))
            }
            (Some(header), Some(rows)) => Self::of_both(shape, header, rows, may_lack_row),
        }
    }

    fn of_both(shape: Shape, header: &[&str], rows: &[&str], may_lack_row: bool) -> Option<Self> {
        let count = rows.len();
        let lay = |labels: &[&str], agree| Some(Self::in_order(shape, count, labels, agree));
        let ends = (header.first()?, header.last()?);
        let is_whole = |all: &[&str]| header.len() >= shape.columns && header.len() <= all.len();
        let lower = [&[*ends.0], rows].concat();
        let upper = [rows, &[*ends.1]].concat();
        let begins = |all: &[&str]| is_whole(all) && same(header, &all[..header.len()]);
        let finishes =
            |all: &[&str]| is_whole(all) && same(header, &all[all.len() - header.len()..]);
        if header == rows {
            return lay(rows, true);
        }
        if shape.form == Form::Square
            && let Some(columns) = permutation(header, rows)
        {
            return Some(Self { columns, ..Self::in_order(shape, count, rows, true) });
        }
        match shape.form {
            Form::Square | Form::Lower if begins(rows) => lay(rows, true),
            Form::Upper if finishes(rows) => lay(rows, true),
            Form::Lower if may_lack_row && begins(&lower) => lay(&lower, true),
            Form::Upper if may_lack_row && finishes(&upper) => lay(&upper, true),
            _ if header.len() != count => None,
            // pandas numbers the rows of a frame that has only column names.
            _ if counts_up(rows.iter().copied()) && key(header[0]) != "v1" => lay(header, false),
            _ => lay(rows, false),
        }
    }

    fn in_order(shape: Shape, count: usize, labels: &[&str], agree: bool) -> Self {
        let n = labels.len();
        let first_row = if shape.form == Form::Lower { n - count } else { 0 };
        let first_column = if shape.form == Form::Upper { n - shape.columns } else { 0 };
        Self {
            labels: labels.iter().map(|&label| label.to_owned()).collect(),
            rows: (first_row as u32..n as u32).collect(),
            columns: (first_column as u32..n as u32).collect(),
            agree,
        }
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
