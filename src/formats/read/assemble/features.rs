//! A feature table's rows as items, and the distance between two as their weight.

use rand::RngExt;

use super::distance::Points;
use crate::formats::draft::{Draft, TOO_MANY_PAIRS};
use crate::formats::read::table::{Row, Table};
use crate::formats::wording::{counted, listed, quoted};
use crate::formats::write::unguarded;
use crate::formats::{ColumnRole, Metric, ReadError, ReadOptions, Remedy, Result, TableLayout};
use crate::model::graph::{MAX_PAIRS, MAX_WEIGHT};
use crate::model::seeded::generator;

/// Fixed, so that every command and the page take the same rows.
const SAMPLE_SEED: u64 = 1;

pub fn read(
    table: &Table,
    layout: &TableLayout,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<()> {
    let (mut points, lines) = points(table, layout, options.sample, draft)?;
    if options.standardize {
        points.standardize();
    }
    if std::mem::take(&mut draft.similarity) {
        draft.notes.push("A feature table gives distances, so they were not converted.".into());
    }
    let is_crowded = lines.len() * lines.len().saturating_sub(1) / 2 > MAX_PAIRS;
    let remedy = if is_crowded { Remedy::Sample } else { Remedy::Edit };
    for i in 0..lines.len() {
        for (j, &line) in lines.iter().enumerate().skip(i + 1) {
            let weight = points.distance(i, j, options.metric).map_err(|cause| {
                let pair = listed(&[&draft.labels[i], &draft.labels[j]]);
                ReadError::at(line, format!("there is no distance between {pair}, since {cause}"))
            })?;
            draft.edge([i as u32, j as u32], weight, line).map_err(|e| e.cured_by(remedy))?;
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
    Ok(())
}

/// Names the vertices, and returns their features and lines.
fn points(
    table: &Table,
    layout: &TableLayout,
    sample: Option<u32>,
    draft: &mut Draft,
) -> Result<(Points, Vec<u32>)> {
    let features: Vec<_> = layout.having(ColumnRole::Feature).collect();
    let names = layout.having(ColumnRole::Label).next();
    let mut points = Points { features: features.len(), values: Vec::new(), has_gaps: Vec::new() };
    let (mut lines, mut empty, mut gaps) = (Vec::new(), Vec::new(), Vec::new());
    let ([total, mut wanted], mut seen) = (count(table, layout, sample)?, 0);
    if wanted < total {
        draft.note(format!("Took {wanted} of the {total} rows at random, the same every time."));
    }
    let mut random = generator(SAMPLE_SEED);
    table.each_row(layout, |row| {
        check_width(table, layout, row)?;
        seen += 1;
        // Taking each row with this chance makes every set of rows as likely as any other.
        if random.random_range(0..=total - seen) >= wanted {
            return Ok(());
        }
        wanted -= 1;
        let parse = |&column: &usize| {
            let cell = row.cell(column);
            table.value(cell).filter(|v| v.is_nan() || v.abs() <= MAX_WEIGHT).ok_or_else(|| {
                let (cell, name) = (quoted(cell), quoted(&layout.columns[column].name));
                let cause = format!(
                    "{cell} in the column {name} is not a finite number. Correct it, leave the \
                     cell empty, or ignore the column."
                );
                ReadError::at(row.line, cause).cured_by(Remedy::Ignore)
            })
        };
        let values = features.iter().map(parse).collect::<Result<Vec<_>>>()?;
        let name = names.map(|column| unguarded(row.cell(column))).filter(|name| !name.is_empty());
        let name = name.map_or_else(|| (seen - 1).to_string(), str::to_owned);
        let missing = values.iter().filter(|value| value.is_nan()).count();
        if missing == values.len() {
            empty.push(name);
            return Ok(());
        }
        gaps.extend((missing > 0).then(|| name.clone()));
        points.values.extend(values);
        points.has_gaps.push(missing > 0);
        lines.push(row.line);
        draft.add_vertex(name, row.line).map(drop)
    })?;
    draft.note_all("Left out the rows with no numbers:", &empty);
    let scaled = "Each distance uses the features that both rows have, scaled up to all of them.";
    draft.note_all(&format!("{scaled} Values are missing for"), &gaps);
    Ok((points, lines))
}

/// How many rows there are and how many to take. Too many are refused before they cost memory.
fn count(table: &Table, layout: &TableLayout, sample: Option<u32>) -> Result<[u32; 2]> {
    if sample == Some(0) {
        return Err(ReadError::new("A sample needs at least one row."));
    }
    let mut total = 0;
    table.each_row(layout, |row| {
        total += 1;
        let taken = total.min(sample.unwrap_or(total)) as usize;
        // Equal rows make pairs that weigh nothing, so a few rows more may still fit.
        if taken * (taken - 1) / 2 > MAX_PAIRS + 4 * taken {
            return Err(ReadError::at(row.line, TOO_MANY_PAIRS).cured_by(Remedy::Sample));
        }
        Ok(())
    })?;
    Ok([total, total.min(sample.unwrap_or(total))])
}

fn check_width(table: &Table, layout: &TableLayout, row: &Row) -> Result<()> {
    let width = layout.columns.len();
    if (row.cells.len()..=row.width).contains(&width) {
        return Ok(());
    }
    let advice = if table.is_spaced() {
        "Write NA for a missing value, and put a name with spaces in quotes."
    } else {
        "Keep the separator of an empty cell, and quote a cell that holds the separator."
    };
    let found = counted(row.width, "cell");
    Err(ReadError::at(row.line, format!("this row has {found}, not {width}. {advice}")))
}
