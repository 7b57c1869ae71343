//! Rows of cells, shared by edge lists, matrices, feature tables and linkages.
//!
//! Guesses are made from the first rows and the last few. The whole is then streamed, never
//! held as cells.

mod decimal;
mod dialect;
pub mod headings;
mod row;
mod split;

use itertools::Itertools;
pub use row::Row;
use split::{Dialect, LineStart, Rows, Separator};

use super::cells::Cells;
use super::cursor;
use crate::formats::number::{Decimal, is_gap, truth};
use crate::formats::wording::quoted;
use crate::formats::{Format, ReadError, Result, TableLayout};

pub const MAX_COLUMNS: usize = 100_000;
const SAMPLE_ROWS: usize = 200;
/// How many lines at the end are looked at for footnotes.
const LAST_LINES: usize = 30;

pub struct Table<'a> {
    /// The first rows. There is at least one.
    pub sample: Vec<Row<'a>>,
    pub decimal: Decimal,
    pub text: &'a str,
    dialect: Dialect,
    pub notes: Vec<String>,
    /// The columns that the file declares to be no measurements.
    pub categories: Vec<usize>,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        // Excel obeys a first line like `sep=;`.
        let (first, rest) = text.split_at(text.find('\n').unwrap_or(text.len()));
        match *first.trim_matches('"').as_bytes() {
            [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', byte @ (b'\t' | b'!'..=b'~')] => {
                Self::with(rest, dialect::guess(rest, Some(byte)))
            }
            _ => Self::with(text, dialect::guess(text, None)),
        }
    }

    pub fn of_cells(cells: &'a Cells) -> Result<Self> {
        let table = if cells.is_exact {
            let table = Self::with(&cells.text, Dialect::plain(Separator::Byte(b'\t')))?;
            Self { decimal: Decimal::Point, notes: Vec::new(), ..table }
        } else {
            Self::new(&cells.text)?
        };
        Ok(Self { categories: cells.categories.clone(), ..table })
    }

    fn with(text: &'a str, mut dialect: Dialect) -> Result<Self> {
        let top = |dialect| Rows::new(text, 1, dialect).take(SAMPLE_ROWS).try_collect();
        let mut sample: Vec<Row> = top(dialect)?;
        let indents = sample.iter().map(|row| row.texts().take_while(|c| c.is_empty()).count());
        dialect.margin = indents.min().ok_or_else(|| {
            ReadError::new("The file has only comments and empty cells. It needs a row of data.")
        })?;
        if dialect.margin > 0 {
            sample = top(dialect)?;
        }
        let (decimal, doubt) = decimal::guess(&sample, dialect.separator);
        let notes = Vec::from_iter(doubt);
        let categories = Vec::new();
        let mut table = Self { sample, decimal, text, dialect, notes, categories };
        table.notes.extend(table.marked_line_note());
        Ok(table)
    }

    /// `#A,B,3` may be an edge that is switched off or a name that starts with `#`.
    fn marked_line_note(&self) -> Option<String> {
        let lines = cursor::lines(self.text).take(SAMPLE_ROWS);
        let mut marked = lines.filter(|(_, text)| split::line_start(text) != LineStart::Plain);
        marked.find_map(|(line, text)| {
            let start = format!("Line {line}, {}, was read as", quoted(text.trim()));
            if self.sample.iter().skip(1).any(|row| row.line == line) {
                return Some(format!("{start} data. A comment starts with “# ”."));
            }
            let row = self.dialect.cells(text.trim_start_matches(['#', '%', '/', ' ']));
            let ends_in_number = row.texts().last().is_some_and(|cell| self.is_number(cell));
            let may_be_row = if self.is_spaced() {
                split::line_start(text) == LineStart::TightMark && row.width > 2
            } else {
                line > self.sample[0].line && row.width == self.sample[0].width
            };
            (may_be_row && ends_in_number)
                .then(|| format!("{start} a comment. Quote it if it is a name."))
        })
    }

    /// The text of a line, by its number in the file.
    pub fn line(&self, number: u32) -> &'a str {
        cursor::lines(self.text).find(|&(line, _)| line == number).map_or("", |(_, text)| text)
    }

    /// Whether spaces separate the cells, so that none is empty and a name may be in pieces.
    pub fn is_spaced(&self) -> bool {
        self.dialect.separator == Separator::Spaces
    }

    pub fn is_tabbed(&self) -> bool {
        self.dialect.separator == Separator::Byte(b'\t')
    }

    /// Whether a cell of this table stood in quotes. One that had to be unescaped is a copy.
    pub fn is_quoted(&self, cell: &str) -> bool {
        let start = cell.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        self.text.get(..start).is_none_or(|before| before.ends_with('"'))
    }

    /// A word or phrase with no separator after it, among rows of several columns.
    pub fn is_heading_within(&self, row: &Row, columns: usize) -> bool {
        row.width == 1 && columns > 2 && !self.is_number(row.cell(0))
    }

    pub fn is_number(&self, cell: &str) -> bool {
        self.decimal.parse(cell).is_some()
    }

    /// A number, or a yes or a no.
    pub fn measure(&self, cell: &str) -> Option<f64> {
        self.decimal.parse(cell).or_else(|| truth(cell))
    }

    /// The rows from the one numbered `start`, counting from 0.
    pub fn rows(&self, start: usize) -> impl Iterator<Item = Result<Row<'a>>> {
        Rows::new(self.text, 1, self.dialect).skip(start)
    }

    /// Visits them until `visit` says false. This is quicker, since all share one row's memory.
    pub fn scan(
        &self,
        start: usize,
        mut visit: impl FnMut(&mut Row<'a>) -> Result<bool>,
    ) -> Result<()> {
        let mut rows = Rows::new(self.text, 1, self.dialect);
        let mut row = Row::default();
        let mut index = 0;
        while rows.advance(&mut row)? && (index < start || visit(&mut row)?) {
            index += 1;
        }
        Ok(())
    }

    /// The last few rows, or none if they start within a quoted cell that runs over many lines.
    pub fn last_rows(&self) -> Vec<Row<'a>> {
        if self.sample.len() < SAMPLE_ROWS {
            return self.sample[self.sample.len().saturating_sub(LAST_LINES)..].to_vec();
        }
        let breaks = self.text.trim_end().rmatch_indices('\n');
        let start = breaks.map(|(at, _)| at).nth(LAST_LINES).unwrap_or(0);
        let mut cursor = cursor::Cursor::new(self.text);
        cursor.take(start);
        Rows::new(cursor.rest, cursor.line, self.dialect).try_collect().unwrap_or_default()
    }

    pub fn row_on(&self, line: u32) -> Option<Row<'a>> {
        Rows::new(self.line(line), line, self.dialect).next()?.ok()
    }

    /// The last comment above the first row, as cells: NumPy and SNAP put their header there.
    pub fn commented_header(&self) -> Option<Row<'a>> {
        let above = cursor::lines(self.text).take_while(|&(line, _)| line < self.sample[0].line);
        let (line, text) = above.filter(|(_, text)| !text.trim().is_empty()).last()?;
        let row = self.dialect.cells(text.trim_start_matches(['#', '%', '/', ' ']));
        (row.cells.len() == self.sample[0].cells.len()).then_some(Row { line, ..row })
    }

    /// Visits the rows of data, less any that repeat the header, as joined files do.
    pub fn each_row(
        &self,
        layout: &TableLayout,
        mut visit: impl FnMut(&mut Row<'a>) -> Result<()>,
    ) -> Result<()> {
        let header = self.sample.iter().find(|row| Some(row.line) == layout.header);
        let header = header.filter(|row| row.words() > 0 && layout.kind != Format::Matrix);
        self.scan(0, |row| {
            let is_within = layout.last_row.is_none_or(|last| row.line <= last);
            let is_header = header.is_some_and(|header| header.cells == row.cells);
            if is_within && row.line >= layout.first_row && !is_header {
                visit(row)?;
            }
            Ok(is_within)
        })
    }

    /// The number of the row at this index of the sample, or of the row after the sample.
    pub fn line_of(&self, index: usize) -> u32 {
        self.sample.get(index).map_or(self.sample[self.sample.len() - 1].line + 1, |row| row.line)
    }

    /// A feature's value: NaN if it is missing, and `None` if it is text.
    pub fn value(&self, cell: &str) -> Option<f64> {
        self.measure(cell).or_else(|| is_gap(cell).then_some(f64::NAN))
    }
}

/// The words of a line, with those before its first number as one.
pub fn name_and_values(line: &str) -> Vec<String> {
    let dialect = Dialect { joins_names: true, ..Dialect::plain(Separator::Spaces) };
    dialect.cells(line).texts().map(str::to_owned).collect()
}

/// How many different cells a column has.
pub fn distinct(rows: &[Row], column: usize) -> usize {
    rows.iter().map(|row| row.cell(column)).unique().count()
}

/// The commonest value, and the largest of those that tie.
pub fn mode(values: impl Iterator<Item = usize>) -> Option<usize> {
    values.sorted_unstable().dedup_with_count().max().map(|(_, value)| value)
}

/// Whether the cells count up by one from 0 or from 1.
pub fn counts_up<'c>(cells: impl Iterator<Item = &'c str>) -> bool {
    let mut numbers = cells.map(crate::formats::number::whole).peekable();
    let Some(&Some(first @ (0 | 1))) = numbers.peek() else { return false };
    numbers.zip(first..).all(|(number, expected)| number == Some(expected))
}
