//! What else the numbers of a feature table without names may be.

use super::header::Top;
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::read::condensed;
use crate::formats::read::table::{Row, counts_up};
use crate::formats::{Choice, Format};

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
