//! The rows of a PHYLIP matrix. A row may wrap, and its name may hold spaces and digits.

use std::iter::Peekable;

use crate::formats::number::{Decimal, is_unknown};
use crate::formats::read::cursor::{self, Word};
use crate::model::graph::MAX_VERTICES;

/// The original programs give a name exactly this many columns, and put no space after it.
const NAME_WIDTH: usize = 10;
const LONGEST_NAME: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Names {
    Words,
    /// One word each, which may be a number.
    Numbers,
    Absent,
}

pub struct Row<'a> {
    pub line: u32,
    pub name: &'a str,
    /// The name is not just a number.
    pub has_word: bool,
    pub values: Vec<Word<'a>>,
}

pub struct Rows<'a> {
    lines: Peekable<Box<dyn Iterator<Item = Word<'a>> + 'a>>,
    names: Names,
}

pub fn is_value(word: &str) -> bool {
    let is_plain = word.bytes().all(|b| b.is_ascii_digit() || b == b'.');
    is_plain || Decimal::Point.parse(word).is_some() || is_unknown(word)
}

/// How many numbers end a line, after its first word.
pub fn trailing_values(text: &str) -> usize {
    let after_first = text.split_once([' ', '\t']).map_or("", |(_, rest)| rest);
    after_first.split_ascii_whitespace().rev().take(3).take_while(|word| is_value(word)).count()
}

/// The length of the name: the first word, and any others up to the last that is no number.
fn name_length(text: &str, names: Names) -> usize {
    let mut length = 0;
    let mut end = 0;
    for piece in text.split_inclusive([' ', '\t']) {
        let word = piece.trim_ascii_end();
        if end > LONGEST_NAME || names == Names::Absent || (names == Names::Numbers && end > 0) {
            break;
        }
        if end == 0 || !is_value(word) {
            length = end + word.len();
        }
        end += piece.len();
    }
    length
}

impl<'a> Rows<'a> {
    /// Starts after the line with the count.
    pub fn new(text: &'a str, names: Names) -> Self {
        let lines = cursor::lines(text).filter(|(_, text)| !text.trim().is_empty()).skip(1);
        Self { lines: (Box::new(lines) as Box<dyn Iterator<Item = _>>).peekable(), names }
    }

    pub fn rest(&mut self) -> Option<Word<'a>> {
        self.lines.peek().copied()
    }

    /// The next row, with `needed` values if there is any way to find that many.
    pub fn next(&mut self, needed: usize) -> Option<Row<'a>> {
        let (line, text) = self.lines.next().map(|(line, text)| (line, text.trim()))?;
        let words = |line, text: &'a str| {
            text.split_ascii_whitespace().take(2 * MAX_VERTICES).map(move |word| (line, word))
        };
        let mut length = name_length(text, self.names);
        let has_word = !text[..length].bytes().all(|b| b.is_ascii_digit() || b == b'.');
        let mut values: Vec<_> = words(line, &text[length..]).collect();
        let goes_on = |more: &str, found: usize| {
            let first = more.split_ascii_whitespace().next().unwrap_or_default();
            let is_spare =
                has_word && found == needed && more.starts_with(' ') && more.contains('.');
            (found < needed || is_spare)
                && is_value(first)
                && !first.starts_with(char::is_alphabetic)
        };
        while let Some((line, more)) = self.lines.next_if(|next| goes_on(next.1, values.len())) {
            values.extend(words(line, more));
        }
        if has_word && values.len() == needed + 1 && ends_name(&text[length..], &values) {
            length += 1 + values.remove(0).1.len();
        } else if values.len() + 1 == needed
            && let Some(joined) = text[..length].get(NAME_WIDTH..)
            && Decimal::Point.parse(joined).is_some()
        {
            length = NAME_WIDTH;
            values.insert(0, (line, joined));
        }
        let name = text[..length].trim();
        let unquoted = ['\'', '"'].iter().find_map(|&q| name.strip_prefix(q)?.strip_suffix(q));
        Some(Row { line, name: unquoted.unwrap_or(name), has_word, values })
    }
}

/// Whether the first number is set apart from the others, as the 2 in `Strain 2  0.5 0.0` is.
fn ends_name(after_name: &str, values: &[Word]) -> bool {
    let number = values[0].1;
    let after = after_name.strip_prefix(' ').and_then(|rest| rest.strip_prefix(number));
    let is_before_fraction = values.get(1).is_none_or(|(_, next)| next.contains('.'));
    let is_apart = |after: &str| after.starts_with("  ") || after.starts_with('\t');
    number.parse::<u64>().is_ok() && after.is_some_and(|it| is_apart(it) || is_before_fraction)
}
