//! Finding a matrix in a table, by trying each way of taking off titles, a header and row names.

use super::names::Names;
use super::numbers::{CORNER, Numbers};
use super::shape::Shape;
use super::trial::{Trial, names_rows};
use crate::formats::read::table::{Outline, Row, Table, headings};
use crate::formats::{Header, ReadOptions, Result};

const MOST_TITLES: usize = 10;
const MOST_FOOTNOTES: usize = 3;

pub type Found<'t> = (Trial<'t>, Names, Numbers);

/// `comment` is the one above the table, which may be its header.
pub fn find<'t>(
    table: &'t Table,
    comment: Option<&'t Row>,
    options: &'t ReadOptions,
    insist: bool,
) -> Result<Option<Found<'t>>> {
    let Some(all) = table.outlines()? else { return Ok(None) };
    if all.iter().all(|row| 3 * row.length + MOST_TITLES + MOST_FOOTNOTES < all.len()) {
        return Ok(None);
    }
    let is_title = |row: &&Row| {
        let numbers = row.texts().take(CORNER).filter(|cell| table.is_number(cell)).count();
        2 * numbers < row.filled().min(CORNER) || (numbers == 1 && row.words() == 1)
    };
    let is_footnote = |row: &&Outline| !row.has_number || headings::is_total(&row.name);
    let titles = table.sample.iter().take(MOST_TITLES).take_while(is_title).count();
    // A flow network's matrix has a source and a target too, but as rows as well as columns.
    let heads_edges = |(index, row): (usize, &Row)| {
        headings::plain_ends(row).is_some()
            && row.cells.len() >= all.get(index + 1).map_or(0, |next| next.length)
            && (!table.is_spaced() || row.cells.len() <= 3)
            && !names_rows(table, row, &all[index + 1..])
    };
    if !insist && table.sample[..titles].iter().enumerate().any(heads_edges) {
        return Ok(None);
    }
    let footnotes = all.iter().rev().take(MOST_FOOTNOTES).take_while(is_footnote).count();
    let is_allowed = |top: usize, header: Option<&Row>| match options.header {
        Some(Header::Row(line)) => header.is_some_and(|header| header.line == line),
        Some(Header::Yes) => header.is_some() && top <= titles,
        Some(Header::No) => header.is_none() && table.sample[..top].iter().all(|r| r.filled() == 1),
        None => top <= titles,
    };
    let commented = comment.filter(|row| !table.is_spaced() || !is_prose(row));
    let mut first_fault = None;
    for top in 0..table.sample.len() {
        let above = table.sample.get(top).map(|header| (Some(header), below(table, all, top)));
        let in_comment = commented.filter(|_| top == 0).map(|header| (Some(header), 0));
        let starts = [above, in_comment, Some((None, top))].into_iter().flatten();
        for (header, start) in starts.filter(|&(header, _)| is_allowed(top, header)) {
            for end in (all.len() - footnotes..=all.len()).rev().filter(|&end| end > start) {
                for named in
                    [true, false].into_iter().filter(|&is| is || options.label_column.is_none())
                {
                    let rows = &all[start..end];
                    let shape = Shape::of(rows, named);
                    let trial = Trial { table, header, start, rows, shape, options };
                    match trial.judge(insist) {
                        Ok(Some((names, numbers))) => return Ok(Some((trial, names, numbers))),
                        Ok(None) => {}
                        Err(fault) => drop(first_fault.get_or_insert(fault)),
                    }
                }
            }
            // A header that names the rows is no title, so its fault is not looked past.
            if header.is_some_and(|header| names_rows(table, header, &all[start.min(all.len())..]))
            {
                first_fault.take().map_or(Ok(()), Err)?;
            }
        }
    }
    first_fault.map_or(Ok(None), Err)
}

/// Between spaces, only its words tell a comment from a list of names.
fn is_prose(row: &Row) -> bool {
    row.texts().any(|word| {
        word.len() > 1 && !word.contains(|c: char| c.is_uppercase() || c.is_ascii_digit())
    })
}

/// The first row of numbers under a header. pandas puts the name of its index on a row between.
fn below(table: &Table, all: &[Outline], header: usize) -> usize {
    let has_index_name = match &all[(header + 1).min(all.len())..] {
        [lone, rows @ ..] if lone.length == lone.name_cells && !lone.has_number => {
            rows.first().is_some_and(|row| row.length > row.name_cells + 1)
                && names_rows(table, &table.sample[header], rows)
        }
        _ => false,
    };
    header + 1 + usize::from(has_index_name)
}
