//! PHYLIP distance matrices: the number of items, then a name and its distances for each.
//!
//! Nothing says whether it is a square or a triangle, so each is tried on the first rows.

mod rows;

use itertools::iproduct;
use rows::{Names, Rows};

use super::Input;
use super::cursor::Word;
use super::numbered::{check_claim, check_count};
use super::square::{self, Form};
use crate::formats::Result;
use crate::formats::draft::GraphDraft;
use crate::formats::number::Decimal;
use crate::formats::pairs::agree;
use crate::formats::wording::{counted, quoted};
use crate::model::graph::MAX_VERTICES;

const ROWS_TRIED: usize = 20;

struct Trial {
    form: Form,
    names: Names,
    /// How many rows fit, and the values in them.
    rows: usize,
    values: usize,
    fits: bool,
}

pub fn recognises(input: &Input) -> bool {
    let Some((_, n)) = count(input) else { return false };
    let [first, second] = [1, 2].map(|at| input.lines().nth(at).map_or("", |(_, text)| text));
    let is_named = first.starts_with(|c: char| !c.is_ascii_digit());
    let values = [first, second].map(rows::trailing_values);
    let may_fit = || {
        let best = best_trial(input, n as usize);
        // The programs indent the count. A lone vertex at the top of an edge list is not.
        let is_indented = input.text.trim_start_matches('\n').starts_with(' ');
        let is_damaged = best.values > 2 || (is_indented && best.rows > 1);
        (n > 1 && best.fits) || (is_named && is_damaged)
    };
    input.has_extension(&["phy", "phylip", "dist", "dst"])
        || (n > 0 && is_named && values[0] > 1)
        || if n > MAX_VERTICES as u64 { is_named && values == [0, 1] } else { may_fit() }
}

fn count(input: &Input) -> Option<(u32, u64)> {
    input.lines().next().and_then(|(line, text)| Some((line, text.parse().ok()?)))
}

/// The first layout that fits, or else the one with names that gets furthest.
fn best_trial(input: &Input, n: usize) -> Trial {
    let whole = Form { lower: true, diagonal: true, upper: true };
    let halves = iproduct!([true, false], [true, false]);
    let halves = halves.map(|(diagonal, lower)| Form { lower, diagonal, upper: !lower });
    let layouts =
        iproduct!([whole].into_iter().chain(halves), [Names::Words, Names::Numbers, Names::Absent]);
    let trials = layouts.map(|(form, names)| try_layout(input, n, form, names));
    trials.fold(try_layout(input, n, whole, Names::Words), |best, next| {
        let is_further = next.names == Names::Words && next.values > best.values;
        if !best.fits && (next.fits || is_further) { next } else { best }
    })
}

fn try_layout(input: &Input, n: usize, form: Form, names: Names) -> Trial {
    let mut trial = Trial { form, names, rows: 0, values: 0, fits: false };
    let mut rows = Rows::new(input.text, names);
    let mut diagonal = None;
    let mut last_name = "";
    for index in 0..n.min(ROWS_TRIED) {
        let columns = form.row(index, n);
        let Some(row) = rows.next(columns.len()) else { return trial };
        let own = row.values.get(index.wrapping_sub(columns.start)).filter(|_| form.diagonal);
        let own = own.and_then(|(_, text)| Decimal::Point.parse(text));
        // With no names and no diagonal, nothing would tell these rows from any others.
        let is_plausible = match names {
            Names::Words => row.has_word,
            Names::Numbers => true,
            Names::Absent => own.is_some(),
        };
        // "Sample 1" and "Sample 2" are not one name twice, before a diagonal.
        let is_split = !row.name.is_empty() && row.name == last_name;
        let is_diagonal =
            own.is_none_or(|own| agree(*diagonal.get_or_insert(own), own) && !is_split);
        let is_named_square = names == Names::Words && form.lower && form.upper;
        let is_whole =
            row.values.len() == columns.len() && row.values.iter().all(|v| rows::is_value(v.1));
        if !(is_whole && is_plausible && (is_diagonal || is_named_square)) {
            return trial;
        }
        (last_name, trial.rows, trial.values) = (row.name, index + 1, trial.values + columns.len());
    }
    Trial { fits: n > ROWS_TRIED || rows.rest().is_none_or(|rest| may_follow(rest, n)), ..trial }
}

/// Another matrix, or a remark such as Mash's `Max p-value: 1e-30`, which is no row.
fn may_follow((_, text): Word, n: usize) -> bool {
    let words = text.split_whitespace().filter(|word| !rows::is_value(word)).count();
    let is_remark = words > 2 || (words > 0 && text.contains([':', '=', '#']));
    text.trim().parse() == Ok(n) || (is_remark && rows::trailing_values(text.trim()) < 2)
}

pub fn read(input: &Input) -> Result<GraphDraft> {
    let Some((header, declared)) = count(input) else {
        refuse!(at 1, "a PHYLIP distance matrix starts with its number of rows, alone on \
            the line.");
    };
    let n = check_claim(declared, 0, header)?;
    let Trial { form, names, .. } = best_trial(input, n);
    // Every name comes first, so that a message about a pair can give both.
    let mut draft = GraphDraft::new(input.options);
    let mut rows = Rows::new(input.text, names);
    let lengths = (0..n).map(|index| form.row(index, n).len());
    for (index, needed) in lengths.clone().enumerate() {
        let Some(row) = rows.next(needed) else { break };
        let name = if row.name.is_empty() { index.to_string() } else { row.name.to_owned() };
        if row.values.len() != needed {
            refuse!(at row.line, "the row {} has {}, but a matrix of {n} needs {needed} here. Look \
                for a missing or extra number, or correct the count on line {header}.",
                quoted(&name), counted(row.values.len(), "value"));
        }
        draft.labels.push(name);
    }
    check_count(header, declared, draft.labels.len(), "rows")?;
    if let Some(rest @ (line, _)) = rows.rest() {
        if !may_follow(rest, n) {
            refuse!(at line, "this follows the {n} rows that line {header} declares. Remove it, or \
                correct the count.");
        }
        draft.note(format!("Read only the first matrix. The file goes on at line {line}."));
    }
    let mut rows = Rows::new(input.text, names);
    let values = lengths.filter_map(|needed| rows.next(needed)).flat_map(|row| row.values);
    square::fill(draft, form.cells(n), values, header)
}
