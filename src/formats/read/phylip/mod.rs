//! PHYLIP distance matrices: the number of items, then a name and its distances for each.
//!
//! Nothing in the file says whether it is a square or a triangle, so each is tried on the first rows.

mod rows;

use rows::{Names, Rows};

use super::Input;
use super::numbered::cut_short;
use super::square::{self, FORMS, Form};
use crate::formats::draft::{Draft, check_size};
use crate::formats::number::Decimal;
use crate::formats::pairs::agree;
use crate::formats::wording::{counted, quoted};
use crate::formats::{ReadError, Remedy, Result};
use crate::model::graph::MAX_VERTICES;

const ROWS_TRIED: usize = 20;

#[derive(Clone, Copy)]
struct Trial {
    form: Form,
    names: Names,
    rows: usize,
    values: usize,
    fits: bool,
}

pub fn recognises(input: &Input) -> bool {
    let Some((header, n)) = count(input) else { return false };
    let first = input.lines().nth(1).map_or("", |(_, text)| text);
    let is_named = first.starts_with(|c: char| !c.is_ascii_digit());
    let says_so = input.has_extension(&["phy", "phylip", "dist", "dst"]);
    let has_distances = rows::trailing_values(first) > 1;
    if n > MAX_VERTICES as u64 {
        let second = input.lines().nth(2).map_or("", |(_, text)| text);
        let is_triangle = [first, second].map(rows::trailing_values) == [0, 1];
        return says_so || (is_named && (has_distances || is_triangle));
    }
    let best = best_trial(input, n as usize);
    // The programs indent the count. A lone vertex at the top of an edge list is not.
    let is_indented =
        input.text.lines().nth(header as usize - 1).is_some_and(|l| l.starts_with(' '));
    let is_damaged = has_distances || best.values > 2 || (is_indented && best.rows > 1);
    says_so || (n > 1 && best.fits) || (n > 0 && is_named && is_damaged)
}

fn count(input: &Input) -> Option<(u32, u64)> {
    input.lines().next().and_then(|(line, text)| Some((line, text.parse().ok()?)))
}

/// The first layout that fits, or else the one that gets furthest.
fn best_trial(input: &Input, n: usize) -> Trial {
    let mut best = try_layout(input, n, FORMS[0], Names::Words);
    for form in FORMS {
        for names in [Names::Words, Names::Numbers, Names::Absent] {
            let trial = try_layout(input, n, form, names);
            let is_further = names == Names::Words && trial.values > best.values;
            if !best.fits && (trial.fits || is_further) {
                best = trial;
            }
        }
    }
    best
}

fn try_layout(input: &Input, n: usize, form: Form, names: Names) -> Trial {
    let mut trial = Trial { form, names, rows: 0, values: 0, fits: false };
    let (mut rows, mut diagonal, mut last_name) = (Rows::new(input.text, names), None, "");
    for index in 0..n.min(ROWS_TRIED) {
        let columns = form(index, n);
        let Some(row) = rows.next(columns.len()).filter(|row| row.values.len() == columns.len())
        else {
            return trial;
        };
        let on_diagonal = columns.clone().position(|column| column == index);
        let value = on_diagonal.and_then(|at| Decimal::Point.parse(row.values[at].1));
        let is_constant = value.is_none_or(|value| agree(*diagonal.get_or_insert(value), value));
        let is_named_square = names == Names::Words && form(0, n) == form(n - 1, n);
        // With no names and no diagonal, nothing would tell these rows from any others.
        let is_plausible = row.values.iter().all(|(_, text)| rows::is_value(text))
            && match names {
                Names::Words => row.has_word,
                Names::Numbers => true,
                Names::Absent => value.is_some(),
            };
        // "Sample 1" and "Sample 2" are not one name twice, before a diagonal.
        let is_split =
            !row.name.is_empty() && row.name == last_name && value.is_some() && !is_named_square;
        if !is_plausible || is_split || !(is_constant || is_named_square) {
            return trial;
        }
        last_name = row.name;
        trial.rows += 1;
        trial.values += columns.len();
    }
    trial.fits = n > ROWS_TRIED || rows.rest().is_none_or(|(_, text)| may_follow(text, n));
    trial
}

/// Another matrix, or a remark such as Mash's `Max p-value: 1e-30`, which is no row.
fn may_follow(text: &str, n: usize) -> bool {
    let words = text.split_whitespace().filter(|word| !rows::is_value(word)).count();
    let is_remark = words > 2 || (words > 0 && text.contains([':', '=', '#']));
    text.trim().parse() == Ok(n) || (is_remark && rows::trailing_values(text.trim()) < 2)
}

pub fn read(input: &Input) -> Result<Draft> {
    let (header, n) = count(input).ok_or_else(|| {
        let cause = "a PHYLIP distance matrix starts with its number of rows, alone on the line.";
        ReadError::at(1, cause).cured_by(Remedy::Format)
    })?;
    let n = check_size(n, header)?;
    let Trial { form, names, .. } = best_trial(input, n);
    // Every name comes first, so that a message about a pair can give both.
    let (mut draft, mut rows) = (Draft::new(input.options), Rows::new(input.text, names));
    for index in 0..n {
        let needed = form(index, n).len();
        let row =
            rows.next(needed).ok_or_else(|| cut_short(header, n as u64, index as u64, "rows"))?;
        let name = if row.name.is_empty() { index.to_string() } else { row.name.to_owned() };
        if row.values.len() != needed {
            let (name, found) = (quoted(&name), counted(row.values.len(), "value"));
            let cause = format!(
                "the row {name} has {found}, but a matrix of {n} needs {needed} here. Look for a \
                 missing or extra number, or correct the count on line {header}."
            );
            return Err(ReadError::at(row.line, cause));
        }
        draft.add_vertex(name, row.line)?;
    }
    match rows.rest() {
        Some((line, text)) if text.trim().parse() == Ok(n) => {
            draft.notes.push(format!("Read only the first matrix. Another starts on line {line}."));
        }
        Some((_, text)) if may_follow(text, n) => {
            draft
                .note(format!("Skipped what follows the matrix, from {} on.", quoted(text.trim())));
        }
        Some((line, _)) => {
            let cause = format!("this follows the {n} rows that line {header} declares.");
            return Err(ReadError::at(line, format!("{cause} Remove it, or correct the count.")));
        }
        None => {}
    }
    let mut rows = Rows::new(input.text, names);
    let values =
        (0..n).filter_map(|index| rows.next(form(index, n).len())).flat_map(|row| row.values);
    square::fill(&mut draft, square::cells(form, n), values, header).map(|()| draft)
}
