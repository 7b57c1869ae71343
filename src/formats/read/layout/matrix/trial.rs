//! One way to see a matrix in a table, believed if its names or its numbers look like one.

use super::names::{self, Names};
use super::numbers::Numbers;
use super::shape::{Form, Shape};
use crate::formats::number::{is_gap, whole};
use crate::formats::read::table::{Outline, Row, Table, counts_up, headings};
use crate::formats::wording::counted;
use crate::formats::{ReadError, ReadOptions, Result};

/// Whether most rows are named in the header.
pub fn names_rows(table: &Table, header: &Row, rows: &[Outline]) -> bool {
    let names = rows.iter().map(|row| row.name.as_str()).filter(|name| !table.is_number(name));
    let shared = names::shared(&header.texts().collect::<Vec<_>>(), &names.collect::<Vec<_>>());
    shared > 1 && 2 * shared > rows.len() && !header.texts().any(|cell| table.is_number(cell))
}

#[derive(Clone, Copy)]
pub struct Trial<'t> {
    pub table: &'t Table<'t>,
    pub header: Option<&'t Row<'t>>,
    pub start: usize,
    pub rows: &'t [Outline],
    pub shape: Shape,
    pub options: &'t ReadOptions,
}

impl Trial<'_> {
    /// `insist` takes any layout of the right shape, whatever it holds.
    pub fn judge(&self, insist: bool) -> Result<Option<(Names, Numbers)>> {
        let Self { table, rows, shape, .. } = *self;
        let count = rows.len();
        let row_names: Vec<_> = rows.iter().map(|row| row.name.as_str()).collect();
        let is_text = |name: &&str| !table.is_number(name) && !is_gap(name);
        let texts = row_names.iter().copied().filter(is_text).count();
        let numbers = Numbers::of(table, self.start, rows, shape);
        let is_counted = counts_up(row_names.iter().copied());
        let is_filled = rows.iter().any(|row| row.length > count);
        let is_numbered_square = is_counted && count > 2 && shape.form == Form::Square && is_filled;
        // So much structure is no accident, even under names that are arbitrary numbers.
        let is_evident = count > 3
            && shape.form == Form::Square
            && is_filled == shape.named
            && numbers.zero_diagonal
            && numbers.symmetric
            && shape.columns == count;
        let is_told = self.options.label_column.is_some();
        let may_be_named =
            is_told || texts > 0 || self.header.is_some() || is_numbered_square || is_evident;
        // Where the header names the rows, a word among the numbers is a fault to report.
        let is_named = || {
            numbers.has_some
                && shape.named
                && self.header.is_some_and(|h| names_rows(table, h, rows))
        };
        if !(numbers.plausible || is_named())
            || if shape.named { !may_be_named } else { 2 * texts > count }
        {
            return Ok(None);
        }
        let row_names = shape.named.then_some(&row_names[..]);
        let has_diagonal = numbers.zero_diagonal || numbers.full_diagonal;
        let mut fitting: Vec<_> = (self.header_names(row_names).iter())
            .filter_map(|header| {
                Names::of(shape, count, header.as_deref(), row_names, has_diagonal)
            })
            .collect();
        fitting.sort_by_key(|names| !names.agree);
        let Some(names) = fitting.into_iter().next() else {
            return self.miscount(&numbers).map_or(Ok(None), Err);
        };
        let has_numeric_header = self.header.is_some_and(|header| {
            !header.cell(0).is_empty() && header.texts().all(|cell| table.is_number(cell))
        });
        let is_numbered = self.header.is_some_and(|header| counts_up(header.texts()));
        if has_numeric_header
            && !(self.options.header.is_some()
                || names.agree
                || is_evident
                || (is_numbered && shape.form == Form::Square))
        {
            return Ok(None);
        }
        // A triangle that lacks its names or a value can pass for one whose names are numbers.
        let starts_on_diagonal = self.header.is_some_and(|header| header.cell(0) == "0");
        let has_corner = self
            .header
            .is_none_or(|header| !table.is_number(header.cell(0)) && header.width > count);
        let ends_in_zeros = || {
            let mut rows = table.sample.iter().skip(self.start).take(count);
            shape.columns < count && rows.all(|row| row.texts().last().and_then(whole) == Some(0))
        };
        if shape.form != Form::Square
            && (shape.named
                && texts == 0
                && !is_told
                && !(is_counted && (has_corner || (names.agree && !ends_in_zeros()))))
            && (!names.agree || starts_on_diagonal)
        {
            return Ok(None);
        }
        let has_numeric_names = has_numeric_header || (shape.named && texts == 0);
        if !insist && !self.is_convincing(&names, &numbers, has_numeric_names) {
            return Ok(None);
        }
        shape.fault(rows).map_or(Ok(()), Err)?;
        Ok(Some((names, numbers)))
    }

    /// The header as names: with and without a corner cell, and with split names put together.
    fn header_names<'n>(&'n self, row_names: Option<&[&'n str]>) -> Vec<Option<Vec<&'n str>>> {
        let Some(header) = self.header else { return vec![None] };
        let cells: Vec<_> = header.texts().collect();
        let mut choices = vec![Some(cells[1..].to_vec())];
        if !cells[0].is_empty() {
            // A symmetric matrix's first row repeats its first column, so a number is no corner.
            choices.truncate(usize::from(self.shape.named && !self.table.is_number(cells[0])));
            choices.push(Some(cells.clone()));
        }
        if let Some(names) = row_names.filter(|_| self.table.is_spaced()) {
            // R's lower triangle has a first column with no row, and a last row with no column.
            let (words, all) = (cells.join(" "), &names[..names.len() - 1]);
            // A number in the corner is a value, as above.
            let has_corner = cells.len() > names.len() && self.table.is_number(cells[0]);
            if words.ends_with(&names.join(" ")) && !has_corner {
                choices.push(Some(names.to_vec()));
            } else if self.shape.form == Form::Lower && cells.len() > names.len() {
                let mut others = all.iter().flat_map(|name| name.split(' ')).rev();
                let first = others.try_fold(self.table.line(header.line).trim(), |rest, word| {
                    Some(rest.strip_suffix(word)?.trim_end())
                });
                choices.splice(..0, first.map(|first| Some([&[first], all].concat())));
            }
        }
        choices
    }

    fn is_convincing(&self, names: &Names, numbers: &Numbers, has_numeric_names: bool) -> bool {
        let count = self.rows.len();
        let has_diagonal = numbers.zero_diagonal || numbers.full_diagonal;
        let has_both = self.header.is_some() && self.shape.named;
        if names.agree
            && !has_numeric_names
            && (count > 1 || self.header.is_some_and(|h| h.words() == h.cells.len()))
        {
            return true;
        }
        if count < 2 || self.header.and_then(headings::plain_ends).is_some() {
            return false;
        }
        if self.shape.form != Form::Square {
            // `A`, `B C 3`, `D E 4 5` is no triangle, though its rows grow like one.
            let is_split = self.rows.iter().all(|row| !row.has_number || row.name_cells > 1);
            let is_headed = self.header.is_some() && !has_both && !has_numeric_names;
            return (count > 2 && !(self.shape.named && is_split))
                || is_headed
                || names.agree
                || numbers.zero_diagonal && count == self.shape.columns;
        }
        let is_doubtful = count < 3 || (!names.agree && (has_both || has_numeric_names));
        let could_be_edges = count < 4 && numbers.whole && !self.shape.named;
        (has_diagonal && numbers.symmetric)
            || (numbers.zero_diagonal && !(is_doubtful && count < 6))
            || (numbers.symmetric && count > 2 && !could_be_edges)
    }

    /// A matrix by its names or its numbers, but with rows missing or to spare.
    fn miscount(&self, numbers: &Numbers) -> Option<ReadError> {
        let (count, columns) = (self.rows.len(), self.shape.columns);
        let is_named =
            self.shape.named && self.header.is_some_and(|h| names_rows(self.table, h, self.rows));
        let is_mirrored =
            self.shape.form == Form::Square && numbers.zero_diagonal && numbers.symmetric;
        let is_nearly_square = count.min(columns) > 3 && count != columns && 2 * columns > count;
        if !(is_named || (is_mirrored && is_nearly_square)) {
            return None;
        }
        let (line, columns) = match self.header.filter(|_| is_named) {
            Some(header) if count == columns => (header.line, header.cells.len() - 1),
            _ => (self.rows[count - 1].line, columns),
        };
        let (rows, columns) = (counted(count, "row"), counted(columns, "column"));
        let cause = format!(
            "the matrix has {rows} but {columns}. It needs one of each for every vertex: look for \
             one that is missing, or read the file as a feature table."
        );
        self.shape.fault(self.rows).or(Some(ReadError::at(line, cause)))
    }
}
