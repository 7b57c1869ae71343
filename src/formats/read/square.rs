//! The cells of a dense matrix, in any format, and what its zeros, gaps and diagonal mean.

use std::ops::Range;

use super::numbered::cut_short;
use crate::formats::draft::Draft;
use crate::formats::number::{Decimal, is_blank, is_unknown};
use crate::formats::pairs::{agree, pair_index};
use crate::formats::wording::counted;
use crate::formats::{Remedy, Result};

/// The columns that a row has, given its index and the number of rows.
pub type Form = fn(usize, usize) -> Range<usize>;

/// The whole, the lower triangle and the upper one; then those triangles without the diagonal.
pub const FORMS: [Form; 5] =
    [|_, n| 0..n, |row, _| 0..row + 1, |row, n| row..n, |row, _| 0..row, |row, n| row + 1..n];

pub fn form(is_lower: bool, is_upper: bool, has_diagonal: bool) -> Form {
    let triangle = usize::from(is_upper) + if has_diagonal { 1 } else { 3 };
    FORMS[if is_lower || is_upper { triangle } else { 0 }]
}

/// The cells of a form, row after row.
pub fn cells(form: Form, n: usize) -> impl Iterator<Item = [u32; 2]> + Clone {
    (0..n).flat_map(move |row| form(row, n).map(move |column| [row as u32, column as u32]))
}

/// Reads a value, given with its line, into each of the cells that the line `header` declares.
pub fn fill<'a>(
    draft: &mut Draft,
    cells: impl Iterator<Item = [u32; 2]> + Clone,
    mut values: impl Iterator<Item = (u32, &'a str)>,
    header: u32,
) -> Result<()> {
    let (mut square, mut found) = (Square::new(draft.labels.len()), 0);
    for (ends, (line, text)) in cells.clone().zip(&mut values) {
        square.set(draft, ends, text, Decimal::Point, line)?;
        found += 1;
    }
    let (declared, found) = (cells.count() as u64, found + values.count() as u64);
    if found == declared {
        square.finish(draft)
    } else {
        Err(cut_short(header, declared, found, "values"))
    }
}

/// What one cell held. A pair's byte has the cell below the diagonal in its high half.
const ZERO: u8 = 1;
const WEIGHT: u8 = 2;
const UNKNOWN: u8 = 4;
const BELOW: u8 = 4;

pub struct Square {
    n: usize,
    cells: Vec<u8>,
    /// What each triangle holds anywhere, laid out like a pair's byte.
    seen: u8,
    /// The line on which each row starts.
    lines: Vec<u32>,
    diagonal: Vec<f64>,
    largest: f64,
    first_unknown: [Option<([u32; 2], String, u32)>; 2],
}

impl Square {
    pub fn new(n: usize) -> Self {
        Self {
            n,
            cells: vec![0; n * n.saturating_sub(1) / 2],
            seen: 0,
            lines: vec![0; n],
            diagonal: Vec::new(),
            largest: f64::MIN,
            first_unknown: [None, None],
        }
    }

    pub fn set(
        &mut self,
        draft: &mut Draft,
        ends: [u32; 2],
        text: &str,
        decimal: Decimal,
        line: u32,
    ) -> Result<()> {
        let [row, column] = ends;
        if self.lines[row as usize] == 0 {
            self.lines[row as usize] = line;
        }
        let value = if text == "0" { Some(0.0) } else { decimal.parse(text) };
        if row == column {
            self.diagonal.extend(value.filter(|value| !value.is_nan()));
            return Ok(());
        }
        let kind = match value {
            Some(0.0) => ZERO,
            Some(weight) if !weight.is_nan() => {
                self.largest = self.largest.max(weight);
                draft.edge(ends, weight, line)?;
                WEIGHT
            }
            _ if is_blank(text) => return Ok(()),
            _ if is_unknown(text) => {
                let first = &mut self.first_unknown[usize::from(row > column)];
                first.get_or_insert_with(|| (ends, text.to_owned(), line));
                UNKNOWN
            }
            _ => return Err(draft.not_a_number(ends, text, line)),
        };
        let kind = if row > column { kind << BELOW } else { kind };
        self.cells[pair_index(row.min(column), row.max(column))] |= kind;
        self.seen |= kind;
        Ok(())
    }

    /// Settles what needs both triangles, and describes the matrix.
    pub fn finish(self, draft: &mut Draft) -> Result<()> {
        let held = [self.seen & 15, self.seen >> BELOW];
        // R and pandas fill the triangle that they leave out with NA, and NumPy with zeros.
        // Among similarities, NA is a pair too unlike to be measured, and counts as a missing one.
        for (side, unknown) in self.first_unknown.iter().enumerate().filter(|_| !draft.similarity) {
            if let Some((ends, text, line)) = unknown
                && (held[side] != UNKNOWN || held[1 - side] & (ZERO | WEIGHT) == 0)
            {
                return Err(draft.not_a_number(*ends, text, *line).cured_by(Remedy::Similarity));
            }
        }
        let is_full = held.iter().all(|kinds| kinds & WEIGHT != 0);
        let mut empty = 0;
        let pairs = (1..self.n as u32).flat_map(|j| (0..j).map(move |i| [i, j]));
        for (&kinds, [i, j]) in self.cells.iter().zip(pairs) {
            match (kinds & 15, kinds >> BELOW) {
                (ZERO, WEIGHT) if is_full => draft.edge([i, j], 0.0, self.lines[i as usize])?,
                (WEIGHT, ZERO) if is_full => draft.edge([i, j], 0.0, self.lines[j as usize])?,
                (0 | UNKNOWN, 0 | UNKNOWN) => empty += 1,
                _ => {}
            }
        }
        if empty > 0 {
            let what = if draft.similarity { "similarity" } else { "weight" };
            draft.note(format!("Gave {what} 0 to {} with no number.", counted(empty, "pair")));
        }
        let filled = self.diagonal.iter().filter(|&&value| value != 0.0).count();
        if filled > 0 {
            let loops = counted(filled, "self-loop");
            draft.notes.push(format!("Dropped {loops} on the diagonal."));
        }
        let is_alike = |&value: &f64| value > 0.0 && (agree(value, 1.0) || value >= self.largest);
        draft.looks_like_similarity = filled > 1 && self.diagonal.iter().all(is_alike);
        let kind = if draft.similarity { "similarity" } else { "distance" };
        let part = match held.map(|kinds| kinds & WEIGHT != 0) {
            [true, false] => " (upper triangle)",
            [false, true] => " (lower triangle)",
            _ => "",
        };
        draft.summary = Some(format!("{0} × {0} {kind} matrix{part}", self.n));
        Ok(())
    }
}

/// Names each vertex after the word that starts its row, and returns the other words.
pub fn named_rows<'a, L: Iterator<Item = usize>, W: Iterator<Item = (u32, &'a str)> + Clone>(
    draft: &mut Draft,
    lengths: L,
    words: W,
) -> impl Iterator<Item = (u32, &'a str)> + use<'a, L, W> {
    let (mut ahead, mut places, mut at) = (words.clone(), Vec::new(), 0);
    for (vertex, length) in (0..).zip(lengths) {
        draft.rename(vertex, ahead.next().map_or("", |(_, name)| name));
        ahead.by_ref().take(length).for_each(drop);
        places.push(at);
        at += length + 1;
    }
    words.enumerate().filter(move |(at, _)| places.binary_search(at).is_err()).map(|(_, word)| word)
}
