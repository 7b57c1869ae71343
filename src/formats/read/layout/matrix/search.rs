//! Finding a matrix in a table, by trying each way of taking off titles, a header and row names.

use itertools::iproduct;

use super::names::names_rows;
use super::numbers::CORNER;
use super::outline::Outline;
use super::trial::Trial;
use crate::formats::read::table::{Row, Table, headings};
use crate::formats::{Format, Header, ReadOptions};

const MOST_TITLES: usize = 10;
const MOST_FOOTNOTES: usize = 3;

/// How many titles there are, the header, and the index of the row below it.
type Start<'t> = (usize, Option<&'t Row<'t>>, usize);

/// The way with most evidence. `comment` is the one above the table, which may be its header.
pub fn best<'t>(
    table: &'t Table,
    all: &'t [Outline],
    comment: Option<&'t Row>,
    options: &ReadOptions,
) -> Option<Trial<'t>> {
    let is_asked = options.format == Some(Format::Matrix);
    let is_title = |row: &&Row| {
        let numbers = row.texts().take(CORNER).filter(|cell| table.is_number(cell)).count();
        2 * numbers < row.filled().min(CORNER) || (numbers == 1 && row.words() == 1)
    };
    let titles = table.sample.iter().take(MOST_TITLES).take_while(is_title).count();
    let is_footnote = |row: &&Outline| !row.has_number || headings::is_total(&row.name);
    let footnotes = all.iter().rev().take(MOST_FOOTNOTES).take_while(is_footnote).count();
    // A flow network's matrix has a source and a target too, but as rows as well as columns.
    let heads_edges = |(index, row): (usize, &Row)| {
        let is_header =
            headings::plain_ends(row).is_some() && (!table.is_spaced() || row.width < 4);
        is_header && !names_rows(table, row, &all[index + 1..])
    };
    if all.iter().all(|row| 3 * row.length + MOST_TITLES + MOST_FOOTNOTES < all.len())
        || (!is_asked && table.sample[..titles].iter().enumerate().any(heads_edges))
    {
        return None;
    }
    let is_allowed = |&(top, header, _): &Start| match options.header {
        Some(Header::Row(line)) => header.is_some_and(|header| header.line == line),
        Some(Header::Yes) => header.is_some() && top <= titles,
        Some(Header::No) => header.is_none() && table.sample[..top].iter().all(|r| r.filled() == 1),
        None => top <= titles,
    };
    // Between spaces, only its words tell a comment from a list of names.
    let is_name =
        |it: &str| it.len() < 2 || it.contains(|c: char| c.is_uppercase() || c.is_numeric());
    let comment = comment.filter(|row| !table.is_spaced() || row.texts().all(is_name));
    let rows = table.sample.iter().enumerate();
    let starts = rows.flat_map(|(top, row)| [(top, Some(row), top + 1), (top, None, top)]);
    let starts = comment.map(|row| (0, Some(row), 0)).into_iter().chain(starts).filter(is_allowed);
    let is_told = options.label_column.is_some();
    let judge = |((top, header, start), end, named): (Start<'t>, usize, bool)| {
        let start = start + header.map_or(0, |it| names_index(table, it, &all[start..]).into());
        let trial = Trial::new(table, header, start, all.get(start..end)?, named)?;
        // Where the kind and the header are given, the shape alone decides.
        let is_believed = trial.is_convincing(is_told) || (is_asked && options.header.is_some());
        let doubt = cost(all, top, top.wrapping_sub(1)) + cost(all, end, end) - trial.evidence();
        ((is_believed || is_asked) && (named || !is_told)).then_some(((!is_believed, doubt), trial))
    };
    let ways = iproduct!(starts, (all.len() - footnotes..=all.len()).rev(), [true, false]);
    ways.filter_map(judge).min_by_key(|(rank, _)| *rank).map(|(_, trial)| trial)
}

/// pandas puts the name of its index on a row of its own, above the rows that the header names.
fn names_index(table: &Table, header: &Row, rows: &[Outline]) -> bool {
    let [lone, next, ..] = rows else { return false };
    let is_lone = lone.length == lone.name_cells && !lone.has_number;
    is_lone && next.length > next.name_cells + 1 && names_rows(table, header, &rows[1..])
}

/// The evidence against leaving out the row beside an edge of the matrix. A lone phrase is more
/// likely a title than a vertex, and all the more past a blank line.
fn cost(all: &[Outline], edge: usize, outside: usize) -> i32 {
    let Some(row) = all.get(outside) else { return 0 };
    match (row.length == row.name_cells, all[edge].line > all[edge - 1].line + 1) {
        (true, true) => -1,
        (is_lone, _) if row.has_number || (is_lone && row.name.contains([' ', ':'])) => 1,
        _ => 3,
    }
}
