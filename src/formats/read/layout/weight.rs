//! A column of an edge list that may hold the weights.

use itertools::Itertools;

use super::frame::Frame;
use crate::formats::read::table::{Row, counts_up, headings};

pub struct WeightColumn<'t> {
    pub frame: &'t Frame<'t>,
    /// The frame's rows, less any arrows between their ends.
    pub rows: &'t [Row<'t>],
    pub index: usize,
}

impl<'t> WeightColumn<'t> {
    fn cells(&self) -> impl Iterator<Item = &'t str> + Clone {
        self.rows.iter().map(|row| row.cell(self.index)).filter(|cell| !cell.is_empty())
    }

    pub fn is_headed(&self, like: fn(&str) -> bool) -> bool {
        self.frame.header.as_ref().is_some_and(|header| like(header.cell(self.index)))
    }

    /// The lower the better. Only `weight` itself is believed over a column with no number.
    pub fn rank_of_heading(&self) -> Option<usize> {
        let rank = headings::weight_rank(self.frame.header.as_ref()?.cell(self.index))?;
        (rank < 2 || self.has_number()).then_some(rank)
    }

    pub fn is_filled(&self) -> bool {
        self.cells().next().is_some()
    }

    pub fn is_constant(&self) -> bool {
        self.cells().all_equal()
    }

    /// networkx writes a dictionary in its place.
    pub fn has_number(&self) -> bool {
        self.cells().any(|cell| cell.starts_with('{') || self.frame.usual.table.is_number(cell))
    }

    pub fn holds_numbers(&self) -> bool {
        (self.frame.usual.is_numeric(self.index) && self.has_number())
            || self.cells().any(|cell| cell.starts_with('{'))
    }

    /// Between spaces, a third word is more likely the rest of a name, and so a fault to report.
    pub fn holds_words(&self) -> bool {
        let table = self.frame.usual.table;
        let is_word = |cell: &str| cell.starts_with(char::is_alphabetic) && !table.is_number(cell);
        !(table.is_spaced() && self.index == 2)
            && self.cells().count() > 1
            && self.cells().all(is_word)
    }

    pub fn follows_last_heading(&self) -> bool {
        self.frame.header.as_ref().is_some_and(|header| header.cells.len() == self.index)
    }

    pub fn is_index(&self) -> bool {
        match self.frame.header.as_ref().map(|header| header.cell(self.index)) {
            None => self.index == 0 && self.rows.len() > 3 && counts_up(self.cells()),
            Some("") => self.index == 0,
            Some(heading) => headings::is_identifier(heading),
        }
    }
}
