//! What one column of a feature table holds, and how it is headed.

use itertools::Itertools;

use crate::formats::number::{is_blank, whole};
use crate::formats::read::table::{Row, Table, counts_up, distinct, headings};

/// In fewer rows, 1, 2, 3 is as likely a measurement as a count.
const FEWEST_COUNTED: usize = 5;
/// More values than this are no classes that a picture could tell apart.
const MOST_CLASSES: usize = 100;
/// A column with no more values than this holds categories, however short the table is.
const FEW_CATEGORIES: usize = 10;

/// The rows by which the columns are judged.
pub struct Items<'t> {
    pub table: &'t Table<'t>,
    pub header: Option<&'t Row<'t>>,
    pub rows: &'t [Row<'t>],
    pub width: usize,
    /// No rows follow these.
    pub are_all: bool,
    /// The columns that the file declares to be no measurements.
    pub declared: Vec<usize>,
    /// The column that it declares to be the class.
    pub declared_class: Option<usize>,
    /// Some column names a chromosome or a strand.
    pub are_on_genome: bool,
}

pub struct Profile<'t> {
    items: &'t Items<'t>,
    pub index: usize,
    /// How many cells hold a number, a yes or a no, and how many another word.
    numbers: usize,
    words: usize,
    has_fractions: bool,
}

impl<'t> Profile<'t> {
    pub fn new(items: &'t Items<'t>, index: usize) -> Self {
        let mut profile = Self { items, index, numbers: 0, words: 0, has_fractions: false };
        for row in items.rows {
            match items.table.value(row.cell(index)) {
                None => profile.words += 1,
                Some(value) if value.is_nan() => {}
                Some(value) => {
                    profile.numbers += 1;
                    profile.has_fractions |= value.fract() != 0.0;
                }
            }
        }
        profile
    }

    fn cells(&self) -> impl Iterator<Item = &'t str> + Clone {
        self.items.rows.iter().map(|row| row.cell(self.index))
    }

    fn distinct(&self) -> usize {
        distinct(self.items.rows, self.index)
    }

    pub fn is_headed(&self, like: fn(&str) -> bool) -> bool {
        self.items.header.is_some_and(|header| like(header.cell(self.index)))
    }

    pub fn is_unheaded(&self) -> bool {
        self.items.header.is_none() || self.is_headed(str::is_empty)
    }

    pub fn is_empty(&self) -> bool {
        self.numbers + self.words == 0
    }

    pub fn is_mostly_blank(&self) -> bool {
        2 * self.cells().filter(|cell| is_blank(cell)).count() >= self.items.rows.len()
    }

    pub fn holds_numbers(&self) -> bool {
        !self.is_empty() && !self.holds_text()
    }

    pub fn holds_answers(&self) -> bool {
        self.holds_numbers() && !self.cells().any(|cell| self.items.table.is_number(cell))
    }

    /// Among numbers a word is a fault, except under a heading that promises words.
    pub fn holds_text(&self) -> bool {
        let promises_words = || self.is_headed_as_names() || self.is_headed(headings::is_remark);
        self.words > self.numbers
            || (self.words > 0 && promises_words())
            || self.items.declared.contains(&self.index)
    }

    fn is_whole(&self) -> bool {
        self.words == 0 && !self.has_fractions
    }

    pub fn varies(&self) -> bool {
        !self.cells().all_equal()
    }

    pub fn mostly_differs(&self) -> bool {
        4 * self.distinct() >= 3 * self.items.rows.len()
    }

    /// Words that come again, and so can be the same in two rows or differ.
    pub fn holds_categories(&self) -> bool {
        let are_few = || self.distinct() < self.items.rows.len().min(FEW_CATEGORIES + 1);
        self.holds_text()
            && !self.is_headed(headings::is_remark)
            && (!self.mostly_differs() || are_few())
    }

    /// `id` anywhere, and `patient` or no heading at all in the first column.
    fn is_headed_as_key(&self) -> bool {
        let is_item = self.items.width > 1 && self.is_headed(headings::is_item);
        if self.index == 0 {
            is_item || self.is_headed(headings::is_identifier)
        } else {
            self.is_headed(headings::is_identifier) && !self.is_unheaded()
        }
    }

    fn is_headed_as_names(&self) -> bool {
        self.is_headed_as_key() || self.is_headed(headings::is_label)
    }

    /// Numbers that say which row it is, by their heading.
    pub fn identifies(&self) -> bool {
        let is_item = self.is_whole() && self.items.width > 1 && self.is_headed(headings::is_item);
        let all_differ = || self.distinct() == self.items.rows.len();
        (self.is_whole() && self.is_headed_as_key())
            || ((is_item || self.is_headed_as_names()) && all_differ())
    }

    pub fn counts_rows(&self) -> bool {
        let Items { width, rows, .. } = *self.items;
        let is_coordinate = width == 2 && self.is_headed(|name| name.eq_ignore_ascii_case("x"));
        let may_count = self.index == 0 && width > 1 && rows.len() >= FEWEST_COUNTED;
        may_count && !is_coordinate && counts_up(self.cells())
    }

    /// A first column of whole numbers that all differ, before fractions or shorter numbers.
    pub fn may_be_codes(&self) -> bool {
        let Items { table, rows, width, header, .. } = *self.items;
        let is_key = self.index == 0 && width > 2 && rows.len() > 3 && header.is_some();
        if !is_key || self.cells().any(|cell| whole(cell).is_none()) {
            return false;
        }
        let is_fraction = |cell| table.value(cell).is_some_and(|value| value.fract().abs() > 0.0);
        let fractions = rows.iter().filter(|row| row.texts().any(is_fraction)).count();
        let length = rows[0].cell(0).len();
        let is_longest = rows.iter().all(|row| row.texts().skip(1).all(|cell| cell.len() < length));
        let stands_out = 2 * fractions >= rows.len() || (length > 3 && is_longest);

        stands_out
            && (self.is_equally_long() || self.cells().map(whole).is_sorted())
            && self.distinct() == rows.len()
            && !self.is_headed(headings::is_quantity)
    }

    /// Of three digits or more each, and in order or padded with zeros.
    pub fn is_written_as_codes(&self) -> bool {
        let is_padded = || self.cells().any(|cell| cell.starts_with('0'));
        self.is_equally_long() && (self.cells().map(whole).is_sorted() || is_padded())
    }

    fn is_equally_long(&self) -> bool {
        self.cells().map(str::len).all_equal_value().is_ok_and(|length| length >= 3)
    }

    /// A year, a batch or the like. The values must bear out a heading such as "per year".
    pub fn says_when_or_how(&self) -> bool {
        let heading = self.items.header.map(|row| row.cell(self.index));
        let Some(range) = heading.and_then(headings::circumstance) else { return false };
        let mut values = self.cells().filter_map(|cell| self.items.table.measure(cell));
        // Only a date can have a fraction, which is its time of day.
        (self.is_whole() || range == headings::DATES)
            && values.all(|value| value.is_nan() || range.contains(&value))
    }

    pub fn is_place_on_genome(&self) -> bool {
        self.items.are_on_genome && self.is_headed(headings::is_place_on_genome)
    }

    pub fn is_declared_class(&self) -> bool {
        self.items.declared_class == Some(self.index)
    }

    /// A table that is sorted by class may show only one in the rows that are looked at.
    pub fn has_few_values(&self) -> bool {
        let fewest = if self.items.are_all { 2 } else { 1 };
        let most = MOST_CLASSES.min(2 * self.items.rows.len() / 3);
        !self.has_fractions && !self.is_empty() && (fewest..=most).contains(&self.distinct())
    }
}
