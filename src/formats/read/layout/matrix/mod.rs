//! Matrices: square or either triangle, with or without names and a diagonal.

mod by_name;
mod names;
mod numbers;
mod outline;
mod search;
mod shape;
mod trial;

pub use by_name::find as by_name;
use numbers::Diagonal;
pub use outline::{Outline, outlines};
pub use search::trials;
use shape::Form;
pub use trial::Trial;

use super::columns::Columns;
use crate::formats::draft::GraphDraft;
use crate::formats::read::table::Row;
use crate::formats::read::table::headings::{is_total, key};
use crate::formats::{Choice, Column, ColumnRole, Header, ReadOptions, Result};

/// The vertex that each row and each column stands for. A number past the last stands for none.
#[derive(Clone, Default)]
pub struct Grid {
    pub labels: Vec<String>,
    pub rows: Vec<Place>,
    pub columns: Vec<u32>,
    /// The column that names the rows.
    names: Option<usize>,
}

#[derive(Clone)]
pub struct Place {
    pub line: u32,
    pub vertex: u32,
    /// How many cells come before the row's numbers, and the column of the first of those.
    pub start: (usize, usize),
}

impl Grid {
    pub(super) fn columns(
        &self,
        header: Option<&Row>,
        options: &ReadOptions,
        draft: &mut GraphDraft,
    ) -> Result<Vec<Column>> {
        let columns = Columns::new(header, self.columns.len(), options)?;
        let role = |column: usize| match self.columns[column] as usize {
            _ if self.names == Some(column) => ColumnRole::Label,
            vertex if vertex < self.labels.len() => ColumnRole::Weight,
            _ => ColumnRole::LeftOut,
        };
        draft.note_all("Left out", &columns.named(|column| role(column) == ColumnRole::LeftOut));
        Ok(columns.with_roles(role))
    }
}

/// The grid of the trial that won, unless it has a fault.
pub fn by_shape(trial: &Trial, draft: &mut GraphDraft) -> Result<Grid> {
    let Trial { table, rows, shape, names, fault, .. } = trial;
    outline::refuse_too_dense(table, rows.len())?;
    if let Some(fault) = fault {
        return Err(fault.clone());
    }
    note_guesses(trial, draft);

    let mut labels = names.labels.clone();
    let n = labels.len();
    labels.pop_if(|last| n > 3 && is_total(last) && key(last).contains("total"));
    let first_row = if shape.form == Form::Upper { 0 } else { n - rows.len() };
    let places = (first_row as u32..).zip(*rows).map(|(vertex, row)| {
        let (skip, first) = shape.place(row);
        Place { line: row.line, vertex, start: (skip, first + usize::from(shape.named)) }
    });
    let columns = shape.named.then_some(u32::MAX).into_iter().chain(trial.columns()).collect();
    Ok(Grid { labels, rows: places.collect(), columns, names: shape.named.then_some(0) })
}

fn note_guesses(trial @ Trial { table, rows, shape, names, .. }: &Trial, draft: &mut GraphDraft) {
    match trial.header {
        Some(_) if shape.named && !names.agree => {
            draft.note("The rows and the columns have different names, and were paired in order.");
        }
        Some(header) if trial.oddness[0] + i32::from(table.is_number(header.cell(0))) > 2 => {
            let note = "The numbers in the first row were read as names. If they are weights, \
                        say that there is no header.";
            draft.offer(Choice::Header(Header::No), note);
        }
        None if trial.oddness[1] > 1 && shape.form == Form::Square => draft.note(
            "The numbers in the first column were read as names. If they are weights, the matrix \
             lacks its first row.",
        ),
        None if names.labels.len() > rows.len() => {
            draft.note("The triangle has no diagonal, so there is one more vertex than rows.");
        }
        None if shape.may_lack_row(rows.len()) && trial.numbers.diagonal != Diagonal::Zero => {
            draft.note("The numbers along the triangle's slanting side were read as its diagonal.");
        }
        _ => {}
    }
}
