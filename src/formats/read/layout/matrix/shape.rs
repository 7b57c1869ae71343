//! Whether rows make a square or a triangle, judged by their lengths alone.

use itertools::iproduct;

use super::outline::Outline;
use crate::formats::ReadError;
use crate::formats::read::table::{Row, mode};
use crate::formats::wording::{counted, quoted};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Square,
    /// Each row has one number more than the last.
    Lower,
    /// Each row has one number fewer, whether or not empty cells keep it to the right.
    Upper,
}

#[derive(Clone, Copy)]
pub struct Shape {
    pub form: Form,
    /// The numbers in the longest row.
    pub columns: usize,
    /// Each row starts with its name.
    pub named: bool,
}

impl Shape {
    /// The shape that most rows have. [`Shape::fault`] finds those that do not.
    pub fn of(rows: &[Outline], named: bool) -> Self {
        let mut shape = Self { form: Form::Square, columns: 0, named };
        let count = rows.len();
        // With every separator there, an empty cell is a gap and no fault.
        let is_padded = rows.iter().all(|row| row.width - shape.skipped(row) == count);
        // A triangle's shortest row has one number or, where it has only a name, none.
        for (form, columns) in iproduct!([Form::Lower, Form::Upper], [count, count - 1]) {
            let triangle = Self { form, columns, named };
            let fitting = (0..count).filter(|&index| triangle.fits(rows, index)).count();
            if count > 1 && (fitting == count || (4 * fitting >= 3 * count && !is_padded)) {
                return triangle;
            }
        }
        let usual = |of: fn(&Outline) -> usize| {
            mode(rows.iter().map(|row| of(row) - shape.skipped(row))).unwrap_or(0)
        };
        let length = usual(|row| row.length);
        let width = usual(|row| row.width);
        shape.columns = if (length..=width).contains(&count) { count } else { length };
        shape
    }

    /// A triangle with no diagonal may also leave out its empty row, and so one name.
    pub fn may_lack_row(self, count: usize) -> bool {
        self.form != Form::Square && self.columns == count
    }

    fn skipped(self, row: &Outline) -> usize {
        if self.named { row.name_cells } else { 0 }
    }

    /// The cells that come before a row's numbers.
    fn offset(self, row: &Outline) -> usize {
        let is_indented = self.form == Form::Upper && (self.named || row.name.is_empty());
        if is_indented { row.name_cells + row.indent } else { self.skipped(row) }
    }

    fn expected(self, count: usize, index: usize) -> usize {
        match self.form {
            Form::Square => self.columns,
            Form::Lower => self.columns + index + 1 - count,
            Form::Upper => self.columns - index,
        }
    }

    fn fits(self, rows: &[Outline], index: usize) -> bool {
        let row = &rows[index];
        let expected = self.expected(rows.len(), index);
        let found = row.length - self.offset(row);
        // Empty cells at the end of a row count if their separators are there, as does the corner.
        let room =
            row.width - self.offset(row) + usize::from(index + 1 == self.columns && index > 2);
        found == expected || (self.form == Form::Square && (found..=room).contains(&expected))
    }

    /// Unless a header vouches for it, an inner row with no number is a stray line.
    pub fn fault(self, rows: &[Outline], has_header: bool) -> Option<ReadError> {
        let is_stray =
            |at| !has_header && (1..rows.len() - 1).contains(&at) && !rows[at].has_number;
        let index = (0..rows.len()).find(|&index| is_stray(index) || !self.fits(rows, index))?;
        let row = &rows[index];
        let needed = self.expected(rows.len(), index);
        let name = if self.named { &format!("the row {}", quoted(&row.name)) } else { "this row" };
        let found = counted(row.length - self.offset(row), "value");
        let advice = "Look for a missing or extra number or separator.";
        let cause = format!("{name} has {found}, but the matrix needs {needed} here. {advice}");
        Some(ReadError::at(row.line, cause))
    }

    pub fn miscount(self, header: Option<&Row>, rows: &[Outline]) -> ReadError {
        let (line, columns) = match header.filter(|_| self.columns == rows.len()) {
            Some(header) => (header.line, header.cells.len() - 1),
            None => (rows[rows.len() - 1].line, self.columns),
        };
        let rows = counted(rows.len(), "row");
        let columns = counted(columns, "column");
        let advice = "Look for one that is missing, or read the file as a feature table.";
        ReadError::at(line, format!("the matrix has {rows} but {columns}. {advice}"))
    }

    /// How many cells come before a row's numbers, and the column of the first of those.
    pub fn place(self, row: &Outline) -> (usize, usize) {
        let skip = self.offset(row);
        let is_upper = self.form == Form::Upper;
        (skip, if is_upper { self.columns.saturating_sub(row.length - skip) } else { 0 })
    }
}
