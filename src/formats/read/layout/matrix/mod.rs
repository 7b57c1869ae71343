//! Matrices: square or either triangle, with or without names and a diagonal.

mod by_name;
mod names;
mod numbers;
mod outline;
mod search;
mod shape;
mod trial;

use numbers::Diagonal;
use shape::Form;
use trial::Trial;

use super::columns::Columns;
use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::read::table::headings::{is_total, key};
use crate::formats::wording::quoted;
use crate::formats::{Choice, ColumnRole, Format, Header, ReadError, Remedy, Result, TableLayout};

/// The vertex that each row and each column stands for. A number past the last stands for none.
#[derive(Default)]
pub struct Grid {
    pub labels: Vec<String>,
    pub rows: Vec<Place>,
    pub columns: Vec<u32>,
    /// The column that names the rows.
    names: Option<usize>,
    last_row: Option<u32>,
}

pub struct Place {
    pub line: u32,
    pub vertex: u32,
    /// How many cells come before the row's numbers, and the column of the first of those.
    pub start: (usize, usize),
}

/// If the table is a matrix, `top` becomes that of the matrix.
pub fn guess(top: &mut Top, draft: &mut Draft) -> Result<Option<(TableLayout, Grid)>> {
    let table = top.table;
    let options = top.options;
    let is_asked = options.format == Some(Format::Matrix);
    let has_items = options.class.is_some() || !options.features.is_empty();
    let is_barred = options.format.is_some() || options.ends.is_some() || has_items;
    // What the user says about the columns outweighs a matrix that is faulty or in doubt.
    let is_other = !is_asked && (options.implied_format().is_some() || options.sample.is_some());
    let all = match (is_asked || !is_barred).then(|| outline::outlines(table)) {
        Some(all) if all.is_ok() || !is_other => all?,
        _ => return Ok(None),
    };
    let comment = table.commented_header();
    let best = search::best(table, &all, comment.as_ref(), options);
    let is_sure = best.as_ref().is_some_and(|trial| trial.names.agree && trial.fault.is_none());
    let grid = match (best, (!is_sure).then(|| by_name::find(top)).flatten()) {
        (_, Some(grid)) => grid,
        (Some(Trial { fault: Some(fault), .. }), _) if !is_other => return Err(fault),
        (Some(trial), _) if trial.fault.is_none() && !(is_other && trial.may_be_edges()) => {
            let line = trial.header.map(|header| header.line);
            top.header =
                table.sample.iter().chain(&comment).find(|r| Some(r.line) == line).cloned();
            top.body = trial.start;
            let next = all.get(trial.start + trial.rows.len());
            let skipped = |name| format!("Skipped what follows the matrix, from {name} on.");
            draft.notes.extend(next.map(|row| skipped(quoted(&row.name))));
            note_guesses(&trial, draft);
            Grid { last_row: next.map(|row| row.line - 1), ..by_shape(trial, top) }
        }
        _ if is_asked => {
            let cause = "from here on, the rows make neither a square nor a triangle of numbers. \
                         A matrix has a row and a column for each vertex; try another format.";
            return Err(ReadError::at(table.sample[0].line, cause).cured_by(Remedy::Format));
        }
        _ => return Ok(None),
    };
    let columns = Columns::new(top.header.as_ref(), grid.columns.len(), options)?;
    let role = |column: usize| match grid.columns[column] as usize {
        _ if grid.names == Some(column) => ColumnRole::Label,
        vertex if vertex < grid.labels.len() => ColumnRole::Weight,
        _ => ColumnRole::LeftOut,
    };
    draft.note_all("Left out", &columns.named(|column| role(column) == ColumnRole::LeftOut));
    let layout = top.layout(Format::Matrix, columns.with_roles(role));
    Ok(Some((TableLayout { last_row: grid.last_row, ..layout }, grid)))
}

fn by_shape(Trial { table, rows, shape, names, .. }: Trial, top: &mut Top) -> Grid {
    let mut labels = names.labels;
    let named = usize::from(shape.named);
    let n = labels.len();
    let first_row = if shape.form == Form::Upper { 0 } else { n - rows.len() };
    let first_column = if shape.form == Form::Upper { n - shape.columns } else { 0 };
    let mut columns = names.order.unwrap_or_else(|| (first_column as u32..n as u32).collect());
    columns.truncate(shape.columns);
    // The header may lack its corner, or hold names that spaces have split.
    if let Some(header) = top.header.as_mut().filter(|h| h.cells.len() != shape.columns + named) {
        let has_corner = !table.is_spaced() && header.cells.len() > n;
        let corner = if has_corner { header.cells[0].clone() } else { "".into() };
        let names = columns.iter().map(|&vertex| labels[vertex as usize].clone().into());
        header.cells = shape.named.then_some(corner).into_iter().chain(names).collect();
    }
    labels.pop_if(|last| n > 3 && is_total(last) && key(last).contains("total"));
    columns.splice(..0, shape.named.then_some(u32::MAX));
    let places = (first_row as u32..).zip(rows).map(|(vertex, row)| {
        let (skip, first) = shape.place(row);
        Place { line: row.line, vertex, start: (skip, first + named) }
    });
    let names = shape.named.then_some(0);
    Grid { labels, rows: places.collect(), columns, names, last_row: None }
}

fn note_guesses(trial @ Trial { table, rows, shape, names, .. }: &Trial, draft: &mut Draft) {
    match trial.header {
        Some(_) if shape.named && !names.agree => {
            draft.note("The rows and the columns have different names, and were paired in order.");
        }
        Some(header) if trial.oddness[0] + i32::from(table.is_number(header.cell(0))) > 2 => {
            let note = "The numbers in the first row were read as names. If they are weights, \
                        say that there is no header.";
            draft.offer(Choice::Header(Header::No), note);
        }
        None if names.labels.len() > rows.len() => {
            draft.note("The triangle has no diagonal, so there is one more vertex than rows.");
        }
        None if trial.may_be_edges() => {
            let note = "The rows were read as a matrix. If each is an edge, read the file as an \
                        edge list.";
            draft.offer(Choice::Format(Format::EdgeList), note);
        }
        None if shape.may_lack_row(rows.len()) && trial.numbers.diagonal != Diagonal::Zero => {
            draft.note("The numbers along the triangle's slanting side were read as its diagonal.");
        }
        _ => {}
    }
}
