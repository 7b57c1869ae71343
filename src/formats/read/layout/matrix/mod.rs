//! Matrices: square or either triangle, with or without names and a diagonal.

mod by_name;
mod names;
mod numbers;
mod search;
mod shape;
mod trial;

use search::Found;
use shape::Form;

use super::columns::Columns;
use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::read::table::{Table, counts_up, headings};
use crate::formats::wording::quoted;
use crate::formats::{
    Choice, ColumnRole, Format, Header, ReadError, ReadOptions, Remedy, Result, TableLayout,
};

/// The vertex that each row and each column stands for. A number past the last stands for none.
pub struct Grid {
    pub labels: Vec<String>,
    pub rows: Vec<Place>,
    pub columns: Vec<u32>,
}

pub struct Place {
    pub line: u32,
    pub vertex: u32,
    /// How many cells come before the row's numbers, and the column of the first of those.
    pub start: (usize, usize),
}

/// If the table is a matrix, `top` becomes that of the matrix.
pub fn guess<'a>(
    table: &Table<'a>,
    top: &mut Top<'a>,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<Option<(TableLayout, Grid)>> {
    let is_asked = options.format == Some(Format::Matrix);
    if !is_asked
        && (options.format.is_some() || options.ends.is_some() || !options.features.is_empty())
    {
        return Ok(None);
    }
    let comment = table.commented_header();
    let search = |insist| search::find(table, comment.as_ref(), options, insist);
    // Where the kind and the header are given, the shape alone decides.
    let found = search(is_asked && options.header.is_some());
    if !matches!(&found, Ok(Some((_, names, _))) if names.agree)
        && table.outlines().is_ok()
        && let Some((names, rows)) = by_name::find(table, top, options)
    {
        return among_others(table, top, options, names, &rows, draft).map(Some);
    }
    // What the user says about the columns outweighs a matrix that is faulty or in doubt.
    let is_other = !is_asked && (options.implied_format().is_some() || options.sample.is_some());
    let no_matrix = || {
        let cause = "from here on, the rows make neither a square nor a triangle of numbers. A \
                     matrix has a row and a column for each vertex; try another format.";
        ReadError::at(table.sample[0].line, cause).cured_by(Remedy::Format)
    };
    let found = match found {
        Ok(None) if is_asked => search(true)?.ok_or_else(no_matrix)?,
        Ok(Some(found)) if !(is_other && may_be_edges(&found)) => found,
        Err(error) if !is_other => return Err(error),
        _ => return Ok(None),
    };
    let line = found.0.header.map(|header| header.line);
    top.header = table.sample.iter().chain(&comment).find(|row| Some(row.line) == line).cloned();
    top.body = found.0.start;
    note_guesses(&found, draft);
    by_shape(table, top, options, found, draft).map(Some)
}

fn among_others(
    table: &Table,
    top: &Top,
    options: &ReadOptions,
    names: usize,
    rows: &[(u32, usize)],
    draft: &mut Draft,
) -> Result<(TableLayout, Grid)> {
    let width = top.header.as_ref().map_or(0, |header| header.cells.len()).max(names + 1);
    let columns = Columns::new(top.header.as_ref(), width, options)?;
    let mut grid = Grid { labels: Vec::new(), rows: Vec::new(), columns: vec![u32::MAX; width] };
    for (vertex, &(line, column)) in (0..).zip(rows) {
        grid.labels.push(columns.names[column].clone());
        grid.rows.push(Place { line, vertex, start: (0, 0) });
        grid.columns[column] = vertex;
    }
    let role = |column: usize| match grid.columns[column] {
        _ if column == names => ColumnRole::Label,
        u32::MAX => ColumnRole::LeftOut,
        _ => ColumnRole::Weight,
    };
    draft.note_all(
        "Left out",
        &columns.named((0..width).filter(|&c| role(c) == ColumnRole::LeftOut)),
    );
    Ok((top.layout(table, Format::Matrix, columns.with_roles(role)), grid))
}

fn by_shape(
    table: &Table,
    top: &mut Top,
    options: &ReadOptions,
    (trial, names, _): Found,
    draft: &mut Draft,
) -> Result<(TableLayout, Grid)> {
    let (shape, mut labels) = (trial.shape, names.labels);
    let is_named = usize::from(shape.named);
    // The header may lack its corner, or hold names that spaces have split.
    if let Some(header) = top.header.as_mut().filter(|h| h.cells.len() != shape.columns + is_named)
    {
        let columns = names.columns.iter().map(|&vertex| labels[vertex as usize].clone().into());
        let has_corner = !table.is_spaced() && header.cells.len() > labels.len();
        let corner = if has_corner { header.cells[0].clone() } else { "".into() };
        header.cells = shape.named.then_some(corner).into_iter().chain(columns).collect();
    }
    let is_total =
        |last: &String| headings::key(last).contains("total") && headings::is_total(last);
    if labels.len() > 3 && labels.pop_if(|last| is_total(last)).is_some() {
        draft.note("Left out the row and the column of totals.");
    }
    let columns = Columns::new(top.header.as_ref(), shape.columns + is_named, options)?;
    let columns = columns.with_roles(|column| match column.checked_sub(is_named) {
        None => ColumnRole::Label,
        Some(column) if (names.columns[column] as usize) < labels.len() => ColumnRole::Weight,
        Some(_) => ColumnRole::LeftOut,
    });
    let mut layout = top.layout(table, Format::Matrix, columns);
    if let Some(next) = table.outlines()?.and_then(|all| all.get(trial.start + trial.rows.len())) {
        draft.note(format!("Skipped what follows the matrix, from {} on.", quoted(&next.name)));
        layout.last_row = Some(next.line - 1);
    }
    let rows = trial.rows.iter().zip(names.rows);
    let rows = rows.map(|(row, vertex)| Place { line: row.line, vertex, start: shape.place(row) });
    Ok((layout, Grid { labels, rows: rows.collect(), columns: names.columns }))
}

fn may_be_edges((trial, _, numbers): &Found) -> bool {
    trial.header.is_none() && !trial.shape.named && trial.rows.len() < 4 && numbers.whole
}

fn note_guesses(found @ (trial, names, numbers): &Found, draft: &mut Draft) {
    let (shape, count) = (trial.shape, trial.rows.len());
    let is_triangle = shape.form != Form::Square;
    match trial.header {
        Some(header) if shape.named => {
            if !names.agree {
                draft.note(
                    "The rows and the columns have different names, and were paired in order.",
                );
            }
            if header.texts().all(|cell| trial.table.is_number(cell)) && !counts_up(header.texts())
            {
                let note = "The numbers in the first row and column were read as names. If they \
                            are weights, the first row lacks its diagonal.";
                draft.offer(Choice::Header(Header::No), note);
            }
        }
        None if names.labels.len() > count => {
            draft.note("The triangle has no diagonal, so there is one more vertex than rows.");
        }
        None if may_be_edges(found) => {
            let note = "The rows were read as a matrix. If each is an edge, read the file as an \
                        edge list.";
            draft.offer(Choice::Format(Format::EdgeList), note);
        }
        None if is_triangle && shape.columns == count && !numbers.zero_diagonal => {
            draft.note("The numbers along the triangle's slanting side were read as its diagonal.");
        }
        _ => {}
    }
}
