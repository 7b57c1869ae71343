//! Formats whose header declares how many vertices there are, and whose edges give their numbers.

use crate::formats::Result;
use crate::formats::draft::{GraphDraft, TOO_MANY_PAIRS};
use crate::formats::number::whole;
use crate::formats::wording::quoted;
use crate::model::graph::{MAX_PAIRS, MAX_VERTICES};

/// Finds the vertex that a word on a line stands for.
pub type Find = dyn Fn(&mut GraphDraft, &str, u32) -> Result<u32>;

/// Refuses a header that claims too many vertices or distinct pairs, before any is read.
pub fn check_claim(n: u64, pairs: u64, line: u32) -> Result<usize> {
    if n > MAX_VERTICES as u64 {
        refuse!(at line, "{n} vertices are more than the limit of 10,000. Use a part of the data.");
    } else if pairs.min(n * n.saturating_sub(1) / 2) > MAX_PAIRS as u64 {
        refuse!(at line, "{TOO_MANY_PAIRS}");
    }
    Ok(n as usize)
}

pub fn check_count(line: u32, declared: u64, found: usize, what: &str) -> Result<()> {
    if declared != found as u64 {
        refuse!(at line, "this declares {declared} {what}, but the file has {found}. Check that \
            the file is whole, or correct the count.");
    }
    Ok(())
}

/// Adds the `n` vertices that the line `header` declares, named by counting from `first`.
pub fn declare(draft: &mut GraphDraft, n: u64, first: u64, header: u32) -> Result<Box<Find>> {
    check_claim(n, 0, header)?;
    draft.labels.extend((first..first + n).map(|number| number.to_string()));
    Ok(Box::new(move |_, text, line| {
        let Some(vertex) = whole(text).and_then(|k| k.checked_sub(first)).filter(|&v| v < n) else {
            let found = if text.is_empty() { "a missing end".into() } else { quoted(text) };
            refuse!(at line, "{found} is not one of the {n} vertices, counted from {first}, that \
                line {header} declares. Correct the number or the count.");
        };
        Ok(vertex as u32)
    }))
}

/// The ends and the weight of a line `i j` or `i j w`.
pub fn edge<'a>(
    draft: &mut GraphDraft,
    mut words: impl Iterator<Item = &'a str>,
    line: u32,
    vertex: &Find,
) -> Result<([u32; 2], f64)> {
    let [a, b] = [(); 2].map(|()| words.next().unwrap_or_default());
    let ends = [vertex(draft, a, line)?, vertex(draft, b, line)?];
    let weight = draft.weight(ends, words.next(), line)?;
    let Some(extra) = words.next().map(quoted) else { return Ok((ends, weight)) };
    refuse!(at line, "{extra} follows two vertices and a weight. Remove it.")
}
