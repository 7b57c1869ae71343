//! The ways to find a matrix in a table, by taking off titles, a header, row names and footnotes.

use itertools::iproduct;

use super::names::names_rows;
use super::outline::{MOST_FOOTNOTES, MOST_TITLES, Outline, is_title, titles};
use super::trial::Trial;
use crate::formats::read::layout::usual::UsualRow;
use crate::formats::read::table::{Row, Table, headings};
use crate::formats::{Header, ReadOptions};

/// How many titles there are, the header, and the index of the row below it.
type Start<'t> = (usize, Option<&'t Row<'t>>, usize);

/// `comment` is the one above the table, which may be its header.
pub fn trials<'t>(
    overall: &UsualRow<'t>,
    all: &'t [Outline],
    last_rows: &'t [Row<'t>],
    comment: Option<&'t Row<'t>>,
    options: &ReadOptions,
) -> Vec<Trial<'t>> {
    let table = overall.table;
    let is_footnote = |(outline, row): &(&Outline, &Row)| {
        !outline.has_number
            || headings::is_total(&outline.name)
            || (is_title(table, row) && !overall.is_data(row))
    };
    let lowest = all.iter().rev().zip(last_rows.iter().rev()).take(MOST_FOOTNOTES);
    let footnotes = lowest.take_while(is_footnote).count();

    let trial = |((_, header, start), footnotes, named): (Start<'t>, usize, bool)| {
        let below = all.get(start..all.len() - footnotes)?;
        let index = usize::from(header.is_some_and(|header| names_index(table, header, below)));
        let footer = &last_rows[last_rows.len() - footnotes..];
        Trial::new(table, header, start + index, &below[index..], footer, named)
    };
    let namings: &[_] = if options.label_column.is_some() { &[true] } else { &[true, false] };
    let ways = iproduct!(starts(overall, comment, options), 0..=footnotes, namings.iter().copied());
    ways.filter_map(trial).collect()
}

fn starts<'t>(
    overall: &UsualRow<'t>,
    comment: Option<&'t Row<'t>>,
    options: &ReadOptions,
) -> Vec<Start<'t>> {
    let table = overall.table;
    let titles = titles(overall);
    // Below a long description, only its last rows can be the header.
    let is_near = |top: usize| top <= titles && (top <= MOST_TITLES || top + 2 >= titles);
    let is_allowed = |&(top, header, _): &Start| match options.header {
        Some(Header::Row(line)) => header.is_some_and(|header| header.line == line),
        Some(Header::Yes) => header.is_some() && is_near(top),
        Some(Header::No) => {
            header.is_none() && table.sample[..top].iter().all(|row| row.filled() == 1)
        }
        None => is_near(top),
    };

    // Between spaces, only its words tell a comment from a list of names.
    let is_name =
        |word: &str| word.len() < 2 || word.contains(|c: char| c.is_uppercase() || c.is_numeric());
    let comment = comment.filter(|row| !table.is_spaced() || row.texts().all(is_name));
    let rows = table.sample.iter().enumerate();
    let starts = rows.flat_map(|(top, row)| [(top, Some(row), top + 1), (top, None, top)]);
    comment.map(|row| (0, Some(row), 0)).into_iter().chain(starts).filter(is_allowed).collect()
}

/// pandas puts the name of its index on a row of its own, above the rows that the header names.
fn names_index(table: &Table, header: &Row, rows: &[Outline]) -> bool {
    let [lone, next, ..] = rows else { return false };
    lone.is_lone() && next.length > next.name_cells + 1 && names_rows(table, header, &rows[1..])
}
