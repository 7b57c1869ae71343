//! An edge list's rows as edges.

use super::names;
use crate::formats::draft::Draft;
use crate::formats::number::{is_blank, is_unknown};
use crate::formats::read::table::{Row, Table, headings};
use crate::formats::wording::{counted, quoted};
use crate::formats::{ColumnRole, ReadError, Result, TableLayout};

/// A column of weights that turns out to be empty is taken out of the layout.
pub fn read(table: &Table, layout: &mut TableLayout, draft: &mut Draft) -> Result<()> {
    let ends: Vec<_> = layout.having(ColumnRole::End).collect();
    let ends = if layout.is_reversed { [ends[1], ends[0]] } else { [ends[0], ends[1]] };
    let weights = layout.having(ColumnRole::Weight).next();
    draft.looks_like_similarity =
        weights.is_some_and(|c| headings::is_similarity(&layout.columns[c].name));
    let body = table.sample.partition_point(|row| row.line < layout.first_row);
    let mixes_floats = names::mixes_floats(&table.sample[body..], ends);
    let (mut weighted, mut unweighted, mut first_unweighted, mut lone) = (0, 0, None, Vec::new());
    table.each_row(layout, |row| {
        if layout.header.is_none() && ends == [0, 1] {
            row.drop_connector();
        }
        let ([a, b], line) = (ends.map(|column| row.cell(column)), row.line);
        let weight = weights.map_or("", |column| row.cell(column));
        if row.cells.len() > layout.columns.len() {
            return Err(too_many_cells(table, row, layout));
        }
        if a.is_empty() || b.is_empty() {
            let name = names::name(if a.is_empty() { b } else { a }, mixes_floats);
            if is_vertex(draft, &name, weight, line)? && draft.find(&name).is_none() {
                draft.vertex(&name, line)?;
                lone.push(name.into_owned());
            }
            return Ok(());
        }
        let mut vertex = |cell| draft.vertex(&names::name(cell, mixes_floats), line);
        let ends = [vertex(a)?, vertex(b)?];
        let weight = if weight.starts_with('{') { weight_in_dictionary(weight) } else { weight };
        match table.decimal.parse(weight) {
            // A similarity that is not known counts like a pair that is not given.
            _ if draft.similarity && is_unknown(weight) => Ok(()),
            Some(value) => {
                weighted += 1;
                draft.edge(ends, value, line)
            }
            None if is_blank(weight) => {
                (unweighted, first_unweighted) = (unweighted + 1, first_unweighted.or(Some(line)));
                draft.edge(ends, 1.0, line)
            }
            None if table.is_spaced() && weight.starts_with(char::is_alphabetic) => {
                Err(draft.not_a_number(ends, weight, line).reworded(|e| format!("{e} {QUOTE}")))
            }
            None => Err(draft.not_a_number(ends, weight, line)),
        }
    })?;
    if let Some(column) = weights.filter(|_| weighted == 0) {
        layout.columns[column].role = ColumnRole::LeftOut;
    } else if let Some(line) = first_unweighted.filter(|_| weighted > 0) {
        let edges = counted(unweighted, "edge");
        draft.note(format!("Gave weight 1 to {edges} with none, the first on line {line}."));
    }
    draft.note_all("Read each name that stands alone as a vertex:", &lone);
    draft.notes.extend(names::lookalikes(&draft.labels));
    if draft.labels.is_empty() {
        draft.note("The file has a header and no rows.");
    }
    Ok(())
}

const QUOTE: &str = "Put a name with spaces in quotes, or separate the columns by commas or tabs.";

/// A row with one name or none. Returns whether that name is a vertex.
fn is_vertex(draft: &mut Draft, cell: &str, weight: &str, line: u32) -> Result<bool> {
    if is_blank(weight) {
        return Ok(!cell.is_empty());
    }
    if headings::is_total(cell) {
        // Subtotals may be many, and one note serves them all.
        if draft.notes.last().is_none_or(|note| !note.contains("totals")) {
            draft.notes.push(format!("Skipped the rows of totals, the first on line {line}."));
        }
        return Ok(false);
    }
    let cause = format!("the weight {} lacks a name at one end.", quoted(weight));
    Err(ReadError::at(line, format!("{cause} Fill in both ends, or remove the row.")))
}

fn too_many_cells(table: &Table, row: &Row, layout: &TableLayout) -> ReadError {
    let advice = if table.is_spaced() {
        QUOTE
    } else {
        "Put a name or a number that holds the separator in quotes."
    };
    let (found, expected) = (row.cells.len(), layout.columns.len());
    let mut cause = format!("there are {found} cells where {expected} belong. {advice}");
    if layout.header.is_none() && row.words() == found {
        cause.push_str(" If each line lists a vertex's neighbours, read it as an adjacency list.");
    }
    ReadError::at(row.line, cause)
}

/// The weight in `{'weight': np.float64(2.0), 'colour': 'red'}`, or nothing.
fn weight_in_dictionary(dictionary: &str) -> &str {
    let entries = dictionary.trim_matches(['{', '}', ' ']).split(',');
    let ranked = entries.filter_map(|entry| {
        let (key, value) = entry.split_once(':')?;
        Some((headings::weight_rank(key)?, value))
    });
    let value = ranked.min_by_key(|&(rank, _)| rank).map_or("", |(_, value)| value);
    value.rsplit('(').next().unwrap_or(value).trim_matches([' ', ')', '\'', '"'])
}
