//! What speaks for a row being the header, and against it.

use itertools::Itertools;

use super::frame::Frame;
use super::header_cells::{is_sentence, names_source_and_target};
use super::usual::UsualRow;
use crate::formats::number::{is_gap, whole};
use crate::formats::read::table::headings;
use crate::formats::read::table::{Row, Table, counts_up};

/// In a shorter list of names, it may be chance that the first two never come again.
const LONG_LIST: usize = 10;

/// A row of the table that a frame takes for its header.
pub struct HeaderRow<'t> {
    pub frame: &'t Frame<'t>,
    /// The usual row of the file, whatever the frame.
    pub overall: &'t UsualRow<'t>,
    /// As it is written, with no corner added.
    pub row: &'t Row<'t>,
}

impl<'t> HeaderRow<'t> {
    /// `None` if the frame has no header, or takes it from a comment.
    pub fn of(frame: &'t Frame<'t>, overall: &'t UsualRow<'t>) -> Option<Self> {
        let row = overall.table.sample[frame.start..frame.body].first()?;
        Some(Self { frame, overall, row })
    }

    fn table(&self) -> &'t Table<'t> {
        self.overall.table
    }

    pub fn names_source_and_target(&self) -> bool {
        names_source_and_target(self.table(), self.frame.start)
    }

    pub fn has_words_over_numbers(&self) -> bool {
        let width = self.overall.width();
        let length = self.row.cells.len();
        let (numbers, words) = self.overall.numbers_and_words(self.row);
        let corner = usize::from(self.row.cell(0).is_empty() && length == width);
        // Between spaces, a title is told from a header by its number of words.
        let fits = !self.table().is_spaced() || (width - 1..=width).contains(&length);
        words > numbers && 2 * (self.row.filled() + corner) > width && fits
    }

    /// Over a column of numbers, as `time` stands before the hours.
    pub fn starts_with_word(&self) -> bool {
        let mut leading = self.row.texts().take(self.row.words()).enumerate();
        leading.any(|(at, cell)| self.overall.is_numeric(at) && self.table().value(cell).is_none())
    }

    /// pandas leaves the corner above the rows' names empty, and R leaves it out.
    pub fn leaves_corner(&self) -> bool {
        let rows = self.frame.rows;
        let names = || rows.iter().map(|row| row.cell(0));
        let is_numbers =
            self.row.texts().all(|cell| cell.is_empty() || self.table().is_number(cell));
        let is_indexed = is_numbers || (rows.len() > 1 && counts_up(names()));
        let is_longer = |row: &Row| row.cells.len() == self.row.width + 1 && row.words() == 1;

        let is_empty = self.row.cell(0).is_empty() && is_indexed && !names().contains("");
        let is_absent = is_numbers && self.row.width > 2 && rows.iter().all(is_longer);
        self.is_first() && (is_empty || is_absent)
    }

    /// pandas heads columns 0, 1, 2. Above whole numbers, that may well be an edge.
    pub fn counts_columns(&self) -> bool {
        let is_edge = |row: &Row| row.texts().take(2).all(|cell| whole(cell).is_some());
        let fewest = if self.frame.rows.iter().all(is_edge) { 4 } else { 2 };
        let counts = self.row.cell(0) == "0" && counts_up(self.row.texts());
        self.is_first() && counts && self.row.cells.len() >= fewest
    }

    /// Only short titles stand above it, and there is data below.
    pub fn is_first(&self) -> bool {
        let above = &self.table().sample[..self.frame.start];
        !above.iter().any(|row| self.overall.is_mostly_filled(row)) && !self.frame.rows.is_empty()
    }

    /// Over words alone, a header looks like data, except that its words do not come again.
    pub fn has_words_of_its_own(&self) -> bool {
        let rows = self.frame.rows;
        let is_worded = !self.overall.has_numbers() && self.row.words() > 1 && rows.len() > 1;
        is_worded && !rows.iter().flat_map(Row::texts).any(|cell| self.row.texts().contains(cell))
    }

    /// Below it is a long list, in which every pair shares a name with another.
    pub fn is_only_loose_pair(&self) -> bool {
        let rows = self.frame.rows;
        let uses = rows.iter().flat_map(|row| row.texts().take(2)).counts();
        let is_linked = |row: &Row| row.texts().take(2).any(|name| uses[name] > 1);
        let is_lone =
            |name: &str| name.len() > 2 && self.table().text.matches(name).nth(1).is_none();
        let is_pair = !self.table().is_spaced() && self.row.cells.len() == 2;
        is_pair
            && rows.len() >= LONG_LIST
            && rows.iter().all(is_linked)
            && self.row.texts().all(is_lone)
    }

    fn headings(&self) -> impl Iterator<Item = &'t str> {
        self.row.texts().filter(|cell| !is_gap(cell) && !headings::is_unit(cell))
    }

    /// Some column other than the first has no heading of its own.
    pub fn is_patchy(&self) -> bool {
        let corner = usize::from(self.frame.header.iter().any(|row| row.cell(0).is_empty()));
        self.headings().unique().count() + corner < self.overall.width()
    }

    fn annotations(&self) -> &'t [Row<'t>] {
        &self.table().sample[self.frame.start + 1..self.frame.body]
    }

    pub fn has_annotations(&self) -> bool {
        !self.annotations().is_empty()
    }

    pub fn stands_apart_from_annotations(&self) -> bool {
        self.annotations().first().is_some_and(|row| row.line > self.row.line + 1)
    }

    pub fn has_numbers_as_annotations(&self) -> bool {
        self.annotations().iter().any(|row| self.overall.is_data(row))
    }

    /// pandas writes a row for each level of its columns, and then the name of its index.
    pub fn has_levels(&self) -> bool {
        let [levels @ .., index] = self.annotations() else { return false };
        let is_fraction = |cell| self.table().is_number(cell) && whole(cell).is_none();
        let has_fractions = levels.iter().flat_map(Row::texts).any(is_fraction);
        index.cells.len() == 1
            && !levels.is_empty()
            && !has_fractions
            && !self.headings().all_unique()
    }

    /// The row on the line before, if it has a cell for every column.
    pub fn full_row_above(&self) -> Option<&'t Row<'t>> {
        let above = self.table().sample[..self.frame.start].last()?;
        let is_row = self.overall.is_full(above) && !is_sentence(self.table(), above);
        (above.line + 1 == self.row.line && is_row).then_some(above)
    }
}
