//! A table as R and pandas print it: the rows' names, then columns aligned on the right. A wide one
//! comes in blocks of columns, each with all the names.

use itertools::Itertools;

use super::Cells;
use crate::formats::Header;
use crate::formats::number::Decimal;
use crate::formats::read::{cursor, table};

/// Its longest line times its number of lines. A larger table is read as plain text.
const LARGEST: usize = 4_000_000;

type Line = Vec<char>;

pub fn cells(text: &str) -> Option<Cells> {
    let lines = (text.len() < LARGEST).then(|| cursor::lines(text))?;
    let lines = lines.take_while(|(_, text)| !text.starts_with("attr(,"));
    let printed = lines.filter_map(|(line, text)| Some((line, printed(text)?)));
    let ((top, header), (_, first)) = printed.clone().next_tuple()?;
    let name = first.get(..=indent(&first)).filter(|name| name.len() < indent(&header))?;
    let (numbers, lines): (Vec<_>, Vec<_>) = printed.unzip();
    // The next header is indented past the names, and the first name follows it again.
    let is_next = |two: &[Line]| indent(&two[0]) > name.len() && two[1].starts_with(name);
    let height = lines.windows(2).skip(1).position(is_next).map_or(lines.len(), |at| at + 1);
    let fits = lines.iter().all(|line| line.len() < LARGEST / lines.len());
    // What was shortened in printing is refused elsewhere, and PHYLIP starts with its count.
    let is_count = String::from_iter(header).trim().parse() == Ok(height - 1);
    let is_printed = fits && !is_count && !text.contains(" ...");
    let mut blocks = is_printed.then(|| lines.chunks(height).map(split))?;
    let mut rows = blocks.next()??;
    for block in blocks {
        for (row, more) in rows.iter_mut().zip(block.filter(|block| block.len() == height)?) {
            (row[0] == more[0]).then(|| row.extend_from_slice(&more[1..]))?;
        }
    }
    // pandas prints the name of its index on a row of its own, where a triangle has its first.
    let gaps = |row: &Vec<String>| row.iter().filter(|cell| cell.is_empty()).count();
    if gaps(&rows[1]) + 1 == rows[1].len() && rows.get(2).map(gaps) == Some(0) {
        rows[0][0] = std::mem::take(&mut rows[1][0]);
    }
    let mut cells = Cells { header: Some(Header::Row(top)), ..Cells::default() };
    for (row, (above, line)) in rows.iter().zip([0].iter().chain(&numbers).tuple_windows()) {
        (above + 1..*line).for_each(|_| cells.end_row());
        cells.push_row(row.iter().map(|cell| unbracketed(cell)));
    }
    Some(cells)
}

/// A line without what a console, knitr or a web page adds, unless nothing is left of it.
fn printed(line: &str) -> Option<Line> {
    let line = line.trim_start_matches("## ").trim_end().trim_end_matches(" \\").trim_end();
    let is_added = line.is_empty() || line.starts_with(['>', '#']) || line.ends_with(" columns]");
    (!is_added).then(|| line.replace('\u{a0}', " ").chars().collect())
}

/// R prints an unnamed row as `[1,]`, and an unnamed column as `[,1]`.
pub fn unbracketed(name: &str) -> &str {
    let row = name.strip_prefix('[').and_then(|rest| rest.strip_suffix(",]"));
    row.or(name.strip_prefix("[,").and_then(|rest| rest.strip_suffix(']'))).unwrap_or(name)
}

fn indent(line: &[char]) -> usize {
    line.iter().take_while(|&&c| c == ' ').count()
}

fn has_ink(lines: &[&Line], at: usize) -> bool {
    lines.iter().any(|line| line.get(at).is_some_and(|&c| c != ' '))
}

/// Each line's cells, if most lines are aligned. One that was edited is split at its spaces.
fn split(block: &[Line]) -> Option<Vec<Vec<String>>> {
    let header = &block[0];
    let usual = table::mode(block[1..].iter().map(Vec::len))?;
    let ends_heading = |at: usize| has_ink(&[header], at - 1) && !has_ink(&[header], at);
    let margin = indent(header);
    let is_aligned = |end: usize| end == usual || end < margin || ends_heading(end);
    let rows = block[1..].iter().filter(|row| is_aligned(row.len())).collect_vec();
    let bounds = bounds(header, &rows).filter(|_| 2 * rows.len() >= block.len())?;
    let first_of_two = |cell: &String| Decimal::Point.parse(cell.split_once(' ')?.0);
    let cells = |line: &Line| {
        let text = |from, to| line.iter().take(to).skip(from).collect::<String>().trim().to_owned();
        let mut cells = bounds.windows(2).map(|two| text(two[0], two[1])).collect_vec();
        if !is_aligned(line.len()) {
            cells = table::name_and_values(&text(0, line.len()));
        }
        let is_whole = cells.len() + 1 == bounds.len();
        (is_whole && cells[1..].iter().find_map(first_of_two).is_none()).then_some(cells)
    };
    let all: Vec<_> = block.iter().map(cells).collect::<Option<_>>()?;
    // Over the empty first column of an upper triangle, two headings would run together.
    let is_broken = |it: &String| it.is_empty() || it.starts_with(&format!("{} ", all[1][0]));
    (!all[0][1..].iter().any(is_broken)).then_some(all)
}

/// Where the names start, and where they and each column end.
fn bounds(header: &Line, rows: &[&Line]) -> Option<Vec<usize>> {
    let ends_cells = |at: usize| has_ink(rows, at - 1) && !has_ink(rows, at);
    // Every row has a name. Otherwise these are the first words of a column's longer cells.
    let start = rows.iter().map(|row| indent(row)).max()?;
    let mut gutters = (start + 1..indent(header)).filter(|&at| ends_cells(at));
    // A name may hold spaces, but a row's number holds none.
    let is_numbered = rows.iter().all(|row| row[0].is_ascii_digit());
    let names = if is_numbered { gutters.next() } else { gutters.next_back() }?;
    // pandas may put a heading a little to the left.
    let is_headed = |end: usize| (end.saturating_sub(3)..end).any(|at| has_ink(&[header], at));
    let is_end = |&at: &usize| ends_cells(at) && !has_ink(&[header], at) && is_headed(at);
    let width = rows.iter().map(|row| row.len()).max()?.max(header.len());
    let ends = (names + 1..=width).filter(is_end);
    Some([0, names].into_iter().chain(ends).collect_vec()).filter(|all| all.last() == Some(&width))
}
