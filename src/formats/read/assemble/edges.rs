//! An edge list's rows as edges.

use super::{QUOTE, names, refuse_width};
use crate::formats::draft::Draft;
use crate::formats::number::{is_blank, is_unknown};
use crate::formats::read::table::{Table, headings};
use crate::formats::wording::{counted, quoted};
use crate::formats::{ColumnRole, Result, TableLayout};

/// A column of weights that turns out to be empty is taken out of the layout.
pub fn read(table: &Table, layout: &mut TableLayout, draft: &mut Draft) -> Result<()> {
    let ends: Vec<_> = layout.having(ColumnRole::End).collect();
    let ends = if layout.is_reversed { [ends[1], ends[0]] } else { [ends[0], ends[1]] };
    let weights = layout.having(ColumnRole::Weight).next();
    let heading = weights.map_or("", |column| &layout.columns[column].name);
    draft.looks_like_similarity = headings::is_similarity(heading);
    let body = table.sample.partition_point(|row| row.line < layout.first_row);
    let mixes_floats = names::mixes_floats(&table.sample[body..], ends);
    let mut weighted = 0;
    let mut unweighted = 0;
    let mut lone = Vec::new();
    let mut first_unweighted = None;
    let mut first_total = None;
    table.each_row(layout, |row| {
        if layout.header.is_none() && ends == [0, 1] {
            row.drop_connector();
        }
        let [a, b] = ends.map(|column| row.cell(column));
        let line = row.line;
        let weight = weights.map_or("", |column| row.cell(column));
        if row.cells.len() > layout.columns.len() {
            return refuse_width(table, layout, row);
        } else if a.is_empty() || b.is_empty() {
            let name = names::name(if a.is_empty() { b } else { a }, mixes_floats);
            if !is_blank(weight) && headings::is_total(&name) {
                first_total = first_total.or(Some(line));
            } else if !is_blank(weight) {
                refuse!(at line, "the weight {} lacks a name at one end. Fill in both ends, or \
                    remove the row.", quoted(weight));
            } else if !name.is_empty() && draft.find(&name).is_none() {
                draft.vertex(&name, line).map(|_| lone.push(name.into_owned()))?;
            }
            return Ok(());
        }
        let mut vertex = |cell| draft.vertex(&names::name(cell, mixes_floats), line);
        let ends = [vertex(a)?, vertex(b)?];
        let weight = if weight.starts_with('{') { weight_in_dictionary(weight) } else { weight };
        match table.decimal.parse(weight) {
            // A similarity that is not known counts like a pair that is not given.
            _ if draft.similarity && is_unknown(weight) => Ok(()),
            Some(value) => draft.edge(ends, value, line).map(|()| weighted += 1),
            None if is_blank(weight) => {
                first_unweighted.get_or_insert(line);
                draft.edge(ends, 1.0, line).map(|()| unweighted += 1)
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
        draft.note(format!(
            "Gave weight 1 to {edges} that had no weight, the first on line {line}."
        ));
    }
    let totals = first_total.map(|line| format!("Skipped the totals, first on line {line}."));
    draft.note_all("Read each name that stands alone as a vertex:", &lone);
    draft.notes.extend(totals.into_iter().chain(names::lookalikes(&draft.labels)));
    Ok(())
}

/// The weight in `{'weight': np.float64(2.0), 'colour': 'red'}`, or nothing.
fn weight_in_dictionary(dictionary: &str) -> &str {
    let entries = dictionary.trim_matches(['{', '}', ' ']).split(',');
    let entries = entries.filter_map(|entry| entry.split_once(':'));
    let ranked = entries.filter_map(|(key, value)| Some((headings::weight_rank(key)?, value)));
    let value = ranked.min_by_key(|&(rank, _)| rank).map_or("", |(_, value)| value);
    value.rsplit('(').next().unwrap_or(value).trim_matches([' ', ')', '\'', '"'])
}
