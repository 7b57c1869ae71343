//! The columns of an edge list whose ends are known.

use std::cmp::Reverse;

use itertools::Itertools;

use super::columns::Columns;
use super::ends::Ends;
use super::evidence;
use super::frame::Frame;
use super::score::CLOSE;
use super::weight::WeightColumn;
use crate::formats::draft::GraphDraft;
use crate::formats::read::table::Row;
use crate::formats::wording::quoted;
use crate::formats::{Choice, Column, ColumnRole, ReadOptions, Result};

pub fn columns(ends: &Ends, options: &ReadOptions, draft: &mut GraphDraft) -> Result<Vec<Column>> {
    let Ends { frame, columns: ends, .. } = *ends;
    let header = frame.header.as_ref();
    let widest = frame.widest();
    if widest > 1 && ends[1] >= widest {
        refuse!("Fewer than two columns are left for the ends of the edges.");
    } else if let (None, [only]) = (header, frame.rows)
        && only.words() > 2
        && only.is_all_words()
    {
        refuse!(at only.line, "this is the only row, and all words. Add data below the header.");
    }

    let mut rows = frame.rows.to_vec();
    if header.is_none() && ends == [0, 1] {
        rows.iter_mut().for_each(Row::drop_connector);
    }
    let width = match header {
        // Two headings over three columns leave the weight unnamed.
        Some(header) if header.cells.len() == 2 => 3,
        Some(header) => header.width.min(widest + 1),
        None => {
            // Extra columns are believed only if every edge has them.
            let edges = rows.iter().filter(|row| !row.cell(ends[1]).is_empty());
            edges.map(|row| row.cells.len()).min().unwrap_or(0).max(3)
        }
    };
    let stated = Columns::new(header, widest, options)?.stated;
    let last_used = stated.iter().map(|&(column, _)| column).chain(ends).max().unwrap_or(0);
    let columns = Columns::new(header, width.max(last_used + 1), options)?;

    let is_free = |column: &usize| !ends.contains(column) && columns.is_free(*column);
    let free = (0..columns.names.len()).filter(is_free).collect_vec();
    let stated = columns.stated_as(ColumnRole::Weight).next();
    let weight = stated.or_else(|| weight(frame, &rows, &free, ends, &columns.names, draft));

    let is_filled = |column| rows.iter().chain(header).any(|row| !row.cell(column).is_empty());
    let is_unused = |column| is_free(&column) && Some(column) != weight && is_filled(column);
    draft.note_all("Left out", &columns.named(is_unused));
    Ok(columns.with_roles(|column| match column {
        _ if ends.contains(&column) => ColumnRole::End,
        _ if weight == Some(column) => ColumnRole::Weight,
        _ => ColumnRole::LeftOut,
    }))
}

/// The free column with most evidence, if any has some. A close second is offered.
fn weight(
    frame: &Frame,
    rows: &[Row],
    free: &[usize],
    ends: [usize; 2],
    names: &[String],
    draft: &mut GraphDraft,
) -> Option<usize> {
    let columns = free.iter().map(|&index| WeightColumn { frame, rows, index }).collect_vec();
    let ranks = columns.iter().filter_map(|column| Some((column.rank_of_heading()?, column.index)));
    let best_headed = ranks.min().map(|(_, index)| index);
    let next = free.iter().copied().find(|&column| column > ends[0].max(ends[1]));

    let score = |column: &WeightColumn| {
        evidence::weight(column, best_headed == Some(column.index), next == Some(column.index))
    };
    let mut scored = columns.iter().map(|column| (column, score(column))).collect_vec();
    scored.sort_by_key(|(_, score)| Reverse(score.total()));
    for (column, score) in scored.iter().take(2) {
        score.record(format!("{} as the weight", quoted(&names[column.index])), draft);
    }

    let best = scored.first().filter(|(_, score)| score.total() > 0);
    let points = best.map_or(0, |(_, score)| score.total());
    let others = scored.iter().skip(best.iter().count());
    let rivals =
        others.filter(|(column, score)| score.total() + CLOSE >= points && column.has_number());
    if let Some((rival, _)) = rivals.min_by_key(|(column, _)| column.is_constant()) {
        let taken = best.map_or("all 1".into(), |(column, _)| quoted(&names[column.index]));
        let other = &names[rival.index];
        let note =
            format!("The weights were taken to be {taken}. They may be {} instead.", quoted(other));
        draft.offer(Choice::Weight(other.clone()), note);
    }
    best.map(|(column, _)| column.index)
}
