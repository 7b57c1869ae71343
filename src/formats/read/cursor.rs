//! A place in a text that knows its line, for the formats made of tokens.

use crate::formats::wording::quoted;
use crate::formats::{ReadError, Result};

/// A piece of text, and the number of its line.
pub type Word<'a> = (u32, &'a str);

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub rest: &'a str,
    pub line: u32,
}

/// The lines that are not empty, numbered from 1. Millions of empty ones are passed at once.
pub fn lines(mut rest: &str) -> impl Iterator<Item = (u32, &str)> + Clone {
    let mut line = 0;
    std::iter::from_fn(move || {
        let empty = empty_lines(rest);
        let text;
        (text, rest) = rest[empty..].split_once('\n').unwrap_or((&rest[empty..], ""));
        line += empty as u32 + 1;
        (!text.is_empty()).then_some((line, text))
    })
}

pub fn empty_lines(text: &str) -> usize {
    let blocks =
        text.as_bytes().as_chunks().0.iter().take_while(|&&block| block == [b'\n'; 16]).count();
    16 * blocks + text[16 * blocks..].bytes().take_while(|&b| b == b'\n').count()
}

pub fn trimmed(text: &str) -> &str {
    match text.as_bytes() {
        [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => text,
        _ => text.trim_matches(|c: char| c.is_whitespace() || c == '\u{200b}'),
    }
}

/// Where the quote that starts a text closes: nearby, on its line, and at the end of a word.
fn closing(text: &str, quote: char, parts: impl Fn(char) -> bool) -> Option<usize> {
    let near = text.char_indices().skip(1).take(1000).take_while(|&(_, c)| c != '\n');
    let mut quotes = near.filter(|&(_, c)| c == quote).map(|(at, _)| at);
    quotes.find(|at| text[at + 1..].chars().next().is_none_or(&parts))
}

pub fn unclosed(line: u32) -> ReadError {
    ReadError::at(line, "a quote is never closed. Add the closing quote, or remove this one.")
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        self.line += taken.bytes().map(|b| u32::from(b == b'\n')).sum::<u32>();
        taken
    }

    pub fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()))
    }

    /// Skips spaces, and comments as C and the shell write them.
    pub fn skip(&mut self) {
        loop {
            let length = match self.rest.as_bytes() {
                [b'#', ..] | [b'/', b'/', ..] => self.rest.find('\n'),
                [b'/', b'*', ..] => self.rest[2..].find("*/").map(|at| at + 4),
                [b'!'..=b'~', ..] => return,
                [b'\n', ..] => Some(empty_lines(self.rest)),
                _ if self.rest.starts_with(char::is_whitespace) => {
                    self.rest.find(|c: char| c == '\n' || !c.is_whitespace())
                }
                _ => return,
            };
            self.take(length.unwrap_or(self.rest.len()));
        }
    }

    /// Takes a mark, if it is what comes next.
    pub fn eat(&mut self, mark: &str) -> bool {
        self.skip();
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    /// What stands before the closing quote, which is taken too. The opening one is already gone.
    pub fn until_quote(&mut self, has_escapes: bool) -> Result<&'a str> {
        let mut is_escaped = false;
        let end = self.rest.bytes().position(|b| {
            let closes = b == b'"' && !is_escaped;
            is_escaped = has_escapes && b == b'\\' && !is_escaped;
            closes
        });
        let end = end.ok_or_else(|| unclosed(self.line))?;
        Ok(&self.take(end + 1)[..end])
    }

    /// Each word with its line. A word in single or double quotes may hold separators.
    pub fn words(mut self, separators: &[char]) -> impl Iterator<Item = Word<'a>> + Clone {
        let parts = |c: char| !c.is_ascii_digit() && (c.is_whitespace() || separators.contains(&c));
        std::iter::from_fn(move || {
            self.take_while(parts);
            let length = self.rest.find(parts).unwrap_or(self.rest.len());
            let quote = self.rest.chars().next()?;
            let end =
                matches!(quote, '"' | '\'').then(|| closing(self.rest, quote, parts)).flatten();
            let word = end.map_or(&self.rest[..length], |end| &self.rest[1..end]);
            self.rest = &self.rest[end.map_or(length, |end| end + 1)..];
            Some((self.line, word))
        })
    }

    pub fn unexpected(&self, wanted: &str) -> ReadError {
        let found = self.rest.lines().next().map(|text| format!("{} stands", quoted(text)));
        let found = found.as_deref().unwrap_or("the file ends");
        let advice = "Check the brackets and quotes, and that the file is whole.";
        ReadError::at(self.line, format!("{found} where {wanted} belongs. {advice}"))
    }
}
