//! SciPy's condensed distances, as `pdist` gives them: the upper triangle as one list.

use super::cells::array;
use super::cursor::{Cursor, Word};
use super::square::{self, Form};
use super::table::{Row, counts_up};
use super::{Input, numbered};
use crate::formats::draft::GraphDraft;
use crate::formats::number::{Decimal, is_unknown, whole};
use crate::formats::{Choice, Format, ReadError, Result};

const MOST_TITLES: usize = 6;

/// The number of vertices that have exactly so many pairs.
pub fn vertices(pairs: usize) -> Option<usize> {
    let n = (2 * pairs).isqrt() + 1;
    (n * (n - 1) / 2 == pairs).then_some(n)
}

fn values(text: &str) -> impl Iterator<Item = Word<'_>> + Clone {
    let list = array::inside(text).filter(|_| !is_from_r(text)).and_then(|it| it.split(']').next());
    let mut cursor = Cursor::new(list.unwrap_or(text).trim_end_matches(|c| "-,;\t\n".contains(c)));
    // Titles and comments are shorter than a header would be.
    let is_short = |line: &str| Cursor::new(line).words(&[',', ';']).nth(5).is_none();
    let is_data = |line: &str| line.starts_with(|c| "0123456789 .-[".contains(c));
    let is_title = |line: &&str| line.starts_with('#') || (!is_data(line) && is_short(line));
    let titles = cursor.rest.split_inclusive('\n').take(MOST_TITLES).take_while(is_title);
    cursor.take(titles.map(str::len).sum());
    // Between semicolons or tabs, a comma is a decimal one.
    let has_commas = cursor.rest.bytes().take(100).any(|b| b == b';' || b == b'\t');
    let is_index = |word: &str| word.starts_with('[') && word.ends_with(']') && !word.contains('.');
    cursor.words(if has_commas { &[';'] } else { &[','] }).filter(move |word| !is_index(word.1))
}

/// R starts each line of a vector with an index.
fn is_from_r(text: &str) -> bool {
    text.trim_start().starts_with("[1] ")
}

/// Whether the text is a number or an NA for each pair of at least `fewest` vertices.
fn holds_pairs(text: &str, fewest: usize) -> bool {
    let is_value = |word| Decimal::Point.parse(word).is_some() || is_unknown(word);
    let count = values(text).try_fold(0, |count, it| is_value(it.1).then_some(count + 1));
    count.and_then(vertices).is_some_and(|n| n >= fewest)
}

/// A flat list as NumPy or R prints it, wrapped to the screen. MATLAB's rows would be equally long.
pub fn is_printed(text: &str) -> bool {
    let Some(inside) = array::inside(text) else { return false };
    let lengths = || inside.lines().map(|line| values(line).count()).filter(|&length| length > 0);
    let is_wrapped = |rows| text.find('\n') > Some(60) && lengths().any(|length| length != rows);
    let is_one_row = |rows| rows == 1 || text.contains("([") || is_wrapped(rows);
    let is_list = || holds_pairs(text, 3) && (is_from_r(text) || is_one_row(lengths().count()));
    (is_from_r(text) || !inside.contains(['[', ';'])) && is_list()
}

/// On one line, or in a column as `numpy.savetxt` writes it. Three whole numbers are an edge.
pub fn recognises(input: &Input) -> bool {
    let Some((line, first)) = values(input.text).next() else { return false };
    let is_titled = input.lines().next().is_some_and(|(_, title)| title.contains("pdist"));
    let is_saved = is_titled || ((23..27).contains(&first.len()) && first.contains('e'));
    let lines = || values(input.text).map(|(line, _)| line);
    let is_list = (is_saved && lines().is_sorted_by(|a, b| a < b)) || lines().all(|at| at == line);
    let may_be_edge = values(input.text).take(2).all(|(_, word)| whole(word).is_some());
    let fewest = if line > 1 || is_saved || may_be_edge { 4 } else { 3 };
    is_printed(input.text) || (is_list && holds_pairs(input.text, fewest))
}

/// One number a row, beside the row's own, as R and pandas save a vector.
pub fn are_numbered(rows: &[Row]) -> bool {
    let are_pairs = rows.len() > 2 && rows.iter().all(|row| row.cells.len() == 2);
    are_pairs && counts_up(rows.iter().map(|row| row.cell(0)))
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let Some(table) = input.table().ok().filter(|table| are_numbered(&table.sample[1..])) else {
        return read_values(input, values(input.text));
    };
    let rows = table.rows(1).collect::<Result<Vec<_>>>()?;
    read_values(input, rows.iter().map(|row| (row.line, row.cell(1))))
}

fn read_values<'a>(
    input: &Input,
    values: impl Iterator<Item = Word<'a>> + Clone,
) -> Result<GraphDraft> {
    let mut draft = GraphDraft::new(input.options);
    let count = values.clone().count();
    let cause = format!("{count} numbers are not one for each pair: n vertices have n(n − 1)/2.");
    let n = vertices(count).ok_or_else(|| ReadError::new(cause))?;
    drop(numbered::declare(&mut draft, n as u64, 0, 1)?);
    if let Some((line @ 2.., _)) = values.clone().next() {
        draft.note(format!("Skipped what stands above line {line}."));
    }
    let pairs = Form { lower: false, diagonal: false, upper: true }.cells(n);
    draft = square::fill(draft, pairs, values, 1)?;
    draft.summary = Some(format!("{count} condensed distances between {n} vertices"));
    if input.lines().count() >= count {
        let note = "The numbers were read as SciPy's pdist. If each is an item's measurement, \
                    read the file as a feature table.";
        draft.offer(Choice::Format(Format::Features), note);
    }
    Ok(draft)
}
