//! Where the titles end, which row is the header, and where the data starts.

use std::cmp::Reverse;

use itertools::Itertools;

use super::declared;
use super::numbered_header::{LIKELY, likelihood};
use crate::formats::number::{is_blank, is_gap, whole};
use crate::formats::read::table::headings::{is_among, key, loose_ends, plain_ends};
use crate::formats::read::table::{Row, Table, counts_up, mode};
use crate::formats::{Column, Format, Header, ReadOptions, Result, TableLayout};

/// How far down a header is looked for.
const MOST_TITLES: usize = 12;

/// A table whose top has been found, with what the user said about it.
pub struct Top<'a> {
    pub table: &'a Table<'a>,
    pub options: &'a ReadOptions,
    /// With an empty corner added where R leaves it out.
    pub header: Option<Row<'a>>,
    /// The index of the first row of data.
    pub body: usize,
    /// For each column, whether most of what it holds is numbers.
    pub numeric: Vec<bool>,
    /// A row of numbers that is about as likely to be the header as to be data.
    pub doubtful: Option<u32>,
    /// The columns that are no features, if the header declares its types.
    pub categories: Option<Vec<usize>>,
}

impl<'a> Top<'a> {
    /// The rows of data that are in the sample.
    pub fn rows(&self) -> &'a [Row<'a>] {
        &self.table.sample[self.body..]
    }

    pub fn is_numeric(&self, column: usize) -> bool {
        self.numeric.get(column) == Some(&true)
    }

    pub fn is_text(&self, column: usize) -> bool {
        self.numeric.get(column) == Some(&false)
    }

    pub fn layout(&self, kind: Format, columns: Vec<Column>) -> TableLayout {
        let header = self.header.as_ref().map(|row| row.line);
        let first_row = self.table.line_of(self.body);
        TableLayout { kind, header, first_row, last_row: None, columns, is_reversed: false }
    }
}

impl<'a> Table<'a> {
    pub fn top(&'a self, options: &'a ReadOptions) -> Result<Top<'a>> {
        let near_top = || self.sample.iter().take(MOST_TITLES);
        let named = near_top().position(|row| plain_ends(row).is_some());
        let named = named.filter(|&at| self.is_header_by_name(at));
        let numeric = self.numeric_columns(named.map_or(1, |at| at + 1));
        let full = near_top().position(|row| 2 * row.filled() > numeric.len()).unwrap_or(0);
        let odds = likelihood(self, &self.sample[full..], &numeric);
        let typed = (0..MOST_TITLES).find(|&at| declared::below(self, at).is_some());
        let sure = typed.or(named).or(self.numbering()).or_else(|| self.worded(&numeric));
        let is_close = sure.is_none() && (LIKELY - 1..=LIKELY).contains(&odds);
        let doubtful = is_close.then(|| self.sample[full].line);
        // A row that holds a word by which the user gave a column is the header.
        let is_given = |it: &str| whole(it).is_none() && options.roles().any(|role| role.0 == it);
        let guessed = (sure.or((odds >= LIKELY).then_some(full)))
            .or_else(|| near_top().position(|row| row.texts().any(is_given)))
            .or_else(|| (self.has_header_over_text() || self.has_lone_first_pair()).then_some(0));
        let comment = self.commented_header().filter(|row| match options.header {
            Some(Header::Row(line)) => row.line == line,
            stated => stated != Some(Header::No) && self.is_header_in_comment(row),
        });
        let index = match options.header {
            None => guessed,
            Some(Header::No) => None,
            Some(Header::Yes) => guessed.or(comment.is_none().then_some(full)),
            Some(Header::Row(line)) => self.sample.iter().position(|row| row.line == line),
        };
        if let (Some(Header::Row(line)), None, None) = (options.header, index, &comment) {
            refuse!("Row {line} cannot be the header: it is not among the first 100 rows.");
        }
        // A row of units has words where the numbers go, and names no item.
        let is_units = |row: &Row| {
            let mut names = row.texts().zip(&numeric).filter(|(_, is_numeric)| !**is_numeric);
            let is_vertex = named.is_some() && row.cells.len() < 3;
            let is_worded = matches!(self.numbers_and_words(row, &numeric), (0, 1..)) && !is_vertex;
            // pandas prints the name of its index on a row of its own, and pads it.
            let names_index =
                self.is_spaced() && row.width == 1 && self.line(row.line).ends_with("  ");
            names_index
                || row.texts().all(is_blank)
                || (is_worded && names.all(|(it, _)| is_blank(it) || is_unit(it)))
        };
        let (height, categories) = index.and_then(|at| declared::below(self, at)).unzip();
        let units = |at: usize| usize::from(self.sample.get(at + 1).is_some_and(is_units));
        let body = index.map_or(0, |at| at + height.unwrap_or(1 + units(at)));
        let header = index.map(|at| self.with_corner(at, body, named.is_some())).or(comment);
        let numeric = self.numeric_columns(body);
        Ok(Top { table: self, options, header, body, numeric, doubtful, categories })
    }

    /// Of the first rows with words over the numbers, the one that says most.
    fn worded(&self, numeric: &[bool]) -> Option<usize> {
        let width = numeric.len();
        let is_heading = |row: &Row| {
            let (numbers, words) = self.numbers_and_words(row, numeric);
            let corner = usize::from(row.cell(0).is_empty() && row.cells.len() == width);
            // Between spaces, a title is told from a header by its number of words.
            let fits = !self.is_spaced() || (width - 1..=width).contains(&row.cells.len());
            words > numbers && 2 * (row.filled() + corner) > width && fits
        };
        let first = self.sample.iter().take(MOST_TITLES).position(is_heading)?;
        let is_data = |it: &Row| self.numbers_and_words(it, numeric).0 > 0 && it.filled() >= width;
        let run = self.sample[first..].iter().take_while(|row| is_heading(row)).take(3);
        let said = |row: &Row| row.texts().filter(|it| !it.is_empty() && !is_unit(it)).count();
        let best = run.map(|row| Reverse(said(row))).position_min()?;
        (!self.sample[..first].iter().any(is_data)).then_some(first + best)
    }

    /// "Flights from here to there" is a title, and `from to 3` is an edge.
    fn is_header_by_name(&self, index: usize) -> bool {
        let row = &self.sample[index];
        let widest = self.sample[index + 1..].iter().map(|row| row.cells.len()).max();
        let is_sentence = self.is_spaced() && widest.is_some_and(|w| row.cells.len() > w.max(3));
        !is_sentence && !self.has_value(row)
    }

    /// pandas heads a column of unnamed values `0`.
    fn has_value(&self, row: &Row) -> bool {
        row.texts().any(|cell| cell != "0" && self.is_number(cell))
    }

    fn numeric_columns(&self, from: usize) -> Vec<bool> {
        let rows = self.sample.get(from..).filter(|rows| !rows.is_empty()).unwrap_or(&self.sample);
        let width = mode(rows.iter().map(|row| row.cells.len()).filter(|&it| it > 1)).unwrap_or(1);
        let is_numeric = |column| {
            let cells = rows.iter().filter(|row| row.cells.len() > 1 || width == 1);
            let cells = cells.map(|row| row.cell(column)).filter(|c| !is_gap(c));
            let is_finite = |cell| self.measure(cell).is_some_and(f64::is_finite);
            cells.map(|cell| if is_finite(cell) { 1 } else { -1 }).sum::<i32>() > 0
        };
        (0..width).map(is_numeric).collect()
    }

    /// How many of the numeric columns hold a number in this row, and how many a word.
    fn numbers_and_words(&self, row: &Row, numeric: &[bool]) -> (usize, usize) {
        let cells = row.texts().zip(numeric).filter(|(_, is)| **is).map(|(cell, _)| cell);
        let cells = cells.filter(|cell| !is_gap(cell));
        // "No" heads a column of numbers as often as it answers a question.
        let is_answer = |cell: &str| self.measure(cell).is_some() && cell != row.cell(0);
        let numbers = cells.clone().filter(|cell| self.is_number(cell) || is_answer(cell)).count();
        (numbers, cells.count() - numbers)
    }

    /// pandas heads columns 0, 1, 2 and leaves the corner empty. R leaves the corner out.
    fn numbering(&self) -> Option<usize> {
        let (first, rest) = self.sample.split_first().filter(|(_, rest)| !rest.is_empty())?;
        let names = || rest.iter().map(|row| row.cell(0));
        let is_numbers = first.texts().all(|cell| cell.is_empty() || self.is_number(cell));
        let is_indexed = is_numbers || (rest.len() > 1 && counts_up(names()));
        let has_corner = first.cell(0).is_empty() && is_indexed && !names().contains("");
        let is_longer = |row: &Row| row.cells.len() == first.width + 1 && row.words() == 1;
        let lacks_corner = is_numbers && first.width > 2 && rest.iter().all(is_longer);
        let has_fractions = rest.iter().any(|row| row.texts().take(2).any(|c| whole(c).is_none()));
        let is_long = first.cells.len() > if has_fractions { 1 } else { 3 };
        let is_counting = first.cell(0) == "0" && is_long && counts_up(first.texts());
        (has_corner || lacks_corner || is_counting).then_some(0)
    }

    /// Over columns of names, only its own words can show that a row is a header.
    fn has_header_over_text(&self) -> bool {
        let [first, rest @ ..] = &self.sample[..] else { return false };
        let Some(ends) = loose_ends(first).first().copied() else { return false };
        let [a, b] = ends.map(|column| first.cell(column));
        let recurs = rest.iter().flat_map(Row::texts).any(|cell| cell == a || cell == b);
        let name = key(a);
        let stem = name.trim_end_matches(['1', 'a']);
        // Above `v3 v4`, the row `v1 v2` is an edge.
        let is_akin = |rest: &str| stem != name && (stem.len() > 1 || whole(rest).is_some());
        let has_stem = |row: &Row| key(row.cell(0)).strip_prefix(stem).is_some_and(is_akin);
        let is_worded = (stem.len() > 2 || is_among("id u v i", stem)) && !self.has_value(first);
        is_worded && !recurs && !rest.is_empty() && !rest.iter().any(has_stem)
    }

    /// Two words that never come again, above a long list in which every other pair is linked.
    fn has_lone_first_pair(&self) -> bool {
        let first = &self.sample[0];
        let rest = &self.sample[1..];
        let is_lone = |it: &str| it.len() > 2 && self.text.matches(it).nth(1).is_none();
        let uses = rest.iter().flat_map(|row| row.texts().take(2)).counts();
        let is_linked = |row: &Row| row.texts().take(2).any(|name| uses[name] > 1);
        let is_pair = !self.is_spaced() && first.cells.len() == 2 && first.words() == 2;
        is_pair && rest.len() >= 10 && rest.iter().all(is_linked) && first.texts().all(is_lone)
    }

    fn is_header_in_comment(&self, row: &Row) -> bool {
        let is_plain = |cell: &str| !cell.contains(' ') && !self.is_number(cell);
        let names_ends = plain_ends(row).is_some() || !loose_ends(row).is_empty();
        let is_list = !self.is_spaced() && row.cells.len() > 1 && row.texts().all(is_plain);
        names_ends || is_list || row.texts().take(2).eq(["x", "y"])
    }

    /// R's `write.table` gives the row names no heading, and nor does a printed data frame.
    fn with_corner(&self, index: usize, body: usize, names_ends: bool) -> Row<'a> {
        let mut header = self.sample[index].clone();
        let rows = &self.sample[body..];
        let first = rows.first().map_or("", |row| self.line(row.line));
        let is_short = rows.iter().map(|row| row.cells.len()).dedup().eq([header.width + 1]);
        let is_text = |column| rows.iter().all(|row| !self.is_number(row.cell(column)));
        let is_counted = counts_up(rows.iter().map(|row| row.cell(0)));
        let is_printed = self.line(header.line).find(|c| c != ' ') > first.find(|c| c != ' ');
        // Two ends over three columns more likely lack the weight's heading.
        let has_row_names = if names_ends && header.width < 3 && !is_text(header.width) {
            is_counted && first.starts_with('"')
        } else {
            is_counted || is_printed || (!names_ends && (is_text(0) || first.starts_with('"')))
        };
        if is_short && has_row_names {
            header.cells.insert(0, "".into());
            header.width += 1;
        }
        header
    }
}

fn is_unit(cell: &str) -> bool {
    cell.starts_with(['(', '[']) || is_among("unit units", cell)
}
