//! Which columns of an edge list are the ends and the weight.

use super::columns::Columns;
use super::header::Top;
use super::kind::{headed_ends, unnamed_ends};
use crate::formats::draft::Draft;
use crate::formats::read::table::{Row, Table, counts_up, headings};
use crate::formats::wording::{listed, quoted};
use crate::formats::{
    Choice, ColumnRole, Format, Header, ReadError, ReadOptions, Result, TableLayout,
};

pub fn guess(
    table: &Table,
    top: &mut Top,
    options: &ReadOptions,
    draft: &mut Draft,
) -> Result<TableLayout> {
    let widest =
        table.sample.iter().chain(&top.header).map(|row| row.cells.len()).max().unwrap_or(0);
    let mut columns = Columns::new(top.header.as_ref(), widest, options)?;
    let ends = ends(table, top, &columns, draft);
    if widest > 1 && ends[1] >= widest {
        return Err(ReadError::new("Fewer than two columns are left for the ends of the edges."));
    }
    if options.header.is_none()
        && options.roles().all(|(name, _)| name.parse::<usize>().is_ok())
        && is_headed_by_an_edge(table, top, ends)
    {
        (top.header, top.body) = (None, 0);
    }
    let mut rows = table.sample[top.body..].to_vec();
    let width = match &top.header {
        // Two headings over three columns leave the weight unnamed.
        Some(header) if header.cells.len() == 2 => 3,
        Some(header) => header.width.min(widest + 1),
        None => {
            rows.iter_mut().filter(|_| ends == [0, 1]).for_each(Row::drop_connector);
            top.body = titles(table, &rows);
            rows.drain(..top.body);
            doubt_first_row(table, top, &rows, draft)?;
            // Extra columns are believed only if every row has them.
            rows.iter()
                .map(|row| row.cells.len())
                .filter(|&length| length > 1)
                .min()
                .unwrap_or(0)
                .max(3)
        }
    };
    let needed = columns.stated.iter().map(|stated| stated.0).chain(ends).max().unwrap_or(0) + 1;
    columns = Columns::new(top.header.as_ref(), width.max(needed), options)?;
    let free: Vec<_> =
        (0..columns.names.len()).filter(|&c| !ends.contains(&c) && columns.is_free(c)).collect();
    let weight = columns.stated_as(ColumnRole::Weight).next().or_else(|| match &top.header {
        Some(header) => weight_by_heading(table, top, header, &free, &columns.names, draft),
        None => weight_by_place(table, top, &rows, &free, ends),
    });
    let is_filled = |c| rows.iter().chain(&top.header).any(|row| !row.cell(c).is_empty());
    let unused = free.iter().copied().filter(|&column| Some(column) != weight && is_filled(column));
    draft.note_all("Left out", &columns.named(unused));
    let columns = columns.with_roles(|column| match column {
        _ if ends.contains(&column) => ColumnRole::End,
        _ if weight == Some(column) => ColumnRole::Weight,
        _ => ColumnRole::LeftOut,
    });
    Ok(TableLayout {
        is_reversed: ends[0] > ends[1],
        ..top.layout(table, Format::EdgeList, columns)
    })
}

/// By the user's word, else by their headings, else by what they hold.
fn ends(table: &Table, top: &Top, columns: &Columns, draft: &mut Draft) -> [usize; 2] {
    if let [a, b] = columns.stated_as(ColumnRole::End).collect::<Vec<_>>()[..] {
        return [a, b];
    }
    let are_free = |pair: &[usize; 2]| pair.iter().all(|&column| columns.is_free(column));
    if let Some(pair) = top.header.as_ref().and_then(headings::plain_ends).filter(are_free) {
        return pair;
    }
    let headed =
        top.header.iter().flat_map(|header| headed_ends(header, &table.sample[top.body..]));
    let pairs: Vec<_> = headed.filter(are_free).collect();
    if let Some(other) = pairs.get(1).filter(|_| top.numeric.get(pairs[0][0]) == Some(&false)) {
        let names = other.map(|column| columns.names[column].clone());
        let note = format!("{} may be the ends of the edges instead.", listed(&names));
        draft.offer(Choice::Ends(names), note);
    }
    pairs.first().copied().unwrap_or_else(|| unnamed_ends(table, top, &|c| columns.is_free(c)))
}

/// `A B heavy` above `B C 3` is an edge with a bad weight, not a header.
fn is_headed_by_an_edge(table: &Table, top: &Top, ends: [usize; 2]) -> bool {
    let rows = &table.sample[top.body..];
    let recurs = |name| rows.iter().any(|row| ends.iter().any(|&end| row.cell(end) == name));
    top.header.as_ref().is_some_and(|header| {
        headings::plain_ends(header).is_none()
            && header.texts().skip(2).all(|name| headings::weight_rank(name).is_none())
            && !counts_up(header.texts().skip_while(|cell| cell.is_empty()))
            && ends.iter().any(|&end| recurs(header.cell(end)))
    })
}

/// Over names alone, a header looks like an edge, except that its words do not come again.
fn doubt_first_row(table: &Table, top: &Top, rows: &[Row], draft: &mut Draft) -> Result<()> {
    let [first, rest @ ..] = rows else { return Ok(()) };
    if top.numeric.contains(&true) || first.cells.len() < 2 || table.is_number(first.cell(0)) {
        return Ok(());
    }
    if rest.is_empty() && first.words() > 2 && first.words() == first.cells.len() {
        let cause = "this is the only row, and holds only words. Add the data below the header.";
        return Err(ReadError::at(first.line, cause));
    }
    if rest.len() > 1 && !rest.iter().flat_map(Row::texts).any(|c| first.texts().any(|f| f == c)) {
        let note = format!(
            "Row {} was read as an edge. If it is a header, its words are no vertices.",
            first.line
        );
        draft.offer(Choice::Header(Header::Yes), note);
    }
    Ok(())
}

/// The best of the usual names, else the first column of numbers that is no index, time or p-value.
fn weight_by_heading(
    table: &Table,
    top: &Top,
    header: &Row,
    free: &[usize],
    names: &[String],
    draft: &mut Draft,
) -> Option<usize> {
    let holds = |column, test: &dyn Fn(&str) -> bool| {
        table.sample[top.body..].iter().any(|row| test(row.cell(column)))
    };
    let is_dictionary = |cell: &str| cell.starts_with('{');
    let has_numbers = |column| holds(column, &|cell| table.is_number(cell) || is_dictionary(cell));
    let ranked = free.iter().filter_map(|&c| Some((headings::weight_rank(header.cell(c))?, c)));
    if let Some((_, column)) =
        ranked.filter(|&(rank, column)| rank < 2 || has_numbers(column)).min()
    {
        return Some(column);
    }
    let may_weigh = |&column: &usize| {
        let name = header.cell(column);
        let is_index = if name.is_empty() { column == 0 } else { headings::is_identifier(name) };
        let is_numeric = (top.numeric.get(column) == Some(&true) && has_numbers(column))
            || holds(column, &is_dictionary);
        (is_numeric || column == header.cells.len()) && !is_index && !headings::is_time(name)
    };
    let (tests, others): (Vec<_>, Vec<_>) =
        free.iter().copied().filter(may_weigh).partition(|&c| headings::is_statistic(&names[c]));
    let rival = if others.is_empty() { tests.first() } else { others.get(1) };
    if let Some(name) = rival.filter(|&&c| has_numbers(c)).map(|&column| &names[column]) {
        let note = format!(
            "No heading says which numbers are the weights. They may be those of {}.",
            quoted(name)
        );
        draft.offer(Choice::Weight(name.clone()), note);
    }
    others.first().copied()
}

/// The column after the ends, unless it holds words or nothing and another holds numbers.
fn weight_by_place(
    table: &Table,
    top: &Top,
    rows: &[Row],
    free: &[usize],
    ends: [usize; 2],
) -> Option<usize> {
    let cells =
        |column: usize| rows.iter().map(move |row| row.cell(column)).filter(|c| !c.is_empty());
    // Between spaces, a third word is more likely the rest of a name, and so a fault to report.
    let is_words = |column| {
        !(table.is_spaced() && column == 2)
            && cells(column).count() > 1
            && cells(column)
                .all(|cell| cell.starts_with(char::is_alphabetic) && !table.is_number(cell))
    };
    let is_measure = |&c: &usize| {
        top.numeric.get(c) == Some(&true) && !(c == 0 && rows.len() > 3 && counts_up(cells(c)))
    };
    let next = free.iter().copied().find(|&c| c > ends[0].max(ends[1])).filter(|&c| !is_words(c));
    let filled = next.filter(|&column| cells(column).next().is_some());
    filled.or_else(|| free.iter().copied().find(is_measure)).or(next)
}

/// How many rows at the top of a list with no header are prose: words that are no edge and no vertex.
fn titles(table: &Table, rows: &[Row]) -> usize {
    let is_edge = |row: &&Row| row.cells.len() > 1 && row.words() <= 2;
    let is_title = |(index, row): &(usize, &Row)| {
        let later = &rows[index + 1..];
        let recurs =
            later.iter().filter(is_edge).any(|r| r.texts().take(2).any(|c| c == row.cell(0)));
        let stands_apart = later.first().is_some_and(|next| next.line > row.line + 1);
        let is_prose = if table.is_spaced() {
            row.words() > 2 && (stands_apart || row.words() == row.cells.len())
        } else {
            let words = row.cell(0).split(' ').count();
            row.cells.len() == 1
                && words > 1
                && (stands_apart || words > 3 || row.cell(0).contains(':'))
        };
        is_prose && !recurs && later.iter().any(|row| is_edge(&row))
    };
    rows.iter().enumerate().take(5).take_while(is_title).count()
}
