//! A feature table's rows as items, and the distance between two as their weight.

use heck::ToTitleCase;
use rand::RngExt;

use super::distance::Points;
use super::refuse_width;
use crate::formats::draft::Draft;
use crate::formats::read::table::Table;
use crate::formats::wording::{counted, listed, quoted};
use crate::formats::write::unguarded;
use crate::formats::{ColumnRole, Metric, ReadError, ReadOptions, Remedy, Result, TableLayout};
use crate::model::graph::{MAX_PAIRS, MAX_WEIGHT};
use crate::model::seeded::generator;

/// Fixed, so that every command and the page take the same rows.
const SAMPLE_SEED: u64 = 1;
/// Equal rows make pairs that weigh nothing, so a few more than 3,162 may still fit.
const MOST_ROWS: usize = (2 * MAX_PAIRS).isqrt() + 4;
const ADVICE: &str = "Correct or empty that cell in the file, or leave the column out.";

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
    let remedy = if lines.len().pow(2) > 2 * MAX_PAIRS { Remedy::Sample } else { Remedy::Edit };
    for (i, j) in (0..lines.len()).flat_map(|i| (i + 1..lines.len()).map(move |j| (i, j))) {
        let weight = points.distance(i, j, options.metric).or_else(|cause| {
            let pair = listed(&[&draft.labels[i], &draft.labels[j]]);
            refuse!(at lines[j], "there is no distance between {pair}, since {cause}")
        })?;
        draft.edge([i as u32, j as u32], weight, lines[j]).map_err(|e| e.cured_by(remedy))?;
    }
    // Two features are their own picture.
    for (vertex, point) in (0..).zip(points.values.chunks(2)).filter(|_| points.features == 2) {
        draft.locate(vertex, Some(point[0]), Some(-point[1]));
    }
    let metric = match options.metric {
        Metric::Cosine => "cosine".into(),
        named => named.name().to_title_case(),
    };
    let feature = if options.standardize { "standardised feature" } else { "feature" };
    let items = counted(lines.len(), "item");
    let features = counted(points.features, feature);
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
    let mut lines = Vec::new();
    let mut empty = Vec::new();
    let mut gaps = Vec::new();
    let [total, mut wanted] = count(table, layout, sample)?;
    let mut seen = 0;
    if wanted < total {
        draft.note(format!("Took {wanted} of the {total} rows at random, the same every time."));
    }
    let mut random = generator(SAMPLE_SEED);
    table.each_row(layout, |row| {
        if !(row.cells.len()..=row.width).contains(&layout.columns.len()) {
            return refuse_width(table, layout, row);
        }
        seen += 1;
        // Taking each row with this chance makes every set of rows as likely as any other.
        if random.random_range(0..=total - seen) >= wanted {
            return Ok(());
        }
        wanted -= 1;
        let parse = |&column: &usize| {
            let cell = row.cell(column);
            table.value(cell).filter(|v| v.is_nan() || v.abs() <= MAX_WEIGHT).ok_or_else(|| {
                let cell = quoted(cell);
                let name = quoted(&layout.columns[column].name);
                let cause = format!("{cell} in the column {name} is not a finite number. {ADVICE}");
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
    let mut total = 0;
    table.each_row(layout, |_| {
        total += 1;
        Ok(())
    })?;
    let taken = total.min(sample.unwrap_or(total));
    if sample == Some(0) {
        refuse!("A sample needs at least one row.");
    } else if taken as usize > MOST_ROWS {
        let cause = "rows make more pairs than the limit of 5 million, or 3,162 rows.";
        let message = format!("{taken} {cause} Use a part of the data.");
        return Err(ReadError::new(message).cured_by(Remedy::Sample));
    }
    Ok([total, taken])
}
