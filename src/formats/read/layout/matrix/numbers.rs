//! Whether the numbers of a table look like those of a matrix.

use itertools::Itertools;

use super::outline::Outline;
use super::shape::{Form, Shape};
use crate::formats::number::is_gap;
use crate::formats::pairs::{NOISE, ROUNDING, agree};
use crate::formats::read::table::Table;

/// The numbers are judged by a corner of this size.
pub const CORNER: usize = 40;

/// What people write on the diagonal in place of 0.
pub const MARKS: [&str; 9] = ["x", "X", "×", "*", "•", "\\", "/", "---", "∞"];

/// From the least like a diagonal to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Diagonal {
    Varied,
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
        if shape.form == Form::Square && shape.columns > rows.len() {
            leave_room_for_missing_rows(&mut grid, shape.columns - rows.len());
        }

        let values = || grid.iter().flatten().flatten();
        let pairs = (0..grid.len()).array_combinations();
        let mirrored = pairs.filter_map(|[i, j]| grid[i][j].zip(grid[j][i])).collect_vec();
        let below = if shape.form == Form::Lower { rows.len() - shape.columns } else { 0 };
        let slant = grid[below..].iter().zip(0..shape.columns).map(|(row, k)| row[k]).collect_vec();
        let is_filled = 4 * slant.iter().flatten().count() >= 3 * slant.len();
        let is_constant = |&top: &f64| slant.iter().flatten().all(|&value| agree(value, top));
        let is_largest = |top: f64| top > 0.0 && values().all(|&v| v <= top || agree(v, top));
        let diagonal = match slant.iter().flatten().nth(1).copied().filter(is_constant) {
            _ if odd_marks % slant.len().max(1) > 0 => Diagonal::Varied,
            _ if slant.iter().flatten().all(|value| value.abs() < ROUNDING) => Diagonal::Zero,
            Some(top) if is_filled && is_largest(top) => Diagonal::Largest,
            _ => Diagonal::Varied,
        };
        let is_symmetric = mirrored.iter().all(|&(a, b)| agree(a, b) || (a - b).abs() < NOISE)
            || mirrored.iter().all(|pair| pair.0 == 0.0)
            || mirrored.iter().all(|pair| pair.1 == 0.0);
        let given = values().count();
        // In a large table, any word on the diagonal is a mark for it.
        words += if given > 8 { 0 } else { 2 * odd_marks };
        Self { given, words, diagonal, is_symmetric }
    }
}

/// Below a missing row, the diagonal stands one place further right. An empty row puts it back.
fn leave_room_for_missing_rows(grid: &mut Vec<[Option<f64>; CORNER]>, mut missing: usize) {
    // The diagonal of distances is the least of all, and that of similarities the largest.
    let starts_at_zero = grid[0][..=missing.min(CORNER - 1)].contains(&Some(0.0));
    let largest = grid.iter().flatten().flatten().copied().reduce(f64::max);
    let own = if starts_at_zero { Some(0.0) } else { largest };

    for index in 0..CORNER - 1 {
        if missing > 0
            && grid.get(index).is_some_and(|row| row[index] != own && row[index + 1] == own)
        {
            grid.insert(index, [None; CORNER]);
            missing -= 1;
        }
    }
    grid.truncate(CORNER);
}
