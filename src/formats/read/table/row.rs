//! One row of a table.

use std::borrow::Cow;

use crate::formats::number::{Decimal, is_unknown};
use crate::formats::typed::CONNECTORS;

#[derive(Clone, Debug, Default)]
pub struct Row<'a> {
    pub line: u32,
    /// Trimmed, and without the empty ones at the end.
    pub cells: Vec<Cow<'a, str>>,
    /// How many cells there were with those.
    pub width: usize,
}

impl Row<'_> {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", AsRef::as_ref)
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(AsRef::as_ref)
    }

    pub fn filled(&self) -> usize {
        self.texts().filter(|cell| !cell.is_empty()).count()
    }

    /// How many cells come before the first number.
    pub fn words(&self) -> usize {
        self.texts().take_while(|cell| Decimal::Point.parse(cell).is_none()).count()
    }

    /// How many of those come before a missing value too. A name itself may look like one.
    pub fn name_cells(&self) -> usize {
        let words = self.texts().take(self.words()).enumerate();
        words.take_while(|&(index, cell)| index == 0 || !is_unknown(cell)).count()
    }

    pub fn is_all_words(&self) -> bool {
        self.words() == self.cells.len()
    }

    /// `A -- B 3` is `A B 3`.
    pub fn drop_connector(&mut self) {
        if self.cells.len() > 2 && CONNECTORS.contains(&self.cell(1)) {
            self.cells.remove(1);
        }
    }

    /// Makes one cell of those before the first value, if there is one.
    pub fn join_words(&mut self) {
        let count = self.name_cells();
        if (2..self.cells.len()).contains(&count) {
            let name = self.cells[..count].join(" ");
            self.cells.splice(..count, [name.into()]);
            self.width -= count - 1;
        }
    }
}
