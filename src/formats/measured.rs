//! What to tell the user about the graph of a table. It needs only the graph, so it holds after a
//! change of metric too.

use super::wording::{counted, listed, quoted, shortened};
use super::{Column, Format, Preview, TableLayout};
use crate::model::Graph;
use crate::model::table::{ColumnRole, Metric, Points, Table, TableColumn};

/// How much of a table its preview shows: rows of data, columns, and characters of a cell.
const SHOWN_ROWS: usize = 5;
const SHOWN_COLUMNS: usize = 200;
const SHOWN_CELL: usize = 24;
/// Of two features, one always holds most of the variance. At this share its spread is three times
/// the other's.
const DOMINANT_OF_TWO: f64 = 0.9;
/// Fewer rows say too little about a feature's spread.
const FEWEST_FOR_VARIANCE: usize = 5;

/// A phrase such as "Table of 150 items with 4 features, by Euclidean distance".
pub fn table_summary(graph: &Graph) -> Option<String> {
    let table = graph.table()?;
    let is_scaled = table.standardize && table.metric.takes_scaling();
    let feature = if is_scaled { "standardised feature" } else { "feature" };
    let features = counted(graph.points()?.features(), feature);
    let items = counted(graph.n(), if table.transpose { "column" } else { "item" });
    Some(format!("Table of {items} with {features}, by {} distance", table.metric.title()))
}

/// The first rows, with each column's role, for a table whose file is gone or was read otherwise.
pub fn table_preview(table: &Table) -> Preview {
    let column = |it: &TableColumn| Column { name: it.name.clone(), role: it.role };
    let shown = || table.columns().iter().take(SHOWN_COLUMNS);
    let layout = TableLayout {
        kind: Format::Features,
        header: Some(1),
        first_row: 2,
        last_row: None,
        columns: shown().map(column).collect(),
        is_reversed: false,
    };

    let header = shown().map(|column| shortened(&column.name, SHOWN_CELL)).collect();
    let cells = |row| shown().map(|column| shortened(&column.cell(row), SHOWN_CELL)).collect();
    let rows = [header].into_iter().chain((0..table.rows().min(SHOWN_ROWS)).map(cells));
    Preview {
        rows: (1..).zip(rows).collect(),
        layout: Some(layout),
        account: table_account(table),
        ..Preview::default()
    }
}

/// What each column is for, as a sentence that names no row of a file.
pub fn table_account(table: &Table) -> String {
    let roles = [
        (ColumnRole::Label, "names"),
        (ColumnRole::Class, "classes"),
        (ColumnRole::Feature, if table.transpose { "items" } else { "features" }),
    ];
    let parts = roles.into_iter().filter_map(|(role, what)| {
        let names: Vec<_> = table.having(role).map(|column| &column.name).collect();
        (!names.is_empty()).then(|| format!("{what} from {}", listed(&names)))
    });
    let rows = if table.is_sample() { "A random sample of the rows" } else { "All rows" };
    format!("{rows}; {}.", parts.collect::<Vec<_>>().join("; "))
}

/// A sentence for each thing that was left out, or that may spoil the distances.
pub fn table_notes(graph: &Graph) -> Vec<String> {
    let Some((table, points)) = graph.table().zip(graph.points()) else { return Vec::new() };
    let items = if table.transpose { "columns" } else { "rows" };
    let mut notes = Vec::new();
    let mut note_all = |start: String, names: Vec<String>| {
        notes.extend((!names.is_empty()).then(|| format!("{start} {}.", listed(&names))));
    };

    note_all(format!("Left out the {items} with no numbers:"), left_out(table, points));

    let has_gap = |&(vertex, _): &(u32, &String)| points.row(vertex).iter().any(|v| v.is_nan());
    let with_gaps = (0..).zip(graph.labels()).filter(has_gap).map(|(_, name)| name.clone());
    let start = format!(
        "Each distance uses the features that both {items} have, scaled up to all of them. Values \
         are missing for"
    );
    note_all(start, with_gaps.collect());

    let start = format!(
        "These {items} share fewer than half of the features with the others, so their distances \
         say little. Fill them in, or remove them:"
    );
    let name = |vertex: u32| graph.labels()[vertex as usize].clone();
    note_all(start, thinly_known(points).into_iter().map(name).collect());

    if let Some((name, share)) = dominant_feature(graph) {
        notes.push(format!(
            "{} holds {:.0}% of the variance, so it largely decides the distances. If the features \
             have different units, standardise them.",
            quoted(name),
            (100.0 * share).floor()
        ));
    }
    notes
}

/// The feature that holds most of the variance, and its share, where standardising would cure it.
pub fn dominant_feature(graph: &Graph) -> Option<(&str, f64)> {
    let points = graph.points()?;
    let is_by_size = matches!(points.metric(), Metric::Euclidean | Metric::Manhattan);
    let is_judged = points.features() > 1 && points.n() >= FEWEST_FOR_VARIANCE;
    if graph.table()?.standardize || !is_by_size || !is_judged {
        return None;
    }

    // Welford's running means and sums of squares, so that the rows are read once and in order.
    let mut moments = vec![[0.0; 3]; points.features()];
    for vertex in 0..points.n() as u32 {
        let cells = moments.iter_mut().zip(points.row(vertex));
        for ([count, mean, squares], value) in cells.filter(|(_, value)| !value.is_nan()) {
            let step = value - *mean;
            *count += 1.0;
            *mean += step / *count;
            *squares += step * (value - *mean);
        }
    }

    let variances = moments.iter().map(|[count, _, squares]| squares / count.max(1.0));
    let total: f64 = variances.clone().sum();
    let varied = variances.clone().filter(|&variance| variance > 0.0).count();
    let (name, largest) =
        points.feature_names().zip(variances).max_by(|a, b| a.1.total_cmp(&b.1))?;
    let least = if varied == 2 { DOMINANT_OF_TWO } else { 0.5 };
    (varied > 1 && largest > least * total).then_some((name, largest / total))
}

/// The vertices with a gap that share, on average, fewer than half of the features with another.
fn thinly_known(points: &Points) -> Vec<u32> {
    if !points.has_gaps() {
        return Vec::new();
    }
    let vertices = 0..points.n() as u32;
    let known = |vertex| (0..points.features()).filter(move |&f| !points.row(vertex)[f].is_nan());

    let mut rows_having = vec![0; points.features()];
    vertices.clone().flat_map(known).for_each(|feature| rows_having[feature] += 1);
    let features = rows_having.iter().filter(|&&rows| rows > 0).count();

    let is_thin = |&vertex: &u32| {
        let shared: usize = known(vertex).map(|feature| rows_having[feature] - 1).sum();
        known(vertex).count() < features && 2 * shared < features * (points.n() - 1)
    };
    vertices.filter(is_thin).collect()
}

/// The names of the items that became no vertex.
fn left_out(table: &Table, points: &Points) -> Vec<String> {
    let mut names: Vec<_> = if table.transpose {
        let columns = table.columns().iter();
        columns.map(|it| (it.role == ColumnRole::Feature).then(|| it.name.clone())).collect()
    } else if points.n() < table.rows() {
        table.row_names().into_iter().map(Some).collect()
    } else {
        return Vec::new();
    };
    for vertex in 0..points.n() as u32 {
        names[points.source(vertex)] = None;
    }
    names.into_iter().flatten().collect()
}
