//! Orange's files: a `.tab` table under three header rows, and a `.dst` distance matrix.

use super::Cells;
use crate::formats::read::numbered::cut_short;
use crate::formats::{Format, Header, Result};

const NUMERIC: [&str; 2] = ["c", "continuous"];
const OTHER: [&str; 7] = ["d", "discrete", "s", "string", "text", "t", "time"];
const ROLES: [&str; 8] = ["class", "c", "meta", "m", "ignore", "i", "weight", "w"];
const MATRIX_FLAGS: [&str; 8] = [
    "labelled",
    "labeled",
    "row_labels",
    "col_labels",
    "symmetric",
    "asymmetric",
    "axis=0",
    "axis=1",
];

pub fn cells(text: &str) -> Result<Option<Cells>> {
    let (blank, text) = text.split_at(text.len() - text.trim_start_matches('\n').len());
    let (first, rest) = text.split_once('\n').unwrap_or_default();
    let mut words = first.split_whitespace().peekable();
    let Some(n) = words
        .next()
        .and_then(|count| count.parse().ok())
        .filter(|_| words.peek().is_some() && words.all(|flag| MATRIX_FLAGS.contains(&flag)))
    else {
        return Ok(table(blank, first, rest).or_else(|| prefixed(blank, first, rest)));
    };
    let has_header = first.contains("col_labels");
    let rows = rest.lines().filter(|row| !row.trim().is_empty()).skip(has_header.into()).count();
    if rows as u64 != n {
        return Err(cut_short(blank.len() as u32 + 1, n, rows as u64, "rows"));
    }
    let header = Some(if has_header { Header::Yes } else { Header::No });
    Ok(Some(Cells { kind: Some(Format::Matrix), header, ..format!("{blank}\n{rest}").into() }))
}

/// The second row gives each column's type or lists its values, and the third any role.
fn table(blank: &str, names: &str, rest: &str) -> Option<Cells> {
    let [types, roles, rows] = rest.splitn(3, '\n').collect::<Vec<_>>()[..] else { return None };
    let separator = if names.contains('\t') { '\t' } else { ',' };
    let (types, roles) = (types.split(separator).map(str::trim), roles.split(separator));
    let is_type = |kind: &str| NUMERIC.contains(&kind) || OTHER.contains(&kind);
    let is_sound = types.clone().any(|kind| NUMERIC.contains(&kind))
        && types.clone().all(|kind| is_type(kind) || kind.is_empty() || kind.contains(' '))
        && roles.clone().flat_map(str::split_whitespace).all(|role| ROLES.contains(&role) || role.contains('='))
        // `c,d` above `c,m` may be two edges.
        && (types.clone().any(|kind| kind.len() > 4 && is_type(kind)) || roles.clone().any(|role| role.len() != 1));
    let is_feature = |(kind, role): (&str, &str)| {
        (kind.is_empty() || NUMERIC.contains(&kind))
            && !role.split(' ').any(|role| ROLES.contains(&role))
    };
    let columns = (0..).zip(types.zip(roles.chain(std::iter::repeat(""))));
    is_sound.then(|| Cells {
        kind: Some(Format::Features),
        header: Some(Header::Row(blank.len() as u32 + 1)),
        categories: columns.filter(|&(_, column)| !is_feature(column)).map(|(at, _)| at).collect(),
        ..format!("{blank}{names}\n\n\n{rows}").into()
    })
}

/// One header row may give each column's role and type before its name, as in `cD#class`.
fn prefixed(blank: &str, names: &str, rows: &str) -> Option<Cells> {
    let is_flags = |flags: &&str| {
        (1..3).contains(&flags.len()) && flags.chars().all(|c| "cmiCDST".contains(c))
    };
    let flags = names.split(['\t', ',']).map(|name| {
        Some(name.split_once('#').filter(|parts| parts.1.starts_with(char::is_alphabetic))?.0)
            .filter(is_flags)
    });
    let categories: Vec<_> = (0..)
        .zip(flags)
        .filter(|(_, flags)| flags.is_some_and(|flags| flags != "C"))
        .map(|(at, _)| at)
        .collect();
    (!categories.is_empty())
        .then(|| Cells { categories, ..format!("{blank}{names}\n{rows}").into() })
}
