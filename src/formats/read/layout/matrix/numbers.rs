//! Whether the numbers of a table look like those of a matrix.

use itertools::Itertools;

use super::outline::Outline;
use super::shape::{Form, Shape};
use crate::formats::number::is_gap;
use crate::formats::pairs::agree;
use crate::formats::read::table::Table;

/// The numbers are judged by a corner of this size.
pub const CORNER: usize = 40;

/// What people write on the diagonal in place of 0.
pub const MARKS: [&str; 9] = ["x", "X", "×", "*", "•", "\\", "/", "---", "∞"];

/// From the least like a diagonal to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Diagonal {
    Varied,
    Constant,
    /// Constant and nowhere exceeded, as with similarities.
    Largest,
    /// Or empty.
    Zero,
}

/// What the top left corner holds.
pub struct Numbers {
    pub given: usize,
    /// The cells that are neither numbers nor gaps.
    pub words: usize,
    /// Or a triangle's slanting side.
    pub diagonal: Diagonal,
    /// Or one triangle is empty, or all zeros.
    pub is_symmetric: bool,
}

impl Numbers {
    pub fn of(table: &Table, start: usize, rows: &[Outline], shape: Shape) -> Self {
        let sample = rows.iter().zip(table.sample.iter().skip(start)).take(CORNER);
        let mut grid = vec![[None; CORNER]; sample.len()];
        let mut words = 0;
        let mut odd_marks = 0;
        for (index, (outline, row)) in sample.enumerate() {
            let (skip, first) = shape.place(outline);
            for (column, text) in (first..shape.columns.min(CORNER)).zip(row.texts().skip(skip)) {
                grid[index][column] = table.decimal.parse(text).filter(|value| !value.is_nan());
                let is_word = grid[index][column].is_none() && !is_gap(text);
                words += usize::from(is_word && index != column);
                odd_marks += usize::from(is_word && index == column && !MARKS.contains(&text));
            }
        }
        let values = || grid.iter().flatten().flatten();
        let pairs = (0..grid.len()).array_combinations();
        let mirrored = pairs.filter_map(|[i, j]| grid[i][j].zip(grid[j][i])).collect_vec();
        let below = if shape.form == Form::Lower { rows.len() - shape.columns } else { 0 };
        let slant = grid[below..].iter().zip(0..shape.columns).map(|(row, k)| row[k]).collect_vec();
        let is_constant = |&top: &f64| slant.iter().all(|v| v.is_some_and(|v| agree(v, top)));
        let is_largest = |top: f64| top > 0.0 && values().all(|&v| v <= top || agree(v, top));
        let diagonal = match slant.get(1).copied().flatten().filter(is_constant) {
            _ if odd_marks % slant.len().max(1) > 0 => Diagonal::Varied,
            _ if slant.iter().flatten().all(|value| value.abs() < 1e-7) => Diagonal::Zero,
            Some(top) if is_largest(top) => Diagonal::Largest,
            top => top.map_or(Diagonal::Varied, |_| Diagonal::Constant),
        };
        let is_symmetric = mirrored.iter().all(|&(a, b)| agree(a, b))
            || mirrored.iter().all(|pair| pair.0 == 0.0)
            || mirrored.iter().all(|pair| pair.1 == 0.0);
        let given = values().count();
        // In a large table, any word on the diagonal is a mark for it.
        words += if given > 8 { 0 } else { 2 * odd_marks };
        Self { given, words, diagonal, is_symmetric }
    }
}
