//! One way to see a matrix in a table, and the evidence for it in the names and the numbers.

use itertools::Itertools;

use super::names::{Names, in_header, names_rows, oddness};
use super::numbers::{Diagonal, Numbers};
use super::outline::Outline;
use super::shape::{Form, Shape};
use crate::formats::ReadError;
use crate::formats::number::whole;
use crate::formats::read::table::{Row, Table};

pub struct Trial<'t> {
    pub table: &'t Table<'t>,
    pub header: Option<&'t Row<'t>>,
    /// The index of the first of `rows`.
    pub start: usize,
    pub rows: &'t [Outline],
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
        named: bool,
    ) -> Option<Self> {
        let shape = rows.first().map(|_| Shape::of(rows, named))?;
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
        let is_near = !is_even && count.min(shape.columns) > 3 && 2 * shape.columns > count;
        let is_evident = is_named || (is_near && diagonal == Diagonal::Zero && is_symmetric);
        let mut names = names.or(is_evident.then(|| Names::new(0..0, is_named)))?;
        let heads = |row: &'t Row| row.texts().skip(usize::from(named || row.cell(0).is_empty()));
        let heads = header.into_iter().flat_map(heads).collect_vec();
        let oddness = [heads, row_names].map(|names| oddness(table, &names));
        // A square that lacks a value can pass for a triangle under a header of numbers.
        let starts_on_diagonal = header.is_some_and(|row| row.cell(0) == "0");
        let is_odd = diagonal == Diagonal::Zero || oddness[1] > 1;
        names.agree &= !(starts_on_diagonal && is_odd && names.labels.len() > shape.columns);
        Some(Self { table, header, start, rows, shape, numbers, names, fault, oddness })
    }

    fn lacks_diagonal(&self) -> bool {
        self.shape.form != Form::Square && self.names.labels.len() > self.shape.columns
    }

    /// How well this way explains the table, beside the others. Words that agree outweigh all else,
    /// even a fault, which is then reported. Numbers as names count against it.
    pub fn evidence(&self) -> i32 {
        let names = match self.oddness {
            [0, 0] if self.names.agree => 12,
            [header, rows] if self.names.agree => 3 - header.max(rows).min(3),
            [0, rows] => i32::from(self.header.is_some()) - rows,
            [header, rows] => -header - rows,
        };
        let diagonal = match self.lacks_diagonal() {
            true if self.names.agree => Diagonal::Zero as i32,
            true => i32::from(self.shape.columns < self.rows.len()),
            false => self.numbers.diagonal as i32,
        };
        let fault = if self.fault.is_some() { 5 } else { 0 };
        names + diagonal + i32::from(self.numbers.is_symmetric) - fault
    }

    /// Whether it is more likely a matrix than another kind of table.
    pub fn is_convincing(&self, is_told_names: bool) -> bool {
        let Self { rows, shape, names, numbers, header, .. } = self;
        let count = rows.len();
        let is_square = shape.form == Form::Square;
        let oddness = self.oddness[0].max(if is_told_names { 0 } else { self.oddness[1] });
        let diagonal = if self.lacks_diagonal() { Diagonal::Varied } else { numbers.diagonal };
        let is_zero = diagonal == Diagonal::Zero;
        let is_mirrored = diagonal >= Diagonal::Largest && numbers.is_symmetric;
        let has_words = shape.named && self.oddness.contains(&0);
        let is_numbered = header.is_some() && if is_square { oddness == 1 } else { has_words };
        if (names.agree && self.oddness[1] == 0) || names.labels.is_empty() {
            count > 1 || header.is_some_and(Row::is_all_words)
        } else if count < 2 || oddness > 3 + i32::from(names.agree) {
            false
        } else if oddness > 0 && !names.agree && !is_numbered {
            // Numbers pass for names only beside a structure that is no accident.
            count > 2 && is_mirrored
        } else if is_square {
            let is_paired = header.is_some() && !names.agree && (shape.named || oddness > 0);
            let is_symmetric = numbers.is_symmetric && !self.starts_like_edges();
            is_mirrored
                || (count > 2 && is_symmetric)
                || (is_zero && count > if is_paired { 5 } else { 2 })
        } else {
            // `A`, `B C 3`, `D E 4 5` is no triangle, though its rows grow like one.
            let is_split = shape.named && rows.iter().all(|it| !it.has_number || it.name_cells > 1);
            (count > 2 && !is_split) || (header.is_some() && !shape.named) || is_zero || names.agree
        }
    }

    fn starts_like_edges(&self) -> bool {
        let rows = self.table.sample.iter().skip(self.start).take(self.rows.len());
        let mut ends = rows.flat_map(|row| row.texts().take(2));
        !self.shape.named && self.rows.len() < 4 && ends.all(|cell| whole(cell).is_some())
    }

    pub fn may_be_edges(&self) -> bool {
        self.header.is_none() && self.starts_like_edges()
    }
}
