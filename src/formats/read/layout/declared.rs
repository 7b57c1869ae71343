//! The types and roles that Orange writes into a table's header.

use itertools::Itertools;

use crate::formats::read::table::headings::is_among;
use crate::formats::read::table::{Row, Table};

const TYPES: &str = "c continuous d discrete s string text t time";
const ROLES: &str = "class c meta m ignore i weight w";

/// If a row of types follows this one, how many rows the header takes and which columns are no
/// features. A row of roles may come third.
pub fn below(table: &Table, header: usize) -> Option<(usize, Vec<usize>)> {
    let types = table.sample.get(header + 1)?;
    let last = table.sample.last()?;
    let is_numeric = |column: usize| matches!(types.cell(column), "c" | "continuous");
    // A class may list its values in place of a type. Every column of numbers has one or none.
    let is_type = |it: &str| it.is_empty() || it.contains(' ') || TYPES.split(' ').contains(it);
    let is_sound = |(column, kind)| match table.value(last.cell(column)) {
        Some(value) => is_type(kind) || value.is_nan(),
        None => !is_numeric(column),
    };
    let is_typed = types.filled() > 1 && types.is_all_words() && (0..types.width).any(is_numeric);
    (is_typed && types.texts().enumerate().all(is_sound)).then_some(())?;
    let is_role = |cell: &str| cell.split(' ').any(|word| is_among(ROLES, word));
    let are_roles = |row: &&Row| row.texts().any(|cell| is_role(cell) || cell.contains('='));
    let roles = table.sample.get(header + 2).filter(|row| row.is_all_words()).filter(are_roles);
    let has_role = |column| roles.is_some_and(|roles| is_role(roles.cell(column)));
    let is_other = |&at: &usize| has_role(at) || !(is_numeric(at) || types.cell(at).is_empty());
    Some((2 + usize::from(roles.is_some()), (0..last.width).filter(is_other).collect()))
}

/// Whether a heading like `cD#class` or `mS#name` marks its column as no feature.
pub fn is_marked(heading: &str) -> bool {
    let (flags, name) = heading.split_once('#').unwrap_or_default();
    let are_flags = (1..3).contains(&flags.len()) && flags.chars().all(|c| "cmiCDST".contains(c));
    are_flags && flags != "C" && name.starts_with(char::is_alphabetic)
}
