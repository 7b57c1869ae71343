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
                refuse!("The column {} is given two roles. Choose one.", quoted(wanted));
            }
            columns.stated.push((column, role));
        }
        Ok(columns)
    }

    /// A column by its name, in any letter case, or else by its number from 1.
    fn find(&self, wanted: &str) -> Result<usize> {
        let names = &self.names;
        let key = headings::key(wanted);
        let is_word = key.contains(char::is_alphabetic);
        let loosely = || names.iter().position(|name| is_word && headings::key(name) == key);
        let number = wanted.parse().ok().filter(|number| (1..=names.len()).contains(number));
        let found = names.iter().position(|name| name == wanted).or_else(loosely);
        let absent =
            || format!("There is no column {}. There are {}.", quoted(wanted), listed(names));
        found.or(number.map(|number| number - 1)).ok_or_else(|| ReadError::new(absent()))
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

    pub fn named(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<&String> {
        (0..self.names.len()).filter(|&c| is_wanted(c)).map(|c| &self.names[c]).collect()
    }

    pub fn with_roles(&self, role: impl Fn(usize) -> ColumnRole) -> Vec<Column> {
        (0..).zip(&self.names).map(|(at, it)| Column { name: it.clone(), role: role(at) }).collect()
    }
}
