//! Whether a table is an edge list or a table of features.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::number::{Decimal, whole};
use crate::formats::read::Input;
use crate::formats::read::table::{Row, Table, counts_up, distinct, headings};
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
        let pairs = pairs.filter(|(a, b)| !a.is_empty() && !b.is_empty()).collect_vec();
        let (firsts, seconds): (BTreeSet<_>, BTreeSet<_>) = pairs.iter().copied().unzip();
        let shared = firsts.intersection(&seconds).count();
        let different = pairs.iter().unique().count();
        let fewer = firsts.len().min(seconds.len());
        let more = firsts.len().max(seconds.len());
        let numbers = pairs.iter().map(|pair| (whole(pair.0), whole(pair.1))).collect_vec();
        let ordered = numbers.is_sorted_by_key(|it| it.0) || numbers.is_sorted_by_key(|it| it.1);
        let mut endings = firsts.union(&seconds).map(|name| Some(name.rsplit_once('.')?.1));
        Self {
            ordered,
            files: matches!(endings.all_equal_value(), Ok(Some(_))),
            crossed: different == pairs.len() && different > 1 && (fewer == 1 || more < different),
            simple: different == pairs.len() && (ordered || pairs.iter().all(|(a, b)| a != b)),
            dense: 2 * (fewer + more - shared) < pairs.len() && 2 * shared > fewer,
            overlap: shared > 0,
            repeat: firsts.len() < pairs.len(),
            distinct: 2 * different > pairs.len(),
            whole_numbers: numbers.iter().all(|(a, b)| a.is_some() && b.is_some()),
        }
    }
}

/// The first two free columns of names, past any row numbers or weights; or else the first two.
pub fn unnamed_ends(top: &Top, is_free: &dyn Fn(usize) -> bool) -> [usize; 2] {
    let rows = top.rows();
    let [a, b, c] = (0..).filter(|&column| is_free(column)).next_array().unwrap_or_default();
    let is_end = |name: &str| headings::is_vertex(name) || name.is_empty();
    let is_id = |[a, b]: [&str; 2]| headings::is_identifier(a) && !(is_end(a) && is_end(b));
    let is_counted = c < top.numeric.len() && counts_up(rows.iter().map(|row| row.cell(a)));
    let is_text = |at| top.is_text(at) && rows.iter().any(|row| !row.cell(at).is_empty());
    let is_weight_first = top.is_numeric(a) && (top.header.is_some() || top.numeric.len() == c + 1);
    // In `A likes B`, the outer columns share names, and the middle one has none.
    let [left, right, outer] = [[a, b], [b, c], [a, c]].map(|ends| Ends::of(rows, ends));
    match [a, b, c].map(is_text) {
        [false, true, true] if is_weight_first => [b, c],
        [true, true, _] if outer.overlap && !left.overlap && !right.overlap && right.repeat => {
            [a, c]
        }
        _ if is_counted && top.header.iter().any(|it| is_id([it.cell(a), it.cell(b)])) => [b, c],
        _ => [a, b],
    }
}

/// The pairs of columns that are headed like ends. Two columns of chromosomes or families may come
/// before those of the names, and then repeat their pairs.
pub fn headed_ends(header: &Row, rows: &[Row]) -> Vec<[usize; 2]> {
    let mut pairs = headings::loose_ends(header);
    let is_simple = |pair: &[usize; 2]| Ends::of(rows, *pair).simple;
    let has_words = |at| rows.iter().all(|row| Decimal::Point.parse(row.cell(at)).is_none());
    let first = pairs.first().copied();
    pairs.retain(|pair| Some(*pair) == first || (is_simple(pair) && has_words(pair[0])));
    pairs.sort_by_key(|pair| !is_simple(pair));
    pairs
}

/// `1 565 575`, `2 25 185`: each row has its own number, and the next column's are no row's.
fn is_numbered_points(input: &Input, rows: &[Row]) -> bool {
    let seconds: BTreeSet<_> = rows.iter().filter_map(|row| whole(row.cell(1))).collect();
    let is_counted = rows.len() > 4 && counts_up(rows.iter().map(|row| row.cell(0)));
    let beyond = || seconds.range(2 * input.lines().count() as u64 + 1..).count();
    is_counted && 2 * seconds.len() > rows.len() && 2 * beyond() > seconds.len()
}

/// `664 550`, `665 557`: the numbers seldom recur and leave wide gaps, unlike those of vertices.
fn is_scattered(table: &Table) -> bool {
    let rows = table.rows(0).map_while(Result::ok).take(MAX_VERTICES);
    let ends = rows.map(|row| [0, 1].map(|column| whole(row.cell(column)))).collect_vec();
    let values: BTreeSet<_> = ends.iter().flatten().flatten().collect();
    // A connected graph has at most one vertex more than it has edges.
    let is_loose = 4 * values.len() > 5 * (ends.len() + 1);
    let has_gaps = values.last().is_some_and(|&&largest| largest > 2 * values.len() as u64);
    // Fractions beside two columns of whole numbers are weights.
    let is_whole = table.sample.iter().flat_map(Row::texts).all(|cell| whole(cell).is_some());
    is_whole && (4..MAX_VERTICES).contains(&ends.len()) && is_loose && has_gaps
}

/// Columns of a few words each, whose first two do not pair up as the ends of edges do.
pub fn holds_categories(top: &Top) -> bool {
    let rows = top.rows();
    let width = top.numeric.len();
    let repeats = |column: &usize| 4 * distinct(rows, *column) <= 3 * rows.len();
    let repeating = (1..width).filter(repeats).count();
    let ends = Ends::of(rows, [0, 1]);
    let is_paired = ends.distinct && (ends.overlap || (ends.repeat && width == 3));
    !top.numeric.contains(&true) && rows.len() > 3 && repeating > 1 && !is_paired
}

/// The likelier of the two. The other is offered where it is about as likely.
pub fn guess(input: &Input, top: &Top, draft: &mut Draft) -> Format {
    let rows = top.rows();
    let header = top.header.as_ref();
    let is_named = header.and_then(headings::plain_ends).is_some();
    if !is_named && holds_categories(top) {
        return Format::Features;
    } else if rows.is_empty() || is_named || !top.numeric.contains(&true) {
        return Format::EdgeList;
    }
    let loose = header.and_then(|header| headed_ends(header, rows).first().copied());
    let columns = loose.unwrap_or_else(|| unnamed_ends(top, &|_| true));
    let ends = Ends::of(rows, columns);
    let [a, b] = columns.map(|column| column + 1);
    let is_edges = is_edge_list(input, top, columns, &ends);
    let is_doubtful = if is_edges {
        let is_bare = top.table.sample[0].line == 1 && !top.numeric.contains(&false);
        let is_plain = header.map_or(!is_bare, |header| headings::is_vertex(header.cell(a - 1)));
        let is_long_list = rows.len() >= 30 && ends.simple && ends.ordered && ends.repeat;
        let is_named = top.is_text(a - 1) && (loose.is_some() || ends.overlap);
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
        let other = "are the ends of edges, read the file as an edge list.";
        let note = format!("Each row was read as an item. If columns {a} and {b} {other}");
        draft.offer(Choice::Format(Format::EdgeList), note);
    }
    if is_edges { Format::EdgeList } else { Format::Features }
}

/// Both are rows of names and numbers. The names of an edge list recur, across two columns.
fn is_edge_list(input: &Input, top: &Top, columns: [usize; 2], ends: &Ends) -> bool {
    let table = top.table;
    let rows = top.rows();
    let header = top.header.as_ref();
    let is_headed = header.is_some_and(|header| headings::loose_ends(header).contains(&columns));
    let is_other = |column: &usize| !columns.contains(column);
    let numbers =
        (columns[0]..top.numeric.len()).filter(|c| is_other(c) && top.numeric[*c]).count();
    let weighs = |at| header.is_some_and(|row| headings::weight_rank(row.cell(at)).is_some());
    let names_weight = (0..header.map_or(0, |row| row.cells.len())).filter(is_other).any(weighs);
    // Such columns may be classes of items, unless tabs show that a program wrote them.
    let is_report = ends.files || (ends.crossed && table.line(table.line_of(0)).contains('\t'));
    let is_points = || is_scattered(table) || (numbers == 1 && is_numbered_points(input, rows));
    let is_id = |cell: &str| whole(cell).is_some() || !table.is_number(cell);
    match (columns.map(|at| top.is_numeric(at)), header.map(|row| columns.map(|at| row.cell(at)))) {
        _ if top.numeric.len() == 1 => {
            let names = rows.iter().flat_map(|row| row.cell(0).parse::<u64>());
            names.unique().count() == rows.len() && header.is_none()
        }
        _ if input.has_extension(&["edges", "edgelist", "el", "ncol"]) => true,
        ([true, true], _) if !ends.whole_numbers => false,
        // KONECT starts with a comment, SNAP heads both columns `NodeId`, and pandas heads neither.
        ([true, true], None) => input.text.starts_with('%') || (numbers <= 1 && !is_points()),
        ([true, true], Some(names)) if names.into_iter().all(headings::is_vertex) => true,
        ([true, true], Some(["", ""])) if numbers == 1 => true,
        ([true, true], Some([name, _])) => {
            let is_coordinate = headings::is_among("x x1 a pc1 dim1", &headings::key(name));
            let has_labels = top.numeric[..columns[0].min(columns[1])].contains(&false);
            let is_linked = ends.overlap || (ends.repeat && rows.len() < 4);
            let is_graph =
                ends.simple && numbers <= 1 && if is_headed { is_linked } else { ends.dense };
            (is_headed && names_weight && ends.distinct)
                || (is_graph && !is_coordinate && !has_labels)
        }
        ([false, false], None) => numbers <= 1 || (ends.distinct && (ends.overlap || is_report)),
        ([false, false], Some([name, _])) if headings::is_grouping(name) && !ends.overlap => false,
        ([false, false], Some(_)) => {
            let is_paired = ends.overlap || is_headed || (numbers <= 1 && ends.repeat);
            (is_paired && ends.distinct) || (numbers == 1 && names_weight && rows.len() < 3)
        }
        // Names on one side and numbers on the other: items with features, unless names recur.
        ([is_first, _], None) => {
            let are_ids = rows.iter().all(|row| is_id(row.cell(columns[usize::from(!is_first)])));
            numbers <= 1 && (ends.overlap || ends.repeat || is_first) && are_ids
        }
        (_, Some(_)) => is_headed && ends.overlap,
    }
}
