//! Where the titles end, which row is the header, and where the data starts.

use super::declared;
use super::numbered_header::{LIKELY, likelihood};
use crate::formats::number::{is_blank, is_gap, whole};
use crate::formats::read::table::{Row, Table, counts_up, headings, mode};
use crate::formats::{Header, ReadError, ReadOptions, Result};

/// How far down a header is looked for.
const MOST_TITLES: usize = 12;

pub struct Top<'a> {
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

impl<'a> Table<'a> {
    pub fn top(&self, options: &ReadOptions) -> Result<Top<'a>> {
        let near_top = || self.sample.iter().take(MOST_TITLES);
        let named = near_top().position(|row| headings::plain_ends(row).is_some());
        let named = named.filter(|&at| self.is_header_by_name(at));
        let numeric = self.numeric_columns(named.map_or(1, |at| at + 1));
        let full = near_top().position(|row| 2 * row.filled() > numeric.len()).unwrap_or(0);
        let odds = likelihood(self, &self.sample[full..], &numeric);
        let typed = (0..MOST_TITLES).find(|&at| declared::below(self, at).is_some());
        let sure =
            typed.or(named).or_else(|| self.header_of_pandas()).or_else(|| self.worded(&numeric));
        // A row that holds a word by which the user gave a column is the header.
        let is_given =
            |cell: &str| options.roles().any(|(name, _)| name == cell && whole(name).is_none());
        let guessed = (sure.or((odds >= LIKELY).then_some(full)))
            .or_else(|| near_top().position(|row| row.texts().any(is_given)))
            .or_else(|| self.header_over_text().or_else(|| self.lone_first_pair()));
        let is_close = sure.is_none() && (LIKELY - 1..=LIKELY).contains(&odds);
        let doubtful = is_close.then(|| self.sample[full].line);
        let (index, comment) = match (options.header, self.header_in_comment()) {
            (None, comment) => (guessed, comment),
            (Some(Header::No), _) => (None, None),
            (Some(Header::Yes), comment) => {
                (guessed.or(comment.is_none().then_some(full)), comment)
            }
            (Some(Header::Row(line)), _) => {
                let index = self.sample.iter().position(|row| row.line == line);
                let comment = self.commented_header().filter(|row| row.line == line);
                if index.is_none() && comment.is_none() {
                    let cause =
                        "cannot be the header: it is not among the first 100 rows of cells.";
                    return Err(ReadError::new(format!("Row {line} {cause}")));
                }
                (index, comment)
            }
        };
        let Some(index) = index else {
            let numeric = self.numeric_columns(0);
            return Ok(Top { header: comment, body: 0, numeric, doubtful, categories: None });
        };
        // A row of units has words where the numbers go, and names no item.
        let is_units = |row: &Row| {
            let (numbers, words) = self.numbers_and_words(row, &numeric);
            let mut labels = (0..).zip(&numeric).filter(|(_, is)| !**is).map(|(c, _)| row.cell(c));
            let is_no_name = |name: &str| is_blank(name) || is_unit(name);
            let names_vertex =
                named.is_some() && !row.texts().take(2).all(is_blank) && row.cells.len() < 3;
            // pandas prints the name of its index on a row of its own.
            let names_index = self.is_spaced()
                && row.width == 1
                && !self.is_number(row.cell(0))
                && self.line(self.line_of(index)).starts_with("  ")
                && self
                    .sample
                    .get(index + 2)
                    .is_some_and(|next| next.width > self.sample[index].width);
            names_index
                || row.texts().all(is_blank)
                || (numbers == 0 && words > 0 && !names_vertex && labels.all(is_no_name))
        };
        let (height, categories) = declared::below(self, index).unzip();
        let body = index
            + height.unwrap_or(1 + usize::from(self.sample.get(index + 1).is_some_and(is_units)));
        let header = Some(self.with_corner(index, body, named.is_some()));
        Ok(Top { header, body, numeric: self.numeric_columns(body), doubtful, categories })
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
        let is_data =
            |row: &Row| self.numbers_and_words(row, numeric).0 > 0 && row.filled() >= width;
        let run = self.sample[first..].iter().take_while(|row| is_heading(row)).take(3).count();
        let said =
            |&at: &usize| self.sample[at].texts().filter(|c| !c.is_empty() && !is_unit(c)).count();
        (first..first + run)
            .rev()
            .max_by_key(said)
            .filter(|_| !self.sample[..first].iter().any(is_data))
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
        let lengths = rows.iter().map(|row| row.cells.len());
        let width = mode(lengths.clone().filter(|&length| length > 1)).unwrap_or(1);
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

    /// pandas heads columns 0, 1, 2 and leaves the corner empty.
    fn header_of_pandas(&self) -> Option<usize> {
        let (first, rest) = self.sample.split_first().filter(|(_, rest)| !rest.is_empty())?;
        let is_indexed = rest.len() > 1 && counts_up(rest.iter().map(|row| row.cell(0)));
        let has_corner = first.cell(0).is_empty()
            && (is_indexed || first.texts().all(|cell| cell.is_empty() || self.is_number(cell)))
            && rest.iter().all(|row| !row.cell(0).is_empty());
        let has_fractions = rest.iter().any(|row| row.texts().take(2).any(|c| whole(c).is_none()));
        let is_counting = first.cell(0) == "0"
            && first.cells.len() > 1
            && counts_up(first.texts())
            && (first.cells.len() > 3 || has_fractions);
        (has_corner || is_counting).then_some(0)
    }

    /// Over columns of names, only its own words can show that a row is a header.
    fn header_over_text(&self) -> Option<usize> {
        let first = self.sample.first().filter(|_| self.sample.len() > 1)?;
        let [a, b] = headings::loose_ends(first).first()?.map(|column| first.cell(column));
        let recurs = self.sample[1..].iter().flat_map(Row::texts).any(|c| c == a || c == b);
        let stem = headings::key(a).trim_end_matches(['1', 'a']).to_owned();
        let is_generic =
            ["node", "vertex", "id", "name", "item", "var", "u", "v", "i"].contains(&&*stem);
        // Above `v3 v4`, the row `v1 v2` is an edge.
        let has_stem = |row: &Row| {
            let name = headings::key(row.cell(0));
            name.strip_prefix(&stem).is_some_and(|rest| stem.len() > 1 || whole(rest).is_some())
        };
        let stem_recurs = stem != headings::key(a) && self.sample[1..].iter().any(has_stem);
        let is_header = (is_generic || stem.len() > 2) && !stem_recurs;
        (is_header && !recurs && !self.has_value(first)).then_some(0)
    }

    /// Two words that never come again, above a long list in which every other pair is linked.
    fn lone_first_pair(&self) -> Option<usize> {
        let (first, rest) = self.sample.split_first().filter(|(_, rest)| rest.len() >= 10)?;
        let is_lone_word = |cell: &str| {
            cell.len() > 2 && !self.is_number(cell) && self.text.matches(cell).nth(1).is_none()
        };
        let uses = |name: &str| {
            rest.iter().flat_map(|row| row.texts().take(2)).filter(|&c| c == name).count()
        };
        let is_linked = |row: &Row| row.texts().take(2).any(|name| uses(name) > 1);
        let is_pair =
            !self.is_spaced() && first.cells.len() == 2 && first.texts().all(is_lone_word);
        (is_pair && rest.iter().all(is_linked)).then_some(0)
    }

    fn header_in_comment(&self) -> Option<Row<'a>> {
        self.commented_header().filter(|row| {
            let is_plain = |cell: &str| !cell.contains(' ') && !self.is_number(cell);
            let is_known = headings::plain_ends(row).is_some()
                || !headings::loose_ends(row).is_empty()
                || row.texts().take(2).eq(["x", "y"]);
            is_known || (!self.is_spaced() && row.cells.len() > 1 && row.texts().all(is_plain))
        })
    }

    /// R's `write.table` gives the row names no heading, and nor does a printed data frame.
    fn with_corner(&self, index: usize, body: usize, names_ends: bool) -> Row<'a> {
        let (mut header, rows) = (self.sample[index].clone(), &self.sample[body..]);
        let is_short =
            !rows.is_empty() && rows.iter().all(|row| row.cells.len() == header.width + 1);
        let is_named = rows.iter().all(|row| !self.is_number(row.cell(0)));
        let is_counted = counts_up(rows.iter().map(|row| row.cell(0)));
        let is_quoted = rows.first().is_some_and(|row| self.line(row.line).starts_with('"'));
        let indent = |row: &Row| self.line(row.line).find(|c| c != ' ');
        let is_printed = rows.first().is_some_and(|row| indent(&header) > indent(row));
        let ends_in_text = rows.iter().all(|row| !self.is_number(row.cell(header.width)));
        let has_row_names = if names_ends {
            (is_counted && is_quoted)
                || ((is_counted || is_printed) && (ends_in_text || header.width > 2))
        } else {
            is_counted || is_named || is_quoted || is_printed
        };
        if is_short && has_row_names {
            header.cells.insert(0, "".into());
            header.width += 1;
        }
        header
    }
}

fn is_unit(cell: &str) -> bool {
    cell.starts_with(['(', '['])
        || cell.eq_ignore_ascii_case("unit")
        || cell.eq_ignore_ascii_case("units")
}
