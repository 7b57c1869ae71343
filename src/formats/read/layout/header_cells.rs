//! What a row's own cells say about its being a header, before there is a frame around it.

use itertools::Itertools;

use crate::formats::read::table::headings::{is_among, loose_ends, plain_ends};
use crate::formats::read::table::{Row, Table, counts_up};

const LITTLE_WORDS: &str = "the of on in at by for and with between";

/// Between spaces, a title may have just as many words as there are columns.
pub fn is_sentence(table: &Table, row: &Row) -> bool {
    let little_words = row.texts().filter(|word| is_among(LITTLE_WORDS, word)).count();
    table.is_spaced() && (little_words > 1 || row.texts().any(|word| word.ends_with(':')))
}

/// pandas heads a column of unnamed values `0`. Any other number makes a row an edge.
pub fn has_value(table: &Table, row: &Row) -> bool {
    row.texts().any(|cell| cell != "0" && table.is_number(cell))
}

/// "Flights from here to there" is a title, and `from to 3` is an edge.
pub fn names_source_and_target(table: &Table, index: usize) -> bool {
    let row = &table.sample[index];
    let widest = table.sample[index + 1..].iter().map(|row| row.cells.len()).max();
    let is_sentence = table.is_spaced() && widest.is_some_and(|most| row.cells.len() > most.max(3));
    !is_sentence && !has_value(table, row) && plain_ends(row).is_some()
}

/// Whether a comment's words can be told from a sentence.
pub fn is_list_of_headings(table: &Table, comment: &Row) -> bool {
    let is_plain = |cell: &str| !cell.contains(' ') && !table.is_number(cell);
    let names_ends = plain_ends(comment).is_some() || !loose_ends(comment).is_empty();
    let is_list = !table.is_spaced() && comment.cells.len() > 1 && comment.texts().all(is_plain);
    names_ends || is_list || comment.texts().take(2).eq(["x", "y"])
}

/// R's `write.table` gives the row names no heading, and nor does a printed data frame.
pub fn with_corner<'t>(table: &Table<'t>, index: usize, rows: &[Row]) -> Row<'t> {
    let mut header = table.sample[index].clone();
    if !rows.iter().map(|row| row.cells.len()).dedup().eq([header.width + 1]) {
        return header;
    }
    let first = table.line(rows[0].line);
    let is_quoted = first.starts_with('"');
    let is_text = |column| rows.iter().all(|row| !table.is_number(row.cell(column)));
    let is_counted = counts_up(rows.iter().map(|row| row.cell(0)));
    let is_printed = table.line(header.line).find(|c| c != ' ') > first.find(|c| c != ' ');
    let names_ends = names_source_and_target(table, index);

    // Two ends over three columns more likely lack the weight's heading.
    let has_row_names = if names_ends && header.width < 3 && !is_text(header.width) {
        is_counted && is_quoted
    } else {
        is_counted || is_printed || (!names_ends && (is_text(0) || is_quoted))
    };
    if has_row_names {
        header.cells.insert(0, "".into());
        header.width += 1;
    }
    header
}
