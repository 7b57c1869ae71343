//! A row of numbers that may be a header: hours, years, doses or wavelengths.

use itertools::Itertools;

use super::header::HeaderRow;
use crate::formats::pairs::agree;
use crate::formats::read::table::{Row, headings};

const COLUMNS_TRIED: usize = 50;

pub struct NumberedHeader<'t> {
    pub row: &'t Row<'t>,
    rows: &'t [Row<'t>],
    /// Its numbers, and the same with replicates taken once.
    heads: Vec<f64>,
    steps: Vec<f64>,
    /// Each row's numbers in the same columns. One that is missing is NaN.
    below: Vec<Vec<f64>>,
}

impl<'t> NumberedHeader<'t> {
    /// `None` unless its numbers all differ, or come in runs of equal length as replicates do.
    pub fn of(&HeaderRow { frame, overall, row }: &HeaderRow<'t>) -> Option<Self> {
        let number = |row: &Row, column| {
            overall.table.decimal.parse(row.cell(column)).filter(|value| value.is_finite())
        };
        let is_headed =
            |&column: &usize| overall.is_numeric(column) && number(row, column).is_some();
        let columns = (0..COLUMNS_TRIED).filter(is_headed).collect_vec();
        let across =
            |row| columns.iter().map(|&at| number(row, at).unwrap_or(f64::NAN)).collect_vec();

        let heads = across(row);
        let (repeats, steps): (Vec<_>, Vec<f64>) = heads.iter().dedup_with_count().unzip();
        let are_steps =
            repeats.iter().all_equal() && steps.iter().map(|step| step.to_bits()).all_unique();
        let rows = frame.rows;
        (are_steps && steps.len() > 1 && rows.len() > 1).then(|| Self {
            row,
            rows,
            heads,
            steps,
            below: rows.iter().map(across).collect(),
        })
    }

    fn most_names(&self, test: impl Fn(&str) -> bool) -> bool {
        let passing = self.rows.iter().filter(|row| test(row.cell(0))).count();
        self.row.words() > 0 && 2 * passing > self.rows.len()
    }

    /// It starts with a word like `gene` or `time`, and the rows do not.
    pub fn is_titled(&self) -> bool {
        self.row.words() > 0
            && headings::is_title(self.row.cell(0))
            && !self.most_names(headings::is_title)
    }

    pub fn is_named_like_rows(&self) -> bool {
        self.most_names(|name| spelling(name).eq(spelling(self.row.cell(0))))
    }

    /// As `s1` is among `s2` and `s3`.
    pub fn is_one_of_a_series(&self) -> bool {
        let corner = self.row.cell(0);
        let is_word = corner.len() > 2 && corner.chars().all(char::is_alphabetic);
        !is_word && self.is_named_like_rows() && self.most_names(|name| name.len() == corner.len())
    }

    fn is_whole(&self) -> bool {
        self.heads.iter().all(|head| head.fract() == 0.0)
    }

    pub fn is_years(&self) -> bool {
        let words = self.row.words();
        let are_years =
            self.is_whole() && self.heads.iter().all(|head| headings::YEARS.contains(head));
        are_years
            && self.heads.is_sorted()
            && words > 0
            && self.row.cells.len() == words + self.heads.len()
    }

    pub fn is_whole_over_fractions(&self) -> bool {
        let count = self.heads.len();
        let fractions =
            self.below.iter().flatten().filter(|value| value.fract().abs() > 0.0).count();
        count > 2 && self.is_whole() && 3 * fractions > 2 * self.below.len() * count
    }

    /// Most of its numbers lie further from their column than the column is wide.
    pub fn is_out_of_range(&self) -> bool {
        let is_far = |&(column, &head): &(usize, &f64)| {
            let values = self.below.iter().map(|row| row[column]).filter(|value| !value.is_nan());
            let range = values.minmax().into_option();
            range.is_none_or(|(low, high)| head < 2.0 * low - high || head > 2.0 * high - low)
        };
        let far = self.heads.iter().enumerate().filter(is_far).count();
        self.heads.len() > 2 && self.below.len() > 2 && 2 * far > self.heads.len()
    }

    fn stands_out(&self, test: fn(&[f64]) -> bool) -> bool {
        test(&self.steps)
            && 2 * self.below.iter().filter(|row| test(row)).count() < self.below.len()
    }

    pub fn alone_is_evenly_spaced(&self) -> bool {
        self.steps.len() > 2 && self.stands_out(is_evenly_spaced)
    }

    pub fn alone_is_ordered(&self) -> bool {
        self.heads.len() > 3 && self.stands_out(is_ordered)
    }

    pub fn is_ordered(&self) -> bool {
        is_ordered(&self.heads)
    }
}

fn is_ordered(values: &[f64]) -> bool {
    values.is_sorted() || values.iter().rev().is_sorted()
}

/// By equal steps, or by equal factors as doses are.
fn is_evenly_spaced(values: &[f64]) -> bool {
    values.windows(3).all(|v| agree(v[1] - v[0], v[2] - v[1]))
        || values.windows(3).all(|v| agree(v[1] / v[0], v[2] / v[1]))
}

/// The runs of capitals, small letters and digits in a name.
fn spelling(name: &str) -> impl Iterator<Item = [bool; 2]> {
    name.chars().map(|c| [c.is_lowercase(), c.is_alphabetic()]).dedup()
}
