//! A feature table's cells as a table of the model, and that table's graph.

use std::sync::Arc;

use rand::RngExt;

use super::{names, refuse_width};
use crate::formats::draft::GraphDraft;
use crate::formats::measured::{table_notes, table_summary};
use crate::formats::number::is_gap;
use crate::formats::read::table::{Row, Table};
use crate::formats::wording::quoted;
use crate::formats::write::unguarded;
use crate::formats::{
    Column, ColumnRole, Metric, ReadError, ReadOptions, Remedy, Result, TableLayout,
};
use crate::model::Graph;
use crate::model::graph::MAX_VERTICES;
use crate::model::seeded::generator;
use crate::model::table::{self as model, CategoriesBuilder, TableColumn, Values};

/// Fixed, so that every command and the page take the same rows.
const SAMPLE_SEED: u64 = 1;
const ADVICE: &str = "Correct or empty that cell in the file, or leave the column out.";

/// A column while it is being read.
enum Cells {
    Numbers(Vec<f64>),
    /// The text is kept as it was written. In some columns it must also be a number, a yes or a no.
    Text {
        cells: CategoriesBuilder,
        must_be_numeric: bool,
    },
}

pub fn read(
    table: &Table,
    layout: &TableLayout,
    options: &ReadOptions,
    draft: &mut GraphDraft,
) -> Result<()> {
    let metric = metric(table, layout, options.metric, draft);
    let (mut whole, lines) = gather(table, layout, options, metric, draft)?;
    for column in whole.columns() {
        if let (ColumnRole::Feature | ColumnRole::Class, Values::Text(text)) =
            (column.role, &column.values)
        {
            draft.notes.extend(names::lookalikes(text.names(), "categories"));
        }
    }
    whole.metric = metric;
    whole.standardize = options.standardize;
    whole.transpose = options.transpose;

    let graph = Graph::measure(whole).map_err(|refusal| match refusal.row {
        Some(row) => ReadError::at(lines[row], format_args!("{}.", refusal.cause)),
        None => crate::model::Error::from(refusal).into(),
    })?;
    draft.notes.extend(table_notes(&graph));
    if std::mem::take(&mut draft.similarity) {
        draft.note("A feature table gives distances, so they were not converted.");
    }
    draft.summary = table_summary(&graph);

    if let Some((whole, points)) = graph.table().zip(graph.points()) {
        draft.labels = whole.item_names(points);
        // Two features are their own picture.
        if points.features() == 2 && !points.is_category(0) && !points.is_category(1) {
            for vertex in 0..points.n() as u32 {
                let point = points.row(vertex);
                draft.locate(vertex, Some(point[0]), Some(-point[1]));
            }
        }
    }
    draft.measured = Some(graph);
    Ok(())
}

/// The metric that was asked for, unless it is the default and no feature holds numbers.
fn metric(table: &Table, layout: &TableLayout, asked: Metric, draft: &mut GraphDraft) -> Metric {
    let mut features = layout.having(ColumnRole::Feature);
    if asked != Metric::default() || !features.all(|column| holds_words(table, layout, column)) {
        return asked;
    }
    draft.note("The features are categories, so a distance is the share of them that differ.");
    Metric::Hamming
}

/// The first cells of a column, less those that are missing.
fn first_cells<'a>(
    table: &'a Table,
    layout: &'a TableLayout,
    column: usize,
) -> impl Iterator<Item = &'a str> + Clone {
    let rows = table.sample.iter().filter(|row| row.line >= layout.first_row);
    rows.map(move |row| row.cell(column)).filter(|cell| !is_gap(cell))
}

/// Whether a column starts with more words than numbers. A stray word among numbers is a fault.
fn holds_words(table: &Table, layout: &TableLayout, column: usize) -> bool {
    let cells = first_cells(table, layout, column);
    2 * cells.clone().filter(|cell| table.measure(cell).is_none()).count() > cells.count()
}

/// Every column of the rows that are taken, and the line of each of those rows.
fn gather(
    table: &Table,
    layout: &TableLayout,
    options: &ReadOptions,
    metric: Metric,
    draft: &mut GraphDraft,
) -> Result<(model::Table, Vec<u32>)> {
    let total = count(table, layout)?;
    let mut wanted = how_many_to_take(total, options)?;
    let is_sample = wanted < total;
    if is_sample {
        draft.note(format!("Took {wanted} of the {total} rows at random, the same every time."));
    }

    let start = |column| Cells::new(table, layout, column, metric);
    let mut columns: Vec<_> = (0..layout.columns.len()).map(start).collect();
    let mut lines = Vec::new();
    let mut row_numbers = Vec::new();
    let mut headings = Vec::new();
    let mut seen = 0;
    let mut random = generator(SAMPLE_SEED);
    table.each_row(layout, |row| {
        if table.is_heading_within(row, layout.columns.len()) {
            headings.push(row.cell(0).to_owned());
            return Ok(());
        } else if !(row.cells.len()..=row.width).contains(&layout.columns.len()) {
            return refuse_width(table, layout, row);
        }
        seen += 1;
        // Taking each row with this chance makes every set of rows as likely as any other.
        if random.random_range(0..=total - seen) >= wanted {
            return Ok(());
        }
        wanted -= 1;
        lines.push(row.line);
        row_numbers.extend(is_sample.then_some(seen - 1));
        for (index, (cells, column)) in columns.iter_mut().zip(&layout.columns).enumerate() {
            cells.push(table, row, index, column)?;
        }
        Ok(())
    })?;

    draft.note_all("Skipped what stands alone between the rows:", &headings);

    let finished = columns.into_iter().zip(&layout.columns).map(|(cells, column)| TableColumn {
        name: column.name.clone(),
        role: column.role,
        values: cells.finish(table, column.role),
    });
    Ok((model::Table::sampled(finished.collect(), row_numbers)?, lines))
}

impl Cells {
    fn new(table: &Table, layout: &TableLayout, column: usize, metric: Metric) -> Self {
        let text =
            |must_be_numeric| Self::Text { cells: CategoriesBuilder::default(), must_be_numeric };
        let is_category = table.categories.contains(&column) || holds_words(table, layout, column);
        let first = first_cells(table, layout, column).next();
        let is_yes_or_no = first.is_some_and(|cell| !table.is_number(cell));
        match layout.columns[column].role {
            ColumnRole::Feature if is_category && metric.takes_categories() => text(false),
            ColumnRole::Feature if is_yes_or_no => text(true),
            ColumnRole::Feature => Self::Numbers(Vec::new()),
            _ => text(false),
        }
    }

    fn push(&mut self, table: &Table, row: &Row, index: usize, column: &Column) -> Result<()> {
        let cell = row.cell(index);
        let number = || {
            table.value(cell).filter(|value| !value.is_infinite()).ok_or_else(|| {
                let cell = quoted(cell);
                let name = quoted(&column.name);
                let cause = format!("{cell} in the column {name} is not a finite number. {ADVICE}");
                ReadError::at(row.line, cause).cured_by(Remedy::Ignore)
            })
        };
        match self {
            Self::Numbers(numbers) => numbers.push(number()?),
            Self::Text { cells, must_be_numeric } => {
                // "NA" may name a row, and "none" is a category like any other.
                let is_missing = match column.role {
                    ColumnRole::Label => false,
                    _ if *must_be_numeric => number()?.is_nan(),
                    _ => is_gap(cell) && !cell.eq_ignore_ascii_case("none"),
                };
                cells.push(if is_missing { "" } else { unguarded(cell) });
            }
        }
        Ok(())
    }

    fn finish(self, table: &Table, role: ColumnRole) -> Values {
        let text = match self {
            Self::Numbers(numbers) => return Values::Numbers(numbers.into()),
            Self::Text { cells, .. } => cells.finish(),
        };
        // Only the reader knows what "1,5" or "$3" is, and the column may yet become a feature.
        let is_name = matches!(role, ColumnRole::Label | ColumnRole::Class);
        let is_plain = text.names().iter().all(|cell| model::number(cell).is_some());
        let has_a_number = text.names().iter().any(|cell| table.measure(cell).is_some());
        let numbers = text.parsed(|cell| table.value(cell).filter(|value| !value.is_infinite()));
        match numbers {
            Some(numbers) if has_a_number && !is_name && !is_plain => {
                Values::Numbers(numbers.into())
            }
            _ => Values::Text(Arc::new(text)),
        }
    }
}

fn count(table: &Table, layout: &TableLayout) -> Result<u32> {
    let mut total = 0;
    table.each_row(layout, |row| {
        total += u32::from(!table.is_heading_within(row, layout.columns.len()));
        Ok(())
    })?;
    Ok(total)
}

/// Too many rows are refused before they cost memory. As features, any number will do.
fn how_many_to_take(total: u32, options: &ReadOptions) -> Result<u32> {
    let taken = total.min(options.sample.unwrap_or(total));
    if options.sample == Some(0) {
        refuse!("A sample needs at least one row.");
    } else if taken as usize > MAX_VERTICES && !options.transpose {
        let message =
            format!("{taken} rows are more than the limit of 10,000. Use a part of the data.");
        return Err(ReadError::new(message).cured_by(Remedy::Sample));
    }
    Ok(taken)
}
