//! The usual row of a table, against which a header, a title or a footnote stands out.

use itertools::Itertools;

use crate::formats::number::{is_blank, is_gap};
use crate::formats::read::table::{Row, Table, headings, mode};
use crate::formats::wording::is_sentence;

/// The columns of a wide table are judged by fewer rows, so that about this many cells are parsed.
const CELLS_JUDGED: usize = 5000;
const FEWEST_ROWS_JUDGED: usize = 10;
/// In more rows than this, only the lower half is taken as usual.
const FEW_ROWS: usize = 8;
/// Two names of two words each. More words in a row are a sentence.
const MOST_WORDS: usize = 4;

pub struct UsualRow<'t> {
    pub table: &'t Table<'t>,
    /// For each column, whether most of what it holds is numbers.
    pub numeric: Vec<bool>,
}

impl<'t> UsualRow<'t> {
    /// That of a whole file, whose descriptions stand at the top and may outnumber its rows.
    pub fn of(table: &'t Table<'t>) -> Self {
        let rows = &table.sample;
        let opens_table = |run: &[Row]| {
            let is_wider =
                run[1..].iter().all(|row| row.width == run[1].width && row.width > run[0].width);
            is_wider && run[1].is_all_words() && !run[2].is_all_words()
        };
        let below_header = rows.windows(4).rposition(opens_table).map_or(0, |at| at + 2);
        let top = if rows.len() > FEW_ROWS { rows.len() / 2 } else { usize::from(rows.len() > 1) };
        let rows = &rows[top.max(below_header)..];

        // Between spaces, footnotes have many cells, and in a short table would set its width.
        let is_sentence = |row: &&Row| table.is_spaced() && count_words(table, row) > MOST_WORDS;
        let footnotes = rows.iter().rev().take_while(is_sentence).count();
        Self::among(
            table,
            if footnotes < rows.len() { &rows[..rows.len() - footnotes] } else { rows },
        )
    }

    pub fn among(table: &'t Table<'t>, rows: &[Row]) -> Self {
        let lengths = rows.iter().map(|row| row.cells.len());
        let width = mode(lengths.filter(|&length| length > 1)).unwrap_or(1);
        let judged = rows.iter().filter(|row| row.cells.len() > 1 || width == 1);
        let judged = judged.take(FEWEST_ROWS_JUDGED.max(CELLS_JUDGED / width));

        let vote = |cell| if table.measure(cell).is_some_and(f64::is_finite) { 1 } else { -1 };
        let is_numeric = |column| {
            let cells = judged.clone().map(|row| row.cell(column)).filter(|cell| !is_gap(cell));
            cells.map(vote).sum::<i32>() > 0
        };
        Self { table, numeric: (0..width).map(is_numeric).collect() }
    }

    pub fn width(&self) -> usize {
        self.numeric.len()
    }

    pub fn has_numbers(&self) -> bool {
        self.numeric.contains(&true)
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.numeric.get(column) == Some(&true)
    }

    pub fn is_text(&self, column: usize) -> bool {
        self.numeric.get(column) == Some(&false)
    }

    /// What a row has where the numbers go, less its gaps.
    fn values<'r>(&self, row: &'r Row) -> impl Iterator<Item = &'r str> + Clone {
        let cells = row.texts().zip(&self.numeric).filter(|&(_, &is_numeric)| is_numeric);
        cells.map(|(cell, _)| cell).filter(|cell| !is_gap(cell))
    }

    /// How many of those are numbers, and how many are words.
    pub fn numbers_and_words(&self, row: &Row) -> (usize, usize) {
        // "No" heads a column of numbers as often as it answers a question.
        let is_answer = |cell: &str| self.table.measure(cell).is_some() && cell != row.cell(0);
        let is_number = |cell: &&str| self.table.is_number(cell) || is_answer(cell);
        let numbers = self.values(row).filter(is_number).count();
        (numbers, self.values(row).count() - numbers)
    }

    pub fn is_mostly_filled(&self, row: &Row) -> bool {
        2 * row.filled() > self.width()
    }

    pub fn is_full(&self, row: &Row) -> bool {
        row.filled() >= self.width()
    }

    pub fn is_data(&self, row: &Row) -> bool {
        let (numbers, words) = self.numbers_and_words(row);
        let is_too_long = self.table.is_spaced() && row.width > self.width();
        let fits = row.width >= self.width() && !is_too_long && self.is_mostly_filled(row);
        // `Scanner: model 7 wide` has a number just where an edge has its weight.
        let is_labelled = self.table.is_spaced()
            && row.cell(0).ends_with(':')
            && count_words(self.table, row) > 2;
        fits && !is_labelled && (numbers > words || !self.has_numbers())
    }

    /// Several words where the numbers go, and no number: a row that describes the columns.
    pub fn is_annotation(&self, row: &Row) -> bool {
        matches!(self.numbers_and_words(row), (0, 2..))
    }

    pub fn has_one_value(&self, row: &Row) -> bool {
        self.values(row).all_equal()
    }

    /// Words where the numbers go, in a row that names no item.
    pub fn is_units(&self, row: &Row) -> bool {
        let is_unit = |cell| is_blank(cell) || headings::is_unit(cell);
        let mut names = row.texts().zip(&self.numeric).filter(|&(_, &is_numeric)| !is_numeric);
        let is_worded = matches!(self.numbers_and_words(row), (0, 1..));
        row.texts().all(is_blank) || (is_worded && names.all(|(name, _)| is_unit(name)))
    }

    /// Running text, which is neither an edge nor a vertex. It `is_apart` if a blank line lies
    /// between it and the data.
    pub fn is_prose(&self, row: &Row, is_apart: bool) -> bool {
        let table = self.table;
        let first = row.cell(0);
        let words = count_words(table, row);
        let is_prose = if table.is_spaced() {
            // `New York Boston 3` is an edge that needs quotes.
            let ends_in_number = row.texts().last().is_some_and(|cell| table.is_number(cell));
            words > 2 && (is_apart || !ends_in_number || words > MOST_WORDS)
        } else {
            let is_phrase = (is_apart && first.contains(' ')) || (row.width == 1 && words > 2);
            let is_item = row.width >= self.width() && self.numbers_and_words(row).0 > 0;
            (is_sentence(first) && !is_item) || (row.cells.len() == 1 && is_phrase)
        };
        let names_it = |other: &Row| other.texts().take(2).contains(first) && self.is_data(other);
        is_prose && !self.is_data(row) && !table.sample.iter().any(names_it)
    }

    /// Prose, or any other row that is too short to be an item with its features.
    pub fn is_remark(&self, row: &Row, is_apart: bool) -> bool {
        let is_short = row.width < self.width() || row.filled() == 1;
        let is_odd = is_short || (self.table.is_spaced() && row.width > self.width());
        let has_number = row.texts().any(|cell| self.table.is_number(cell));
        self.is_prose(row, is_apart) || (self.width() > 1 && is_odd && (is_apart || !has_number))
    }
}

/// Less the numbers, and the dictionary that networkx writes after an edge.
fn count_words(table: &Table, row: &Row) -> usize {
    let words = row.texts().filter(|cell| !cell.starts_with('{')).flat_map(str::split_whitespace);
    words.filter(|word| table.value(word).is_none()).count()
}
