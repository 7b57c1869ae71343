//! SciPy's condensed distances, as `pdist` gives them: the upper triangle as one list.

use super::cells::array;
use super::cursor::{Cursor, Word};
use super::square::{self, Form};
use super::{Input, numbered};
use crate::formats::draft::Draft;
use crate::formats::number::{Decimal, whole};
use crate::formats::{Choice, Format, ReadError, Remedy, Result};

const MOST_TITLES: usize = 6;

/// The number of vertices that have exactly so many pairs.
pub fn vertices(pairs: usize) -> Option<usize> {
    let n = (2 * pairs).isqrt() + 1;
    (n * (n - 1) / 2 == pairs).then_some(n)
}

fn values(text: &str) -> impl Iterator<Item = Word<'_>> + Clone {
    let list = array::inside(text).filter(|_| !is_from_r(text)).and_then(|it| it.split(']').next());
    let mut cursor =
        Cursor::new(list.unwrap_or(text).trim_end_matches(['-', ',', ';', '\t', '\n']));
    // Titles and comments are shorter than a header would be.
    let is_title = |line: &&str| {
        let words = line.split([',', ';', '\t', ' ']).filter(|word| !word.is_empty());
        line.starts_with('#')
            || !line.starts_with(|c| "0123456789 .-[".contains(c)) && words.count() < 6
    };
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

/// Whether the text is numbers alone, as many as there are pairs of at least `fewest` vertices.
fn holds_pairs(text: &str, fewest: usize) -> bool {
    let count = values(text).try_fold(0, |count, it| Decimal::Point.parse(it.1).map(|_| count + 1));
    count.and_then(vertices).is_some_and(|n| n >= fewest)
}

/// A flat list as NumPy or R prints it, wrapped to the screen. MATLAB's rows would be equally long.
pub fn is_printed(text: &str) -> bool {
    let Some(inside) = array::inside(text) else { return false };
    let lengths = inside.lines().map(|line| values(line).count()).filter(|&length| length > 0);
    let could_be_rows = || {
        let (rows, is_short) = (lengths.clone().count(), text.find('\n') <= Some(60));
        rows > 1 && !text.contains("([") && (is_short || lengths.clone().all(|it| it == rows))
    };
    (is_from_r(text) || !(inside.contains(['[', ';']) || could_be_rows())) && holds_pairs(text, 3)
}

/// On one line, or in a column as `numpy.savetxt` writes it. Three whole numbers are an edge.
pub fn recognises(input: &Input) -> bool {
    let Some((line, first)) = values(input.text).next() else { return false };
    let is_titled = input.lines().next().is_some_and(|(_, title)| title.contains("pdist"));
    let is_saved = is_titled || ((23..27).contains(&first.len()) && first.contains('e'));
    let mut lines = values(input.text).map(|(line, _)| line);
    let is_list =
        (is_saved && lines.clone().is_sorted_by(|a, b| a < b)) || lines.all(|l| l == line);
    let is_doubtful =
        line > 1 || is_saved || values(input.text).take(2).all(|v| whole(v.1).is_some());
    is_printed(input.text) || (is_list && holds_pairs(input.text, 3 + usize::from(is_doubtful)))
}

pub fn read(input: &Input) -> Result<Draft> {
    let (values, mut draft) = (values(input.text), Draft::new(input.options));
    let count = values.clone().count();
    let cause = format!("{count} numbers are not one for each pair: n vertices have n(n − 1)/2.");
    let n = vertices(count).ok_or_else(|| ReadError::new(cause).cured_by(Remedy::Format))?;
    drop(numbered::declare(&mut draft, n as u64, 0, 1)?);
    if let Some((line @ 2.., _)) = values.clone().next() {
        draft.note(format!("Skipped what stands above line {line}."));
    }
    draft = square::fill(
        draft,
        Form { lower: false, diagonal: false, upper: true }.cells(n),
        values,
        1,
    )?;
    draft.summary = Some(format!("{count} condensed distances between {n} vertices"));
    if input.lines().count() >= count {
        let note = "The numbers were read as SciPy's pdist. If each is an item's measurement, \
                    read the file as a feature table.";
        draft.offer(Choice::Format(Format::Features), note);
    }
    Ok(draft)
}
