//! Word vectors as word2vec and its kin save them: a word and its numbers on each line.
//!
//! Any run of characters is a word there, so nothing is a comment or a quote.

use itertools::Itertools;

use super::Cells;
use crate::formats::read::Input;
use crate::formats::read::numbered::check_count;
use crate::formats::write::unguarded;
use crate::formats::{Format, Header, Result};
use crate::model::graph::MAX_VERTICES;

const LINES_TRIED: usize = 20;

/// The rows, if the first line gives their size or some word is only punctuation.
pub fn cells(input: &Input) -> Result<Option<Cells>> {
    let Some((top, first)) = input.lines().next() else { return Ok(None) };
    let numbers = first.split(' ').map(|word| word.parse::<u64>().ok());
    let size = numbers.collect_tuple().and_then(|(rows, columns)| rows.zip(columns));
    let rows = input.lines().skip(usize::from(size.is_some()));

    let tried = rows.clone().take(LINES_TRIED).map(|(_, text)| text);
    let Ok(Some(columns @ 2..)) = tried.clone().map(dimensions).all_equal_value() else {
        return Ok(None);
    };
    let has_words = tried.clone().any(|text| word_of(text).parse::<f64>().is_err());
    let is_mark = |(_, text): (u32, &str)| {
        !word_of(text).contains(char::is_alphanumeric) && dimensions(text) == Some(columns)
    };
    let is_meant = || match size {
        Some((_, declared)) => declared == columns,
        // A first line that starts with a mark is more likely a header in a comment.
        None => rows.clone().skip(1).take(MAX_VERTICES).any(is_mark),
    };
    if !has_words || !is_meant() {
        return Ok(None);
    }

    let kind = size.map(|_| Format::Features);
    let mut cells = Cells { kind, header: Some(Header::No), ..Cells::default() };
    if let Some((declared, _)) = size {
        check_count(top, declared, rows.clone().count(), "rows")?;
    }
    let mut next = 1;
    for (line, text) in rows {
        (next..line).for_each(|_| cells.end_row());
        next = line + 1;
        // An apostrophe before a formula is taken off each name later.
        let word = word_of(text);
        cells.push(&if unguarded(word) == word { word.into() } else { format!("'{word}") });
        cells.push_row(text.split_ascii_whitespace().skip(1));
    }
    Ok(Some(cells))
}

fn word_of(line: &str) -> &str {
    line.split_ascii_whitespace().next().unwrap_or_default()
}

/// How many numbers follow the word, if nothing else does and single spaces part them.
fn dimensions(line: &str) -> Option<u64> {
    line.split(' ').skip(1).try_fold(0, |count, word| word.parse::<f64>().ok().map(|_| count + 1))
}
