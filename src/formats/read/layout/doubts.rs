//! What else the numbers of a feature table without names may be.

use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::read::condensed;
use crate::formats::read::table::{Row, Table, counts_up, distinct, headings};
use crate::formats::wording::quoted;
use crate::formats::{Choice, Format};

/// Whether the first column names the rows under a heading that does not say so: whole numbers that
/// all differ and are equally long, before fractions or shorter numbers.
pub fn is_code(table: &Table, rows: &[Row], name: &str, draft: &mut Draft) -> bool {
    let numbers: Vec<_> = rows.iter().map_while(|row| whole(row.cell(0))).collect();
    let all_differ = numbers.len().min(distinct(rows, 0)) == rows.len();
    if headings::is_quantity(name) || rows.len() < 4 || !all_differ {
        return false;
    }
    let is_fraction = |cell| table.value(cell).is_some_and(|value| value.fract().abs() > 0.0);
    let fractions = rows.iter().filter(|row| row.texts().any(is_fraction)).count();
    let length = rows[0].cell(0).len();
    let is_longest = rows.iter().all(|row| row.texts().skip(1).all(|cell| cell.len() < length));
    let stands_out = 2 * fractions >= rows.len() || (length > 3 && is_longest);
    let is_coded = rows.iter().all(|row| row.cell(0).len() == length.max(3));
    let is_padded = rows.iter().any(|row| row.cell(0).starts_with('0'));
    let is_code = stands_out && is_coded && (numbers.is_sorted() || is_padded);
    let shown = quoted(name);
    if is_code {
        let note = format!("{shown} was read as names. If it is a measurement, make it a feature.");
        draft.offer(Choice::Feature(name.into()), note);
    } else if stands_out && (is_coded || numbers.is_sorted()) {
        let note = format!("{shown} was read as a feature. If it names the rows, use it as names.");
        draft.offer(Choice::Label(name.into()), note);
    }
    is_code
}

pub fn about_unnamed(top: &mut Top, rows: &[Row], draft: &mut Draft) {
    let Some(first) = rows.first() else { return };
    let width = first.cells.len();
    let starts_at_zero = whole(first.cell(0)) == Some(0);
    if starts_at_zero && width > 2 && rows.len() + 1 == width {
        draft.note("If this is a distance matrix, it lacks a row.");
    }
    if top.header.is_none() && width == 1 && condensed::vertices(rows.len()) > Some(3) {
        let note = "Each number was read as an item. If they come from SciPy's pdist without \
                    squareform, read them as condensed distances.";
        draft.offer(Choice::Format(Format::Condensed), note);
    } else if top.header.is_none() && width > 1 && starts_at_zero && counts_up(first.texts()) {
        top.doubtful = Some(first.line);
    }
}
