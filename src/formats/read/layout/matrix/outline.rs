//! The shape of every row, from which a square or a triangle can be told.

use crate::formats::Result;
use crate::formats::draft::TOO_MANY_PAIRS;
use crate::formats::number::is_gap;
use crate::formats::read::layout::usual::UsualRow;
use crate::formats::read::table::{Row, Table};
use crate::model::graph::{MAX_PAIRS, MAX_VERTICES};

/// How many titles may have the shape of data. Any number of others may stand with them.
pub const MOST_TITLES: usize = 10;
pub const MOST_FOOTNOTES: usize = 5;
const WORDS_JUDGED: usize = 40;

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

impl Outline {
    /// It has a name and nothing else.
    pub fn is_lone(&self) -> bool {
        self.length == self.name_cells && !self.has_number
    }
}

/// More words than numbers, or one of each as in `Year 2020`.
pub fn is_title(table: &Table, row: &Row) -> bool {
    let words = row.texts().flat_map(str::split_whitespace).take(WORDS_JUDGED);
    let numbers = words.clone().filter(|word| table.is_number(word)).count();
    2 * numbers < words.count() || (numbers == 1 && row.words() == 1)
}

/// How many rows at the top may be titles.
pub fn titles(overall: &UsualRow) -> usize {
    let may_be_title = |&(index, row): &(usize, &Row)| {
        is_title(overall.table, row) && (index < MOST_TITLES || !overall.is_data(row))
    };
    overall.table.sample.iter().enumerate().take_while(may_be_title).count()
}

/// Every row's outline, or none as soon as the rows are too many for their length.
pub fn outlines(overall: &UsualRow) -> Result<Vec<Outline>> {
    let table = overall.table;
    let spare = titles(overall).max(MOST_TITLES) + MOST_FOOTNOTES;
    let mut all = Vec::new();
    let mut widest = 0;
    let mut fits = true;
    table.scan(0, |row| {
        all.push(outline(table, row));
        widest = widest.max(row.width);
        fits = all.len() <= spare + MAX_VERTICES.min(3 * widest);
        Ok(fits)
    })?;
    Ok(if fits { all } else { Vec::new() })
}

/// A triangle with more numbers than the limit on pairs is refused before any is parsed.
pub fn refuse_too_dense(table: &Table, rows: usize) -> Result<()> {
    if rows * rows <= 2 * MAX_PAIRS {
        return Ok(());
    }
    let is_weight = |cell: &&str| cell.bytes().any(|byte| matches!(byte, b'1'..=b'9'));
    let mut index = 0;
    let mut lower = 0;
    let mut upper = 0;
    table.scan(0, |row| {
        lower += row.texts().take(index).skip(2).filter(is_weight).count();
        upper += row.texts().skip(index + 2).filter(is_weight).count();
        index += 1;
        if lower.max(upper) > MAX_PAIRS {
            refuse!(at row.line, "{TOO_MANY_PAIRS}");
        }
        Ok(true)
    })
}

fn outline(table: &Table, row: &Row) -> Outline {
    let is_word = |c: &&str| table.is_spaced() && !table.is_number(c) && !is_gap(c);
    let name_cells = row.texts().take_while(is_word).count().max(1);
    Outline {
        line: row.line,
        name: row.cells[..name_cells].join(" "),
        name_cells,
        length: row.cells.len(),
        width: row.width,
        indent: row.texts().skip(name_cells).take_while(|cell| cell.is_empty()).count(),
        has_number: row.texts().any(|cell| table.is_number(cell)),
    }
}
