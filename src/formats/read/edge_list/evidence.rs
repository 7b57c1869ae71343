//! Whether a table is an edge list or a table of features.

use std::collections::BTreeSet;

use crate::formats::number::whole;
use crate::formats::read::Input;
use crate::formats::read::table::{Row, Table, Top, counts_up, headings};
use crate::model::graph::MAX_VERTICES;

/// What two columns of the sample have in common.
#[expect(clippy::struct_excessive_bools, reason = "independent pieces of evidence")]
struct Ends {
    /// Some name stands in both.
    overlap: bool,
    /// Some name stands twice in the first.
    repeat: bool,
    /// Most rows have a pair of their own, as two columns of categories do not.
    distinct: bool,
    whole_numbers: bool,
    /// No pair comes twice, and a name meets itself only in a list that is in order.
    simple: bool,
    /// The names are far fewer than the rows, and most of them stand in both columns.
    dense: bool,
}

impl Ends {
    fn of(rows: &[Row], [a, b]: [usize; 2]) -> Self {
        let pairs = rows.iter().map(|row| (row.cell(a), row.cell(b)));
        let pairs: Vec<_> = pairs.filter(|(a, b)| !a.is_empty() && !b.is_empty()).collect();
        let firsts: BTreeSet<_> = pairs.iter().map(|pair| pair.0).collect();
        let seconds: BTreeSet<_> = pairs.iter().map(|pair| pair.1).collect();
        let shared = firsts.intersection(&seconds).count();
        let different = BTreeSet::from_iter(&pairs).len();
        let is_ordered = pairs.is_sorted_by_key(|pair| whole(pair.0))
            || pairs.is_sorted_by_key(|pair| whole(pair.1));
        Self {
            simple: different == pairs.len() && (is_ordered || pairs.iter().all(|(a, b)| a != b)),
            dense: 2 * (firsts.len() + seconds.len() - shared) < pairs.len()
                && 2 * shared > firsts.len().min(seconds.len()),
            overlap: shared > 0,
            repeat: firsts.len() < pairs.len(),
            distinct: 2 * different > pairs.len(),
            whole_numbers: pairs.iter().all(|pair| whole(pair.0).and(whole(pair.1)).is_some()),
        }
    }
}

/// The first two columns of names, past any row numbers or weights; failing that, the first two.
pub fn unnamed_ends(table: &Table, top: &Top) -> [usize; 2] {
    let rows = &table.sample[top.body..];
    let is_index = top.header.as_ref().is_some_and(|h| {
        let is_end = |name| headings::is_vertex(name) || str::is_empty(name);
        headings::is_identifier(h.cell(0)) && !h.texts().take(2).all(is_end)
    }) && top.numeric.len() > 2
        && counts_up(rows.iter().map(|row| row.cell(0)));
    let has_text = |column| rows.iter().any(|row| !row.cell(column).is_empty());
    let mut texts = (0..top.numeric.len()).filter(|&c| !top.numeric[c] && has_text(c));
    let is_weight_first = top.numeric[0] && (top.header.is_some() || top.numeric.len() == 3);
    match (texts.next(), texts.next()) {
        (Some(1), Some(2)) if is_weight_first => [1, 2],
        (Some(0), Some(1)) if is_relation_between(rows) => [0, 2],
        _ if is_index => [1, 2],
        _ => [0, 1],
    }
}

/// `A likes B`, as in Cytoscape's SIF: the outer columns share names, and the middle one has none.
fn is_relation_between(rows: &[Row]) -> bool {
    let [left, right, outer] = [[0, 1], [1, 2], [0, 2]].map(|ends| Ends::of(rows, ends));
    outer.overlap && !left.overlap && !right.overlap && right.repeat
}

/// `1 565 575`, `2 25 185`: each row has its own number, and the next column's are no row's.
fn is_numbered_points(input: &Input, rows: &[Row]) -> bool {
    let seconds: BTreeSet<_> = rows.iter().filter_map(|row| whole(row.cell(1))).collect();
    rows.len() > 4
        && counts_up(rows.iter().map(|row| row.cell(0)))
        && 2 * seconds.len() > rows.len()
        && {
            let lines = input.lines().count() as u64;
            2 * seconds.range(2 * lines + 1..).count() > seconds.len()
        }
}

/// `664 550`, `665 557`: the numbers seldom recur and leave wide gaps, unlike those of vertices.
fn is_scattered(table: &Table) -> bool {
    let (mut values, mut rows) = (BTreeSet::new(), 0);
    let scanned = table.scan(0, |row| {
        values.extend(row.texts().take(2).filter_map(whole));
        rows += 1;
        Ok(rows < MAX_VERTICES)
    });
    // A connected graph has at most one vertex more than it has edges.
    let is_loose = 4 * values.len() > 5 * (rows + 1);
    let has_gaps = values.last().is_some_and(|&largest| largest > 2 * values.len() as u64);
    // Fractions beside two columns of whole numbers are weights.
    let is_whole = table.sample.iter().flat_map(Row::texts).all(|cell| whole(cell).is_some());
    scanned.is_ok() && is_whole && (4..MAX_VERTICES).contains(&rows) && is_loose && has_gaps
}

/// Both are rows of names and numbers. The names of an edge list recur, across two columns.
pub fn is_likelier_than_features(input: &Input, table: &Table, top: &Top) -> bool {
    let rows = &table.sample[top.body..];
    let header = top.header.as_ref();
    if input.options.label_column.is_some() {
        return false;
    }
    if header.and_then(headings::plain_ends).is_some() || !top.numeric.contains(&true) {
        return true;
    }
    let loose = header.and_then(headings::loose_ends);
    let columns = loose.unwrap_or_else(|| unnamed_ends(table, top));
    let ends = Ends::of(rows, columns);
    let is_numeric = |column: usize| top.numeric.get(column).copied().unwrap_or(false);
    let others = (columns[0]..top.numeric.len()).filter(|c| !columns.contains(c));
    let numbers = others.filter(|&column| is_numeric(column)).count();
    let names_weight = header.is_some_and(|h| {
        (0..h.cells.len())
            .any(|c| !columns.contains(&c) && headings::weight_rank(h.cell(c)).is_some())
    });
    let says_so =
        input.has_extension(&["edges", "edgelist", "el", "ncol"]) || input.options.weight.is_some();
    match (columns.map(is_numeric), header) {
        _ if top.numeric.len() == 1 => {
            let names: BTreeSet<_> =
                rows.iter().flat_map(|row| row.cell(0).parse::<u64>()).collect();
            names.len() == rows.len() && header.is_none()
        }
        _ if says_so => true,
        ([true, true], _) if !ends.whole_numbers => false,
        ([true, true], None) => {
            let is_konect = input.text.starts_with('%');
            let is_points =
                || is_scattered(table) || (numbers == 1 && is_numbered_points(input, rows));
            is_konect || (numbers <= 1 && !is_points())
        }
        // SNAP heads both columns `NodeId`, and pandas heads neither.
        ([true, true], Some(header))
            if columns.iter().all(|&c| headings::is_vertex(header.cell(c)))
                || (numbers == 1 && columns.iter().all(|&c| header.cell(c).is_empty())) =>
        {
            true
        }
        ([true, true], Some(header)) => {
            let is_coordinate =
                ["x", "x1", "a", "pc1", "dim1"].contains(&&*headings::key(header.cell(columns[0])));
            let has_labels = top.numeric[..columns[0].min(columns[1])].contains(&false);
            let is_graph = ends.simple
                && if loose.is_some() {
                    ends.overlap || (ends.repeat && rows.len() < 4)
                } else {
                    ends.dense
                };
            (loose.is_some() && names_weight && ends.distinct)
                || (is_graph && !is_coordinate && !has_labels && numbers <= 1)
        }
        ([false, false], None) => numbers <= 1 || (ends.overlap && ends.distinct),
        ([false, false], Some(_)) => {
            let is_paired = ends.overlap || loose.is_some() || (numbers <= 1 && ends.repeat);
            (is_paired && ends.distinct) || (numbers == 1 && names_weight && rows.len() < 3)
        }
        // Names on one side and numbers on the other: items with features, unless names recur.
        (_, None) => {
            numbers <= 1 && (ends.overlap || ends.repeat || is_numeric(columns[0])) && {
                let numeric_end = columns[usize::from(is_numeric(columns[1]))];
                let is_id = |cell: &str| whole(cell).is_some() || !table.is_number(cell);
                rows.iter().all(|row| is_id(row.cell(numeric_end)))
            }
        }
        (_, Some(_)) => loose.is_some() && ends.overlap,
    }
}

/// A note for a table that was read as features, though it has the shape of a numbered edge list.
pub fn doubt(table: &Table, top: &Top) -> Option<String> {
    let columns = unnamed_ends(table, top);
    let ends = Ends::of(&table.sample[top.body..], columns);
    let [a, b] = columns.map(|column| column + 1);
    let has_shape = (b..=b + 1).contains(&top.numeric.len()) && ends.whole_numbers;
    (has_shape && (ends.overlap || ends.repeat || top.header.is_none())).then(|| {
        format!(
            "Each row was read as an item with measurements. If columns {a} and {b} are the ends \
             of edges, read the file as an edge list."
        )
    })
}
