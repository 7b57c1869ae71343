//! Text to rows of cells.
//!
//! The `csv` crate splits on one byte. These files also have runs of spaces, comments, padded or
//! curly quotes and Python dictionaries, and an unclosed quote must be an error with a line.

use std::borrow::Cow;

use super::{MAX_COLUMNS, Row};
use crate::formats::Result;
use crate::formats::number::Decimal;
use crate::formats::read::cursor::{empty_lines, trimmed, unclosed};
use crate::formats::typed::unescape;

type Cell<'a> = Result<Cow<'a, str>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Byte(u8),
    Spaces,
    /// Two spaces or more, so that a name may hold single ones.
    Gaps,
}

#[derive(Clone, Copy, Debug)]
pub struct Dialect {
    pub separator: Separator,
    /// Empty columns to the left of the table.
    pub margin: usize,
    /// The cells before a row's first number are one name, which spaces have split.
    pub joins_names: bool,
    /// A line like `#rust,#go,3` is data, and no comment, if it has this many cells.
    pub marked_width: Option<usize>,
}

/// Where a line stands between comment and data.
#[derive(PartialEq, Eq)]
pub enum LineStart {
    Plain,
    /// `#` or the like, and then a word with no space between.
    TightMark,
    Comment,
}

pub fn line_start(line: &str) -> LineStart {
    let line = line.trim_start_matches(' ');
    let Some(rest) = line.strip_prefix(['#', '%']).or_else(|| line.strip_prefix("//")) else {
        return LineStart::Plain;
    };
    let is_loose = rest.chars().next().is_none_or(|c| " \n#%/!-=*".contains(c));
    if is_loose { LineStart::Comment } else { LineStart::TightMark }
}

/// A cursor over the rows that are neither blank nor comments.
pub struct Rows<'a> {
    rest: &'a str,
    line: u32,
    dialect: Dialect,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, line: u32, dialect: Dialect) -> Self {
        Self { rest: text, line, dialect }
    }

    /// Puts the next row in `row`, whose memory is used again. False at the end.
    pub fn advance(&mut self, row: &mut Row<'a>) -> Result<bool> {
        while !self.rest.is_empty() {
            let blank = empty_lines(self.rest);
            self.rest = &self.rest[blank..];
            self.line += blank as u32;
            let start = line_start(self.rest);
            if start == LineStart::Comment
                || (start == LineStart::TightMark && !self.is_marked_data())
            {
                self.skip_line();
                continue;
            }
            self.split(row)?;
            let is_rule = |it: &str| it.bytes().all(|b| b"-:+".contains(&b)) && it.contains("---");
            if !row.texts().all(|cell| cell.is_empty() || is_rule(cell)) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn is_marked_data(&self) -> bool {
        let rest = self.rest.lines().next().unwrap_or_default();
        let mut row = Row::default();
        let fits = |width| Self { rest, ..*self }.split(&mut row).is_ok() && row.width == width;
        self.dialect.marked_width.is_some_and(fits)
    }

    fn skip_line(&mut self) {
        self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        self.line += 1;
    }

    fn split(&mut self, row: &mut Row<'a>) -> Result<()> {
        row.cells.clear();
        row.line = self.line;
        row.width = 0;
        match self.dialect.separator {
            Separator::Byte(separator) => {
                let text = self.rest;
                self.split_at_byte(row, separator)?;
                if self.line > row.line {
                    refuse_stray_quotes(&text[..text.len() - self.rest.len()], row, separator)?;
                }
            }
            other => self.split_at_spaces(row, other == Separator::Gaps)?,
        }
        self.skip_line();
        let margin = row.texts().take(self.dialect.margin).take_while(|c| c.is_empty()).count();
        row.cells.drain(..margin);
        row.width -= margin;
        if self.dialect.joins_names {
            row.join_words();
        }
        Ok(())
    }

    fn push(&self, row: &mut Row<'a>, cell: Cow<'a, str>) -> Result<()> {
        row.width += 1;
        if !cell.is_empty() {
            if row.width > MAX_COLUMNS {
                refuse!(at self.line, "there are over 100,000 columns. Give each row a line.");
            }
            (row.cells.len() + 1..row.width).for_each(|_| row.cells.push(Cow::Borrowed("")));
            row.cells.push(cell);
        }
        Ok(())
    }

    fn split_at_byte(&mut self, row: &mut Row<'a>, separator: u8) -> Result<()> {
        let ends = |b: u8| b == separator || b == b'\n';
        loop {
            self.skip_while(|b| b == b' ');
            let cell = self.cell(ends, |rest| rest.iter().position(|&b| ends(b)))?;
            self.push(row, cell)?;
            self.skip_while(|b| b == b' ');
            let Some(rest) = self.rest.strip_prefix(char::from(separator)) else { return Ok(()) };
            self.rest = rest;
        }
    }

    fn split_at_spaces(&mut self, row: &mut Row<'a>, has_gaps: bool) -> Result<()> {
        let ends = |b: u8| matches!(b, b' ' | b'\t' | b'\n');
        let is_inner = |rest: &[u8]| has_gaps && matches!(*rest, [b' ', next, ..] if !ends(next));
        let end =
            |rest: &[u8]| (0..rest.len()).find(|&at| ends(rest[at]) && !is_inner(&rest[at..]));
        loop {
            self.skip_while(|b| b == b' ' || b == b'\t');
            if matches!(self.rest.as_bytes(), [] | [b'\n', ..] | [b'#', b' ', ..]) {
                return Ok(());
            }
            let cell = self.cell(ends, end)?;
            if !cell.is_empty() {
                self.push(row, cell)?;
            }
        }
    }

    fn skip_while(&mut self, skips: impl Fn(u8) -> bool) {
        self.rest = &self.rest[self.rest.bytes().take_while(|&b| skips(b)).count()..];
    }

    #[inline]
    fn cell(
        &mut self,
        ends: impl Fn(u8) -> bool,
        end: impl Fn(&[u8]) -> Option<usize>,
    ) -> Cell<'a> {
        let length = match self.rest.as_bytes() {
            [b'"' | b'\'' | 0xe2, ..] => match self.quoted(ends)? {
                Some(cell) => return Ok(cell),
                None => end(self.rest.as_bytes()),
            },
            // networkx's `{'weight': 2, 'colour': 'red'}` ends its line.
            [b'{', b'\'' | b'"', ..] => self.rest.find('\n'),
            bytes => end(bytes),
        };
        let cell;
        (cell, self.rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        Ok(trimmed(cell).into())
    }

    /// The cell, if the whole of it is in quotes. `"Big" Apple` and `'s-Gravenhage` are not.
    fn quoted(&mut self, ends: impl Fn(u8) -> bool) -> Result<Option<Cow<'a, str>>> {
        let (inside, close) = match self.rest.as_bytes() {
            [b'"', ..] => (&self.rest[1..], '"'),
            [b'\'', ..] => (&self.rest[1..], '\''),
            [0xe2, 0x80, 0x9c, ..] => (&self.rest[3..], '”'),
            _ => return Ok(None),
        };
        let ends_cell =
            |after: &str| after.bytes().find(|&b| ends(b) || b != b' ').is_none_or(&ends);
        let is_spaced = !matches!(self.dialect.separator, Separator::Byte(_));
        let escaped = || unescape(inside, close).map(|(cell, after)| (Cow::Owned(cell), after));
        let found = if close != '"' {
            // The search is short, since a lone apostrophe opens nothing.
            let mut near = inside.char_indices().take(200).take_while(|&(_, c)| c != '\n');
            let at = near.find(|&(_, c)| c == close).map(|(at, _)| at);
            at.map(|at| (inside[..at].into(), &inside[at + close.len_utf8()..]))
        } else if is_spaced {
            Some(escaped().ok_or_else(|| unclosed(self.line))?)
        } else {
            let (cell, after) = doubled(inside).ok_or_else(|| unclosed(self.line))?;
            match ends_cell(after) {
                false if cell.contains('\n') => return Err(unclosed(self.line)),
                false if cell.ends_with('\\') => escaped(),
                _ => Some((cell, after)),
            }
        };
        let Some((cell, after)) = found.filter(|(_, after)| ends_cell(after)) else {
            return Ok(None);
        };
        self.line += self.rest[..self.rest.len() - after.len()].matches('\n').count() as u32;
        self.rest = after;
        Ok(Some(cell))
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut row = Row::default();
        self.advance(&mut row).map(|is_found| is_found.then_some(row)).transpose()
    }
}

/// A cell may run over several lines. If each of those is a whole row, its quotes are strays.
fn refuse_stray_quotes(text: &str, row: &Row, separator: u8) -> Result<()> {
    let separator = char::from(separator);
    let is_row = |line: &str| line.split(separator).count() == row.width;
    let count = text.lines().count() as u32;
    let has_number =
        |cell: &str| cell.split([separator, '\n']).any(|part| Decimal::Point.parse(part).is_some());
    let swallows_rows =
        count > 2 || row.texts().any(|cell| cell.contains('\n') && has_number(cell));
    if row.width > 1 && swallows_rows && text.lines().all(is_row) {
        let last = row.line + count - 1;
        refuse!(at row.line, "a quote opens here and closes on line {last}, which would make one \
            cell of {count} whole rows. Remove both quotes.");
    }
    Ok(())
}

/// The text up to a closing quote, where `""` is a quote, and what follows it.
fn doubled(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let first = text.find('"')?;
    let mut end = first;
    while text[end + 1..].starts_with('"') {
        end += 2 + text[end + 2..].find('"')?;
    }
    let cell = &text[..end];
    let cell = if end == first { cell.into() } else { cell.replace("\"\"", "\"").into() };
    Some((cell, &text[end + 1..]))
}
