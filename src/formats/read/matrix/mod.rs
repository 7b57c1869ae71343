//! Matrices: square or either triangle, with or without names and a diagonal.

mod by_name;
mod layout;
mod names;
mod numbers;
mod search;
mod shape;
mod trial;

use by_name::Named;

use super::Input;
use super::square::Square;
use super::table::{headings, label};
use crate::formats::draft::Draft;
use crate::formats::{ReadError, Remedy, Result};

pub fn recognises(input: &Input) -> bool {
    // A matrix that is ragged or too large is still one, and `read` says what is wrong with it.
    input.table().is_ok_and(|table| {
        !matches!(search::find(table, false), Ok(None)) || Named::find(table).is_some()
    })
}

pub fn read(input: &Input) -> Result<Draft> {
    let table = input.table()?;
    let found = search::find(table, false);
    if !matches!(&found, Ok(Some(layout)) if layout.names.agree)
        && table.outlines().is_ok()
        && let Some(named) = Named::find(table)
    {
        return named.read(input, table);
    }
    let layout = match found? {
        Some(layout) => layout,
        None => search::find(table, true)?.ok_or_else(|| {
            let cause = "from here on, the rows make neither a square nor a triangle of numbers. \
                         A matrix has a row and a column for each vertex; try another format.";
            ReadError::at(table.sample[0].line, cause).cured_by(Remedy::Format)
        })?,
    };
    let mut draft = table.draft(input.options, layout.header.as_ref(), layout.start);
    draft.notes.extend(layout.notes.iter().cloned());
    let mut names = &layout.names.labels[..];
    if let [others @ .., _, last] = names
        && others.len() > 1
        && headings::key(last).contains("total")
        && headings::is_total(last)
    {
        draft.notes.push("Left out the row and the column of totals.".into());
        names = &names[..names.len() - 1];
    }
    for (index, name) in names.iter().enumerate() {
        // R prints an unnamed row as `[1,]`.
        let name = name.strip_prefix('[').and_then(|rest| rest.strip_suffix(",]")).unwrap_or(name);
        let name = if name.is_empty() { index.to_string() } else { label(name).to_owned() };
        draft.add_vertex(name, layout.rows[0].line)?;
    }
    let mut square = Square::new(draft.labels.len());
    let mut rows = layout.rows.iter().enumerate();
    table.scan(layout.start, |row| {
        let Some((index, outline)) = rows.next() else { return Ok(false) };
        for (column, text) in layout.shape.cells(outline, row) {
            let ends = [layout.names.rows[index], layout.names.columns[column]];
            if ends.iter().all(|&end| (end as usize) < names.len()) {
                square.set(&mut draft, ends, text, table.decimal, row.line)?;
            }
        }
        Ok(true)
    })?;
    square.finish(&mut draft)?;
    Ok(draft)
}
