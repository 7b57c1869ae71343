//! The shape of every row, from which a square or a triangle can be told.

use super::{Row, Table};
use crate::formats::draft::TOO_MANY_PAIRS;
use crate::formats::number::is_gap;
use crate::formats::read::cursor;
use crate::formats::{ReadError, Result};
use crate::model::graph::{MAX_PAIRS, MAX_VERTICES};

/// Room for titles, a header and footnotes.
const SPARE_ROWS: usize = 30;

pub struct Outline {
    pub line: u32,
    /// The first cell, or the words of a name that spaces have split.
    pub name: String,
    /// How many cells the name takes.
    pub name_cells: usize,
    /// The cells up to the last that is filled.
    pub length: usize,
    /// The cells with the empty ones at the end.
    pub width: usize,
    /// The empty cells that follow the name.
    pub indent: usize,
    pub has_number: bool,
}

impl Table<'_> {
    /// Every row's outline, or `None` if there are too many rows for a matrix.
    ///
    /// # Errors
    /// Either triangle has more numbers than the limit on pairs. That is found before any is parsed.
    pub fn outlines(&self) -> Result<Option<&[Outline]>> {
        let outlines = self.outlines.get_or_init(|| self.find_outlines());
        outlines.as_ref().map(Option::as_deref).map_err(Clone::clone)
    }

    fn find_outlines(&self) -> Result<Option<Vec<Outline>>> {
        let most = MAX_VERTICES + SPARE_ROWS;
        let lines = cursor::lines(self.text).take(most).count();
        let may_be_too_dense = lines * lines.saturating_sub(1) / 2 > MAX_PAIRS;
        let (mut outlines, mut triangles, mut is_square) = (Vec::new(), [0, 0], true);
        self.scan(0, |row| {
            if may_be_too_dense {
                let is_weight = |cell: &&str| cell.bytes().any(|b| matches!(b, b'1'..=b'9'));
                let diagonal = outlines.len();
                triangles[0] += row.texts().take(diagonal).skip(2).filter(is_weight).count();
                triangles[1] += row.texts().skip(diagonal + 2).filter(is_weight).count();
                if triangles.iter().any(|&count| count > MAX_PAIRS) {
                    // Rows too short for so many pairs are those of a feature table.
                    is_square = row.width.max(self.sample[0].width) > MAX_PAIRS.isqrt();
                    return if is_square {
                        Err(ReadError::at(row.line, TOO_MANY_PAIRS))
                    } else {
                        Ok(false)
                    };
                }
            }
            outlines.push(self.outline(row));
            Ok(outlines.len() <= most)
        })?;
        Ok((is_square && outlines.len() <= most).then_some(outlines))
    }

    fn outline(&self, row: &Row) -> Outline {
        let is_word = |c: &&str| !self.is_number(c) && !is_gap(c);
        let words = if self.is_spaced() { row.texts().take_while(is_word).count() } else { 1 };
        let name_cells = words.clamp(1, row.cells.len());
        Outline {
            line: row.line,
            name: row.cells[..name_cells].join(" "),
            name_cells,
            length: row.cells.len(),
            width: row.width,
            indent: row.texts().skip(name_cells).take_while(|cell| cell.is_empty()).count(),
            has_number: row.texts().any(|cell| self.is_number(cell)),
        }
    }
}
