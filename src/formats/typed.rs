//! The page's text pane: `A B 3` lines, read with no guessing and written to read back exactly.

use std::borrow::Cow;

use super::draft::GraphDraft;
use super::write::push_edges;
use super::{Format, ReadError, ReadOptions, Reading, Result};
use crate::model::Graph;

/// What people put between the two ends of an edge.
pub(super) const CONNECTORS: [&str; 7] = ["-", "--", "->", "<->", "–", "—", "→"];

/// One line for each edge, and a lone name for each vertex that the edges would misplace or omit.
pub fn write_edge_list(graph: &Graph) -> String {
    let mut text = String::new();
    push_edges(&mut text, graph, as_word, ' ', "");
    text
}

/// Reads lines of a name, two names, or two names and a weight. `#` starts a comment.
///
/// # Errors
/// A line has more than that, a weight is not allowed, or two lines disagree.
pub fn read_typed(text: &str) -> Result<Reading, ReadError> {
    let mut draft = GraphDraft::new(&ReadOptions::default());
    for (line, content) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        match &words(content).map_err(|cause| ReadError::at(line, cause))?[..] {
            [] => {}
            [name] => drop(draft.vertex(name, line)?),
            [a, b, weight @ ..] => {
                let ends = [draft.vertex(a, line)?, draft.vertex(b, line)?];
                draft.edge(ends, draft.weight(ends, weight.first().map(|w| &**w), line)?, line)?;
            }
        }
    }
    draft.finish(Format::EdgeList)
}

fn separates(c: char) -> bool {
    c.is_whitespace() || c == ',' || c == ';'
}

fn words(line: &str) -> Result<Vec<Cow<'_, str>>, &'static str> {
    let mut words = Vec::new();
    let mut rest = line.trim_start_matches(separates);
    while !rest.is_empty() && !rest.starts_with('#') {
        if words.len() == 3 {
            return Err("there is more here than two names and a weight. Put a name with spaces \
                        in quotes, and write decimals with a point: \"New York\" Boston 1.5");
        }
        if let Some(inside) = rest.strip_prefix(['"', '“']) {
            let close = if rest.starts_with('"') { '"' } else { '”' };
            let unclosed = "a quote is never closed. Add the closing quote.";
            let (word, after) = unescape(inside, close).ok_or(unclosed)?;
            words.push(word.into());
            rest = after;
        } else {
            let word;
            (word, rest) = rest.split_at(rest.find(separates).unwrap_or(rest.len()));
            if words.len() != 1 || !CONNECTORS.contains(&word) {
                words.push(word.into());
            }
        }
        rest = rest.trim_start_matches(separates);
    }
    Ok(words)
}

/// The text up to a closing quote on the same line, and what follows that quote.
pub(super) fn unescape(text: &str, close: char) -> Option<(String, &str)> {
    let mut word = String::new();
    let mut characters = text.chars();
    loop {
        match characters.next()? {
            '\n' => return None,
            '"' if close == '"' && characters.as_str().starts_with('"') => {
                word.extend(characters.next());
            }
            c if c == close => return Some((word, characters.as_str())),
            '\\' => match characters.next().filter(|&c| c != '\n')? {
                'n' => word.push('\n'),
                'r' => word.push('\r'),
                c @ ('"' | '\\') => word.push(c),
                c => word.extend(['\\', c]),
            },
            c => word.push(c),
        }
    }
}

fn as_word(label: &str) -> Cow<'_, str> {
    let is_plain = label.starts_with(char::is_alphanumeric)
        && !label.contains(|c| separates(c) || c == '"' || c == '|');
    if is_plain {
        return label.into();
    }
    let escaped = label.replace('\\', "\\\\").replace('"', "\\\"");
    format!("\"{}\"", escaped.replace('\n', "\\n").replace('\r', "\\r")).into()
}
