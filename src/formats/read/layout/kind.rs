//! Whether a table is an edge list or a table of features.

use std::collections::BTreeSet;

use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::number::{Decimal, whole};
use crate::formats::read::Input;
use crate::formats::read::table::{Row, Table, counts_up, headings};
use crate::formats::{Choice, Format};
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
    ordered: bool,
    /// All end alike, as the names of files do.
    files: bool,
    /// Neither side gives each row a name of its own, or one side has a single name.
    crossed: bool,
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
        let endings = firsts.iter().chain(&seconds).map(|name| name.rsplit_once('.').map(|e| e.1));
        let endings: Vec<_> = endings.collect();
        Self {
            ordered: is_ordered,
            files: endings.iter().all(|ending| ending.is_some() && *ending == endings[0]),
            crossed: different == pairs.len()
                && pairs.len() > 1
                && (firsts.len().min(seconds.len()) == 1
                    || firsts.len().max(seconds.len()) < different),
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

/// The first two free columns of names, past any row numbers or weights; or else the first two.
pub fn unnamed_ends(table: &Table, top: &Top, is_free: &dyn Fn(usize) -> bool) -> [usize; 2] {
    let rows = &table.sample[top.body..];
    let mut free = (0..).filter(|&column| is_free(column));
    let [a, b, c] = [(); 3].map(|()| free.next().unwrap_or(0));
    let is_index = top.header.as_ref().is_some_and(|h| {
        let is_end = |name| headings::is_vertex(name) || str::is_empty(name);
        headings::is_identifier(h.cell(a)) && !(is_end(h.cell(a)) && is_end(h.cell(b)))
    }) && c < top.numeric.len()
        && counts_up(rows.iter().map(|row| row.cell(a)));
    let is_text = |column| {
        top.numeric.get(column) == Some(&false) && rows.iter().any(|r| !r.cell(column).is_empty())
    };
    let is_weight_first =
        top.numeric.get(a) == Some(&true) && (top.header.is_some() || top.numeric.len() == c + 1);
    match [a, b, c].map(is_text) {
        [false, true, true] if is_weight_first => [b, c],
        [true, true, _] if is_relation_between(rows, [a, b, c]) => [a, c],
        _ if is_index => [b, c],
        _ => [a, b],
    }
}

/// The pairs of columns that are headed like ends. Two columns of chromosomes or families may come
/// before those of the names, and then repeat their pairs.
pub fn headed_ends(header: &Row, rows: &[Row]) -> Vec<[usize; 2]> {
    let mut pairs = headings::loose_ends(header);
    let is_simple = |pair: &[usize; 2]| Ends::of(rows, *pair).simple;
    let has_names = |pair: &[usize; 2]| {
        is_simple(pair) && rows.iter().all(|row| Decimal::Point.parse(row.cell(pair[0])).is_none())
    };
    let first = pairs.first().copied();
    pairs.retain(|pair| Some(*pair) == first || has_names(pair));
    pairs.sort_by_key(|pair| !is_simple(pair));
    pairs
}

/// `A likes B`: the outer columns share names, and the middle one has none.
fn is_relation_between(rows: &[Row], [a, b, c]: [usize; 3]) -> bool {
    let [left, right, outer] = [[a, b], [b, c], [a, c]].map(|ends| Ends::of(rows, ends));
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

/// The likelier of the two. The other is offered where it is about as likely.
pub fn guess(input: &Input, table: &Table, top: &Top, draft: &mut Draft) -> Format {
    let (rows, header) = (&table.sample[top.body..], top.header.as_ref());
    if rows.is_empty()
        || header.and_then(headings::plain_ends).is_some()
        || !top.numeric.contains(&true)
    {
        return Format::EdgeList;
    }
    let loose = header.and_then(|header| headed_ends(header, rows).first().copied());
    let columns = loose.unwrap_or_else(|| unnamed_ends(table, top, &|_| true));
    let (ends, [a, b]) = (Ends::of(rows, columns), columns.map(|column| column + 1));
    let is_edges = is_edge_list(input, table, top, columns, &ends);
    let is_doubtful = if is_edges {
        let is_plain = match header {
            Some(header) => headings::is_vertex(header.cell(columns[0])),
            None => table.sample[0].line > 1 || top.numeric.contains(&false),
        };
        let is_long_list = rows.len() >= 30 && ends.simple && ends.ordered && ends.repeat;
        let is_named =
            top.numeric.get(columns[0]) == Some(&false) && (loose.is_some() || ends.overlap);
        top.numeric.len() > 1 && !(is_plain || is_long_list || is_named)
    } else if ends.whole_numbers {
        (b..=b + 1).contains(&top.numeric.len())
            && (ends.overlap || ends.repeat || header.is_none())
    } else {
        top.numeric.starts_with(&[false, false]) && header.is_none() && ends.distinct && ends.repeat
    };
    // Only items can be sampled.
    let is_edges = is_edges && !(is_doubtful && input.options.sample.is_some());
    if is_doubtful && is_edges {
        let other = "If each row is an item with measurements, read the file as a feature table.";
        let note = format!("Columns {a} and {b} were read as the ends of edges. {other}");
        draft.offer(Choice::Format(Format::Features), note);
    } else if is_doubtful {
        let other =
            format!("If columns {a} and {b} are the ends of edges, read the file as an edge list.");
        let note = format!("Each row was read as an item with measurements. {other}");
        draft.offer(Choice::Format(Format::EdgeList), note);
    }
    if is_edges { Format::EdgeList } else { Format::Features }
}

/// Both are rows of names and numbers. The names of an edge list recur, across two columns.
fn is_edge_list(input: &Input, table: &Table, top: &Top, columns: [usize; 2], ends: &Ends) -> bool {
    let (rows, header) = (&table.sample[top.body..], top.header.as_ref());
    let is_headed = header.is_some_and(|header| headings::loose_ends(header).contains(&columns));
    let is_numeric = |column: usize| top.numeric.get(column).copied().unwrap_or(false);
    let others = (columns[0]..top.numeric.len()).filter(|c| !columns.contains(c));
    let numbers = others.filter(|&column| is_numeric(column)).count();
    let names_weight = header.is_some_and(|h| {
        (0..h.cells.len())
            .any(|c| !columns.contains(&c) && headings::weight_rank(h.cell(c)).is_some())
    });
    // Such columns may be classes of items, unless tabs show that a program wrote them.
    let is_report = ends.files || (ends.crossed && table.line(table.line_of(0)).contains('\t'));
    match (columns.map(is_numeric), header) {
        _ if top.numeric.len() == 1 => {
            let names: BTreeSet<_> =
                rows.iter().flat_map(|row| row.cell(0).parse::<u64>()).collect();
            names.len() == rows.len() && header.is_none()
        }
        _ if input.has_extension(&["edges", "edgelist", "el", "ncol"]) => true,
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
                && if is_headed {
                    ends.overlap || (ends.repeat && rows.len() < 4)
                } else {
                    ends.dense
                };
            (is_headed && names_weight && ends.distinct)
                || (is_graph && !is_coordinate && !has_labels && numbers <= 1)
        }
        ([false, false], None) => numbers <= 1 || (ends.distinct && (ends.overlap || is_report)),
        ([false, false], Some(_)) => {
            let is_paired = ends.overlap || is_headed || (numbers <= 1 && ends.repeat);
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
        (_, Some(_)) => is_headed && ends.overlap,
    }
}
