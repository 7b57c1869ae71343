//! The types and roles that Orange writes into a table's header.

use itertools::Itertools;

use crate::formats::read::table::headings::is_among;
use crate::formats::read::table::{Row, Table};

const TYPES: &str = "c continuous d discrete s string text t time";
const ROLES: &str = "class c meta m ignore i weight w";

#[derive(Clone)]
pub struct Declaration {
    /// How many rows the header takes.
    pub height: usize,
    /// The columns that are no features.
    pub others: Vec<usize>,
    pub class: Option<usize>,
}

/// What a row of types below this header declares. A row of roles may come third.
pub fn below(table: &Table, header: usize) -> Option<Declaration> {
    let types = table.sample.get(header + 1)?;
    let last = table.sample.last()?;
    let is_numeric = |column: usize| matches!(types.cell(column), "c" | "continuous");
    // A class may list its values in place of a type. Every column of numbers has one or none.
    let is_type =
        |kind: &str| kind.is_empty() || kind.contains(' ') || TYPES.split(' ').contains(kind);
    let is_sound = |(column, kind)| match table.decimal.parse(last.cell(column)) {
        Some(value) => is_type(kind) || value.is_nan(),
        None => !is_numeric(column) || table.value(last.cell(column)).is_some(),
    };
    let is_typed = types.filled() > 1 && types.is_all_words() && (0..types.width).any(is_numeric);
    if !is_typed || !types.texts().enumerate().all(is_sound) {
        return None;
    }

    let names = |roles: &str, cell: &str| cell.split(' ').any(|word| is_among(roles, word));
    let are_roles = |row: &&Row| row.texts().any(|cell| names(ROLES, cell) || cell.contains('='));
    let roles = table.sample.get(header + 2).filter(|row| row.is_all_words()).filter(are_roles);
    let role = |column| roles.map_or("", |roles| roles.cell(column));
    let is_feature = |column| is_numeric(column) || types.cell(column).is_empty();
    Some(Declaration {
        height: 2 + usize::from(roles.is_some()),
        others: (0..last.width).filter(|&at| names(ROLES, role(at)) || !is_feature(at)).collect(),
        class: (0..last.width).find(|&column| names("class c", role(column))),
    })
}

/// What headings like `cD#class` or `mS#name` declare.
pub fn in_headings(header: Option<&Row>) -> Declaration {
    let flags = header.into_iter().flat_map(Row::texts).map(flags);
    Declaration {
        height: 1,
        others: flags.clone().positions(|flags| !matches!(flags, "" | "C")).collect(),
        class: flags.clone().position(|flags| flags.contains('c')),
    }
}

fn flags(heading: &str) -> &str {
    let (flags, name) = heading.split_once('#').unwrap_or_default();
    let are_flags = flags.len() < 3 && flags.chars().all(|flag| "cmiCDST".contains(flag));
    if are_flags && name.starts_with(char::is_alphabetic) { flags } else { "" }
}
