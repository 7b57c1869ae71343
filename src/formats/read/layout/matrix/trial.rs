//! One way to see a matrix in a table, and what its names and numbers show.

use itertools::Itertools;

use super::names::{Names, in_header, meet_themselves, names_rows, oddness};
use super::numbers::{Diagonal, Numbers};
use super::outline::Outline;
use super::shape::{Form, Shape};
use crate::formats::ReadError;
use crate::formats::number::whole;
use crate::formats::read::layout::header_cells;
use crate::formats::read::table::headings::plain_ends;
use crate::formats::read::table::{Row, Table};
use crate::formats::wording::is_sentence;

pub struct Trial<'t> {
    pub table: &'t Table<'t>,
    pub header: Option<&'t Row<'t>>,
    /// The index of the first of `rows`.
    pub start: usize,
    pub rows: &'t [Outline],
    /// The rows below those.
    pub footer: &'t [Row<'t>],
    pub shape: Shape,
    pub numbers: Numbers,
    /// With no labels if the rows are too many or too few.
    pub names: Names,
    pub fault: Option<ReadError>,
    /// How unlike names those in the header are, and those of the rows.
    pub oddness: [i32; 2],
}

impl<'t> Trial<'t> {
    /// `None` unless nearly every cell is a number or a gap, and the names fit.
    pub fn new(
        table: &'t Table,
        header: Option<&'t Row>,
        start: usize,
        rows: &'t [Outline],
        footer: &'t [Row<'t>],
        named: bool,
    ) -> Option<Self> {
        let mut shape = rows.first().map(|_| Shape::of(rows, named))?;
        // R prints the one distance between two items under one name, and beside the other.
        let is_one_name = header.is_some_and(|header| {
            header.filled() == 1 && table.line(header.line).starts_with([' ', '\t'])
        });
        if named && is_one_name && start == 1 && rows.len() == 1 && shape.columns == 1 {
            shape.form = Form::Lower;
        }
        let count = rows.len();
        let numbers = Numbers::of(table, start, rows, shape);
        let Numbers { given, words, diagonal, is_symmetric } = numbers;
        let row_names = rows.iter().filter(|_| named).map(|row| row.name.as_str()).collect_vec();
        let is_named = named && header.is_some_and(|header| names_rows(table, header, rows));
        let is_even = shape.form != Form::Square || shape.columns == count;
        // Where the header names the rows, a word among the numbers is a fault to report.
        let most_words = if is_named && is_even && given > 2 { 3 * given } else { 1 + given / 10 };
        let texts = rows.iter().filter(|row| !named && oddness(table, &[&row.name]) == 0).count();
        (words <= most_words && (words < given || given > 2) && 2 * texts <= count).then_some(())?;
        let lacks_row = shape.may_lack_row(count) && diagonal < Diagonal::Largest;
        let names = match header {
            _ if !is_even => None,
            Some(header) => (in_header(table, header, &row_names, shape).iter())
                .filter_map(|header| Names::under(header, &row_names, shape, count))
                .min_by_key(|names| (!names.agree, names.labels.len() > count && !lacks_row)),
            None if named => Some(Names::new(&row_names, false)),
            None => Some(Names::new(0..count + usize::from(lacks_row), false)),
        };
        let miscount = names.is_none().then(|| shape.miscount(header, rows));
        let fault = shape.fault(rows, header.is_some()).or(miscount);
        // With rows missing or to spare, only its names or its symmetry show it to be a matrix.
        let is_headed = header.is_none_or(|header| header.cells.len() >= shape.columns.min(count));
        let is_near =
            !is_even && is_headed && count.min(shape.columns) > 3 && 2 * shape.columns > count;
        let is_mirrored = is_near && diagonal >= Diagonal::Largest && is_symmetric;
        let is_crossed =
            || header.is_some_and(|header| meet_themselves(table, header, start, shape));
        let is_evident =
            is_mirrored || (is_named && (is_even || diagonal > Diagonal::Varied || is_crossed()));
        let mut names = names.or(is_evident.then(|| Names::new(0..0, is_named)))?;
        let heads = |row: &'t Row| row.texts().skip(usize::from(named || row.cell(0).is_empty()));
        let heads = header.into_iter().flat_map(heads).collect_vec();
        let oddness = [heads, row_names].map(|names| oddness(table, &names));
        // A square that lacks a value can pass for a triangle under a header of numbers.
        let starts_on_diagonal = header.is_some_and(|row| row.cell(0) == "0");
        let is_odd = diagonal == Diagonal::Zero || oddness[1] > 1;
        names.agree &= !(starts_on_diagonal && is_odd && names.labels.len() > shape.columns);
        Some(Self { table, header, start, rows, footer, shape, numbers, names, fault, oddness })
    }

    fn lacks_diagonal(&self) -> bool {
        self.shape.form != Form::Square && self.names.labels.len() > self.shape.columns
    }

    /// The vertex of each column of numbers.
    pub fn columns(&self) -> Vec<u32> {
        let n = self.names.labels.len();
        let first =
            if self.shape.form == Form::Upper { n.saturating_sub(self.shape.columns) } else { 0 };
        let mut columns =
            self.names.order.clone().unwrap_or_else(|| (first as u32..n as u32).collect());
        columns.truncate(self.shape.columns);
        columns
    }

    /// The header with a cell for each column. As written, it may lack its corner, or hold names
    /// that spaces have split.
    pub fn headings(&self) -> Option<Row<'t>> {
        let Self { table, shape, names, .. } = self;
        let mut header = self.header?.clone();
        if header.cells.len() != shape.columns + usize::from(shape.named) && self.fault.is_none() {
            let has_corner = !table.is_spaced() && header.cells.len() > names.labels.len();
            let corner = if has_corner { header.cells[0].clone() } else { "".into() };
            let labels =
                self.columns().into_iter().map(|at| names.labels[at as usize].clone().into());
            header.cells = shape.named.then_some(corner).into_iter().chain(labels).collect();
        }
        Some(header)
    }

    pub fn has_same_words(&self) -> bool {
        let is_long_enough = self.rows.len() > 1 || self.header.is_some_and(Row::is_all_words);
        self.names.agree && self.oddness[1] == 0 && is_long_enough
    }

    pub fn has_plain_header(&self) -> bool {
        let has_words = self.shape.named && self.oddness[1] == 0;
        let is_counted = self.oddness[0] == 1 && (self.shape.form == Form::Square || has_words);
        self.header.is_some() && (self.oddness[0] == 0 || is_counted)
    }

    pub fn is_headed_by_sentence(&self) -> bool {
        self.header.is_some_and(|header| header_cells::is_sentence(self.table, header))
    }

    /// The diagonal is all zeros or all largest, or the names show that it is left out.
    pub fn has_even_diagonal(&self) -> bool {
        let count = self.rows.len();
        // Counts with many zeros can have them on a short diagonal by chance.
        let is_paired =
            self.header.is_some() && !self.names.agree && (self.shape.named || self.oddness[0] > 0);
        match self.numbers.diagonal {
            _ if self.lacks_diagonal() => self.names.agree,
            Diagonal::Varied => false,
            _ if self.numbers.is_symmetric => count > 1,
            diagonal => diagonal == Diagonal::Zero && count > if is_paired { 5 } else { 2 },
        }
    }

    /// Two rows are symmetric too easily, and need a diagonal or a header to vouch for them.
    pub fn is_mirrored(&self) -> bool {
        let Self { rows, shape, header, .. } = self;
        let is_triangle = shape.form != Form::Square;
        // `A`, `B C 3`, `D E 4 5` is no triangle, though its rows grow like one.
        let is_split = is_triangle
            && shape.named
            && rows.iter().all(|row| !row.has_number || row.name_cells > 1);
        let is_vouched_for =
            self.has_even_diagonal() || (is_triangle && header.is_some() && !shape.named);
        let is_long = rows.len() > 2 && !is_split && !self.starts_like_edges();
        self.numbers.is_symmetric && (is_long || is_vouched_for)
    }

    /// Numbers pass for names where they agree or count, or beside a structure that is no accident.
    pub fn has_baseless_names(&self, oddness: i32) -> bool {
        let agree = self.names.agree;
        let has_words = self.shape.named && self.oddness.contains(&0);
        let is_counted = if self.shape.form == Form::Square { oddness == 1 } else { has_words };
        let is_sure = self.rows.len() > 2 && self.has_even_diagonal() && self.numbers.is_symmetric;
        let has_base = agree || is_sure || (self.header.is_some() && is_counted);
        let is_too_odd = oddness > 3 + i32::from(agree);
        oddness > 0 && !self.has_same_words() && (is_too_odd || !has_base)
    }

    pub fn skips_rows(&self) -> bool {
        self.start > usize::from(self.header.is_some()) || !self.footer.is_empty()
    }

    /// A lone name at either end that stands apart or reads like a sentence.
    pub fn ends_in_phrase(&self) -> bool {
        let is_phrase = |row: &Outline, next: &Outline| {
            row.is_lone() && (row.line.abs_diff(next.line) > 1 || is_sentence(&row.name))
        };
        let starts = matches!(self.rows, [first, next, ..] if is_phrase(first, next));
        starts || matches!(self.rows, [.., next, last] if is_phrase(last, next))
    }

    pub fn skips_header_of_edges(&self) -> bool {
        let table = self.table;
        let titles = &table.sample
            [..self.start.saturating_sub(self.header.iter().count()).min(table.sample.len())];
        titles.iter().any(|row| (!table.is_spaced() || row.width < 4) && plain_ends(row).is_some())
    }

    /// A small square whose rows each start with two whole numbers.
    fn starts_like_edges(&self) -> bool {
        let rows = self.table.sample.iter().skip(self.start).take(self.rows.len());
        let mut ends = rows.flat_map(|row| row.texts().take(2));
        let is_small = self.rows.len() < 4 && !self.shape.named && self.shape.form == Form::Square;
        is_small && ends.all(|cell| whole(cell).is_some())
    }

    pub fn may_be_edges(&self) -> bool {
        self.header.is_none() && self.starts_like_edges()
    }
}
