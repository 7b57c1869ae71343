//! Whether the numbers of a table look like those of a matrix.

use super::shape::{Form, Shape};
use crate::formats::number::{is_gap, whole};
use crate::formats::pairs::agree;
use crate::formats::read::table::{Outline, Table};

/// The numbers are judged by a corner of this size.
pub const CORNER: usize = 40;

/// What people write on the diagonal in place of 0.
const DIAGONAL_MARKS: [&str; 9] = ["x", "X", "×", "*", "•", "\\", "/", "---", "∞"];

/// What the numbers in the top left corner look like.
#[expect(clippy::struct_excessive_bools, reason = "independent pieces of evidence")]
pub struct Numbers {
    /// Nearly every cell is a number or a gap.
    pub plausible: bool,
    pub has_some: bool,
    pub zero_diagonal: bool,
    /// The diagonal is constant and nothing exceeds it, as with similarities.
    pub full_diagonal: bool,
    pub symmetric: bool,
    /// The first two columns could be the ends of edges.
    pub whole: bool,
}

impl Numbers {
    pub fn of(table: &Table, start: usize, rows: &[Outline], shape: Shape) -> Self {
        let sample = rows.iter().zip(table.sample.iter().skip(start)).take(CORNER);
        let (mut grid, mut words, mut given) = (vec![[None; CORNER]; CORNER], 0, 0);
        let (mut diagonal, mut all_whole, mut is_marked) = (Vec::new(), true, true);
        for (index, (outline, row)) in sample.enumerate() {
            let (skip, first) = shape.place(outline);
            for (column, text) in (first..shape.columns.min(CORNER)).zip(row.texts().skip(skip)) {
                let value = table.decimal.parse(text).filter(|value| !value.is_nan());
                grid[index][column] = value;
                given += usize::from(value.is_some());

                let is_word = value.is_none() && !is_gap(text);
                words += usize::from(is_word && index != column);
                is_marked &= !is_word || index != column || DIAGONAL_MARKS.contains(&text);
                all_whole &= column > 1 || whole(text).is_some();
            }
            diagonal.extend((index < shape.columns).then_some(grid[index][index]));
        }
        let values = || grid.iter().flatten().flatten();
        let triangle = || (0..CORNER).flat_map(|i| (0..i).map(move |j| (i, j)));
        let mirrored = || triangle().filter_map(|(i, j)| grid[i][j].zip(grid[j][i]));
        let top = diagonal.first().copied().flatten().filter(|&top| top > 0.0);
        let is_square = shape.form == Form::Square;
        Self {
            plausible: (is_marked || given > 8)
                && given > 0
                && words <= 1 + given / 10
                && words < given,
            has_some: is_square && shape.columns == rows.len() && given > 2 && 3 * given > words,
            zero_diagonal: diagonal.iter().all(|value| value.is_none_or(|v| v.abs() < 1e-7)),
            full_diagonal: top.is_some_and(|top| {
                let is_constant = diagonal.iter().all(|v| v.is_some_and(|v| agree(v, top)));
                is_constant && values().all(|&v| v <= top || agree(v, top)) && diagonal.len() > 1
            }),
            symmetric: !is_square
                || mirrored().all(|(a, b)| agree(a, b))
                || mirrored().all(|(a, _)| a == 0.0)
                || mirrored().all(|(_, b)| b == 0.0),
            whole: all_whole,
        }
    }
}
