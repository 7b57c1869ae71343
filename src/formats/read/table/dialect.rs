//! Guessing how a table separates its cells.

use itertools::Itertools;

use super::split::{Dialect, LineStart, Rows, Separator, line_start};
use super::{Row, SAMPLE_ROWS, headings, mode};
use crate::formats::number::Decimal;
use crate::formats::read::cursor;

/// In order of precedence: a file with both of two uses the later inside its cells.
const SEPARATORS: [u8; 4] = *b"\t;|,";
/// How much of a long line tells its separator.
const LINE_SAMPLE: usize = 2000;
/// So many lines in a run with the same separators are rows, and no description.
const EVEN_ROWS: usize = 4;

impl Dialect {
    pub fn plain(separator: Separator) -> Self {
        Self { separator, margin: 0, joins_names: false, marked_width: None }
    }

    pub fn cells(self, line: &str) -> Row<'_> {
        Rows::new(line, 1, self).next().and_then(Result::ok).unwrap_or_default()
    }
}

pub fn guess(text: &str, declared: Option<u8>) -> Dialect {
    let filled = cursor::lines(text).map(|(_, line)| line).filter(|line| !line.trim().is_empty());
    let filled = filled.filter(|line| line_start(line) != LineStart::Comment).take(SAMPLE_ROWS);
    let lines = filled.clone().map(start_of).collect_vec();
    let unmarked: Vec<_> =
        lines.iter().copied().filter(|l| line_start(l) == LineStart::Plain).collect();
    let evidence = if unmarked.is_empty() { &lines } else { &unmarked };
    let separator = declared.or_else(|| separator(evidence)).map(Separator::Byte);
    let mut dialect = separator.map_or_else(|| spaced(evidence), Dialect::plain);

    // Between spaces, `#` starts a comment by custom, unless the names are hashtags.
    let has_hashtag =
        |line: &&str| line.split_whitespace().nth(1).map(line_start) == Some(LineStart::TightMark);
    if separator.is_some() || lines.iter().any(has_hashtag) {
        let widths = filled.map(|line| dialect.cells(line.trim_start_matches(['#', '%'])).width);
        dialect.marked_width = mode(widths.filter(|&width| width > 1));
    }
    dialect
}

fn start_of(line: &str) -> &str {
    let end = (0..=LINE_SAMPLE.min(line.len())).rfind(|&at| line.is_char_boundary(at));
    &line[..end.unwrap_or(0)]
}

fn separator(lines: &[&str]) -> Option<u8> {
    let by = |byte| Dialect::plain(Separator::Byte(byte));
    let names_ends = |&byte: &u8| {
        lines.iter().take(10).any(|line| headings::plain_ends(&by(byte).cells(line)).is_some())
    };
    if let Some(byte) = SEPARATORS.into_iter().find(names_ends) {
        return Some(byte);
    }
    let lines = &lines[description(lines)..];
    let bare: Vec<_> = lines.iter().map(|line| outside_quotes(line)).collect();
    let count = |test: &dyn Fn(&str) -> bool| bare.iter().filter(|line| test(line)).count();
    let having = |byte: u8| count(&|line| line.as_bytes().contains(&byte));
    // A comma between digits may be a decimal one, so it does not count against another separator.
    let strength = |byte| if byte == b',' { count(&has_loose_comma) } else { having(byte) };
    let strongest = SEPARATORS.into_iter().rev().max_by_key(|&byte| strength(byte))?;
    let is_common = |byte| 2 * having(byte) >= having(b',');
    let byte = if having(strongest) > 0 && is_common(strongest) { strongest } else { b',' };

    let lacking = |line: &str| !line.as_bytes().contains(&byte);
    let spaced_data =
        count(&|line| lacking(line) && line.split_whitespace().skip(1).any(is_number));
    let spaced = count(&|line| lacking(line) && line.trim().contains([' ', '\t']));
    let is_spaced = match byte {
        _ if having(byte) <= spaced_data || 4 * having(byte) < spaced => true,
        b',' => bare.iter().filter(|line| !lacking(line)).all(|line| has_commas_in_words(line)),
        b'\t' => tabs_are_padding(lines),
        _ => false,
    };
    (!is_spaced).then_some(byte)
}

/// How many lines stand above a header whose rows all have the same separators.
fn description(lines: &[&str]) -> usize {
    let counts = lines.iter().map(|line| {
        let line = outside_quotes(line);
        SEPARATORS.map(|separator| line.bytes().filter(|&byte| byte == separator).count())
    });
    let is_even =
        |run: &[[usize; 4]]| run.iter().all_equal() && run[0].iter().any(|&count| count > 1);
    let counts = counts.collect_vec();
    let first_row = counts.windows(EVEN_ROWS).position(is_even).unwrap_or(0);
    // The header may lack a corner, and so one separator.
    first_row - usize::from(first_row > 0 && counts[first_row - 1] != [0; 4])
}

fn is_number(text: &str) -> bool {
    Decimal::Point.parse(text).is_some()
}

/// The line with each quoted name as one letter, and without a dictionary or a comment at its end.
fn outside_quotes(line: &str) -> String {
    let bare = line.split('"').step_by(2).join("q");
    let end = ["{'", "{q", " # "].iter().filter_map(|start| bare.find(start)).min();
    bare[..end.unwrap_or(bare.len())].to_owned()
}

fn has_loose_comma(line: &str) -> bool {
    let digit = |at: usize| line.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    line.match_indices(',').any(|(at, _)| !digit(at.wrapping_sub(1)) || !digit(at + 1))
}

/// `A B 1,5`, or R's `[1,] 0 3`.
fn has_commas_in_words(line: &str) -> bool {
    let is_index = |word: &str| word.starts_with('[') && word.ends_with(']');
    let words: Vec<_> = line.split_whitespace().collect();
    let holds_it = |word: &&str| (is_number(word) && !has_loose_comma(word)) || is_index(word);
    words.len() > 1 && words.iter().filter(|word| word.contains(',')).all(holds_it)
}

/// Tabs mixed with spaces or repeated to line columns up, rather than one between two cells.
fn tabs_are_padding(lines: &[&str]) -> bool {
    let dialects = [Separator::Byte(b'\t'), Separator::Spaces].map(Dialect::plain);
    let [tabbed, spaced] = dialects.map(|by| lines.iter().map(|line| by.cells(line)).collect_vec());
    let is_pair =
        |cell: &str| cell.split_once(' ').is_some_and(|(a, b)| is_number(a) && is_number(b));
    let starts_with_pair = |row: &Row| row.width == 2 && is_pair(row.cell(0));
    is_even(&spaced) && (!is_even(&tabbed) || tabbed.iter().all(starts_with_pair))
}

/// Where spaces separate the cells, a name may hold one all the same.
fn spaced(lines: &[&str]) -> Dialect {
    let dialects @ [spaces, gaps] = [Separator::Spaces, Separator::Gaps].map(Dialect::plain);
    let [spaced, gapped] = dialects.map(|by| lines.iter().map(|line| by.cells(line)).collect_vec());
    let top = usize::from(lines.len() > 2);
    let holds_numbers = |cell: &str| cell.contains(' ') && cell.split(' ').all(is_number);
    let is_sound = gapped[top..].iter().all(|row| (3..=gapped[0].width + 1).contains(&row.width))
        && !gapped.iter().flat_map(Row::texts).any(holds_numbers);
    // A heading for each word shows that the columns were only lined up unevenly.
    let is_headed = spaced.get(1).is_some_and(|row| row.words() < row.width)
        && spaced.iter().all(|row| row.width == spaced[0].words());
    let is_split = spaced.iter().zip(&gapped).skip(top).any(|(a, b)| a.width > b.width);
    if is_even(&gapped[top..]) && is_sound && is_split && !is_headed {
        return gaps;
    }
    Dialect { joins_names: has_split_names(&spaced[top..]), ..spaces }
}

/// Some rows have a name of one word, and others are longer by a name of several.
fn has_split_names(rows: &[Row]) -> bool {
    let is_finite = |cell: &&str| Decimal::Point.parse(cell).is_some_and(f64::is_finite);
    let numbers = |row: &Row| row.texts().filter(is_finite).count();
    let short = rows.iter().filter(|row| row.name_cells() == 1 && numbers(row) > 0);
    let widths = short.map(|row| row.width).collect_vec();
    let is_long =
        |row: &Row| row.name_cells() > 1 && numbers(row) > 1 && !widths.contains(&row.width);
    !widths.is_empty() && rows.iter().any(is_long)
}

fn is_even(rows: &[Row]) -> bool {
    rows.iter().map(|row| row.width).all_equal()
}
