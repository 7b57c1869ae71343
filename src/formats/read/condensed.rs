//! SciPy's condensed distances, as `pdist` gives them: the upper triangle as one list.

use super::Input;
use super::cells::array;
use super::cursor::Cursor;
use super::numbered::Numbered;
use super::square;
use crate::formats::draft::Draft;
use crate::formats::number::{Decimal, whole};
use crate::formats::{Choice, Format, ReadError, Remedy, Result};

const MOST_TITLES: usize = 6;

/// The number of vertices that have exactly so many pairs.
pub fn vertices(pairs: usize) -> Option<usize> {
    let n = (2 * pairs).isqrt() + 1;
    (n * (n - 1) / 2 == pairs).then_some(n)
}

fn values(text: &str) -> impl Iterator<Item = (u32, &str)> + Clone {
    let list = array::inside(text).and_then(|inside| inside.split(']').next());
    let mut cursor =
        Cursor::new(list.unwrap_or(text).trim_end_matches(['-', ',', ';', '\t', '\n']));
    // Titles and comments are shorter than a header would be.
    let is_title = |line: &&str| {
        !line.starts_with(|c: char| c.is_ascii_digit() || " .-".contains(c))
            && (line.starts_with('#')
                || line.split([',', ';', '\t', ' ']).filter(|c| !c.is_empty()).count() < 6)
    };
    let titles = cursor.rest.split_inclusive('\n').take(MOST_TITLES).take_while(is_title);
    cursor.take(titles.map(str::len).sum());
    // Between semicolons or tabs, a comma is a decimal one.
    let has_commas = cursor.rest.bytes().take(100).any(|b| b == b';' || b == b'\t');
    cursor.words(if has_commas { &[';'] } else { &[','] })
}

/// Whether the text is numbers alone, as many as there are pairs of at least `fewest` vertices.
fn holds_pairs(text: &str, fewest: usize) -> bool {
    let count =
        values(text).try_fold(0, |count, (_, word)| Decimal::Point.parse(word).map(|_| count + 1));
    count.and_then(vertices).is_some_and(|n| n >= fewest)
}

/// A flat list as NumPy prints it, wrapped to the screen. MATLAB's rows would be equally long.
pub fn is_printed(text: &str) -> bool {
    let Some(inside) = array::inside(text).filter(|inside| !inside.contains(['[', ';'])) else {
        return false;
    };
    let lengths: Vec<_> =
        inside.lines().map(|line| values(line).count()).filter(|&n| n > 0).collect();
    let is_square = lengths.iter().all(|&length| length == lengths.len());
    let is_wrapped = lengths.len() == 1 || text.lines().next().is_some_and(|line| line.len() > 60);
    is_wrapped && !is_square && holds_pairs(text, 3)
}

/// On one line, or in a column as `numpy.savetxt` writes it. Three whole numbers are an edge.
pub fn recognises(input: &Input) -> bool {
    let Some((line, first)) = values(input.text).next() else { return false };
    let is_saved = (23..27).contains(&first.len()) && first.contains('e');
    let mut lines = values(input.text).map(|(line, _)| line);
    let is_list = if is_saved && lines.clone().nth(1) != Some(line) {
        lines.is_sorted_by(|a, b| a < b)
    } else {
        lines.all(|other| other == line)
    };
    let may_be_edge =
        line > 1 || is_saved || values(input.text).take(2).all(|(_, word)| whole(word).is_some());
    is_printed(input.text) || (is_list && holds_pairs(input.text, if may_be_edge { 4 } else { 3 }))
}

pub fn read(input: &Input) -> Result<Draft> {
    let (values, mut draft) = (values(input.text), Draft::new(input.options));
    let count = values.clone().count();
    let n = vertices(count).ok_or_else(|| {
        let cause = "numbers are not one for each pair: n vertices have n(n − 1)/2.";
        ReadError::new(format!("{count} {cause}")).cured_by(Remedy::Format)
    })?;
    Numbered::declare(&mut draft, n as u64, 0, 1)?;
    if let Some((line @ 2.., _)) = values.clone().next() {
        draft.note(format!("Skipped what stands above line {line}."));
    }
    square::fill(&mut draft, square::cells(square::form(false, true, false), n), values, 1)?;
    draft.summary = Some(format!("{count} condensed distances between {n} vertices"));
    if input.lines().count() >= count {
        let note = "The numbers were read as SciPy's pdist. If each is an item's measurement, \
                    read the file as a feature table.";
        draft.offer(Choice::Format(Format::Features), note);
    }
    Ok(draft)
}
