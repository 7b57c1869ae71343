//! Feature tables: a row for each item, and the distance between two rows as their weight.

mod distance;
mod doubts;
mod roles;

use super::table::{Row, Table, Top, headings, label};
use super::{Input, edge_list};
use crate::formats::draft::{Draft, TOO_MANY_PAIRS};
use crate::formats::number::{is_blank, is_unknown};
use crate::formats::wording::{counted, listed, quoted};
use crate::formats::{Column, ColumnRole, Metric, ReadError, Remedy, Result};
use crate::model::graph::{MAX_PAIRS, MAX_WEIGHT};
use distance::Points;

pub fn recognises(input: &Input) -> bool {
    input.table().is_ok_and(|table| {
        let top = table.top();
        top.body < table.sample.len() && !edge_list::is_likelier_than_features(input, table, &top)
    })
}

pub fn read(input: &Input) -> Result<Draft> {
    let (table, options) = (input.table()?, input.options);
    let mut top = table.top();
    if top.header.is_none() {
        top.body = table.sample.iter().take_while(|row| is_remark(table, &top, row)).count();
    }
    let mut draft = table.draft(options, top.header.as_ref(), top.body);
    draft.notes.extend(edge_list::doubt(table, &top).filter(|_| options.format.is_none()));
    let rows = items(table, &top, &mut draft.notes)?;
    let columns = roles::assign(table, &top, &rows, options, &mut draft.notes)?;
    let (mut points, lines) = points(table, &top, &rows, &columns, &mut draft)?;
    if options.standardize {
        points.standardize();
    }
    if std::mem::take(&mut draft.similarity) {
        draft.notes.push("A feature table gives distances, so they were not converted.".into());
    }
    for i in 0..lines.len() {
        for (j, &line) in lines.iter().enumerate().skip(i + 1) {
            let weight = points.distance(i, j, options.metric).map_err(|cause| {
                let pair = listed(&[&draft.labels[i], &draft.labels[j]]);
                ReadError::at(line, format!("there is no distance between {pair}, since {cause}"))
            })?;
            draft.edge([i as u32, j as u32], weight, line)?;
        }
    }
    if let Some(positions) = points.plane() {
        for (vertex, [x, y]) in (0..).zip(positions) {
            draft.locate(vertex, Some(x), Some(-y));
        }
    }
    let metric = match options.metric {
        Metric::Euclidean => "Euclidean",
        Metric::Manhattan => "Manhattan",
        Metric::Cosine => "cosine",
        Metric::Hamming => "Hamming",
    };
    let feature = if options.standardize { "standardised feature" } else { "feature" };
    let (items, features) = (counted(lines.len(), "item"), counted(points.features, feature));
    draft.summary = Some(format!("Table of {items} with {features}, by {metric} distance"));
    draft.columns = columns;
    Ok(draft)
}

/// A title or a footnote: words, and no number, in a row of another length than the data's.
fn is_remark(table: &Table, top: &Top, row: &Row) -> bool {
    let is_odd = if table.is_spaced() { row.width != top.numeric.len() } else { row.filled() == 1 };
    is_odd && top.numeric.len() > 1 && !row.texts().any(|cell| table.is_number(cell))
}

/// The rows of data, counted before they are kept so that too many cost no memory.
fn items<'a>(table: &Table<'a>, top: &Top, notes: &mut Vec<String>) -> Result<Vec<Row<'a>>> {
    let mut count = 0_usize;
    table.outlines()?;
    table.scan(top.body, |row| {
        count += 1;
        if count * (count - 1) / 2 > MAX_PAIRS + 4 * count {
            return Err(ReadError::at(row.line, TOO_MANY_PAIRS));
        }
        Ok(true)
    })?;
    let mut rows = Vec::with_capacity(count);
    table.scan(top.body, |row| {
        if top.header.as_ref().is_none_or(|header| header.cells != row.cells) {
            rows.push(row.clone());
        }
        Ok(true)
    })?;
    let is_total = |row: &Row| row.texts().any(headings::is_total);
    let has_other_totals = rows.iter().rev().skip(3).any(is_total);
    while let Some(row) =
        rows.pop_if(|r| is_remark(table, top, r) || (is_total(r) && !has_other_totals))
    {
        let text = quoted(row.cells.join(" ").trim());
        notes.push(format!("Skipped {text} on line {}, below the data.", row.line));
    }
    let width = top.header.as_ref().map_or(top.numeric.len(), |header| header.cells.len());
    let room = rows.iter().map(|row| row.width).min().unwrap_or(0);
    let room = top.header.as_ref().map_or(room.max(width), |header| header.width);
    if let Some(row) = rows.iter().find(|row| row.width < width || row.cells.len() > room) {
        let advice = if table.is_spaced() {
            "Write NA for a missing value, and put a name with spaces in quotes."
        } else {
            "Keep the separator of an empty cell, and quote a cell that holds the separator."
        };
        let found = counted(row.width, "cell");
        return Err(ReadError::at(
            row.line,
            format!("this row has {found}, not {width}. {advice}"),
        ));
    }
    Ok(rows)
}

/// A feature's value: NaN if it is missing, and `None` if it is text.
fn value(table: &Table, cell: &str) -> Option<f64> {
    table.measure(cell).or_else(|| (is_blank(cell) || is_unknown(cell)).then_some(f64::NAN))
}

/// Names the vertices, and returns their features and lines.
fn points(
    table: &Table,
    top: &Top,
    rows: &[Row],
    columns: &[Column],
    draft: &mut Draft,
) -> Result<(Points, Vec<u32>)> {
    let with_role = |role| (0..columns.len()).filter(move |&c| columns[c].role == role);
    let features: Vec<_> = with_role(ColumnRole::Feature).collect();
    let label_column = with_role(ColumnRole::Label).next();
    let mut points = Points { features: features.len(), values: Vec::new(), has_gaps: Vec::new() };
    let (mut lines, mut empty, mut gaps) = (Vec::new(), Vec::new(), Vec::new());
    for (index, row) in rows.iter().enumerate() {
        let parsed = features.iter().map(|&column| {
            let cell = row.cell(column);
            value(table, cell).filter(|v| v.is_nan() || v.abs() <= MAX_WEIGHT).ok_or_else(|| {
                let (cell, name) = (quoted(cell), quoted(&columns[column].name));
                let cause = format!(
                    "{cell} in the column {name} is not a finite number. Correct it, leave the \
                     cell empty, or ignore the column."
                );
                ReadError::at(row.line, cause).cured_by(Remedy::Ignore)
            })
        });
        let values = parsed.collect::<Result<Vec<_>>>()?;
        let name = label_column.map(|column| label(row.cell(column))).filter(|n| !n.is_empty());
        let name = name.map_or_else(|| index.to_string(), str::to_owned);
        let missing = values.iter().filter(|value| value.is_nan()).count();
        if missing == values.len() {
            empty.push(name);
            continue;
        }
        gaps.extend((missing > 0).then(|| name.clone()));
        draft.add_vertex(name, row.line)?;
        points.values.extend(values);
        points.has_gaps.push(missing > 0);
        lines.push(row.line);
    }
    if !empty.is_empty() {
        draft.notes.push(format!("Left out the rows with no numbers: {}.", listed(&empty)));
    }
    if !gaps.is_empty() {
        draft.notes.push(format!(
            "Values are missing for {}. Each distance uses the features that both rows have, \
             scaled up to all of them.",
            listed(&gaps)
        ));
    }
    if label_column.is_none() {
        draft.notes.extend(doubts::about_unnamed(rows, top.header.is_some()).map(String::from));
    }
    Ok((points, lines))
}
