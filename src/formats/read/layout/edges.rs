//! Which columns of an edge list are the ends and the weight.

use itertools::Itertools;

use super::columns::Columns;
use super::header::Top;
use super::kind::{headed_ends, unnamed_ends};
use crate::formats::draft::Draft;
use crate::formats::number::whole;
use crate::formats::read::table::{Row, Table, counts_up, distinct, headings};
use crate::formats::wording::{listed, quoted};
use crate::formats::{Choice, ColumnRole, Format, Header, Result, TableLayout};

pub fn guess(top: &mut Top, draft: &mut Draft) -> Result<TableLayout> {
    let options = top.options;
    let lengths = top.table.sample.iter().chain(&top.header).map(|row| row.cells.len());
    let widest = lengths.max().unwrap_or(0);
    let mut columns = Columns::new(top.header.as_ref(), widest, options)?;
    let ends = ends(top, &columns, draft);
    if widest > 1 && ends[1] >= widest {
        refuse!("Fewer than two columns are left for the ends of the edges.");
    }
    let is_open = options.header.is_none() && options.roles().all(|it| whole(it.0).is_some());
    if is_open && is_headed_by_an_edge(top, ends) {
        top.header = None;
        top.body = 0;
    }
    let mut rows = top.rows().to_vec();
    let width = match &top.header {
        // Two headings over three columns leave the weight unnamed.
        Some(header) if header.cells.len() == 2 => 3,
        Some(header) => header.width.min(widest + 1),
        None => {
            rows.iter_mut().filter(|_| ends == [0, 1]).for_each(Row::drop_connector);
            top.body = (0..5).take_while(|&at| is_title(top.table, &rows[at..])).count();
            rows.drain(..top.body);
            doubt_first_row(top, &rows, draft)?;
            // Extra columns are believed only if every edge has them.
            let edges = rows.iter().filter(|row| !row.cell(ends[1]).is_empty());
            edges.map(|row| row.cells.len()).min().unwrap_or(0).max(3)
        }
    };
    let needed = columns.stated.iter().map(|stated| stated.0).chain(ends).max().unwrap_or(0) + 1;
    columns = Columns::new(top.header.as_ref(), width.max(needed), options)?;
    let is_free = |column: &usize| !ends.contains(column) && columns.is_free(*column);
    let free: Vec<_> = (0..columns.names.len()).filter(is_free).collect();
    let weight = columns.stated_as(ColumnRole::Weight).next().or_else(|| match &top.header {
        Some(_) => headed_weight(top, &free, &columns.names, draft),
        None => placed_weight(top, &rows, &free, ends),
    });
    let is_filled = |c| rows.iter().chain(&top.header).any(|row| !row.cell(c).is_empty());
    let is_unused = |column| is_free(&column) && Some(column) != weight && is_filled(column);
    draft.note_all("Left out", &columns.named(is_unused));
    let columns = columns.with_roles(|column| match column {
        _ if ends.contains(&column) => ColumnRole::End,
        _ if weight == Some(column) => ColumnRole::Weight,
        _ => ColumnRole::LeftOut,
    });
    let layout = top.layout(Format::EdgeList, columns);
    Ok(TableLayout { is_reversed: ends[0] > ends[1], ..layout })
}

/// By the user's word, else by their headings, else by what they hold.
fn ends(top: &Top, columns: &Columns, draft: &mut Draft) -> [usize; 2] {
    let are_free = |pair: &[usize; 2]| pair.iter().all(|&column| columns.is_free(column));
    let named = top.header.as_ref().and_then(headings::plain_ends).filter(are_free);
    if let Some(pair) = columns.stated_as(ColumnRole::End).next_array().or(named) {
        return pair;
    }
    let headed = top.header.iter().flat_map(|row| headed_ends(row, top.rows()));
    let pairs: Vec<_> = headed.filter(are_free).collect();
    if let Some(other) = pairs.get(1).filter(|_| top.is_text(pairs[0][0])) {
        let names = other.map(|column| columns.names[column].clone());
        let note = format!("{} may be the ends of the edges instead.", listed(&names));
        draft.offer(Choice::Ends(names), note);
    }
    pairs.first().copied().unwrap_or_else(|| unnamed_ends(top, &|c| columns.is_free(c)))
}

/// `A B heavy` above `B C 3` is an edge with a bad weight, not a header.
fn is_headed_by_an_edge(top: &Top, ends: [usize; 2]) -> bool {
    let rows = top.rows();
    let recurs = |name| rows.iter().any(|row| ends.iter().any(|&end| row.cell(end) == name));
    top.header.as_ref().is_some_and(|header| {
        headings::plain_ends(header).is_none()
            && header.texts().skip(2).all(|name| headings::weight_rank(name).is_none())
            && !counts_up(header.texts().skip_while(|cell| cell.is_empty()))
            && ends.iter().any(|&end| recurs(header.cell(end)))
    })
}

/// Over names alone, a header looks like an edge, except that its words do not come again.
fn doubt_first_row(top: &Top, rows: &[Row], draft: &mut Draft) -> Result<()> {
    let [first, rest @ ..] = rows else { return Ok(()) };
    if top.numeric.contains(&true) || first.cells.len() < 2 || top.table.is_number(first.cell(0)) {
        return Ok(());
    }
    let recurs = rest.iter().flat_map(Row::texts).any(|cell| first.texts().contains(cell));
    if rest.is_empty() && first.words() > 2 && first.is_all_words() {
        refuse!(at first.line, "this is the only row, and all words. Add data below the header.");
    } else if rest.len() > 1 && !recurs {
        let note = format!("Row {} was read as an edge. If it is a header, say so.", first.line);
        draft.offer(Choice::Header(Header::Yes), note);
    }
    Ok(())
}

/// The best of the usual names, else the first column of numbers that is no index, time or p-value.
fn headed_weight(top: &Top, free: &[usize], names: &[String], draft: &mut Draft) -> Option<usize> {
    let header = top.header.as_ref()?;
    let rows = top.rows();
    let is_number = |cell: &str| cell.starts_with('{') || top.table.is_number(cell);
    let has_numbers = |at| rows.iter().any(|row| is_number(row.cell(at)));
    let ranked = free.iter().filter_map(|&c| Some((headings::weight_rank(header.cell(c))?, c)));
    if let Some((_, column)) = ranked.filter(|&(rank, at)| rank < 2 || has_numbers(at)).min() {
        return Some(column);
    }
    let may_weigh = |&column: &usize| {
        let name = header.cell(column);
        let is_index = if name.is_empty() { column == 0 } else { headings::is_identifier(name) };
        let is_dictionary = rows.iter().any(|row| row.cell(column).starts_with('{'));
        let is_numeric = (top.is_numeric(column) && has_numbers(column)) || is_dictionary;
        (is_numeric || column == header.cells.len()) && !is_index && !headings::is_time(name)
    };
    let (tests, others): (Vec<_>, Vec<_>) =
        free.iter().copied().filter(may_weigh).partition(|&c| headings::is_statistic(&names[c]));
    let rivals = others.get(1..).unwrap_or(&tests).iter().filter(|&&at| has_numbers(at));
    if let Some(&rival) = rivals.min_by_key(|&&at| distinct(rows, at) == 1) {
        let taken = others.first().map_or("all 1".into(), |&at| quoted(&names[at]));
        let other = quoted(&names[rival]);
        let note = format!("The weights were taken to be {taken}. They may be {other} instead.");
        draft.offer(Choice::Weight(names[rival].clone()), note);
    }
    others.first().copied()
}

/// The column after the ends, unless it holds words or nothing and another holds numbers.
fn placed_weight(top: &Top, rows: &[Row], free: &[usize], ends: [usize; 2]) -> Option<usize> {
    let table = top.table;
    let cells = |at: usize| rows.iter().map(move |row| row.cell(at)).filter(|it| !it.is_empty());
    let is_word = |cell: &str| cell.starts_with(char::is_alphabetic) && !table.is_number(cell);
    // Between spaces, a third word is more likely the rest of a name, and so a fault to report.
    let may_be_words = |column| !(table.is_spaced() && column == 2) && cells(column).count() > 1;
    let is_words = |column| may_be_words(column) && cells(column).all(is_word);
    let is_index = rows.len() > 3 && counts_up(cells(0));
    let is_measure = |&column: &usize| top.is_numeric(column) && !(column == 0 && is_index);
    let next = free.iter().copied().find(|&c| c > ends[0].max(ends[1])).filter(|&c| !is_words(c));
    let filled = next.filter(|&column| cells(column).next().is_some());
    filled.or_else(|| free.iter().copied().find(is_measure)).or(next)
}

/// Whether a list with no header starts with prose: words that are no edge and no vertex.
fn is_title(table: &Table, rows: &[Row]) -> bool {
    let [row, next, ..] = rows else { return false };
    let mut edges = rows[1..].iter().filter(|row| row.cells.len() > 1 && row.words() <= 2);
    let text = row.cell(0);
    let stands_apart = next.line > row.line + 1;
    let words = text.split(' ').count();
    let is_prose = if table.is_spaced() {
        row.words() > 2 && (stands_apart || row.is_all_words())
    } else {
        row.cells.len() == 1 && words > 1 && (stands_apart || words > 3 || text.contains(':'))
    };
    let recurs = |edge: &Row| edge.texts().take(2).contains(text);
    is_prose && !edges.clone().any(recurs) && edges.next().is_some()
}
