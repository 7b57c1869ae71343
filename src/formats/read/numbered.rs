//! Formats whose header declares how many vertices there are, and whose edges give their numbers.

use crate::formats::draft::{Draft, TOO_MANY_PAIRS, check_size};
use crate::formats::number::{Decimal, whole};
use crate::formats::wording::quoted;
use crate::formats::{ReadError, Result};
use crate::model::graph::MAX_PAIRS;

#[derive(Clone, Copy)]
pub struct Numbered {
    n: u64,
    first: u64,
    declared_on: u32,
}

/// Refuses a header that claims too many vertices or distinct pairs, before any is read.
pub fn check_claim(n: u64, pairs: u64, line: u32) -> Result<()> {
    check_size(n, line)?;
    if pairs.min(n * n.saturating_sub(1) / 2) > MAX_PAIRS as u64 {
        return Err(ReadError::at(line, TOO_MANY_PAIRS));
    }
    Ok(())
}

pub fn cut_short(line: u32, declared: u64, found: u64, what: &str) -> ReadError {
    let cause = format!("this declares {declared} {what}, but the file has {found}.");
    ReadError::at(line, format!("{cause} Check that the file is whole, or correct the count."))
}

impl Numbered {
    /// Adds `n` vertices, named by counting from `first`.
    pub fn declare(draft: &mut Draft, n: u64, first: u64, line: u32) -> Result<Self> {
        check_size(n, line)?;
        (first..first + n).try_for_each(|k| draft.add_vertex(k.to_string(), line).map(drop))?;
        Ok(Self { n, first, declared_on: line })
    }

    pub fn vertex(self, text: &str, line: u32) -> Result<u32> {
        let Self { n, first, declared_on } = self;
        let vertex = whole(text).and_then(|number| number.checked_sub(first));
        vertex.filter(|&vertex| vertex < n).map(|vertex| vertex as u32).ok_or_else(|| {
            let found = if text.is_empty() { "a missing end".into() } else { quoted(text) };
            let cause = format!(
                "{found} is not one of the {n} vertices, counted from {first}, that line \
                 {declared_on} declares. Correct the number or the count."
            );
            ReadError::at(line, cause)
        })
    }

    pub fn ends(self, [a, b]: [&str; 2], line: u32) -> Result<[u32; 2]> {
        Ok([self.vertex(a, line)?, self.vertex(b, line)?])
    }

    /// The ends and the weight of a line `i j` or `i j w`.
    pub fn edge(self, draft: &Draft, text: &str, line: u32) -> Result<([u32; 2], f64)> {
        let mut words = text.split_ascii_whitespace();
        let ends = self.ends([(); 2].map(|()| words.next().unwrap_or_default()), line)?;
        let parse =
            |text| Decimal::Point.parse(text).ok_or_else(|| draft.not_a_number(ends, text, line));
        let weight = words.next().map_or(Ok(1.0), parse)?;
        words.next().map_or(Ok((ends, weight)), |extra| {
            let cause = format!("{} follows two vertices and a weight. Remove it.", quoted(extra));
            Err(ReadError::at(line, cause))
        })
    }
}
