//! SciPy's condensed distances, as `pdist` gives them: the upper triangle as one list.

use super::Input;
use super::cells::array;
use super::cursor::Cursor;
use super::numbered::Numbered;
use super::square;
use crate::formats::draft::Draft;
use crate::formats::number::{Decimal, whole};
use crate::formats::{Choice, Format, ReadError, Remedy, Result};

/// The number of vertices that have exactly so many pairs.
pub fn vertices(pairs: usize) -> Option<usize> {
    let n = (2 * pairs).isqrt() + 1;
    (n * (n - 1) / 2 == pairs).then_some(n)
}

fn values(text: &str) -> impl Iterator<Item = (u32, &str)> + Clone {
    let list = array::inside(text).and_then(|inside| inside.split(']').next()).unwrap_or(text);
    let mut cursor = Cursor::new(list);
    cursor.skip();
    // Between semicolons or tabs, a comma is a decimal one.
    cursor.words(if list.contains([';', '\t']) { &[';'] } else { &[','] })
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
    let mut lines = input.lines().map(|(_, text)| text).skip_while(|text| text.starts_with('#'));
    let (first, is_alone) = (lines.next().unwrap_or_default(), lines.next().is_none());
    let is_saved =
        (23..27).contains(&first.len()) && first.contains('e') && first.parse::<f64>().is_ok();
    let has_ends = || values(first).take(2).all(|(_, word)| whole(word).is_some());
    is_printed(input.text)
        || ((is_alone || is_saved)
            && holds_pairs(input.text, if is_saved || has_ends() { 4 } else { 3 }))
}

pub fn read(input: &Input) -> Result<Draft> {
    let (values, mut draft) = (values(input.text), Draft::new(input.options));
    let count = values.clone().count();
    let n = vertices(count).ok_or_else(|| {
        let cause = "numbers are not one for each pair: n vertices have n(n − 1)/2.";
        ReadError::new(format!("{count} {cause}")).cured_by(Remedy::Format)
    })?;
    Numbered::declare(&mut draft, n as u64, 0, 1)?;
    square::fill(&mut draft, square::cells(square::form(false, true, false), n), values, 1)?;
    draft.summary = Some(format!("{count} condensed distances between {n} vertices"));
    if input.lines().count() >= count {
        let note = "The numbers were read as SciPy's pdist. If each is an item's measurement, read the file as a feature table.";
        draft.offer(Choice::Format(Format::Features), note);
    }
    Ok(draft)
}
