//! The ways to frame an edge list or a feature table: titles, a header, annotations, the data and
//! a footer.

use itertools::Itertools;

use super::declared::{self, Declaration};
use super::header_cells;
use super::usual::UsualRow;
use crate::formats::Format;
use crate::formats::read::table::{Row, distinct, headings};

/// How many rows at the top, and how many just above the data, are tried as the header.
const HEADERS_TRIED: usize = 12;
/// So many full rows of data in a run show that the top of the table is past.
const RUN_OF_DATA: usize = 3;
/// How far below the header a row of annotations is looked for.
const MOST_ANNOTATIONS: usize = 10;
/// A sum and a mean may follow the data. More rows with such names are data.
const MOST_TOTALS: usize = 3;

/// One way to see the rows. Indices are those of the table's sample.
pub struct Frame<'t> {
    /// The index of the header or, if it is absent or a comment, of the first row of data.
    pub start: usize,
    /// With an empty corner added where R leaves it out.
    pub header: Option<Row<'t>>,
    /// The index of the first row of data.
    pub body: usize,
    /// The rows of data that are in the sample.
    pub rows: &'t [Row<'t>],
    pub footer: &'t [Row<'t>],
    /// The usual one among `rows`.
    pub usual: UsualRow<'t>,
    pub declaration: Option<Declaration>,
}

impl Frame<'_> {
    /// The most cells in any row.
    pub fn widest(&self) -> usize {
        self.rows.iter().chain(&self.header).map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// A spacer among the columns, with no heading and no cell.
    pub fn is_empty(&self, column: usize) -> bool {
        let mut cells = self.rows.iter().chain(&self.header).map(|row| row.cell(column));
        self.usual.is_text(column) && column + 1 < self.usual.width() && cells.all(str::is_empty)
    }

    /// Several columns of a few words each, and no numbers but those of the rows.
    pub fn holds_categories(&self) -> bool {
        let Self { usual, rows, .. } = self;
        let repeats = |&column: &usize| 4 * distinct(rows, column) <= 3 * rows.len();
        let fewest = 2 + usize::from(usual.is_numeric(0));
        !usual.numeric[1..].contains(&true)
            && rows.len() > 3
            && (1..usual.width()).filter(repeats).count() >= fewest
    }

    /// A row of words among the first rows of numbers. Further down, one word all along is a gap.
    pub fn holds_annotation(&self) -> bool {
        let Self { usual, rows, header, .. } = self;
        rows.iter().take(MOST_ANNOTATIONS).enumerate().any(|(index, row)| {
            let is_header = header.as_ref().is_some_and(|header| header.cells == row.cells);
            usual.is_annotation(row) && (index == 0 || !usual.has_one_value(row)) && !is_header
        })
    }

    pub fn last_row(&self) -> Option<u32> {
        self.footer.first().map(|row| row.line - 1)
    }
}

/// Every frame worth weighing for this kind of table, starting with the one that has no header.
/// The row on the line `stated` is always tried as the header.
pub fn list<'t>(
    overall: &UsualRow<'t>,
    last_rows: &'t [Row<'t>],
    kind: Format,
    stated: Option<u32>,
) -> Vec<Frame<'t>> {
    let table = overall.table;
    let footer = footer(overall, last_rows, kind);
    let is_above_footer = |row: &Row| footer.first().is_none_or(|first| row.line < first.line);
    let end = table.sample.partition_point(is_above_footer);
    let frame = |start, header, body: usize, declaration| {
        let rows = &table.sample[body..end.max(body)];
        Frame {
            start,
            header,
            body,
            rows,
            footer,
            usual: UsualRow::among(table, rows),
            declaration,
        }
    };

    let titles = titles(overall, kind);
    let mut frames = vec![frame(titles, None, titles, None)];
    let comment = table.commented_header();
    let is_tried =
        |row: &Row| stated == Some(row.line) || header_cells::is_list_of_headings(table, row);
    frames.extend(comment.filter(is_tried).map(|row| frame(0, Some(row), 0, None)));

    for start in header_rows(overall, stated) {
        let declaration = declared::below(table, start);
        let bodies = match &declaration {
            Some(declaration) => vec![start + declaration.height],
            None => bodies(overall, start, kind),
        };
        for body in bodies {
            let header =
                header_cells::with_corner(table, start, &table.sample[body..end.max(body)]);
            frames.push(frame(start, Some(header), body, declaration.clone()));
        }
    }
    frames
}

/// The rows that may be the header: those down to where the data has surely begun.
fn header_rows(overall: &UsualRow, stated: Option<u32>) -> Vec<usize> {
    let table = overall.table;
    let is_sure = |row: &Row| overall.is_full(row) && overall.is_data(row);
    let run = table.sample.windows(RUN_OF_DATA).position(|rows| rows.iter().all(is_sure));
    let last = run.unwrap_or(HEADERS_TRIED);

    let is_tried = |&(index, row): &(usize, &Row)| {
        let is_near_top = index < HEADERS_TRIED;
        (index <= last && (is_near_top || index + HEADERS_TRIED > last))
            || (is_near_top && header_cells::names_source_and_target(table, index))
            || stated == Some(row.line)
    };
    table.sample.iter().enumerate().filter(is_tried).map(|(index, _)| index).collect()
}

/// Where the data may start below a header: past any units, or past the annotations too.
fn bodies(overall: &UsualRow, header: usize, kind: Format) -> Vec<usize> {
    let table = overall.table;
    // pandas prints the name of its index on a row of its own, and pads it.
    let names_index =
        |row: &Row| table.is_spaced() && row.width == 1 && table.line(row.line).ends_with("  ");
    let is_vertex = |row: &Row| kind == Format::EdgeList && row.cells.len() < 3;
    let is_units = |row: &Row| names_index(row) || (overall.is_units(row) && !is_vertex(row));
    let first = header + 1 + usize::from(table.sample.get(header + 1).is_some_and(is_units));

    let below = &table.sample[first..];
    let near = &below[..MOST_ANNOTATIONS.min(below.len().saturating_sub(1))];
    let ends_annotations = |row: &Row| {
        let is_lone = row.cells.len() == 1 && overall.width() > 1;
        (overall.is_annotation(row) || is_lone) && row.cells != table.sample[header].cells
    };
    let ends = near.iter().positions(ends_annotations).filter(|_| kind == Format::Features);
    [first].into_iter().chain(ends.map(|index| first + index + 1)).collect()
}

/// Whether the row at `index` only describes the table, given the nearest row of data.
fn is_description(
    overall: &UsualRow,
    rows: &[Row],
    index: usize,
    data: usize,
    kind: Format,
) -> bool {
    let row = &rows[index];
    let is_apart = row.line.abs_diff(rows[data].line) as usize > index.abs_diff(data);
    // In an edge list, a short row is a vertex or an edge.
    if kind == Format::EdgeList {
        overall.is_prose(row, is_apart)
    } else {
        overall.is_remark(row, is_apart)
    }
}

/// How many rows stand above a table that has no header.
fn titles(overall: &UsualRow, kind: Format) -> usize {
    let rows = &overall.table.sample;
    let data = rows.iter().position(|row| overall.is_data(row)).unwrap_or(0);
    (0..data).take_while(|&index| is_description(overall, rows, index, data, kind)).count()
}

/// The footnotes below the data, and the totals of a feature table.
fn footer<'t>(overall: &UsualRow, rows: &'t [Row<'t>], kind: Format) -> &'t [Row<'t>] {
    let names_total = |row: &Row| row.texts().any(headings::is_total);
    let has_totals =
        kind == Format::Features && !rows.iter().rev().skip(MOST_TOTALS).any(names_total);
    let is_total = |row: &Row| has_totals && names_total(row);

    let data = rows.iter().rposition(|row| overall.is_data(row) && !is_total(row)).unwrap_or(0);
    let is_below =
        |&index: &usize| is_total(&rows[index]) || is_description(overall, rows, index, data, kind);
    let count = (data + 1..rows.len()).rev().take_while(is_below).count();
    &rows[rows.len() - count..]
}
