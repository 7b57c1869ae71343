//! The types and roles that Orange writes into a table's header.

use crate::formats::number::is_gap;
use crate::formats::read::table::{Row, Table};

const NUMERIC: [&str; 2] = ["c", "continuous"];
const OTHER: [&str; 8] = ["", "d", "discrete", "s", "string", "text", "t", "time"];
const ROLES: [&str; 8] = ["class", "c", "meta", "m", "ignore", "i", "weight", "w"];

/// If a row of types follows this one, how many rows the header takes and which columns are no
/// features. A row of roles may come third.
pub fn below(table: &Table, header: usize) -> Option<(usize, Vec<usize>)> {
    let (types, last) = (table.sample.get(header + 1)?, table.sample.last()?);
    let is_numeric = |column: usize| NUMERIC.contains(&types.cell(column));
    let is_sound = |(column, kind): (usize, &str)| match last.cell(column) {
        cell if is_numeric(column) => table.is_number(cell) || is_gap(cell),
        // A class may list its values in place of a type.
        _ => OTHER.contains(&kind) || kind.contains(' '),
    };
    if types.filled() < 2
        || !(0..types.cells.len()).any(is_numeric)
        || !types.texts().enumerate().all(is_sound)
    {
        return None;
    }
    let is_role = |word: &str| ROLES.contains(&word);
    let are_roles = |row: &&Row| {
        row.texts().flat_map(str::split_whitespace).all(|w| is_role(w) || w.contains('='))
    };
    let roles = table.sample.get(header + 2).filter(are_roles);
    let has_role = |column| roles.is_some_and(|roles| roles.cell(column).split(' ').any(is_role));
    let is_other = |&column: &usize| {
        has_role(column) || !(is_numeric(column) || types.cell(column).is_empty())
    };
    Some((2 + usize::from(roles.is_some()), (0..last.width).filter(is_other).collect()))
}

/// Whether a heading like `cD#class` or `mS#name` marks its column as no feature.
pub fn is_marked(heading: &str) -> bool {
    heading.split_once('#').is_some_and(|(flags, name)| {
        (1..3).contains(&flags.len())
            && flags != "C"
            && flags.chars().all(|flag| "cmiCDST".contains(flag))
            && name.starts_with(char::is_alphabetic)
    })
}
