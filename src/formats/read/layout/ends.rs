//! Two columns that may be the ends of edges, and what they have in common.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::columns::Columns;
use super::frame::Frame;
use super::header_cells::has_value;
use crate::formats::ColumnRole;
use crate::formats::number::whole;
use crate::formats::read::table::headings::{self, is_among, key};
use crate::formats::read::table::{Row, counts_up};
use crate::model::graph::MAX_VERTICES;

/// So many pairs in order, with none given twice, are no accident.
const LONG_LIST: usize = 30;

pub struct Ends<'t> {
    pub frame: &'t Frame<'t>,
    pub columns: [usize; 2],
    /// The rows that have both ends, and how many of their pairs differ.
    pairs: Vec<(&'t str, &'t str)>,
    different: usize,
    firsts: BTreeSet<&'t str>,
    seconds: BTreeSet<&'t str>,
}

/// The pairs of columns worth weighing. The user's word leaves only one, as does a plain header.
pub fn list<'t>(frame: &'t Frame<'t>, columns: &Columns) -> Vec<Ends<'t>> {
    let header = frame.header.as_ref();
    let are_free = |pair: &[usize; 2]| pair.iter().all(|&column| columns.is_free(column));
    let plain = header.and_then(headings::plain_ends).filter(are_free);
    if let Some(pair) = columns.stated_as(ColumnRole::End).next_array().or(plain) {
        return vec![Ends::new(frame, pair)];
    }
    let mut pairs = header.map(headings::loose_ends).unwrap_or_default();
    pairs.retain(are_free);

    // Row numbers or weights may come first, and `A likes B` has a word between its ends.
    let usual = &frame.usual;
    let is_open = |&column: &usize| columns.is_free(column) && !frame.is_empty(column);
    let [a, b, c] = (0..).filter(is_open).next_array().unwrap_or_default();
    let is_headed_as_index = header.is_some_and(|row| {
        let is_end = |column| row.cell(column).is_empty() || headings::is_vertex(row.cell(column));
        headings::is_identifier(row.cell(a)) && !(is_end(a) && is_end(b))
    });
    let is_index = is_headed_as_index && counts_up(frame.rows.iter().map(|row| row.cell(a)));
    let is_weight = usual.is_numeric(a) && usual.is_text(b) && usual.is_text(c);
    pairs.push(if (is_index && c < usual.width()) || is_weight { [b, c] } else { [a, b] });
    if usual.is_text(b) && usual.is_text(c) && Ends::new(frame, [a, c]).overlap() {
        pairs.push([a, c]);
    }
    pairs.into_iter().unique().map(|pair| Ends::new(frame, pair)).collect()
}

impl<'t> Ends<'t> {
    fn new(frame: &'t Frame<'t>, columns @ [a, b]: [usize; 2]) -> Self {
        let pairs = frame.rows.iter().map(|row| (row.cell(a), row.cell(b)));
        let pairs = pairs.filter(|(a, b)| !a.is_empty() && !b.is_empty()).collect_vec();
        let (firsts, seconds) = pairs.iter().copied().unzip();
        let different = pairs.iter().unique().count();
        Self { frame, columns, pairs, different, firsts, seconds }
    }

    fn headings(&self) -> Option<[&'t str; 2]> {
        self.frame.header.as_ref().map(|row| self.columns.map(|column| row.cell(column)))
    }

    pub fn are_words(&self) -> bool {
        self.columns.iter().all(|&column| self.frame.usual.is_text(column))
    }

    pub fn are_numbers(&self) -> bool {
        self.columns.iter().all(|&column| self.frame.usual.is_numeric(column))
    }

    pub fn have_fractions(&self) -> bool {
        let is_odd = |cell: &str| !cell.is_empty() && whole(cell).is_none();
        let mut numeric =
            self.columns.iter().filter(|&&column| self.frame.usual.is_numeric(column));
        numeric.any(|&column| self.frame.rows.iter().any(|row| is_odd(row.cell(column))))
    }

    /// How many other columns of numbers there are, from the first end on.
    pub fn measurements(&self) -> usize {
        let others =
            (self.columns[0]..self.frame.usual.width()).filter(|at| !self.columns.contains(at));
        others.filter(|&column| self.frame.usual.is_numeric(column)).count()
    }

    /// A column of words stands before the second end, and is not the first.
    pub fn pass_over_words(&self) -> bool {
        let mut others = (0..self.columns[1]).filter(|&column| column != self.columns[0]);
        others.any(|column| self.frame.usual.is_text(column) && !self.frame.is_empty(column))
    }

    /// As source and target, `u` and `v`, or `gene1` and `gene2`.
    pub fn are_headed(&self) -> bool {
        let Some(header) = &self.frame.header else { return false };
        let is_loose = headings::loose_ends(header).contains(&self.columns);
        let is_edge = has_value(self.frame.usual.table, header) || self.headings_pass_for_names();
        headings::plain_ends(header) == Some(self.columns) || (is_loose && !is_edge)
    }

    /// Unless a word stands over numbers, `a b` is an edge, and so is `v1 v2` above `v3 v4`.
    fn headings_pass_for_names(&self) -> bool {
        let name = key(self.headings().unwrap_or_default()[0]);
        let stem = name.trim_end_matches(['1', 'a']);
        let is_akin = |rest: &str| stem != name && (stem.len() > 1 || whole(rest).is_some());
        let has_stem = |first: &&str| key(first).strip_prefix(stem).is_some_and(is_akin);
        let is_worded = stem.len() > 2 || is_among("id u v i", stem);
        let is_name = !is_worded || self.pairs.is_empty() || self.firsts.iter().any(has_stem);
        let is_unvouched = |row: &Row| self.frame.usual.numbers_and_words(row).1 == 0;
        is_name && self.frame.header.as_ref().is_some_and(is_unvouched)
    }

    /// SNAP heads both columns `NodeId`, and pandas heads neither.
    pub fn are_headed_as_vertices(&self) -> bool {
        let is_series = self.headings() == Some(["", ""]) && self.measurements() == 1;
        is_series || self.headings().is_some_and(|names| names.into_iter().all(headings::is_vertex))
    }

    pub fn are_headed_as_coordinates(&self) -> bool {
        self.headings().is_some_and(|[first, _]| is_among("x x1 a pc1 dim1", &key(first)))
    }

    pub fn are_headed_as_class(&self) -> bool {
        let is_class = |name: &&str| headings::is_class(name) || headings::is_grouping(name);
        self.headings().iter().flatten().any(is_class)
    }

    pub fn have_headed_weight(&self) -> bool {
        let mut names = self.frame.header.iter().flat_map(Row::texts).enumerate();
        names.any(|(at, name)| !self.columns.contains(&at) && headings::weight_rank(name).is_some())
    }

    /// `A B heavy` above `B C 3` is an edge with a bad weight, and no header.
    pub fn recur_from_header(&self) -> bool {
        let Some(header) = &self.frame.header else { return false };
        let recurs = |name: &&str| self.firsts.contains(name) || self.seconds.contains(name);
        let is_numbering = counts_up(header.texts().skip_while(|cell| cell.is_empty()));
        let is_evident =
            headings::plain_ends(header).is_some() || self.have_headed_weight() || is_numbering;
        !is_evident && self.headings().iter().flatten().any(recurs)
    }

    pub fn overlap(&self) -> bool {
        !self.firsts.is_disjoint(&self.seconds)
    }

    /// Some name stands at both ends, or twice at the first.
    pub fn recur(&self) -> bool {
        self.overlap() || self.firsts.len() < self.pairs.len()
    }

    /// No header, and little but the ends. Names beside numbers must recur, or they are items.
    pub fn are_bare(&self) -> bool {
        let Frame { usual, rows, header, .. } = self.frame;
        let is_plausible = match self.columns.map(|column| usual.numeric.get(column)) {
            [Some(true), None] => {
                let numbers = rows.iter().flat_map(|row| row.cell(0).parse::<u64>());
                numbers.unique().count() == rows.len()
            }
            [Some(false), Some(true)] => self.recur(),
            _ => usual.has_numbers() || usual.width() <= 3,
        };
        header.is_none() && self.measurements() <= 1 && is_plausible
    }

    fn are_ordered(&self) -> bool {
        self.pairs.is_sorted_by_key(|pair| whole(pair.0))
            || self.pairs.is_sorted_by_key(|pair| whole(pair.1))
    }

    /// No pair comes twice, and a name meets itself only in a list that is in order.
    fn are_simple(&self) -> bool {
        self.different == self.pairs.len()
            && (self.are_ordered() || self.pairs.iter().all(|(a, b)| a != b))
    }

    /// Most pairs come again, as those of two categories do. Between numbers, one is enough.
    pub fn repeat(&self) -> bool {
        2 * self.different <= self.pairs.len() || (self.are_numbers() && !self.are_simple())
    }

    /// The names are far fewer than the rows, and most of them stand at both ends.
    pub fn are_dense(&self) -> bool {
        let names = self.firsts.union(&self.seconds).count();
        let shared = self.firsts.intersection(&self.seconds).count();
        2 * names < self.pairs.len() && 2 * shared > self.firsts.len().min(self.seconds.len())
    }

    /// A long list in order, or any list below a comment.
    pub fn are_published(&self) -> bool {
        let has_comment = self.frame.usual.table.sample[0].line > 1;
        let may_be_matrix = self.pairs.len() == self.frame.usual.width();
        let is_long = self.pairs.len() >= LONG_LIST && self.firsts.len() < self.pairs.len();
        (is_long && self.are_simple() && self.are_ordered())
            || (self.are_bare() && has_comment && !may_be_matrix)
    }

    /// Names of files, or each of some names against each of others. Two factors of an experiment
    /// are crossed too, so beside numbers only tabs with no header show that a program wrote them.
    pub fn compare_two_sets(&self) -> bool {
        let Frame { usual, header, rows, .. } = self.frame;
        let is_bare = header.is_none() && rows.first().is_some_and(|row| usual.is_data(row));
        let mut endings =
            self.firsts.union(&self.seconds).map(|name| Some(name.rsplit_once('.')?.1));
        let are_files = matches!(endings.all_equal_value(), Ok(Some(_)));
        let fewer = self.firsts.len().min(self.seconds.len());
        let more = self.firsts.len().max(self.seconds.len());
        let are_crossed =
            self.are_simple() && self.different > 1 && (fewer == 1 || more < self.different);

        let is_report = are_files || (are_crossed && usual.table.is_tabbed());
        if usual.has_numbers() { is_bare && is_report } else { are_crossed && fewer > 1 }
    }

    /// `664 550`, `665 557`: numbers that seldom recur and leave wide gaps are no vertices.
    pub fn are_scattered(&self) -> bool {
        // Fractions beside two columns of whole numbers are weights.
        if self.frame.rows.iter().flat_map(Row::texts).any(|cell| whole(cell).is_none()) {
            return false;
        }
        let rows =
            self.frame.usual.table.rows(self.frame.body).map_while(Result::ok).take(MAX_VERTICES);
        let pairs =
            rows.map(|row| self.columns.map(|column| whole(row.cell(column)))).collect_vec();
        let values: BTreeSet<_> = pairs.iter().flatten().flatten().collect();
        // A connected graph has at most one vertex more than it has edges.
        let is_loose = 4 * values.len() > 5 * (pairs.len() + 1);
        let has_gaps = values.last().is_some_and(|&&largest| largest > 2 * values.len() as u64);
        (4..MAX_VERTICES).contains(&pairs.len()) && is_loose && has_gaps
    }

    /// `1 565 575`, `2 25 185`: each row has its own number, and the next column's are no row's.
    pub fn are_numbered_points(&self, last_line: u32) -> bool {
        let count = self.pairs.len();
        let is_counted = count > 4 && counts_up(self.pairs.iter().map(|pair| pair.0));
        let is_beyond = |name: &&&str| whole(name) > Some(2 * u64::from(last_line));
        let beyond = self.seconds.iter().filter(is_beyond).count();
        is_counted
            && self.measurements() == 1
            && 2 * self.seconds.len() > count
            && 2 * beyond > self.seconds.len()
    }
}
