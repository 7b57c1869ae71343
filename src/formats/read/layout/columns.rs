//! A table's columns by name, and the roles that the user gave them.

use crate::formats::draft::make_distinct;
use crate::formats::read::table::{Row, headings};
use crate::formats::wording::{listed, quoted};
use crate::formats::{Column, ColumnRole, ReadError, ReadOptions, Result};

pub struct Columns {
    /// Each column's heading, or "column 3" if it has none. No two are alike.
    pub names: Vec<String>,
    /// Each column that the user spoke of, with its role. The ends are in the user's order.
    pub stated: Vec<(usize, ColumnRole)>,
}

impl Columns {
    pub fn new(header: Option<&Row>, width: usize, options: &ReadOptions) -> Result<Self> {
        let name = |column| match header.map(|header| header.cell(column)) {
            None | Some("") => format!("column {}", column + 1),
            Some(name) => name.to_owned(),
        };
        let mut columns = Self { names: (0..width).map(name).collect(), stated: Vec::new() };
        make_distinct(&mut columns.names);
        for (wanted, role) in options.roles() {
            let column = columns.find(wanted)?;
            if columns.role(column).is_some_and(|other| other != role || role == ColumnRole::End) {
                let name = quoted(&columns.names[column]);
                return Err(ReadError::new(format!(
                    "The column {name} is given two roles. Choose one."
                )));
            }
            columns.stated.push((column, role));
        }
        Ok(columns)
    }

    /// A column by its name, in any letter case, or else by its number from 1.
    fn find(&self, wanted: &str) -> Result<usize> {
        let (names, key) = (&self.names, headings::key(wanted));
        let is_word = key.contains(char::is_alphabetic);
        let loosely = || names.iter().position(|name| is_word && headings::key(name) == key);
        let by_number =
            || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&c| c < names.len());
        let found =
            names.iter().position(|name| name == wanted).or_else(loosely).or_else(by_number);
        found.ok_or_else(|| {
            let (wanted, names) = (quoted(wanted), listed(names));
            ReadError::new(format!("There is no column {wanted}. There are {names}."))
        })
    }

    pub fn role(&self, column: usize) -> Option<ColumnRole> {
        self.stated.iter().find(|stated| stated.0 == column).map(|stated| stated.1)
    }

    pub fn is_free(&self, column: usize) -> bool {
        self.role(column).is_none()
    }

    pub fn stated_as(&self, role: ColumnRole) -> impl Iterator<Item = usize> {
        self.stated.iter().filter(move |stated| stated.1 == role).map(|stated| stated.0)
    }

    pub fn named(&self, columns: impl Iterator<Item = usize>) -> Vec<&String> {
        columns.map(|column| &self.names[column]).collect()
    }

    pub fn with_roles(&self, role: impl Fn(usize) -> ColumnRole) -> Vec<Column> {
        let column =
            |(index, name): (usize, &String)| Column { name: name.clone(), role: role(index) };
        self.names.iter().enumerate().map(column).collect()
    }
}
