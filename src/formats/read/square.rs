//! The cells of a dense matrix, in any format, and what its zeros, gaps and diagonal mean.

use std::ops::Range;

use super::cursor::Word;
use super::numbered::check_count;
use crate::formats::draft::GraphDraft;
use crate::formats::number::{is_blank, is_unknown};
use crate::formats::pairs::{agree, pair_index};
use crate::formats::wording::counted;
use crate::formats::{ReadError, Remedy, Result};

/// The parts of a matrix that a file holds.
#[derive(Clone, Copy)]
pub struct Form {
    pub lower: bool,
    pub diagonal: bool,
    pub upper: bool,
}

impl Form {
    /// The columns that a row has. Those of both triangles include the diagonal's.
    pub fn row(self, row: usize, n: usize) -> Range<usize> {
        let start = if self.lower { 0 } else { row + usize::from(!self.diagonal) };
        start..if self.upper { n } else { row + usize::from(self.diagonal) }
    }

    /// Row after row.
    pub fn cells(self, n: usize) -> impl Iterator<Item = [u32; 2]> + Clone {
        let all = (0..n).flat_map(move |i| self.row(i, n).map(move |j| [i as u32, j as u32]));
        all.filter(move |[i, j]| self.diagonal || i != j)
    }
}

/// Reads a value into each of the cells that the line `header` declares.
pub fn fill<'a>(
    mut draft: GraphDraft,
    cells: impl Iterator<Item = [u32; 2]> + Clone,
    mut values: impl Iterator<Item = Word<'a>>,
    header: u32,
) -> Result<GraphDraft> {
    let mut square = Square::new(draft.labels.len());
    let mut found = 0;
    for (ends, value) in cells.clone().zip(&mut values) {
        square.set(&mut draft, ends, value)?;
        found += 1;
    }
    check_count(header, cells.count() as u64, found + values.count(), "values")?;
    square.finish(&mut draft).map(|()| draft)
}

/// What one cell held. A pair's byte has the cell below the diagonal in its high half.
const ZERO: u8 = 1;
const WEIGHT: u8 = 2;
const UNKNOWN: u8 = 4;
const BELOW: u8 = 4;

#[derive(Default)]
pub struct Square {
    cells: Vec<u8>,
    /// What each triangle holds anywhere, laid out like a pair's byte.
    seen: u8,
    /// The line on which each row ends.
    lines: Vec<u32>,
    diagonal: Vec<f64>,
    largest: f64,
    first_unknown: [Option<ReadError>; 2],
}

impl Square {
    pub fn new(n: usize) -> Self {
        Self { cells: vec![0; n * n.saturating_sub(1) / 2], lines: vec![0; n], ..Self::default() }
    }

    pub fn set(
        &mut self,
        draft: &mut GraphDraft,
        ends: [u32; 2],
        (line, text): Word,
    ) -> Result<()> {
        let [row, column] = ends;
        self.lines[row as usize] = line;
        let value = if text == "0" { Some(0.0) } else { draft.decimal.parse(text) };
        let kind = match value.filter(|value| !value.is_nan()) {
            value if row == column => {
                self.diagonal.extend(value);
                // A road atlas has its names there.
                let is_name =
                    value.is_none() && text.len() > 2 && text.starts_with(char::is_uppercase);
                if is_name && !is_unknown(text) && draft.labels[row as usize] == row.to_string() {
                    draft.rename(row, text);
                }
                return Ok(());
            }
            Some(0.0) => ZERO,
            Some(weight) => {
                self.largest = self.largest.max(weight);
                draft.edge(ends, weight, line).map(|()| WEIGHT)?
            }
            _ if is_blank(text) => return Ok(()),
            _ if is_unknown(text) => {
                let first = &mut self.first_unknown[usize::from(row > column)];
                first.get_or_insert_with(|| draft.not_a_number(ends, text, line));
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
    pub fn finish(self, draft: &mut GraphDraft) -> Result<()> {
        let n = self.lines.len();
        let held = [self.seen & 15, self.seen >> BELOW];
        // R and pandas fill the triangle that they leave out with NA, and NumPy with zeros.
        // Among similarities, NA is a pair too unlike to be measured, and counts as a missing one.
        for (side, error) in self.first_unknown.into_iter().enumerate() {
            let is_left_out = held[side] == UNKNOWN && held[1 - side] & (ZERO | WEIGHT) != 0;
            if let Some(error) =
                error.filter(|_| !is_left_out && !draft.similarity && draft.missing.is_none())
            {
                return Err(error.cured_by(Remedy::Similarity));
            }
        }
        let is_full = held.iter().all(|kinds| kinds & WEIGHT != 0);
        let mut empty = 0;
        let pairs = (1..n as u32).flat_map(|j| (0..j).map(move |i| [i, j]));
        for (&kinds, [i, j]) in self.cells.iter().zip(pairs) {
            match (kinds & 15, kinds >> BELOW) {
                (ZERO, WEIGHT) if is_full => draft.edge([i, j], 0.0, self.lines[i as usize])?,
                (WEIGHT, ZERO) if is_full => draft.edge([i, j], 0.0, self.lines[j as usize])?,
                (0 | UNKNOWN, 0 | UNKNOWN) => empty += 1,
                // Where missing pairs are to be filled in, a 0 must be known to be given.
                _ if draft.missing.is_some() && kinds & (WEIGHT | WEIGHT << BELOW) == 0 => {
                    draft.edge([i, j], 0.0, self.lines[j as usize])?;
                }
                _ => {}
            }
        }
        if empty > 0 && draft.missing.is_none() {
            let what = if draft.similarity { "similarity" } else { "weight" };
            draft.note(format!("Gave {what} 0 to {} with no number.", counted(empty, "pair")));
        }
        let filled = self.diagonal.iter().filter(|&&value| value != 0.0).count();
        if filled > 0 {
            draft.note(format!("Dropped {} on the diagonal.", counted(filled, "self-loop")));
        }
        let is_alike = |&value: &f64| value > 0.0 && (agree(value, 1.0) || value >= self.largest);
        draft.looks_like_similarity = filled > 1 && self.diagonal.iter().all(is_alike);
        let kind = if draft.similarity { "similarity" } else { "distance" };
        let part = match held.map(|kinds| kinds & WEIGHT != 0) {
            [true, false] => " (upper triangle)",
            [false, true] => " (lower triangle)",
            _ => "",
        };
        draft.summary = Some(format!("{n} × {n} {kind} matrix{part}"));
        Ok(())
    }
}

/// Like `fill`, where each row may start with its name.
pub fn fill_rows<'a>(
    mut draft: GraphDraft,
    form: Form,
    is_named: bool,
    words: impl Iterator<Item = Word<'a>> + Clone,
    header: u32,
) -> Result<GraphDraft> {
    let n = draft.labels.len();
    let mut ahead = words.clone().enumerate();
    let mut places = Vec::new();
    for row in (0..n).filter(|_| is_named) {
        let Some((place, (_, name))) = ahead.next() else { break };
        draft.rename(row as u32, &name.replace("''", "'"));
        places.push(place);
        let values = form.row(row, n).filter(|&column| form.diagonal || column != row);
        ahead.by_ref().take(values.count()).for_each(drop);
    }
    let values = words.enumerate().filter(|(place, _)| places.binary_search(place).is_err());
    fill(draft, form.cells(n), values.map(|(_, word)| word), header)
}
